# A shear wall with no vertical bars. Its limits are those of a wall out of plane, in wall-unreinforced.yaml.
format: 1
document: TMS 402-08
version: 1.0.0
scope: shear_wall
section: Flexure with axial load
rules:
  no_axial_tension:
    title: No axial tension
    section: Axial load
    clause: 2.2, axial tension
    basis: unconfirmed
    when: not reinforced
    verify: not (P_top < 0)
  S_L: {title: Section modulus in plane, section: Geometry, clause: "2.2, flexure", basis: derived, unit: in3, formula: A_n * L / 6}
  f_a: {title: Axial stress, clause: "2.2, flexure", basis: secondary, unit: psi, formula: "max(P, 0) / A_n"}
  f_bn: {title: Bending stress, symbol: f_b, clause: "2.2, flexure", basis: secondary, unit: psi, formula: M / S_L}
  f_t:
    title: Net tension
    clause: 2.2, flexure
    basis: secondary
    unit: psi
    cases:
      - {if: not by_forces and M > V * h and V * h / S_L < (P - P_top) / A_n, label: at the top, formula: (M - V * h) / S_L - P_top / A_n}
      - formula: f_bn - f_a
    at_least: 0 psi
  combined_stress:
    title: Compression with bending
    clause: 2.2, flexure
    basis: secondary
    when: not reinforced and by_stress
    verify: f_a / F_a + f_bn / F_bn <= 1
  tension_stress: {title: Flexural tension, clause: "2.2, flexure", basis: secondary, when: not reinforced and by_stress and M > 0, verify: f_t <= F_t}
  P_e: {title: Buckling load, section: Axial load, clause: "2.2, flexure", basis: secondary, unit: kip, formula: pi^2 * E_m * I_n / h^2}
  buckling: {title: Buckling, section: Axial load, clause: "2.2, flexure", basis: secondary, when: not reinforced and by_stress and P > 0, verify: P <= P_e / 4}
  plain_axial:
    title: Axial compression
    section: Axial load
    clause: Ch. 2 and 3, slenderness
    basis: secondary
    when: not reinforced and not by_stress and P > 0
    verify: P <= phi_u * P_n
  compression_strength:
    title: Compression with bending
    clause: 3.2, flexure
    basis: secondary
    when: not reinforced and not by_stress
    verify: f_a + f_bn <= phi_u * 0.80 * f_prime_m
  tension_strength: {title: Flexural tension, clause: "3.2, flexure", basis: secondary, when: not reinforced and not by_stress and M > 0, verify: f_t <= phi_u * f_r}
  f_N: {title: Axial stress with the shear, section: Shear, clause: "2.2, shear", basis: secondary, unit: psi, formula: "max(P_top, 0) / A_n"}
  f_vn: {title: Shear stress, symbol: f_v, section: Shear, clause: "2.2, shear", basis: secondary, unit: psi, formula: "1.5 * V / min(A_n, A_nv)"}
  plain_shear_stress: {title: Shear, section: Shear, clause: "2.2, shear", basis: secondary, when: not reinforced and by_stress and V > 0, verify: f_vn <= F_vn}
  plain_shear:
    title: Shear strength
    section: Shear
    clause: 3.2, shear
    basis: unconfirmed
    when: not reinforced and not by_stress and V > 0
    verify: V <= phi_v * v_n * min(A_n, A_nv)
  horizontal_steel_alone:
    title: Horizontal steel without vertical bars
    clause: 2.2, shear
    basis: derived
    warn_if: has_horizontal and not reinforced
    message: With no vertical bars the wall is checked as unreinforced, and its horizontal steel is not counted.
