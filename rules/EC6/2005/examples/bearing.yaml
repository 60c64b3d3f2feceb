# Expected values are calculated independently of the engine, unless marked as printed.
format: 1
document: EN 1996-1-1:2005
version: 1.0.0
scope: bearing
examples:
  - source: The enhancement and its limits
    origin: calculated
    check: bearing
    inputs: {compressive_strength: 5.3 N/mm2, material_factor: 2.2, creep_coefficient: 1.3, length: 4 m, height: 2.9 m,
      thickness: 190 mm, unit_group: 1, bearing_length: 230 mm, bearing_width: 170 mm, end_distance: 400 mm,
      design_point_load: 83 kN, design_load: 21 kN/m}
    grid:
      inputs: [length, end_distance, bearing_length, load_height, unit_group, shell_bedding_width]
      expect: [l_efm, beta, concentrated_load, vertical_middle]
      rows:
        - [4 m, 400 mm, 230 mm, none, 1, none, 1467.2 mm, 1.3190, 0.66806, 0.28779]
        - [4 m, 0 mm, 230 mm, none, 1, none, 1067.2 mm, 1.2500, 0.70492, 0.37495]
        - [4 m, 3.5 m, 230 mm, none, 1, none, 1337.2 mm, 1.2966, 0.67961, 0.31037]
        - [4 m, 1.8 m, 230 mm, 2.2 m, 1, none, 1500.2 mm, 1.5000, 0.58743, 0.28269]
        - [4 m, 900 mm, 900 mm, none, 1, none, 2574.3 mm, 1.2635, 0.17822, 0.18842]
        - [500 mm, 50 mm, 350 mm, none, 1, none, 500.00 mm, 1.0102, 0.58192, 0.75055]
        - [4 m, 400 mm, 230 mm, none, 2, none, 1467.2 mm, 1.0000, 0.88115, 0.28779]
        - [4 m, 400 mm, 230 mm, none, 1, 100 mm, 1467.2 mm, 1.0000, 0.88115, 0.28779]
  - source: Characteristic loads
    origin: calculated
    check: bearing
    inputs: {compressive_strength: 5.3 N/mm2, material_factor: 2.2, creep_coefficient: 1.3, length: 4 m, height: 2.9 m,
      thickness: 190 mm, unit_group: 1, bearing_length: 230 mm, bearing_width: 170 mm, end_distance: 400 mm,
      masonry_density: 18 kN/m3, dead_point_load: 33 kN, dead_load: 14 kN/m, restraint: enhanced, load_height: 2.7 m}
    grid:
      inputs: [imposed_point_load, imposed_load, load_eccentricity, effective_thickness]
      expect: [concentrated_load, vertical_middle, e_top, eccentricity, governing]
      rows:
        - [21 kN, 6 kN/m, none, none, 0.60976, 0.26111, 25.268 mm, 0.80702, "concentrated_load[6.10 imposed leading]"]
        - [0 kN, 0.5 kN/m, 20 mm, 230 mm, 0.35720, 0.15005, 12.333 mm, 0.42105, "concentrated_load[6.10 imposed leading]"]
        - [0.5 kN, 0 kN/m, 45 mm, none, 0.36321, 0.17205, 28.337 mm, 0.94737, "concentrated_load[6.10 imposed leading]"]
        - [0 kN, 0 kN/m, none, none, 0.35720, 0.16555, 23.989 mm, 0.80702, "concentrated_load[6.10 without imposed]"]
  - source: A spreader beam, through which the load spreads to 230 + 2 x 215 / tan 60 = 478.3 mm
    origin: calculated
    check: bearing
    inputs: {compressive_strength: 5.3 N/mm2, material_factor: 2.2, creep_coefficient: 1.3, length: 4 m, height: 2.9 m,
      thickness: 190 mm, unit_group: 1, bearing_length: 230 mm, bearing_width: 170 mm, end_distance: 400 mm,
      design_point_load: 83 kN, design_load: 21 kN/m, spreader_length: 900 mm, spreader_depth: 215 mm,
      masonry_density: 18 kN/m3}
    grid:
      inputs: [bearing_stress, length]
      expect: [spreader, concentrated_load, vertical_middle]
      rows:
        - [none, 4 m, 0.28250, skipped, 0.30572]
        - [1.3 N/mm2, 4 m, 0.35975, skipped, 0.30572]
  - source: A spreader on a small pier
    origin: calculated
    check: bearing
    inputs: {compressive_strength: 5.3 N/mm2, material_factor: 2.2, creep_coefficient: 1.3, length: 4 m, height: 2.9 m,
      thickness: 190 mm, unit_group: 1, bearing_length: 150 mm, bearing_width: 170 mm, end_distance: 170 mm,
      design_point_load: 83 kN, design_load: 21 kN/m, spreader_length: 480 mm, spreader_depth: 215 mm}
    grid:
      inputs: [length]
      expect: [spreader]
      rows:
        - [500 mm, 0.34441]
  - source: The size of a spreader beam, and the least stress under it, 0.4854 N/mm2
    origin: calculated
    check: bearing
    inputs: {compressive_strength: 5.3 N/mm2, material_factor: 2.2, creep_coefficient: 1.3, length: 4 m, height: 2.9 m,
      thickness: 190 mm, unit_group: 1, bearing_length: 230 mm, bearing_width: 170 mm, end_distance: 400 mm,
      design_point_load: 83 kN, design_load: 21 kN/m}
    grid:
      inputs: [spreader_length, spreader_depth, bearing_stress]
      expect: [spreader_size, peak_stress]
      rows:
        - [900 mm, 205 mm, 0.49 N/mm2, true, true]
        - [900 mm, 200 mm, 0.48 N/mm2, false, false]
        - [700 mm, 215 mm, none, true, skipped]
        - [690 mm, 215 mm, none, false, skipped]
        - [4.1 m, 215 mm, none, false, skipped]
        - [none, none, 2 N/mm2, skipped, false]
        - [900 mm, none, none, missing, skipped]
  - source: The bearing fits, and is at least 90 mm long
    origin: calculated
    check: bearing
    inputs: {compressive_strength: 5.3 N/mm2, material_factor: 2.2, creep_coefficient: 1.3, length: 4 m, height: 2.9 m,
      thickness: 190 mm, unit_group: 1, bearing_length: 230 mm, bearing_width: 170 mm, end_distance: 400 mm,
      design_point_load: 83 kN, design_load: 21 kN/m}
    grid:
      inputs: [bearing_length, bearing_width, end_distance, load_height, beam_direction]
      expect: [bearing_fits, least_bearing]
      rows:
        - [92 mm, 170 mm, 3.9 m, none, none, true, 0.97826]
        - [75 mm, 100 mm, 3.95 m, none, across, false, 0.90000]
        - [75 mm, 195 mm, 0 m, none, along, false, 1.2000]
        - [75 mm, 100 mm, 0 m, 3 m, none, false, missing]
  - source: Design and characteristic loads are not mixed
    origin: calculated
    check: bearing
    inputs: {compressive_strength: 5.3 N/mm2, material_factor: 2.2, creep_coefficient: 1.3, length: 4 m, height: 2.9 m,
      thickness: 190 mm, unit_group: 1, bearing_length: 230 mm, bearing_width: 170 mm, end_distance: 400 mm}
    grid:
      inputs: [design_point_load, design_load, design_situation, dead_point_load, imposed_load]
      expect: [one_kind_of_load, N_Edc, n_Ed]
      rows:
        - [80 kN, none, none, none, none, true, 80.0 kN, missing]
        - [none, 5 kN/m, none, 9 kN, none, false, missing, 5.00 kN/m]
        - [none, none, accidental, none, 2 kN/m, false, missing, missing]
  - source: >-
      A slender wall with imposed load on the bearing alone. 1.35 x 10 + 1.5 x 8 = 25.5 kN, or 23.475 kN with 0.85 x 1.35, and 1.0
      x 4 kN/m
    origin: calculated
    check: bearing
    inputs: {compressive_strength: 5.3 N/mm2, material_factor: 2.2, creep_coefficient: 1.3, length: 4 m, height: 2.9 m,
      unit_group: 1, bearing_length: 230 mm, end_distance: 400 mm, thickness: 140 mm, bearing_width: 120 mm, dead_point_load: 10 kN,
      imposed_point_load: 8 kN, dead_load: 4 kN/m, imposed_load: 6 kN/m, imposed_combination_factor: 0.7}
    grid:
      inputs: [load_combination]
      expect: ["N_Edc[favourable permanent and imposed leading]", "n_Ed[favourable permanent and imposed leading]"]
      rows:
        - ["6.10", 25.500 kN, 4.00 kN/m]
        - [6.10ab, 23.475 kN, 4.00 kN/m]
  - source: Only a wall over 20 times its thickness, under a bearing over a sixth of it off centre, is tried at its lightest
    origin: calculated
    check: bearing
    inputs: {compressive_strength: 5.3 N/mm2, material_factor: 2.2, creep_coefficient: 1.3, length: 4 m, height: 2.9 m,
      unit_group: 1, bearing_length: 230 mm, end_distance: 400 mm, dead_point_load: 10 kN, imposed_point_load: 8 kN,
      dead_load: 4 kN/m, imposed_load: 6 kN/m}
    grid:
      inputs: [thickness, load_eccentricity]
      expect: [combinations]
      rows:
        - [144 mm, 25 mm, 4]
        - [145 mm, 25 mm, 1]
        - [144 mm, 23 mm, 1]
  - source: What the load bears on
    origin: calculated
    check: bearing
    grid:
      inputs: [unit_group, shell_bedding_width, spreader_length]
      expect: [solid_under_bearing]
      rows:
        - [1, none, none, false]
        - [2, none, none, true]
        - [1, 100 mm, none, true]
        - [2, none, 900 mm, skipped]
  - source: >-
      At the end of a wall only 230 + 2 x 50 mm of the spreader is centred on the load, so the least stress is 83 kN / (330 x 190)
      = 1.324 N/mm2
    origin: calculated
    check: bearing
    inputs: {length: 4 m, thickness: 190 mm, bearing_length: 230 mm, end_distance: 50 mm, design_point_load: 83 kN, spreader_length: 900 mm}
    grid:
      inputs: [bearing_stress]
      expect: [peak_stress]
      rows:
        - [1.33 N/mm2, true]
        - [1.32 N/mm2, false]
  - source: A 100 mm bearing on a 140 mm leaf, at 70 - 100 / 3 = 36.7 mm against 35 mm, and the same load centred by a plate
    origin: calculated
    check: bearing
    inputs: {thickness: 140 mm, bearing_width: 100 mm}
    grid:
      inputs: [load_eccentricity]
      expect: [eccentricity]
      rows:
        - [none, 1.048]
        - [20 mm, 0.571]
  - source: A wall whose effective height is supplied may be slender whatever its height, so it is tried at its lightest
    origin: calculated
    check: bearing
    inputs: {height: 2 m, thickness: 140 mm, dead_point_load: 10 kN, imposed_point_load: 8 kN, dead_load: 4 kN/m, imposed_load: 6 kN/m}
    grid:
      inputs: [effective_height, load_eccentricity]
      expect: [combinations]
      rows:
        - [2.9 m, 20 mm, 4]
        - [2.9 m, 0 mm, 1]
        - [none, 20 mm, 1]
  - source: >-
      With f_d = 2, a triangle of 3 N/mm2 over 3 x 100 mm gives 3 x 200 x 300 / 2 = 90 kN, and over 3 x 110 mm 99 kN. Group 1 units
      carry 1.25 x 200 x 200 x 2 = 100 kN with no spreader
    origin: calculated
    check: bearing
    inputs: {compressive_strength: 4 N/mm2, material_factor: 2, length: 4 m, height: 2.4 m, thickness: 200 mm, bearing_length: 200 mm,
      bearing_width: 200 mm, spreader_length: 700 mm, spreader_depth: 215 mm, design_point_load: 110 kN, design_load: 0 kN/m}
    grid:
      inputs: [end_distance, unit_group]
      expect: [spreader, spreader_at_end, verdict]
      rows:
        - [0 mm, 2, 0.9167, 1.2222, fail]
        - [10 mm, none, 0.8333, 1.1111, fail]
        - [0 mm, 1, 0.9167, 1.1000, fail]
        - [100 mm, 2, 0.4583, skipped, pass]
  - source: >-
      The load is axial, so e = 0.05 t, and Annex G gives 0.9 exp(-((0.3795 - 0.063) / 0.6715)² / 2) x 200 x 2 = 322.2 kN/m. The bearing
      adds 10 / 1.586 = 6.3 kN/m, and heavy masonry could add 32 x 0.2 x 1.2 = 7.7 kN/m
    origin: calculated
    check: bearing
    inputs: {compressive_strength: 4 N/mm2, material_factor: 2, length: 4 m, height: 2.4 m, thickness: 200 mm, bearing_length: 200 mm,
      bearing_width: 200 mm, end_distance: 1.9 m, unit_group: 1, design_point_load: 10 kN, load_eccentricity: 0 mm}
    grid:
      inputs: [design_load, masonry_density]
      expect: [wall_weight_left_out, verdict]
      rows:
        - [307 kN/m, none, false, pass]
        - [312 kN/m, none, true, pass]
        - [317 kN/m, none, false, fail]
        - [312 kN/m, 20 kN/m3, skipped, fail]
  - source: Under a free top the whole 30 mm reaches mid-height, with 3600 / 450 = 8 mm. Under a held one it is 15 + 3150 / 450
    origin: calculated
    check: bearing
    inputs: {length: 4 m, height: 2.4 m, thickness: 200 mm, bearing_length: 200 mm, bearing_width: 200 mm, end_distance: 1.9 m,
      design_point_load: 50 kN, design_load: 0 kN/m, load_eccentricity: 30 mm}
    grid:
      inputs: [effective_height]
      expect: [e_m]
      rows:
        - [3.6 m, 38.00 mm]
        - [3.15 m, 22.00 mm]
