format: 1
document: Sketch
version: 1.0.0
scope: wall
shapes:
  draw_load:
    view: Elevation
    shape: line
    style: load
    label: "{leaves}: G_k = {G_k}, Q_k = {Q_k}"
    when: not given(design_load)
    at: {x1: 0, y1: h, x2: L, y2: h}
  draw_design_load:
    view: Elevation
    shape: line
    style: load
    label: "{leaves}: design_load = {design_load}"
    when: given(design_load)
    at: {x1: 0, y1: h, x2: L, y2: h}
  draw_centre_line:
    view: Part section
    shape: line
    style: guide
    at:
      x1: "(position(leaves) - 1) * (item(leaves, t, 1) + 75 mm) + t / 2"
      y1: 640 mm
      x2: "(position(leaves) - 1) * (item(leaves, t, 1) + 75 mm) + t / 2"
      y2: 700 mm
  draw_eccentric_load:
    view: Part section
    shape: point
    style: force
    label: "e = {load_eccentricity}"
    when: given(load_eccentricity)
    at: {x: "(position(leaves) - 1) * (item(leaves, t, 1) + 75 mm) + t / 2 + load_eccentricity", y: 700 mm}
  draw_floor:
    view: Part section
    shape: rectangle
    style: concrete
    label: "floor, bearing {b_floor}"
    when: position(leaves) == count(leaves)
    at: {x: "sum(leaves, t + 75 mm) - 75 mm - b_floor", y: 700 mm, width: b_floor + 400 mm, height: 150 mm}
  draw_floor_load:
    view: Part section
    shape: point
    style: force
    label: "G_floor = {G_floor}, Q_floor = {Q_floor}"
    when: position(leaves) == count(leaves) and given(b_floor)
    at: {x: "sum(leaves, t + 75 mm) - 75 mm + 150 mm", y: 850 mm}
