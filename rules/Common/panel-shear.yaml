# The 45° areas presume that the panel can bend towards every support. One that is weak in one direction cannot.
# Each code supplies these, either for each leaf or for all the leaves together:
#   W_slide, the design pressure, and V_slide_side and V_slide_bed, the resistances in shear;
#   M_slide_v, M_slide_top, M_slide_mid and M_slide_h, the moments of resistance;
#   q_slide_bending, q_slide_span_v and q_slide_span_h, the capacities in bending;
#   q_to_beds and q_to_sides, what it counts of q_bent_v and q_bent_h;
#   shear_at_sides and shear_at_beds, with the loaded widths w_side and w_bed.
format: 1
document: Panel shear by statics
version: 1.0.0
scope: panel
section: Shear
rules:
  L_overhang:
    title: Greatest length between a free side and a vertical support
    helper: true
    unit: mm
    cases:
      - {if: n_sides == 2, value: 0 mm}
      - {if: count(wind_posts) == 0, formula: L}
      - {if: right_edge != "free", formula: "least(wind_posts, x_wp)"}
      - {if: left_edge != "free", formula: "L - greatest(wind_posts, x_wp)"}
      - formula: max(least(wind_posts, x_wp), L - greatest(wind_posts, x_wp))
  h_overhang:
    title: Greatest height between a free top or bottom and a horizontal support
    helper: true
    unit: mm
    cases:
      - {if: n_ends == 2, value: 0 mm}
      - {if: count(bond_beams) == 0, formula: h}
      - {if: top_edge != "free", formula: "least(bond_beams, y_bb)"}
      - {if: bottom_edge != "free", formula: "h - greatest(bond_beams, y_bb)"}
      - formula: max(least(bond_beams, y_bb), h - greatest(bond_beams, y_bb))
  q_on_sides:
    title: Pressure that the vertical supports take in shear
    helper: true
    unit: kN/m2
    formula: V_slide_side / max(L_bay / 2, L_overhang)
  q_on_beds:
    title: Pressure that the horizontal supports take in shear
    helper: true
    unit: kN/m2
    formula: V_slide_bed / max(h_bay / 2, h_overhang)
  q_bent_v:
    title: Capacity in bending towards the horizontal supports
    helper: true
    unit: kN/m2
    cases:
      - if: count(bond_beams) > 0 and n_ends < 2
        formula: min(8 * M_slide_mid / h_bay^2, 2 * least(bond_beams, i_bb) * (M_slide_v + M_slide_top) / h_overhang^2)
      - {if: "count(bond_beams) > 0", formula: "max(q_slide_span_v, 8 * M_slide_mid / h_bay^2)"}
      - formula: q_slide_span_v
  q_bent_h:
    title: Capacity in bending towards the vertical supports
    helper: true
    unit: kN/m2
    cases:
      - {if: "n_sides == 2", formula: "q_slide_span_h"}
      - {if: "count(wind_posts) > 0", formula: "M_slide_h * min(8 / L_bay^2, 2 * least(wind_posts, i_wp) / L_overhang^2)"}
      - formula: 2 * (i_left + i_right) * M_slide_h / L^2
  q_slide:
    title: Capacity with shear one way and bending the other
    symbol: q_VM
    clause: shear
    basis: derived
    unit: kN/m2
    formula: min(q_on_sides + q_to_beds, q_on_beds + q_to_sides)
    note: What a one-way span cannot carry to one pair of supports passes to the others in shear.
  may_slide:
    title: The areas at 45° overstate the capacity in shear
    helper: true
    formula: >-
      shear_at_sides and shear_at_beds and min(q_on_sides, q_on_beds) < q_slide_bending
      and q_slide * w_side < V_slide_side and q_slide * w_bed < V_slide_bed
  shear_by_statics:
    title: Shear from the load that cannot span the other way
    clause: shear
    basis: derived
    when: may_slide
    verify: W_slide <= q_slide
    if_missing: outside-scope
    probe: {instead: [edge_shear_sides, edge_shear_beds, support_shear_sides, support_shear_beds]}
