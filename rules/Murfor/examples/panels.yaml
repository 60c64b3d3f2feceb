# Expected values are calculated independently of the engine, unless marked as printed.
format: 1
document: Murfor manual (2005)
version: 1.0.0
scope: panel
examples:
  - source: Bekaert, Murfor manual (2005), 4.3(d)
    origin: printed
    inputs:
      length: 4.5 m
      height: 3 m
      top_edge: free
      bottom_edge: simple
      left_edge: fixed
      right_edge: fixed
      wind_pressure: 0.5 kN/m2
      mortar: iii
      steel_spacing: 450 mm
      leaves:
        - {name: outer, thickness: 102.5 mm, product: RND/S-50, effective_depth: 72 mm, compressive_strength: 5.8 N/mm2, flexural_strength_perpendicular: 1.1 N/mm2}
        - {name: inner, thickness: 140 mm, product: RND/S-100, effective_depth: 118 mm, compressive_strength: 2.9 N/mm2, flexural_strength_perpendicular: 0.4 N/mm2}
    expect:
      t_ef: 161.7 mm
      A_s[outer]: 12.5 mm2
      z[outer]: 68.4 mm
      z[inner]: 110.7 mm
      M_d[outer]: 0.83 kNm/m
      M_d[inner]: 1.34 kNm/m
      M_horiz[inner]: 0.56 kNm/m
      M: 1.18 kNm/m
      M_R: 1.385 kNm/m
      verdict: pass
    misprinted: {M_R: 1.39 kNm/m}
    note: The manual prints 1.39 kNm/m from rounded parts.
  - source: One wire is in tension, at half the wall plus half the product less a wire
    origin: calculated
    grid:
      inputs: [thickness, product]
      expect: [A_s, d, has_steel]
      rows:
        - [102.5 mm, RND/S-50, 12.50 mm2, 72.25 mm, true]
        - [140 mm, RND/Z-100, 12.50 mm2, 116.0 mm, true]
        - [290 mm, RND/E-200, 20.00 mm2, 240.0 mm, true]
        - [150 mm, EFS/Z-90, 12.50 mm2, 112.0 mm, true]
        - [150 mm, none, missing, missing, false]
  - source: An area or a depth supplied
    origin: calculated
    inputs: {thickness: 140 mm, steel_spacing: 450 mm}
    grid:
      inputs: [product, steel_area, effective_depth]
      expect: [area_within_product, depth_within_product, product_not_named, steel_left_out]
      rows:
        - [RND/S-100, 12.5 mm2, 120 mm, true, true, skipped, false]
        - [RND/S-100, 12 mm2, none, true, skipped, skipped, false]
        - [RND/S-100, 13 mm2, 121 mm, false, false, skipped, false]
        - [RND/S-100, none, 100 mm, skipped, true, skipped, false]
        - [none, 13 mm2, 121 mm, skipped, skipped, true, false]
        - [none, none, none, skipped, skipped, skipped, true]
  - source: Reinforcement method named without steel
    origin: calculated
    inputs: {thickness: 140 mm}
    grid:
      inputs: [reinforcement_method]
      expect: [steel_left_out]
      rows:
        - [two-way, true]
        - [none, false]
