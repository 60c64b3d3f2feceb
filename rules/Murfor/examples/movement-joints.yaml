# Expected values are calculated independently of the engine, unless marked as printed.
format: 1
document: Murfor manual (2005)
version: 1.0.0
scope: joints
examples:
  - source: Bekaert, Murfor manual (2005), 3.1
    origin: printed
    grid:
      inputs: [unit_type, lightweight_aggregate, thickness, steel_spacing]
      expect: [L_j_max]
      rows:
        - [clay-brick, none, 140 mm, none, 15.0 m]
        - [clay-brick, none, 140 mm, 450 mm, 20.0 m]
        - [clay-brick, none, 140 mm, 225 mm, 20.0 m]
        - [clay-brick, none, 190 mm, none, 15.0 m]
        - [clay-brick, none, 190 mm, 450 mm, 20.0 m]
        - [clay-brick, none, 190 mm, 225 mm, 20.0 m]
        - [calcium-silicate-brick, none, 140 mm, none, 8.0 m]
        - [calcium-silicate-brick, none, 140 mm, 450 mm, 12.0 m]
        - [calcium-silicate-brick, none, 140 mm, 225 mm, 14.0 m]
        - [calcium-silicate-brick, none, 190 mm, none, 8.0 m]
        - [calcium-silicate-brick, none, 190 mm, 450 mm, 14.0 m]
        - [calcium-silicate-brick, none, 190 mm, 225 mm, 16.0 m]
        - [concrete-block, false, 140 mm, none, 8.0 m]
        - [concrete-block, false, 140 mm, 450 mm, 12.0 m]
        - [concrete-block, false, 140 mm, 225 mm, 14.0 m]
        - [concrete-block, false, 190 mm, none, 8.0 m]
        - [concrete-block, false, 190 mm, 450 mm, 14.0 m]
        - [concrete-block, false, 190 mm, 225 mm, 16.0 m]
        - [aac-block, none, 140 mm, none, 6.0 m]
        - [aac-block, none, 140 mm, 450 mm, 10.0 m]
        - [aac-block, none, 140 mm, 225 mm, 12.0 m]
        - [aac-block, none, 190 mm, none, 6.0 m]
        - [aac-block, none, 190 mm, 450 mm, 12.0 m]
        - [aac-block, none, 190 mm, 225 mm, 14.0 m]
        - [hollow-concrete-block, true, 140 mm, none, 6.0 m]
        - [hollow-concrete-block, true, 140 mm, 450 mm, 10.0 m]
        - [hollow-concrete-block, true, 140 mm, 225 mm, 12.0 m]
        - [hollow-concrete-block, true, 190 mm, none, 6.0 m]
        - [hollow-concrete-block, true, 190 mm, 450 mm, 12.0 m]
        - [hollow-concrete-block, true, 190 mm, 225 mm, 14.0 m]
  - source: Spacings between and beyond the columns
    origin: calculated
    from_starter: true
    inputs: {joint_spacing: 7 m}
    grid:
      inputs: [product, steel_spacing]
      expect: [spacing, wide_spacing, joint_conditions, product_not_named]
      rows:
        - [RND/Z-100, 230 mm, 0.5833, skipped, true, skipped]
        - [none, 150 mm, 0.5000, skipped, true, true]
        - [RND/Z-100, 460 mm, 0.8750, true, skipped, skipped]
        - [none, none, 0.8750, true, skipped, skipped]
  - source: What the table needs
    origin: calculated
    from_starter: true
    grid:
      inputs: [unit_type, lightweight_aggregate, steel_spacing]
      expect: [L_j_max]
      rows:
        - [concrete-brick, none, 450 mm, outside-scope]
        - [concrete-block, none, 450 mm, missing]
        - [clay-brick, none, none, missing]
  - source: The usual spacing of BS 5628-3, without Murfor
    origin: calculated
    from_starter: true
    inputs: {product: none, steel_spacing: none}
    grid:
      inputs: [joint_spacing]
      expect: [wide_spacing]
      rows:
        - [6 m, false]
        - [8.1 m, false]
  - source: 10 mm at 8 m or 6 m, in proportion at 12 m
    origin: calculated
    from_starter: true
    inputs: {joint_spacing: 12 m}
    grid:
      inputs: [unit_type, steel_spacing, joint_width]
      expect: [narrow_joints]
      rows:
        - [concrete-block, 450 mm, 15 mm, false]
        - [concrete-block, 450 mm, 14.9 mm, true]
        - [aac-block, 225 mm, 20 mm, false]
        - [aac-block, 225 mm, 19.9 mm, true]
        - [aac-block, 600 mm, 10 mm, skipped]
        - [clay-brick, 450 mm, 16 mm, skipped]
  - source: A first joint 4 m from a corner, against half of 8 m, or of 12 m with Murfor
    origin: calculated
    from_starter: true
    inputs: {product: none, joint_spacing: 6 m, corner_distance: 4 m}
    grid:
      inputs: [steel_spacing]
      expect: [corner_length, far_from_corner]
      rows:
        - [none, 1.000, true]
        - [450 mm, 0.6667, skipped]
