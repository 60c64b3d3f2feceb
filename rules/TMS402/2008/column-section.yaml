# The section of a column, for the scope `upright`. Tied bars count in compression, less the masonry that they displace.
format: 1
document: TMS 402-08
version: 1.1.0
scope: column
section: Bending
lists:
  bar_rows:
    title: Rows of bars
    item: row
    items:
      - near bars
      - {name: near side bars, when: sides_spread}
      - {name: middle bars, when: n_side > 0 and not (sides_spread and n_side == 4)}
      - {name: far side bars, when: sides_spread}
      - far bars
  # The slenderness factor shrinks the diagram's axial loads. That would raise the strength of a lightly loaded column.
  readings:
    title: Readings of the diagram
    item: reading
    items:
      - short
      - {name: slender, when: loaded}
rules:
  # Taking the side bars at mid-depth is safe while they are elastic. By strength it would let all of them yield.
  sides_spread: {title: The side bars are taken row by row, helper: true, formula: not by_stress and n_side > 2}
  few_side_bars:
    title: Bars between the two faces
    document: Description of the member
    clause: section
    basis: derived
    when: sides_spread and any(load_combinations, M_0 > 0)
    valid_if: n_side <= 6
    message: Strength design in bending covers up to six bars between the two faces. Use fewer, a greater bars_per_face, or allowable stress design.
  y_i:
    title: Depth of the row
    helper: true
    unit: in
    cases:
      - {if: row == "near bars", formula: y_1}
      - {if: row == "near side bars", formula: y_1 + s_side}
      - {if: row == "far side bars", formula: d - s_side}
      - {if: row == "far bars", formula: d}
      - formula: t / 2
  A_i:
    title: Area of the row
    helper: true
    unit: in2
    cases:
      - {if: 'row in ("near bars", "far bars")', formula: A_s}
      - {if: not sides_spread, formula: A_sm}
      - {if: row == "middle bars", formula: A_sm - 4 * A_st / n_bar}
      - formula: 2 * A_st / n_bar
  e_min: {title: Least eccentricity over the side, symbol: k_e, clause: "Ch. 2, columns", basis: unconfirmed, value: 0.1}
  M:
    title: Design moment
    clause: Ch. 2, columns
    basis: secondary
    unit: lb-in
    cases:
      - {if: by_stress and M_0 < e_min * t * P, label: at the least eccentricity, formula: e_min * t * P}
      - formula: M_0
  sways:
    title: Deflection adds to the moment
    clause: Ch. 2 and 3, slenderness
    basis: derived
    when: loaded and not by_stress and P > 0
    warn_if: M_0 > e_min * t * P and P > 0.1 * A_n * f_prime_m * (70 * t / (sqrt(12) * h))^2
    message: The axial load is over a tenth of the buckling load. Slenderness lowers the axial strength, but the moment is not magnified.

  # Allowable stress design
  A_t: {title: Transformed area, clause: "2.3, flexure", basis: derived, unit: in2, formula: A_n + (n - 1) * A_st}
  S_t:
    title: Transformed section modulus
    clause: 2.3, flexure
    basis: derived
    unit: in3
    formula: b * t^2 / 6 + 4 * (n - 1) * A_s * (t / 2 - y_1)^2 / t
  e_pull: {title: Kern of the bars alone, clause: "2.3, flexure", basis: derived, unit: in, formula: 4 * A_s * (t / 2 - y_1)^2 / (A_st * t)}
  f_s_pull: {title: Stress in the bars alone, helper: true, unit: psi, formula: M / (A_s * (d - y_1)) - P / A_st}
  c_e_from: {title: Least depth of the neutral axis, helper: true, unit: in, value: 0 in}
  c_e_to: {title: Greatest depth of the neutral axis, helper: true, unit: in, formula: t}
  A_ti:
    title: Transformed area of the row
    clause: 2.3, flexure
    basis: derived
    unit: in2
    cases: [{if: c_e > y_i, formula: (n - 1) * A_i}, {formula: n * A_i}]
  Q_k:
    title: First moment about the axis
    symbol: Q
    clause: 2.3, flexure
    basis: derived
    unit: in3
    formula: b * c_e^2 / 2 + sum(bar_rows, A_ti * (c_e - y_i))
  I_k:
    title: Second moment about the axis
    symbol: I
    clause: 2.3, flexure
    basis: derived
    unit: in4
    formula: b * c_e^3 / 3 + sum(bar_rows, A_ti * (c_e - y_i)^2)
  S_tb:
    title: Section modulus across the width
    clause: 2.3, flexure
    basis: derived
    unit: in3
    formula: t * b^2 / 6 + 2 * (n - 1) * (A_sm + 4 * A_st / n_bar) * (b / 2 - y_1)^2 / b
  f_bb:
    title: Stress at the foot, on either axis
    clause: Ch. 2, columns
    basis: derived
    unit: psi
    formula: P_base / A_t + e_min * P_base * max(b / S_tb, t / S_t)
  other_axis:
    title: Least eccentricity on either axis
    clause: Ch. 2, columns
    basis: unconfirmed
    when: by_stress and loaded and P_base > 0
    verify: f_bb <= F_b

  # Strength design
  P_s:
    title: Axial load on the section
    clause: Ch. 2 and 3, slenderness
    basis: derived
    unit: lb
    cases: [{if: reading == "slender" and P > 0, formula: P / R}, {formula: P}]
  phi_P: {title: Reduction on the axial strength, helper: true, formula: phi}
  A_pull: {title: Steel that takes axial tension, helper: true, unit: in2, formula: A_st}
  N_max: {title: Greatest axial strength of the section, helper: true, unit: lb, formula: 1.000001 * P_n / R}
  c_max: {title: Neutral axis beyond the greatest load, helper: true, unit: in, formula: 4 * t}
  k_d: {title: Bar force left by displaced masonry, clause: 3.3.2, basis: derived, formula: 1 - 0.80 * f_prime_m / f_y}
  T_i:
    title: Tension in the row
    clause: 3.3.2
    basis: secondary
    unit: lb
    cases:
      - {if: y_i >= c, formula: "A_i * min(E_s * epsilon_mu * (y_i - c) / c, f_y)"}
      - formula: -k_d * A_i * min(E_s * epsilon_mu * (c - y_i) / c, f_y)
  C_m: {title: Compression in the masonry, clause: 3.3.2, basis: secondary, unit: lb, formula: 0.80 * f_prime_m * b * a}
  T_s: {title: Tension in the steel, clause: 3.3.2, basis: secondary, unit: lb, formula: "sum(bar_rows, T_i)"}
  M_n:
    title: Nominal flexural strength
    clause: 3.3.2
    basis: secondary
    unit: lb-in
    formula: C_m * (t - a) / 2 + sum(bar_rows, T_i * (y_i - t / 2))
  M_r_least: {title: "Flexural strength, the lesser reading", symbol: M_r_min, clause: 3.3.2, basis: derived, unit: lb-in, formula: "least(readings, M_r)"}
  bending: {title: Flexural strength, clause: 3.3.2, basis: secondary, when: not by_stress and loaded and M > 0, verify: M <= M_r_least}
  axial_tension:
    title: Axial tension
    section: Axial load
    clause: 3.3.2
    basis: derived
    when: not by_stress and pulled
    verify: P_t <= phi_t * A_st * f_y
  A_st_req:
    title: Steel that the axial load needs
    section: Axial load
    clause: 3.3, axial load
    basis: derived
    unit: in2
    formula: (greatest(load_combinations, P_base) / (phi_c * 0.80 * R) - 0.80 * f_prime_m * A_n) / (f_y - 0.80 * f_prime_m)
    report: true
    when: loaded and not by_stress and any(load_combinations, P_base > phi_c * 0.80 * R * 0.80 * f_prime_m * A_n)
  axial_capacity:
    title: Axial capacity, no moment
    symbol: P_cap
    section: Resistance
    clause: Ch. 2 and 3, slenderness
    basis: derived
    unit: lb
    cases:
      - {if: by_stress, formula: "min(P_a, F_b / (1 / A_t + e_min * max(t / S_t, b / S_tb)))"}
      - formula: P_r
    report: true
    when: not loaded

  gamma_g: {title: Factor for grouting, helper: true, value: 1}
  A_nv: {title: Shear area, section: Shear, clause: "Ch. 2 and 3, shear area", basis: secondary, unit: in2, formula: b * d}
