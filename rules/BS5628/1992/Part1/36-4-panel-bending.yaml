format: 1
document: BS 5628-1:1992
version: 1.4.0
scope: panel
section: Analysis
lists:
  # The table of coefficients is read once for each orthogonal ratio that the method needs.
  states:
    title: States of the panel
    item: state
    items:
      - unreinforced
      - {name: reinforced, when: 'reinforced and reinforcement_method in ("two-way", "cracking-load")'}
      - {name: cracking, when: reinforced and reinforcement_method == "cracking-load"}
rules:
  mu:
    title: Orthogonal ratio
    clause: "36.4"
    basis: secondary
    cases:
      - {if: state == "reinforced", formula: M_par / M_two_way, document: "BS 5628-2:1985", clause: A.5, basis: unconfirmed}
      - {if: state == "cracking", formula: (f_kx_par + g_d) / f_kx_perp, document: "BS 5628-2:1985", clause: A.6}
      - if: not given(f_kx_par) and not given(f_kx_perp) and is_block and block_grade == "strongest"
        label: the strongest blocks take 0.3
        formula: max(0.3, (f_kx_par + gamma_m_flex * g_d) / f_kx_perp)
      - {if: g_d > 0, label: with vertical load, formula: (f_kx_par + gamma_m_flex * g_d) / f_kx_perp, basis: unconfirmed}
      - formula: f_kx_par / f_kx_perp
    at_most: 1
    probe:
      steps:
        - inputs: [flexural_strength_parallel, flexural_strength_perpendicular]
          reason: The table of strengths gives its strongest blocks a ratio of 0.3. Strengths from tests have their own ratio.
  alpha_two_way:
    title: Moment coefficient, two-way span
    symbol: alpha_2
    clause: "36.4"
    basis: secondary
    cases:
      - {if: edge_case != "untabulated" and within_proportions and not divided, formula: alpha_table}
      - {label: of the nearest weaker panel, formula: alpha_weaker, basis: derived}
  alpha_u:
    title: Moment coefficient, unreinforced
    clause: "36.4"
    basis: secondary
    cases:
      - if: plain_span == "two-way" and vertical_span_governs
        label: from the stronger vertical span
        formula: M_perp / (q_span_v * L^2)
        basis: derived
      - {if: plain_span == "two-way", formula: 'greatest(states, alpha_two_way, state == "unreinforced")'}
      - formula: alpha_h
  alpha_h:
    title: Moment coefficient, horizontal span
    clause: "36.4"
    basis: derived
    cases:
      - if: n_sides < 2 and reinforced and not (within_proportions or flexure_known or given(reinforcement_method))
        outside_scope: >-
          A horizontal span needs both sides held, and the table has no panel of this shape. For yield lines, give
          flexural_strength_parallel and flexural_strength_perpendicular.
      - if: n_sides < 2 and reinforced
        outside_scope: >-
          A horizontal span needs both sides held. With three edges held, set reinforcement_method to two-way. Otherwise leave the
          steel out of the design.
      - {if: n_sides < 2, outside_scope: A horizontal span needs both sides held.}
      - {if: n_sides_fixed == 2, label: both sides fixed, formula: 1 / 12}
      - {label: one or both sides simple, formula: 1 / 8}
  alpha_v:
    title: Moment coefficient, vertical span
    clause: "36.4"
    basis: derived
    cases:
      - {if: bottom_edge == "free", outside_scope: A vertical span needs its bottom edge held.}
      - if: top_edge == "free" and bottom_edge == "simple" and not all(leaves, given(rho_m))
        outside_scope: A wall held only along a simple bottom edge stands by its weight alone. Give masonry_density, or hold another edge.
      - {if: top_edge == "free", label: cantilever, formula: 1 / 2, clause: "36.5"}
      - {if: n_ends_fixed == 2 and ends_restrain, label: top and bottom fixed, formula: 1 / 12}
      - {label: top or bottom taken as simple, formula: 1 / 8}
  alpha_least:
    title: Least moment coefficient
    symbol: alpha_min
    clause: "36.4"
    basis: derived
    cases:
      - {if: spanning == "horizontal", formula: alpha_h}
      - {if: spanning == "vertical", formula: alpha_v}
      - {label: none for a two-way span, value: 0}
  alpha:
    title: Bending moment coefficient
    clause: "36.4"
    basis: secondary
    replaceable: moment_coefficient
    group: Method
    help: On the length squared, or on the height squared where the panel spans vertically.
    cases:
      - {if: spanning == "horizontal", formula: alpha_h}
      - {if: spanning == "vertical", formula: alpha_v}
      - {if: count(leaves) == 1, formula: "sum(leaves, alpha_u)"}
      - label: weighted over the leaves
        formula: M_R / sum(leaves, M_horiz / alpha_u)
    at_least: alpha_least
    plausible: [0.002, 2]
  coefficient_presumed:
    title: The coefficient supplied is less than the edges give
    clause: "36.4"
    basis: derived
    when: by_tables and given(alpha) and spanning == "two-way" and flexure_known and all(leaves, leaf_in_table)
    warn_if: M_R / (alpha * L^2) > k_reading * sum(leaves, max(q_table_max, q_span_v))
    message: The moment_coefficient is less than the table gives for these edges. It presumes more restraint than is stated, so confirm its source.
  coefficient_not_compared:
    title: The coefficient supplied cannot be compared with the table
    clause: "36.4"
    basis: derived
    when: by_tables and given(alpha) and spanning == "two-way" and not (flexure_known and all(leaves, leaf_in_table))
    not_checked: Whether the moment_coefficient suits these edges. That needs both flexural strengths, in a ratio that the table covers.
  coefficient_on_length:
    title: The coefficient supplied is for a panel beyond the table
    clause: "36.4"
    basis: derived
    when: by_tables and given(alpha)
    warn_if: spanning == "two-way" and not within_proportions
    message: >-
      The moment_coefficient is taken on the length squared, for a span both ways. If it belongs to a one-way span, give
      span_direction.
  M:
    title: Design moment
    section: Bending
    clause: "36.4"
    basis: secondary
    unit: kNm/m
    cases:
      - if: given(Q_h)
        label: with a line load
        formula: alpha * W_d * h^2 + gamma_f_Q * Q_h * h_L
        clause: "36.5"
        basis: unconfirmed
      - {if: spanning == "vertical", formula: alpha * W_d * h^2}
      - {formula: alpha * W_d * L^2}
  M_R:
    title: Moment of resistance of the wall
    section: Bending
    clause: "36.4"
    basis: secondary
    unit: kNm/m
    cases:
      - {if: spanning == "vertical", formula: "sum(leaves, M_vert)"}
      - {label: both leaves, formula: "sum(leaves, M_horiz)"}
  by_moments:
    title: The panel is verified by its moments
    helper: true
    formula: by_tables and (not reinforced or reinforcement_method == "horizontal-span")
  bending:
    title: Bending
    section: Bending
    clause: "36.4"
    basis: secondary
    when: by_moments and not steel_ignored
    probe: {instead: [unreinforced_bending, yield_lines, lateral_load]}
    verify: M <= M_R
  q_bending:
    title: Capacity of the panel in bending
    symbol: q_M
    section: Wind capacity
    clause: "36.4"
    basis: derived
    unit: kN/m2
    cases:
      - {if: too_large_for_sides and not sides_ignored, label: too large to count on its sides, formula: "sum(leaves, q_span_v)"}
      - {if: by_yield_lines, label: by yield lines, formula: q_wall}
      - {if: steel_ignored, label: without the reinforcement, formula: "sum(leaves, q_unreinforced)"}
      - {if: spanning == "vertical" and spans_between_piers, label: also between the piers, formula: "min(M_R / (alpha * h^2), q_between_piers)"}
      - {if: spanning == "vertical", formula: M_R / (alpha * h^2)}
      - {formula: M_R / (alpha * L^2)}
  W_k_max:
    title: Characteristic wind pressure that the panel resists
    section: Wind capacity
    clause: "36.4"
    basis: derived
    unit: kN/m2
    report: true
    when: (by_moments or by_yield_lines) and not given(Q_h)
    formula: min(q_bending, q_shear_least) / gamma_f
    # A panel that passes by method 1 reports that method's pressure, though it may resist more without its steel.
    probe:
      capacity_for: wind_pressure
      when: >-
        not along_steel or given(reinforcement_method) or steel_ignored or not flexure_known or too_long_for_method_1
        or sum(leaves, q_along_steel) >= sum(leaves, q_unreinforced) and h / L >= shape_min
