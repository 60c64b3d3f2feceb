# Expected values are calculated independently of the engine, unless marked as printed.
format: 1
document: EN 1996-2:2006
version: 1.0.0
scope: joints
examples:
  - source: Martens (2016), on the spacing of movement joints, Table 1
    origin: printed
    grid:
      inputs: [unit_type]
      expect: [l_m]
      rows:
        - [clay-brick, 12 m]
        - [calcium-silicate-brick, 8 m]
        - [concrete-block, 6 m]
        - [manufactured-stone, 6 m]
        - [aac-block, 6 m]
        - [natural-stone, 12 m]
  - source: Against 12 m, and 6 m from a corner
    origin: calculated
    check: movement-joints
    inputs: {unit_type: clay-brick}
    grid:
      inputs: [joint_spacing, corner_distance]
      expect: [spacing, first_joint, corners, verdict]
      rows:
        - [9 m, 4.5 m, 0.7500, 0.7500, skipped, pass]
        - [13 m, none, 1.0833, skipped, true, fail]
  - source: A supplied limit, against the recommended 12 m and 6 m from a corner
    origin: calculated
    check: movement-joints
    inputs: {greatest_joint_spacing: 18 m}
    grid:
      inputs: [unit_type, joint_spacing, corner_distance]
      expect: [supplied_spacing_relied_on]
      rows:
        - [clay-brick, 12 m, 6 m, false]
        - [clay-brick, 12.1 m, none, true]
        - [clay-brick, 12 m, 6.1 m, true]
        - [none, 5 m, none, true]
