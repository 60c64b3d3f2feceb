# Calcium silicate is the one masonry whose strength is held.
format: 1
document: Polish National Annex to EN 1996-1-1 (2014, with Ap2)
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
      thickness: 180 mm
      unit_type: calcium-silicate-block
      unit_group: "1"
      unit_category: I
      normalised_strength: 15 N/mm2
      mortar: M10
      mortar_specification: designed
      mortar_type: thin-layer
  wall:
    replaces: true
    starter:
      length: 4 m
      height: 2.7 m
      thickness: 180 mm
      unit_type: calcium-silicate-block
      unit_group: "1"
      unit_category: I
      normalised_strength: 15 N/mm2
      mortar: M10
      mortar_specification: designed
      mortar_type: thin-layer
      masonry_density: 18 kN/m3
      consequence_class: CC2
      restraint: enhanced
      dead_load: 60 kN/m
      imposed_load: 20 kN/m
      imposed_category: domestic
      load_eccentricity: 10 mm
  bearing:
    replaces: true
    starter:
      length: 4 m
      height: 2.6 m
      thickness: 180 mm
      unit_type: calcium-silicate-block
      unit_group: "1"
      unit_category: I
      normalised_strength: 15 N/mm2
      mortar: M10
      mortar_specification: designed
      mortar_type: thin-layer
      masonry_density: 18 kN/m3
      consequence_class: CC2
      bearing_length: 250 mm
      bearing_width: 180 mm
      end_distance: 900 mm
      dead_point_load: 35 kN
      imposed_point_load: 20 kN
      dead_load: 15 kN/m
      imposed_load: 5 kN/m
      imposed_category: domestic
  shear-wall:
    replaces: true
    starter:
      length: 4 m
      height: 2.7 m
      thickness: 180 mm
      unit_type: calcium-silicate-block
      unit_group: "1"
      unit_category: I
      normalised_strength: 15 N/mm2
      mortar: M10
      mortar_specification: designed
      mortar_type: thin-layer
      masonry_density: 18 kN/m3
      consequence_class: CC2
      dead_load: 40 kN/m
      imposed_load: 0 kN/m
      wind_force: 25 kN
  beam:
    replaces: true
    starter:
      clear_span: 1800 mm
      width: 120 mm
      depth: 450 mm
      effective_depth: 375 mm
      unit_type: calcium-silicate-block
      unit_group: "1"
      unit_category: I
      normalised_strength_parallel: 15 N/mm2
      mortar: M10
      mortar_specification: designed
      mortar_type: general-purpose
      masonry_density: 18 kN/m3
      consequence_class: CC2
      steel_area: 40 mm2
      steel_strength: 500 N/mm2
      dead_load: 1 kN/m
      imposed_load: 0.5 kN/m
      imposed_category: domestic
  deep-beam:
    replaces: true
    starter:
      clear_span: 1800 mm
      width: 120 mm
      depth: 1200 mm
      unit_type: calcium-silicate-block
      unit_group: "1"
      unit_category: I
      normalised_strength_parallel: 15 N/mm2
      mortar: M10
      mortar_specification: designed
      mortar_type: general-purpose
      masonry_density: 18 kN/m3
      consequence_class: CC2
      steel_area: 80 mm2
      steel_strength: 500 N/mm2
      dead_load: 3 kN/m
      imposed_load: 2 kN/m
      imposed_category: domestic
  column:
    replaces: true
    starter:
      length: 500 mm
      thickness: 240 mm
      height: 2.4 m
      unit_type: calcium-silicate-block
      unit_group: "1"
      unit_category: I
      normalised_strength: 15 N/mm2
      mortar: M10
      mortar_specification: designed
      mortar_type: thin-layer
      unit_width: 240 mm
      consequence_class: CC2
      imposed_category: domestic
      masonry_density: 18 kN/m3
      dead_point_load: 45 kN
      imposed_point_load: 25 kN
      load_eccentricity: 20 mm
      load_eccentricity_along: 0 mm
  external-wall:
    replaces: true
    starter:
      length: 5 m
      height: 2.6 m
      thickness: 240 mm
      unit_type: calcium-silicate-block
      unit_group: "1"
      unit_category: I
      normalised_strength: 15 N/mm2
      mortar: M10
      mortar_specification: designed
      mortar_type: thin-layer
      unit_width: 240 mm
      masonry_density: 18 kN/m3
      consequence_class: CC2
      imposed_category: domestic
      left_edge: fixed
      right_edge: fixed
      wind_pressure: 0.6 kN/m2
      storeys: [{name: ground}, {name: first, floor_depth: 200 mm}]
      floors:
        - {name: first floor, storey: 1, construction: precast, span: 4.5 m, bearing: 240 mm, dead_area_load: 6 kN/m2, imposed_area_load: 2 kN/m2}
        - {name: roof, storey: 2, construction: precast, span: 4.5 m, bearing: 240 mm, dead_area_load: 6 kN/m2, imposed_area_load: 1 kN/m2}
