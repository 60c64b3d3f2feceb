format: 1
document: Sketch
version: 1.0.0
scope: movement_joints
shapes:
  draw_wall: {view: Elevation, shape: rectangle, style: masonry, at: {x: 0, y: 0, width: L, height: h_w}}
  draw_neighbours:
    view: Elevation
    shape: rectangle
    style: support
    at: {x: -L / 10, y: 0, width: L / 10, height: h_w, every_x: 1.1 * L, until: 1.1 * L}
  draw_joints: {view: Elevation, shape: line, style: free, label: movement joint, at: {x1: 0, y1: 0, x2: 0, y2: h_w, every_x: L, until: L}}
  draw_spacing: {view: Elevation, shape: line, style: dimension, label: "L = {L}", at: {x1: 0, y1: 0, x2: L, y2: 0}}
  draw_height: {view: Elevation, shape: line, style: dimension, label: "h_w = {h_w}", at: {x1: -L / 10, y1: 0, x2: -L / 10, y2: h_w}}
  draw_damp_proof_course:
    view: Elevation
    shape: line
    style: support
    label: damp-proof course
    when: damp_proof_course
    at: {x1: 0, y1: 0, x2: L, y2: 0}
