format: 1
document: Sketch
version: 1.0.0
scope: shear_wall
shapes:
  draw_wall: {view: Elevation, shape: rectangle, style: masonry, label: "t = {t}", at: {x: 0, y: 0, width: L, height: h}}
  draw_base: {view: Elevation, shape: rectangle, style: support, at: {x: -L / 20, y: -h / 20, width: 1.1 * L, height: h / 20}}
  draw_length: {view: Elevation, shape: line, style: dimension, label: "L = {L}", at: {x1: 0, y1: 0, x2: L, y2: 0}}
  draw_height: {view: Elevation, shape: line, style: dimension, label: "h = {h}", at: {x1: L, y1: 0, x2: L, y2: h}}
  draw_load: {view: Elevation, shape: line, style: load, label: "G_k = {G_k}", at: {x1: 0, y1: h, x2: L, y2: h}}
  draw_wind: {view: Elevation, shape: point, style: side-force, label: "H_k = {H_k}", at: {x: 0, y: h}}
