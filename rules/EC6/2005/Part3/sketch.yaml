format: 1
document: Sketch
version: 1.0.0
scope: basement
shapes:
  draw_fill: {view: Section, shape: rectangle, style: zone, label: fill, at: {x: -h / 2, y: 0, width: h / 2, height: h_e}}
  draw_wall: {view: Section, shape: rectangle, style: masonry, at: {x: 0, y: 0, width: t, height: h}}
  draw_floor: {view: Section, shape: rectangle, style: concrete, label: floors, at: {x: 0, y: h, width: t + h / 2, height: h / 14}}
  draw_base: {view: Section, shape: rectangle, style: concrete, at: {x: 0, y: -h / 14, width: t + h / 2, height: h / 14}}
  draw_load: {view: Section, shape: point, style: force, label: "{N_Ed_min} to {N_Ed_max}", at: {x: t / 2, y: h + h / 14}}
  draw_fill_height: {view: Section, shape: line, style: dimension, label: "h_e = {h_e}", at: {x1: -h / 2, y1: 0, x2: -h / 2, y2: h_e}}
  draw_height: {view: Section, shape: line, style: dimension, label: "h = {h}", at: {x1: t + h / 2, y1: 0, x2: t + h / 2, y2: h}}
  draw_thickness: {view: Section, shape: line, style: dimension, label: "t = {t}", at: {x1: 0, y1: -h / 14, x2: t, y2: -h / 14}}
