format: 1
document: EN 1996-2:2006
version: 1.0.0
scope: joints
inputs:
  joint_spacing: {title: Distance between movement joints, symbol: L_j, group: Joints, unit: m, min: 50 mm}
  corner_distance:
    title: Distance from a restrained corner to the first joint
    symbol: L_corner
    group: Joints
    unit: m
    help: Leave it out for a wall with no corner.
rules:
  l_m:
    title: Greatest distance between joints
    clause: 2.3.4.2
    basis: secondary
    unit: m
    national: true
    replaceable: greatest_joint_spacing
    group: Joints
    help: With bed joint reinforcement, give the spacing that its maker allows.
    table:
      axes:
        - {by: material}
      rows:
        - [clay, 12]
        - [calcium silicate, 8]
        - [[aggregate concrete, manufactured stone], 6]
        - [aerated concrete, 6*]
        - [natural stone, 12]
  spacing:
    title: Spacing of joints
    clause: 2.3.4.2
    basis: secondary
    verify: L_j <= l_m
  first_joint:
    title: First joint from a corner
    clause: 2.3.4.2
    basis: secondary
    when: given(L_corner)
    verify: L_corner <= l_m / 2
  corners:
    title: Corners
    clause: 2.3.4.2
    basis: secondary
    when: not given(L_corner)
    not_checked: The distance from a corner to the first joint, as none is given.
  kind_of_wall:
    title: Kind of wall
    clause: 2.3.4.2
    basis: secondary
    confirm: The wall is external and carries no load but its own.
  other_joints:
    title: Other joints
    clause: 2.3.4.2
    basis: derived
    not_checked: The width of the joints, horizontal joints, parapets, and joints at openings or at changes of height or thickness.
checks:
  movement-joints:
    title: Movement joints
    description: Spacing of vertical joints in an external wall that carries no load.
    uses: [masonry, joints]
    starter: {unit_type: clay-brick, joint_spacing: 11 m, corner_distance: 5 m}
