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
  gamma_M_t_table:
    title: Partial factor in flexural tension
    symbol: gamma_M_t_tab
    clause: Table NA.1
    basis: secondary
    cases:
      - {if: execution_class == "1", label: class 1, formula: k_acc * 2.3}
      - {label: class 2, formula: k_acc * 2.7}
  # A material factor that is supplied stands for the others too, unless it lies between theirs and the annex's own for compression.
  gamma_M_t:
    replaces: true
    clause: Table NA.1
    basis: secondary
    cases:
      - if: given(gamma_M) and gamma_M_t_table < gamma_M <= k_acc * gamma_M_c
        formula: gamma_M_t_table
        warning: The material_factor is taken for compression, and flexure takes the annex's {gamma_M_t_table}. Give material_factor_flexure for more.
      - {if: given(gamma_M), label: the material factor supplied, formula: gamma_M}
      - formula: gamma_M_t_table
  gamma_M_v:
    replaces: true
    clause: Table NA.1
    basis: secondary
    formula: k_acc * 2.5
  gamma_M_r_table:
    title: Partial factor, reinforced masonry
    symbol: gamma_M_r_tab
    clause: Table NA.1
    basis: unconfirmed
    cases:
      - {if: unit_category == "I", label: category I, value: 2.0}
      - {label: category II, value: 2.3}
  gamma_M_r:
    replaces: true
    clause: Table NA.1
    basis: unconfirmed
    cases:
      - if: given(gamma_M) and execution_class == "1" and gamma_M_r_table < gamma_M <= k_acc * gamma_M_c
        formula: gamma_M_r_table
        warning: The material_factor is taken for unreinforced masonry, and reinforced takes the annex's {gamma_M_r_table}. Give material_factor_reinforced for more.
      - {if: given(gamma_M), label: the material factor supplied, formula: gamma_M}
      - {if: execution_class == "2", ask: The annex gives factors for reinforced masonry only in execution class 1.}
      - formula: gamma_M_r_table
  gamma_M_rv:
    replaces: true
    clause: Table NA.1
    basis: unconfirmed
    cases:
      - {if: given(gamma_M_v), label: the factor supplied for shear, formula: gamma_M_v}
      - {if: execution_class == "2", ask: The annex gives factors for reinforced masonry only in execution class 1.}
      - value: 2.0
  gamma_M_tie:
    replaces: true
    clause: Table NA.1
    basis: secondary
    formula: k_acc * 3.5
    note: The 2013 annex may have a lower factor. It is not confirmed, so both editions use this one.
