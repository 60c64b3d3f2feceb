format: 1
document: EN 1996-1-1:2005
version: 1.0.0
scope: bearing
examples:
  - source: >-
      With f_d = 2. The spread is the least of h / tan 60, the overhang and the end distance: 215 / 1.732 = 124.13 mm, so
      A = 348.26 x 100. With l_efm = 1485.6, beta = (1 + 0.3 x 775.9 / 2400)(1.5 - 1.1 x 0.2344) = 1.3626. The others likewise
    origin: calculated
    inputs: &wall {compressive_strength: 4 N/mm2, material_factor: 2, creep_coefficient: 1.5, length: 4 m, height: 2.4 m, thickness: 100 mm,
      unit_group: 1, bearing_length: 100 mm, bearing_width: 100 mm, end_distance: 900 mm, design_point_load: 40 kN, design_load: 0 kN/m,
      padstone_length: 440 mm, padstone_depth: 215 mm, padstone_strength: 30 N/mm2}
    grid:
      inputs: [padstone_length, padstone_depth, end_distance, spread_angle, unit_group]
      expect: [x_spread, A_b, beta, concentrated_load, sigma_under, spread_presumed]
      rows:
        - [440 mm, 215 mm, 900 mm, none, 1, 124.13 mm, 34826 mm2, 1.3626, 0.4215, 1.1486 N/mm2, skipped]
        - [215 mm, 215 mm, 900 mm, 60 deg, 1, 57.50 mm, 21500 mm2, 1.4255, 0.6526, 1.8605 N/mm2, false]
        - [440 mm, 65 mm, 900 mm, none, 1, 37.53 mm, 17506 mm2, 1.4297, 0.7991, 2.2850 N/mm2, skipped]
        - [440 mm, 215 mm, 50 mm, none, 1, 50.00 mm, 20000 mm2, 1.2390, 0.8071, 2.0000 N/mm2, skipped]
        - [440 mm, 215 mm, 900 mm, 45 deg, 1, 170.00 mm, 44000 mm2, 1.2814, 0.3547, 0.9091 N/mm2, true]
        - [440 mm, 215 mm, 900 mm, none, 2, 124.13 mm, 34826 mm2, 1.0000, 0.5743, 1.1486 N/mm2, skipped]
  - source: A load 10 mm off the centre of a 215 mm leaf spreads across 195 mm, or across 100 + 2 x 37.53 mm in a shallow padstone
    origin: calculated
    inputs: {<<: *wall, thickness: 215 mm, load_eccentricity: 10 mm}
    grid:
      inputs: [padstone_depth]
      expect: [A_b, concentrated_load]
      rows:
        - [215 mm, 67911 mm2, 0.2120]
        - [65 mm, 30644 mm2, 0.4565]
  - source: 40 kN on 100 x 100 mm is 4 N/mm2, against 0.6 x 30 / 1.5 = 12 N/mm2, or a supplied 3.2 N/mm2
    origin: calculated
    inputs: *wall
    grid:
      inputs: [padstone_design_strength]
      expect: [padstone_stress, padstone_bedded, solid_under_bearing, verdict]
      rows:
        - [none, 0.3333, true, skipped, pass]
        - [3.2 N/mm2, 1.2500, true, skipped, fail]
  - source: A padstone that does not fit
    origin: calculated
    inputs: *wall
    grid:
      inputs: [padstone_length, padstone_depth, spreader_length]
      expect: [padstone_fits]
      rows:
        - [100 mm, 1.2 m, none, true]
        - [99 mm, 215 mm, none, false]
        - [4.01 m, 215 mm, none, false]
        - [440 mm, 1.21 m, none, false]
        - [440 mm, 215 mm, 900 mm, false]
  - source: A spreader's length counts until the spread at 60° fills it. 40 kN over 320 or 348.26 mm, against 1.5 x 2 N/mm2
    origin: calculated
    inputs: {<<: *wall, padstone_length: none, padstone_depth: none, padstone_strength: none, spreader_depth: 215 mm}
    grid:
      inputs: [spreader_length]
      expect: [spreader]
      rows:
        - [320 mm, 0.4167]
        - [900 mm, 0.3829]
  - source: On a slender wall at its lightest, the bearing takes 6.10a, 1.35 x 40 + 0.7 x 1.5 x 2, which is over 6.10b's 48.9 kN
    origin: calculated
    inputs: {height: 2.6 m, thickness: 100 mm, bearing_width: 90 mm, dead_point_load: 40 kN, imposed_point_load: 2 kN, dead_load: 1 kN/m,
      imposed_load: 0 kN/m, load_combination: 6.10ab, imposed_combination_factor: 0.7}
    expect: {"N_Edc[favourable permanent and imposed leading]": 56.10 kN}
  - source: Heavy masonry would add 32 x 0.1 x 1.2 = 3.84 kN/m to the 26.93 kN/m from the bearing, against a resistance fixed here
    origin: calculated
    inputs: {<<: *wall, masonry_density: 0 kN/m3}
    grid:
      inputs: [N_Rd_m]
      expect: [weightless_wall]
      rows:
        - [30.7 kN/m, true]
        - [30.8 kN/m, false]
        - [26.9 kN/m, false]
