# 1200 mm of brickwork over an opening, of which 1050 mm is designed as the beam: the Murfor manual (2005), 4.5(b).
format: 1
code: murfor-2005
check: deep-beam
name: Deep brick beam with two layers of Murfor
inputs:
  clear_span: 1100 mm
  width: 102.5 mm
  depth: 1050 mm
  wall_height: 1200 mm
  unit_type: clay-brick
  unit_strength: 20 N/mm2
  perforated_units: false
  mortar: ii
  unit_category: normal
  construction_control: normal
  masonry_density: 20 kN/m3
  course_height: 75 mm
  bottom_course: stretcher
  product: RND/S-50
  layers: 2
  exposure: external
  dead_load: 0 kN/m
  imposed_load: 10 kN/m
