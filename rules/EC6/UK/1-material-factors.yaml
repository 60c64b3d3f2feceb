format: 1
document: UK National Annex to EN 1996-1-1
version: 1.1.0
scope: masonry
section: Materials
remove: [gamma_M_table, mortar_specification]
inputs:
  execution_class:
    replaces: true
    choices: {"1": Class 1, "2": Class 2}
    default: "2"
    probe: {order: ["1", "2"]}
rules:
  k_acc:
    title: Factor for the design situation
    clause: Table NA.1
    basis: secondary
    cases:
      - {if: accidental, label: accidental, value: 0.5}
      - {label: persistent, value: 1}
  gamma_M_c:
    title: Partial factor in compression
    clause: Table NA.1
    basis: secondary
    table:
      axes:
        - {by: unit_category}
        - {by: execution_class}
      columns: ["1", "2"]
      rows:
        - [I,  2.3, 2.7]
        - [II, 2.6, 3.0]
  gamma_M:
    replaces: true
    clause: Table NA.1
    basis: secondary
    formula: k_acc * gamma_M_c
  gamma_M_t:
    replaces: true
    clause: Table NA.1
    basis: secondary
    cases:
      - {if: given(gamma_M), label: the material factor supplied, formula: gamma_M}
      - {if: execution_class == "1", label: class 1, formula: k_acc * 2.3}
      - {label: class 2, formula: k_acc * 2.7}
    probe:
      weaker: higher
      typical: [1.5, 3.5]
      steps:
        - inputs: [material_factor]
          up_to: 14 %
          reason: Table NA.1 has a lower row for flexure. One supplied material_factor serves for both rows, unless each is given.
  gamma_M_v:
    replaces: true
    clause: Table NA.1
    basis: secondary
    cases:
      - if: given(gamma_M) and gamma_M > k_acc * gamma_M_c
        formula: k_acc * 2.5
        warning: The material_factor is above the annex's, and does not apply to shear. Give material_factor_shear to raise that too.
      - formula: k_acc * 2.5
  gamma_M_r:
    replaces: true
    clause: Table NA.1
    basis: unconfirmed
    cases:
      - {if: given(gamma_M), label: the material factor supplied, formula: gamma_M}
      - {if: execution_class == "2", ask: The annex gives factors for reinforced masonry only in execution class 1.}
      - {if: unit_category == "I", label: category I, value: 2.0}
      - {label: category II, value: 2.3}
    probe:
      - weaker: higher
        typical: [1.5, 3.5]
        steps:
          - inputs: [material_factor]
            up_to: 16 %
            reason: Table NA.1 has lower rows for reinforced masonry. One supplied material_factor serves for both, unless each is given.
      - when: accidental
        steps:
          - inputs: [material_factor]
            reason: No accidental factor is held for reinforced masonry, so the persistent one stands unless material_factor is supplied.
  gamma_M_rv:
    replaces: true
    clause: Table NA.1
    basis: unconfirmed
    cases:
      - {if: given(gamma_M_v), label: the factor supplied for shear, formula: gamma_M_v}
      - {if: execution_class == "2", ask: The annex gives factors for reinforced masonry only in execution class 1.}
      - if: given(gamma_M) and gamma_M > gamma_M_c
        value: 2.0
        warning: The material_factor is above the annex's, and does not apply to shear. Give material_factor_shear to raise that too.
      - value: 2.0
  gamma_M_tie:
    replaces: true
    clause: Table NA.1
    basis: secondary
    formula: k_acc * 3.5
    note: A program that follows PD 6697:2019 has 3.0, which may be the factor of the 2013 annex. Both editions use the safer one.
