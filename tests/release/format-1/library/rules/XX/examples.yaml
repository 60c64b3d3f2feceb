format: 1
document: Example National Annex to EN 1996-1-1
version: 1.0.0
scope: masonry
examples:
  - source: 0.50 x 20^0.7 x 10^0.3, and 800 times that
    origin: calculated
    check: wall
    inputs: {unit_type: clay-brick, unit_group: 1, normalised_strength: 20 N/mm2, mortar: M10, thickness: 150 mm}
    expect: {f_k: 8.12 N/mm2, E: 6498 N/mm2}
  - source: Table NA.1, and the lesser of 0.06 fb and 1.2 N/mm2
    origin: calculated
    check: shear-wall
    grid:
      inputs: [design_situation, unit_category, normalised_strength]
      expect: [gamma_M, f_vlt]
      rows:
        - [persistent, I,  10 N/mm2, 2.00, 0.600 N/mm2]
        - [persistent, II, 30 N/mm2, 2.40, 1.200 N/mm2]
        - [accidental, II, 30 N/mm2, 1.20, 1.200 N/mm2]
  - source: 3750 / 150 = 25, against 24
    origin: calculated
    check: wall
    inputs: {length: 4 m, height: 3750 mm, thickness: 150 mm, design_load: 100 kN/m}
    expect: {national_slenderness: 1.042, lambda_c: 20.0}
