format: 1
document: Sketch
version: 1.0.0
scope: bond_beam_wall
shapes:
  draw_wall: {view: Elevation, shape: rectangle, style: masonry, at: {x: 0, y: 0, width: L_w, height: h_w}}
  draw_length: {view: Elevation, shape: line, style: dimension, label: "L_w = {L_w}", at: {x1: 0, y1: 0, x2: L_w, y2: 0}}
  draw_height: {view: Elevation, shape: line, style: dimension, label: "h_w = {h_w}", at: {x1: 0, y1: 0, x2: 0, y2: h_w}}
  draw_top: {view: Elevation, shape: line, style: "{top_edge}", at: {x1: 0, y1: h_w, x2: L_w, y2: h_w}}
  draw_bottom: {view: Elevation, shape: line, style: "{bottom_edge}", at: {x1: 0, y1: 0, x2: L_w, y2: 0}}
  draw_left: {view: Elevation, shape: line, style: "{left_edge}", at: {x1: 0, y1: 0, x2: 0, y2: h_w}}
  draw_right: {view: Elevation, shape: line, style: "{right_edge}", at: {x1: L_w, y1: 0, x2: L_w, y2: h_w}}
  draw_bond_beam: {view: Elevation, shape: rectangle, style: concrete, at: {x: 0, y: y_b, width: L_w, height: h_c}}
  draw_bond_beam_level: {view: Elevation, shape: line, style: dimension, label: "{y_b}", at: {x1: 0, y1: 0, x2: 0, y2: y_b}}
  draw_bond_beam_bars:
    view: Elevation
    shape: line
    style: steel
    label: "bond beam, with {n_bars} bars of {phi}"
    at: {x1: 0, y1: y_b + h_c / 2, x2: L_w, y2: y_b + h_c / 2}
  draw_sub_panel:
    view: Elevation
    shape: rectangle
    style: guide
    label: "sub-panel {sub_panels}"
    when: exists and j_solid == 0
    at: {x: x_0, y: y_0, width: x_1 - x_0, height: y_1 - y_0}
  draw_opening: {view: Elevation, shape: rectangle, style: opening, label: "{openings}", at: {x: x_o, y: y_o, width: b_o, height: h_o}}
  draw_opening_width: {view: Elevation, shape: line, style: dimension, label: "{b_o}", at: {x1: x_o, y1: h_w, x2: x_o + b_o, y2: h_w}}
  draw_opening_offset: {view: Elevation, shape: line, style: dimension, label: "{x_o}", at: {x1: 0, y1: h_w, x2: x_o, y2: h_w}}
  draw_sill: {view: Elevation, shape: line, style: dimension, label: "{y_o}", at: {x1: L_w, y1: 0, x2: L_w, y2: y_o}}
  draw_opening_height: {view: Elevation, shape: line, style: dimension, label: "{h_o}", at: {x1: L_w, y1: y_o, x2: L_w, y2: y_o + h_o}}
  draw_section: {view: Section at a bond beam, shape: rectangle, style: masonry, at: {x: 0, y: 0, width: t, height: 3 * h_c}}
  draw_infill:
    view: Section at a bond beam
    shape: rectangle
    style: concrete
    label: concrete infill
    at: {x: t / 5, y: h_c, width: 3 / 5 * t, height: h_c}
  draw_bars:
    view: Section at a bond beam
    shape: circle
    style: steel
    label: bars; their places are not to scale
    at: {x: t / 2, y: h_c + h_c / (n_bars + 1), diameter: phi, every_y: h_c / (n_bars + 1), until: 2 * h_c}
  draw_wind: {view: Section at a bond beam, shape: line, style: load, label: "W_k = {W_k}", at: {x1: 0, y1: 0, x2: 0, y2: 3 * h_c}}
  draw_thickness: {view: Section at a bond beam, shape: line, style: dimension, label: "t = {t}", at: {x1: 0, y1: 0, x2: t, y2: 0}}
  draw_course: {view: Section at a bond beam, shape: line, style: dimension, label: "h_c = {h_c}", at: {x1: t, y1: h_c, x2: t, y2: 2 * h_c}}
