format: 1
document: EN 1996-1-1:2005
version: 1.2.0
scope: beam
section: Limiting dimensions
inputs:
  effective_depth:
    title: Effective depth
    symbol: d
    group: Geometry
    unit: mm
    help: From the compression face to the centre of the tension steel.
    plausible: [30 mm, 15 m]
    probe: {weaker: lower}
  bearing_length: {title: Length of each bearing, symbol: l_b, group: Geometry, unit: mm, plausible: [20 mm, 5 m]}
rules:
  steel_within_beam:
    title: The steel lies within the beam
    clause: 6.6.2
    basis: derived
    valid_if: d < h
    message: The effective depth must be less than the overall depth.
  cover_in_beam:
    title: Cover to the steel at the tension face
    section: Detailing
    clause: "8.2"
    basis: unconfirmed
    verify: h - d >= 15 mm
    utilisation: false
    probe:
      steps:
        - inputs: [effective_depth]
          reason: Steel that lies further from the face has more cover.
  not_deep:
    title: The beam is not a deep beam
    clause: 5.5.2.3
    basis: unconfirmed
    when: support != "cantilever"
    valid_if: h < 0.5 * L_c
    message: The depth is half the clear span or more. Use the deep-beam check.
  not_a_corbel:
    title: The cantilever is not deep
    clause: 5.5.2.3
    basis: derived
    when: support == "cantilever"
    valid_if: h < L_c
    message: The cantilever is as deep as it is long, like half of a deep beam. No rule is held for it.
  l_ef:
    title: Effective span
    section: Geometry
    clause: 5.5.2.2
    basis: unconfirmed
    unit: mm
    replaceable: effective_span
    group: Geometry
    cases:
      - {if: support == "cantilever", label: "cantilever, with all of d added", formula: L_c + d, basis: derived}
      - {if: given(l_b), label: limited to the bearing centres, formula: "L_c + min(d, l_b)"}
      - formula: L_c + d
    plausible: [200 mm, 40 m]
    probe: {weaker: higher, when: not given(M_Ed)}
  l_b_min: {title: Least length of a bearing, clause: "8.1", basis: secondary, unit: mm, value: 90 mm}
  l_ef_added:
    title: Least length that the supports add to the clear span
    helper: true
    unit: mm
    cases:
      - {if: support == "cantilever", formula: "min(d, l_b_min) / 2"}
      - {if: given(l_b), formula: "min(d, l_b)"}
      - formula: min(d, l_b_min)
  short_effective_span:
    title: Effective span under the code's
    clause: 5.5.2.2
    basis: derived
    when: given(l_ef)
    warn_if: l_ef < L_c + l_ef_added
    message: The effective span of {l_ef} ends short of the centres of the supports. Leave out effective_span to take the span of the code.
  on_given_bearings:
    title: The beam rests on end bearings of known length
    helper: true
    formula: support == "simple" and given(l_b)
  least_beam_bearing:
    title: Length of the bearings
    section: Bearing
    clause: "8.1"
    basis: secondary
    when: on_given_bearings
    verify: l_b >= l_b_min
    utilisation: false
  sigma_bearing:
    title: Stress on a bearing
    symbol: sigma_b
    section: Bearing
    clause: 6.1.3
    basis: derived
    unit: N/mm2
    formula: (V_Ed + w_known * l_b) / (b * l_b)
  beam_bearing:
    title: Stress in the beam over its bearings
    section: Bearing
    clause: 6.1.3
    basis: derived
    # A slight stress is passed without the strength across the bed joints, which a beam needs for nothing else.
    when: on_given_bearings and (given(f_k) or sigma_bearing > f_d_r / 2)
    verify: sigma_bearing <= f_d
    utilisation: false
    if_missing: warn
    note: No increase is taken for a concentrated load. Check the masonry beneath with the bearing check.
  r_max:
    title: Greatest span over effective depth
    clause: Table 5.2
    basis: unconfirmed
    table:
      axes:
        - {by: support}
      rows:
        - [simple,     20]
        - [continuous, 26]
        - [cantilever, 7]
  span_to_depth:
    title: Span to effective depth
    clause: Table 5.2
    basis: unconfirmed
    verify: l_ef / d <= r_max
    utilisation: false
checks:
  beam:
    title: Reinforced masonry beam
    description: Bending, shear with or without links, least steel, span to depth and lateral restraint.
    uses: [masonry, plausible, actions, reinforced, lever_arm, beams, beam]
    starter:
      clear_span: 1800 mm
      width: 102.5 mm
      depth: 450 mm
      effective_depth: 375 mm
      unit_type: clay-brick
      unit_group: "1"
      unit_strength: 30 N/mm2
      unit_strength_parallel: 15 N/mm2
      unit_height: 65 mm
      mortar: M12
      mortar_type: general-purpose
      masonry_density: 20 kN/m3
      consequence_class: CC2
      steel_area: 40 mm2
      steel_strength: 500 N/mm2
      dead_load: 1 kN/m
      imposed_load: 0.5 kN/m
