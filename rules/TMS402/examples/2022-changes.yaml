# What the 2022 edition changes. Calculated independently.
format: 1
document: TMS 402-22
version: 1.0.0
scope: beam
examples:
  - source: Span between bearing centres
    origin: calculated
    from_starter: true
    inputs: {bearing_length: 27 in}
    expect: {L: 147.00 in, M: 25.853 ft-kip, bending: 0.69019}
  - source: A given span
    origin: calculated
    from_starter: true
    inputs: {effective_span: 11 ft}
    expect: {L: 132.00 in}
  - source: A cantilever needs its span
    origin: calculated
    from_starter: true
    inputs: {support: cantilever}
    expect: {L: missing}
  - source: Strength reduction through the range of steel strain
    origin: calculated
    from_starter: true
    grid:
      inputs: [unit_type, steel_area]
      expect: [phi, M_r, depth_ratio_max, maximum_steel]
      rows:
        - [concrete-block, 1.07 in2, 0.90000, 83.631 ft-kip, 0.33030, pass]
        - [concrete-block, 1.08 in2, 0.89682, 83.996 ft-kip, 0.33030, fail]
        - [concrete-block, 1.77 in2, 0.65218, 90.314 ft-kip, 0.33030, fail]
        - [concrete-block, 1.79 in2, 0.65000, 90.495 ft-kip, 0.33030, fail]
        - [clay-brick, 1.5 in2, 0.81851, 100.13 ft-kip, 0.40845, fail]
  - source: A short cantilever keeps the maximum steel
    origin: calculated
    from_starter: true
    inputs: {dead_load: none, imposed_load: none, support: cantilever, clear_span: 4.1 ft, effective_span: 4.6 ft,
      steel_area: 1.6 in2, design_shear: 12 kip, design_moment: 9 ft-kip}
    expect: {maximum_steel: fail}
  - source: Allowable stress with axial load
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress, design_axial_load: 7.3 kip}
    expect: {F_b: 900.00 psi, F_vm: 58.290 psi, maximum_steel: skipped}
  - source: Shear area and depth
    origin: calculated
    from_starter: true
    grid:
      inputs: [shear_area, shear_depth]
      expect: [shear_within_section]
      rows:
        - [152.5 in2, 24 in, true]
        - [153 in2, 24 in, false]
        - [152.5 in2, 24.1 in, false]
  - source: Nine diameters of cover
    origin: calculated
    from_starter: true
    inputs: {bar_size: 7, bar_cover: 9 in, width: 20 in, depth: 32 in}
    expect: {l_d: 22.044 in}
  - source: The limit on bar size holds for allowable stress too, 0.875 / (6.125 / 8)
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress, width: 5.625 in, bar_size: 7}
    expect: {bar_for_thickness: 1.1429, verdict: fail}
