format: 1
document: EN 1996-2:2006
version: 1.1.0
scope: joints
section: Spacing of joints
inputs:
  joint_spacing:
    title: Distance between movement joints
    symbol: L_j
    group: Joints
    unit: m
    min: 50 mm
    plausible: [300 mm, 200 m]
    probe: {load: true, weaker: higher}
  corner_distance:
    title: Distance from a restrained corner to the first joint
    symbol: L_corner
    group: Joints
    unit: m
    help: Leave it out for a wall with no corner.
    plausible: [50 mm, 200 m]
    probe: {weaker: higher}
rules:
  l_m_recommended:
    title: Recommended greatest spacing
    symbol: l_m_rec
    clause: 2.3.4.2
    basis: secondary
    unit: m
    table:
      axes:
        - {by: material}
      rows:
        - [clay, 12]
        - [calcium silicate, 8]
        - [[aggregate concrete, manufactured stone], 6]
        - [aerated concrete, 6*]
        - [natural stone, 12]
  l_m:
    title: Greatest distance between joints
    clause: 2.3.4.2
    basis: secondary
    unit: m
    national: true
    replaceable: greatest_joint_spacing
    group: Joints
    help: With bed joint reinforcement, give the spacing that its maker allows.
    formula: l_m_recommended
    plausible: [1 m, 100 m]
    probe: {weaker: lower}
  supplied_spacing_relied_on:
    title: The spacing rests on the limit that is supplied
    clause: 2.3.4.2
    basis: derived
    when: given(l_m)
    warn_if: not given(unit_type) or L_j > l_m_recommended or given(L_corner) and L_corner > l_m_recommended / 2
    message: >-
      The joints are not shown to be within the distances recommended for unreinforced masonry. The {l_m} supplied is presumed
      to come from the National Annex, or from the maker of bed joint reinforcement that the wall holds.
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
