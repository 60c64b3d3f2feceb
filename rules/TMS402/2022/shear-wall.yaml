# The strength reduction factor follows the steel strain, and only intermediate and special walls keep a maximum steel.
format: 1
document: TMS 402-22
version: 1.0.0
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
  V_nf_tall:
    replaces: true
    clause: Ch. 9, shear walls
    basis: unconfirmed
    formula: min(0.42 * f_prime_m * A_nc, 0.65 * (0.75 * A_s * f_y + P))
    at_least: 0 kip
    note: The second form is this edition's, recalled with doubt. It only ever lowers the first, which is that of 2016.
  friction_of_2016:
    title: Shear friction of a tall wall
    clause: Ch. 9, shear walls
    basis: derived
    when: reinforced and any(load_combinations, V > 0 and k_f > 0)
    not_checked: This edition's shear friction for M / (V dv) over 0.5. No more than that of 2016 is used.
