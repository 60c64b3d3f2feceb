# A slim pier between openings is no jamb: it hinges, and the strips slide at the ends of the whole row.
# All such openings count as one row, which is safe where there are several. The list of sills pairs each opening with the others.
format: 1
document: EN 1996-1-1:2005
version: 1.0.0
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
  side_by_side:
    title: Two openings touch, or have only a pier narrower than one of them between
    helper: true
    formula: >-
      -1 mm <= b_between < max(b_o, b_other) and y_o < y_cut + h_other and y_cut < y_o + h_o
      and not any(wind_posts, min(x_o + b_o, x_other + b_other) - 1 mm <= x_wp <= max(x_o, x_other) + 1 mm)
  in_row:
    title: The opening is one of a row
    helper: true
    formula: count(openings) > 1 and any(sills, side_by_side)
  b_next_pier:
    title: Width of the pier to the next opening of the row
    helper: true
    unit: mm
    cases:
      - {if: "any(sills, side_by_side and x_other > x_o)", formula: "least(sills, b_between, side_by_side and x_other > x_o)"}
      - value: 0 mm
  b_row:
    title: Length of the row
    helper: true
    unit: mm
    formula: sum(openings, b_o + b_next_pier, in_row)
  M_row_piers:
    title: Moment of resistance of the piers, spread along the row
    helper: true
    unit: kNm/m
    formula: (M_y_v + M_y_top) * sum(openings, b_next_pier, in_row) / b_row
  b_row_held:
    title: Length of the row that one end holds
    helper: true
    unit: mm
    cases:
      - if: any(openings, in_row and (left_edge == "free" and x_o == 0 or right_edge == "free" and x_o + b_o >= L))
        formula: min(b_row, L_bay)
      - formula: min(b_row, L_bay) / 2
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
  h_row_load:
    title: Mean height of the row whose load moves with a strip
    helper: true
    unit: mm
    formula: h_o / 2 - (h_o / 2 - h_frame) * b_o / b_row
  q_under_row:
    title: Capacity in shear of the strip under the row
    helper: true
    unit: kN/m2
    formula: >-
      (V_Rd_side * h_under^2 / b_under_row + 2 * i_under * M_y_v + 2 * M_row_piers * (1 + 2 * h_under / h_o))
      / (h_under * (h_under + 2 * h_row_load))
  q_over_row:
    title: Capacity in shear of the strip over the row
    helper: true
    unit: kN/m2
    formula: >-
      (V_Rd_side * h_over^2 / b_over_row + 2 * i_over * M_y_v + 2 * M_row_piers * (1 + 2 * h_over / h_o))
      / (h_over * (h_over + 2 * h_row_load))
