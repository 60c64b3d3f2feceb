# One cavity wall panel for several codes. Add --code bs5628-2005 or --code ec6-2012 and change nothing else.
format: 1
code: ec6-uk-2013
check: panel
name: Cavity wall panel
inputs:
  length: 4 m
  height: 2.7 m
  top_edge: simple
  bottom_edge: simple
  left_edge: fixed
  right_edge: simple
  wind_pressure: 0.55 kN/m2
  mortar: M6
  unit_category: I
  leaves:
    - name: outer
      thickness: 102.5 mm
      unit_type: clay-brick
      unit_strength: 20 N/mm2
      unit_height: 65 mm
      water_absorption: 9 %
      masonry_density: 20 kN/m3
    - name: inner
      thickness: 140 mm
      unit_type: concrete-block
      unit_strength: 7.3 N/mm2
      unit_height: 215 mm
      masonry_density: 14 kN/m3
# A block applies to the code that it names and to every code built on it, and the later layer wins.
by_code:
  bs5628-2005: {construction_control: normal}
  ec6-2012: {unit_group: 1, execution_class: 3}
  ec6-uk-2013: {execution_class: 2, formed_voids: 0 %}
