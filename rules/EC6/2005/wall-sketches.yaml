format: 1
document: Sketch
version: 1.0.0
scope: external_wall
rules:
  y_storey: {title: Level of the storey, helper: true, unit: mm, formula: "previous(storeys, y_storey + h + 250 mm, 0)"}
  x_leaf: {title: Outer face of the leaf, helper: true, unit: mm, formula: "previous(leaves, x_leaf + t + 75 mm, 0)"}
shapes:
  # Floors are drawn 250 mm deep, and the cavity 75 mm wide.
  draw_storey: {view: Elevation, shape: rectangle, style: masonry, at: {x: 0, y: y_storey, width: L, height: h}}
  draw_floor_zone: {view: Elevation, shape: rectangle, style: support, at: {x: 0, y: y_storey + h, width: L, height: 250 mm}}
  draw_left: {view: Elevation, shape: line, style: "{left_edge}", at: {x1: 0, y1: y_storey, x2: 0, y2: y_storey + h}}
  draw_right: {view: Elevation, shape: line, style: "{right_edge}", at: {x1: L, y1: y_storey, x2: L, y2: y_storey + h}}
  draw_length: {view: Elevation, shape: line, style: dimension, label: "L = {L}", at: {x1: 0, y1: 0, x2: L, y2: 0}}
  draw_height: {view: Elevation, shape: line, style: dimension, label: "{h}", at: {x1: 0, y1: y_storey, x2: 0, y2: y_storey + h}}
  draw_opening:
    view: Elevation
    shape: rectangle
    style: opening
    label: "{openings}"
    when: in_storey
    at: {x: x_o, y: y_storey + y_o, width: b_o, height: h_o}
  draw_wind_post: {view: Elevation, shape: line, style: support, label: wind post, at: {x1: x_wp, y1: y_storey, x2: x_wp, y2: y_storey + h}}
  draw_leaf: {view: Section, shape: rectangle, style: masonry, at: {x: x_leaf, y: y_storey, width: t, height: h + 250 mm}}
  draw_inner_floor:
    view: Section
    shape: rectangle
    style: concrete
    label: "{floors}"
    when: bears_here and floor_face == "inner"
    at: {x: x_leaf + t - b_floor, y: y_storey + h, width: 2500 mm, height: 250 mm}
  draw_outer_floor:
    view: Section
    shape: rectangle
    style: concrete
    label: "{floors}"
    when: bears_here and floor_face == "outer"
    at: {x: b_floor - 2500 mm, y: y_storey + h, width: 2500 mm, height: 250 mm}
  draw_wind:
    view: Section
    shape: line
    style: load
    label: "W_k = {W_k}"
    when: has_wind
    at: {x1: 0, y1: 0, x2: 0, y2: "greatest(storeys, y_storey + h)"}
  column.draw_leaf: {view: Plan, shape: rectangle, style: masonry, at: {x: 0, y: "previous(leaves, t + 75 mm, 0)", width: L, height: t}}
  column.draw_length: {view: Plan, shape: line, style: dimension, label: "L = {L}", at: {x1: 0, y1: 0, x2: L, y2: 0}}
  column.draw_thickness:
    view: Plan
    shape: line
    style: dimension
    label: "t = {t}"
    at: {x1: 0, y1: "previous(leaves, t + 75 mm, 0)", x2: 0, y2: "previous(leaves, t + 75 mm, 0) + t"}
  column.draw_load:
    view: Plan
    shape: circle
    style: steel
    label: centre of the load
    when: P_G + P_Q > 0
    at: {x: L / 2 + e_L, y: "previous(leaves, t + 75 mm, 0) + t / 2 + e_t", diameter: t / 12}
