# A slim pier, between openings or at a free side, is no jamb: it hinges, and the strips slide at the ends of the whole row.
# All such openings count as one row, with the piers of its weakest part. The list of sills pairs each opening with the others.
format: 1
document: Panel shear by statics
version: 1.2.0
scope: panel
section: Shear
rules:
  x_other: {title: Left side of the other opening, helper: true, unit: mm, formula: "item(openings, x_o, position(sills))"}
  b_other: {title: Width of the other opening, helper: true, unit: mm, formula: "item(openings, b_o, position(sills))"}
  h_other: {title: Height of the other opening, helper: true, unit: mm, formula: "item(openings, h_o, position(sills))"}
  b_between:
    title: Clear length between two openings
    helper: true
    unit: mm
    formula: max(x_o, x_other) - min(x_o + b_o, x_other + b_other)
  overlap_in_plan: {title: One opening lies above or below the other, helper: true, formula: b_between < -1 mm}
  corner_to_corner:
    title: One opening stands close beside the strip under or over the other, and neither is a mere vent
    helper: true
    formula: >-
      min(b_o, b_other) > 3 * h_sliver and b_between < max(min(b_o, b_other), min(h_o, h_other))
      and not any(bond_beams, min(y_o + h_o, y_cut + h_other) <= y_bb <= max(y_o, y_cut))
  side_by_side:
    title: Two openings touch, or have only a pier narrower than one of them between
    helper: true
    formula: >-
      not overlap_in_plan and b_between < max(b_o, b_other) and (y_o < y_cut + h_other and y_cut < y_o + h_o or corner_to_corner)
      and not any(wind_posts, min(x_o + b_o, x_other + b_other) - 1 mm <= x_wp <= max(x_o, x_other) + 1 mm)
  pier_precedes:
    title: The opening has another close to its left
    helper: true
    formula: count(openings) > 1 and any(sills, side_by_side and x_other < x_o)
  pier_follows:
    title: The opening has another close to its right
    helper: true
    formula: count(openings) > 1 and any(sills, side_by_side and x_other > x_o)
  # A small opening in a slim pier does not make that pier a jamb.
  slim_on_left:
    title: Only a pier narrower than the opening or its neighbour lies between it and a free left side
    helper: true
    formula: >-
      left_edge == "free" and x_o > 0 and (x_o < b_o or pier_follows and any(sills, x_other < b_other))
      and not pier_precedes and not any(wind_posts, x_wp <= x_o + 1 mm)
  slim_on_right:
    title: Only a pier narrower than the opening or its neighbour lies between it and a free right side
    helper: true
    formula: >-
      right_edge == "free" and x_o + b_o < L and (L < x_o + 2 * b_o or pier_precedes and any(sills, L < x_other + 2 * b_other))
      and not pier_follows and not any(wind_posts, x_wp >= x_o + b_o - 1 mm)
  b_end_pier:
    title: Width of the slim pier at a free side
    helper: true
    unit: mm
    cases:
      - {if: "slim_on_left and slim_on_right", formula: "min(x_o, L - x_o - b_o)"}
      - {if: "slim_on_left", formula: "x_o"}
      - {if: "slim_on_right", formula: "L - x_o - b_o"}
      - value: 0 mm
  in_row:
    title: The opening is one of a row
    helper: true
    formula: pier_precedes or pier_follows or slim_on_left or slim_on_right
  b_next_pier:
    title: Width of the pier to the next opening of the row
    helper: true
    unit: mm
    cases:
      - {if: pier_follows, formula: "least(sills, b_between, side_by_side and x_other > x_o)"}
      - value: 0 mm
  b_row:
    title: Length of the row
    helper: true
    unit: mm
    formula: sum(openings, b_o + b_next_pier + b_end_pier, in_row)
  b_row_piers:
    title: Length of the piers in the row
    helper: true
    unit: mm
    formula: sum(openings, b_next_pier + b_end_pier, in_row)
  row_has_piers:
    title: The row has piers
    helper: true
    formula: b_row_piers > 1 mm
  b_widest: {title: Widest opening of the row, helper: true, unit: mm, formula: "greatest(openings, b_o, in_row)"}
  # Part of a row may slide alone, so a wide pier lends nothing to a slim one.
  k_next_pier:
    title: Share of the next pier in the length of its two openings and itself
    helper: true
    cases:
      - {if: "pier_follows", formula: "max(b_next_pier, 0) / (b_next_pier + min(b_o + b_widest, b_row - b_row_piers))"}
      - value: 1
  k_end_pier:
    title: Share of the pier at a free side in the length of its opening and itself
    helper: true
    cases:
      - {if: "b_end_pier > 0", formula: "b_end_pier / (b_end_pier + b_o)"}
      - value: 1
  M_row_piers:
    title: Moment of resistance of the piers, spread along the row
    helper: true
    unit: kNm/m
    formula: (M_slide_v + M_slide_top) * min(b_row_piers / b_row, least(openings, min(k_next_pier, k_end_pier), in_row))
  row_ends_held:
    title: Ends of the row that have a jamb
    symbol: n_jambs
    helper: true
    cases:
      - {if: "any(openings, in_row and (b_end_pier > 0 or at_free_side))", value: 1}
      - value: 2
  b_row_held:
    title: Length of the row that one end holds
    helper: true
    unit: mm
    formula: min(b_row, L_bay) / row_ends_held
  y_row_bottom: {title: Lowest sill of the row, helper: true, unit: mm, formula: "least(openings, y_o, in_row)"}
  y_row_top: {title: Highest head of the row, helper: true, unit: mm, formula: "greatest(openings, y_o + h_o, in_row)"}
  # A strip that ends at a deeper opening, as under a window beside a door, is held at one end alone.
  b_raised_sills:
    title: Length of the row whose sills are above the lowest
    helper: true
    unit: mm
    formula: min(L_bay, sum(openings, b_o, in_row and y_o > y_row_bottom + 1 mm))
  b_lowered_heads:
    title: Length of the row whose heads are below the highest
    helper: true
    unit: mm
    formula: min(L_bay, sum(openings, b_o, in_row and y_o + h_o < y_row_top - 1 mm))
  b_under_row:
    title: Length of the strip under the row that one end holds
    helper: true
    unit: mm
    cases:
      - {if: y_o > y_row_bottom + 1 mm, formula: "max(b_row_held, b_raised_sills)"}
      - formula: b_row_held
  b_over_row:
    title: Length of the strip over the row that one end holds
    helper: true
    unit: mm
    cases:
      - {if: y_o + h_o < y_row_top - 1 mm, formula: "max(b_row_held, b_lowered_heads)"}
      - formula: b_row_held
  A_to_jambs: {title: Area of the opening whose load reaches its jambs, helper: true, unit: m2, formula: (h_o - 2 * h_frame) * b_o}
  A_to_jambs_least: {title: Least such area in the row, helper: true, unit: m2, formula: "least(openings, A_to_jambs, in_row)"}
  loads_jambs_more:
    title: The opening is in the row, and loads its jambs more than another does
    helper: true
    formula: in_row and A_to_jambs > A_to_jambs_least
  A_past_row:
    title: Least area whose load passes straight to the ends of the row
    helper: true
    unit: m2
    cases:
      - if: row_ends_held == 2 and count(openings, in_row and not loads_jambs_more) == 1 and any(openings, loads_jambs_more)
        formula: (A_to_jambs_least + least(openings, A_to_jambs, loads_jambs_more)) / 2
      - formula: A_to_jambs_least * row_ends_held / 2
  h_row_load:
    title: Mean height of the row whose load moves with a strip
    helper: true
    unit: mm
    formula: h_o / 2 - min(A_past_row, A_to_jambs) / (2 * b_row)
  b_frame:
    title: Width of the opening whose load reaches one jamb
    helper: true
    unit: mm
    cases:
      - if: spans == "vertically"
        value: 0 mm
      - formula: b_o / 2
  b_frame_under:
    title: Width of a deeper opening whose load reaches the end of a strip under the row
    helper: true
    unit: mm
    formula: greatest(openings, b_frame, in_row and y_o <= y_row_bottom + 1 mm)
  b_frame_over:
    title: Width of a taller opening whose load reaches the end of a strip over the row
    helper: true
    unit: mm
    formula: greatest(openings, b_frame, in_row and y_o + h_o >= y_row_top - 1 mm)
  M_under_held:
    title: Moment about its far edge that the strip under the row resists
    helper: true
    unit: kNm/m
    cases:
      - {if: "h_under > 1 mm", formula: "V_slide_side * h_under^2 / (2 * b_under_row) + i_under * M_slide_v"}
      - formula: i_under * M_row_piers * M_slide_v / (M_slide_v + M_slide_top)
  S_under:
    title: Moment about its far edge of a unit pressure on the strip under the row
    helper: true
    unit: m2
    cases:
      - {if: "y_o > y_row_bottom + 1 mm", formula: "h_under * (h_under / 2 * (1 + b_frame_under / b_under_row) + h_row_load)"}
      - formula: h_under * (h_under / 2 + h_row_load)
  M_over_held:
    title: Moment about its far edge that the strip over the row resists
    helper: true
    unit: kNm/m
    cases:
      - {if: "h_over > 1 mm", formula: "V_slide_side * h_over^2 / (2 * b_over_row) + i_over * M_slide_v"}
      - formula: i_over * M_row_piers * M_slide_v / (M_slide_v + M_slide_top)
  S_over:
    title: Moment about its far edge of a unit pressure on the strip over the row
    helper: true
    unit: m2
    cases:
      - {if: "y_o + h_o < y_row_top - 1 mm", formula: "h_over * (h_over / 2 * (1 + b_frame_over / b_over_row) + h_row_load)"}
      - formula: h_over * (h_over / 2 + h_row_load)
  # One strip moves, and the piers hinge at both ends. At a free top or bottom they may turn with the strips, unbroken.
  q_under_row:
    title: Capacity in shear of the strip under the row
    helper: true
    unit: kN/m2
    cases:
      - {if: "free_under", formula: "V_slide_side * h_under / b_under_row / (h_row_load + sqrt(h_row_load^2 + (h_row_load + h_under)^2))"}
      - {if: "free_over", formula: "M_under_held / S_under"}
      - formula: (M_under_held + M_row_piers * (1 + 2 * h_under / h_o)) / S_under
  q_over_row:
    title: Capacity in shear of the strip over the row
    helper: true
    unit: kN/m2
    cases:
      - {if: "free_over", formula: "V_slide_side * h_over / b_over_row / (h_row_load + sqrt(h_row_load^2 + (h_row_load + h_over)^2))"}
      - {if: "free_under", formula: "M_over_held / S_over"}
      - formula: (M_over_held + M_row_piers * (1 + 2 * h_over / h_o)) / S_over
  # Both strips move, and the piers hinge once, where their shear vanishes.
  h_under_least: {title: Shallowest strip under the row, helper: true, unit: mm, formula: "least(openings, h_under, in_row)"}
  deeper_under:
    title: The opening is in the row, and has a deeper strip under it than another has
    helper: true
    formula: in_row and h_under > h_under_least + 1 mm
  M_under_ends:
    title: Moment that the ends resist under the row, where one end at least has a deeper strip
    helper: true
    unit: kNm/m
    cases:
      - if: row_ends_held == 2 and not deeper_under and count(openings, in_row and not deeper_under) == 1 and any(openings, deeper_under)
        formula: M_under_held + V_slide_side * (least(openings, h_under, deeper_under)^2 - h_under^2) / (4 * b_row_held)
      - formula: M_under_held
  h_over_least: {title: Shallowest strip over the row, helper: true, unit: mm, formula: "least(openings, h_over, in_row)"}
  deeper_over:
    title: The opening is in the row, and has a deeper strip over it than another has
    helper: true
    formula: in_row and h_over > h_over_least + 1 mm
  M_over_ends:
    title: Moment that the ends resist over the row, where one end at least has a deeper strip
    helper: true
    unit: kNm/m
    cases:
      - if: row_ends_held == 2 and not deeper_over and count(openings, in_row and not deeper_over) == 1 and any(openings, deeper_over)
        formula: M_over_held + V_slide_side * (least(openings, h_over, deeper_over)^2 - h_over^2) / (4 * b_row_held)
      - formula: M_over_held
  h_row_span:
    title: Height that the row and its strips span
    helper: true
    unit: mm
    formula: h_under + h_o + h_over
  h_on_piers:
    title: Mean height of the frames whose load reaches one end of the piers
    helper: true
    unit: mm
    formula: max(0, h_row_load - h_frame - (h_o / 2 - h_frame) * b_row_piers / b_row)
  S_piers:
    title: Free moment in the piers from a unit pressure on them and on the frames that they hold
    helper: true
    unit: m2
    cases:
      - if: spans == "both"
        formula: b_row_piers / b_row * h_o^2 / 8 + h_on_piers * h_o / 3
      - formula: b_row_piers / b_row * h_o^2 / 8 + h_on_piers * h_o / 4
  q_row_trial:
    title: Capacity of the row with its piers hinged at mid-height
    helper: true
    unit: kN/m2
    formula: >-
      (M_row_piers + M_under_ends + (M_over_ends - M_under_ends) * (h_under + h_o / 2) / h_row_span)
      / (S_under + (S_over - S_under) * (h_under + h_o / 2) / h_row_span + S_piers)
  k_row_hinge:
    title: Height of the hinge above the sill, as a share of the opening
    helper: true
    formula: min(1, max(0, 1 / 2 + (S_over - S_under - (M_over_ends - M_under_ends) / q_row_trial) * h_o / (8 * S_piers * h_row_span)))
  q_whole_row:
    title: Capacity of the row with both strips sliding
    helper: true
    unit: kN/m2
    formula: >-
      (M_row_piers + M_under_ends + (M_over_ends - M_under_ends) * (h_under + k_row_hinge * h_o) / h_row_span)
      / (S_under + (S_over - S_under) * (h_under + k_row_hinge * h_o) / h_row_span + 4 * k_row_hinge * (1 - k_row_hinge) * S_piers)
