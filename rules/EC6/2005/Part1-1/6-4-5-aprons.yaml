# The masonry under and over an opening, which no floor steadies. A storey that resists the wind in flexure has it in its panel.
format: 1
document: EN 1996-1-1:2005
version: 1.1.0
scope: external_wall
section: Wind under and over openings
lists:
  aprons: {title: Masonry under and over an opening, item: apron, items: [under, over]}
rules:
  d_apron:
    title: Height of the masonry
    symbol: d
    helper: true
    unit: mm
    cases: [{if: apron == "under", formula: y_o}, {formula: h - y_o - h_o}]
  has_apron:
    title: The storey has this masonry
    helper: true
    formula: in_storey and (apron == "under" and y_o > 0 or apron == "over" and y_o + h_o < h)
  lintel_takes_frame:
    title: The masonry is loadbearing, and may count no tension across its bed joints
    helper: true
    formula: apron == "over" and not flexure_allowed
  h_frame:
    title: Height of opening whose wind it takes
    clause: "6.4"
    basis: derived
    unit: mm
    cases:
      - {if: lintel_takes_frame or given(spans) and spans == "horizontally", label: none, value: 0 mm}
      - {if: given(spans) and spans == "both" and h_o < b_o, label: divided at 45°, formula: h_o / 2 * (1 - (h_o / b_o)^2 / 3)}
      - {if: given(spans) and spans == "both", label: divided at 45°, formula: b_o / 3}
      - {label: the frame spans vertically, formula: h_o / 2}
  # Bending across the bed joints spreads the load, so weak joints shorten its reach.
  d_reach:
    title: Depth of masonry that a load on the free edge reaches
    helper: true
    unit: mm
    formula: b_o * min(0.5, sqrt(f_xk1 / f_xk2))
  h_edge:
    title: Height whose wind reaches the free edge
    helper: true
    unit: mm
    cases:
      - {if: h_frame > 0 and d_apron > d_reach, formula: d_apron / 2 + h_frame * d_apron / d_reach}
      - formula: d_apron / 2 + h_frame
  f_strip:
    title: Strength given up to spanning from the floor to the free edge
    symbol: f_s
    clause: 6.3.1
    basis: derived
    unit: N/mm2
    formula: f_xd2 * d_apron^2 / (4 * b_o * h_edge)
  f_twist:
    title: Design strength in twisting
    symbol: f_xy
    clause: 6.3.1
    basis: derived
    unit: N/mm2
    cases:
      - {if: lintel_takes_frame, label: no tension across the bed joints, value: 0 N/mm2}
      - formula: sqrt(f_xk1 / gamma_M_t * f_xd2 + f_strip^2) - f_strip
  q_apron_bent:
    title: Capacity of the leaf in bending
    symbol: q_M
    clause: 6.3.1
    basis: derived
    unit: kN/m2
    cases:
      - {if: h_frame > 0 and f_xk1 == 0, label: no strength across the bed joints to hold the frame, value: 0 kN/m2}
      - formula: 4 * Z * (f_xd2 * d_apron / b_o + f_twist) / (b_o * h_edge)
    note: >-
      By statics, for a plate that is pinned at the floor and at both piers, and free at the opening. It bends between the piers, and
      twists. No weight, fixity or wind post is counted.
  q_apron_slid:
    title: Capacity of the leaf in shear at the piers
    symbol: q_Vo
    clause: "6.2"
    basis: derived
    unit: kN/m2
    formula: V_Rd_side * d_apron / (b_o * (d_apron / 2 + h_frame))
  apron_may_slide:
    title: The masonry is too deep for its load to pass straight to the floor
    helper: true
    formula: d_apron > least(leaves, t)
  q_apron_leaf:
    title: Capacity of the leaf
    helper: true
    unit: kN/m2
    cases: [{if: apron_may_slide, formula: "min(q_apron_bent, q_apron_slid)"}, {formula: q_apron_bent}]
  q_apron:
    title: Capacity of the masonry
    helper: true
    unit: kN/m2
    cases:
      - {if: count(leaves) > 1 and load_sharing == "stiffness", formula: "least(leaves, q_apron_leaf / k_share_lat)"}
      - formula: sum(leaves, q_apron_leaf)
  panel_helps_aprons:
    title: The whole storey as a panel is stronger than the masonry under or over an opening alone
    helper: true
    formula: any(openings, any(aprons, has_apron and q_wall / W_lat > q_apron / (gamma_W * W_k)))
  apron_bending:
    title: Wind on the masonry under or over the opening
    clause: 6.3.1
    basis: derived
    when: has_wind and has_apron and not storey_flexes
    verify: gamma_W * W_k <= q_apron
    if_missing: outside-scope
    probe: {instead: [yield_lines]}
  apron_perpends_presumed:
    title: Filled perpends could decide the result
    clause: 3.6.2
    basis: derived
    when: has_wind and has_apron and not storey_flexes and apron_may_slide and not (given(filled_perpends) or given(g))
    warn_if: q_apron_leaf > 0 and q_apron_slid * q_apron / (2 * q_apron_leaf) < gamma_W * W_k <= q_apron
    message: The perpends are presumed filled, and the masonry under or over the opening could fail in shear if they are not. Give filled_perpends.
    if_missing: warn
  frames_reach_piers:
    title: Frames and lintels
    clause: "6.4"
    basis: derived
    when: has_wind and any(storeys, any(openings, in_storey) and not storey_flexes)
    confirm: >-
      Frames carry their wind to the edges stated. The masonry under and over each opening is bonded to the piers and held at the
      floor, with no joint, damp-proof course or tray that weakens it.
  lintels_take_wind:
    title: Wind on lintels
    clause: "6.4"
    basis: derived
    when: has_wind and any(storeys, any(openings, in_storey) and not flexure_allowed)
    confirm: Each lintel of a loaded storey carries to the piers any wind that the frame puts on it.
