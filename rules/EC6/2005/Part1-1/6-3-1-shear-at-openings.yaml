# The strips under and over an opening may span further than they hold in shear, above all in a reinforced or thick leaf.
format: 1
document: EN 1996-1-1:2005
version: 1.1.0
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
  h_frame:
    title: Mean height of the opening whose load reaches its sill, or its head
    helper: true
    unit: mm
    cases:
      - {if: spans == "horizontally", value: 0 mm}
      - {if: spans == "vertically", formula: h_o / 2}
      - formula: min(b_o, h_o) / 2 * (1 - min(b_o, h_o) / (2 * b_o))
  b_to_jamb:
    title: Length of a strip that one jamb holds
    helper: true
    unit: mm
    cases:
      - {if: left_edge == "free" and x_o == 0 or right_edge == "free" and x_o + b_o >= L, formula: "min(b_o, L_bay)"}
      - formula: min(b_o, L_bay) / 2
  q_under_alone:
    title: Capacity in shear of the strip under the opening, between its own jambs
    helper: true
    unit: kN/m2
    formula: (V_Rd_side * h_under^2 / b_to_jamb + 2 * i_under * M_y_v) / (h_under * (h_under + 2 * h_frame))
  q_over_alone:
    title: Capacity in shear of the strip over the opening, between its own jambs
    helper: true
    unit: kN/m2
    formula: (V_Rd_side * h_over^2 / b_to_jamb + 2 * i_over * M_y_v) / (h_over * (h_over + 2 * h_frame))
  q_under:
    title: Capacity in shear of the strip under the opening
    helper: true
    unit: kN/m2
    cases:
      - {if: in_row, formula: "min(q_under_alone, q_under_row)"}
      - formula: q_under_alone
  q_over:
    title: Capacity in shear of the strip over the opening
    helper: true
    unit: kN/m2
    cases:
      - {if: in_row, formula: "min(q_over_alone, q_over_row)"}
      - formula: q_over_alone
  h_sliver:
    title: Depth of a strip so shallow that its load passes straight to the support
    helper: true
    unit: mm
    formula: least(leaves, t)
  strip_under:
    title: The masonry under the opening spans to its jambs
    helper: true
    formula: h_under > h_sliver or h_under > 1 mm and bottom_edge == "free" and not any(bond_beams, y_bb <= y_o)
  strip_over:
    title: The masonry over the opening spans to its jambs
    helper: true
    formula: h_over > h_sliver or h_over > 1 mm and top_edge == "free" and not any(bond_beams, y_bb >= y_o + h_o)
  any_strip:
    title: There is masonry under or over an opening
    helper: true
    formula: any(openings, strip_under or strip_over)
  jamb_strength_known:
    title: The design gives the shear strength at the jambs
    helper: true
    formula: shear_at_sides or all(leaves, given(f_vk0) or not given(f_vk))
  jamb_strength_given:
    title: The shear strength at the jambs is known
    clause: "6.2"
    basis: derived
    when: any_strip and not jamb_strength_known
    valid_if: jamb_strength_known
    message: The masonry under and over an opening spans to its jambs. Give initial_shear_strength with any shear_strength.
  has_strips:
    title: The strips at the openings are checked in shear
    helper: true
    formula: any_strip and jamb_strength_known
  q_opening_strips:
    title: Capacity in shear under and over the openings
    symbol: q_V_o
    clause: "6.2"
    basis: derived
    unit: kN/m2
    cases:
      - {if: "not any(openings, strip_over)", formula: "least(openings, q_under, strip_under)"}
      - {if: "not any(openings, strip_under)", formula: "least(openings, q_over, strip_over)"}
      - formula: min(least(openings, q_under, strip_under), least(openings, q_over, strip_over))
    note: Each strip turns about its far edge and slides at the jambs, under its own load and that of the frame.
  shear_at_jambs:
    title: Shear under and over the openings
    clause: "6.2"
    basis: derived
    when: has_strips
    verify: W_leaf <= q_opening_strips
    probe: {instead: [support_shear_sides, support_shear_beds]}
  openings_together:
    title: Shear round the openings of a reinforced panel
    clause: "6.2"
    basis: derived
    when: has_openings and reinforced
    not_checked: >-
      Shear between openings that lie one above another, and shear under or over an opening from load that the steel brings
      from beyond its jambs.
  stacked_openings:
    title: Shear between openings
    clause: "6.2"
    basis: derived
    when: not reinforced and count(openings) > 1 and any(openings, any(sills, b_between < -1 mm and y_cut > y_o + h_o))
    not_checked: Shear in the masonry between openings that lie one above another.
