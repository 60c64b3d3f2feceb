# The maximum steel in flexure. A column's bars are symmetric, so it is in effect a limit on the axial load.
format: 1
document: TMS 402-08
version: 1.0.0
scope: column
section: Detailing
rules:
  has_flexural_steel:
    title: Bending puts a face in tension
    helper: true
    formula: not by_stress and not by_forces and any(load_combinations, M_0 > max(P, 0) * t / 6)
  P_duct:
    title: Axial load of D + 0.75 L
    clause: 3.3.3.5
    basis: unconfirmed
    unit: lb
    cases:
      - {if: has_live, formula: P_D + 0.75 * P_L + w_0 * h / 2}
      - formula: P_D + w_0 * h / 2
  c_duct:
    title: Neutral axis at 1.5 times yield
    clause: 3.3.3.5
    basis: secondary
    unit: in
    formula: d * epsilon_mu / (epsilon_mu + 1.5 * epsilon_y)
  T_duct:
    title: Tension in the row at that strain
    clause: 3.3.3.5
    basis: derived
    unit: lb
    cases:
      - {if: y_i >= c_duct, formula: "A_i * min(E_s * epsilon_mu * (y_i / c_duct - 1), f_y)"}
      - formula: -k_d * A_i * min(E_s * epsilon_mu * (1 - y_i / c_duct), f_y)
  P_duct_max:
    title: Axial strength at that strain
    clause: 3.3.3.5
    basis: secondary
    unit: lb
    formula: 0.64 * f_prime_m * b * c_duct - sum(bar_rows, T_duct)
  ductility:
    title: Maximum steel in flexure
    clause: 3.3.3.5
    basis: unconfirmed
    when: has_flexural_steel
    verify: P_duct <= P_duct_max
    utilisation: false
    probe:
      steps:
        - inputs: [bar_size, bar_count, steel_area, steel_strength]
          reason: The steel is limited, so that it yields before the masonry crushes.
  ductility_not_tested:
    title: Maximum steel in flexure is not tested
    clause: 3.3.3.5
    basis: derived
    when: not by_stress and not has_flexural_steel and any(load_combinations, M_0 > 0)
    warn_if: by_forces or P_duct > P_duct_max
    message: >-
      The maximum steel in flexure would limit D + 0.75 L to {P_duct_max}. It is tested only where loads are given by kind,
      and put a face in tension.
