# A drained garden wall that spans between buttresses.
format: 1
code: murfor-2005
check: retaining-wall
name: Brick retaining wall
inputs:
  length: 1.5 m
  height: 1.2 m
  thickness: 215 mm
  unit_type: clay-brick
  unit_strength: 20 N/mm2
  water_absorption: 9 %
  perforated_units: false
  mortar: ii
  soil_density: 18 kN/m3
  earth_pressure_coefficient: 0.33
  surcharge: 2.5 kN/m2
  water_height: 0 mm
  earth_load_factor: 1.4
  product: RND/S-150
  steel_spacing: 225 mm
  exposure: damp
