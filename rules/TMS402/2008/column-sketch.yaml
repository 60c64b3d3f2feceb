# The interaction diagram restates the section's forces for a list of neutral axes. A test holds it to the verifications.
format: 1
document: Sketch
version: 1.0.0
scope: column
rules:
  A_tj: {title: Transformed row at a station, helper: true, unit: in2, cases: [{if: c_j > y_i, formula: (n - 1) * A_i}, {formula: n * A_i}]}
  Q_j: {title: First moment at a station, helper: true, unit: in3, formula: "b * (c_j^2 - u_3^2) / 2 + sum(bar_rows, A_tj * (c_j - y_i))"}
  I_j: {title: Second moment at a station, helper: true, unit: in4, formula: "b * (c_j^3 - u_3^3) / 3 + sum(bar_rows, A_tj * (c_j - y_i)^2)"}
  sigma_j: {title: Stress in a row at a station, helper: true, unit: psi, formula: "min(max(E_s * epsilon_mu * (y_i - c_j) / c_j, -f_y), f_y)"}
  T_j: {title: Tension in a row at a station, helper: true, unit: lb, formula: "A_i * max(sigma_j, k_d * sigma_j)"}
  P_rj: {title: Design axial strength at a station, helper: true, unit: lb, formula: "phi_j * (0.80 * f_prime_m * b * a_j - sum(bar_rows, T_j))"}
  M_rj:
    title: Design flexural strength at a station
    helper: true
    unit: lb-in
    formula: phi_j * (0.80 * f_prime_m * b * a_j * (t - a_j) / 2 + sum(bar_rows, T_j * (y_i - t / 2)))
plots:
  interaction:
    title: Interaction diagram
    x: {title: Moment, unit: kip-in}
    y: {title: Axial load, unit: kip}
    series:
      plot_allowable: {draw: curve, label: Allowable, x: M_aj, y: "min(P_aj, P_a)", when: by_stress}
      plot_slender: {draw: curve, label: "Design strength, slender", x: M_rj, y: "min(P_rj, R * P_rj, P_r)", when: not by_stress}
      plot_short: {draw: curve, label: "Design strength, short", x: M_rj, y: "min(P_rj, P_r / R)", when: not by_stress}
      plot_loads: {draw: markers, label: "{load_combinations}", x: M, y: P, when: loaded}
shapes:
  draw_column: {view: Plan, shape: rectangle, style: masonry, at: {x: 0, y: 0, width: b, height: t}}
  draw_width: {view: Plan, shape: line, style: dimension, label: "b = {b}", at: {x1: 0, y1: 0, x2: b, y2: 0}}
  draw_depth: {view: Plan, shape: line, style: dimension, label: "t = {t}", at: {x1: 0, y1: 0, x2: 0, y2: t}}
  draw_effective_depth: {view: Plan, shape: line, style: dimension, label: "d = {d}", at: {x1: b, y1: y_1, x2: b, y2: t}}
  draw_tie:
    view: Plan
    shape: rectangle
    style: guide
    label: ties every {s_tie}
    at: {x: y_1 - d_bar, y: y_1 - d_bar, width: b - 2 * (y_1 - d_bar), height: t - 2 * (y_1 - d_bar)}
  draw_far_bars:
    view: Plan
    shape: circle
    style: steel
    label: "{n_bar} bars, A_st = {A_st}"
    at: {x: y_1, y: y_1, diameter: d_bar, every_x: (b - 2 * y_1) / (n_face - 1), until: b - 0.99 * y_1}
  draw_near_bars: {view: Plan, shape: circle, style: steel, at: {x: y_1, y: d, diameter: d_bar, every_x: (b - 2 * y_1) / (n_face - 1), until: b - 0.99 * y_1}}
  draw_left_bars: {view: Plan, shape: circle, style: steel, at: {x: y_1, y: y_1, diameter: d_bar, every_y: (d - y_1) / (n_bar / 2 - n_face + 1), until: d}}
  draw_right_bars: {view: Plan, shape: circle, style: steel, at: {x: b - y_1, y: y_1, diameter: d_bar, every_y: (d - y_1) / (n_bar / 2 - n_face + 1), until: d}}
