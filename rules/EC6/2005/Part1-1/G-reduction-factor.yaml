# Each check that uses this scope defines t, t_ef and e_m, the eccentricity at mid-height.
format: 1
document: EN 1996-1-1:2005
version: 1.1.0
scope: buckling
rules:
  SR:
    title: Slenderness ratio
    section: Geometry
    clause: 5.5.1.4
    basis: secondary
    formula: h_ef / t_ef
  e_init:
    title: Initial eccentricity
    section: Geometry
    clause: 5.5.1.1(4)
    basis: secondary
    unit: mm
    formula: h_ef / 450
  lambda_c:
    title: Slenderness limit for ignoring creep
    clause: 6.1.2
    basis: unconfirmed
    national: true
    replaceable: creep_slenderness_limit
    group: Method
    min: 0
    value: 15
    plausible: [1, 30]
    probe: {weaker: lower, typical: [10, 27]}
  e_k:
    title: Eccentricity from creep
    clause: 6.1.2, eq. 6.8
    basis: secondary
    unit: mm
    cases:
      - {if: SR <= lambda_c, label: creep is ignored, value: 0 mm}
      - formula: 0.002 * phi_inf * SR * sqrt(t * e_m)
  e_mk:
    title: Eccentricity with creep
    clause: 6.1.2, eq. 6.6
    basis: secondary
    unit: mm
    formula: e_m + e_k
    at_least: 0.05 * t
  A_1:
    title: Reduction for eccentricity alone
    clause: Annex G, eq. G.2
    basis: secondary
    formula: 1 - 2 * e_mk / t
  lambda_G:
    title: Relative slenderness
    symbol: lambda
    clause: Annex G, eq. G.4
    basis: secondary
    formula: SR * sqrt(f_k / E)
    probe:
      when: given(E)
      steps:
        - inputs: [unit_strength, unit_height, unit_group, conditioning_factor, shape_factor, normalised_strength, mortar, mortar_strength,
            mortar_density, strength_constant, longitudinal_joint, formed_voids, compressive_strength]
          reason: With the modulus held at a supplied value, Annex G takes more from a very slender wall than greater strength adds.
  u:
    title: Exponent for slenderness
    clause: Annex G, eq. G.3
    basis: secondary
    formula: (lambda_G - 0.063) / (0.73 - 1.17 * e_mk / t)
  Phi_m:
    title: Reduction factor at mid-height
    clause: Annex G, eq. G.1
    basis: secondary
    cases:
      - {if: A_1 <= 0, label: the load lies outside the wall, value: 0}
      - formula: A_1 * exp(-(u^2) / 2)
