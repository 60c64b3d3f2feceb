# What Common/panel-shear.yaml and panel-shear-at-openings.yaml need from this code. Each leaf stands alone.
format: 1
document: EN 1996-1-1:2005
version: 1.0.0
scope: panel
section: Shear
rules:
  W_slide: {title: Design pressure, helper: true, unit: kN/m2, formula: W_leaf}
  V_slide_side: {title: Shear resistance on a vertical plane, helper: true, unit: kN/m, formula: V_Rd_side}
  V_slide_bed: {title: Shear resistance on a bed joint, helper: true, unit: kN/m, formula: V_Rd_bed}
  M_slide_v: {title: Moment of resistance across the bed joints, helper: true, unit: kNm/m, formula: M_y_v}
  M_slide_top: {title: Gain from vertical stress at the top, helper: true, unit: kNm/m, formula: M_y_top}
  M_slide_mid: {title: Moment of resistance at mid-span, helper: true, unit: kNm/m, formula: M_y_mid}
  M_slide_h: {title: Moment of resistance along the bed joints, helper: true, unit: kNm/m, formula: M_Rd2}
  q_slide_span_v: {title: Capacity as a vertical span, helper: true, unit: kN/m2, formula: q_span_v}
  q_slide_span_h: {title: Capacity as a horizontal span, helper: true, unit: kN/m2, formula: q_span_h}
  q_slide_bending: {title: Capacity in bending, helper: true, unit: kN/m2, formula: W_Rd}
  q_to_beds: {title: Pressure that bending carries to the horizontal supports, helper: true, unit: kN/m2, formula: q_bent_v}
  q_to_sides: {title: Pressure that bending carries to the vertical supports, helper: true, unit: kN/m2, formula: q_bent_h}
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
