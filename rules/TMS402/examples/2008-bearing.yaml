format: 1
document: TMS 402-08
version: 1.0.0
scope: bearing
examples:
  - source: Guards on the plate, the masonry and the loads
    origin: calculated
    from_starter: true
    grid:
      inputs: [load_eccentricity, length, bearing_spacing, grouting, design_point_load]
      expect: [plate_on_wall, bears_on_grout, one_kind_of_load]
      rows:
        - [0.8125 in, 58 in, 10 in, partial, none, true, true, true]
        - [0.82 in, none, none, partial, none, false, true, true]
        - [0 in, 57.9 in, none, none, none, false, false, true]
        - [0 in, none, 9.9 in, full, 1 kip, false, true, false]
  - source: With no load. 0.25 x 2000 x sqrt(60 x 11.625 x 7.625)
    origin: calculated
    from_starter: true
    inputs: {dead_point_load: none, roof_live_point_load: none, snow_point_load: none}
    expect: {verdict: outside-scope, P_cap: 36464 lb, bearing_stress: skipped}
  - source: Uplift against 0.6 x 9000 lb
    origin: calculated
    from_starter: true
    grid:
      inputs: [uplift_point_load]
      expect: [T_net, plate_lifts]
      rows:
        - [5400 lb, 0.0 lb, false]
        - [6000 lb, 600.0 lb, true]
  - source: Every kind of load, 9000 + 0.75 x (4000 + 10000 + 3000)
    origin: calculated
    from_starter: true
    inputs: {imposed_point_load: 4000 lb, wind_point_load: 3000 lb}
    expect: {governing: "bearing_stress[D + 0.75 W + 0.75 L + 0.75 S]", "P[D + 0.75 W + 0.75 L + 0.75 S]": 21750 lb}
