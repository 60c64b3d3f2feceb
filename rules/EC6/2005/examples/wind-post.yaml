# Expected values are calculated independently of the engine, unless marked as printed.
format: 1
document: Wind post design
version: 1.0.0
scope: wind_post
examples:
  - source: The starter. Two equal continuous spans give 1.25 L
    origin: calculated
    check: wind-post
    from_starter: true
    expect: {b: 3.7500 m, w_k: 2.2500 kN/m, M_Ed: 2.8519 kNm, M_Rd: 4.6582 kNm, bending: 0.61223, u: 3.2183 mm, deflection: 0.44561,
      R_Ed_top: 4.3875 kN, R_Ed_base: 4.3875 kN, ties: 0.56953, restrained: true, top_slides: true, base_is_fixed: skipped,
      shear_left_out: true, fixings_left_out: true, panels_left_out: true, verdict: pass}
  - source: No consequence class is given
    origin: calculated
    check: wind-post
    expect: {class_assumed: true}
  - source: Widths by statics. With spans of 4 m and 3 m the moment at the post is 91 / 56 = 1.625, and with an overhang of 1 m it is 0.5
    origin: calculated
    check: wind-post
    grid:
      inputs: [panels, continuous]
      expect: [b]
      rows:
        - [[{length: 4 m, far_edge: held}, {length: 3 m, far_edge: held}], true, 4.4479 m]
        - [[{length: 4 m, far_edge: held}, {length: 2 m, far_edge: held}], false, 3.0000 m]
        - [[{length: 4 m, far_edge: held}, {length: 1 m, far_edge: free}], true, 3.1250 m]
        - [[{length: 4 m, far_edge: held}, {length: 1 m, far_edge: free}], false, 3.0000 m]
        - [[{length: 4 m, far_edge: held}], true, 2.0000 m]
  - source: >-
      A short panel with its far edge fixed, by slope deflection, gives 3 L / 8 + 1.5 m / L. Beside 4 m, the moment m is 1.6974 for 1 m and
      1.5455 for 2 m. Beside an overhang of 2 m it is 2
    origin: calculated
    check: wind-post
    grid:
      inputs: [panels]
      expect: [b]
      rows:
        - [[{length: 4 m, far_edge: held}, {length: 1 m, far_edge: fixed}], 5.3454 m]
        - [[{length: 2 m, far_edge: held}, {length: 4 m, far_edge: fixed}], 4.2955 m]
        - [[{length: 2 m, far_edge: free}, {length: 2 m, far_edge: fixed}], 4.2500 m]
  - source: 2 kN/m on 2 m of carbon steel, propped and as a parapet post
    origin: calculated
    check: wind-post
    inputs: {height: 2 m, loaded_width: 2.5 m, wind_pressure: 0.8 kN/m2, steel_type: carbon, steel_strength: 275 N/mm2,
      section_modulus: 30 cm3, second_moment_of_area: 300 cm4, shear_resistance: 20 kN, top_fixing_resistance: 5 kN,
      base_fixing_resistance: 8 kN}
    grid:
      inputs: [support]
      expect: [M_Ed, bending, u, u_max, shear, top_fixing, base_fixing, base_is_fixed, fixings_left_out]
      rows:
        - [propped, 1.5000 kNm, 0.18182, 0.275 mm, 5.5556 mm, 0.18750, 0.45000, 0.46875, true, skipped]
        - [cantilever, 6.0000 kNm, 0.72727, 6.3492 mm, 11.111 mm, 0.30000, skipped, 0.75000, true, skipped]
  - source: Supplied values, either side of 3.75 m and 7.22 mm
    origin: calculated
    check: wind-post
    from_starter: true
    grid:
      inputs: [loaded_width, deflection_limit, design_situation]
      expect: [width_presumed, limit_presumed, persistent_situation]
      rows:
        - [3.7 m, 7.3 mm, accidental, true, true, false]
        - [3.8 m, 7.2 mm, persistent, false, false, true]
