# What the 2016 edition changes. Calculated independently.
format: 1
document: TMS 402-16
version: 1.0.0
scope: beam
examples:
  - source: Modulus of rupture
    origin: calculated
    from_starter: true
    grid:
      inputs: [mortar_cement, mortar]
      expect: [f_r]
      rows:
        - [cement-lime, M, 267.00 psi]
        - [cement-lime, S, 267.00 psi]
        - [cement-lime, N, 200.00 psi]
        - [masonry-cement, M, 160.00 psi]
        - [masonry-cement, S, 160.00 psi]
        - [masonry-cement, N, 100.00 psi]
        - [mortar-cement, N, 200.00 psi]
        - [air-entrained, S, 160.00 psi]
  - source: The starter by strength
    origin: calculated
    from_starter: true
    inputs: {clear_span: 13.3 ft}
    expect: {M_n: 41.620 ft-kip, M_n_min: 21.173 ft-kip, rho_max: 0.0095179, shear: 0.78403, deflection: 0.44693,
      bearing: 0.16436, verdict: pass}
  - source: The starter by allowable stress
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress}
    expect: {f_r: 265.00 psi, steel_stress: 0.67414, masonry_stress: 0.52803, shear_stress: 0.70569, verdict: pass}
  - source: Bars over 6.125 / 8 in, by allowable stress
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress, width: 5.625 in}
    grid:
      inputs: [bar_size]
      expect: [thick_bar_by_stress]
      rows:
        - [6, false]
        - [7, true]
