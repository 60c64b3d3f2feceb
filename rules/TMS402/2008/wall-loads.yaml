# The loads on the width of wall that is checked, in each combination.
format: 1
document: Statics
version: 1.1.1
scope: wall
section: Actions
rules:
  has_loads:
    title: Loads are given by kind
    helper: true
    formula: >-
      given(w_D) or given(w_L) or given(w_Lr) or given(w_S) or given(w_U) or given(w_Dc) or given(w_Lc) or given(p_W) or
      given(p_Wp) or shaken
  shaken: {title: Earthquake is given, helper: true, formula: given(S_DS) or given(I_e) or given(p_E) or given(p_Ep)}
  wind_acts: {title: Wind is given, helper: true, formula: p_W > 0 or given(p_Wp)}
  has_live: {title: There is live load, helper: true, formula: not by_forces and v_L + v_Lc > 0}
  has_roof_live: {title: There is roof live load, helper: true, formula: not by_forces and given(w_Lr) and w_Lr > 0}
  has_snow: {title: There is snow, helper: true, formula: not by_forces and given(w_S) and w_S > 0}
  has_uplift: {title: There is uplift, helper: true, formula: not by_forces and given(w_U) and w_U > 0}
  has_two_live_loads: {title: Two live loads act at different places, helper: true, formula: not by_forces and v_L > 0 and v_Lc > 0}
  # Up to 1.5 times the dead load, uplift leaves no more moment on top than the dead load has alone, in any edition.
  uplift_bends: {title: Uplift bends a member in compression, helper: true, formula: has_uplift and w_U > 1.5 * w_D and e > 0}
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
  k_l: {title: Loaded width over width, helper: true, cases: [{if: given(b_trib), formula: b_trib / b}, {value: 1}]}
  p_E_least:
    title: Least earthquake force that may be supplied
    helper: true
    unit: psf
    cases:
      - {if: given(I_e), formula: k_E * q_w}
      - formula: max(0.4 * S_DS, 0.1) * q_w
  p_E:
    title: Earthquake force on the wall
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
  # A load that is not given leaves no term on the sheet.
  u_L:
    title: Factored live load
    helper: true
    unit: plf
    cases: [{if: given(w_L) and has_live and live_part != "above", formula: factor_L * w_L}, {formula: 0}]
  u_Lr: {title: Factored roof live load, helper: true, unit: plf, cases: [{if: has_roof_live, formula: factor_Lr * w_Lr}, {formula: 0}]}
  u_S: {title: Factored snow, helper: true, unit: plf, cases: [{if: has_snow, formula: factor_S * w_S}, {formula: 0}]}
  u_U: {title: Factored uplift, helper: true, unit: plf, cases: [{if: has_uplift, formula: factor_U * w_U}, {formula: 0}]}
  u_Dc: {title: Factored dead load from above, helper: true, unit: plf, cases: [{if: given(w_Dc), formula: factor_D * w_Dc}, {formula: 0}]}
  u_Lc:
    title: Factored live load from above
    helper: true
    unit: plf
    cases: [{if: given(w_Lc) and live_part != "floor", formula: factor_L * w_Lc}, {formula: 0}]
  v_L: {title: Live load, helper: true, unit: plf, cases: [{if: given(w_L), formula: w_L}, {formula: 0}]}
  v_Dc: {title: Dead load from above, helper: true, unit: plf, cases: [{if: given(w_Dc), formula: w_Dc}, {formula: 0}]}
  v_Lc: {title: Live load from above, helper: true, unit: plf, cases: [{if: given(w_Lc), formula: w_Lc}, {formula: 0}]}
  P_f:
    title: Load from the roof or floor
    clause: loads
    basis: derived
    unit: lb
    formula: (factor_D * w_D + u_L + u_Lr + u_S - u_U) * b_l
  loaded_from_above: {title: A wall above loads this one, helper: true, formula: given(w_Dc) or given(w_Lc)}
  P_top:
    title: Axial load at the top
    clause: loads
    basis: derived
    unit: lb
    cases:
      - {if: loaded_from_above, formula: P_f + (u_Dc + u_Lc) * b_l + g_w * h_p}
      - {if: h_p > 0, formula: P_f + g_w * h_p}
      - formula: P_f
  g_w: {title: Weight for each unit of height, clause: loads, basis: derived, unit: plf, formula: factor_D * q_w * b}
  w:
    title: Lateral load
    clause: loads
    basis: derived
    unit: plf
    cases:
      - {if: factor_E > 0, formula: factor_E * p_E * b_l}
      - formula: factor_W * p_W * b_l
  w_p:
    title: Lateral load on the parapet
    clause: loads
    basis: derived
    unit: plf
    cases:
      - {if: factor_E > 0 and given(p_Ep), formula: "max(factor_E * p_Ep * b_l, w)"}
      - {if: factor_E == 0 and given(p_Wp), formula: "max(factor_W * p_Wp * b_l, w)"}
      - {if: factor_W + factor_E == 0, formula: w}
      - formula: w
        warning: The parapet takes the pressure on the wall, and does not relieve the span. ASCE 7 often asks more of a parapet, so give parapet_wind_pressure or parapet_seismic_pressure.
  base_dead_load:
    title: Dead load at the foot
    symbol: w_D_base
    section: Axial load
    clause: loads
    basis: derived
    unit: plf
    formula: (w_D + v_Dc) * k_l + q_w * (h + h_p)
    report: true
    when: not by_forces
  base_imposed_load:
    title: Live load at the foot
    symbol: w_L_base
    section: Axial load
    clause: loads
    basis: derived
    unit: plf
    formula: (v_L + v_Lc) * k_l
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
    not_checked: Loads in the plane of the wall, earth, rain and point loads, horizontal spanning, pilasters, cover against weather, splices and seismic detailing.
