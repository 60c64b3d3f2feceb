format: 1
document: Sketch
version: 1.0.0
scope: beam
shapes:
  # The overall depth is not always given, so the beam is drawn down to its steel.
  draw_beam: {view: "Elevation, down to the steel", shape: rectangle, style: masonry, at: {x: 0, y: 0, width: L_ef, height: d}}
  draw_steel:
    view: "Elevation, down to the steel"
    shape: line
    style: steel
    label: tension steel
    when: support != "cantilever"
    at: {x1: 0, y1: 0, x2: L_ef, y2: 0}
  draw_top_steel:
    view: "Elevation, down to the steel"
    shape: line
    style: steel
    label: tension steel
    when: support == "cantilever"
    at: {x1: 0, y1: d, x2: L_ef, y2: d}
  draw_pivots:
    view: "Elevation, down to the steel"
    shape: point
    style: support
    when: support != "cantilever"
    at: {x: 0, y: 0, every_x: L_ef, until: L_ef}
  draw_fixed_end: {view: "Elevation, down to the steel", shape: line, style: fixed, when: support == "cantilever", at: {x1: 0, y1: 0, x2: 0, y2: d}}
  draw_span:
    view: "Elevation, down to the steel"
    shape: line
    style: dimension
    label: "L_ef = {L_ef}"
    at: {x1: 0, y1: 0, x2: L_ef, y2: 0}
  draw_load:
    view: "Elevation, down to the steel"
    shape: line
    style: load
    label: "w_D = {w_D}, w_L = {w_L}"
    at: {x1: 0, y1: d, x2: L_ef, y2: d}
  draw_design_load:
    view: "Elevation, down to the steel"
    shape: line
    style: load
    label: "w_des = {w_des}"
    at: {x1: 0, y1: d, x2: L_ef, y2: d}
  draw_point_load:
    view: "Elevation, down to the steel"
    shape: point
    style: force
    label: "P_D = {P_D}, P_L = {P_L}"
    when: P_D + P_L > 0 and support != "cantilever"
    at: {x: L_ef / 2, y: d}
  draw_tip_load:
    view: "Elevation, down to the steel"
    shape: point
    style: force
    label: "P_D = {P_D}, P_L = {P_L}"
    when: P_D + P_L > 0 and support == "cantilever"
    at: {x: L_ef, y: d}
  draw_design_point_load:
    view: "Elevation, down to the steel"
    shape: point
    style: force
    label: "P_des = {P_des}"
    when: P_des > 0 and support != "cantilever"
    at: {x: L_ef / 2, y: d}
  draw_design_tip_load:
    view: "Elevation, down to the steel"
    shape: point
    style: force
    label: "P_des = {P_des}"
    when: P_des > 0 and support == "cantilever"
    at: {x: L_ef, y: d}
  draw_section: {view: Section, shape: rectangle, style: masonry, at: {x: 0, y: 0, width: b, height: d}}
  draw_cover: {view: Section, shape: rectangle, style: masonry, at: {x: 0, y: d - h, width: b, height: h}}
  draw_bars:
    view: Section
    shape: circle
    style: steel
    label: "{n_bar} no. {bar_size}, A_s = {A_s}"
    at: {x: b / (n_bar + 1), y: 0, diameter: sqrt(4 * A_bar / pi), every_x: b / (n_bar + 1), until: b}
  draw_steel_area:
    view: Section
    shape: line
    style: steel
    label: "A_s = {A_s}"
    when: given(A_s)
    at: {x1: b / 5, y1: 0, x2: 4 / 5 * b, y2: 0}
  draw_width: {view: Section, shape: line, style: dimension, label: "b = {b}", at: {x1: 0, y1: d, x2: b, y2: d}}
  draw_effective_depth: {view: Section, shape: line, style: dimension, label: "d = {d}", at: {x1: b, y1: 0, x2: b, y2: d}}
  draw_depth: {view: Section, shape: line, style: dimension, label: "h = {h}", at: {x1: 0, y1: d - h, x2: 0, y2: d}}
