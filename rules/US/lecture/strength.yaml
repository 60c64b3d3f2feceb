# Strength design, and the steel limits that the slides apply to both methods.
format: 1
document: Masonry Beams and Lintels (lecture)
version: 1.1.0
scope: beam
section: Bending
inputs:
  strength_reduction_factor:
    title: Strength reduction factor
    symbol: phi
    group: Method
    max: 1
    help: For strength design. The slides give no value; TMS 402 uses 0.90 with its own stress block.
    probe: {weaker: lower}
rules:
  gamma_1: {title: "Stress block factor, on strength", section: Materials, clause: brick beam, basis: published, value: 0.85}
  beta_1: {title: "Stress block factor, on depth", section: Materials, clause: brick beam, basis: published, value: 0.85}
  epsilon_u: {title: Ultimate strain of the masonry, section: Materials, clause: brick beam, basis: published, value: 0.003}
  epsilon_y: {title: Yield strain of the steel, section: Materials, clause: brick beam, basis: published, formula: f_y / E_s}
  c:
    title: Depth of the neutral axis
    clause: strength
    basis: published
    unit: in
    formula: A_s * f_y / (gamma_1 * f_prime_m * beta_1 * b)
    report: true
    when: not by_stress
  omega: {title: Reinforcement index, clause: strength, basis: published, formula: rho * f_y / f_prime_m}
  M_n:
    title: Nominal flexural strength
    clause: strength
    basis: published
    unit: ft-kip
    formula: b * d^2 * f_prime_m * omega * (1 - 0.59 * omega)
    note: It holds for an under-reinforced beam, which the limit on the steel ratio ensures.
  M_r:
    title: Design flexural strength
    clause: strength
    basis: published
    unit: ft-kip
    formula: phi * M_n
    report: true
    when: not by_stress
  omega_req:
    title: Reinforcement index required
    clause: strength
    basis: derived
    formula: (1 - sqrt(1 - 4 * 0.59 * M / (phi * b * d^2 * f_prime_m))) / (2 * 0.59)
  M_r_max:
    title: Design strength with the most steel
    clause: strength
    basis: derived
    unit: ft-kip
    formula: phi * b * d^2 * rho_max * f_y * (1 - 0.59 * rho_max * f_y / f_prime_m)
  A_s_req_u:
    title: Steel required for strength
    clause: strength
    basis: derived
    unit: in2
    formula: omega_req * b * d * f_prime_m / f_y
    report: true
    when: not by_stress and M <= M_r_max
  rho_b_u:
    title: Balanced steel ratio, at ultimate
    section: Limits on the steel
    clause: strength
    basis: published
    formula: beta_1 * gamma_1 * (f_prime_m / f_y) * epsilon_u / (epsilon_u + epsilon_y)
  rho_max:
    title: Greatest steel ratio
    section: Limits on the steel
    clause: brick beam
    basis: published
    formula: 0.5 * rho_b_u
    note: The slides halve both balanced ratios. This one, at ultimate strength, is the limit.
  rho_min: {title: Least steel ratio, section: Limits on the steel, clause: brick beam, basis: published, formula: 80 psi / f_y}
  bending: {title: Flexural strength, clause: strength, basis: published, when: not by_stress, verify: M <= M_r}
  minimum_steel:
    title: Minimum steel
    section: Limits on the steel
    clause: brick beam
    basis: published
    verify: rho >= rho_min
    utilisation: false
    probe:
      steps:
        - inputs: [width, effective_depth]
          reason: The least steel is a share of the section, so a smaller section needs less.
  maximum_steel:
    title: Maximum steel
    section: Limits on the steel
    clause: brick beam
    basis: published
    verify: rho_placed <= rho_max
    utilisation: false
    probe:
      steps:
        - inputs: [bar_count, bar_size, steel_area, steel_strength]
          reason: The steel is limited, so that it yields before the masonry crushes.
