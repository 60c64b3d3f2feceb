# Sections 3.4, 3.5, 4.2 and 4.7: the scope, the restraint at the foot, and the spacing.
format: 1
document: Martens (2016)
version: 1.1.0
scope: movement_joints
section: Spacing of joints
rules:
  temperatures_in_order:
    title: Temperatures
    clause: "4.6"
    basis: derived
    valid_if: theta_air_min <= theta_exec <= theta_air_max
    message: The temperature during bricklaying must lie between the lowest and the highest air temperature.
  overlap_possible:
    title: Overlap
    clause: "4.5"
    basis: derived
    valid_if: u <= (l_b + l_j) / 2
    message: The overlap is the shorter lap of one unit on the next, so it cannot exceed half of a unit and its joint.
  greatest_weight:
    title: The masonry is no heavier than stone
    clause: "4.5"
    basis: derived
    valid_if: rho_m <= 35 kN/m3
    message: No masonry weighs {rho_m}. Check masonry_density and its unit.
    note: Not a limit of the paper. Weight adds to the tensile strength, so too much of it could turn a failure into a pass.
  l_m:
    title: Spacing that EN 1996-2 recommends, for comparison
    clause: Table 1
    basis: published
    unit: m
    table:
      axes: [{by: unit_type}]
      rows:
        - [[clay-brick, clay-block, natural-stone], 12]
        - [[calcium-silicate-brick, calcium-silicate-block], 8]
        - [[concrete-brick, concrete-block, hollow-concrete-block, manufactured-stone, aac-block], 6]
    report: true
    note: Where the assumptions of the method do not hold, EN 1996-2 and its National Annex apply instead.
  mu_base_k:
    title: Characteristic friction at the foot
    section: Restraint at the foot
    clause: Table 3
    basis: published
    cases:
      - {if: damp_proof_course, label: on a damp-proof course, value: 0.31}
      - {label: no damp-proof course, value: 0.50}
  sigma_base: {title: Compressive stress at the foot, section: Restraint at the foot, clause: Table 3, basis: derived, unit: N/mm2, formula: rho_m * h_w}
  f_v_base:
    title: Mean shear strength at the foot, for information
    section: Restraint at the foot
    clause: Table 3
    basis: published
    unit: N/mm2
    cases:
      - {if: damp_proof_course, label: on a damp-proof course, formula: 0.10 N/mm2 + 0.38 * sigma_base}
      - {label: no damp-proof course, formula: 0.51 N/mm2 + 0.63 * sigma_base}
    report: true
  f_vk_base:
    title: Characteristic shear strength at the foot, for information
    section: Restraint at the foot
    clause: Table 3
    basis: published
    unit: N/mm2
    cases:
      - {if: damp_proof_course, label: on a damp-proof course, formula: 0.08 N/mm2 + mu_base_k * sigma_base}
      - {label: no damp-proof course, formula: 0.41 N/mm2 + mu_base_k * sigma_base}
    report: true
  low_restraint:
    title: Low restraint factor
    clause: "4.2"
    basis: derived
    warn_if: R < mu_base_k
    message: The restraint factor of {R} is under the friction coefficient at the foot, {mu_base_k}. Nothing in the paper supports that.
  k_R:
    title: Restraint reduction for the mortar
    clause: Table 5
    basis: published
    table:
      axes: [{by: mortar_type}]
      rows: [[[general-purpose, cement-lime], 0.90], [lime, 0.70], [thin-layer, 1.00]]
  R_ef:
    title: Restraint factor used
    clause: "4.7"
    basis: derived
    cases:
      - if: reduce_restraint
        formula: k_R * R
        warning: The restraint reduction of Table 5 is applied to R. The paper does not say where this factor belongs.
      - label: as given
        formula: R
    note: >-
      The paper gives no restraint factor, and the spacing is very sensitive to it. The 21 m of its example needs about
      0.31; 0.6 gives 6 to 9 m.
  L_max:
    title: Upper bound on the spacing
    clause: "3.5"
    basis: published
    unit: m
    table:
      axes: [{by: material}]
      rows: [[clay, 30], [concrete, 20]]
  L_min: {title: Lower bound on the spacing, clause: "3.5", basis: published, unit: m, formula: 1.5 * h_w}
  Delta_v: {title: Allowable closing of a joint, clause: "3.5", basis: published, unit: mm, formula: 0.6 * v}
  L_1:
    title: Spacing that expansion allows
    clause: 4.7, eq. 15
    basis: published
    unit: m
    cases:
      - {if: epsilon_exp > 0, formula: Delta_v / epsilon_exp}
      - {label: the wall does not expand, formula: L_max}
    report: true
  sigma_t:
    title: Tensile stress in a very long wall
    clause: 4.7, eq. 16
    basis: published
    unit: N/mm2
    formula: E_m * epsilon_con * R_ef
  l_R:
    title: Crack-free length, after Schubert
    clause: 4.7, eq. 16
    basis: published
    unit: m
    formula: -ln(1 - f_t / sigma_t) * h_w / 0.23
  contraction_limits:
    title: Schubert's formula applies
    clause: "4.7"
    basis: published
    formula: f_t < sigma_t and l_R <= 5 * h_w
    note: >-
      It has no value when the tensile strength reaches the stress, since the wall does not crack, and it holds only up to
      5 times the height. In both cases the upper bound applies.
  L_2:
    title: Spacing that contraction allows
    clause: "4.7"
    basis: published
    unit: m
    cases:
      - {if: not contraction_limits, label: the upper bound applies, formula: L_max}
      - {if: l_R < L_min, label: raised to the lower bound, clause: "3.5", formula: L_min}
      - {label: restrained contraction, formula: l_R}
    report: true
  L_allow:
    title: Greatest spacing of the movement joints
    clause: "4.7"
    basis: published
    unit: m
    formula: min(L_1, L_2, L_max)
    report: true
    note: The lower bound raises the limit for contraction only. It never lets a joint close by more than 60 %.
    probe: {capacity_for: joint_spacing}
  criterion:
    title: Criterion that governs
    clause: "4.7"
    basis: published
    cases:
      - {if: L_allow == L_max, formula: '"upper bound"'}
      - {if: L_allow == L_1, formula: '"expansion"'}
      - {if: L_allow == L_min, formula: '"lower bound"'}
      - formula: '"contraction"'
    report: true
  expansion: {title: Closing of the joints by expansion, clause: "4.7, eq. 15", basis: published, verify: L <= L_1}
  contraction:
    title: Cracking by restrained contraction
    clause: 4.7, eq. 16
    basis: published
    when: contraction_limits
    verify: L <= L_2
    probe: {instead: [upper_bound]}
  upper_bound: {title: Upper bound on the spacing, clause: "3.5", basis: published, verify: L <= L_max}
  beyond_formula:
    title: Spacing beyond the range of Schubert's formula
    clause: "4.7"
    basis: derived
    warn_if: f_t < sigma_t and not contraction_limits and L > l_R
    message: >-
      Schubert's formula gives {l_R}, less than the spacing. That is over 5 times the height, so the paper sets it aside.
      A slightly greater restraint factor would bring it into range and cut the spacing sharply.
  relies_on_lower_bound:
    title: Spacing allowed only by the lower bound
    clause: "3.5"
    basis: derived
    warn_if: contraction_limits and l_R < L <= L_min
    message: Schubert's formula gives {l_R}, less than the spacing, so the wall may crack. Only the lower bound of {L_min} allows it.
  close_joints:
    title: Joints closer than the lower bound
    clause: "3.5"
    basis: published
    warn_if: min(L, L_1) < L_min
    message: The paper advises a spacing of at least {L_min}. Where expansion allows less, widen the joints.
  plain_wall:
    title: Wall
    clause: "3.4"
    basis: published
    confirm: The wall is an unreinforced veneer without openings, on a rigid foundation. Cracks of up to 0.3 mm are acceptable.
  free_to_move:
    title: Restraints
    clause: "4.2"
    basis: published
    confirm: The wall is restrained at its foot only. The ties and the windows let it move against the inner leaf.
  not_covered:
    title: Beyond this method
    clause: "1"
    basis: published
    not_checked: Openings, corners, horizontal joints, the sealant, and bed joint reinforcement (Part 2 of the paper is not held).
