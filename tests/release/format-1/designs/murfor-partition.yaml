# A block partition that spans by itself when the floor below it deflects.
format: 1
code: murfor-2005
check: partition
name: Block partition on a flexible floor
inputs:
  clear_span: 4 m
  width: 100 mm
  depth: 2700 mm
  restraint_spacing: 900 mm     # between the restraints along its head
  unit_type: concrete-block
  unit_strength: 7 N/mm2
  unit_height: 215 mm
  perforated_units: false
  mortar: iii
  masonry_density: 14 kN/m3
  course_height: 225 mm
  bottom_course: stretcher
  product: RND/Z-50
  layers: 5
  exposure: dry
  dead_load: 0 kN/m
  imposed_load: 0 kN/m
