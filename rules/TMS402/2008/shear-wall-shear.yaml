# The shear of a reinforced wall. The allowable stresses of this edition are recalled throughout.
format: 1
document: TMS 402-08
version: 1.0.0
scope: shear_wall
section: Shear
rules:
  m:
    title: M / (V dv), at most 1
    clause: 3.3, shear
    basis: secondary
    cases:
      - {if: M >= V * L, label: at its cap, value: 1}
      - formula: M / (V * L)
  P_v:
    title: Axial force with the shear
    document: Statics
    clause: loads
    basis: derived
    unit: kip
    cases:
      - {if: by_forces or M <= V * L, formula: P}
      - {if: M >= V * (L + h), label: at the top, formula: P - factor_D * q_w * h * L}
      - {if: M > V * L, formula: P - factor_D * q_w * (M / V - L) * L}
    note: That of the highest section at which M / (V dv) is 1, or else of the base.
  gamma_g:
    title: Grouting factor
    clause: 3.3, shear
    basis: secondary
    cases:
      - {if: grouting == "full", value: 1}
      - formula: gamma_g_partial
  special: {title: The wall is special, helper: true, formula: seismic_type == "special"}
  must_be_ductile: {title: The shear is that of a special wall in earthquake, helper: true, formula: special and (by_forces or factor_E > 0)}

  V_nm: {title: "Nominal shear strength, masonry", clause: "3.3, shear", basis: secondary, unit: kip, formula: (4.0 - 1.75 * m) * A_nv * v_0 + 0.25 * P_v, at_least: 0 kip}
  V_ns:
    title: Nominal shear strength, steel
    clause: 3.3, shear
    basis: secondary
    unit: kip
    cases:
      - {if: has_horizontal, formula: 0.5 * A_h / s_h * f_y * L}
      - {label: no horizontal steel, value: 0 kip}
  k_v:
    title: Factor of the limit on shear
    clause: 3.3, shear
    basis: secondary
    formula: 6 - 2 * max(m - 0.25, 0) / 0.75
  V_n: {title: Nominal shear strength, clause: "3.3, shear", basis: secondary, unit: kip, formula: "gamma_g * min(V_nm + V_ns, k_v * A_nv * v_0)"}
  V_r: {title: Design shear strength, clause: "3.1, strength reduction", basis: secondary, unit: kip, formula: phi_v * V_n}
  V_u_most: {title: Shear that need not be passed, clause: "Ch. 1, seismic walls", basis: unconfirmed, unit: kip, formula: 2.5 * phi_v * V}
  V_u:
    title: Shear to be resisted
    clause: 3.3, shear
    basis: secondary
    unit: kip
    cases:
      - {if: not must_be_ductile, formula: V}
      - if: takes_axial and 1.25 * M_n * V < V_u_most * M
        label: at 1.25 times the flexural strength
        clause: Ch. 1, seismic walls
        formula: max(1.25 * M_n / M, 1) * V
      - {clause: "Ch. 1, seismic walls", formula: V_u_most}
    probe:
      steps:
        - inputs: [bar_size, end_steel_area, steel_strength, compressive_strength, design_moment, seismic_moment, uplift_load, short_period_acceleration]
          reason: A special wall must take the shear at its flexural strength, so less strength in flexure asks for less in shear.
  shear: {title: Shear strength, clause: "3.3, shear", basis: secondary, when: reinforced and not by_stress and V > 0, verify: V_u <= V_r}

  V_a:
    title: Shear to be resisted
    clause: 2.3, shear
    basis: secondary
    unit: kip
    cases:
      - {if: must_be_ductile, label: special wall, clause: "Ch. 1, seismic walls", basis: unconfirmed, formula: 1.5 * V}
      - formula: V
  F_s_h:
    title: Allowable stress, horizontal steel
    clause: 2.3, steel stress
    basis: secondary
    unit: psi
    cases:
      - {if: given(A_h) and not given(bar_h), label: as joint reinforcement, formula: "min(F_s, 30000 psi)"}
      - formula: F_s
  m_d: {title: "M / (V d), at most 1", clause: "2.3, shear", basis: unconfirmed, formula: "min(m * L / d, 1)"}
  f_v: {title: Shear stress, clause: "2.3, shear", basis: unconfirmed, unit: psi, formula: V_a * L / (A_nv * d)}
  F_vm: {title: "Allowable shear stress, masonry", clause: "2.3, shear", basis: unconfirmed, unit: psi, formula: "min((4 - m_d) * v_0 / 3, 80 psi - 45 psi * m_d)"}
  F_vs: {title: "Allowable shear stress, steel", clause: "2.3, shear", basis: unconfirmed, unit: psi, formula: A_h * F_s_h * L / (A_nv * s_h)}
  F_v_max: {title: Greatest shear stress allowed, clause: "2.3, shear", basis: unconfirmed, unit: psi, formula: "min((4 - m_d) * v_0 / 2, 120 psi - 45 psi * m_d)"}
  F_v:
    title: Allowable shear stress
    clause: 2.3, shear
    basis: unconfirmed
    unit: psi
    cases:
      - {if: has_horizontal, label: the masonry alone or the steel alone, formula: "max(F_vm, min(F_vs, F_v_max))"}
      - {label: the masonry alone, formula: F_vm}
  shear_stress: {title: Shear, clause: "2.3, shear", basis: secondary, when: reinforced and by_stress and V > 0, verify: f_v <= F_v}

  a_h_by_stress:
    title: Shear steel needed, by stress
    helper: true
    unit: in2/ft
    cases:
      - {if: f_v > F_vm, formula: f_v * A_nv / (F_s_h * L)}
      - value: 0 in2/ft
  a_h:
    title: Shear steel for this combination
    clause: 3.3, shear
    basis: derived
    unit: in2/ft
    cases:
      - {if: by_stress, clause: "2.3, shear", formula: a_h_by_stress}
      - formula: max(V_u / (phi_v * gamma_g) - V_nm, 0) / (0.5 * f_y * L)
  lacks_shear_strength: {title: The masonry alone cannot take this shear, helper: true, formula: reinforced and V > 0 and a_h > 0}
  needs_shear_steel: {title: Some combination needs shear steel, helper: true, formula: "any(load_combinations, lacks_shear_strength)"}
  a_h_req:
    title: Horizontal steel needed for shear
    clause: 3.3, shear
    basis: derived
    unit: in2/ft
    formula: a_h
    report: true
    when: lacks_shear_strength
  s_h_max:
    title: Greatest spacing of shear steel
    section: Limits on the steel
    clause: 2.3, shear
    basis: secondary
    unit: in
    cases:
      - {if: by_stress, formula: "min(d / 2, 48 in, h)"}
      - {label: so that it crosses every crack, clause: "3.3, shear", basis: derived, formula: "min(L, h)"}
  shear_steel_spacing:
    title: Spacing of the shear steel
    section: Limits on the steel
    clause: 2.3, shear
    basis: secondary
    when: needs_shear_steel and has_horizontal
    verify: s_h <= s_h_max
    utilisation: false
  steel_across_shear_steel:
    title: Vertical steel, a third of the shear steel
    section: Limits on the steel
    clause: Ch. 1, seismic walls
    basis: unconfirmed
    when: lacks_shear_strength and has_horizontal
    verify: a_h_req / 3 <= A_s / L
    utilisation: false
  sliding_unknown:
    title: Sliding at the base
    clause: 3.3, shear
    basis: derived
    when: reinforced
    not_checked: Sliding at the base. This edition has no rule for shear friction.
