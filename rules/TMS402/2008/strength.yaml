format: 1
document: TMS 402-08
version: 1.3.0
scope: beam
section: Bending
rules:
  f_prime_m_max: &f_prime_m_max
    title: Greatest masonry strength for strength design
    section: Materials
    clause: 3.1, limits
    basis: unconfirmed
    unit: psi
    cases:
      - {if: clay, label: clay masonry, value: 6000 psi}
      - {label: concrete masonry, value: 4000 psi}
  masonry_in_range: &masonry_in_range
    title: Masonry strength
    clause: 3.1, limits
    basis: unconfirmed
    when: not by_stress
    valid_if: 1500 psi <= f_prime_m <= f_prime_m_max
    message: Strength design takes a masonry strength from 1500 psi to {f_prime_m_max}. Enter no more than that for stronger masonry.
  f_y_max: {title: Greatest yield strength in strength design, clause: "3.1, limits", basis: unconfirmed, unit: ksi, value: 60 ksi}
  steel_in_range:
    title: Steel strength
    clause: 3.1, limits
    basis: unconfirmed
    when: not by_stress
    valid_if: f_y <= f_y_max and (not has_stirrups or f_yv <= f_y_max)
    message: Strength design takes bars and stirrups with a yield strength of up to {f_y_max}.
  least_depth:
    title: Nominal depth 8 in (7.625 in actual)
    section: Detailing
    clause: 3.3, limits
    basis: unconfirmed
    when: not by_stress
    verify: h >= 7.625 in
    utilisation: false
    note: One 8 in course is 7.625 in deep.

  epsilon_mu: &epsilon_mu
    title: Greatest usable masonry strain
    section: Materials
    clause: 3.3.2
    basis: secondary
    cases:
      - {if: clay, label: clay masonry, value: 0.0035}
      - {label: concrete masonry, value: 0.0025}
  epsilon_y: &epsilon_y {title: Yield strain of the steel, section: Materials, clause: 3.3.2, basis: secondary, formula: f_y / E_s,
    probe: {steps: [{inputs: [steel_strength], up_to: 5 %, reason: "Weaker steel is strained further past its yield, which the code rewards."}]}}
  rho_b:
    title: Balanced steel ratio
    clause: 3.3.2
    basis: derived
    formula: 0.64 * f_prime_m / f_y * epsilon_mu / (epsilon_mu + epsilon_y)
  m:
    title: Stiffness ratio of the steel
    clause: 3.3.2
    basis: derived
    formula: rho * E_s * epsilon_mu / (0.64 * f_prime_m)
  f_su:
    title: Steel stress at nominal strength
    clause: 3.3.2
    basis: secondary
    unit: psi
    cases:
      - {if: rho <= rho_b, label: the steel yields, formula: f_y}
      - label: the masonry crushes first
        basis: derived
        formula: E_s * epsilon_mu * (sqrt(1 + 4 / m) - 1) / 2
  a: {title: Depth of the stress block, clause: 3.3.2, basis: secondary, unit: in, formula: A_s * f_su / (0.80 * f_prime_m * b)}
  c: {title: Depth of the neutral axis, clause: 3.3.2, basis: secondary, unit: in, formula: a / 0.80}
  epsilon_s:
    title: Steel strain at nominal strength
    clause: 3.3.2
    basis: secondary
    formula: epsilon_mu * (d - c) / c
    report: true
    when: not by_stress
  z_u: {title: Lever arm at nominal strength, clause: 3.3.2, basis: secondary, unit: in, formula: d - a / 2}
  M_n: {title: Nominal flexural strength, clause: 3.3.2, basis: secondary, unit: ft-kip, formula: A_s * f_su * z_u}
  phi_t: &phi_t {title: "Strength reduction factor, ductile", clause: "3.1, strength reduction", basis: secondary, value: 0.90}
  M_r:
    title: Design flexural strength
    clause: 3.1, strength reduction
    basis: secondary
    unit: ft-kip
    formula: phi_t * M_n
    report: true
    when: not by_stress
  bending: {title: Flexural strength, clause: 3.3.2, basis: secondary, when: not by_stress and loaded, verify: M <= M_r}

  M_bal:
    title: Design strength with balanced steel
    clause: 3.3.2
    basis: derived
    unit: ft-kip
    formula: phi_t * rho_b * f_y * b * d^2 * (1 - rho_b * f_y / (1.6 * f_prime_m))
  a_req:
    title: Depth of stress block required
    clause: 3.3.2
    basis: derived
    unit: in
    formula: d - sqrt(d^2 - 2 * M / (phi_t * 0.80 * f_prime_m * b))
  A_s_req_u:
    title: Steel required for strength
    clause: 3.3.2
    basis: derived
    unit: in2
    formula: 0.80 * f_prime_m * b * a_req / f_y
    report: true
    when: not by_stress and loaded and M <= M_bal
  M_n_min: {title: Least nominal flexural strength, section: Limits on the steel, clause: 3.3.4.2.2.2, basis: secondary, unit: ft-kip, formula: 1.3 * M_cr}
  minimum_waived:
    title: The minimum steel is waived
    section: Limits on the steel
    clause: 3.3.4.2.2.2
    basis: secondary
    cases:
      - {if: M_n >= M_n_min, label: no waiver is needed, formula: false}
      - label: if the steel is a third more than required
        basis: unconfirmed
        formula: M <= M_bal and A_s >= 4 / 3 * A_s_req_u
  minimum_steel:
    title: Minimum steel
    section: Limits on the steel
    clause: 3.3.4.2.2.2
    basis: secondary
    when: not by_stress and not minimum_waived
    verify: M_n >= M_n_min
    utilisation: false
    probe:
      instead: [minimum_steel_waived]
      steps:
        - inputs: [width]
          reason: The least strength follows the cracking moment, so a narrower beam needs less.
  minimum_steel_waived:
    title: Minimum steel
    clause: 3.3.4.2.2.2
    basis: unconfirmed
    when: not by_stress and minimum_waived
    confirm: At every section the steel is a third more than required, as the strength is under 1.3 times the cracking moment.
  epsilon_s_min: {title: Least strain in the steel, section: Limits on the steel, clause: 3.3.3.5, basis: secondary, formula: 1.5 * epsilon_y}
  depth_ratio_max:
    title: Greatest neutral axis depth ratio
    symbol: xi_max
    section: Limits on the steel
    clause: 3.3.3.5
    basis: derived
    formula: epsilon_mu / (epsilon_mu + epsilon_s_min)
    note: Taly rounds the yield strain of Grade 60 to 0.002, and so prints 0.454 and 0.538 for 0.446 and 0.530.
  rho_max:
    title: Greatest steel ratio
    section: Limits on the steel
    clause: 3.3.3.5
    basis: derived
    formula: (0.64 * f_prime_m * depth_ratio_max - P / (b * d)) / f_y
  maximum_applies:
    title: The maximum steel applies
    section: Limits on the steel
    clause: 3.3.3.5
    basis: secondary
    formula: support != "cantilever" or P > 0 or M >= V * d_v
    note: >-
      It applies where M / (V dv) is at least 1. Within a span the shear is nil where the moment peaks, so only a short
      cantilever without axial load is exempt.
  maximum_steel:
    title: Maximum steel
    section: Limits on the steel
    clause: 3.3.3.5
    basis: secondary
    when: not by_stress and maximum_applies
    verify: rho_placed <= rho_max
    utilisation: false
    probe:
      steps:
        - inputs: [bar_count, bar_size, steel_area, steel_strength]
          reason: The steel is limited, so that it yields before the masonry crushes.
  bars_continue:
    title: Strength along the span
    clause: 3.3, limits
    basis: secondary
    when: not by_stress
    confirm: Where bars stop, the nominal flexural strength is nowhere under a quarter of its peak.

  # The same, for the other checks.
  materials.f_prime_m_max: *f_prime_m_max
  materials.masonry_in_range: *masonry_in_range
  materials.epsilon_mu: *epsilon_mu
  materials.phi_t: {<<: *phi_t, section: Materials}
  steel.epsilon_y: *epsilon_y
