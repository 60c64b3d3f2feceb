# The slender wall method: P-delta at mid-height, under factored and under service loads.
format: 1
document: TMS 402-08
version: 1.0.0
scope: wall
section: Bending
rules:
  slender: {title: The slender wall method is used, helper: true, formula: reinforced and not by_stress}
  P_slender_max:
    title: Greatest axial load for the method
    clause: 3.3.5
    basis: secondary
    unit: lb
    cases:
      - {if: h / t > 30, formula: 0.05 * f_prime_m * b * t}
      - formula: 0.20 * f_prime_m * b * t
  stress_in_range:
    title: Axial load for the slender wall method
    clause: 3.3.5
    basis: secondary
    when: slender and for_strength
    valid_if: P_mid <= P_slender_max
    message: >-
      The slender wall method takes a factored axial load of up to {P_slender_max}: 0.20 f'm on the gross area, or 0.05 f'm where h / t
      is over 30. Use a thicker or stronger wall.
  M_ser:
    title: Service moment
    section: Actions
    document: Statics
    clause: loads
    basis: derived
    unit: lb-in
    formula: M_des
    at_least: M_des / 1.7
    replaceable: service_moment
    group: Design forces, instead of loads
    min: 0 lb-in
    help: For the deflection in strength design, without P-delta. By default the design moment, which is safe.
    probe: {weaker: higher}
  P_ser:
    title: Service axial load
    section: Actions
    document: Statics
    clause: loads
    basis: derived
    unit: lb
    formula: max(P_des / 0.9, P_des)
    at_least: min(P_des / 1.6, P_des)
    replaceable: service_axial_load
    group: Design forces, instead of loads
    signed: true
    help: For the deflection and the maximum steel in strength design.
  service_forces_unused:
    title: Service forces that are not used
    document: Statics
    clause: loads
    basis: derived
    when: given(M_ser) or given(P_ser)
    valid_if: slender and has_forces
    message: Service forces go with the factored forces of a reinforced wall. For allowable stress design, give them as the design forces.
  M_cr:
    title: Cracking moment
    clause: 3.3.5
    basis: secondary
    unit: lb-in
    cases:
      - {if: P_mid < 0 or cracking_with_axial_load, label: with the axial load, basis: unconfirmed, formula: "S_n * max(f_r + P_mid / A_n, 0)"}
      - formula: S_n * f_r
  c_cr:
    title: Neutral axis for stiffness
    clause: 3.3.5
    basis: secondary
    unit: in
    formula: (A_s * f_y + P_mid) / (0.64 * f_prime_m * b_e)
    at_most: d
  A_se: {title: Effective area of steel, clause: 3.3.5, basis: secondary, unit: in2, formula: A_s + P_mid * t / (2 * d * f_y), at_least: 0}
  I_cr:
    title: Cracked moment of inertia
    clause: 3.3.5
    basis: secondary
    unit: in4
    cases:
      - {if: solid_section or c_cr <= t_f, formula: n * A_se * (d - c_cr)^2 + b_e * c_cr^3 / 3}
      - {label: T-section, basis: derived, formula: n * A_se * (d - c_cr)^2 + (b_e * c_cr^3 - b_v * (c_cr - t_f)^3) / 3}
    at_most: I_n
    probe:
      steps: [{inputs: [steel_strength], reason: "The formula turns the axial load into steel at its yield strength, so weaker steel makes a stiffer wall."}]
  P_cr_n: {title: "Buckling load, uncracked", clause: 3.3.5, basis: derived, unit: lb, formula: 48 * E_m * I_n / (5 * h^2)}
  P_cr_c: {title: "Buckling load, cracked", clause: 3.3.5, basis: derived, unit: lb, formula: 48 * E_m * I_cr / (5 * h^2)}
  cracks: {title: The wall cracks, helper: true, formula: "M_0 >= M_cr * (1 - max(P_mid, 0) / P_cr_n)"}
  P_cr:
    title: Buckling load
    clause: 3.3.5
    basis: derived
    unit: lb
    cases:
      - {if: cracks, label: the wall cracks, formula: P_cr_c}
      - {label: the wall stays uncracked, formula: P_cr_n}
  stability:
    title: Stability under P-delta
    clause: 3.3.5
    basis: derived
    when: slender and loaded and P_mid > 0
    verify: P_mid < P_cr
    utilisation: false
  stands_only_uncracked:
    title: The wall would buckle if it cracked
    clause: 3.3.5
    basis: derived
    when: slender and for_strength and P_mid > 0
    warn_if: not cracks and P_mid >= P_cr_c
    message: The wall is stable only while it is uncracked, and another combination, or shrinkage, may crack it.
  stands:
    title: The wall finds an equilibrium
    helper: true
    cases:
      - {if: by_stress, formula: true}
      - {if: not reinforced, formula: P_mid < P_eu}
      - {if: P_mid > 0, formula: P_mid < P_cr}
      - formula: P_mid > -A_s * f_y
  M_u_bound:
    title: Bound on the moment
    symbol: M_max
    helper: true
    unit: lb-in
    cases:
      - {if: not cracks, formula: M_cr}
      - {if: P_mid > 0, formula: 2 * M_0 / (1 - P_mid / P_cr)}
      - formula: 2 * M_0 + 1 lb-in
  M_u:
    title: Moment with P-delta
    clause: 3.3.5
    basis: secondary
    unit: lb-in
    solve: {equation: "M_u == M_0 + max(P_mid, 0) * delta", from: 0 lb-in, to: M_u_bound}
    note: The equation is solved, where a hand calculation iterates. Axial tension is not counted on to straighten the wall.
  delta:
    title: Deflection at mid-height
    clause: 3.3.5
    basis: secondary
    unit: in
    cases:
      - {if: M_u <= M_cr, label: uncracked, formula: 5 * M_u * h^2 / (48 * E_m * I_n)}
      - {label: cracked, formula: 5 * h^2 / (48 * E_m) * (M_cr / I_n + (M_u - M_cr) / I_cr)}
  M_mid:
    title: Design moment at mid-height
    clause: 3.3.5
    basis: secondary
    unit: lb-in
    cases:
      - {if: by_stress, clause: moment, document: Statics, basis: derived, formula: M_0}
      - {if: not reinforced, clause: 3.2.2, formula: psi_u * M_0}
      - formula: M_u
  deflection:
    title: Service deflection
    clause: 3.3.5
    basis: secondary
    when: slender and loaded and at_service and stands
    verify: delta <= 0.007 * h
    probe: {instead: [stability, axial_tension]}
