# An internal brick wall between concrete floors. It needs fk = 6.11 N/mm², which 27.5 N/mm² bricks give.
format: 1
code: bs5628-1992
check: wall
name: Internal wall
inputs:
  length: 4 m
  height: 2800 mm
  thickness: 102.5 mm
  restraint: enhanced
  unit_type: clay-brick
  unit_strength: 27.5 N/mm2
  mortar: iii
  unit_category: normal
  construction_control: normal
  design_load: 140 kN/m
  load_eccentricity: 0 mm
