format: 1
document: Sketch
version: 1.0.0
scope: bearing
shapes:
  draw_wall:
    view: Plan
    shape: rectangle
    style: masonry
    at: {x: "-min(a_end, 2 * t)", y: -t / 2, width: "l_b + min(a_end, 2 * t) + min(max(a_far, 0), 2 * t)", height: t}
  draw_support:
    view: Plan
    shape: rectangle
    style: zone
    at: {x: -x, y: e - b_b / 2 - x, width: l_b + 2 * x, height: b_b + 2 * x}
  draw_plate: {view: Plan, shape: rectangle, style: support, label: "plate, in A_2 = {A_2}", at: {x: 0, y: e - b_b / 2, width: l_b, height: b_b}}
  draw_length: {view: Plan, shape: line, style: dimension, label: "l_b = {l_b}", at: {x1: 0, y1: -t / 2, x2: l_b, y2: -t / 2}}
  draw_end:
    view: Plan
    shape: line
    style: dimension
    label: "a_end = {a_end}"
    when: 0 < a_end <= 2 * t
    at: {x1: -a_end, y1: t / 2, x2: 0, y2: t / 2}
  draw_thickness:
    view: Plan
    shape: line
    style: dimension
    label: "t = {t}"
    at: {x1: "-min(a_end, 2 * t)", y1: -t / 2, x2: "-min(a_end, 2 * t)", y2: t / 2}
  draw_width:
    view: Plan
    shape: line
    style: dimension
    label: "b_b = {b_b}"
    at: {x1: "l_b + min(max(a_far, 0), 2 * t)", y1: e - b_b / 2, x2: "l_b + min(max(a_far, 0), 2 * t)", y2: e + b_b / 2}
