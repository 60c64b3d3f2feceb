# The leaf takes 3 kN/m in shear, and 0.5 kNm/m across its bed joints. The design pressure is 1.2 kN/m2.
format: 1
document: BS 5628-1:1992
version: 1.1.0
scope: panel
examples:
  - source: >-
      By moments about its far edge, a strip s deep and b long, with a height p of window on it, takes 2 x 3 / b x s / (s + 2 p).
      The rows have 2 x 0.6 / 1.8, 2 x 0.4 / 1.6, 2 x 0.6 / 1.56 and 2 x 1. A door has no strip under it, and 100 mm over a window is none
    origin: calculated
    check: panel
    inputs: &leaf
      {thickness: 150 mm, flexural_strength_parallel: 0.4 N/mm2, material_factor: 3, initial_shear_strength: 0.05 N/mm2,
      wind_load_factor: 1.5, top_edge: simple, bottom_edge: simple, left_edge: simple, right_edge: simple,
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
    inputs: {<<: *leaf, steel_area: 20 mm2, q_bending: 5 kN/m2, q_shear: 4 kN/m2,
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
  - source: A shear strength for the bed joints says nothing of the jambs
    origin: calculated
    check: panel
    inputs: {thickness: 150 mm, shear_strength: 0.2 N/mm2, top_edge: simple, bottom_edge: simple, left_edge: free, right_edge: free,
      length: 4 m, height: 2.6 m, openings: [{left: 1 m, width: 1 m, sill: 0.9 m, height: 1.2 m, spans: both}]}
    expect: {jamb_strength_given: false, shear_at_jambs: skipped}
  - source: >-
      Windows that touch take what one of 3 m does, 2 x 0.6 / 1.8. A pier of 1 m between windows of 1.2 m hinges at mid-height, and
      gives (3 x 0.7^2 + 0.5) / (2.4 x 0.665 + 0.845). Two such leaves take twice as much
    origin: calculated
    check: panel
    inputs: {<<: *leaf, M_y_top: 0 kNm/m, q_slide_bending: 5 kN/m2}
    grid:
      inputs: [openings, leaves]
      expect: [q_opening_strips, shear_at_jambs]
      rows:
        - [[&window {left: 0.5 m, width: 1.5 m, sill: 0.6 m, height: 1.2 m, spans: vertically}, {<<: *window, left: 2 m}],
          [{name: outer}], 0.6667 kN/m2, 1.800]
        - [&pair [&square {left: 0.3 m, width: 1.2 m, sill: 0.7 m, height: 1.2 m, spans: vertically}, {<<: *square, left: 2.5 m}],
          [{name: outer}], 0.8070 kN/m2, 1.487]
        - [*pair, [{name: outer}, {name: inner}], 1.614 kN/m2, 0.743]
  - source: >-
      The sides take 3 / 2 = 1.5 kN/m2 in shear. Two leaves that bend at 1 kN/m2 each could pass that, and at 0.7 kN/m2 each could not
    origin: calculated
    check: panel
    inputs: {<<: *leaf, leaves: [{name: outer}, {name: inner}], by_pressures: true, V_R_side: 3 kN/m, V_R_bed: 3 kN/m, q_slide: 1.6 kN/m2,
      shear_at_sides: true, shear_at_beds: true, w_side: 0.65 m, w_bed: 0.88 m}
    grid:
      inputs: [q_R]
      expect: [may_slide]
      rows:
        - [1 kN/m2, true]
        - [0.7 kN/m2, false]
