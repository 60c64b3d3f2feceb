format: 1
document: EN 1996-1-1:2005
version: 1.3.0
scope: panel
section: Analysis
inputs:
  span_direction:
    title: Direction of span
    group: Method
    choices:
      by-edges: As the edges and the proportions decide
      horizontal: Between the sides, ignoring the top and the bottom
      vertical: Up the height, ignoring the sides
    default: by-edges
rules:
  by_tables:
    title: Moments come from the table of coefficients or from a one-way span
    helper: true
    formula: not arching and not by_yield_lines
  n_sides:
    title: Vertical edges held
    helper: true
    cases:
      - {if: left_edge == "free" and right_edge == "free", value: 0}
      - {if: left_edge == "free" or right_edge == "free", value: 1}
      - value: 2
  n_ends:
    title: Horizontal edges held
    helper: true
    cases:
      - {if: top_edge == "free" and bottom_edge == "free", value: 0}
      - {if: top_edge == "free" or bottom_edge == "free", value: 1}
      - value: 2
  shape_max:
    title: Greatest h / L of the table
    symbol: r_max
    clause: Annex E
    basis: secondary
    value: 2
  t_table_max:
    title: Greatest thickness of the table
    symbol: t_max
    clause: Annex E
    basis: secondary
    unit: mm
    value: 250 mm
  spanning:
    title: How the panel spans
    clause: 5.5.5
    basis: derived
    cases:
      - {if: span_direction == "horizontal", label: as chosen, value: horizontal}
      - {if: span_direction == "vertical", label: as chosen, value: vertical}
      - {if: n_sides + count(wind_posts) == 0, label: both sides free, value: vertical}
      - {if: n_ends + count(bond_beams) == 0, label: top and bottom free, value: horizontal}
      - {if: by_yield_lines, label: by yield lines, value: two-way}
      - {if: "all(leaves, given(alpha_2))", label: coefficient supplied, value: two-way}
      - {if: h / L < shape_min and (n_ends == 2 or bottom_edge == "fixed"), label: h / L under 0.3, value: vertical}
      - {if: h / L < shape_min, label: "h / L under 0.3, but it cannot span vertically", value: horizontal}
      - {if: h / L > shape_max and n_sides == 2, label: h / L over 2, value: horizontal}
      - {if: h / L > shape_max, label: "h / L over 2, but one side is free", value: vertical}
      - {label: h / L from 0.3 to 2, value: two-way, clause: Annex E, basis: secondary}
  mu:
    title: Orthogonal ratio
    clause: 5.5.5(7)
    basis: secondary
    formula: f_xd1_app / f_xd2_ef
    at_most: 1
  alpha_h:
    title: Moment coefficient, horizontal span
    clause: 5.5.5
    basis: derived
    cases:
      - {if: n_sides < 2, outside_scope: A horizontal span needs both sides held.}
      - {if: left_edge == "fixed" and right_edge == "fixed", label: both sides fixed, formula: 1 / 12}
      - {label: one or both sides simple, formula: 1 / 8}
  alpha_least:
    title: Least moment coefficient
    symbol: alpha_min
    clause: 5.5.5
    basis: derived
    cases:
      - {if: spanning == "horizontal", formula: alpha_h}
      - {label: none for a two-way span, value: 0}
  alpha_2:
    title: Bending moment coefficient, on the length squared
    clause: 5.5.5
    basis: derived
    replaceable: moment_coefficient
    group: Method
    per: leaves
    help: For a two-way or horizontal span.
    cases:
      - if: spanning == "two-way" and t > t_table_max
        outside_scope: Annex E covers leaves up to {t_table_max} thick. Set analysis to yield-line, choose a span_direction, or give moment_coefficient.
      - if: spanning == "two-way" and mu < mu_min
        outside_scope: >-
          The leaf has too little strength across its bed joints for Annex E, whose orthogonal ratios start at {mu_min}. Give any
          masonry_density and dead_load that press them shut, set analysis to yield-line, set span_direction to horizontal, or give
          moment_coefficient.
      - if: spanning == "two-way" and (mu >= 1 or piers_bend) and q_span_v > M_Rd2 / (alpha_table * L^2)
        label: from the stronger vertical span
        formula: M_Rd2 / (q_span_v * L^2)
      - {if: spanning == "two-way", formula: alpha_table, clause: Annex E, basis: secondary}
      - formula: alpha_h
    at_least: alpha_least
    plausible: [0.002, 2]
  unsafe_cell:
    title: Cells of the table that are unsafe
    clause: Annex E
    basis: derived
    when: by_tables and spanning == "two-way" and not given(alpha_2)
    warn_if: h / L > 1.75 and (edge_case == "J" and mu < 0.15 or edge_case in ("K", "L") and mu < 0.1)
    message: >-
      The coefficient rests on a cell at h / L = 2 that is lower than yield-line theory gives: by 7.6 % for case J at an
      orthogonal ratio of 0.05, and by about 2 % otherwise. Keep that margin, or set analysis to yield-line.
  alpha_v:
    title: Moment coefficient, vertical span
    clause: 5.5.5
    basis: derived
    cases:
      - {if: bottom_edge == "free", outside_scope: A vertical span needs its bottom edge held.}
      - if: top_edge == "free" and bottom_edge == "simple"
        outside_scope: A wall held only along a simple bottom edge cannot span. Fix its base, or hold another edge.
      - {if: top_edge == "free", label: cantilever, formula: 1 / 2}
      - {if: top_edge == "fixed" and bottom_edge == "fixed" and ends_restrain, label: top and bottom fixed, formula: 1 / 12}
      - {label: top or bottom taken as simple, formula: 1 / 8}
  coefficient_applies:
    title: A supplied coefficient is used
    clause: 5.5.5
    basis: derived
    when: by_tables and given(alpha_2)
    valid_if: spanning != "vertical"
    message: The panel spans vertically, and moment_coefficient is on the length squared. Leave it out.
  coefficient_presumed:
    title: The coefficient supplied is less than the edges give
    clause: 5.5.5
    basis: derived
    when: by_tables and given(alpha_2) and spanning == "two-way"
    warn_if: mu < mu_min or M_Rd2 / (alpha_2 * L^2) > k_reading * max(q_table_max, q_span_v)
    message: >-
      The moment_coefficient is less than the table gives for these edges, or the leaf is too weak across its bed joints for the table.
      It presumes more restraint or strength than is stated, so confirm its source.
  M_Ed1:
    title: Design moment, parallel
    section: Bending
    clause: 5.5.5
    basis: secondary
    unit: kNm/m
    cases:
      - {if: spanning == "vertical", formula: alpha_v * W_leaf * h^2, basis: derived}
      - formula: mu * alpha_2 * W_leaf * L^2
  M_Ed2:
    title: Design moment, perpendicular
    section: Bending
    clause: 5.5.5
    basis: secondary
    unit: kNm/m
    formula: alpha_2 * W_leaf * L^2
  low_panel:
    title: A low panel with a free top, taken to span horizontally
    clause: 5.5.5
    basis: derived
    when: by_tables and span_direction == "by-edges"
    warn_if: h / L < shape_min and top_edge == "free" and bottom_edge == "simple" and spanning == "horizontal"
    message: >-
      The table of coefficients stops at h / L = 0.3, so the support along the bottom is ignored. That is safe, but it can
      more than double the moment. Give both flexural strengths, or set analysis to yield-line, to count that support.
  supports_hold:
    title: Supports
    clause: 5.5.5
    basis: derived
    confirm: Every edge described as held can carry its reaction, and every fixed edge its moment. The panel has no openings other than any given.
  base_fixity:
    title: Fixity at the base
    clause: 5.5.5
    basis: derived
    when: bottom_edge in ("fixed", "partly-fixed")
    confirm: Any damp-proof course at the base carries flexural tension, or the load above keeps it closed.
  hanging_panel:
    title: Weight of a panel with a free bottom edge
    clause: 5.5.5
    basis: derived
    when: bottom_edge == "free"
    not_checked: How the weight of the panel is carried, as its bottom edge is free.
  piers_in_bending:
    title: Piers
    clause: 5.5.5
    basis: derived
    when: any(leaves, has_piers and (arching or not piers_bend))
    not_checked: The piers in bending. The leaf is as strong without them, so they add only to the effective thickness.
  other_actions:
    title: Other actions
    clause: "6.3"
    basis: derived
    not_checked: Fixings at the edges, sliding on a damp-proof course, the foundation and movement joints.
checks:
  panel:
    title: Laterally loaded wall panel
    description: A single leaf or cavity wall under wind, in bending or as an arch, with or without openings, piers, wind posts, bed joint reinforcement and a barrier's line load.
    uses: [masonry, plausible, actions, leaves, effective_height, buckling, reinforced, lever_arm, panel]
    starter:
      length: 4 m
      height: 2.6 m
      top_edge: simple
      bottom_edge: simple
      left_edge: fixed
      right_edge: fixed
      wind_pressure: 0.5 kN/m2
      mortar: M6
      mortar_type: general-purpose
      consequence_class: CC2
      leaves:
        - {name: outer, thickness: 102.5 mm, unit_type: concrete-brick, unit_strength: 20 N/mm2, unit_height: 65 mm}
        - {name: inner, thickness: 140 mm, unit_type: concrete-block, unit_strength: 7.3 N/mm2, unit_height: 215 mm}
