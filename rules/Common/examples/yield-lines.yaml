# The moments of resistance are fixed here, so that these hold in every code. Each mechanism is exact, by statics.
format: 1
document: Yield-line analysis
version: 1.0.0
scope: panel
examples:
  - source: Which edges go to yield lines
    origin: calculated
    check: panel
    inputs: {length: 4 m, height: 3 m, thickness: 140 mm}
    grid:
      inputs: [top_edge, bottom_edge, left_edge, right_edge]
      expect: [by_yield_lines, by_tables, free_edges]
      rows:
        - [simple, simple, simple, simple, false, true, skipped]
        - [free, simple, simple, simple, false, true, skipped]
        - [free, free, simple, fixed, false, true, skipped]
        - [simple, simple, free, free, false, true, skipped]
        - [fixed, simple, simple, simple, true, false, skipped]
        - [simple, free, simple, simple, true, false, true]
        - [free, free, fixed, free, true, false, true]
        - [fixed, free, free, free, true, false, true]
        - [partly-fixed, simple, free, free, true, false, true]
        - [simple, partly-fixed, free, free, true, false, true]
        - [free, free, partly-fixed, simple, true, false, true]
        - [free, free, simple, partly-fixed, true, false, true]
  - source: A chosen span keeps untabulated edges from yield lines
    origin: calculated
    check: panel
    inputs: {top_edge: fixed, bottom_edge: simple, left_edge: simple, right_edge: simple, span_direction: vertical}
    expect: {by_yield_lines: false, one_method: skipped, supports_design: skipped, frames: skipped, rigid_supports: skipped,
      fixity_applies: skipped, partial_fixity: skipped}
  - source: No other method may pass over an opening
    origin: calculated
    check: panel
    inputs: {openings: [{name: window}]}
    grid:
      inputs: [span_direction, moment_coefficient]
      expect: [by_tables, one_method]
      rows:
        - [none, none, false, true]
        - [horizontal, none, false, false]
        - [none, 0.05, false, false]
  - source: A fixity is for a partly fixed edge alone
    origin: calculated
    check: panel
    inputs: {top_edge: fixed, bottom_edge: fixed, left_edge: fixed, right_edge: fixed}
    grid:
      inputs: [top_fixity, bottom_fixity, left_fixity, right_fixity]
      expect: [fixity_applies, partial_fixity]
      rows:
        - [0.5, none, none, none, false, true]
        - [none, 0.5, none, none, false, true]
        - [none, none, 0.5, none, false, true]
        - [none, none, none, 0.5, false, true]
  - source: Four partly fixed edges
    origin: calculated
    check: panel
    inputs: {top_edge: partly-fixed, bottom_edge: partly-fixed, left_edge: partly-fixed, right_edge: partly-fixed, top_fixity: 0.1,
      bottom_fixity: 0.2, left_fixity: 0.3, right_fixity: 0.4}
    expect: {fixity_applies: true, base_fixity: true}
  - source: The fixity of each kind of edge
    origin: calculated
    check: panel
    grid:
      inputs: [top_edge, bottom_edge, left_edge, right_edge]
      expect: [i_top, i_base, i_left, i_right]
      rows:
        - [fixed, fixed, fixed, fixed, 1.000, 1.000, 1.000, 1.000]
        - [simple, simple, simple, simple, 0.000, 0.000, 0.000, 0.000]
        - [partly-fixed, partly-fixed, partly-fixed, partly-fixed, missing, missing, missing, missing]
  - source: The allowance, 2 x (1 - 0.05 - change)
    origin: calculated
    check: panel
    inputs: {analysis: yield-line, q_c: 2 kN/m2}
    grid:
      inputs: [delta_q]
      expect: [q_lines, grids_agree]
      rows:
        - [3 %, 1.8400 kN/m2, true]
        - [15.1 %, 1.5980 kN/m2, false]
  - source: >-
      A ratio of 0.25 makes 4 m by 2 m an equivalent square, so q = 24 x 2 / 4^2. A side takes 1 m2 on 2 m and the base 3 m2 on 4 m,
      times 5/4
    origin: calculated
    check: panel
    inputs: {analysis: yield-line, length: 4 m, height: 2 m, top_edge: simple, bottom_edge: simple, left_edge: simple, right_edge: simple,
      M_y_h: 2 kNm/m, M_y_v: 0.5 kNm/m, M_y_top: 0 kNm/m, M_y_base: 0 kNm/m}
    expect: {q_c: 3.000 kN/m2, delta_q: 0.00 %, q_lines: 2.850 kN/m2, a_side: 625.0 mm, a_bed: 937.5 mm, L_bay: 4000 mm, h_bay: 2000 mm,
      supports_design: true, unbroken_wall: true}
  - source: >-
      A cantilever hinges at its base, where 0.2 m of 2 m is under the window and gains nothing, so
      q = 0.6 x (0.5 + 0.3 x 1.8 / 2) x 2 / 2^2
    origin: calculated
    check: panel
    inputs: {length: 2 m, height: 2 m, top_edge: free, bottom_edge: partly-fixed, bottom_fixity: 0.6, left_edge: free, right_edge: free,
      openings: [{left: 900 mm, sill: 1500 mm, width: 200 mm, height: 250 mm, spans: both}],
      M_y_h: 2 kNm/m, M_y_v: 0.5 kNm/m, M_y_top: 0.1 kNm/m, M_y_base: 0.3 kNm/m}
    expect: {q_c: 0.2310 kN/m2, frames: true, round_openings: true}
  - source: A post leaves a simple span of 3 m, so q = 8 x 2 / 3^2
    origin: calculated
    check: panel
    inputs: {length: 5 m, height: 2 m, top_edge: free, bottom_edge: free, left_edge: simple, right_edge: simple, wind_posts: [{position: 2 m}],
      M_y_h: 2 kNm/m, M_y_v: 0.5 kNm/m, M_y_top: 0 kNm/m, M_y_base: 0 kNm/m}
    expect: {q_c: 1.778 kN/m2, L_bay: 3000 mm, a_side: 1875 mm, rigid_supports: true}
  - source: Above a bond beam 1.4 m cantilevers, so q = 0.5 x 2 / 1.4^2
    origin: calculated
    check: panel
    inputs: {length: 2 m, height: 3 m, top_edge: free, bottom_edge: simple, left_edge: free, right_edge: free,
      bond_beams: [{level: 1.6 m, fixity: 1}], M_y_h: 2 kNm/m, M_y_v: 0.5 kNm/m, M_y_top: 0 kNm/m, M_y_base: 0 kNm/m}
    expect: {q_c: 0.5102 kN/m2, h_bay: 1600 mm, a_bed: 1750 mm}
  - source: A panel that nothing holds has no collapse load
    origin: calculated
    check: panel
    inputs: {length: 2 m, height: 3 m, top_edge: free, bottom_edge: free, left_edge: free, right_edge: free,
      M_y_h: 2 kNm/m, M_y_v: 0.5 kNm/m, M_y_top: 0 kNm/m, M_y_base: 0 kNm/m}
    expect: {q_lines: outside-scope}
  - source: Notices at openings
    origin: calculated
    check: panel
    inputs: {openings: [{name: window}]}
    grid:
      inputs: [leaves]
      expect: [load_on_piers, steel_at_openings]
      rows:
        - [[{name: only}], skipped, skipped]
        - [[{dead_load: 0.5 kN/m}, {name: inner}], true, skipped]
        - [[{imposed_load: 0.5 kN/m, steel_area: 20 mm2}], true, true]
  - source: An opening given in metres under millimetres
    origin: calculated
    check: panel
    inputs:
      openings: [{name: a, width: 1.2 mm, height: 1 m}, {name: b, width: 1 m, height: 49.9 mm}, {name: c, width: 50 mm, height: 50 mm}]
    expect: {"slight_opening[a]": true, "slight_opening[b]": true, "slight_opening[c]": false}
