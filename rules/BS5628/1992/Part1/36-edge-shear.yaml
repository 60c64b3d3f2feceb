format: 1
document: BS 5628-1:1992
version: 1.7.0
scope: panel
section: Shear
inputs:
  dense_blocks: {title: The blocks are solid and of dense aggregate, group: Masonry, per: leaves, boolean: true, default: false,
    probe: {order: [true, false]}}
rules:
  a_45:
    title: Depth of the 45° loaded areas
    clause: "36"
    basis: derived
    unit: mm
    formula: min(L / n_sides, h / n_ends)
  w_side:
    title: Loaded width, vertical edge
    clause: "36"
    basis: derived
    unit: mm
    cases:
      - {if: by_yield_lines, formula: a_side}
      - {if: spanning == "two-way", formula: a_45 * (1 - n_ends * a_45 / (2 * h))}
      - {if: n_sides_fixed == 1, label: at the fixed side, formula: 5 / 8 * L}
      - {label: equal shares, formula: L / 2}
    probe:
      steps:
        - {inputs: [left_edge, right_edge], up_to: 26 %, reason: "An elastic span with one end fixed puts 5/8 of its load on that end, and a simple span half."}
  w_bed:
    title: Loaded width, horizontal edge
    clause: "36"
    basis: derived
    unit: mm
    cases:
      - {if: by_yield_lines, formula: a_bed}
      - {if: spanning == "two-way" or steel_ignored, formula: a_45 * (1 - n_sides * a_45 / (2 * L))}
      - {if: top_edge == "free", label: cantilever, formula: h}
      - {if: n_ends_fixed == 1, label: at the fixed edge, formula: 5 / 8 * h}
      - formula: h / 2
    probe:
      steps:
        - {inputs: [top_edge, bottom_edge], up_to: 26 %, reason: "An elastic span with one end fixed puts 5/8 of its load on that end, and a simple span half."}
  V_side:
    title: Design shear, vertical edge
    clause: "36"
    basis: derived
    unit: kN/m
    formula: W_d * w_side
  V_bed:
    title: Design shear, horizontal edge
    clause: "36"
    basis: derived
    unit: kN/m
    cases:
      - {if: given(Q_h), label: cantilever with a line load, formula: W_d * w_bed + gamma_f_Q * Q_h}
      - formula: W_d * w_bed
  g_A:
    title: Stress on the highest edge held
    clause: "25"
    basis: derived
    unit: N/mm2
    cases:
      - {if: has_openings or divided, label: ignored with openings or inner supports, value: 0 N/mm2}
      - {if: top_edge == "free" and given(Q_h) and h_L <= h, label: at the line load, formula: g_top + g_self * (h - h_L) / h}
      - {if: top_edge == "free", label: at the base, formula: g_top + g_self}
      - {label: at the top, formula: g_top}
  f_v_side:
    title: Characteristic shear strength on a vertical plane
    clause: "25"
    basis: unconfirmed
    unit: N/mm2
    replaceable: shear_strength_vertical
    group: Masonry
    per: leaves
    cases:
      - {if: 'given(unit_type) and is_brick and mortar in ("i", "ii")', label: bonded brickwork, value: 0.7 N/mm2}
      - {if: given(unit_type) and is_brick, label: bonded brickwork, value: 0.5 N/mm2}
      - if: >-
          dense_blocks and unit_type == "concrete-block" and f_unit >= 7 N/mm2 and mortar != "iv"
          and not (given(n_voids) and n_voids > 0 or given(perforated_units) and perforated_units)
        label: dense solid blocks
        value: 0.35 N/mm2
      - label: other units
        formula: f_v0
        note: No value on a vertical plane is held for these units, so that of an unloaded bed joint is used.
    plausible: [0.01 N/mm2, 5 N/mm2]
    probe: {weaker: lower}
  V_R_side:
    title: Shear resistance, vertical edge
    clause: "33"
    basis: unconfirmed
    unit: kN/m
    formula: sum(leaves, f_v_side * t) / gamma_mv
  V_R_bed:
    title: Shear resistance, horizontal edge
    clause: "33"
    basis: unconfirmed
    unit: kN/m
    formula: sum(leaves, f_v * t) / gamma_mv
  shear_at_sides:
    title: Load passes to a vertical support
    helper: true
    formula: by_tables and spanning != "vertical" or by_yield_lines and n_sides + count(wind_posts) > 0
  shear_at_beds:
    title: Load passes to a horizontal support
    helper: true
    formula: by_tables and (spanning != "horizontal" or steel_ignored and n_ends > 0) or by_yield_lines and n_ends + count(bond_beams) > 0
  q_shear:
    title: Capacity of the panel in shear
    symbol: q_V
    section: Wind capacity
    clause: "33"
    basis: derived
    unit: kN/m2
    cases:
      - {if: may_slide, formula: q_slide}
      - if: shear_at_sides and shear_at_beds and w_side > 0 and w_bed > 0
        formula: min(V_R_side / w_side, V_R_bed / w_bed)
      - {if: shear_at_sides and w_side > 0, formula: V_R_side / w_side}
      - formula: V_R_bed / w_bed
  q_shear_least:
    title: Capacity in shear, at the edges and the openings
    helper: true
    unit: kN/m2
    cases:
      - {if: has_strips, formula: "min(q_shear, q_opening_strips)"}
      - formula: q_shear
  edge_shear_sides:
    title: Shear at the sides
    clause: "33"
    basis: unconfirmed
    when: by_tables and spanning != "vertical"
    verify: V_side <= V_R_side
    probe:
      instead: [support_shear_sides, edge_shear_beds, support_shear_beds]
      steps:
        - {inputs: [left_edge, right_edge], reason: "A side that is held draws load, which it must carry in shear. A free side draws none."}
  edge_shear_beds:
    title: Shear at the top and the bottom
    clause: "33"
    basis: unconfirmed
    when: by_tables and shear_at_beds
    verify: V_bed <= V_R_bed
    probe:
      instead: [support_shear_beds, edge_shear_sides, support_shear_sides]
      steps:
        - {inputs: [top_edge, bottom_edge], reason: "An edge that is held draws load, which it must carry in shear. A free edge draws none."}
  vertical_span_unknown:
    title: Shear fails, and the design lacks the strength for a vertical span
    clause: "33"
    basis: derived
    when: not vertical_flexure_known and may_slide
    warn_if: W_d > q_on_sides
    message: All the load is taken to pass to the sides in shear. Give flexural_strength_parallel to count a vertical span too.
    if_missing: warn
  shear_needs_sides:
    title: The result needs a vertical span for bending, and the sides for shear
    clause: "33"
    basis: derived
    when: n_sides + count(wind_posts) > 0 and n_ends > 0 and shear_at_beds and not has_openings and flexure_known
    warn_if: W_d * w_bed <= V_R_bed < W_d * h_bay / n_ends and sum(leaves, max(q_table, q_span_h)) < W_d <= sum(leaves, q_span_v)
    message: >-
      The panel draws its strength from a vertical span, but its bed joints could not take all of that span's shear. The result
      presumes that the sides take their share. Set span_direction to vertical to check it without them.
