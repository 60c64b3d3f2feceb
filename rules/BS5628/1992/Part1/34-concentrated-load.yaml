format: 1
document: BS 5628-1:1992
version: 1.0.0
scope: bearing
inputs:
  length: {title: Length of the wall, symbol: L, group: Geometry, unit: mm, min: 50 mm, max: 500 m}
  height: {title: Clear height of the wall, symbol: h, group: Geometry, unit: mm, min: 50 mm, max: 500 m}
  thickness: {title: Thickness of the loaded leaf, symbol: t, group: Geometry, unit: mm, options: [100 mm, 140 mm, 190 mm, 215 mm]}
  bearing_length:
    title: Length of the bearing, along the wall
    symbol: l_b
    group: Bearing
    unit: mm
    options: [100 mm, 150 mm, 215 mm, 330 mm, 440 mm, 665 mm]
  bearing_width: {title: "Width of the bearing, across the wall", symbol: b_b, group: Bearing, unit: mm}
  end_distance: {title: From the end of the wall to the edge of the bearing, symbol: a_1, group: Bearing, unit: mm, min: 0 mm}
  bearing_type:
    title: Bearing type
    group: Bearing
    choices:
      type-1: Type 1, local stress up to 1.25 times the design strength
      type-2: Type 2, up to 1.5 times
      type-3: Type 3, a spreader at the end of a wall, up to 2.0 times
    aliases: {"1": type-1, "2": type-2, "3": type-3}
    help: Read it from the standard's figure. The dimensions that separate the types are not held.
  dead_point_load: {title: Dead load on the bearing, symbol: P_G, group: Loads, unit: kN, min: 0 kN}
  imposed_point_load: {title: Imposed load on the bearing, symbol: P_Q, group: Loads, unit: kN, min: 0 kN}
  dead_load: {title: Dead load along the wall at the level of the bearing, symbol: G_k, group: Loads, unit: kN/m, min: 0 kN/m}
  imposed_load: {title: Imposed load along the wall at that level, symbol: Q_k, group: Loads, unit: kN/m, min: 0 kN/m}
rules:
  bearing_fits:
    title: The bearing lies on the wall
    clause: "34"
    basis: derived
    valid_if: b_b <= t and a_1 + l_b <= L
    message: The bearing is wider than the leaf, or runs past the end of the wall.
  one_kind_of_load:
    title: Loads are given once
    clause: "22"
    basis: derived
    valid_if: not (given(P) and (given(P_G) or given(P_Q))) and not (given(n_above) and (given(G_k) or given(Q_k)))
    message: Give each load either as a design value or as dead and imposed loads, but not both.
  P:
    title: Design load on the bearing
    clause: "22"
    basis: secondary
    unit: kN
    replaceable: design_point_load
    group: Loads
    formula: gamma_f_G * P_G + gamma_f_Q * P_Q
  n_above:
    title: Design load along the wall
    clause: "22"
    basis: secondary
    unit: kN/m
    replaceable: design_load
    group: Loads
    min: 0 kN/m
    help: Already factored. The weight of the wall below is added only if you give masonry_density.
    formula: gamma_f_G * G_k + gamma_f_Q * Q_k
  f_bearing:
    title: Design stress under the bearing from its own load
    clause: "34"
    basis: secondary
    unit: N/mm2
    replaceable: bearing_stress
    group: Loads
    help: The peak under a spreader, from an elastic analysis.
    cases:
      - if: bearing_type == "type-3"
        ask: The stress under a spreader is not uniform. Give its peak from an elastic analysis.
      - formula: P / (l_b * b_b)
  peak_stress:
    title: A supplied stress is no less than the mean
    clause: "34"
    basis: derived
    when: given(f_bearing)
    valid_if: f_bearing >= P / (l_b * b_b)
    message: The bearing stress given is less than the load over the area of the bearing.
  f_local:
    title: Local design stress
    clause: "34"
    basis: secondary
    unit: N/mm2
    formula: f_bearing + n_above / t
  k_b:
    title: Increase in strength under a bearing
    clause: "34"
    basis: secondary
    table:
      axes:
        - {by: bearing_type}
      rows:
        - [type-1, 1.25]
        - [type-2, 1.5]
        - [type-3, 2.0]
  f_local_R:
    title: Local design strength
    clause: "34"
    basis: secondary
    unit: N/mm2
    formula: k_b * k_A * f_k / gamma_m
  local_stress:
    title: Stress under the bearing
    clause: "34"
    basis: secondary
    verify: f_local <= f_local_R
  t_ef:
    title: Effective thickness
    clause: "28"
    basis: secondary
    unit: mm
    replaceable: effective_thickness
    group: Geometry
    help: Give it for a cavity wall or a wall with piers.
    formula: t
  h_s:
    title: Depth below the bearing at which the wall is checked
    clause: "34"
    basis: unconfirmed
    unit: mm
    formula: 0.4 * h
  l_s:
    title: Length that the load has spread over, at 45 degrees
    clause: "34"
    basis: secondary
    unit: mm
    formula: l_b + min(a_1, h_s) + min(L - a_1 - l_b, h_s)
  n_w:
    title: Design vertical load at that depth
    clause: "34"
    basis: secondary
    unit: kN/m
    cases:
      - if: given(n_above) and not given(rho_m)
        label: the design load includes the weight of the wall
        formula: P / l_s + n_above
      - formula: P / l_s + n_above + gamma_f_G * rho_m * t * h_s
  e_P:
    title: Eccentricity of the load on the bearing
    clause: "31"
    basis: secondary
    unit: mm
    replaceable: load_eccentricity
    group: Loads
    min: 0 mm
    help: Across the wall. Unless you give it, the load acts a third of the bearing width in from the face.
    formula: t / 2 - b_b / 3
  e_x:
    title: Eccentricity of the whole load
    clause: "31"
    basis: derived
    unit: mm
    cases:
      - {if: P == 0, value: 0 mm}
      - {label: the load along the wall is axial, formula: P * e_P / (P + n_above * l_s)}
  n_R:
    title: Design vertical resistance
    clause: "32.2"
    basis: secondary
    unit: kN/m
    formula: beta * t * k_A * f_k / gamma_m
  wall_below:
    title: Wall below the bearing
    clause: "34"
    basis: unconfirmed
    when: SR <= SR_max
    verify: n_w <= n_R
  type_of_bearing:
    title: Bearing type
    clause: "34"
    basis: secondary
    confirm: The size and position of the bearing meet the standard's figure for the type stated.
  other_actions:
    title: Other actions
    clause: "34"
    basis: derived
    not_checked: The padstone or spreader itself, overlap with the spread from other bearings, and lateral load.
checks:
  bearing:
    title: Concentrated load
    description: The local stress under a bearing, and the wall below it.
    uses: [masonry, plausible, slenderness, bearing]
    starter:
      length: 4 m
      height: 2.6 m
      thickness: 215 mm
      unit_type: clay-brick
      unit_strength: 20 N/mm2
      mortar: iii
      masonry_density: 20 kN/m3
      bearing_type: type-1
      bearing_length: 330 mm
      bearing_width: 215 mm
      end_distance: 900 mm
      dead_point_load: 35 kN
      imposed_point_load: 20 kN
      dead_load: 15 kN/m
      imposed_load: 5 kN/m
