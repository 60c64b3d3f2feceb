# The two examples of the slides, then cases calculated independently by equilibrium of the section.
format: 1
document: Masonry Beams and Lintels (lecture)
version: 1.0.0
scope: beam
examples:
  - source: Masonry Beams and Lintels (lecture), grouted block beam
    origin: printed
    inputs: &block {design_method: allowable-stress, width: 7.625 in, effective_depth: 20 in, bar_size: 8, bar_count: 1,
      modular_ratio: 15, allowable_masonry_stress: 850 psi, allowable_steel_stress: 20 ksi}
    expect: {A_s: 0.79 in2, rho: 0.0052, k: 0.324, j: 0.892, k_b: 0.389, j_b: 0.87, rho_b: 0.0083, A_s_bal: 1.26 in2}
  - source: Masonry Beams and Lintels (lecture), grouted block beam, figures from rounded steps
    origin: printed
    inputs: *block
    tolerance: 0.5 %
    expect: {M_m: 31.1 ft-kip, M_s: 23.6 ft-kip, M_allow: 23.6 ft-kip, C_b: 25.21 kip, rho_half: 0.00415}
    note: The slides round k, j and the steel ratios before using them. Unrounded, the moments are 31.2 and 23.5 ft-kip.
  - source: Masonry Beams and Lintels (lecture), two-wythe brick beam
    origin: printed
    from_starter: true
    expect: {M: 34.9 ft-kip, A_s_req: 0.83 in2, A_s: 0.88 in2, rho: 0.00314, n: 12.9, k: 0.247, j: 0.918, rho_min: 0.0020,
      rho_b_u: 0.037, verdict: pass}
    misprinted: {F_b: 1000 psi}
    note: The slides round 0.33 × 3000 = 990 psi up to 1000 psi.
  - source: Masonry Beams and Lintels (lecture), two-wythe brick beam, figures from rounded steps
    origin: printed
    from_starter: true
    tolerance: 0.5 %
    expect: {f_m: 471 psi, rho_max: 0.0185}
    note: The slides use M = 34.9 ft-kip and a balanced ratio of 0.037. Unrounded, these come to 471.5 psi and 0.01856.
  - source: Elastic sections under every kind of service load
    origin: calculated
    from_starter: true
    inputs: {effective_span: 11.3 ft, width: 7.625 in, depth: 23.625 in, effective_depth: 19.7 in,
      compressive_strength: 2300 psi, self_weight: none, masonry_density: 132 pcf, dead_load: 310 plf,
      imposed_load: 270 plf, dead_point_load: 1.3 kip, imposed_point_load: 2.1 kip, modulus_of_rupture: 170 psi}
    expect: {M: 21.498 ft-kip, n: 16.812, y_t: 12.378 in, I_tr: 9182.2 in4, f_m_uncr: 347.77 psi, f_t_uncr: 315.99 psi,
      f_s_uncr: 3458.4 psi, M_cr: 11.566 ft-kip, k: 0.35613, j: 0.88129, f_m: 555.54 psi, f_s: 16886 psi,
      M_m: 29.372 ft-kip, M_s: 25.463 ft-kip, M_allow: 25.463 ft-kip, k_b: 0.38950, j_b: 0.87017, C_b: 22.204 kip,
      A_s_bal: 1.1102 in2, rho_half: 0.0036954, A_s_req: 0.72752 in2, masonry_stress: 0.73194, steel_stress: 0.84428,
      bending: skipped, c: skipped, M_r: skipped, A_s_req_u: skipped, shear_ignored: false}
  - source: Compression controls
    origin: calculated
    from_starter: true
    inputs: {steel_area: 3.7 in2}
    expect: {M_m: 120.89 ft-kip, M_s: 147.48 ft-kip, M_allow: 120.89 ft-kip, f_m_uncr: skipped, f_t_uncr: skipped,
      f_s_uncr: skipped, M_cr: skipped}
  - source: Strength design under design loads
    origin: calculated
    from_starter: true
    inputs: {self_weight: none, dead_load: none, imposed_load: none, imposed_point_load: none, design_method: strength,
      strength_reduction_factor: 0.8, depth: 32 in, design_load: 1370 plf, design_point_load: 9.3 kip,
      steel_strength: 60 ksi}
    expect: {M: 52.560 ft-kip, c: 2.4360 in, M_n: 118.63 ft-kip, M_r: 94.905 ft-kip, bending: 0.55382,
      rho_min: 0.0013333, rho_max: 0.010690, M_r_max: 292.95 ft-kip, A_s_req_u: 0.47895 in2, masonry_stress: skipped,
      steel_stress: skipped, M_allow: skipped, f_m_uncr: skipped, f_t_uncr: skipped, f_s_uncr: skipped, verdict: pass}
  - source: The most that the section can be reinforced for
    origin: calculated
    from_starter: true
    inputs: {self_weight: none, dead_load: none, imposed_load: none, imposed_point_load: none, design_method: strength,
      strength_reduction_factor: 0.8}
    grid:
      inputs: [design_moment]
      expect: [A_s_req_u]
      rows:
        - [330 ft-kip, 5.1708 in2]
        - [333 ft-kip, skipped]
  - source: A design shear is not checked
    origin: calculated
    from_starter: true
    inputs: {self_weight: none, dead_load: none, imposed_load: none, imposed_point_load: none, design_moment: 31 ft-kip,
      design_shear: 5 kip}
    expect: {M: 31.000 ft-kip, shear_ignored: true, verdict: pass}
  - source: Strength design has no load factors
    origin: calculated
    from_starter: true
    inputs: {design_method: strength}
    expect: {M: outside-scope}
  - source: Steel limits
    origin: calculated
    from_starter: true
    grid:
      inputs: [steel_area]
      expect: [minimum_steel, maximum_steel]
      rows:
        - [0.558 in2, fail, pass]
        - [0.56 in2, pass, pass]
        - [5.19 in2, pass, pass]
        - [5.21 in2, pass, fail]
  - source: Allowable steel stress
    origin: calculated
    from_starter: true
    grid:
      inputs: [steel_strength]
      expect: [F_s]
      rows:
        - [39.8 ksi, missing]
        - [40 ksi, 20000 psi]
  - source: Bar areas
    origin: calculated
    from_starter: true
    inputs: {bar_count: 3}
    grid:
      inputs: [bar_size]
      expect: [A_s]
      rows:
        - [3, 0.33000 in2]
        - [4, 0.60000 in2]
        - [5, 0.93000 in2]
        - [6, 1.3200 in2]
        - [7, 1.8000 in2]
        - [8, 2.3700 in2]
        - [9, 3.0000 in2]
        - [10, 3.8100 in2]
        - [11, 4.6800 in2]
  - source: Steel within the section
    origin: calculated
    from_starter: true
    grid:
      inputs: [depth]
      expect: [steel_inside]
      rows:
        - [28 in, false]
        - [28.1 in, true]
  - source: A weight beside a design moment
    origin: calculated
    from_starter: true
    inputs: {design_moment: 31 ft-kip}
    expect: {self_weight_not_added: true}
  - source: A density beside a design load
    origin: calculated
    from_starter: true
    inputs: {self_weight: none, dead_load: none, imposed_load: none, imposed_point_load: none, design_load: 900 plf,
      masonry_density: 120 pcf}
    expect: {self_weight_not_added: true}
  - source: A weight beside dead and live loads
    origin: calculated
    from_starter: true
    expect: {self_weight_not_added: false}
  - source: A design load alone
    origin: calculated
    from_starter: true
    inputs: {self_weight: none, dead_load: none, imposed_load: none, imposed_point_load: none, design_load: 900 plf}
    expect: {M: 16.200 ft-kip, self_weight_not_added: false}
  - source: Loads given in two ways, dead_load and design_load
    origin: calculated
    inputs: {dead_load: 9 plf, design_load: 9 plf}
    expect: {one_kind_of_load: false}
  - source: Loads given in two ways, imposed_load and design_point_load
    origin: calculated
    inputs: {imposed_load: 9 plf, design_point_load: 1 kip}
    expect: {one_kind_of_load: false}
  - source: Loads given in two ways, dead_point_load and design_moment
    origin: calculated
    inputs: {dead_point_load: 1 kip, design_moment: 1 ft-kip}
    expect: {one_kind_of_load: false}
  - source: Loads given in two ways, imposed_point_load and design_shear
    origin: calculated
    inputs: {imposed_point_load: 1 kip, design_shear: 1 kip}
    expect: {one_kind_of_load: false}
  - source: Loads given in two ways, design_load and design_moment
    origin: calculated
    inputs: {design_load: 9 plf, design_moment: 1 ft-kip}
    expect: {one_kind_of_load: false}
  - source: Allowable stresses supplied for 40 ksi steel and 3000 psi masonry
    origin: calculated
    from_starter: true
    grid:
      inputs: [allowable_steel_stress, allowable_masonry_stress, design_method]
      expect: [elastic_range]
      rows:
        - [24 ksi, 1350 psi, allowable-stress, true]
        - [40 ksi, 1350 psi, allowable-stress, false]
        - [24 ksi, 3000 psi, allowable-stress, false]
        - [40 ksi, 3000 psi, strength, skipped]
  - source: A cantilever, 10 x 6 + 0.273 x 6² / 2
    origin: calculated
    from_starter: true
    inputs: {support: cantilever, effective_span: 6 ft}
    expect: {M: 64.914 ft-kip, point_load_at_midspan: skipped, verdict: fail}
  - source: Design loads on a cantilever, 4 x 6 + 0.9 x 6² / 2
    origin: calculated
    from_starter: true
    inputs: {support: cantilever, effective_span: 6 ft, dead_load: none, imposed_load: none, imposed_point_load: none,
      design_load: 900 plf, design_point_load: 4 kip}
    expect: {M: 40.200 ft-kip}
  - source: A continuous beam needs its moment
    origin: calculated
    from_starter: true
    inputs: {support: continuous}
    expect: {loads_on_known_span: false, verdict: outside-scope}
  - source: A design load is at least the weight of the beam, 0.273 x 12² / 8
    origin: calculated
    from_starter: true
    inputs: {dead_load: none, imposed_load: none, imposed_point_load: none, design_load: 100 plf}
    expect: {M: 4.9140 ft-kip}
  - source: A weight that is supplied is at least 120 x 10 x 36 / 144
    origin: calculated
    from_starter: true
    inputs: {masonry_density: 120 pcf, depth: 36 in}
    expect: {w_0_least: 300.00 plf}
  - source: Two No. 6 bars have 0.88 in²
    origin: calculated
    from_starter: true
    grid:
      inputs: [steel_area]
      expect: [bars_give_area]
      rows:
        - [0.89 in2, true]
        - [0.9 in2, false]
  - source: The steel is at 18.5 ksi under 10 kip and 21.7 ksi under 12 kip
    origin: calculated
    from_starter: true
    inputs: {allowable_steel_stress: 24 ksi}
    grid:
      inputs: [imposed_point_load]
      expect: [stresses_above_slides, point_load_at_midspan]
      rows:
        - [10 kip, false, true]
        - [12 kip, true, true]
  - source: A span is deep under twice the depth, three times if continuous, or once for a cantilever
    origin: calculated
    from_starter: true
    inputs: {depth: 36 in}
    grid:
      inputs: [support, effective_span]
      expect: [short_span]
      rows:
        - [simple, 71 in, true]
        - [simple, 72 in, false]
        - [continuous, 107 in, true]
        - [continuous, 108 in, false]
        - [cantilever, 35 in, true]
        - [cantilever, 36 in, false]
  - source: With no overall depth, the effective depth of 28 in stands for it
    origin: calculated
    from_starter: true
    inputs: {effective_span: 55 in}
    expect: {short_span: true}
