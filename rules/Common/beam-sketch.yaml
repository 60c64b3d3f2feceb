format: 1
document: Sketch
version: 1.0.0
scope: beams
shapes:
  # The bearings are drawn a twelfth of the span long, as not every check asks for them.
  draw_beam:
    view: Elevation
    shape: rectangle
    style: masonry
    when: support != "cantilever"
    at: {x: -L_c / 12, y: 0, width: 7 / 6 * L_c, height: depth}
  draw_cantilever:
    view: Elevation
    shape: rectangle
    style: masonry
    when: support == "cantilever"
    at: {x: -L_c / 12, y: 0, width: 13 / 12 * L_c, height: depth}
  draw_left_support:
    view: Elevation
    shape: rectangle
    style: support
    at: {x: -L_c / 12, y: -L_c / 14, width: L_c / 12, height: L_c / 14}
  draw_right_support:
    view: Elevation
    shape: rectangle
    style: support
    when: support != "cantilever"
    at: {x: L_c, y: -L_c / 14, width: L_c / 12, height: L_c / 14}
  draw_left_end:
    view: Elevation
    shape: line
    style: fixed
    when: support != "simple"
    at: {x1: -L_c / 12, y1: 0, x2: -L_c / 12, y2: depth}
  draw_right_end:
    view: Elevation
    shape: line
    style: fixed
    when: support == "continuous"
    at: {x1: 13 / 12 * L_c, y1: 0, x2: 13 / 12 * L_c, y2: depth}
  draw_span: {view: Elevation, shape: line, style: dimension, label: "L_c = {L_c}", at: {x1: 0, y1: -L_c / 14, x2: L_c, y2: -L_c / 14}}
  draw_links:
    view: Elevation
    shape: line
    style: steel
    label: "links every {link_spacing}"
    at: {x1: 0, y1: depth / 12, x2: 0, y2: 11 / 12 * depth, every_x: link_spacing, until: L_c}
  draw_load: {view: Elevation, shape: line, style: load, label: "G_k = {G_k}, Q_k = {Q_k}", at: {x1: 0, y1: depth, x2: L_c, y2: depth}}
  draw_design_load:
    view: Elevation
    shape: line
    style: load
    label: "design_load = {design_load}"
    when: given(design_load)
    at: {x1: 0, y1: depth, x2: L_c, y2: depth}
  draw_point_load:
    view: Elevation
    shape: point
    style: force
    label: "P_G = {P_G}, P_Q = {P_Q}"
    when: P_G + P_Q > 0 and support != "cantilever"
    at: {x: L_c / 2, y: depth}
  draw_tip_load:
    view: Elevation
    shape: point
    style: force
    label: "P_G = {P_G}, P_Q = {P_Q}"
    when: P_G + P_Q > 0 and support == "cantilever"
    at: {x: L_c, y: depth}
  draw_design_point_load:
    view: Elevation
    shape: point
    style: force
    label: "design_point_load = {design_point_load}"
    when: given(design_point_load) and support != "cantilever"
    at: {x: L_c / 2, y: depth}
  draw_design_tip_load:
    view: Elevation
    shape: point
    style: force
    label: "design_point_load = {design_point_load}"
    when: given(design_point_load) and support == "cantilever"
    at: {x: L_c, y: depth}
  draw_section: {view: Section, shape: rectangle, style: masonry, at: {x: 0, y: 0, width: b, height: depth}}
  draw_width: {view: Section, shape: line, style: dimension, label: "b = {b}", at: {x1: 0, y1: 0, x2: b, y2: 0}}
  draw_depth: {view: Section, shape: line, style: dimension, label: "depth = {depth}", at: {x1: 0, y1: 0, x2: 0, y2: depth}}
  beam.draw_steel:
    view: Elevation
    shape: line
    style: steel
    label: centre of the tension steel
    when: support != "cantilever"
    at: {x1: -L_c / 12, y1: depth - d, x2: 13 / 12 * L_c, y2: depth - d}
  beam.draw_top_steel:
    view: Elevation
    shape: line
    style: steel
    label: centre of the tension steel
    when: support == "cantilever"
    at: {x1: -L_c / 12, y1: d, x2: L_c, y2: d}
  beam.draw_bars:
    view: Section
    shape: line
    style: steel
    label: "A_s = {A_s}"
    when: support != "cantilever"
    at: {x1: b / 5, y1: depth - d, x2: 4 / 5 * b, y2: depth - d}
  beam.draw_top_bars:
    view: Section
    shape: line
    style: steel
    label: "A_s = {A_s}"
    when: support == "cantilever"
    at: {x1: b / 5, y1: d, x2: 4 / 5 * b, y2: d}
  beam.draw_effective_depth:
    view: Section
    shape: line
    style: dimension
    label: "d = {d}"
    when: support != "cantilever"
    at: {x1: b, y1: depth - d, x2: b, y2: depth}
  beam.draw_top_effective_depth:
    view: Section
    shape: line
    style: dimension
    label: "d = {d}"
    when: support == "cantilever"
    at: {x1: b, y1: 0, x2: b, y2: d}
