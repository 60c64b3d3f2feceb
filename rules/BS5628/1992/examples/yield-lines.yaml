format: 1
document: BS 5628-1:1992
version: 1.0.0
scope: panel
examples:
  - source: >-
      Two leaves, each an equivalent square with q = 0.95 x 24 m / 4^2. With Z = t^2 / 6, m = 1.6 Z / 3 = 2.000 and 0.889 kNm/m. The
      shear resistance is 0.15 x 250 / 2.5 = 15 kN/m, and the loaded widths are 625 and 937.5 mm
    origin: calculated
    check: panel
    code: [bs5628-1992, bs5628-2005]
    inputs: {analysis: yield-line, length: 4 m, height: 2 m, top_edge: simple, bottom_edge: simple, left_edge: simple, right_edge: simple,
      flexural_strength_parallel: 0.4 N/mm2, flexural_strength_perpendicular: 1.6 N/mm2, material_factor: 3, mortar: iii,
      wind_pressure: 2 kN/m2, leaves: [{thickness: 150 mm}, {thickness: 100 mm}]}
    expect: {yield_lines: 0.6802, W_k_max: 2.940 kN/m2, support_shear_sides: 0.1167, support_shear_beds: 0.1750, bending: skipped,
      edge_shear_sides: skipped, steel_method_unused: skipped, verdict: pass}
  - source: Vertical stresses of 0.9 x 10 / 150 at the top and 0.9 x 20 x 3 / 1000 more at the base, on Z = 3750 mm3/mm
    origin: calculated
    check: panel
    inputs: {height: 3 m, thickness: 150 mm, bottom_edge: simple, dead_load: 10 kN/m, masonry_density: 20 kN/m3,
      compressive_strength: 5 N/mm2, material_factor: 3, openings: [{name: window}]}
    expect: {M_y_top: 0.2250 kNm/m, M_y_base: 0.4275 kNm/m, g_A: 0.000 N/mm2}
  - source: A reinforced leaf takes the lesser of its section and 1.5 x 2 kNm/m
    origin: calculated
    check: panel
    inputs: {analysis: yield-line, steel_area: 20 mm2, M_perp: 2 kNm/m}
    grid:
      inputs: [M_d, reinforcement_method]
      expect: [M_y_h, steel_method_unused, by_pressures]
      rows:
        - [2.5 kNm/m, none, 2.500 kNm/m, skipped, false]
        - [4 kNm/m, two-way, 3.000 kNm/m, false, false]
        - [4 kNm/m, cracking-load, 3.000 kNm/m, true, false]
  - source: Reinforcement that spans between the sides needs no table
    origin: calculated
    check: panel
    inputs: {length: 4 m, height: 3 m, thickness: 140 mm, top_edge: fixed, bottom_edge: simple, left_edge: simple, steel_area: 20 mm2}
    grid:
      inputs: [right_edge, reinforcement_method]
      expect: [by_yield_lines]
      rows:
        - [simple, horizontal-span, false]
        - [simple, two-way, true]
        - [free, horizontal-span, true]
  - source: Limits on size where an opening reaches an edge
    origin: calculated
    check: panel
    inputs: {length: 4 m, height: 3 m, thickness: 100 mm, top_edge: simple, bottom_edge: fixed, left_edge: fixed, right_edge: fixed}
    grid:
      inputs: [openings]
      expect: [edge_class, panel_height]
      rows:
        - [[{left: 1 m, sill: 0 m, width: 1 m, height: 2 m}], four-continuous, skipped]
        - [[{left: 0 m, sill: 1 m, width: 1 m, height: 1 m}], three, skipped]
        - [[{left: 3 m, sill: 1 m, width: 1 m, height: 1 m}, {left: 1 m, sill: 1 m, width: 1 m, height: 1 m}], three, skipped]
        - [[{left: 1 m, sill: 2 m, width: 1 m, height: 1 m}], three, skipped]
        - [[{left: 1 m, sill: 0 m, width: 0.5 m, height: 3 m}, {left: 2 m, sill: 0 m, width: 1 m, height: 3 m}], three, 0.750]
  - source: Limits on the bays of a divided panel, 3 x 2.5 over 20.25 or 13.5 m2, and 3 m over 5 m
    origin: calculated
    check: panel
    inputs: {thickness: 100 mm, L_bay: 3 m, h_bay: 2.5 m, wind_posts: [{position: 3 m}], bottom_edge: fixed, top_edge: fixed}
    grid:
      inputs: [left_edge, right_edge]
      expect: [panel_area, panel_dimensions, panel_height, g_A]
      rows:
        - [fixed, fixed, 0.3704, 0.600, skipped, 0.000 N/mm2]
        - [free, free, 0.5556, 0.600, skipped, 0.000 N/mm2]
  - source: Shear is verified at each kind of support that the panel has, 2 x 1 / 8 and 2 x 1.5 / 8
    origin: calculated
    check: panel
    inputs: {analysis: yield-line, W_d: 2 kN/m2, a_side: 1 m, a_bed: 1.5 m, V_R_side: 8 kN/m, V_R_bed: 8 kN/m, top_edge: free, right_edge: free}
    grid:
      inputs: [left_edge, bottom_edge, wind_posts, bond_beams]
      expect: [support_shear_sides, support_shear_beds]
      rows:
        - [fixed, free, none, none, 0.250, skipped]
        - [free, fixed, none, none, skipped, 0.375]
        - [free, free, [{position: 1 m}], [{level: 1 m}], 0.250, 0.375]
  - source: A span that is chosen needs its supports, and does not fall back on yield lines
    origin: calculated
    check: panel
    inputs: {top_edge: simple, bottom_edge: free, left_edge: fixed, right_edge: free}
    grid:
      inputs: [span_direction]
      expect: [by_yield_lines, alpha]
      rows:
        - [horizontal, false, outside-scope]
        - [vertical, false, outside-scope]
