# The lightest steel for a special shear wall: the widest spacing that passes, and then the smallest bar. The loads are illustrative.
format: 1
code: tms402-2022
check: shear-wall
name: Special shear wall
inputs:
  design_method: strength
  seismic_type: special
  length: 20 ft
  height: 14 ft
  unit_type: concrete-block
  block_size: 8
  grouting: full
  block_density: 125 pcf
  compressive_strength: 2000 psi
  steel_strength: 60 ksi
  bar_size: 5
  steel_spacing: 32 in
  horizontal_bar_size: 5
  horizontal_steel_spacing: 32 in
  dead_load: 1200 plf
  imposed_load: 500 plf
  seismic_force: 90 kip
  short_period_acceleration: 1.0
design:
  choose:
    steel_spacing: options
    bar_size: options
    horizontal_steel_spacing: options
    horizontal_bar_size: options
