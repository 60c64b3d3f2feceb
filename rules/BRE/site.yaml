# Sections 5 to 7: what the building and the work must satisfy before the tables apply.
format: 1
document: BRE report 214151
version: 1.1.0
scope: deep_beam
section: Site work
inputs:
  damp_proof_membrane: {title: A damp-proof membrane lies between the chords, group: Site, boolean: true, probe: {order: [false, true]}}
  anchorage_length:
    title: Length of wire beyond each end of the beam
    symbol: l_a
    group: Site
    unit: mm
    min: 0 mm
    plausible: [20 mm, 20 m]
    probe: {weaker: lower}
  proof_load:
    title: Horizontal load that a brick held in the proof test
    symbol: F_test
    group: Site
    unit: N
    min: 0 N
    help: Leave it out until the wall is tested. The sheet then lists the test as a condition.
    plausible: [100 N, 100 kN]
    probe: {weaker: lower}
  unit_strength:
    title: Compressive strength of the bricks
    symbol: f_unit
    group: Site
    unit: N/mm2
    help: Leave it out until the bricks are tested. The sheet then lists the test as a condition.
    plausible: [1 N/mm2, 300 N/mm2]
    probe: {weaker: lower}
rules:
  no_membrane:
    title: No damp-proof membrane between the chords
    clause: "4.8"
    basis: published
    valid_if: not damp_proof_membrane
    message: A damp-proof membrane cannot be relied on to carry horizontal shear. Put both chords on one side of it.
  F_proof:
    title: Proof load to be reached on site
    clause: "5"
    basis: published
    unit: N
    table:
      axes: [{by: wall}]
      rows:
        - [half-brick, 3070]
        - [one-brick, 4050]
    report: true
    note: >-
      This is 0.070 N/mm² on both bed faces of one stretcher. The 215 mm wall adds one stretcher face, so the joint
      behind the brick must be filled.
  proof_test_passed:
    title: Horizontal shear strength shown by the proof test
    clause: "5"
    basis: published
    when: given(F_test)
    valid_if: F_test >= F_proof
    message: The brick held less than {F_proof}. Section 6 counts such masonry as very poor, and forbids this method.
  proof_test_needed:
    title: Proof test
    clause: "5"
    basis: published
    when: not given(F_test)
    confirm: A brick holds a horizontal proof load of {F_proof} on site.
  proof_test_place:
    title: Place of the proof test
    clause: "5"
    basis: published
    confirm: The proof test is made at least 500 mm from the edge of the building, about midway between the chords.
  bricks_strong_enough:
    title: Brick strength
    clause: "5"
    basis: published
    when: given(f_unit)
    valid_if: f_unit > 8.5 N/mm2
    message: The method needs bricks stronger than 8.5 N/mm².
  brick_test_needed:
    title: Brick test
    clause: "5"
    basis: published
    when: not given(f_unit)
    confirm: Tests show that the compressive strength of the bricks is over 8.5 N/mm².
  wire_placing:
    title: Placing of the wires
    clause: "5"
    basis: published
    confirm: The wires are straight, do not touch each other, and are fully encased in grout.
  state_of_building:
    title: State of the building
    clause: "6"
    basis: published
    confirm: >-
      The cracking is local in otherwise sound masonry, or widespread but nowhere severe. No part is unstable or near
      collapse, and the masonry is not in very poor condition.
  stable_supports:
    title: Supports
    clause: "6"
    basis: published
    confirm: The supports at both ends are stable, or have been stabilised.
  cracks_filled:
    title: Cracks
    clause: "7"
    basis: published
    confirm: The cracks are filled with mortar or grout, so that the beam carries compression without first moving.
  materials:
    title: Wire and grout
    clause: "7"
    basis: published
    confirm: >-
      Each chord is a pair of 6 mm Thor Helical wires in WHO60 grout, between two courses of brickwork. The tests cover
      no other wire or grout.
  anchorage:
    title: Anchorage beyond the ends of the beam
    clause: "7"
    basis: published
    verify: l_a >= 400 mm
    utilisation: false
  loads:
    title: Loads
    clause: "7"
    basis: published
    not_checked: The size of the load and its partial factor, which the report leaves to the engineer; point loads; lateral load.
  other_leaf:
    title: Cavity walls
    clause: "1"
    basis: published
    not_checked: The other leaf of a cavity wall. Assess both leaves, since a repair to one alone may not last.
