# Supplied values, helpful loads and presumptions in the wall check. Expected values are calculated independently of the engine.
format: 1
document: EN 1996-1-1:2005
version: 1.0.0
scope: wall
examples:
  - source: >-
      The floor gives 27 x (70 - 90 / 3) = 1.08 kNm/m, or 27 x 140 / 6 on a full bearing, against 54 kN/m times the eccentricity
      supplied
    origin: calculated
    check: wall
    inputs: {compressive_strength: 5.3 N/mm2, material_factor: 2.2, creep_coefficient: 1.3, length: 4 m, height: 2.9 m,
      thickness: 140 mm, dead_load: 20 kN/m, imposed_load: 0 kN/m, floor_dead_load: 20 kN/m, floor_imposed_load: 0 kN/m}
    grid:
      inputs: [load_eccentricity, floor_bearing]
      expect: ["M_top[6.10 without imposed]"]
      rows:
        - [0 mm, 90 mm, 1.080 kNm/m]
        - [25 mm, 90 mm, 1.350 kNm/m]
        - [0 mm, none, 0.630 kNm/m]
  - source: The worse of the moment supplied and 95 kN/m x 20 mm = 1.9 kNm/m
    origin: calculated
    check: wall
    inputs: {compressive_strength: 5.3 N/mm2, material_factor: 2.2, creep_coefficient: 1.3, length: 4 m, height: 2.9 m,
      thickness: 140 mm, design_load: 95 kN/m, load_eccentricity: 20 mm}
    grid:
      inputs: [design_moment_top, design_moment_bottom]
      expect: ["M_id[top]", M_md]
      rows:
        - [0 kNm/m, none, 1.900 kNm/m, 0.950 kNm/m]
        - [-1.8 kNm/m, -0.5 kNm/m, 1.900 kNm/m, 1.200 kNm/m]
        - [-2 kNm/m, 0.5 kNm/m, 2.000 kNm/m, -0.750 kNm/m]
  - source: The load does not fall down the wall
    origin: calculated
    check: wall
    inputs: {compressive_strength: 5.3 N/mm2, material_factor: 2.2, creep_coefficient: 1.3, length: 4 m, height: 2.9 m,
      thickness: 140 mm, design_load: 95 kN/m}
    grid:
      inputs: [design_load_middle, design_load_bottom]
      expect: [N_md, N_bottom]
      rows:
        - [50 kN/m, 40 kN/m, 95.0 kN/m, 95.0 kN/m]
        - [99 kN/m, 97 kN/m, 99.0 kN/m, 99.0 kN/m]
  - source: With design loads the weight of the leaf, 18 x 0.14 x 2.9 = 7.308 kN/m, is taken at 1.35 and at 1.0
    origin: calculated
    check: wall
    inputs: {compressive_strength: 5.3 N/mm2, material_factor: 2.2, creep_coefficient: 1.3, length: 4 m, height: 2.9 m,
      thickness: 140 mm, design_load: 10 kN/m, masonry_density: 18 kN/m3}
    grid:
      inputs: [design_wind_pressure]
      expect: ["N_md[design loads]", "N_md[design loads with favourable weight]"]
      rows:
        - [0.5 kN/m2, 14.933 kN/m, 13.654 kN/m]
  - source: >-
      Imposed load on the floor alone. N = 2 + 1.35 x 20 + 1.5 x 20 = 59 kN/m, or 54.95 kN/m with 0.85 x 1.35. At 59 kN/m the
      eccentricity is 35.4 mm, over a quarter of the thickness, so the effective height is the full 2.9 m, and Annex G gives the
      utilisation
    origin: calculated
    check: wall
    inputs: {compressive_strength: 5.3 N/mm2, material_factor: 2.2, creep_coefficient: 1.3, length: 4 m, height: 2.9 m,
      thickness: 140 mm, masonry_density: 18 kN/m3, restraint: enhanced, dead_load: 2 kN/m, imposed_load: 30 kN/m,
      floor_dead_load: 20 kN/m, floor_imposed_load: 20 kN/m, floor_bearing: 100 mm, imposed_combination_factor: 0.7}
    grid:
      inputs: [load_combination]
      expect: ["N_top[favourable permanent and imposed leading]", "vertical_middle[favourable permanent and imposed leading]"]
      rows:
        - ["6.10", 59.00 kN/m, 0.58048]
        - [6.10ab, 54.95 kN/m, pass]
  - source: Restraint and stiffness that are supplied, against 2.9 m and 140 mm
    origin: calculated
    check: wall
    inputs: {compressive_strength: 5.3 N/mm2, material_factor: 2.2, creep_coefficient: 1.3, length: 4 m, height: 2.9 m,
      thickness: 140 mm, design_load: 50 kN/m, load_eccentricity: 0 mm}
    grid:
      inputs: [effective_height, effective_thickness]
      expect: [effective_height_presumed, effective_thickness_presumed]
      rows:
        - [2.89 m, 141 mm, true, true]
        - [2.9 m, 140 mm, false, false]
  - source: Two leaves of 100 mm give 100 x 2^(1/3) = 126 mm
    origin: calculated
    check: wall
    inputs: {thickness: 100 mm, leaves: [{name: outer}, {name: inner}]}
    grid:
      inputs: [effective_thickness]
      expect: ["effective_thickness_presumed[inner]"]
      rows:
        - [125 mm, false]
        - [127 mm, true]
  - source: A timber floor on two thirds of the thickness and 85 mm
    origin: calculated
    check: wall
    grid:
      inputs: [thickness, floor_bearing, restraint]
      expect: [floor_holds_the_top]
      rows:
        - [140 mm, 93 mm, simple, true]
        - [140 mm, 94 mm, simple, false]
        - [100 mm, 84 mm, simple, true]
        - [100 mm, 85 mm, simple, false]
        - [140 mm, 60 mm, enhanced, false]
  - source: Fixity against wind, up to 1/12
    origin: calculated
    check: wall
    inputs: {compressive_strength: 5.3 N/mm2, material_factor: 2.2, creep_coefficient: 1.3, length: 4 m, height: 2.9 m,
      thickness: 140 mm, design_load: 50 kN/m, design_wind_pressure: 0.5 kN/m2}
    grid:
      inputs: [wind_end_coefficient, restraint]
      expect: [end_fixity_presumed]
      rows:
        - [0.083, enhanced, false]
        - [0.084, enhanced, true]
        - [0.05, simple, true]
        - [0, simple, false]
  - source: The wind moment against 50 kN/m x 140 mm / 12 = 0.583 kNm/m, which 0.555 kN/m2 gives
    origin: calculated
    check: wall
    inputs: {compressive_strength: 5.3 N/mm2, material_factor: 2.2, creep_coefficient: 1.3, length: 4 m, height: 2.9 m,
      thickness: 140 mm, design_load: 50 kN/m}
    grid:
      inputs: [design_wind_pressure]
      expect: [least_design_load_presumed]
      rows:
        - [0.55 kN/m2, false]
        - [0.56 kN/m2, true]
  - source: The moment at mid-height against the mean of 2 and 0 kNm/m
    origin: calculated
    check: wall
    inputs: {compressive_strength: 5.3 N/mm2, material_factor: 2.2, creep_coefficient: 1.3, length: 4 m, height: 2.9 m,
      thickness: 140 mm, design_load: 50 kN/m, design_moment_top: 2 kNm/m}
    grid:
      inputs: [design_moment_middle]
      expect: [middle_moment_presumed]
      rows:
        - [0.9 kNm/m, true]
        - [1 kNm/m, false]
  - source: The resistance at mid-height is 200.2 kN/m, and half a heavy leaf weighs 32 x 0.14 x 2.9 / 2 = 6.5 kN/m
    origin: calculated
    check: wall
    inputs: {compressive_strength: 5.3 N/mm2, material_factor: 2.2, creep_coefficient: 1.3, length: 4 m, height: 2.9 m,
      thickness: 140 mm, load_eccentricity: 0 mm}
    grid:
      inputs: [design_load]
      expect: [leaf_weight_left_out]
      rows:
        - [193 kN/m, false]
        - [194 kN/m, true]
        - [201 kN/m, false]
  - source: A pier under 0.04 m2
    origin: calculated
    check: wall
    from_starter: true
    grid:
      inputs: [length]
      expect: [verdict]
      rows:
        - [285 mm, outside-scope]
  - source: A factor supplied without its class, as 1.35 x 1.1
    origin: calculated
    check: wall
    grid:
      inputs: [consequence_class, consequence_factor]
      expect: [gamma_G]
      rows:
        - [none, 1.1, 1.485]
        - [CC2, 1.1, 1.485]
        - [none, 0.9, 1.350]
  - source: A strength of mortar against the class named
    origin: calculated
    check: wall
    inputs: {mortar: M4}
    grid:
      inputs: [mortar_strength]
      expect: [mortar_as_named]
      rows:
        - [4 N/mm2, true]
        - [4.1 N/mm2, false]
  - source: Two bricks across the leaf have a joint between them, so 0.8 x 0.55
    origin: calculated
    check: wall
    inputs: {unit_type: clay-brick, unit_group: 1, thickness: 215 mm, longitudinal_joint: false}
    grid:
      inputs: [unit_width]
      expect: [K_w]
      rows:
        - [102.5 mm, 0.440]
        - [215 mm, 0.550]
  - source: Slips of the unit
    origin: calculated
    check: wall
    from_starter: true
    grid:
      inputs: [effective_height, elastic_modulus, load_eccentricity]
      expect: [verdict]
      rows:
        - [2700 m, none, 10 mm, outside-scope]
        - [none, 7000000 N/mm2, 10 mm, outside-scope]
        - [none, none, 0.01 mm, outside-scope]
  - source: The lighter expressions, where they are supplied
    origin: calculated
    check: wall
    grid:
      inputs: [use_two_expressions]
      expect: [two_expressions_supplied]
      rows:
        - [true, true]
        - [false, false]
  - source: The least load with wind. N = 20 + 3.654 kN/m and M = 1.5 x 0.9 x 2.9^2 / 8 = 1.419 kNm/m put the load 60 mm off centre
    origin: calculated
    check: wall
    inputs: {compressive_strength: 5.3 N/mm2, material_factor: 2.2, creep_coefficient: 1.3, length: 4 m, height: 2.9 m,
      thickness: 140 mm, masonry_density: 18 kN/m3, dead_load: 20 kN/m, imposed_load: 0 kN/m, load_eccentricity: 0 mm,
      wind_pressure: 0.9 kN/m2}
    expect: {"e_m[favourable permanent without imposed]": 66.44 mm, verdict: fail}
  - source: The leaf weighs 20 x 0.2 x 2.5 = 10 kN/m, of which the loads must show 0.9
    origin: calculated
    check: wall
    inputs: {height: 2.5 m, thickness: 200 mm, masonry_density: 20 kN/m3, design_load: 100 kN/m}
    grid:
      inputs: [design_load_middle, design_load_bottom]
      expect: [leaf_weight_understated]
      rows:
        - [104 kN/m, none, true]
        - [105 kN/m, none, false]
        - [105 kN/m, 108 kN/m, true]
        - [none, none, skipped]
  - source: Below a free top the whole of 100 kN/m x 40 mm reaches mid-height, and wind bends a cantilever
    origin: calculated
    check: wall
    inputs: {length: 4 m, height: 2 m, thickness: 215 mm, design_load: 100 kN/m, load_eccentricity: 40 mm}
    grid:
      inputs: [effective_height, design_wind_pressure]
      expect: [M_md, top_held_against_wind]
      rows:
        - [4 m, none, 4.000 kNm/m, skipped]
        - [3 m, 1 kN/m2, 4.000 kNm/m, false]
        - [2.9 m, 1 kN/m2, 2.000 kNm/m, true]
  - source: >-
      With no imposed load from above, the floor is still tried at its heaviest under the lightest wall. N = 4 + 1.35 x 7 + 1.5 x 4 =
      19.45 kN/m, and M = 15.45 x (70 - 60 / 3)
    origin: calculated
    check: wall
    inputs: {length: 4 m, height: 2.8 m, thickness: 140 mm, dead_load: 4 kN/m, imposed_load: 0 kN/m, floor_dead_load: 7 kN/m,
      floor_imposed_load: 4 kN/m, floor_bearing: 60 mm}
    expect: {"N_top[favourable permanent and imposed leading]": 19.450 kN/m, "M_top[favourable permanent and imposed leading]": 0.7725 kNm/m}
  - source: >-
      The floor takes the worse of 6.10a and 6.10b while the wall above is at its lightest. 1.35 x 40 + 0.7 x 1.5 x 2 = 56.1 against
      0.85 x 1.35 x 40 + 1.5 x 2 = 48.9; and 1.35 x 10 + 0.7 x 1.5 x 8 = 21.9 against 0.85 x 1.35 x 10 + 1.5 x 8 = 23.475
    origin: calculated
    check: wall
    from_starter: true
    inputs: {load_combination: 6.10ab, imposed_combination_factor: 0.7, load_eccentricity: none, floor_bearing: 90 mm}
    grid:
      inputs: [floor_dead_load, floor_imposed_load]
      expect: ["N_floor[favourable permanent and imposed leading]"]
      rows:
        - [40 kN/m, 2 kN/m, 56.100 kN/m]
        - [10 kN/m, 8 kN/m, 23.475 kN/m]
  - source: A load that harms is never factored below one that helps, though 0.7 x 1.35 is 0.945
    origin: calculated
    check: wall
    inputs: {dead_load_reduction: 0.7}
    expect: {gamma_G_b: 1.000}
