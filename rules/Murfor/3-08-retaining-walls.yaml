# The manual sends a retaining wall to its method for panels. The strip at the base, where the pressure is greatest, is designed.
format: 1
document: Murfor manual (2005)
version: 1.1.0
scope: retaining
section: Bending
inputs:
  length:
    title: Distance between the centres of the buttresses
    symbol: L
    group: Geometry
    unit: mm
    min: 50 mm
    max: 500 m
    plausible: [200 mm, 50 m]
    probe: {weaker: higher}
  height:
    title: Height of the wall
    symbol: h
    group: Geometry
    unit: mm
    min: 50 mm
    max: 500 m
    help: It is taken to retain over its whole height.
    plausible: [100 mm, 20 m]
    probe: {weaker: higher}
  thickness:
    title: Thickness
    symbol: t
    group: Geometry
    unit: mm
    options: [140 mm, 190 mm, 215 mm, 327.5 mm]
    options_by:
      unit_type: {clay-brick: &bricks [215 mm, 327.5 mm], calcium-silicate-brick: *bricks, concrete-brick: *bricks}
    plausible: [50 mm, 3 m]
  continuous: {title: The wall runs on past both buttresses, group: Geometry, boolean: true, default: false, probe: {order: [true, false]}}
  soil_density:
    title: Weight of the soil
    symbol: rho_s
    group: Loads
    unit: kN/m3
    help: "Saturated, if there is ground water."
    plausible: [4 kN/m3, 35 kN/m3]
    probe: {load: true, weaker: higher}
  earth_pressure_coefficient:
    title: Coefficient of earth pressure
    symbol: K_e
    group: Loads
    help: From the ground report. A wall that cannot yield, such as that of a cellar, takes the value at rest.
    plausible: [0.1, 10]
    probe: {weaker: higher}
  surcharge: {title: Imposed load on the ground behind, symbol: q_k, group: Loads, unit: kN/m2, min: 0 kN/m2,
    plausible: [0.1 kN/m2, 500 kN/m2], probe: {load: true, weaker: higher}}
  water_height:
    title: Height of ground water above the base
    symbol: h_w
    group: Loads
    unit: mm
    min: 0 mm
    plausible: [10 mm, 20 m]
    probe: {weaker: higher}
  earth_load_factor:
    title: Partial factor for earth and water pressure
    symbol: gamma_f_E
    group: Loads
    min: 1
    help: From BS 5628-2. The manual gives none.
    probe: {weaker: higher}
  steel_spacing:
    title: Vertical spacing of the reinforced bed joints
    symbol: b
    group: Reinforcement
    unit: mm
    min: 25 mm
    options: [450 mm, 300 mm, 225 mm, 150 mm, 75 mm]
    plausible: [50 mm, 5 m]
    probe: {weaker: higher}
