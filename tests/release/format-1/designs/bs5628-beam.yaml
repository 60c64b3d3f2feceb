# Two 16 mm bars in a concrete-filled core, with 6 mm links.
format: 1
code: bs5628-2005
check: beam
name: Brick beam with links
inputs:
  clear_span: 3 m
  bearing_length: 330 mm
  width: 327.5 mm
  depth: 440 mm
  effective_depth: 350 mm
  unit_type: clay-brick
  unit_strength: 40 N/mm2
  perforated_units: false
  mortar: M6
  unit_category: I
  construction_control: special
  masonry_density: 22 kN/m3
  steel_area: 402 mm2
  steel_strength: 500 N/mm2
  steel_bedding: concrete
  link_area: 57 mm2
  link_spacing: 225 mm
  link_strength: 250 N/mm2
  dead_load: 11 kN/m
  imposed_load: 7 kN/m
