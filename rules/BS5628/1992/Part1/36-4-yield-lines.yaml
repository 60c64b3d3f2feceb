# What Common/panel-yield-lines.yaml needs from this code, and the verifications.
format: 1
document: BS 5628-1:1992
version: 1.4.0
scope: panel
section: Analysis
rules:
  other_method:
    title: A direction of span or a coefficient is chosen
    helper: true
    formula: span_direction != "by-edges" or given(alpha)
  beyond_tables:
    title: Neither the table nor a one-way span covers the panel
    helper: true
    formula: >-
      (not along_steel or too_long_for_method_1) and not one_way and not other_method and (edge_case == "untabulated"
      or not within_proportions and flexure_known and not given(Q_h) and not (reinforced and reinforcement_method == "cracking-load"))
      and not sides_ignored
  M_y_h:
    title: Moment on a vertical yield line
    clause: "36.4"
    basis: derived
    unit: kNm/m
    cases:
      - if: has_steel and has_least_steel and reinforcement_method == "extra-load"
        label: reinforced, within the cap of method 2
        formula: max(min(M_d, k_extra_load * M_perp), M_perp)
        document: BS 5628-2:1985
        clause: A.4
        basis: unconfirmed
      - if: has_steel and has_least_steel
        label: reinforced, with a modified orthogonal ratio
        formula: max(M_horiz, M_perp)
        document: BS 5628-2:1985
        clause: A.5
        basis: unconfirmed
        note: The cap of 50 % is put on the moment, which keeps the pressure within it too.
      - {label: unreinforced, formula: M_perp}
  M_y_v:
    title: Moment on a horizontal yield line
    clause: "36.4"
    basis: secondary
    unit: kNm/m
    formula: f_kx_par * Z / gamma_m_flex
  M_y_top:
    title: Gain from vertical stress, top
    clause: "36.4"
    basis: derived
    unit: kNm/m
    formula: g_top * Z
  M_y_base:
    title: Gain from vertical stress, base
    clause: "36.4"
    basis: derived
    unit: kNm/m
    formula: (g_top + g_self) * Z
  M_y_mid:
    title: Moment of resistance at mid-span
    clause: "36.4"
    basis: derived
    unit: kNm/m
    formula: M_y_v + (g_top + g_self * h_bay / (2 * h)) * Z
  ductile:
    title: The steel lets the leaf hinge in a horizontal span
    helper: true
    # Hinges would add to the gain on the moment, and take the pressure past the cap on that of the elastic, unreinforced span.
    formula: "false"
  steel_method_unused:
    title: The method for reinforcement is not used
    clause: "36.4"
    basis: derived
    when: by_yield_lines and reinforced and given(reinforcement_method)
    warn_if: reinforcement_method != "two-way"
    message: Yield lines take the reinforcement by a modified orthogonal ratio, so reinforcement_method only limits their result.
  q_wall:
    title: Design pressure that the wall resists
    helper: true
    unit: kN/m2
    cases:
      # As by the table, both leaves of the solid panel span in the same way.
      - if: >-
          count(leaves) == 2 and analysis == "automatic" and not any(leaves, by_plain_method)
          and sum(leaves, q_y) > max(sum(leaves, q_lines_limited), sum(leaves, q_plain))
        formula: max(sum(leaves, q_lines_limited), sum(leaves, q_plain))
      - formula: sum(leaves, q_y)
  yield_lines:
    title: Bending, by yield lines
    section: Bending
    clause: "36.4"
    basis: derived
    when: by_yield_lines
    verify: W_d <= q_wall
    probe: {instead: [bending, unreinforced_bending, lateral_load]}
  support_shear_sides:
    title: Shear at the vertical supports
    section: Shear
    clause: "33"
    basis: unconfirmed
    when: by_yield_lines and shear_at_sides
    verify: W_d * a_side <= V_R_side
    unit: kN/m
    probe: {instead: [edge_shear_sides, edge_shear_beds, support_shear_beds]}
  support_shear_beds:
    title: Shear at the horizontal supports
    section: Shear
    clause: "33"
    basis: unconfirmed
    when: by_yield_lines and shear_at_beds
    verify: W_d * a_bed <= V_R_bed
    unit: kN/m
    probe: {instead: [edge_shear_beds, edge_shear_sides, support_shear_sides]}
  long_panel:
    title: A long panel relies on its ends
    clause: "36.4"
    basis: derived
    when: by_yield_lines and n_sides > 0 and n_ends == 2 and not divided and h / L < shape_min
    # Steel that adds nothing to a leaf's moment leaves it as brittle as a plain one.
    warn_if: sum(leaves, q_span_v) < W_d <= q_wall and any(leaves, M_y_h <= M_perp)
    message: >-
      The panel is longer than the table covers, and would fail as a vertical span. Yield lines count its distant sides, which
      presumes that the bed joints keep their moment once they crack at mid-length. Consider wind posts.
