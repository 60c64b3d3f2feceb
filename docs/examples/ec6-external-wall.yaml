# A two-storey cavity wall with a door and windows, under a timber floor, a trussed roof and wind.
format: 1
code: ec6-uk-2013
check: external-wall
inputs:
  length: 6 m
  height: 2.4 m
  left_edge: fixed
  right_edge: fixed
  wind_pressure: 0.55 kN/m2
  mortar: M4
  unit_group: 1
  filled_perpends: true
  imposed_category: domestic
  leaves:
    - {name: outer, thickness: 102.5 mm, unit_type: clay-brick, unit_strength: 20 N/mm2, unit_height: 65 mm, masonry_density: 20 kN/m3, water_absorption: 9 %}
    - {name: inner, thickness: 100 mm, unit_type: concrete-block, unit_strength: 7.3 N/mm2, unit_height: 215 mm, masonry_density: 14 kN/m3, formed_voids: 0 %}
  storeys:
    - {name: ground}
    - {name: first, floor_depth: 250 mm}
  floors:
    - {name: first floor, storey: 1, construction: timber, span: 4 m, bearing: 90 mm, dead_area_load: 0.6 kN/m2, imposed_area_load: 1.5 kN/m2}
    - {name: roof, storey: 2, construction: timber, span: 7 m, bearing: 100 mm, dead_area_load: 1 kN/m2, imposed_area_load: 0.6 kN/m2}
  openings:
    - {name: door, storey: 1, left: 900 mm, sill: 0 mm, width: 900 mm, height: 2100 mm, spans: horizontally}
    - {name: W1, storey: 1, left: 3300 mm, sill: 900 mm, width: 1800 mm, height: 1200 mm, spans: both}
    - {name: W2, storey: 2, left: 900 mm, sill: 900 mm, width: 1200 mm, height: 1200 mm, spans: both}
    - {name: W3, storey: 2, left: 3600 mm, sill: 900 mm, width: 1200 mm, height: 1200 mm, spans: both}
