format: 1
document: German National Annex to EN 1996-1-1 (2019)
version: 1.0.0
scope: external_wall
withdrawn:
  flexure_allowed: A loaded storey is verified without flexural strength, in place of the checks of a panel.
rules:
  flexure_allowed:
    replaces: true
    clause: "6.4"
    basis: unconfirmed
    formula: not storey_is_loaded
    note: The flexural strength across the bed joints may not be used in a loadbearing wall.
checks:
  external-wall:
    replaces: true
    starter:
      length: 5 m
      height: 2.625 m
      thickness: 240 mm
      unit_type: calcium-silicate-block
      unit_form: solid
      unit_width: 240 mm
      strength_class: 12
      mortar_type: general-purpose
      mortar_group: NM IIa
      masonry_density: 18 kN/m3
      consequence_class: CC2
      imposed_category: domestic
      wind_pressure: 0.6 kN/m2
      storeys:
        - {name: ground}
        - {name: first, floor_depth: 200 mm}
      floors:
        - {name: first floor, storey: 1, construction: precast, span: 4.5 m, bearing: 240 mm, dead_area_load: 6 kN/m2, imposed_area_load: 2.3 kN/m2}
        - {name: roof, storey: 2, construction: precast, span: 4.5 m, bearing: 240 mm, dead_area_load: 6 kN/m2, imposed_area_load: 1 kN/m2}
examples:
  - source: A loadbearing wall takes the wind as an eccentricity alone
    origin: calculated
    from_starter: true
    expect: {"method[6.10 wind leading, first]": eccentricity, verdict: pass}
