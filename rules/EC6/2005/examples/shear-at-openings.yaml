# The leaf takes 3 kN/m in shear, and 0.5 kNm/m across its bed joints. The design pressure is 1.2 kN/m2.
format: 1
document: EN 1996-1-1:2005
version: 1.2.0
scope: panel
examples:
  - source: >-
      By moments about its far edge, a strip s deep and b long, with a height p of window on it, takes 2 x 3 / b x s / (s + 2 p).
      The rows have 2 x 0.6 / 1.8, 2 x 0.4 / 1.6, 2 x 0.6 / 1.56 and 2 x 1. A door has no strip under it, and 100 mm over a window is none
    origin: calculated
    check: panel
    inputs: &leaf
      {thickness: 150 mm, flexural_strength_parallel: 0.4 N/mm2, material_factor: 3, initial_shear_strength: 0.06 N/mm2,
      shear_strength_limit: 1 N/mm2, top_edge: simple, bottom_edge: simple, left_edge: simple, right_edge: simple,
      length: 4 m, height: 2.6 m, wind_pressure: 0.8 kN/m2}
    grid:
      inputs: [openings]
      expect: [q_opening_strips, shear_at_jambs]
      rows:
        - [[{left: 0.5 m, width: 3 m, sill: 0.6 m, height: 1.2 m, spans: vertically}], 0.6667 kN/m2, 1.800]
        - [[{left: 0.5 m, width: 3 m, sill: 1 m, height: 1.2 m, spans: vertically}], 0.5000 kN/m2, 2.400]
        - [[{left: 0.5 m, width: 3 m, sill: 0.6 m, height: 1.2 m, spans: both}], 0.7692 kN/m2, 1.560]
        - [[{left: 0.5 m, width: 3 m, sill: 0 m, height: 2.1 m, spans: horizontally}], 2.000 kN/m2, 0.600]
        - [[{left: 0.5 m, width: 3 m, sill: 1.3 m, height: 1.2 m, spans: vertically}], 1.040 kN/m2, 1.154]
  - source: >-
      Fixed edges add 2 x 0.5 / (0.6 x 1.8) under the window and 2 x 0.5 / (0.8 x 2) over it. At a free side one jamb takes it all.
      The wall then resists no more than that, whatever it resists in bending and at its edges
    origin: calculated
    check: panel
    inputs: {<<: *leaf, steel_area: 20 mm2, W_Rd: 5 kN/m2, q_shear: 4 kN/m2,
      openings: [{left: 1 m, width: 3 m, sill: 0.6 m, height: 1.2 m, spans: vertically}]}
    grid:
      inputs: [bottom_edge, top_edge, right_edge]
      expect: [W_k_max, openings_together]
      rows:
        - [fixed, simple, simple, 0.5333 kN/m2, true]
        - [fixed, fixed, simple, 0.9500 kN/m2, true]
        - [simple, simple, free, 0.2222 kN/m2, true]
  - source: A bond beam ends a strip. One at the sill leaves 2 x 0.8 / 2 over the window, and one 0.3 m over the head leaves 2 x 0.3 / 1.5
    origin: calculated
    check: panel
    inputs: {<<: *leaf, openings: [{left: 0.5 m, width: 3 m, sill: 0.6 m, height: 1.2 m, spans: vertically}]}
    grid:
      inputs: [bond_beams]
      expect: [q_opening_strips]
      rows:
        - [[{level: 0.6 m}], 0.8000 kN/m2]
        - [[{level: 2.1 m}], 0.4000 kN/m2]
        - [[{level: 0.3 m}], 0.4000 kN/m2]
  - source: With open perpends, the strip over the door would take 2 x 1.5 / 3 = 1 kN/m2
    origin: calculated
    check: panel
    inputs: {<<: *leaf, W_leaf: 1.2 kN/m2, q_shear: 4 kN/m2, openings: [{left: 0.5 m, width: 3 m, sill: 0 m, height: 2.1 m, spans: horizontally}]}
    expect: {filled_perpends_presumed: true}
  - source: A shear strength for the bed joints says nothing of the jambs
    origin: calculated
    check: panel
    inputs: {thickness: 150 mm, shear_strength: 0.2 N/mm2, top_edge: simple, bottom_edge: simple, left_edge: free, right_edge: free,
      length: 4 m, height: 2.6 m, openings: [{left: 1 m, width: 1 m, sill: 0.9 m, height: 1.2 m, spans: both}]}
    expect: {jamb_strength_given: false, shear_at_jambs: skipped}
  - source: Windows that touch take what one of 3 m does, 2 x 0.6 / 1.8
    origin: calculated
    check: panel
    inputs: {<<: *leaf, M_y_top: 0 kNm/m, q_slide_bending: 5 kN/m2,
      openings: [&window {left: 0.5 m, width: 1.5 m, sill: 0.6 m, height: 1.2 m, spans: vertically}, {<<: *window, left: 2 m}]}
    expect: {shear_at_jambs: 1.800}
