# Expected values are calculated independently of the engine, unless marked as printed.
format: 1
document: Murfor manual (2005)
version: 1.0.0
scope: beams
examples:
  - source: Bekaert, Murfor manual (2005), 4.4(d)
    origin: printed
    check: beam
    from_starter: true
    inputs: {dead_load: 0 kN/m, imposed_load: 0 kN/m}
    expect: {w: 1.29 kN/m, d: 375 mm, L: 2.175 m, M: 0.76 kNm, z: 346 mm, M_d: 3.76 kNm, M_max: 10.54 kNm, v: 0.03 N/mm2, verdict: pass}
  - source: Bekaert, Murfor manual (2005), 4.5(b), the full depth
    origin: printed
    check: deep-beam
    from_starter: true
    inputs: {depth: 1200 mm, layers: 1, dead_load: 0 kN/m, imposed_load: 10 kN/m}
    tolerance: 0.5 %
    expect: {w: 19.44 kN/m, d: 1125 mm, L: 1.32 m, M: 4.23 kNm, z: 660 mm, A_s_req: 14.7 mm2, A_s_min: 57.7 mm2, verdict: fail}
  - source: Bekaert, Murfor manual (2005), 4.5(b), the reduced depth
    origin: printed
    check: deep-beam
    from_starter: true
    inputs: {wall_height: 1200 mm, dead_load: 0 kN/m, imposed_load: 10 kN/m}
    expect: {d: 937.5 mm, M: 4.23 kNm, z: 625 mm, A_s_req: 15.6 mm2, A_s_min: 48.0 mm2, v: 0.11 N/mm2, verdict: pass}
    misprinted: {M_max: 29.3 kNm}
    note: The compression check is printed with the lever arm in place of the effective depth, which gives 65.9 kNm.
  - source: Layers in successive bed joints
    origin: calculated
    check: beam
    from_starter: true
    grid:
      inputs: [depth, layers, bottom_course, lowest_layer_height, support]
      expect: [A_s, d, layers_in_tension]
      rows:
        - [450 mm, 3, stretcher, none, simple, 75.0 mm2, 300.0 mm, true]
        - [440 mm, 3, stretcher, none, simple, 75.0 mm2, 290.0 mm, false]
        - [750 mm, 2, soldier, 225 mm, simple, 50.0 mm2, 487.5 mm, true]
        - [750 mm, 2, soldier, none, simple, 50.0 mm2, missing, missing]
        - [750 mm, 2, stretcher, none, cantilever, 50.0 mm2, missing, true]
  - source: An area, a depth or a bedding supplied
    origin: calculated
    check: beam
    from_starter: true
    inputs: {layers: 2, effective_depth: 340 mm}
    grid:
      inputs: [product, steel_area, steel_bedding]
      expect: [area_within_product, steel_in_mortar, product_not_named]
      rows:
        - [RND/S-50, 50 mm2, mortar, true, true, skipped]
        - [RND/S-50, 48 mm2, none, true, skipped, skipped]
        - [RND/S-50, 51 mm2, concrete, false, false, skipped]
        - [RND/S-50, none, none, skipped, skipped, skipped]
        - [none, 51 mm2, concrete, skipped, skipped, true]
  - source: A depth supplied for a beam of 450 mm, whose layers lie 75, 150, 225 and 300 mm above the soffit
    origin: calculated
    check: beam
    from_starter: true
    grid:
      inputs: [layers, effective_depth, course_height, bottom_course, lowest_layer_height, support]
      expect: [depth_within_layers, layers_in_tension, depth_of_layers]
      rows:
        - [3, 305 mm, 75 mm, stretcher, none, simple, true, true, skipped]
        - [3, 305.04 mm, 75 mm, stretcher, none, simple, false, true, skipped]
        - [4, 250 mm, 75 mm, stretcher, none, simple, true, false, skipped]
        - [1, 375 mm, 75 mm, soldier, 225 mm, simple, false, true, skipped]
        - [1, 375 mm, 75 mm, soldier, none, simple, skipped, skipped, true]
        - [1, 375 mm, 75 mm, none, none, simple, skipped, skipped, true]
        - [1, 375 mm, none, stretcher, none, simple, skipped, skipped, true]
        - [none, 375 mm, 75 mm, stretcher, none, simple, skipped, skipped, true]
        - [1, 375 mm, 75 mm, stretcher, none, cantilever, skipped, skipped, true]
        - [1, none, 75 mm, stretcher, none, simple, skipped, true, skipped]
  - source: The mortar of 4.2, and the wire over soldiers of 5.6
    origin: calculated
    check: beam
    from_starter: true
    grid:
      inputs: [mortar, bottom_course, product]
      expect: [mortar_for_steel, soldier_wire]
      rows:
        - [iii, soldier, RND/S-50, true, pass]
        - [iv, soldier, RND/Z-50, false, fail]
        - [ii, stretcher, RND/Z-50, true, skipped]
        - [i, none, RND/Z-50, true, skipped]
        - [i, soldier, none, true, skipped]
  - source: One unit of 3050 mm covers 2050 mm and its anchorage
    origin: calculated
    check: beam
    from_starter: true
    grid:
      inputs: [clear_span]
      expect: [needs_lap, hangers, anchorage]
      rows:
        - [2050 mm, false, true, true]
        - [2060 mm, true, true, true]
  - source: Effective span of a deep beam with d = 1000 mm
    origin: calculated
    check: deep-beam
    from_starter: true
    inputs: {effective_depth: 1000 mm}
    grid:
      inputs: [clear_span, bearing_length]
      expect: [L, is_deep]
      rows:
        - [1240 mm, none, 1488 mm, true]
        - [1260 mm, none, 2260 mm, false]
        - [1260 mm, 250 mm, 1512 mm, false]
        - [6000 mm, none, 7200 mm, false]
        - [1000 mm, 150 mm, 1200 mm, true]
        - [1000 mm, 300 mm, 1300 mm, true]
        - [400 mm, 1200 mm, 1400 mm, true]
  - source: Minimum steel, with d = 937.5 mm and 50 mm2
    origin: calculated
    check: deep-beam
    from_starter: true
    grid:
      inputs: [width]
      expect: [least_steel]
      rows:
        - [100 mm, 0.9375]
        - [90 mm, 1.266]
  - source: A partition of 3 m by 2.7 m on five layers, under its own weight
    origin: calculated
    check: partition
    from_starter: true
    expect:
      L: 5025 mm
      M: 16.70 kNm
      A_s_req: 28.46 mm2
      least_steel: 0.8100
      span_to_depth: 0.1241
      is_deep: skipped
      separation: true
      unbroken: true
      other_actions: true
      verdict: pass
  - source: A partition whose own weight is left out
    origin: calculated
    check: partition
    from_starter: true
    grid:
      inputs: [masonry_density]
      expect: [weightless_partition]
      rows:
        - [14 kN/m3, false]
        - [0 kN/m3, true]
  - source: Layers in a beam of 450 mm whose courses are not all stated. Three in 75 mm courses leave 300 mm, and in 65 mm courses 320 mm
    origin: calculated
    check: beam
    from_starter: true
    inputs: {bottom_course: none}
    grid:
      inputs: [layers, effective_depth, course_height, unit_height, lowest_layer_height, support]
      expect: [layers_can_fit]
      rows:
        - [3, 305 mm, 75 mm, none, none, simple, true]
        - [3, 306 mm, 75 mm, none, none, simple, false]
        - [3, 306 mm, none, none, none, simple, false]
        - [3, 325 mm, none, 65 mm, none, simple, true]
        - [4, 200 mm, none, none, none, simple, false]
        - [1, 375 mm, none, none, 150 mm, simple, false]
        - [3, 380 mm, 75 mm, none, none, cantilever, true]
        - [3, 381 mm, 75 mm, none, none, cantilever, false]
  - source: Courses of 75 mm against the lowest layer and the units
    origin: calculated
    check: beam
    from_starter: true
    grid:
      inputs: [lowest_layer_height, unit_height]
      expect: [lowest_layer_on_course, course_holds_unit]
      rows:
        - [65 mm, 75 mm, true, true]
        - [64 mm, 215 mm, false, false]
  - source: The product has 500 N/mm2, and only it may lie in mortar (iii)
    origin: calculated
    check: beam
    from_starter: true
    inputs: {mortar: iii, steel_area: 25 mm2}
    grid:
      inputs: [product, steel_strength]
      expect: [strength_within_product, mortar_for_beam]
      rows:
        - [RND/S-50, 500 N/mm2, true, skipped]
        - [RND/S-50, 501 N/mm2, false, skipped]
        - [none, 501 N/mm2, skipped, false]
  - source: Over an opening the lowest layer lies on a course, whichever input gives its height
    origin: calculated
    check: beam
    from_starter: true
    inputs: {bottom_course: none, lowest_layer_height: 40 mm}
    grid:
      inputs: [course_height, unit_height]
      expect: [lowest_layer_on_course]
      rows:
        - [75 mm, none, false]
        - [none, 65 mm, false]
  - source: A soldier course is more than half as high again as courses of 75 mm
    origin: calculated
    check: beam
    from_starter: true
    inputs: {bottom_course: soldier}
    grid:
      inputs: [lowest_layer_height, effective_depth]
      expect: [low_soldiers]
      rows:
        - [75 mm, none, true]
        - [none, 375 mm, true]
        - [225 mm, none, false]
