format: 1
code: office-bs
check: panel
inputs:
  length: 3 m
  height: 2.4 m
  thickness: 102.5 mm
  unit_type: clay-brick
  unit_strength: 20 N/mm2
  water_absorption: 9 %
  mortar: M4
  wind_pressure: 0.3 kN/m2
  top_edge: free
  bottom_edge: free
  left_edge: fixed
  right_edge: fixed
