# Expected values are calculated independently of the engine, unless marked as printed.
format: 1
document: EN 1996-1-1:2005
version: 1.0.0
scope: panel
examples:
  - source: Cases A to L
    origin: calculated
    check: panel
    inputs: {flexural_strength_parallel: 0.27 N/mm2, flexural_strength_perpendicular: 0.83 N/mm2,
      compressive_strength: 4.7 N/mm2, initial_shear_strength: 0.17 N/mm2, normalised_strength: 30 N/mm2,
      material_factor: 2.3, length: 4.3 m, height: 2.9 m, thickness: 140 mm, wind_pressure: 0.63 kN/m2}
    grid:
      inputs: [top_edge, bottom_edge, left_edge, right_edge]
      expect: [alpha_2, bending_parallel, bending_perpendicular, edge_shear_sides, edge_shear_beds]
      rows:
        - [free, simple, simple, simple, 0.076300, 1.1309, 1.1309, 0.12356, 0.098173]
        - [free, simple, simple, fixed, 0.056965, 0.84434, 0.84434, 0.12356, 0.098173]
        - [free, simple, fixed, simple, 0.056965, 0.84434, 0.84434, 0.12356, 0.098173]
        - [free, simple, fixed, fixed, 0.043680, 0.64744, 0.64744, 0.12356, 0.098173]
        - [free, fixed, fixed, fixed, 0.038225, 0.56658, 0.56658, 0.12356, 0.098173]
        - [simple, simple, simple, simple, 0.048342, 0.71654, 0.71654, 0.066210, 0.087766]
        - [simple, simple, simple, fixed, 0.038705, 0.57369, 0.57369, 0.066210, 0.087766]
        - [simple, simple, fixed, simple, 0.038705, 0.57369, 0.57369, 0.066210, 0.087766]
        - [simple, simple, fixed, fixed, 0.031420, 0.46571, 0.46571, 0.066210, 0.087766]
        - [simple, fixed, fixed, fixed, 0.027420, 0.40643, 0.40643, 0.066210, 0.087766]
        - [fixed, fixed, fixed, fixed, 0.024267, 0.35969, 0.35969, 0.066210, 0.087766]
        - [simple, simple, simple, free, 0.089492, 1.3265, 1.3265, 0.066210, 0.11009]
        - [simple, simple, free, simple, 0.089492, 1.3265, 1.3265, 0.066210, 0.11009]
        - [simple, simple, fixed, free, 0.069089, 1.0241, 1.0241, 0.066210, 0.11009]
        - [simple, simple, free, fixed, 0.069089, 1.0241, 1.0241, 0.066210, 0.11009]
        - [simple, fixed, fixed, free, 0.055107, 0.81681, 0.81681, 0.066210, 0.11009]
        - [simple, fixed, free, fixed, 0.055107, 0.81681, 0.81681, 0.066210, 0.11009]
  - source: One-way spans and vertical load
    origin: calculated
    check: panel
    inputs: {flexural_strength_parallel: 0.27 N/mm2, flexural_strength_perpendicular: 0.83 N/mm2,
      compressive_strength: 4.7 N/mm2, initial_shear_strength: 0.17 N/mm2, normalised_strength: 30 N/mm2,
      material_factor: 2.3, length: 4.3 m, height: 2.9 m, thickness: 140 mm, wind_pressure: 0.63 kN/m2,
      masonry_density: 19 kN/m3, dead_load: 3.7 kN/m, favourable_load_factor: 0.9}
    grid:
      inputs: [top_edge, bottom_edge, left_edge, right_edge]
      expect: [spanning, sigma_d, bending_parallel, bending_perpendicular, edge_shear_sides, edge_shear_beds, W_k_max]
      rows:
        - [free, free, simple, simple, horizontal, 0.0000 N/mm2, skipped, 1.8528, 0.19635, skipped, 0.34003 kN/m2]
        - [free, free, simple, fixed, horizontal, 0.0000 N/mm2, skipped, 1.8528, 0.24543, skipped, 0.34003 kN/m2]
        - [free, free, fixed, simple, horizontal, 0.0000 N/mm2, skipped, 1.8528, 0.24543, skipped, 0.34003 kN/m2]
        - [free, free, fixed, fixed, horizontal, 0.0000 N/mm2, skipped, 1.2352, 0.19635, skipped, 0.51004 kN/m2]
        - [simple, simple, free, free, vertical, 0.048581 N/mm2, 1.8323, skipped, skipped, 0.12540, 0.34383 kN/m2]
        - [simple, fixed, free, free, vertical, 0.048581 N/mm2, 1.8323, skipped, skipped, 0.15675, 0.34383 kN/m2]
        - [fixed, simple, free, free, vertical, 0.048581 N/mm2, 1.8323, skipped, skipped, 0.15675, 0.34383 kN/m2]
        - [fixed, fixed, free, free, vertical, 0.023786 N/mm2, 1.4361, skipped, skipped, 0.12540, 0.43870 kN/m2]
        - [free, fixed, free, free, vertical, 0.073376 N/mm2, 6.3766, skipped, skipped, 0.22585, 0.098799 kN/m2]
        - [free, simple, simple, simple, two-way, 0.048581 N/mm2, 1.0314, 1.0314, 0.12356, 0.083719, 0.61082 kN/m2]
        - [fixed, fixed, fixed, fixed, two-way, 0.048581 N/mm2, 0.30212, 0.30212, 0.066210, 0.083115, 2.0853 kN/m2]
  - source: Proportions at and beyond the ends of the table, where a strength is lacking for yield lines
    origin: calculated
    check: panel
    inputs: {flexural_strength_parallel: 0.27 N/mm2, flexural_strength_perpendicular: 0.83 N/mm2,
      compressive_strength: 4.7 N/mm2, initial_shear_strength: 0.17 N/mm2, normalised_strength: 30 N/mm2,
      material_factor: 2.3, length: 4.3 m, height: 2.9 m, thickness: 140 mm, wind_pressure: 0.63 kN/m2, flexure_known: false}
    grid:
      inputs: [top_edge, bottom_edge, left_edge, right_edge, length, height]
      expect: [spanning, bending_parallel, bending_perpendicular]
      rows:
        - [simple, simple, simple, simple, 10 m, 3 m, two-way, 1.5221, 1.5221]
        - [simple, simple, simple, simple, 10 m, 2.95 m, vertical, 2.6807, skipped]
        - [free, fixed, fixed, fixed, 10 m, 2.95 m, vertical, 10.723, skipped]
        - [free, simple, simple, simple, 10 m, 2.95 m, horizontal, skipped, 10.020]
        - [simple, simple, simple, simple, 1.5 m, 3 m, two-way, 0.16500, 0.16500]
        - [simple, simple, simple, simple, 1.5 m, 3.05 m, horizontal, skipped, 0.22546]
        - [simple, simple, simple, free, 1.5 m, 3.05 m, vertical, 2.8655, skipped]
  - source: Choices of method
    origin: calculated
    check: panel
    inputs: {flexural_strength_parallel: 0.27 N/mm2, flexural_strength_perpendicular: 0.83 N/mm2,
      compressive_strength: 4.7 N/mm2, initial_shear_strength: 0.17 N/mm2, normalised_strength: 30 N/mm2,
      material_factor: 2.3, length: 4.3 m, height: 2.9 m, thickness: 140 mm, wind_pressure: 0.63 kN/m2, top_edge: simple,
      bottom_edge: simple, left_edge: simple, right_edge: simple, masonry_density: 19 kN/m3, dead_load: 3.7 kN/m,
      favourable_load_factor: 0.9}
    grid:
      inputs: [span_direction, moment_coefficient, permanent_lateral_load, dead_load, flexural_strength_parallel]
      expect: [sigma_d, bending_parallel, bending_perpendicular]
      rows:
        - [horizontal, none, none, 3.7 kN/m, 0.27 N/mm2, 0.048581 N/mm2, skipped, 1.8528]
        - [vertical, none, none, 3.7 kN/m, 0.27 N/mm2, 0.048581 N/mm2, 1.8323, skipped]
        - [none, 0.041, none, 3.7 kN/m, 0.27 N/mm2, 0.048581 N/mm2, 0.60771, 0.60771]
        - [none, none, true, 3.7 kN/m, 0.27 N/mm2, 0.048581 N/mm2, 0.99923, 0.99923]
        - [vertical, none, none, 170 kN/m, 0.27 N/mm2, 0.40870 N/mm2, 0.57806, skipped]
        - [none, none, none, 3.7 kN/m, 0.9 N/mm2, 0.048581 N/mm2, 0.32068, 0.39089]
        - [none, none, none, 0 kN/m, 0.27 N/mm2, 0.024795 N/mm2, 0.65544, 0.65544]
  - source: Piers share the load on top
    origin: calculated
    check: panel
    inputs: {flexural_strength_parallel: 0.27 N/mm2, flexural_strength_perpendicular: 0.83 N/mm2,
      compressive_strength: 4.7 N/mm2, initial_shear_strength: 0.17 N/mm2, normalised_strength: 30 N/mm2,
      material_factor: 2.3, length: 4.3 m, height: 2.9 m, thickness: 140 mm, wind_pressure: 0.63 kN/m2, top_edge: simple,
      bottom_edge: simple, left_edge: simple, right_edge: simple, masonry_density: 19 kN/m3, dead_load: 3.7 kN/m,
      favourable_load_factor: 0.9, pier_spacing: 3 m, pier_width: 440 mm, pier_thickness: 330 mm}
    expect: {sigma_d: 0.044632 N/mm2, piers_in_bending: true}
  - source: Panels outside the method
    origin: calculated
    check: panel
    inputs: {flexural_strength_parallel: 0.27 N/mm2, flexural_strength_perpendicular: 0.83 N/mm2,
      compressive_strength: 4.7 N/mm2, initial_shear_strength: 0.17 N/mm2, normalised_strength: 30 N/mm2,
      material_factor: 2.3, length: 4.3 m, height: 2.9 m, thickness: 140 mm, wind_pressure: 0.63 kN/m2}
    grid:
      inputs: [top_edge, bottom_edge, left_edge, right_edge, thickness, span_direction, moment_coefficient]
      expect: [verdict]
      rows:
        - [simple, simple, simple, free, 140 mm, horizontal, none, outside-scope]
        - [simple, free, simple, simple, 140 mm, vertical, none, outside-scope]
        - [free, simple, free, free, 140 mm, none, none, outside-scope]
        - [simple, free, free, free, 140 mm, none, none, outside-scope]
        - [free, free, simple, free, 140 mm, none, none, outside-scope]
        - [simple, simple, simple, simple, 250 mm, none, none, pass]
        - [simple, simple, simple, simple, 255 mm, none, none, outside-scope]
        - [simple, simple, simple, simple, 255 mm, horizontal, none, pass]
        - [simple, simple, simple, simple, 140 mm, vertical, 0.04, outside-scope]
        - [fixed, simple, simple, simple, 140 mm, none, 0.04, pass]
  - source: Two leaves share the load
    origin: calculated
    check: panel
    inputs: {flexural_strength_parallel: 0.27 N/mm2, flexural_strength_perpendicular: 0.83 N/mm2,
      compressive_strength: 4.7 N/mm2, initial_shear_strength: 0.17 N/mm2, normalised_strength: 30 N/mm2,
      material_factor: 2.3, length: 4.3 m, height: 2.9 m, wind_pressure: 0.63 kN/m2, top_edge: simple, bottom_edge: simple,
      left_edge: simple, right_edge: simple, leaves: [{name: outer, thickness: 102.5 mm,
      flexural_strength_perpendicular: 1.1 N/mm2, compressive_strength: 7.1 N/mm2}, {name: inner, thickness: 140 mm,
      dead_load: 6 kN/m}]}
    grid:
      inputs: [load_sharing]
      expect: ["bending_perpendicular[outer]", "bending_perpendicular[inner]", "edge_shear_beds[inner]", W_k_max]
      rows:
        - [none, 0.40044, 0.40044, 0.051541, 1.5733 kN/m2]
        - [stiffness, 0.42158, 0.38888, 0.050053, 1.4944 kN/m2]
  - source: Ties, as 0.945 / (1.3 / 2.2) and 2 / 2.5
    origin: calculated
    check: panel
    inputs: {flexural_strength_parallel: 0.27 N/mm2, flexural_strength_perpendicular: 0.83 N/mm2,
      compressive_strength: 4.7 N/mm2, initial_shear_strength: 0.17 N/mm2, normalised_strength: 30 N/mm2,
      material_factor: 2.3, length: 4.3 m, height: 2.9 m, wind_pressure: 0.63 kN/m2, top_edge: simple, bottom_edge: simple,
      left_edge: simple, right_edge: simple, leaves: [{name: outer, thickness: 102.5 mm,
      flexural_strength_perpendicular: 1.1 N/mm2, compressive_strength: 7.1 N/mm2}, {name: inner, thickness: 140 mm,
      dead_load: 6 kN/m}], execution_class: 3}
    grid:
      inputs: [ties_per_square_metre, tie_strength]
      expect: [ties, least_ties, ties_left_out]
      rows:
        - [2.5, 1.3 kN, 0.63969, 0.8000, skipped]
        - [none, none, skipped, skipped, true]
        - [2.5, none, missing, 0.8000, skipped]
  - source: The wind is given once, and as a design value in an accident
    origin: calculated
    check: panel
    inputs: {flexural_strength_parallel: 0.27 N/mm2, flexural_strength_perpendicular: 0.83 N/mm2,
      compressive_strength: 4.7 N/mm2, initial_shear_strength: 0.17 N/mm2, normalised_strength: 30 N/mm2,
      material_factor: 2.3, length: 4.3 m, height: 2.9 m, thickness: 140 mm, wind_pressure: 0.63 kN/m2, top_edge: simple,
      bottom_edge: simple, left_edge: simple, right_edge: simple}
    grid:
      inputs: [wind_pressure, design_wind_pressure, design_situation]
      expect: [W_Ed, one_kind_of_load]
      rows:
        - [none, 1 kN/m2, none, 1.000 kN/m2, true]
        - [0.5 kN/m2, 1 kN/m2, none, 1.000 kN/m2, false]
        - [0.5 kN/m2, none, none, 0.7500 kN/m2, skipped]
        - [0.5 kN/m2, none, accidental, missing, skipped]
  - source: Crushing, as (1.35 x (100 + 7.714) + 1.5 x 40) / (140 x 4.7 / 2.3)
    origin: calculated
    check: panel
    inputs: {flexural_strength_parallel: 0.27 N/mm2, flexural_strength_perpendicular: 0.83 N/mm2,
      compressive_strength: 4.7 N/mm2, initial_shear_strength: 0.17 N/mm2, normalised_strength: 30 N/mm2,
      material_factor: 2.3, length: 4.3 m, height: 2.9 m, thickness: 140 mm, wind_pressure: 0.63 kN/m2, top_edge: simple,
      bottom_edge: simple, left_edge: simple, right_edge: simple}
    grid:
      inputs: [dead_load, imposed_load, masonry_density]
      expect: [crushing, loadbearing, combinations]
      rows:
        - [100 kN/m, 40 kN/m, 19 kN/m3, 0.71801, true, 1]
        - [100 kN/m, 0 kN/m, none, 0.47188, true, 1]
        - [0 kN/m, 0.5 kN/m, none, 0.0026216, true, 1]
        - [0.5 kN/m, 0.5 kN/m, none, 0.0049810, true, 1]
        - [0 kN/m, 0 kN/m, none, skipped, false, 1]
  - source: Annex F, as 2900 / (30 x 140), and the notices
    origin: calculated
    check: panel
    inputs: {flexural_strength_parallel: 0.27 N/mm2, flexural_strength_perpendicular: 0.83 N/mm2,
      compressive_strength: 4.7 N/mm2, initial_shear_strength: 0.17 N/mm2, normalised_strength: 30 N/mm2,
      material_factor: 2.3, length: 4.3 m, height: 2.9 m, thickness: 140 mm, wind_pressure: 0.63 kN/m2}
    grid:
      inputs: [top_edge, bottom_edge, left_edge, right_edge, thickness]
      expect: [panel_height, size_limits, thin_leaf, base_fixity, hanging_panel]
      rows:
        - [simple, simple, free, free, 140 mm, 0.69048, skipped, false, skipped, skipped]
        - [simple, simple, simple, simple, 100 mm, skipped, true, false, skipped, skipped]
        - [free, fixed, free, free, 98 mm, skipped, true, true, true, skipped]
        - [free, free, simple, simple, 140 mm, skipped, true, false, skipped, true]
  - source: Annex F for a cavity wall
    origin: calculated
    check: panel
    inputs: {flexural_strength_parallel: 0.27 N/mm2, flexural_strength_perpendicular: 0.83 N/mm2,
      compressive_strength: 4.7 N/mm2, initial_shear_strength: 0.17 N/mm2, normalised_strength: 30 N/mm2,
      material_factor: 2.3, length: 4.3 m, height: 2.9 m, wind_pressure: 0.63 kN/m2, top_edge: simple, bottom_edge: simple,
      left_edge: free, right_edge: free, leaves: [{name: outer, thickness: 90 mm}, {name: inner, thickness: 140 mm}]}
    expect: {panel_height: 0.63832, thin_leaf: false, piers_in_bending: skipped}
  - source: Annex F with one side held
    origin: calculated
    check: panel
    inputs: {flexural_strength_parallel: 0.27 N/mm2, flexural_strength_perpendicular: 0.83 N/mm2,
      compressive_strength: 4.7 N/mm2, initial_shear_strength: 0.17 N/mm2, normalised_strength: 30 N/mm2,
      material_factor: 2.3, length: 4.3 m, height: 2.9 m, thickness: 140 mm, wind_pressure: 0.63 kN/m2}
    grid:
      inputs: [top_edge, bottom_edge, left_edge, right_edge]
      expect: [size_limits]
      rows:
        - [simple, simple, simple, free, true]
  - source: A low panel that cannot span vertically
    origin: calculated
    check: panel
    from_starter: true
    inputs: {length: 4 m, left_edge: simple, right_edge: simple, flexure_known: false}
    grid:
      inputs: [height, top_edge, bottom_edge, span_direction]
      expect: [low_panel]
      rows:
        - [1190 mm, free, simple, by-edges, true]
        - [1200 mm, free, simple, by-edges, false]
        - [1190 mm, simple, simple, by-edges, false]
        - [1190 mm, free, free, by-edges, false]
        - [1190 mm, free, simple, horizontal, skipped]
  - source: A side over 50 times the 242.5 mm of the two leaves
    origin: calculated
    check: panel
    from_starter: true
    grid:
      inputs: [length, height]
      expect: [large_panel]
      rows:
        - [12125 mm, 3 m, false]
        - [12130 mm, 3 m, true]
        - [4 m, 12130 mm, true]
  - source: A long panel can span between its sides, so a load whose limit is unknown is left out
    origin: calculated
    check: panel
    inputs: {length: 10 m, height: 2.5 m, thickness: 140 mm, top_edge: free, bottom_edge: simple, left_edge: simple,
      right_edge: simple, dead_load: 7 kN/m}
    grid:
      inputs: [compressive_strength]
      expect: [sigma_top]
      rows:
        - [none, 0.000 N/mm2]
        - [5 N/mm2, 0.050 N/mm2]
