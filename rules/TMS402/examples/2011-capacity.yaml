format: 1
document: TMS 402-11
version: 1.0.0
scope: beam
examples:
  - source: Spacing needed by allowable stress, 0.5 x 0.11 x 32000 x 20 / (13000 - 50.31 x 152.5)
    origin: calculated
    from_starter: true
    inputs: {dead_load: none, imposed_load: none, design_method: allowable-stress, design_moment: 25 ft-kip, design_shear: 13 kip}
    expect: {s_req: 6.607 in}
  - source: A deep beam has stirrups within h / 5, and under uplift the lever arm 0.2 x (128 + 2 x 72)
    origin: calculated
    from_starter: true
    inputs: {depth: 72 in, effective_depth: 68 in, uplift_steel_area: 0.2 in2, uplift_effective_depth: 68 in}
    expect: {s_allowed: 14.40 in, M_r_up: 48.96 ft-kip}
  - source: Steel for uplift in an ordinary beam, 0.9 x 12000 x (21 - 0.984 / 2)
    origin: calculated
    from_starter: true
    inputs: {uplift_steel_area: 0.2 in2, uplift_effective_depth: 21 in}
    expect: {M_r_up: 18.46 ft-kip}
  - source: No allowable stress is held below Grade 40
    origin: calculated
    check: shear-wall
    inputs: {steel_strength: 39 ksi}
    expect: {F_s: outside-scope}
