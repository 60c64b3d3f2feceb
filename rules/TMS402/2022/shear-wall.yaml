# The strength reduction factor follows the steel strain, and only intermediate and special walls keep a maximum steel.
format: 1
document: TMS 402-22
version: 1.2.0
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
