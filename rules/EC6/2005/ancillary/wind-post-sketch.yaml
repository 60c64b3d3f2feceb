format: 1
document: Sketch
version: 1.0.0
scope: wind_post
shapes:
  draw_panel:
    view: Elevation
    shape: rectangle
    style: masonry
    at: {x: (position(panels) - 2) * L, y: 0, width: L, height: h}
  draw_far_edge:
    view: Elevation
    shape: line
    style: simple
    when: far_edge == "held"
    at: {x1: (2 * position(panels) - 3) * L, y1: 0, x2: (2 * position(panels) - 3) * L, y2: h}
  draw_post: {view: Elevation, shape: line, style: steel, label: post, at: {x1: 0, y1: 0, x2: 0, y2: h}}
  draw_length:
    view: Elevation
    shape: line
    style: dimension
    label: "L = {L}"
    at: {x1: (position(panels) - 2) * L, y1: 0, x2: (position(panels) - 1) * L, y2: 0}
  draw_member: {view: Post, shape: line, style: steel, label: post, at: {x1: 0, y1: 0, x2: 0, y2: h}}
  draw_load: {view: Post, shape: line, style: load, label: "w_k = {w_k}", at: {x1: -h / 20, y1: 0, x2: -h / 20, y2: h}}
  draw_top: {view: Post, shape: line, style: simple, when: not is_parapet, at: {x1: -h / 12, y1: h, x2: h / 12, y2: h}}
  draw_pinned_base: {view: Post, shape: line, style: simple, when: support == "simple", at: {x1: -h / 12, y1: 0, x2: h / 12, y2: 0}}
  draw_fixed_base: {view: Post, shape: line, style: fixed, when: support != "simple", at: {x1: -h / 12, y1: 0, x2: h / 12, y2: 0}}
  draw_height: {view: Post, shape: line, style: dimension, label: "h = {h}", at: {x1: h / 12, y1: 0, x2: h / 12, y2: h}}
