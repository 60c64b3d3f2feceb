# The paper lets vertical load add to the flexural strength. A wall that carries it is loadbearing, and BS 5628-1 then applies.
format: 1
document: BS 5628-1:2005
version: 1.2.0
scope: bond_beam_wall
section: Vertical load
inputs:
  dead_load:
    title: Dead load on top of the wall
    symbol: G_k
    group: Loads
    unit: kN/m
    min: 0 kN/m
    default: 0 kN/m
    help: Characteristic and axial. It adds to the resistance, so count only what is always there, net of wind uplift.
    plausible: [0.01 kN/m, 5000 kN/m]
    probe: {load: true, typical: [1 kN/m, 30 kN/m]}
  imposed_load:
    title: Imposed load on top of the wall
    symbol: Q_k
    group: Loads
    unit: kN/m
    min: 0 kN/m
    default: 0 kN/m
    help: It never adds to the resistance.
    plausible: [0.01 kN/m, 5000 kN/m]
    probe: {load: true, weaker: higher, typical: [1 kN/m, 30 kN/m]}
rules:
  carries_load:
    title: The wall carries vertical load
    helper: true
    formula: G_k + Q_k > 0
  SR_wall:
    title: Slenderness ratio
    symbol: SR
    clause: "24"
    basis: secondary
    cases:
      - {if: count(openings) == 0, label: the sides hold it too, formula: "min(h_w, L_w) / t", basis: unconfirmed}
      - formula: h_w / t
  loaded_slenderness:
    title: Slenderness under vertical load
    clause: "24"
    basis: secondary
    when: carries_load
    verify: SR_wall <= SR_general_max
    utilisation: false
    note: The edges are taken as held in position only. The bond beams are not counted against buckling.
  beta_least:
    title: Reduction at greatest slenderness
    symbol: beta
    clause: Table 7
    basis: secondary
    value: 0.40
  n_wall:
    title: Greatest design vertical load
    symbol: n_w
    clause: "18"
    basis: secondary
    unit: kN/m
    cases:
      - {if: given(rho_m), formula: gamma_f_G * (G_k + rho_m * t * h_w) + gamma_f_Q * Q_k}
      - {label: self-weight ignored, formula: gamma_f_G * G_k + gamma_f_Q * Q_k}
  k_solid:
    title: Least solid share of the length
    document: Corbett and Edgell, bond beam paper
    clause: Division into sub-panels
    basis: derived
    formula: least(sub_panels, 1 - sum(openings, b_o, band_o == band) / L_w)
  n_wall_R:
    title: Design vertical resistance
    helper: true
    unit: kN/m
    formula: beta_least * k_solid * t * f_k / gamma_m
  vertical_load:
    title: Vertical load
    clause: "28.2"
    basis: derived
    when: carries_load
    verify: n_wall <= n_wall_R
    if_missing: outside-scope
    note: A safe bound. The wall check gives more for a stockier wall.
  weight_left_out:
    title: The result needs the dead load to include the wall
    clause: "18"
    basis: derived
    when: carries_load and (not given(rho_m) or rho_m == 0)
    warn_if: n_wall <= n_wall_R < n_wall + gamma_f_G * rho_heavy * t * h_w
    message: The weight of the wall is left out, and it might not be carried on top of the vertical load. Give masonry_density to add it.
    if_missing: outside-scope
  loadbearing_wall:
    title: The wall is loadbearing
    document: Corbett and Edgell, bond beam paper
    clause: Design of sub-panels
    basis: derived
    warn_if: carries_load
    message: >-
      The vertical load is taken as axial, and the tested walls carried none. Check any eccentricity, and each pier and lintel
      at an opening, with the wall and bearing checks.
  wind_factor_presumed:
    title: A loaded wall takes a reduced factor on wind
    clause: "18"
    basis: derived
    when: carries_load
    warn_if: gamma_f < gamma_f_W
    message: >-
      The factor of {gamma_f} on wind presumes that the rest of the building stands without this wall, yet it carries load
      from above. Check affects_stability and wind_load_factor.
