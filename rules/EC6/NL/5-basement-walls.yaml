format: 1
document: Dutch National Annex to EN 1996-3
version: 1.0.0
scope: basement
section: Materials
rules:
  gamma_M_3:
    title: Partial factor for this method
    clause: "2.3"
    basis: secondary
    table:
      axes: [{by: unit_category}]
      rows:
        - [I,  1.7]
        - [II, 2.2]
    note: With EN 1996-3 the factor is not reduced in consequence class CC1.
  N_Rd_max:
    replaces: true
    clause: (4.11)
    basis: secondary
    cases:
      - {if: not given(gamma_M) and not accidental and consequence_class == "CC1", label: no reduction for CC1, formula: t * f_k / (3 * gamma_M_3)}
      - formula: t * f_d / 3
examples:
  - source: 300 x 6 / (3 x 1.7), or with 2.2
    origin: calculated
    check: basement-wall
    inputs: {thickness: 300 mm, compressive_strength: 6 N/mm2}
    grid:
      inputs: [consequence_class, unit_category]
      expect: [N_Rd_max]
      rows:
        - [CC1, I, 352.94 kN/m]
        - [CC2, I, 352.94 kN/m]
        - [CC1, II, 272.73 kN/m]
