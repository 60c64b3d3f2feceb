# Deflection, bracing, bearing and anchorage. Calculated independently.
format: 1
document: TMS 402-08
version: 1.0.0
scope: beam
examples:
  - source: A cracked beam
    origin: calculated
    from_starter: true
    inputs: {clear_span: 15.3 ft, dead_point_load: 1.7 kip, imposed_point_load: 2.3 kip}
    expect: {M_a: 48.318 ft-kip, M_cr: 12.200 ft-kip, I_cr: 1910.1 in4, I_eff: 2020.7 in4, delta: 0.56930 in,
      deflection: 1.7828, older_deflection_cap: true}
  - source: An uncracked beam
    origin: calculated
    from_starter: true
    inputs: {dead_load: 130 plf, imposed_load: 70 plf}
    expect: {I_eff: 8784.0 in4, delta: 0.0067278 in, deflection: skipped}
  - source: So much steel that the gross section is the cap
    origin: calculated
    from_starter: true
    inputs: {steel_area: 6 in2, clear_span: 15.3 ft}
    expect: {I_cr: 10315 in4, I_eff: 8784.0 in4}
  - source: Spans that need the check
    origin: calculated
    from_starter: true
    grid:
      inputs: [clear_span, supports_unreinforced_masonry]
      expect: [deflection_limited]
      rows:
        - [152 in, true, false]
        - [152.5 in, true, true]
        - [152.5 in, false, false]
  - source: Deflection from a service moment
    origin: calculated
    from_starter: true
    inputs: {dead_load: none, imposed_load: none, design_moment: 21.7 ft-kip, design_shear: 9.3 kip,
      clear_span: 15.3 ft, service_moment: 16.1 ft-kip}
    expect: {I_eff: 4901.0 in4, delta: 0.083747 in}
  - source: Deflection from the moment of allowable stress design
    origin: calculated
    from_starter: true
    inputs: {dead_load: none, imposed_load: none, design_moment: 21.7 ft-kip, design_shear: 9.3 kip,
      clear_span: 15.3 ft, design_method: allowable-stress}
    expect: {M_a: 21.700 ft-kip, delta: 0.17665 in}
  - source: Design loads need a service moment
    origin: calculated
    from_starter: true
    inputs: {dead_load: none, imposed_load: none, design_load: 900 plf, clear_span: 15.3 ft}
    expect: {delta: missing}
  - source: A service moment overrides the loads for deflection
    origin: calculated
    from_starter: true
    inputs: {service_moment: 19 ft-kip}
    expect: {delta: 0.057959 in}
  - source: A service moment on a cantilever
    origin: calculated
    from_starter: true
    inputs: {support: cantilever, clear_span: 4.1 ft, effective_span: 4.6 ft, service_moment: 19 ft-kip}
    expect: {delta: 0.034493 in}
  - source: A short span reports its deflection where it can
    origin: calculated
    from_starter: true
    inputs: {dead_load: none, imposed_load: none, design_moment: 21.7 ft-kip, design_shear: 9.3 kip,
      service_moment: 16.1 ft-kip, mortar: none, modulus_of_rupture: 173 psi}
    expect: {delta: 0.047631 in}
  - source: A short span needs no service moment
    origin: calculated
    from_starter: true
    inputs: {dead_load: none, imposed_load: none, design_moment: 21.7 ft-kip, design_shear: 9.3 kip}
    expect: {delta: skipped, verdict: pass}
  - source: No deflection without a span
    origin: calculated
    from_starter: true
    inputs: {dead_load: none, imposed_load: none, design_moment: 21.7 ft-kip, design_shear: 9.3 kip,
      service_moment: 16.1 ft-kip, clear_span: none}
    expect: {delta: skipped}
  - source: No deflection without the mortar type
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress, mortar: none}
    expect: {delta: skipped}
  - source: No deflection without the cement
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress, mortar_cement: none}
    expect: {delta: skipped}
  - source: The 0.3 in cap of older editions
    origin: calculated
    from_starter: true
    inputs: {clear_span: 15.3 ft}
    grid:
      inputs: [imposed_load]
      expect: [delta, older_deflection_cap]
      rows:
        - [283 plf, 0.29877 in, false]
        - [286 plf, 0.30042 in, true]
  - source: Bracing at 32 b
    origin: calculated
    from_starter: true
    inputs: {clear_span: 25 ft}
    grid:
      inputs: [restraint_spacing]
      expect: [lateral_bracing]
      rows:
        - [244 in, pass]
        - [244.5 in, fail]
  - source: Bracing at the ends only
    origin: calculated
    from_starter: true
    grid:
      inputs: [clear_span]
      expect: [lateral_bracing]
      rows:
        - [236 in, pass]
        - [236.5 in, fail]
  - source: Bearing length
    origin: calculated
    from_starter: true
    grid:
      inputs: [bearing_length]
      expect: [least_bearing]
      rows:
        - [3.98 in, fail]
        - [4 in, pass]
  - source: Deep proportions
    origin: calculated
    from_starter: true
    grid:
      inputs: [clear_span]
      expect: [short_span]
      rows:
        - [39.8 in, true]
        - [40 in, false]
  - source: Development length of each bar
    origin: calculated
    from_starter: true
    inputs: {bar_cover: 3.1 in, cover_limit: 5}
    grid:
      inputs: [bar_size]
      expect: [l_d]
      rows:
        - [3, 13.081 in]
        - [4, 17.441 in]
        - [5, 21.977 in]
        - [6, 41.142 in]
        - [7, 55.999 in]
        - [8, 84.394 in]
        - [9, 107.38 in]
        - [10, 136.12 in]
        - [11, 167.78 in]
  - source: Two bars
    origin: calculated
    from_starter: true
    inputs: {bar_count: 2, bar_cover: 2.3 in, anchorage_length: 60 in, cover_limit: 5}
    grid:
      inputs: [bar_clear_spacing]
      expect: [l_d, anchorage]
      rows:
        - [1.9 in, 67.126 in, fail]
        - [2.9 in, 55.452 in, pass]
  - source: An anchorage length needs the cover
    origin: calculated
    from_starter: true
    inputs: {anchorage_length: 30 in}
    expect: {l_d: missing, anchorage_unknown: skipped}
  - source: Cover counts up to the lesser of cover_limit and the code's diameters, 0.13 x 0.5² x 60000 / (K x 44.721) with K = 2.5 or 2 in
    origin: calculated
    code: tms402-2008
    from_starter: true
    inputs: {bar_size: 4, bar_cover: 3.5 in}
    grid:
      inputs: [cover_limit]
      expect: [l_d]
      rows:
        - [none, 17.441 in]
        - [9, 17.441 in]
        - [4, 21.802 in]
  - source: The section leaves 7.625 / 2 - 0.375 in of cover, so 0.13 x 0.75² x 60000 x 1.3 / (3.4375 x 44.721)
    origin: calculated
    from_starter: true
    inputs: {bar_cover: 6 in}
    expect: {cover_overstated: true, l_d: 37.102 in}
  - source: A nominal bearing strength is given, 0.60 x 1100
    origin: calculated
    from_starter: true
    inputs: {bearing_strength: 1100 psi}
    expect: {f_br_r: 660.00 psi}
  - source: No more bearing strength than the code's, 0.60 x 0.60 x 2000
    origin: calculated
    from_starter: true
    inputs: {bearing_strength: 3000 psi}
    expect: {f_br_r: 720.00 psi}
  - source: Bracing and bearings that are given are checked without a span, 300 / 244 and 4 / 3
    origin: calculated
    from_starter: true
    inputs: {dead_load: none, imposed_load: none, design_moment: 21.7 ft-kip, design_shear: 9.3 kip, clear_span: none,
      bearing_length: 3 in, restraint_spacing: 300 in}
    expect: {lateral_bracing: 1.2295, least_bearing: 1.3333, verdict: fail}
  - source: The least service moment is 1015.21 x 10.667² / 8 from the loads, and 21.7 / 1.6 or 21.7 / 1 from a design moment
    origin: calculated
    from_starter: true
    inputs: {service_moment: 1 ft-kip}
    grid:
      inputs: [design_method, dead_load, imposed_load, design_moment, wind_or_seismic]
      expect: [M_a_least]
      rows:
        - [strength, 450 plf, 400 plf, none, false, 14.439 ft-kip]
        - [strength, none, none, 21.7 ft-kip, false, 13.562 ft-kip]
        - [allowable-stress, none, none, 21.7 ft-kip, false, 21.700 ft-kip]
        - [allowable-stress, none, none, 21.7 ft-kip, true, 0.000 ft-kip]
  - source: A modular ratio that is supplied also softens the masonry, 29000000 / 25
    origin: calculated
    from_starter: true
    grid:
      inputs: [modular_ratio]
      expect: [E_d]
      rows:
        - [25, 1160000 psi]
        - [10, 1800000 psi]
  - source: No anchorage given
    origin: calculated
    from_starter: true
    expect: {l_d: skipped, anchorage: skipped, anchorage_unknown: true}
  - source: Braces are needed in a span over 32 x 7.625 in = 20.3 ft
    origin: calculated
    from_starter: true
    inputs: {restraint_spacing: 4 ft}
    grid:
      inputs: [clear_span]
      expect: [braces_presumed]
      rows:
        - [19 ft, false]
        - [20 ft, true]
  - source: >-
      At 200 psi the beam cracks at 12.2 ft-kip, under its service moment of 1015 plf x 14.67^2 / 8 = 27.3. One No. 3 bar
      resists 10.9 ft-kip, under 1.3 x 12.2. At 265 psi or 267 psi the same holds
    origin: calculated
    code: [tms402-2008, tms402-2011, tms402-2022]
    from_starter: true
    inputs: {clear_span: 14 ft}
    grid:
      inputs: [design_method, modulus_of_rupture, bar_size]
      expect: [rupture_not_of_code]
      rows:
        - [strength, 1000 psi, 6, true]
        - [allowable-stress, 1000 psi, 6, true]
        - [strength, 20 psi, 3, true]
        - [strength, 20 psi, 6, false]
