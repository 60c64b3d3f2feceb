format: 1
code: ec6-xx-2025
check: wall
name: Wall W1
inputs:
  length: 4 m
  height: 2.7 m
  thickness: 150 mm
  unit_type: clay-brick
  unit_group: 1
  unit_category: I
  normalised_strength: 20 N/mm2
  mortar: M10
  design_load: 300 kN/m
  load_eccentricity: 0 mm
