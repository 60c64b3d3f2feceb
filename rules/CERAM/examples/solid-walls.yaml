# Expected values are calculated independently of the engine.
format: 1
document: Corbett and Edgell, bond beam paper
version: 1.0.0
scope: bond_beam_wall
examples:
  - source: The tested wall, with fixed sides
    origin: calculated
    inputs:
      length: 8100 mm
      height: 5100 mm
      top_edge: simple
      bottom_edge: simple
      left_edge: fixed
      right_edge: fixed
      thickness: 140 mm
      course_height: 225 mm
      wind_pressure: 0.6 kN/m2
      masonry_density: 14 kN/m3
      construction_control: special
      wind_load_factor: 1.2
      bond_beams: [{level: 1425 mm}, {level: 3225 mm}]
    expect:
      sub_panel_bending[1]: 0.2742
      sub_panel_height[1]: 0.2143
      sub_panel_bending[2]: 0.2869
      sub_panel_height[2]: 0.2009
      sub_panel_bending[3]: 0.5769
      sub_panel_height[3]: 0.2545
      W_k_sub: 1.040 kN/m2
      weakest: 3
      weakest_place: at the top
      q_crack: 1.002 kN/m2
      whole_wall: 0.7184
      W_k_max: 0.8352 kN/m2
  - source: Sub-panels that span both ways, with measured strengths
    origin: calculated
    inputs:
      length: 4000 mm
      height: 5000 mm
      top_edge: simple
      bottom_edge: simple
      left_edge: simple
      right_edge: simple
      thickness: 140 mm
      course_height: 225 mm
      wind_pressure: 0.6 kN/m2
      masonry_density: 14 kN/m3
      flexural_strength_parallel: 0.31 N/mm2
      flexural_strength_perpendicular: 0.83 N/mm2
      bond_beams: [{level: 2250 mm}]
    expect:
      sub_panel_bending[1]: 0.3976
      sub_panel_area[1]: 0.2041
      sub_panel_size[1]: 0.5714
      sub_panel_bending[2]: 0.5352
      sub_panel_area[2]: 0.2318
      sub_panel_size[2]: 0.5714
      W_k_sub: 1.121 kN/m2
      weakest: 2
      weakest_place: at the top
      q_crack: 2.413 kN/m2
      whole_wall: 0.3481
      W_k_max: 1.121 kN/m2
  - source: One side fixed, and self-weight ignored
    origin: calculated
    inputs:
      length: 4000 mm
      height: 5000 mm
      top_edge: simple
      bottom_edge: simple
      left_edge: fixed
      right_edge: simple
      thickness: 140 mm
      course_height: 225 mm
      wind_pressure: 0.6 kN/m2
      bond_beams: [{level: 2700 mm}]
    expect:
      sub_panel_bending[1]: 0.7597
      sub_panel_area[1]: 0.2494
      sub_panel_size[1]: 0.5714
      sub_panel_bending[2]: 0.5721
      sub_panel_area[2]: 0.1864
      sub_panel_size[2]: 0.5714
      W_k_sub: 0.7897 kN/m2
      weakest: 1
      weakest_place: at the bottom
      q_crack: 1.992 kN/m2
      whole_wall: 0.4218
      W_k_max: 0.7897 kN/m2
  - source: Sides and base fixed
    origin: calculated
    inputs:
      length: 4000 mm
      height: 5000 mm
      top_edge: simple
      bottom_edge: fixed
      left_edge: fixed
      right_edge: fixed
      thickness: 140 mm
      course_height: 225 mm
      wind_pressure: 0.6 kN/m2
      masonry_density: 14 kN/m3
      bond_beams: [{level: 2250 mm}]
    expect:
      sub_panel_bending[1]: 0.3339
      sub_panel_area[1]: 0.1837
      sub_panel_size[1]: 0.5714
      sub_panel_bending[2]: 0.5594
      sub_panel_area[2]: 0.2318
      sub_panel_size[2]: 0.5714
      W_k_sub: 1.073 kN/m2
      weakest: 2
      q_crack: 2.926 kN/m2
      whole_wall: 0.2871
      W_k_max: 1.073 kN/m2
  - source: Every edge fixed, and continuous bond beams
    origin: calculated
    inputs:
      length: 5000 mm
      height: 6000 mm
      top_edge: fixed
      bottom_edge: fixed
      left_edge: fixed
      right_edge: fixed
      bond_beam_support: fixed
      thickness: 140 mm
      course_height: 225 mm
      wind_pressure: 0.6 kN/m2
      masonry_density: 14 kN/m3
      bond_beams: [{level: 1350 mm}, {level: 4050 mm}]
    expect:
      sub_panel_bending[1]: 0.2013
      sub_panel_height[1]: 0.2009
      sub_panel_bending[2]: 0.3278
      sub_panel_area[2]: 0.2296
      sub_panel_size[2]: 0.7143
      sub_panel_bending[3]: 0.2679
      sub_panel_area[3]: 0.1701
      sub_panel_size[3]: 0.7143
      W_k_sub: 1.830 kN/m2
      weakest: 2
      weakest_place: between two bond beams
      q_crack: 2.128 kN/m2
      whole_wall: 0.3947
      W_k_max: 1.520 kN/m2
  - source: Continuous bond beams under a simple head
    origin: calculated
    inputs:
      length: 4000 mm
      height: 5000 mm
      top_edge: simple
      bottom_edge: simple
      left_edge: fixed
      right_edge: fixed
      bond_beam_support: fixed
      thickness: 140 mm
      course_height: 225 mm
      wind_pressure: 0.6 kN/m2
      masonry_density: 14 kN/m3
      bond_beams: [{level: 2250 mm}]
    expect:
      sub_panel_bending[1]: 0.4057
      sub_panel_area[1]: 0.1837
      sub_panel_size[1]: 0.5714
      sub_panel_bending[2]: 0.4578
      sub_panel_area[2]: 0.2086
      sub_panel_size[2]: 0.5714
      W_k_sub: 1.311 kN/m2
      weakest: 2
      q_crack: 2.641 kN/m2
      whole_wall: 0.3180
      W_k_max: 1.311 kN/m2
  - source: A narrow wall, either side of 1.75
    origin: calculated
    inputs:
      length: 1200 mm
      height: 4900 mm
      top_edge: simple
      bottom_edge: simple
      left_edge: simple
      right_edge: fixed
      thickness: 140 mm
      course_height: 225 mm
      wind_pressure: 0.6 kN/m2
      masonry_density: 14 kN/m3
      bond_beams: [{level: 2325 mm}]
    expect:
      sub_panel_bending[1]: 0.1174
      sub_panel_area[1]: 0.06349
      sub_panel_size[1]: 0.3000
      sub_panel_bending[2]: 0.2670
      sub_panel_area[2]: 0.06425
      sub_panel_size[2]: 0.3036
      W_k_sub: 2.247 kN/m2
      weakest: 2
      q_crack: 9.437 kN/m2
      whole_wall: 0.08901
      W_k_max: 2.247 kN/m2
  - source: A narrow wall with fixed sides
    origin: calculated
    inputs:
      length: 1200 mm
      height: 4900 mm
      top_edge: simple
      bottom_edge: simple
      left_edge: fixed
      right_edge: fixed
      thickness: 140 mm
      course_height: 225 mm
      wind_pressure: 0.6 kN/m2
      masonry_density: 14 kN/m3
      bond_beams: [{level: 2350 mm}]
    expect:
      sub_panel_bending[1]: 0.1780
      sub_panel_area[1]: 0.06425
      sub_panel_size[1]: 0.3036
      sub_panel_bending[2]: 0.09828
      sub_panel_area[2]: 0.06349
      sub_panel_size[2]: 0.3000
      W_k_sub: 3.370 kN/m2
      weakest: 1
      q_crack: 14.16 kN/m2
      whole_wall: 0.05934
      W_k_max: 3.370 kN/m2
  - source: A long wall, either side of 0.3
    origin: calculated
    inputs:
      length: 5000 mm
      height: 3650 mm
      top_edge: fixed
      bottom_edge: simple
      left_edge: simple
      right_edge: simple
      thickness: 140 mm
      course_height: 225 mm
      wind_pressure: 0.6 kN/m2
      masonry_density: 14 kN/m3
      bond_beams: [{level: 1725 mm}]
    expect:
      sub_panel_bending[1]: 0.4325
      sub_panel_area[1]: 0.1890
      sub_panel_size[1]: 0.7143
      sub_panel_bending[2]: 0.8464
      sub_panel_height[2]: 0.2634
      W_k_sub: 0.7089 kN/m2
      weakest: 2
      q_crack: 1.541 kN/m2
      whole_wall: 0.5450
      W_k_max: 0.7089 kN/m2
  - source: A long wall that spans vertically
    origin: calculated
    inputs:
      length: 12000 mm
      height: 3550 mm
      top_edge: simple
      bottom_edge: fixed
      left_edge: simple
      right_edge: simple
      thickness: 140 mm
      course_height: 225 mm
      wind_pressure: 0.6 kN/m2
      masonry_density: 14 kN/m3
      bond_beams: [{level: 1500 mm}]
    expect:
      sub_panel_bending[1]: 0.4749
      sub_panel_height[1]: 0.2277
      sub_panel_bending[2]: 0.9865
      sub_panel_height[2]: 0.2857
      W_k_sub: 0.6082 kN/m2
      weakest: 2
      q_crack: 0.5077 kN/m2
      whole_wall: 1.654
      W_k_max: 0.3627 kN/m2
  - source: A long wall fixed top and bottom, which cracks at its head at 0.22 x 3.267 x 12 / 3.55^2
    origin: calculated
    inputs:
      length: 12000 mm
      height: 3550 mm
      top_edge: fixed
      bottom_edge: fixed
      left_edge: simple
      right_edge: simple
      thickness: 140 mm
      course_height: 225 mm
      wind_pressure: 0.6 kN/m2
      masonry_density: 14 kN/m3
      bond_beams: [{level: 1500 mm}]
    expect:
      sub_panel_bending[1]: 0.4749
      sub_panel_height[1]: 0.2277
      sub_panel_bending[2]: 0.9865
      sub_panel_height[2]: 0.2857
      W_k_sub: 0.6082 kN/m2
      weakest: 2
      q_crack: 0.6843 kN/m2
      whole_wall: 1.228
      W_k_max: 0.4888 kN/m2
  - source: A whole wall just over 0.3
    origin: calculated
    inputs:
      length: 10000 mm
      height: 3050 mm
      top_edge: fixed
      bottom_edge: fixed
      left_edge: simple
      right_edge: simple
      thickness: 140 mm
      course_height: 225 mm
      wind_pressure: 0.6 kN/m2
      masonry_density: 14 kN/m3
      bond_beams: [{level: 1200 mm}]
    expect:
      sub_panel_bending[1]: 0.2893
      sub_panel_height[1]: 0.1741
      sub_panel_bending[2]: 0.7669
      sub_panel_height[2]: 0.2500
      W_k_sub: 0.7824 kN/m2
      weakest: 2
      q_crack: 1.101 kN/m2
      whole_wall: 0.7633
      W_k_max: 0.7824 kN/m2
  - source: A whole wall just under 1.75
    origin: calculated
    inputs:
      length: 2000 mm
      height: 3450 mm
      top_edge: simple
      bottom_edge: simple
      left_edge: fixed
      right_edge: fixed
      thickness: 140 mm
      course_height: 225 mm
      wind_pressure: 0.6 kN/m2
      masonry_density: 14 kN/m3
      bond_beams: [{level: 1200 mm}]
    expect:
      sub_panel_bending[1]: 0.1050
      sub_panel_area[1]: 0.04913
      sub_panel_size[1]: 0.2857
      sub_panel_bending[2]: 0.2007
      sub_panel_area[2]: 0.09070
      sub_panel_size[2]: 0.2857
      W_k_sub: 2.989 kN/m2
      weakest: 2
      q_crack: 9.225 kN/m2
      whole_wall: 0.09106
      W_k_max: 2.989 kN/m2
  - source: A whole wall just over 1.75
    origin: calculated
    inputs:
      length: 2000 mm
      height: 3550 mm
      top_edge: fixed
      bottom_edge: fixed
      left_edge: simple
      right_edge: simple
      thickness: 140 mm
      course_height: 225 mm
      wind_pressure: 0.6 kN/m2
      masonry_density: 14 kN/m3
      bond_beams: [{level: 1200 mm}]
    expect:
      sub_panel_bending[1]: 0.1383
      sub_panel_area[1]: 0.04913
      sub_panel_size[1]: 0.2857
      sub_panel_bending[2]: 0.3251
      sub_panel_area[2]: 0.09574
      sub_panel_size[2]: 0.2857
      W_k_sub: 1.845 kN/m2
      weakest: 2
      q_crack: 3.397 kN/m2
      whole_wall: 0.2473
      W_k_max: 1.845 kN/m2
  - source: Measured strengths that put the orthogonal ratio over 1
    origin: calculated
    inputs:
      length: 4000 mm
      height: 5000 mm
      top_edge: simple
      bottom_edge: simple
      left_edge: simple
      right_edge: simple
      thickness: 140 mm
      course_height: 225 mm
      wind_pressure: 0.6 kN/m2
      masonry_density: 14 kN/m3
      flexural_strength_parallel: 0.5 N/mm2
      flexural_strength_perpendicular: 0.5 N/mm2
      bond_beams: [{level: 2250 mm}]
    expect:
      sub_panel_bending[1]: 0.4517
      sub_panel_area[1]: 0.2041
      sub_panel_size[1]: 0.5714
      sub_panel_bending[2]: 0.5332
      sub_panel_area[2]: 0.2318
      sub_panel_size[2]: 0.5714
      W_k_sub: 1.125 kN/m2
      weakest: 2
      q_crack: 2.002 kN/m2
      whole_wall: 0.4197
      W_k_max: 1.125 kN/m2
  - source: >-
      Over 7 m long, the upper sub-panel spans its 2175 mm: 1.4 x 0.3e-3 x 2175² / 8 against
      (0.22 / 3 + 0.9 x 14e-6 x 1087.5) x 140² / 6
    origin: calculated
    inputs: {thickness: 140 mm, course_height: 225 mm, unit_type: concrete-block, unit_strength: 7.3 N/mm2, mortar: iii,
      masonry_density: 14 kN/m3, bar_count: 2, bar_diameter: 16 mm, infill_strength: 40 N/mm2, top_edge: simple,
      bottom_edge: simple, left_edge: simple, right_edge: simple,
      length: 7.2 m, height: 5.1 m, bond_beams: [{level: 2475 mm}], wind_pressure: 0.3 kN/m2}
    expect: {"spanning[2]": vertical, "sub_panel_size[2]": skipped, "sub_panel_bending[2]": 0.8735, verdict: pass}
  - source: >-
      Fixed at both ends, a span of 1500 mm is stronger than case E at h / L = 0.3: 1.4 x 0.6e-3 x 1500² / 12 against
      0.22 / 3 x 140² / 6
    origin: calculated
    from_starter: true
    inputs: {length: 5 m, masonry_density: none, bottom_edge: fixed, bond_beam_support: fixed, bond_beams: [{level: 1725 mm}],
      flexural_strength_perpendicular: 0.22 N/mm2}
    expect: {"spanning[1]": vertical, "sub_panel_bending[1]": 0.6575}
  - source: >-
      Under 10 kN/m the top sub-panel has 0.9 x (10 / 140 + 14e-6 x 450), and the wall 10 / 140 + 14e-6 x 1800. It carries
      1.4 x (10 + 7.056) + 1.6 x 5 kN/m against 0.4 x 140 x 5 / 3.5
    origin: calculated
    inputs: {thickness: 140 mm, course_height: 225 mm, unit_type: concrete-block, unit_strength: 7.3 N/mm2, mortar: iii,
      masonry_density: 14 kN/m3, bar_count: 2, bar_diameter: 16 mm, infill_strength: 40 N/mm2, top_edge: simple,
      bottom_edge: simple, left_edge: simple, right_edge: simple,
      length: 6 m, height: 3.6 m, bond_beams: [{level: 2250 mm}], wind_pressure: 0.6 kN/m2,
      dead_load: 10 kN/m, imposed_load: 5 kN/m, compressive_strength: 5 N/mm2, material_factor: 3.5}
    expect: {"g_d[2]": 0.069956 N/mm2, g_w: 0.096629 N/mm2, vertical_load: 0.39848, loaded_slenderness: 0.95238,
      loadbearing_wall: true, verdict: pass}
  - source: A load on a slenderness of 4500 / 140 against 27, and 1.4 x 10 kN/m without self-weight
    origin: calculated
    from_starter: true
    inputs: {dead_load: 10 kN/m, masonry_density: none, unit_height: 215 mm}
    expect: {loaded_slenderness: 1.1905, n_wall: 14.000 kN/m, verdict: fail}
  - source: >-
      A wall of 11 m by 3.2 m spans vertically, so no coefficient is under 1/12. It then cracks at
      (0.22 + 0.014 x 1.6) x 3.267 x 12 / 3.2^2
    origin: calculated
    check: bond-beam-wall
    from_starter: true
    inputs: {length: 11 m, height: 3.2 m, bond_beams: [{level: 1575 mm}]}
    grid:
      inputs: [moment_coefficient]
      expect: [q_crack, wall_coefficient_presumed]
      rows:
        - [0.02, 0.9279 kN/m2, true]
        - [0.125, 0.6186 kN/m2, false]
  - source: The same wall cracks at 0.619 kN/m2 by the guide, and holds something up if it is loaded
    origin: calculated
    check: bond-beam-wall
    from_starter: true
    inputs: {length: 11 m, height: 3.2 m, bond_beams: [{level: 1575 mm}]}
    grid:
      inputs: [cracking_pressure, imposed_load, affects_stability]
      expect: [cracking_presumed, wind_factor_presumed]
      rows:
        - [0.6 kN/m2, 5 kN/m, true, false, false]
        - [2 kN/m2, 5 kN/m, false, true, true]
  - source: A weight that no masonry has would add to the resistance
    origin: calculated
    check: bond-beam-wall
    from_starter: true
    inputs: {masonry_density: 90 kN/m3}
    expect: {greatest_weight: false, verdict: outside-scope}
  - source: >-
      Fixed at the head and the base, a wall of 11 m by 3.2 m cracks first at the head, which has no weight on it, at
      0.22 x 3.267 x 12 / 3.2^2. With a strength of 0.04 N/mm2 it does better as simply supported, at (0.04 + 0.0224) x 3.267 x 8 / 3.2^2
    origin: calculated
    check: bond-beam-wall
    from_starter: true
    inputs: {length: 11 m, height: 3.2 m, bond_beams: [{level: 1575 mm}], top_edge: fixed, bottom_edge: fixed}
    grid:
      inputs: [flexural_strength_parallel]
      expect: [q_crack]
      rows:
        - [0.22 N/mm2, 0.8422 kN/m2]
        - [0.04 N/mm2, 0.1593 kN/m2]
  - source: The wall carries 0.4 x 140 x 5 / 3.5 = 80 kN/m, and dense masonry would weigh 1.4 x 22 x 0.14 x 3.6 = 15.5 kN/m of that
    origin: calculated
    check: bond-beam-wall
    from_starter: true
    inputs: {height: 3.6 m, bond_beams: [{level: 1800 mm}], masonry_density: none, compressive_strength: 5 N/mm2}
    grid:
      inputs: [dead_load]
      expect: [vertical_load, weight_left_out]
      rows:
        - [46 kN/m, 0.805, false]
        - [47 kN/m, 0.8225, true]
        - [58 kN/m, 1.015, false]
