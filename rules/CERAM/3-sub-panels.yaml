format: 1
document: Corbett and Edgell, bond beam paper
version: 1.1.0
scope: bond_beam_wall
section: Sub-panels in bending
rules:
  span_by_shape:
    title: How a sub-panel of this shape spans
    clause: Design of sub-panels
    basis: published
    cases:
      - {if: h_s / L_s < 0.3, label: h / L under 0.3, value: vertical}
      - {if: n_sides == 0, label: both sides free, value: vertical, basis: derived}
      - {if: h_s / L_s <= 1.75, label: h / L from 0.3 to 1.75, value: two-way}
      - {if: n_sides == 2, label: h / L over 1.75, value: horizontal}
      - {label: "h / L over 1.75, with one side free", value: vertical, basis: derived}
    probe:
      steps:
        - inputs: [length, height, course_height, openings]
          reason: >-
            The paper designs a panel as spanning one way where h / L is under 0.3 or over 1.75, which is weaker than the table
            gives just inside those limits.
  spanning:
    title: How the sub-panel is designed to span
    clause: Design of sub-panels
    basis: derived
    cases:
      - {if: span_by_shape == "vertical" or h_s > h_s_max, label: by its shape, formula: span_by_shape, basis: published}
      - {if: "max(h_s, L_s) > L_s_max or h_s * L_s > A_max", label: too large to count its sides, value: vertical}
      - if: f_kx1_app / (alpha_up * k_o_up * h_s^2) > f_kx2 / (alpha_along * k_o_along * L_s^2)
        label: stronger without its sides
        value: vertical
      - {label: by its shape, formula: span_by_shape, basis: published}
    note: Every sub-panel is held at its top and its bottom, so it can always span vertically.
  L_s_max: {title: Greatest height or length, section: Limiting dimensions, document: "BS 5628-1:2005", clause: "32.3", basis: secondary, unit: mm, formula: 50 * t}
  h_s_max: {title: Greatest vertical span, section: Limiting dimensions, document: "BS 5628-1:2005", clause: "32.3", basis: secondary, unit: mm, formula: 40 * t}
  A_max:
    title: Greatest area of the sub-panel
    section: Limiting dimensions
    clause: Limiting dimensions
    basis: published
    unit: m2
    cases:
      - if: n_sides == 2 and n_sides_fixed + n_ends_fixed >= 3
        label: four edges held, three or more continuous
        formula: 2250 * t^2
        document: BS 5628-1:2005
        clause: "32.3"
        basis: secondary
      - {if: n_sides == 2, label: four edges held, formula: 2025 * t^2, document: "BS 5628-1:2005", clause: "32.3", basis: secondary}
      - if: n_sides_fixed + n_ends_fixed >= 2
        label: three edges held, two or more continuous
        formula: 1500 * t^2
        note: The paper prints 29.5 m². The code's rule gives 29.4 m², which is used.
      - {label: three edges held, formula: 1350 * t^2}
  sub_panel_area:
    title: Area of sub-panel
    section: Limiting dimensions
    clause: Limiting dimensions
    basis: published
    when: exists and spanning != "vertical"
    verify: h_s * L_s <= A_max
    utilisation: false
    probe: {instead: [sub_panel_height]}
  sub_panel_size:
    title: Height and length of sub-panel
    section: Limiting dimensions
    document: BS 5628-1:2005
    clause: "32.3"
    basis: secondary
    when: exists and spanning != "vertical"
    verify: max(h_s, L_s) <= L_s_max
    utilisation: false
    probe: {instead: [sub_panel_height]}
  sub_panel_height:
    title: Height of sub-panel
    section: Limiting dimensions
    document: BS 5628-1:2005
    clause: "32.3"
    basis: secondary
    when: exists and spanning == "vertical"
    verify: h_s <= h_s_max
    utilisation: false
    note: A vertical span takes the limit for a panel held at the top and the bottom, whatever its length and area.
    probe: {instead: [sub_panel_size]}
  y_load:
    title: Top of the masonry that bears on it
    clause: Design of sub-panels
    basis: derived
    unit: mm
    cases:
      - {if: "any(openings, band_o > band)", label: "own weight only, below an opening", formula: y_1}
      - {label: the whole wall above, formula: h_w}
  g_load:
    title: Design stress from the dead load
    clause: Design of sub-panels
    basis: derived
    unit: N/mm2
    cases:
      - {if: "any(openings, band_o > band)", label: an opening lies higher up, value: 0 N/mm2}
      - formula: gamma_f_G_min * G_k / t
  g_d:
    title: Design vertical stress
    clause: Design of sub-panels
    basis: published
    unit: N/mm2
    cases:
      - {if: not given(rho_m), label: self-weight ignored, formula: g_load}
      - {label: at mid-height, formula: g_load + gamma_f_G_min * rho_m * (y_load - y_0 - h_s / 2)}
  f_kx1_app:
    title: Flexural strength with vertical load
    clause: Design of sub-panels
    basis: published
    unit: N/mm2
    formula: f_kx1 + gamma_m_flex * g_d
  f_kx1_top:
    title: Flexural strength at the top
    clause: Design of sub-panels
    basis: derived
    unit: N/mm2
    cases:
      - {if: given(rho_m), formula: f_kx1_app - gamma_m_flex * gamma_f_G_min * rho_m * h_s / 2}
      - {label: self-weight ignored, formula: f_kx1_app}
  case_s:
    title: Support case of the sub-panel
    document: BS 5628-1:2005
    clause: Table 8
    basis: secondary
    note: A fixed edge is taken as simple where the table has no case for it.
    cases:
      - {if: n_sides == 1 and n_sides_fixed == 0, value: J}
      - {if: n_sides == 1 and bottom == "simple", value: K}
      - {if: n_sides == 1, value: L}
      - {if: n_sides_fixed == 0, value: E}
      - {if: n_sides_fixed == 1, value: F}
      - {if: bottom == "simple", value: G}
      - {if: top == "simple", value: H}
      - value: I
  alpha_up:
    title: Moment coefficient, vertical span
    document: BS 5628-1:2005
    clause: "32.4"
    basis: derived
    cases:
      - if: n_ends_fixed == 2 and 12 * f_kx1_top > 8 * f_kx1_app
        label: ends fixed, weaker at the top
        formula: f_kx1_app / (12 * f_kx1_top)
      - {label: simply supported, formula: 1 / 8}
  alpha_along:
    title: Moment coefficient, with the sides
    document: BS 5628-1:2005
    clause: "32.4"
    basis: secondary
    cases:
      - {if: span_by_shape == "two-way", label: from the table, formula: 'greatest(extents, alpha_table, extent == "sub-panel")'}
      - {if: n_sides_fixed == 2, label: "one way, both ends fixed", formula: 1 / 12, basis: derived}
      - {label: one way, formula: 1 / 8, basis: derived}
    probe:
      steps:
        - inputs: [length]
          reason: Over h / L = 1.75 the paper leaves the table for a one-way span, whose coefficient is greater.
  alpha_s:
    title: Bending moment coefficient
    document: BS 5628-1:2005
    clause: "32.4"
    basis: secondary
    cases:
      - {if: spanning == "vertical", formula: alpha_up}
      - formula: alpha_along
  b_wind:
    title: Width of opening carried
    clause: Division into sub-panels
    basis: derived
    unit: mm
    formula: sum(openings, b_o / 2, band_o == band and spans != "vertically" and (x_o == x_1 or x_o + b_o == x_0))
    note: Half of each opening beside it, also where the opening spans both ways.
  k_o_up:
    title: Factor for openings, vertical span
    clause: Division into sub-panels
    basis: derived
    cases:
      - {if: n_sides == 2, label: no opening, value: 1}
      - label: spread over the length
        formula: 1 + b_wind / min(L_s, h_s)
        note: The paper does not say how the wind on an opening is carried.
  k_o_along:
    title: Factor for openings, with the sides
    clause: Division into sub-panels
    basis: derived
    cases:
      - {if: n_sides == 2, label: no opening, value: 1}
      - label: spread over half the length
        formula: 1 + b_wind / min(L_s / 2, h_s)
        note: The paper does not say how the wind on an opening is carried. A free edge deflects up to twice as much as the mean.
  k_o:
    title: Factor for wind on the openings
    clause: Division into sub-panels
    basis: derived
    cases:
      - {if: spanning == "vertical", formula: k_o_up}
      - formula: k_o_along
  L_span:
    title: Span of the sub-panel
    document: BS 5628-1:2005
    clause: "32.4"
    basis: secondary
    unit: mm
    cases:
      - {if: spanning == "vertical", label: its height, formula: h_s}
      - {label: its length, formula: L_s}
  M:
    title: Design moment
    document: BS 5628-1:2005
    clause: "32.4"
    basis: secondary
    unit: kNm/m
    formula: alpha_s * k_o * gamma_f * W_k * L_span^2
  M_R:
    title: Moment of resistance
    document: BS 5628-1:2005
    clause: "32.4"
    basis: secondary
    unit: kNm/m
    cases:
      - {if: spanning == "vertical", label: spanning vertically, formula: f_kx1_app * Z / gamma_m_flex}
      - {label: spanning horizontally, formula: f_kx2 * Z / gamma_m_flex}
  sub_panel_bending:
    title: Bending of sub-panel
    clause: Design of sub-panels
    basis: published
    when: exists
    verify: M <= M_R
  W_k_s:
    title: Wind capacity of the sub-panel
    clause: Design of sub-panels
    basis: derived
    unit: kN/m2
    formula: M_R / (alpha_s * k_o * gamma_f * L_span^2)
  W_k_sub:
    title: Characteristic wind that the weakest sub-panel can take
    clause: Design of sub-panels
    basis: derived
    unit: kN/m2
    report: true
    formula: least(sub_panels, W_k_s, exists)
    note: For its tested wall the paper prints 1.45 kN/m², from wallette strengths that it does not give. Its Table 1 gives about 1.0.
  weakest:
    title: Weakest sub-panel
    symbol: n_weakest
    clause: Design of sub-panels
    basis: derived
    report: true
    formula: least(sub_panels, position(sub_panels), exists and W_k_s == W_k_sub)
    note: Sub-panels are numbered up the left edge of the wall, then one on the right of each opening, and last the band of each opening as if solid.
  weakest_place:
    title: Where the weakest sub-panel lies
    clause: Design of sub-panels
    basis: derived
    report: true
    cases:
      - {if: "item(sub_panels, j_solid, weakest) > 0", value: in the band of an opening taken as solid}
      - {if: "item(sub_panels, j, weakest) > 0", value: on the right of an opening}
      - {if: "item(sub_panels, free_right, weakest)", value: on the left of an opening}
      - {if: weakest == 1, value: at the bottom}
      - {if: weakest > count(bond_beams), value: at the top}
      - value: between two bond beams
