format: 1
document: TMS 402-08
version: 1.3.0
scope: beam
section: Bending
rules:
  k_w:
    title: Increase for wind or earthquake
    section: Materials
    clause: Ch. 2, load cases
    basis: secondary
    cases:
      - {if: not wind_or_seismic, label: none, value: 1}
      - if: by_forces or by_design_loads
        label: one third
        formula: 4 / 3
        warning: The allowable stresses are raised by a third. Check dead and live load alone as well, and that the building code allows the increase.
      - value: 1
        warning: Dead and live loads alone get no increase. Give the design moment and shear of the case with wind or earthquake.
  strong_masonry: &strong_masonry
    title: The masonry is unusually strong
    clause: 2.3, masonry stress
    basis: derived
    when: by_stress
    warn_if: f_prime_m > 6000 psi
    message: A strength of {f_prime_m} is above any that strength design allows. Check compressive_strength and its unit.
  f_y_wire_least: {title: Strength under which steel is not joint wire, helper: true, unit: ksi, value: 60 ksi}
  wire_described:
    title: The steel is described as wire throughout
    clause: 2.3, steel stress
    basis: derived
    when: steel_type == "joint-wire" and (by_stress or given(bar_size))
    valid_if: not given(bar_size) and not (given(f_y) and f_y < f_y_wire_least)
    message: Joint reinforcement has no bar number, and is not of Grade 40 or 50. Correct steel_type, or give steel_area and the strength of the wire.
  F_s_code:
    title: Steel stress that the code allows
    section: Materials
    clause: 2.3, steel stress
    basis: unconfirmed
    unit: psi
    cases:
      - {if: steel_type == "joint-wire", label: joint reinforcement, value: 30000 psi}
      - {if: not given(f_y) or f_y >= 60 ksi, label: Grade 60, value: 24000 psi}
      - {if: f_y >= 40 ksi, label: Grade 40 or 50, value: 20000 psi}
      - {label: "below Grade 40, in proportion", basis: derived, formula: f_y / 2}
    note: The 24,000 psi is from US Army TM 5-809-3, which follows older rules. That it held in 2008 is not confirmed.
  F_s_basic:
    title: Allowable tensile stress in the steel
    section: Materials
    clause: 2.3, steel stress
    basis: secondary
    unit: psi
    cases:
      - {if: steel_type == "bar" and f_y < 40 ksi, ask: No allowable stress is held for steel below Grade 40.}
      - formula: F_s_code
    replaceable: allowable_steel_stress
    group: Steel
    help: No more is used than the code allows.
    plausible: [5 ksi, 100 ksi]
    probe: {weaker: lower}
  F_b_code: &F_b_code
    title: Flexural stress that the code allows
    section: Materials
    clause: 2.3, masonry stress
    basis: unconfirmed
    unit: psi
    formula: f_prime_m / 3
    note: From US Army TM 5-809-3, which follows older rules. That it held in 2008 is not confirmed.
  F_b_basic:
    title: Allowable compressive stress in flexure
    section: Materials
    clause: 2.3, masonry stress
    basis: secondary
    unit: psi
    formula: F_b_code
    replaceable: allowable_masonry_stress
    group: Masonry
    help: No more is used than the code allows.
    plausible: [50 psi, 10000 psi]
    probe: {weaker: lower}
  F_s:
    title: Allowable steel stress, this case
    section: Materials
    clause: 2.3, steel stress
    basis: secondary
    unit: psi
    cases:
      - if: given(F_s_basic) and F_s_basic > F_s_code
        formula: k_w * F_s_code
        warning: The allowable_steel_stress is above the {F_s_code} that the code allows, which is used instead.
      - formula: k_w * F_s_basic
  F_b:
    title: Allowable masonry stress, this case
    section: Materials
    clause: 2.3, masonry stress
    basis: secondary
    unit: psi
    cases:
      - if: given(F_b_basic) and F_b_basic > F_b_code
        formula: k_w * F_b_code
        warning: The allowable_masonry_stress is above the {F_b_code} that the code allows, which is used instead.
      - formula: k_w * F_b_basic
  k:
    title: Neutral axis depth ratio, cracked
    section: Analysis
    clause: 2.3, flexure
    basis: secondary
    formula: sqrt(2 * n * rho + (n * rho)^2) - n * rho
  j: {title: Lever arm ratio, section: Analysis, clause: "2.3, flexure", basis: secondary, formula: 1 - k / 3}
  z: {title: Lever arm, section: Analysis, clause: "2.3, flexure", basis: secondary, unit: in, formula: j * d}
  f_s: {title: Stress in the steel, clause: "2.3, flexure", basis: secondary, unit: psi, formula: M / (A_s * z)}
  f_b:
    title: Compressive stress in the masonry
    clause: 2.3, flexure
    basis: secondary
    unit: psi
    cases:
      - if: P > 0
        label: with axial load
        basis: derived
        formula: 2 * (M + P * max(d - h / 2, 0)) / (j * k * b * d^2) + P / A_n
        note: A safe bound. The moment is taken about the steel, with the neutral axis of pure bending, and the mean axial stress is added.
      - label: flexure alone
        formula: 2 * M / (j * k * b * d^2)
  M_m: {title: "Allowable moment, by the masonry", clause: "2.3, flexure", basis: derived, unit: ft-kip, formula: F_b * j * k * b * d^2 / 2}
  M_s: {title: "Allowable moment, by the steel", clause: "2.3, flexure", basis: derived, unit: ft-kip, formula: F_s * A_s * z}
  M_allow:
    title: Allowable moment
    clause: 2.3, flexure
    basis: derived
    unit: ft-kip
    formula: min(M_m, M_s)
    report: true
    when: by_stress and P == 0
  A_s_req:
    title: Steel required, at this lever arm
    clause: 2.3, flexure
    basis: derived
    unit: in2
    formula: M / (F_s * z)
    report: true
    when: by_stress and loaded
  steel_stress: {title: Tension in the steel, clause: "2.3, steel stress", basis: secondary, when: by_stress and loaded, verify: f_s <= F_s}
  masonry_stress: {title: Compression in the masonry, clause: "2.3, masonry stress", basis: secondary, when: by_stress and loaded, verify: f_b <= F_b}
  flexure_without_increase:
    title: Flexure under dead and live load alone
    clause: Ch. 2, load cases
    basis: derived
    when: by_stress and given(M_a) and k_w > 1
    verify: M_a <= min(M_m, M_s) / k_w

  f_v: {title: Shear stress, section: Shear, clause: "2.3, shear", basis: secondary, unit: psi, formula: V / A_nv}
  F_vm:
    title: Allowable shear stress, masonry
    section: Shear
    clause: 2.3, shear
    basis: unconfirmed
    unit: psi
    formula: sqrt(f_prime_m)
    holds_in: [psi]
    at_most: 50 psi
  F_s_v:
    title: Allowable stress in the stirrups
    section: Shear
    clause: 2.3, steel stress
    basis: unconfirmed
    unit: psi
    cases:
      - {if: f_yv >= 60 ksi, label: Grade 60, value: 24000 psi}
      - {if: f_yv >= 40 ksi, label: Grade 40 or 50, value: 20000 psi}
      - outside_scope: No allowable stress is held for stirrups below Grade 40.
  F_vs:
    title: Allowable shear stress, stirrups
    section: Shear
    clause: 2.3, shear
    basis: unconfirmed
    unit: psi
    formula: A_v * F_s_v * d / (A_nv * s)
  F_v_max:
    title: Greatest shear stress allowed
    section: Shear
    clause: 2.3, shear
    basis: unconfirmed
    unit: psi
    formula: 3 * sqrt(f_prime_m)
    holds_in: [psi]
    at_most: 150 psi
  F_v:
    title: Allowable shear stress
    section: Shear
    clause: 2.3, shear
    basis: unconfirmed
    unit: psi
    cases:
      - if: has_stirrups
        label: the masonry alone or the stirrups alone
        formula: k_w * max(F_vm, min(F_vs, F_v_max))
      - {label: the masonry alone, formula: k_w * F_vm}
  shear_stress: {title: Shear, section: Shear, clause: "2.3, shear", basis: secondary, when: by_stress and loaded, verify: f_v <= F_v}

  # The same, for the other checks.
  materials.strong_masonry: *strong_masonry
  materials.F_b_code: *F_b_code
