# A supplied partial factor is used as given, with a warning if it is under the code's least for ordinary loads.
# Each warning has a scope of its own, so that a check takes only the factors that it uses.
format: 1
document: BS 5628-1:1992
version: 1.0.0
scope: masonry_factor
rules:
  masonry.gamma_m_least:
    title: Least factor for masonry
    clause: Table 4
    basis: secondary
    value: 2.5
  low_material_factor:
    title: The factor supplied for masonry is low
    clause: Table 4
    basis: derived
    when: given(gamma_m)
    warn_if: gamma_m < gamma_m_least
    message: The material_factor of {gamma_m} is under {gamma_m_least}, the least that Part 1 gives for ordinary loads.
  flexure_factor.low_flexure_factor:
    title: The factor supplied for flexure is low
    clause: Table 4
    basis: derived
    when: given(gamma_m_flex)
    warn_if: gamma_m_flex < gamma_m_least
    message: The material_factor_flexure of {gamma_m_flex} is under {gamma_m_least}, the least that the code gives for ordinary loads.
  bed_shear.low_shear_factor:
    title: The factor supplied for shear is low
    clause: "27"
    basis: unconfirmed
    when: given(gamma_mv)
    warn_if: gamma_mv < 2.5
    message: The material_factor_shear of {gamma_mv} is under 2.5, which the code gives for ordinary loads.
  wind_factor.low_wind_factor:
    title: The factor supplied for wind is low
    clause: "22"
    basis: secondary
    when: given(gamma_f)
    warn_if: gamma_f < 1.2
    message: The wind_load_factor of {gamma_f} is under 1.2, the least that the code gives for ordinary loads.
