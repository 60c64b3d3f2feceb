# The annex gives factors for reinforced masonry only in execution class 1, so the beams start from that class.
format: 1
document: UK National Annex to EN 1996-1-1
version: 1.0.0
scope: beams
checks:
  beam:
    replaces: true
    starter:
      clear_span: 1800 mm
      width: 102.5 mm
      depth: 450 mm
      effective_depth: 375 mm
      unit_type: clay-brick
      unit_group: "1"
      unit_strength: 30 N/mm2
      unit_strength_parallel: 15 N/mm2
      unit_height: 65 mm
      mortar: M12
      mortar_type: general-purpose
      masonry_density: 20 kN/m3
      execution_class: "1"
      steel_area: 40 mm2
      steel_strength: 500 N/mm2
      dead_load: 1 kN/m
      imposed_load: 0.5 kN/m
  deep-beam:
    replaces: true
    starter:
      clear_span: 1800 mm
      width: 102.5 mm
      depth: 1200 mm
      unit_type: clay-brick
      unit_group: "1"
      unit_strength: 30 N/mm2
      unit_strength_parallel: 15 N/mm2
      unit_height: 65 mm
      mortar: M12
      mortar_type: general-purpose
      masonry_density: 20 kN/m3
      execution_class: "1"
      steel_area: 80 mm2
      steel_strength: 500 N/mm2
      dead_load: 3 kN/m
      imposed_load: 2 kN/m
