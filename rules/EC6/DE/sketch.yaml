format: 1
document: Sketch
version: 1.0.0
scope: simplified
shapes:
  draw_wall: {view: Elevation, shape: rectangle, style: masonry, at: {x: 0, y: 0, width: L, height: h}}
  draw_length: {view: Elevation, shape: line, style: dimension, label: "L = {L}", at: {x1: 0, y1: 0, x2: L, y2: 0}}
  draw_height: {view: Elevation, shape: line, style: dimension, label: "h = {h}", at: {x1: 0, y1: 0, x2: 0, y2: h}}
  draw_load: {view: Elevation, shape: line, style: load, label: "G_k = {G_k}, Q_k = {Q_k}", at: {x1: 0, y1: h, x2: L, y2: h}}
  draw_section: {view: Part section, shape: rectangle, style: masonry, at: {x: 0, y: 0, width: t, height: 3 * t}}
  draw_slab: {view: Part section, shape: rectangle, style: concrete, label: slab, at: {x: t - a, y: 3 * t, width: a + t, height: t}}
  draw_thickness: {view: Part section, shape: line, style: dimension, label: "t = {t}", at: {x1: 0, y1: 0, x2: t, y2: 0}}
  draw_bearing: {view: Part section, shape: line, style: dimension, label: "a = {a}", at: {x1: t - a, y1: 4 * t, x2: t, y2: 4 * t}}
