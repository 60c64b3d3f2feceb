# The moments of resistance are fixed here, so that these hold in every code.
format: 1
document: Choice of method for a panel
version: 1.0.0
scope: panel
examples:
  - source: The tabulated panels on either side of one that the table lacks
    origin: calculated
    check: panel
    grid:
      inputs: [top_edge, bottom_edge, left_edge, right_edge]
      expect: [weaker_case, stronger_case]
      rows:
        - [free, simple, simple, simple, A, A]
        - [free, simple, simple, fixed, B, B]
        - [free, simple, fixed, fixed, C, C]
        - [free, fixed, fixed, fixed, D, D]
        - [free, fixed, simple, simple, A, D]
        - [simple, simple, simple, simple, E, E]
        - [simple, simple, fixed, simple, F, F]
        - [simple, simple, fixed, fixed, G, G]
        - [simple, fixed, fixed, fixed, H, H]
        - [simple, fixed, simple, fixed, F, H]
        - [fixed, fixed, fixed, fixed, I, I]
        - [fixed, simple, fixed, fixed, G, I]
        - [simple, simple, free, simple, J, J]
        - [simple, simple, fixed, free, K, K]
        - [simple, fixed, free, fixed, L, L]
        - [simple, fixed, free, simple, J, L]
        - [simple, free, simple, simple, untabulated, E]
        - [free, simple, free, simple, untabulated, A]
  - source: A joint at a post or a beam parts the fixed edges from the rest
    origin: calculated
    check: panel
    inputs: {top_edge: fixed, bottom_edge: fixed, left_edge: fixed, right_edge: fixed}
    grid:
      inputs: [wind_posts, bond_beams]
      expect: [weaker_case]
      rows:
        - [[{fixity: 1}], [{fixity: 1}], I]
        - [[{fixity: 1}], [{fixity: 0.9}], G]
        - [[{fixity: 0.9}], none, E]
  - source: >-
      Case E with a ratio of 0.25 has 0.023 at h / L = 0.3. A panel half as high is no weaker than that one, and no stronger than
      one of half the length, 0.023 / 4
    origin: calculated
    check: panel
    inputs: {length: 10 m, height: 1.5 m, mu: 0.25, top_edge: simple, bottom_edge: simple, left_edge: simple, right_edge: simple}
    expect: {alpha_weaker: 0.02300, alpha_stronger: 0.005750}
  - source: >-
      Elastic vertical strips of 2 m, with 0.5 kNm/m at the top, 0.6 in the middle and 0.7 at the base: 8 x 0.6 / 4, 12 x 0.5 / 4,
      10 x 0.5 / 4, 2 x 0.7 / 4 and half of that
    origin: calculated
    check: panel
    inputs: {height: 2 m, M_y_v: 0.5 kNm/m, M_y_top: 0 kNm/m, M_y_mid: 0.6 kNm/m, M_y_base: 0.2 kNm/m}
    grid:
      inputs: [top_edge, bottom_edge, bottom_fixity]
      expect: [q_strip_v]
      rows:
        - [simple, fixed, none, 1.200 kN/m2]
        - [fixed, fixed, none, 1.500 kN/m2]
        - [fixed, partly-fixed, 0.5, 1.250 kN/m2]
        - [fixed, partly-fixed, 0.1, 1.200 kN/m2]
        - [free, fixed, none, 0.3500 kN/m2]
        - [free, partly-fixed, 0.5, 0.1750 kN/m2]
        - [free, simple, none, 0.000 kN/m2]
  - source: >-
      A vertical span of 2 m stays elastic by yield lines, at 8 x 0.5 / 4 with one end fixed and 12 x 0.5 / 4 with both. Plastic
      hinges would give 1.457 and 2
    origin: calculated
    check: panel
    inputs: {analysis: yield-line, length: 3 m, height: 2 m, left_edge: free, right_edge: free, bottom_edge: fixed,
      M_y_h: 2 kNm/m, M_y_v: 0.5 kNm/m, M_y_mid: 0.5 kNm/m, M_y_top: 0 kNm/m, M_y_base: 0 kNm/m, q_lines: 9 kN/m2}
    grid:
      inputs: [top_edge]
      expect: [q_c, q_lines_limited]
      rows:
        - [simple, 1.000 kN/m2, 1.000 kN/m2]
        - [fixed, 1.500 kN/m2, 1.500 kN/m2]
  - source: A horizontal span of 4 m between fixed sides stays elastic, at 12 x 2 / 16
    origin: calculated
    check: panel
    inputs: {analysis: yield-line, length: 4 m, height: 2 m, left_edge: fixed, right_edge: fixed, top_edge: free, bottom_edge: free,
      M_y_h: 2 kNm/m, M_y_v: 0.5 kNm/m, M_y_top: 0 kNm/m, M_y_base: 0 kNm/m}
    expect: {q_c: 1.500 kN/m2, q_lines_limited: 1.425 kN/m2}
  - source: Two spans of 3 m over a post stay elastic, at 8 x 2 / 9. A plastic hinge at the post would give 2.59
    origin: calculated
    check: panel
    inputs: {length: 6 m, height: 2 m, left_edge: simple, right_edge: simple, top_edge: free, bottom_edge: free, L_bay: 3 m,
      M_y_h: 2 kNm/m, q_lines: 2.46 kN/m2}
    grid:
      inputs: [wind_posts]
      expect: [q_lines_limited]
      rows:
        - [[{position: 3 m, fixity: 1}], 1.778 kN/m2]
        - [[{position: 3 m, fixity: 0}], 1.778 kN/m2]
  - source: The plastic gain falls as the panel grows long or tall, to 0.15 / 0.3
    origin: calculated
    check: panel
    inputs: {top_edge: fixed, bottom_edge: fixed, left_edge: fixed, right_edge: fixed}
    grid:
      inputs: [length, height]
      expect: [k_hinge_v, k_hinge_h]
      rows:
        - [10 m, 3 m, 1.000, 1.000]
        - [20 m, 3 m, 0.500, 1.000]
        - [0.9 m, 6 m, 1.000, 0.500]
  - source: An opening leaves no more than the solid equivalent square resists, 0.95 x 24 x 2 / 4^2
    origin: calculated
    check: panel
    inputs: {analysis: yield-line, length: 4 m, height: 2 m, top_edge: simple, bottom_edge: simple, left_edge: simple, right_edge: simple,
      M_y_h: 2 kNm/m, M_y_v: 0.5 kNm/m, M_y_top: 0 kNm/m, M_y_base: 0 kNm/m, by_plain_method: false,
      openings: [{name: window}]}
    grid:
      inputs: [q_lines]
      expect: [q_y]
      rows:
        - [3.1 kN/m2, 2.850 kN/m2]
        - [2.1 kN/m2, 2.100 kN/m2]
  - source: What is given once for two leaves
    origin: calculated
    check: panel
    grid:
      inputs: [leaves]
      expect: [load_given_once, piers_given_once]
      rows:
        - [[{dead_load: 5 kN/m, pier_thickness: 300 mm}, {dead_load: 5 kN/m, pier_thickness: 300 mm}], true, true]
        - [[{name: outer}, {dead_load: 5 kN/m, pier_thickness: 300 mm}], false, false]
        - [[{name: outer}, {name: inner}], false, false]
        - [[{dead_load: 5 kN/m}], skipped, skipped]
