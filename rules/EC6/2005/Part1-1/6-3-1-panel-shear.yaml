format: 1
document: EN 1996-1-1:2005
version: 1.6.0
scope: panel
section: Shear
rules:
  a_45:
    title: Depth of the 45° loaded areas
    clause: 5.5.5
    basis: derived
    unit: mm
    formula: min(L / n_sides, h / n_ends)
  w_side:
    title: Loaded width, vertical edge
    clause: 5.5.5
    basis: derived
    unit: mm
    cases:
      - {if: by_yield_lines, formula: a_side}
      - {if: spanning == "two-way", formula: a_45 * (1 - n_ends * a_45 / (2 * h))}
      - {if: left_edge != right_edge, label: at the fixed side, formula: 5 / 8 * L}
      - formula: L / 2
    probe:
      steps:
        - {inputs: [left_edge, right_edge], up_to: 26 %, reason: "An elastic span with one end fixed puts 5/8 of its load on that end, and a simple span half."}
  w_bed:
    title: Loaded width, horizontal edge
    clause: 5.5.5
    basis: derived
    unit: mm
    cases:
      - {if: by_yield_lines, formula: a_bed}
      - {if: spanning == "two-way", formula: a_45 * (1 - n_sides * a_45 / (2 * L))}
      - {if: top_edge == "free", label: cantilever, formula: h}
      - {if: top_edge != bottom_edge, label: at the fixed edge, formula: 5 / 8 * h}
      - formula: h / 2
    probe:
      steps:
        - {inputs: [top_edge, bottom_edge], up_to: 26 %, reason: "An elastic span with one end fixed puts 5/8 of its load on that end, and a simple span half."}
  V_Ed_side:
    title: Design shear, vertical edge
    clause: 5.5.5
    basis: derived
    unit: kN/m
    formula: W_leaf * w_side
  V_Ed_bed:
    title: Design shear, horizontal edge
    clause: 5.5.5
    basis: derived
    unit: kN/m
    formula: W_leaf * w_bed
  sigma_v:
    title: Stress on the highest edge held
    clause: 3.6.2
    basis: derived
    unit: N/mm2
    cases:
      - {if: has_openings or divided, label: ignored with openings or inner supports, value: 0 N/mm2}
      - if: top_edge == "free" and has_line_load and h_L <= h
        label: at the line load
        formula: sigma_top + sigma_self * (h - h_L) / h
        note: The joint under the rail takes all of the line load, with only the wall above to press it shut.
      - {if: top_edge == "free", label: at the base, formula: sigma_top + sigma_self}
      - {label: at the top, formula: sigma_top}
  V_Rd_side:
    title: Shear resistance, vertical edge
    clause: "6.2"
    basis: derived
    unit: kN/m
    formula: min(f_vk_i, f_vk) * t / gamma_M_v
    note: No vertical stress acts across this plane, so the initial shear strength is used.
  V_Rd_bed:
    title: Shear resistance, horizontal edge
    clause: "6.2"
    basis: secondary
    unit: kN/m
    formula: f_vd * t
  shear_at_sides:
    title: Load passes to a vertical support
    helper: true
    formula: by_tables and spanning != "vertical" or by_yield_lines and n_sides + count(wind_posts) > 0
  shear_at_beds:
    title: Load passes to a horizontal support
    helper: true
    formula: by_tables and spanning != "horizontal" or by_yield_lines and n_ends + count(bond_beams) > 0
  q_shear:
    title: Capacity of the leaf in shear
    symbol: q_V
    section: Wind capacity
    clause: "6.2"
    basis: derived
    unit: kN/m2
    cases:
      - {if: may_slide, formula: q_slide}
      - if: shear_at_sides and shear_at_beds and w_side > 0 and w_bed > 0
        formula: min(V_Rd_side / w_side, V_Rd_bed / w_bed)
      - {if: shear_at_sides and w_side > 0, formula: V_Rd_side / w_side}
      - formula: V_Rd_bed / w_bed
  filled_perpends_presumed:
    title: Filled perpends could decide the result
    clause: 3.6.2
    basis: derived
    when: not (arching or given(filled_perpends) or given(g))
    warn_if: >-
      W_leaf <= q_shear and (2 * W_leaf > q_shear or piers_bend and W_leaf > max(q_strip_v, q_pier_shear / 2)
      or has_strips and W_leaf <= q_opening_strips and (q_opening_strips < 2 * W_leaf
      or any(openings, in_row and (strip_under and q_under_in_row < 2 * W_leaf or strip_over and q_over_in_row < 2 * W_leaf)))
      or shear_at_sides and shear_at_beds and 2 * W_leaf > min(q_on_sides, q_on_beds)
      and W_leaf > min(q_on_sides / 2 + q_to_beds, q_on_beds / 2 + q_to_sides))
    message: The perpends are presumed filled, and the leaf could fail in shear if they are not. Give filled_perpends.
  edge_shear_sides:
    title: Shear at the sides
    clause: "6.2"
    basis: secondary
    when: by_tables and spanning != "vertical"
    verify: V_Ed_side <= V_Rd_side
    probe:
      instead: [support_shear_sides, edge_shear_beds, support_shear_beds]
      steps:
        - {inputs: [left_edge, right_edge], reason: "A side that is held draws load, which it must carry in shear. A free side draws none."}
  edge_shear_beds:
    title: Shear at the top and the bottom
    clause: "6.2"
    basis: secondary
    when: by_tables and spanning != "horizontal"
    verify: V_Ed_bed <= V_Rd_bed
    probe:
      instead: [support_shear_beds, edge_shear_sides, support_shear_sides]
      steps:
        - {inputs: [top_edge, bottom_edge], reason: "An edge that is held draws load, which it must carry in shear. A free edge draws none."}
