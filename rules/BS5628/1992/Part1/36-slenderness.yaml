# A panel that carries vertical load is a loadbearing wall too.
format: 1
document: BS 5628-1:1992
version: 1.0.0
scope: panel
section: Vertical load
rules:
  k_enhanced_panel:
    title: Factor for enhanced restraint
    symbol: k_e
    section: Geometry
    clause: "28"
    basis: secondary
    value: 0.75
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
      - {if: n_ends_fixed == 2 and not jointed_at_beams, label: enhanced restraint, formula: "min(k_enhanced_panel * h, h_bay)"}
      - {label: simple restraint, formula: h_bay}
    at_least: k_enhanced_panel * h_bay
  SR_panel:
    title: Slenderness ratio
    symbol: SR
    section: Geometry
    clause: "28"
    basis: secondary
    cases:
      - {if: n_sides == 2 and not has_openings, label: the sides hold it too, formula: "min(h_ef_panel, L_bay) / t_ef", basis: unconfirmed}
      - formula: h_ef_panel / t_ef
  loaded_slenderness:
    title: Slenderness under vertical load
    clause: "28"
    basis: secondary
    when: any(leaves, G_k + Q_k > 0)
    verify: SR_panel <= SR_general_max
    utilisation: false
  beta_axial:
    title: Capacity reduction factor, axial
    symbol: beta
    clause: Appendix B
    basis: unconfirmed
    formula: 1.1 * (1 - 2 * (0.6 * 0.05 + SR_panel^2 / 2400 - 0.015))
    at_most: 1
    note: It gives the first column of Table 7, for an eccentricity of up to 0.05 t.
  axial_load:
    title: Vertical load, taken as axial
    clause: "32.2"
    basis: derived
    when: G_k + Q_k > 0 and SR_panel <= SR_general_max
    verify: n_max <= beta_axial * t * f_k / gamma_m
    probe: {instead: [loaded_slenderness]}
  load_beside_openings:
    title: Vertical load beside the openings
    clause: "32.2"
    basis: derived
    unit: kN
    when: has_openings and G_k + Q_k > 0 and SR_panel <= SR_general_max
    verify: n_max * L <= beta_axial * t * f_k / gamma_m * L_net
