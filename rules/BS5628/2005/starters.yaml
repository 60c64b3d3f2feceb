# Blocks that were sold as 7 N/mm2 are declared as 7.3 N/mm2 to EN 771.
format: 1
document: BS 5628-1:2005
version: 1.0.0
scope: masonry
checks:
  shear-wall:
    replaces: true
    starter:
      length: 4 m
      height: 2.7 m
      thickness: 140 mm
      unit_type: concrete-block
      unit_strength: 7.3 N/mm2
      unit_height: 215 mm
      mortar: iii
      masonry_density: 18 kN/m3
      dead_load: 30 kN/m
      imposed_load: 10 kN/m
      wind_force: 25 kN
  panel:
    replaces: true
    starter:
      length: 4 m
      height: 2.7 m
      top_edge: simple
      bottom_edge: simple
      left_edge: simple
      right_edge: simple
      wind_pressure: 0.6 kN/m2
      mortar: iii
      leaves:
        - {name: outer, thickness: 102.5 mm, unit_type: clay-brick, unit_strength: 20 N/mm2, water_absorption: 9 %}
        - {name: inner, thickness: 100 mm, unit_type: concrete-block, unit_strength: 7.3 N/mm2, unit_height: 215 mm}
