# Expected values are calculated independently of the engine, unless marked as printed.
format: 1
document: EN 1996-1-1:2005+A1:2012
version: 1.0.0
scope: panel
examples:
  - source: The amended limit on vertical stress
    origin: calculated
    check: panel
    inputs: {flexural_strength_parallel: 0.27 N/mm2, flexural_strength_perpendicular: 0.83 N/mm2,
      compressive_strength: 4.7 N/mm2, initial_shear_strength: 0.17 N/mm2, normalised_strength: 30 N/mm2,
      material_factor: 2.3, length: 4.3 m, height: 2.9 m, thickness: 140 mm, wind_pressure: 0.63 kN/m2,
      creep_coefficient: 1.2, masonry_density: 19 kN/m3}
    grid:
      inputs: [top_edge, bottom_edge, left_edge, right_edge, length, dead_load]
      expect: [sigma_d, bending_perpendicular]
      rows:
        - [simple, simple, simple, simple, 4.3 m, 60 kN/m, 0.18255 N/mm2, 0.44358]
        - [simple, simple, simple, simple, 3 m, 60 kN/m, 0.25358 N/mm2, 0.29147]
        - [simple, simple, simple, free, 2 m, 60 kN/m, 0.21639 N/mm2, 0.39523]
        - [free, simple, simple, simple, 3 m, 60 kN/m, 0.024242 N/mm2, 0.62038]
        - [simple, simple, simple, simple, 4.3 m, 3 kN/m, 0.048979 N/mm2, 0.60762]
  - source: A plan area of 0.063 m2 leaves 0.7 + 3 x 0.063 of the limit, 0.15 x 0.6 x 2
    origin: calculated
    check: panel
    inputs: {length: 450 mm, thickness: 140 mm, Phi_m: 0.6, f_d: 2 N/mm2}
    expect: {sigma_d_max: 0.16002 N/mm2}
