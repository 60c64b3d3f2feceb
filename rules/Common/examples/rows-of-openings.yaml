# The resistances are fixed here, so that these hold in every code: 3 kN/m in shear, and 0.5 kNm/m across the bed joints.
format: 1
document: Panel shear by statics
version: 1.0.0
scope: panel
examples:
  - source: >-
      Windows that touch take what one of 3 m does, 2 x 0.6 / 1.8, or half at a free side. By work, a pier of 0.3 m between windows of
      1.35 m hinges 0.8 m up, and gives (1.23 / 0.8 + 2.07 / 1.8) / (1.458 / 0.8 + 2.16 / 1.8 + 0.39).
      A post, or a pier wider than the windows, is a jamb
    origin: calculated
    check: panel
    inputs: &leaf
      {thickness: 150 mm, V_slide_side: 3 kN/m, M_slide_v: 0.5 kNm/m, M_slide_top: 0 kNm/m, length: 4 m, height: 2.6 m, L_bay: 4 m,
      q_slide_bending: 5 kN/m2, top_edge: simple, bottom_edge: simple, left_edge: simple, right_edge: simple}
    grid:
      inputs: [openings, wind_posts, left_edge]
      expect: [q_opening_strips]
      rows:
        - [[&window {left: 0.5 m, width: 1.5 m, sill: 0.6 m, height: 1.2 m, spans: vertically}, {<<: *window, left: 2 m}], [], simple, 0.6667 kN/m2]
        - [[{<<: *window, left: 0 m}, {<<: *window, left: 1.5 m}], [], free, 0.3333 kN/m2]
        - [[{<<: *window, left: 2.15 m, width: 1.35 m}, {<<: *window, width: 1.35 m}], [], simple, 0.7875 kN/m2]
        - [[*window, {<<: *window, left: 2 m}], [{position: 2 m}], simple, 1.333 kN/m2]
        - [[{<<: *window, width: 0.75 m}, {<<: *window, left: 2.5 m, width: 0.75 m}], [], simple, 2.667 kN/m2]
  - source: A vent in the slim pier at a free side leaves the row with one jamb
    origin: calculated
    check: panel
    inputs: *leaf
    grid:
      inputs: [openings, left_edge, right_edge]
      expect: [row_ends_held]
      rows:
        - [[*window, &vent {<<: *window, left: 0.2 m, sill: 1.5 m, width: 0.15 m, height: 0.15 m}], free, simple, 1]
        - [[{<<: *window, left: 2 m}, {<<: *vent, left: 3.65 m}], simple, free, 1]
        - [[*window, *vent], simple, free, 2]
  - source: Openings at different heights are a row where they stand corner to corner, and not where a small vent lies well away
    origin: calculated
    check: panel
    inputs: *leaf
    grid:
      inputs: [openings]
      expect: ["in_row[1]"]
      rows:
        - [[{<<: *window, sill: 0 m}, {<<: *window, left: 2.1 m, sill: 1.3 m}], true]
        - [[{<<: *window, sill: 0 m}, {<<: *window, left: 3 m, sill: 2 m, width: 0.2 m, height: 0.2 m}], false]
  - source: >-
      A strip that ends at a deeper opening has one jamb. Under a window 2 m wide it takes 3 / 2 x 0.6 / 1.8, and over one 3 / 2 x 0.8 / 2.5
    origin: calculated
    check: panel
    inputs: *leaf
    grid:
      inputs: [openings]
      expect: [q_opening_strips]
      rows:
        - [[{<<: *window, width: 2 m}, {<<: *window, left: 2.5 m, width: 0.8 m, sill: 0 m, height: 1.8 m}], 0.5000 kN/m2]
        - [[{<<: *window, width: 2 m, sill: 0.1 m, height: 1.7 m}, {<<: *window, left: 2.5 m, width: 0.8 m, sill: 0.1 m, height: 2.4 m}], 0.4800 kN/m2]
  - source: >-
      A strip 150 mm deep at a free edge has no support to pass its load to. It turns about a line a = 0.111 m from the window,
      and takes 3 x (0.111^2 + 0.039^2) / (1.5 x 0.75 x (0.111 - 0.015))
    origin: calculated
    check: panel
    inputs: *leaf
    grid:
      inputs: [openings, top_edge, bottom_edge]
      expect: [q_opening_strips]
      rows:
        - [[{<<: *window, sill: 1.25 m}], free, simple, 0.3845 kN/m2]
        - [[{<<: *window, sill: 0.15 m}], simple, free, 0.3845 kN/m2]
  - source: The masonry between a window and one above it is not checked in shear
    origin: calculated
    check: panel
    inputs: {<<: *leaf, openings: [*window, {<<: *window, sill: 2 m, height: 0.4 m}]}
    expect: {stacked_openings: true}
  - source: >-
      Both strips slide, and the pier hinges at mid-height. By moments about the base, a pier of 1 m between windows of 1.2 m gives
      (1.47 + 0.5) / (2.4 x 0.665 + 0.845). One of 0.6 m gives 1.77 / 1.995 where the frames span both ways, and 1.77 / 1.815 where
      they span across
    origin: calculated
    check: panel
    inputs: *leaf
    grid:
      inputs: [openings]
      expect: [q_opening_strips]
      rows:
        - [[&square {left: 0.3 m, width: 1.2 m, sill: 0.7 m, height: 1.2 m, spans: vertically}, {<<: *square, left: 2.5 m}], 0.8070 kN/m2]
        - [[{<<: *square, spans: both}, {<<: *square, left: 2.1 m, spans: both}], 0.8872 kN/m2]
        - [[{<<: *square, spans: horizontally}, {<<: *square, left: 2.1 m, spans: horizontally}], 0.9752 kN/m2]
  - source: >-
      A pier of 0.4 m between two doors hinges 1.07 m from the far edge of their strip, and gives (0.2 / 1.53 + 0.95 / 1.07) / (1.95 /
      1.07 + 0.52). So does the same wall upside down
    origin: calculated
    check: panel
    inputs: *leaf
    grid:
      inputs: [openings]
      expect: [q_opening_strips]
      rows:
        - [[&door {left: 0.3 m, width: 1.5 m, sill: 0 m, height: 2.1 m, spans: vertically}, {<<: *door, left: 2.2 m}], 0.435 kN/m2]
        - [[{<<: *door, sill: 0.5 m}, {<<: *door, left: 2.2 m, sill: 0.5 m}], 0.435 kN/m2]
  - source: >-
      A slim pier at a free side moves with the strips. One of 0.1 m beside a window of 2 m hinges at the sill, and gives (0.59 / 0.6 +
      1.01 / 2) / (1.08 / 0.6 + 1.6 / 2 + 0.13)
    origin: calculated
    check: panel
    inputs: *leaf
    grid:
      inputs: [openings, left_edge, right_edge]
      expect: [q_opening_strips]
      rows:
        - [[{<<: *window, left: 0.1 m, width: 2 m}], free, simple, 0.5452 kN/m2]
        - [[{<<: *window, left: 1.9 m, width: 2 m}], simple, free, 0.5452 kN/m2]
        - [[{<<: *window, left: 0.1 m, width: 2 m}], free, free, 0.5452 kN/m2]
  - source: >-
      With a free top or bottom the piers count for nothing. The strip under a row of 3 m takes 1.08 / (3 x 0.54), or at a free bottom
      3 x 0.6 / 1.5 / (0.6 + sqrt(0.6^2 + 1.2^2))
    origin: calculated
    check: panel
    inputs: {<<: *leaf, openings: [{<<: *window, width: 1.35 m}, {<<: *window, left: 2.15 m, width: 1.35 m}]}
    grid:
      inputs: [top_edge, bottom_edge]
      expect: [q_opening_strips]
      rows:
        - [free, simple, 0.6667 kN/m2]
        - [simple, free, 0.6180 kN/m2]
  - source: >-
      A door that spans across loads the end of the strip under the window beside it, which takes 0.54 / (2 x 0.54 + 0.4 x 0.18). So it
      is upside down
    origin: calculated
    check: panel
    inputs: *leaf
    grid:
      inputs: [openings]
      expect: [q_opening_strips]
      rows:
        - [[{<<: *window, width: 2 m}, &across {left: 2.5 m, width: 0.8 m, sill: 0 m, height: 1.8 m, spans: horizontally}], 0.469 kN/m2]
        - [[{<<: *window, width: 2 m, sill: 0.8 m}, {<<: *across, sill: 0.8 m}], 0.469 kN/m2]
  - source: >-
      Two of three windows touch, and would slide alone at 0.27 / (2 x 0.225) = 0.6. The pier before the third lends them nothing, and
      the whole row is taken to slide at 0.27 / (3.9 x 0.225)
    origin: calculated
    check: panel
    inputs: *leaf
    grid:
      inputs: [openings]
      expect: [q_opening_strips]
      rows:
        - [[&high {left: 0.05 m, width: 1 m, sill: 1.1 m, height: 1.2 m, spans: vertically}, {<<: *high, left: 1.05 m}, {<<: *high, left: 2.95 m}], 0.3077 kN/m2]
  - source: >-
      A door and a window make a row of 2.4 m, with one jamb under the window. It resists 3 x 0.9^2 / 2, spread along the row.
      Two jambs over the row resist 2 x 3 x 0.5^2 / 2. So it is upside down
    origin: calculated
    check: panel
    inputs: *leaf
    grid:
      inputs: [openings]
      expect: ["M_under_ends[1]", "M_over_ends[1]"]
      rows:
        - [[{<<: *door, width: 0.9 m}, {<<: *square, left: 1.5 m, sill: 0.9 m}], 0.506 kNm/m, 0.3125 kNm/m]
        - [[{<<: *door, width: 0.9 m, sill: 0.5 m}, {<<: *square, left: 1.5 m, sill: 0.5 m}], 0.3125 kNm/m, 0.506 kNm/m]
