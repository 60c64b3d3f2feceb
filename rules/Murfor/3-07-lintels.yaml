# What any Murfor beam over an opening needs. The check defines L_c, the clear span.
format: 1
document: Murfor manual (2005)
version: 1.1.0
scope: over_opening
rules:
  deep_only:
    title: Only a deep span may take the method for deep beams
    helper: true
    formula: true
  hangers:
    title: Lintel hangers
    clause: "5.6"
    basis: published
    confirm: Hangers hold the bottom course, LHK/S 40 in every vertical joint of a stretcher course or LHK/S 170 at every third soldier.
  anchorage:
    title: Anchorage and propping
    clause: "4.2"
    basis: published
    confirm: The Murfor runs 500 mm beyond each side of the opening, with no lap over it. The masonry is propped for 14 days.
  needs_lap:
    title: One unit is too short
    clause: "4.2"
    basis: derived
    warn_if: L_c + 2 * 500 mm > l_unit
    message: One unit of {l_unit} cannot cover the opening and 500 mm each side, and the manual allows no lap within a lintel. Ask the maker.
