format: 1
document: TMS 402-08
version: 1.1.0
scope: wall
section: Bending
rules:
  plain_tested: {title: An unreinforced section is tested, helper: true, formula: not reinforced and section_tested}
  no_axial_tension:
    title: No axial tension
    section: Axial load
    clause: 2.2, axial tension
    basis: unconfirmed
    when: not reinforced and for_strength
    verify: not (P_v < 0)
  f_a: {title: Axial stress, clause: "2.2, flexure", basis: secondary, unit: psi, formula: P / A_n}
  f_bn: {title: Bending stress, symbol: f_b, clause: "2.2, flexure", basis: secondary, unit: psi, formula: M / S_n}
  f_t: {title: Net tension, clause: "2.2, flexure", basis: secondary, unit: psi, formula: "max(f_bn - f_a, 0)"}

  # Allowable stress design
  F_a: &F_a {title: Allowable axial stress, section: Axial load, clause: "2.2, flexure", basis: secondary, unit: psi, formula: 0.25 * f_prime_m * R}
  F_bn: &F_bn {title: Allowable bending stress, symbol: F_b, clause: "2.2, flexure", basis: secondary, unit: psi, formula: f_prime_m / 3}
  combined_stress:
    title: Compression with bending
    clause: 2.2, flexure
    basis: secondary
    when: by_stress and plain_tested
    verify: max(f_a, 0) / F_a + f_bn / F_bn <= 1
    probe: {instead: [combined_stress]}
  tension_stress: {title: Flexural tension, clause: "2.2, flexure", basis: secondary, when: by_stress and plain_tested, verify: f_t <= F_t,
    probe: {instead: [tension_stress]}}
  e_P:
    title: Eccentricity of the axial load
    section: Axial load
    clause: 2.2, flexure
    basis: unconfirmed
    unit: in
    cases:
      - {if: by_forces, formula: e}
      - {if: P_f == 0, value: 0 in}
      - {if: P_f < 0, label: bent by uplift, formula: M_e / P_mid}
      - {if: loaded_from_above, label: with the load from above, formula: M_e / (P_f + (u_Dc + u_Lc) * b_l)}
      - formula: e
  P_e:
    title: Buckling load
    section: Axial load
    clause: 2.2, flexure
    basis: secondary
    unit: lb
    formula: pi^2 * E_m * I_n * max(1 - 0.577 * e_P / r, 0)^3 / h^2
  buckling:
    title: Buckling
    section: Axial load
    clause: 2.2, flexure
    basis: secondary
    when: not reinforced and by_stress and for_strength and P_mid > 0
    verify: P_mid <= P_e / 4

  # Strength design
  phi_u: &phi_u {title: "Strength reduction, unreinforced", symbol: phi, clause: "3.1, strength reduction", basis: secondary, value: 0.60}
  P_eu: {title: Buckling load, symbol: P_e, section: Analysis, clause: 3.2.2, basis: unconfirmed, unit: lb, formula: A_n * f_prime_m * (70 / h_r)^2}
  psi_u:
    title: Moment magnifier
    symbol: psi
    section: Analysis
    clause: 3.2.2
    basis: unconfirmed
    cases:
      - {if: h_r <= 45 or P_mid <= 0, value: 1}
      - formula: 1 / (1 - P_mid / P_eu)
  plain_stability:
    title: Stability
    section: Axial load
    clause: 3.2.2
    basis: unconfirmed
    when: not reinforced and not by_stress and for_strength and P_mid > 0
    verify: P_mid < P_eu
    utilisation: false
  compression_strength:
    title: Compression with bending
    clause: 3.2.2
    basis: secondary
    when: not by_stress and plain_tested
    verify: max(f_a, 0) + f_bn <= phi_u * 0.80 * f_prime_m
    probe: {instead: [compression_strength]}
  tension_strength: {title: Flexural tension, clause: 3.2.2, basis: secondary, when: not by_stress and plain_tested, verify: f_t <= phi_u * f_r,
    probe: {instead: [tension_strength]}}

  P_u_max:
    title: Axial capacity
    section: Axial load
    clause: 3.2.2
    basis: secondary
    unit: lb
    cases:
      - {if: by_stress, clause: "2.2, flexure", formula: F_a * A_n}
      - formula: phi_u * P_n
  plain_axial:
    title: Axial load
    section: Axial load
    clause: Ch. 2 and 3, slenderness
    basis: secondary
    when: not reinforced and for_strength and P_base > 0
    verify: P_base <= P_u_max

  # Shear
  f_vn:
    title: Shear stress
    symbol: f_v
    section: Shear
    clause: 2.2, shear
    basis: secondary
    unit: psi
    cases:
      - {if: solid_section, formula: 1.5 * V / A_n}
      - {label: in the webs and grout, formula: V * (b * t_f * (t - t_f) / 2 + b_w * t_c^2 / 8) / (I_n * b * (1 - void_share))}
  webs_carry_shear:
    title: Webs of the blocks
    clause: 2.2, shear
    basis: derived
    when: not reinforced and by_stress and loaded and not solid_section
    confirm: Webs fill at least {web_share} of a block's length. They carry the shear, and some blocks have thinner ones.
  f_N: {title: Axial stress with the shear, section: Shear, clause: "2.2, shear", basis: secondary, unit: psi, formula: "max(P_v, 0) / A_n"}
  F_vn: &F_vn
    title: Allowable shear stress
    symbol: F_v
    section: Shear
    clause: 2.2, shear
    basis: secondary
    unit: psi
    cases:
      - {if: bond == "stack", value: 15 psi}
      - {if: grouting == "full", formula: "min(1.5 * v_0, 60 psi + 0.45 * f_N)"}
      - formula: min(1.5 * v_0, 37 psi + 0.45 * f_N)
    at_most: 120 psi
  v_n: &v_n
    title: Nominal shear stress
    section: Shear
    clause: 3.2.4
    basis: unconfirmed
    unit: psi
    cases:
      - {if: bond == "stack", value: 23 psi}
      - {if: grouting == "full", formula: "min(3.8 * v_0, 90 psi + 0.45 * f_N)"}
      - formula: min(3.8 * v_0, 56 psi + 0.45 * f_N)
    at_most: 300 psi
  plain_shear_stress:
    title: Shear
    section: Shear
    clause: 2.2, shear
    basis: secondary
    when: not reinforced and by_stress and shear_tested
    verify: f_vn <= F_vn
  plain_shear:
    title: Shear
    section: Shear
    clause: 3.2.4
    basis: unconfirmed
    when: not reinforced and not by_stress and shear_tested
    verify: V <= phi_v * v_n * A_n

  # The same, for a shear wall.
  shear_wall.F_a: *F_a
  shear_wall.F_bn: *F_bn
  shear_wall.phi_u: *phi_u
  shear_wall.F_vn: *F_vn
  shear_wall.v_n: *v_n
