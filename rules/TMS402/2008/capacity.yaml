# What a beam can take where no load is given, and the stirrups that a loaded beam needs.
format: 1
document: TMS 402-08
version: 1.0.0
scope: beam
section: Capacity
rules:
  loaded: {title: Some load is given, helper: true, formula: loads_given or by_forces or by_design_loads or wall_given or more_kinds or given(M_a)}
  is_loaded:
    title: A load is given
    document: Statics
    clause: loads
    basis: derived
    valid_if: loaded
    message: >-
      No load is given, so the beam is not verified. Its section can take a design moment of {M_cap} and a design shear of {V_cap}.
      Give dead_load and imposed_load to check it.
  M_cap:
    title: Greatest design moment
    clause: 3.3.2
    basis: derived
    unit: ft-kip
    cases:
      - {if: by_stress and P > 0, clause: "2.3, flexure", formula: "min(M_s, M_m * (1 - P / (A_n * F_b)) - P * max(d - h / 2, 0)) / k_w"}
      - {if: by_stress, clause: "2.3, flexure", formula: "min(M_m, M_s) / k_w"}
      - {if: M_n < M_n_min, label: so that the minimum steel is waived, formula: 0.75 * M_r}
      - formula: M_r
    report: true
    when: not loaded
  V_cap:
    title: Greatest design shear
    clause: 3.3, shear
    basis: derived
    unit: kip
    cases:
      - {if: by_stress, clause: "2.3, shear", formula: F_v * A_nv / k_w}
      - formula: V_r
    report: true
    when: not loaded
  R_cap:
    title: Greatest design reaction
    clause: Ch. 2 and 3, bearing
    basis: derived
    unit: kip
    cases:
      - {if: by_stress, formula: F_br_basic * b * l_b}
      - formula: f_br_r * b * l_b
  w_cap:
    title: Greatest design load, with own weight
    document: Statics
    clause: loads
    basis: derived
    unit: plf
    cases:
      - {if: support == "cantilever", label: cantilever, formula: "min(2 * M_cap / L^2, V_cap / L)"}
      - {label: simple span, formula: "min(8 * M_cap / L^2, 2 * V_cap / L, 2 * R_cap / L)"}
    report: true
    when: not loaded and has_span and support != "continuous"
  capacity_without_deflection:
    title: Deflection, with no load given
    clause: 1.13, deflection
    basis: derived
    when: not loaded
    not_checked: Deflection, which may allow less than the capacity shown.

  stirrups_without_spacing:
    title: Stirrups without a spacing
    section: Shear
    clause: Ch. 2 and 3, stirrups
    basis: derived
    warn_if: given(A_v) and not given(s)
    message: No link_spacing is given, so the stirrups are not counted.
  A_v_try:
    title: Area of the stirrup for that spacing
    symbol: A_v
    section: Shear
    clause: Ch. 2 and 3, stirrups
    basis: derived
    unit: in2
    cases:
      - {if: given(A_v), formula: A_v}
      - {if: A_v_min <= 0.11 in2, label: one No. 3 bar, value: 0.11 in2}
      - {if: A_v_min <= 0.20 in2, label: one No. 4 bar, value: 0.20 in2}
      - {label: one No. 5 bar, value: 0.31 in2}
    report: true
    when: finds_spacing and stirrups_can_serve and not given(A_v)
  f_v_try:
    title: Stress in that stirrup
    symbol: f_sv
    section: Shear
    clause: Ch. 2 and 3, stirrups
    basis: derived
    unit: psi
    cases:
      - {if: given(f_yv) and by_stress, formula: F_s_v}
      - {if: given(f_yv), formula: f_yv}
      - {if: by_stress, label: as the main steel, formula: F_s_code}
      - {label: as the main steel, formula: f_y}
  finds_spacing:
    title: The spacing of the stirrups can be found
    helper: true
    formula: loaded and needs_stirrups and (given(f_yv) or given(f_y) and steel_type == "bar")
  stirrups_can_serve:
    title: Stirrups can make up the shear
    helper: true
    cases:
      - {if: by_stress, formula: f_v <= k_w * F_v_max}
      - formula: V <= phi_v * V_n_max
  s_by_stress: {title: Spacing by allowable stress, helper: true, unit: in, formula: k_w * A_v_try * f_v_try * d / V}
  s_either_way:
    title: Greatest spacing, down or up
    helper: true
    unit: in
    cases:
      - {if: lifts and has_uplift_steel and d_up < d and uplift_needs_stirrups, formula: "min(s_max, d_up / 2)"}
      - formula: s_max
  s_allowed: {title: Greatest spacing allowed, helper: true, unit: in, formula: s_either_way}
  s_req:
    title: Stirrup spacing needed
    section: Shear
    clause: Ch. 2 and 3, stirrups
    basis: derived
    unit: in
    cases:
      - {if: by_stress, formula: s_by_stress}
      - formula: 0.5 * A_v_try * f_v_try * d_v / (V / phi_v - V_nm)
    at_most: s_allowed
    report: true
    when: finds_spacing and stirrups_can_serve
  no_stirrups_serve:
    title: The shear is beyond any stirrups
    section: Shear
    clause: Ch. 2 and 3, stirrups
    basis: derived
    when: finds_spacing
    warn_if: not stirrups_can_serve
    message: No spacing of stirrups is enough. The section must be larger or the masonry stronger.
