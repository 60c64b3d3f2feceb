# Martens (2016), New approach for spacing of movement joints, Part 1, section 4.8. The paper finds 21 m.
format: 1
code: martens-2016
check: movement-joints
name: North wall, built in summer
inputs:
  height: 3 m
  joint_spacing: 21 m
  joint_width: 12 mm
  damp_proof_course: true
  unit_type: clay-brick
  unit_colour: light
  unit_length: 210 mm
  unit_width: 100 mm
  unit_height: 50 mm
  unit_age: 14 day
  mortar_type: general-purpose
  pointing_delay: 0 month
  orientation: north
  max_air_temperature: 35 degC
  min_air_temperature: -10 degC
  execution_temperature: 25 degC
  # The paper does not state these.
  restraint_factor: 0.31
  brick_type: moulded
  thermal_expansion: 7e-6 1/K
  joint_thickness: 10 mm
  head_joints_filled: true
  unit_overlap: 100 mm
  masonry_density: 18 kN/m3
