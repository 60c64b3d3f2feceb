format: 1
document: DIN EN 1996-3/NA
version: 1.0.0
scope: infill
section: Size
inputs:
  length: {title: Length, symbol: L, group: Geometry, unit: mm, plausible: [100 mm, 200 m]}
  height: {title: Clear height, symbol: h, group: Geometry, unit: mm, plausible: [100 mm, 50 m]}
  thickness: {title: Thickness, symbol: t, group: Geometry, unit: mm, plausible: [20 mm, 3 m], probe: {weaker: lower}}
  height_above_ground:
    title: Height of the top of the wall above the ground
    symbol: z
    group: Site
    unit: m
    plausible: [500 mm, 500 m]
    probe: {weaker: higher, typical: [3 m, 20 m]}
  coastal_wind_zone_4:
    title: The site is on the coast or an island in wind zone 4
    group: Site
    boolean: true
    probe: {order: [false, true]}
rules:
  infill_units:
    title: Units and mortar
    clause: Table NA.C.1
    basis: secondary
    valid_if: C_unit >= 4 and national_mortar not in ("NM II", "lightweight")
    message: The table is for units of class 4 or more, in NM IIa or better or in thin layer mortar. Use the panel check.
  top_above_ground:
    title: The top of the wall is no lower than its height
    clause: Table NA.C.1
    basis: derived
    valid_if: z >= h
    message: The height_above_ground is to the top of the wall, so it cannot be less than the height.
  infill_site:
    title: Site
    clause: Table NA.C.1
    basis: secondary
    when: coastal_wind_zone_4
    valid_if: z <= 8 m and t >= 150 mm
    message: In wind zone 4, walls above 8 m or under 150 mm thick are tabulated only for inland sites. Use the panel check.
  r_sides:
    title: Ratio of the sides
    symbol: r
    clause: Table NA.C.1
    basis: derived
    formula: max(L, h) / min(L, h)
  A_table:
    title: Tabulated area
    symbol: A_tab
    clause: Table NA.C.1
    basis: secondary
    unit: m2
    table:
      axes:
        - {by: z, match: band, unit: m}
        - {by: t, match: band, unit: mm}
        - {by: r_sides, match: interpolate, above: hold}
      columns: [1, 2]
      rows:
        - [up to 8,      115 to under 150, 12, 8]
        - [up to 8,      150 to under 175, 12, 8]
        - [up to 8,      175 to under 240, 20, 14]
        - [up to 8,      240 to under 300, 36, 25]
        - [up to 8,      from 300,         50, 33]
        - [over 8 to 20, 150 to under 175, 8,  5]
        - [over 8 to 20, 175 to under 240, 13, 9]
        - [over 8 to 20, 240 to under 300, 23, 16]
        - [over 8 to 20, from 300,         35, 23]
  A_max:
    title: Greatest area
    clause: Table NA.C.1
    basis: secondary
    unit: m2
    cases:
      - {if: t < 175 mm and C_unit >= 12, label: a thin wall of strong units, formula: 4 / 3 * A_table}
      - formula: A_table
  infill_area:
    title: Area of the wall
    clause: Table NA.C.1
    basis: secondary
    verify: L * h <= A_max
  infill_held:
    title: Edges and loads
    clause: Table NA.C.1
    basis: secondary
    confirm: The wall is held on all four edges, has no opening, and carries only its own weight and wind.
  infill_fixings:
    title: Fixings
    clause: Table NA.C.1
    basis: derived
    not_checked: The fixings at the edges, and the frame that holds them.
shapes:
  draw_wall: {view: Elevation, shape: rectangle, style: masonry, at: {x: 0, y: 0, width: L, height: h}}
  draw_length: {view: Elevation, shape: line, style: dimension, label: "L = {L}", at: {x1: 0, y1: 0, x2: L, y2: 0}}
  draw_height: {view: Elevation, shape: line, style: dimension, label: "h = {h}", at: {x1: 0, y1: 0, x2: 0, y2: h}}
checks:
  infill-wall:
    since: 0.2.0
    title: Infill wall under wind, by its area
    description: An external wall that carries no load and is held on four edges, which needs no calculation of moments.
    uses: [masonry, infill]
    starter:
      length: 4.5 m
      height: 3 m
      thickness: 175 mm
      height_above_ground: 7 m
      coastal_wind_zone_4: false
      strength_class: 12
      mortar_type: general-purpose
      mortar_group: NM IIa
examples:
  - source: 4.5 x 3 m, halfway between the columns. 13.5 over 17, 11, 10, 4 / 3 x 10 and 41.5
    origin: calculated
    check: infill-wall
    inputs: {length: 4.5 m, height: 3 m}
    grid:
      inputs: [thickness, height_above_ground, strength_class]
      expect: [infill_area]
      rows:
        - [175 mm, 8 m, 12, 0.7941]
        - [175 mm, 8.1 m, 12, 1.2273]
        - [115 mm, 7 m, 10, 1.3500]
        - [115 mm, 7 m, 12, 1.0125]
        - [300 mm, 7 m, 12, 0.3253]
        - [115 mm, 9 m, 12, outside-scope]
        - [175 mm, 21 m, 12, outside-scope]
  - source: Scope of the table
    origin: calculated
    check: infill-wall
    inputs: {length: 3 m, height: 3 m, thickness: 175 mm}
    grid:
      inputs: [strength_class, mortar_group, coastal_wind_zone_4, height_above_ground]
      expect: [verdict, infill_held, infill_fixings]
      rows:
        - [4, NM IIa, true, 8 m, pass, true, true]
        - [2, NM IIa, false, 8 m, outside-scope, true, true]
        - [4, NM II, false, 8 m, outside-scope, true, true]
        - [4, NM IIa, true, 9 m, outside-scope, true, true]
        - [4, NM IIa, false, 2 m, outside-scope, true, true]
  - source: Mortar that is weaker than its group
    origin: calculated
    check: infill-wall
    from_starter: true
    grid:
      inputs: [mortar]
      expect: [mortar_as_grouped, verdict]
      rows:
        - [M5, true, pass]
        - [M2, false, outside-scope]
