format: 1
document: Sketch
version: 1.0.0
scope: leaves
shapes:
  draw_wall: {view: Elevation, shape: rectangle, style: masonry, at: {x: 0, y: 0, width: L, height: h}}
  draw_length: {view: Elevation, shape: line, style: dimension, label: "L = {L}", at: {x1: 0, y1: 0, x2: L, y2: 0}}
  draw_height: {view: Elevation, shape: line, style: dimension, label: "h = {h}", at: {x1: 0, y1: 0, x2: 0, y2: h}}
  # The section shows 700 mm of the height. The cavity is no input, and is drawn 75 mm wide.
  draw_leaf:
    view: Part section
    shape: rectangle
    style: masonry
    at: {x: "(position(leaves) - 1) * (item(leaves, t, 1) + 75 mm)", y: 0, width: t, height: 700 mm}
  draw_thickness:
    view: Part section
    shape: line
    style: dimension
    label: "{t}"
    at:
      x1: "(position(leaves) - 1) * (item(leaves, t, 1) + 75 mm)"
      y1: 0
      x2: "(position(leaves) - 1) * (item(leaves, t, 1) + 75 mm) + t"
      y2: 0
  draw_units:
    view: Part section
    shape: rectangle
    style: blank
    label: "{leaves}: {unit_type}"
    at: {x: "(position(leaves) - 1) * (item(leaves, t, 1) + 75 mm)", y: 0, width: "min(t, 70 mm)", height: 700 mm}
  draw_cavity:
    view: Part section
    shape: rectangle
    style: blank
    label: "cavity, not to scale"
    when: count(leaves) == 2
    at: {x: "item(leaves, t, 1)", y: 0, width: 75 mm, height: 700 mm}
  draw_pier:
    view: Part section
    shape: rectangle
    style: guide
    label: "piers every {s_p}"
    when: position(leaves) == count(leaves)
    at: {x: "sum(leaves, t + 75 mm) - 75 mm", y: 0, width: t_p - t, height: 700 mm}
  draw_outer_pier:
    view: Part section
    shape: rectangle
    style: guide
    label: "piers every {s_p}"
    when: position(leaves) < count(leaves)
    at: {x: t - t_p, y: 0, width: t_p - t, height: 700 mm}
