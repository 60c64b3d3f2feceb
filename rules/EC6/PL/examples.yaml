# Expected values are calculated independently of the engine, unless marked as printed.
format: 1
document: Polish National Annex to EN 1996-1-1 (2014, with Ap2)
version: 1.0.0
scope: masonry
examples:
  - source: Partial factors
    origin: calculated
    check: panel
    grid:
      inputs: [unit_category, mortar_specification, execution_class, thickness, design_situation]
      expect: [gamma_M, gamma_M_tie]
      rows:
        - [I, designed, A, 155 mm, none, 1.700, missing]
        - [I, prescribed, B, 240 mm, none, 2.200, missing]
        - [II, designed, B, 240 mm, none, 2.500, missing]
        - [I, designed, A, 150 mm, none, 2.500, missing]
        - [I, designed, B, 100 mm, none, 2.700, missing]
        - [I, prescribed, A, 120 mm, none, 2.700, missing]
        - [II, designed, A, 120 mm, none, 2.700, missing]
        - [I, designed, A, 98 mm, none, missing, missing]
        - [I, designed, A, 240 mm, accidental, 1.300, missing]
  - source: Calcium silicate masonry, as 0.60 x 20^0.85
    origin: calculated
    check: wall
    inputs: {unit_group: 1, normalised_strength: 20 N/mm2, mortar: M10, thickness: 180 mm}
    grid:
      inputs: [unit_type, mortar_type]
      expect: [f_k, alpha_b]
      rows:
        - [calcium-silicate-block, thin-layer, 7.6564 N/mm2, 0.850]
        - [calcium-silicate-block, none, 7.3103 N/mm2, 0.700]
        - [calcium-silicate-block, lightweight, missing, missing]
        - [clay-block, none, missing, missing]
  - source: Exponents that are not held
    origin: calculated
    check: wall
    grid:
      inputs: [unit_type, mortar_type]
      expect: [beta_m]
      rows:
        - [clay-block, none, missing]
        - [calcium-silicate-block, lightweight, missing]
  - source: Small sections
    origin: calculated
    check: wall
    inputs: {thickness: 200 mm}
    grid:
      inputs: [length]
      expect: [k_A, two_expressions, xi, gamma_G_inf]
      rows:
        - [400 mm, 0.50000, true, 0.85000, 1.0000]
        - [600 mm, 0.69930, true, 0.85000, 1.0000]
        - [800 mm, 0.74627, true, 0.85000, 1.0000]
        - [1250 mm, 0.88889, true, 0.85000, 1.0000]
        - [2 m, 1.0000, true, 0.85000, 1.0000]
  - source: >-
      A whole beam, with the values that the annex leaves to the engineer. 4 x 2.67² / 8 against 101 x 500 / 1.15 x 313.44,
      and 4 x 1.15 against 0.21 / 2.2 x 140 x 370
    origin: calculated
    check: beam
    inputs: {compressive_strength_parallel: 6.1 N/mm2, material_factor_reinforced: 2.2, material_factor_reinforced_shear: 2.2,
      material_factor_steel: 1.15, initial_shear_strength: 0.21 N/mm2, shear_strength_limit: 1 N/mm2, unit_type: clay-brick,
      unit_group: 1, steel_strength: 500 N/mm2, width: 140 mm, steel_area: 101 mm2, clear_span: 2.3 m, depth: 450 mm,
      effective_depth: 370 mm, design_load: 4 kN/m}
    expect: {bending: 0.2590, shear: 0.9303, verdict: pass}
  - source: A loaded panel of 0.2 m2 takes 1 / 1.25, as a wall does
    origin: calculated
    check: panel
    inputs: {thickness: 200 mm, length: 1 m}
    expect: {k_A: 0.800}
  - source: Moduli, and the safe reading of creep
    origin: calculated
    check: wall
    grid:
      inputs: [unit_type, mortar]
      expect: [K_E, phi_inf, lambda_c]
      rows:
        - [calcium-silicate-block, M5, 1000, 2.00, 0.00]
        - [calcium-silicate-block, M4, 600, 2.00, 0.00]
        - [aac-block, M10, 600, 2.00, 0.00]
        - [concrete-block, M10, 1000, 3.00, 0.00]
        - [natural-stone, M10, 1000, missing, 0.00]
  - source: Combination factors
    origin: calculated
    check: wall
    grid:
      inputs: [imposed_category]
      expect: [psi_0_Q, psi_0_W]
      rows:
        - [domestic, 0.700, 0.600]
        - [storage, 1.000, 0.600]
        - [roof, 0.000, 0.600]
        - [snow, 0.500, 0.600]
        - [none, missing, 0.600]
