# The moment that a reinforced shear wall can take with each axial force. Its bars are not tied, so they take no compression.
# The bars are even, so those that yield and those that do not are each summed as a group.
# A partly grouted wall has face shells, its end cell, and from the second grouted cell on a share of the rest.
format: 1
document: TMS 402-08
version: 1.0.0
scope: shear_wall
section: Flexure with axial load
rules:
  P_cap:
    title: Greatest design axial force
    section: Axial load
    clause: 3.3, axial load
    basis: secondary
    unit: kip
    cases:
      - {if: by_stress, clause: "2.3, axial load", formula: P_a}
      - formula: phi_c * P_n
  axial_load: {title: Axial compression, section: Axial load, clause: "Ch. 2 and 3, slenderness", basis: secondary, when: reinforced and P > 0, verify: P <= P_cap}
  T_cap:
    title: Greatest design tension
    section: Axial load
    clause: 3.3.2
    basis: derived
    unit: kip
    cases:
      - {if: by_stress, label: with stress falling to nil at one end, clause: "2.3, flexure", formula: F_s * A_s * L / (2 * d)}
      - formula: phi_t * f_y * A_s
  axial_tension: {title: Axial tension, section: Axial load, clause: 3.3.2, basis: derived, when: reinforced and P < 0, verify: -P < T_cap}
  takes_axial: {title: The section takes the axial force, helper: true, formula: reinforced and P <= P_cap and (P >= 0 or -P < T_cap)}
  x_g: {title: Depth to the second grouted cell, helper: true, unit: in, formula: "max(s_g, l_cell)"}

  c:
    title: Depth of the neutral axis
    clause: 3.3.2
    basis: secondary
    unit: in
    solve: {equation: phi * C == P + phi * T, from: 0 in, to: 1.25 * L}
  a: {title: Depth of the stress block, clause: 3.3.2, basis: secondary, unit: in, formula: 0.80 * c}
  C:
    title: Compression in the masonry
    clause: 3.3.2
    basis: secondary
    unit: kip
    cases:
      - {if: solid_section or a <= l_cell, formula: 0.80 * f_prime_m * t * a}
      - {if: a <= x_g, basis: derived, formula: 0.80 * f_prime_m * (2 * t_f * a + t_c * l_cell)}
      - {basis: derived, formula: 0.80 * f_prime_m * (2 * t_f + grouted_share * t_c) * a}
  x_C:
    title: Depth of that compression
    clause: 3.3.2
    basis: derived
    unit: in
    cases:
      - {if: solid_section or a <= l_cell, formula: a / 2}
      - {if: a <= x_g, formula: (2 * t_f * a^2 + t_c * l_cell^2) / (2 * (2 * t_f * a + t_c * l_cell))}
      - formula: a / 2 - t_c * l_cell * (x_g - l_cell) / (2 * a * (2 * t_f + grouted_share * t_c))
  n_y:
    title: Bars that yield
    clause: 3.3.2
    basis: derived
    formula: floor((d - c * (1 + epsilon_y / epsilon_mu)) / s_v) + 1
    at_least: 0
    at_most: n_bar
  n_e: {title: Other bars in tension, clause: 3.3.2, basis: derived, formula: "max(min(ceil((d - c) / s_v), n_bar) - n_y, 0)"}
  d_e: {title: Depth of their centroid, clause: 3.3.2, basis: derived, unit: in, formula: d - (n_y + (n_e - 1) / 2) * s_v}
  f_e: {title: Their mean stress, clause: 3.3.2, basis: derived, unit: psi, formula: E_s * epsilon_mu * (d_e - c) / c}
  f_far: {title: Stress in the far end steel, clause: 3.3.2, basis: derived, unit: psi, formula: E_s * epsilon_mu * (d - c) / c, at_least: 0 psi, at_most: f_y}
  f_near: {title: Tension in the near end steel, clause: 3.3.2, basis: derived, unit: psi, formula: E_s * epsilon_mu * (e_s - c) / c, at_least: 0 psi, at_most: f_y}
  T_end:
    title: Tension in the further end steel
    helper: true
    unit: kip
    cases:
      - {if: given(A_end) and c < e_s, formula: A_x * (f_far + f_near)}
      - {if: given(A_end), formula: A_x * f_far}
      - value: 0 kip
  T:
    title: Tension in the bars
    clause: 3.3.2
    basis: secondary
    unit: kip
    cases:
      - {if: n_e == 0, formula: A_bar * n_y * f_y + T_end}
      - formula: A_bar * (n_y * f_y + n_e * f_e) + T_end
  M_y: {title: Moment of the bars that yield, clause: 3.3.2, basis: derived, unit: ft-kip, formula: A_bar * n_y * f_y * (n_bar - n_y) * s_v / 2}
  M_e:
    title: Moment of the other bars
    clause: 3.3.2
    basis: derived
    unit: ft-kip
    cases:
      - {if: n_e == 0, value: 0 ft-kip}
      - {if: n_e == 1, formula: A_bar * f_e * (d_e - L / 2)}
      - formula: A_bar * n_e * (f_e * (d_e - L / 2) + E_s * epsilon_mu / c * s_v^2 * (n_e^2 - 1) / 12)
  M_T:
    title: Moment of all the bars
    clause: 3.3.2
    basis: secondary
    unit: ft-kip
    cases:
      - {if: given(A_end) and c < e_s, formula: M_y + M_e + A_x * (f_far - f_near) * (d - L / 2)}
      - {if: given(A_end), formula: M_y + M_e + T_end * (d - L / 2)}
      - formula: M_y + M_e
  M_n: {title: Nominal flexural strength, clause: 3.3.2, basis: secondary, unit: ft-kip, formula: C * (L / 2 - x_C) + M_T}
  phi: {title: "Strength reduction, flexure", clause: "3.1, strength reduction", basis: secondary, formula: phi_t}
  M_r: {title: Design flexural strength, clause: "3.1, strength reduction", basis: secondary, unit: ft-kip, formula: phi * M_n}
  bending: {title: Flexure with axial load, clause: 3.3.2, basis: secondary, when: not by_stress and M > 0 and takes_axial, verify: M <= M_r}

  t_e:
    title: Mean solid thickness
    clause: 2.3, flexure
    basis: derived
    unit: in
    cases:
      - {if: solid_section, formula: t}
      - formula: 2 * t_f + grouted_share * t_c
  cracks: {title: The section cracks at its allowable moment, helper: true, formula: P < F_b * t_e * L / 2}
  kd:
    title: Depth of the neutral axis, cracked
    symbol: c_cr
    clause: 2.3, flexure
    basis: derived
    unit: in
    solve: {equation: C_a == P + T_a, from: 0 in, to: L}
  f_b:
    title: Masonry stress at the limit
    clause: 2.3, flexure
    basis: derived
    unit: psi
    cases:
      - {if: n * F_b * (d - kd) <= F_s * kd, label: the masonry governs, formula: F_b}
      - {label: the end steel governs, formula: F_s * kd / (n * (d - kd))}
  Q_a:
    title: First moment of the compressed area
    clause: 2.3, flexure
    basis: derived
    unit: in3
    cases:
      - {if: solid_section or kd <= l_cell, formula: t * kd^2 / 2}
      - formula: (t * kd^2 - t_c * (kd - l_cell)^2 + grouted_share * t_c * max(kd - x_g, 0)^2) / 2
  I_a:
    title: Its second moment
    clause: 2.3, flexure
    basis: derived
    unit: in4
    cases:
      - {if: solid_section or kd <= l_cell, formula: t * kd^3 / 3}
      - formula: (t * kd^3 - t_c * (kd - l_cell)^3 + grouted_share * t_c * max(kd - x_g, 0)^3) / 3
  C_a: {title: Compression in the masonry, clause: "2.3, flexure", basis: derived, unit: kip, formula: f_b * Q_a / kd}
  n_t: {title: Bars in tension, clause: "2.3, flexure", basis: derived, formula: ceil((d - kd) / s_v), at_least: 0, at_most: n_bar}
  d_t: {title: Depth of their centroid, clause: "2.3, flexure", basis: derived, unit: in, formula: d - (n_t - 1) * s_v / 2}
  Q_s:
    title: First moment of the bars
    clause: 2.3, flexure
    basis: derived
    unit: in3
    cases:
      - {if: given(A_end), formula: "A_bar * n_t * (d_t - kd) + A_x * (max(d - kd, 0) + max(e_s - kd, 0))"}
      - formula: A_bar * n_t * (d_t - kd)
  I_bars: {title: Second moment of the even bars, helper: true, unit: in4, formula: A_bar * n_t * ((d_t - kd)^2 + s_v^2 * (n_t^2 - 1) / 12)}
  I_s:
    title: Second moment of the bars
    clause: 2.3, flexure
    basis: derived
    unit: in4
    cases:
      - {if: given(A_end), formula: "I_bars + A_x * (max(d - kd, 0)^2 + max(e_s - kd, 0)^2)"}
      - formula: I_bars
  T_a: {title: Tension in the bars, clause: "2.3, flexure", basis: derived, unit: kip, formula: n * f_b * Q_s / kd}
  M_allow:
    title: Allowable moment
    clause: 2.3, flexure
    basis: derived
    unit: ft-kip
    cases:
      - {if: cracks, formula: f_b * (I_a + n * I_s) / kd + P * (L / 2 - kd)}
      - {label: uncracked, formula: (F_b * t_e * L - P) * L / 6}
  bending_stress: {title: Flexure with axial load, clause: "2.3, flexure", basis: secondary, when: by_stress and M > 0 and takes_axial, verify: M <= M_allow}

  M_top: {title: Moment at the top, document: Statics, clause: loads, basis: derived, unit: ft-kip, formula: M_Wx + M_Ex}
  M_w:
    title: Most moment that the weight resists
    document: Statics
    clause: loads
    basis: derived
    unit: ft-kip
    formula: factor_D * q_w * h * L^2 / 2
  M_r_top:
    title: Resistance at the top
    clause: 3.3.2
    basis: derived
    unit: ft-kip
    cases:
      - {if: by_stress, clause: "2.3, flexure", formula: M_allow - M_w}
      - formula: M_r - M_w
    at_least: 0 ft-kip
    note: A safe bound. The top lacks the weight of the storey, whose lever arm is at most half the length.
  bending_at_top:
    title: Flexure at the top
    clause: 3.3.2
    basis: derived
    when: reinforced and not by_forces and M_top > 0 and V * h < M_w and takes_axial
    verify: M_top <= M_r_top
    probe: {instead: [bending, bending_stress, axial_load, axial_tension]}
  T_top_cap:
    title: Greatest tension without moment
    section: Axial load
    clause: 3.3.2
    basis: derived
    unit: kip
    cases:
      - {if: by_stress, clause: "2.3, flexure", formula: F_s * A_s}
      - formula: phi_t * f_y * A_s
  tension_at_top:
    title: Axial tension at the top
    section: Axial load
    clause: 3.3.2
    basis: derived
    when: reinforced and not by_forces and P_top < 0
    verify: -P_top <= T_top_cap
  bars_as_taken:
    title: Places of the bars
    document: Description of the wall
    clause: section
    basis: derived
    when: reinforced
    confirm: There is steel at {n_bar} places, the outer two {e_s} from the ends and the rest evenly between, all developed into the support. The end cells are grouted.