rules:
  p_water:
    title: Water pressure at the base
    section: Actions
    clause: "3.8"
    basis: derived
    unit: kN/m2
    formula: 9.81 kN/m3 * h_w
  p_least:
    title: Least pressure from soil and water
    section: Actions
    clause: "3.8"
    basis: derived
    unit: kN/m2
    cases:
      - {if: not given(p_k), label: water alone, formula: p_water}
      - {if: given(K_e) and given(rho_s) and given(h_w), formula: "max(K_e * rho_s * h + max(1 - K_e, 0) * p_water, p_water)"}
      - {if: given(K_e) and given(rho_s), label: soil alone, formula: K_e * rho_s * h}
      - {if: given(h_w), label: water alone, formula: p_water}
      - {label: neither is stated, value: 0 kN/m2}
  p_k:
    title: Characteristic pressure of earth and water at the base
    section: Actions
    clause: "3.8"
    basis: derived
    unit: kN/m2
    replaceable: lateral_pressure
    group: Loads
    help: Give it for a silo, or where you have worked out the earth pressure. It includes any water, and the surcharge is added to it.
    formula: K_e * rho_s * h + max(1 - K_e, 0) * p_water
    at_least: p_least
    note: The manual gives no earth pressure. This is for level ground with no cohesion. A fill lighter than water takes nothing from its pressure.
    plausible: [0.3 kN/m2, 500 kN/m2]
    probe: {load: true, weaker: higher}
  water_level:
    title: The water lies below the top of the wall
    clause: "3.8"
    basis: derived
    when: given(h_w) or not given(p_k)
    valid_if: h_w <= h
    message: The ground water cannot stand higher than the wall.
  low_earth_factor:
    title: The factor on earth pressure is low
    document: BS 5628-2:1985
    clause: "20"
    basis: unconfirmed
    warn_if: gamma_f_E < 1.4
    message: The earth_load_factor of {gamma_f_E} is under the 1.4 recalled for earth and water pressure without wind.
  p_d:
    title: Design pressure at the base
    section: Actions
    clause: 4.3(b)
    basis: derived
    unit: kN/m2
    report: true
    cases:
      - {if: q_k > 0, label: with surcharge, formula: "gamma_f_E * p_k + max(gamma_f_E, gamma_f_Q) * K_e * q_k"}
      - {label: no surcharge, formula: gamma_f_E * p_k}
  alpha:
    title: Bending moment coefficient
    clause: 4.3(d)
    basis: published
    cases:
      - {if: continuous, label: continuous at both ends, formula: 1 / 12}
      - {label: simply supported, formula: 1 / 8, clause: "4.1"}
  M:
    title: Design moment
    clause: 4.3(b)
    basis: published
    unit: kNm/m
    formula: alpha * p_d * L^2
  A_s:
    title: Tension steel in one bed joint
    section: Geometry
    clause: 4.3(d)
    basis: published
    unit: mm2
    formula: A_M / 2
  d:
    title: Effective depth
    section: Geometry
    clause: 4.3(d)
    basis: derived
    unit: mm
    formula: d_M
  M_d:
    title: Moment of resistance, reinforced
    clause: 4.3(c)
    basis: published
    unit: kNm/m
    formula: A_s * f_y * z / (gamma_ms * b)
    at_most: 0.4 * f_k_par * d^2 / gamma_mm
    note: The manual misprints the cap, with the strength and factor of the steel. Its cap for beams is used.
  M_perp:
    title: Moment of resistance, unreinforced
    clause: 4.3(d)
    basis: published
    unit: kNm/m
    formula: f_kx_perp * t^2 / (6 * gamma_m_flex)
  M_R:
    title: Moment of resistance of the wall
    clause: 4.3(c)
    basis: published
    unit: kNm/m
    formula: M_d
    at_most: 1.5 * M_perp
  bending:
    title: Bending
    clause: 4.3(c)
    basis: published
    verify: M <= M_R
  V:
    title: Design shear at a buttress
    section: Shear
    clause: "3.8"
    basis: derived
    unit: kN/m
    formula: 5 / 8 * p_d * L
    note: Five eighths of the load allows for an end bay, which is continuous at one buttress only.
  g_A:
    title: Vertical stress that helps in shear
    section: Shear
    clause: "3.8"
    basis: derived
    unit: N/mm2
    value: 0 N/mm2
    note: The plane of shear is vertical, so the strength is that of an unloaded bed joint.
  shear:
    title: Shear at a buttress
    section: Shear
    clause: "3.8"
    basis: derived
    verify: V <= f_v * t / gamma_mv
  A_max:
    title: Greatest area of a bay
    section: Limiting dimensions
    document: BS 5628-2:1985
    clause: A.2.3
    basis: secondary
    unit: m2
    cases:
      - {if: continuous, label: "three edges held, two continuous", formula: 1800 * t^2}
      - {label: three edges held, formula: 1600 * t^2, basis: unconfirmed}
  panel_area:
    title: Limit on area
    section: Limiting dimensions
    clause: 4.3(a)
    basis: published
    verify: h * L <= A_max
    utilisation: false
  panel_dimensions:
    title: Limit on height and length
    section: Limiting dimensions
    document: BS 5628-2:1985
    clause: A.2.3
    basis: unconfirmed
    verify: max(h, L) <= 60 * t
    utilisation: false
  spacing_of_steel:
    title: Spacing of the reinforcement
    section: Limiting dimensions
    clause: "4.1"
    basis: derived
    verify: b <= 450 mm
    utilisation: false
  steel_in_bed_joints:
    title: The reinforced joints are at least a course apart
    clause: "4.1"
    basis: derived
    when: given(h_unit)
    valid_if: b >= h_unit
    message: steel_spacing is less than unit_height, so there are not that many bed joints. Give a whole number of courses.
  mortar_for_steel:
    title: Mortar for bed joint reinforcement
    clause: "4.1"
    basis: published
    valid_if: mortar != "iv"
    message: Murfor needs mortar of designation (iii) or stronger.
  dry_wall:
    title: A wall against earth is rarely dry
    clause: "5.5"
    basis: derived
    warn_if: exposure == "dry"
    message: The wall is taken as dry. One that touches the ground needs stainless steel.
  bay:
    title: Supports
    clause: "3.8"
    basis: derived
    confirm: The bay has no openings, and the wall bears on the buttresses or is tied to them for its whole reaction.
  other_limits:
    title: Other limits
    clause: "3.8"
    basis: derived
    not_checked: The buttresses, sliding, overturning, the foundation, compaction pressure, vertical load, waterproofing, and tension in the walls of a silo.
checks:
  retaining-wall:
    title: Retaining wall between buttresses
    description: One leaf that spans horizontally under earth, water and surcharge, by the method for panels.
    uses: [masonry, plausible, bed_shear, reinforced, lever_arm, retaining, product_fit, masonry_factor, flexure_factor, reinforced_factor]
    starter:
      length: 1.2 m
      height: 1.2 m
      thickness: 215 mm
      unit_type: clay-brick
      unit_strength: 20 N/mm2
      water_absorption: 9 %
      perforated_units: false
      mortar: ii
      soil_density: 18 kN/m3
      earth_pressure_coefficient: 0.33
      surcharge: 2.5 kN/m2
      water_height: 0 mm
      earth_load_factor: 1.4
      product: RND/S-150
      steel_spacing: 225 mm
      exposure: damp
