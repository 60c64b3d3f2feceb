# A cavity wall with a door and two windows. Each leaf is analysed by yield lines.
format: 1
code: bs5628-2005
check: panel
name: Wall with a door and two windows
inputs:
  length: 5.4 m
  height: 2.7 m
  top_edge: simple
  bottom_edge: simple
  left_edge: fixed
  right_edge: simple
  wind_pressure: 0.45 kN/m2
  mortar: M4
  unit_category: II
  openings:
    - {name: door, left: 600 mm, sill: 0 mm, width: 900 mm, height: 2100 mm, spans: horizontally}
    - {name: first window, left: 2200 mm, sill: 900 mm, width: 900 mm, height: 1200 mm, spans: both}
    - {name: second window, left: 3800 mm, sill: 900 mm, width: 900 mm, height: 1200 mm, spans: both}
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
by_code:
  bs5628-1992: {construction_control: normal}
  ec6-uk-2013: {unit_group: 1, execution_class: 2, formed_voids: 0 %}
