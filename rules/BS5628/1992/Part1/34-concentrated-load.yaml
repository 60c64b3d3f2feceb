format: 1
document: BS 5628-1:1992
version: 1.3.0
scope: bearing
section: Wall below the bearing
inputs:
  length: {title: Length of the wall, symbol: L, group: Geometry, unit: mm, min: 50 mm, max: 500 m, plausible: [100 mm, 200 m]}
  height:
    title: Clear height of the wall
    symbol: h
    group: Geometry
    unit: mm
    min: 50 mm
    max: 500 m
    plausible: [100 mm, 50 m]
    probe: {weaker: higher}
  thickness:
    title: Thickness of the loaded leaf
    symbol: t
    group: Geometry
    unit: mm
    options: [100 mm, 140 mm, 190 mm, 215 mm]
    options_by:
      unit_type: {clay-brick: &bricks [102.5 mm, 215 mm, 327.5 mm], calcium-silicate-brick: *bricks, concrete-brick: *bricks}
    plausible: [50 mm, 3 m]
  bearing_length:
    title: Length of the bearing, along the wall
    symbol: l_b
    group: Bearing
    unit: mm
    options: [100 mm, 150 mm, 215 mm, 330 mm, 440 mm, 665 mm]
    plausible: [20 mm, 5 m]
    probe: {weaker: lower}
  bearing_width:
    title: "Width of the bearing, across the wall"
    symbol: b_b
    group: Bearing
    unit: mm
    plausible: [20 mm, 3 m]
    probe: {weaker: lower}
  end_distance:
    title: From the end of the wall to the edge of the bearing
    symbol: a_1
    group: Bearing
    unit: mm
    min: 0 mm
    plausible: [5 mm, 200 m]
  bearing_type:
    title: Bearing type
    group: Bearing
    choices:
      type-1: Type 1, up to 1.25 times the strength
      type-2: Type 2, up to 1.5 times
      type-3: Type 3, a spreader at the end of a wall, up to 2.0 times
    aliases: {"1": type-1, "2": type-2, "3": type-3}
    help: Read it from the standard's figure. The dimensions that separate the types are not held.
    probe: {order: [type-2, type-1]}
  dead_point_load: {title: Dead load on the bearing, symbol: P_G, group: Loads, unit: kN, min: 0 kN, probe: {load: true, weaker: higher}}
  imposed_point_load: {title: Imposed load on the bearing, symbol: P_Q, group: Loads, unit: kN, min: 0 kN, probe: {load: true, weaker: higher}}
  dead_load: {title: Dead load along the wall at the level of the bearing, symbol: G_k, group: Loads, unit: kN/m, min: 0 kN/m, probe: {load: true}}
  imposed_load: {title: Imposed load along the wall at that level, symbol: Q_k, group: Loads, unit: kN/m, min: 0 kN/m, probe: {load: true}}
