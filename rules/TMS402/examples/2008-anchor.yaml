format: 1
document: TMS 402-08
version: 1.0.0
scope: anchor
examples:
  - source: Guards on the place of the bolt
    origin: calculated
    from_starter: true
    grid:
      inputs: [anchor_position, embedment, edge_distance, far_edge_distance, anchor_spacing]
      expect: [bolt_in_wall, l_be]
      rows:
        - [top, 8 in, 5 in, 2 in, 32 in, true, 2.000 in]
        - [top, 6 in, 7.4 in, none, 32 in, false, 0.225 in]
        - [face, 7.7 in, 5 in, none, 32 in, false, 5.000 in]
        - [face, 7 in, 5 in, none, 0.6 in, false, 5.000 in]
  - source: Guards on the rest
    origin: calculated
    from_starter: true
    inputs: {anchor_spacing: none, anchor_count: 3, grouting: none, steel_tensile_strength: 35 ksi, design_shear: 1 kip}
    expect: {row_described: false, set_in_grout: false, tensile_over_yield: false, one_kind_of_load: false}
  - source: Partial grouting is warned of, and a bolt of no listed size needs its threads
    origin: calculated
    from_starter: true
    inputs: {grouting: partial, bolt_diameter: 16 mm}
    expect: {cone_in_grout: true, A_b: missing}
  - source: With no load. 0.5 x 4 x (pi x 3.8^2 / 2) x sqrt(2000)
    origin: calculated
    from_starter: true
    inputs: {dead_tension: none, wind_tension: none, wind_shear: none}
    expect: {verdict: outside-scope, V_cap: 2029 lb}
  - source: Unified coarse threads, and the stress areas that follow
    origin: calculated
    grid:
      inputs: [bolt_diameter]
      expect: [A_b]
      rows:
        - [0.25 in, 0.0318 in2]
        - [0.375 in, 0.0775 in2]
        - [0.625 in, 0.226 in2]
        - [0.875 in, 0.462 in2]
        - [1 in, 0.606 in2]
        - [1.125 in, 0.763 in2]
        - [1.25 in, 0.969 in2]
  - source: One design force alone, against 0.9 x 0.226 x 36000 in tension and 2029 lb in shear
    origin: calculated
    from_starter: true
    inputs: {dead_tension: none, wind_tension: none, wind_shear: none}
    grid:
      inputs: [design_tension, design_shear]
      expect: [verdict, utilisation]
      rows: [[7000 lb, none, pass, 0.956], [none, 2100 lb, fail, 1.035]]
