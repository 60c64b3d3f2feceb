format: 1
document: Sketch
version: 1.0.0
scope: beam
shapes:
  draw_beam: {view: Elevation, shape: rectangle, style: masonry, at: {x: 0, y: 0, width: L, height: h}}
  draw_span: {view: Elevation, shape: line, style: dimension, label: "span {L}", at: {x1: 0, y1: 0, x2: L, y2: 0}}
  draw_pivots: {view: Elevation, shape: point, style: support, when: support == "simple", at: {x: 0, y: 0, every_x: L, until: L}}
  draw_steel:
    view: Elevation
    shape: line
    style: steel
    label: tension steel
    when: support != "cantilever"
    at: {x1: 0, y1: h - d, x2: L, y2: h - d}
  draw_load: {view: Elevation, shape: line, style: load, label: "w_D = {w_D}, w_L = {w_L}", at: {x1: 0, y1: h, x2: L, y2: h}}
  draw_design_load: {view: Elevation, shape: line, style: load, label: "w_des = {w_des}", at: {x1: 0, y1: h, x2: L, y2: h}}
  draw_point_load:
    view: Elevation
    shape: point
    style: force
    label: "P_D = {P_D}, P_L = {P_L}"
    when: P_D + P_L > 0 and support != "cantilever"
    at: {x: L / 2, y: h}
  draw_design_point_load:
    view: Elevation
    shape: point
    style: force
    label: "P_des = {P_des}"
    when: P_des > 0 and support != "cantilever"
    at: {x: L / 2, y: h}
  draw_left_end: {view: Elevation, shape: line, style: fixed, when: support != "simple", at: {x1: 0, y1: 0, x2: 0, y2: h}}
  draw_right_end: {view: Elevation, shape: line, style: fixed, when: support == "continuous", at: {x1: L, y1: 0, x2: L, y2: h}}
  draw_top_steel:
    view: Elevation
    shape: line
    style: steel
    label: tension steel
    when: support == "cantilever"
    at: {x1: 0, y1: d, x2: L, y2: d}
  draw_stirrups:
    view: Elevation
    shape: line
    style: steel
    label: "stirrups every {s}"
    at: {x1: s / 2, y1: h / 12, x2: s / 2, y2: 11 / 12 * h, every_x: s, until: L}
  draw_tip_load:
    view: Elevation
    shape: point
    style: force
    label: "P_D = {P_D}, P_L = {P_L}"
    when: P_D + P_L > 0 and support == "cantilever"
    at: {x: L, y: h}
  draw_design_tip_load:
    view: Elevation
    shape: point
    style: force
    label: "P_des = {P_des}"
    when: P_des > 0 and support == "cantilever"
    at: {x: L, y: h}
  draw_section: {view: Section, shape: rectangle, style: masonry, at: {x: 0, y: 0, width: b, height: h}}
  draw_width: {view: Section, shape: line, style: dimension, label: "b = {b}", at: {x1: 0, y1: 0, x2: b, y2: 0}}
  draw_depth: {view: Section, shape: line, style: dimension, label: "h = {h}", at: {x1: 0, y1: 0, x2: 0, y2: h}}
  draw_effective_depth:
    view: Section
    shape: line
    style: dimension
    label: "d = {d}"
    when: support != "cantilever"
    at: {x1: b, y1: h - d, x2: b, y2: h}
  draw_top_effective_depth:
    view: Section
    shape: line
    style: dimension
    label: "d = {d}"
    when: support == "cantilever"
    at: {x1: b, y1: 0, x2: b, y2: d}
  draw_bars:
    view: Section
    shape: circle
    style: steel
    label: "{n_bar} no. {bar_size}, A_s = {A_s}"
    when: support != "cantilever"
    at: {x: b / (n_bar + 1), y: h - d, diameter: d_b, every_x: b / (n_bar + 1), until: b}
  draw_top_bars:
    view: Section
    shape: circle
    style: steel
    label: "{n_bar} no. {bar_size}, A_s = {A_s}"
    when: support == "cantilever"
    at: {x: b / (n_bar + 1), y: d, diameter: d_b, every_x: b / (n_bar + 1), until: b}
  draw_steel_area:
    view: Section
    shape: line
    style: steel
    label: "A_s = {A_s}"
    when: given(A_s) and support != "cantilever"
    at: {x1: b / 5, y1: h - d, x2: 4 / 5 * b, y2: h - d}
  draw_top_steel_area:
    view: Section
    shape: line
    style: steel
    label: "A_s = {A_s}"
    when: given(A_s) and support == "cantilever"
    at: {x1: b / 5, y1: d, x2: 4 / 5 * b, y2: d}
