# What the solid panel resists by each method that needs no yield lines. They bound the yield lines and each other.
format: 1
document: EN 1996-1-1:2005
version: 1.2.0
scope: panel
section: Analysis
rules:
  # A one-way span needs fewer inputs than yield lines do. These keep it open to a design that gives no more.
  flexure_known:
    title: The design gives the flexural strength in both directions
    helper: true
    formula: >-
      all(leaves, given(f_xk1) and given(f_xk2)
      or not given(f_xk1) and not given(f_xk2) and given(unit_type))
  spans_along_past_table:
    title: Beyond the proportions of the table, the one-way span is horizontal
    helper: true
    formula: h / L > shape_max and n_sides == 2 or h / L < shape_min and top_edge == "free" and bottom_edge == "simple"
  weight_is_optional:
    title: A one-way span can check the panel without its weight
    helper: true
    formula: >-
      not arching and (span_direction == "by-edges" and spans_along_past_table
      or top_edge == "fixed" and (n_sides == 0 or h / L < shape_min or span_direction == "vertical"))
  f_k_known:
    title: The design gives the compressive strength
    helper: true
    formula: >-
      given(f_k) or given(unit_type) and (given(unit_group) or unit_type == "aac-block") and (given(mortar) or given(f_m))
      and (given(f_b) or given(f_unit) and given(h_unit))
      and (not given(h_unit) or h_unit >= t or unit_type in ("clay-brick", "calcium-silicate-brick", "concrete-brick"))
  stress_limit_known:
    title: The design gives what the limit on vertical stress needs
    helper: true
    formula: f_k_known and buckling_known
  buckling_known:
    title: The limit on vertical stress needs nothing more for buckling
    helper: true
    formula: true
  table_bounds_leaf:
    title: The table covers the thickness and the orthogonal ratio of the leaf
    helper: true
    formula: t <= t_table_max and mu >= mu_min
  q_table:
    title: Capacity by the table
    symbol: q_tab
    clause: Annex E
    basis: derived
    unit: kN/m2
    cases:
      - if: weaker_case == "untabulated" or not table_bounds_leaf or not within_proportions and not solid_by_yield_lines
        label: the table has no such panel
        value: 0 kN/m2
      - {if: not solid_by_yield_lines, formula: M_Rd2 / (alpha_table * L^2)}
      - {label: as the nearest weaker panel, formula: M_Rd2 / (alpha_weaker * L^2)}
  q_table_max:
    title: Capacity of a stronger panel
    symbol: q_tab_max
    clause: Annex E
    basis: derived
    unit: kN/m2
    formula: M_Rd2 / (alpha_stronger * L^2)
  q_span_h:
    title: Capacity as a horizontal span
    symbol: q_h
    clause: 5.5.5
    basis: derived
    unit: kN/m2
    cases:
      - {if: n_sides < 2, label: no horizontal span, value: 0 kN/m2}
      - formula: 8 * M_Rd2 / L_simple^2
  q_plain:
    title: Solid leaf, without yield lines
    symbol: q_0
    clause: 5.5.5
    basis: derived
    unit: kN/m2
    formula: max(q_table, q_span_h, q_span_v)
  by_plain_method:
    title: The solid panel takes its resistance from the table or a one-way span alone
    helper: true
    formula: analysis == "automatic" and not divided and (one_way or not solid_by_yield_lines and (table_bounds_leaf or not within_proportions))
