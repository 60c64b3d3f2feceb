format: 1
document: BS 5628-1:1992
version: 1.0.0
scope: panel
examples:
  - source: >-
      A pier resists 0.15 / 2.5 x 215 x 1115 = 14.38 kN, and takes 8.4 x 1.8 x 5/8 x 2.4 = 22.68 kN. In mortar (ii) it resists 33.56 kN,
      and bending governs: 8.4 x 2.4^2 / 12 = 4.032 kNm/m against 0.5 / 3 x 215 x 1115^2 / (6 x 1800) = 4.125 kNm/m
    origin: calculated
    check: panel
    inputs: &piers
      {length: 9 m, height: 2.4 m, thickness: 215 mm, pier_spacing: 1.8 m, pier_width: 215 mm, pier_thickness: 1115 mm,
       flexural_strength_parallel: 0.5 N/mm2, flexural_strength_perpendicular: 1.5 N/mm2, material_factor: 3, mortar: iii,
       wind_pressure: 6 kN/m2, top_edge: fixed, bottom_edge: fixed, left_edge: free, right_edge: free}
    grid:
      inputs: [mortar]
      expect: [q_pier_shear, q_span_v, bending, verdict]
      rows:
        - [iii, 5.327 kN/m2, 5.327 kN/m2, 1.577, fail]
        - [ii, 12.43 kN/m2, 8.594 kN/m2, 0.977, pass]
  - source: >-
      As a cantilever 1 m high, a pier takes 8.4 x 1.8 = 15.12 kN, and with the line load (1.4 + 1.6 x 5) x 1.8 = 16.92 kN,
      against the same 14.38 kN
    origin: calculated
    check: panel
    inputs: {<<: *piers, height: 1 m, top_edge: free}
    grid:
      inputs: [wind_pressure, line_load, line_load_height]
      expect: [bending]
      rows:
        - [6 kN/m2, none, none, 1.051]
        - [1 kN/m2, 5 kN/m, 400 mm, 1.176]
  - source: Piers too weak in shear leave the leaf its own span, 12 x 0.5 / 3 x 215^2 / (6 x 2400^2)
    origin: calculated
    check: panel
    inputs: {<<: *piers, shear_strength: 0.05 N/mm2}
    expect: {q_pier_shear: 1.776 kN/m2, q_span_v: 2.675 kN/m2}
