# The interaction diagram. It sums the bars one by one, and no verification reads it.
format: 1
document: Sketch
version: 1.0.0
scope: shear_wall
lists:
  stations: {title: Points of the curve, item: station, count: 25}
  bars: {title: Vertical bars, item: bar, count: "min(n_bar, n_drawn)"}
rules:
  n_drawn: {title: Most bars for which the curve is drawn, helper: true, value: 200}
  d_i: {title: Depth of the bar, helper: true, unit: in, formula: e_s + (position(bars) - 1) * s_v}
  A_i:
    title: Area of the bar
    helper: true
    unit: in2
    cases:
      - {if: position(bars) == 1 or position(bars) == n_bar, formula: A_end}
      - formula: A_bar
  c_j: {title: Neutral axis at the point, helper: true, unit: in, formula: L * (position(stations) / count(stations))^3}
  f_j: {title: Masonry stress at the point, helper: true, unit: psi, formula: "F_b / max(n * F_b * (d - c_j) / (F_s * c_j), 1)"}
  T_ij:
    title: Tension in the bar at the point
    helper: true
    unit: kip
    cases:
      - {if: by_stress, formula: "A_i * n * f_j * max(d_i - c_j, 0) / c_j"}
      - formula: A_i * min(E_s * epsilon_mu * max(d_i - c_j, 0) / c_j, f_y)
  x_j:
    title: Depth in compression at the point
    helper: true
    unit: in
    cases:
      - {if: by_stress, formula: c_j}
      - formula: 0.80 * c_j
  W_1j: &moment_of_area
    title: Compressed area
    helper: true
    unit: in2
    cases:
      - {if: solid_section, formula: t * x_j}
      - formula: t * x_j - t_c * (max(x_j - l_cell, 0) - grouted_share * max(x_j - x_g, 0))
  W_2j:
    <<: *moment_of_area
    title: Its first moment about its inner edge
    unit: in3
    cases:
      - {if: solid_section, formula: t * x_j^2 / 2}
      - formula: (t * x_j^2 - t_c * (max(x_j - l_cell, 0)^2 - grouted_share * max(x_j - x_g, 0)^2)) / 2
  W_3j:
    <<: *moment_of_area
    title: Its second moment
    unit: in4
    cases:
      - {if: solid_section, formula: t * x_j^3 / 3}
      - formula: (t * x_j^3 - t_c * (max(x_j - l_cell, 0)^3 - grouted_share * max(x_j - x_g, 0)^3)) / 3
  phi_j: {title: Strength reduction at the point, helper: true, formula: phi_t}
  P_j:
    title: Axial force at the point
    helper: true
    unit: kip
    cases:
      - {if: by_stress, formula: "f_j * W_2j / c_j - sum(bars, T_ij)"}
      - formula: phi_j * (0.80 * f_prime_m * W_1j - sum(bars, T_ij))
  M_j:
    title: Moment at the point
    helper: true
    unit: ft-kip
    cases:
      - {if: by_stress, formula: "f_j * (W_2j * (L / 2 - c_j) + W_3j) / c_j + sum(bars, T_ij * (d_i - L / 2))"}
      - formula: phi_j * (0.80 * f_prime_m * (W_1j * (L / 2 - x_j) + W_2j) + sum(bars, T_ij * (d_i - L / 2)))
plots:
  interaction:
    title: Interaction diagram
    x: {title: Moment, unit: ft-kip}
    y: {title: Axial force, unit: kip}
    series:
      plot_capacity: {draw: curve, label: Capacity, x: M_j, y: P_j, when: reinforced and n_bar <= n_drawn and P_j <= P_cap}
      plot_loads: {draw: markers, label: "{load_combinations}", x: M, y: P, when: reinforced and M > 0}
