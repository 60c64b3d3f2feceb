format: 1
document: Corbett and Edgell, bond beam paper
version: 1.0.0
scope: bond_beam_wall
rules:
  spanning:
    title: How the sub-panel spans
    clause: Design of sub-panels
    basis: published
    cases:
      - {if: h_s / L_s < 0.3, label: height over length under 0.3, value: vertical}
      - {if: n_sides == 0, label: both sides free, value: vertical, basis: derived}
      - {if: h_s / L_s <= 1.75, label: height over length from 0.3 to 1.75, value: two-way}
      - {if: n_sides == 2, label: height over length over 1.75, value: horizontal}
      - {label: "height over length over 1.75, but one side is free", value: vertical, basis: derived}
  A_max:
    title: Greatest area of the sub-panel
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
    clause: Limiting dimensions
    basis: published
    when: exists and n_sides > 0
    verify: h_s * L_s <= A_max
    utilisation: false
  sub_panel_size:
    title: Height and length of sub-panel
    document: BS 5628-1:2005
    clause: "32.3"
    basis: secondary
    when: exists and spanning != "vertical"
    verify: max(h_s, L_s) <= 50 * t
    utilisation: false
  sub_panel_height:
    title: Height of sub-panel
    document: BS 5628-1:2005
    clause: "32.3"
    basis: secondary
    when: exists and spanning == "vertical"
    verify: h_s <= 40 * t
    utilisation: false
    note: A vertical span takes the limit for a panel held at the top and the bottom, whatever its length.
  y_load:
    title: Top of the masonry whose weight bears on the sub-panel
    clause: Design of sub-panels
    basis: derived
    unit: mm
    cases:
      - {if: "any(openings, band_o > band)", label: "an opening lies higher up, so its own weight only", formula: y_1}
      - {label: the whole wall above, formula: h_w}
  g_d:
    title: Design vertical stress from self-weight
    clause: Design of sub-panels
    basis: published
    unit: N/mm2
    cases:
      - {if: not given(rho_m), label: self-weight ignored, value: 0 N/mm2}
      - {if: top == "fixed" and spanning == "vertical", label: at the fixed top, formula: gamma_f_G_min * rho_m * (y_load - y_1)}
      - {label: at mid-height, formula: gamma_f_G_min * rho_m * (y_load - y_0 - h_s / 2)}
  f_kx1_app:
    title: Flexural strength enhanced by self-weight
    clause: Design of sub-panels
    basis: published
    unit: N/mm2
    formula: f_kx1 + gamma_m_flex * g_d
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
  alpha_s:
    title: Bending moment coefficient of the sub-panel
    document: BS 5628-1:2005
    clause: "32.4"
    basis: secondary
    cases:
      - {if: spanning == "two-way", label: from the table, formula: 'greatest(extents, alpha_table, extent == "sub-panel")'}
      - if: spanning == "vertical" and n_ends_fixed == 2 or spanning == "horizontal" and n_sides_fixed == 2
        label: one way, both ends fixed
        formula: 1 / 12
        basis: derived
      - {label: one way, formula: 1 / 8, basis: derived}
  b_wind:
    title: Width of opening whose wind the sub-panel carries
    clause: Division into sub-panels
    basis: derived
    unit: mm
    formula: sum(openings, b_o / 2, band_o == band and spans != "vertically" and (x_o == x_1 or x_o + b_o == x_0))
    note: Half of each opening beside it, also where the opening spans both ways.
  k_o:
    title: Factor for the wind on the openings
    clause: Division into sub-panels
    basis: derived
    cases:
      - {if: n_sides == 2, label: no opening, value: 1}
      - if: spanning == "vertical"
        label: spread over the length, but no more than the height
        formula: 1 + b_wind / min(L_s, h_s)
        note: The paper does not say how the wind on an opening is carried.
      - label: spread over half the length, but no more than the height
        formula: 1 + b_wind / min(L_s / 2, h_s)
        note: The paper does not say how the wind on an opening is carried. A free edge deflects up to twice as much as the mean.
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
    title: Characteristic wind that the sub-panel can take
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
    note: Sub-panels are numbered up the left edge of the wall, and then one on the right of each opening.
  weakest_place:
    title: Where the weakest sub-panel lies
    clause: Design of sub-panels
    basis: derived
    report: true
    cases:
      - {if: "item(sub_panels, j, weakest) > 0", value: on the right of an opening}
      - {if: "item(sub_panels, free_right, weakest)", value: on the left of an opening}
      - {if: weakest == 1, value: at the bottom}
      - {if: weakest > count(bond_beams), value: at the top}
      - value: between two bond beams
