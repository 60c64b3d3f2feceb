format: 1
document: EN 1996-1-1:2005
version: 1.3.0
scope: bearing
section: Concentrated load
inputs:
  length: {title: Length of the wall, symbol: L, group: Geometry, unit: mm, min: 50 mm, max: 500 m, plausible: [100 mm, 200 m]}
  height: {title: Clear height of the wall, symbol: h, group: Geometry, unit: mm, min: 50 mm, max: 500 m, plausible: [100 mm, 50 m]}
  thickness: {title: Thickness of the loaded leaf, symbol: t, group: Geometry, unit: mm, plausible: [20 mm, 3 m]}
  bearing_length:
    title: "Length of the bearing, along the wall"
    symbol: l_b
    group: Bearing
    unit: mm
    plausible: [20 mm, 10 m]
    probe: {weaker: lower, when: not has_spreader and not has_padstone and a_end + l_b + l_side < L}
  bearing_width:
    title: "Width of the bearing, across the wall"
    symbol: b_b
    group: Bearing
    unit: mm
    plausible: [20 mm, 3 m]
    probe: {weaker: lower}
  end_distance:
    title: From the end of the wall to the edge of the bearing
    symbol: a_end
    group: Bearing
    unit: mm
    min: 0 mm
    plausible: [5 mm, 200 m]
    probe: {weaker: lower, when: 2 * a_end + l_b <= L}
  beam_direction:
    title: Direction of the member that bears
    group: Bearing
    choices: {across: At right angles to the wall, along: In the plane of the wall}
    help: It matters only for a bearing under 90 mm in one direction.
  spreader_length:
    title: Length of a spreader beam as wide as the wall
    symbol: l_sp
    group: Bearing
    unit: mm
    plausible: [50 mm, 20 m]
    probe: {weaker: lower}
  spreader_depth:
    title: Depth of the spreader beam
    symbol: h_sp
    group: Bearing
    unit: mm
    plausible: [20 mm, 5 m]
    probe: {weaker: lower}
  dead_point_load:
    title: Permanent load on the bearing
    symbol: P_G
    group: Loads
    unit: kN
    min: 0 kN
    help: Include any wall that stands on the end of the member.
    probe: {load: true, weaker: higher}
  imposed_point_load:
    title: Imposed load on the bearing
    symbol: P_Q
    group: Loads
    unit: kN
    min: 0 kN
    probe: {load: true, weaker: higher}
  dead_load:
    title: Permanent load along the wall at the level of the bearing
    symbol: G_k
    group: Loads
    unit: kN/m
    min: 0 kN/m
    probe:
      - {load: true}
      - {weaker: higher, when: not weight_helps}
  imposed_load:
    title: Imposed load along the wall at that level
    symbol: Q_k
    group: Loads
    unit: kN/m
    min: 0 kN/m
    probe: {load: true, weaker: higher}
