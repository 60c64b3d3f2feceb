format: 1
document: Sketch
version: 1.0.0
scope: joints
shapes:
  draw_wall: {view: "Elevation, height not to scale", shape: rectangle, style: masonry, at: {x: 0, y: 0, width: L_j, height: L_j / 5}}
  draw_neighbours:
    view: "Elevation, height not to scale"
    shape: rectangle
    style: support
    at: {x: -L_j / 10, y: 0, width: L_j / 10, height: L_j / 5, every_x: 1.1 * L_j, until: 1.1 * L_j}
  draw_joints:
    view: "Elevation, height not to scale"
    shape: line
    style: free
    label: movement joint
    at: {x1: 0, y1: 0, x2: 0, y2: L_j / 5, every_x: L_j, until: L_j}
  draw_spacing:
    view: "Elevation, height not to scale"
    shape: line
    style: dimension
    label: "L_j = {L_j}"
    at: {x1: 0, y1: 0, x2: L_j, y2: 0}
