format: 1
document: Description of the panel
version: 1.1.0
scope: panel
lists:
  openings: {title: Openings, item: opening, group: Openings, help: Rectangular windows and doors. Each passes through every leaf.,
    probe: {weaker: added}}
  wind_posts: {title: Wind posts, item: wind post, group: Lines of support, help: Rigid supports of the full height.,
    probe: {weaker: removed, when: not jointed_at_posts}}
  bond_beams: {title: Bond beams, item: bond beam, group: Lines of support, help: Rigid supports of the full length.,
    probe: {weaker: removed, when: not jointed_at_beams}}
inputs:
  opening_width: {field: width, title: Width of the opening, symbol: b_o, group: Openings, per: openings, unit: mm,
    plausible: [25 mm, 50 m]}
  opening_height: {field: height, title: Height of the opening, symbol: h_o, group: Openings, per: openings, unit: mm,
    plausible: [25 mm, 50 m]}
  opening_left: {field: left, title: Distance from the left edge to the opening, symbol: x_o, group: Openings, per: openings, unit: mm, min: 0 mm,
    plausible: [20 mm, 100 m]}
  sill: {title: Height of the sill above the base, symbol: y_o, group: Openings, per: openings, unit: mm, min: 0 mm, help: Zero for a door.,
    plausible: [20 mm, 100 m]}
  spans:
    title: How the door or window passes on its wind
    group: Openings
    per: openings
    choices:
      horizontally: To the masonry at its sides
      vertically: To its head and its sill
      both: To all four edges, divided at 45 degrees
    help: As its frame is fixed. A door is usually held at its sides alone.
  post_position:
    field: position
    title: Distance from the left edge to the wind post
    symbol: x_wp
    group: Lines of support
    per: wind_posts
    unit: mm
    plausible: [50 mm, 100 m]
  post_fixity:
    field: fixity
    title: Continuity of the masonry past the wind post
    symbol: i_wp
    group: Lines of support
    per: wind_posts
    min: 0
    max: 1
    default: 0
    help: 0 where any leaf is jointed at the post, and 1 where every leaf runs past it in full bond.
    probe: {weaker: lower}
  beam_level: {field: level, title: Height of the bond beam above the base, symbol: y_bb, group: Lines of support, per: bond_beams, unit: mm,
    plausible: [50 mm, 50 m]}
  beam_fixity:
    field: fixity
    title: Continuity of the masonry past the bond beam
    symbol: i_bb
    group: Lines of support
    per: bond_beams
    min: 0
    max: 1
    default: 0
    help: 0 where a joint or a cavity tray breaks any leaf there, and 1 where every leaf is fully bonded.
    probe: {weaker: lower}
rules:
  slight_opening:
    title: The opening is unusually small
    clause: Scope
    basis: derived
    warn_if: min(b_o, h_o) < 50 mm
    message: An opening of {b_o} by {h_o} is very small. Check its size and the unit.
