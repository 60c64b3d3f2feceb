# What Common/panel-shear.yaml and panel-shear-at-openings.yaml need from this code. The leaves act together.
format: 1
document: BS 5628-1:1992
version: 1.0.0
scope: panel
section: Shear
rules:
  W_slide: {title: Design pressure, helper: true, unit: kN/m2, formula: W_d}
  V_slide_side: {title: Shear resistance on a vertical plane, helper: true, unit: kN/m, formula: V_R_side}
  V_slide_bed: {title: Shear resistance on a bed joint, helper: true, unit: kN/m, formula: V_R_bed}
  M_slide_v: {title: Moment of resistance across the bed joints, helper: true, unit: kNm/m, formula: "sum(leaves, M_y_v)"}
  M_slide_top: {title: Gain from vertical stress at the top, helper: true, unit: kNm/m, formula: "sum(leaves, M_y_top)"}
  M_slide_mid: {title: Moment of resistance at mid-span, helper: true, unit: kNm/m, formula: "sum(leaves, M_y_mid)"}
  M_slide_h: {title: Moment of resistance along the bed joints, helper: true, unit: kNm/m, formula: "sum(leaves, M_to_sides)"}
  q_slide_span_v: {title: Capacity as a vertical span, helper: true, unit: kN/m2, formula: "sum(leaves, q_span_v)"}
  q_slide_span_h: {title: Capacity as a horizontal span, helper: true, unit: kN/m2, formula: 8 * M_slide_h / L_simple^2}
  q_slide_bending:
    title: Capacity in bending
    helper: true
    unit: kN/m2
    cases:
      - {if: "by_pressures", formula: "sum(leaves, q_R)"}
      - formula: q_bending
  vertical_flexure_known:
    title: The design gives the flexural strength for a vertical span
    helper: true
    formula: flexure_known or all(leaves, given(f_kx_par))
  q_to_beds:
    title: Pressure that bending carries to the horizontal supports
    symbol: q_M_v
    clause: "36.4"
    basis: derived
    unit: kN/m2
    cases:
      - {if: not vertical_flexure_known, label: "no flexural_strength_parallel, so none", value: 0 kN/m2}
      - formula: q_bent_v
  M_to_sides:
    title: Moment of resistance of the leaf, towards the vertical supports
    helper: true
    unit: kNm/m
    cases:
      # The caps on the gain from steel belong to the check of bending. Statics needs only what the section resists.
      - {if: has_steel and has_least_steel, formula: "max(M_d, M_perp)"}
      - formula: M_perp
  q_to_sides:
    title: Pressure that bending carries to the vertical supports
    symbol: q_M_h
    clause: "36.4"
    basis: derived
    unit: kN/m2
    formula: q_bent_h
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
