format: 1
document: German National Annex to EN 1996-1-1 (2019)
version: 1.1.0
scope: buckling
section: Detailing
remove: [u, lambda_G]
rules:
  Phi_m:
    replaces: true
    clause: Annex G
    basis: unconfirmed
    formula: min(1.14 * A_1 - 0.024 * SR, A_1)
    at_least: 0
  # This reduction factor falls to nought, so less load can be worse in more walls than under Annex G.
  wall.light_and_slender:
    replaces: true
    helper: true
    formula: given(h_ef) or h > 16 * t and G_k < rho_heavy_factored * t * h
  bearing.slender_and_eccentric:
    replaces: true
    helper: true
    formula: (h > 16 * t_ef or given(h_ef)) and e_P > 0
  effective_height.t_loadbearing_min:
    title: Least loadbearing thickness
    symbol: t_min
    clause: "8.1"
    basis: secondary
    unit: mm
    value: 115 mm
  wall.national_least_thickness:
    title: Least thickness of a loadbearing leaf
    clause: "8.1"
    basis: unconfirmed
    when: is_loaded and t < t_loadbearing_min
    verify: t_loadbearing_min <= t
    utilisation: false
  bearing.national_least_thickness:
    title: Least thickness of a loadbearing leaf
    clause: "8.1"
    basis: unconfirmed
    when: t < t_loadbearing_min
    verify: t_loadbearing_min <= t
    utilisation: false
  shear_wall.national_least_thickness:
    title: Least thickness of a loadbearing leaf
    clause: "8.1"
    basis: unconfirmed
    when: t < t_loadbearing_min
    verify: t_loadbearing_min <= t
    utilisation: false
  wall.outer_leaf_presumed:
    title: The other leaf is counted against buckling
    clause: 5.5.1.3(3)
    basis: unconfirmed
    when: count(leaves) > 1 and (given(k_tef) or given(t_ef))
    warn_if: given(k_tef) and k_tef > 0 or given(t_ef) and t_ef > t_2
    message: >-
      The leaf_stiffness_factor or effective_thickness lets one leaf stiffen the other. The annex counts only the inner leaf, which a
      factor of 0 gives.
  shear_wall.c_shear:
    title: Factor for the shear distribution
    symbol: c
    section: Shear
    clause: "6.2"
    basis: secondary
    table:
      axes:
        - {by: h / L, match: interpolate, below: hold, above: hold}
      rows:
        - [1, 1.0]
        - [2, 1.5]
  shear_wall.V_Rd:
    replaces: true
    clause: "6.2"
    basis: secondary
    cases:
      - {if: given(A_sw) and shear_steel_counts, label: reinforced, formula: V_Rd_reinforced / c_shear, clause: 6.7.2, basis: unconfirmed}
      - formula: f_vd * t * l_c / c_shear
  shear_wall.mortar_too_weak_for_bars:
    replaces: true
    clause: "3.2"
    basis: unconfirmed
    formula: (given(mortar) or given(f_m)) and f_m < 4 N/mm2 or given(mortar_group) and mortar_group == "NM II"
  shear_wall.edge_strain:
    title: Strain at the lifting edge
    clause: "6.2"
    basis: secondary
    when: any(combinations, any(levels, stands and e_L > L / 6))
    not_checked: The national limit on the strain at the edge of a shear wall that lifts, which applies where the initial shear strength is counted.
