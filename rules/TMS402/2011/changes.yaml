# The 2011 edition raised the allowable stresses, dropped the one-third increase, and let masonry and stirrups share shear.
format: 1
document: TMS 402-11
version: 1.2.0
scope: beam
section: Materials
remove: [older_deflection_cap, short_span]
rules:
  l_u_max:
    replaces: true
    clause: "1.13, bracing"
    basis: secondary
    formula: min(32 * b, 120 * b^2 / d)
    probe:
      steps: [{inputs: [effective_depth, depth], reason: "A deeper beam buckles sideways sooner, so the code wants its braces closer."}]
  n_K_code: {replaces: true, clause: Development length, basis: unconfirmed, value: 9}
  F_t:
    title: Allowable flexural tension
    clause: Ch. 2, flexural tension
    basis: secondary
    unit: psi
    table:
      axes: [{by: mortar_cement}, {by: mortar}]
      columns: [M, S, N]
      rows:
        - [[cement-lime, mortar-cement], 106, 106, 80]
        - [[masonry-cement, air-entrained], 64*, 64*, 40*]
    note: Tension parallel to the bed joints, fully grouted, in running bond.
  f_r_by_stress:
    title: Modulus of rupture, by stress
    symbol: f_r_a
    clause: Ch. 2, flexural tension
    basis: secondary
    unit: psi
    formula: 2.5 * F_t
  f_r_code:
    replaces: true
    helper: true
    cases:
      - {if: by_stress, formula: f_r_by_stress}
      - formula: f_r_table
  f_r:
    replaces: true
    clause: 3.1, rupture
    basis: secondary
    cases:
      - {if: bond != "running", ask: The modulus of rupture is held for running bond only.}
      - {if: by_stress, clause: "Ch. 2, flexural tension", formula: f_r_by_stress}
      - label: strength design
        formula: f_r_table
  k_w:
    replaces: true
    clause: Ch. 2, load cases
    basis: secondary
    cases:
      - {if: wind_or_seismic, value: 1, warning: "From 2011, the allowable stresses are not raised for wind or earthquake."}
      - {label: none, value: 1}
  F_s_code:
    replaces: true
    clause: 2.3.3.1
    basis: secondary
    cases:
      - {if: steel_type == "joint-wire", label: joint reinforcement, value: 30000 psi}
      - {if: not given(f_y) or f_y >= 60 ksi, label: Grade 60, value: 32000 psi}
      - {if: f_y >= 40 ksi, label: Grade 40 or 50, value: 20000 psi}
      - {label: "below Grade 40, in proportion", basis: derived, formula: f_y / 2}
  F_s_v:
    replaces: true
    clause: 2.3.3.1
    basis: secondary
    cases:
      - {if: f_yv >= 60 ksi, label: Grade 60, value: 32000 psi}
      - {if: f_yv >= 40 ksi, label: Grade 40 or 50, value: 20000 psi}
      - outside_scope: No allowable stress is held for stirrups below Grade 40.
  F_b_code: &F_b_code
    replaces: true
    clause: 2.3, masonry stress
    basis: secondary
    formula: 0.45 * f_prime_m
    note: Read for the 2016 and 2022 editions.
  c_P: &c_P {title: Share of axial stress in shear, section: Shear, clause: "2.3, shear", basis: secondary, value: 0.25}
  F_vm:
    replaces: true
    clause: 2.3, shear
    basis: secondary
    cases:
      - {if: P > 0, label: with axial load, formula: 0.5 * (4.0 - 1.75 * shear_span_ratio) * v_0 + c_P * P / A_n}
      - label: no axial load
        formula: 0.5 * (4.0 - 1.75 * shear_span_ratio) * v_0
    at_most: none
  F_vs: {replaces: true, clause: "2.3, shear", basis: secondary, formula: 0.5 * A_v * F_s_v * d_v / (A_nv * s)}
  F_v_max:
    replaces: true
    clause: 2.3, shear
    basis: secondary
    cases:
      - {if: shear_span_ratio <= 0.25, formula: 3 * v_0}
      - {label: from 3 at a ratio of 0.25 to 2 at 1, formula: (3 - (shear_span_ratio - 0.25) / 0.75) * v_0}
    at_most: none
  F_v:
    replaces: true
    clause: 2.3, shear
    basis: secondary
    cases:
      - {if: has_stirrups, label: masonry and stirrups, formula: F_vm + F_vs}
      - {label: the masonry alone, formula: F_vm}
    at_most: F_v_max
  s_by_stress: {replaces: true, helper: true, formula: 0.5 * A_v_try * f_v_try * d_v / (A_nv * (f_v - F_vm))}
  F_br_basic: &F_br_basic {replaces: true, clause: "Ch. 2, bearing", basis: secondary, formula: 0.33 * f_prime_m}
  F_br: {replaces: true, clause: "Ch. 2, bearing", basis: secondary, formula: F_br_basic}
  f_br_code: &f_br_code {replaces: true, clause: "3.1, bearing", basis: unconfirmed, formula: 0.8 * f_prime_m}
  epsilon_s_min:
    replaces: true
    basis: secondary
    note: Read for the 2008 and 2016 editions.

  # The same, for the other checks.
  materials.F_b_code: *F_b_code
  materials.c_P: *c_P
  bearing.F_br_basic: *F_br_basic
  bearing.f_br_code: *f_br_code
