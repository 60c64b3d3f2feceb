# Calculated values come from hand arithmetic, or from plain Python written apart from the engine.
format: 1
document: TMS 402-11
version: 1.0.0
scope: wall
examples:
  - source: "Allowable stress, with net uplift"
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress, imposed_load: 600 plf, snow_load: 450 plf, uplift_load: 1200 plf,
      concentric_dead_load: 300 plf, concentric_imposed_load: 200 plf, parapet_height: 36 in, parapet_wind_pressure: 60 psf}
    expect: {"shear_stress[D + 0.6 W]": 0.26264, "axial_allowable[D + 0.75 L + 0.75 S]": 0.18581,
      "masonry_stress[0.6 D + 0.6 W with uplift, mid-height]": 0.40066,
      "steel_stress[0.6 D + 0.6 W with uplift, mid-height]": 0.53390}
    tolerance: 0.02 %
  - source: Allowable stress
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress}
    expect: {"shear_stress[D + 0.6 W]": 0.24265, "axial_allowable[D + Lr]": 0.11945,
      "masonry_stress[0.6 D + 0.6 W, mid-height]": 0.37958, "steel_stress[0.6 D + 0.6 W, mid-height]": 0.43989}
    tolerance: 0.02 %
  - source: Strength
    origin: calculated
    from_starter: true
    expect: {"shear[1.2 D + W + 0.5 Lr]": 0.25242, "axial_strength[1.2 D + 1.6 Lr]": 0.066904,
      "bending[0.9 D + W, mid-height]": 0.51836, "deflection[D + 0.6 W]": 0.040781}
    tolerance: 0.02 %
  - source: "Unreinforced and partly grouted, by strength"
    origin: calculated
    from_starter: true
    inputs: {height: 144 in, wind_pressure: 12 psf, grout_spacing: 24 in, bar_size: none, steel_spacing: none, steel_strength: none}
    expect: {"plain_axial[1.2 D + 1.6 Lr]": 0.060685, "plain_shear[1.2 D + W + 0.5 Lr]": 0.032153,
      "compression_strength[1.2 D + W + 0.5 Lr, mid-height]": 0.062106, "tension_strength[0.9 D + W, peak moment]": 0.33232}
    tolerance: 0.02 %
  - source: "Unreinforced and partly grouted, by allowable stress"
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress, height: 144 in, wind_pressure: 12 psf, grout_spacing: 24 in, bar_size: none,
      steel_spacing: none, steel_strength: none}
    expect: {"plain_axial[D + Lr]": 0.071439, "buckling[D + Lr]": 0.099819, "plain_shear_stress[D + 0.6 W]": 0.038095,
      "combined_stress[D + 0.45 W + 0.75 Lr, mid-height]": 0.083748, "tension_stress[0.6 D + 0.6 W, peak moment]": 0.21509}
    tolerance: 0.02 %
  - source: Solid units
    origin: calculated
    from_starter: true
    inputs: {unit_type: concrete-brick, grouting: full}
    expect: {F_t: 53.0 psi, f_r: 100.0 psi}
