# The paper has no numbered clauses, so each rule cites a heading.
format: 1
document: Corbett and Edgell, bond beam paper
version: 1.1.0
scope: bond_beam_wall
section: Materials
lists:
  bond_beams: {title: Bond beams, item: bond beam, min_items: 1, help: From the lowest up.}
  openings:
    title: Openings
    item: opening
    help: "Doors and windows, each with a bond beam or an edge of the wall at its head and its sill."
    probe: {weaker: added}
inputs:
  length:
    title: Length
    symbol: L_w
    group: Geometry
    unit: mm
    min: 50 mm
    max: 500 m
    help: Between columns or wind posts. Check each bay as a wall.
    plausible: [300 mm, 100 m]
    probe: {weaker: higher, when: not given(alpha_w)}
  height: {title: Height, symbol: h_w, group: Geometry, unit: mm, min: 50 mm, max: 500 m, plausible: [300 mm, 50 m], probe: {weaker: higher, when: not given(rho_m) and not given(alpha_w)}}
  thickness: {title: Thickness, symbol: t, group: Geometry, unit: mm, plausible: [50 mm, 2 m]}
  course_height:
    title: Height of a course with its joint
    symbol: h_c
    group: Geometry
    unit: mm
    min: 25 mm
    plausible: [50 mm, 1 m]
    probe: {weaker: lower}
  level:
    title: Height of the underside of the reinforced course
    symbol: y_b
    per: bond_beams
    unit: mm
    help: Above the base of the wall.
    plausible: [100 mm, 50 m]
  bar_count: {title: Bars in each bond beam, symbol: n_bars, group: Bond beams, integer: true, probe: {weaker: lower}}
  bar_diameter: {title: Diameter of the bars, symbol: phi, group: Bond beams, unit: mm, plausible: [4 mm, 50 mm], probe: {weaker: lower}}
  infill_strength:
    title: Cube strength of the concrete infill
    symbol: f_cu
    group: Bond beams
    unit: N/mm2
    plausible: [5 N/mm2, 150 N/mm2]
    probe: {weaker: lower}
  bond_beam_support:
    title: Support that a bond beam gives a sub-panel
    group: Bond beams
    choices: {simple: Simple, fixed: "Continuous, shown by a more detailed analysis"}
    aliases: {continuous: fixed, pinned: simple}
    default: simple
    probe: {order: [fixed, simple]}
  top_edge:
    title: Top edge
    group: Edges
    choices: {free: Not supported, simple: Simply supported, fixed: Fixed or continuous}
    aliases: {continuous: fixed, pinned: simple}
    probe: {order: [fixed, simple, free]}
  bottom_edge:
    title: Bottom edge
    group: Edges
    choices: {simple: Simply supported, fixed: Fixed or continuous}
    aliases: {continuous: fixed, pinned: simple}
    probe: {order: [fixed, simple]}
  left_edge:
    title: Left edge
    group: Edges
    choices: {simple: Simply supported, fixed: Fixed or continuous}
    aliases: {continuous: fixed, pinned: simple}
    probe: {order: [fixed, simple]}
  right_edge:
    title: Right edge
    group: Edges
    choices: {simple: Simply supported, fixed: Fixed or continuous}
    aliases: {continuous: fixed, pinned: simple}
    probe: {order: [fixed, simple]}
  wind_pressure: {title: Characteristic wind pressure, symbol: W_k, group: Loads, unit: kN/m2, min: 0 kN/m2,
    plausible: [0.01 kN/m2, 100 kN/m2], probe: {load: true, weaker: higher}}
