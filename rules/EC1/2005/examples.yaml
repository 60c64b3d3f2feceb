# Expected values are calculated independently of the engine, unless marked as printed.
format: 1
document: EN 1991-1-4:2005+A1:2010
version: 1.0.0
scope: wind
examples:
  - source: eurocodeapplied.com, a parapet, as quoted in the tests of the XC finite element program
    origin: printed
    check: wind
    tolerance: 1 Pa
    inputs: {structure: parapet, wind_speed: 26 m/s, return_period: 5, terrain: III, building_height: 8 m, height: 2 m, length: 10 m}
    expect: {w_A: 1530 Pa, w_B: 949 Pa, w_C: 738 Pa, w_D: 633 Pa, w_net: 1530 Pa, w_mid: 949 Pa, w_E: skipped, reduced_speed: true,
      verdict: pass}
  - source: Each terrain at 10 m, and below its least height
    origin: calculated
    check: wind
    inputs: {structure: free-standing, length: 20 m}
    grid:
      inputs: [terrain, height]
      expect: [c_e]
      rows:
        - ["0", 10 m, 2.9845]
        - ["0", 0.8 m, 1.8117]
        - [I, 10 m, 2.7685]
        - [I, 0.8 m, 1.5401]
        - [II, 10 m, 2.3523]
        - [II, 0.8 m, 1.4234]
        - [III, 10 m, 1.7092]
        - [III, 0.8 m, 1.2809]
        - [IV, 10 m, 1.1762]
        - [IV, 0.8 m, 1.1762]
  - source: The starter
    origin: calculated
    check: wind
    from_starter: true
    expect: {q_b: 0.36000 kN/m2, q_p: 0.56392 kN/m2, e_1: 7.0000 m, e_2: 10.000 m, l_A: 2.0000 m, c_pe_E: -0.50714, w_A: 0.78948 kN/m2,
      w_B: 0.56392 kN/m2, w_C: 0.39474 kN/m2, w_D: 0.62031 kN/m2, w_E: 0.39877 kN/m2, w_mid: 0.62031 kN/m2, w_net: 0.78948 kN/m2,
      reduced_speed: false, smoother_terrain: true, level_ground: true, closed_building: true, stiff_panels: skipped,
      any_direction: true, other_effects: true, verdict: pass}
  - source: A low, wide building on a hill, with every factor on the speed
    origin: calculated
    check: wind
    inputs: {wind_speed: 27 m/s, direction_factor: 0.90000, season_factor: 0.85000, return_period: 100, orography_factor: 1.2000,
      terrain: II, building_height: 16 m, building_length: 90 m, building_width: 40 m}
    expect: {c_prob: 1.0385, v_b: 21.450 m/s, q_p: 1.0004 kN/m2, e_1: 32.000 m, e_2: 32.000 m, l_A: 6.4000 m, reduced_speed: true,
      level_ground: skipped, stiff_panels: true}
  - source: Displacement height beside neighbours 15 m high
    origin: calculated
    check: wind
    inputs: {neighbour_height: 15 m}
    grid:
      inputs: [terrain, building_height, neighbour_distance]
      expect: [h_dis, z]
      rows:
        - [IV, 30 m, 29 m, 12.000 m, 18.000 m]
        - [IV, 15 m, 20 m, 9.0000 m, 10.000 m]
        - [IV, 30 m, 32 m, 11.600 m, 18.400 m]
        - [IV, 12 m, 40 m, 7.2000 m, 10.000 m]
        - [IV, 30 m, 88 m, 0.40000 m, 29.600 m]
        - [IV, 30 m, 92 m, 0.0000 m, 30.000 m]
        - [III, 30 m, 20 m, 0.0000 m, 30.000 m]
  - source: Table 7.1, on and between its rows
    origin: calculated
    check: wind
    inputs: {building_length: 30 m, building_width: 10 m}
    grid:
      inputs: [building_height, loaded_area]
      expect: [c_pe_A, c_pe_B, c_pe_C, c_pe_D, c_pe_E]
      rows:
        - [2 m, 0.9 m2, -1.4000, -1.1000, -0.50000, 1.0000, -0.30000]
        - [2 m, 11 m2, -1.2000, -0.80000, -0.50000, 0.70000, -0.30000]
        - [10 m, 1 m2, -1.4000, -1.1000, -0.50000, 1.0000, -0.50000]
        - [10 m, 10 m2, -1.2000, -0.80000, -0.50000, 0.80000, -0.50000]
        - [50 m, 1 m2, -1.4000, -1.1000, -0.50000, 1.0000, -0.70000]
        - [50 m, 10 m2, -1.2000, -0.80000, -0.50000, 0.80000, -0.70000]
        - [5 m, 1.1 m2, -1.3917, -1.0876, -0.50000, 0.98896, -0.36667]
        - [30 m, 9.5 m2, -1.2045, -0.80668, -0.50000, 0.80446, -0.60000]
  - source: A dominant face, with 0.8 and -1.2 outside
    origin: calculated
    check: wind
    inputs: {peak_pressure: 1 kN/m2, building_height: 10 m, building_length: 20 m, building_width: 10 m, loaded_area: 10 m2}
    grid:
      inputs: [dominant_opening_ratio]
      expect: [c_pi_max, c_pi_min, w_A, w_D, w_net]
      rows:
        - [1.9500, 0.20000, -0.30000, 1.4000 kN/m2, 1.1000 kN/m2, 1.4000 kN/m2]
        - [2, 0.60000, -0.90000, 1.8000 kN/m2, 1.7000 kN/m2, 1.8000 kN/m2]
        - [2.5000, 0.66000, -0.99000, 1.8600 kN/m2, 1.7900 kN/m2, 1.8600 kN/m2]
        - [4, 0.72000, -1.0800, 1.9200 kN/m2, 1.8800 kN/m2, 1.9200 kN/m2]
  - source: Table 7.9, on and between its rows
    origin: calculated
    check: wind
    inputs: {structure: free-standing, height: 2 m}
    grid:
      inputs: [length, return_length, solidity]
      expect: [c_p_A, c_p_B, c_p_C, c_p_D, l_A]
      rows:
        - [4 m, 0 m, 1, 2.3000, 1.4000, 1.2000, 1.2000, 0.60000 m]
        - [8 m, 0 m, 1, 2.6000, 1.6000, 1.3000, 1.2000, 0.60000 m]
        - [15 m, 0 m, 1, 3.1500, 1.9500, 1.5500, 1.2000, 0.60000 m]
        - [30 m, 0 m, 1, 3.4000, 2.1000, 1.7000, 1.2000, 0.60000 m]
        - [30 m, 3 m, 1, 2.1000, 1.8000, 1.4000, 1.2000, 0.60000 m]
        - [30 m, 1 m, 1, 2.7500, 1.9500, 1.5500, 1.2000, 0.60000 m]
        - [30 m, 0 m, 0.90000, 2.3000, 1.6500, 1.4500, 1.2000, 0.60000 m]
        - [8 m, 1 m, 0.80000, 1.2000, 1.2000, 1.2000, 1.2000, 0.60000 m]
  - source: An exposure factor that is supplied
    origin: calculated
    check: wind
    inputs: {exposure_factor: 2}
    grid:
      inputs: [orography_factor]
      expect: [orography_counted]
      rows:
        - [1, true]
        - [1.2000, false]
  - source: The limits of a building
    origin: calculated
    check: wind
    inputs: {building_length: 60 m, building_width: 40 m}
    grid:
      inputs: [building_height, height]
      expect: [greatest_height, proportions, described_once]
      rows:
        - [200 m, none, true, true, true]
        - [201 m, 2 m, false, false, false]
  - source: The limits of a free-standing wall
    origin: calculated
    check: wind
    inputs: {structure: free-standing}
    grid:
      inputs: [solidity, building_height]
      expect: [solid_enough, on_the_ground]
      rows:
        - [0.80000, none, true, true]
        - [0.79000, 6 m, false, false]
