format: 1
document: Sketch
version: 1.0.0
scope: shear_wall
shapes:
  draw_wall: {view: Elevation, shape: rectangle, style: masonry, at: {x: 0, y: 0, width: L, height: h}}
  draw_length: {view: Elevation, shape: line, style: dimension, label: "L = {L}", at: {x1: 0, y1: 0, x2: L, y2: 0}}
  draw_height: {view: Elevation, shape: line, style: dimension, label: "h = {h}", at: {x1: L, y1: 0, x2: L, y2: h}}
  draw_load: {view: Elevation, shape: line, style: load, label: "w_D = {w_D}", at: {x1: 0, y1: h, x2: L, y2: h}}
  draw_wind: {view: Elevation, shape: point, style: side-force, label: "V_W = {V_W}", when: has_wind and not has_seismic, at: {x: 0, y: h}}
  draw_earthquake: {view: Elevation, shape: point, style: side-force, label: "V_E = {V_E}", when: has_seismic and not has_wind, at: {x: 0, y: h}}
  draw_both: {view: Elevation, shape: point, style: side-force, label: "V_W = {V_W}, V_E = {V_E}", when: has_seismic and has_wind, at: {x: 0, y: h}}
  draw_design_shear: {view: Elevation, shape: point, style: side-force, label: "V_des = {V_des}", at: {x: 0, y: h}}
  draw_bars:
    view: Elevation
    shape: line
    style: steel
    label: "{n_bar} vertical no. {bar_size}, A_s = {A_s}"
    when: reinforced
    at: {x1: e_s, y1: 0, x2: e_s, y2: h, every_x: s_v, until: L - e_s / 2}
  draw_horizontal_steel:
    view: Elevation
    shape: line
    style: steel
    label: "horizontal A_h = {A_h} every {s_h}"
    at: {x1: 0, y1: "min(s_h, h) / 2", x2: L, y2: "min(s_h, h) / 2", every_y: s_h, until: h}
