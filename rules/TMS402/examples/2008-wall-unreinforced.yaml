# Calculated values come from hand arithmetic, or from plain Python written apart from the engine.
format: 1
document: TMS 402-08
version: 1.1.0
scope: wall
examples:
  - source: "Ungrouted, by strength"
    origin: calculated
    from_starter: true
    inputs: {height: 144 in, wind_pressure: 12 psf, grouting: ungrouted, bar_size: none, steel_spacing: none, steel_strength: none}
    expect: {"plain_axial[1.2 D + 1.6 Lr]": 0.087919, "plain_shear[0.9 D + 1.6 W]": 0.080644,
      "compression_strength[1.2 D + 1.6 W + 0.5 Lr, mid-height]": 0.10103,
      "tension_strength[0.9 D + 1.6 W, mid-height]": 0.94201}
    tolerance: 0.02 %
  - source: "Unreinforced and fully grouted, by strength"
    origin: calculated
    from_starter: true
    inputs: {height: 96 in, wind_pressure: 60 psf, grouting: full, concentric_dead_load: 900 plf, bar_size: none,
      steel_spacing: none, steel_strength: none}
    expect: {"plain_axial[1.2 D + 1.6 Lr]": 0.049367, "plain_shear[0.9 D + 1.6 W]": 0.055864,
      "compression_strength[1.2 D + 1.6 W + 0.5 Lr, mid-height]": 0.11575,
      "tension_strength[0.9 D + 1.6 W, mid-height]": 0.67511}
    tolerance: 0.02 %
  - source: "Unreinforced and partly grouted, by strength"
    origin: calculated
    from_starter: true
    inputs: {height: 144 in, wind_pressure: 12 psf, grout_spacing: 24 in, parapet_height: 24 in, bar_size: none,
      steel_spacing: none, steel_strength: none, dead_load: none, roof_live_load: none}
    expect: {"plain_axial[1.4 D]": 0.031191, "plain_shear[0.9 D + 1.6 W]": 0.050800,
      "compression_strength[1.2 D + 1.6 W, mid-height]": 0.056702, "tension_strength[0.9 D + 1.6 W, mid-height]": 0.64493}
    tolerance: 0.02 %
  - source: "Ungrouted, by allowable stress"
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress, height: 144 in, wind_pressure: 12 psf, grouting: ungrouted, bar_size: none,
      steel_spacing: none, steel_strength: none}
    expect: {"plain_axial[D + Lr]": 0.10230, "buckling[D + Lr]": 0.080946, "plain_shear_stress[0.6 D + W]": 0.12634,
      "combined_stress[D + 0.75 W + 0.75 Lr, mid-height]": 0.12885, "tension_stress[0.6 D + W, mid-height]": 0.85557,
      webs_carry_shear: true}
    tolerance: 0.02 %
  - source: "Unreinforced and fully grouted, by allowable stress"
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress, height: 96 in, wind_pressure: 60 psf, grouting: full, concentric_dead_load: 900 plf,
      bar_size: none, steel_spacing: none, steel_strength: none}
    expect: {"plain_axial[D + Lr]": 0.059963, "buckling[D + Lr]": 0.024917, "plain_shear_stress[0.6 D + W]": 0.062947,
      "combined_stress[D + W, mid-height]": 0.12284, "tension_stress[0.6 D + W, mid-height]": 0.62638}
    tolerance: 0.02 %
  - source: "Unreinforced and partly grouted, by allowable stress"
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress, height: 144 in, wind_pressure: 12 psf, grout_spacing: 24 in, parapet_height: 24 in,
      bar_size: none, steel_spacing: none, steel_strength: none, dead_load: none, roof_live_load: none}
    expect: {"plain_axial[D]": 0.034220, "buckling[D]": 0.0054928, "plain_shear_stress[0.6 D + W]": 0.061964,
      "combined_stress[D + W, mid-height]": 0.061278, "tension_stress[0.6 D + W, mid-height]": 0.59803}
    tolerance: 0.02 %
  - source: Uplift on an unreinforced wall
    origin: calculated
    from_starter: true
    inputs: {height: 144 in, wind_pressure: 12 psf, bar_size: none, steel_spacing: none, steel_strength: none, grouting: full,
      uplift_load: 300 plf}
    expect: {"no_axial_tension[0.9 D + 1.6 W with uplift]": fail, "no_axial_tension[0.9 D + 1.6 W]": pass, verdict: fail}
  - source: Buckling of a thin wall
    origin: calculated
    from_starter: true
    inputs: {height: 18 ft, wind_pressure: 12 psf, bar_size: none, steel_spacing: none, steel_strength: none, grouting: full,
      block_size: 4, dead_load: 9000 plf}
    expect: {P_eu: 10006 lb, "plain_stability[1.4 D]": fail, t_f: 0.750 in, web_share: 0.14063}
  - source: "Solid brick in stack bond, with no load"
    origin: calculated
    from_starter: true
    inputs: {height: 144 in, wind_pressure: none, bar_size: none, steel_spacing: none, steel_strength: none, dead_load: none,
      roof_live_load: none, unit_type: clay-brick, block_size: none, thickness: 7.5 in, grouting: ungrouted, bond: stack}
    expect: {moment_capacity: 6750.0 lb-in, axial_capacity: 53520 lb, "v_n[factored forces given]": 23.0 psi, t_nom: 7.875 in,
      q_w: missing, t_f: missing}
  - source: "The same, by allowable stress"
    origin: calculated
    from_starter: true
    inputs: {height: 144 in, wind_pressure: none, bar_size: none, steel_spacing: none, steel_strength: none, dead_load: none,
      roof_live_load: none, unit_type: clay-brick, block_size: none, thickness: 7.5 in, grouting: ungrouted, bond: stack,
      design_method: allowable-stress}
    expect: {moment_capacity: 4500.0 lb-in, axial_capacity: 34844 lb, "F_vn[service forces given]": 15.0 psi}
  - source: Design forces on solid brick
    origin: calculated
    from_starter: true
    inputs: {height: 144 in, wind_pressure: none, bar_size: none, steel_spacing: none, steel_strength: none, dead_load: none,
      roof_live_load: none, unit_type: clay-brick, block_size: none, thickness: 7.5 in, grouting: ungrouted, bond: stack,
      design_method: allowable-stress, design_axial_load: 4000 lb, design_moment: 8000 lb-in, design_shear: 300 lb}
    expect: {"buckling[service forces given]": 0.55887, "tension_stress[service forces given, the section]": 0.66667,
      "plain_shear_stress[service forces given]": 0.33333}
  - source: "The middle of the diagram, by strength"
    origin: calculated
    from_starter: true
    inputs: {height: 144 in, wind_pressure: 12 psf, bar_size: none, steel_spacing: none, steel_strength: none, grouting: full}
    expect: {"M_plain_j[25]": 46274 lb-in, t_shell: 3.8125 in, x_bar: 6.0 in, l_plan: 12.0 in,
      "is_worst[0.9 D + 1.6 W, mid-height]": true}
  - source: "The middle of the diagram, by allowable stress"
    origin: calculated
    from_starter: true
    inputs: {height: 144 in, wind_pressure: 12 psf, bar_size: none, steel_spacing: none, steel_strength: none,
      design_method: allowable-stress, grouting: ungrouted}
    expect: {"M_plain_j[25]": 19604 lb-in, x_cell: 1.0 in, l_cell: 4.5 in, "is_worst[0.6 D + W, mid-height]": true}
  - source: >-
      Live load from above does not steady the floor's. Alone, P = 1.2 x 300 + 1.6 x 2400 = 4200 lb, and (4200 x 3.5 / 80.97 - 4200 / 30)
      / (0.6 x 63) = 1.099
    origin: calculated
    from_starter: true
    inputs: {height: 120 in, wind_pressure: 0 psf, bar_size: none, steel_spacing: none, steel_strength: none, grouting: ungrouted,
      roof_live_load: none, dead_load: 300 plf, imposed_load: 2400 plf, concentric_imposed_load: 2500 plf, load_eccentricity: 3.5 in}
    expect: {"tension_strength[1.2 D + 1.6 L(floor), top]": 1.099, "tension_strength[1.2 D + 1.6 L, top]": pass,
      "P_top[1.2 D + 1.6 L(above)]": 4360 lb, "is_plotted[1.2 D + 1.6 L(floor), top]": true,
      "is_plotted[1.2 D + 1.6 L(above), top]": false, verdict: fail}
  - source: >-
      The eccentricity for buckling is 1200 x 6 / 3700, 1200 x 6 / 2200 with the floor's live load alone, and with uplift
      420 x 6 / (600 - 420 + 0.6 x 40 x 5)
    origin: calculated
    from_starter: true
    inputs: {height: 120 in, wind_pressure: 0 psf, bar_size: none, steel_spacing: none, steel_strength: none, grouting: ungrouted,
      design_method: allowable-stress, wall_weight: 40 psf, roof_live_load: none, dead_load: 300 plf, imposed_load: 900 plf,
      uplift_load: 600 plf, concentric_dead_load: 1000 plf, concentric_imposed_load: 1500 plf, load_eccentricity: 6 in}
    expect: {"e_P[D + L]": 1.946 in, "e_P[D + L(floor)]": 3.273 in, "e_P[0.6 D + W with uplift]": 8.400 in,
      "buckling[0.6 D + W with uplift]": fail}
