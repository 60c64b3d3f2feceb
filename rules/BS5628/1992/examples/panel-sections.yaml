# Expected values are calculated independently of the engine, unless marked as printed.
format: 1
document: BS 5628-1:1992
version: 1.0.0
scope: panel
examples:
  - source: Vertical load raises the weak direction, up to a ratio of 1
    origin: calculated
    check: panel
    inputs: {flexural_strength_parallel: 0.37 N/mm2, flexural_strength_perpendicular: 1.13 N/mm2,
      compressive_strength: 5.7 N/mm2, material_factor: 3.3, mortar: iii, length: 4.3 m, height: 2.9 m, thickness: 140 mm,
      wind_pressure: 0.63 kN/m2, top_edge: simple, bottom_edge: simple, left_edge: simple, right_edge: simple,
      masonry_density: 19 kN/m3}
    grid:
      inputs: [dead_load, imposed_load]
      expect: [g_d, mu, M_par, bending, crushing, loadbearing]
      rows:
        - [0 kN/m, 0 kN/m, 0.024795 N/mm2, 0.39984, 0.44726 kNm/m, 0.63959, skipped, false]
        - [0 kN/m, 0.4 kN/m, 0.024795 N/mm2, 0.39984, 0.44726 kNm/m, 0.63959, 0.047307, true]
        - [0.4 kN/m, 0.4 kN/m, 0.027366 N/mm2, 0.40735, 0.45566 kNm/m, 0.63442, 0.049622, true]
        - [13 kN/m, 7 kN/m, 0.10837 N/mm2, 0.64390, 0.72026 kNm/m, 0.49979, 0.16624, true]
        - [61 kN/m, 0 kN/m, 0.41694 N/mm2, 1.000, 1.7283 kNm/m, 0.38449, 0.39782, true]
        - [131 kN/m, 7 kN/m, 0.28493 N/mm2, 1.000, 1.2970 kNm/m, 0.38449, 0.84940, true]
        - [181 kN/m, 0 kN/m, 0.024795 N/mm2, 0.39984, 0.44726 kNm/m, 0.63959, 1.0926, true]
  - source: A leaf with piers that is close to crushing
    origin: calculated
    check: panel
    inputs: {flexural_strength_parallel: 0.37 N/mm2, flexural_strength_perpendicular: 1.13 N/mm2,
      compressive_strength: 5.7 N/mm2, material_factor: 3.3, mortar: iii, length: 4.3 m, height: 2.9 m, thickness: 140 mm,
      wind_pressure: 0.63 kN/m2, top_edge: simple, bottom_edge: simple, left_edge: free, right_edge: free,
      pier_spacing: 3.1 m, pier_width: 440 mm, pier_thickness: 290 mm, dead_load: 131 kN/m, imposed_load: 7 kN/m}
    expect: {g_d: 0.33727 N/mm2, crushing: 0.80474}
  - source: The strongest blocks take an orthogonal ratio of 0.3
    origin: calculated
    check: panel
    inputs: {length: 4.3 m, height: 2.9 m, thickness: 140 mm, wind_pressure: 0.63 kN/m2, top_edge: simple,
      bottom_edge: simple, left_edge: simple, right_edge: simple, unit_type: concrete-block, unit_height: 215 mm,
      mortar: iii, material_factor: 3.3}
    grid:
      inputs: [unit_strength, dead_load]
      expect: [mu]
      rows:
        - [20 N/mm2, 0 kN/m, 0.300]
        - [20 N/mm2, 11 kN/m, 0.53706]
  - source: Supplied strengths keep their own ratio
    origin: calculated
    check: panel
    inputs: {flexural_strength_parallel: 0.21 N/mm2, flexural_strength_perpendicular: 1.13 N/mm2,
      compressive_strength: 5.7 N/mm2, material_factor: 3.3, mortar: iii, length: 4.3 m, height: 2.9 m, thickness: 140 mm,
      wind_pressure: 0.63 kN/m2, top_edge: simple, bottom_edge: simple, left_edge: simple, right_edge: simple,
      unit_type: concrete-block, unit_strength: 20 N/mm2}
    expect: {mu: 0.18584}
  - source: Cavity wall, adding the pressures that the leaves resist
    origin: calculated
    check: panel
    inputs: {top_edge: free, bottom_edge: simple, left_edge: simple, right_edge: fixed, length: 4.3 m, height: 2.9 m,
      wind_pressure: 0.47 kN/m2, mortar: ii, material_factor: 3.5, leaves: [{name: outer, thickness: 102.5 mm,
      unit_type: clay-brick, water_absorption: 9 %}, {name: inner, thickness: 140 mm, unit_type: concrete-block,
      unit_strength: 10.6 N/mm2, masonry_density: 14 kN/m3}]}
    expect: {t_ef: 161.67 mm, "alpha_u[outer]": 0.055431, "alpha_u[inner]": 0.053549, alpha: 0.054361, M: 0.66138 kNm/m,
      M_R: 1.2503 kNm/m, bending: 0.52897, edge_shear_sides: 0.018432, edge_shear_beds: 0.020108, verdict: pass,
      cavity_ties: true, base_fixity: skipped, hanging_panel: skipped, foundation: skipped, supports_hold: true,
      other_actions: true}
  - source: Cavity wall whose thicker leaf sets the effective thickness
    origin: calculated
    check: panel
    inputs: {flexural_strength_parallel: 0.37 N/mm2, flexural_strength_perpendicular: 1.13 N/mm2,
      compressive_strength: 5.7 N/mm2, material_factor: 3.3, mortar: iii, top_edge: simple, bottom_edge: simple,
      left_edge: free, right_edge: free, length: 4.3 m, height: 2.9 m, wind_pressure: 0.47 kN/m2, leaves: [{name: outer,
      thickness: 90 mm}, {name: inner, thickness: 215 mm}]}
    expect: {t_ef: 215.00 mm, M_R: 1.0152 kNm/m, between_piers: skipped}
  - source: Stiffness coefficient for piers
    origin: calculated
    check: panel
    inputs: {flexural_strength_parallel: 0.37 N/mm2, flexural_strength_perpendicular: 1.13 N/mm2,
      compressive_strength: 5.7 N/mm2, material_factor: 3.3, mortar: iii, length: 4.3 m, height: 2.9 m, thickness: 100 mm,
      wind_pressure: 0.63 kN/m2, top_edge: simple, bottom_edge: simple, left_edge: free, right_edge: free,
      pier_width: 440 mm, dead_load: 4.3 kN/m}
    grid:
      inputs: [pier_spacing, pier_thickness]
      expect: [t_ef, Z_v, g_d, bending, between_piers]
      rows:
        - [2.2 m, 215 mm, 149.00 mm, 1666667 mm3/m, 0.031463 N/mm2, 3.8745, skipped]
        - [3.1 m, 140 mm, 113.91 mm, 1666667 mm3/m, 0.036621 N/mm2, 3.7402, skipped]
        - [3.1 m, 275 mm, 171.93 mm, 1788978 mm3/m, 0.0310 N/mm2, 3.8871, skipped]
        - [5.5 m, 140 mm, 106.00 mm, 1666667 mm3/m, 0.03750 N/mm2, 3.7182, skipped]
        - [5.5 m, 275 mm, 126.25 mm, 1666667 mm3/m, 0.033947 N/mm2, 3.8086, skipped]
        - [9.5 m, 330 mm, 100.00 mm, 1666667 mm3/m, 0.034974 N/mm2, 3.7820, skipped]
  - source: Piers on the inner leaf only
    origin: calculated
    check: panel
    inputs: {flexural_strength_parallel: 0.37 N/mm2, flexural_strength_perpendicular: 1.13 N/mm2,
      compressive_strength: 5.7 N/mm2, material_factor: 3.3, mortar: iii, top_edge: simple, bottom_edge: simple,
      left_edge: free, right_edge: free, length: 6.3 m, height: 3.9 m, wind_pressure: 0.47 kN/m2, leaves: [{name: outer,
      thickness: 102.5 mm}, {name: inner, thickness: 100 mm, pier_spacing: 3.1 m, pier_width: 440 mm,
      pier_thickness: 290 mm}]}
    expect: {t_ef: 187.91 mm, bending: 2.9830, between_piers: 0.67540}
  - source: Piers must stand out and apart
    origin: calculated
    check: panel
    inputs: {thickness: 100 mm}
    grid:
      inputs: [pier_spacing, pier_width, pier_thickness]
      expect: [pier_geometry]
      rows:
        - [3 m, 440 mm, 100 mm, true]
        - [3 m, 440 mm, 99 mm, false]
        - [440 mm, 440 mm, 215 mm, true]
        - [435 mm, 440 mm, 215 mm, false]
        - [3 m, none, none, missing]
        - [none, 440 mm, none, missing]
        - [none, none, 215 mm, missing]
        - [none, none, none, skipped]
  - source: Free-standing wall with a handrail. The 0.2 m above it gives a shear resistance of (0.15 + 0.6 x 0.00342) x 215 / 2.5
    origin: calculated
    check: panel
    inputs: {flexural_strength_parallel: 0.37 N/mm2, flexural_strength_perpendicular: 1.13 N/mm2,
      compressive_strength: 5.7 N/mm2, material_factor: 3.3, mortar: iii, length: 4.3 m, height: 1.3 m, thickness: 215 mm,
      wind_pressure: 0.63 kN/m2, top_edge: free, bottom_edge: fixed, left_edge: free, right_edge: free,
      masonry_density: 19 kN/m3, line_load: 0.36 kN/m, line_load_height: 1.1 m}
    expect: {M: 1.3789 kNm/m, M_R: 1.0351 kNm/m, V_bed: 1.7226 kN/m, edge_shear_beds: 0.13173, W_k_max: skipped,
      line_load_applies: true, foundation: true, base_fixity: true, cavity_ties: skipped}
  - source: A line load needs a free-standing wall
    origin: calculated
    check: panel
    inputs: {flexural_strength_parallel: 0.37 N/mm2, flexural_strength_perpendicular: 1.13 N/mm2,
      compressive_strength: 5.7 N/mm2, material_factor: 3.3, mortar: iii, length: 4.3 m, height: 1.3 m, thickness: 215 mm,
      wind_pressure: 0.63 kN/m2, bottom_edge: fixed, masonry_density: 19 kN/m3, line_load: 0.36 kN/m}
    grid:
      inputs: [top_edge, left_edge, right_edge, line_load_height]
      expect: [line_load_applies]
      rows:
        - [free, free, free, 1.3 m, true]
        - [free, free, free, 1.31 m, false]
        - [simple, free, free, 1.1 m, false]
        - [free, fixed, fixed, 1.1 m, false]
  - source: A panel with a free bottom edge gains nothing from its weight
    origin: calculated
    check: panel
    inputs: {flexural_strength_parallel: 0.37 N/mm2, flexural_strength_perpendicular: 1.13 N/mm2,
      compressive_strength: 5.7 N/mm2, material_factor: 3.3, mortar: iii, length: 4.3 m, height: 2.9 m, thickness: 140 mm,
      wind_pressure: 0.63 kN/m2, top_edge: free, bottom_edge: free, left_edge: simple, right_edge: simple,
      masonry_density: 19 kN/m3, dead_load: 2 kN/m}
    expect: {g_d: 0.000 N/mm2, crushing: 0.056239, hanging_panel: true}
  - source: A design pressure may not undercut the characteristic one
    origin: calculated
    check: panel
    grid:
      inputs: [design_wind_pressure, wind_pressure]
      expect: [design_wind_covers]
      rows:
        - [0.7 kN/m2, 0.5 kN/m2, true]
        - [0.695 kN/m2, 0.5 kN/m2, false]
        - [0.7 kN/m2, none, skipped]
        - [none, 0.5 kN/m2, skipped]
  - source: Shear strength on a vertical plane
    origin: calculated
    check: panel
    inputs: {flexural_strength_parallel: 0.37 N/mm2, flexural_strength_perpendicular: 1.13 N/mm2,
      compressive_strength: 5.7 N/mm2, material_factor: 3.3, length: 4.3 m, height: 2.9 m, thickness: 140 mm,
      wind_pressure: 0.63 kN/m2, top_edge: simple, bottom_edge: simple, left_edge: simple, right_edge: simple}
    grid:
      inputs: [unit_type, mortar, unit_strength, dense_blocks]
      expect: [f_v_side]
      rows:
        - [clay-brick, i, 20 N/mm2, false, 0.700 N/mm2]
        - [clay-brick, ii, 20 N/mm2, false, 0.700 N/mm2]
        - [clay-brick, iii, 20 N/mm2, false, 0.500 N/mm2]
        - [concrete-block, iii, 7 N/mm2, true, 0.350 N/mm2]
        - [concrete-block, iii, 6.9 N/mm2, true, 0.150 N/mm2]
        - [concrete-block, iv, 7 N/mm2, true, 0.150 N/mm2]
        - [concrete-block, iii, 7 N/mm2, false, 0.150 N/mm2]
        - [aac-block, iii, 7 N/mm2, true, 0.150 N/mm2]
        - [aac-block, ii, 7 N/mm2, false, 0.350 N/mm2]
