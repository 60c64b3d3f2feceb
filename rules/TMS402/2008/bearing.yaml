# The allowable stress, the nominal strength and its factor are the beam's, in member.yaml.
format: 1
document: TMS 402-08
version: 1.1.0
scope: bearing
section: Bearing
rules:
  by_forces: {title: The design load is given, helper: true, formula: given(P_des)}
  by_kind:
    title: Loads are given by kind
    helper: true
    formula: given(P_D) or given(P_L) or given(P_Lr) or given(P_S) or given(P_W) or given(P_E) or given(P_U)
  needs_service_loads: {title: Service loads are needed too, helper: true, formula: false}
  has_two_live_loads: {title: Two live loads act at different places, helper: true, formula: false}
  uplift_bends: {title: Uplift bends a member in compression, helper: true, formula: false}
  has_live: {title: There is live load, helper: true, formula: not by_forces and P_L > 0}
  has_roof_live: {title: There is roof live load, helper: true, formula: not by_forces and P_Lr > 0}
  has_snow: {title: There is snow, helper: true, formula: not by_forces and P_S > 0}
  has_wind: {title: There is wind, helper: true, formula: not by_forces and P_W > 0}
  has_uplift: {title: There is uplift, helper: true, formula: not by_forces and P_U > 0}
  has_seismic: {title: There is earthquake, helper: true, formula: not by_forces and (P_E > 0 or given(S_DS))}
  one_kind_of_load:
    title: Loads given in one way
    document: Statics
    clause: loads
    basis: derived
    valid_if: not (by_forces and by_kind)
    message: Give loads by kind, or design_point_load. With both, some would be left out.
  is_loaded:
    title: A load is given
    document: Statics
    clause: loads
    basis: derived
    valid_if: by_forces or by_kind
    message: No load is given, so nothing is verified. The bearing can take a design load of {P_cap}.
  plate_on_wall:
    title: The plate lies on the wall
    document: Description of the wall
    clause: bearing
    basis: derived
    valid_if: b_b + 2 * e <= t and (not given(L) or a_end + l_b <= L) and (not given(s_b) or l_b <= s_b)
    message: The plate overhangs a face or the end of the wall, or overlaps the next. Give the part of it that bears.
  bears_on_grout:
    title: The plate bears on solid masonry
    clause: Ch. 1, bearing area
    basis: derived
    valid_if: solid_units or grouting != "none"
    message: A plate on hollow units is not covered. Grout the cells below it, and give a grouting of partial.

  a_wall:
    title: Distance to the nearer end
    section: Geometry
    clause: Ch. 1, bearing area
    basis: derived
    unit: in
    cases:
      - {if: given(L), formula: "min(a_end, L - a_end - l_b)"}
      - formula: a_end
  a_most:
    title: Greatest spread along the wall
    helper: true
    unit: in
    cases:
      - {if: bond == "stack" and given(s_b), formula: "min(a_wall, a_joint, (s_b - l_b) / 2)"}
      - {if: bond == "stack", formula: "min(a_wall, a_joint)"}
      - {if: given(s_b), formula: "min(a_wall, (s_b - l_b) / 2)"}
      - formula: a_wall
  x:
    title: Spread on each side of the plate
    section: Geometry
    clause: Ch. 1, bearing area
    basis: secondary
    unit: in
    formula: max(min((t - b_b) / 2 - e, a_most), 0)
  A_1: {title: Area of the plate, section: Geometry, clause: "Ch. 1, bearing area", basis: secondary, unit: in2, formula: l_b * b_b}
  A_2: {title: Supporting area, section: Geometry, clause: "Ch. 1, bearing area", basis: secondary, unit: in2, formula: (l_b + 2 * x) * (b_b + 2 * x)}
  A_br:
    title: Bearing area
    section: Geometry
    clause: Ch. 1, bearing area
    basis: secondary
    unit: in2
    formula: A_1 * sqrt(A_2 / A_1)
    at_most: 2 * A_1
    report: true
  P:
    title: Design load on the plate
    section: Actions
    document: Statics
    clause: loads
    basis: derived
    unit: lb
    cases:
      - {if: by_forces, label: as given, formula: P_des}
      - formula: factor_D * P_D + factor_L * P_L + factor_Lr * P_Lr + factor_S * P_S + factor_W * P_W + factor_E * P_E
    probe:
      routes:
        - title: the design load for loads by kind
          when: by_kind
          set: {design_point_load: "greatest(load_combinations, P)"}
          drop: [dead_point_load, imposed_point_load, roof_live_point_load, snow_point_load, wind_point_load, seismic_point_load, uplift_point_load]
  f_br: {title: Bearing stress, clause: "Ch. 2, bearing", basis: derived, unit: psi, formula: P / A_br}
  B_n: {title: Nominal bearing strength, clause: "3.1, bearing", basis: derived, unit: lb, formula: f_br_code * A_br}
  P_cap:
    title: Greatest design load
    clause: Ch. 2 and 3, bearing
    basis: derived
    unit: lb
    cases:
      - {if: by_stress, formula: F_br_basic * A_br}
      - formula: phi_br * B_n
    report: true
    probe: {capacity_for: design_point_load, when: by_forces}
  bearing_stress: {title: Bearing, clause: "Ch. 2, bearing", basis: secondary, when: by_stress and (by_forces or by_kind), verify: f_br <= F_br_basic}
  bearing: {title: Bearing, clause: "3.1, bearing", basis: derived, when: not by_stress and (by_forces or by_kind), verify: P <= P_cap}
  T_net:
    title: Net uplift on the anchors
    document: Statics
    clause: loads
    basis: derived
    unit: lb
    formula: max(greatest(load_combinations, factor_U * P_U + factor_E * P_E - factor_D * P_D), 0)
    report: true
    when: has_uplift or has_seismic
  plate_lifts:
    title: The plate lifts
    document: Statics
    clause: loads
    basis: derived
    when: has_uplift or has_seismic
    warn_if: any(load_combinations, factor_U * P_U + factor_E * P_E > factor_D * P_D)
    message: The member lifts off the plate with a design force of {T_net}, which this check does not resist. Check its anchors, and the wall that holds them down.

  a_far:
    title: Distance to the other end
    helper: true
    unit: in
    cases:
      - {if: given(L), formula: L - a_end - l_b}
      - formula: a_end
  a_spread:
    title: Spread at mid-height, each side
    section: The wall below
    clause: Ch. 1, concentrated loads
    basis: unconfirmed
    unit: in
    cases:
      - {if: bond == "stack", label: stack bond, value: 0 in}
      - {if: given(s_b), formula: "min(h / 4, (s_b - l_b) / 2)"}
      - {label: 1 across to 2 down, formula: h / 4}
  l_ef:
    title: Length of wall that takes the load
    section: The wall below
    clause: Ch. 1, concentrated loads
    basis: unconfirmed
    unit: in
    formula: l_b + min(a_spread, a_end) + min(a_spread, a_far)
    report: true
    when: given(h)
  w_D: &spread
    title: Dead load at mid-height
    section: The wall below
    document: Statics
    clause: loads
    basis: derived
    unit: plf
    formula: P_D / l_ef
    report: true
    when: given(h) and given(P_D)
  w_L: {<<: *spread, title: Live load at mid-height, formula: P_L / l_ef, when: given(h) and given(P_L)}
  w_Lr: {<<: *spread, title: Roof live load at mid-height, formula: P_Lr / l_ef, when: given(h) and given(P_Lr)}
  w_S: {<<: *spread, title: Snow load at mid-height, formula: P_S / l_ef, when: given(h) and given(P_S)}
  solid_below:
    title: Masonry under the plate
    clause: Ch. 1, bearing area
    basis: derived
    confirm: The plate is stiff, fully bedded and loaded at its centre, and the masonry is solid or grouted below it and for {x} around it.
  not_covered:
    title: Beyond this check
    document: Description of the wall
    clause: bearing
    basis: derived
    not_checked: The plate, its anchors, and the wall below, which the check `wall` covers.
