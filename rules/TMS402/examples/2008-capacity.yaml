format: 1
document: TMS 402-08
version: 1.0.0
scope: beam
examples:
  - source: With no load. 0.9 x 0.44 x 60000 x (20 - 2.164 / 2); 0.8 x 2.25 x 152.5 x sqrt(2000); 2 V / L with L = 128 in
    origin: calculated
    from_starter: true
    inputs: {dead_load: none, imposed_load: none, masonry_density: none}
    expect: {verdict: outside-scope, M_cap: 37.458 ft-kip, V_cap: 12.276 kip, w_cap: 2302 plf, R_cap: 43.92 kip,
      bending: skipped, shear: skipped, bearing: skipped, deflection: skipped, capacity_without_deflection: true}
  - source: With no load, under the minimum steel, so three quarters of 0.9 x 6600 x 19.73; and as a cantilever, 2 M / L^2
    origin: calculated
    from_starter: true
    inputs: {dead_load: none, imposed_load: none, bar_size: 3, support: cantilever, clear_span: none, effective_span: 5 ft}
    expect: {verdict: outside-scope, M_cap: 7.325 ft-kip, w_cap: 586 plf}
  - source: With no load, by allowable stress. k = 0.2620; the steel allows 192759 lb-in, and the masonry 243060
    origin: calculated
    from_starter: true
    inputs: {dead_load: none, imposed_load: none, design_method: allowable-stress}
    grid:
      inputs: [design_axial_load]
      expect: [verdict, M_cap, V_cap, R_cap, w_cap, steel_stress]
      rows:
        - [none, outside-scope, 16.06 ft-kip, 6.820 kip, 30.50 kip, 1129 plf, skipped]
        - [10 kip, outside-scope, 11.93 ft-kip, 6.820 kip, 30.50 kip, 839 plf, skipped]
  - source: With no load, stirrups count only within their limits, and no lower shear span ratio is taken
    origin: calculated
    from_starter: true
    inputs: {dead_load: none, imposed_load: none, link_area: 0.11 in2, link_spacing: 16 in, link_strength: 60 ksi, moment_shear_ratio: 0.2}
    expect: {stirrup_spacing: fail, shear_span_ratio: 1.00}
  - source: Spacing needed, 0.5 Av fy d / (V / 0.8 - 2.25 b d sqrt(2000)), and at most d / 2
    origin: calculated
    from_starter: true
    inputs: {dead_load: none, imposed_load: none, design_moment: 75 ft-kip}
    grid:
      inputs: [design_shear, width, link_area, link_strength]
      expect: [s_req, A_v_try, no_stirrups_serve]
      rows:
        - [20 kip, 7.625 in, none, none, 6.84 in, 0.110 in2, false]
        - [15 kip, 7.625 in, none, none, 10.00 in, 0.110 in2, false]
        - [32 kip, 11.625 in, none, none, 7.23 in, 0.200 in2, false]
        - [44 kip, 15.625 in, none, none, 7.90 in, 0.310 in2, false]
        - [21 kip, 7.625 in, 0.2 in2, 40 ksi, 7.34 in, 0.200 in2, false]
        - [22 kip, 7.625 in, none, none, skipped, skipped, true]
  - source: Spacing needed by allowable stress, Av Fs d / V
    origin: calculated
    from_starter: true
    inputs: {dead_load: none, imposed_load: none, design_method: allowable-stress, design_moment: 15 ft-kip}
    grid:
      inputs: [design_shear, link_strength]
      expect: [s_req]
      rows:
        - [10 kip, none, 5.280 in]
        - [10 kip, 40 ksi, 4.400 in]
        - [6 kip, none, skipped]
  - source: Uplift against 0.9 x (450 + 165.2) = 553.7 plf, with no top steel. (1.6 x 400 - 553.7) x 10.667^2 / 8 = 1.228
    origin: calculated
    from_starter: true
    grid:
      inputs: [uplift_load]
      expect: [verdict, uplift_needs_steel, M_up]
      rows:
        - [340 plf, pass, skipped, skipped]
        - [400 plf, fail, fail, 1.228 ft-kip]
  - source: Steel for uplift. (1.6 x 900 - 553.7) x 10.667^2 / 8 = 12.61, against 0.9 As fy (21 - a / 2)
    origin: calculated
    from_starter: true
    inputs: {uplift_load: 900 plf, uplift_effective_depth: 21 in}
    grid:
      inputs: [uplift_steel_area]
      expect: [verdict, uplift_bending, uplift_minimum_steel, uplift_maximum_steel]
      rows:
        - [0.2 in2, pass, 0.683, pass, pass]
        - [0.14 in2, fail, 0.969, fail, pass]
        - [1.6 in2, fail, 0.103, pass, fail]
  - source: The steel for uplift needs cover, 1.5 in in a depth of 24
    origin: calculated
    from_starter: true
    inputs: {uplift_load: 900 plf, uplift_steel_area: 0.2 in2}
    grid:
      inputs: [uplift_effective_depth]
      expect: [verdict, uplift_cover]
      rows: [[22.5 in, pass, pass], [23.5 in, fail, fail]]
  - source: Stirrups that uplift needs lie within half the depth of its steel, 12 / 2
    origin: calculated
    from_starter: true
    inputs: {clear_span: 4 ft, uplift_load: 3000 plf, uplift_steel_area: 0.44 in2, uplift_effective_depth: 12 in, link_area: 0.2 in2,
      link_strength: 60 ksi}
    grid:
      inputs: [design_method, link_spacing]
      expect: [verdict, uplift_stirrup_spacing]
      rows:
        - [strength, 6 in, pass, pass]
        - [strength, 8 in, fail, fail]
        - [allowable-stress, 8 in, fail, fail]
  - source: Other loads do not go with design forces
    origin: calculated
    from_starter: true
    inputs: {dead_load: none, imposed_load: none, design_moment: 20 ft-kip, design_shear: 9 kip, snow_load: 100 plf}
    expect: {more_kinds_alone: false}
  - source: Snow at d / 2 from the face. (1.2 x 615.2 + 1.6 x 500 + 400) x (64 - 14) / 12
    origin: calculated
    from_starter: true
    inputs: {snow_load: 500 plf, shear_section: half-depth}
    expect: {V: 8.076 kip}
  - source: A snow point load alone needs its place confirmed
    origin: calculated
    from_starter: true
    inputs: {snow_point_load: 1 kip}
    expect: {other_point_loads_at_midspan: true}
  - source: The result says that the arch takes the snow
    origin: calculated
    from_starter: true
    inputs: {snow_load: 500 plf, wall_height: 8 ft, wall_weight: 60 psf, arching: true, joint_beside_lintel: false, thrust_resisted: true}
    grid:
      inputs: [load_height]
      expect: [other_loads_on_arch]
      rows: [[8 ft, true], [2 ft, skipped]]
  - source: Snow above an arch. 1.4 x (165.2 x 10.667^2 / 8 + 1706.7 x 10.667 / 6), and the whole wall holds the beam down
    origin: calculated
    from_starter: true
    inputs: {dead_load: 0 plf, imposed_load: 0 plf, snow_load: 500 plf, uplift_load: 300 plf, wall_height: 8 ft, wall_weight: 60 psf,
      arching: true, joint_beside_lintel: false, thrust_resisted: true}
    grid:
      inputs: [load_height]
      expect: [arches, M, R, lifts]
      rows:
        - [8 ft, true, 7.537 ft-kip, 2.428 kip, false]
        - [2 ft, false, 22.39 ft-kip, 8.396 kip, false]
