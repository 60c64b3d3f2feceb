format: 1
document: BS 5628-1:1992
version: 1.7.0
scope: panel
inputs:
  line_load:
    title: Horizontal imposed line load on a free-standing wall
    symbol: Q_h
    group: Loads
    unit: kN/m
    min: 0 kN/m
    help: Characteristic, as from a handrail. It acts together with the wind.
    plausible: [0.01 kN/m, 100 kN/m]
    probe: {load: true, weaker: higher}
  line_load_height: {title: Height of the line load above the base, symbol: h_L, group: Loads, unit: mm,
    plausible: [50 mm, 20 m], probe: {weaker: higher}}
rules:
  line_load_applies:
    title: A line load acts on a free-standing wall
    clause: "36.5"
    basis: derived
    when: given(Q_h)
    valid_if: by_tables and free_standing and h_L <= h
    message: A line load is covered only on a free-standing wall, and no higher than its top.
  g_v:
    title: Vertical stress at the design section
    section: Actions
    clause: "36.4"
    basis: derived
    unit: N/mm2
    cases:
      - {if: top_edge == "free", label: at the base, formula: g_top + g_self}
      - {if: n_ends_fixed == 2 and ends_restrain, label: at the top, formula: g_top}
      - {label: at mid-height, formula: g_d}
  Z_v:
    title: Section modulus for a vertical span
    section: Geometry
    clause: "36.5"
    basis: derived
    unit: mm3/m
    replaceable: section_modulus
    group: Piers
    per: leaves
    help: For each metre of wall. Give it to count the leaf as a flange of its piers.
    cases:
      - if: has_piers
        label: leaf or piers, whichever is greater
        formula: max(Z, w_p * t_p^2 / (6 * s_p))
      - formula: Z
    plausible: [100000 mm3/m, 2000000000 mm3/m]
    probe: {weaker: lower}
  piers_described:
    title: A section modulus above the leaf's has its piers
    clause: "36.5"
    basis: derived
    when: given(Z_v)
    valid_if: Z_v <= Z or has_piers and Z_v <= t_p^2 / 6
    message: >-
      A section_modulus above that of the leaf needs pier_spacing, pier_width and pier_thickness, so that the leaf can be
      checked between the piers. It cannot exceed that of a wall as thick as the piers.
  lesser_modulus_applies:
    title: A section modulus below the leaf's belongs to a one-way span
    clause: "36.5"
    basis: derived
    when: given(Z_v) and k_reading * Z_v < Z
    valid_if: by_tables and spanning != "two-way" and not steel_ignored
    message: >-
      A section_modulus below that of the leaf counts only in a vertical span, and this panel is analysed with the whole thickness.
      Leave it out, and give the thickness that can be relied on.
  n_min:
    title: Least vertical load at the base
    section: Actions
    clause: "36.5"
    basis: derived
    unit: kN/m
    formula: (g_top + g_self) * t
  M_weight:
    title: Moment resisted by weight alone
    symbol: M_w
    clause: "36.5"
    basis: unconfirmed
    unit: kNm/m
    formula: n_min / 2 * (t - n_min * gamma_m / (k_voids * f_k))
  f_k_known:
    title: The design gives the compressive strength
    helper: true
    formula: >-
      G_k + Q_k > 0 or given(f_k) or given(unit_type) and given(f_unit) and given(mortar) and has_strength_table
      and (is_brick and f_unit >= 5 N/mm2 or is_block and given(h_unit) and f_unit >= 2.9 N/mm2 and r_unit_min <= r_unit <= r_unit_max)
  weight_can_hold:
    title: The wall can be checked as standing by its weight
    helper: true
    formula: top_edge == "free" and bottom_edge != "free" and not jointed_at_beams and all(leaves, given(rho_m) and f_k_known)
  weight_governs:
    title: The wall resists more by its weight than in flexure
    helper: true
    formula: weight_can_hold and 2 * sum(leaves, M_weight) / h^2 > sum(leaves, q_strip_v * min(Z_v / Z, 1))
  q_without_piers:
    title: Vertical span capacity, no piers
    symbol: q_v_leaf
    clause: "36.5"
    basis: derived
    unit: kN/m2
    cases:
      - {if: weight_governs, label: by its weight, formula: "2 * max(M_weight, 0) / h^2"}
      - formula: q_strip_v * min(Z_v / Z, 1)
  q_between_piers:
    title: Capacity between the piers
    symbol: q_p
    clause: "36.4"
    basis: derived
    unit: kN/m2
    formula: 8 * sum(leaves, M_perp) / greatest(leaves, s_p, has_piers)^2
  piers_needed:
    title: The wall is within its limit on height only with the piers
    clause: "36.3"
    basis: derived
    formula: any(leaves, has_piers) and h_bay / max(2 / 3 * sum(leaves, t), greatest(leaves, t)) > h_max / t_ef
  piers_bend:
    title: The piers carry the vertical span
    clause: "36.5"
    basis: derived
    formula: >-
      any(leaves, has_piers and Z_piers > Z) and sum(leaves, q_strip_v * Z_piers / Z) > sum(leaves, q_without_piers)
      and (piers_needed or q_between_piers > sum(leaves, q_without_piers) or given(Q_h) and W_d <= q_between_piers)
    note: Otherwise the wall is at least as strong without them, and they are left out.
  spans_between_piers:
    title: The wall relies on its piers
    helper: true
    formula: piers_bend or piers_needed and (flexure_known or all(leaves, given(f_kx_perp)))
  q_with_piers:
    title: Vertical span capacity, with piers
    symbol: q_v_piers
    clause: "36.5"
    basis: derived
    unit: kN/m2
    cases:
      - {if: piers_bend, label: with its piers, formula: q_strip_v * Z_piers / Z}
      - formula: q_without_piers
  q_span_v:
    title: Capacity as a vertical span
    symbol: q_v_span
    clause: "36.5"
    basis: derived
    unit: kN/m2
    cases:
      - if: spans_between_piers and q_between_piers < sum(leaves, q_with_piers)
        label: limited between the piers
        formula: q_with_piers * q_between_piers / sum(leaves, q_with_piers)
      - formula: q_with_piers
  Z_span:
    title: Section modulus that counts
    symbol: Z_ef
    clause: "36.5"
    basis: derived
    unit: mm3/m
    cases:
      - {if: piers_bend and Z_piers < Z_wind, label: limited by shear in the piers, formula: Z_piers}
      - {if: piers_bend and Z_wind < Z_v, label: less what the load on the leaf takes, formula: Z_wind}
      - {if: piers_bend or Z_v <= Z, formula: Z_v}
      - {label: "the leaf alone, which is stronger", formula: Z}
  M_vert:
    title: Resistance of the vertical span
    clause: "36.4"
    basis: secondary
    unit: kNm/m
    cases:
      - if: top_edge == "free" and (bottom_edge == "simple" or weight_governs and not piers_bend)
        label: no flexural strength at the base
        formula: M_weight
        clause: "36.5"
        basis: unconfirmed
      - {if: top_edge == "free", label: free-standing, formula: (f_kx_par / gamma_m_flex + g_v) * Z_span, clause: 36.5.3}
      - formula: (f_kx_par / gamma_m_flex + g_v) * Z_span
  between_piers:
    title: Bending between the piers
    section: Bending
    clause: "36.4"
    basis: derived
    when: by_tables and any(leaves, has_piers) and spanning == "vertical" and spans_between_piers
    verify: W_d * greatest(leaves, s_p, has_piers)^2 / 8 <= sum(leaves, M_perp)
    # A wall that does not rely on its piers spans as the leaf alone.
    probe: {instead: [bending, yield_lines, lateral_load]}
  span_to_piers_unknown:
    title: The wall needs its piers, and the design lacks the strength between them
    clause: "36.3"
    basis: derived
    when: by_tables and any(leaves, has_piers) and spanning == "vertical"
    warn_if: piers_needed and not spans_between_piers
    message: >-
      The wall needs its piers for the limit on height, and the leaf is presumed to span between them. Give
      flexural_strength_perpendicular to check that.
  line_load_between_piers:
    title: Line load between the piers
    clause: "36.5"
    basis: derived
    when: given(Q_h) and by_tables and free_standing and spans_between_piers
    not_checked: How the line load reaches the piers. The leaf between them is checked for wind alone, so fix the rail to the piers.
  b_fan:
    title: Height of leaf that yield lines engage on one side of a rail
    helper: true
    unit: mm
    formula: greatest(leaves, s_p, has_piers) * sqrt(2 * sum(leaves, f_kx_par * Z) / sum(leaves, f_kx_perp * Z))
  b_rail:
    title: Height of leaf that carries the line load to the piers
    helper: true
    unit: mm
    formula: min(h, b_fan + min(b_fan, max(h - h_L, 0 mm)))
  rail_needs_piers:
    title: The result needs the line load to act on the piers alone
    clause: "36.5"
    basis: derived
    when: given(Q_h) and by_tables and free_standing and spans_between_piers
    warn_if: W_d <= q_between_piers and gamma_f_Q * Q_h > (q_between_piers - W_d) * b_rail
    message: >-
      The leaf between the piers might not carry the line load. The result holds only if a rail takes all of it to the piers, and
      nobody can press on the leaf. Otherwise reduce pier_spacing or thicken the leaf.
  foundation:
    title: Foundation
    clause: "36.5"
    basis: derived
    when: by_tables and free_standing
    not_checked: Overturning and sliding of the foundation.
