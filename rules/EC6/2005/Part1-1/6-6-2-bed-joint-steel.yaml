format: 1
document: EN 1996-1-1:2005
version: 1.4.0
scope: panel
section: Detailing
inputs:
  steel_area:
    title: Area of steel in tension in one bed joint
    symbol: A_s
    group: Reinforcement
    per: leaves
    unit: mm2
    help: One wire of a two-wire ladder or truss. Leave it out for an unreinforced leaf.
    plausible: [0.05 mm2, 500 mm2]
    probe: {weaker: lower, typical: [5 mm2, 40 mm2]}
  steel_spacing: {title: Vertical spacing of the reinforced bed joints, symbol: b, group: Reinforcement, per: leaves, unit: mm, min: 25 mm,
    plausible: [50 mm, 5 m], probe: {weaker: higher}}
  effective_depth:
    title: Effective depth
    symbol: d
    group: Reinforcement
    per: leaves
    unit: mm
    help: From the compression face of the leaf to the wire in tension.
    plausible: [15 mm, 2 m]
    probe: {weaker: lower}
rules:
  has_steel:
    title: The leaf has bed joint reinforcement
    helper: true
    formula: given(A_s)
  reinforced:
    title: The panel has bed joint reinforcement
    helper: true
    formula: any(leaves, has_steel)
  steel_unused:
    title: Reinforcement that does not count
    clause: 6.6.2
    basis: derived
    warn_if: >-
      not reinforced and any(leaves, given(b))
      or reinforced and (arching or by_tables and spanning == "vertical" and not any(leaves, has_steel and piers_bend and s_p <= k_span_simple * t))
    message: The reinforcement adds nothing here. It needs a steel_area, and a panel that bends along its length.
  steel_in_bed_joints:
    title: The reinforced joints are at least a course apart
    clause: 6.6.2
    basis: derived
    when: has_steel and given(b) and given(h_unit)
    valid_if: b >= h_unit
    message: steel_spacing is less than unit_height, so there are not that many bed joints. Give a whole number of courses.
  steel_within_leaf:
    title: The steel lies within the leaf
    clause: 6.6.2
    basis: derived
    when: has_steel
    valid_if: d < t
    message: The effective depth must be less than the thickness of the leaf.
  f_xd2_app:
    title: Apparent strength, reinforced
    section: Analysis
    clause: 6.6.2
    basis: unconfirmed
    unit: N/mm2
    formula: 6 * A_s * f_yd * z / (b * t^2)
    at_most: 6 * M_Rd_max / (b * t^2)
  least_steel:
    title: Least area of reinforcement in each face
    clause: 8.2.3(2)
    basis: secondary
    when: has_steel
    verify: 0.015 % * b * t <= A_s
    utilisation: false
    probe:
      steps:
        - {inputs: [thickness], reason: "The least steel is a share of the section, so a thicker leaf needs more."}
  spacing_of_steel:
    title: Spacing of the reinforcement
    clause: "8.2"
    basis: unconfirmed
    when: has_steel
    verify: b <= 600 mm
    utilisation: false
  cover_to_steel:
    title: Mortar cover to the reinforcement
    clause: "8.2"
    basis: unconfirmed
    when: has_steel
    verify: d + 15 mm <= t
    utilisation: false
    note: The size of the wire is not known, so this is the cover to its centre.
    probe:
      steps:
        - {inputs: [effective_depth], reason: Steel nearer the face resists more until it lacks its cover.}
  f_m_bed_joint_min: {title: Least strength of the mortar round bed joint steel, section: Materials, clause: "3.2", basis: unconfirmed, unit: N/mm2, value: 2 N/mm2}
  mortar_for_bed_joint_steel:
    title: Mortar for bed joint reinforcement
    clause: "3.2"
    basis: unconfirmed
    when: has_steel and (given(mortar) or given(f_m))
    valid_if: f_m >= f_m_bed_joint_min
    message: Bed joint reinforcement needs mortar of class M2 or stronger.
  joints_round_steel:
    title: The joints of a reinforced leaf are full
    clause: "8.1"
    basis: unconfirmed
    when: has_steel
    valid_if: filled_perpends and not given(g)
    message: Bed joint reinforcement needs filled perpends and full bed joints. Leave out steel that is there only to control cracking.
  side_cantilever:
    title: The panel cantilevers from one vertical support
    helper: true
    formula: n_sides + count(wind_posts) == 1 and n_ends + count(bond_beams) == 0
  k_span_simple: {title: Greatest simple span over thickness, symbol: k_l, section: Limiting dimensions, clause: Table 5.2, basis: unconfirmed, value: 35}
  l_max:
    title: Greatest span of a reinforced wall
    section: Limiting dimensions
    clause: Table 5.2
    basis: unconfirmed
    unit: mm
    cases:
      - {if: side_cantilever, label: cantilever, formula: "18 * greatest(leaves, t_ef)"}
      - if: spanning == "two-way" or left_edge == "fixed" and right_edge == "fixed"
        label: spanning two ways or continuous
        formula: 45 * greatest(leaves, t_ef)
      - {label: simply supported, formula: "k_span_simple * greatest(leaves, t_ef)"}
  l_s:
    title: Span of the reinforced wall
    section: Limiting dimensions
    clause: Table 5.2
    basis: derived
    unit: mm
    cases:
      - {if: spanning == "two-way" and n_sides + n_ends == 4, label: the shorter of two spans, formula: "min(L_bay, h_bay)"}
      - {if: n_sides + count(wind_posts) < 2 and not side_cantilever, label: between the top and the bottom, formula: h_bay}
      - {label: between the sides, formula: L_bay}
  span_to_thickness:
    title: Span to effective thickness
    section: Limiting dimensions
    clause: Table 5.2
    basis: unconfirmed
    when: reinforced and not arching and spanning != "vertical"
    verify: l_s <= l_max
    utilisation: false
  steel_detailing:
    title: Detailing of the reinforcement
    clause: "8.2"
    basis: unconfirmed
    when: reinforced
    confirm: Both faces have this steel, with 15 mm of mortar cover. It is lapped, anchored and protected against corrosion, in a mortar of M2 or stronger.
