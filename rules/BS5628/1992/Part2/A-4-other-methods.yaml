# Methods 2 to 4 compare pressures. Each leaf is worked out alone, and the leaves are added.
format: 1
document: BS 5628-2:1985
version: 1.3.0
scope: panel
rules:
  by_pressures:
    title: The panel is verified by the pressure that it resists
    helper: true
    formula: by_tables and reinforced and reinforcement_method != "horizontal-span"
  method_applies:
    title: The method suits the edges
    clause: Appendix A
    basis: derived
    when: by_pressures
    valid_if: not given(alpha) and (plain_span == "two-way" or plain_span == "horizontal" and reinforcement_method != "two-way")
    message: This method needs a panel that the table of coefficients covers, and takes no supplied moment_coefficient. Use horizontal-span.
  q_u:
    title: Capacity of the unreinforced leaf
    clause: A.4
    basis: unconfirmed
    unit: kN/m2
    formula: M_perp / (alpha_u * L^2)
  q_s:
    title: Capacity of the steel, horizontal
    clause: A.3
    basis: secondary
    unit: kN/m2
    formula: M_d / (alpha_h * L^2)
  M_two_way:
    title: Horizontal moment for method 3
    symbol: M_2
    clause: A.5
    basis: unconfirmed
    unit: kNm/m
    cases:
      - {if: has_steel, label: limited by the table's least ratio, formula: "min(M_d, M_par / mu_min)"}
      - formula: M_perp
  q_2:
    title: Reinforced capacity, two-way span
    clause: A.5
    basis: unconfirmed
    unit: kN/m2
    formula: M_two_way / (greatest(states, alpha_two_way, state == "reinforced") * L^2)
  k_extra_load:
    title: Greatest gain by method 2
    symbol: k_s2
    clause: A.4
    basis: unconfirmed
    value: 1.3
  q_R:
    title: Capacity of the leaf
    section: Bending
    clause: Appendix A
    basis: unconfirmed
    unit: kN/m2
    cases:
      - {if: not has_steel or not has_least_steel, label: unreinforced leaf, formula: q_u}
      - if: reinforcement_method == "extra-load"
        label: at most 30 % above the unreinforced leaf
        formula: min(q_u + q_s, k_extra_load * q_u)
        clause: A.4
      - if: reinforcement_method == "two-way"
        label: at most 50 % above the unreinforced leaf
        formula: min(max(q_2, q_u), k_steel_gain * q_u)
        clause: A.5
      - {if: plain_span == "two-way", label: method 3 without its cap, formula: "max(q_2, q_u)", clause: A.6}
      - {label: method 1 without its cap, formula: "max(q_s, q_u)", clause: A.6}
    note: A leaf resists no less than it does without its steel.
  lateral_load:
    title: Lateral load resistance
    section: Bending
    clause: Appendix A
    basis: unconfirmed
    when: by_pressures
    verify: W_d <= sum(leaves, q_R)
    probe: {instead: [yield_lines, bending]}
  q_crack:
    title: Cracking pressure, unfactored
    section: Cracking and deflection
    clause: A.6
    basis: secondary
    unit: kN/m2
    cases:
      - if: plain_span == "two-way"
        formula: f_kx_perp * Z / (greatest(states, alpha_two_way, state == "cracking") * L^2)
      - formula: f_kx_perp * Z / (alpha_h * L^2)
  gamma_mm_ser:
    title: Partial factor in service
    section: Cracking and deflection
    clause: "20"
    basis: secondary
    value: 1.5
  W_ser:
    title: Wind pressure in service
    helper: true
    unit: kN/m2
    cases:
      - {if: given(W_d) and W_d > gamma_f * W_k, formula: W_d / gamma_f}
      - formula: W_k
  cracking:
    title: Cracking in service
    section: Cracking and deflection
    clause: A.6
    basis: unconfirmed
    when: by_pressures and reinforcement_method == "cracking-load"
    verify: W_ser <= sum(leaves, q_crack) / gamma_mm_ser
  E_m:
    title: Short-term elastic modulus
    section: Materials
    clause: "19"
    basis: unconfirmed
    unit: N/mm2
    formula: 900 * k_voids * f_k
  L_strip:
    title: Span for deflection
    section: Cracking and deflection
    clause: A.6
    basis: derived
    unit: mm
    cases:
      - {if: plain_span == "two-way" and n_sides == 2 and n_ends == 2, label: the shorter span, formula: "min(L, h)"}
      - {if: n_sides == 2, label: between the sides, formula: L}
      - {label: between the top and the bottom, formula: h}
  delta:
    title: Deflection in service
    section: Cracking and deflection
    clause: A.6
    basis: derived
    unit: mm
    formula: 5 * W_ser * L_strip^4 / (384 * sum(leaves, E_m * t^3 / 12))
    note: An upper bound, from an uncracked strip that is simply supported and spans one way.
  deflection:
    title: Deflection
    section: Cracking and deflection
    clause: A.6
    basis: unconfirmed
    when: by_pressures and reinforcement_method == "cracking-load"
    verify: delta <= L_strip / 250
