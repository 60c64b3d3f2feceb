format: 1
document: EN 1996-1-1:2005
version: 1.0.0
scope: panel
examples:
  - source: >-
      Two leaves, each an equivalent square with q = 0.95 x 24 m / 4^2. With Z = t^2 / 6, m = 1.6 Z / 3 = 2.000 and 0.889 kNm/m, so
      the wall resists 4.117 kN/m2. The outer leaf takes 9/13 of the load, on loaded widths of 625 and 937.5 mm
    origin: calculated
    check: panel
    code: [ec6-2005, ec6-2012]
    inputs: {analysis: yield-line, length: 4 m, height: 2 m, top_edge: simple, bottom_edge: simple, left_edge: simple, right_edge: simple,
      flexural_strength_parallel: 0.4 N/mm2, flexural_strength_perpendicular: 1.6 N/mm2, material_factor_flexure: 3,
      V_Rd_side: 10 kN/m, V_Rd_bed: 12 kN/m, wind_pressure: 2 kN/m2, gamma_W: 1.5, leaves: [{thickness: 150 mm}, {thickness: 100 mm}]}
    expect: {"yield_lines[1]": 0.7287, "yield_lines[2]": 0.7287, W_k_max: 2.744 kN/m2, "support_shear_sides[1]": 0.1298,
      "support_shear_beds[1]": 0.1623, bending_parallel: skipped, edge_shear_sides: skipped}
  - source: Gains on Z = 3750 mm3/mm, with the stress limited to 0.1 N/mm2
    origin: calculated
    check: panel
    inputs: {thickness: 150 mm, sigma_d_max: 0.1 N/mm2, openings: [{name: window}]}
    grid:
      inputs: [sigma_top, sigma_self]
      expect: [M_y_top, M_y_base, sigma_v]
      rows:
        - [0 N/mm2, 0 N/mm2, 0.000 kNm/m, 0.000 kNm/m, 0.000 N/mm2]
        - [0.04 N/mm2, 0.04 N/mm2, 0.150 kNm/m, 0.300 kNm/m, 0.000 N/mm2]
        - [0.2 N/mm2, 0.04 N/mm2, 0.375 kNm/m, 0.375 kNm/m, 0.000 N/mm2]
  - source: An arch cannot pass an opening
    origin: calculated
    check: panel
    inputs: {arch_direction: horizontal, openings: [{name: window}]}
    expect: {one_method: false}
  - source: A coefficient on either leaf is another method
    origin: calculated
    check: panel
    inputs: {leaves: [{moment_coefficient: 0.05}, {thickness: 100 mm}]}
    expect: {other_method: true}
  - source: Openings leave the sides out of the slenderness that limits the vertical stress
    origin: calculated
    check: panel
    code: ec6-2012
    inputs: {top_edge: simple, bottom_edge: simple, left_edge: simple, right_edge: simple, openings: [{name: window}]}
    expect: {n_stiff: 0.0}
  - source: A reinforced bay of 3 m between posts, against 45 x 100 mm
    origin: calculated
    check: panel
    inputs: {top_edge: simple, bottom_edge: simple, left_edge: free, right_edge: free, wind_posts: [{position: 1 m}, {position: 4 m}],
      L_bay: 3 m, h_bay: 2.5 m, t_ef: 100 mm, steel_area: 20 mm2}
    expect: {spanning: two-way, span_to_thickness: 0.6667, panel_height: skipped, size_limits: true}
  - source: Bond beams make a panel with no top or bottom span both ways
    origin: calculated
    check: panel
    inputs: {top_edge: free, bottom_edge: free, left_edge: simple, right_edge: simple, bond_beams: [{level: 1 m}]}
    expect: {spanning: two-way}
  - source: A pier between two openings of the full height, 2.4 m against 30 x 100 mm
    origin: calculated
    check: panel
    inputs: {height: 2.4 m, t_ef: 100 mm, top_edge: simple, bottom_edge: simple, left_edge: simple, right_edge: simple,
      openings: [{height: 2.4 m}, {height: 2.4 m}]}
    expect: {panel_height: 0.800, size_limits: true}
  - source: Shear is verified at each kind of support that the panel has, 2 x 1 / 8 and 2 x 1.5 / 8
    origin: calculated
    check: panel
    inputs: {analysis: yield-line, W_leaf: 2 kN/m2, a_side: 1 m, a_bed: 1.5 m, V_Rd_side: 8 kN/m, V_Rd_bed: 8 kN/m, top_edge: free,
      right_edge: free}
    grid:
      inputs: [left_edge, bottom_edge, wind_posts, bond_beams]
      expect: [support_shear_sides, support_shear_beds]
      rows:
        - [fixed, free, none, none, 0.250, skipped]
        - [free, fixed, none, none, skipped, 0.375]
        - [free, free, [{position: 1 m}], [{level: 1 m}], 0.250, 0.375]
