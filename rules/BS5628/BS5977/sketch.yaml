format: 1
document: Sketch
version: 1.0.0
scope: lintel_load
shapes:
  draw_wall:
    view: Elevation
    shape: rectangle
    style: masonry
    at: {x: "-L_c / 2 - min(a_1, L_c)", y: -L_c / 3, width: "L_c + 2 * min(a_1, L_c)", height: h_w + L_c / 3}
  draw_opening:
    view: Elevation
    shape: rectangle
    style: opening
    label: opening
    at: {x: -L_c / 2, y: -L_c / 3, width: L_c, height: L_c / 3}
  draw_interaction_zone:
    view: Elevation
    shape: polygon
    style: guide
    label: interaction zone
    at:
      x1: -L / 2
      y1: 0
      x2: L / 2
      y2: 0
      x3: "max(L / 2 - h_w / tan(60 deg), 0)"
      y3: "min(L / 2 * tan(60 deg), h_w)"
      x4: "-max(L / 2 - h_w / tan(60 deg), 0)"
      y4: "min(L / 2 * tan(60 deg), h_w)"
    when: takes_arching
  draw_load_triangle:
    view: Elevation
    shape: polygon
    style: zone
    label: load triangle
    at: {x1: -L / 2, y1: 0, x2: L / 2, y2: 0, x3: 0, y3: L / 2}
    when: takes_arching
  draw_lintel: {view: Elevation, shape: line, style: steel, label: lintel, at: {x1: -L / 2, y1: 0, x2: L / 2, y2: 0}}
  draw_floor:
    view: Elevation
    shape: line
    style: support
    label: "{floors}: y_f = {y_f}"
    at: {x1: "-L_c / 2 - min(a_1, L_c)", y1: y_f, x2: "L_c / 2 + min(a_1, L_c)", y2: y_f}
  draw_point_load: {view: Elevation, shape: point, style: force, label: "{point_loads}", at: {x: x_p, y: y_p}}
  draw_span:
    view: Elevation
    shape: line
    style: dimension
    label: "L_c = {L_c}"
    at: {x1: -L_c / 2, y1: -L_c / 3, x2: L_c / 2, y2: -L_c / 3}
  draw_height:
    view: Elevation
    shape: line
    style: dimension
    label: "h_w = {h_w}"
    at: {x1: "-L_c / 2 - min(a_1, L_c)", y1: 0, x2: "-L_c / 2 - min(a_1, L_c)", y2: h_w}
