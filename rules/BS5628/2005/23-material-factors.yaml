format: 1
document: BS 5628-1:2005
version: 1.0.0
scope: masonry
inputs:
  unit_category:
    replaces: true
    title: Category of the units
    choices: {I: Category I, II: Category II}
rules:
  gamma_m_flex:
    replaces: true
    clause: Table 4
    basis: secondary
    cases:
      - {if: given(gamma_m), label: the factor supplied for the masonry, formula: gamma_m}
      - {if: construction_control == "special", value: 2.5}
      - value: 3.0
