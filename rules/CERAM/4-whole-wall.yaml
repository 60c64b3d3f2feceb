format: 1
document: Corbett and Edgell, bond beam paper
version: 1.2.0
scope: bond_beam_wall
section: Whole wall
rules:
  g_w:
    title: Unfactored stress at mid-height
    clause: Design of whole wall panels
    basis: published
    unit: N/mm2
    cases:
      - {if: given(rho_m), label: with self-weight, formula: G_k / t + rho_m * h_w / 2}
      - {label: self-weight ignored, formula: G_k / t}
  wall_spanning:
    title: How the whole wall spans without its bond beams
    document: BS 5628-1:2005
    clause: "32.4"
    basis: secondary
    cases:
      - {if: h_w / L_w < 0.3, label: h / L under 0.3, value: vertical}
      - {if: h_w / L_w > 1.75, label: h / L over 1.75, value: horizontal}
      - {label: h / L from 0.3 to 1.75, value: two-way}
    probe:
      steps:
        - inputs: [length, height]
          reason: >-
            The paper designs a panel as spanning one way where h / L is under 0.3 or over 1.75, which is weaker than the table
            gives just inside those limits.
  case_w:
    title: Support case of the whole wall
    document: BS 5628-1:2005
    clause: Table 8
    basis: secondary
    note: A fixed edge is taken as simple where the table has no case for it.
    table:
      axes:
        - {by: left_edge}
        - {by: right_edge}
        - {by: bottom_edge}
        - {by: top_edge}
      columns: [free, simple, fixed]
      rows:
        - [simple, simple, [simple, fixed], A, E, E]
        - [simple, fixed,  [simple, fixed], B, F, F]
        - [fixed,  simple, [simple, fixed], B, F, F]
        - [fixed,  fixed,  simple,          C, G, G]
        - [fixed,  fixed,  fixed,           D, H, I]
  alpha_w_up:
    title: Moment coefficient, vertical span
    document: BS 5628-1:2005
    clause: "32.4"
    basis: derived
    cases:
      - if: top_edge == "fixed" and bottom_edge == "fixed" and 12 * (f_kx1 + G_k / t) > 8 * (f_kx1 + g_w)
        label: ends fixed, weaker at the top
        formula: (f_kx1 + g_w) / (12 * (f_kx1 + G_k / t))
      - {label: simply supported, formula: 1 / 8}
  alpha_w_least:
    title: Least coefficient of the whole wall
    symbol: alpha_w_min
    clause: Design of whole wall panels
    basis: derived
    cases:
      - {if: given(alpha_w) and wall_spanning != "two-way", label: "one way, both ends fixed", formula: 1 / 12}
      - {label: no limit, value: 0}
  alpha_w:
    title: Bending moment coefficient of the whole wall
    document: BS 5628-1:2005
    clause: "32.4"
    basis: secondary
    replaceable: moment_coefficient
    group: Edges
    help: For the whole wall only, as with partial fixity. On the length squared, or on the height squared where the wall spans vertically.
    cases:
      - {if: wall_spanning == "vertical", formula: alpha_w_up}
      - if: wall_spanning == "two-way"
        label: table, or vertical span if stronger
        formula: >-
          min(item(sub_panels, greatest(extents, alpha_table, extent == "whole wall"), 1),
          alpha_w_up * (h_w / L_w)^2 * f_kx2 / (f_kx1 + g_w))
      - {if: left_edge == "fixed" and right_edge == "fixed", label: "one way, both ends fixed", formula: 1 / 12, basis: derived}
      - {label: one way, formula: 1 / 8, basis: derived}
    at_least: alpha_w_least
    plausible: [0.002, 1]
    probe: {weaker: higher}
  wall_coefficient_presumed:
    title: The coefficient supplied is less than the edges give
    clause: Design of whole wall panels
    basis: derived
    when: given(alpha_w) and not given(q_crack)
    warn_if: >-
      wall_spanning == "vertical" and alpha_w < alpha_w_up
      or wall_spanning == "horizontal" and alpha_w < 1 / 8 and (left_edge == "simple" or right_edge == "simple")
      or wall_spanning == "two-way" and alpha_w < item(sub_panels, greatest(extents, alpha_table, extent == "whole wall"), 1)
    message: The moment_coefficient is less than these edges give. It presumes more restraint than is stated, so confirm its source.
  q_solid:
    title: Unfactored capacity, solid wall
    clause: Design of whole wall panels
    basis: published
    unit: kN/m2
    note: >-
      The paper's predictions cannot be reproduced, as it gives neither its wallette strengths nor the fixity of the sides. With code
      strengths it predicts 2.1 kN/m² for a wall that failed at 1.78. This method gives 0.7 to 1.4, by the fixity.
    cases:
      - {if: wall_spanning == "vertical", label: spanning vertically, formula: (f_kx1 + g_w) * Z / (alpha_w * h_w^2)}
      - {label: spanning horizontally or both ways, formula: f_kx2 * Z / (alpha_w * L_w^2)}
  mechanism:
    title: Unfactored yield lines, without steel
    clause: Design of whole wall panels
    basis: derived
    note: The paper does not say how it estimated its walls with openings. The table of coefficients also rests on yield lines.
    call:
      function: plate_yield_lines
      arguments:
        length: L_w
        height: h_w
        moment_horizontal: f_kx2 * Z
        moment_vertical: f_kx1 * Z
        gain_top: g_w * Z
        gain_bottom: g_w * Z
        left_edge: left_edge
        right_edge: right_edge
        bottom_edge: bottom_edge
        top_edge: top_edge
        opening_left: each(openings, x_o)
        opening_sill: each(openings, y_o)
        opening_width: each(openings, b_o)
        opening_height: each(openings, h_o)
        opening_spans: each(openings, spans)
  grids_agree:
    title: The two grids of the yield-line search agree
    clause: Design of whole wall panels
    basis: derived
    when: count(openings) > 0 and not given(q_crack)
    valid_if: mechanism.grid_change <= 15 %
    message: The collapse pressure changes too much between the two grids to be relied on. Give cracking_pressure from another analysis.
  q_open:
    title: Unfactored capacity, with openings
    clause: Design of whole wall panels
    basis: derived
    unit: kN/m2
    formula: mechanism.collapse_load * (1 - 5 % - mechanism.grid_change)
    note: Yield lines give an upper bound, so they take the same allowance as in the panel check. It is not a value of the paper.
  q_crack:
    title: Pressure at first cracking
    clause: Design of whole wall panels
    basis: published
    unit: kN/m2
    report: true
    replaceable: cracking_pressure
    group: Loads
    help: The failure pressure of the wall without its bond beams, with all factors 1.0, from your own analysis.
    cases:
      - {if: count(openings) == 0, label: no openings, formula: q_solid}
      - {label: with openings, formula: "min(q_open, q_solid)", basis: derived}
    plausible: [0.05 kN/m2, 100 kN/m2]
    probe: {weaker: lower}
  cracking_presumed:
    title: The pressure supplied is more than the solid wall resists
    clause: Design of whole wall panels
    basis: derived
    when: given(q_crack)
    warn_if: q_crack > q_solid
    message: >-
      The cracking_pressure is more than the {q_solid} that these strengths and edges give a wall with no openings. It presumes
      more strength or restraint than is stated, so confirm its source.
  gamma_ser:
    title: Partial factor for serviceability
    clause: Design of whole wall panels
    basis: published
    value: 1.5
  q_ult:
    title: Ultimate pressure of the wall with its bond beams
    clause: Design of whole wall panels
    basis: published
    unit: kN/m2
    report: true
    formula: gamma_ser * q_crack
    note: In the tests, failure came soon after cracking. The paper's "5/kN/mm²" for those failures means 5 kN/m².
  W_k_wall:
    title: Characteristic wind that the whole wall can take
    clause: Comparison with test results
    basis: published
    unit: kN/m2
    report: true
    formula: q_ult / (gamma_ser * gamma_f)
  whole_wall:
    title: Cracking of the whole wall
    clause: Design of whole wall panels
    basis: published
    verify: W_k <= W_k_wall
  W_k_max:
    title: Characteristic wind that the wall can take
    clause: Comparison with test results
    basis: published
    unit: kN/m2
    report: true
    formula: min(W_k_sub, W_k_wall)
    probe: {capacity_for: wind_pressure}
