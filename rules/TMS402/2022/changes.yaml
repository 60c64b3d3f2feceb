# The 2022 edition ties the strength reduction factor to the steel strain, and defines the shear area of a beam.
format: 1
document: TMS 402-22
version: 1.2.0
scope: beam
section: Bending
remove: [maximum_applies, thick_bar_by_stress]
rules:
  L_span:
    replaces: true
    clause: 5.3.1.1
    basis: secondary
    cases:
      - {if: given(L_ef) or support != "simple", label: as given, formula: L_ef}
      - {label: centres of the bearings, formula: L_c + l_b}
  n_K_code: {replaces: true, basis: secondary}
  F_b_code: &F_b_code {replaces: true, clause: 8.3.4.2.2, basis: secondary, formula: 0.45 * f_prime_m}
  c_P: &c_P {replaces: true, clause: 8.3.5, basis: secondary, value: 0.20}
  A_nv: {replaces: true, note: This edition defines the shear area of a beam as b d.}
  shear_within_section:
    replaces: true
    document: Description of the beam
    clause: section
    basis: derived
    valid_if: A_nv <= b * d and d_v <= h
    message: In this edition the shear area cannot exceed b d. The depth for shear cannot exceed that of the section.
  epsilon_t:
    title: Steel strain for tension control
    clause: Table 9.1.4
    basis: secondary
    formula: 0.003 + epsilon_y
  phi:
    title: Strength reduction factor, flexure
    clause: Table 9.1.4
    basis: secondary
    cases:
      - {if: epsilon_s >= epsilon_t, label: tension-controlled, formula: phi_t}
      - {if: epsilon_s <= epsilon_y, label: compression-controlled, value: 0.65}
      - {label: transition, basis: unconfirmed, formula: 0.65 + 0.25 * (epsilon_s - epsilon_y) / 0.003}
  M_r: {replaces: true, clause: Table 9.1.4, basis: secondary, formula: phi * M_n}
  epsilon_s_min:
    replaces: true
    clause: Ch. 9, maximum steel
    basis: unconfirmed
    formula: epsilon_t
    note: Beams keep a maximum steel rule. That they must be tension-controlled is recalled, and not confirmed.
  depth_ratio_max: {replaces: true, note: With Grade 60 it is 0.330 for concrete and 0.408 for clay masonry.}
  maximum_steel: {replaces: true, clause: "Ch. 9, maximum steel", basis: secondary, when: not by_stress}
  bar_for_thickness:
    replaces: true
    clause: Ch. 9, limits
    basis: unconfirmed
    when: bar_known
    note: That this edition applies the limit to allowable stress design too is recalled, and not confirmed.

  # The same, for the other checks.
  materials.F_b_code: *F_b_code
  materials.c_P: *c_P
  materials.gamma_g_partial: {replaces: true, clause: 8.3.5, basis: secondary, value: 0.70}
