# The strips under and over an opening may span further than they hold in shear, above all in a reinforced or thick leaf.
# Each code supplies what panel-shear.yaml lists, and jamb_strength_known.
format: 1
document: Panel shear by statics
version: 1.0.0
scope: panel
section: Shear
rules:
  h_under:
    title: Depth of the strip under the opening
    helper: true
    unit: mm
    cases:
      - {if: "any(bond_beams, y_bb <= y_o)", formula: "y_o - greatest(bond_beams, y_bb, y_bb <= y_o)"}
      - formula: y_o
  h_over:
    title: Depth of the strip over the opening
    helper: true
    unit: mm
    cases:
      - {if: "any(bond_beams, y_bb >= y_o + h_o)", formula: "least(bond_beams, y_bb, y_bb >= y_o + h_o) - y_o - h_o"}
      - formula: h - y_o - h_o
  i_under:
    title: Fixity of the far edge of the strip under the opening
    helper: true
    cases:
      - {if: "any(bond_beams, y_bb <= y_o)", formula: "least(bond_beams, i_bb)"}
      - formula: i_base
  i_over:
    title: Fixity of the far edge of the strip over the opening
    helper: true
    cases:
      - {if: "any(bond_beams, y_bb >= y_o + h_o)", formula: "least(bond_beams, i_bb)"}
      - formula: i_top
  free_under:
    title: The strip under the opening ends at a free edge
    helper: true
    formula: bottom_edge == "free" and not any(bond_beams, y_bb <= y_o)
  free_over:
    title: The strip over the opening ends at a free edge
    helper: true
    formula: top_edge == "free" and not any(bond_beams, y_bb >= y_o + h_o)
  h_frame:
    title: Height loading the sill or the head
    helper: true
    unit: mm
    cases:
      - {if: spans == "horizontally", value: 0 mm}
      - {if: spans == "vertically", formula: h_o / 2}
      - formula: min(b_o, h_o) / 2 * (1 - min(b_o, h_o) / (2 * b_o))
  at_free_side:
    title: The opening reaches a free side
    helper: true
    formula: left_edge == "free" and x_o == 0 or right_edge == "free" and x_o + b_o >= L
  b_to_jamb:
    title: Length of a strip that one jamb holds
    helper: true
    unit: mm
    cases:
      - {if: at_free_side, formula: "min(b_o, L_bay)"}
      - formula: min(b_o, L_bay) / 2
  # With no support along its far edge, a strip turns about a line within its own depth.
  q_under_alone:
    title: Shear capacity under the opening alone
    helper: true
    unit: kN/m2
    cases:
      - {if: "free_under", formula: "V_slide_side * h_under / b_to_jamb / (h_frame + sqrt(h_frame^2 + (h_frame + h_under)^2))"}
      - formula: (V_slide_side * h_under^2 / b_to_jamb + 2 * i_under * M_slide_v) / (h_under * (h_under + 2 * h_frame))
  q_over_alone:
    title: Shear capacity over the opening alone
    helper: true
    unit: kN/m2
    cases:
      - {if: "free_over", formula: "V_slide_side * h_over / b_to_jamb / (h_frame + sqrt(h_frame^2 + (h_frame + h_over)^2))"}
      - formula: (V_slide_side * h_over^2 / b_to_jamb + 2 * i_over * M_slide_v) / (h_over * (h_over + 2 * h_frame))
  q_under_in_row:
    title: Capacity in shear of the row, for the strip under the opening
    helper: true
    unit: kN/m2
    cases:
      - {if: "row_has_piers", formula: "min(q_under_row, q_whole_row)"}
      - formula: q_under_row
  row_slides_under:
    title: The row slides under the opening before the panel fails in bending
    helper: true
    formula: in_row and q_under_in_row < q_slide_bending
  q_under:
    title: Capacity in shear of the strip under the opening
    helper: true
    unit: kN/m2
    cases:
      - {if: "row_slides_under", formula: "min(q_under_alone, q_under_in_row)"}
      - formula: q_under_alone
  q_over_in_row:
    title: Capacity in shear of the row, for the strip over the opening
    helper: true
    unit: kN/m2
    cases:
      - {if: "row_has_piers", formula: "min(q_over_row, q_whole_row)"}
      - formula: q_over_row
  row_slides_over:
    title: The row slides over the opening before the panel fails in bending
    helper: true
    formula: in_row and q_over_in_row < q_slide_bending
  q_over:
    title: Capacity in shear of the strip over the opening
    helper: true
    unit: kN/m2
    cases:
      - {if: "row_slides_over", formula: "min(q_over_alone, q_over_in_row)"}
      - formula: q_over_alone
  h_sliver:
    title: Depth of a strip so shallow that its load passes straight to the support
    helper: true
    unit: mm
    formula: least(leaves, t)
  strip_under:
    title: The masonry under the opening spans to its jambs
    helper: true
    formula: h_under > h_sliver or h_under > 1 mm and free_under
  strip_over:
    title: The masonry over the opening spans to its jambs
    helper: true
    formula: h_over > h_sliver or h_over > 1 mm and free_over
  any_strip:
    title: There is masonry under or over an opening
    helper: true
    formula: any(openings, strip_under or strip_over)
  has_strips:
    title: The strips at the openings are checked in shear
    helper: true
    formula: any_strip and jamb_strength_known
  q_opening_strips:
    title: Shear capacity at the openings
    symbol: q_V_o
    clause: shear
    basis: derived
    unit: kN/m2
    cases:
      - {if: "not any(openings, strip_over)", formula: "least(openings, q_under, strip_under)"}
      - {if: "not any(openings, strip_under)", formula: "least(openings, q_over, strip_over)"}
      - formula: min(least(openings, q_under, strip_under), least(openings, q_over, strip_over))
    note: Each strip turns about its far edge and slides at the jambs, under its own load and that of the frame.
  shear_at_jambs:
    title: Shear under and over the openings
    clause: shear
    basis: derived
    when: has_strips
    verify: W_slide <= q_opening_strips
    probe: {instead: [support_shear_sides, support_shear_beds]}
  openings_together:
    title: Shear round the openings of a reinforced panel
    clause: shear
    basis: derived
    when: has_openings and reinforced
    not_checked: >-
      Shear between openings that lie one above another, and shear under or over an opening from load that the steel brings
      from beyond its jambs.
  stacked_openings:
    title: Shear between openings
    clause: shear
    basis: derived
    when: not reinforced and count(openings) > 1 and any(openings, any(sills, overlap_in_plan and y_cut > y_o + h_o))
    not_checked: Shear in the masonry between openings that lie one above another.
