# As Part1/27-supplied-factors.yaml, for reinforced masonry.
format: 1
document: BS 5628-2:1985
version: 1.0.0
scope: reinforced_factor
rules:
  low_reinforced_factor:
    title: The factor supplied for reinforced masonry is low
    clause: "20"
    basis: unconfirmed
    when: given(gamma_mm)
    warn_if: gamma_mm < 2
    message: The material_factor_reinforced of {gamma_mm} is under 2.0, the least that the code gives for strength under ordinary loads.
  beams.low_shear_factor:
    title: The factor supplied for shear is low
    clause: "20"
    basis: secondary
    when: given(gamma_mv)
    warn_if: gamma_mv < 2
    message: The material_factor_shear of {gamma_mv} is under 2.0, which the code gives for strength under ordinary loads.
