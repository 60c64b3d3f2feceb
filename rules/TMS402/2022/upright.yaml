# In the 2022 edition the strength reduction factor follows the steel strain, and walls and columns have no maximum steel in flexure.
format: 1
document: TMS 402-22
version: 1.0.0
scope: upright
section: Bending
withdrawn:
  wall.maximum_steel: &no_maximum This edition keeps a maximum only for beams and for some shear walls in plane.
  column.ductility: *no_maximum
remove: [wall.maximum_steel, wall.C_max, wall.a_max, wall.T_near, wall.T_other, wall.P_duct, wall.P_plain_max,
  column.ductility, column.ductility_not_tested, column.has_flexural_steel, column.P_duct, column.P_duct_max, column.c_duct, column.T_duct]
rules:
  phi:
    replaces: true
    clause: Table 9.1.4
    basis: secondary
    cases:
      - {if: epsilon_s >= epsilon_y + 0.003, label: tension-controlled, formula: phi_t}
      - {if: epsilon_s <= epsilon_y, label: compression-controlled, formula: phi_c}
      - {label: transition, basis: unconfirmed, formula: phi_c + (phi_t - phi_c) * (epsilon_s - epsilon_y) / 0.003}
  wall.phi_P: {replaces: true, clause: Table 9.1.4, basis: unconfirmed, formula: phi}
  c_bal: {title: Neutral axis as the steel yields, clause: Table 9.1.4, basis: derived, unit: in, formula: d * epsilon_mu / (epsilon_mu + epsilon_y)}
  wall.N_bal:
    title: Axial strength as the steel yields
    clause: Table 9.1.4
    basis: derived
    unit: lb
    cases:
      - {if: solid_section or 0.80 * c_bal <= t_f, formula: 0.64 * f_prime_m * b_e * c_bal - A_s * f_y}
      - {label: T-section, formula: 0.80 * f_prime_m * (0.80 * b_e * c_bal - b_v * (0.80 * c_bal - t_f)) - A_s * f_y}
  column.N_bal:
    title: Axial strength as the steel yields
    clause: Table 9.1.4
    basis: derived
    unit: lb
    formula: 0.64 * f_prime_m * b * c_bal - sum(bar_rows, A_i * max(sigma_bal, k_d * sigma_bal))
  column.sigma_bal: {title: Stress in a row at that load, helper: true, unit: psi, formula: "max(E_s * epsilon_mu * (y_i - c_bal) / c_bal, -f_y)"}
  # As the factor falls, the design diagram can fold back and cross one load three times. These bounds take the least strength.
  past_balance: {title: The section is compression-controlled, helper: true, formula: P_s >= phi_c * N_bal}
  c_from:
    replaces: true
    helper: true
    cases:
      - {if: past_balance, formula: c_bal}
      - value: 0 in
  c_to:
    replaces: true
    helper: true
    cases:
      - {if: past_balance, formula: c_max}
      - formula: c_bal
  size_limited: {replaces: true, helper: true, formula: reinforced}

  # The diagrams
  phi_j: {replaces: true, helper: true, formula: "min(max(phi_c + (phi_t - phi_c) * (epsilon_j - epsilon_y) / 0.003, phi_c), phi_t)"}
  wall.P_rj: {replaces: true, helper: true, formula: phi_j * N_j}
