format: 1
document: Sketch
version: 1.0.0
scope: beams
shapes:
  beam.draw_steel: {replaces: true, when: support != "cantilever" and given(d)}
  beam.draw_bars: {replaces: true, when: support != "cantilever" and given(d)}
  deep_beam.draw_steel: {replaces: true, when: given(d)}
  deep_beam.draw_bars: {replaces: true, when: given(d)}
  draw_layers:
    view: Elevation
    shape: line
    style: steel
    label: "{n} × {product}"
    when: not given(d)
    at: {x1: -L_c / 12, y1: h_1, x2: 13 / 12 * L_c, y2: h_1, every_y: h_c, until: h_1 + (n - 1) * h_c}
  draw_wires:
    view: Section
    shape: line
    style: steel
    label: "A_s = {A_s}"
    when: not given(d)
    at: {x1: (b - w_M) / 2, y1: h_1, x2: (b + w_M) / 2, y2: h_1, every_y: h_c, until: h_1 + (n - 1) * h_c}
  retaining.draw_wall: {view: Elevation, shape: rectangle, style: masonry, at: {x: 0, y: 0, width: L, height: h}}
  retaining.draw_piers:
    view: Elevation
    shape: line
    style: support
    label: support
    at: {x1: 0, y1: 0, x2: 0, y2: h, every_x: L, until: L}
  retaining.draw_steel:
    view: Elevation
    shape: line
    style: steel
    label: "A_s = {A_s} every {b}"
    at: {x1: 0, y1: "min(b, h)", x2: L, y2: "min(b, h)", every_y: b, until: h - 1 mm}
  retaining.draw_length: {view: Elevation, shape: line, style: dimension, label: "L = {L}", at: {x1: 0, y1: 0, x2: L, y2: 0}}
  retaining.draw_height: {view: Elevation, shape: line, style: dimension, label: "h = {h}", at: {x1: 0, y1: 0, x2: 0, y2: h}}
  retaining.draw_section: {view: Section, shape: rectangle, style: masonry, at: {x: 0, y: 0, width: t, height: h}}
  retaining.draw_soil: {view: Section, shape: rectangle, style: support, label: soil, at: {x: t, y: 0, width: 0.7 * h, height: h}}
  retaining.draw_water: {view: Section, shape: rectangle, style: zone, label: water, at: {x: t, y: 0, width: 0.7 * h, height: h_w}}
  retaining.draw_surcharge: {view: Section, shape: line, style: load, label: "q_k = {q_k}", at: {x1: t, y1: h, x2: t + 0.7 * h, y2: h}}
  retaining.draw_wire:
    view: Section
    shape: circle
    style: steel
    label: "tension steel, d = {d}"
    at: {x: t - d, y: "min(b, h)", diameter: 8 mm, every_y: b, until: h - 1 mm}
  retaining.draw_thickness: {view: Section, shape: line, style: dimension, label: "t = {t}", at: {x1: 0, y1: 0, x2: t, y2: 0}}
  lintel_table.draw_beam:
    view: Elevation
    shape: rectangle
    style: masonry
    label: "{n} × {product}, t = {t}"
    at: {x: -L_c / 12, y: 0, width: 7 / 6 * L_c, height: D}
  lintel_table.draw_supports:
    view: Elevation
    shape: rectangle
    style: support
    at: {x: -L_c / 12, y: -L_c / 14, width: L_c / 12, height: L_c / 14, every_x: 13 / 12 * L_c, until: 13 / 12 * L_c}
  lintel_table.draw_load: {view: Elevation, shape: line, style: load, label: "G_k = {G_k}, Q_k = {Q_k}", at: {x1: 0, y1: D, x2: L_c, y2: D}}
  lintel_table.draw_span:
    view: Elevation
    shape: line
    style: dimension
    label: "L_c = {L_c}"
    at: {x1: 0, y1: -L_c / 14, x2: L_c, y2: -L_c / 14}
  lintel_table.draw_depth:
    view: Elevation
    shape: line
    style: dimension
    label: "D = {D}"
    at: {x1: -L_c / 12, y1: 0, x2: -L_c / 12, y2: D}
