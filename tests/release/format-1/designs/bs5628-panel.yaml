# A cavity wall between columns, held at the top by ties and standing on a damp-proof course.
format: 1
code: bs5628-2005
check: panel
name: Cavity wall panel
inputs:
  length: 4.5 m
  height: 3 m
  top_edge: simple
  bottom_edge: simple
  left_edge: fixed
  right_edge: simple
  wind_pressure: 0.65 kN/m2
  mortar: M4
  unit_category: II
  leaves:
    - name: outer
      thickness: 102.5 mm
      unit_type: clay-brick
      unit_strength: 20 N/mm2
      unit_height: 65 mm
      water_absorption: 9 %
      masonry_density: 20 kN/m3
    - name: inner
      thickness: 100 mm
      unit_type: concrete-block
      unit_strength: 7.3 N/mm2
      unit_height: 215 mm
      masonry_density: 14 kN/m3
by_code:
  bs5628-1992: {construction_control: normal}
