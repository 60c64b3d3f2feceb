# The strips under and over an opening may span further than they hold in shear, above all in a reinforced or thick leaf.
format: 1
document: BS 5628-1:1992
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
  q_under:
    title: Capacity in shear of the strip under the opening
    helper: true
    unit: kN/m2
    formula: (V_R_side * h_under^2 / b_to_jamb + 2 * i_under * sum(leaves, M_y_v)) / (h_under * (h_under + 2 * h_frame))
  q_over:
    title: Capacity in shear of the strip over the opening
    helper: true
    unit: kN/m2
    formula: (V_R_side * h_over^2 / b_to_jamb + 2 * i_over * sum(leaves, M_y_v)) / (h_over * (h_over + 2 * h_frame))
  h_sliver:
    title: Depth of a strip so shallow that its load passes straight to the support
    helper: true
    unit: mm
    formula: least(leaves, t)
  any_strip:
    title: There is masonry under or over an opening
    helper: true
    formula: any(openings, max(h_under, h_over) > h_sliver)
  jamb_strength_known:
    title: The design gives the shear strength at the jambs
    helper: true
    formula: >-
      shear_at_sides or all(leaves, given(f_v_side) or (given(mortar) or given(f_v0) and not given(unit_type))
      and (not dense_blocks or given(unit_type) and given(f_unit)))
  jamb_strength_given:
    title: The shear strength at the jambs is known
    clause: "33"
    basis: derived
    when: any_strip and not jamb_strength_known
    valid_if: jamb_strength_known
    message: The masonry under and over an opening spans to its jambs. Give shear_strength_vertical.
  has_strips:
    title: The strips at the openings are checked in shear
    helper: true
    formula: any_strip and jamb_strength_known
  q_opening_strips:
    title: Capacity in shear under and over the openings
    symbol: q_V_o
    clause: "33"
    basis: derived
    unit: kN/m2
    cases:
      - {if: "all(openings, h_over <= h_sliver)", formula: "least(openings, q_under, h_under > h_sliver)"}
      - {if: "all(openings, h_under <= h_sliver)", formula: "least(openings, q_over, h_over > h_sliver)"}
      - formula: min(least(openings, q_under, h_under > h_sliver), least(openings, q_over, h_over > h_sliver))
    note: Each strip turns about its far edge and slides at the jambs, under its own load and that of the frame.
  shear_at_jambs:
    title: Shear under and over the openings
    clause: "33"
    basis: derived
    when: has_strips
    verify: W_d <= q_opening_strips
    probe: {instead: [support_shear_sides, support_shear_beds]}
  openings_together:
    title: Shear round the openings of a reinforced panel
    clause: "33"
    basis: derived
    when: has_openings and reinforced
    not_checked: >-
      Shear between openings that lie one above another, and shear under or over an opening from load that the steel brings
      from beyond its jambs.
