# Allowable stress design: the uncracked, the cracked and the balanced section.
format: 1
document: Masonry Beams and Lintels (lecture)
version: 1.1.0
scope: beam
section: Cracked section
inputs:
  modulus_of_rupture:
    title: Modulus of rupture
    symbol: f_r
    group: Masonry
    unit: psi
    help: Optional, for the cracking moment. The slides give no value.
    plausible: [10 psi, 1500 psi]
rules:
  E_m:
    title: Modulus of elasticity of the masonry
    section: Materials
    clause: brick beam
    basis: published
    unit: psi
    formula: 750 * f_prime_m
    replaceable: elastic_modulus
    group: Masonry
    plausible: [100 ksi, 15000 ksi]
    probe:
      steps:
        - inputs: [compressive_strength]
          reason: Weaker masonry is softer and takes less stress, which shows where its allowable stress is supplied.
  n:
    title: Modular ratio
    section: Materials
    clause: assumptions
    basis: published
    formula: E_s / E_m
    replaceable: modular_ratio
    group: Masonry
    min: 1
    note: The block example labels its n = 15 as Em/Es. It is Es/Em.
    plausible: [2, 200]
  F_b_slides: {title: Masonry stress that the slides allow, section: Materials, clause: brick beam, basis: published, unit: psi, formula: 0.33 * f_prime_m}
  F_s_slides: {title: Steel stress that the slides allow, section: Materials, clause: brick beam, basis: published, unit: psi, value: 20000 psi}
  F_b:
    title: Allowable compressive stress in flexure
    section: Materials
    clause: brick beam
    basis: published
    unit: psi
    formula: F_b_slides
    replaceable: allowable_masonry_stress
    group: Masonry
    note: The brick example rounds 0.33 × 3000 psi up to 1000 psi.
    plausible: [50 psi, 10000 psi]
    probe: {weaker: lower}
  F_s:
    title: Allowable stress in the steel
    section: Materials
    clause: brick beam
    basis: published
    unit: psi
    cases:
      - {if: f_y >= 40 ksi, formula: F_s_slides}
      - ask: The slides use 20 ksi with 40 ksi steel. Give the allowable stress of a weaker steel.
    replaceable: allowable_steel_stress
    group: Steel
    plausible: [5 ksi, 100 ksi]
    probe: {weaker: lower}
  elastic_range:
    title: The allowable stresses are below the strengths
    clause: assumptions
    basis: derived
    when: by_stress
    valid_if: F_s < f_y and F_b < f_prime_m
    message: The analysis is elastic, so each allowable stress must be less than the strength of its material.
  stresses_above_slides:
    title: The design relies on higher stresses than the slides allow
    clause: brick beam
    basis: derived
    when: by_stress and (given(F_s) or given(F_b))
    warn_if: f_s > F_s_slides and F_s > F_s_slides or f_m > F_b_slides and F_b > F_b_slides
    message: The stresses are above the {F_s_slides} and {F_b_slides} that the slides allow. The design rests on the allowable stress that you supplied.
  y_t:
    title: Depth to the centroid
    section: Uncracked section
    clause: uncracked
    basis: derived
    unit: in
    formula: (b * h^2 / 2 + (n - 1) * A_s * d) / (b * h + (n - 1) * A_s)
  I_tr:
    title: Transformed moment of inertia
    section: Uncracked section
    clause: uncracked
    basis: derived
    unit: in4
    formula: b * h^3 / 12 + b * h * (y_t - h / 2)^2 + (n - 1) * A_s * (d - y_t)^2
  f_m_uncr:
    title: Compressive stress in the masonry, if uncracked
    section: Uncracked section
    clause: uncracked
    basis: published
    unit: psi
    formula: M * y_t / I_tr
    report: true
    when: by_stress and given(h)
    note: The uncracked stresses are for information. The cracked section decides the verdict.
  f_t_uncr:
    title: Tensile stress in the masonry, if uncracked
    section: Uncracked section
    clause: uncracked
    basis: published
    unit: psi
    formula: M * (h - y_t) / I_tr
    report: true
    when: by_stress and given(h)
  f_s_uncr:
    title: Stress in the steel, if uncracked
    section: Uncracked section
    clause: uncracked
    basis: published
    unit: psi
    formula: n * M * (d - y_t) / I_tr
    report: true
    when: by_stress and given(h)
  M_cr:
    title: Cracking moment
    section: Uncracked section
    clause: uncracked
    basis: derived
    unit: ft-kip
    formula: f_r * I_tr / (h - y_t)
    report: true
    when: given(f_r)
  k:
    title: Neutral axis depth ratio
    clause: cracked
    basis: published
    formula: sqrt(2 * n * rho + (n * rho)^2) - n * rho
  j: {title: Lever arm ratio, clause: cracked, basis: published, formula: 1 - k / 3}
  f_m: {title: Compressive stress in the masonry, clause: cracked, basis: published, unit: psi, formula: 2 * M / (k * j * b * d^2)}
  f_s: {title: Stress in the steel, clause: cracked, basis: published, unit: psi, formula: M / (rho * j * b * d^2)}
  M_m:
    title: Allowable moment, by the masonry
    clause: block beam
    basis: published
    unit: ft-kip
    formula: F_b * k * j * b * d^2 / 2
    report: true
    when: by_stress
    note: The block example prints 31.1 ft-kip from rounded steps. Unrounded, it is 31.2.
  M_s:
    title: Allowable moment, by the steel
    clause: block beam
    basis: published
    unit: ft-kip
    formula: rho * F_s * j * b * d^2
    report: true
    when: by_stress
    note: The block example prints 23.6 ft-kip from rounded steps. Unrounded, it is 23.5.
  M_allow:
    title: Allowable moment
    clause: block beam
    basis: published
    unit: ft-kip
    cases:
      - {if: M_s <= M_m, label: tension controls, formula: M_s}
      - {label: compression controls, formula: M_m}
    report: true
    when: by_stress
  k_b: {title: Neutral axis depth ratio at balance, section: Balanced section, clause: balanced, basis: published, formula: F_b / (F_b + F_s / n)}
  j_b: {title: Lever arm ratio at balance, section: Balanced section, clause: balanced, basis: published, formula: 1 - k_b / 3, report: true, when: by_stress}
  C_b:
    title: Compression at balance
    section: Balanced section
    clause: balanced
    basis: published
    unit: kip
    formula: F_b * k_b * b * d / 2
    report: true
    when: by_stress
  rho_b:
    title: Balanced steel ratio, elastic
    section: Balanced section
    clause: balanced
    basis: published
    formula: n * F_b / (2 * F_s * (n + F_s / F_b))
  A_s_bal:
    title: Balanced steel area
    section: Balanced section
    clause: balanced
    basis: published
    unit: in2
    formula: rho_b * b * d
    report: true
    when: by_stress
  rho_half:
    title: Half the balanced ratio, by allowable stress
    section: Balanced section
    clause: balanced
    basis: published
    formula: 0.5 * rho_b
    report: true
    when: by_stress
    note: >-
      For information. The block example calls this the maximum, and exceeds it. The limit that is checked is half the
      balanced ratio at ultimate strength, as in the brick example.
  A_s_req:
    title: Steel required, as a first estimate
    clause: brick beam
    basis: published
    unit: in2
    formula: M / (F_s * 0.90 * d)
    report: true
    when: by_stress
    note: It assumes j = 0.90. The stresses with the bars chosen decide the verdict.
  masonry_stress: {title: Compression in the masonry, clause: cracked, basis: published, when: by_stress, verify: f_m <= F_b}
  steel_stress: {title: Tension in the steel, clause: cracked, basis: published, when: by_stress, verify: f_s <= F_s}
