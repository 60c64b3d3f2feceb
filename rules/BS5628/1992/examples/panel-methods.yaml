# Unless stated, the leaf is 150 mm thick, so Z = 3750 mm3/mm. It resists 0.5 kNm/m upwards and 2 kNm/m along, a ratio of 0.25.
format: 1
document: BS 5628-1:1992
version: 1.0.0
scope: panel
examples:
  - source: >-
      Just past the end of the table, a shorter wall resists what the table gives 2 m by 3.5 m, 2 / (alpha x 4), with alpha = 0.091 for
      case E and 0.362 for case J
    origin: calculated
    check: panel
    inputs: &leaf
      {thickness: 150 mm, flexural_strength_parallel: 0.4 N/mm2, flexural_strength_perpendicular: 1.6 N/mm2, material_factor: 3, mortar: iii,
      top_edge: simple, bottom_edge: simple, left_edge: simple, right_edge: simple, length: 1990 mm, height: 3.5 m, wind_pressure: 1 kN/m2}
    grid:
      inputs: [right_edge]
      expect: [q_y, k_reaction]
      rows:
        - [simple, 5.495 kN/m2, 1.000]
        - [free, 1.381 kN/m2, 1.000]
  - source: A little fixity leaves the table's 2 / (0.071 x 9) for case E, and nearly full fixity gives no more than case F's 2 / (0.054 x 9)
    origin: calculated
    check: panel
    inputs: *leaf
    grid:
      inputs: [length, height, right_edge, right_fixity, q_lines]
      expect: [q_y]
      rows:
        - [3 m, 3 m, partly-fixed, 0.05, 3 kN/m2, 3.130 kN/m2]
        - [3 m, 3 m, partly-fixed, 0.95, 4.5 kN/m2, 4.115 kN/m2]
  - source: With an opening, no more than the solid panel, 2 / (0.071 x 9), 8 x 0.5 / 9 or 8 x 2 / 9
    origin: calculated
    check: panel
    inputs: *leaf
    grid:
      inputs: [length, height, openings, q_lines, top_edge, bottom_edge, left_edge, right_edge]
      expect: [q_y]
      rows:
        - [3 m, 3 m, [{name: hole}], 9 kN/m2, simple, simple, simple, simple, 3.130 kN/m2]
        - [3 m, 3 m, [{name: hole}], 9 kN/m2, simple, fixed, free, free, 0.4444 kN/m2]
        - [3 m, 3 m, [{name: hole}], 9 kN/m2, free, free, fixed, simple, 1.778 kN/m2]
  - source: >-
      A wall of 12 m is beyond 50 x 150 mm. It resists 8 x 0.5 / 2.5^2 = 0.64 kN/m2 spanning vertically, and 2.5 m is within
      40 x 150 mm. Beyond that pressure it needs its sides, and fails their limit
    origin: calculated
    check: panel
    inputs: *leaf
    grid:
      inputs: [length, height, wind_pressure, span_direction, top_edge, top_fixity]
      expect: [panel_dimensions, panel_height, W_k_max, verdict]
      rows:
        - [12 m, 2.5 m, 0.45 kN/m2, none, simple, none, skipped, 0.4167, 0.4571 kN/m2, pass]
        - [12 m, 2.5 m, 0.45 kN/m2, vertical, simple, none, skipped, 0.4167, 0.4571 kN/m2, pass]
        - [12 m, 2.5 m, 0.45 kN/m2, none, partly-fixed, 0.5, skipped, 0.4167, 0.4571 kN/m2, pass]
        - [12 m, 2.5 m, 0.47 kN/m2, none, simple, none, 1.600, skipped, 0.4571 kN/m2, fail]
  - source: >-
      Under 150 kN/m the leaf resists (0.1333 + 0.9) x 3750 = 3.875 kNm/m upwards, so 8 x 3.875 / 4 = 7.75 kN/m2. The table gives
      2 / (0.008 x 6.6667^2) = 5.6. With a slenderness of 13.33, beta = 1.1 (0.97 - 13.33^2 / 1200) = 0.904
    origin: calculated
    check: panel
    inputs: *leaf
    grid:
      inputs: [length, height, dead_load, compressive_strength]
      expect: [bending, loaded_slenderness, axial_load]
      rows:
        - [6666 mm, 2 m, 150 kN/m, 9 N/mm2, 0.1806, 0.4938, 0.5162]
  - source: Slenderness under load, as 4.5, 0.75 x 4.5 and 2 x 4.5 m, or the 3 m between the sides, over 27 x 150 mm
    origin: calculated
    check: panel
    inputs: {thickness: 150 mm, height: 4.5 m, length: 3 m, imposed_load: 1 kN/m, bottom_edge: fixed, left_edge: simple}
    grid:
      inputs: [top_edge, right_edge]
      expect: [loaded_slenderness]
      rows:
        - [simple, free, 1.111]
        - [fixed, free, 0.8333]
        - [free, free, 2.222]
        - [free, simple, 0.7407]
  - source: A supplied coefficient is no less than the elastic one, and needs its supports
    origin: calculated
    check: panel
    inputs: {moment_coefficient: 0.08, length: 4 m, height: 3 m, thickness: 150 mm, top_edge: free}
    grid:
      inputs: [bottom_edge, left_edge, right_edge]
      expect: [alpha]
      rows:
        - [free, simple, simple, 0.1250]
        - [simple, simple, simple, 0.0800]
        - [fixed, free, free, 0.5000]
        - [free, simple, free, outside-scope]
        - [free, free, free, outside-scope]
  - source: >-
      A free-standing wall with piers of 600 mm square. The leaf alone resists 2 x 0.5 / h^2, the piers 2 x 0.1333 x 36000 / (s h^2)
      for s in m, and the leaf between them 16 / s^2. Over 1.8 m high, it needs the piers
    origin: calculated
    check: panel
    inputs: {thickness: 150 mm, flexural_strength_parallel: 0.4 N/mm2, flexural_strength_perpendicular: 1.6 N/mm2, material_factor: 3,
      mortar: iii, top_edge: free, bottom_edge: fixed, left_edge: free, right_edge: free, length: 20 m, pier_width: 600 mm,
      pier_thickness: 600 mm, wind_pressure: 0.2 kN/m2}
    grid:
      inputs: [height, pier_spacing]
      expect: [q_span_v, bending, between_piers, W_k_max]
      rows:
        - [1.5 m, 3 m, 1.422 kN/m2, 0.1969, 0.1575, 1.016 kN/m2]
        - [1.5 m, 5 m, 0.6400 kN/m2, 0.3281, 0.4375, 0.4571 kN/m2]
        - [1.5 m, 8 m, 0.4444 kN/m2, 0.6300, skipped, 0.3175 kN/m2]
        - [1.9 m, 8 m, 0.2500 kN/m2, 0.8423, 1.120, 0.1786 kN/m2]
  - source: A section modulus above 3750 mm3/mm needs its piers, and is at most 600^2 / 6
    origin: calculated
    check: panel
    inputs: {thickness: 150 mm}
    grid:
      inputs: [section_modulus, pier_thickness]
      expect: [piers_described]
      rows:
        - [3750000 mm3/m, none, true]
        - [3800000 mm3/m, none, false]
        - [60000000 mm3/m, 600 mm, true]
        - [61000000 mm3/m, 600 mm, false]
  - source: A line load on a wall that relies on its piers
    origin: calculated
    check: panel
    inputs: {line_load: 0.5 kN/m, top_edge: free, bottom_edge: fixed, left_edge: free, right_edge: free, spans_between_piers: true}
    expect: {line_load_between_piers: true}
  - source: >-
      With M_perp = 0.9 / 3 x 1.751 = 0.5253 kNm/m, piers at 1 m engage 1000 x sqrt(2 / 3) = 816.5 mm under a rail at the top, which
      carries (4.2025 - 0.14) x 0.8165 / 1.6 = 2.073 kN/m. At 2 m the whole height carries (1.0506 - 0.14) x 1.1 / 1.6 = 0.626 kN/m
    origin: calculated
    check: panel
    inputs: {length: 12 m, height: 1.1 m, thickness: 102.5 mm, top_edge: free, bottom_edge: fixed, left_edge: free, right_edge: free,
      flexural_strength_parallel: 0.3 N/mm2, flexural_strength_perpendicular: 0.9 N/mm2, gamma_m_flex: 3, W_d: 0.14 kN/m2,
      pier_width: 440 mm, pier_thickness: 890 mm, spans_between_piers: true}
    grid:
      inputs: [pier_spacing, line_load, line_load_height]
      expect: [b_rail, rail_needs_piers]
      rows:
        - [1 m, 2.05 kN/m, 1.1 m, 816.5 mm, false]
        - [1 m, 2.1 kN/m, 1.1 m, 816.5 mm, true]
        - [1 m, 2.1 kN/m, 1 m, 916.5 mm, false]
        - [2 m, 0.62 kN/m, 1.1 m, 1100 mm, false]
        - [2 m, 0.63 kN/m, 1.1 m, 1100 mm, true]
  - source: >-
      By its weight of 0.9 x (20 + 4.5) = 22.05 kN/m the wall resists 11.025 x (150 - 22.05 x 3 / 9) = 1.573 kNm/m, and in flexure
      1.051. So 2 x 1.573 / 1.5^2
    origin: calculated
    check: panel
    inputs: *leaf
    grid:
      inputs: [height, top_edge, bottom_edge, left_edge, right_edge, dead_load, masonry_density, compressive_strength]
      expect: [M_vert, q_span_v]
      rows:
        - [1.5 m, free, fixed, free, free, 20 kN/m, 20 kN/m3, 9 N/mm2, 1.573 kNm/m, 1.398 kN/m2]
  - source: Steel raises the limit of 50 x 100 mm only if its two wires make 14 mm2
    origin: calculated
    check: panel
    inputs: {thickness: 100 mm}
    grid:
      inputs: [steel_area]
      expect: [L_max]
      rows:
        - [6.9 mm2, 5000 mm]
        - [7 mm2, 6000 mm]
  - source: >-
      Method 1 gives 8 x 2.25 / 9 = 2 kN/m2, and the unreinforced panel 2 / (0.071 x 9) = 3.130. Between the two it passes at 2.8 / 3.130,
      unless the method was chosen. Its beds then take 2.8 x 0.75 against 0.15 x 150 / 2.5. Beyond both it fails at 3.5 / 3.130
    origin: calculated
    check: panel
    inputs: &reinforced
      {thickness: 150 mm, flexural_strength_parallel: 0.4 N/mm2, flexural_strength_perpendicular: 1.6 N/mm2, material_factor: 3, mortar: iii,
      top_edge: simple, bottom_edge: simple, left_edge: simple, right_edge: simple, length: 3 m, height: 3 m, wind_pressure: 1 kN/m2,
      steel_area: 20 mm2, M_d: 2.25 kNm/m}
    grid:
      inputs: [wind_pressure, reinforcement_method]
      expect: [bending, unreinforced_bending, W_k_max, edge_shear_beds]
      rows:
        - [1 kN/m2, none, 0.700, skipped, 1.429 kN/m2, skipped]
        - [2 kN/m2, none, skipped, 0.8946, 2.236 kN/m2, 0.2333]
        - [2.5 kN/m2, none, skipped, 1.118, 2.236 kN/m2, 0.2917]
        - [2 kN/m2, horizontal-span, 1.400, skipped, 1.429 kN/m2, skipped]
  - source: >-
      With an opening, no more than by the method for the solid panel: 2 kN/m2 by method 1, 3.130 kN/m2 without
      steel, and 1.3 x 3.130 by method 2
    origin: calculated
    check: panel
    inputs: *reinforced
    grid:
      inputs: [openings, q_lines, wind_pressure, reinforcement_method]
      expect: [q_y, q_bending, M_y_h, ductile]
      rows:
        - [[{name: hole}], 9 kN/m2, 1 kN/m2, none, 2.000 kN/m2, 2.000 kN/m2, 2.250 kNm/m, false]
        - [[{name: hole}], 9 kN/m2, 2 kN/m2, none, 3.130 kN/m2, 3.130 kN/m2, 2.250 kNm/m, false]
        - [[{name: hole}], 9 kN/m2, 1 kN/m2, extra-load, 4.069 kN/m2, 4.069 kN/m2, 2.250 kNm/m, false]
  - source: >-
      Yield lines keep a reinforced horizontal span within the cap on its gain. Unreinforced, 1.5 kNm/m over 4 m resists
      8 x 1.5 / 16 = 0.75 kN/m2, with one side fixed or over a post. The steel adds 50 %, or 30 % by method 2
    origin: calculated
    check: panel
    inputs: {height: 2 m, thickness: 100 mm, top_edge: free, bottom_edge: free, right_edge: simple, L_bay: 4 m, q_lines: 1.6 kN/m2,
      steel_area: 20 mm2, M_d: 3 kNm/m, M_perp: 1.5 kNm/m}
    grid:
      inputs: [length, left_edge, wind_posts, analysis, reinforcement_method]
      expect: [q_lines_limited]
      rows:
        - [4 m, fixed, none, yield-line, none, 1.125 kN/m2]
        - [4 m, fixed, none, yield-line, extra-load, 0.975 kN/m2]
        - [8 m, simple, [{position: 4 m, fixity: 1}], automatic, none, 1.125 kN/m2]
  - source: Method 4 just past the end of the table takes the coefficient of the longer panel, 0.091 x (2 / 1.99)^2
    origin: calculated
    check: panel
    inputs: *reinforced
    grid:
      inputs: [length, height, reinforcement_method]
      expect: [plain_span, alpha_u]
      rows:
        - [1990 mm, 3.5 m, cracking-load, two-way, 0.09192]
        - [1 m, 3.5 m, cracking-load, horizontal, 0.1250]
  - source: Shear limits a short span, at 0.15 x 150 / 2.5 = 9 kN/m over 0.4 m and 1.4. In bending it resists 25 kN/m2
    origin: calculated
    check: panel
    inputs: *leaf
    grid:
      inputs: [length, top_edge, bottom_edge]
      expect: [W_k_max]
      rows:
        - [800 mm, free, free, 16.07 kN/m2]
  - source: >-
      At a slenderness of 6.67 the leaf resists 150 x 9 / 3 = 450 kN/m. Two windows at mid-height leave 2 m of 4 m to carry
      1.4 x 100 x 4
    origin: calculated
    check: panel
    inputs: {thickness: 150 mm, length: 4 m, height: 1 m, top_edge: simple, bottom_edge: simple, left_edge: simple, right_edge: simple,
      compressive_strength: 9 N/mm2, material_factor: 3, dead_load: 100 kN/m,
      openings: [{width: 1 m, sill: 0.3 m, height: 0.4 m}, {width: 1 m, sill: 0.3 m, height: 0.4 m}, {width: 1 m, sill: 0.8 m, height: 0.1 m}]}
    expect: {L_net: 2000 mm, load_beside_openings: 0.6222, leaf_weight_left_out: false}
  - source: Steel that resists 1 kNm/m leaves the unreinforced 2 / (0.071 x 9) of a square panel, and 8 x 2 / 9 of a horizontal span
    origin: calculated
    check: panel
    inputs: *reinforced
    grid:
      inputs: [M_d, reinforcement_method, span_direction]
      expect: [q_R]
      rows:
        - [1 kNm/m, two-way, none, 3.130 kN/m2]
        - [1 kNm/m, cracking-load, none, 3.130 kN/m2]
        - [1 kNm/m, cracking-load, horizontal, 1.778 kN/m2]
  - source: A loaded leaf of 75 mm, 1.9 m high, has a slenderness of 25.33 against 20
    origin: calculated
    check: panel
    inputs: *leaf
    grid:
      inputs: [thickness, height, dead_load, over_two_storeys]
      expect: [thin_leaf_slenderness]
      rows:
        - [75 mm, 1.9 m, 10 kN/m, none, 1.267]
        - [75 mm, 1.9 m, 10 kN/m, false, skipped]
        - [75 mm, 1.9 m, 0 kN/m, none, skipped]
        - [90 mm, 1.9 m, 10 kN/m, none, skipped]
  - source: A pier of 0.09 m2 takes 0.7 + 1.5 x 0.09 = 0.835, so 1.4 x 300 stands against 0.835 x 150 x 9 / 3
    origin: calculated
    check: panel
    inputs: *leaf
    grid:
      inputs: [length, height, dead_load, compressive_strength]
      expect: [axial_load]
      rows:
        - [600 mm, 1 m, 300 kN/m, 9 N/mm2, 1.118]
        - [1400 mm, 1 m, 300 kN/m, 9 N/mm2, 0.9333]
  - source: The edges give an effective height of h, or 2 h with a free top. A loaded wall holds something up
    origin: calculated
    check: panel
    inputs: *leaf
    grid:
      inputs: [dead_load, top_edge, effective_height, affects_stability]
      expect: [restraint_presumed, wind_factor_presumed]
      rows:
        - [10 kN/m, simple, 3.5 m, true, false, false]
        - [10 kN/m, simple, 3 m, false, true, true]
        - [10 kN/m, free, 5 m, true, true, false]
  - source: Case E gives 0.071 for a square panel. Case J gives 0.362 at the end of the table, far above the 1/8 of a vertical span
    origin: calculated
    check: panel
    inputs: *leaf
    grid:
      inputs: [length, right_edge, moment_coefficient]
      expect: [coefficient_presumed, coefficient_on_length]
      rows:
        - [3.5 m, simple, 0.071, false, false]
        - [3.5 m, simple, 0.06, true, false]
        - [1.5 m, free, 0.125, true, true]
  - source: A vertical span of 2 m resists 8 x 0.5 / 4 = 1 kN/m2, against 1.4 x 0.7 and 1.4 x 0.8
    origin: calculated
    check: panel
    inputs: *leaf
    grid:
      inputs: [length, height, q_y, wind_pressure]
      expect: [long_panel]
      rows:
        - [7 m, 2 m, 2 kN/m2, 0.7 kN/m2, false]
        - [7 m, 2 m, 2 kN/m2, 0.8 kN/m2, true]
  - source: A stronger tabulated panel bounds the yield lines where method 1 lacks a side, or the steel is a token
    origin: calculated
    check: panel
    inputs: {flexural_strength_parallel: 0.4 N/mm2, flexural_strength_perpendicular: 1.1 N/mm2, steel_area: 14.3 mm2, top_edge: fixed,
      bottom_edge: fixed, right_edge: fixed, steel_spacing: 450 mm, thickness: 102.5 mm}
    grid:
      inputs: [left_edge, steel_area]
      expect: [table_bounds_leaf]
      rows:
        - [free, 14.3 mm2, true]
        - [simple, 14.3 mm2, false]
        - [simple, 0.1 mm2, true]
  - source: Three windows overlap in level, above mid-height, and leave 4 - 3 x 1 = 1 m. Its 0.15 m2 takes 0.7 + 1.5 x 0.15
    origin: calculated
    check: panel
    inputs: {thickness: 150 mm, length: 4 m, height: 3 m,
      openings: [{width: 1 m, sill: 1.6 m, height: 0.6 m}, {width: 1 m, sill: 2 m, height: 0.6 m}, {width: 1 m, sill: 1.8 m, height: 0.6 m},
      {width: 2 m, sill: 0.3 m, height: 0.6 m}]}
    expect: {L_net: 1000 mm, k_A: 0.925}
  - source: Yield lines take the 2.25 kNm/m of the steel only if its two wires make 14 mm2
    origin: calculated
    check: panel
    inputs: *reinforced
    grid:
      inputs: [steel_area, reinforcement_method]
      expect: [M_y_h]
      rows:
        - [7 mm2, two-way, 2.250 kNm/m]
        - [6.9 mm2, two-way, 2.000 kNm/m]
        - [6.9 mm2, extra-load, 2.000 kNm/m]
  - source: Method 1 gives 2 kN/m2, against 1.4 x 1 and 1.4 x 2. With one flexural strength, no other method can be tried
    origin: calculated
    check: panel
    inputs: {thickness: 150 mm, flexural_strength_perpendicular: 1.6 N/mm2, material_factor: 3, top_edge: simple, bottom_edge: simple,
      left_edge: simple, right_edge: simple, length: 3 m, height: 3 m, steel_area: 20 mm2, M_d: 2.25 kNm/m}
    grid:
      inputs: [wind_pressure, flexural_strength_parallel]
      expect: [only_method_1_tried]
      rows:
        - [1 kN/m2, none, false]
        - [2 kN/m2, none, true]
        - [2 kN/m2, 0.4 N/mm2, skipped]
  - source: Cracking takes the greater of 1 kN/m2 and the design pressure over 1.4, against 6 / 1.5
    origin: calculated
    check: panel
    inputs: {<<: *reinforced, reinforcement_method: cracking-load, q_crack: 6 kN/m2}
    grid:
      inputs: [design_wind_pressure]
      expect: [cracking]
      rows:
        - [1.4 kN/m2, 0.250]
        - [2.8 kN/m2, 0.500]
  - source: The table and yield lines take the whole leaf, with 3750 mm3/mm
    origin: calculated
    check: panel
    inputs: *leaf
    grid:
      inputs: [length, section_modulus, span_direction, analysis]
      expect: [lesser_modulus_applies]
      rows:
        - [3 m, 3700000 mm3/m, none, none, skipped]
        - [3 m, 3000000 mm3/m, none, none, false]
        - [3 m, 3000000 mm3/m, none, yield-line, false]
        - [3 m, 3000000 mm3/m, vertical, none, true]
  - source: The table is read with the ratio of the two strengths
    origin: calculated
    check: panel
    inputs: {thickness: 150 mm, flexural_strength_perpendicular: 1.6 N/mm2, material_factor: 3, top_edge: simple, bottom_edge: simple,
      left_edge: simple, right_edge: simple, length: 3 m, height: 3 m, moment_coefficient: 0.01}
    grid:
      inputs: [flexural_strength_parallel]
      expect: [coefficient_not_compared]
      rows:
        - [none, true]
        - [0.4 N/mm2, skipped]
  - source: A wall that stands by its weight needs its piers above 12 x 150 mm
    origin: calculated
    check: panel
    inputs: {thickness: 150 mm, top_edge: free, bottom_edge: simple, left_edge: free, right_edge: free, length: 20 m, pier_width: 600 mm,
      pier_thickness: 600 mm, pier_spacing: 3 m, masonry_density: 20 kN/m3, compressive_strength: 9 N/mm2, piers_bend: false}
    grid:
      inputs: [height, flexural_strength_perpendicular]
      expect: [span_to_piers_unknown]
      rows:
        - [1.7 m, none, false]
        - [1.9 m, none, true]
        - [1.9 m, 1.6 N/mm2, false]
  - source: >-
      The table gives 3.130 kN/m2, and the piers 8 x 0.1333 x 40000 / 9 = 4.741. The beds resist 0.075 x 150 / 2.5 = 4.5 kN/m, which is
      6 kN/m2 with the sides and 3 without. With a strength of 0.15 N/mm2 they need no help
    origin: calculated
    check: panel
    inputs: {<<: *leaf, length: 3 m, height: 3 m, pier_width: 600 mm, pier_thickness: 600 mm, pier_spacing: 900 mm}
    grid:
      inputs: [wind_pressure, shear_strength]
      expect: [shear_needs_sides]
      rows:
        - [2.2 kN/m2, 0.075 N/mm2, false]
        - [3 kN/m2, 0.075 N/mm2, true]
        - [3 kN/m2, 0.15 N/mm2, false]
  - source: >-
      Of two leaves, one spans 0.444 kN/m2 vertically and the other, with piers, 8 x 0.1333 x 60000 / 9 = 7.111. Partial fixity
      leaves their sum, and does not add the piers to the first leaf's 3 kN/m2 by yield lines. With an opening each has half of the sum
      as its cap, so both keep their 3 kN/m2
    origin: calculated
    check: panel
    inputs: {<<: *leaf, length: 3 m, height: 3 m, q_lines: 3 kN/m2, q_lines_solid: 3 kN/m2,
      leaves: [{name: outer}, {name: inner, pier_width: 400 mm, pier_thickness: 900 mm, pier_spacing: 900 mm}]}
    grid:
      inputs: [right_edge, right_fixity, openings]
      expect: [q_bending]
      rows:
        - [partly-fixed, 0.5, none, 7.556 kN/m2]
        - [simple, none, [{name: hole}], 6.000 kN/m2]
  - source: >-
      Each side resists 0.05 / 2.5 x 102.5 = 2.05 kN/m, which is 2.90 kN/m2 on areas at 45 degrees. If the sides slide, they and a
      vertical span carry 2 x 2.05 / 2 + 8 x 0.2918 / 3.4^2 = 2.25 kN/m2
    origin: calculated
    check: panel
    inputs: {length: 2 m, height: 3.4 m, thickness: 102.5 mm, flexural_strength_parallel: 0.5 N/mm2, flexural_strength_perpendicular: 1.5 N/mm2,
      material_factor: 3, mortar: iii, shear_strength_vertical: 0.05 N/mm2, top_edge: simple, bottom_edge: simple, left_edge: fixed, right_edge: fixed}
    grid:
      inputs: [design_wind_pressure]
      expect: [q_shear, shear_by_statics, verdict]
      rows:
        - [2.2 kN/m2, 2.252 kN/m2, 0.977, pass]
        - [2.3 kN/m2, 2.252 kN/m2, 1.021, fail]
        - [2.85 kN/m2, 2.252 kN/m2, 1.266, fail]
  - source: With no strength for a vertical span, the sides take all the load, 2 x 2.05 / 2
    origin: calculated
    check: panel
    inputs: {length: 2 m, height: 3.4 m, thickness: 102.5 mm, flexural_strength_perpendicular: 1.5 N/mm2, moment_coefficient: 0.06,
      material_factor: 3, mortar: iii, shear_strength_vertical: 0.05 N/mm2, top_edge: simple, bottom_edge: simple, left_edge: fixed, right_edge: fixed,
      design_wind_pressure: 2.2 kN/m2}
    expect: {q_shear: 2.050 kN/m2, shear_by_statics: 1.073, vertical_span_unknown: true, verdict: fail}
  - source: >-
      One-way spans with 0.8755 kNm/m horizontally, or 3 kNm/m with steel. Between fixed sides 12 x 3 / 2^2, from one side
      2 x 0.8755 / 2^2, and beyond a post 2 x 0.8755 / 1^2
    origin: calculated
    check: panel
    inputs: {length: 2 m, thickness: 102.5 mm, flexural_strength_perpendicular: 1.5 N/mm2, material_factor: 3, left_edge: fixed, M_d: 3 kNm/m}
    grid:
      inputs: [right_edge, steel_area, wind_posts, L_bay]
      expect: [q_to_sides]
      rows:
        - [fixed, 20 mm2, none, 2 m, 9.000 kN/m2]
        - [free, none, none, 2 m, 0.438 kN/m2]
        - [free, none, [{position: 1 m, fixity: 1}], 1 m, 1.751 kN/m2]
  - source: A vertical span to a bond beam carries 8 x 0.2918 / 1.7^2
    origin: calculated
    check: panel
    inputs: {length: 2 m, height: 3.4 m, thickness: 102.5 mm, flexural_strength_parallel: 0.5 N/mm2, flexural_strength_perpendicular: 1.5 N/mm2,
      material_factor: 3, top_edge: simple, bottom_edge: simple, bond_beams: [{level: 1.7 m}], h_bay: 1.7 m}
    expect: {q_to_beds: 0.808 kN/m2}
  - source: A part beyond the last post or beam has one support, of 3 kN/m, and any other bay has two. A held top lets 8 x 0.5 / 1.2^2 span
    origin: calculated
    check: panel
    inputs: {length: 3 m, height: 2 m, thickness: 150 mm, flexural_strength_parallel: 0.4 N/mm2, flexural_strength_perpendicular: 1.2 N/mm2,
      material_factor: 3, initial_shear_strength: 0.05 N/mm2, wind_posts: [{position: 1.2 m}], bond_beams: [{level: 0.8 m}], L_bay: 1.8 m, h_bay: 1.2 m}
    grid:
      inputs: [left_edge, right_edge, bottom_edge, top_edge]
      expect: [q_on_sides, q_on_beds, q_to_beds]
      rows:
        - [simple, simple, simple, simple, 3.333 kN/m2, 5.000 kN/m2, 2.778 kN/m2]
        - [free, simple, free, simple, 2.500 kN/m2, 3.750 kN/m2, 0.000 kN/m2]
        - [simple, free, simple, free, 1.667 kN/m2, 2.500 kN/m2, 0.000 kN/m2]
        - [free, free, free, free, 1.667 kN/m2, 2.500 kN/m2, 0.000 kN/m2]
  - source: "A panel longer than the table's takes yield lines once method 1 fails, at 8 x 1.5 x 0.9643 / 4² / 1.4 = 0.517 kN/m²"
    origin: calculated
    check: panel
    inputs: {length: 4 m, height: 717 mm, thickness: 150 mm, top_edge: fixed, bottom_edge: fixed, left_edge: simple, right_edge: simple,
      unit_type: concrete-brick, unit_strength: 7 N/mm2, unit_height: 215 mm, mortar: ii, steel_area: 14 mm2, steel_spacing: 225 mm,
      effective_depth: 73 mm, steel_strength: 500 N/mm2, flexural_strength_parallel: 0.3 N/mm2, flexural_strength_perpendicular: 0.9 N/mm2,
      compressive_strength_parallel: 3.2 N/mm2}
    grid:
      inputs: [wind_pressure]
      expect: [by_yield_lines]
      rows:
        - [0.51 kN/m2, false]
        - [0.53 kN/m2, true]
  - source: >-
      A long panel is warned of unless its steel counts. A vertical span resists 8 x 0.3 x 7.704 / 3 / 2.6² = 0.912 kN/m², against
      1.4 x 0.8. The leaf resists 0.9 x 7.704 / 3 = 2.31 kNm/m, and steel of 14 mm² at 450 mm under 14 x 500 x 170 / 1.15 / 450 = 2.30
    origin: calculated
    check: panel
    inputs: {length: 10 m, height: 2.6 m, thickness: 215 mm, top_edge: simple, bottom_edge: simple, left_edge: simple, right_edge: simple,
      unit_type: concrete-brick, mortar: ii, steel_spacing: 450 mm, effective_depth: 170 mm, steel_strength: 500 N/mm2,
      flexural_strength_parallel: 0.3 N/mm2, flexural_strength_perpendicular: 0.9 N/mm2, material_factor_flexure: 3,
      compressive_strength_parallel: 3.2 N/mm2, wind_pressure: 0.8 kN/m2}
    grid:
      inputs: [steel_area]
      expect: [long_panel]
      rows:
        - [3 mm2, true]
        - [14 mm2, true]
        - [25 mm2, false]
  - source: "Unreinforced, 0.9 x 102.5² / 6 / 3.5 / (0.036 x 3²) / 1.4 = 0.99 kN/m², which is more than by method 1"
    origin: calculated
    check: panel
    inputs: {length: 3 m, height: 1.5 m, thickness: 102.5 mm, top_edge: fixed, bottom_edge: fixed, left_edge: simple, right_edge: simple,
      unit_type: calcium-silicate-brick, unit_strength: 7 N/mm2, mortar: ii, steel_area: 14 mm2, steel_spacing: 450 mm,
      effective_depth: 72 mm, steel_strength: 500 N/mm2}
    grid:
      inputs: [wind_pressure]
      expect: [other_methods_untried]
      rows:
        - [0.95 kN/m2, false]
        - [1.05 kN/m2, true]
