# A reinforced section under axial load and bending together, and in shear without shear steel.
# Each check defines the forces P, M, P_s, V and P_v; and its section: t, d, A_nv, gamma_g and the rest that is named here.
format: 1
document: TMS 402-08
version: 1.1.0
scope: upright
section: Bending
rules:
  # Allowable stress design
  in_kern: {title: The whole section is in compression, helper: true, formula: M * A_t <= P * S_t}
  all_in_tension: {title: The whole section is in tension, helper: true, formula: P < 0 and M <= -1.000001 * P * e_pull}
  c_e:
    title: Depth of the neutral axis
    clause: 2.3, flexure
    basis: derived
    unit: in
    solve: {equation: (M + P * (c_e - t / 2)) * Q_k / I_k == P, from: c_e_from, to: c_e_to}
  f_b:
    title: Stress in the masonry
    clause: 2.3, flexure
    basis: derived
    unit: psi
    cases:
      - {if: in_kern, label: uncracked, formula: P / A_t + M / S_t}
      - {if: all_in_tension, label: all in tension, value: 0 psi}
      - {label: cracked, formula: (M + P * (c_e - t / 2)) * c_e / I_k}
  f_s:
    title: Tension in the steel
    clause: 2.3, flexure
    basis: derived
    unit: psi
    cases:
      - {if: all_in_tension, label: all in tension, formula: f_s_pull}
      - {if: in_kern or c_e >= d, label: the bars are not in tension, value: 0 psi}
      - formula: n * f_b * (d - c_e) / c_e
  masonry_stress:
    title: Compression in the masonry
    clause: 2.3, masonry stress
    basis: secondary
    when: reinforced and by_stress and section_tested
    verify: f_b <= F_b
    probe: {instead: [masonry_stress]}
  steel_stress:
    title: Tension in the steel
    clause: 2.3, steel stress
    basis: secondary
    when: reinforced and by_stress and section_tested
    verify: f_s <= F_s
    probe: {instead: [steel_stress]}

  # Strength design
  c_from: {title: Least depth of the neutral axis, helper: true, unit: in, value: 0 in}
  c_to: {title: Greatest depth of the neutral axis, helper: true, unit: in, formula: c_max}
  c:
    title: Neutral axis
    clause: 3.3.2
    basis: derived
    unit: in
    solve: {equation: phi_P * (C_m - T_s) == P_s, from: c_from, to: c_to}
  a: {title: Depth of the stress block, clause: 3.3.2, basis: secondary, unit: in, formula: 0.80 * c, at_most: t}
  epsilon_s: {title: Strain in the tension steel, clause: 3.3.2, basis: secondary, formula: epsilon_mu * (d - c) / c}
  phi: {title: Strength reduction factor, clause: "3.1, strength reduction", basis: secondary, formula: phi_t}
  M_r:
    title: Design flexural strength
    clause: 3.1, strength reduction
    basis: secondary
    unit: lb-in
    cases:
      - {if: -phi_t * A_pull * f_y < P_s < phi_c * N_max, formula: phi * M_n}
      - {label: the axial load takes all the strength, value: 0 lb-in}

  # Shear. M / (V d) is taken as 1, and axial compression is not counted on.
  pulled: {title: Some combination gives axial tension, helper: true, formula: "any(load_combinations, for_strength and P_v < 0)"}
  P_t:
    title: Greatest axial tension
    section: Axial load
    document: Statics
    clause: loads
    basis: derived
    unit: lb
    formula: greatest(load_combinations, -P_v, for_strength)
  f_v: {title: Shear stress, section: Shear, clause: "2.3, shear", basis: secondary, unit: psi, formula: V / A_nv}
  F_vm:
    title: Allowable shear stress
    section: Shear
    clause: 2.3, shear
    basis: unconfirmed
    unit: psi
    formula: v_0
    at_most: 50 psi
  V_r:
    title: Design shear strength
    section: Shear
    clause: 3.3, shear
    basis: secondary
    unit: lb
    cases:
      - {if: pulled, label: with axial tension, formula: phi_v * gamma_g * (2.25 * A_nv * v_0 - 0.25 * P_t)}
      - formula: phi_v * gamma_g * 2.25 * A_nv * v_0
  shear_tested: {title: The combination has shear, helper: true, formula: for_strength and (not by_forces or given(V_des))}
  shear_stress:
    title: Shear
    section: Shear
    clause: 2.3, shear
    basis: secondary
    when: reinforced and by_stress and shear_tested
    verify: f_v <= F_vm
  shear:
    title: Shear
    section: Shear
    clause: 3.3, shear
    basis: secondary
    when: reinforced and not by_stress and shear_tested
    verify: V <= V_r

  axial_allowable:
    title: Axial load
    section: Axial load
    clause: 2.3, axial load
    basis: secondary
    when: reinforced and by_stress and for_strength and P_base > 0
    verify: P_base <= P_a
  P_r: {title: Design axial strength, section: Axial load, clause: "3.3, axial load", basis: secondary, unit: lb, formula: phi_c * P_n}
  axial_strength:
    title: Axial load
    section: Axial load
    clause: 3.3, axial load
    basis: secondary
    when: reinforced and not by_stress and for_strength and P_base > 0
    verify: P_base <= P_r

  size_limited: {title: The size of the bars is limited, helper: true, formula: reinforced and not by_stress}
  d_b_max:
    title: Greatest diameter of a bar
    section: Detailing
    clause: 3.3, limits
    basis: secondary
    unit: in
    formula: t_least / 8
    at_most: 1.128 in
  largest_bar:
    title: Size of the bars
    section: Detailing
    clause: 3.3, limits
    basis: secondary
    when: size_limited and given(bar_size)
    verify: d_b <= d_b_max
    utilisation: false
    probe:
      instead: [bar_size_unknown]
      steps: [{inputs: [bar_size], reason: "The size of a bar is limited, so that it can bond and does not split the masonry."}]
  bar_size_unknown:
    title: Size of the bars
    clause: 3.3, limits
    basis: secondary
    when: size_limited and not given(bar_size)
    confirm: No bar is thicker than {d_b_max}.
  masonry_cover:
    title: Cover to the bars
    section: Detailing
    clause: Ch. 1, cover
    basis: unconfirmed
    when: reinforced
    verify: c_b >= 1.5 in
    utilisation: false
    probe:
      steps: [{inputs: [bar_size, steel_area, effective_depth], reason: "A bar that is thinner, or lies further from the face, has more cover."}]
  cover_unknown:
    title: Cover to the bars
    clause: Ch. 1, cover
    basis: unconfirmed
    when: reinforced and not bar_known
    confirm: The bars, whose centres lie {c_b} from the face, have 1.5 in of cover.
  c_b:
    title: Cover provided
    section: Detailing
    document: Description of the member
    clause: section
    basis: derived
    unit: in
    cases:
      - {if: bar_known, formula: "min(d, t - d) - d_bar / 2"}
      - {label: to the centre of the bars, formula: "min(d, t - d)"}
