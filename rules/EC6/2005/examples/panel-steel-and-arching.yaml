# Expected values are calculated independently of the engine, unless marked as printed.
format: 1
document: EN 1996-1-1:2005
version: 1.0.0
scope: panel
examples:
  - source: Bed joint reinforcement
    origin: calculated
    check: panel
    inputs: {flexural_strength_parallel: 0.27 N/mm2, flexural_strength_perpendicular: 0.83 N/mm2,
      compressive_strength: 4.7 N/mm2, initial_shear_strength: 0.17 N/mm2, normalised_strength: 30 N/mm2,
      material_factor: 2.3, length: 4.3 m, height: 2.9 m, thickness: 140 mm, wind_pressure: 0.63 kN/m2, top_edge: simple,
      bottom_edge: simple, left_edge: simple, right_edge: simple, unit_type: clay-brick, unit_group: 1, steel_area: 12.5 mm2,
      steel_spacing: 225 mm, steel_strength: 500 N/mm2, effective_depth: 110 mm, compressive_strength_parallel: 3.9 N/mm2}
    grid:
      inputs: [steel_area, steel_spacing, compressive_strength_parallel]
      expect: [f_xd2_app, bending_parallel, bending_perpendicular, least_steel, spacing_of_steel]
      rows:
        - [12.5 mm2, 225 mm, 3.9 N/mm2, 0.76070 N/mm2, 0.45224, 0.45224, 0.37800, 0.37500]
        - [12.5 mm2, 600 mm, 9 N/mm2, 0.28976 N/mm2, 0.71654, 0.71654, 1.0080, 1.0000]
        - [2 mm2, 450 mm, 3.9 N/mm2, 0.061816 N/mm2, 0.71654, 0.71654, 4.7250, 0.75000]
        - [50 mm2, 150 mm, 2.1 N/mm2, 1.3528 N/mm2, 0.30246, 0.30246, 0.063000, 0.25000]
  - source: Span over thickness, as 2900 / (45 x 140) and 4300 / (35 x 140)
    origin: calculated
    check: panel
    inputs: {flexural_strength_parallel: 0.27 N/mm2, flexural_strength_perpendicular: 0.83 N/mm2,
      compressive_strength: 4.7 N/mm2, initial_shear_strength: 0.17 N/mm2, normalised_strength: 30 N/mm2,
      material_factor: 2.3, length: 4.3 m, height: 2.9 m, thickness: 140 mm, wind_pressure: 0.63 kN/m2,
      unit_type: clay-brick, unit_group: 1, steel_area: 12.5 mm2, steel_spacing: 225 mm, steel_strength: 500 N/mm2,
      effective_depth: 110 mm, compressive_strength_parallel: 3.9 N/mm2}
    grid:
      inputs: [top_edge, bottom_edge, left_edge, right_edge]
      expect: [span_to_thickness, steel_unused]
      rows:
        - [simple, simple, simple, simple, 0.46032, false]
        - [free, simple, simple, simple, 0.68254, false]
        - [simple, simple, simple, free, 0.46032, false]
        - [free, free, simple, simple, 0.87755, false]
        - [free, free, fixed, simple, 0.87755, false]
        - [free, free, fixed, fixed, 0.68254, false]
        - [simple, simple, free, free, skipped, true]
  - source: Reinforcement that is out of place or unused
    origin: calculated
    check: panel
    inputs: {flexural_strength_parallel: 0.27 N/mm2, flexural_strength_perpendicular: 0.83 N/mm2,
      compressive_strength: 4.7 N/mm2, initial_shear_strength: 0.17 N/mm2, normalised_strength: 30 N/mm2,
      material_factor: 2.3, length: 4.3 m, height: 2.9 m, thickness: 140 mm, wind_pressure: 0.63 kN/m2, top_edge: simple,
      bottom_edge: simple, left_edge: simple, right_edge: simple, unit_type: clay-brick, unit_group: 1, steel_area: 12.5 mm2,
      steel_spacing: 225 mm, steel_strength: 500 N/mm2, effective_depth: 110 mm, compressive_strength_parallel: 3.9 N/mm2}
    grid:
      inputs: [steel_area, effective_depth, arch_direction]
      expect: [steel_within_leaf, steel_unused, steel_detailing]
      rows:
        - [12.5 mm2, 140 mm, none, false, false, true]
        - [12.5 mm2, 110 mm, horizontal, true, true, true]
        - [none, 110 mm, none, skipped, true, skipped]
  - source: One reinforced leaf of two
    origin: calculated
    check: panel
    inputs: {flexural_strength_parallel: 0.27 N/mm2, flexural_strength_perpendicular: 0.83 N/mm2,
      compressive_strength: 4.7 N/mm2, initial_shear_strength: 0.17 N/mm2, normalised_strength: 30 N/mm2,
      material_factor: 2.3, length: 4.3 m, height: 2.9 m, thickness: 140 mm, wind_pressure: 0.63 kN/m2, top_edge: free,
      bottom_edge: free, left_edge: fixed, right_edge: simple, unit_type: clay-brick, unit_group: 1, leaves: [{name: outer,
      thickness: 100 mm}, {name: inner, thickness: 140 mm, steel_area: 12.5 mm2}]}
    expect: {reinforced: true, span_to_thickness: 0.79120}
  - source: Arching
    origin: calculated
    check: panel
    inputs: {flexural_strength_parallel: 0.27 N/mm2, flexural_strength_perpendicular: 0.83 N/mm2,
      compressive_strength: 4.7 N/mm2, initial_shear_strength: 0.17 N/mm2, normalised_strength: 30 N/mm2,
      material_factor: 2.3, length: 4.3 m, height: 2.9 m, thickness: 215 mm, wind_pressure: 0.63 kN/m2, top_edge: simple,
      bottom_edge: simple, left_edge: simple, right_edge: simple, compressive_strength_parallel: 3.1 N/mm2}
    grid:
      inputs: [arch_direction, length, dead_load, thrust_resistance]
      expect: [arch, N_ad, r_a, arch_slenderness, arch_stress, thrust, arch_supports, bending_parallel, edge_shear_sides]
      rows:
        - [horizontal, 4.3 m, 21.5 kN/m, none, 0.28045, 43.467 kN/m, 193.50 mm, true, true, skipped, true, skipped, skipped]
        - [horizontal, 4.4 m, 21 kN/m, 50 kN/m, 0.29365, 43.467 kN/m, 193.50 mm, false, false, 0.86935, true, skipped, skipped]
        - [vertical, 4.4 m, 30 kN/m, 50 kN/m, 0.084136, 65.902 kN/m, 193.50 mm, true, true, 1.3180, true, skipped, skipped]
  - source: An arch needs both ends held
    origin: calculated
    check: panel
    inputs: {flexural_strength_parallel: 0.27 N/mm2, flexural_strength_perpendicular: 0.83 N/mm2,
      compressive_strength: 4.7 N/mm2, initial_shear_strength: 0.17 N/mm2, normalised_strength: 30 N/mm2,
      material_factor: 2.3, length: 4.3 m, height: 2.9 m, thickness: 215 mm, wind_pressure: 0.63 kN/m2, top_edge: simple,
      bottom_edge: simple, left_edge: simple, right_edge: simple, compressive_strength_parallel: 3.1 N/mm2}
    grid:
      inputs: [top_edge, bottom_edge, left_edge, right_edge, arch_direction]
      expect: [l_a]
      rows:
        - [simple, simple, simple, free, horizontal, outside-scope]
        - [free, simple, simple, simple, vertical, outside-scope]
        - [free, simple, simple, simple, horizontal, 4300 mm]
        - [simple, simple, simple, free, vertical, 2900 mm]
  - source: Two leaves arch together
    origin: calculated
    check: panel
    inputs: {flexural_strength_parallel: 0.27 N/mm2, flexural_strength_perpendicular: 0.83 N/mm2,
      compressive_strength: 4.7 N/mm2, initial_shear_strength: 0.17 N/mm2, normalised_strength: 30 N/mm2,
      material_factor: 2.3, length: 4.3 m, height: 2.9 m, thickness: 215 mm, wind_pressure: 0.63 kN/m2, top_edge: simple,
      bottom_edge: simple, left_edge: simple, right_edge: simple, compressive_strength_parallel: 3.1 N/mm2,
      arch_direction: vertical, leaves: [{name: outer, thickness: 150 mm}, {name: inner, thickness: 200 mm}]}
    expect: {arch: 0.062227}
  - source: Coefficients that rest on an unsafe cell
    origin: calculated
    check: panel
    inputs: {length: 1.5 m, thickness: 140 mm}
    grid:
      inputs: [top_edge, bottom_edge, left_edge, right_edge, height, mu, moment_coefficient]
      expect: [unsafe_cell]
      rows:
        - [simple, simple, simple, free, 3 m, 0.05, none, true]
        - [simple, simple, fixed, free, 3 m, 0.098, none, true]
        - [simple, fixed, fixed, free, 2.65 m, 0.07, none, true]
        - [simple, simple, simple, free, 2.7 m, 0.145, none, true]
        - [simple, simple, simple, free, 3 m, 0.15, none, false]
        - [simple, simple, fixed, free, 3 m, 0.1, none, false]
        - [simple, simple, simple, free, 2.625 m, 0.05, none, false]
        - [simple, simple, simple, simple, 3 m, 0.05, none, false]
        - [simple, simple, simple, free, 3 m, 0.05, 1.04, skipped]
        - [simple, simple, simple, free, 3.1 m, 0.05, none, skipped]
  - source: The support case needs the edges exactly
    origin: calculated
    check: panel
    grid:
      inputs: [top_edge, bottom_edge, left_edge, right_edge]
      expect: [edge_case]
      rows:
        - [simple, simple, free, free, untabulated]
        - [simple, fixed, free, free, untabulated]
        - [simple, fixed, fixed, simple, untabulated]
        - [simple, fixed, simple, free, untabulated]
        - [simple, fixed, simple, fixed, untabulated]
  - source: Leaves described in different ways, with 1.5 x 9 on the inner
    origin: calculated
    check: panel
    inputs: {flexural_strength_parallel: 0.27 N/mm2, flexural_strength_perpendicular: 0.83 N/mm2,
      compressive_strength: 4.7 N/mm2, initial_shear_strength: 0.17 N/mm2, normalised_strength: 30 N/mm2,
      material_factor: 2.3, length: 1.2 m, height: 2.9 m, wind_pressure: 0.63 kN/m2, top_edge: free, bottom_edge: simple,
      left_edge: simple, right_edge: simple, leaves: [{name: outer, thickness: 100 mm, moment_coefficient: 0.1,
      steel_spacing: 225 mm}, {name: inner, thickness: 140 mm, imposed_load: 9 kN/m, pier_spacing: 1 m, pier_width: 200 mm,
      pier_thickness: 300 mm}]}
    expect: {spanning: horizontal, piers_in_bending: true, steel_unused: true, "coefficient_applies[outer]": true,
      "N_Ed[inner, 6.10 imposed leading]": 13.500 kN/m}
  - source: Values that are reported only where they apply
    origin: calculated
    check: panel
    inputs: {flexural_strength_parallel: 0.27 N/mm2, flexural_strength_perpendicular: 0.83 N/mm2,
      compressive_strength: 4.7 N/mm2, initial_shear_strength: 0.17 N/mm2, normalised_strength: 30 N/mm2,
      material_factor: 2.3, length: 4.3 m, height: 2.9 m, thickness: 140 mm, wind_pressure: 0.63 kN/m2, top_edge: simple,
      bottom_edge: simple, left_edge: simple, right_edge: simple}
    grid:
      inputs: [wind_pressure, design_wind_pressure, arch_direction, dead_load]
      expect: [W_k_max, coefficient_applies, sigma_top]
      rows:
        - [none, 1 kN/m2, none, 1 kN/m, skipped, skipped, 0.0071429 N/mm2]
        - [1 kN/m2, none, vertical, 0 kN/m, skipped, skipped, 0.0000 N/mm2]
  - source: A continuous reinforced cavity wall
    origin: calculated
    check: panel
    inputs: {flexural_strength_parallel: 0.27 N/mm2, flexural_strength_perpendicular: 0.83 N/mm2,
      compressive_strength: 4.7 N/mm2, initial_shear_strength: 0.17 N/mm2, normalised_strength: 30 N/mm2,
      material_factor: 2.3, length: 4.3 m, height: 2.9 m, thickness: 140 mm, wind_pressure: 0.63 kN/m2, top_edge: free,
      bottom_edge: free, left_edge: fixed, right_edge: fixed, leaves: [{name: outer, thickness: 100 mm}, {name: inner,
      thickness: 140 mm, steel_area: 12.5 mm2}]}
    expect: {span_to_thickness: 0.61538}
  - source: Blocks 215 mm high have a bed joint every 225 mm
    origin: calculated
    check: panel
    inputs: {steel_area: 12.5 mm2, unit_height: 215 mm}
    grid:
      inputs: [steel_spacing]
      expect: [steel_in_bed_joints]
      rows:
        - [225 mm, true]
        - [150 mm, false]
