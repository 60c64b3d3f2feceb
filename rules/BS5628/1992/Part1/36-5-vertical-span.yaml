format: 1
document: BS 5628-1:1992
version: 1.0.0
scope: panel
inputs:
  line_load:
    title: Horizontal imposed line load on a free-standing wall
    symbol: Q_h
    group: Loads
    unit: kN/m
    min: 0 kN/m
    help: Characteristic, as from a handrail. It acts together with the wind.
  line_load_height: {title: Height of the line load above the base, symbol: h_L, group: Loads, unit: mm}
rules:
  line_load_applies:
    title: A line load acts on a free-standing wall
    clause: "36.5"
    basis: derived
    when: given(Q_h)
    valid_if: by_tables and free_standing and h_L <= h
    message: A line load is covered only on a free-standing wall, and no higher than its top.
  g_v:
    title: Design vertical stress where the moment is greatest
    clause: "36.4"
    basis: derived
    unit: N/mm2
    cases:
      - {if: top_edge == "free", label: at the base, formula: g_top + g_self}
      - {if: top_edge == "fixed", label: at the top, formula: g_top}
      - {label: at mid-height, formula: g_d}
  Z_v:
    title: Section modulus for a vertical span
    clause: "36.5"
    basis: derived
    unit: mm3/m
    replaceable: section_modulus
    group: Piers
    per: leaves
    help: For each metre of wall. Give it to count the leaf as a flange of its piers.
    cases:
      - if: has_piers
        label: the leaf alone or the piers alone, whichever is greater
        formula: max(Z, w_p * t_p^2 / (6 * s_p))
      - formula: Z
  n_min:
    title: Least design vertical load at the base
    clause: "36.5"
    basis: derived
    unit: kN/m
    formula: g_v * t
  M_vert:
    title: Moment of resistance of a vertical span
    clause: "36.4"
    basis: secondary
    unit: kNm/m
    cases:
      - if: top_edge == "free" and bottom_edge == "simple"
        label: no flexural strength at the base
        formula: n_min / 2 * (t - n_min * gamma_m / f_k)
        clause: "36.5"
        basis: unconfirmed
      - {if: top_edge == "free", label: free-standing, formula: (f_kx_par / gamma_m_flex + g_v) * Z_v, clause: 36.5.3}
      - formula: (f_kx_par / gamma_m_flex + g_v) * Z_v
  between_piers:
    title: Bending between the piers
    clause: "36.4"
    basis: derived
    when: by_tables and any(leaves, has_piers) and spanning == "vertical" and any(leaves, Z_v > Z)
    verify: W_d * greatest(leaves, s_p, has_piers)^2 / 8 <= sum(leaves, M_perp)
  foundation:
    title: Foundation
    clause: "36.5"
    basis: derived
    when: by_tables and free_standing
    not_checked: Overturning and sliding of the foundation.
