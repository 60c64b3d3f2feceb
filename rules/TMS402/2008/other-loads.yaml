# Roof live load, snow, wind and earthquake on a beam, in the combinations of ASCE 7, and the beam that they lift.
format: 1
document: Statics
version: 1.1.0
scope: beam
section: Analysis
inputs:
  roof_live_load: &line
    title: Roof live load
    symbol: w_Lr
    group: Other loads
    unit: plf
    min: 0 plf
    default: 0 plf
    probe: {load: true, weaker: higher}
  snow_load: {<<: *line, title: Snow load, symbol: w_S}
  wind_load: {<<: *line, title: Downward wind load, symbol: w_W}
  uplift_load: {<<: *line, title: Wind uplift, symbol: w_U, help: Before the dead load is taken off.}
  seismic_load: {<<: *line, title: "Earthquake load, up or down", symbol: w_E, help: Apart from the vertical effect of short_period_acceleration.}
  roof_live_point_load: &point
    title: Roof live point load
    symbol: P_Lr
    group: Other loads
    unit: kip
    min: 0 kip
    default: 0 kip
    probe: {load: true, weaker: higher}
  snow_point_load: {<<: *point, title: Snow point load, symbol: P_S}
  wind_point_load: {<<: *point, title: Downward wind point load, symbol: P_W}
  uplift_point_load: {<<: *point, title: Wind uplift at the point load, symbol: P_U}
  seismic_point_load: {<<: *point, title: "Earthquake point load, up or down", symbol: P_E}
  uplift_steel_area:
    title: Area of the steel for uplift
    symbol: A_s_up
    group: Other loads
    unit: in2
    help: At the top of a span, or the bottom of a cantilever. Of the same grade as the main steel.
    plausible: [0.01 in2, 30 in2]
    probe: {weaker: lower, typical: [0.1 in2, 1 in2]}
  uplift_effective_depth:
    title: Effective depth of that steel
    symbol: d_up
    group: Other loads
    unit: in
    plausible: [2 in, 40 ft]
    probe: {weaker: lower}
