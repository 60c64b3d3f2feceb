# Expected values are calculated independently of the engine, unless marked as printed.
format: 1
document: BS 5628-1:1992
version: 1.0.0
scope: panel
examples:
  - source: Corbett and Edgell, Design guide for walls containing bond beams, limiting dimensions
    origin: printed
    inputs: {thickness: 140 mm, top_edge: free, bottom_edge: simple, left_edge: simple, right_edge: simple}
    expect: {A_max: 26.5 m2}
  - source: Cases A to L, with the shear at their edges
    origin: calculated
    check: panel
    code: [bs5628-1992, bs5628-2005]
    inputs: {flexural_strength_parallel: 0.37 N/mm2, flexural_strength_perpendicular: 1.13 N/mm2,
      compressive_strength: 5.7 N/mm2, material_factor: 3.3, mortar: iii, length: 4.3 m, height: 2.9 m, thickness: 140 mm,
      wind_pressure: 0.63 kN/m2}
    grid:
      inputs: [top_edge, bottom_edge, left_edge, right_edge]
      expect: [alpha, bending, V_side, V_bed, A_max]
      rows:
        - [free, simple, simple, simple, 0.076202, 1.1110, 1.1934 kN/m, 0.94815 kN/m, 26.460 m2]
        - [free, simple, simple, fixed, 0.056879, 0.82926, 1.1934 kN/m, 0.94815 kN/m, 26.460 m2]
        - [free, simple, fixed, fixed, 0.043637, 0.63620, 1.1934 kN/m, 0.94815 kN/m, 29.400 m2]
        - [free, fixed, fixed, fixed, 0.038169, 0.55648, 1.1934 kN/m, 0.94815 kN/m, 29.400 m2]
        - [simple, simple, simple, simple, 0.048214, 0.70293, 0.63945 kN/m, 0.84764 kN/m, 39.690 m2]
        - [simple, simple, fixed, simple, 0.038590, 0.56261, 0.63945 kN/m, 0.84764 kN/m, 39.690 m2]
        - [simple, simple, fixed, fixed, 0.031348, 0.45703, 0.63945 kN/m, 0.84764 kN/m, 39.690 m2]
        - [simple, fixed, fixed, fixed, 0.027348, 0.39871, 0.63945 kN/m, 0.84764 kN/m, 44.100 m2]
        - [fixed, fixed, fixed, fixed, 0.024182, 0.35255, 0.63945 kN/m, 0.84764 kN/m, 44.100 m2]
        - [simple, simple, free, simple, 0.089104, 1.2991, 0.63945 kN/m, 1.0633 kN/m, 26.460 m2]
        - [simple, simple, fixed, free, 0.068817, 1.0033, 0.63945 kN/m, 1.0633 kN/m, 26.460 m2]
        - [simple, fixed, free, fixed, 0.054877, 0.80007, 0.63945 kN/m, 1.0633 kN/m, 29.400 m2]
  - source: Panels held on two edges or one. A fixed end gives no less than a simple one
    origin: calculated
    check: panel
    inputs: {flexural_strength_parallel: 0.37 N/mm2, flexural_strength_perpendicular: 1.13 N/mm2,
      compressive_strength: 5.7 N/mm2, material_factor: 3.3, mortar: iii, length: 4.3 m, height: 2.9 m, thickness: 140 mm,
      wind_pressure: 0.63 kN/m2, masonry_density: 19 kN/m3, dead_load: 3.7 kN/m}
    grid:
      inputs: [top_edge, bottom_edge, left_edge, right_edge]
      expect: [spanning, bending, edge_shear_sides, edge_shear_beds]
      rows:
        - [free, free, simple, simple, horizontal, 1.8224, 0.22575, skipped]
        - [free, free, simple, fixed, horizontal, 1.8224, 0.28219, skipped]
        - [free, free, fixed, fixed, horizontal, 1.2149, 0.22575, skipped]
        - [simple, simple, free, free, vertical, 1.7662, skipped, 0.13902]
        - [simple, fixed, free, free, vertical, 1.7662, skipped, 0.17378]
        - [fixed, simple, free, free, vertical, 1.7662, skipped, 0.17378]
        - [fixed, fixed, free, free, vertical, 1.3923, skipped, 0.13902]
        - [free, fixed, free, free, vertical, 5.3865, skipped, 0.23541]
        - [free, simple, free, free, vertical, 5.3865, skipped, 0.23541]
  - source: The same cases with left and right swapped
    origin: calculated
    check: panel
    inputs: {flexural_strength_parallel: 0.37 N/mm2, flexural_strength_perpendicular: 1.13 N/mm2,
      compressive_strength: 5.7 N/mm2, material_factor: 3.3, mortar: iii, length: 4.3 m, height: 2.9 m, thickness: 140 mm,
      wind_pressure: 0.63 kN/m2}
    grid:
      inputs: [top_edge, bottom_edge, left_edge, right_edge]
      expect: [bending]
      rows:
        - [free, simple, fixed, simple, 0.82926]
        - [simple, simple, simple, fixed, 0.56261]
        - [simple, simple, simple, free, 1.2991]
        - [simple, simple, free, fixed, 1.0033]
        - [simple, fixed, fixed, free, 0.80007]
  - source: Edges that no table or span covers
    origin: calculated
    check: panel
    inputs: {flexural_strength_parallel: 0.37 N/mm2, flexural_strength_perpendicular: 1.13 N/mm2,
      compressive_strength: 5.7 N/mm2, material_factor: 3.3, mortar: iii, length: 4.3 m, height: 2.9 m, thickness: 140 mm,
      wind_pressure: 0.63 kN/m2}
    grid:
      inputs: [top_edge, bottom_edge, left_edge, right_edge]
      expect: [bending, by_yield_lines]
      rows:
        - [simple, fixed, simple, simple, skipped, true]
        - [simple, fixed, simple, fixed, skipped, true]
        - [simple, fixed, fixed, simple, skipped, true]
        - [simple, fixed, free, simple, skipped, true]
        - [simple, free, simple, simple, skipped, true]
        - [free, free, fixed, free, skipped, true]
        - [free, free, free, free, skipped, true]
        - [simple, free, free, free, skipped, true]
        - [free, simple, free, free, outside-scope, false]
        - [free, simple, simple, free, skipped, true]
  - source: Both sides free is no case of the table
    origin: calculated
    check: panel
    inputs: {top_edge: simple, bottom_edge: simple, left_edge: free, right_edge: free}
    expect: {edge_case: untabulated}
  - source: A wall that stands by its weight needs the weight of each leaf
    origin: calculated
    check: panel
    inputs: {top_edge: free, bottom_edge: simple, left_edge: free, right_edge: free, leaves: [{masonry_density: 19 kN/m3},
      {thickness: 100 mm}]}
    expect: {alpha_v: outside-scope}
  - source: Piers on both leaves
    origin: calculated
    check: panel
    inputs: {flexural_strength_parallel: 0.37 N/mm2, flexural_strength_perpendicular: 1.13 N/mm2,
      compressive_strength: 5.7 N/mm2, material_factor: 3.3, mortar: iii, top_edge: simple, bottom_edge: simple,
      left_edge: free, right_edge: free, length: 6.3 m, height: 3.9 m, wind_pressure: 0.47 kN/m2, thickness: 100 mm,
      pier_width: 440 mm, pier_thickness: 290 mm, leaves: [{pier_spacing: 3.1 m}, {pier_spacing: 2.7 m}]}
    expect: {t_ef: 247.64 mm, between_piers: 0.69249}
  - source: One-way spans beyond the proportions of the table, where a strength is lacking for yield lines
    origin: calculated
    check: panel
    inputs: {flexural_strength_parallel: 0.37 N/mm2, flexural_strength_perpendicular: 1.13 N/mm2,
      compressive_strength: 5.7 N/mm2, material_factor: 3.3, mortar: iii, length: 4 m, thickness: 140 mm, flexure_known: false,
      wind_pressure: 0.63 kN/m2}
    grid:
      inputs: [top_edge, bottom_edge, left_edge, right_edge, height]
      expect: [spanning, bending, W_k_max]
      rows:
        - [simple, simple, simple, simple, 1190 mm, vertical, 0.42627, 1.4780 kN/m2]
        - [simple, simple, simple, simple, 1200 mm, two-way, 0.23847, 2.6418 kN/m2]
        - [free, fixed, fixed, fixed, 1190 mm, vertical, 1.7051, 0.36949 kN/m2]
        - [free, simple, simple, simple, 1190 mm, horizontal, 1.5770, 0.39949 kN/m2]
        - [free, simple, simple, simple, 1210 mm, two-way, 0.58779, 1.0718 kN/m2]
        - [simple, simple, simple, simple, 7000 mm, two-way, 1.1021, 0.57166 kN/m2]
        - [simple, simple, simple, simple, 7050 mm, horizontal, 1.5770, 0.39949 kN/m2]
        - [simple, simple, free, simple, 7000 mm, two-way, 3.8994, 0.16156 kN/m2]
        - [simple, simple, free, simple, 7050 mm, vertical, 14.961, 0.042109 kN/m2]
  - source: A direction of span chosen by the engineer
    origin: calculated
    check: panel
    inputs: {flexural_strength_parallel: 0.37 N/mm2, flexural_strength_perpendicular: 1.13 N/mm2,
      compressive_strength: 5.7 N/mm2, material_factor: 3.3, mortar: iii, length: 4.3 m, height: 2.9 m, thickness: 140 mm,
      wind_pressure: 0.63 kN/m2, top_edge: simple, bottom_edge: fixed, left_edge: simple, right_edge: simple}
    grid:
      inputs: [span_direction]
      expect: [M, M_R]
      rows:
        - [horizontal, 2.0385 kNm/m, 1.1186 kNm/m]
        - [vertical, 0.92720 kNm/m, 0.36626 kNm/m]
  - source: A coefficient supplied for edges that the table lacks, and wind at 1.2
    origin: calculated
    check: panel
    inputs: {flexural_strength_parallel: 0.37 N/mm2, flexural_strength_perpendicular: 1.13 N/mm2,
      compressive_strength: 5.7 N/mm2, material_factor: 3.3, mortar: iii, length: 4.3 m, height: 2.9 m, thickness: 140 mm,
      wind_pressure: 0.63 kN/m2, top_edge: simple, bottom_edge: fixed, left_edge: simple, right_edge: simple,
      moment_coefficient: 0.041, affects_stability: false}
    expect: {spanning: two-way, gamma_f: 1.200, M: 0.57312 kNm/m, bending: 0.51236, W_k_max: 1.2296 kN/m2}
  - source: Limiting dimensions
    origin: calculated
    check: panel
    inputs: {flexural_strength_parallel: 0.37 N/mm2, flexural_strength_perpendicular: 1.13 N/mm2,
      compressive_strength: 5.7 N/mm2, material_factor: 3.3, mortar: iii, length: 4.3 m, thickness: 140 mm,
      wind_pressure: 0.63 kN/m2}
    grid:
      inputs: [top_edge, bottom_edge, left_edge, right_edge, height]
      expect: [panel_area, panel_dimensions, panel_height]
      rows:
        - [free, simple, simple, simple, 2.9 m, 0.47128, 0.61429, skipped]
        - [free, simple, fixed, fixed, 5.1 m, 0.74592, 0.72857, skipped]
        - [simple, fixed, fixed, fixed, 2.9 m, 0.28277, 0.61429, skipped]
        - [simple, simple, fixed, fixed, 2.9 m, 0.31418, 0.61429, skipped]
        - [fixed, fixed, simple, fixed, 2.9 m, 0.28277, 0.61429, skipped]
        - [free, free, fixed, simple, 2.9 m, 0.47128, 0.61429, skipped]
        - [simple, fixed, simple, free, 2.9 m, 0.47128, 0.61429, skipped]
        - [fixed, fixed, simple, free, 2.9 m, 0.42415, 0.61429, skipped]
        - [simple, simple, free, free, 2.9 m, skipped, skipped, 0.51786]
        - [free, fixed, free, free, 1.3 m, skipped, skipped, 0.77381]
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
