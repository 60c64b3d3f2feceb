# The zones are drawn for wind from the left. They are mirrored for wind from the right.
format: 1
document: Sketch
version: 1.0.0
scope: wind
shapes:
  draw_wall_1: {view: Wall along the length, shape: rectangle, style: masonry, when: is_building, at: {x: 0, y: 0, width: b_1, height: H}}
  draw_zone_a_1:
    view: Wall along the length
    shape: rectangle
    style: zone
    label: A
    when: is_building
    at: {x: 0, y: 0, width: "min(e_1 / 5, b_1)", height: H}
  draw_zone_b_1:
    view: Wall along the length
    shape: rectangle
    style: guide
    label: B
    when: is_building and e_1 / 5 < b_1
    at: {x: e_1 / 5, y: 0, width: "min(e_1, b_1) - e_1 / 5", height: H}
  draw_zone_c_1:
    view: Wall along the length
    shape: rectangle
    style: guide
    label: C
    when: is_building and e_1 < b_1
    at: {x: e_1, y: 0, width: b_1 - e_1, height: H}
  draw_wind_1: {view: Wall along the length, shape: point, style: side-force, label: wind, when: is_building, at: {x: 0, y: H / 2}}
  draw_length_1: {view: Wall along the length, shape: line, style: dimension, label: "b_1 = {b_1}", when: is_building, at: {x1: 0, y1: 0, x2: b_1, y2: 0}}
  draw_wall_2: {view: Wall along the width, shape: rectangle, style: masonry, when: is_building, at: {x: 0, y: 0, width: b_2, height: H}}
  draw_zone_a_2:
    view: Wall along the width
    shape: rectangle
    style: zone
    label: A
    when: is_building
    at: {x: 0, y: 0, width: "min(e_2 / 5, b_2)", height: H}
  draw_zone_b_2:
    view: Wall along the width
    shape: rectangle
    style: guide
    label: B
    when: is_building and e_2 / 5 < b_2
    at: {x: e_2 / 5, y: 0, width: "min(e_2, b_2) - e_2 / 5", height: H}
  draw_zone_c_2:
    view: Wall along the width
    shape: rectangle
    style: guide
    label: C
    when: is_building and e_2 < b_2
    at: {x: e_2, y: 0, width: b_2 - e_2, height: H}
  draw_wind_2: {view: Wall along the width, shape: point, style: side-force, label: wind, when: is_building, at: {x: 0, y: H / 2}}
  draw_length_2: {view: Wall along the width, shape: line, style: dimension, label: "b_2 = {b_2}", when: is_building, at: {x1: 0, y1: 0, x2: b_2, y2: 0}}
  draw_building_height:
    view: Wall along the width
    shape: line
    style: dimension
    label: "H = {H}"
    when: is_building
    at: {x1: b_2, y1: 0, x2: b_2, y2: H}
  draw_free_wall: {view: Elevation, shape: rectangle, style: masonry, when: not is_building, at: {x: 0, y: 0, width: L, height: h}}
  draw_free_a: {view: Elevation, shape: rectangle, style: zone, label: A, when: not is_building, at: {x: 0, y: 0, width: "min(l_A, L)", height: h}}
  draw_free_b:
    view: Elevation
    shape: rectangle
    style: guide
    label: B
    when: not is_building and l_A < L
    at: {x: l_A, y: 0, width: "min(2 * h, L) - l_A", height: h}
  draw_free_c:
    view: Elevation
    shape: rectangle
    style: guide
    label: C
    when: not is_building and 2 * h < L
    at: {x: 2 * h, y: 0, width: "min(4 * h, L) - 2 * h", height: h}
  draw_free_d:
    view: Elevation
    shape: rectangle
    style: guide
    label: D
    when: not is_building and 4 * h < L
    at: {x: 4 * h, y: 0, width: "L - 4 * h", height: h}
  draw_free_wind: {view: Elevation, shape: point, style: side-force, label: wind, when: not is_building, at: {x: 0, y: h / 2}}
  draw_free_length: {view: Elevation, shape: line, style: dimension, label: "L = {L}", when: not is_building, at: {x1: 0, y1: 0, x2: L, y2: 0}}
  draw_free_height: {view: Elevation, shape: line, style: dimension, label: "h = {h}", when: not is_building, at: {x1: L, y1: 0, x2: L, y2: h}}
