# Expected values are calculated independently of the engine, unless marked as printed.
format: 1
document: BS 5977-1:1981
version: 1.0.0
scope: lintel_load
examples:
  - source: Masonry alone
    origin: calculated
    check: lintel-load
    code: [bs5628-1992, bs5628-2005]
    inputs: {clear_span: 2.3 m, thickness: 140 mm, masonry_density: 19 kN/m3, wall_height: 2.7 m, end_distance: 0.9 m,
      storeys: 2, lintel_weight: 0.17 kN/m, lintel_capacity: 43 kN}
    expect: {W_m: 4.2566 kN, W: 4.6867 kN, W_M: 6.1056 kN, W_V: 4.6867 kN, bending: 0.14199, shear: 0.10899, verdict: pass,
      arching: true, other_cases: true}
  - source: Floors through the load triangle, through the interaction zone, and above both
    origin: calculated
    check: lintel-load
    inputs: {clear_span: 2.3 m, thickness: 140 mm, masonry_density: 19 kN/m3, wall_height: 2.7 m, end_distance: 0.9 m,
      storeys: 2, lintel_weight: 0.17 kN/m, lintel_capacity: 43 kN, floors: [{level: 310 mm, dead_load: 3.1 kN/m,
      imposed_load: 2.3 kN/m}, {level: 1570 mm, dead_load: 3.1 kN/m, imposed_load: 2.3 kN/m}, {level: 2700 mm,
      dead_load: 3.1 kN/m, imposed_load: 2.3 kN/m}]}
    expect: {"W_f[1]": 11.022 kN, "W_f[2]": 1.9362 kN, "W_f[3]": 0.000 kN, W: 17.644 kN, W_M: 19.063 kN, W_V: 17.644 kN,
      loads_on_wall: true, floors_not_carried: true, point_loads_not_carried: skipped}
  - source: Point loads either side of each boundary
    origin: calculated
    check: lintel-load
    inputs: {clear_span: 2.3 m, thickness: 140 mm, masonry_density: 19 kN/m3, wall_height: 2.7 m, end_distance: 0.9 m,
      storeys: 2, lintel_weight: 0.17 kN/m, lintel_capacity: 43 kN, point_loads: [{level: 230 mm, offset: -410 mm,
      dead_point_load: 3.7 kN, imposed_point_load: 1.9 kN}, {level: 965 mm, offset: 300 mm, dead_point_load: 3.7 kN,
      imposed_point_load: 1.9 kN}, {level: 975 mm, offset: -300 mm, dead_point_load: 3.7 kN, imposed_point_load: 1.9 kN},
      {level: 1660 mm, offset: -300 mm, dead_point_load: 3.7 kN, imposed_point_load: 1.9 kN}, {level: 1680 mm,
      offset: 300 mm, dead_point_load: 3.7 kN, imposed_point_load: 1.9 kN}, {level: 2700 mm, offset: 0 mm,
      dead_point_load: 3.7 kN, imposed_point_load: 1.9 kN}]}
    expect: {"W_p[1]": 5.600 kN, "W_p[2]": 5.600 kN, "W_p[3]": 2.800 kN, "W_p[4]": 2.800 kN, "W_p[5]": 0.000 kN,
      W: 21.487 kN, W_M: 28.295 kN, W_V: 23.302 kN, loads_on_wall: true, point_loads_not_carried: true}
  - source: A floor above the wall
    origin: calculated
    check: lintel-load
    inputs: {clear_span: 2.3 m, thickness: 140 mm, masonry_density: 19 kN/m3, wall_height: 2.7 m, end_distance: 0.9 m,
      storeys: 2, lintel_weight: 0.17 kN/m, lintel_capacity: 43 kN, floors: [{level: 2.72 m, dead_load: 1 kN/m,
      imposed_load: 1 kN/m}]}
    expect: {loads_on_wall: false}
  - source: A point load above the wall
    origin: calculated
    check: lintel-load
    inputs: {clear_span: 2.3 m, thickness: 140 mm, masonry_density: 19 kN/m3, wall_height: 2.7 m, end_distance: 0.9 m,
      storeys: 2, lintel_weight: 0.17 kN/m, lintel_capacity: 43 kN, point_loads: [{level: 2.72 m, offset: 0 m,
      dead_point_load: 1 kN, imposed_point_load: 1 kN}]}
    expect: {loads_on_wall: false}
  - source: A point load that misses the lintel needs no size, unless the wall cannot arch
    origin: calculated
    check: lintel-load
    inputs: {clear_span: 1.8 m, thickness: 100 mm, masonry_density: 19 kN/m3, wall_height: 2.7 m,
      storeys: 2, lintel_weight: 0.17 kN/m, lintel_capacity: 43 kN, point_loads: [{level: 2.7 m, offset: 0 m}]}
    grid:
      inputs: [end_distance]
      expect: [verdict]
      rows:
        - [900 mm, pass]
        - [400 mm, outside-scope]
  - source: Spans and storeys
    origin: calculated
    check: lintel-load
    grid:
      inputs: [storeys, clear_span]
      expect: [building, dwelling]
      rows:
        - [1, 4.5 m, true, skipped]
        - [1, 4.53 m, false, skipped]
        - [2, 3.63 m, false, true]
        - [3, 3.6 m, true, true]
        - [4, 2 m, false, true]
  - source: Masonry beside and above the opening
    origin: calculated
    check: lintel-load
    inputs: {wall_arches: true}
    grid:
      inputs: [clear_span, end_distance, wall_height]
      expect: [masonry_beside, masonry_above]
      rows:
        - [0.9 m, 600 mm, 600 mm, true, true]
        - [0.9 m, 595 mm, 595 mm, false, false]
        - [3.5 m, 700 mm, 2100 mm, true, true]
        - [3.5 m, 695 mm, 2090 mm, false, false]
  - source: >-
      No arching over 2.2 m. Masonry 20 x 0.1 x 2.2 x 2.5 = 11 kN and the floor 3 x 2.2 = 6.6 kN. The first point load
      spreads to 400 mm from an end, 5 x 0.4 x 1.8 / 2.2 = 1.6364 kNm, and the second misses the lintel.
      In bending 17.6 + 8 x 1.6364 / 2.2 = 23.550 kN, and in shear 17.6 + 2 x 5 = 27.6 kN
    origin: calculated
    check: lintel-load
    code: [bs5628-1992, bs5628-2005]
    inputs: {clear_span: 2 m, thickness: 100 mm, masonry_density: 20 kN/m3, wall_height: 2.5 m, storeys: 2, lintel_weight: 0 kN/m,
      lintel_capacity: 25 kN, floors: [{level: 2.5 m, dead_load: 1 kN/m, imposed_load: 2 kN/m}],
      point_loads: [{level: 600 mm, offset: -1.3 m, dead_point_load: 2 kN, imposed_point_load: 3 kN},
      {level: 600 mm, offset: 1.8 m, dead_point_load: 2 kN, imposed_point_load: 3 kN}]}
    grid:
      inputs: [end_distance, wall_arches]
      expect: [W, W_M, W_V, whole_load, arching, verdict]
      rows:
        - [440 mm, none, 22.60 kN, 23.550 kN, 27.60 kN, true, skipped, fail]
        - [900 mm, false, 22.60 kN, 23.550 kN, 27.60 kN, true, skipped, fail]
        - [900 mm, none, 2.42 kN, 3.227 kN, 2.42 kN, skipped, true, pass]
  - source: Beyond the spans of the method no arching is counted
    origin: calculated
    check: lintel-load
    from_starter: true
    inputs: {clear_span: 4 m}
    expect: {takes_arching: false}
