# Taly's beam, then strength design calculated independently by strain compatibility.
format: 1
document: TMS 402-08
version: 1.0.0
scope: beam
examples:
  - source: Taly, Design of Reinforced Masonry Structures, 2nd edition, examples 4.5 and 4.10
    origin: printed
    inputs: {design_method: strength, unit_type: clay-brick, width: 8 in, depth: 24 in, effective_depth: 20 in, bar_size: 8,
      bar_count: 1, compressive_strength: 2500 psi, steel_strength: 60 ksi, mortar: S, mortar_cement: cement-lime}
    expect: {a: 2.96 in, f_r: 200 psi, M_cr: 12.8 ft-kip}
  - source: Taly, Design of Reinforced Masonry Structures, 2nd edition, examples 4.5 and 4.10, moments
    origin: printed
    inputs: {design_method: strength, unit_type: clay-brick, width: 8 in, effective_depth: 20 in, bar_size: 8, bar_count: 1,
      compressive_strength: 2500 psi, steel_strength: 60 ksi}
    expect: {M_n: 73.14 ft-kip, M_r: 65.83 ft-kip}
    tolerance: 0.011 ft-kip
    note: Unrounded, these are 73.149 and 65.834 ft-kip. The book's 73.14 is one unit low in its last figure.
  - source: The starter
    origin: calculated
    from_starter: true
    expect: {M: 19.602 ft-kip, V: 7.3507 kip, a: 2.1639 in, c: 2.7049 in, epsilon_s: 0.015985, M_n: 41.620 ft-kip,
      M_r: 37.458 ft-kip, bending: 0.52330, rho_b: 0.011673, M_bal: 125.15 ft-kip, A_s_req_u: 0.22396 in2,
      M_n_min: 15.860 ft-kip, depth_ratio_max: 0.44615, rho_max: 0.0095179, V_nm: 15.345 kip, V_r: 12.276 kip,
      shear: 0.59878, bearing: 0.1674, needs_stirrups: false, minimum_waived: false, steel_stress: skipped,
      masonry_stress: skipped, shear_stress: skipped, bearing_stress: skipped, M_allow: skipped, A_s_req: skipped,
      bar_size_unknown: skipped, small_axial_load: skipped, other_supports: skipped, verdict: pass}
  - source: Yielding and over-reinforced sections
    origin: calculated
    from_starter: true
    grid:
      inputs: [unit_type, steel_area]
      expect: [f_su, M_n, depth_ratio_max]
      rows:
        - [concrete-block, 1.77 in2, 60000 psi, 138.48 ft-kip, 0.44615]
        - [concrete-block, 1.79 in2, 59772 psi, 139.22 ft-kip, 0.44615]
        - [clay-block, 2.9 in2, 46243 psi, 162.09 ft-kip, 0.53003]
  - source: Maximum steel
    origin: calculated
    from_starter: true
    grid:
      inputs: [steel_area]
      expect: [maximum_steel]
      rows:
        - [1.45 in2, pass]
        - [1.455 in2, fail]
  - source: Maximum steel in a short cantilever
    origin: calculated
    from_starter: true
    inputs: {dead_load: none, imposed_load: none, support: cantilever, clear_span: 4.1 ft, effective_span: 4.6 ft,
      steel_area: 1.6 in2, design_shear: 12 kip}
    grid:
      inputs: [design_moment, design_axial_load]
      expect: [maximum_steel, rho_max]
      rows:
        - [19.9 ft-kip, 0 kip, skipped, 0.0095179]
        - [20 ft-kip, 0 kip, fail, 0.0095179]
        - [19.9 ft-kip, 3.1 kip, fail, 0.0091792]
  - source: Maximum steel in a short span
    origin: calculated
    from_starter: true
    inputs: {dead_load: none, imposed_load: none, steel_area: 1.6 in2, design_shear: 12 kip, design_moment: 9 ft-kip}
    expect: {maximum_steel: fail}
  - source: Minimum steel and its waiver
    origin: calculated
    from_starter: true
    inputs: {dead_load: none, imposed_load: none, design_shear: 3 kip}
    grid:
      inputs: [steel_area, design_moment]
      expect: [minimum_waived, minimum_steel]
      rows:
        - [0.162 in2, 12 ft-kip, false, pass]
        - [0.161 in2, 12 ft-kip, false, fail]
        - [0.15 in2, 9.95 ft-kip, true, skipped]
        - [0.15 in2, 10.02 ft-kip, false, fail]
        - [0.17 in2, 5 ft-kip, false, pass]
        - [0.15 in2, 300 ft-kip, false, fail]
  - source: The most that yielding steel can be found for
    origin: calculated
    from_starter: true
    inputs: {dead_load: none, imposed_load: none, design_shear: 3 kip}
    grid:
      inputs: [design_moment]
      expect: [A_s_req_u]
      rows:
        - [124 ft-kip, 1.7576 in2]
        - [126 ft-kip, skipped]
  - source: Modulus of rupture
    origin: calculated
    from_starter: true
    grid:
      inputs: [mortar_cement, mortar]
      expect: [f_r]
      rows:
        - [cement-lime, M, 200.00 psi]
        - [cement-lime, S, 200.00 psi]
        - [cement-lime, N, 150.00 psi]
        - [masonry-cement, M, 120.00 psi]
        - [masonry-cement, S, 120.00 psi]
        - [masonry-cement, N, 75.000 psi]
        - [mortar-cement, N, 150.00 psi]
        - [air-entrained, S, 120.00 psi]
  - source: Stack bond
    origin: calculated
    from_starter: true
    inputs: {bond: stack}
    expect: {f_r: missing, delta: skipped}
  - source: Shear through the range of M / (V dv)
    origin: calculated
    from_starter: true
    inputs: {dead_load: none, imposed_load: none, design_shear: 18 kip, link_area: 0.11 in2, link_spacing: 8 in,
      link_strength: 60 ksi}
    grid:
      inputs: [design_moment]
      expect: [shear_span_ratio, V_nm, V_n_max, V_n, needs_stirrups]
      rows:
        - [4 ft-kip, 0.13333, 25.689 kip, 40.920 kip, 33.939 kip, false]
        - [7.45 ft-kip, 0.24833, 24.316 kip, 40.920 kip, 32.566 kip, false]
        - [7.55 ft-kip, 0.25167, 24.276 kip, 40.890 kip, 32.526 kip, false]
        - [17 ft-kip, 0.56667, 20.517 kip, 35.161 kip, 28.767 kip, true]
        - [29.9 ft-kip, 0.99667, 15.385 kip, 27.341 kip, 23.635 kip, true]
        - [30.1 ft-kip, 1.0000, 15.345 kip, 27.280 kip, 23.595 kip, true]
  - source: Axial load, and the gross section for shear
    origin: calculated
    from_starter: true
    inputs: {dead_load: none, imposed_load: none, design_moment: 47 ft-kip, design_shear: 19 kip,
      design_axial_load: 7.3 kip, shear_area: 183 in2, shear_depth: 24 in, link_area: 0.2 in2, link_spacing: 11 in,
      link_strength: 40 ksi}
    expect: {V_nm: 20.239 kip, V_ns: 8.7273 kip, V_n: 28.966 kip, shear: 0.81992, s_max: 12.000 in,
      A_v_min: 0.12810 in2, s_first: 6.0000 in, stirrup_spacing: pass, stirrup_area: pass, shear_within_section: true}
  - source: Stirrups
    origin: calculated
    from_starter: true
    inputs: {dead_load: none, imposed_load: none, design_moment: 47 ft-kip, link_strength: 60 ksi}
    grid:
      inputs: [design_shear, link_area, link_spacing]
      expect: [stirrup_spacing, stirrup_area, stirrup_form]
      rows:
        - [12.25 kip, 0.1 in2, 11 in, skipped, skipped, skipped]
        - [12.3 kip, 0.1065 in2, 10 in, pass, fail, true]
        - [12.3 kip, 0.107 in2, 10.05 in, fail, pass, true]
  - source: Stirrups that are needed and absent
    origin: calculated
    from_starter: true
    inputs: {dead_load: none, imposed_load: none, design_moment: 30 ft-kip, design_shear: 13 kip}
    expect: {shear: 1.0590, stirrup_spacing: skipped, stirrup_area: skipped, stirrup_form: true, verdict: fail}
  - source: Stirrups without their spacing
    origin: calculated
    from_starter: true
    inputs: {link_area: 0.11 in2}
    expect: {V_ns: 0 kip, stirrups_without_spacing: true}
  - source: Stirrups without their area
    origin: calculated
    from_starter: true
    inputs: {link_spacing: 8 in}
    expect: {V_ns: missing}
  - source: The 48 in cap on stirrup spacing
    origin: calculated
    from_starter: true
    inputs: {depth: 110 in, effective_depth: 104 in}
    expect: {s_max: 48.000 in}
  - source: Shear area and depth
    origin: calculated
    from_starter: true
    grid:
      inputs: [shear_area, shear_depth]
      expect: [shear_within_section]
      rows:
        - [184 in2, 24 in, false]
        - [183 in2, 24.1 in, false]
  - source: Range of the masonry strength
    origin: calculated
    from_starter: true
    grid:
      inputs: [unit_type, compressive_strength]
      expect: [masonry_in_range]
      rows:
        - [concrete-block, 1490 psi, false]
        - [concrete-block, 1500 psi, true]
        - [concrete-block, 4000 psi, true]
        - [concrete-block, 4020 psi, false]
        - [clay-brick, 6000 psi, true]
        - [clay-brick, 6030 psi, false]
  - source: Range of the steel strength
    origin: calculated
    from_starter: true
    inputs: {link_area: 0.11 in2, link_spacing: 8 in}
    grid:
      inputs: [steel_strength, link_strength]
      expect: [steel_in_range]
      rows:
        - [60 ksi, 60 ksi, true]
        - [60.3 ksi, 60 ksi, false]
        - [60 ksi, 60.3 ksi, false]
  - source: Largest bar
    origin: calculated
    from_starter: true
    grid:
      inputs: [bar_size]
      expect: [largest_bar]
      rows:
        - [9, pass]
        - [10, fail]
        - [11, fail]
  - source: An area with no bar size, whose centre is at most 7.625 / 2 in from a side
    origin: calculated
    from_starter: true
    inputs: {bar_size: none, bar_count: none, steel_area: 0.5 in2}
    expect: {largest_bar: skipped, bar_for_thickness: skipped, c_known: 3.8125 in, bar_size_unknown: true}
  - source: Least depth
    origin: calculated
    from_starter: true
    grid:
      inputs: [depth]
      expect: [least_depth]
      rows:
        - [7.6 in, fail]
        - [7.625 in, pass]
  - source: Greatest axial load
    origin: calculated
    from_starter: true
    grid:
      inputs: [design_axial_load]
      expect: [small_axial_load]
      rows:
        - [18.3 kip, true]
        - [18.4 kip, false]
  - source: The most steel counts the bars that are placed, 2 x 0.79 / 152.5 against 0.0095179
    origin: calculated
    from_starter: true
    inputs: {bar_size: 8, bar_count: 2, steel_area: 1 in2}
    expect: {maximum_steel: 1.0885, verdict: fail}
  - source: A shallow depth for shear does not lower the least stirrup, 0.0007 x 7.625 x 20
    origin: calculated
    from_starter: true
    inputs: {shear_depth: 10 in}
    expect: {A_v_min: 0.10675 in2}
  - source: Stirrups against 0.0007 x 7.625 x 48 = 0.256 in² on the overall depth, and for each foot
    origin: calculated
    from_starter: true
    inputs: {dead_load: none, imposed_load: none, design_moment: 120 ft-kip, design_shear: 30 kip, depth: 48 in,
      effective_depth: 44 in, link_strength: 60 ksi}
    grid:
      inputs: [link_area, link_spacing]
      expect: [stirrup_area_reading]
      rows:
        - [0.25 in2, 8 in, true]
        - [0.31 in2, 8 in, false]
        - [0.31 in2, 16 in, true]
  - source: >-
      Further in, the shear is sqrt(7.3507² + 2.2971²) - 2.2971 = 5.404 kip at a ratio of 1. The support is as highly stressed
      at a ratio of (4 - 2.25 x 7.3507 / 5.404) / 1.75
    origin: calculated
    from_starter: true
    inputs: {moment_shear_ratio: 0}
    expect: {V_far: 5.404 kip, r_v_least: 0.5369}
  - source: The shear from a point load reaches midspan, and a cantilever has its greatest moment at the support, 24 / 28 for both
    origin: calculated
    from_starter: true
    inputs: {dead_load: none, imposed_load: none, masonry_density: none, clear_span: none, effective_depth: 28 in, moment_shear_ratio: 0}
    grid:
      inputs: [support, effective_span, design_load, design_point_load]
      expect: [r_v_least]
      rows:
        - [simple, 48 in, 0 plf, 10 kip, 0.85714]
        - [cantilever, 48 in, 1000 plf, 0 kip, 0.85714]
  - source: With design forces, the other sections are not known
    origin: calculated
    from_starter: true
    inputs: {dead_load: none, imposed_load: none, design_moment: 21.7 ft-kip, design_shear: 9.3 kip}
    grid:
      inputs: [moment_shear_ratio]
      expect: [other_shear_sections, r_v_least]
      rows:
        - [0.5, true, 0.000]
        - [1, false, 0.000]
  - source: A waiver is a condition
    origin: calculated
    from_starter: true
    inputs: {dead_load: none, imposed_load: none, design_shear: 3 kip, steel_area: 0.15 in2, design_moment: 9.95 ft-kip}
    expect: {minimum_steel_waived: true}
