# Expected values are calculated independently of the engine, unless marked as printed.
format: 1
document: EN 1996-3:2006
version: 1.0.0
scope: basement
examples:
  - source: Open Calculations Studio, its test of a basement wall
    origin: printed
    check: basement-wall
    inputs: {f_d: 4.399 N/mm2, thickness: 300 mm, height: 2600 mm, fill_height: 2200 mm, length: 4000 mm, soil_density: 18 kN/m3,
      surcharge: 5 kN/m2, greatest_design_load: 180 kN/m, least_design_load: 50 kN/m}
    expect: {beta: 29.23, N_Rd_max: 439.9 kN/m, N_req: 25.83 kN/m, greatest_load: 0.409, least_load: 0.517, verdict: pass}
  - source: The starter
    origin: calculated
    check: basement-wall
    from_starter: true
    expect: {G_w: 8.8425 kN/m, N_Ed_max: 74.187 kN/m, N_Ed_min: 43.843 kN/m, N_Rd_max: 263.42 kN/m, greatest_load: 0.28163,
      least_load: 0.52520, verdict: pass, point_load_presumed: true, water_presumed: true, slope_presumed: true,
      diaphragm_presumed: true, sliding_presumed: true, load_in_place: true, cross_walls: true, earth_pressure: true,
      other_effects: true}
  - source: Backfilled under the floor alone
    origin: calculated
    check: basement-wall
    from_starter: true
    inputs: {least_dead_load: 5 kN/m}
    expect: {N_Ed_max: 74.187 kN/m, least_load: 1.6634, verdict: fail}
  - source: The factor for cross walls
    origin: calculated
    check: basement-wall
    inputs: {height: 2.5 m}
    grid:
      inputs: [length]
      expect: [beta]
      rows:
        - [2.45 m, 40.000]
        - [2.55 m, 39.600]
        - [4.95 m, 20.400]
        - [5.05 m, 20.000]
  - source: Each condition, just met and just broken
    origin: calculated
    check: basement-wall
    grid:
      inputs: [height, thickness, fill_height, surcharge, ground_point_load, water_height, ground_rises, floor_is_diaphragm,
        slip_plane]
      expect: [basement_height, basement_thickness, fill_depth, ground_load, point_load_condition, water_condition, slope_condition,
        diaphragm_condition, sliding_condition]
      rows:
        - [2.6 m, 200 mm, 2.6 m, 5 kN/m2, 15 kN, 0 mm, false, true, false, true, true, true, true, true, true, true, true, true]
        - [2.61 m, 199 mm, 2.62 m, 5.02 kN/m2, 15.1 kN, 20 mm, true, false, true, false, false, false, false, false, false, false,
          false, false]
  - source: Design loads that are mixed with others, or out of order
    origin: calculated
    check: basement-wall
    from_starter: true
    inputs: {greatest_design_load: 40 kN/m, least_design_load: 41 kN/m}
    expect: {one_kind_of_load: false, loads_in_order: false}
  - source: One design load without the other
    origin: calculated
    check: basement-wall
    grid:
      inputs: [greatest_design_load, least_design_load]
      expect: [N_Ed_max, N_Ed_min]
      rows:
        - [90 kN/m, none, 90 kN/m, missing]
        - [none, 40 kN/m, missing, 40 kN/m]
  - source: An accident with characteristic loads
    origin: calculated
    check: basement-wall
    from_starter: true
    inputs: {design_situation: accidental}
    expect: {accident_by_design_loads: false}
  - source: A wall with no weight
    origin: calculated
    check: basement-wall
    from_starter: true
    inputs: {masonry_density: 0 kN/m3}
    expect: {masonry_has_weight: false, verdict: outside-scope}
