format: 1
document: Sketch
version: 1.0.0
scope: bearing
shapes:
  draw_bearing: {view: Elevation, shape: rectangle, style: concrete, at: {x: end_distance, y: h, width: l_b, height: h / 25}}
  draw_end_distance:
    view: Elevation
    shape: line
    style: dimension
    label: "end_distance = {end_distance}"
    at: {x1: 0, y1: h, x2: end_distance, y2: h}
  draw_bearing_length:
    view: Elevation
    shape: line
    style: dimension
    label: "l_b = {l_b}"
    at: {x1: end_distance, y1: h, x2: end_distance + l_b, y2: h}
  draw_load:
    view: Elevation
    shape: point
    style: force
    label: "P_G = {P_G}, P_Q = {P_Q}"
    when: not given(design_point_load)
    at: {x: end_distance + l_b / 2, y: 1.04 * h}
  draw_design_load:
    view: Elevation
    shape: point
    style: force
    label: "design_point_load = {design_point_load}"
    when: given(design_point_load)
    at: {x: end_distance + l_b / 2, y: 1.04 * h}
  draw_section: {view: Part section, shape: rectangle, style: masonry, at: {x: 0, y: 0, width: t, height: 2 * t}}
  draw_member: {view: Part section, shape: rectangle, style: concrete, at: {x: t - b_b, y: 2 * t, width: b_b + t / 2, height: t / 2}}
  draw_centre_line: {view: Part section, shape: line, style: guide, at: {x1: t / 2, y1: 1.7 * t, x2: t / 2, y2: 2 * t}}
  draw_eccentric_load: {view: Part section, shape: point, style: force, label: "e_P = {e_P}", at: {x: t / 2 + e_P, y: 2.5 * t}}
  draw_thickness: {view: Part section, shape: line, style: dimension, label: "t = {t}", at: {x1: 0, y1: 0, x2: t, y2: 0}}
  draw_bearing_width:
    view: Part section
    shape: line
    style: dimension
    label: "b_b = {b_b}"
    at: {x1: t - b_b, y1: 2.5 * t, x2: t, y2: 2.5 * t}
