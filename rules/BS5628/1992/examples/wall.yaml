# Expected values are calculated independently of the engine, unless marked as printed.
format: 1
document: BS 5628-1:1992
version: 1.0.0
scope: wall
examples:
  - source: Course example on BS 5628-1:1992, an axially loaded brick wall (scribd.com/document/389830638)
    origin: printed
    inputs: {length: 4 m, height: 2.8 m, thickness: 102.5 mm, restraint: enhanced, unit_type: clay-brick,
      design_load: 140 kN/m, load_eccentricity: 0 mm, material_factor: 3.5}
    expect: {SR: 20.49, k_n: 1.15, beta: 0.68, f_k_req: 6.11 N/mm2}
    misprinted: {beta: 0.70, f_k_req: 5.94 N/mm2}
    note: The source reads Table 7 at a slenderness of 20. Interpolating at 20.49 gives 0.68, and so 6.11 N/mm².
  - source: Blockwork wall with an eccentric load
    origin: calculated
    check: wall
    code: [bs5628-1992, bs5628-2005]
    inputs: {length: 3.7 m, height: 2.65 m, thickness: 140 mm, compressive_strength: 5.7 N/mm2, material_factor: 3.1,
      masonry_density: 19 kN/m3, dead_load: 43 kN/m, imposed_load: 17 kN/m, load_eccentricity: 11 mm}
    expect: {SR: 18.929, n_w: 97.269 kN/m, beta: 0.70015, n_R: 180.23 kN/m, f_k_req: 3.0762 N/mm2, vertical_load: 0.53968,
      slenderness: 0.70106, verdict: pass, lateral_support: true, other_actions: true}
  - source: Table 7, interpolated both ways
    origin: calculated
    check: wall
    inputs: {length: 3.7 m, thickness: 100 mm, compressive_strength: 5.7 N/mm2, material_factor: 3.1,
      masonry_density: 19 kN/m3, dead_load: 43 kN/m, imposed_load: 17 kN/m}
    grid:
      inputs: [height, load_eccentricity]
      expect: [beta]
      rows:
        - [310 mm, 7 mm, 0.9520]
        - [310 mm, 23 mm, 0.5940]
        - [690 mm, 7 mm, 0.9520]
        - [690 mm, 23 mm, 0.5940]
        - [930 mm, 7 mm, 0.94030]
        - [930 mm, 23 mm, 0.5940]
        - [1130 mm, 7 mm, 0.91580]
        - [1130 mm, 23 mm, 0.5940]
        - [1490 mm, 7 mm, 0.8390]
        - [1490 mm, 23 mm, 0.58770]
        - [1870 mm, 7 mm, 0.71890]
        - [1870 mm, 23 mm, 0.50895]
        - [2130 mm, 7 mm, 0.6240]
        - [2130 mm, 23 mm, 0.41795]
        - [2470 mm, 7 mm, 0.47660]
        - [2400 mm, 20 mm, 0.340]
        - [2670 mm, 7 mm, 0.3870]
        - [2400 mm, 23 mm, outside-scope]
        - [1500 mm, 31 mm, outside-scope]
        - [1500 mm, 0 mm, 0.860]
  - source: The formulas behind Table 7
    origin: calculated
    check: wall
    inputs: {length: 3.7 m, thickness: 140 mm, compressive_strength: 5.7 N/mm2, material_factor: 3.1,
      masonry_density: 19 kN/m3, dead_load: 43 kN/m, imposed_load: 17 kN/m, reduction_method: formula}
    grid:
      inputs: [height, load_eccentricity]
      expect: [beta]
      rows:
        - [0.7 m, 0 mm, 0.990]
        - [2.65 m, 0 mm, 0.73857]
        - [2.65 m, 23 mm, 0.58771]
        - [1.3 m, 47 mm, 0.36143]
  - source: Effective height, columns and small areas
    origin: calculated
    check: wall
    inputs: {height: 2.65 m, thickness: 140 mm, compressive_strength: 5.7 N/mm2, material_factor: 3.1,
      masonry_density: 19 kN/m3, dead_load: 43 kN/m, imposed_load: 17 kN/m, load_eccentricity: 11 mm}
    grid:
      inputs: [restraint, length]
      expect: [h_ef, k_A, f_k_req, vertical_load]
      rows:
        - [enhanced, 3.7 m, 1987.5 mm, 1.000, 2.5344 N/mm2, 0.44464]
        - [enhanced, 565 mm, 1987.5 mm, 0.81865, 3.0959 N/mm2, 0.54313]
        - [enhanced, 560 mm, 2650.0 mm, 0.81760, 3.7625 N/mm2, 0.66008]
        - [simple, 1415 mm, 2650.0 mm, 0.99715, 3.0850 N/mm2, 0.54123]
        - [simple, 1440 mm, 2650.0 mm, 1.000, 3.0762 N/mm2, 0.53968]
  - source: Effective length
    origin: calculated
    check: wall
    inputs: {length: 3.7 m, height: 2.65 m, thickness: 140 mm, compressive_strength: 5.7 N/mm2, material_factor: 3.1,
      masonry_density: 19 kN/m3, dead_load: 43 kN/m, imposed_load: 17 kN/m, load_eccentricity: 11 mm}
    grid:
      inputs: [effective_length]
      expect: [SR]
      rows:
        - [2.1 m, 15.000]
        - [3.1 m, 18.929]
  - source: Limits on slenderness
    origin: calculated
    check: wall
    inputs: {length: 3.7 m, compressive_strength: 5.7 N/mm2, material_factor: 3.1, masonry_density: 19 kN/m3,
      dead_load: 43 kN/m, imposed_load: 17 kN/m, load_eccentricity: 0 mm}
    grid:
      inputs: [thickness, height, over_two_storeys]
      expect: [slenderness, vertical_load, f_k_req]
      rows:
        - [90 mm, 2430 mm, true, 1.000, 1.4083, 8.0271 N/mm2]
        - [90 mm, 2450 mm, true, 1.0082, skipped, skipped]
        - [89 mm, 1.9 m, true, 1.0674, skipped, skipped]
        - [89 mm, 1.9 m, false, 0.79068, 0.86921, 4.9545 N/mm2]
  - source: Narrow brick walls, with 5.7 N/mm2 from the table or from tests
    origin: calculated
    check: wall
    inputs: {length: 3.7 m, height: 2.1 m, unit_strength: 19.375 N/mm2, mortar: iii, material_factor: 3.1, masonry_density: 19 kN/m3,
      dead_load: 43 kN/m, imposed_load: 17 kN/m, load_eccentricity: 11 mm}
    grid:
      inputs: [unit_type, compressive_strength, thickness]
      expect: [k_n, vertical_load, f_k_req]
      rows:
        - [clay-brick, none, 99 mm, 1.000, 0.88467, 5.0426 N/mm2]
        - [clay-brick, none, 100 mm, 1.150, 0.74915, 4.2702 N/mm2]
        - [clay-brick, none, 105 mm, 1.150, 0.66277, 3.7778 N/mm2]
        - [clay-brick, none, 106 mm, 1.000, 0.74726, 4.2594 N/mm2]
        - [clay-brick, 5.7 N/mm2, 100 mm, 1.000, 0.86152, 4.9107 N/mm2]
        - [concrete-block, 5.7 N/mm2, 100 mm, 1.000, 0.86152, 4.9107 N/mm2]
  - source: Cavity wall with only the inner leaf loaded
    origin: calculated
    check: wall
    inputs: {length: 3.7 m, height: 2.65 m, thickness: 102.5 mm, unit_strength: 19.375 N/mm2, mortar: iii, material_factor: 3.1,
      masonry_density: 19 kN/m3, unit_type: clay-brick, leaves: [{name: outer, dead_load: 0 kN/m, imposed_load: 0 kN/m},
      {name: inner, dead_load: 23 kN/m, imposed_load: 7 kN/m, floor_dead_load: 9 kN/m, floor_imposed_load: 6 kN/m,
      floor_bearing: 90 mm}]}
    expect: {"k_n[outer]": 1.000, "k_n[inner]": 1.150, "e_x[outer]": 0.000 mm, "e_x[inner]": 7.1913 mm,
      "vertical_load[outer]": 0.053146, "vertical_load[inner]": 0.48282}
  - source: Cavity wall with both leaves loaded
    origin: calculated
    check: wall
    inputs: {length: 3.7 m, height: 2.65 m, thickness: 102.5 mm, unit_strength: 19.375 N/mm2, mortar: iii, material_factor: 3.1,
      masonry_density: 19 kN/m3, unit_type: clay-brick, leaves: [{name: outer, dead_load: 0.3 kN/m, imposed_load: 0 kN/m,
      load_eccentricity: 0 mm}, {name: inner, dead_load: 23 kN/m, imposed_load: 7 kN/m, floor_dead_load: 9 kN/m,
      floor_imposed_load: 6 kN/m, floor_bearing: 90 mm}]}
    expect: {"k_n[outer]": 1.000, "k_n[inner]": 1.000, "e_x[outer]": 0.000 mm, "e_x[inner]": 7.1913 mm,
      "vertical_load[outer]": 0.056236, "vertical_load[inner]": 0.55525}
  - source: A design load, with and without self-weight
    origin: calculated
    check: wall
    inputs: {length: 3.7 m, height: 2.65 m, thickness: 140 mm, compressive_strength: 5.7 N/mm2, material_factor: 3.1,
      load_eccentricity: 11 mm, design_load: 93 kN/m}
    grid:
      inputs: [masonry_density]
      expect: [n_w]
      rows:
        - [19 kN/m3, 102.87 kN/m]
        - [none, 93.000 kN/m]
  - source: Characteristic loads need the weight of the wall, and an eccentricity
    origin: calculated
    check: wall
    inputs: {length: 3.7 m, height: 2.65 m, thickness: 140 mm, compressive_strength: 5.7 N/mm2, material_factor: 3.1,
      dead_load: 43 kN/m, imposed_load: 17 kN/m}
    expect: {n_w: missing, e_x: missing}
  - source: Loads are given once
    origin: calculated
    check: wall
    grid:
      inputs: [design_load, dead_load, imposed_load]
      expect: [one_kind_of_load]
      rows:
        - [9 kN/m, none, none, true]
        - [9 kN/m, 1 kN/m, none, false]
        - [9 kN/m, none, 1 kN/m, false]
        - [none, 1 kN/m, 1 kN/m, skipped]
  - source: A floor is described whole and bears within the leaf
    origin: calculated
    check: wall
    inputs: {thickness: 100 mm}
    grid:
      inputs: [floor_dead_load, floor_imposed_load, floor_bearing]
      expect: [floor_fits]
      rows:
        - [none, none, 100 mm, true]
        - [none, none, 101 mm, false]
        - [1 kN/m, none, none, missing]
        - [none, 1 kN/m, none, missing]
        - [none, none, none, skipped]
  - source: The thickness is the lesser dimension
    origin: calculated
    check: wall
    inputs: {thickness: 215 mm}
    grid:
      inputs: [length]
      expect: [plan_shape]
      rows:
        - [215 mm, true]
        - [213 mm, false]
  - source: A floor on a short bearing, with the least load from above
    origin: calculated
    check: wall
    inputs: {unit_type: clay-brick, unit_strength: 10.3125 N/mm2, mortar: i, material_factor: 3.5, masonry_density: 20 kN/m3,
      imposed_load: 30 kN/m, floor_dead_load: 20 kN/m, floor_imposed_load: 20 kN/m}
    grid:
      inputs: [dead_load, floor_bearing, height, thickness, length]
      expect: [least_load_above]
      rows:
        - [2 kN/m, 60 mm, 2600 mm, 215 mm, 4000 mm, 1.1267]
        - [11 kN/m, 60 mm, 4700 mm, 215 mm, 800 mm, 1.4226]
        - [3 kN/m, 50 mm, 2300 mm, 102.5 mm, 4000 mm, 1.8010]
        - [70 kN/m, 60 mm, 2600 mm, 215 mm, 4000 mm, 0.7258]
        - [92 kN/m, 60 mm, 2600 mm, 215 mm, 4000 mm, 0.7640]
        - [2 kN/m, 215 mm, 2600 mm, 215 mm, 4000 mm, skipped]
        - [100 kN/m, 60 mm, 2600 mm, 215 mm, 4000 mm, skipped]
  - source: >-
      A floor of 1.4 x 10 + 1.6 x 5 = 22 kN/m at 50 - 30 = 20 mm, under 14 kN/m, gives 22 x 20 / 36 = 12.222 mm.
      A smaller eccentricity that is supplied does not cancel it
    origin: calculated
    check: wall
    from_starter: true
    inputs: {thickness: 100 mm, dead_load: 10 kN/m, imposed_load: 0 kN/m, floor_dead_load: 10 kN/m, floor_imposed_load: 5 kN/m, floor_bearing: 90 mm}
    grid:
      inputs: [load_eccentricity]
      expect: [e_x]
      rows:
        - [none, 12.222 mm]
        - [0 mm, 12.222 mm]
        - [15 mm, 15.000 mm]
  - source: >-
      A floor of 60 kN/m at 87.5 mm, with t fk / gamma_m = 276.43 kN/m. Alone, beta = 1.1 (1 - 175 / 215) = 0.20465, so
      60 / 56.571 = 1.0606 and 4.773 N/mm2 is needed. With 0.9 of the leaf, 10.062 kN/m, it is 1.2385.
      With 0.9 x 70 from above, beta = 0.66324 and 133.06 / 183.34 = 0.7258
    origin: calculated
    check: wall
    inputs: {length: 4 m, height: 2.6 m, thickness: 215 mm, compressive_strength: 4.5 N/mm2, floor_dead_load: 20 kN/m,
      floor_imposed_load: 20 kN/m, floor_bearing: 60 mm}
    grid:
      inputs: [design_load, dead_load, imposed_load, masonry_density, load_eccentricity]
      expect: [least_load_above, verdict]
      rows:
        - [100 kN/m, none, none, none, none, 1.0606, fail]
        - [100 kN/m, none, none, 20 kN/m3, none, 1.2385, fail]
        - [none, 70 kN/m, 0 kN/m, 20 kN/m3, 0 mm, 0.7258, pass]
  - source: The strength needed counts the least load from above. 60 x 3.5 / (0.20465 x 215) = 4.773
    origin: calculated
    check: wall
    inputs: {length: 4 m, height: 2.6 m, thickness: 215 mm, compressive_strength: 4.5 N/mm2, floor_dead_load: 20 kN/m,
      floor_imposed_load: 20 kN/m, floor_bearing: 60 mm, design_load: 100 kN/m}
    expect: {f_k_req: 4.773 N/mm2}
  - source: Enhanced restraint needs 90 mm of bearing, and no restraint gives less than 0.75 x 2800 = 2100 mm
    origin: calculated
    check: wall
    from_starter: true
    grid:
      inputs: [restraint, floor_bearing, effective_height, effective_length]
      expect: [floor_restrains, least_effective_height, held_by_returns]
      rows:
        - [enhanced, 90 mm, 2100 mm, 2100 mm, true, true, false]
        - [enhanced, 89 mm, 2090 mm, 2000 mm, false, false, true]
        - [simple, 89 mm, none, none, skipped, skipped, skipped]
  - source: Each leaf of a cavity wall is 75 mm thick or more. 75 / 74 = 1.0135
    origin: calculated
    check: wall
    code: [bs5628-1992, bs5628-2005]
    from_starter: true
    inputs: {thickness: none, leaves: [{name: outer, thickness: 74 mm}, {name: inner, thickness: 75 mm}]}
    expect: {"cavity_leaf_thickness[outer]": 1.0135, "cavity_leaf_thickness[inner]": pass, leaves_tied: true, verdict: fail}
  - source: Piers beyond the ends of a wall of 4 m
    origin: calculated
    check: wall
    from_starter: true
    inputs: {pier_width: 440 mm, pier_thickness: 327.5 mm}
    grid:
      inputs: [pier_spacing]
      expect: [piers_beyond_wall]
      rows:
        - [4 m, false]
        - [4.1 m, true]
        - [9 m, false]
  - source: >-
      Solid blocks resist 0.70 x 100 x 8.2 / 3.5 = 164 kN/m, and cellular ones 0.70 x 100 x 5.5 / 3.5 = 110 kN/m.
      A leaf of dense masonry adds 1.4 x 22 x 0.1 x 2 = 6.16 kN/m
    origin: calculated
    check: wall
    inputs: {length: 4 m, height: 2 m, thickness: 100 mm, unit_type: concrete-block, unit_strength: 10 N/mm2, unit_height: 215 mm,
      mortar: iii, load_eccentricity: 0 mm}
    grid:
      inputs: [design_load, formed_voids]
      expect: [cellular_blocks, weight_left_out, verdict]
      rows:
        - [109 kN/m, none, false, false, pass]
        - [111 kN/m, none, true, false, pass]
        - [111 kN/m, 10 %, skipped, false, fail]
        - [157 kN/m, 0 %, skipped, false, pass]
        - [158 kN/m, 0 %, skipped, true, pass]
  - source: No load on top has no eccentricity
    origin: calculated
    check: wall
    inputs: {design_load: 0 kN/m}
    expect: {e_x: 0.0 mm}
  - source: Enhanced restraint needs 90 mm of bearing, however it is stated, and is doubted on under half of 215 mm
    origin: calculated
    check: wall
    from_starter: true
    inputs: {thickness: 215 mm, restraint: simple, load_eccentricity: none, floor_dead_load: 3 kN/m, floor_imposed_load: 3 kN/m}
    grid:
      inputs: [floor_bearing, effective_height]
      expect: [floor_restrains, floor_covers_half]
      rows:
        - [50 mm, 2.1 m, false, true]
        - [50 mm, 2.8 m, skipped, skipped]
        - [100 mm, 2.1 m, true, true]
        - [110 mm, 2.1 m, true, false]
  - source: A wall of up to 4 x 102.5 = 410 mm is a column
    origin: calculated
    check: wall
    from_starter: true
    grid:
      inputs: [length, effective_height]
      expect: [column_shortened]
      rows:
        - [410 mm, 2.1 m, true]
        - [410 mm, 2.8 m, false]
        - [420 mm, 2.1 m, false]
  - source: Blocks side by side need 90 mm each, and an eccentricity of at most 0.2 x 215 = 43 mm
    origin: calculated
    check: wall
    code: [bs5628-1992, bs5628-2005]
    from_starter: true
    inputs: {thickness: 215 mm, unit_type: concrete-block, compressive_strength: 5 N/mm2}
    grid:
      inputs: [unit_width, load_eccentricity]
      expect: [collar_jointed_limits]
      rows:
        - [100 mm, 42 mm, true]
        - [100 mm, 44 mm, false]
        - [75 mm, 0 mm, false]
        - [215 mm, 44 mm, true]
  - source: The 2005 table for hollow blocks ends at 60 % of voids
    origin: calculated
    check: wall
    code: bs5628-2005
    inputs: {thickness: 100 mm, unit_type: concrete-block, unit_strength: 7.3 N/mm2, unit_height: 215 mm, mortar: iii}
    grid:
      inputs: [formed_voids]
      expect: [f_k]
      rows:
        - [60 %, 5.4 N/mm2]
        - [61 %, outside-scope]
