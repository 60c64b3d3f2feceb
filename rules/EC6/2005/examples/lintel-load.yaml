# Expected values are calculated independently of the engine, unless marked as printed.
format: 1
document: BS 5977-1:1981
version: 1.0.0
scope: lintel_load
examples:
  - source: The starter
    origin: calculated
    check: lintel-load
    from_starter: true
    expect: {R_G: 3.0446 kN, "R_G_leaf[outer]": 1.0789 kN, "R_G_leaf[inner]": 1.9658 kN, R_Q: 2.2602 kN, "R_Q_leaf[outer]": 0.0000 kN,
      "R_Q_leaf[inner]": 2.2602 kN, F_G: 11.637 kN, "F_G_leaf[outer]": 5.9598 kN, "F_G_leaf[inner]": 5.6777 kN, F_Q: 2.9700 kN,
      "F_Q_leaf[outer]": 0.0000 kN, "F_Q_leaf[inner]": 2.9700 kN, "W_leaf[outer]": 2.1577 kN, "W_leaf[inner]": 8.4519 kN, W: 10.610 kN,
      W_M: 11.737 kN, W_V: 10.610 kN, M_Ed: 4.0893 kNm, V_Ed: 7.5005 kN, W_Ed: 16.523 kN, bending: 0.58684, shear: 0.53048,
      design_resistance: skipped, share_of_the_leaves: true, dwelling: true, load_on_piers: true, arching: true, other_cases: true,
      verdict: pass}
  - source: Floors and point loads on both leaves, in each zone
    origin: calculated
    check: lintel-load
    from_starter: true
    inputs: {clear_span: 2.3 m, lintel_capacity: none, lintel_resistance: 60 kN, floors: [{level: 310 mm, span: 5 m,
      dead_area_load: 1.1 kN/m2, imposed_area_load: 2 kN/m2, dead_load: 0.7 kN/m, imposed_load: 0.4 kN/m}, {level: 1570 mm,
      leaf: outer, dead_load: 1.3 kN/m, imposed_load: 0.9 kN/m}, {level: 2800 mm, loaded_width: 3.5 m, dead_area_load: 0.9 kN/m2,
      imposed_area_load: 0.6 kN/m2}], point_loads: [{level: 230 mm, offset: -410 mm, leaf: inner, dead_point_load: 3.7 kN,
      imposed_point_load: 1.9 kN}, {level: 975 mm, offset: 300 mm, leaf: inner, dead_point_load: 3.7 kN, imposed_point_load: 1.9 kN},
      {level: 400 mm, offset: 600 mm, leaf: outer, dead_point_load: 3.7 kN, imposed_point_load: 1.9 kN}, {level: 500 mm,
      offset: 1900 mm, leaf: inner, dead_point_load: 3.7 kN, imposed_point_load: 1.9 kN}]}
    expect: {R_G: 12.587 kN, "R_G_leaf[outer]": 4.6956 kN, "R_G_leaf[inner]": 7.8910 kN, R_Q: 8.6930 kN, "R_Q_leaf[outer]": 1.5619 kN,
      "R_Q_leaf[inner]": 7.1310 kN, F_G: 37.640 kN, "F_G_leaf[outer]": 12.960 kN, "F_G_leaf[inner]": 24.680 kN, F_Q: 18.226 kN,
      "F_Q_leaf[outer]": 3.0385 kN, "F_Q_leaf[inner]": 15.188 kN, "W_leaf[outer]": 9.8590 kN, "W_leaf[inner]": 28.893 kN, W: 38.752 kN,
      W_M: 46.282 kN, W_V: 42.559 kN, M_Ed: 20.614 kNm, V_Ed: 30.031 kN, W_Ed: 65.184 kN, design_resistance: 1.0864, bending: skipped,
      lintel_deflection: true, floors_not_carried: true, point_loads_not_carried: true, verdict: fail}
  - source: The same beside a narrow pier, where the lintel takes the whole load
    origin: calculated
    check: lintel-load
    from_starter: true
    inputs: {clear_span: 2.3 m, lintel_capacity: none, lintel_resistance: 60 kN, floors: [{level: 310 mm, span: 5 m,
      dead_area_load: 1.1 kN/m2, imposed_area_load: 2 kN/m2, dead_load: 0.7 kN/m, imposed_load: 0.4 kN/m}, {level: 1570 mm,
      leaf: outer, dead_load: 1.3 kN/m, imposed_load: 0.9 kN/m}, {level: 2800 mm, loaded_width: 3.5 m, dead_area_load: 0.9 kN/m2,
      imposed_area_load: 0.6 kN/m2}], point_loads: [{level: 230 mm, offset: -410 mm, leaf: inner, dead_point_load: 3.7 kN,
      imposed_point_load: 1.9 kN}, {level: 975 mm, offset: 300 mm, leaf: inner, dead_point_load: 3.7 kN, imposed_point_load: 1.9 kN},
      {level: 400 mm, offset: 600 mm, leaf: outer, dead_point_load: 3.7 kN, imposed_point_load: 1.9 kN}, {level: 500 mm,
      offset: 1900 mm, leaf: inner, dead_point_load: 3.7 kN, imposed_point_load: 1.9 kN}], end_distance: 440 mm}
    expect: {R_G: 33.940 kN, "R_G_leaf[outer]": 12.960 kN, "R_G_leaf[inner]": 20.980 kN, R_Q: 16.326 kN, "R_Q_leaf[outer]": 3.0385 kN,
      "R_Q_leaf[inner]": 13.287 kN, F_G: 37.640 kN, "F_G_leaf[outer]": 12.960 kN, "F_G_leaf[inner]": 24.680 kN, F_Q: 18.226 kN,
      "F_Q_leaf[outer]": 3.0385 kN, "F_Q_leaf[inner]": 15.188 kN, "W_leaf[outer]": 26.397 kN, "W_leaf[inner]": 57.335 kN, W: 83.731 kN,
      W_M: 100.02 kN, W_V: 100.53 kN, M_Ed: 44.245 kNm, V_Ed: 70.307 kN, W_Ed: 140.61 kN, design_resistance: 2.3436, whole_load: true,
      verdict: fail}
  - source: One leaf, over a span too long for arching
    origin: calculated
    check: lintel-load
    inputs: {clear_span: 4 m, thickness: 140 mm, masonry_density: 19 kN/m3, wall_height: 2.7 m, end_distance: 1 m, storeys: 2,
      lintel_weight: 0.3 kN/m, lintel_capacity: 40 kN}
    expect: {R_G: 16.460 kN, R_Q: 0.0000 kN, F_G: 16.460 kN, F_Q: 0.0000 kN, W: 32.921 kN, W_M: 32.921 kN, W_V: 32.921 kN,
      M_Ed: 24.444 kNm, V_Ed: 22.222 kN, W_Ed: 44.443 kN, W_leaf: skipped, whole_load: true, verdict: pass}
  - source: A safe working load in class CC3
    origin: calculated
    check: lintel-load
    inputs: {consequence_class: CC3}
    expect: {working_load_presumed: true}
  - source: Arching is claimed for that span
    origin: calculated
    check: lintel-load
    inputs: {clear_span: 4 m, thickness: 140 mm, masonry_density: 19 kN/m3, wall_height: 2.7 m, end_distance: 1 m, storeys: 2,
      lintel_weight: 0.3 kN/m, lintel_capacity: 40 kN, wall_arches: true}
    expect: {arching_as_stated: false, verdict: outside-scope}
  - source: 6.10b governs, 0.85 x 1.35 x 10 + 1.5 x 8
    origin: calculated
    check: lintel-load
    inputs: {load_combination: 6.10ab, imposed_combination_factor: 0.70000, R_G: 10 kN, R_Q: 8 kN, W_Q_all: 16 kN}
    expect: {V_Ed: 23.475 kN}
  - source: The starter's 5.945 + 4.06 + 1.6 kN/m and 3 kN/m over 0.9 + 0.44 m, or over 0.99 m at least, with 0.1485 kN of lintel
    origin: calculated
    check: lintel-load
    from_starter: true
    grid:
      inputs: [pier_length]
      expect: [F_G, F_Q, R_G, pier_left_out]
      rows:
        - [440 mm, 15.699 kN, 4.0200 kN, 3.0446 kN, skipped]
        - [60 mm, 11.637 kN, 2.9700 kN, 3.0446 kN, skipped]
        - [none, 11.637 kN, 2.9700 kN, 3.0446 kN, true]
  - source: One leaf has no weight
    origin: calculated
    check: lintel-load
    from_starter: true
    inputs: {leaves: [{thickness: 100 mm, masonry_density: 20 kN/m3}, {thickness: 100 mm, masonry_density: 0 kN/m3}]}
    expect: {masonry_has_weight: false, verdict: outside-scope}
