# A panel that carries vertical load is a loadbearing wall too.
format: 1
document: BS 5628-1:1992
version: 1.5.0
scope: panel
section: Vertical load
inputs:
  over_two_storeys:
    title: The building has more than two storeys
    group: Geometry
    boolean: true
    default: true
    help: It matters only for a leaf under 90 mm thick that carries vertical load.
    probe: {order: [false, true]}
rules:
  k_enhanced_panel:
    title: Factor for enhanced restraint
    symbol: k_e
    section: Geometry
    clause: "28"
    basis: secondary
    value: 0.75
  panel_is_column:
    title: The panel is a column
    helper: true
    formula: n_sides == 0 and any(leaves, L <= 4 * t)
  h_ef_panel:
    title: Effective height
    symbol: h_ef
    section: Geometry
    clause: "28"
    basis: secondary
    unit: mm
    replaceable: effective_height
    plausible: [300 mm, 50 m]
    group: Edges
    help: For a leaf that carries vertical load. Give it where the floors restrain the wall more than its edges say.
    cases:
      - {if: n_ends < 2, label: not held at both ends, formula: 2 * h, basis: unconfirmed}
      - {if: panel_is_column, label: "column, so simple restraint", formula: h_bay, basis: unconfirmed}
      - {if: n_ends_fixed == 2 and not jointed_at_beams, label: enhanced restraint, formula: "min(k_enhanced_panel * h, h_bay)"}
      - {label: simple restraint, formula: h_bay}
    at_least: k_enhanced_panel * h_bay
    probe:
      steps:
        - {inputs: [thickness, length], reason: "A wall no longer than four times its thickness is a column, which gains nothing from enhanced restraint."}
  restraint_presumed:
    title: The effective height supplied is less than the edges give
    clause: "28"
    basis: derived
    when: given(h_ef_panel) and any(leaves, G_k + Q_k > 0)
    warn_if: n_ends < 2 and h_ef_panel < 2 * h or (n_ends_fixed < 2 or panel_is_column) and h_ef_panel < h_bay
    message: The effective_height supplied presumes more restraint at the top and the bottom than the edges state. Confirm that it exists.
  SR_panel:
    title: Slenderness ratio
    symbol: SR
    section: Geometry
    clause: "28"
    basis: secondary
    cases:
      - {if: n_sides == 2 and not has_openings, label: the sides hold it too, formula: "min(h_ef_panel, L_bay) / t_ef", basis: unconfirmed}
      - {if: n_sides < 2 and L < t_ef, label: "shorter than it is thick, so along its length", formula: h_ef_panel / L, basis: derived}
      - formula: h_ef_panel / t_ef
    probe:
      steps:
        - {inputs: [length], reason: "A pier that is shorter than it is thick buckles along its length, so a longer one is stronger."}
  column_held:
    title: Lateral support of a column
    clause: "28"
    basis: derived
    when: panel_is_column and n_ends == 2 and any(leaves, G_k + Q_k > 0)
    confirm: So short a wall is a column. Its top and its bottom are held along its length too. Otherwise give the effective_height.
  loaded_slenderness:
    title: Slenderness under vertical load
    clause: "28"
    basis: secondary
    when: any(leaves, G_k + Q_k > 0)
    verify: SR_panel <= SR_general_max
    utilisation: false
  thin_leaf_slenderness:
    title: Slenderness of a thin loaded leaf
    clause: "28"
    basis: unconfirmed
    when: G_k + Q_k > 0 and t < 90 mm and over_two_storeys
    verify: SR_panel <= SR_thin_max
    utilisation: false
  k_A:
    title: Factor for a small plan area
    clause: "23"
    basis: secondary
    cases:
      - {if: has_openings and L_net * t < 0.2 m2, label: under 0.2 m² beside the openings, formula: 0.7 + 1.5 * L_net * t / (1 m2)}
      - {if: L * t < 0.2 m2, label: under 0.2 m², formula: 0.7 + 1.5 * L * t / (1 m2)}
      - {label: 0.2 m² or more, value: 1}
    probe:
      steps: [{inputs: [length], up_to: 43 %, reason: "The code lowers the strength of a small plan area, so a longer pier is stronger."}]
  beta_axial:
    title: Capacity reduction factor, axial
    symbol: beta
    clause: Appendix B
    basis: unconfirmed
    formula: 1.1 * (1 - 2 * (0.6 * 0.05 + SR_panel^2 / 2400 - 0.015))
    at_most: 1
    note: It gives the first column of Table 7, for an eccentricity of up to 0.05 t.
  n_axial:
    title: Design resistance to axial load
    helper: true
    unit: kN/m
    formula: beta_axial * t * k_A * k_voids * f_k / gamma_m
  axial_load:
    title: Vertical load, taken as axial
    clause: "32.2"
    basis: derived
    when: G_k + Q_k > 0 and SR_panel <= SR_general_max
    verify: n_max <= n_axial
    probe: {instead: [loaded_slenderness]}
  load_beside_openings:
    title: Vertical load beside the openings
    clause: "32.2"
    basis: derived
    unit: kN
    when: has_openings and G_k + Q_k > 0 and SR_panel <= SR_general_max
    verify: n_max * L <= n_axial * L_net
  n_carried:
    title: Resistance to axial load, over the whole length
    helper: true
    unit: kN/m
    cases:
      - {if: has_openings, formula: n_axial * L_net / L}
      - formula: n_axial
  leaf_weight_left_out:
    title: The result needs the dead load to include the leaf
    clause: "22"
    basis: derived
    when: G_k + Q_k > 0 and SR_panel <= SR_general_max and (not given(rho_m) or rho_m == 0)
    warn_if: n_max <= n_carried < n_max + gamma_f_G * rho_heavy * t * h
    message: The weight of the leaf is left out, and it might not be carried on top of the vertical load. Give masonry_density to add it.
  cellular_blocks:
    title: The result needs solid blocks
    clause: Table 2
    basis: derived
    when: G_k + Q_k > 0 and SR_panel <= SR_general_max and blocks_presumed_solid and k_voids == 1
    warn_if: k_cellular * n_carried < n_max <= n_carried
    message: The blocks are taken to have no cavities, and cellular blocks might not do. Give formed_voids, 0 % if they are solid.
  gain_needs_solid_blocks:
    title: The gain from the dead load needs solid blocks
    clause: Table 2
    basis: derived
    when: G_k > 0 and g_top > 0 and blocks_presumed_solid and k_voids == 1
    warn_if: k_cellular < 1 and (g_top > k_cellular * f_k / gamma_m - n_max / t or by_tables and free_standing)
    message: >-
      The blocks are taken to have no cavities. Cellular blocks would gain less bending resistance from the dead load.
      Give formed_voids, 0 % if they are solid.
  gain_needs_leaf_weight:
    title: The gain from the dead load needs it to include the leaf
    clause: "22"
    basis: derived
    when: G_k > 0 and g_top > 0 and (not given(rho_m) or rho_m == 0)
    warn_if: g_top > g_spare - gamma_f_G * rho_heavy * h
    message: >-
      The weight of the leaf is left out. So close to crushing, it would lower the bending resistance that the dead load gives.
      Give masonry_density to add it.
  wind_factor_presumed:
    title: A loaded wall takes a reduced factor on wind
    clause: "22"
    basis: derived
    when: any(leaves, G_k + Q_k > 0) and not given(W_d)
    warn_if: gamma_f < gamma_f_W
    message: >-
      The factor of {gamma_f} on wind presumes that the rest of the building stands without this wall, yet it carries load
      from above. Check affects_stability and wind_load_factor.
