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
