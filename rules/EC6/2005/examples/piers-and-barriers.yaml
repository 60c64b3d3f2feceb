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
  - source: >-
      A load on the leaf bends piers that stand out from one face. By the T section of one bay, 1.35 x 4 kN/m leaves -0.0172 N/mm2 at the
      face of a cantilever, so (0.25 - 0.0172) x 3 kNm/m. On a simple span, 20 kN/m leaves -0.0860 at the top and 0.1429 at the foot,
      so 3 x sqrt(0.1640 x 0.3929), but the leaf spans further up than across. Under 40 kN/m
      the cantilever is stronger as the leaf alone, (0.25 + 40 / 140) x 1.6667
    origin: calculated
    inputs: &piers {<<: *wall, pier_width: 300 mm, pier_thickness: 300 mm, pier_spacing: 1.5 m, elastic_modulus: 20000 N/mm2,
      compressive_strength: 20 N/mm2, creep_coefficient: 1.5}
    grid:
      inputs: [top_edge, bottom_edge, dead_load, imposed_load]
      expect: [sigma_p, M_Rd_p, piers_bend]
      rows:
        - [free, fixed, 4 kN/m, none, -0.0172 N/mm2, 0.6984 kNm/m, true]
        - [free, fixed, 4 kN/m, 2 kN/m, -0.0268 N/mm2, 0.6697 kNm/m, true]
        - [simple, simple, 20 kN/m, none, -0.0860 N/mm2, 0.7615 kNm/m, false]
        - [free, fixed, 40 kN/m, none, -0.1720 N/mm2, 0.2339 kNm/m, false]
  - source: Shallow piers stay pressed, by the permanent load alone. Bending takes 0.6676 of the mean 20 / 116.67
    origin: calculated
    inputs: {<<: *piers, pier_width: 500 mm, pier_thickness: 150 mm, dead_load: 20 kN/m, imposed_load: 10 kN/m}
    expect: {sigma_p: 0.0570 N/mm2}
  - source: >-
      Deep piers, whose top cracks under 1.35 x 60 kN/m with -0.2832 N/mm2, though mid-height would not. The leaf spans alone,
      with 0.25 + 60 / 300 against 2.7 x 3² / 8
    origin: calculated
    inputs: {<<: *piers, top_edge: simple, bottom_edge: simple, height: 3 m, pier_width: 600 mm, pier_thickness: 600 mm,
      dead_load: 60 kN/m, wind_pressure: 1.8 kN/m2}
    expect: {sigma_p: -0.2832 N/mm2, M_Rd_p: 0.0000 kNm/m, bending_parallel: 4.050, verdict: fail}
  - source: >-
      Piers under their own weight, 20 x 1.2 kN/m2 at the base. A cantilever takes 2 x 0.274 x 3 / 1.2², a simple span 8 x 0.262 x 3 / 1.2²
      or 8 x 0.254 x 3 / 1.2² with a rail 0.2 m below the top, and fixed ends 12 x 0.25 x 3 / 1.2²
    origin: calculated
    inputs: {<<: *piers, masonry_density: 20 kN/m3}
    grid:
      inputs: [top_edge, bottom_edge, line_load, line_load_height]
      expect: [q_piers]
      rows:
        - [free, fixed, none, none, 1.1417 kN/m2]
        - [simple, simple, none, none, 4.3667 kN/m2]
        - [simple, simple, 0.5 kN/m, 1 m, 4.2333 kN/m2]
        - [fixed, fixed, none, none, 6.2500 kN/m2]
  - source: >-
      A load of 1.35 x 60 kN/m cracks the top of the piers with -0.2580 N/mm2, though 20 x 1.2 kN/m2 of weight would close their base.
      A lighter one leaves (0.25 - 0.0172 + 0.024) x 3 kNm/m on a fixed base, and is not counted on a partly fixed one
    origin: calculated
    inputs: {<<: *piers, masonry_density: 20 kN/m3}
    grid:
      inputs: [dead_load, bottom_edge, bottom_fixity]
      expect: [M_Rd_p]
      rows:
        - [60 kN/m, fixed, none, 0.0000 kNm/m]
        - [4 kN/m, fixed, none, 0.7704 kNm/m]
        - [4 kN/m, partly-fixed, 0.5, 0.0000 kNm/m]
  - source: >-
      Deep piers shear before they bend. With f_vd = 0.05 they take 0.05 x 200 x 900 / 1200 = 7.5 kN/m, over a height of 1.2 m or 5 / 8
      of it. Beside them the leaf takes 2 x 0.05 x 100 / 1.2 = 8.333 kN/m2. With no bond, the leaf alone has 2 x 0.4167 / 1.2²
    origin: calculated
    inputs: {<<: *wall, flexural_strength_perpendicular: 2 N/mm2, pier_width: 200 mm, pier_thickness: 900 mm, pier_spacing: 1.2 m,
      wind_pressure: 5.8 kN/m2}
    grid:
      inputs: [top_edge, pier_width, initial_shear_strength]
      expect: [q_span_v, pier_shear]
      rows:
        - [free, 200 mm, 0.1 N/mm2, 6.250 kN/m2, 1.392]
        - [simple, 200 mm, 0.1 N/mm2, 8.333 kN/m2, 1.044]
        - [simple, 150 mm, 0.1 N/mm2, 7.500 kN/m2, 1.160]
        - [free, 200 mm, 0 N/mm2, 0.5787 kN/m2, 15.03]
  - source: >-
      Unfilled perpends would halve the 0.085 x 100 / 1.2 = 7.083 kN/m2 that the base takes in shear, and the
      0.085 x 100 x 900 / 1200 / 1.2 = 5.313 kN/m2 of these piers
    origin: calculated
    inputs: {<<: *wall, wind_pressure: none, flexural_strength_perpendicular: 2 N/mm2}
    grid:
      inputs: [design_wind_pressure, filled_perpends, pier_width, pier_thickness, pier_spacing]
      expect: [filled_perpends_presumed]
      rows:
        - [3.5 kN/m2, none, none, none, none, false]
        - [3.6 kN/m2, none, none, none, none, true]
        - [3.6 kN/m2, true, none, none, none, skipped]
        - [7.1 kN/m2, none, none, none, none, false]
        - [2.6 kN/m2, none, 100 mm, 900 mm, 1.2 m, false]
        - [2.7 kN/m2, none, 100 mm, 900 mm, 1.2 m, true]
  - source: A shear strength that may include friction does not serve beside the piers
    origin: calculated
    inputs: {<<: *piers, initial_shear_strength: none, shear_strength: 0.2 N/mm2}
    expect: {pier_strengths_given: false, verdict: outside-scope}
  - source: Steel spans to the piers for 35 thicknesses, with 1.5 x 1.6667 kNm/m. Beyond that the masonry does, with 0.5 x 1.6667
    origin: calculated
    inputs: {<<: *piers, pier_width: 900 mm, pier_thickness: 600 mm, height: 2 m, steel_area: 20 mm2, steel_strength: 500 N/mm2,
      f_xd2_app: 1.5 N/mm2}
    grid:
      inputs: [pier_spacing]
      expect: [M_Rd_between, steel_unused]
      rows:
        - [3.5 m, 2.5000 kNm/m, false]
        - [3.6 m, 0.8333 kNm/m, true]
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
  - source: People lean on a rail whatever loads the roof, so 1.8 + 0.7 x 1.6958. In a store, 1.8 + 1.6958
    origin: calculated
    inputs: {<<: *barrier, wind_pressure: 1.2 kN/m2, imposed_combination_factor: none}
    grid:
      inputs: [imposed_category]
      expect: [W_lateral]
      rows:
        - [roof, 2.9871 kN/m2]
        - [snow, 2.9871 kN/m2]
        - [storage, 3.4958 kN/m2]
  - source: Nor does a roof's factor take the rail away when it is supplied. A greater one counts, and so does a floor's, 1.8 + 0.4 x 1.6958
    origin: calculated
    inputs: {<<: *barrier, wind_pressure: 1.2 kN/m2, wind_combination_factor: 0}
    grid:
      inputs: [imposed_category, imposed_combination_factor]
      expect: [W_lateral]
      rows:
        - [none, 0, 2.9871 kN/m2]
        - [snow, 0.5, 2.9871 kN/m2]
        - [roof, 1, 3.4958 kN/m2]
        - [none, 0.4, 2.4783 kN/m2]
  - source: >-
      Earth presses in full while people lean on the rail, 0.9 + 1.6958. Under 60 kN/m the wall takes 2 x 0.3 x 6.6667 / 1.2² = 2.7778 kN/m2,
      which leaves (2.7778 - 1.6958) / 1.5
    origin: calculated
    inputs: {<<: *barrier, permanent_lateral_load: true, dead_load: 60 kN/m, elastic_modulus: 20000 N/mm2, compressive_strength: 20 N/mm2,
      creep_coefficient: 1.5}
    expect: {W_lateral: 2.5958 kN/m2, W_k_max: 0.7213 kN/m2}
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
      The equivalent pressure, for 1.11 kN/m. Low on a cantilever, Q / h. On any span, 8 x 1.1 x 1.5 / 2.6³ for the moment with simple
      ends, 12 x 0.8 x 1.8² / 2.6⁴ for that at a fixed end, or 2 x 2.4² x (3 x 0.2 + 2.4) / 2.6⁴ for the shear there
    origin: calculated
    inputs: *barrier
    grid:
      inputs: [top_edge, bottom_edge, height, line_load_height]
      expect: [W_Qd]
      rows:
        - [free, fixed, 1.2 m, 0.3 m, 0.9250 kN/m2]
        - [simple, simple, 2.6 m, 1.1 m, 0.8336 kN/m2]
        - [simple, simple, 2.6 m, 2.4 m, 0.8395 kN/m2]
        - [simple, simple, 2.6 m, 0.8 m, 0.7555 kN/m2]
        - [simple, fixed, 2.6 m, 1.1 m, 0.8336 kN/m2]
        - [fixed, fixed, 2.6 m, 1.1 m, 0.8336 kN/m2]
  - source: Above mid-height, only the 0.6 m of wall over the rail presses the joint shut, 20 x 0.6 kN/m2
    origin: calculated
    inputs: {<<: *barrier, top_edge: simple, bottom_edge: simple, height: 2.6 m, masonry_density: 20 kN/m3}
    grid:
      inputs: [line_load_height]
      expect: [sigma_M]
      rows:
        - [2 m, 0.0120 N/mm2]
        - [1.1 m, 0.0260 N/mm2]
  - source: >-
      With no bond, only friction holds the courses under a rail of 1.5 x 0.3 kN/m. Under 0.6 m of wall they resist
      0.4 x 20 x 0.6 x 0.44 / 2 = 1.056 kN/m, under 0.1 m a sixth of that, and at the top nothing
    origin: calculated
    inputs: {<<: *barrier, thickness: 440 mm, masonry_density: 20 kN/m3, initial_shear_strength: 0 N/mm2, wind_pressure: 0 kN/m2,
      line_load: 0.3 kN/m, elastic_modulus: 5000 N/mm2, creep_coefficient: 1.5}
    grid:
      inputs: [line_load_height]
      expect: [V_Rd_bed, verdict]
      rows:
        - [0.6 m, 1.056 kN/m, pass]
        - [1.1 m, 0.176 kN/m, fail]
        - [1.2 m, 0.000 kN/m, fail]
  - source: Annex E starts at an orthogonal ratio of 0.05. Weight alone gives 20 x 0.6 kN/m2 over 0.5 N/mm2, which is 0.024
    origin: calculated
    inputs: {<<: *wall, length: 2 m, top_edge: simple, bottom_edge: simple, left_edge: simple, right_edge: simple,
      flexural_strength_parallel: 0 N/mm2, masonry_density: 20 kN/m3, elastic_modulus: 5000 N/mm2, creep_coefficient: 1.5}
    grid:
      inputs: [span_direction]
      expect: [mu, alpha_2]
      rows:
        - [none, 0.024, outside-scope]
        - [horizontal, 0.024, 0.125]
  - source: >-
      A rail on top of a leaf between close piers breaks out a triangle at 8 sqrt(2 x 0.06173 x 0.12346) / 0.675 = 1.463 kN/m, and
      not the whole height. As a pressure that is 1.463 x 2 / 2.2
    origin: calculated
    inputs: {<<: *wall, flexural_strength_parallel: 0.1 N/mm2, flexural_strength_perpendicular: 0.2 N/mm2, material_factor: 2.7,
      height: 2.2 m, wind_pressure: 0 kN/m2, line_load: 1.5 kN/m, line_load_height: 2.2 m, pier_width: 215 mm, pier_thickness: 1115 mm,
      pier_spacing: 675 mm, masonry_density: 20 kN/m3, elastic_modulus: 5000 N/mm2, creep_coefficient: 1.5}
    expect: {q_between_piers: 1.330 kN/m2, between_piers: 1.538, verdict: fail}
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
