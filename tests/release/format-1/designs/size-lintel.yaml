# The shallowest lintel, in whole courses, and then the fewest layers of Murfor. The loads are illustrative.
format: 1
code: murfor-2005
check: beam
name: Brick lintel
inputs:
  clear_span: 2400 mm
  width: 102.5 mm
  unit_type: clay-brick
  unit_strength: 20 N/mm2
  perforated_units: false
  masonry_density: 20 kN/m3
  mortar: ii
  course_height: 75 mm
  bottom_course: stretcher
  product: RND/S-50
  exposure: external
  dead_load: 2 kN/m
  imposed_load: 1 kN/m
design:
  choose:
    depth: {from: 300 mm, to: 750 mm, step: 75 mm}
    layers: [1, 2, 3]