rules:
  bearing_fits:
    title: The bearing lies on the wall
    clause: 6.1.3
    basis: derived
    valid_if: b_b <= t and a_end + l_b <= L and h_c <= h
    message: The bearing is wider than the leaf, runs past the end of the wall, or lies above its top.
  by_design_loads:
    title: The loads are design values
    helper: true
    formula: given(N_Edc) or given(n_Ed) or accidental
  one_kind_of_load:
    title: Design loads are not mixed with characteristic ones
    document: EN 1990
    clause: (6.10)
    basis: derived
    when: by_design_loads
    valid_if: not (given(P_G) or given(P_Q) or given(G_k) or given(Q_k))
    message: Give design_point_load and design_load, or the four characteristic loads. An accidental situation needs design loads.
  has_imposed:
    title: There is imposed load
    helper: true
    formula: P_Q > 0 or Q_k > 0
  has_wind:
    title: There is wind on the face
    helper: true
    formula: false
  # Not limits of the code. In a stockier wall, or under a more central bearing, load along the wall does more harm than good.
  slender_and_eccentric:
    title: The wall is slender, and the bearing is off centre
    helper: true
    formula: h > 20 * t_ef and e_P > t / 6 or (given(h_ef) or given(E)) and e_P > 0
    probe:
      steps:
        - inputs: [elastic_modulus, effective_height]
          reason: Our own step, on the safe side. A supplied modulus or height may make the wall slender, so more combinations are tried.
  weight_helps:
    title: Less load can give a greater eccentricity
    helper: true
    formula: (given(rho_m) or not by_design_loads) and slender_and_eccentric
  bearing_alone:
    title: The bearing is fully loaded, and the wall is at its lightest
    helper: true
    formula: combination == "favourable permanent and imposed leading"
  N_Edc:
    title: Design load on the bearing
    section: Actions
    document: EN 1990
    clause: (6.10)
    basis: secondary
    unit: kN
    replaceable: design_point_load
    group: Design loads
    cases:
      - {if: by_design_loads, ask: Give both loads as design values.}
      - if: weight_helps and bearing_alone and two_expressions and (gamma_G - gamma_G_b) * P_G > (1 - psi_0_Q) * gamma_Q * P_Q
        label: unfavourable
        formula: gamma_G * P_G + psi_0_Q * gamma_Q * P_Q
        clause: (6.10a)
      - {if: weight_helps and bearing_alone and two_expressions, label: unfavourable, formula: gamma_G_b * P_G + gamma_Q_c * P_Q}
      - {if: weight_helps and bearing_alone, label: unfavourable, formula: gamma_G * P_G + gamma_Q_c * P_Q}
      - formula: gamma_G_c * P_G + gamma_Q_c * P_Q
    probe:
      load: true
      weaker: higher
      routes:
        - title: the greatest design loads for the characteristic ones
          when: not (by_design_loads or weight_helps or given(gamma_G))
          set: {design_point_load: "greatest(combinations, N_Edc)", design_load: "greatest(combinations, n_Ed)"}
          drop: [dead_point_load, imposed_point_load, dead_load, imposed_load]
          expect: no-better
  n_Ed:
    title: Design load along the wall
    section: Actions
    document: EN 1990
    clause: (6.10)
    basis: secondary
    unit: kN/m
    replaceable: design_load
    group: Design loads
    min: 0 kN/m
    help: Already factored. The weight of the wall below is added only if you give masonry_density.
    cases:
      - {if: by_design_loads, ask: "Give both loads as design values, with 0 kN/m if there is none along the wall."}
      - {if: weight_helps and bearing_alone, label: imposed load on the bearing alone, formula: gamma_G_c * G_k}
      - formula: gamma_G_c * G_k + gamma_Q_c * Q_k
    probe:
      - {load: true}
      - {weaker: higher, when: not slender_and_eccentric}
  h_c:
    title: Height of the wall up to the load
    section: Geometry
    clause: 6.1.3
    basis: secondary
    unit: mm
    replaceable: load_height
    group: Bearing
    help: Unless you give it, the load is at the top of the wall.
    formula: h
    plausible: [100 mm, 50 m]
  a_near:
    title: From the bearing to the nearer wall end
    symbol: a_0
    section: Geometry
    clause: 6.1.3
    basis: derived
    unit: mm
    formula: min(a_end, L - a_end - l_b)
  a_1:
    title: Distance to the nearer wall end
    section: Geometry
    clause: 6.1.3
    basis: secondary
    unit: mm
    cases:
      - {if: has_padstone, label: from the loaded area under the padstone, formula: a_near - x_spread}
      - formula: min(a_end, L - a_end - l_b)
  l_side:
    title: Spread at 60°, halfway down
    section: Geometry
    clause: 6.1.3
    basis: secondary
    unit: mm
    formula: h_c / (2 * tan(theta_code))
  l_efm:
    title: Effective length, halfway down
    section: Geometry
    clause: 6.1.3
    basis: secondary
    unit: mm
    formula: l_b + min(a_end, l_side) + min(L - a_end - l_b, l_side)
  A_b:
    title: Loaded area
    section: Geometry
    clause: 6.1.3
    basis: secondary
    unit: mm2
    cases:
      - {if: has_padstone, label: under the padstone, formula: A_under}
      - formula: l_b * b_b
  r_A:
    title: Loaded area over effective area
    section: Geometry
    clause: 6.1.3
    basis: secondary
    formula: A_b / (l_efm * t)
    at_most: 0.45
  beta:
    title: Enhancement factor
    clause: 6.1.3
    basis: secondary
    cases:
      - {if: group != "Group 1" or given(g), label: Groups 2 to 4 or shell bedding, value: 1, clause: 6.1.3(3)}
      - {label: Group 1, formula: (1 + 0.3 * a_1 / h_c) * (1.5 - 1.1 * r_A)}
    # The standard's floor of 1.0 is never reached, as the ratio of areas stops at 0.45.
    at_most: min(1.25 + a_1 / (2 * h_c), 1.5)
  N_Rdc:
    title: Design resistance of the bearing
    clause: 6.1.3
    basis: secondary
    unit: kN
    formula: beta * A_b * k_A * f_d
  has_spreader:
    title: The load acts through a spreader beam
    helper: true
    formula: given(l_sp) or given(h_sp)
  concentrated_load:
    title: Concentrated load
    clause: 6.1.3
    basis: secondary
    when: not has_spreader
    verify: N_Edc <= N_Rdc
    probe: {instead: [spreader]}
  solid_under_bearing:
    title: The load bears on units with voids
    clause: 6.1.3
    basis: secondary
    when: not has_spreader and not has_padstone
    warn_if: group != "Group 1" or given(g)
    message: >-
      A concentrated load must bear on Group 1 units or other solid material, fully bedded. These units are not, so a padstone
      or solid courses are presumed, as long as the bearing and its spread at 60° through their depth. Give padstone_length to count one.
  spreader_size:
    title: Size of the spreader beam
    clause: 6.1.3
    basis: secondary
    when: has_spreader
    valid_if: h_sp > 200 mm and 3 * l_b < l_sp <= L
    message: A spreader beam is over 200 mm deep, over three bearings long and within the wall. Give a smaller one as padstone_length and padstone_depth.
  sigma_sp:
    title: Design stress under the spreader beam
    clause: 6.1.3
    basis: derived
    unit: N/mm2
    replaceable: bearing_stress
    group: Design loads
    help: The peak from an elastic analysis. Unless you give it, the load spreads through the depth of the spreader.
    formula: N_Edc / A_under
    plausible: [0.02 N/mm2, 100 N/mm2]
    probe: {weaker: higher}
  peak_stress:
    title: A supplied stress is under a spreader, and no less than the mean
    clause: 6.1.3
    basis: derived
    when: given(sigma_sp)
    valid_if: has_spreader and sigma_sp >= N_Edc / (min(l_sp, l_b + 2 * a_1) * t)
    message: >-
      bearing_stress needs a spreader, and cannot be less than the load over the spreader's area. Near the end of the wall, only
      the length that is centred on the load counts.
  spreader:
    title: Stress under the spreader beam
    clause: 6.1.3
    basis: secondary
    when: has_spreader
    verify: sigma_sp <= 1.5 * k_A * f_d
    if_missing: outside-scope
    probe: {instead: [concentrated_load]}
  N_Rd_sp:
    title: Resistance with the load at the end
    clause: 6.1.3
    basis: derived
    unit: kN
    formula: 1.5 * k_A * f_d * t * 3 * (a_1 + l_b / 2) / 2
    at_least: N_Rd_plain
    note: By statics, the stress under the spreader is a triangle whose centroid lies under the load.
  N_Rd_plain:
    title: Resistance without the spreader
    symbol: N_Rdc_0
    clause: 6.1.3
    basis: derived
    unit: kN
    cases:
      - {if: given(unit_group), formula: N_Rdc}
      - {label: no enhancement is claimed, formula: A_b * k_A * f_d}
  spreader_at_end:
    title: Spreader beam at the end of the wall
    clause: 6.1.3
    basis: derived
    when: has_spreader and a_1 < l_b / 2
    verify: N_Edc <= N_Rd_sp
    probe: {instead: [concentrated_load, spreader]}
  e_P:
    title: Eccentricity of the load on the bearing
    section: Geometry
    clause: 6.1.3(4)
    basis: derived
    unit: mm
    replaceable: load_eccentricity
    group: Loads
    min: 0 mm
    help: Across the wall. Unless you give it, the load acts a third of the bearing width in from the face.
    formula: t / 2 - b_b / 3
    plausible: [0.15 mm, 2 m]
    probe: {weaker: higher, typical: [0 mm, 40 mm]}
  eccentricity:
    title: Limit on the eccentricity
    section: Detailing
    clause: 6.1.3(4)
    basis: secondary
    verify: e_P <= t / 4
    utilisation: false
    message: >-
      The load acts {e_P} off centre. Unless you give load_eccentricity, it is taken a third of bearing_width in from the face.
      Give load_eccentricity where a plate or a padstone centres it, or increase bearing_width.
  l_seat:
    title: Bearing along the member
    section: Detailing
    clause: "8.1"
    basis: derived
    unit: mm
    cases:
      - {if: "min(l_b, b_b) >= 90 mm", label: enough in either direction, formula: "min(l_b, b_b)"}
      - {if: beam_direction == "across", formula: b_b}
      - formula: l_b
  least_bearing:
    title: Least bearing
    section: Detailing
    clause: "8.1"
    basis: secondary
    verify: 90 mm <= l_seat
    utilisation: false
  t_ef:
    title: Effective thickness
    section: Geometry
    clause: 5.5.1.3
    basis: secondary
    unit: mm
    replaceable: effective_thickness
    group: Geometry
    help: Give it for a cavity wall or a wall with piers.
    formula: t
    plausible: [20 mm, 5 m]
    probe: {weaker: lower, typical: [100 mm, 250 mm]}
  effective_thickness_presumed:
    title: The effective thickness supplied is more than the leaf gives
    clause: 5.5.1.3
    basis: derived
    when: given(t_ef)
    warn_if: t_ef > t
    message: The effective_thickness of {t_ef} presumes piers, or a second leaf tied to this one. Confirm that they exist.
  short_floor_bearing:
    title: The floor bears on under two thirds of the thickness
    helper: true
    formula: false
  N_md:
    title: Design load halfway down the wall
    section: Vertical load at mid-height
    clause: 6.1.3
    basis: secondary
    unit: kN/m
    cases:
      - {if: by_design_loads and not given(rho_m), label: weight of the wall included, formula: N_Edc / l_efm + n_Ed}
      - formula: N_Edc / l_efm + n_Ed + gamma_G_c * rho_m * t * h_c / 2
  e_top:
    title: Eccentricity of all load at the top
    section: Analysis
    clause: 6.1.2
    basis: derived
    unit: mm
    formula: e_P * N_Edc / (N_Edc + n_Ed * l_efm)
  e_m:
    title: Eccentricity at mid-height
    section: Vertical load at mid-height
    clause: 6.1.2
    basis: derived
    unit: mm
    cases:
      - {if: top_is_free, label: not reduced below a free top, formula: e_P * N_Edc / (l_efm * N_md) + e_init}
      - formula: e_P * N_Edc / (2 * l_efm * N_md) + e_init
    note: The load along the wall is axial, and half the moment from the bearing reaches mid-height where the top is held.
  wall_weight_left_out:
    title: The weight of the wall could decide the result
    clause: 6.1.3
    basis: derived
    when: by_design_loads and not given(rho_m) and greatest(combinations, SR) <= SR_loadbearing_max
    warn_if: any(combinations, 0 <= N_Rd_m - N_md < rho_heavy_factored * t * h_c / 2)
    message: The design_load is presumed to include the weight of the wall, which could make it fail. Give masonry_density to add it.
  weightless_wall:
    title: The wall is given no weight, which could decide the result
    clause: 6.1.3
    basis: derived
    when: given(rho_m) and rho_m == 0 and greatest(combinations, SR) <= SR_loadbearing_max
    warn_if: any(combinations, 0 <= N_Rd_m - N_md < rho_heavy_factored * t * h_c / 2)
    message: With a masonry_density of zero, the load along the wall is presumed to include its weight, which could make it fail.
  other_actions:
    title: Other actions
    clause: 6.1.3
    basis: derived
    not_checked: A spreader beam itself, overlap with the spread from other bearings, the wall at its top and its foot, and lateral load.
checks:
  bearing:
    title: Concentrated load
    description: The masonry under a bearing, a padstone or a spreader beam, and the wall halfway down.
    uses: [masonry, plausible, actions, effective_height, buckling, loadbearing, bearing, mid_height]
    sheet: compact
    starter:
      length: 4 m
      height: 2.6 m
      thickness: 190 mm
      unit_type: clay-block
      unit_group: "1"
      unit_strength: 20 N/mm2
      unit_height: 190 mm
      mortar: M6
      mortar_type: general-purpose
      consequence_class: CC2
      masonry_density: 18 kN/m3
      bearing_length: 250 mm
      bearing_width: 190 mm
      end_distance: 900 mm
      dead_point_load: 35 kN
      imposed_point_load: 20 kN
      dead_load: 15 kN/m
      imposed_load: 5 kN/m
