format: 1
document: Sketch
version: 1.0.0
scope: panel
shapes:
  draw_top: {view: Elevation, shape: line, style: "{top_edge}", at: {x1: 0, y1: h, x2: L, y2: h}}
  draw_bottom: {view: Elevation, shape: line, style: "{bottom_edge}", at: {x1: 0, y1: 0, x2: L, y2: 0}}
  draw_left: {view: Elevation, shape: line, style: "{left_edge}", at: {x1: 0, y1: 0, x2: 0, y2: h}}
  draw_right: {view: Elevation, shape: line, style: "{right_edge}", at: {x1: L, y1: 0, x2: L, y2: h}}
  draw_steel:
    view: Elevation
    shape: line
    style: steel
    label: "{leaves}: A_s = {A_s} every {b}"
    when: has_steel
    at: {x1: 0, y1: "min(b, h)", x2: L, y2: "min(b, h)", every_y: b, until: h - 1 mm}
  draw_opening: {view: Elevation, shape: rectangle, style: opening, label: "{openings}", at: {x: x_o, y: y_o, width: b_o, height: h_o}}
  draw_opening_width: {view: Elevation, shape: line, style: dimension, label: "{b_o}", at: {x1: x_o, y1: h, x2: x_o + b_o, y2: h}}
  draw_opening_offset: {view: Elevation, shape: line, style: dimension, label: "{x_o}", at: {x1: 0, y1: h, x2: x_o, y2: h}}
  draw_opening_height: {view: Elevation, shape: line, style: dimension, label: "{h_o}", at: {x1: L, y1: y_o, x2: L, y2: y_o + h_o}}
  draw_sill: {view: Elevation, shape: line, style: dimension, label: "{y_o}", at: {x1: L, y1: 0, x2: L, y2: y_o}}
  draw_wind_post:
    view: Elevation
    shape: line
    style: support
    label: "wind post or bond beam, taken as rigid"
    at: {x1: x_wp, y1: 0, x2: x_wp, y2: h}
  draw_wind_post_position: {view: Elevation, shape: line, style: dimension, label: "{x_wp}", at: {x1: 0, y1: 0, x2: x_wp, y2: 0}}
  draw_bond_beam:
    view: Elevation
    shape: line
    style: support
    label: "wind post or bond beam, taken as rigid"
    at: {x1: 0, y1: y_bb, x2: L, y2: y_bb}
  draw_bond_beam_level: {view: Elevation, shape: line, style: dimension, label: "{y_bb}", at: {x1: 0, y1: 0, x2: 0, y2: y_bb}}
  draw_wind: {view: Part section, shape: line, style: load, label: "W_k = {W_k}", at: {x1: 0, y1: 0, x2: 0, y2: 700 mm}}
  draw_wire:
    view: Part section
    shape: circle
    style: steel
    label: "{leaves}: tension steel, d = {d}"
    when: has_steel
    at: {x: "(position(leaves) - 1) * (item(leaves, t, 1) + 75 mm) + d", y: "min(b / 2, 350 mm)", diameter: 8 mm, every_y: b, until: 700 mm}
