# What follows from the description of the beam alone, whatever the code. Each code defines gamma_0.
format: 1
document: Description of the beam
version: 1.1.0
scope: beam
section: Geometry
rules:
  by_stress:
    title: Allowable stress design is used
    helper: true
    formula: design_method == "allowable-stress"
  steel_inside:
    title: Steel within the section
    clause: section
    basis: derived
    when: given(h)
    valid_if: d < h
    message: The effective depth must be less than the overall depth.
  A_bar:
    title: Area of one bar
    document: US standard bar sizes
    clause: areas
    basis: secondary
    unit: in2
    table:
      axes: [{by: bar_size}]
      columns: ["3", "4", "5", "6", "7", "8", "9", "10", "11"]
      rows:
        - [0.11, 0.20, 0.31, 0.44, 0.60*, 0.79, 1.00, 1.27, 1.56]
  A_s:
    title: Area of the tension steel
    clause: section
    basis: derived
    unit: in2
    formula: n_bar * A_bar
    replaceable: steel_area
    group: Steel
    plausible: [0.01 in2, 30 in2]
    probe: {weaker: lower}
  bars_beside_area:
    title: The bars are given as well as their area
    helper: true
    formula: given(A_s) and given(bar_size) and given(n_bar)
  bars_give_area:
    title: The bars have the area that is given
    clause: section
    basis: derived
    when: bars_beside_area
    valid_if: A_s <= 1.02 * n_bar * A_bar
    message: The steel area of {A_s} is more than the bars have. Correct it, or leave out steel_area or bar_count.
    note: The 2 % allows for the rounding of the areas of bars.
  rho: {title: Steel ratio, clause: section, basis: derived, formula: A_s / (b * d)}
  rho_placed:
    title: Steel ratio as placed
    clause: section
    basis: derived
    cases:
      - {if: bars_beside_area, label: all that the bars have, formula: "max(rho, n_bar * A_bar / (b * d))"}
      - formula: rho
  w_0_least:
    title: Least weight of the beam that may be supplied
    helper: true
    unit: plf
    cases:
      - {if: given(w_0) and given(gamma_m) and given(h), label: from the density that is given, formula: gamma_m * b * h}
      - value: 0 plf
  w_0:
    title: Weight of the beam
    section: Actions
    clause: section
    basis: derived
    unit: plf
    formula: gamma_m * b * h
    replaceable: self_weight
    group: Loads
    min: 0 plf
    at_least: w_0_least
    plausible: [5 plf, 20000 plf]
    probe: {weaker: higher, when: not (has_wind or has_uplift or has_seismic)}
  by_forces:
    title: The design forces are given
    helper: true
    formula: given(M_des) or given(V_des)
  by_design_loads:
    title: The design loads are given
    helper: true
    formula: given(w_des) or given(P_des)
  loads_given:
    title: Dead or live loads are given
    helper: true
    formula: given(w_D) or given(w_L) or given(P_D) or given(P_L)
  one_kind_of_load:
    title: Loads given in one way
    clause: loads
    basis: derived
    valid_if: not (by_forces and by_design_loads) and not (loads_given and (by_forces or by_design_loads))
    message: Give dead and live loads, or design loads, or the design moment and shear. With a mixture, some would be left out.
  loads_on_known_span:
    title: Forces in a continuous beam
    clause: span
    basis: derived
    valid_if: by_forces or support != "continuous"
    message: The forces in a continuous beam depend on its other spans. Give design_moment and design_shear instead of loads.
  self_weight_not_added:
    title: Weight of the beam with design loads
    clause: loads
    basis: derived
    warn_if: (given(w_0) or given(gamma_m)) and (by_forces or by_design_loads)
    message: The weight of the beam is not added to design loads or forces. They must already include it.
  w_design:
    title: Uniform design load
    section: Actions
    clause: loads
    basis: derived
    unit: plf
    cases:
      - if: (given(w_0) or given(gamma_m) and given(h)) and w_des < gamma_0 * w_0
        formula: gamma_0 * w_0
        warning: The design load is less than the beam's own weight, which it must include. That weight is used.
      - {label: as given, formula: w_des}
  point_load_at_midspan:
    title: Place of the point load
    clause: loads
    basis: derived
    when: support == "simple" and P_D + P_L + P_des > 0
    confirm: The point load stands at midspan. Nearer a support it gives more shear, so give design_moment and design_shear.
