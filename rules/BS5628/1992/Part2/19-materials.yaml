format: 1
document: BS 5628-2:1985
version: 1.2.0
scope: reinforced
section: Materials
inputs:
  perforated_units:
    title: The units are perforated or cellular
    group: Masonry
    per: leaves
    boolean: true
    default: false
    help: Bending compresses the units along the bed joints, where such units are weaker.
    probe: {order: [false, true]}
rules:
  f_y:
    title: Characteristic tensile strength of the steel
    clause: "19"
    basis: secondary
    unit: N/mm2
    replaceable: steel_strength
    group: Reinforcement
    per: leaves
    cases:
      - ask: Give the characteristic strength of the reinforcement.
    plausible: [100 N/mm2, 2000 N/mm2]
    probe: {weaker: lower, typical: [250 N/mm2, 600 N/mm2]}
  strong_steel:
    title: The steel is unusually strong
    clause: "19"
    basis: derived
    when: given(f_y)
    warn_if: f_y > 600 N/mm2
    message: A strength of {f_y} is above that of ordinary reinforcement. Check steel_strength, and that the steel can reach it before the masonry crushes.
  k_voids:
    title: Share of the strength that is left to blocks described as cellular
    helper: true
    cases:
      - if: given(perforated_units) and perforated_units and blocks_presumed_solid
        formula: k_cellular
        warning: By perforated_units the blocks are cellular, so they take no more than the strength of hollow ones. Give formed_voids.
      - value: 1
  f_k_par:
    title: Compressive strength along the bed joints
    clause: "19"
    basis: secondary
    unit: N/mm2
    replaceable: compressive_strength_parallel
    group: Masonry
    per: leaves
    help: From tests in that direction.
    cases:
      - if: perforated_units or given(unit_type) and unit_type == "hollow-concrete-block" or given(n_voids) and n_voids > 0
        label: perforated, cellular or hollow units
        formula: k_voids * f_k / 3
        basis: unconfirmed
      - if: given(perforated_units)
        label: solid units
        formula: f_k
      - label: taken as solid units
        formula: f_k
        warning: The units are taken as solid. Perforated or cellular units have a third of this strength along the bed joints, so state perforated_units.
    plausible: [0.1 N/mm2, 100 N/mm2]
    probe: {weaker: lower, typical: [1 N/mm2, 10 N/mm2]}
  gamma_mm:
    title: Partial factor for reinforced masonry in compression
    clause: "20"
    basis: secondary
    replaceable: material_factor_reinforced
    group: Partial factors
    per: leaves
    min: 1
    cases:
      - if: construction_control == "normal" or given(gamma_m)
        label: the factor of Part 1
        formula: gamma_m
        note: The factors of Part 2 presume special construction control. Without it, the Murfor manual uses that of Part 1.
      - {if: unit_category == "I", value: 2.0, basis: unconfirmed}
      - {value: 2.3, basis: unconfirmed}
    probe:
      weaker: higher
      typical: [2, 3.5]
      steps:
        - inputs: [material_factor]
          up_to: 25 %
          reason: Part 2 has lower factors than Part 1. One supplied material_factor serves for both, as in the Murfor manual, unless each is given.
  gamma_ms:
    title: Partial factor for steel
    clause: "20"
    basis: secondary
    value: 1.15
