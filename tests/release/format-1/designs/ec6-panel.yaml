# Example L1 of the JRC workshop on Eurocode 6: a block wall with a free top edge, its own weight ignored.
# Printed: fxk1 0.19 and fxk2 0.45 N/mm2, MEd2 1.00 and MEd1 0.42 kNm/m. The utilisation is almost exactly 1.
format: 1
code: ec6-uk-2007
check: panel
name: JRC example L1
inputs:
  length: 4150 mm
  height: 4150 mm
  thickness: 190 mm
  top_edge: free
  bottom_edge: simple
  left_edge: simple
  right_edge: simple
  wind_pressure: 0.45 kN/m2
  unit_type: concrete-block
  unit_strength: 7.3 N/mm2
  unit_height: 215 mm       # not in the example; it enters only the limit on the shear strength
  mortar: M6
  execution_class: 2
