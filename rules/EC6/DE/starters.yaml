# German masonry is described by its strength class and its mortar group.
format: 1
document: German National Annex to EN 1996-1-1 (2019)
version: 1.0.0
scope: masonry
checks:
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
      consequence_class: CC2
      thickness: 175 mm
      unit_type: calcium-silicate-block
      unit_form: solid
      strength_class: 12
      mortar_type: general-purpose
      mortar_group: NM IIa
  wall:
    replaces: true
    starter:
      length: 4 m
      height: 2.7 m
      thickness: 175 mm
      unit_type: calcium-silicate-block
      unit_form: solid
      strength_class: 12
      mortar_type: general-purpose
      mortar_group: NM IIa
      masonry_density: 18 kN/m3
      consequence_class: CC2
      restraint: enhanced
      dead_load: 60 kN/m
      imposed_load: 20 kN/m
      load_eccentricity: 10 mm
  bearing:
    replaces: true
    starter:
      length: 4 m
      height: 2.6 m
      thickness: 175 mm
      unit_type: calcium-silicate-block
      unit_form: solid
      unit_group: "1"
      strength_class: 12
      mortar_type: general-purpose
      mortar_group: NM IIa
      masonry_density: 18 kN/m3
      consequence_class: CC2
      bearing_length: 250 mm
      bearing_width: 175 mm
      end_distance: 900 mm
      dead_point_load: 35 kN
      imposed_point_load: 20 kN
      dead_load: 15 kN/m
      imposed_load: 5 kN/m
  shear-wall:
    replaces: true
    starter:
      length: 4 m
      height: 2.7 m
      thickness: 175 mm
      unit_type: calcium-silicate-block
      unit_form: solid
      strength_class: 12
      mortar_type: general-purpose
      mortar_group: NM IIa
      masonry_density: 18 kN/m3
      consequence_class: CC2
      dead_load: 40 kN/m
      imposed_load: 0 kN/m
      wind_force: 25 kN
  beam:
    replaces: true
    starter:
      clear_span: 1800 mm
      width: 115 mm
      depth: 450 mm
      effective_depth: 375 mm
      unit_type: calcium-silicate-block
      unit_form: solid
      unit_group: "1"
      strength_class: 12
      mortar_type: general-purpose
      mortar_group: NM III
      masonry_density: 18 kN/m3
      consequence_class: CC2
      steel_area: 40 mm2
      steel_strength: 500 N/mm2
      dead_load: 1 kN/m
      imposed_load: 0.5 kN/m
  deep-beam:
    replaces: true
    starter:
      clear_span: 1800 mm
      width: 115 mm
      depth: 1200 mm
      unit_type: calcium-silicate-block
      unit_form: solid
      unit_group: "1"
      strength_class: 12
      mortar_type: general-purpose
      mortar_group: NM III
      masonry_density: 18 kN/m3
      consequence_class: CC2
      steel_area: 80 mm2
      steel_strength: 500 N/mm2
      dead_load: 3 kN/m
      imposed_load: 2 kN/m
  column:
    replaces: true
    starter:
      length: 490 mm
      thickness: 240 mm
      height: 2.4 m
      unit_type: calcium-silicate-block
      unit_form: solid
      unit_width: 240 mm
      strength_class: 12
      mortar_type: general-purpose
      mortar_group: NM IIa
      consequence_class: CC2
      imposed_category: domestic
      masonry_density: 18 kN/m3
      dead_point_load: 45 kN
      imposed_point_load: 25 kN
      load_eccentricity: 20 mm
      load_eccentricity_along: 0 mm
