# Expected values are calculated independently of the engine, unless marked as printed.
format: 1
document: BS 5628-3:1985
version: 1.0.0
scope: joints
examples:
  - source: Spacing and width by kind of unit
    origin: calculated
    check: movement-joints
    code: [bs5628-1992, bs5628-2005]
    inputs: {height: 2.3 m, joint_width: 16 mm}
    grid:
      inputs: [unit_type, lightweight_aggregate, joint_spacing]
      expect: [spacing, wide_spacing, width_of_joints, long_panel]
      rows:
        - [clay-brick, false, 12 m, 0.800, false, 0.9750, skipped]
        - [clay-block, false, 12.1 m, 0.80667, true, 0.983125, skipped]
        - [clay-brick, false, 15 m, 1.000, true, 1.21875, skipped]
        - [clay-brick, false, 15.1 m, 1.0067, false, 1.2269, skipped]
        - [calcium-silicate-brick, false, 7.5 m, 0.83333, false, 0.6250, skipped]
        - [calcium-silicate-block, false, 7.6 m, 0.84444, true, 0.6250, skipped]
        - [concrete-block, false, 6.95 m, 0.77222, true, 0.6250, true]
        - [concrete-brick, false, 6.95 m, 1.1583, false, 0.6250, true]
        - [concrete-block, true, 6.9 m, 0.76667, true, 0.6250, false]
        - [hollow-concrete-block, true, 6.95 m, 0.77222, true, 0.6250, true]
        - [concrete-block, true, 6 m, 0.66667, false, 0.6250, false]
        - [aac-block, true, 5.3 m, 0.88333, false, 0.6250, false]
  - source: Corners
    origin: calculated
    check: movement-joints
    inputs: {height: 2.3 m, joint_width: 16 mm, joint_spacing: 5.3 m}
    grid:
      inputs: [unit_type, corner_distance]
      expect: [first_joint, corner_length, corners]
      rows:
        - [clay-brick, 4.7 m, 0.78333, skipped, skipped]
        - [calcium-silicate-brick, 4.7 m, skipped, 1.0444, skipped]
        - [aac-block, 3 m, skipped, 1.000, skipped]
        - [clay-brick, none, skipped, skipped, true]
        - [concrete-brick, none, skipped, skipped, true]
  - source: The usual spacing
    origin: calculated
    check: movement-joints
    inputs: {height: 2.3 m, joint_width: 16 mm, joint_spacing: 5.3 m}
    grid:
      inputs: [unit_type]
      expect: [L_j_usual, other_joints]
      rows:
        - [clay-brick, 12.000 m, true]
        - [calcium-silicate-brick, 7.500 m, true]
        - [concrete-brick, 6.000 m, true]
  - source: Stone is not covered
    origin: calculated
    check: movement-joints
    inputs: {joint_spacing: 5.3 m}
    grid:
      inputs: [unit_type]
      expect: [spacing]
      rows:
        - [natural-stone, outside-scope]
        - [manufactured-stone, outside-scope]
  - source: Calcium silicate 2 m high, against 3 x 2 m, and its first joint against 7.5 / 2 and 9 / 2 m
    origin: calculated
    check: movement-joints
    inputs: {unit_type: calcium-silicate-brick, height: 2 m, joint_width: 10 mm}
    grid:
      inputs: [joint_spacing, corner_distance]
      expect: [long_calcium_silicate_panel, far_from_corner, verdict]
      rows:
        - [6 m, 3.75 m, false, false, pass]
        - [6.1 m, 3.8 m, true, true, pass]
        - [6 m, 4.6 m, false, false, fail]
