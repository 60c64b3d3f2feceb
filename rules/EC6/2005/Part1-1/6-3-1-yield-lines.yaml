# What Common/panel-yield-lines.yaml needs from this code, and the verifications.
format: 1
document: EN 1996-1-1:2005
version: 1.2.0
scope: panel
section: Analysis
rules:
  other_method:
    title: Arching, a direction of span or a coefficient is chosen
    helper: true
    formula: arching or span_direction != "by-edges" or any(leaves, given(alpha_2))
  beyond_tables:
    title: Neither the table nor a one-way span covers the panel
    helper: true
    formula: >-
      not one_way and not other_method and (edge_case == "untabulated"
      or not within_proportions and flexure_known and all(leaves, not has_steel or given(f_yk)))
  M_y_h:
    title: Moment on a vertical yield line
    clause: 6.3.1
    basis: derived
    unit: kNm/m
    formula: M_Rd2
  M_y_v:
    title: Moment on a horizontal yield line
    clause: 6.3.1
    basis: secondary
    unit: kNm/m
    formula: f_xd1 * Z
  M_y_top:
    title: Gain from vertical stress, top
    clause: 6.3.1
    basis: derived
    unit: kNm/m
    cases:
      - {if: sigma_top == 0, label: no vertical load counts, value: 0 kNm/m}
      - formula: min(sigma_top, sigma_d_max) * Z
  M_y_base:
    title: Gain from vertical stress, base
    clause: 6.3.1
    basis: derived
    unit: kNm/m
    cases:
      - {if: sigma_top + sigma_self == 0, label: no vertical load counts, value: 0 kNm/m}
      - formula: min(sigma_top + sigma_self, sigma_d_max) * Z
  M_y_mid:
    title: Moment of resistance at mid-span
    clause: 6.3.1
    basis: derived
    unit: kNm/m
    cases:
      - {if: sigma_top + sigma_self == 0, label: no vertical load counts, formula: M_y_v}
      - formula: M_y_v + min(sigma_top + sigma_self * h_bay / (2 * h), sigma_d_max) * Z
  ductile:
    title: The steel lets the leaf hinge in a horizontal span
    helper: true
    formula: has_steel and f_xd2_app >= f_xd2
  yield_lines:
    title: Bending, by yield lines
    section: Bending
    clause: 6.3.1
    basis: derived
    when: by_yield_lines
    verify: W_leaf <= q_y
    probe: {instead: [bending_parallel, bending_perpendicular]}
  support_shear_sides:
    title: Shear at the vertical supports
    section: Shear
    clause: "6.2"
    basis: derived
    when: by_yield_lines and shear_at_sides
    verify: W_leaf * a_side <= V_Rd_side
    unit: kN/m
    probe: {instead: [edge_shear_sides, edge_shear_beds, support_shear_beds]}
  support_shear_beds:
    title: Shear at the horizontal supports
    section: Shear
    clause: "6.2"
    basis: derived
    when: by_yield_lines and shear_at_beds
    verify: W_leaf * a_bed <= V_Rd_bed
    unit: kN/m
    probe: {instead: [edge_shear_beds, edge_shear_sides, support_shear_sides]}
  long_panel:
    title: A long panel relies on its ends
    clause: 6.3.1
    basis: derived
    when: by_yield_lines and n_sides > 0 and n_ends == 2 and not divided and h / L < shape_min
    warn_if: not all(leaves, ductile) and sum(leaves, q_strip_v) < W_Ed <= sum(leaves, q_y)
    message: >-
      The panel is longer than the table covers, and would fail as a vertical span. Yield lines count its distant sides, which
      presumes that the bed joints keep their moment once they crack at mid-length. Consider wind posts.
