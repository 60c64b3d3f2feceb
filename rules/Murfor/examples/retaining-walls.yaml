# Expected values are calculated independently of the engine, unless marked as printed.
format: 1
document: Murfor manual (2005)
version: 1.0.0
scope: retaining
examples:
  - source: A 215 mm brick wall with RND/S-150, by statics and 4.3
    origin: calculated
    from_starter: true
    grid:
      inputs: [length, height, steel_spacing, continuous, earth_pressure_coefficient, surcharge, water_height, earth_load_factor, compressive_strength]
      expect: [p_d, M_d, bending, shear, panel_area, panel_dimensions, spacing_of_steel]
      rows:
        - [1200 mm, 1200 mm, 225 mm, false, 0.33, 2.5 kN/m2, 0 mm, 1.4, 6.4 N/mm2, 11.30 kN/m2, 4.096 kNm/m, 0.5600, 0.2815, 0.01947, 0.09302, 0.5000]
        - [1500 mm, 1800 mm, 450 mm, true, 0.5, 0 kN/m2, 900 mm, 1.5, 6.4 N/mm2, 30.92 kN/m2, 2.048 kNm/m, 2.831, 0.9631, 0.03245, 0.1395, 1.000]
        - [1500 mm, 1000 mm, 75 mm, false, 1.2, 0.5 kN/m2, 1000 mm, 1.7, 2.0 N/mm2, 37.74 kN/m2, 7.283 kNm/m, 2.922, 1.175, 0.02028, 0.1163, 0.1667]
        - [900 mm, 1000 mm, 450 mm, false, 0.4, 0 kN/m2, 0 mm, 1.4, 0.5 N/mm2, 10.08 kN/m2, 1.645 kNm/m, 0.6203, 0.1884, 0.01217, 0.07752, 1.000]
  - source: Scope and conditions
    origin: calculated
    from_starter: true
    grid:
      inputs: [water_height, lateral_pressure, mortar, exposure]
      expect: [water_level, mortar_for_steel, dry_wall, bay, other_limits]
      rows:
        - [0 mm, none, iii, damp, true, true, false, true, true]
        - [1300 mm, none, iv, dry, false, false, true, true, true]
        - [none, 5 kN/m2, ii, damp, skipped, true, false, true, true]
  - source: A supplied 2 kN/m2 against the soil, 0.33 x 18 x 1.2 = 7.128, and the water, 9.81 alone or 0.67 x 9.81 with the soil
    origin: calculated
    from_starter: true
    inputs: {lateral_pressure: 2 kN/m2}
    grid:
      inputs: [soil_density, water_height, earth_load_factor]
      expect: [p_k, low_earth_factor]
      rows:
        - [18 kN/m3, 1 m, 1.4, 13.70 kN/m2, false]
        - [18 kN/m3, none, 1.39, 7.128 kN/m2, true]
        - [none, 1 m, 1.4, 9.81 kN/m2, false]
        - [none, none, 1.4, 2.00 kN/m2, false]
  - source: A flooded fill of 5 kN/m3 gives 0.33 x 5 x 1.2 + 0.67 x 11.77 = 9.87, which is less than the water alone, 9.81 x 1.2
    origin: calculated
    from_starter: true
    inputs: {soil_density: 5 kN/m3, water_height: 1.2 m}
    grid:
      inputs: [lateral_pressure]
      expect: [p_k]
      rows:
        - [none, 11.77 kN/m2]
        - [2 kN/m2, 11.77 kN/m2]
  - source: Units 215 mm high have a bed joint every 225 mm
    origin: calculated
    from_starter: true
    inputs: {unit_height: 215 mm}
    grid:
      inputs: [steel_spacing]
      expect: [steel_in_bed_joints]
      rows:
        - [225 mm, true]
        - [150 mm, false]