rules:
  more_kinds:
    title: Loads other than dead and live are given
    helper: true
    formula: >-
      given(w_Lr) or given(w_S) or given(w_W) or given(w_U) or given(w_E) or given(S_DS)
      or given(P_Lr) or given(P_S) or given(P_W) or given(P_U) or given(P_E)
  by_all_kinds: {title: The combinations of ASCE 7 are used, helper: true, formula: more_kinds and by_service_loads}
  more_kinds_alone:
    title: Other loads go with dead and live loads
    clause: loads
    basis: derived
    when: more_kinds
    valid_if: by_service_loads
    message: Design loads and forces must already include every load. Leave out the roof live, snow, wind and earthquake loads, or give all loads by kind.
  needs_service_loads: {title: Service combinations are needed too, helper: true, formula: false}
  has_two_live_loads: {title: Two live loads act at different places, helper: true, formula: false}
  uplift_bends: {title: Uplift bends a member in compression, helper: true, formula: false}
  has_live: {title: There is live load, helper: true, formula: by_all_kinds and (w_L > 0 or P_L > 0)}
  has_roof_live: {title: There is roof live load, helper: true, formula: by_all_kinds and (w_Lr > 0 or P_Lr > 0)}
  has_snow: {title: There is snow, helper: true, formula: by_all_kinds and (w_S > 0 or P_S > 0)}
  has_wind: {title: There is wind, helper: true, formula: by_all_kinds and (w_W > 0 or P_W > 0)}
  has_uplift: {title: There is uplift, helper: true, formula: by_all_kinds and (w_U > 0 or P_U > 0)}
  has_seismic: {title: There is earthquake, helper: true, formula: by_all_kinds and (w_E > 0 or P_E > 0 or given(S_DS))}
  has_more_load: {title: Some other load acts, helper: true, formula: has_roof_live or has_snow or has_wind or has_uplift or has_seismic and (w_E > 0 or P_E > 0)}
  w_x:
    title: Combined uniform load
    section: Actions
    clause: loads
    basis: derived
    unit: plf
    cases:
      - {if: arches, label: the arch takes the rest, formula: factor_D * w_dead}
      - formula: factor_D * w_dead + factor_L * w_live + factor_Lr * w_Lr + factor_S * w_S + factor_W * w_W + factor_E * w_E
  has_point_load: {title: There is a point load, helper: true, formula: P_D + P_L + P_Lr + P_S + P_W + P_U + P_E > 0}
  P_x:
    title: Combined point load
    section: Actions
    clause: loads
    basis: derived
    unit: kip
    cases:
      - {if: has_point_load, formula: factor_D * P_D + factor_L * P_L + factor_Lr * P_Lr + factor_S * P_S + factor_W * P_W + factor_E * P_E}
      - value: 0 kip
  M_x:
    title: Moment
    clause: moment
    basis: derived
    unit: ft-kip
    cases:
      - {if: support == "cantilever", label: cantilever, formula: w_x * L^2 / 2 + P_x * L}
      - {if: arches, label: with the triangle of wall, formula: w_x * L^2 / 8 + P_x * L / 4 + factor_D * W * L / 6}
      - {label: simple span, formula: w_x * L^2 / 8 + P_x * L / 4}
  R_x:
    title: Reaction
    clause: shear
    basis: derived
    unit: kip
    cases:
      - {if: support == "cantilever", label: cantilever, formula: w_x * L + P_x}
      - {if: arches, label: with the triangle of wall, formula: (w_x * L + P_x + factor_D * W) / 2}
      - {label: simple span, formula: (w_x * L + P_x) / 2}
  other_loads_on_arch:
    title: Other loads that the arch carries
    clause: loads
    basis: derived
    when: has_more_load and arches
    not_checked: The arch takes any roof_live_load, snow_load, wind_load and seismic_load too, and the lintel none of them.
  other_point_loads_at_midspan:
    title: Place of the other point loads
    clause: loads
    basis: derived
    when: by_all_kinds and support == "simple" and has_point_load and P_D + P_L == 0
    confirm: The point load stands at midspan. Nearer a support it gives more shear, so give design_moment and design_shear.

  w_held:
    title: Dead load that holds the beam down
    helper: true
    unit: plf
    cases:
      - {if: arches, formula: w_0 + w_D + q_w * h_w}
      - formula: w_dead
  w_up: {title: Net upward uniform load, section: Uplift, clause: loads, basis: derived, unit: plf, formula: factor_U * w_U + factor_E * w_E - factor_D * w_held}
  P_up:
    title: Net upward point load
    section: Uplift
    clause: loads
    basis: derived
    unit: kip
    cases:
      - {if: not has_point_load, value: 0 kip}
      - formula: factor_U * P_U + factor_E * P_E - factor_D * P_D
  R_up_x:
    title: Upward reaction
    section: Uplift
    clause: shear
    basis: derived
    unit: kip
    cases:
      - {if: support == "cantilever", label: cantilever, formula: w_up * L + P_up}
      - {label: simple span, formula: (w_up * L + P_up) / 2}
  M_up_x:
    title: Reversed moment
    section: Uplift
    clause: moment
    basis: derived
    unit: ft-kip
    cases:
      - {if: support == "cantilever" and P_up > 0 and R_up_x < 0, label: short of the support, formula: P_up^2 / (-2 * w_up)}
      - {if: support == "cantilever", label: cantilever, formula: w_up * L^2 / 2 + P_up * L}
      - {if: P_up < 0 and R_up_x > 0, label: beside the point load, formula: R_up_x^2 / (2 * w_up)}
      - {label: simple span, formula: w_up * L^2 / 8 + P_up * L / 4}
  lifts: {title: The beam bends upwards, helper: true, formula: "(has_uplift or has_seismic) and any(load_combinations, M_up_x > 0)"}
  M_up:
    title: Design moment from uplift
    section: Uplift
    clause: moment
    basis: derived
    unit: ft-kip
    formula: greatest(load_combinations, M_up_x)
    report: true
    when: lifts
  R_up:
    title: Uplift at a support
    section: Uplift
    clause: shear
    basis: derived
    unit: kip
    formula: max(greatest(load_combinations, R_up_x), 0)
    report: true
    when: lifts
  has_uplift_steel: {title: There is steel for uplift, helper: true, formula: given(A_s_up) or given(d_up)}
  V_up_x:
    title: Upward shear
    helper: true
    unit: kip
    cases:
      - {if: support == "cantilever", formula: "max(R_up_x, P_up)"}
      - formula: max(R_up_x, abs(P_up) / 2)
  V_up:
    title: Shear from uplift, at the main depth
    section: Uplift
    clause: shear
    basis: derived
    unit: kip
    cases:
      - {if: has_uplift_steel and d_up < d, formula: "greatest(load_combinations, V_up_x, M_up_x > 0) * d / d_up"}
      - formula: greatest(load_combinations, V_up_x, M_up_x > 0)
  uplift_steel_inside:
    title: Steel for uplift within the section
    document: Description of the beam
    clause: section
    basis: derived
    when: has_uplift_steel
    valid_if: d_up < h
    message: The uplift_effective_depth must be less than the overall depth.
  uplift_needs_steel:
    title: Steel for net uplift (uplift_steel_area)
    section: Uplift
    document: TMS 402-08
    clause: 2.3, flexure
    basis: derived
    when: lifts
    verify: has_uplift_steel
  z_up_most: {title: Greatest lever arm under uplift, helper: true, unit: in, formula: d_up}
  n_rho_up: {title: Transformed steel ratio, symbol: rho_n, section: Uplift, document: TMS 402-08, clause: "2.3, flexure", basis: secondary, formula: n * A_s_up / (b * d_up)}
  k_up: {title: Neutral axis depth ratio, section: Uplift, document: TMS 402-08, clause: "2.3, flexure", basis: secondary, formula: sqrt(2 * n_rho_up + n_rho_up^2) - n_rho_up}
  M_r_up:
    title: Resistance to uplift
    section: Uplift
    document: TMS 402-08
    clause: 3.3.2
    basis: secondary
    unit: ft-kip
    cases:
      - if: by_stress
        clause: 2.3, flexure
        formula: min(F_s * A_s_up, (F_b - P / A_n) * k_up * b * d_up / 2 - P / 2) * min((1 - k_up / 3) * d_up, z_up_most)
      - formula: phi_t * A_s_up * f_y * min(d_up - A_s_up * f_y / (1.6 * f_prime_m * b), z_up_most)
  uplift_bending: &uplift
    title: Flexure under uplift
    section: Uplift
    document: TMS 402-08
    clause: 3.3.2
    basis: secondary
    when: lifts and has_uplift_steel
    verify: M_up <= M_r_up
    probe: {instead: [uplift_needs_steel]}
  uplift_minimum_steel:
    <<: *uplift
    title: Minimum steel for uplift
    clause: 3.3.4.2.2.2
    when: lifts and has_uplift_steel and not by_stress
    verify: M_r_up >= min(phi_t * M_n_min, 4 / 3 * M_up)
    utilisation: false
    probe:
      instead: [uplift_needs_steel]
      steps: [{inputs: [width], reason: "The least strength follows the cracking moment, so a narrower beam needs less."}]
  uplift_maximum_steel:
    <<: *uplift
    title: Maximum steel for uplift
    clause: 3.3.3.5
    when: lifts and has_uplift_steel and not by_stress
    verify: A_s_up * f_y + P <= 0.64 * f_prime_m * depth_ratio_max * b * d_up
    utilisation: false
    probe:
      instead: [uplift_needs_steel]
      steps: [{inputs: [uplift_steel_area, steel_strength], reason: "The steel is limited, so that it yields before the masonry crushes."}]
  uplift_cover:
    title: Cover to the centre of the steel for uplift
    section: Uplift
    document: TMS 402-08
    clause: Ch. 1, cover
    basis: unconfirmed
    when: lifts and has_uplift_steel and steel_type == "bar"
    verify: h - d_up >= c_least
    utilisation: false
    probe:
      instead: [uplift_needs_steel]
      steps: [{inputs: [uplift_effective_depth], reason: Steel that lies further from the face has more cover.}]
  uplift_needs_stirrups:
    title: The shear from uplift needs stirrups
    helper: true
    cases:
      - {if: by_stress, formula: V_up > F_vm * A_nv}
      - formula: V_up > phi_v * V_nm
  uplift_stirrup_spacing:
    title: Spacing of the stirrups under uplift
    section: Uplift
    document: TMS 402-08
    clause: Ch. 2 and 3, stirrups
    basis: secondary
    when: lifts and has_uplift_steel and d_up < d and has_stirrups and uplift_needs_stirrups
    verify: s <= d_up / 2
    utilisation: false
    probe: {instead: [uplift_needs_steel, shear, shear_stress]}
  held_down:
    title: The beam is held down
    clause: loads
    basis: derived
    when: lifts
    not_checked: The anchorage of each support against an uplift of {R_up}; the clear cover and development of the steel for uplift, and the bracing of the other face.
shapes:
  draw_uplift_steel:
    view: Section
    shape: line
    style: steel
    label: "A_s_up = {A_s_up}"
    when: support != "cantilever"
    at: {x1: b / 5, y1: d_up, x2: 4 / 5 * b, y2: d_up}
  draw_cantilever_uplift_steel:
    view: Section
    shape: line
    style: steel
    label: "A_s_up = {A_s_up}"
    when: support == "cantilever"
    at: {x1: b / 5, y1: h - d_up, x2: 4 / 5 * b, y2: h - d_up}
