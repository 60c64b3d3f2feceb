# Calculated values come from hand arithmetic, or from plain Python written apart from the engine.
format: 1
document: TMS 402-08
version: 1.1.0
scope: wall
examples:
  - source: "Masonry Structural Design (University of Texas), a loadbearing wall with a parapet"
    origin: printed
    from_starter: true
    inputs: {height: 16.67 ft, parapet_height: 3.33 ft, compressive_strength: 1500 psi, steel_spacing: 48 in, wall_weight: 48 psf,
      dead_load: 700 plf, roof_live_load: none, load_eccentricity: 2.48 in, parapet_wind_pressure: 25 psf}
    expect: {"P_mid[0.9 D + 1.6 W]": 1134 lb, "M_0[0.9 D + 1.6 W]": 16124 lb-in, verdict: pass}
    note: "The eccentricity is worked back from the printed moment. No mortar is given, so Type S is taken."
  - source: The starter
    origin: calculated
    from_starter: true
    expect: {"shear[1.2 D + 1.6 W + 0.5 Lr]": 0.39905, "axial_strength[1.2 D + 1.6 Lr]": 0.066904,
      "bending[0.9 D + 1.6 W, mid-height]": 0.83633, "deflection[D + W]": 0.44513, A_n: 45.952 in2, I_n: 343.63 in4,
      S_n: 90.131 in3, r: 2.5861 in, q_w: 48.197 psf, f_r: 88.000 psi, base_dead_load: 1367.5 plf, P_duct: 933.77 lb,
      C_max: 24552 lb, c_b: 3.5000 in, d_b_max: 1.0000 in, verdict: pass}
    tolerance: 0.02 %
  - source: "Every kind of load, and net uplift"
    origin: calculated
    from_starter: true
    inputs: {imposed_load: 600 plf, snow_load: 450 plf, uplift_load: 700 plf, concentric_dead_load: 300 plf,
      concentric_imposed_load: 200 plf, parapet_height: 36 in, parapet_wind_pressure: 60 psf}
    expect: {"shear[1.2 D + 1.6 W + L + 0.5 S]": 0.45827, "axial_strength[1.2 D + 1.6 S + L]": 0.10836,
      "bending[0.9 D + 1.6 W with uplift, mid-height]": 0.82904, "deflection[D + W]": 0.39426, base_imposed_load: 800.00 plf,
      P_duct: 1978.4 lb, axial_tension: 0.042990}
    tolerance: 0.02 %
  - source: "Earthquake, with a parapet that does not relieve the span"
    origin: calculated
    from_starter: true
    inputs: {short_period_acceleration: 1.2, importance_factor: 1.25, wind_pressure: 10 psf, parapet_height: 36 in}
    expect: {"shear[1.2 D + Ev + Eh]": 0.29777, "axial_strength[1.2 D + 1.6 Lr]": 0.071993,
      "bending[0.9 D - Ev + Eh, mid-height]": 0.60091, "deflection[D + 0.7 Ev + 0.7 Eh]": 0.26016, p_E: 28.918 psf}
    tolerance: 0.02 %
  - source: Live load from above
    origin: calculated
    from_starter: true
    inputs: {concentric_imposed_load: 900 plf}
    expect: {"shear[1.2 D + 1.6 W + 0.5 Lr]": 0.39905, "axial_strength[1.2 D + 1.6 L + 0.5 Lr]": 0.096235,
      "bending[0.9 D + 1.6 W, mid-height]": 0.83633, "deflection[D + W]": 0.44513}
    tolerance: 0.02 %
  - source: Earthquake on the parapet too
    origin: calculated
    from_starter: true
    inputs: {short_period_acceleration: 1.2, importance_factor: 1.25, wind_pressure: 10 psf, parapet_height: 36 in,
      parapet_seismic_pressure: 70 psf}
    expect: {"shear[1.2 D + Ev + Eh]": 0.30893, "axial_strength[1.2 D + 1.6 Lr]": 0.071993,
      "bending[0.9 D - Ev + Eh, mid-height]": 0.56683, "deflection[D + 0.7 Ev + 0.7 Eh]": 0.21358}
    tolerance: 0.02 %
  - source: "A large eccentric load, so that the moment peaks above mid-height"
    origin: calculated
    from_starter: true
    inputs: {dead_load: 1500 plf, load_eccentricity: 7 in, wind_pressure: 12 psf, cracking_with_axial_load: true}
    expect: {"shear[1.2 D + 1.6 W + 0.5 Lr]": 0.25808, "axial_strength[1.2 D + 1.6 Lr]": 0.10210,
      "bending[1.2 D + 1.6 W + 0.5 Lr, peak moment]": 0.64087, "deflection[D + W]": 0.058478}
    tolerance: 0.02 %
  - source: A T-section under heavy load
    origin: calculated
    from_starter: true
    inputs: {height: 144 in, dead_load: 11000 plf, load_eccentricity: 1 in, bar_size: 7, steel_spacing: 48 in}
    expect: {"shear[1.2 D + 1.6 W + 0.5 Lr]": 0.54261, "axial_strength[1.4 D]": 0.40558,
      "bending[1.2 D + 1.6 W + 0.5 Lr, peak moment]": 0.33309, "deflection[D + W]": 0.19625, maximum_steel: pass}
    tolerance: 0.02 %
  - source: An axial load past the peak of the diagram
    origin: calculated
    from_starter: true
    inputs: {height: 96 in, dead_load: 12900 plf, load_eccentricity: 1 in, steel_spacing: 72 in, roof_live_load: none}
    expect: {"shear[1.2 D + 1.6 W]": 0.78507, "axial_strength[1.4 D]": 0.46317, "bending[1.4 D, top]": 0.36391,
      "deflection[D + W]": 0.10026, maximum_steel: fail}
    tolerance: 0.02 %
  - source: "Bars at each face, further apart than six thicknesses"
    origin: calculated
    from_starter: true
    inputs: {block_size: 12, grouting: full, bars_each_face: true, effective_depth: 9 in, steel_spacing: 96 in, bar_size: 7,
      height: 300 in}
    expect: {"shear[1.2 D + 1.6 W + 0.5 Lr]": 0.058125, "axial_strength[1.4 D]": 0.055194,
      "bending[0.9 D + 1.6 W, mid-height]": 0.84543, "deflection[D + W]": 0.038058}
    tolerance: 0.02 %
  - source: Allowable stress
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress}
    expect: {"shear_stress[D + W]": 0.44893, "axial_allowable[D + Lr]": 0.11945, "masonry_stress[0.6 D + W, mid-height]": 0.88109,
      "steel_stress[0.6 D + W, mid-height]": 1.0839}
    tolerance: 0.02 %
  - source: "Allowable stress, every kind of load"
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress, imposed_load: 600 plf, snow_load: 450 plf, uplift_load: 700 plf,
      concentric_dead_load: 300 plf, concentric_imposed_load: 200 plf, parapet_height: 36 in, parapet_wind_pressure: 60 psf}
    expect: {"shear_stress[D + W]": 0.47826, "axial_allowable[D + 0.75 L + 0.75 S]": 0.18581,
      "masonry_stress[0.6 D + W with uplift, mid-height]": 0.88420,
      "steel_stress[0.6 D + W with uplift, mid-height]": 1.1733}
    tolerance: 0.02 %
  - source: "Allowable stress, a T-section"
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress, dead_load: 6000 plf, load_eccentricity: 1 in, block_size: 6, height: 144 in,
      steel_strength: 40000 psi}
    expect: {"shear_stress[D + W]": 0.50795, "axial_allowable[D + Lr]": 0.54683, "masonry_stress[D + W, peak moment]": 0.52246}
    tolerance: 0.02 %
  - source: "Allowable stress, fully grouted"
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress, grouting: full, block_size: 10, compressive_strength: 3000 psi}
    expect: {"shear_stress[D + W]": 0.079525, "axial_allowable[D + Lr]": 0.047253, "masonry_stress[0.6 D + W, mid-height]": 0.43649,
      "steel_stress[0.6 D + W, mid-height]": 0.68603}
    tolerance: 0.02 %
  - source: Uplift bends a wall that the greater dead load presses on
    origin: calculated
    from_starter: true
    inputs: {grouting: full, steel_spacing: 48 in, wall_weight: 80 psf, dead_load: 50 plf, roof_live_load: none, uplift_load: 800 plf,
      concentric_dead_load: 8000 plf, load_eccentricity: 8 in, wind_pressure: 25.3 psf}
    expect: {"bending[1.2 D + 1.6 W with uplift, peak moment]": 1.0116, "bending[0.9 D + 1.6 W with uplift, peak moment]": pass, verdict: fail}
    tolerance: 0.02 %
  - source: "The peak has just reached the top: 1.6 x 7270 x 3.4 = 39549 lb-in, over 20 x 18² / 2 x 12 = 38880 lb-in"
    origin: calculated
    from_starter: true
    inputs: {dead_load: none, block_density: none, roof_live_load: 7270 plf, load_eccentricity: 3.4 in, wind_pressure: 25 psf}
    expect: {"bending[1.2 D + 1.6 Lr + 0.8 W, peak moment]": fail, verdict: fail}