rules:
  bearing_fits:
    title: The bearing lies on the wall
    clause: "34"
    basis: derived
    valid_if: b_b <= t and a_1 + l_b <= L
    message: The bearing is wider than the leaf, or runs past the end of the wall.
  least_effective_height:
    title: A supplied effective height is one that the code can give
    clause: "28"
    basis: derived
    when: given(h_ef) and given(h)
    valid_if: h_ef >= h_ef_enhanced
    message: No restraint gives an effective_height under {h_ef_enhanced}. Give the clear height between supports as height, or effective_length for returns.
  one_kind_of_load:
    title: Loads are given once
    clause: "22"
    basis: derived
    valid_if: not (given(P) and (given(P_G) or given(P_Q))) and not (given(n_above) and (given(G_k) or given(Q_k)))
    message: Give each load either as a design value or as dead and imposed loads, but not both.
  P:
    title: Design load on the bearing
    section: Actions
    clause: "22"
    basis: secondary
    unit: kN
    replaceable: design_point_load
    group: Loads
    formula: gamma_f_G * P_G + gamma_f_Q * P_Q
    probe: {load: true, weaker: higher}
  n_above:
    title: Design load along the wall
    section: Actions
    clause: "22"
    basis: secondary
    unit: kN/m
    replaceable: design_load
    group: Loads
    min: 0 kN/m
    help: Already factored. The weight of the wall below is added only if you give masonry_density.
    formula: gamma_f_G * G_k + gamma_f_Q * Q_k
    probe:
      load: true
      routes:
        - title: a design load along the wall for characteristic ones
          when: not given(n_above)
          set: {design_load: 1.4 * G_k + 1.6 * Q_k}
          drop: [dead_load, imposed_load]
          expect: no-better
        - title: a design load on the bearing for characteristic ones
          when: not given(P)
          set: {design_point_load: 1.4 * P_G + 1.6 * P_Q}
          drop: [dead_point_load, imposed_point_load]
  f_bearing:
    title: Design stress under the bearing from its own load
    section: Bearing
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
    plausible: [0.02 N/mm2, 100 N/mm2]
    probe: {weaker: higher}
  peak_stress:
    title: A supplied stress is no less than the mean
    clause: "34"
    basis: derived
    when: given(f_bearing)
    valid_if: f_bearing >= P / (l_b * b_b)
    message: The bearing stress given is less than the load over the area of the bearing.
  f_local:
    title: Local design stress
    section: Bearing
    clause: "34"
    basis: secondary
    unit: N/mm2
    formula: f_bearing + n_above / t
  bearing_type_allowed:
    title: Bearing type that its size allows
    section: Bearing
    clause: "34"
    basis: derived
    cases:
      - if: bearing_type == "type-2" and (l_b > 8 * t or b_b > t / 2 and l_b > 4 * t)
        label: too long for type 2
        value: type-1
        basis: unconfirmed
        warning: A type 2 bearing is no longer than 8 times the thickness, or 4 times if it covers over half the thickness. This one is taken as type 1.
      - if: bearing_type == "type-3" and min(a_1, L - a_1 - l_b) > 10 mm
        label: not at the end of the wall
        value: type-1
        warning: Type 3 is a spreader at the end of a wall. By its end_distance this one is not, so it is taken as type 1.
      - {label: as stated, formula: bearing_type}
    probe:
      steps:
        - {inputs: [bearing_length, bearing_width], up_to: 20 %, reason: The code gives the higher local strength only to small bearings.}
        - {inputs: [bearing_length], up_to: 60 %, reason: The code gives the highest local strength only to a spreader that reaches the end of the wall.}
  k_b:
    title: Increase under the bearing
    section: Bearing
    clause: "34"
    basis: secondary
    cases:
      - {if: bearing_type_allowed == "type-3", label: type 3, value: 2.0}
      - {if: bearing_type_allowed == "type-2", label: type 2, value: 1.5}
      - {label: type 1, formula: k_b_least}
  f_local_R:
    title: Local design strength
    section: Bearing
    clause: "34"
    basis: secondary
    unit: N/mm2
    formula: k_b * k_A * f_k / gamma_m
  local_stress:
    title: Stress under the bearing
    section: Bearing
    clause: "34"
    basis: secondary
    verify: f_local <= f_local_R
  type_decides:
    title: The result rests on the bearing type
    clause: "34"
    basis: derived
    when: bearing_type_allowed != "type-1"
    warn_if: f_local_R * k_b_least / k_b < f_local <= f_local_R
    message: The bearing would fail as type 1. Check its length, width and distance from the end of the wall against the standard's figure for {bearing_type}.
  bearing_on_voids:
    title: The bearing is on hollow blocks
    clause: "34"
    basis: derived
    when: given(unit_type)
    warn_if: blocks_are_hollow
    message: The local strength presumes solid material under the bearing. Fill the hollow blocks there, or use solid ones or a padstone.
  t_ef:
    title: Effective thickness
    section: Geometry
    clause: "28"
    basis: secondary
    unit: mm
    replaceable: effective_thickness
    group: Geometry
    help: Give it for a cavity wall or a wall with piers.
    formula: t
    plausible: [50 mm, 3 m]
    probe: {weaker: lower, typical: [100 mm, 250 mm]}
  stiffened_leaf:
    title: The slenderness rests on another leaf or on piers
    clause: "28"
    basis: derived
    when: given(t_ef)
    warn_if: t_ef > t
    message: The effective_thickness of {t_ef} presumes piers, or a tied cavity wall whose leaves are each at least 75 mm thick.
  h_s:
    title: Depth of the section checked
    section: Geometry
    clause: "34"
    basis: unconfirmed
    unit: mm
    formula: 0.4 * h
    probe:
      steps:
        - {inputs: [height], reason: "The code checks the wall 0.4 h below the bearing, so the load spreads further in a taller wall."}
  l_s:
    title: Length of spread at 45°
    section: Geometry
    clause: "34"
    basis: secondary
    unit: mm
    formula: l_b + min(a_1, h_s) + min(L - a_1 - l_b, h_s)
  n_w:
    title: Design vertical load at that depth
    section: Actions
    clause: "34"
    basis: secondary
    unit: kN/m
    cases:
      - if: given(n_above) and not given(rho_m)
        label: weight of the wall included
        formula: P / l_s + n_above
      - formula: P / l_s + n_above + gamma_f_G * rho_m * t * h_s
  e_P:
    title: Eccentricity of the load on the bearing
    section: Analysis
    clause: "31"
    basis: secondary
    unit: mm
    replaceable: load_eccentricity
    group: Loads
    min: 0 mm
    help: Across the wall. Unless you give it, the load acts a third of the bearing width in from the face.
    formula: t / 2 - b_b / 3
    plausible: [0.25 mm, 1 m]
    probe: {weaker: higher, typical: [0 mm, 40 mm]}
  load_within_leaf:
    title: The load acts within the leaf
    clause: "31"
    basis: derived
    when: given(e_P)
    valid_if: e_P < t / 2
    message: The load_eccentricity puts the load outside the leaf.
  e_x:
    title: Eccentricity of the whole load
    section: Analysis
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
    probe: {instead: [slenderness]}
  n_least:
    title: Design load spread from the bearing
    symbol: n_min
    section: Least load along the wall
    clause: "22"
    basis: unconfirmed
    unit: kN/m
    cases:
      - if: given(n_above)
        label: no load known to be permanent
        formula: P / l_s
        note: Give dead_load and imposed_load in place of design_load to count the dead load along the wall.
      - formula: P / l_s + gamma_f_G_min * G_k
  e_least:
    title: Eccentricity of the whole load
    symbol: e_max
    section: Least load along the wall
    clause: "31"
    basis: derived
    unit: mm
    formula: P / l_s * e_P / n_least
  beta_least:
    title: Capacity reduction factor
    symbol: beta_min
    section: Least load along the wall
    clause: Appendix B
    basis: unconfirmed
    formula: 1.1 * (1 - 2 * max(e_least, 0.6 * e_least + e_a) / t)
    note: The formula is used, as this eccentricity often lies beyond Table 7.
  n_w_least:
    title: Design load with self-weight
    symbol: n_w_min
    section: Least load along the wall
    clause: "22"
    basis: derived
    unit: kN/m
    cases:
      - {if: given(n_above) and not given(rho_m), label: no weight given, formula: n_least}
      - formula: n_least + gamma_f_G_min * rho_m * t * h_s
  least_load_matters:
    title: The least load along the wall may be the worse case
    helper: true
    formula: P > 0 and n_above > 0 and SR <= SR_max and e_least > t / 6
  n_R_least:
    title: Design resistance with the least load along the wall
    helper: true
    unit: kN/m
    formula: beta_least * t * k_A * f_k / gamma_m
  least_load_along:
    title: Wall below the bearing, with the least load along it
    section: Least load along the wall
    clause: "34"
    basis: derived
    when: least_load_matters
    verify: n_w_least <= n_R_least
    note: Less axial load leaves the bearing's load more eccentric. Up to a sixth of the thickness, that is never the worse case.
    probe: {instead: [wall_below, slenderness]}
  weight_left_out:
    title: The result needs the design load to include the wall
    clause: "22"
    basis: derived
    when: given(n_above) and not given(rho_m) and SR <= SR_max
    warn_if: >-
      n_w <= n_R < n_w + gamma_f_G * rho_heavy * t * h_s
      or least_load_matters and n_w_least <= n_R_least < n_w_least + gamma_f_G_min * rho_heavy * t * h_s
    message: The design_load is taken to include the weight of the wall, which might not be carried on top of it. Give masonry_density to add it.

  cellular_blocks:
    title: The result needs solid blocks
    clause: Table 2
    basis: derived
    when: blocks_presumed_solid and SR <= SR_max
    warn_if: >-
      k_cellular * n_R < n_w <= n_R or k_cellular * f_local_R < f_local <= f_local_R
      or least_load_matters and k_cellular * n_R_least < n_w_least <= n_R_least
    message: The blocks are taken to have no cavities, and cellular blocks might not do. Give formed_voids, 0 % if they are solid.
  type_of_bearing:
    title: Bearing type
    clause: "34"
    basis: secondary
    confirm: The size and position of the bearing meet the standard's figure for the type stated.
  other_actions:
    title: Other actions
    clause: "34"
    basis: derived
    not_checked: The padstone or spreader itself, overlap with the spread from other bearings, eccentricity of the load along the wall, and lateral load.
checks:
  bearing:
    title: Concentrated load
    description: The local stress under a bearing, and the wall below it.
    uses: [masonry, plausible, self_weight, slenderness, bearing, masonry_factor]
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
