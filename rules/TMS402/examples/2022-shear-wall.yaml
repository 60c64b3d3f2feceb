format: 1
document: TMS 402-22
version: 1.2.0
scope: shear_wall
examples:
  - source: The strength reduction factor of a section whose end steel has not yielded
    origin: calculated
    from_starter: true
    inputs: {dead_load: none, roof_live_load: none, uplift_load: none, wind_force: none, design_vertical_force: 410 kip,
      design_shear: 20 kip, design_moment: 300 ft-kip}
    expect: {"phi[factored forces given]": 0.650, friction_of_2016: true}
  - source: A point of the diagram, bar by bar, with the neutral axis at 84.28 in
    origin: calculated
    check: shear-wall
    from_starter: true
    inputs: {design_method: strength, grouting: full, end_steel_area: 0.62 in2}
    expect: {"P_j[19]": 562.86 kip, "M_j[19]": 3386.5 ft-kip}
  - source: A special wall, where 1.5 x 75000 / 1464 = 76.8 psi is within the limit of 2.167 x 44.72 = 96.9 psi, and twice the shear is not
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress, seismic_type: special, grouting: full, bar_size: 7, steel_spacing: 16 in,
      horizontal_bar_size: 6, horizontal_steel_spacing: 16 in, dead_load: none, roof_live_load: none, uplift_load: none, wind_force: none,
      design_vertical_force: 20 kip, design_shear: 75 kip, design_moment: 1050 ft-kip}
    # The masonry takes 55.20 + 0.20 x 20000 / 1464 = 57.94 psi. The steel needed is (102.46 - 57.94) x 7.625 x 12 / 16000, or 0.266 by the form of 2016.
    expect: {"shear_stress[service forces given]": pass, "F_v_whole[service forces given]": 96.90 psi,
      "doubled_shear_stress[service forces given]": fail, "a_h[service forces given]": 0.266 in2/ft, verdict: fail}
  - source: The same with more shear, where twice the shear needs (136.61 - 66.08) x 7.625 x 12 / 16000, and the steel gives 40.66 psi
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress, seismic_type: special, grouting: full, bar_size: 7, steel_spacing: 16 in,
      horizontal_bar_size: 5, horizontal_steel_spacing: 16 in, dead_load: none, roof_live_load: none, uplift_load: none, wind_force: none,
      design_vertical_force: 8 kip, design_shear: 100 kip, design_moment: 1000 ft-kip}
    expect: {"F_v_whole[service forces given]": 106.73 psi, "a_h[service forces given]": 0.403 in2/ft}
  - source: Bar by bar, 89.31 kip meets the diagram at 235.6, 211.2 and 199.2 ft-kip, so 205.2 ft-kip lies outside it
    origin: calculated
    from_starter: true
    inputs: {seismic_type: none, length: 56 in, height: 8 ft, dead_load: none, roof_live_load: none, uplift_load: none, wind_force: none,
      design_shear: 2 kip}
    grid:
      inputs: [design_vertical_force, design_moment]
      expect: [verdict]
      rows:
        - [89.31 kip, 205.2 ft-kip, outside-scope]
        - [89.31 kip, 165 ft-kip, pass]
        - [89.31 kip, 240 ft-kip, fail]
        - [75 kip, 205.2 ft-kip, pass]
