format: 1
document: TMS 402-22
version: 1.0.0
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
