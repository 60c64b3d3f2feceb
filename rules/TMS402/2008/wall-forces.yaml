# The first-order forces in a wall that is simply supported at its top and its foot. Wind and earthquake act either way,
# so they are taken in the direction that adds to the moment of the load on top.
format: 1
document: Statics
version: 1.0.0
scope: wall
section: Analysis
lists:
  levels:
    title: Sections of the wall
    item: level
    items:
      - {name: mid-height, when: not by_forces}
      - {name: peak moment, when: not by_forces}
      - {name: top, when: not by_forces}
      - {name: parapet, when: not by_forces and h_p > 0}
      - {name: the section, when: by_forces}
rules:
  has_loads:
    title: Loads are given by kind
    helper: true
    formula: >-
      given(w_D) or given(w_L) or given(w_Lr) or given(w_S) or given(w_U) or given(w_Dc) or given(w_Lc) or given(p_W) or
      given(p_Wp) or shaken
  shaken: {title: Earthquake is given, helper: true, formula: given(S_DS) or given(I_e) or given(p_E) or given(p_Ep)}
  wind_acts: {title: Wind is given, helper: true, formula: p_W > 0 or given(p_Wp)}
  has_live: {title: There is live load, helper: true, formula: not by_forces and w_L + w_Lc > 0}
  has_roof_live: {title: There is roof live load, helper: true, formula: not by_forces and w_Lr > 0}
  has_snow: {title: There is snow, helper: true, formula: not by_forces and w_S > 0}
  has_uplift: {title: There is uplift, helper: true, formula: not by_forces and w_U > 0}
  has_seismic: {title: There is earthquake, helper: true, formula: not by_forces and shaken}
  needs_service_loads: {title: Deflection is checked, helper: true, formula: reinforced and loaded}
  no_lateral_load:
    title: No lateral load is given
    clause: loads
    basis: derived
    warn_if: not by_forces and not given(p_W) and not has_seismic
    message: No wind or earthquake acts on the face of the wall. Give wind_pressure, even for a wall indoors.
  short_parapet:
    title: Height of the parapet
    clause: loads
    basis: derived
    valid_if: h_p <= h / 2
    message: A parapet over half as high as the span is more slender than the wall, and is not covered. Check it with design forces.
  parapet_exists:
    title: Loads on the parapet
    clause: loads
    basis: derived
    when: given(p_Wp) or given(p_Ep)
    valid_if: h_p > 0
    message: A load on the parapet is given. Give parapet_height too.
  parapet_in_forces:
    title: A parapet with design forces
    clause: loads
    basis: derived
    warn_if: by_forces and (h_p > 0 or given(b_trib))
    message: The parapet_height and loaded_width add nothing to design forces, which must already allow for them.
  carries_own_width:
    title: Loaded width
    clause: loads
    basis: derived
    when: given(b_trib)
    valid_if: given(b) and b_trib >= b
    message: With loaded_width, give the width of the jamb or pier, which cannot be greater.
  b_l:
    title: Loaded width
    helper: true
    unit: in
    cases:
      - {if: given(b_trib), formula: b_trib}
      - formula: b
  p_E_least:
    title: Least earthquake force that may be supplied
    helper: true
    unit: psf
    cases:
      - {if: given(I_e), formula: k_E * q_w}
      - formula: max(0.4 * S_DS, 0.1) * q_w
  p_E:
    title: Earthquake force on the wall
    section: Actions
    document: ASCE 7-05
    clause: "12.11"
    basis: secondary
    unit: psf
    formula: k_E * q_w
    at_least: p_E_least
    replaceable: seismic_pressure
    group: Loads
    help: For each unit of face area, at strength level.
    plausible: [1 psf, 500 psf]
    probe: {weaker: higher}
  P_f:
    title: Load from the roof or floor
    section: Actions
    clause: loads
    basis: derived
    unit: lb
    formula: (factor_D * w_D + factor_L * w_L + factor_Lr * w_Lr + factor_S * w_S - factor_U * w_U) * b_l
  P_top:
    title: Axial load at the top
    section: Actions
    clause: loads
    basis: derived
    unit: lb
    cases:
      - {if: w_Dc + w_Lc > 0, formula: P_f + (factor_D * w_Dc + factor_L * w_Lc) * b_l + g_w * h_p}
      - {if: h_p > 0, formula: P_f + g_w * h_p}
      - formula: P_f
  g_w: {title: Weight for each unit of height, section: Actions, clause: loads, basis: derived, unit: plf, formula: factor_D * q_w * b}
  P_mid:
    title: Axial load at mid-height
    clause: loads
    basis: derived
    unit: lb
    cases:
      - {if: not by_forces, formula: P_top + g_w * h / 2}
      - {if: not loaded, value: 0 lb}
      - {if: at_service and not by_stress, formula: P_ser}
      - formula: P_des
  P_base:
    title: Axial load at the foot
    clause: loads
    basis: derived
    unit: lb
    cases:
      - {if: by_forces, formula: P_mid}
      - formula: P_top + g_w * h
  w:
    title: Lateral load
    section: Actions
    clause: loads
    basis: derived
    unit: plf
    cases:
      - {if: factor_E > 0, formula: factor_E * p_E * b_l}
      - formula: factor_W * p_W * b_l
  w_p:
    title: Lateral load on the parapet
    section: Actions
    clause: loads
    basis: derived
    unit: plf
    cases:
      - {if: factor_E > 0 and given(p_Ep), formula: "max(factor_E * p_Ep * b_l, w)"}
      - {if: factor_W > 0 and given(p_Wp), formula: "max(factor_W * p_Wp * b_l, w)"}
      - {if: w == 0, value: 0 plf}
      - formula: w
        warning: The parapet takes the pressure on the wall, and does not relieve the span. ASCE 7 often asks more of a parapet, so give parapet_wind_pressure or parapet_seismic_pressure.
  M_p:
    title: Moment of the parapet
    clause: moment
    basis: derived
    unit: lb-in
    cases:
      - {if: h_p == 0, value: 0 lb-in}
      - formula: w_p * h_p^2 / 2
  M_t:
    title: Top moment that acts on the span
    clause: moment
    basis: derived
    unit: lb-in
    cases:
      - {if: factor_E > 0 and given(p_Ep), label: less the parapet's, formula: "M_e - min(factor_E * p_Ep * b_l, w) * h_p^2 / 2"}
      - {if: factor_W > 0 and given(p_Wp), label: less the parapet's, formula: "M_e - min(factor_W * p_Wp * b_l, w) * h_p^2 / 2"}
      - formula: M_e
    note: The parapet relieves the span with no more than the pressure on the wall.
  M_0:
    title: First-order moment at mid-height
    clause: moment
    basis: derived
    unit: lb-in
    cases:
      - {if: not by_forces, formula: w * h^2 / 8 + M_t / 2}
      - {if: at_service and not by_stress, formula: M_ser}
      - formula: M_des
  peaks_elsewhere:
    title: The moment peaks away from mid-height
    helper: true
    formula: abs(M_t) < w * h^2 / 2 and M_t^2 / (2 * w * h^2) > 0.005 * M_0
  section_tested:
    title: The section is tested in this combination
    helper: true
    formula: for_strength and (level != "peak moment" or peaks_elsewhere) and (level in ("top", "parapet") or stands)
  P:
    title: Axial load
    clause: loads
    basis: derived
    unit: lb
    cases:
      - {if: level == "top", formula: P_top}
      - {if: level == "parapet", formula: g_w * h_p}
      - {if: level == "peak moment", formula: P_mid - g_w * M_t / (w * h)}
      - formula: P_mid
  M:
    title: Moment
    clause: moment
    basis: derived
    unit: lb-in
    cases:
      - {if: level == "top", formula: M_e + M_p}
      - {if: level == "parapet", formula: M_p}
      - {if: level == "peak moment", formula: M_mid + M_t^2 / (2 * w * h^2)}
      - formula: M_mid
  V:
    title: Shear
    clause: shear
    basis: derived
    unit: lb
    cases:
      - {if: by_forces, formula: V_des}
      - {if: h_p > 0, formula: "max(w * h / 2 + (M_e + M_p) / h, w_p * h_p)"}
      - formula: w * h / 2 + M_e / h
  P_v:
    title: Axial load with the shear
    clause: shear
    basis: derived
    unit: lb
    cases:
      - {if: by_forces, formula: P_mid}
      - {if: h_p > 0, label: the lesser above and below the roof, formula: "min(P_top, g_w * h_p)"}
      - formula: P_top
  base_dead_load:
    title: Dead load at the foot
    symbol: w_D_base
    section: Actions
    clause: loads
    basis: derived
    unit: plf
    formula: (w_D + w_Dc) * b_l / b + q_w * (h + h_p)
    report: true
    when: not by_forces
  base_imposed_load:
    title: Live load at the foot
    symbol: w_L_base
    section: Actions
    clause: loads
    basis: derived
    unit: plf
    formula: (w_L + w_Lc) * b_l / b
    report: true
    when: has_live
  supports_hold:
    title: Supports
    clause: span
    basis: derived
    when: not by_forces
    confirm: The top and the foot are held against lateral load and uplift, and any bars are anchored there.
  other_actions:
    title: Other actions
    clause: loads
    basis: derived
    not_checked: Loads in the plane of the wall, earth, rain and point loads, horizontal spanning, pilasters, splices and seismic detailing.
