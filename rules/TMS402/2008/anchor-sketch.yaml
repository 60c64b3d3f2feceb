format: 1
document: Sketch
version: 1.0.0
scope: anchor
shapes:
  draw_masonry:
    view: Seen along the bolt
    shape: rectangle
    style: masonry
    at: {x: "-min(c_end, 2 * l_b)", y: "-min(y_2, 2 * l_b)", width: "min(c_end, 2 * l_b) + min(x_2, 2 * l_b)", height: "min(y_1, 2 * l_b) + min(y_2, 2 * l_b)"}
  draw_cone: {view: Seen along the bolt, shape: circle, style: guide, label: "cone of radius l_b = {l_b}, with A_pt = {A_pt}", at: {x: 0, y: 0, diameter: 2 * l_b}}
  draw_bolt: {view: Seen along the bolt, shape: circle, style: steel, label: "{anchor_type} bolt, d_b = {d_b}", at: {x: 0, y: 0, diameter: d_b}}
  draw_edge:
    view: Seen along the bolt
    shape: line
    style: dimension
    label: "l_be = {l_be}"
    when: l_be <= 2 * l_b
    at: {x1: "-min(c_end, 2 * l_b)", y1: 0, x2: "-min(c_end, 2 * l_b)", y2: l_be}
  draw_end:
    view: Seen along the bolt
    shape: line
    style: dimension
    label: "to the end {c_end}"
    when: c_end <= 2 * l_b
    at: {x1: -c_end, y1: l_b, x2: 0, y2: l_b}
  draw_neighbour: {view: Seen along the bolt, shape: circle, style: steel, when: s <= 2 * l_b, at: {x: s, y: 0, diameter: d_b}}
  draw_other_row: {view: Seen along the bolt, shape: circle, style: steel, when: s_r <= 2 * l_b, at: {x: 0, y: -s_r, diameter: d_b}}
  draw_top_section: {view: Section, shape: rectangle, style: masonry, when: in_top, at: {x: 0, y: -1.5 * l_b, width: t, height: 1.5 * l_b}}
  draw_top_shank: {view: Section, shape: rectangle, style: steel, when: in_top, at: {x: c_e - d_b / 2, y: -l_b, width: d_b, height: l_b + 3 * d_b}}
  draw_top_head: {view: Section, shape: rectangle, style: steel, when: in_top and anchor_type == "headed", at: {x: c_e - d_b, y: -l_b - d_b, width: 2 * d_b, height: d_b}}
  draw_top_hook: {view: Section, shape: rectangle, style: steel, when: in_top and anchor_type == "bent", at: {x: c_e - d_b / 2, y: -l_b - d_b, width: d_b + e_b, height: d_b}}
  draw_top_depth: {view: Section, shape: line, style: dimension, label: "l_b = {l_b}", when: in_top, at: {x1: 0, y1: -l_b, x2: 0, y2: 0}}
  draw_face_section: {view: Section, shape: rectangle, style: masonry, when: not in_top, at: {x: 0, y: -1.5 * l_b, width: t, height: "1.5 * l_b + min(c_e, 2 * l_b)"}}
  draw_face_shank: {view: Section, shape: rectangle, style: steel, when: not in_top, at: {x: -3 * d_b, y: -d_b / 2, width: l_b + 3 * d_b, height: d_b}}
  draw_face_head: {view: Section, shape: rectangle, style: steel, when: not in_top and anchor_type == "headed", at: {x: l_b, y: -d_b, width: d_b, height: 2 * d_b}}
  draw_face_hook: {view: Section, shape: rectangle, style: steel, when: not in_top and anchor_type == "bent", at: {x: l_b, y: -d_b / 2 - e_b, width: d_b, height: d_b + e_b}}
  draw_face_depth: {view: Section, shape: line, style: dimension, label: "l_b = {l_b}", when: not in_top, at: {x1: 0, y1: "min(c_e, 2 * l_b)", x2: l_b, y2: "min(c_e, 2 * l_b)"}}
  draw_thickness: {view: Section, shape: line, style: dimension, label: "t = {t}", at: {x1: 0, y1: -1.5 * l_b, x2: t, y2: -1.5 * l_b}}
