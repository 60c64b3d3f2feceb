# Expected values are calculated independently of the engine, unless marked as printed.
format: 1
document: Murfor manual (2005)
version: 1.0.0
scope: detailing
examples:
  - source: Spacing by application, from 3.2 to 3.13
    origin: calculated
    from_starter: true
    inputs: {steel_spacing: 200 mm, course_height: 75 mm}
    grid:
      inputs: [application]
      expect: [s_max, spacing, no_spacing]
      rows:
        - [opening, skipped, skipped, true]
        - [bonded-junction, 450 mm, 0.4444, skipped]
        - [unbonded-junction, 225 mm, 0.8889, skipped]
        - [change-of-height, skipped, skipped, true]
        - [settlement, 450 mm, 0.4444, skipped]
        - [panel, 450 mm, 0.4444, skipped]
        - [lintel, 450 mm, 0.4444, skipped]
        - [retaining-wall, 450 mm, 0.4444, skipped]
        - [partition, 450 mm, 0.4444, skipped]
        - [gable, 450 mm, 0.4444, skipped]
        - [large-gable, 225 mm, 0.8889, skipped]
        - [collar-joint-cavity, 450 mm, 0.4444, skipped]
        - [collar-joint-solid, 225 mm, 0.8889, skipped]
        - [stack-bond, 75 mm, 2.667, skipped]
        - [banding, skipped, skipped, true]
        - [beam-bearing, skipped, skipped, true]
  - source: Each application has its own conditions
    origin: calculated
    from_starter: true
    grid:
      inputs: [application]
      expect: [at_openings, at_junctions, at_steps, on_soft_ground, under_partitions, at_gables, at_bands, at_bearings]
      rows:
        - [opening, true, skipped, skipped, skipped, skipped, skipped, skipped, skipped]
        - [unbonded-junction, skipped, true, skipped, skipped, skipped, skipped, skipped, skipped]
        - [change-of-height, skipped, skipped, true, skipped, skipped, skipped, skipped, skipped]
        - [settlement, skipped, skipped, skipped, true, skipped, skipped, skipped, skipped]
        - [partition, skipped, skipped, skipped, skipped, true, skipped, skipped, skipped]
        - [large-gable, skipped, skipped, skipped, skipped, skipped, true, skipped, skipped]
        - [banding, skipped, skipped, skipped, skipped, skipped, skipped, true, skipped]
        - [beam-bearing, skipped, skipped, skipped, skipped, skipped, skipped, skipped, true]
  - source: Collar-jointed walls
    origin: calculated
    from_starter: true
    inputs: {thickness: 215 mm}
    grid:
      inputs: [application, collar_joint_width, product]
      expect: [collar_joint, collar_wire, collar_filled, as_one_leaf]
      rows:
        - [collar-joint-cavity, 10 mm, RND/S-150, 0.4000, pass, true, skipped]
        - [collar-joint-solid, 26 mm, EFS/Z-140, 1.040, fail, true, true]
        - [gable, none, RND/S-150, skipped, skipped, skipped, skipped]
  - source: Laps and cover
    origin: calculated
    from_starter: true
    grid:
      inputs: [lap_length, cover]
      expect: [laps, mortar_cover, cover_possible, corner_units, strength]
      rows:
        - [150 mm, none, 1.667, 0.7619, skipped, true, true]
        - [300 mm, 26.25 mm, 0.8333, 0.7619, true, true, true]
        - [250 mm, 15 mm, 1.000, 1.333, true, true, true]
        - [250 mm, 27 mm, 1.000, 0.7407, false, true, true]
  - source: Anchorage and hangers of a lintel
    origin: calculated
    from_starter: true
    inputs: {application: lintel, lap_length: none}
    grid:
      inputs: [clear_span, anchorage_length, bottom_course, perpend_spacing, hanger_spacing, product]
      expect: [anchorage, no_lap, hanger, hangers, n_hangers, soldier_wire, laps, corner_units, lintel_built]
      rows:
        - [1810 mm, 600 mm, stretcher, 225 mm, 225 mm, RND/S-50, 0.8333, 0.9213, LHK/S 40, 1.000, 9, skipped, skipped, skipped, true]
        - [2100 mm, 450 mm, soldier, 75 mm, 300 mm, RND/Z-50, 1.111, 1.016, LHK/S 170, 1.333, 7, fail, skipped, skipped, true]
        - [900 mm, 500 mm, soldier, 75 mm, 225 mm, RND/S-50, 1.000, 0.6230, LHK/S 170, 1.000, 4, pass, skipped, skipped, true]
  - source: A lap is needed everywhere but in a lintel
    origin: calculated
    from_starter: true
    grid:
      inputs: [application, lap_length]
      expect: [laps]
      rows:
        - [gable, none, missing]
        - [lintel, 150 mm, 1.667]
  - source: A retaining wall that is called dry
    origin: calculated
    from_starter: true
    grid:
      inputs: [application, exposure]
      expect: [dry_wall, specification]
      rows:
        - [retaining-wall, dry, true, true]
        - [retaining-wall, damp, false, true]
        - [partition, dry, skipped, true]
