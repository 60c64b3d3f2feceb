# The interaction diagram restates the section's forces for a list of neutral axes. A test holds it to the verifications.
format: 1
document: Sketch
version: 1.1.0
scope: wall
rules:
  t_shell: {title: Face shell, helper: true, unit: in, cases: [{if: solid_section, formula: t / 2}, {formula: t_f}]}
  u_1: {title: Axis beyond the near face shell, helper: true, unit: in, formula: "max(c_j - t_shell, 0)"}
  u_2: {title: Axis beyond the cells, helper: true, unit: in, formula: "max(c_j + t_shell - t, 0)"}
  Q_j:
    title: First moment at a station
    helper: true
    unit: in3
    formula: (b_e * (c_j^2 - u_3^2) - b_v * (u_1^2 - u_2^2)) / 2 - A_ns * max(d - c_j, 0)
  I_j:
    title: Second moment at a station
    helper: true
    unit: in4
    formula: (b_e * (c_j^3 - u_3^3) - b_v * (u_1^3 - u_2^3)) / 3 + A_ns * max(d - c_j, 0)^2
  a_vj: {title: Empty cell in the block at a station, helper: true, unit: in, formula: "min(max(a_j - t_shell, 0), t - 2 * t_shell)"}
  T_j: {title: Tension at a station, helper: true, unit: lb, formula: "A_s * min(E_s * max(epsilon_j, 0), f_y)"}
  N_j: {title: Axial strength at a station, helper: true, unit: lb, formula: 0.80 * f_prime_m * (b_e * a_j - b_v * a_vj) - T_j}
  M_nj:
    title: Flexural strength at a station
    helper: true
    unit: lb-in
    formula: 0.80 * f_prime_m * (b_e * a_j * (t - a_j) - b_v * a_vj * (t - 2 * t_shell - a_vj)) / 2 + T_j * (d - t / 2)
  P_rj:
    title: Design axial strength at a station
    helper: true
    unit: lb
    cases: [{if: N_j > 0, formula: "max(phi_j * N_j, min(N_j, P_plain_max))"}, {formula: phi_j * N_j}]
  P_plain_j: {title: Axial load at a station, helper: true, unit: lb, formula: xi_j * P_u_max}
  M_plain_j:
    title: Unreinforced moment capacity at a station
    helper: true
    unit: lb-in
    cases:
      - {if: by_stress, formula: "S_n * min(F_t + P_plain_j / A_n, F_bn * (1 - xi_j))"}
      - formula: S_n * min(phi_u * f_r + P_plain_j / A_n, phi_u * 0.80 * f_prime_m - P_plain_j / A_n)
  u_level:
    title: How near a section is to its limit
    helper: true
    cases:
      - {if: not section_tested, value: -1}
      - {if: slender, formula: "M / max(M_r, 1 lb-in)"}
      - {if: reinforced, formula: "max(f_b / F_b, f_s / F_s)"}
      - {if: by_stress, formula: "max(f_t / F_t, f_a / F_a + f_bn / F_bn)"}
      - formula: max(f_t / f_r, (f_a + f_bn) / (0.80 * f_prime_m)) / phi_u
  is_worst:
    title: The section is the worst of its combination
    helper: true
    formula: section_tested and position(levels) == least(levels, position(levels), u_level == greatest(levels, u_level))
  is_plotted:
    title: The combination has all its live load, or governs
    helper: true
    formula: is_worst and (live_part == "all" or u_level == u_greatest)
  u_greatest: {title: How near the wall is to its limit, helper: true, formula: "greatest(load_combinations, greatest(levels, u_level))"}
  l_plan: {title: Length drawn, helper: true, unit: in, cases: [{if: given(s), formula: s + 8.3 in}, {formula: b}]}
  x_bar: {title: First bar drawn, helper: true, unit: in, cases: [{if: given(s) or grouting == "partial", value: 4.15 in}, {formula: s_bar / 2}]}
  x_cell: {title: Solid length drawn, helper: true, unit: in, cases: [{if: grouting == "none", value: 1 in}, {value: 8.3 in}]}
  l_cell: {title: Empty length drawn, helper: true, unit: in, cases: [{if: grouting == "none", value: 4.5 in}, {formula: s_g - 8.3 in}]}
plots:
  interaction:
    title: Interaction diagram, worst sections
    x: {title: Moment, unit: kip-in}
    y: {title: Axial load, unit: kip}
    series:
      plot_allowable: {draw: curve, label: Allowable, x: M_aj, y: "min(P_aj, P_a)", when: reinforced and by_stress}
      plot_strength: {draw: curve, label: Design strength, x: phi_j * M_nj, y: "min(P_rj, P_r)", when: slender}
      plot_plain: {draw: curve, label: "Capacity, unreinforced", x: M_plain_j, y: P_plain_j, when: not reinforced}
      plot_loads: {draw: markers, label: "{load_combinations}", x: M, y: P, when: is_plotted}
shapes:
  draw_plan: {view: Plan, shape: rectangle, style: masonry, at: {x: 0, y: 0, width: l_plan, height: t}}
  draw_cells:
    view: Plan
    shape: rectangle
    style: opening
    when: not solid_section and (grouting == "none" or s_g > 8.3 in)
    at: {x: x_cell, y: t_f, width: l_cell, height: t_c, every_x: l_cell + x_cell, until: l_plan - l_cell}
  draw_thickness: {view: Plan, shape: line, style: dimension, label: "t = {t}", at: {x1: 0, y1: 0, x2: 0, y2: t}}
  draw_spacing: {view: Plan, shape: line, style: dimension, label: "s = {s}", when: given(s), at: {x1: x_bar, y1: 0, x2: x_bar + s, y2: 0}}
  draw_width: {view: Plan, shape: line, style: dimension, label: "b = {b}", when: not given(s), at: {x1: 0, y1: 0, x2: b, y2: 0}}
  draw_bars:
    view: Plan
    shape: circle
    style: steel
    label: "no. {bar_size}, d = {d}"
    when: given(bar_size)
    at: {x: x_bar, y: t - d, diameter: d_b, every_x: s_bar, until: l_plan}
  draw_other_bars:
    view: Plan
    shape: circle
    style: steel
    when: given(bar_size) and bars_each_face
    at: {x: x_bar, y: d, diameter: d_b, every_x: s_bar, until: l_plan}
