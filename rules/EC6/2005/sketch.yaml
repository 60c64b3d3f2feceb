format: 1
document: Sketch
version: 1.0.0
scope: bearing
shapes:
  # The bearing is drawn at y = h, so a wall that goes on above it is moved up.
  draw_wall: {view: Elevation, shape: rectangle, style: masonry, at: {x: 0, y: h - h_c, width: L, height: h}}
  draw_length: {view: Elevation, shape: line, style: dimension, label: "L = {L}", at: {x1: 0, y1: h - h_c, x2: L, y2: h - h_c}}
  draw_height: {view: Elevation, shape: line, style: dimension, label: "h = {h}", at: {x1: 0, y1: h - h_c, x2: 0, y2: 2 * h - h_c}}
  draw_load_height:
    view: Elevation
    shape: line
    style: dimension
    label: "h_c = {h_c}"
    when: h_c < h
    at: {x1: L, y1: h - h_c, x2: L, y2: h}
  # It is centred on the bearing, as far as the ends of the wall allow.
  draw_spreader:
    view: Elevation
    shape: rectangle
    style: concrete
    label: "spreader, l_sp = {l_sp}, h_sp = {h_sp}"
    at: {x: "max(min(a_end + (l_b - l_sp) / 2, L - l_sp), 0)", y: h - h_sp, width: l_sp, height: h_sp}
  draw_spreader_section:
    view: Part section
    shape: rectangle
    style: concrete
    label: spreader
    when: has_spreader
    at: {x: 0, y: "2 * t - min(h_sp, 2 * t)", width: t, height: "min(h_sp, 2 * t)"}
  draw_padstone:
    view: Elevation
    shape: rectangle
    style: concrete
    label: "padstone, l_pad = {l_pad}, h_pad = {h_pad}"
    at: {x: "max(min(a_end + (l_b - l_pad) / 2, L - l_pad), 0)", y: h - h_pad, width: l_pad, height: h_pad}
  draw_padstone_section:
    view: Part section
    shape: rectangle
    style: concrete
    label: padstone
    at: {x: 0, y: "2 * t - min(h_pad, 1.5 * t)", width: t, height: "min(h_pad, 1.5 * t)"}
  panel.draw_line_load: {view: Elevation, shape: line, style: guide, label: "line load Q_h = {Q_h} at {h_L}", at: {x1: 0, y1: h_L, x2: L, y2: h_L}}
  draw_spread:
    view: Elevation
    shape: polygon
    style: zone
    label: "spread of the load, l_efm = {l_efm}"
    at:
      x1: a_end
      y1: h
      x2: a_end + l_b
      y2: h
      x3: "min(a_end + l_b + l_side, L)"
      y3: h - h_c / 2
      x4: "max(a_end - l_side, 0)"
      y4: h - h_c / 2
  deep_beam.draw_steel:
    view: Section
    shape: rectangle
    style: zone
    label: "reinforced against cracking, to {h_crack}"
    at: {x: 0, y: 0, width: b, height: "min(h_crack, h)"}
  wall.draw_wind: {view: Part section, shape: line, style: load, label: "W_k = {W_k}", at: {x1: 0, y1: 0, x2: 0, y2: 700 mm}}
