# A panel that carries vertical load is a loadbearing wall too.
format: 1
document: EN 1996-1-1:2005
version: 1.2.0
scope: panel
rules:
  rho_2:
    title: Factor for restraint, top and bottom
    section: Geometry
    clause: 5.5.1.2
    basis: derived
    cases:
      - {if: top_edge == "free", label: cantilever, value: 2}
      - {if: bottom_edge == "free", label: the bottom can sway, value: 2}
      - {label: no rotational restraint counted, value: 1}
  n_stiff:
    title: Stiffened vertical edges
    section: Geometry
    clause: 5.5.1.2
    basis: derived
    cases:
      - {if: n_ends < 2, label: "none, as the top or the bottom is free", value: 0}
      - {if: has_openings, label: "none, because of the openings", value: 0}
      - formula: n_sides
  e_m:
    title: Eccentricity at mid-height
    clause: 6.1.2
    basis: secondary
    unit: mm
    formula: e_init
  braced_by_sides:
    title: The top or the bottom is free, but the length between the sides is within the limit on slenderness
    clause: 5.5.1.4
    basis: derived
    formula: n_ends < 2 and n_sides == 2 and not has_openings and L / t <= SR_loadbearing_max
    note: The standard gives no effective height for these edges. The resistance is still that of a cantilever, unless effective_height is given.
  loaded_slenderness:
    title: Slenderness under vertical load
    section: Vertical load
    clause: 5.5.1.4
    basis: secondary
    when: G_k + Q_k > 0 and not braced_by_sides
    verify: SR <= SR_loadbearing_max
    utilisation: false
    if_missing: outside-scope
    probe: {instead: [axial_load]}
  L_plan:
    title: Length that carries the vertical load
    helper: true
    unit: mm
    cases:
      - {if: has_openings, formula: L_net}
      - formula: L
  k_A:
    title: Factor for a small plan area
    section: Vertical load
    clause: 6.1.2.1(3)
    basis: secondary
    cases:
      - {if: L_plan * t < 0.1 m2, label: under 0.1 m², formula: 0.7 + 3 * L_plan * t / (1 m2)}
      - {label: 0.1 m² or more, value: 1}
    probe:
      steps: [{inputs: [length], up_to: 22 %, reason: "The code lowers the strength of a small plan area, so a longer pier is stronger."}]
  axial_load:
    title: Vertical load, taken as axial
    section: Vertical load
    clause: 6.1.2
    basis: derived
    when: G_k + Q_k > 0 and (SR <= SR_loadbearing_max or braced_by_sides)
    verify: N_Ed <= Phi_m * t * k_A * f_d
    if_missing: outside-scope
    note: The load at the base is set against the resistance at mid-height.
    probe: {instead: [loaded_slenderness]}
  load_beside_openings:
    title: Vertical load beside the openings
    section: Vertical load
    clause: 6.1.2
    basis: derived
    unit: kN
    when: has_openings and G_k + Q_k > 0 and SR <= SR_loadbearing_max
    verify: N_Ed * L <= Phi_m * t * k_A * f_d * L_net
    if_missing: outside-scope
  rho_left_out:
    title: Weight of heavy masonry
    symbol: rho_heavy
    section: Vertical load
    clause: plausible values
    basis: derived
    unit: kN/m3
    value: 24 kN/m3
    note: Not a value of the code. It serves only to tell whether a weight left out could matter.
  own_weight_left_out:
    title: The weight of the leaf could decide the result
    clause: 6.1.2
    basis: derived
    when: G_k + Q_k > 0 and (not given(rho_m) or rho_m == 0) and (SR <= SR_loadbearing_max or braced_by_sides)
    warn_if: any(combinations, 0 <= Phi_m * t * k_A * f_d * L_plan / L - N_Ed < gamma_G_c * rho_left_out * t * h)
    message: The weight of the leaf is left out, and it might not be carried on top of the vertical load. Give masonry_density to add it.
    if_missing: warn
  sides_stiffen:
    title: Sides that stiffen a loaded leaf
    clause: 5.5.1.2
    basis: unconfirmed
    when: G_k + Q_k > 0 and (edges_held != "two" and not given(h_ef) or braced_by_sides)
    confirm: >-
      Each side that is held stiffens the leaf against buckling, as a cross wall does that is a fifth of the clear height long and 0.3 of
      the effective thickness thick. Otherwise give effective_height.
  loaded_plan_area:
    title: The plan area is enough for a loadbearing wall
    clause: "8.1"
    basis: unconfirmed
    when: G_k + Q_k > 0 and k_A < 1
    valid_if: L_plan * t >= 0.04 m2
    message: The standard does not cover a loadbearing wall or pier of so small a plan area. Increase the length or the thickness.
  loaded_plan_shape:
    title: A loaded leaf buckles across its thickness
    clause: 5.5.1
    basis: derived
    when: G_k + Q_k > 0 and (n_sides < 2 or has_openings) and L_plan < max(t, t_ef)
    valid_if: L_plan >= max(t, t_ef)
    if_missing: outside-scope
    message: >-
      A pier that is shorter than it is thick buckles along its length, which this check does not cover. Increase the length, or
      use the column check for its vertical load.
  restraint_presumed:
    title: The effective height supplied is less than the edges give
    clause: 5.5.1.2
    basis: derived
    when: given(h_ef)
    warn_if: h_ef < rho_n * h
    message: The effective_height supplied presumes more restraint from floors or cross walls than the edges state. Confirm that it exists.
  stiffness_presumed:
    title: The effective thickness supplied is more than the leaves give
    clause: 5.5.1.3
    basis: derived
    when: given(t_ef)
    warn_if: t_ef > t_2 and (count(leaves) == 1 or t_ef^3 > t_1^3 + t_2^3)
    message: The effective_thickness of {t_ef} presumes piers, or stiffness from another leaf, beyond what is stated. Confirm that they exist.
