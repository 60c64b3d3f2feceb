# The reference wall of Open Calculations Studio. It passes the general check at 0.79, and fails the Dutch
# check at the least eccentricity: 200 kN/m against 151.07 kN/m.
format: 1
code: ec6-nl-2018
check: wall
name: Calcium silicate wall between concrete floors
inputs:
  length: 1000 mm
  height: 2800 mm
  thickness: 120 mm
  restraint: enhanced
  unit_type: calcium-silicate-block
  unit_group: 1
  normalised_strength: 12 N/mm2
  mortar: M15
  unit_category: I
  consequence_class: CC2
  design_load: 200 kN/m
  load_eccentricity: 0 mm
