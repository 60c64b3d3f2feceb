format: 1
document: Sketch
version: 1.1.0
scope: panel
shapes:
  draw_line_load:
    view: Elevation
    shape: line
    style: guide
    label: "line load Q_h = {Q_h} at {h_L}"
    at: {x1: 0, y1: h_L, x2: L, y2: h_L}
  bearing.draw_wall: {view: Elevation, shape: rectangle, style: masonry, at: {x: 0, y: 0, width: L, height: h}}
  bearing.draw_length: {view: Elevation, shape: line, style: dimension, label: "L = {L}", at: {x1: 0, y1: 0, x2: L, y2: 0}}
  bearing.draw_height: {view: Elevation, shape: line, style: dimension, label: "h = {h}", at: {x1: 0, y1: 0, x2: 0, y2: h}}
  # The spreader is the bearing itself. Its depth is no input.
  bearing.draw_spreader:
    view: Elevation
    shape: rectangle
    style: concrete
    label: "spreader, depth not to scale"
    when: bearing_type == "type-3"
    at: {x: a_1, y: h, width: l_b, height: h / 25}
  bearing.draw_spread:
    view: Elevation
    shape: polygon
    style: zone
    label: "spread of the load, l_s = {l_s}"
    at: {x1: a_1, y1: h, x2: a_1 + l_b, y2: h, x3: "min(a_1 + l_b + h_s, L)", y3: h - h_s, x4: "max(a_1 - h_s, 0)", y4: h - h_s}
  deep_beam.draw_steel:
    view: Elevation
    shape: line
    style: steel
    label: centre of the tension steel
    at: {x1: -L_c / 12, y1: D - d, x2: 13 / 12 * L_c, y2: D - d}
  deep_beam.draw_bars:
    view: Section
    shape: line
    style: steel
    label: "A_s = {A_s}"
    at: {x1: b / 5, y1: D - d, x2: 4 / 5 * b, y2: D - d}
  deep_beam.draw_effective_depth: {view: Section, shape: line, style: dimension, label: "d = {d}", at: {x1: b, y1: D - d, x2: b, y2: D}}
