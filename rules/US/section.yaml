# What follows from the description of the beam alone, whatever the code.
format: 1
document: Description of the beam
version: 1.0.0
scope: beam
rules:
  by_stress:
    title: Allowable stress design is used
    clause: method
    basis: derived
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
  rho: {title: Steel ratio, clause: section, basis: derived, formula: A_s / (b * d)}
  w_0:
    title: Weight of the beam
    clause: section
    basis: derived
    unit: plf
    formula: gamma_m * b * h
    replaceable: self_weight
    group: Loads
    min: 0 plf
  by_forces:
    title: The design forces are given
    clause: loads
    basis: derived
    formula: given(M_des) or given(V_des)
  by_design_loads:
    title: The design loads are given
    clause: loads
    basis: derived
    formula: given(w_des) or given(P_des)
  loads_given:
    title: Dead or live loads are given
    clause: loads
    basis: derived
    formula: given(w_D) or given(w_L) or given(P_D) or given(P_L)
  one_kind_of_load:
    title: Loads given in one way
    clause: loads
    basis: derived
    valid_if: not (by_forces and by_design_loads) and not (loads_given and (by_forces or by_design_loads))
    message: Give dead and live loads, or design loads, or the design moment and shear. With a mixture, some would be left out.
  self_weight_not_added:
    title: Weight of the beam with design loads
    clause: loads
    basis: derived
    warn_if: (given(w_0) or given(gamma_m)) and (by_forces or by_design_loads)
    message: The weight of the beam is not added to design loads or forces. They must already include it.
