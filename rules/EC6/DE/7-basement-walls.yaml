format: 1
document: DIN EN 1996-3/NA
version: 1.0.0
scope: basement
rules:
  mortar_as_grouped:
    title: The mortar is as strong as its group
    clause: "4.5"
    basis: unconfirmed
    when: given(mortar_group) and (given(mortar) or given(f_m)) and mortar_type == "general-purpose"
    valid_if: f_m >= f_m_group
    message: The mortar has a strength of {f_m}, and the national tables presume {f_m_group} for {mortar_group}. Correct mortar_group, or the mortar.
checks:
  basement-wall:
    replaces: true
    starter:
      length: 4 m
      height: 2.5 m
      thickness: 365 mm
      unit_type: calcium-silicate-block
      unit_form: solid
      strength_class: 12
      mortar_type: general-purpose
      mortar_group: NM IIa
      consequence_class: CC2
      masonry_density: 18 kN/m3
      fill_height: 2.2 m
      soil_density: 19 kN/m3
      surcharge: 5 kN/m2
      dead_load: 45 kN/m
      imposed_load: 15 kN/m
examples:
  - source: NM IIa presumes 5 N/mm2
    origin: calculated
    check: basement-wall
    inputs: {mortar_group: NM IIa}
    grid:
      inputs: [mortar]
      expect: [mortar_as_grouped]
      rows:
        - [M5, true]
        - [M4, false]
