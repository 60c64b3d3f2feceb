format: 1
document: EN 1996-1-1:2005
version: 1.3.0
scope: wall
section: Actions
inputs:
  dead_load:
    title: Permanent load on top of the leaf
    symbol: G_k
    group: Loads
    per: leaves
    unit: kN/m
    min: 0 kN/m
    help: Characteristic, without the weight of the leaf or any floor load given separately.
    probe:
      - {load: true}
      - {weaker: higher, when: not has_wind and not has_floor}
  imposed_load:
    title: Imposed load on top of the leaf
    symbol: Q_k
    group: Loads
    per: leaves
    unit: kN/m
    min: 0 kN/m
    probe: {load: true, weaker: higher}
  floor_dead_load:
    title: Permanent load from a floor bearing on one face
    symbol: G_floor
    group: Loads
    per: leaves
    unit: kN/m
    min: 0 kN/m
    help: With a floor load, the other loads are taken as axial and the eccentricity is worked out.
    probe: {load: true}
  floor_imposed_load:
    title: Imposed load from that floor
    symbol: Q_floor
    group: Loads
    per: leaves
    unit: kN/m
    min: 0 kN/m
    probe:
      - {load: true}
      - {weaker: higher, when: has_floor}
  floor_bearing:
    title: Bearing of that floor on the leaf
    symbol: b_floor
    group: Loads
    per: leaves
    unit: mm
    plausible: [20 mm, 3 m]
    probe: {weaker: lower, typical: [50 mm, 140 mm]}
  wind_pressure:
    title: Characteristic wind pressure on the face
    symbol: W_k
    group: Loads
    unit: kN/m2
    min: 0 kN/m2
    plausible: [0.01 kN/m2, 50 kN/m2]
    probe: {load: true, weaker: higher}
rules:
  by_design_loads:
    title: The vertical loads are design values
    helper: true
    formula: any(leaves, given(N_top))
  has_floor:
    title: A floor load is given apart
    helper: true
    formula: (given(G_floor) or given(Q_floor)) and not by_design_loads
  has_imposed:
    title: There is imposed load
    helper: true
    formula: any(leaves, Q_top > 0)
  has_wind:
    title: There is wind on the face
    helper: true
    formula: given(W_k) or given(W_Ed)
  light_and_slender:
    title: The load is light, on a wall that may be very slender
    helper: true
    formula: (given(h_ef) or given(E)) and G_k < 3 * rho_heavy_factored * t * h
  weight_helps:
    title: Less load can give a greater eccentricity
    helper: true
    cases:
      - {if: by_design_loads, label: the weight of the leaf is added, formula: "any(leaves, given(rho_m) and not given(N_md))"}
      - formula: has_wind or any(leaves, has_floor or Q_k > G_k or Q_k > 0 and light_and_slender)
    note: The weight of the leaf steadies it against wind, a floor on one face, or an eccentric load that is light or mostly imposed.
  design_values_alone:
    title: Design loads are not mixed with characteristic ones
    document: EN 1990
    clause: (6.10)
    basis: derived
    when: by_design_loads
    valid_if: given(N_top) and not (given(G_k) or given(Q_k) or given(G_floor) or given(Q_floor) or given(W_k))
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
  floor_alone:
    title: The floor is fully loaded, and the wall above is at its lightest
    helper: true
    formula: combination in ("favourable permanent and imposed leading", "favourable permanent and wind leading") and Q_floor > 0
  N_floor:
    title: Design load from the floor
    document: EN 1990
    clause: (6.10)
    basis: secondary
    unit: kN/m
    cases:
      - {if: not floor_alone, formula: gamma_G_c * G_floor + gamma_Q_c * Q_floor}
      - if: two_expressions and combination == "favourable permanent and imposed leading"
          and (gamma_G - gamma_G_b) * G_floor > (1 - psi_0_Q) * gamma_Q * Q_floor
        label: unfavourable
        formula: gamma_G * G_floor + psi_0_Q * gamma_Q * Q_floor
        clause: (6.10a)
      - {if: two_expressions, label: unfavourable, formula: gamma_G_b * G_floor + gamma_Q_c * Q_floor, clause: (6.10b)}
      - {label: unfavourable, formula: gamma_G * G_floor + gamma_Q_c * Q_floor}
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
    cases:
      - {if: has_floor and floor_alone, label: imposed load on the floor alone, formula: gamma_G_c * G_k + N_floor}
      - formula: gamma_G_c * G_top + gamma_Q_c * Q_top
    probe:
      - {load: true}
      - {weaker: higher, when: not (has_wind or given(M_top) or given(M_md) or given(M_bottom) or given(N_md))}
      - routes:
          - title: the greatest design load for the characteristic ones
            when: not (by_design_loads or has_wind or has_floor or given(gamma_G)) and count(leaves) == 1
            set: {design_load: "greatest(combinations, N_top)"}
            drop: [dead_load, imposed_load]
            expect: no-better
          - title: the least design load and the design wind for the characteristic ones
            # Where the last combination, favourable permanent load with wind alone, fails at mid-height.
            when: has_wind and not (by_design_loads or has_floor) and count(leaves) == 1
              and item(combinations, N_md - N_Rd_m, count(combinations)) > 0
            set: {design_load: gamma_G_inf * G_k, design_wind_pressure: gamma_W * W_k}
            drop: [dead_load, imposed_load, wind_pressure]
            expect: no-better
  N_self:
    title: Design weight of the leaf
    document: EN 1990
    clause: (6.10)
    basis: secondary
    unit: kN/m
    cases:
      - {if: by_design_loads and not given(rho_m), label: included in the design load, value: 0 kN/m}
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
    at_least: N_top
    probe: {load: true}
  N_bottom:
    title: Design load at the bottom
    clause: 6.1.2
    basis: derived
    unit: kN/m
    replaceable: design_load_bottom
    group: Design loads
    per: leaves
    formula: 2 * N_md - N_top
    at_least: N_md
    probe: {load: true}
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
    plausible: [0.01 kN/m2, 100 kN/m2]
    probe: {load: true, weaker: higher}
