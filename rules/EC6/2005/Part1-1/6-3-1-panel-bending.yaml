format: 1
document: EN 1996-1-1:2005
version: 1.5.0
scope: panel
inputs:
  permanent_lateral_load:
    title: Some of the lateral load is permanent, as earth pressure is
    group: Loads
    boolean: true
    default: false
    help: Give the whole lateral load as design_wind_pressure.
    probe: {order: [false, true]}
  load_sharing:
    title: How two leaves share the lateral load
    group: Method
    choices: {resistance: In proportion to their resistance, stiffness: In proportion to their stiffness}
    default: resistance
rules:
  f_xd1:
    title: Design flexural strength, parallel
    section: Materials
    clause: 6.3.1
    basis: secondary
    unit: N/mm2
    cases:
      - {if: permanent_lateral_load, label: none under permanent lateral load, value: 0 N/mm2, clause: 6.3.4}
      - formula: f_xk1 / gamma_M_t
  f_xd2:
    title: Design flexural strength, perpendicular
    section: Materials
    clause: 6.3.1
    basis: secondary
    unit: N/mm2
    formula: f_xk2 / gamma_M_t
  sigma_d_max:
    title: Limit on the vertical stress
    section: Analysis
    clause: 6.3.1
    basis: secondary
    unit: N/mm2
    formula: 0.2 * f_d
    note: That this limit belongs to the 2005 text is recalled.
  sigma_d:
    title: Vertical stress that counts
    section: Analysis
    clause: 6.3.1
    basis: secondary
    unit: N/mm2
    cases:
      - {if: sigma_M == 0, label: no vertical load, value: 0 N/mm2}
      - formula: min(sigma_M, sigma_d_max)
  f_xd1_app:
    title: Apparent strength, parallel
    section: Analysis
    clause: 6.3.1
    basis: secondary
    unit: N/mm2
    formula: f_xd1 + sigma_d
  f_xd2_ef:
    title: Strength used, perpendicular
    section: Analysis
    clause: 6.3.1
    basis: secondary
    unit: N/mm2
    cases:
      - if: has_steel
        label: reinforced, or uncracked if stronger
        formula: max(f_xd2_app, f_xd2)
        clause: 6.6.2
        basis: unconfirmed
      - {label: unreinforced, formula: f_xd2}
  Z:
    title: Section modulus
    section: Geometry
    clause: 6.3.1
    basis: secondary
    unit: mm3/m
    formula: t^2 / 6
  full_bed_presumed:
    title: A shell bedded leaf is taken to bend on its whole thickness
    clause: 6.3.1
    basis: derived
    when: given(g) and not arching
    warn_if: not given(f_xk1)
    message: The tabulated flexural strengths are taken on the whole thickness, which strips of mortar do not fill. Give strengths from tests on shell bedded masonry.
  M_Rd1:
    title: Moment of resistance, parallel
    clause: 6.3.1
    basis: secondary
    unit: kNm/m
    cases:
      - {if: has_piers and by_tables and spanning == "vertical" and piers_bend, label: of the piers, formula: M_Rd_p, basis: derived}
      - formula: f_xd1_app * Z
  M_Rd2:
    title: Moment of resistance, perpendicular
    clause: 6.3.1
    basis: secondary
    unit: kNm/m
    formula: f_xd2_ef * Z
  W_Rd:
    title: Capacity of the leaf in bending
    clause: 6.3.1
    basis: derived
    unit: kN/m2
    cases:
      - {if: by_yield_lines, label: by yield lines, formula: q_y}
      - {if: spanning == "vertical" and piers_bend, label: with its piers, formula: q_with_piers}
      - {if: spanning == "vertical", formula: M_Rd1 / (alpha_v * h^2)}
      - formula: M_Rd2 / (alpha_2 * L^2)
  k_share:
    title: Leaf's share of the lateral load
    section: Analysis
    clause: 6.3.1(6)
    basis: secondary
    cases:
      - {if: count(leaves) == 1, label: single leaf, value: 1}
      - {if: load_sharing == "stiffness", label: by stiffness, formula: "E * t^3 / sum(leaves, E * t^3)"}
      - label: by resistance
        formula: W_Rd / sum(leaves, W_Rd)
        note: Each moment of resistance is divided by the leaf's own coefficient, so that both leaves reach their limit together.
    probe:
      when: count(leaves) > 1
      steps:
        - inputs: [thickness, flexural_strength_parallel, flexural_strength_perpendicular, unit_strength, water_absorption, unit_density,
            mortar, mortar_strength, steel_area, steel_strength, steel_spacing, effective_depth, compressive_strength_parallel,
            material_factor, material_factor_flexure, material_factor_reinforced, material_factor_steel, masonry_density, dead_load]
          reason: The code shares the load by bending resistance or stiffness, so a weaker leaf draws less of it, and less shear.
  W_leaf:
    title: Design lateral load on the leaf
    section: Analysis
    clause: 6.3.1(6)
    basis: secondary
    unit: kN/m2
    formula: k_share * W_carried
  bending_parallel:
    title: Bending, failure parallel to the bed joints
    section: Bending
    clause: 6.3.1
    basis: secondary
    when: by_tables and spanning != "horizontal"
    verify: M_Ed1 <= M_Rd1
    probe: {instead: [bending_perpendicular, yield_lines]}
  bending_perpendicular:
    title: Bending, failure perpendicular to the bed joints
    section: Bending
    clause: 6.3.1
    basis: secondary
    when: by_tables and spanning != "vertical"
    verify: M_Ed2 <= M_Rd2
    probe: {instead: [bending_parallel, yield_lines]}
  q_wall:
    title: Design capacity of the wall
    symbol: W_Rd_wall
    section: Wind capacity
    clause: 6.3.1
    basis: derived
    unit: kN/m2
    cases:
      - {if: has_strips, formula: "least(leaves, min(W_Rd, q_shear, q_opening_strips) / k_share, k_share > 0)"}
      - formula: least(leaves, min(W_Rd, q_shear) / k_share, k_share > 0)
  W_k_max:
    title: Characteristic wind pressure that the panel resists
    section: Wind capacity
    clause: 6.3.1
    basis: derived
    unit: kN/m2
    report: true
    when: not arching and given(W_k)
    cases:
      - {if: has_line_load, label: with the line load, formula: q_wind / gamma_W}
      - formula: q_carried / gamma_W
    probe: {capacity_for: wind_pressure}
