format: 1
document: Sketch
version: 1.0.0
scope: deep_beam
shapes:
  draw_wall: {view: Elevation, shape: rectangle, style: masonry, at: {x: -l_a, y: -d / 6, width: L + 2 * l_a, height: 4 / 3 * d}}
  draw_supports:
    view: Elevation
    shape: rectangle
    style: support
    at: {x: -l_a, y: -d / 6 - L / 14, width: l_a, height: L / 14, every_x: L + l_a, until: L + l_a}
  draw_chords:
    view: Elevation
    shape: line
    style: steel
    label: "chords of wire, in a wall {t} thick"
    at: {x1: -l_a, y1: 0, x2: L + l_a, y2: 0, every_y: d, until: d}
  draw_load: {view: Elevation, shape: line, style: load, label: "w = {w}", at: {x1: 0, y1: 7 / 6 * d, x2: L, y2: 7 / 6 * d}}
  draw_span:
    view: Elevation
    shape: line
    style: dimension
    label: "L = {L}"
    at: {x1: 0, y1: -d / 6 - L / 14, x2: L, y2: -d / 6 - L / 14}
  draw_anchorage:
    view: Elevation
    shape: line
    style: dimension
    label: "l_a = {l_a}"
    at: {x1: L, y1: -d / 6 - L / 14, x2: L + l_a, y2: -d / 6 - L / 14}
  draw_depth: {view: Elevation, shape: line, style: dimension, label: "d = {d}", at: {x1: -l_a, y1: 0, x2: -l_a, y2: d}}
