# Walls as they are built in the UK: facing brick outside, and concrete blocks to carry the load.
format: 1
document: UK National Annex to EN 1996-1-1
version: 1.0.0
scope: masonry
checks:
  wall:
    replaces: true
    starter:
      length: 4 m
      height: 2.7 m
      thickness: 140 mm
      <<: &blockwork
        unit_type: concrete-block
        unit_group: "1"
        unit_strength: 7.3 N/mm2
        unit_height: 215 mm
        formed_voids: 0 %
        mortar: M4
        mortar_type: general-purpose
        masonry_density: 19 kN/m3
        consequence_class: CC2
      restraint: enhanced
      dead_load: 45 kN/m
      imposed_load: 15 kN/m
      load_eccentricity: 10 mm
  bearing:
    replaces: true
    starter:
      length: 4 m
      height: 2.6 m
      thickness: 140 mm
      <<: *blockwork
      bearing_length: 215 mm
      bearing_width: 140 mm
      end_distance: 900 mm
      dead_point_load: 18 kN
      imposed_point_load: 10 kN
      dead_load: 15 kN/m
      imposed_load: 5 kN/m
  shear-wall:
    replaces: true
    starter:
      length: 4 m
      height: 2.7 m
      thickness: 140 mm
      <<: *blockwork
      dead_load: 40 kN/m
      imposed_load: 0 kN/m
      load_eccentricity: 0 mm
      wind_force: 20 kN
  panel:
    replaces: true
    starter:
      length: 4 m
      height: 2.6 m
      top_edge: simple
      bottom_edge: simple
      left_edge: fixed
      right_edge: fixed
      wind_pressure: 0.5 kN/m2
      mortar: M4
      mortar_type: general-purpose
      consequence_class: CC2
      leaves:
        - {name: outer, thickness: 102.5 mm, unit_type: clay-brick, unit_strength: 20 N/mm2, unit_height: 65 mm, water_absorption: 9 %}
        - {name: inner, thickness: 100 mm, unit_type: concrete-block, unit_strength: 7.3 N/mm2, unit_height: 215 mm}
