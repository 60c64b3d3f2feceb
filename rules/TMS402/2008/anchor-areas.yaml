# The area of the bolt, and those on which the masonry breaks out. Each cone is cut into quarters, and each quarter by the
# two edges beside it, so that nothing is deducted twice. Bolts part their overlap half way between them.
format: 1
document: TMS 402-08
version: 1.0.0
scope: anchor
section: Geometry
lists:
  quarters:
    title: Quarters of the breakout cones
    item: quarter
    items:
      - {name: tension 1, when: cone_is_cut}
      - {name: tension 2, when: cone_is_cut}
      - {name: tension 3, when: cone_is_cut}
      - {name: tension 4, when: cone_is_cut}
      - {name: edge shear 1, when: to_edge}
      - {name: edge shear 2, when: to_edge}
      - {name: end shear 1, when: to_end}
      - {name: end shear 2, when: to_end}
rules:
  in_top: {title: The bolt is in the top of the wall, helper: true, formula: anchor_position == "top"}
  to_edge: {title: The shear may act towards an edge, helper: true, formula: 'shear_direction in ("any", "across") or shear_direction == "away" and (in_top or given(c_e2))'}
  to_end: {title: The shear may act towards an end, helper: true, formula: 'shear_direction in ("any", "along")'}
  bolt_in_wall:
    title: The bolt lies in the wall
    document: Description of the anchor
    clause: position
    basis: derived
    valid_if: (in_top or l_b < t) and min(l_be, c_end) > d_b / 2 and (not given(s) or s > d_b) and (not given(s_r) or s_r > d_b)
    message: The bolt passes through the wall, breaks an edge, or touches the next. Correct the embedment, the distances or the spacings.
  row_described:
    title: A row has a spacing
    document: Description of the anchor
    clause: position
    basis: derived
    when: given(n_a)
    valid_if: given(s)
    message: Give anchor_spacing with anchor_count.
  set_in_grout:
    title: The bolt is set in grout
    clause: Ch. 1, anchor bolts
    basis: derived
    valid_if: solid_units or grouting != "none"
    message: A bolt in hollow units is not covered. Grout the cells round it, and give a grouting of partial.
  cone_in_grout:
    title: The cone lies in grout
    clause: Ch. 1, anchor bolts
    basis: derived
    warn_if: not solid_units and grouting == "partial"
    message: The wall is partly grouted. It is presumed to be solid as far as the edge and end distances, and to the depth of the cones.
  n_t:
    title: Threads in each inch
    document: Unified coarse threads
    clause: pitch
    basis: unconfirmed
    table:
      axes: [{by: d_b, unit: in}]
      columns: [0.25, 0.375, 0.5, 0.625, 0.75, 0.875, 1, 1.125, 1.25]
      rows:
        - [20, 16, 13, 11, 10, 9, 8, 7, 7]
      missing: ask
    replaceable: threads_per_inch
    group: Bolt
    min: 4
    max: 40
    probe: {weaker: lower}
  A_b:
    title: Area of the bolt at its threads
    clause: Ch. 1, anchor bolts
    basis: secondary
    unit: in2
    formula: pi / 4 * (d_b - 0.9743 in / n_t)^2
    at_most: pi / 4 * d_b^2
    replaceable: bolt_area
    group: Bolt
    plausible: [0.01 in2, 3.2 in2]
    probe: {weaker: lower}
  l_b_min: {title: Least embedment, section: Detailing, clause: "Ch. 1, anchor bolts", basis: secondary, unit: in, formula: "max(4 * d_b, 2 in)"}
  least_embedment: {title: Embedment, section: Detailing, clause: "Ch. 1, anchor bolts", basis: secondary, verify: l_b >= l_b_min, utilisation: false}

  c_far:
    title: Distance to the opposite edge
    helper: true
    unit: in
    cases:
      - {if: in_top and given(s_r), formula: t - c_e - s_r}
      - {if: in_top, formula: t - c_e}
      - {if: given(c_e2), formula: c_e2}
      - formula: max(l_b, c_e, l_ba)
  l_be:
    title: Distance to the nearer edge
    clause: Ch. 1, anchor bolts
    basis: secondary
    unit: in
    cases:
      - {if: in_top and given(c_e2), formula: "min(c_e, c_far, c_e2)"}
      - {if: in_top or given(c_e2), formula: "min(c_e, c_far)"}
      - formula: c_e
  c_end:
    title: Distance to the nearer end
    helper: true
    unit: in
    cases:
      - {if: given(c_a2), formula: "min(c_a, c_a2)"}
      - formula: c_a
  in_a_band: {title: The bolts of a row share one band of masonry, helper: true, formula: given(s) and not in_top and (given(c_e2) or given(s_r))}
  l_ba:
    title: Distance to the end, for one bolt
    clause: Ch. 1, anchor bolts
    basis: derived
    unit: in
    cases:
      - {if: not given(s) or in_a_band, formula: c_end}
      - {if: given(n_a), label: its share of the row's cone, formula: "min(c_end, max(s, c_end / n_a))"}
      - {label: its share of the row's cone, formula: "min(c_end, s)"}
  x_1:
    title: Reach towards the end
    clause: Ch. 1, anchor bolts
    basis: derived
    unit: in
    cases:
      - {if: given(s) and not (given(n_a) and n_a == 2), formula: "min(c_end, s / 2)"}
      - formula: c_end
  x_2:
    title: Reach away from the end
    clause: Ch. 1, anchor bolts
    basis: derived
    unit: in
    cases:
      - {if: given(s) and given(c_a2), formula: "min(s / 2, max(c_a, c_a2))"}
      - {if: given(s), label: half way to the next bolt, formula: s / 2}
      - {if: given(c_a2), formula: "max(c_a, c_a2)"}
      - {label: beyond the cones, formula: "max(l_b, l_be)"}
  y_1: {title: Reach towards the edge, helper: true, unit: in, formula: l_be}
  y_2:
    title: Reach away from the edge
    clause: Ch. 1, anchor bolts
    basis: derived
    unit: in
    cases:
      - {if: given(s_r), label: half way to the other row, formula: s_r / 2}
      - formula: max(c_e, c_far)
  z:
    title: Depth of masonry behind the surface
    helper: true
    unit: in
    cases:
      - {if: in_top, formula: "max(l_be, l_ba)"}
      - formula: t
  cone_is_cut: {title: An edge or a neighbour cuts the cone, helper: true, formula: "min(x_1, x_2, y_1, y_2) < l_b"}
  quarter_bounds:
    title: Radius and edges of each quarter
    helper: true
    values:
      cone: {title: Cone}
      r_q: {title: Radius, unit: in}
      x_q: {title: First edge, unit: in}
      y_q: {title: Second edge, unit: in}
    table:
      axes: [{by: quarter}]
      rows:
        - [tension 1,    [tension, = l_b,  = x_1, = y_1]]
        - [tension 2,    [tension, = l_b,  = x_1, = y_2]]
        - [tension 3,    [tension, = l_b,  = x_2, = y_1]]
        - [tension 4,    [tension, = l_b,  = x_2, = y_2]]
        - [edge shear 1, [edge,    = l_be, = x_1, = z]]
        - [edge shear 2, [edge,    = l_be, = x_2, = z]]
        - [end shear 1,  [end,     = l_ba, = y_1, = z]]
        - [end shear 2,  [end,     = l_ba, = y_2, = z]]
  A_q:
    title: Area of the quarter
    clause: Ch. 1, anchor bolts
    basis: derived
    unit: in2
    cases:
      - {if: "min(x_q, y_q) >= r_q", label: whole, formula: pi * r_q^2 / 4}
      - {if: x_q^2 + y_q^2 <= r_q^2, label: a rectangle, formula: x_q * y_q}
      - {if: y_q >= r_q, label: cut once, formula: r_q^2 * (pi / 2 - acos(x_q / r_q)) / 2 + x_q * sqrt(r_q^2 - x_q^2) / 2}
      - {if: x_q >= r_q, label: cut once, formula: r_q^2 * (pi / 2 - acos(y_q / r_q)) / 2 + y_q * sqrt(r_q^2 - y_q^2) / 2}
      - label: cut twice
        formula: r_q^2 * (pi / 2 - acos(x_q / r_q) - acos(y_q / r_q)) / 2 + (x_q * sqrt(r_q^2 - x_q^2) + y_q * sqrt(r_q^2 - y_q^2)) / 2
  A_pt:
    title: Projected area in tension
    clause: Ch. 1, anchor bolts
    basis: secondary
    unit: in2
    cases:
      - {if: cone_is_cut, label: less what edges and neighbours take, formula: 'sum(quarters, A_q, cone == "tension")'}
      - formula: pi * l_b^2
    report: true
  A_pv_edge:
    title: Projected area towards the edge
    clause: Ch. 1, anchor bolts
    basis: secondary
    unit: in2
    cases:
      - {if: given(s_r), label: shared by two rows, basis: derived, formula: 'sum(quarters, A_q, cone == "edge") / 2'}
      - formula: sum(quarters, A_q, cone == "edge")
  A_pv_end:
    title: Projected area towards the end
    clause: Ch. 1, anchor bolts
    basis: secondary
    unit: in2
    cases:
      - {if: in_a_band, label: shared by the row, basis: derived, formula: 'sum(quarters, A_q, cone == "end") / n_a'}
      - formula: sum(quarters, A_q, cone == "end")
  A_pv:
    title: Projected area in shear
    clause: Ch. 1, anchor bolts
    basis: secondary
    unit: in2
    cases:
      - {if: to_edge and to_end, formula: "min(A_pv_edge, A_pv_end)"}
      - {if: to_edge, formula: A_pv_edge}
      - formula: A_pv_end
    report: true
    when: to_edge or to_end
  no_edge_ahead:
    title: No edge lies ahead of the shear
    clause: Ch. 1, anchor bolts
    basis: derived
    when: not to_edge and not to_end
    confirm: The shear never reverses, and no edge, opening or ungrouted masonry lies ahead of it. Shear breakout is not checked.
  nothing_else_near:
    title: Other edges and bolts
    document: Description of the anchor
    clause: position
    basis: derived
    confirm: The bolt is cast in grout, and no edge, hollow cell or bolt but those described cuts its cones.
