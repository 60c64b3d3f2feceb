# Expected values are calculated independently of the engine, unless marked as printed.
format: 1
document: BS 5628-1:1992
version: 1.0.0
scope: bearing
examples:
  - source: A beam near the end of a wall
    origin: calculated
    check: bearing
    code: [bs5628-1992, bs5628-2005]
    inputs: {length: 3.7 m, height: 2.65 m, thickness: 190 mm, compressive_strength: 5.7 N/mm2, material_factor: 3.1,
      masonry_density: 19 kN/m3, bearing_type: type-1, bearing_length: 330 mm, bearing_width: 140 mm, end_distance: 430 mm,
      dead_point_load: 31 kN, imposed_point_load: 19 kN, dead_load: 13 kN/m, imposed_load: 7 kN/m}
    expect: {P: 73.800 kN, f_local: 1.7521 N/mm2, local_stress: 0.76233, l_s: 1820.0 mm, n_w: 75.307 kN/m, e_x: 28.019 mm,
      wall_below: 0.28747, verdict: pass, type_of_bearing: true, other_actions: true}
  - source: The spread stops at the ends of the wall
    origin: calculated
    check: bearing
    inputs: {height: 2.65 m, thickness: 190 mm, compressive_strength: 5.7 N/mm2, material_factor: 3.1,
      masonry_density: 19 kN/m3, bearing_type: type-2, bearing_length: 330 mm, bearing_width: 140 mm,
      dead_point_load: 31 kN, imposed_point_load: 19 kN, dead_load: 13 kN/m, imposed_load: 7 kN/m}
    grid:
      inputs: [length, end_distance]
      expect: [l_s, local_stress, wall_below]
      rows:
        - [3.7 m, 1.3 m, 2450.0 mm, 0.63528, 0.23752]
        - [3.7 m, 3.1 m, 1660.0 mm, 0.63528, 0.30634]
        - [890 mm, 210 mm, 890.00 mm, 0.66615, 0.51878]
  - source: A spreader under design loads
    origin: calculated
    check: bearing
    inputs: {length: 3.7 m, height: 2.65 m, thickness: 190 mm, compressive_strength: 5.7 N/mm2, material_factor: 3.1,
      bearing_type: type-3, bearing_length: 330 mm, bearing_width: 140 mm, end_distance: 0 mm, design_point_load: 83 kN,
      design_load: 21 kN/m, bearing_stress: 2.9 N/mm2, load_eccentricity: 17 mm, effective_thickness: 213 mm}
    grid:
      inputs: [masonry_density]
      expect: [local_stress, n_w, wall_below]
      rows:
        - [19 kN/m3, 0.81865, 86.069 kN/m, 0.27321]
        - [none, 0.81865, 80.712 kN/m, 0.25621]
  - source: A spreader needs its peak stress, and characteristic loads the weight of the wall
    origin: calculated
    check: bearing
    inputs: {length: 3.7 m, height: 2.65 m, thickness: 190 mm, compressive_strength: 5.7 N/mm2, material_factor: 3.1,
      bearing_type: type-3, bearing_length: 330 mm, bearing_width: 140 mm, end_distance: 430 mm, dead_point_load: 31 kN,
      imposed_point_load: 19 kN, dead_load: 13 kN/m, imposed_load: 7 kN/m}
    expect: {f_bearing: missing, n_w: missing}
  - source: Slenderness of the wall below
    origin: calculated
    check: bearing
    inputs: {length: 3.7 m, thickness: 190 mm, compressive_strength: 5.7 N/mm2, material_factor: 3.1,
      masonry_density: 19 kN/m3, bearing_type: type-1, bearing_length: 330 mm, bearing_width: 140 mm, end_distance: 430 mm,
      dead_point_load: 0 kN, imposed_point_load: 0 kN, dead_load: 13 kN/m, imposed_load: 7 kN/m}
    grid:
      inputs: [height]
      expect: [e_x, wall_below]
      rows:
        - [5130 mm, 0.000 mm, 0.28460]
        - [5170 mm, 0.000 mm, skipped]
  - source: The bearing lies on the wall
    origin: calculated
    check: bearing
    inputs: {length: 3.7 m, height: 2.65 m, thickness: 190 mm, compressive_strength: 5.7 N/mm2, material_factor: 3.1,
      masonry_density: 19 kN/m3, bearing_type: type-1, bearing_length: 330 mm, dead_point_load: 31 kN,
      imposed_point_load: 19 kN, dead_load: 13 kN/m, imposed_load: 7 kN/m}
    grid:
      inputs: [bearing_width, end_distance]
      expect: [bearing_fits]
      rows:
        - [190 mm, 3370 mm, true]
        - [191 mm, 430 mm, false]
        - [140 mm, 3380 mm, false]
  - source: A peak stress is no less than the mean
    origin: calculated
    check: bearing
    inputs: {design_point_load: 60 kN, bearing_length: 300 mm, bearing_width: 100 mm}
    grid:
      inputs: [bearing_stress]
      expect: [peak_stress]
      rows:
        - [2 N/mm2, true]
        - [1.99 N/mm2, false]
        - [none, skipped]
  - source: Loads are given once
    origin: calculated
    check: bearing
    grid:
      inputs: [design_point_load, dead_point_load, imposed_point_load, design_load, dead_load, imposed_load]
      expect: [one_kind_of_load]
      rows:
        - [9 kN, none, none, none, 1 kN/m, 1 kN/m, true]
        - [none, 1 kN, 1 kN, 9 kN/m, none, none, true]
        - [9 kN, 1 kN, none, none, none, none, false]
        - [9 kN, none, 1 kN, none, none, none, false]
        - [none, none, none, 9 kN/m, 1 kN/m, none, false]
        - [none, none, none, 9 kN/m, none, 1 kN/m, false]
  - source: Type 2 on a 100 mm leaf, up to 400 mm long, or 800 mm on half of the thickness
    origin: calculated
    check: bearing
    inputs: {thickness: 100 mm, bearing_type: type-2}
    grid:
      inputs: [bearing_length, bearing_width]
      expect: [k_b]
      rows:
        - [400 mm, 100 mm, 1.50]
        - [401 mm, 51 mm, 1.25]
        - [800 mm, 50 mm, 1.50]
        - [801 mm, 50 mm, 1.25]
  - source: >-
      Solid blocks have 8.2 / 3.5 = 2.343 N/mm2, so 200 x 100 mm takes 58.57 kN as type 1 and 70.29 kN as type 2.
      Cellular blocks take 5.5 / 8.2 of that, 47.14 kN as type 2
    origin: calculated
    check: bearing
    inputs: {length: 4 m, height: 2 m, thickness: 100 mm, unit_type: concrete-block, unit_strength: 10 N/mm2, unit_height: 215 mm, mortar: iii,
      bearing_type: type-2, bearing_length: 200 mm, bearing_width: 100 mm, end_distance: 1 m, design_load: 0 kN/m, load_eccentricity: 0 mm}
    grid:
      inputs: [design_point_load, formed_voids]
      expect: [type_decides, cellular_blocks, bearing_on_voids, verdict]
      rows:
        - [47 kN, none, false, false, false, pass]
        - [58 kN, none, false, true, false, pass]
        - [59 kN, 0 %, true, skipped, false, pass]
        - [48 kN, 20 %, false, skipped, true, fail]
  - source: >-
      The bearing spreads 110 kN over 200 + 2 x 800 mm, 61.111 kN/m at 100 - 20 = 80 mm, and t fk / gamma_m = 200 kN/m.
      Alone, beta = 0.22 and 61.111 / 44 = 1.3889, or with 0.9 x 3.2 kN/m of wall 1.4543.
      With 0.9 x 20 along the wall, e = 61.798 mm, beta = 0.42022 and 81.991 / 84.045 = 0.9756
    origin: calculated
    check: bearing
    inputs: {length: 4 m, height: 2 m, thickness: 200 mm, compressive_strength: 3.5 N/mm2, bearing_length: 200 mm, bearing_width: 60 mm,
      end_distance: 1 m, design_point_load: 110 kN}
    grid:
      inputs: [design_load, dead_load, imposed_load, masonry_density]
      expect: [least_load_along]
      rows:
        - [60 kN/m, none, none, none, 1.3889]
        - [60 kN/m, none, none, 20 kN/m3, 1.4543]
        - [none, 20 kN/m, 20 kN/m, 20 kN/m3, 0.9756]
        - [none, 100 kN/m, 0 kN/m, 20 kN/m3, skipped]
  - source: The wall resists 0.97 x 200 = 194 kN/m. The bearing gives 10 kN/m, and dense masonry 1.4 x 22 x 0.2 x 0.8 = 4.93 kN/m
    origin: calculated
    check: bearing
    inputs: {length: 4 m, height: 2 m, thickness: 200 mm, compressive_strength: 3.5 N/mm2, bearing_length: 200 mm, bearing_width: 200 mm,
      end_distance: 1 m, design_point_load: 18 kN}
    grid:
      inputs: [design_load]
      expect: [weight_left_out]
      rows:
        - [179 kN/m, false]
        - [180 kN/m, true]
  - source: Supplied values for a wall 215 mm thick and 2600 mm high
    origin: calculated
    check: bearing
    from_starter: true
    grid:
      inputs: [effective_height, effective_thickness, load_eccentricity]
      expect: [least_effective_height, stiffened_leaf, load_within_leaf]
      rows:
        - [1950 mm, 215 mm, 107 mm, true, false, true]
        - [1940 mm, 216 mm, 108 mm, false, true, false]
  - source: A spreader of 330 mm has the factor of type 3 only at either end of a wall of 4 m
    origin: calculated
    check: bearing
    from_starter: true
    inputs: {bearing_type: type-3}
    grid:
      inputs: [end_distance]
      expect: [k_b]
      rows:
        - [0 mm, 2.00]
        - [900 mm, 1.25]
        - [3670 mm, 2.00]
