# The strength reduction factor follows the steel strain, and only intermediate and special walls keep a maximum steel.
format: 1
document: TMS 402-22
version: 1.3.0
scope: shear_wall
section: Flexure with axial load
withdrawn: {shear_wall.ductility_asked: This edition limits the steel of intermediate and special walls only.}
rules:
  epsilon_s: {title: Strain of the end steel, clause: Table 9.1.4, basis: secondary, formula: epsilon_mu * (d - c) / c}
  epsilon_step: {title: Strain from yield to tension control, symbol: Delta_epsilon, clause: Table 9.1.4, basis: secondary, value: 0.003}
  phi:
    replaces: true
    clause: Table 9.1.4
    basis: secondary
    cases:
      - {if: epsilon_s >= epsilon_y + epsilon_step, label: tension-controlled, formula: phi_t}
      - {if: epsilon_s <= epsilon_y, label: compression-controlled, formula: phi_c}
      - {label: transition, basis: unconfirmed, formula: phi_c + (phi_t - phi_c) * (epsilon_s - epsilon_y) / epsilon_step}
    probe:
      steps:
        - inputs: [steel_strength, bar_size, end_steel_area]
          reason: Less or weaker steel is strained further past its yield, which earns a higher factor.
  phi_j:
    replaces: true
    helper: true
    formula: phi_c + (phi_t - phi_c) * min(max((epsilon_mu * (d - c_j) / c_j - epsilon_y) / epsilon_step, 0), 1)
  # While the stress block grows in the face shells alone, phi can fall faster than C rises, so a deeper axis fits the same load.
  # There phi is phi_far + c_phi / c. With T kept as it is at c, which is safe, the design axial force is least at c_fold.
  phi_far: {title: Constant part of the factor, helper: true, formula: phi_c - (phi_t - phi_c) * (epsilon_mu + epsilon_y) / epsilon_step}
  c_phi: {title: Part of the factor that falls with depth, helper: true, unit: in, formula: (phi_t - phi_c) * epsilon_mu * d / epsilon_step}
  C_shells: {title: Compression in the face shells for each depth, helper: true, unit: klf, formula: 0.64 * f_prime_m * 2 * t_f}
  N_cell: {title: Compression in the end cell less the tension, helper: true, unit: kip, formula: "max(0.80 * f_prime_m * t_c * l_cell - T, 0)"}
  c_fold_from: {title: Least depth of a fold, helper: true, unit: in, formula: "max(c, l_cell / 0.80, c_phi / (phi_t - phi_far))"}
  c_fold_to: {title: Greatest depth of a fold, helper: true, unit: in, formula: "min(x_g / 0.80, c_phi / (phi_c - phi_far))"}
  c_fold:
    title: Depth at the tip of the fold
    helper: true
    unit: in
    formula: min(max(sqrt(c_phi * N_cell / (max(phi_far, 0.01) * C_shells)), c_fold_from), c_fold_to)
  may_fold:
    title: A deeper neutral axis may fit the load
    helper: true
    formula: >-
      not solid_section and c_fold_to > c_fold_from and c_fold > c and
      (phi_far + c_phi / c_fold) * (C_shells * c_fold + 0.80 * f_prime_m * t_c * l_cell - T) < P
  clear_of_fold:
    title: The load is clear of a fold in the diagram
    clause: Table 9.1.4
    basis: derived
    when: not by_stress and M > 0 and takes_axial and may_fold and M <= M_r
    valid_if: M <= phi_c * M_n
    message: >-
      At an axial force of {P} the interaction diagram of this partly grouted wall may fold back, so its strength in flexure
      is uncertain. Grout more cells, or use a longer wall.
  ductility_asked: {replaces: true, helper: true, formula: 'seismic_type in ("intermediate", "special")'}
  size_limited: {replaces: true, helper: true, formula: reinforced}
  # This edition is recalled to double a special wall's shear, and not to halve the masonry's share. The form of 2016 is kept too.
  shear_doubled: {title: The shear is doubled, helper: true, formula: reinforced and has_horizontal and by_stress and must_be_ductile and V > 0}
  F_vm_whole:
    title: "Allowable shear stress, masonry, not halved"
    helper: true
    unit: psi
    formula: max(0.5 * (4.0 - 1.75 * m) * v_0 + c_P * P_v / A_nv, 0)
  F_v_whole:
    title: Allowable stress for twice the shear
    symbol: F_v2
    section: Shear
    clause: Ch. 7, seismic walls
    basis: unconfirmed
    unit: psi
    formula: gamma_g * min(F_vm_whole + F_vs, F_v_max)
  doubled_shear_stress:
    title: Twice the shear, in a special wall
    section: Shear
    clause: Ch. 7, seismic walls
    basis: unconfirmed
    when: shear_doubled
    verify: 2.0 * V / A_nv <= F_v_whole
  a_h_by_stress:
    replaces: true
    helper: true
    cases:
      - {if: shear_doubled, formula: "max(f_v / gamma_g - F_vm, 2.0 * V / (gamma_g * A_nv) - F_vm_whole, 0) * A_nv / (0.5 * F_s_h * L)"}
      - formula: max(f_v / gamma_g - F_vm, 0) * A_nv / (0.5 * F_s_h * L)
  k_sf:
    title: Factor on the steel, tall wall
    section: Shear friction
    document: TMS 402-16
    clause: Ch. 8, shear
    basis: unconfirmed
    value: 0.6
    replaceable: friction_steel_factor
    group: Steel
    help: The factor on As fy in the shear friction of a tall wall, by strength design. Take it from this edition.
    plausible: [0.3, 0.8]
    probe: {weaker: lower}
  V_nf_tall:
    replaces: true
    clause: Ch. 9, shear walls
    basis: unconfirmed
    formula: min(0.42 * f_prime_m * A_nc, 0.65 * (k_sf * A_s * f_y + P))
    at_least: 0 kip
    note: The lesser of the two forms of 2016, with that for allowable stress taken at yield. This edition's factor may be given as friction_steel_factor.
  friction_of_2016:
    title: Shear friction of a tall wall
    clause: Ch. 9, shear walls
    basis: derived
    when: reinforced and any(load_combinations, V > 0 and k_f > 0)
    not_checked: This edition's shear friction for M / (V dv) over 0.5. No more than that of 2016 is used.
