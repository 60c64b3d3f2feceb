# Calculated values come from hand arithmetic, or from plain Python written apart from the engine.
format: 1
document: TMS 402-22
version: 1.0.0
scope: column
examples:
  - source: Strength
    origin: calculated
    from_starter: true
    expect: {"shear[1.2 D + 1.6 L]": 0.082817, "axial_strength[1.2 D + 1.6 L]": 0.52493, "bending[1.2 D + 1.6 L]": 0.37125}
    tolerance: 0.02 %
  - source: Allowable stress
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress}
    expect: {"shear_stress[D + L]": 0.095450, "axial_allowable[D + L]": 0.53276, "masonry_stress[D + L]": 0.62263,
      "other_axis[D + L]": 0.58609}
    tolerance: 0.02 %
  - source: Wind and uplift on eight bars
    origin: calculated
    from_starter: true
    inputs: {wind_pressure: 30 psf, loaded_width: 120 in, dead_point_load: 8000 lb, roof_live_point_load: 6000 lb,
      snow_point_load: 7000 lb, uplift_point_load: 14000 lb, bar_count: 8, depth: 23.625 in, effective_depth: 20 in,
      imposed_point_load: none}
    expect: {"shear[1.2 D + W + 0.5 Lr]": 0.10637, "axial_strength[1.2 D + 1.6 Lr]": 0.068127,
      "bending[0.9 D + W with uplift]": 0.074131}
    tolerance: 0.02 %
  - source: Compression-controlled
    origin: calculated
    from_starter: true
    inputs: {dead_point_load: 100000 lb}
    expect: {"shear[1.2 D + 1.6 L]": 0.12914, "axial_strength[1.2 D + 1.6 L]": 0.80837, "bending[1.2 D + 1.6 L]": 0.68601}
    tolerance: 0.02 %
