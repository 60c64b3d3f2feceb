# A published lintel, then what the 2011 edition changes, calculated independently.
format: 1
document: TMS 402-11
version: 1.0.0
scope: beam
examples:
  - source: Tedds lintel design output to MSJC 2011 (scribd.com/document/367814445)
    origin: printed
    inputs: &tedds {design_method: allowable-stress, unit_type: concrete-block, compressive_strength: 1500 psi, width: 7.625 in,
      depth: 16 in, effective_depth: 13.19 in, bar_size: 5, bar_count: 1, steel_strength: 60 ksi, design_moment: 3.60 ft-kip}
    expect: {n: 21.48, k: 0.304, j: 0.899}
  - source: Tedds lintel design output to MSJC 2011 (scribd.com/document/367814445), steel stress
    origin: printed
    inputs: *tedds
    expect: {f_s: 11755 psi}
    tolerance: 0.14 %
    note: The moment is printed to three figures, which leaves 0.14 % open in the stress.
  - source: The starter by allowable stress
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress}
    expect: {F_s: 32000 psi, F_b: 900.00 psi, F_vm: 50.312 psi, F_v_max: 89.443 psi, F_v: 50.312 psi, f_r: 265.00 psi,
      delta: 0.018702 in, bearing_stress: 0.13449, deep: false, z: 18.254 in, deep_detailing: skipped,
      short_cantilever: skipped, A_s_req_u: skipped, verdict: pass}
  - source: The starter by strength
    origin: calculated
    from_starter: true
    expect: {L: 128.00 in, f_r: 200.00 psi, M_n: 41.620 ft-kip, A_s_req_u: 0.22396 in2, bearing: 0.12552,
      rho_max: 0.0095179, verdict: pass}
  - source: Allowable stress in the steel
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress}
    grid:
      inputs: [steel_type, steel_strength]
      expect: [F_s]
      rows:
        - [bar, 60 ksi, 32000 psi]
        - [bar, 59.8 ksi, 20000 psi]
        - [bar, 40 ksi, 20000 psi]
        - [joint-wire, 70 ksi, 30000 psi]
        - [bar, 39.8 ksi, missing]
  - source: Allowable stress in the stirrups
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress, link_area: 0.11 in2, link_spacing: 7 in}
    grid:
      inputs: [link_strength]
      expect: [F_vs]
      rows:
        - [60 ksi, 32.974 psi]
        - [59.8 ksi, 20.609 psi]
        - [40 ksi, 20.609 psi]
        - [39.8 ksi, outside-scope]
  - source: No one-third increase
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress, dead_load: none, imposed_load: none, design_moment: 21.7 ft-kip,
      design_shear: 9.3 kip, wind_or_seismic: true}
    expect: {F_s: 32000 psi, F_b: 900.00 psi}
  - source: Shear through the range of M / (V dv)
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress, dead_load: none, imposed_load: none, design_shear: 18 kip,
      link_area: 0.11 in2, link_spacing: 8 in, link_strength: 60 ksi}
    grid:
      inputs: [design_moment]
      expect: [F_vm, F_v_max, F_v]
      rows:
        - [7.45 ft-kip, 79.725 psi, 134.16 psi, 108.58 psi]
        - [7.55 ft-kip, 79.595 psi, 134.06 psi, 108.45 psi]
        - [17 ft-kip, 67.268 psi, 115.28 psi, 96.121 psi]
        - [33 ft-kip, 50.312 psi, 89.443 psi, 79.164 psi]
  - source: Axial load, and the gross section for shear
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress, design_axial_load: 7.3 kip, shear_area: 183 in2, shear_depth: 24 in,
      moment_shear_ratio: 0.63, link_area: 0.11 in2, link_spacing: 16 in, link_strength: 40 ksi}
    expect: {F_vm: 74.763 psi, F_vs: 9.0164 psi, F_v: 83.779 psi}
  - source: Flexural tension
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress}
    grid:
      inputs: [mortar_cement, mortar]
      expect: [f_r]
      rows:
        - [cement-lime, M, 265.00 psi]
        - [cement-lime, S, 265.00 psi]
        - [cement-lime, N, 200.00 psi]
        - [masonry-cement, M, 160.00 psi]
        - [masonry-cement, S, 160.00 psi]
        - [masonry-cement, N, 100.00 psi]
        - [mortar-cement, N, 200.00 psi]
        - [air-entrained, S, 160.00 psi]
  - source: Stack bond
    origin: calculated
    from_starter: true
    inputs: {bond: stack}
    expect: {f_r: missing}
  - source: Each bracing limit
    origin: calculated
    from_starter: true
    inputs: {depth: 40 in}
    grid:
      inputs: [effective_depth]
      expect: [l_u_max]
      rows:
        - [20 in, 244.00 in]
        - [35 in, 199.34 in]
  - source: Development length
    origin: calculated
    from_starter: true
    inputs: {bar_size: 5, width: 20 in, depth: 32 in}
    grid:
      inputs: [bar_cover]
      expect: [l_d]
      rows:
        - [3.7 in, 18.414 in]
        - [5.7 in, 12.112 in]
  - source: Nine diameters of cover
    origin: calculated
    from_starter: true
    inputs: {bar_size: 7, bar_cover: 9 in, width: 20 in, depth: 32 in}
    expect: {l_d: 22.044 in}
  - source: A stress that is supplied counts up to the code's, 32 ksi, 0.45 x 2000, or half of a yield strength under 40 ksi
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress, allowable_steel_stress: 50 ksi, allowable_masonry_stress: 1500 psi}
    grid:
      inputs: [steel_strength]
      expect: [F_s, F_b]
      rows:
        - [60 ksi, 32000 psi, 900.00 psi]
        - [33 ksi, 16500 psi, 900.00 psi]
