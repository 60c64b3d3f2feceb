# Expected values are calculated independently of the engine. The masonry has f_d = 5 / 2.5 = 2 N/mm², and E = 5000 N/mm².
format: 1
document: EN 1996-1-1:2005
version: 1.0.0
scope: column
examples:
  - source: Eccentric both ways. 168 kN stands on a breadth of 440 - 2 x 50 across the thickness, and of 330 - 2 x 30 along the length
    origin: calculated
    inputs: &column
      length: 440 mm
      thickness: 330 mm
      height: 2.5 m
      compressive_strength: 5 N/mm2
      material_factor: 2.5
      masonry_density: 20 kN/m3
      dead_point_load: 80 kN
      imposed_point_load: 40 kN
      load_eccentricity: 30 mm
      load_eccentricity_along: 50 mm
    expect:
      P_G_foot: 87.26 kN
      P_Q_foot: 40.00 kN
      N_top[6.10 imposed leading, across the thickness]: 494.1 kN/m
      N_top[6.10 imposed leading, along the length]: 622.2 kN/m
      vertical_ends[6.10 imposed leading, across the thickness, top]: 0.9543
      vertical_ends[6.10 imposed leading, along the length, top]: 0.9459
      vertical_middle[6.10 imposed leading, across the thickness]: 0.9097
      vertical_middle[6.10 imposed leading, along the length]: 0.8556
      verdict: pass
  - source: Eccentric along the length alone, it still buckles across the thickness on a breadth of 440 - 2 x 50
    origin: calculated
    inputs: {<<: *column, load_eccentricity: 0 mm}
    expect: {"N_top[6.10 imposed leading, across the thickness]": 494.1 kN/m, "N_top[6.10 imposed leading, along the length]": 509.1 kN/m}
  - source: An axial load, (168 + 1.35 x 3.63) / (0.8694 x 0.44 x 0.33 x 2000) at mid-height
    origin: calculated
    inputs: {<<: *column, load_eccentricity: 0 mm, load_eccentricity_along: 0 mm}
    expect: {utilisation: 0.6848}
  - source: What the check refuses
    origin: calculated
    inputs: {<<: *column, length: 215 mm, load_eccentricity: 165 mm, design_situation: accidental}
    expect: {column_shape: false, load_within_column: false, persistent_situation: false}
