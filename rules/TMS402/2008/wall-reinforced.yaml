# The reinforced section of a wall, for the scope `upright`. Where a wall is partly grouted, the empty cells are taken out of the
# zone in compression. Bars are not tied, so they carry no compression.
format: 1
document: TMS 402-08
version: 1.0.0
scope: wall
section: Bending
rules:
  # Allowable stress design
  A_t: {title: Area when uncracked, helper: true, unit: in2, formula: A_n}
  S_t: {title: Section modulus when uncracked, helper: true, unit: in3, formula: S_n}
  e_pull: {title: Eccentricity of tension on the bars alone, helper: true, unit: in, formula: d - t / 2}
  f_s_pull: {title: Stress in the bars alone, helper: true, unit: psi, formula: -P / A_s}
  A_ns: {title: Transformed area of the steel, clause: "2.3, flexure", basis: derived, unit: in2, formula: n * A_s}
  c_rect: {title: Neutral axis of a rectangle in bending, helper: true, unit: in, formula: (sqrt(A_ns^2 + 2 * b_e * A_ns * d) - A_ns) / b_e}
  c_e_from:
    title: Least depth of the neutral axis
    helper: true
    unit: in
    cases:
      - {if: P > 0 and d < t / 3, formula: c_rect}
      - value: 0 in
  c_e_to:
    title: Greatest depth of the neutral axis
    helper: true
    unit: in
    cases:
      - {if: P > 0, formula: t}
      - formula: d
  Q_k:
    title: First moment about the axis
    symbol: Q
    clause: 2.3, flexure
    basis: derived
    unit: in3
    cases:
      - {if: solid_section or c_e <= t_f, formula: "b_e * c_e^2 / 2 - A_ns * max(d - c_e, 0)"}
      - label: T-section
        formula: (b_e * c_e^2 - b_v * ((c_e - t_f)^2 - max(c_e + t_f - t, 0)^2)) / 2 - A_ns * max(d - c_e, 0)
  I_k:
    title: Second moment about the axis
    symbol: I
    clause: 2.3, flexure
    basis: derived
    unit: in4
    cases:
      - {if: solid_section or c_e <= t_f, formula: "b_e * c_e^3 / 3 + A_ns * max(d - c_e, 0)^2"}
      - label: T-section
        formula: (b_e * c_e^3 - b_v * ((c_e - t_f)^3 - max(c_e + t_f - t, 0)^3)) / 3 + A_ns * max(d - c_e, 0)^2

  # Strength design
  P_s: {title: Axial load on the section, helper: true, unit: lb, formula: P}
  A_pull: {title: Steel that takes axial tension, helper: true, unit: in2, formula: A_s}
  N_max: {title: Crushing load of the section, helper: true, unit: lb, formula: 0.80 * f_prime_m * A_e}
  c_max: {title: Neutral axis at crushing, helper: true, unit: in, formula: t / 0.80}
  P_plain_max: {title: Axial load at the greatest moment, helper: true, unit: lb, formula: N_max * phi_t / (1 + phi_t)}
  phi_P:
    title: Reduction on the axial strength
    clause: 3.3.5
    basis: secondary
    cases:
      - {if: 0 <= P <= P_plain_max, label: none where the load helps, value: 1}
      - {label: the load weakens the section, basis: derived, formula: phi}
    note: The slender wall method puts the factored load in the nominal moment. That is safe only while more load adds strength.
  a_v: {title: Depth of empty cell in the block, clause: 3.3.2, basis: derived, unit: in, formula: "min(a - t_f, t_c)"}
  C_m:
    title: Compression in the masonry
    clause: 3.3.2
    basis: secondary
    unit: lb
    cases:
      - {if: solid_section or a <= t_f, formula: 0.80 * f_prime_m * b_e * a}
      - {label: T-section, formula: 0.80 * f_prime_m * (b_e * a - b_v * a_v)}
  T_s:
    title: Tension in the steel
    clause: 3.3.2
    basis: secondary
    unit: lb
    cases:
      - {if: epsilon_s >= epsilon_y, label: it yields, formula: A_s * f_y}
      - formula: A_s * E_s * max(epsilon_s, 0)
  M_n:
    title: Nominal flexural strength
    clause: 3.3.5
    basis: secondary
    unit: lb-in
    cases:
      - {if: solid_section or a <= t_f, formula: C_m * (t - a) / 2 + T_s * (d - t / 2)}
      - label: T-section
        basis: derived
        formula: 0.80 * f_prime_m * (b_e * a * (t - a) - b_v * a_v * (t_c - a_v)) / 2 + T_s * (d - t / 2)
  bending: {title: Flexural strength, clause: 3.3.5, basis: secondary, when: slender and section_tested, verify: M <= M_r, probe: {instead: [bending]}}
  axial_tension:
    title: Axial tension
    section: Axial load
    clause: 3.3.2
    basis: derived
    when: slender and pulled
    verify: P_t <= phi_t * A_s * f_y

  P_duct:
    title: Axial load of D + 0.75 L
    section: Detailing
    clause: 3.3.3.5
    basis: unconfirmed
    unit: lb
    cases:
      - {if: by_forces, formula: "max(P_ser, 0)"}
      - formula: (w_D + v_Dc + 0.75 * (v_L + v_Lc)) * b_l + q_w * b * (h_p + h / 2)
  a_max:
    title: Stress block at 1.5 times yield
    section: Detailing
    clause: 3.3.3.5
    basis: secondary
    unit: in
    formula: 0.80 * d * epsilon_mu / (epsilon_mu + 1.5 * epsilon_y)
  C_max:
    title: Compression at that depth
    section: Detailing
    clause: 3.3.3.5
    basis: secondary
    unit: lb
    cases:
      - {if: solid_section or a_max <= t_f, formula: 0.80 * f_prime_m * b_e * a_max}
      - {label: T-section, formula: 0.80 * f_prime_m * (b_e * a_max - b_v * (a_max - t_f))}
  T_near:
    title: Tension in the other layer
    section: Detailing
    clause: 3.3.3.5
    basis: derived
    unit: lb
    formula: A_s * E_s * epsilon_mu * (0.80 * (t - d) / a_max - 1)
    at_most: A_s * f_y
  T_other:
    title: Tension in the other layer, if any
    helper: true
    unit: lb
    cases: [{if: bars_each_face and 0.80 * (t - d) > a_max, formula: T_near}, {formula: 0}]
  maximum_steel:
    title: Maximum steel
    section: Detailing
    clause: 3.3.3.5
    basis: secondary
    when: slender
    verify: A_s * f_y + T_other + P_duct <= C_max
    utilisation: false
    probe:
      steps:
        - inputs: [bar_size, steel_area, steel_spacing, steel_strength]
          reason: The steel is limited, so that it yields before the masonry crushes.

  # Shear
  gamma_g:
    title: Factor for grouting
    helper: true
    cases:
      - {if: grouting == "partial", formula: gamma_g_partial}
      - value: 1
  A_nv:
    title: Shear area
    section: Shear
    clause: Ch. 2 and 3, shear area
    basis: secondary
    unit: in2
    cases:
      - {if: grouting == "full", formula: b * d}
      - {label: the grouted cells, formula: grouted_share * b * d}
    note: As the 2022 edition defines it. Earlier practice varies, and takes no less.
