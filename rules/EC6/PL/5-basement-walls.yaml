format: 1
document: Polish National Annex to EN 1996-1-1 (2014, with Ap2)
version: 1.0.0
scope: basement
# The strength of calcium silicate masonry is held for this annex, and that of clay is not.
checks:
  basement-wall:
    replaces: true
    starter:
      length: 4 m
      height: 2.5 m
      thickness: 240 mm
      unit_type: calcium-silicate-block
      unit_group: "1"
      unit_category: I
      unit_width: 240 mm
      normalised_strength: 20 N/mm2
      mortar: M10
      mortar_type: general-purpose
      consequence_class: CC2
      imposed_category: domestic
      masonry_density: 18 kN/m3
      fill_height: 2 m
      soil_density: 19 kN/m3
      surcharge: 5 kN/m2
      dead_load: 45 kN/m
      imposed_load: 15 kN/m
