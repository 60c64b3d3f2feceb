format: 1
document: EN 1996-1-1:2005
version: 1.0.0
scope: wall
inputs:
  dead_load:
    title: Permanent load on top of the leaf
    symbol: G_k
    group: Loads
    per: leaves
    unit: kN/m
    min: 0 kN/m
    help: Characteristic, without the weight of the leaf or any floor load given separately.
  imposed_load: {title: Imposed load on top of the leaf, symbol: Q_k, group: Loads, per: leaves, unit: kN/m, min: 0 kN/m}
  floor_dead_load:
    title: Permanent load from a floor bearing on one face
    symbol: G_floor
    group: Loads
    per: leaves
    unit: kN/m
    min: 0 kN/m
    help: With a floor load, the other loads are taken as axial and the eccentricity is worked out.
  floor_imposed_load: {title: Imposed load from that floor, symbol: Q_floor, group: Loads, per: leaves, unit: kN/m, min: 0 kN/m}
  floor_bearing: {title: Bearing of that floor on the leaf, symbol: b_floor, group: Loads, per: leaves, unit: mm}
  wind_pressure: {title: Characteristic wind pressure on the face, symbol: W_k, group: Loads, unit: kN/m2, min: 0 kN/m2}
rules:
  by_design_loads:
    title: The vertical loads are design values
    document: EN 1990
    clause: (6.10)
    basis: derived
    formula: any(leaves, given(N_top))
  has_floor:
    title: A floor load is given apart
    clause: 6.1.2
    basis: derived
    formula: given(G_floor) or given(Q_floor)
  has_imposed:
    title: There is imposed load
    document: EN 1990
    clause: (6.10)
    basis: derived
    formula: any(leaves, Q_top > 0)
  has_wind:
    title: There is wind on the face
    document: EN 1990
    clause: (6.10)
    basis: derived
    formula: given(W_k) or given(W_Ed)
  weight_helps:
    title: Less load can give a greater eccentricity
    document: EN 1990
    clause: (6.10)
    basis: derived
    formula: has_wind or any(leaves, has_floor)
  design_values_alone:
    title: Design loads are not mixed with characteristic ones
    document: EN 1990
    clause: (6.10)
    basis: derived
    when: by_design_loads
    valid_if: given(N_top) and not (given(G_k) or given(Q_k) or has_floor or given(W_k))
    message: With design_load, give it for every leaf, give any wind as design_wind_pressure, and leave out the characteristic loads.
  characteristic_values_alone:
    title: Characteristic loads are not mixed with design ones
    document: EN 1990
    clause: (6.10)
    basis: derived
    when: not by_design_loads
    valid_if: not (accidental or given(W_Ed) or given(N_md) or given(N_bottom) or given(M_top) or given(M_md) or given(M_bottom))
    message: An accidental situation, a design moment or any other design value needs design_load in place of the characteristic loads.
  G_top:
    title: Permanent load at the top
    clause: 6.1.2
    basis: derived
    unit: kN/m
    cases:
      - {if: has_floor, formula: G_k + G_floor}
      - formula: G_k
  Q_top:
    title: Imposed load at the top
    clause: 6.1.2
    basis: derived
    unit: kN/m
    cases:
      - {if: has_floor, formula: Q_k + Q_floor}
      - formula: Q_k
  N_top:
    title: Design load at the top
    document: EN 1990
    clause: (6.10)
    basis: secondary
    unit: kN/m
    replaceable: design_load
    group: Design loads
    per: leaves
    min: 0 kN/m
    help: Already factored. The weight of the leaf is added below the top only if you give masonry_density.
    formula: gamma_G_c * G_top + gamma_Q_c * Q_top
  N_self:
    title: Design weight of the leaf
    document: EN 1990
    clause: (6.10)
    basis: secondary
    unit: kN/m
    cases:
      - {if: by_design_loads and not given(rho_m), label: the design load includes it, value: 0 kN/m}
      - formula: gamma_G_c * rho_m * t * h
  N_md:
    title: Design load at mid-height
    clause: 6.1.2
    basis: derived
    unit: kN/m
    replaceable: design_load_middle
    group: Design loads
    per: leaves
    cases:
      - {if: given(N_bottom), ask: Give the design load at mid-height as well as at the bottom.}
      - formula: N_top + N_self / 2
  N_bottom:
    title: Design load at the bottom
    clause: 6.1.2
    basis: derived
    unit: kN/m
    replaceable: design_load_bottom
    group: Design loads
    per: leaves
    formula: 2 * N_md - N_top
  W_Ed:
    title: Design wind pressure
    document: EN 1990
    clause: (6.10)
    basis: secondary
    unit: kN/m2
    replaceable: design_wind_pressure
    group: Design loads
    min: 0 kN/m2
    formula: gamma_W_c * W_k
