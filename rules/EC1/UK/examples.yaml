# Expected values are calculated independently of the engine, unless marked as printed.
format: 1
document: UK National Annex to EN 1991-1-4
version: 1.0.0
scope: wind
examples:
  - source: The starter, between the readings of both charts
    origin: calculated
    check: wind
    from_starter: true
    expect: {c_dir: 1.0000, c_alt: 1.0600, q_b: 0.33336 kN/m2, c_e: 2.2248, c_e_T: 0.89498, q_p: 0.68369 kN/m2, w_A: 0.95717 kN/m2,
      w_B: 0.68369 kN/m2, w_C: 0.47858 kN/m2, w_D: 0.75206 kN/m2, no_funnelling: true, verdict: pass}
  - source: 20 m high at an altitude of 200 m, 10 km inland
    origin: calculated
    check: wind
    inputs: {wind_speed: 24 m/s, altitude: 200 m, building_height: 20 m, distance_to_shore: 10 km}
    grid:
      inputs: [terrain, distance_into_town, orography_factor, exposure_factor, town_correction_factor]
      expect: [q_p]
      rows:
        - [II, none, 1, none, none, 1.4890 kN/m2]
        - ["0", none, 1, none, none, 1.6043 kN/m2]
        - [III, 0.09 km, 1, none, none, 1.4890 kN/m2]
        - [IV, 5 km, 1.3000, none, none, 1.8897 kN/m2]
        - [II, none, 1.3000, 3, none, 2.0592 kN/m2]
        - [III, 5 km, 1, 3, none, 1.3536 kN/m2]
        - [III, 5 km, 1, 3, 0.92000, 1.3434 kN/m2]
  - source: The edges of the charts, and shelter in town
    origin: calculated
    check: wind
    inputs: {terrain: III}
    grid:
      inputs: [building_height, distance_to_shore, distance_into_town, neighbour_height, neighbour_distance]
      expect: [c_e, c_e_T]
      rows:
        - [1.2 m, 0 km, 30 km, none, none, 1.9000, 0.59000]
        - [100 m, 150 km, 0.1 km, none, none, 3.8000, 1.0000]
        - [101 m, 10 km, 1 km, none, none, missing, missing]
        - [9 m, 2 km, 2 km, 5 m, 10 m, 2.1700, 0.79000]
  - source: Three sectors
    origin: calculated
    check: wind
    grid:
      inputs: [wind_sector]
      expect: [c_dir]
      rows:
        - [0, 0.78000]
        - [210, 0.93000]
        - [330, 0.82000]
  - source: Orography on a tall building
    origin: calculated
    check: wind
    inputs: {orography_factor: 1.2000}
    grid:
      inputs: [building_height]
      expect: [k_o]
      rows:
        - [50 m, 1.2656]
        - [51 m, outside-scope]
  - source: Funnelling, where e is 8 m and 12 m
    origin: calculated
    check: wind
    inputs: {building_height: 6 m, building_length: 20 m, building_width: 8 m}
    grid:
      inputs: [neighbour_gap]
      expect: [c_pe_A, c_pe_B, c_pe_C]
      rows:
        - [1.5 m, -1.2000, -0.80000, -0.50000]
        - [3 m, -1.4000, -0.85000, -0.70000]
        - [4 m, -1.6000, -0.90000, -0.90000]
        - [4.4 m, -1.5600, -0.89000, -0.86000]
        - [5.4 m, -1.5200, -0.88000, -0.82000]
        - [6 m, -1.6000, -0.90000, -0.90000]
        - [9 m, -1.4000, -0.85000, -0.70000]
        - [13 m, -1.2000, -0.80000, -0.50000]
  - source: Table 7.9
    origin: calculated
    check: wind
    inputs: {structure: free-standing, height: 2 m, length: 10 m}
    expect: {c_p_A: 2.9000, c_p_B: 1.8000, c_p_C: 1.4000, c_p_D: 1.2000}
