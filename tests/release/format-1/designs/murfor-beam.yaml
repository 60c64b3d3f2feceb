# A brick lintel that carries only its own weight: the Murfor manual (2005), 4.4(d).
format: 1
code: murfor-2005
check: beam
name: Brick lintel with one layer of Murfor
inputs:
  clear_span: 1800 mm
  width: 102.5 mm
  depth: 450 mm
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
  layers: 1
  exposure: external
  dead_load: 0 kN/m
  imposed_load: 0 kN/m
