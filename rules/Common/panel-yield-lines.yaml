# Panels that the tables do not cover. Each code verifies q_y, and supplies:
#   beyond_tables and other_method, which say whether it has a method of its own for the panel;
#   M_y_h and M_y_v for each leaf, with the gains M_y_top and M_y_base from vertical stress;
#   q_plain, what the solid leaf resists without yield lines, and by_plain_method where a solid panel takes no other;
#   table_bounds_leaf and q_table_max, the table's answer for a stronger panel; ductile, where steel lets a span hinge;
#   n_sides, n_ends, reinforced, and the vertical loads G_k and Q_k.
format: 1
document: Yield-line analysis
version: 1.2.0
scope: panel
section: Analysis
lists:
  sills: {title: Levels of the sills, item: sill level, count: count(openings)}
inputs:
  analysis:
    title: Method of analysis
    group: Method
    choices:
      automatic: The tables where they apply, and otherwise yield lines
      yield-line: Yield lines alone
    default: automatic
rules:
  has_openings:
    title: The panel has openings
    helper: true
    formula: count(openings) > 0
  divided:
    title: Wind posts or bond beams divide the panel
    helper: true
    formula: count(wind_posts) + count(bond_beams) > 0
  one_way:
    title: The edges make a simple one-way span
    helper: true
    formula: n_sides == 2 and n_ends == 0 or n_sides == 0 and bottom_edge != "free"
  solid_by_yield_lines:
    title: Without openings, the panel would be analysed by yield lines
    helper: true
    formula: >-
      divided or analysis == "yield-line" or top_edge == "partly-fixed" or bottom_edge == "partly-fixed"
      or left_edge == "partly-fixed" or right_edge == "partly-fixed" or beyond_tables
  by_yield_lines:
    title: The panel is analysed by yield lines
    helper: true
    formula: has_openings or solid_by_yield_lines
  one_method:
    title: No other method is chosen
    clause: Scope
    basis: derived
    when: by_yield_lines
    valid_if: not other_method
    message: This panel is analysed by yield lines, which find how it spans. Leave out any direction of span or arching, and any moment_coefficient.
  fixity_applies:
    title: A fixity belongs to a partly fixed edge
    clause: Supports
    basis: derived
    when: given(i_top) or given(i_base) or given(i_left) or given(i_right)
    valid_if: >-
      (top_edge == "partly-fixed" or not given(i_top)) and (bottom_edge == "partly-fixed" or not given(i_base))
      and (left_edge == "partly-fixed" or not given(i_left)) and (right_edge == "partly-fixed" or not given(i_right))
    message: A fixity is given for an edge that is not partly-fixed. Change the edge, or leave the fixity out.
  i_top:
    title: Fixity of the top edge
    clause: Supports
    basis: derived
    replaceable: top_fixity
    group: Edges
    min: 0
    max: 1
    help: For a partly fixed edge. The moment that it resists, over that of the masonry beside it.
    cases:
      - {if: top_edge == "partly-fixed", ask: "Give the share of the masonry's moment of resistance that the edge can take, from 0 to 1."}
      - {if: top_edge == "fixed", label: fixed, value: 1}
      - {label: no moment, value: 0}
    probe: {weaker: lower}
  i_base:
    title: Fixity of the bottom edge
    clause: Supports
    basis: derived
    replaceable: bottom_fixity
    group: Edges
    min: 0
    max: 1
    help: For a partly fixed edge. The moment that it resists, over that of the masonry beside it.
    cases:
      - {if: bottom_edge == "partly-fixed", ask: "Give the share of the masonry's moment of resistance that the edge can take, from 0 to 1."}
      - {if: bottom_edge == "fixed", label: fixed, value: 1}
      - {label: no moment, value: 0}
    probe: {weaker: lower}
  i_left:
    title: Fixity of the left edge
    clause: Supports
    basis: derived
    replaceable: left_fixity
    group: Edges
    min: 0
    max: 1
    help: For a partly fixed edge. The moment that it resists, over that of the masonry beside it.
    cases:
      - {if: left_edge == "partly-fixed", ask: "Give the share of the masonry's moment of resistance that the edge can take, from 0 to 1."}
      - {if: left_edge == "fixed", label: fixed, value: 1}
      - {label: no moment, value: 0}
    probe: {weaker: lower}
  i_right:
    title: Fixity of the right edge
    clause: Supports
    basis: derived
    replaceable: right_fixity
    group: Edges
    min: 0
    max: 1
    help: For a partly fixed edge. The moment that it resists, over that of the masonry beside it.
    cases:
      - {if: right_edge == "partly-fixed", ask: "Give the share of the masonry's moment of resistance that the edge can take, from 0 to 1."}
      - {if: right_edge == "fixed", label: fixed, value: 1}
      - {label: no moment, value: 0}
    probe: {weaker: lower}
  k_hinge_v:
    title: Share of hinge gain, top and bottom
    symbol: k_v
    clause: One-way spans
    basis: derived
    note: Not a value of any code. It falls to nothing as a long panel becomes a one-way span, which stays elastic.
    cases:
      - if: i_top + i_base == 0 or n_ends < 2 or divided or any(openings, b_o >= L)
        label: in full
        value: 1
      - {if: n_sides == 0, label: a one-way span, value: 0}
      - formula: min(1, h / (shape_min * L))
  k_hinge_h:
    title: Share of hinge gain, sides
    symbol: k_h
    clause: One-way spans
    basis: derived
    cases:
      - if: i_left + i_right == 0 or n_sides < 2 or divided or any(openings, h_o >= h) or ductile and analysis == "yield-line"
        label: in full
        value: 1
      - {if: n_ends == 0, label: a one-way span, value: 0}
      - formula: min(1, L / (shape_min * h))
  top_hinge:
    title: The top edge, for the yield lines
    helper: true
    cases:
      - {if: top_edge == "fixed" and k_hinge_v < 1, value: partly-fixed}
      - formula: top_edge
  bottom_hinge:
    title: The bottom edge, for the yield lines
    helper: true
    cases:
      - {if: bottom_edge == "fixed" and k_hinge_v < 1, value: partly-fixed}
      - formula: bottom_edge
  left_hinge:
    title: The left edge, for the yield lines
    helper: true
    cases:
      - {if: left_edge == "fixed" and k_hinge_h < 1, value: partly-fixed}
      - formula: left_edge
  right_hinge:
    title: The right edge, for the yield lines
    helper: true
    cases:
      - {if: right_edge == "fixed" and k_hinge_h < 1, value: partly-fixed}
      - formula: right_edge
  mechanism:
    title: Yield-line mechanism
    clause: Mechanism
    basis: derived
    note: >-
      Found by discontinuity layout optimisation. The work is that of a greatest deflection of 1 m. Vertical stress adds
      nothing above or below an opening, and piers that thicken the leaf are left out.
    call:
      function: plate_yield_lines
      arguments:
        length: L
        height: h
        moment_horizontal: M_y_h
        moment_vertical: M_y_v
        gain_top: M_y_top
        gain_bottom: M_y_base
        top_edge: top_hinge
        bottom_edge: bottom_hinge
        left_edge: left_hinge
        right_edge: right_hinge
        top_fixity: k_hinge_v * i_top + (1 - k_hinge_v) * i_span_v
        bottom_fixity: k_hinge_v * i_base + (1 - k_hinge_v) * i_span_v
        left_fixity: k_hinge_h * i_left + (1 - k_hinge_h) * i_span_h
        right_fixity: k_hinge_h * i_right + (1 - k_hinge_h) * i_span_h
        opening_left: each(openings, x_o)
        opening_sill: each(openings, y_o)
        opening_width: each(openings, b_o)
        opening_height: each(openings, h_o)
        opening_spans: each(openings, spans)
        vertical_supports: each(wind_posts, x_wp)
        vertical_support_fixity: each(wind_posts, i_wp)
        horizontal_supports: each(bond_beams, y_bb)
        horizontal_support_fixity: each(bond_beams, i_bb)
  solid_mechanism:
    title: Yield-line mechanism of the panel without its openings
    clause: Mechanism
    basis: derived
    call:
      function: plate_yield_lines
      arguments:
        length: L
        height: h
        moment_horizontal: M_y_h
        moment_vertical: M_y_v
        gain_top: M_y_top
        gain_bottom: M_y_base
        top_edge: top_hinge
        bottom_edge: bottom_hinge
        left_edge: left_hinge
        right_edge: right_hinge
        top_fixity: k_hinge_v * i_top + (1 - k_hinge_v) * i_span_v
        bottom_fixity: k_hinge_v * i_base + (1 - k_hinge_v) * i_span_v
        left_fixity: k_hinge_h * i_left + (1 - k_hinge_h) * i_span_h
        right_fixity: k_hinge_h * i_right + (1 - k_hinge_h) * i_span_h
        vertical_supports: each(wind_posts, x_wp)
        vertical_support_fixity: each(wind_posts, i_wp)
        horizontal_supports: each(bond_beams, y_bb)
        horizontal_support_fixity: each(bond_beams, i_bb)
  q_c:
    title: Collapse pressure, an upper bound
    clause: Mechanism
    basis: derived
    unit: kN/m2
    formula: mechanism.collapse_load
  delta_q:
    title: Change between the two grids
    clause: Allowance
    basis: derived
    unit: "%"
    formula: mechanism.grid_change
  grids_agree:
    title: The two grids agree
    clause: Allowance
    basis: derived
    when: by_yield_lines
    valid_if: delta_q <= 15 %
    message: The collapse pressure changes by {delta_q} between the two grids, so it cannot be relied on. Use another analysis.
  k_ub_min:
    title: Least allowance for the upper bound
    clause: Allowance
    basis: derived
    unit: "%"
    value: 5 %
    note: Not a value of any code. It covers the error of the grid, as measured against exact solutions and finer grids.
  k_ub:
    title: Allowance for the upper bound
    clause: Allowance
    basis: derived
    unit: "%"
    formula: k_ub_min + delta_q
  q_lines:
    title: Capacity by yield lines
    symbol: q_yl
    clause: Allowance
    basis: derived
    unit: kN/m2
    formula: q_c * (1 - k_ub)
  q_lines_solid:
    title: Solid leaf, by yield lines
    symbol: q_yl_solid
    clause: Allowance
    basis: derived
    unit: kN/m2
    cases:
      - if: has_openings
        label: with the openings filled
        formula: solid_mechanism.collapse_load * (1 - k_ub_min - solid_mechanism.grid_change)
      - formula: q_lines
  q_lines_limited:
    title: Capacity by yield lines, as limited
    symbol: q_yl_lim
    clause: One-way spans
    basis: derived
    unit: kN/m2
    cases:
      - if: n_sides + count(wind_posts) == 0 and n_ends + count(bond_beams) > 1
        label: a vertical span stays elastic
        formula: min(q_lines_solid, max(q_strip_v, 8 * M_y_mid / h_bay^2))
      - if: n_ends + count(bond_beams) == 0 and n_sides + count(wind_posts) > 1 and not ductile
        label: a horizontal span stays elastic
        formula: min(q_lines_solid, 8 * M_y_h / L_simple^2)
      - if: analysis == "automatic" and not divided and table_bounds_leaf
        label: limited by a stronger tabulated panel
        formula: min(q_lines_solid, q_table_max)
        clause: Nearest panels
      - {formula: q_lines_solid, clause: Allowance}
  q_solid:
    title: Capacity of the solid leaf
    clause: Scope
    basis: derived
    unit: kN/m2
    cases:
      - {if: by_plain_method, label: by the table or a one-way span, formula: q_plain}
      - {if: analysis == "yield-line", label: by yield lines alone, formula: q_lines_limited}
      - {label: the best of the valid methods, formula: "max(q_lines_limited, q_plain)"}
  q_y:
    title: Design pressure that the leaf resists
    clause: Allowance
    basis: derived
    unit: kN/m2
    report: true
    when: by_yield_lines
    cases:
      - {if: has_openings, label: no more than without the openings, formula: "min(q_lines, q_solid)"}
      - formula: q_solid
  L_bay:
    title: Greatest length of a bay
    section: Geometry
    clause: Supports
    basis: derived
    unit: mm
    cases:
      - {if: count(wind_posts) > 0, label: divided by wind posts, formula: "greatest(leaves, mechanism.bay_length)"}
      - {label: the whole panel, formula: L}
  h_bay:
    title: Greatest height of a bay
    section: Geometry
    clause: Supports
    basis: derived
    unit: mm
    cases:
      - {if: count(bond_beams) > 0, label: divided by bond beams, formula: "greatest(leaves, mechanism.bay_height)"}
      - {label: the whole panel, formula: h}
  k_reaction:
    title: Factor on the mean support shear
    section: Shear
    clause: Shear
    basis: derived
    cases:
      - if: analysis == "automatic" and not has_openings and not divided and n_sides + n_ends >= 3
        label: solid two-way panel
        value: 1
      - {label: as at a fixed end, formula: 5 / 4}
  a_side:
    title: Loaded width, vertical support
    section: Shear
    clause: Shear
    basis: derived
    unit: mm
    formula: k_reaction * greatest(leaves, mechanism.side_tributary)
    note: Each bay is divided at 45 degrees, and its load taken by the masonry that meets the support.
  a_bed:
    title: Loaded width, horizontal support
    section: Shear
    clause: Shear
    basis: derived
    unit: mm
    formula: k_reaction * greatest(leaves, mechanism.bed_tributary)
  partial_fixity:
    title: Partly fixed edges
    clause: Supports
    basis: derived
    when: given(i_top) or given(i_base) or given(i_left) or given(i_right)
    confirm: Each partly fixed edge of each leaf can keep up its share of the moment as it turns, under pressure and under suction.
  rigid_supports:
    title: Wind posts and bond beams
    clause: Supports
    basis: derived
    when: divided
    confirm: >-
      Each wind post and bond beam is stiff enough to be taken as rigid, runs from edge to edge and holds every leaf. None
      takes vertical load off the masonry, and no joint or cavity tray lies where continuity is counted.
  supports_design:
    title: Design of the supports
    clause: Supports
    basis: derived
    when: by_yield_lines
    not_checked: >-
      The strength and stiffness of the supports, with any wind posts, bond beams and foundation, and the forces that hold the
      corners. The edge shear is a mean along each support, and is not a load for designing ties.
  free_edges:
    title: Free edges
    clause: Supports
    basis: derived
    when: by_yield_lines and n_sides + n_ends < 4
    not_checked: Deflection at the free edges. No limit on size is held for a part that cantilevers from a side or from a wind post.
  unbroken_wall:
    title: Joints within the panel
    clause: Mechanism
    basis: derived
    when: by_yield_lines
    confirm: No movement joint, damp-proof course or cavity tray weakens a leaf within the panel, as over a lintel or under a sill.
  frames:
    title: Frames and lintels
    clause: Openings
    basis: derived
    when: has_openings
    confirm: >-
      Each door and window is shut, and its frame and fixings carry its wind to the edges stated. Lintels carry the masonry
      over the openings, and ties join any two leaves at each reveal.
  round_openings:
    title: Local effects at openings
    clause: Openings
    basis: derived
    when: has_openings
    not_checked: >-
      Shear in narrow piers, and cracking and deflection round the openings. Any limits on size are those of a panel without
      openings.
  y_cut:
    title: Level of a sill
    helper: true
    unit: mm
    formula: item(openings, y_o, position(sills))
  L_net:
    title: Net length beside the openings
    section: Geometry
    clause: Openings
    basis: derived
    unit: mm
    formula: L - greatest(sills, sum(openings, b_o, y_o <= y_cut < y_o + h_o))
    note: At the level where the openings leave least, which is that of a sill.
  load_on_piers:
    title: Vertical load beside openings
    clause: Openings
    basis: derived
    when: has_openings and any(leaves, G_k + Q_k > 0)
    not_checked: >-
      How the lintels share the vertical load among the piers beside the openings. It is spread evenly over them here, so check
      each pier as a wall, and each bearing.
  steel_at_openings:
    title: Reinforcement at openings
    clause: Openings
    basis: derived
    when: has_openings and reinforced
    confirm: The reinforcement runs above, below and beside every opening at the spacing stated, and is anchored past each corner.
