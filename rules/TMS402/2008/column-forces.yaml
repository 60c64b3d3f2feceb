# The forces in a column that is pinned at its top and its foot. Lateral load acts in the direction that adds to the moment on top.
format: 1
document: Statics
version: 1.1.1
scope: column
section: Actions
inputs:
  masonry_density:
    title: Weight of the grouted masonry
    symbol: gamma_m
    group: Masonry
    unit: pcf
    min: 0 pcf
    help: Nil if dead_point_load includes the column.
    plausible: [20 pcf, 220 pcf]
  dead_point_load:
    title: Dead load
    symbol: P_D
    group: Loads
    unit: kip
    min: 0 kip
    default: 0 kip
    help: Unfactored, at the eccentricity, without the column. Count only what is always there.
    plausible: &point_load [0.02 kip, 10000 kip]
    probe: {load: true, typical: [5 kip, 150 kip]}
  imposed_point_load: &variable_load
    title: Floor live load
    symbol: P_L
    group: Loads
    unit: kip
    min: 0 kip
    help: Unfactored, at the eccentricity.
    plausible: *point_load
    probe: {load: true, weaker: higher, typical: [5 kip, 100 kip]}
  roof_live_point_load: {<<: *variable_load, title: Roof live load, symbol: P_Lr}
  snow_point_load: {<<: *variable_load, title: Snow load, symbol: P_S, help: "At the eccentricity, as the edition's ASCE 7 gives it. That is at strength level in 2022."}
  uplift_point_load: {<<: *variable_load, title: Wind uplift, symbol: P_U, help: "Upwards, at the eccentricity, at the same level as wind_pressure.",
    probe: {load: true, weaker: higher, when: not (by_stress and has_wind), typical: [5 kip, 100 kip]}}
  loaded_width:
    title: Width of wall that loads the column
    symbol: b_trib
    group: Loads
    unit: ft
    help: The width on which wind_pressure and seismic_pressure act.
    plausible: [4 in, 100 ft]
    probe: {weaker: higher, typical: [2 ft, 16 ft]}
  seismic_pressure:
    title: Earthquake force from the wall
    symbol: p_E
    group: Loads
    unit: psf
    min: 0 psf
    help: For each unit of face area, at strength level. That of the column's own weight is added.
    plausible: [1 psf, 500 psf]
    probe: {load: true, weaker: higher, typical: [10 psf, 50 psf]}
rules:
  has_loads:
    title: Loads are given by kind
    helper: true
    formula: given(P_D) or given(P_L) or given(P_Lr) or given(P_S) or given(P_U) or given(p_W) or shaken
  shaken: {title: Earthquake is given, helper: true, formula: given(S_DS) or given(I_e) or given(p_E)}
  wind_acts: {title: Wind is given, helper: true, formula: p_W > 0}
  has_live: {title: There is live load, helper: true, formula: not by_forces and given(P_L) and P_L > 0}
  has_roof_live: {title: There is roof live load, helper: true, formula: not by_forces and given(P_Lr) and P_Lr > 0}
  has_snow: {title: There is snow, helper: true, formula: not by_forces and given(P_S) and P_S > 0}
  has_uplift: {title: There is uplift, helper: true, formula: not by_forces and given(P_U) and P_U > 0}
  has_seismic: {title: There is earthquake, helper: true, formula: not by_forces and shaken}
  needs_service_loads: {title: Deflection is checked, helper: true, formula: false}
  has_two_live_loads: {title: Two live loads act at different places, helper: true, formula: false}
  uplift_bends: {title: Uplift bends a member in compression, helper: true, formula: false}
  section_tested: {title: The section is tested in this combination, helper: true, formula: for_strength}
  wall_not_shaken:
    title: The wall's earthquake force is not given
    clause: loads
    basis: derived
    warn_if: has_seismic and given(b_trib) and not given(p_E)
    message: Earthquake acts on the column's own weight only. Give seismic_pressure for the wall that it holds.
  # A load that is not given leaves no term on the sheet.
  U_L: {title: Factored live load, helper: true, unit: lb, cases: [{if: has_live, formula: factor_L * P_L}, {formula: 0}]}
  U_Lr: {title: Factored roof live load, helper: true, unit: lb, cases: [{if: has_roof_live, formula: factor_Lr * P_Lr}, {formula: 0}]}
  U_S: {title: Factored snow, helper: true, unit: lb, cases: [{if: has_snow, formula: factor_S * P_S}, {formula: 0}]}
  U_U: {title: Factored uplift, helper: true, unit: lb, cases: [{if: has_uplift, formula: factor_U * P_U}, {formula: 0}]}
  w_0: {title: Weight of the column, clause: loads, basis: derived, unit: plf, formula: gamma_m * A_n}
  P_f: {title: Load on top, clause: loads, basis: derived, unit: lb, formula: factor_D * P_D + U_L + U_Lr + U_S - U_U}
  w:
    title: Lateral load
    clause: loads
    basis: derived
    unit: plf
    cases:
      - {if: factor_E > 0 and given(p_E), formula: factor_E * (k_E * w_0 + p_E * b_trib)}
      - {if: factor_E > 0, formula: factor_E * k_E * w_0}
      - {if: has_wind, formula: factor_W * p_W * b_trib}
      - formula: 0
  peaks_below: {title: The moment peaks below the top, helper: true, formula: M_e < w * h^2 / 2}
  P:
    title: Axial load at the greatest moment
    section: Analysis
    clause: loads
    basis: derived
    unit: lb
    cases:
      - {if: by_forces, formula: P_des}
      - {if: P_f < 0, label: "the greatest tension, at the top", formula: P_f}
      - {if: by_stress and M_0 < e_min * t * P_base, label: at the foot, formula: P_base}
      - {if: peaks_below, formula: P_f + factor_D * w_0 * (h / 2 - M_e / (w * h))}
      - {if: M_e == 0, label: at the foot, formula: P_base}
      - {label: at the top, formula: P_f}
  M_0:
    title: Greatest moment
    section: Analysis
    clause: moment
    basis: derived
    unit: lb-in
    cases:
      - {if: by_forces, formula: M_des}
      - {if: peaks_below, formula: w * h^2 / 8 + M_e / 2 + M_e^2 / (2 * w * h^2)}
      - {label: at the top, formula: M_e}
  P_base:
    title: Axial load at the foot
    section: Analysis
    clause: loads
    basis: derived
    unit: lb
    cases:
      - {if: by_forces, formula: P_des}
      - formula: P_f + factor_D * w_0 * h
  V:
    title: Shear
    section: Analysis
    clause: shear
    basis: derived
    unit: lb
    cases:
      - {if: by_forces, formula: V_des}
      - {if: w > 0, formula: w * h / 2 + M_e / h}
      - formula: M_e / h
  P_v:
    title: Axial load with the shear
    helper: true
    unit: lb
    cases:
      - {if: by_forces, formula: P}
      - formula: P_f
  base_dead_load:
    title: Dead load at the foot
    symbol: P_D_base
    section: Axial load
    clause: loads
    basis: derived
    unit: kip
    formula: P_D + w_0 * h
    report: true
    when: not by_forces
  supports_hold:
    title: Supports
    clause: span
    basis: derived
    when: not by_forces
    confirm: The top and the foot are held in both directions and against uplift, and the column is no part of a frame that sways.
  other_actions:
    title: Other actions
    clause: loads
    basis: derived
    not_checked: Bending about both axes, bearing under the load, cover against weather or earth, splices and seismic detailing. Ties are not counted in shear.
