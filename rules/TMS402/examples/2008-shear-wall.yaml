format: 1
document: TMS 402-08
version: 1.3.0
scope: shear_wall
examples:
  - source: Grouted cells and the shear area, 2.5 x 192 + cells x 8 x 5.125
    origin: calculated
    from_starter: true
    grid:
      inputs: [grout_spacing, grouted_cells]
      expect: [A_nv, cells_hold_bars]
      rows:
        - [24 in, none, 849.0 in2, skipped]
        - [none, 5, 685.0 in2, true]
        - [none, 4, 644.0 in2, false]
  - source: Guards on the wall and its loads
    origin: calculated
    from_starter: true
    inputs: {length: 22 in, grouting: none, horizontal_bar_size: none, horizontal_steel_spacing: none, design_shear: 5 kip}
    expect: {is_a_wall: false, bars_grouted: false, type_has_steel: false, one_kind_of_load: false}
  - source: No horizontal force
    origin: calculated
    from_starter: true
    inputs: {wind_force: none}
    expect: {verdict: outside-scope, is_loaded: false}
  - source: The seismic type and the earthquake
    origin: calculated
    from_starter: true
    inputs: {short_period_acceleration: 0.5}
    grid:
      inputs: [seismic_type, seismic_force]
      expect: [earthquake_without_type, special_without_earthquake]
      rows:
        - [none, 10 kip, true, false]
        - [special, 0 kip, false, true]
        - [special, 10 kip, false, false]
  - source: No allowable stress is held below Grade 40
    origin: calculated
    inputs: {steel_strength: 39 ksi}
    expect: {F_s: outside-scope}
  - source: Unreinforced, with its moment from above. At the top, 1.6 x 1200000 / 46848 - 0.9 x 9600 / 1464
    origin: calculated
    from_starter: true
    inputs: {seismic_type: none, bar_size: none, steel_spacing: none, grouting: full, uplift_load: none, wind_force: none, wind_moment: 100 ft-kip}
    expect: {"f_t[0.9 D + 1.6 W]": 35.08 psi, horizontal_steel_alone: true}
  - source: Unreinforced, and lifted at the top by 1.6 x 340 against 0.9 x 600 plf
    origin: calculated
    from_starter: true
    inputs: {seismic_type: none, bar_size: none, steel_spacing: none, grouting: full, uplift_load: 340 plf}
    expect: {"no_axial_tension[0.9 D + 1.6 W with uplift]": fail, "no_axial_tension[0.9 D + 1.6 W]": pass}
  - source: Bars within an eighth of the nominal thickness, and no larger than No. 9
    origin: calculated
    from_starter: true
    grid:
      inputs: [block_size, bar_size]
      expect: [largest_bar]
      rows: [[8, 8, pass], [8, 9, fail], [12, 9, pass], [12, 10, fail]]
  - source: Shear steel by allowable stress lies within d / 2 and 48 in
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress, wind_force: 30 kip}
    grid:
      inputs: [length, horizontal_steel_spacing]
      expect: [shear_steel_spacing]
      rows: [[16 ft, 48 in, pass], [16 ft, 49 in, fail], [8 ft, 46 in, pass], [8 ft, 47 in, fail]]
  - source: A point of the diagram, bar by bar, with the neutral axis at 27.00 in
    origin: calculated
    check: shear-wall
    from_starter: true
    inputs: {design_method: strength, grouting: full, end_steel_area: 0.62 in2}
    expect: {"P_j[13]": 153.44 kip, "M_j[13]": 1940.4 ft-kip}
  - source: A point of the diagram, bar by bar, with the neutral axis at 98.30 in
    origin: calculated
    check: shear-wall
    from_starter: true
    inputs: {design_method: strength, grouting: partial, end_steel_area: 0.62 in2}
    expect: {"P_j[20]": 337.38 kip, "M_j[20]": 2183.6 ft-kip}
  - source: A point of the diagram, bar by bar, with the neutral axis at 27.00 in
    origin: calculated
    check: shear-wall
    from_starter: true
    inputs: {design_method: allowable-stress, grouting: full, end_steel_area: 0.62 in2}
    expect: {"P_j[13]": 1.26 kip, "M_j[13]": 316.8 ft-kip}
  - source: A point of the diagram, bar by bar, with the neutral axis at 98.30 in
    origin: calculated
    check: shear-wall
    from_starter: true
    inputs: {design_method: allowable-stress, grouting: partial, end_steel_area: 0.62 in2}
    expect: {"P_j[20]": 107.91 kip, "M_j[20]": 704.1 ft-kip}
  - source: Clay masonry
    origin: calculated
    inputs: {unit_type: clay-block, compressive_strength: 3000 psi}
    expect: {E_m: 2100000 psi, f_prime_m_max: 6000 psi, epsilon_mu: 0.00350}
  - source: Areas of the horizontal bars, two at each level
    origin: calculated
    inputs: {horizontal_bar_count: 2}
    grid:
      inputs: [horizontal_bar_size]
      expect: [A_h]
      rows: [[3, 0.220 in2], [4, 0.400 in2], [5, 0.620 in2], [6, 0.880 in2], [7, 1.200 in2], [8, 1.580 in2]]
  - source: Joint reinforcement has at least two W1.7 wires
    origin: calculated
    from_starter: true
    inputs: {horizontal_bar_size: none, horizontal_steel_spacing: 16 in}
    grid:
      inputs: [horizontal_steel_area]
      expect: [least_horizontal_steel]
      rows: [[0.034 in2, pass], [0.033 in2, fail], [0.2 in2, skipped]]
  - source: Earthquake from above, 10 x 14 + 200
    origin: calculated
    from_starter: true
    inputs: {seismic_force: 10 kip, seismic_moment: 200 ft-kip, short_period_acceleration: 0.5}
    expect: {"M[0.9 D - Ev + Eh]": 340.0 ft-kip}
  - source: A fully grouted wall is solid along all its length, 7.625 x 192
    origin: calculated
    from_starter: true
    inputs: {grouting: full}
    expect: {b_w: 192.0 in, A_n: 1464 in2}
  - source: A moment from above meets less weight at the top. The base resists 390.3 ft-kip, of which 0.9 x 80 x 14 x 16^2 / 2 is the weight's
    origin: calculated
    from_starter: true
    inputs: &light_wall {grouting: full, seismic_type: none, bar_size: 4, steel_spacing: 96 in, block_density: none, wall_weight: 80 psf,
      dead_load: 100 plf, roof_live_load: none, uplift_load: none, wind_force: 1 kip, wind_moment: 200 ft-kip}
    expect: {"bending[0.9 D + 1.6 W]": 0.877, "M_r_top[0.9 D + 1.6 W]": 261.3 ft-kip, "bending_at_top[0.9 D + 1.6 W]": fail, verdict: fail}
  - source: The same by allowable stress, less 0.6 x 80 x 14 x 16^2 / 2
    origin: calculated
    from_starter: true
    inputs: {<<: *light_wall, design_method: allowable-stress, wind_moment: 120 ft-kip}
    expect: {"bending_stress[0.6 D + W]": pass, "M_r_top[0.6 D + W]": 87.8 ft-kip, verdict: fail}
  - source: Uplift meets no weight at the top. (1.6 x 1450 - 90) x 16, against 0.9 x 60,000 x 0.6
    origin: calculated
    from_starter: true
    inputs: {<<: *light_wall, wind_moment: none, uplift_load: 1450 plf}
    expect: {"axial_tension[0.9 D + 1.6 W with uplift]": pass, "tension_at_top[0.9 D + 1.6 W with uplift]": 1.101, verdict: fail}
  - source: The same by allowable stress. (1000 - 60) x 16, against 24,000 x 0.6
    origin: calculated
    from_starter: true
    inputs: {<<: *light_wall, design_method: allowable-stress, wind_moment: none, uplift_load: 1000 plf}
    expect: {"tension_at_top[0.6 D + W with uplift]": 1.044, verdict: fail}
  - source: Steel at the ends only. 72 x (284 - 5.902 / 2) / 12, and with both ends yielding 74.4 x (144 - 6.098 / 2) / 12
    origin: calculated
    from_starter: true
    inputs: {length: 24 ft, grouting: full, seismic_type: none, steel_spacing: none, dead_load: none, roof_live_load: none,
      uplift_load: none, wind_force: none, design_vertical_force: 0 kip, design_shear: 20 kip, design_moment: 500 ft-kip}
    grid:
      inputs: [end_steel_area, end_bar_distance]
      expect: [n_bar, "M_n[factored forces given]"]
      rows:
        - [1.2 in2, 4 in, 2, 1686.3 ft-kip]
        - [0.62 in2, 24 in, 2, 873.9 ft-kip]
  - source: With every cell grouted the shear area is the whole section, 7.625 x 192
    origin: calculated
    from_starter: true
    inputs: {steel_spacing: 8 in}
    expect: {A_nv: 1464 in2}
  - source: A force typed in lb for kip is a slip of the unit
    origin: calculated
    from_starter: true
    inputs: {wind_force: 22 lb}
    expect: {verdict: outside-scope}
  - source: A No. 6 bar in a 4 in block has (3.625 - 0.75) / 2 = 1.44 in of cover
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress, block_size: "4", bar_size: "6"}
    expect: {masonry_cover: fail}
  - source: Face shells of 2.75 in leave room for a bar of (7.625 - 5.5) / 4 = 0.531 in
    origin: calculated
    from_starter: true
    inputs: {face_shell_thickness: 2.75 in}
    expect: {d_b_max: 0.531 in, largest_bar: fail}
  - source: Brick in stack bond
    origin: calculated
    from_starter: true
    inputs: {unit_type: clay-brick, block_size: none, thickness: 9 in, grouting: full, wall_weight: 90 psf, bond: stack}
    expect: {cell_unknown: true, stack_bond_steel: true}
  - source: A tall special wall by allowable stress, with over 12000 / 91.5 = 131 psi of axial stress
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress, seismic_type: special, grouting: full, length: 8 ft, dead_load: 12 klf}
    expect: {maximum_steel_by_stress: true}
  - source: A cell of 6.5 x 5.125 in takes 1.33 in2 of steel, so more needs a second cell
    origin: calculated
    from_starter: true
    inputs: {grouting: full}
    grid:
      inputs: [end_steel_area, end_bar_distance]
      expect: [steel_in_cells]
      rows:
        - [1.32 in2, 3 in, pass]
        - [1.35 in2, 4 in, fail]
        - [2.64 in2, 8 in, pass]
        - [2.70 in2, 8 in, fail]
  - source: A No. 11 bar is 1.56 / (6.5 x 3.625) = 6.6 % of a cell of a 6 in block
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress, block_size: 6, bar_size: 11}
    expect: {steel_in_cells: fail}
