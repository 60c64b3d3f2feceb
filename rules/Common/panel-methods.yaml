# What makes the methods for a solid panel meet: the ends of the table, the tabulated panels nearest to one that it lacks,
# and elastic one-way spans. Each code supplies shape_max, mu, flexure_known, and M_y_mid beside the moments for yield lines.
format: 1
document: Choice of method for a panel
version: 1.0.0
scope: panel
section: Analysis
lists:
  nearest_panels:
    title: Nearest panels of the table
    item: nearest_panel
    items: [weaker, stronger]
rules:
  shape_min:
    title: Least h / L of the table
    symbol: r_min
    document: Panel coefficient table
    clause: coefficients
    basis: secondary
    value: 0.3
  mu_min:
    title: Least orthogonal ratio of the table
    document: Panel coefficient table
    clause: coefficients
    basis: secondary
    value: 0.05
  k_reading:
    title: Margin on a supplied coefficient
    helper: true
    value: 1.05
  within_proportions:
    title: The table covers the proportions
    helper: true
    formula: shape_min <= h / L <= shape_max
  jointed_at_posts:
    title: A wind post breaks the continuity of the masonry
    helper: true
    formula: any(wind_posts, i_wp < 1)
  jointed_at_beams:
    title: A bond beam breaks the continuity of the masonry
    helper: true
    formula: any(bond_beams, i_bb < 1)
  weaker_case:
    title: Support case, no more restrained
    clause: Nearest panels
    basis: derived
    note: Wind posts, bond beams and partial fixity are left out, and so is the fixity of an edge that a joint parts from the rest.
    cases:
      - {if: n_sides + n_ends < 3 or bottom_edge == "free", value: untabulated}
      - {if: top_edge == "free" and n_firm_sides == 2 and firm_base, value: D}
      - {if: top_edge == "free" and n_firm_sides == 2, value: C}
      - {if: top_edge == "free" and n_firm_sides == 1, value: B}
      - {if: top_edge == "free", value: A}
      - {if: n_sides == 1 and n_firm_sides == 1 and firm_base, value: L}
      - {if: n_sides == 1 and n_firm_sides == 1, value: K}
      - {if: n_sides == 1, value: J}
      - {if: n_firm_sides == 2 and firm_base and top_edge == "fixed", value: I}
      - {if: n_firm_sides == 2 and firm_base, value: H}
      - {if: n_firm_sides == 2, value: G}
      - {if: n_firm_sides == 1, value: F}
      - value: E
  n_firm_sides:
    title: Fixed sides that restrain the whole panel
    helper: true
    cases:
      - {if: jointed_at_posts or left_edge != "fixed" and right_edge != "fixed", value: 0}
      - {if: left_edge == right_edge, value: 2}
      - value: 1
  firm_base:
    title: A fixed base restrains the whole panel
    helper: true
    formula: bottom_edge == "fixed" and not jointed_at_beams
  stronger_case:
    title: Support case, no less restrained
    clause: Nearest panels
    basis: derived
    cases:
      - {if: i_top > 0, value: I}
      - {if: top_edge == "free" and i_base > 0, value: D}
      - {if: 'top_edge == "free" and min(i_left, i_right) > 0', value: C}
      - {if: top_edge == "free" and i_left + i_right > 0, value: B}
      - {if: top_edge == "free", value: A}
      - {if: n_sides < 2 and i_base > 0, value: L}
      - {if: n_sides < 2 and i_left + i_right > 0, value: K}
      - {if: n_sides < 2, value: J}
      - {if: i_base > 0, value: H}
      - {if: "min(i_left, i_right) > 0", value: G}
      - {if: i_left + i_right > 0, value: F}
      - value: E
  nearest_case:
    title: Support case of the nearest panel
    helper: true
    cases:
      - {if: nearest_panel == "weaker", formula: weaker_case}
      - formula: stronger_case
  alpha_weaker:
    title: Coefficient of a weaker panel
    symbol: alpha_weak
    clause: Nearest panels
    basis: derived
    formula: greatest(nearest_panels, alpha_nearest, nearest_panel == "weaker") * max(1, h / (shape_max * L))^2
    note: Beyond the proportions of the table, that panel is higher or longer than this one.
  alpha_stronger:
    title: Coefficient of a stronger panel
    symbol: alpha_strong
    clause: Nearest panels
    basis: derived
    formula: greatest(nearest_panels, alpha_nearest, nearest_panel == "stronger") * min(1, h / (shape_min * L))^2
    note: Beyond the proportions of the table, that panel is lower or shorter than this one.
  i_span_h:
    title: End restraint, horizontal span
    symbol: i_h
    clause: One-way spans
    basis: derived
    formula: min(i_left, i_right) / 2
    note: It gives 1/12 with both ends fixed, and 1/8 with either end simple.
  i_span_v:
    title: End restraint, vertical span
    symbol: i_v
    clause: One-way spans
    basis: derived
    formula: min(i_top, i_base) / 2
  L_simple:
    title: Equivalent simple span
    symbol: L_0
    clause: One-way spans
    basis: derived
    unit: mm
    cases:
      - {if: jointed_at_posts, label: the longest bay, formula: L_bay}
      - formula: min(L_bay, L / sqrt(1 + i_span_h))
  ends_restrain:
    title: The fixity of the top and the bottom helps a vertical span
    clause: One-way spans
    basis: derived
    formula: >-
      i_span_v > 0 and not jointed_at_beams
      and (1 + i_span_v) * sum(leaves, M_y_v + M_y_top) / h^2 >= sum(leaves, M_y_mid) / h_bay^2
    note: The top has the least weight on it. Once it cracks, the wall still spans as if simply supported.
  q_strip_v:
    title: Capacity as a vertical strip
    symbol: q_v
    clause: One-way spans
    basis: derived
    unit: kN/m2
    cases:
      - {if: bottom_edge == "free" or top_edge == "free" and (i_base == 0 or jointed_at_beams), label: no vertical span, value: 0 kN/m2}
      - {if: top_edge == "free", label: cantilever, formula: 2 * i_base * (M_y_v + M_y_base) / h^2}
      - {if: ends_restrain, label: restrained at both ends, formula: 8 * (1 + i_span_v) * (M_y_v + M_y_top) / h^2}
      - {label: simply supported, formula: 8 * M_y_mid / h_bay^2}
  load_given_once:
    title: Both leaves have the same load on top
    clause: Loads
    basis: derived
    when: count(leaves) == 2
    warn_if: 0 < least(leaves, G_k) == greatest(leaves, G_k)
    message: >-
      The whole dead_load is taken on each leaf, and helps both leaves. If a floor or roof bears on one leaf alone, give
      dead_load on that leaf.
  piers_given_once:
    title: Both leaves have the same piers
    clause: Supports
    basis: derived
    when: count(leaves) == 2
    warn_if: all(leaves, has_piers) and least(leaves, t_p) == greatest(leaves, t_p)
    message: The piers are taken on both leaves. If one leaf alone has them, give them on that leaf.
