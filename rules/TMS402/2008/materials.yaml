# Where a clause number is not confirmed, a rule cites the parent clause and the subject.
format: 1
document: TMS 402-08
version: 1.2.0
scope: beam
section: Materials
rules:
  clay: &clay {title: The units are of clay, helper: true, formula: 'unit_type in ("clay-brick", "clay-block")'}
  E_s: &E_s {title: Modulus of elasticity of the steel, clause: "1.8", basis: secondary, unit: psi, value: 29000000 psi}
  E_m: &E_m
    title: Modulus of elasticity of the masonry
    clause: "1.8"
    basis: secondary
    unit: psi
    cases:
      - {if: clay, label: clay masonry, formula: 700 * f_prime_m}
      - {label: concrete masonry, formula: 900 * f_prime_m}
    replaceable: elastic_modulus
    group: Masonry
    plausible: [100 ksi, 15000 ksi]
    probe:
      steps:
        - inputs: [compressive_strength]
          reason: Weaker masonry is softer and takes less stress, which shows where its allowable stress is supplied.
  n:
    title: Modular ratio
    clause: "1.8"
    basis: secondary
    formula: E_s / E_m
    replaceable: modular_ratio
    group: Masonry
    min: 1
    plausible: [2, 200]
  f_r_table:
    title: Tabulated modulus of rupture
    clause: 3.1.8.2
    basis: secondary
    unit: psi
    table:
      axes: [{by: mortar_cement}, {by: mortar}]
      columns: [M, S, N]
      rows:
        - [[cement-lime, mortar-cement], 200, 200, 150*]
        - [[masonry-cement, air-entrained], 120*, 120*, 75*]
    note: Tension parallel to the bed joints, fully grouted, in running bond.
  f_r:
    title: Modulus of rupture
    clause: 3.1.8.2
    basis: secondary
    unit: psi
    cases:
      - {if: bond != "running", ask: The modulus of rupture is held for running bond only.}
      - label: running bond
        formula: f_r_table
    replaceable: modulus_of_rupture
    group: Masonry
    help: For tension parallel to the bed joints.
    plausible: [10 psi, 1500 psi]
  M_cr: {title: Cracking moment, section: Analysis, clause: 3.3.4.2.2.2, basis: secondary, unit: ft-kip, formula: f_r * b * h^2 / 6}
  A_n: {title: Area of the section, section: Geometry, document: Description of the beam, clause: section, basis: derived, unit: in2, formula: b * h}
  d_b: &d_b
    title: Diameter of a bar
    section: Detailing
    document: US standard bar sizes
    clause: diameters
    basis: unconfirmed
    unit: in
    table:
      axes: [{by: bar_size}]
      columns: ["3", "4", "5", "6", "7", "8", "9", "10", "11"]
      rows:
        - [0.375, 0.500, 0.625, 0.750, 0.875, 1.000, 1.128, 1.270, 1.410]

  # The same, for the other checks.
  materials.clay: *clay
  materials.E_m: *E_m
  steel.E_s: *E_s
  steel.d_b: {<<: *d_b, section: Materials}
