format: 1
document: TMS 402-08
version: 1.1.0
scope: anchor
section: Tension
rules:
  by_forces: {title: The design forces are given, helper: true, formula: given(T_des) or given(V_des)}
  by_kind:
    title: Loads are given by kind
    helper: true
    formula: >-
      given(T_D) or given(T_L) or given(T_Lr) or given(T_S) or given(T_W) or given(T_E)
      or given(V_D) or given(V_L) or given(V_Lr) or given(V_S) or given(V_W) or given(V_E)
  needs_service_loads: {title: Service loads are needed too, helper: true, formula: false}
  has_two_live_loads: {title: Two live loads act at different places, helper: true, formula: false}
  uplift_bends: {title: Uplift bends a member in compression, helper: true, formula: false}
  has_live: {title: There is live load, helper: true, formula: not by_forces and T_L + V_L > 0}
  has_roof_live: {title: There is roof live load, helper: true, formula: not by_forces and T_Lr + V_Lr > 0}
  has_snow: {title: There is snow, helper: true, formula: not by_forces and T_S + V_S > 0}
  has_wind: {title: There is wind, helper: true, formula: not by_forces and T_W + V_W > 0}
  has_uplift: {title: Uplift is apart from the wind, helper: true, formula: false}
  has_seismic: {title: There is earthquake, helper: true, formula: not by_forces and (T_E + V_E > 0 or given(S_DS))}
  one_kind_of_load:
    title: Loads given in one way
    document: Statics
    clause: loads
    basis: derived
    valid_if: not (by_forces and by_kind)
    message: Give loads by kind, or design_tension and design_shear. With both, some would be left out.
  is_loaded:
    title: A load is given
    document: Statics
    clause: loads
    basis: derived
    valid_if: by_forces or by_kind
    message: No load is given, so nothing is verified. The bolt can take a design tension of {T_cap}, or a design shear of {V_cap}.
  T:
    title: Design tension
    section: Actions
    document: Statics
    clause: loads
    basis: derived
    unit: lb
    cases:
      - {if: by_forces, label: as given, formula: T_des}
      - formula: factor_D * T_D + factor_L * T_L + factor_Lr * T_Lr + factor_S * T_S + factor_W * T_W + factor_E * T_E
    at_least: 0 lb
  V:
    title: Design shear
    section: Actions
    document: Statics
    clause: loads
    basis: derived
    unit: lb
    cases:
      - {if: by_forces, label: as given, formula: V_des}
      - formula: factor_D * V_D + factor_L * V_L + factor_Lr * V_Lr + factor_S * V_S + factor_W * V_W + factor_E * V_E
    note: The shears are added as if they acted in one direction.
    probe:
      routes:
        - title: the greatest design forces for loads by kind
          when: by_kind
          set: {design_tension: "greatest(load_combinations, T)", design_shear: "greatest(load_combinations, V)"}
          drop: [dead_tension, imposed_tension, roof_live_tension, snow_tension, wind_tension, seismic_tension,
            dead_shear, imposed_shear, roof_live_shear, snow_shear, wind_shear, seismic_shear]
          expect: no-better

  B_ab: {title: "Allowable tension, breakout", clause: "Ch. 2, anchor bolts", basis: secondary, unit: lb, formula: 1.25 * A_pt * v_0}
  B_as: {title: "Allowable tension, steel", clause: "Ch. 2, anchor bolts", basis: unconfirmed, unit: lb, formula: 0.6 * A_b * f_y}
  B_ap:
    title: Allowable tension, pullout
    clause: Ch. 2, anchor bolts
    basis: unconfirmed
    unit: lb
    formula: 0.6 * f_prime_m * e_b * d_b + 120 psi * pi * (l_b + e_b + d_b) * d_b
  B_anb: {title: "Nominal tension, breakout", clause: "3.1, anchor bolts", basis: secondary, unit: lb, formula: 4 * A_pt * v_0}
  B_ans: {title: "Nominal tension, steel", clause: "3.1, anchor bolts", basis: secondary, unit: lb, formula: A_b * f_y}
  B_anp:
    title: Nominal tension, pullout
    clause: 3.1, anchor bolts
    basis: unconfirmed
    unit: lb
    formula: 1.5 * f_prime_m * e_b * d_b + 300 psi * pi * (l_b + e_b + d_b) * d_b
  phi_m: {title: "Strength reduction, masonry", clause: "3.1, strength reduction", basis: secondary, value: 0.50}
  phi_p: {title: "Strength reduction, pullout", clause: "3.1, strength reduction", basis: secondary, value: 0.65}
  phi_st: {title: "Strength reduction, steel in tension", clause: "3.1, strength reduction", basis: secondary, value: 0.90}
  T_cap:
    title: Greatest design tension
    clause: 3.1, anchor bolts
    basis: secondary
    unit: lb
    cases:
      - {if: by_stress and anchor_type == "headed", clause: "Ch. 2, anchor bolts", formula: "min(B_ab, B_as)"}
      - {if: by_stress, clause: "Ch. 2, anchor bolts", formula: "min(B_ab, B_ap, B_as)"}
      - {if: anchor_type == "headed", formula: "min(phi_m * B_anb, phi_st * B_ans)"}
      - formula: min(phi_m * B_anb, phi_p * B_anp, phi_st * B_ans)
    report: true
    probe: {capacity_for: design_tension, when: by_forces and V_des == 0}
  tension: {title: Tension, clause: "Ch. 2 and 3, anchor bolts", basis: secondary, when: T > 0, verify: T <= T_cap}

  B_vb: {title: "Allowable shear, breakout", section: Shear, clause: "Ch. 2, anchor bolts", basis: secondary, unit: lb, formula: 1.25 * A_pv * v_0}
  B_vc:
    title: Allowable shear, crushing
    section: Shear
    clause: Ch. 2, anchor bolts
    basis: unconfirmed
    unit: lb
    formula: 350 * (f_prime_m * A_b)^0.25
    holds_in: [psi, in2, lb]
  B_vpry: {title: "Allowable shear, pryout", section: Shear, clause: "Ch. 2, anchor bolts", basis: secondary, unit: lb, formula: 2.5 * A_pt * v_0}
  B_vs: {title: "Allowable shear, steel", section: Shear, clause: "Ch. 2, anchor bolts", basis: unconfirmed, unit: lb, formula: 0.36 * A_b * f_y}
  B_vnb: {title: "Nominal shear, breakout", section: Shear, clause: "3.1, anchor bolts", basis: secondary, unit: lb, formula: 4 * A_pv * v_0}
  B_vnc:
    title: Nominal shear, crushing
    section: Shear
    clause: 3.1, anchor bolts
    basis: secondary
    unit: lb
    formula: 1050 * (f_prime_m * A_b)^0.25
    holds_in: [psi, in2, lb]
  B_vnpry: {title: "Nominal shear, pryout", section: Shear, clause: "3.1, anchor bolts", basis: secondary, unit: lb, formula: 8 * A_pt * v_0}
  B_vns: {title: "Nominal shear, steel", section: Shear, clause: "3.1, anchor bolts", basis: secondary, unit: lb, formula: 0.6 * A_b * f_y}
  phi_sv: {title: "Strength reduction, steel in shear", section: Shear, clause: "3.1, strength reduction", basis: unconfirmed, value: 0.90}
  V_cap:
    title: Greatest design shear
    section: Shear
    clause: 3.1, anchor bolts
    basis: secondary
    unit: lb
    cases:
      - {if: by_stress and (to_edge or to_end), clause: "Ch. 2, anchor bolts", formula: "min(B_vb, B_vc, B_vpry, B_vs)"}
      - {if: by_stress, clause: "Ch. 2, anchor bolts", formula: "min(B_vc, B_vpry, B_vs)"}
      - {if: to_edge or to_end, formula: "min(phi_m * min(B_vnb, B_vnc, B_vnpry), phi_sv * B_vns)"}
      - formula: min(phi_m * min(B_vnc, B_vnpry), phi_sv * B_vns)
    report: true
    probe: {capacity_for: design_shear, when: by_forces and T_des == 0}
  shear: {title: Shear, section: Shear, clause: "Ch. 2 and 3, anchor bolts", basis: secondary, when: V > 0, verify: V <= V_cap}
  interaction:
    title: Tension with shear
    section: Tension with shear
    clause: Ch. 2 and 3, anchor bolts
    basis: unconfirmed
    when: T > 0 and V > 0
    verify: T / T_cap + V / V_cap <= 1
  not_covered:
    title: Beyond this check
    document: Description of the anchor
    clause: position
    basis: derived
    not_checked: The fixture, prying, bending of the bolt, grout cover, the further seismic demands on anchors, and the wall that holds the bolt.
  tensile_over_yield:
    title: The strengths of the bolt agree
    document: Description of the anchor
    clause: steel
    basis: derived
    when: given(f_ut)
    valid_if: f_ut >= f_y
    message: The tensile strength of the bolt cannot be under its yield strength.
