# Unless stated, the leaf is 150 mm thick, so Z = 3750 mm3/mm. It resists 0.5 kNm/m upwards and 2 kNm/m along, a ratio of 0.25.
format: 1
document: EN 1996-1-1:2005
version: 1.0.0
scope: panel
examples:
  - source: >-
      Just past the end of the table, a shorter wall resists what the table gives 2 m by 4 m, 2 / (alpha x 4), with alpha = 0.096 for case
      E and 0.428 for case J
    origin: calculated
    check: panel
    inputs: &leaf
      {thickness: 150 mm, flexural_strength_parallel: 0.4 N/mm2, flexural_strength_perpendicular: 1.6 N/mm2, material_factor: 3,
      top_edge: simple, bottom_edge: simple, left_edge: simple, right_edge: simple, length: 1990 mm, height: 4 m, wind_pressure: 1 kN/m2}
    grid:
      inputs: [right_edge]
      expect: [q_y]
      rows:
        - [simple, 5.208 kN/m2]
        - [free, 1.168 kN/m2]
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
      With the stress limited to 0.2 x 15 / 3, the leaf resists (0.1333 + 1) x 3750 = 4.25 kNm/m upwards, so 8 x 4.25 / 4 = 8.5 kN/m2. The
      table gives 2 / (0.008 x 6.6667^2) = 5.6. The slenderness is 13.33, so u = (13.33 / sqrt(1000) - 0.063) / 0.6715 = 0.5341 and
      Phi = 0.9 exp(-u^2 / 2) = 0.7804, against 1.35 x 200 / 750
    origin: calculated
    check: panel
    inputs: *leaf
    grid:
      inputs: [length, height, dead_load, compressive_strength]
      expect: [bending_perpendicular, loaded_slenderness, axial_load]
      rows:
        - [6666 mm, 2 m, 200 kN/m, 15 N/mm2, 0.1765, 0.4938, 0.4613]
  - source: A loaded wall of 4.2 m is too slender, at 28
    origin: calculated
    check: panel
    inputs: *leaf
    grid:
      inputs: [height, left_edge, right_edge, imposed_load]
      expect: [loaded_slenderness, axial_load]
      rows:
        - [4.2 m, free, free, 1 kN/m, 1.037, skipped]
        - [4.2 m, free, free, none, skipped, skipped]
  - source: With a free top, 2 x 4.6 m over 27 x 150 mm unless the sides are within 4.05 m, and 4.6 m over 30 x 150 mm with no sides
    origin: calculated
    check: panel
    inputs: {thickness: 150 mm, height: 4.6 m, top_edge: free, bottom_edge: fixed, imposed_load: 1 kN/m}
    grid:
      inputs: [length, left_edge, right_edge]
      expect: [loaded_slenderness, free_standing_height]
      rows:
        - [4 m, simple, simple, skipped, skipped]
        - [4.1 m, simple, simple, 2.272, skipped]
        - [4 m, free, free, 2.272, 1.022]
  - source: A supplied coefficient is no less than the elastic one, and needs its supports
    origin: calculated
    check: panel
    inputs: {moment_coefficient: 0.08, length: 4 m, height: 3 m, top_edge: free}
    grid:
      inputs: [bottom_edge, right_edge, left_edge]
      expect: [alpha_2]
      rows:
        - [free, simple, simple, 0.1250]
        - [simple, simple, simple, 0.0800]
        - [free, simple, free, outside-scope]
  - source: The pressure resisted is the least of 3.130 kN/m2 in bending, 1.5 / 0.75 in shear and 2 x 0.6 in the ties, over 1.5
    origin: calculated
    check: panel
    inputs: *leaf
    grid:
      inputs: [length, height, V_Rd_side, V_Rd_bed, ties_per_square_metre, F_d]
      expect: [W_k_max]
      rows:
        - [3 m, 3 m, 9 kN/m, 9 kN/m, none, none, 2.087 kN/m2]
        - [3 m, 3 m, 9 kN/m, 1.5 kN/m, none, none, 1.333 kN/m2]
        - [3 m, 3 m, 9 kN/m, 9 kN/m, 2, 0.6 kN, 0.8000 kN/m2]
  - source: A tall panel counts its weight of 20 x 4 / 1000 only where the limit on it can be found
    origin: calculated
    check: panel
    code: [ec6-2005, ec6-2012, ec6-uk-2013, ec6-nl-2018, ec6-de-2019, ec6-pl-2014]
    inputs: {length: 1.5 m, height: 4 m, thickness: 150 mm, top_edge: simple, bottom_edge: simple, left_edge: simple, right_edge: simple,
      masonry_density: 20 kN/m3, gamma_G_inf: 1, creep_coefficient: 1, creep_slenderness_limit: 15, modulus_ratio: 1000}
    grid:
      inputs: [compressive_strength]
      expect: [sigma_self]
      rows:
        - [5 N/mm2, 0.0800 N/mm2]
        - [none, 0.0000 N/mm2]
  - source: Table NA.6 gives both strengths once the units are described
    origin: calculated
    check: panel
    code: ec6-uk-2013
    inputs: {unit_type: clay-brick, unit_group: 1, mortar: M4, flexural_strength_parallel: 0.4 N/mm2}
    grid:
      inputs: [water_absorption]
      expect: [flexure_known]
      rows:
        - [9 %, true]
        - [none, false]
  - source: The Dutch least eccentricity, the greater of 10 mm and h / 300
    origin: calculated
    check: panel
    code: ec6-nl-2018
    inputs: {dead_load: 5 kN/m, length: 1 m, top_edge: simple, bottom_edge: simple, left_edge: free, right_edge: free}
    grid:
      inputs: [height]
      expect: [e_m, load_may_help]
      rows:
        - [2.6 m, 10.00 mm, true]
        - [3.6 m, 12.00 mm, true]
  - source: Steel lets a span hinge only if it is stronger than the uncracked leaf
    origin: calculated
    check: panel
    inputs: {steel_area: 20 mm2, f_xd2: 0.5 N/mm2}
    grid:
      inputs: [f_xd2_app]
      expect: [ductile]
      rows:
        - [0.5 N/mm2, true]
        - [0.49 N/mm2, false]
  - source: A design pressure may hold earth pressure
    origin: calculated
    check: panel
    inputs: {design_wind_pressure: 1 kN/m2}
    grid:
      inputs: [permanent_lateral_load]
      expect: [lateral_load_is_variable]
      rows:
        - [none, true]
        - [false, skipped]
  - source: A window leaves 1 m of 4 m to carry 1.35 x 50 x 4, against 0.8 x 150 x 3 x 1
    origin: calculated
    check: panel
    inputs: {thickness: 150 mm, length: 4 m, height: 2.5 m, top_edge: simple, bottom_edge: simple, Phi_m: 0.8, f_d: 3 N/mm2,
      dead_load: 50 kN/m, openings: [{width: 3 m, sill: 1.5 m, height: 0.6 m}]}
    expect: {load_beside_openings: 0.7500}
  - source: >-
      An opening of 3 m leaves 0.06 m2, which takes 0.7 + 3 x 0.06, so 1.35 x 30 x 3.4 stands against 0.8 x 150 x 0.88 x 3 x 0.4. Then
      it leaves 0.03 m2, and then a length of 140 mm
    origin: calculated
    check: panel
    inputs: {thickness: 150 mm, height: 2.5 m, top_edge: simple, bottom_edge: simple, left_edge: simple, right_edge: simple, Phi_m: 0.8,
      f_d: 3 N/mm2, dead_load: 30 kN/m, openings: [{width: 3 m, sill: 1 m, height: 1 m}]}
    grid:
      inputs: [length]
      expect: [load_beside_openings, loaded_plan_area, loaded_plan_shape]
      rows:
        - [3.4 m, 1.087, true, skipped]
        - [3.2 m, 2.278, false, skipped]
        - [3.14 m, 3.307, false, false]
  - source: >-
      Held all round, a leaf buckles over 3 / (1 + (3 / 4)²). With either end free it buckles over twice its height, and its sides
      brace it only up to a length of 27 x 150 mm
    origin: calculated
    check: panel
    inputs: {thickness: 150 mm, height: 3 m, left_edge: simple, right_edge: simple, dead_load: 50 kN/m}
    grid:
      inputs: [top_edge, bottom_edge, length]
      expect: [h_ef, loaded_slenderness, sides_stiffen]
      rows:
        - [simple, simple, 4 m, 1920 mm, pass, true]
        - [simple, simple, 4.5 m, 3000 mm, pass, skipped]
        - [simple, free, 4 m, 6000 mm, skipped, true]
        - [simple, free, 4.2 m, 6000 mm, fail, skipped]
        - [free, simple, 4.2 m, 6000 mm, fail, skipped]
  - source: The leaf resists 0.8 x 150 x 3 = 360 kN/m, or 266.7 before the factor of 1.35. It could weigh 24 x 0.15 x 2.5 = 9 kN/m
    origin: calculated
    check: panel
    inputs: {thickness: 150 mm, length: 4 m, height: 2.5 m, top_edge: simple, bottom_edge: simple, left_edge: free, right_edge: free,
      Phi_m: 0.8, f_d: 3 N/mm2}
    grid:
      inputs: [dead_load, masonry_density]
      expect: [own_weight_left_out]
      rows:
        - [257 kN/m, none, false]
        - [258 kN/m, none, true]
        - [258 kN/m, 0 kN/m3, true]
        - [258 kN/m, 20 kN/m3, skipped]
        - [267 kN/m, none, false]
  - source: Cover of 15 mm, mortar of M2, and a cantilever of 2 m against 18 x 100 mm
    origin: calculated
    check: panel
    inputs: {thickness: 100 mm, length: 2 m, height: 1 m, top_edge: free, bottom_edge: free, left_edge: fixed, right_edge: free,
      steel_area: 20 mm2}
    grid:
      inputs: [effective_depth, mortar]
      expect: [cover_to_steel, mortar_for_bed_joint_steel, span_to_thickness]
      rows:
        - [85 mm, M2, pass, true, 1.111]
        - [86 mm, M1, fail, false, 1.111]
  - source: A pier of 0.06 m2 takes 0.7 + 3 x 0.06 = 0.88, so 1.35 x 250 stands against 0.8 x 150 x 0.88 x 3. One of 0.03 m2 is too small
    origin: calculated
    check: panel
    inputs: {thickness: 150 mm, height: 2.5 m, top_edge: simple, bottom_edge: simple, left_edge: free, right_edge: free, Phi_m: 0.8,
      f_d: 3 N/mm2, dead_load: 250 kN/m}
    grid:
      inputs: [length]
      expect: [axial_load, loaded_plan_area]
      rows:
        - [400 mm, 1.065, true]
        - [200 mm, 1.187, false]
  - source: A pier 440 mm thick and 7 m high has a slenderness of 15.9 across it, but of 7000 / 215 = 32.6 along a length of 215 mm
    origin: calculated
    check: panel
    inputs: {thickness: 440 mm, height: 7 m, top_edge: simple, bottom_edge: simple, right_edge: free}
    grid:
      inputs: [length, left_edge, dead_load]
      expect: [loaded_plan_shape]
      rows:
        - [215 mm, free, 300 kN/m, false]
        - [215 mm, simple, 300 kN/m, false]
        - [440 mm, free, 300 kN/m, skipped]
        - [215 mm, free, none, skipped]
  - source: A single leaf held at its top and bottom has its own height and thickness as the effective ones
    origin: calculated
    check: panel
    inputs: {thickness: 150 mm, length: 4 m, height: 2.5 m, top_edge: simple, bottom_edge: simple, left_edge: free, right_edge: free}
    grid:
      inputs: [effective_height, effective_thickness]
      expect: [restraint_presumed, stiffness_presumed]
      rows:
        - [2.5 m, 150 mm, false, false]
        - [2 m, 200 mm, true, true]
  - source: Case E gives 0.071 for a square panel at a ratio of 0.25, and nothing at a ratio of 0.025
    origin: calculated
    check: panel
    inputs: &plain
      {thickness: 150 mm, length: 3 m, height: 3 m, top_edge: simple, bottom_edge: simple, left_edge: simple, right_edge: simple,
      f_xd1: 0.1 N/mm2, f_xd2: 0.4 N/mm2}
    grid:
      inputs: [moment_coefficient, f_xd1]
      expect: [coefficient_presumed]
      rows:
        - [0.071, 0.1 N/mm2, false]
        - [0.06, 0.1 N/mm2, true]
        - [0.06, 0.01 N/mm2, true]
  - source: Steel and a horizontal arch need filled perpends. Strips of mortar suit neither steel nor the tabulated strengths
    origin: calculated
    check: panel
    inputs: *plain
    grid:
      inputs: [steel_area, arch_direction, filled_perpends, shell_bedding_width, flexural_strength_parallel]
      expect: [joints_round_steel, arch_perpends, full_bed_presumed]
      rows:
        - [20 mm2, horizontal, none, none, none, true, true, skipped]
        - [20 mm2, horizontal, false, none, none, false, false, skipped]
        - [none, vertical, false, 60 mm, none, skipped, skipped, skipped]
        - [20 mm2, none, none, 60 mm, none, false, skipped, true]
        - [none, none, none, 60 mm, 0.2 N/mm2, skipped, skipped, false]
  - source: A vertical span of 2 m resists 8 x 0.375 / 4 = 0.75 kN/m2
    origin: calculated
    check: panel
    inputs: *plain
    grid:
      inputs: [length, height, analysis, q_y, design_wind_pressure]
      expect: [long_panel]
      rows:
        - [9 m, 2 m, yield-line, 1 kN/m2, 0.7 kN/m2, false]
        - [9 m, 2 m, yield-line, 1 kN/m2, 0.8 kN/m2, true]
  - source: Steel that is weaker than the uncracked leaf does not hold a long panel together
    origin: calculated
    check: panel
    inputs: {<<: *plain, length: 9 m, height: 2 m, analysis: yield-line, q_y: 1 kN/m2, design_wind_pressure: 0.8 kN/m2, steel_area: 11 mm2}
    grid:
      inputs: [f_xd2_app]
      expect: [long_panel]
      rows:
        - [0.39 N/mm2, true]
        - [0.4 N/mm2, false]
  - source: A solid panel on four edges takes the mean shear, as it does with the table
    origin: calculated
    check: panel
    inputs: *plain
    expect: {k_reaction: 1.000}
  - source: >-
      Each edge takes 0.06 x 150 / 3 = 3 kN/m. With a free top, moments about the base allow 2 x 3 / 4. Then 2 x 3 / 4 + 8 x 0.5 / 4;
      2 x 3 / 2 with no horizontal span; and 3 / 1 + 8 x 0.5 / 4 once the side is fixed
    origin: calculated
    check: panel
    inputs: &weak_in_shear {<<: *leaf, initial_shear_strength: 0.06 N/mm2, shear_strength_limit: 1 N/mm2, wind_pressure: 0.8 kN/m2}
    grid:
      inputs: [length, height, top_edge, left_edge, right_edge]
      expect: [shear_by_statics, W_k_max]
      rows:
        - [4 m, 1.5 m, free, fixed, fixed, 0.800, 1.000 kN/m2]
        - [4 m, 2 m, simple, simple, simple, 0.480, 1.667 kN/m2]
        - [1 m, 2 m, simple, simple, free, 0.400, 2.000 kN/m2]
        - [1 m, 2 m, simple, fixed, free, 0.300, 2.667 kN/m2]
  - source: >-
      Bays span 8 x 2 / 2^2 between a side and a post, and 8 x 0.5 / 1.6^2 between the base and a beam. The parts beyond them
      cantilever 2 x 2 / 1^2 and 2 x 0.5 / 0.4^2, times the fixity
    origin: calculated
    check: panel
    inputs: {<<: *weak_in_shear, length: 3 m, height: 2 m, top_edge: free, right_edge: free, L_bay: 2 m, h_bay: 1.6 m}
    grid:
      inputs: [wind_posts, bond_beams]
      expect: [q_to_sides, q_to_beds, q_slide]
      rows:
        - [[{position: 2 m, fixity: 1}], [{level: 1.6 m, fixity: 1}], 4.000 kN/m2, 1.5625 kN/m2, 4.5625 kN/m2]
        - [[{position: 2 m, fixity: 0.5}], [{level: 1.6 m, fixity: 0.1}], 2.000 kN/m2, 0.625 kN/m2, 3.625 kN/m2]
        - [[{position: 2 m}], [{level: 1.6 m}], 0.000 kN/m2, 0.000 kN/m2, 3.000 kN/m2]
  - source: A part beyond the last post or beam has one support, of 3 kN/m, and any other bay has two. A held top lets 8 x 0.5 / 1.2^2 span
    origin: calculated
    check: panel
    inputs: {<<: *weak_in_shear, length: 3 m, height: 2 m, wind_posts: [{position: 1.2 m}], bond_beams: [{level: 0.8 m}], L_bay: 1.8 m, h_bay: 1.2 m}
    grid:
      inputs: [left_edge, right_edge, bottom_edge, top_edge]
      expect: [q_on_sides, q_on_beds, q_to_beds]
      rows:
        - [simple, simple, simple, simple, 3.333 kN/m2, 5.000 kN/m2, 2.778 kN/m2]
        - [free, simple, free, simple, 2.500 kN/m2, 3.750 kN/m2, 0.000 kN/m2]
        - [simple, free, simple, free, 1.667 kN/m2, 2.500 kN/m2, 0.000 kN/m2]
        - [free, free, free, free, 1.667 kN/m2, 2.500 kN/m2, 0.000 kN/m2]
  - source: With a free top and open perpends, the sides would take 2 x 3.75 / 4 = 1.875 kN/m2
    origin: calculated
    check: panel
    inputs: {<<: *weak_in_shear, length: 4 m, height: 1.5 m, top_edge: free, left_edge: fixed, right_edge: fixed, initial_shear_strength: 0.15 N/mm2}
    grid:
      inputs: [wind_pressure]
      expect: [shear_by_statics, filled_perpends_presumed]
      rows:
        - [1.24 kN/m2, skipped, false]
        - [1.26 kN/m2, skipped, true]
