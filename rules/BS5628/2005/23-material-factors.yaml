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
    probe:
      weaker: higher
      typical: [2.5, 3.5]
      steps:
        - inputs: [material_factor]
          up_to: 17 %
          reason: Table 4 has a lower row for flexure. One supplied material_factor serves for both rows, unless each is given.
