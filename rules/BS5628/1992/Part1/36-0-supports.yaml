format: 1
document: BS 5628-1:1992
version: 1.2.0
scope: panel
section: Analysis
inputs:
  span_direction:
    title: Direction of span
    group: Method
    choices:
      by-edges: As the edges and the proportions decide
      horizontal: Between the sides, ignoring the top and the bottom
      vertical: Up the height, ignoring the sides
    default: by-edges
rules:
  by_tables:
    title: Moments come from the table of coefficients or from a one-way span
    helper: true
    formula: not by_yield_lines
  n_sides:
    title: Vertical edges held
    helper: true
    cases:
      - {if: left_edge != "free" and right_edge != "free", value: 2}
      - {if: left_edge != "free" or right_edge != "free", value: 1}
      - value: 0
    probe:
      when: steel_ignored and n_ends == 2
      steps:
        - inputs: [left_edge, right_edge]
          reason: >-
            Between two sides the steel counts by method 1, which ignores the top and the bottom, unless another is named. With one
            side, method 1 does not apply, and yield lines count the steel both ways.
  n_ends:
    title: Horizontal edges held
    helper: true
    cases:
      - {if: top_edge != "free" and bottom_edge != "free", value: 2}
      - {if: top_edge != "free" or bottom_edge != "free", value: 1}
      - value: 0
  n_sides_fixed:
    title: Vertical edges fixed
    helper: true
    cases:
      - {if: left_edge == "fixed" and right_edge == "fixed", value: 2}
      - {if: left_edge == "fixed" or right_edge == "fixed", value: 1}
      - value: 0
  n_ends_fixed:
    title: Horizontal edges fixed
    helper: true
    cases:
      - {if: top_edge == "fixed" and bottom_edge == "fixed", value: 2}
      - {if: top_edge == "fixed" or bottom_edge == "fixed", value: 1}
      - {label: neither is fixed, value: 0}
  shape_max:
    title: Greatest h / L of the table
    symbol: r_max
    clause: "36"
    basis: secondary
    value: 1.75
  flexure_known:
    title: The design gives the flexural strength in both directions
    helper: true
    formula: >-
      all(leaves, given(f_kx_par) and given(f_kx_perp) or given(unit_type) and given(mortar)
      and (given(w_abs) or unit_type != "clay-brick") and (given(f_unit) or is_brick) and has_flexure_table)
  past_table_in_two_ways:
    title: Beyond its proportions, the table still gives a reinforced panel more than a one-way span
    helper: true
    formula: >-
      not within_proportions and reinforced and reinforcement_method != "horizontal-span" and flexure_known
      and weaker_case != "untabulated" and (h / L < shape_min or n_sides < 2 or reinforcement_method == "two-way"
      or sum(leaves, q_table) > sum(leaves, q_span_h))
  plain_span:
    title: How the panel spans without reinforcement
    clause: "36"
    basis: secondary
    cases:
      - {if: span_direction == "horizontal", label: as chosen, value: horizontal}
      - {if: span_direction == "vertical", label: as chosen, value: vertical}
      - {if: n_sides == 0, label: both sides free, value: vertical}
      - {if: sides_ignored, label: too large to count on its sides, value: vertical, basis: derived}
      - {if: n_ends == 0, label: top and bottom free, value: horizontal}
      - {if: given(alpha), label: coefficient supplied, value: two-way}
      - if: past_table_in_two_ways
        label: as the nearest panel of the table
        value: two-way
        basis: derived
      - {if: h / L < shape_min and (n_ends == 2 or bottom_edge == "fixed"), label: h / L under 0.3, value: vertical}
      - {if: h / L < shape_min, label: "h / L under 0.3, but it cannot span vertically", value: horizontal, basis: derived}
      - {if: h / L > shape_max and n_sides == 2, label: h / L over 1.75, value: horizontal}
      - {if: h / L > shape_max, label: "h / L over 1.75, but one side is free", value: vertical, basis: derived}
      - {label: h / L from 0.3 to 1.75, value: two-way}
  spanning:
    title: How the panel is designed to span
    clause: "36"
    basis: secondary
    cases:
      - if: reinforced and span_direction == "vertical"
        outside_scope: Bed joint reinforcement does nothing for a vertical span. Leave it out of the design.
      - if: reinforced and reinforcement_method == "horizontal-span" and not sides_ignored
        label: along the reinforcement
        value: horizontal
        document: BS 5628-2:1985
        clause: A.3
      - formula: plain_span
  free_standing:
    title: The wall stands as a cantilever
    clause: "36.5"
    basis: secondary
    formula: top_edge == "free" and spanning == "vertical"
  low_panel:
    title: A low panel with a free top, taken to span horizontally
    clause: "36"
    basis: derived
    when: by_tables and span_direction == "by-edges"
    warn_if: h / L < shape_min and top_edge == "free" and bottom_edge == "simple" and plain_span == "horizontal"
    message: >-
      The table of coefficients stops at h / L = 0.3, so the support along the bottom is ignored. That is safe, but it can
      more than double the moment. Give both flexural strengths, or set analysis to yield-line, to count that support.
  supports_hold:
    title: Supports
    clause: "36"
    basis: secondary
    confirm: Each supported edge of each leaf can carry its reaction, and each fixed edge its moment. The panel has no openings other than any given.
  base_fixity:
    title: Fixity at the base
    clause: "36"
    basis: secondary
    when: bottom_edge in ("fixed", "partly-fixed")
    confirm: Any damp-proof course is of DPC bricks, or tests show that it carries flexural tension, or the load above keeps it closed.
  cavity_ties:
    title: Wall ties
    clause: "36"
    basis: unconfirmed
    when: count(leaves) == 2
    confirm: The wall ties can pass the load between the leaves, in tension and in compression.
  collar_jointed:
    title: The design gives blocks narrower than their leaf
    helper: true
    formula: given(w_unit) and given(unit_type) and is_block and blocks_side_by_side
  collar_jointed_width:
    title: Collar-jointed blockwork may be designed as one leaf
    clause: "29"
    basis: unconfirmed
    when: collar_jointed
    valid_if: w_unit >= 90 mm
    message: Blocks side by side act as one leaf only if each is 90 mm wide or more. Check them as the two leaves of a cavity wall.
  collar_joint_bends:
    title: Blocks side by side bend as one leaf
    clause: "29"
    basis: unconfirmed
    warn_if: collar_jointed
    message: >-
      The blocks are narrower than the leaf, and are taken to bend as one. That needs a filled collar joint, tied as the code
      requires for a single leaf. Otherwise check them as the two leaves of a cavity wall.
  hanging_panel:
    title: Weight of a panel with a free bottom edge
    clause: "36"
    basis: derived
    when: bottom_edge == "free"
    not_checked: How the weight of the panel is carried, as its bottom edge is free.
  other_actions:
    title: Other actions
    clause: "36"
    basis: derived
    not_checked: Ties and fixings at the edges, arching, movement joints and accidental damage.
checks:
  panel:
    title: Laterally loaded wall panel
    description: A single leaf or cavity wall under wind, with or without openings, piers, wind posts and bed joint reinforcement.
    uses: [masonry, plausible, leaves, bed_shear, reinforced, lever_arm, panel,
      masonry_factor, flexure_factor, wind_factor, reinforced_factor]
    starter:
      length: 4 m
      height: 2.7 m
      top_edge: simple
      bottom_edge: simple
      left_edge: simple
      right_edge: simple
      wind_pressure: 0.6 kN/m2
      mortar: iii
      leaves:
        - {name: outer, thickness: 102.5 mm, unit_type: clay-brick, unit_strength: 20 N/mm2, water_absorption: 9 %}
        - {name: inner, thickness: 100 mm, unit_type: concrete-block, unit_strength: 7 N/mm2, unit_height: 215 mm}
