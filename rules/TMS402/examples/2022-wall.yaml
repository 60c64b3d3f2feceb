# Calculated values come from hand arithmetic, or from plain Python written apart from the engine.
format: 1
document: TMS 402-22
version: 1.0.0
scope: wall
examples:
  - source: "Allowable stress, with net uplift"
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress, imposed_load: 600 plf, snow_load: 450 plf, uplift_load: 1200 plf,
      concentric_dead_load: 300 plf, concentric_imposed_load: 200 plf, parapet_height: 36 in, parapet_wind_pressure: 60 psf}
    expect: {"shear_stress[D + 0.6 W]": 0.37394, "axial_allowable[D + 0.75 L + 0.75 Lr]": 0.15273,
      "masonry_stress[0.6 D + 0.6 W with uplift, mid-height]": 0.40066,
      "steel_stress[0.6 D + 0.6 W with uplift, mid-height]": 0.53390}
    tolerance: 0.02 %
  - source: Allowable stress
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress}
    expect: {"shear_stress[D + 0.6 W]": 0.34664, "axial_allowable[D + Lr]": 0.099538,
      "masonry_stress[0.6 D + 0.6 W, mid-height]": 0.37958, "steel_stress[0.6 D + 0.6 W, mid-height]": 0.43989}
    tolerance: 0.02 %
  - source: Strength
    origin: calculated
    from_starter: true
    expect: {"shear[1.2 D + W + 0.5 Lr]": 0.36061, "axial_strength[1.2 D + 1.6 Lr]": 0.092637,
      "bending[0.9 D + W, mid-height]": 0.50706, "deflection[D + 0.6 W]": 0.040781}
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
  - source: "Masonry Designers' Guide 2022, REK-04, a jamb"
    origin: printed
    inputs: {design_method: allowable-stress, height: 12 ft, width: 32 in, thickness: 7.625 in, effective_depth: 3.81 in,
      steel_area: 0.40 in2, steel_strength: 60 ksi, unit_type: concrete-block, compressive_strength: 1750 psi,
      grouting: full, design_axial_load: 4639 lb, design_moment: 45685 lb-in, design_shear: 964 lb}
    expect: {"masonry_stress[service forces given, the section]": 0.814, "f_v[service forces given]": 7.9 psi, F_vm: 47.1 psi}
    tolerance: 0.15 %
    note: "Read second-hand. The ratio is 0.8148 unrounded. The height is not known, and none of these figures depends on it."
  - source: Between tension and compression control
    origin: calculated
    from_starter: true
    inputs: {grouting: full, bar_size: 6, steel_spacing: 16 in, dead_load: 2000 plf}
    expect: {"shear[1.2 D + W + 0.5 Lr]": 0.067632, "axial_strength[1.4 D]": 0.12738,
      "bending[1.2 D + W + 0.5 Lr, peak moment]": 0.25537, "deflection[D + 0.6 W]": 0.038061}
    tolerance: 0.02 %
  - source: "Compression-controlled, and no maximum steel"
    origin: calculated
    from_starter: true
    inputs: {bar_size: 7, steel_spacing: 16 in, dead_load: 5000 plf}
    expect: {"shear[1.2 D + W + 0.5 Lr]": 0.21909, "axial_strength[1.4 D]": 0.27918,
      "bending[1.2 D + W + 0.5 Lr, peak moment]": 0.38003, "deflection[D + 0.6 W]": 0.077368, verdict: pass}
    tolerance: 0.02 %
  - source: The size of bars is limited by allowable stress too
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress, bar_size: 9}
    expect: {largest_bar: fail}
  - source: Point 13 of the diagram
    origin: calculated
    from_starter: true
    expect: {"P_rj[13]": 12176 lb, "phi_j[13]": 0.83537}
  - source: "The peak has just reached the top: 1.6 x 7270 x 2.17 = 25241 lb-in, over 12.5 x 18² / 2 x 12 = 24300 lb-in"
    origin: calculated
    from_starter: true
    inputs: {dead_load: none, block_density: none, roof_live_load: 7270 plf, load_eccentricity: 2.17 in, wind_pressure: 25 psf}
    expect: {"bending[1.2 D + 1.6 Lr + 0.5 W, peak moment]": fail, verdict: fail}
