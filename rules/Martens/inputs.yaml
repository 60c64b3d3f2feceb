format: 1
document: Martens (2016)
version: 1.1.0
scope: movement_joints
inputs:
  height:
    title: Height of the wall
    symbol: h_w
    group: Geometry
    unit: m
    min: 50 mm
    max: 500 m
    plausible: [150 mm, 100 m]
    probe: {weaker: lower}
  joint_spacing:
    title: Spacing of the movement joints
    symbol: L
    group: Geometry
    unit: m
    min: 50 mm
    plausible: [300 mm, 200 m]
    probe: {load: true, weaker: higher}
  joint_width:
    title: Width of a movement joint
    symbol: v
    group: Geometry
    unit: mm
    options: [10 mm, 12 mm, 15 mm, 20 mm, 25 mm]
    plausible: [2 mm, 100 mm]
    probe: {weaker: lower}
  damp_proof_course: {title: The wall stands on a damp-proof course, group: Restraint, boolean: true}
  restraint_factor:
    title: Restraint factor at the foot of the wall
    symbol: R
    group: Restraint
    max: 1
    help: >-
      1.0 is full restraint. The paper gives no other value, and the spacing is very sensitive to it. Its example comes
      out only with a factor near the friction coefficient of Table 3 (0.31 on a damp-proof course, 0.50 without);
      0.6 cuts that example from 21 m to between 6 and 9 m.
    probe: {weaker: higher}
  reduce_restraint:
    title: Apply the restraint reduction of Table 5
    group: Restraint
    boolean: true
    default: false
    help: The paper lists this factor for each mortar but puts it in no equation. Leaving it out is safe.
    probe: {order: [true, false]}
  brick_type:
    title: Kind of clay brick
    group: Masonry
    choices:
      moulded: Machine-moulded soft mud brick, 30 N/mm²
      soft-mud: Hand-formed soft mud brick, 20 N/mm²
      wire-cut: Wire-cut brick, 60 N/mm²
    aliases: {molded: moulded}
  unit_length: {title: Length of a unit, symbol: l_b, group: Masonry, unit: mm, plausible: [50 mm, 1500 mm]}
  unit_width:
    title: Width of a unit
    symbol: w_b
    group: Masonry
    unit: mm
    help: The thickness of the veneer.
    plausible: [20 mm, 600 mm]
    probe: {weaker: lower}
  unit_overlap:
    title: Overlap of the units
    symbol: u
    group: Masonry
    unit: mm
    min: 0 mm
    help: In stretcher bond, half of the unit length less half of a head joint.
    plausible: [5 mm, 750 mm]
    probe: {weaker: lower}
  joint_thickness: {title: Thickness of a bed joint, symbol: h_j, group: Masonry, unit: mm, plausible: [0.5 mm, 50 mm]}
  mortar_type:
    title: Mortar
    group: Masonry
    choices:
      general-purpose: General purpose mortar, M10
      cement-lime: Cement-lime mortar, M5
      lime: Lime mortar, M5
      thin-layer: Thin layer mortar, M15
  head_joints_filled: {title: The head joints are filled, group: Masonry, boolean: true}
  thermal_expansion:
    title: Coefficient of thermal expansion
    symbol: alpha_th
    group: Masonry
    unit: 1/K
    max: 0.0001 1/K
    help: Such as 7e-6 1/K. The paper takes it from EN 1996-1-1 and prints no value.
    plausible: [1e-6 1/K, 3e-5 1/K]
    probe: {weaker: higher}
  unit_age: {title: Age of the bricks when laid, symbol: t_b, group: Building work, unit: day, min: 0 day, probe: {weaker: lower}}
  pointing_delay:
    title: Time from bricklaying to pointing
    symbol: t_p
    group: Building work
    unit: month
    min: 0 month
    default: 0 month
    probe: {weaker: lower}
  unit_colour:
    title: Colour of the units
    group: Climate
    choices:
      light: Absorption factor up to 0.2
      medium: Absorption factor between 0.2 and 0.9
      dark: Absorption factor of 0.9 or more
    probe: {order: [light, medium, dark]}
  orientation:
    title: Direction that the wall faces
    group: Climate
    choices: {south-west: In the afternoon sun, north-east: In the shade}
    aliases: {south: south-west, west: south-west, north: north-east}
    help: For a direction in between, south-west is safe.
    probe: {order: [north-east, south-west]}
  max_air_temperature: {title: Highest air temperature, symbol: theta_air_max, group: Climate, unit: degC, signed: true, probe: {weaker: higher}}
  min_air_temperature: {title: Lowest air temperature, symbol: theta_air_min, group: Climate, unit: degC, signed: true, probe: {weaker: lower}}
  execution_temperature:
    title: Air temperature during bricklaying
    symbol: theta_exec
    group: Climate
    unit: degC
    signed: true
    help: A cold day is worst for expansion and a warm day for contraction. Check both if the season is not known.
checks:
  movement-joints:
    title: Spacing of movement joints in a veneer wall
    description: The greatest spacing that expansion and restrained contraction allow, and the criterion that governs.
    uses: [masonry, movement_joints]
    starter:
      height: 3 m
      joint_spacing: 20 m
      joint_width: 12 mm
      damp_proof_course: true
      restraint_factor: 0.31
      unit_type: clay-brick
      brick_type: moulded
      unit_length: 210 mm
      unit_width: 100 mm
      unit_height: 50 mm
      unit_overlap: 100 mm
      joint_thickness: 10 mm
      mortar_type: general-purpose
      head_joints_filled: true
      masonry_density: 18 kN/m3
      thermal_expansion: 7e-6 1/K
      unit_age: 14 day
      unit_colour: light
      orientation: north-east
      max_air_temperature: 35 degC
      min_air_temperature: -10 degC
      execution_temperature: 25 degC
