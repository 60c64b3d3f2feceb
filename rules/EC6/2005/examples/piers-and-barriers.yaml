format: 1
document: EN 1996-1-1:2005
version: 1.0.0
scope: panel
examples:
  - source: >-
      A cantilever under M = 0.9 x 1.2² / 2 = 0.648 kNm/m, with f_xd1 = 0.25 and f_xd2 = 0.5. The leaf resists 0.4167 kNm/m, and piers with
      Z = 300³ / 6 / 1500 resist 0.75. Between them 0.9 s² / 8 acts against 0.8333. At 4 m the leaf is stronger as a cantilever
    origin: calculated
    inputs: &wall {flexural_strength_parallel: 0.5 N/mm2, flexural_strength_perpendicular: 1 N/mm2, compressive_strength: 5 N/mm2,
      initial_shear_strength: 0.17 N/mm2, normalised_strength: 30 N/mm2, material_factor: 2, length: 12 m, height: 1.2 m, thickness: 100 mm,
      wind_pressure: 0.6 kN/m2, top_edge: free, bottom_edge: fixed, left_edge: free, right_edge: free, imposed_combination_factor: 0.7}
    grid:
      inputs: [pier_width, pier_thickness, pier_spacing]
      expect: [bending_parallel, between_piers, W_k_max, piers_bonded, verdict]
      rows:
        - [none, none, none, 1.5552, skipped, 0.3858 kN/m2, skipped, fail]
        - [300 mm, 300 mm, 1.5 m, 0.8640, 0.30375, 0.6944 kN/m2, true, pass]
        - [900 mm, 600 mm, 3 m, 0.1440, 1.2150, 0.4938 kN/m2, true, fail]
        - [900 mm, 600 mm, 4 m, 1.5552, skipped, 0.3858 kN/m2, skipped, fail]
  - source: Held sides do not take away what the piers give, 2 x 0.25 x 11.25 / 1.2². So alpha = 0.8333 / (3.906 x 3.6²)
    origin: calculated
    inputs: {<<: *wall, length: 3.6 m, left_edge: fixed, right_edge: fixed, pier_width: 900 mm, pier_thickness: 300 mm, pier_spacing: 1.2 m}
    expect: {q_span_v: 3.906 kN/m2, alpha_2: 0.016461}
  - source: The leaf cannot span to its piers without a strength in that direction
    origin: calculated
    inputs: {<<: *wall, flexural_strength_perpendicular: none, pier_width: 300 mm, pier_thickness: 300 mm, pier_spacing: 1.5 m}
    expect: {pier_strengths_given: false, verdict: outside-scope}
  - source: >-
      A rail gives 1.5 x 0.74 x 1.1 = 1.221 kNm/m, as 1.6958 kN/m2 would, against 1.6667. With wind, the worse of W + 0.7 Q and 0.6 W + Q.
      The wall takes 2.3148 kN/m2, which leaves (2.3148 - 1.6958) / 0.6 / 1.5 for the wind
    origin: calculated
    inputs: &barrier {<<: *wall, thickness: 200 mm, line_load: 0.74 kN/m, line_load_height: 1.1 m}
    grid:
      inputs: [wind_pressure, design_wind_pressure]
      expect: [W_lateral, bending_parallel, W_k_max, barrier_fixings]
      rows:
        - [0 kN/m2, none, 1.6958 kN/m2, 0.7326, 0.6878 kN/m2, true]
        - [0.6 kN/m2, none, 2.2358 kN/m2, 0.9659, 0.6878 kN/m2, true]
        - [1.2 kN/m2, none, 2.9871 kN/m2, 1.2904, 0.6878 kN/m2, true]
        - [none, 0.9 kN/m2, 2.5958 kN/m2, 1.1214, skipped, true]
  - source: >-
      What is left for the wind. Where it does not accompany, (2.3148 - 0.7 x 1.6958) / 1.5. Ties of 0.8 kN at 2.5 / m2 carry 2 kN/m2,
      which leaves (2 - 1.6958) / 0.6 / 1.5. Under twice the line load, nothing
    origin: calculated
    inputs: {<<: *barrier, material_factor_ties: 2}
    grid:
      inputs: [wind_combination_factor, ties_per_square_metre, tie_strength, line_load]
      expect: [W_k_max]
      rows:
        - [0, none, none, 0.74 kN/m, 0.7518 kN/m2]
        - [none, 2.5, 1.6 kN, 0.74 kN/m, 0.3380 kN/m2]
        - [none, none, none, 1.48 kN/m, 0.0000 kN/m2]
  - source: >-
      The equivalent pressure, for 1.11 kN/m. Low on a cantilever, Q / h. On a simple span, 8 x 1.1 x 1.5 / 2.6³ for the moment, or
      2 x 2.4 / 2.6² for the shear. With a fixed end, 2 / 2.6; with both, 12 x 1.1 x 1.5 / 2.6³
    origin: calculated
    inputs: *barrier
    grid:
      inputs: [top_edge, bottom_edge, height, line_load_height]
      expect: [W_Qd]
      rows:
        - [free, fixed, 1.2 m, 0.3 m, 0.9250 kN/m2]
        - [simple, simple, 2.6 m, 1.1 m, 0.8336 kN/m2]
        - [simple, simple, 2.6 m, 2.4 m, 0.7882 kN/m2]
        - [simple, fixed, 2.6 m, 1.1 m, 0.8538 kN/m2]
        - [fixed, fixed, 2.6 m, 1.1 m, 1.2505 kN/m2]
  - source: Above mid-height, only the 0.6 m of wall over the rail presses the joint shut, 20 x 0.6 kN/m2
    origin: calculated
    inputs: {<<: *barrier, top_edge: simple, bottom_edge: simple, height: 2.6 m, masonry_density: 20 kN/m3}
    grid:
      inputs: [line_load_height]
      expect: [sigma_M]
      rows:
        - [2 m, 0.0120 N/mm2]
        - [1.1 m, 0.0260 N/mm2]
  - source: A line load needs a vertical span that reaches it
    origin: calculated
    inputs: {<<: *barrier, length: 2 m}
    grid:
      inputs: [left_edge, right_edge, span_direction, line_load_height]
      expect: [line_load_applies]
      rows:
        - [simple, simple, none, 1.1 m, false]
        - [simple, simple, vertical, 1.2 m, true]
        - [free, free, none, 1.21 m, false]
  - source: A reading of Annex F, against 3 m / 100 mm, at 4 m / 100 mm
    origin: calculated
    inputs: {<<: *wall, length: 4 m, height: 3 m, top_edge: simple, left_edge: simple, right_edge: simple}
    grid:
      inputs: [height_thickness_limit]
      expect: [height_by_curve, length_ratio, curve_read, size_limits]
      rows:
        - [40, 0.7500, 40.00, true, skipped]
        - [25, 1.2000, 40.00, true, skipped]
        - [none, skipped, 40.00, skipped, true]
