# Expected values are calculated independently of the engine, unless marked as printed.
format: 1
document: Dutch National Annex to EN 1991-1-4
version: 1.0.0
scope: wind
examples:
  - source: Areas and terrains, above and below the least height
    origin: calculated
    check: wind
    inputs: {structure: free-standing, length: 20 m}
    grid:
      inputs: [wind_area, terrain, height]
      expect: [q_p]
      rows:
        - [I, "0", 10 m, 1.5786 kN/m2]
        - [II, I, 0.8 m, 0.77642 kN/m2]
        - [I, II, 10 m, 1.0177 kN/m2]
        - [II, II, 2 m, 0.59803 kN/m2]
        - [III, III, 10 m, 0.55981 kN/m2]
        - [III, IV, 3 m, 0.47556 kN/m2]
  - source: A speed that is given
    origin: calculated
    check: wind
    grid:
      inputs: [wind_area, wind_speed]
      expect: [v_b0]
      rows:
        - [II, 25 m/s, 27.0 m/s]
        - [II, 28 m/s, 28.0 m/s]
        - [none, 25 m/s, 25.0 m/s]
        - [none, 22 m/s, 22.0 m/s]
  - source: A low building takes the row for h/d = 1, and no shelter
    origin: calculated
    check: wind
    inputs: {building_height: 3 m, building_length: 30 m, building_width: 20 m, loaded_area: 10 m2, terrain: IV,
      neighbour_height: 15 m, neighbour_distance: 10 m}
    expect: {c_pe_A: -1.2000, c_pe_B: -0.80000, c_pe_C: -0.50000, c_pe_D: 0.80000, c_pe_E: -0.50000, h_dis: 0.0000 m}
  - source: Table 7.9
    origin: calculated
    check: wind
    inputs: {structure: free-standing, height: 2 m, length: 10 m}
    expect: {c_p_A: 2.9000, c_p_B: 1.8000, c_p_C: 1.4000, c_p_D: 1.2000}