rules:
  guide_thickness:
    title: Thickness that the guide covers
    clause: Scope
    basis: published
    valid_if: t == 140 mm
    message: The guide covers only a single leaf of 140 mm.
  guide_blocks:
    title: Blocks that the guide covers
    clause: Scope
    basis: published
    valid_if: unit_type in ("concrete-block", "hollow-concrete-block") and f_unit >= 7 N/mm2
    message: The guide covers aggregate concrete blocks of at least 7 N/mm².
  tested_courses:
    title: The courses are no higher than those tested
    clause: Wall construction and testing
    basis: derived
    valid_if: h_c <= 225 mm
    message: The tested blocks were 214 mm high, which makes a course of 225 mm. Higher courses would widen the support that a bond beam gives.
  guide_mortar:
    title: Mortar that the guide covers
    clause: Scope
    basis: published
    valid_if: mortar != "iv"
    message: The guide needs mortar of class M4, designation (iii), or stronger.
  guide_beams:
    title: Bond beams that the guide covers
    clause: Scope
    basis: published
    valid_if: n_bars >= 2 and phi >= 16 mm and f_cu >= 40 N/mm2
    message: Each bond beam needs at least two 16 mm bars in C40 concrete.
  guide_head:
    title: The head is restrained
    clause: Division into sub-panels
    basis: published
    valid_if: top_edge != "free"
    message: The guide needs a restraint at the head of the wall.
  tested_span:
    title: The bond beams span no further than those tested
    clause: Test programme
    basis: derived
    valid_if: L_w <= 11.7 m
    message: >-
      The method takes each bond beam as a support without checking it in bending. Only the tests justify that, and the longest
      spanned 11.7 m. Add a column or a wind post, and check each bay.
  beyond_tests:
    title: The wall is higher than those tested
    clause: Test programme
    basis: derived
    warn_if: h_w > 5.1 m
    message: The wall is higher than any that was tested, 5.1 m.
  f_kx1:
    title: Characteristic flexural strength, failure parallel to the bed joints
    clause: Table 1
    basis: published
    unit: N/mm2
    cases:
      - {if: given(f_kx_par), label: measured to BS EN 1052-2, formula: f_kx_par}
      - {label: from the guide, value: 0.22 N/mm2, note: Table 3 of BS 5628-1 gives 0.223 N/mm². The paper's value is used.}
  f_kx2:
    title: Characteristic flexural strength, failure perpendicular to the bed joints
    clause: Table 1
    basis: published
    unit: N/mm2
    cases:
      - {if: given(f_kx_perp), label: measured to BS EN 1052-2, formula: f_kx_perp}
      - {label: from the guide, value: 0.52 N/mm2, note: Table 3 of BS 5628-1 gives 0.533 N/mm². The paper's value is used.}
  Z:
    title: Section modulus
    section: Geometry
    document: BS 5628-1:2005
    clause: "32.4"
    basis: secondary
    unit: mm3/m
    formula: t^2 / 6
  beams_built:
    title: Bond beams
    clause: Introduction
    basis: published
    confirm: Each bond beam runs the whole length, its bars sit in cleats fixed to the columns, and shear transfer rods tie it to the courses above and below.
  edges_held:
    title: Edges
    clause: Comparison with test results
    basis: derived
    confirm: >-
      The sides are tied to the columns and the head restraints are tight, as loose ones failed early in a test. The wall carries
      no vertical load but its own weight and any that is given.
  special_control:
    title: Construction control
    clause: Partial factors
    basis: published
    when: construction_control == "special"
    confirm: The special control of BS 5628-2, clause 11, extends to the unreinforced sub-panels.
  fixed_base:
    title: Fixity at the base
    clause: Division into sub-panels
    basis: published
    when: bottom_edge == "fixed"
    confirm: The damp-proof course is of DPC bricks, or tests show that it carries flexural tension, or the weight above keeps it closed.
  fixed_head:
    title: Fixity at the head
    clause: Division into sub-panels
    basis: published
    warn_if: top_edge == "fixed"
    message: In the tests, a head that was held against rotation cracked early under the top course. Simple support was the usual result.
  continuous_beams:
    title: Continuity across the bond beams
    clause: Division into sub-panels
    basis: published
    when: bond_beam_support == "fixed"
    confirm: A more detailed analysis justifies continuity across all three courses of each bond beam.
  other_limits:
    title: Other limits
    clause: Design of whole wall panels
    basis: derived
    not_checked: The bond beams in bending, for which the guide checks the whole wall; cleats, ties, columns and shear at the edges; movement joints.
checks:
  bond-beam-wall:
    title: Blockwork wall with bond beams
    description: Each sub-panel between the bond beams and the openings, and then the whole wall for cracking.
    uses: [masonry, plausible, bond_beam_wall, masonry_factor, flexure_factor, wind_factor]
    starter:
      length: 6 m
      height: 4.5 m
      thickness: 140 mm
      course_height: 225 mm
      unit_type: concrete-block
      unit_strength: 7.3 N/mm2
      mortar: iii
      masonry_density: 14 kN/m3
      bond_beams: [{level: 1350 mm}, {level: 2925 mm}]
      bar_count: 2
      bar_diameter: 16 mm
      infill_strength: 40 N/mm2
      top_edge: simple
      bottom_edge: simple
      left_edge: simple
      right_edge: simple
      wind_pressure: 0.6 kN/m2
