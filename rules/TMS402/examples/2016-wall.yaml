# Calculated values come from hand arithmetic, or from plain Python written apart from the engine.
format: 1
document: TMS 402-16
version: 1.0.0
scope: wall
examples:
  - source: "Allowable stress, with net uplift"
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress, imposed_load: 600 plf, snow_load: 450 plf, uplift_load: 1200 plf,
      concentric_dead_load: 300 plf, concentric_imposed_load: 200 plf, parapet_height: 36 in, parapet_wind_pressure: 60 psf}
    expect: {"shear_stress[D + 0.6 W]": 0.35019, "axial_allowable[D + 0.75 L + 0.75 S]": 0.18581,
      "masonry_stress[0.6 D + 0.6 W with uplift, mid-height]": 0.40066,
      "steel_stress[0.6 D + 0.6 W with uplift, mid-height]": 0.53390}
    tolerance: 0.02 %
  - source: Allowable stress
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress}
    expect: {"shear_stress[D + 0.6 W]": 0.32353, "axial_allowable[D + Lr]": 0.11945,
      "masonry_stress[0.6 D + 0.6 W, mid-height]": 0.37958, "steel_stress[0.6 D + 0.6 W, mid-height]": 0.43989}
    tolerance: 0.02 %
  - source: Strength
    origin: calculated
    from_starter: true
    expect: {"shear[1.2 D + W + 0.5 Lr]": 0.33657, "axial_strength[1.2 D + 1.6 Lr]": 0.066904,
      "bending[0.9 D + W, mid-height]": 0.51277, "deflection[D + 0.6 W]": 0.040781}
    tolerance: 0.02 %
  - source: "Unreinforced and partly grouted, by strength"
    origin: calculated
    from_starter: true
    inputs: {height: 144 in, wind_pressure: 12 psf, grout_spacing: 24 in, bar_size: none, steel_spacing: none, steel_strength: none}
    expect: {"plain_axial[1.2 D + 1.6 Lr]": 0.060685, "plain_shear[1.2 D + W + 0.5 Lr]": 0.032153,
      "compression_strength[1.2 D + W + 0.5 Lr, mid-height]": 0.062106, "tension_strength[0.9 D + W, peak moment]": 0.29015}
    tolerance: 0.02 %
  - source: "Unreinforced and partly grouted, by allowable stress"
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress, height: 144 in, wind_pressure: 12 psf, grout_spacing: 24 in, bar_size: none,
      steel_spacing: none, steel_strength: none}
    expect: {"plain_axial[D + Lr]": 0.071439, "buckling[D + Lr]": 0.099819, "plain_shear_stress[D + 0.6 W]": 0.038095,
      "combined_stress[D + 0.45 W + 0.75 Lr, mid-height]": 0.083748, "tension_stress[0.6 D + 0.6 W, peak moment]": 0.24957}
    tolerance: 0.02 %
  - source: Solid units
    origin: calculated
    from_starter: true
    inputs: {unit_type: concrete-brick, grouting: full}
    expect: {F_t: 53.0 psi, f_r: 133.0 psi}
  - source: "The moment magnifier, cracked"
    origin: calculated
    from_starter: true
    inputs: {second_order: magnifier, dead_load: 2000 plf, wind_pressure: 40 psf}
    expect: {"shear[1.2 D + W + 0.5 Lr]": 0.55621, "axial_strength[1.2 D + 1.6 Lr]": 0.11970,
      "bending[1.2 D + W + 0.5 Lr, mid-height]": 0.96441, "deflection[D + 0.6 W]": 0.44531}
    tolerance: 0.02 %
  - source: "The moment magnifier, uncracked"
    origin: calculated
    from_starter: true
    inputs: {second_order: magnifier, dead_load: 4000 plf, wind_pressure: 8 psf, load_eccentricity: 0.5 in}
    expect: {"shear[1.2 D + W + 0.5 Lr]": 0.12103, "axial_strength[1.4 D]": 0.19987, "bending[0.9 D + W, peak moment]": 0.14544,
      "deflection[D + 0.6 W]": 0.017945}
    tolerance: 0.02 %
