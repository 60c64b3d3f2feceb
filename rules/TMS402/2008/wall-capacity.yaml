# What a wall can carry, reported when no load is given.
format: 1
document: TMS 402-08
version: 1.0.0
scope: wall
section: Resistance
rules:
  B_T: {title: Term of the T-section's quadratic, helper: true, unit: in2, formula: b_v * t_f + A_ns}
  c_0:
    title: Neutral axis in bending alone
    clause: 2.3, flexure
    basis: derived
    unit: in
    cases:
      - {if: solid_section or c_rect <= t_f, formula: c_rect}
      - {label: T-section, formula: (b_v * t_f^2 + 2 * A_ns * d) / (B_T + sqrt(B_T^2 + (b_e - b_v) * (b_v * t_f^2 + 2 * A_ns * d)))}
  I_0:
    title: Cracked moment of inertia
    clause: 2.3, flexure
    basis: derived
    unit: in4
    cases:
      - {if: solid_section or c_0 <= t_f, formula: b_e * c_0^3 / 3 + A_ns * (d - c_0)^2}
      - {label: T-section, formula: (b_e * c_0^3 - b_v * (c_0 - t_f)^3) / 3 + A_ns * (d - c_0)^2}
  moment_capacity:
    title: Moment capacity, no axial load
    symbol: M_cap
    clause: 3.3.5
    basis: derived
    unit: lb-in
    cases:
      - {if: slender, formula: "least(load_combinations, least(levels, M_r))"}
      - {if: reinforced, clause: "2.3, flexure", formula: "min(F_b / c_0, F_s / (n * (d - c_0))) * I_0"}
      - {if: by_stress, clause: "2.2, flexure", formula: F_t * S_n}
      - {clause: 3.2.2, formula: phi_u * f_r * S_n}
    report: true
    when: not loaded
  axial_capacity:
    title: Axial capacity, no moment
    symbol: P_cap
    clause: Ch. 2 and 3, slenderness
    basis: derived
    unit: lb
    cases:
      - {if: slender, clause: 3.3.5, formula: "min(P_r, phi_c * N_max, P_slender_max, P_cr_n)"}
      - {if: reinforced, formula: P_a}
      - {if: by_stress, formula: "min(P_u_max, pi^2 * E_m * I_n / (4 * h^2))"}
      - formula: P_u_max
    report: true
    when: not loaded
  shear_capacity:
    title: Shear capacity
    symbol: V_cap
    clause: Ch. 2 and 3, shear area
    basis: derived
    unit: lb
    cases:
      - {if: slender, formula: V_r}
      - formula: F_vm * A_nv
    report: true
    when: reinforced and not loaded
