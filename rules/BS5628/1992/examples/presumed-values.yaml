# What the checks presume of weight and of voids, and when they say so.
format: 1
document: BS 5628-1:1992
version: 1.0.0
scope: masonry
examples:
  - &weightless
    source: Masonry with no weight leaves a load out
    origin: calculated
    check: wall
    from_starter: true
    grid:
      inputs: [masonry_density]
      expect: [no_weight]
      rows: [[0 kN/m3, true], [18 kN/m3, false]]
  - {<<: *weightless, check: bearing}
  - {<<: *weightless, check: shear-wall}
  - {<<: *weightless, check: beam}
  - {<<: *weightless, check: deep-beam}
  - {<<: *weightless, check: lintel-load}
  - source: Cellular blocks of 10 N/mm2 in mortar (ii) have 5.7 N/mm2, not the 8.4 of solid ones, and a third of it along the joints
    origin: calculated
    check: beam
    from_starter: true
    inputs: {width: 100 mm, unit_type: concrete-block, unit_strength: 10 N/mm2, unit_height: 215 mm}
    grid:
      inputs: [perforated_units]
      expect: [f_k_par]
      rows: [[true, 1.900 N/mm2], [false, 8.400 N/mm2]]
  - source: >-
      At a slenderness of 24, beta = 1.1 x (1 - 2 x 0.255) = 0.539. The leaf carries 0.539 x 100 x 8.2 / 3.5 = 126.3 kN/m with solid
      blocks and 84.7 with cellular ones. Dense masonry would weigh 1.4 x 22 x 0.1 x 2.4 = 7.4 kN/m.
    origin: calculated
    check: panel
    from_starter: true
    inputs: {height: 2.4 m, leaves: none, thickness: 100 mm, unit_type: concrete-block, unit_strength: 10 N/mm2, unit_height: 215 mm}
    grid:
      inputs: [dead_load, perforated_units]
      expect: [axial_load, leaf_weight_left_out, cellular_blocks]
      rows:
        - [60 kN/m, false, 0.665, false, false]
        - [84 kN/m, false, 0.931, false, true]
        - [86 kN/m, false, 0.953, true, true]
        - [91 kN/m, false, 1.009, false, false]
        - [86 kN/m, true, 1.421, false, skipped]
  - source: Dense blocks with voids are not solid, and take the shear strength of an unloaded bed joint
    origin: calculated
    check: panel
    inputs: {unit_type: concrete-block, unit_strength: 7 N/mm2, mortar: iii, dense_blocks: true}
    grid:
      inputs: [formed_voids, perforated_units]
      expect: [f_v_side]
      rows: [[0 %, false, 0.35 N/mm2], [20 %, false, 0.15 N/mm2], [0 %, true, 0.15 N/mm2]]
  - source: >-
      Each bearing carries 1.25 x 3.5 / 3.5 x 100 x 102.5 = 12.81 kN, which is 13.49 kN/m over 1.9 m. Dense masonry would weigh
      1.4 x 22 x 0.1025 x 0.45 = 1.42 kN/m.
    origin: calculated
    check: beam
    from_starter: true
    inputs: {bearing_length: 100 mm, compressive_strength: 3.5 N/mm2, masonry_density: none, dead_load: none, imposed_load: none}
    grid:
      inputs: [design_load]
      expect: [stress_on_bearing, weight_on_bearing]
      rows: [[12 kN/m, 0.890, false], [12.2 kN/m, 0.905, true], [14 kN/m, 1.038, false]]
  - source: >-
      A moment that comes with no shear is the same all the way up. The top resists 64.8 / 2 x (1.2 - 64.8 / (0.952 x 200))
      = 27.85 kNm. A real shear of 2 kN takes off 2 x 1.5 at mid-height, and 2 x 3 at the top.
    origin: calculated
    check: shear-wall
    from_starter: true
    inputs: {length: 1.2 m, height: 3 m, compressive_strength: 5 N/mm2, dead_load: 60 kN/m, wind_force: none, design_moment: 20 kNm}
    grid:
      inputs: [design_shear]
      expect: ["M_mid[dead and wind]", overturning_at_top]
      rows: [[0 kN, 20.00 kNm, 0.718], [2 kN, 17.00 kNm, 0.503]]
  - source: Steel cannot span to a free side
    origin: calculated
    check: panel
    from_starter: true
    inputs: {right_edge: free, steel_area: 14 mm2, steel_spacing: 450 mm, effective_depth: 72 mm, steel_strength: 500 N/mm2}
    expect: {alpha_h: outside-scope}
  - source: The same, where the panel is longer than any in the table and has no flexural strength
    origin: calculated
    check: panel
    inputs: {length: 4 m, height: 600 mm, top_edge: simple, bottom_edge: simple, left_edge: free, right_edge: simple, thickness: 140 mm,
      steel_area: 14 mm2, steel_spacing: 450 mm, effective_depth: 72 mm, steel_strength: 500 N/mm2}
    expect: {alpha_h: outside-scope}
  - source: >-
      Under 200 kN/m the greatest stress is 1.4 x (200 / 215 + 0.018 x 2.4) = 1.3628 N/mm². Cellular blocks have 5.9 / 3.5 - 1.3628
      = 0.3229 left over, and solid ones take the whole 0.9 x 200 / 215 = 0.8372. Under 100 kN/m both take the whole 0.4186.
    origin: calculated
    check: panel
    code: bs5628-1992
    inputs: &loaded_blocks
      {length: 9 m, height: 2.4 m, thickness: 215 mm, unit_width: 215 mm, unit_height: 440 mm, unit_type: concrete-block,
       unit_strength: 20 N/mm2, mortar: iii, masonry_density: 18 kN/m3, wind_pressure: 5 kN/m2,
       top_edge: simple, bottom_edge: simple, left_edge: free, right_edge: free}
    grid:
      inputs: [dead_load, perforated_units]
      expect: [g_top, gain_needs_solid_blocks, verdict]
      rows:
        - [200 kN/m, true, 0.3229 N/mm2, skipped, fail]
        - [200 kN/m, false, 0.8372 N/mm2, true, pass]
        - [100 kN/m, false, 0.4186 N/mm2, false, fail]
  - source: >-
      Standing by its weight, with 0.9 x (100 + 18 x 0.215 x 2.4) = 98.36 kN/m, the wall resists 98.36 / 2 x (215 - 98.36 x 3.5 / f_k),
      where f_k is 5.9 for cellular blocks and 11.6 for solid ones
    origin: calculated
    check: panel
    code: bs5628-1992
    inputs: {<<: *loaded_blocks, top_edge: free, dead_load: 100 kN/m}
    grid:
      inputs: [perforated_units]
      expect: [M_weight, E_m, gain_needs_solid_blocks]
      rows: [[true, 7.704 kNm/m, 5310 N/mm2, skipped], [false, 9.114 kNm/m, 10440 N/mm2, true]]
  - source: >-
      With 11.6 / 3.5 = 3.314 N/mm², and 1.4 x 0.022 x 2.4 = 0.074 for dense masonry, the gain is cut once the dead load
      exceeds (3.314 - 0.074) x 215 / (1.4 + 0.9) = 302.9 kN/m
    origin: calculated
    check: panel
    code: bs5628-1992
    inputs: {<<: *loaded_blocks, masonry_density: 0 kN/m3}
    grid:
      inputs: [dead_load]
      expect: [gain_needs_leaf_weight]
      rows: [[302 kN/m, false], [304 kN/m, true]]
  - source: >-
      The floor alone acts at 70 - 50 / 3 = 53.3 mm, so the wall resists 1.1 x (1 - 106.7 / 140) x 140 x 8.2 / 3.5 = 85.9 kN/m,
      or 57.6 with the 5.5 N/mm² of cellular blocks. Dense masonry adds 0.9 x 22 x 0.14 x 1.4 = 3.9 kN/m.
    origin: calculated
    check: wall
    code: bs5628-1992
    inputs: {length: 1.5 m, height: 1.4 m, thickness: 140 mm, unit_type: concrete-block, unit_strength: 10 N/mm2, unit_height: 290 mm,
      mortar: iii, design_load: 40 kN/m, floor_imposed_load: 0 kN/m, floor_bearing: 50 mm}
    grid:
      inputs: [floor_dead_load]
      expect: [least_load_above, cellular_blocks, weight_left_out]
      rows: [[40 kN/m, 0.652, false, false], [45 kN/m, 0.733, true, false], [60 kN/m, 0.978, true, true]]
  - source: The same wall under a bearing whose load spreads over 1.5 m. Dense masonry adds 0.9 x 22 x 0.14 x 0.56 = 1.55 kN/m.
    origin: calculated
    check: bearing
    code: bs5628-1992
    inputs: {length: 1.5 m, height: 1.4 m, thickness: 140 mm, unit_type: concrete-block, unit_strength: 10 N/mm2, unit_height: 290 mm,
      mortar: iii, design_load: 40 kN/m, bearing_type: type-1, bearing_length: 1400 mm, bearing_width: 50 mm, end_distance: 50 mm}
    grid:
      inputs: [design_point_load]
      expect: [least_load_along, cellular_blocks, weight_left_out]
      rows: [[84 kN, 0.652, false, false], [94.5 kN, 0.733, true, false], [127.5 kN, 0.989, true, true]]
  - source: Up to 4 x 102.5 = 410 mm long, the panel is a column, with a slenderness of 3400 / 102.5 and not 0.75 of that
    origin: calculated
    check: panel
    inputs: {height: 3.4 m, thickness: 102.5 mm, unit_type: clay-brick, unit_strength: 20 N/mm2, water_absorption: 9 %, mortar: iii,
      dead_load: 20 kN/m, wind_pressure: 0.3 kN/m2, top_edge: fixed, bottom_edge: fixed, left_edge: free, right_edge: free}
    grid:
      inputs: [length, effective_height]
      expect: [SR_panel, restraint_presumed, verdict]
      rows: [[410 mm, none, 33.17, skipped, fail], [415 mm, none, 24.88, skipped, pass],
        [410 mm, 2.6 m, 25.37, true, pass], [415 mm, 2.6 m, 25.37, false, pass]]
  - source: A pier 440 mm thick and 7 m high buckles across its lesser dimension, so 7000 / 215, 7000 / 327, then 7000 / 440
    origin: calculated
    check: panel
    inputs: {height: 7 m, thickness: 440 mm, unit_type: clay-brick, unit_strength: 20 N/mm2, water_absorption: 9 %, mortar: iii,
      dead_load: 60 kN/m, wind_pressure: 0.2 kN/m2, top_edge: simple, bottom_edge: simple, left_edge: free, right_edge: free}
    grid:
      inputs: [length]
      expect: [SR_panel, column_held, verdict]
      rows: [[215 mm, 32.56, true, fail], [327 mm, 21.41, true, pass], [665 mm, 15.91, true, pass], [1800 mm, 15.91, skipped, pass]]
  - source: Blocks side by side bend as one leaf only if they are tied, and each is 90 mm wide
    origin: calculated
    check: panel
    inputs: {length: 5 m, height: 3 m, thickness: 190 mm, unit_type: concrete-block, unit_strength: 10 N/mm2, mortar: iii,
      wind_pressure: 0.15 kN/m2, top_edge: simple, bottom_edge: simple, left_edge: free, right_edge: free}
    grid:
      inputs: [unit_width]
      expect: [collar_jointed_width, collar_joint_bends]
      rows: [[89 mm, false, true], [90 mm, true, true], [190 mm, skipped, false]]
