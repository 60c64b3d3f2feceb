format: 1
document: Murfor manual (2005)
version: 1.1.0
scope: lintel_details
section: Lintel details
inputs:
  clear_span: {title: Clear span, symbol: L_c, group: Lintel, unit: mm, min: 50 mm, plausible: [100 mm, 30 m], probe: {weaker: higher}}
  anchorage_length:
    title: Length of Murfor beyond each side of the opening
    symbol: l_a
    group: Lintel
    unit: mm
    plausible: [20 mm, 20 m]
    probe: {weaker: lower}
  bottom_course:
    title: Bottom course
    group: Lintel
    choices: {stretcher: Laid like the other courses, soldier: Units on end}
  perpend_spacing:
    title: Spacing of the vertical joints in the bottom course
    symbol: s_j
    group: Lintel
    unit: mm
    help: Such as 225 mm for brick stretchers or 75 mm for soldiers.
    plausible: [40 mm, 1.5 m]
  hanger_spacing: {title: Spacing of the lintel hangers, symbol: s_h, group: Lintel, unit: mm, plausible: [40 mm, 5 m], probe: {weaker: higher}}
rules:
  is_lintel:
    title: The Murfor forms a lintel
    helper: true
    formula: application == "lintel"
  anchorage:
    title: Anchorage
    clause: "4.2"
    basis: published
    when: is_lintel
    verify: l_a >= 500 mm
    utilisation: false
  no_lap:
    title: One unit, with no lap
    clause: "4.2"
    basis: derived
    when: is_lintel
    verify: L_c + 2 * 500 mm <= l_unit
    utilisation: false
    note: The manual allows no lap within a lintel, which is taken to include the 500 mm of anchorage each side.
  hanger:
    title: Lintel hanger
    clause: 1.3.6
    basis: published
    report: true
    when: is_lintel
    table:
      axes:
        - {by: bottom_course}
      rows:
        - [stretcher, LHK/S 40]
        - [soldier,   LHK/S 170]
  s_h_max:
    title: Greatest spacing of hangers
    clause: "5.6"
    basis: published
    unit: mm
    cases:
      - {if: bottom_course == "soldier", label: every third soldier, formula: 3 * s_j}
      - {label: every vertical joint, formula: s_j}
  hangers:
    title: Spacing of hangers
    clause: "5.6"
    basis: published
    when: is_lintel
    verify: s_h <= s_h_max
    utilisation: false
  n_hangers:
    title: Hangers to order
    clause: "5.6"
    basis: derived
    report: true
    when: is_lintel
    formula: ceil(L_c / s_h)
  soldier_wire:
    title: Stainless round wire over soldiers
    clause: "5.6"
    basis: published
    when: is_lintel and bottom_course == "soldier"
    verify: wire == "stainless"
  lintel_built:
    title: Building the lintel
    clause: "4.2"
    basis: published
    when: is_lintel
    confirm: The Murfor is held in the hangers, no movement joint lies in the lintel or its supports, and it is propped for at least 14 days.
