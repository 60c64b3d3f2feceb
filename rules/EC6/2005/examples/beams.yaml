# Expected values are calculated independently of the engine, unless marked as printed.
format: 1
document: EN 1996-1-1:2005
version: 1.0.0
scope: beams
examples:
  - source: Loads and spans
    origin: calculated
    check: beam
    inputs: {compressive_strength_parallel: 6.1 N/mm2, material_factor: 2.2, initial_shear_strength: 0.21 N/mm2,
      normalised_strength: 20 N/mm2, unit_type: clay-brick, unit_group: 1, steel_strength: 500 N/mm2, width: 140 mm,
      steel_area: 101 mm2, clear_span: 2.3 m, depth: 450 mm, effective_depth: 370 mm, masonry_density: 19 kN/m3,
      dead_load: 2.3 kN/m}
    grid:
      inputs: [support, bearing_length, wall_height, imposed_load, dead_point_load, imposed_point_load]
      expect: [l_ef, M_Ed, V_Ed, bending, shear, span_to_depth, lateral_restraint, least_steel]
      rows:
        - [simple, none, none, 1.7 kN/m, none, none, 2670.0 mm, 6.4792 kNm, 8.3616 kN, 0.47074, 1.6911, 0.36081, 0.27381, 0.25644]
        - [simple, 150 mm, 900 mm, 0 kN/m, 3 kN, 0.5 kN, 2450.0 mm, 7.6947 kNm, 9.6874 kN, 0.55904, 1.9592, 0.33108, 0.27381, 0.25644]
        - [simple, 400 mm, none, 0 kN/m, none, none, 2670.0 mm, 4.2069 kNm, 5.4291 kN, 0.30565, 1.0980, 0.36081, 0.27381, 0.25644]
        - [cantilever, 150 mm, none, 0.5 kN/m, 0.7 kN, 0 kN, 2670.0 mm, 22.024 kNm, 13.528 kN, 1.6001, 2.7360, 1.0309, 0.65714, 0.25644]
  - source: Design loads
    origin: calculated
    check: beam
    inputs: {compressive_strength_parallel: 6.1 N/mm2, material_factor: 2.2, initial_shear_strength: 0.21 N/mm2,
      normalised_strength: 20 N/mm2, unit_type: clay-brick, unit_group: 1, steel_strength: 500 N/mm2, width: 140 mm,
      steel_area: 101 mm2, clear_span: 2.3 m, depth: 450 mm, effective_depth: 370 mm, design_load: 6.3 kN/m}
    grid:
      inputs: [masonry_density, design_point_load]
      expect: [M_Ed, V_Ed]
      rows:
        - [none, none, 5.6140 kNm, 7.2450 kN]
        - [19 kN/m3, 4 kN, 9.7240 kNm, 11.103 kN]
  - source: The section
    origin: calculated
    check: beam
    inputs: {compressive_strength_parallel: 6.1 N/mm2, material_factor: 2.2, initial_shear_strength: 0.21 N/mm2,
      normalised_strength: 20 N/mm2, unit_type: clay-brick, unit_group: 1, steel_strength: 500 N/mm2, width: 140 mm,
      steel_area: 101 mm2, clear_span: 2.3 m, depth: 450 mm, effective_depth: 370 mm, design_moment: 11 kNm,
      design_shear: 4 kN}
    grid:
      inputs: [steel_area, unit_type, unit_group, lightweight_aggregate, infill_design_strength]
      expect: [z, bending]
      rows:
        - [20 mm2, clay-brick, 1, none, none, 351.50 mm, 3.5989]
        - [157 mm2, clay-brick, 1, none, 2.1 N/mm2, 253.91 mm, 0.68325]
        - [628 mm2, clay-brick, 1, none, 9 N/mm2, 185.00 mm, 0.51748]
        - [628 mm2, clay-brick, 2, none, none, 185.00 mm, 0.68997]
        - [628 mm2, concrete-block, 1, none, none, 185.00 mm, 0.68997]
        - [628 mm2, concrete-block, 1, false, none, 185.00 mm, 0.51748]
  - source: Lateral restraint of a slender beam
    origin: calculated
    check: beam
    inputs: {compressive_strength_parallel: 6.1 N/mm2, material_factor: 2.2, initial_shear_strength: 0.21 N/mm2,
      normalised_strength: 20 N/mm2, unit_type: clay-brick, unit_group: 1, steel_strength: 500 N/mm2, width: 100 mm,
      steel_area: 101 mm2, clear_span: 2.3 m, depth: 700 mm, effective_depth: 620 mm, restraint_spacing: 1.9 m,
      design_moment: 11 kNm, design_shear: 4 kN}
    grid:
      inputs: [support]
      expect: [lateral_restraint, span_to_depth]
      rows:
        - [continuous, 0.47120, 0.18114]
        - [cantilever, 1.1780, 0.67281]
  - source: Shear strength
    origin: calculated
    check: beam
    inputs: {compressive_strength_parallel: 6.1 N/mm2, material_factor: 2.2, initial_shear_strength: 0.21 N/mm2,
      normalised_strength: 20 N/mm2, unit_type: clay-brick, unit_group: 1, steel_strength: 500 N/mm2, width: 140 mm,
      steel_area: 101 mm2, clear_span: 2.3 m, depth: 450 mm, effective_depth: 370 mm, design_moment: 11 kNm}
    grid:
      inputs: [steel_bedding, shear_span, steel_area, support, design_shear, initial_shear_strength]
      expect: [V_Rd]
      rows:
        - [mortar, 500 mm, 101 mm2, simple, 9 kN, 0.21 N/mm2, 7.3179 kN]
        - [mortar, 100 mm, 101 mm2, simple, 9 kN, 0.21 N/mm2, 15.540 kN]
        - [mortar, 100 mm, 101 mm2, simple, 9 kN, 0.1 N/mm2, 9.4182 kN]
        - [mortar, 900 mm, 101 mm2, simple, 9 kN, 0.21 N/mm2, 4.9445 kN]
        - [concrete, none, 101 mm2, simple, 9 kN, 0.21 N/mm2, 15.142 kN]
        - [concrete, none, 101 mm2, simple, 4 kN, 0.21 N/mm2, 9.0443 kN]
        - [concrete, none, 101 mm2, simple, 0 kN, 0.21 N/mm2, 9.0443 kN]
        - [concrete, 1500 mm, 1300 mm2, simple, 9 kN, 0.21 N/mm2, 24.500 kN]
        - [concrete, none, 101 mm2, continuous, 9 kN, 0.21 N/mm2, 9.0443 kN]
  - source: Links
    origin: calculated
    check: beam
    inputs: {compressive_strength_parallel: 6.1 N/mm2, material_factor: 2.2, initial_shear_strength: 0.21 N/mm2,
      normalised_strength: 20 N/mm2, unit_type: clay-brick, unit_group: 1, steel_strength: 500 N/mm2, width: 140 mm,
      steel_area: 101 mm2, clear_span: 2.3 m, depth: 450 mm, effective_depth: 370 mm, design_moment: 11 kNm,
      design_shear: 21 kN, link_strength: 250 N/mm2}
    grid:
      inputs: [link_area, link_spacing, link_angle, effective_depth]
      expect: [shear, least_links, spacing_of_links]
      rows:
        - [39 mm2, 220 mm, none, 370 mm, 1.1813, 0.39487, 0.79279]
        - [39 mm2, 220 mm, 60 deg, 420 mm, 0.82315, 0.39487, 0.73333]
        - [157 mm2, 110 mm, none, 370 mm, 0.58485, 0.049045, 0.39640]
  - source: Scope of an ordinary beam
    origin: calculated
    check: beam
    inputs: {compressive_strength_parallel: 6.1 N/mm2, material_factor: 2.2, initial_shear_strength: 0.21 N/mm2,
      normalised_strength: 20 N/mm2, unit_type: clay-brick, unit_group: 1, steel_strength: 500 N/mm2, width: 140 mm,
      steel_area: 101 mm2, clear_span: 2.3 m, depth: 450 mm, effective_depth: 370 mm, design_load: 0.5 kN/m}
    grid:
      inputs: [support, depth, effective_span, wall_height, link_spacing]
      expect: [verdict]
      rows:
        - [simple, 1140 mm, none, none, none, pass]
        - [simple, 1150 mm, none, none, none, outside-scope]
        - [cantilever, 2300 mm, none, none, none, outside-scope]
        - [cantilever, 1200 mm, 2400 mm, none, none, pass]
        - [simple, 370 mm, none, none, none, outside-scope]
        - [simple, 450 mm, 2.2 m, none, none, outside-scope]
        - [simple, 450 mm, none, 900 mm, none, missing]
        - [simple, 450 mm, none, none, 200 mm, missing]
        - [continuous, 450 mm, none, none, none, missing]
  - source: Design and characteristic loads are not mixed
    origin: calculated
    check: beam
    inputs: {compressive_strength_parallel: 6.1 N/mm2, material_factor: 2.2, initial_shear_strength: 0.21 N/mm2,
      normalised_strength: 20 N/mm2, unit_type: clay-brick, unit_group: 1, steel_strength: 500 N/mm2, width: 140 mm,
      steel_area: 101 mm2, clear_span: 2.3 m, depth: 450 mm, effective_depth: 370 mm}
    grid:
      inputs: [design_load, design_point_load, design_moment, design_situation, dead_load, imposed_point_load]
      expect: [one_kind_of_load, w_applied]
      rows:
        - [5 kN/m, none, none, none, none, none, true, 5.00 kN/m]
        - [none, 5 kN, none, none, 9 kN/m, none, false, missing]
        - [none, none, 9 kNm, none, none, 2 kN, false, missing]
        - [none, none, none, accidental, 1 kN/m, none, false, missing]
  - source: Deep beams
    origin: calculated
    check: deep-beam
    inputs: {compressive_strength_parallel: 6.1 N/mm2, material_factor: 2.2, initial_shear_strength: 0.21 N/mm2,
      normalised_strength: 20 N/mm2, unit_type: clay-brick, unit_group: 1, steel_strength: 500 N/mm2, width: 140 mm,
      steel_area: 101 mm2, masonry_density: 19 kN/m3, dead_load: 9 kN/m, imposed_load: 5 kN/m, clear_span: 2.3 m}
    grid:
      inputs: [depth, steel_area]
      expect: [l_ef, z, d, A_s_req, bending, shear, h_crack, is_deep]
      rows:
        - [1150 mm, 101 mm2, 2645.0 mm, 989.00 mm, 1285.7 mm, 48.361 mm2, 0.47883, 1.5916, 642.85 mm, true]
        - [3600 mm, 101 mm2, 2645.0 mm, 1851.5 mm, 2406.9 mm, 35.390 mm2, 0.35040, 1.1647, 1203.5 mm, true]
        - [1500 mm, 2500 mm2, 2645.0 mm, 1129.0 mm, 1467.7 mm, 44.603 mm2, 0.065458, 1.4679, 733.85 mm, true]
  - source: The wall is no lower than the beam
    origin: calculated
    check: beam
    inputs: {compressive_strength_parallel: 6.1 N/mm2, material_factor: 2.2, initial_shear_strength: 0.21 N/mm2,
      normalised_strength: 20 N/mm2, unit_type: clay-brick, unit_group: 1, steel_strength: 500 N/mm2, width: 140 mm,
      steel_area: 101 mm2, clear_span: 2.3 m, depth: 450 mm, effective_depth: 370 mm}
    grid:
      inputs: [wall_height]
      expect: [geometry]
      rows:
        - [900 mm, true]
        - [400 mm, false]
  - source: Deep beam steel for the worse of 6.10a and 6.10b
    origin: calculated
    check: deep-beam
    inputs: {compressive_strength_parallel: 6.1 N/mm2, material_factor: 2.2, initial_shear_strength: 0.21 N/mm2,
      normalised_strength: 20 N/mm2, unit_type: clay-brick, unit_group: 1, steel_strength: 500 N/mm2, width: 140 mm,
      steel_area: 101 mm2, masonry_density: 0 kN/m3, dead_load: 9 kN/m, clear_span: 2.3 m, depth: 1500 mm,
      load_combination: 6.10ab, imposed_combination_factor: 0.7}
    grid:
      inputs: [imposed_load]
      expect: [A_s_req]
      rows:
        - [9 kN/m, 42.450 mm2]
  - source: Scope of a deep beam
    origin: calculated
    check: deep-beam
    inputs: {clear_span: 2.3 m}
    grid:
      inputs: [depth, support]
      expect: [is_deep]
      rows:
        - [1140 mm, simple, false]
        - [1500 mm, cantilever, false]
  - source: The notices of a deep beam
    origin: calculated
    check: deep-beam
    from_starter: true
    expect: {crack_steel: true, verdict: pass}
  - source: Unusually strong steel
    origin: calculated
    check: beam
    from_starter: true
    grid:
      inputs: [steel_strength]
      expect: [strong_steel]
      rows:
        - [600 N/mm2, false]
        - [601 N/mm2, true]
