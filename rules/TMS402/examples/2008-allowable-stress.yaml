# Allowable stress design. Calculated independently.
format: 1
document: TMS 402-08
version: 1.0.0
scope: beam
examples:
  - source: The starter by allowable stress
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress}
    expect: {M: 14.439 ft-kip, V: 5.4144 kip, n: 16.111, k: 0.26195, j: 0.91268, f_s: 21573 psi, f_b: 475.23 psi,
      f_v: 35.505 psi, F_b: 666.67 psi, F_v: 44.721 psi, M_m: 20.255 ft-kip, M_s: 16.063 ft-kip, M_allow: 16.063 ft-kip,
      A_s_req: 0.39550 in2, steel_stress: 0.89885, masonry_stress: 0.71284, shear_stress: 0.79391,
      bearing_stress: 0.17752, needs_stirrups: false, V_r: skipped, bars_continue: skipped, bending: skipped,
      shear: skipped, bearing: skipped, minimum_steel: skipped, maximum_steel: skipped, masonry_in_range: skipped,
      steel_in_range: skipped, largest_bar: skipped, bar_size_unknown: skipped, least_depth: skipped,
      A_s_req_u: skipped, stirrup_area: skipped, stirrup_form: skipped}
  - source: Clay masonry governs
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress, unit_type: clay-brick, bar_count: 4}
    expect: {E_m: 1400000 psi, n: 20.714, M_m: 34.879 ft-kip, M_allow: 34.879 ft-kip}
  - source: Allowable stress in the steel
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress}
    grid:
      inputs: [steel_type, steel_strength]
      expect: [F_s]
      rows:
        - [bar, 60 ksi, 24000 psi]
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
        - [60 ksi, 49.461 psi]
        - [59.8 ksi, 41.218 psi]
        - [40 ksi, 41.218 psi]
        - [39.8 ksi, outside-scope]
  - source: Shear, with each limit governing
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress, link_spacing: 8 in, link_strength: 60 ksi}
    grid:
      inputs: [compressive_strength, link_area]
      expect: [F_vm, F_v_max, F_v]
      rows:
        - [2000 psi, 0.05 in2, 44.721 psi, 134.16 psi, 44.721 psi]
        - [2000 psi, 0.2 in2, 44.721 psi, 134.16 psi, 78.689 psi]
        - [2000 psi, 0.62 in2, 44.721 psi, 134.16 psi, 134.16 psi]
        - [3100 psi, 0.62 in2, 50.000 psi, 150.00 psi, 150.00 psi]
  - source: Stirrups
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress, dead_load: none, imposed_load: none, design_moment: 11 ft-kip,
      link_area: 0.1 in2, link_strength: 60 ksi, shear_depth: 24 in}
    grid:
      inputs: [design_shear, link_spacing]
      expect: [needs_stirrups, stirrup_spacing]
      rows:
        - [6.8 kip, 11 in, false, skipped]
        - [6.85 kip, 10 in, true, pass]
        - [6.85 kip, 10.05 in, true, fail]
  - source: The one-third increase
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress, dead_load: none, imposed_load: none, design_moment: 21.7 ft-kip,
      design_shear: 8.9 kip, wind_or_seismic: true}
    expect: {F_s: 32000 psi, F_b: 888.89 psi, F_v: 59.628 psi, bearing_stress: 0.21885, needs_stirrups: false}
  - source: The one-third increase, with design loads and stirrups
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress, dead_load: none, imposed_load: none, design_load: 2100 plf,
      wind_or_seismic: true, link_area: 0.11 in2, link_spacing: 8 in, link_strength: 60 ksi}
    expect: {F_v: 59.628 psi, stirrup_area: skipped, stirrup_form: skipped}
  - source: No increase for dead and live load
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress, wind_or_seismic: true}
    expect: {F_s: 24000 psi}
  - source: Axial load
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress, design_axial_load: 7.3 kip}
    grid:
      inputs: [effective_depth]
      expect: [f_b, M_allow]
      rows:
        - [20 in, 675.30 psi, skipped]
        - [11 in, 1301.3 psi, skipped]
  - source: Unusually strong masonry
    origin: calculated
    check: beam
    grid:
      inputs: [design_method, compressive_strength]
      expect: [strong_masonry]
      rows:
        - [allowable-stress, 6000 psi, false]
        - [allowable-stress, 6001 psi, true]
        - [strength, 6001 psi, skipped]
  - source: A stress that is supplied counts up to the code's, 24 ksi, 2000 / 3, or half of a yield strength under 40 ksi
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress}
    grid:
      inputs: [steel_strength, allowable_steel_stress, allowable_masonry_stress]
      expect: [F_s, F_b]
      rows:
        - [60 ksi, 50 ksi, 1500 psi, 24000 psi, 666.67 psi]
        - [none, 18 ksi, 500 psi, 18000 psi, 500.00 psi]
        - [33 ksi, 20 ksi, none, 16500 psi, 666.67 psi]
  - source: Bars do not get the stress of wire
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress, steel_type: joint-wire}
    grid:
      inputs: [bar_size, steel_strength]
      expect: [wire_described]
      rows:
        - [6, 70 ksi, false]
        - [none, 40 ksi, false]
        - [none, 70 ksi, true]
  - source: Dead and live load get no increase, 17 / 16.063
    origin: calculated
    code: tms402-2008
    from_starter: true
    inputs: {design_method: allowable-stress, dead_load: none, imposed_load: none, design_moment: 20 ft-kip,
      design_shear: 5 kip, wind_or_seismic: true, service_moment: 17 ft-kip}
    expect: {flexure_without_increase: 1.0583, verdict: fail}
