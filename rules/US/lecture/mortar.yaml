# The guide to mortar types (adapted from ASTM C270) and the cement-lime proportions.
format: 1
document: Masonry Beams and Lintels (lecture)
version: 1.0.0
scope: mortar
section: Choice of mortar
inputs:
  mortar:
    title: Mortar type
    group: Mortar
    choices: {M: The strongest, S: Strong, N: Medium, O: Weak}
    options: [O, N, S, M]
  location:
    title: Location
    group: Use
    choices: {exterior: "Exterior, above grade", below-grade: "Exterior, at or below grade", interior: Interior}
  building_segment:
    title: Building segment
    group: Use
    choices:
      load-bearing-wall: Load-bearing wall
      non-load-bearing-wall: Non-load-bearing wall or partition
      parapet: Parapet wall
      foundation: Foundation wall, retaining wall, manhole or sewer
      paving: Pavement, walk or patio
    aliases: {partition: non-load-bearing-wall, retaining-wall: foundation, manhole: foundation, sewer: foundation}
  severe_exposure:
    title: May freeze when saturated, or take high wind or other significant lateral load
    group: Use
    boolean: true
    default: true
    probe: {order: [false, true]}
rules:
  use:
    title: Row of the guide
    clause: Table 2-3
    basis: published
    cases:
      - if: location == "below-grade" and building_segment in ("foundation", "paving")
        formula: '"at or below grade"'
      - if: location == "below-grade" or building_segment in ("foundation", "paving")
        outside_scope: At or below grade the guide lists foundations and paving, and it lists them nowhere else.
      - {if: building_segment == "load-bearing-wall", formula: '"load-bearing"'}
      - {if: location == "interior" and building_segment == "parapet", outside_scope: The guide lists exterior parapets only.}
      - {if: location == "interior", formula: '"partition"'}
      - {if: building_segment == "parapet", formula: '"parapet"'}
      - {if: severe_exposure, formula: '"exposed non-load-bearing"'}
      - formula: '"sheltered non-load-bearing"'
  recommended:
    title: Recommended mortar type
    clause: Table 2-3
    basis: published
    table:
      axes: [{by: use}]
      rows:
        - [at or below grade, S]
        - [[load-bearing, parapet, exposed non-load-bearing], N]
        - [[partition, sheltered non-load-bearing], O]
    report: true
  alternative:
    title: Alternative mortar types
    clause: Table 2-3
    basis: published
    table:
      axes: [{by: use}]
      rows:
        - [at or below grade, M or N]
        - [load-bearing, S or M]
        - [[parapet, exposed non-load-bearing], S]
        - [partition, N]
        - [sheltered non-load-bearing, N or S]
    report: true
  standing:
    title: Standing of the mortar chosen
    clause: Table 2-3
    basis: published
    table:
      axes: [{by: use}, {by: mortar}]
      columns: [M, S, N, O]
      rows:
        - [at or below grade, alternative, recommended, alternative, not listed]
        - [load-bearing, alternative, alternative, recommended, not listed]
        - [[parapet, exposed non-load-bearing], not listed, alternative, recommended, not listed]
        - [partition, not listed, not listed, alternative, recommended]
        - [sheltered non-load-bearing, not listed, alternative, alternative, recommended]
  mortar_suits_use: {title: The mortar suits its use, clause: Table 2-3, basis: published, verify: standing != "not listed"}
  cement_parts: {title: "Portland cement, parts by volume", symbol: V_cement, section: Proportions, clause: proportions, basis: published, value: 1, report: true}
  lime_parts:
    title: Lime, parts by volume
    symbol: V_lime
    section: Proportions
    clause: proportions
    basis: published
    table:
      axes: [{by: mortar}]
      rows: [[M, 0.25], [S, 0.5], [N, 1], [O, 2]]
    report: true
  sand_parts:
    title: Sand, parts by volume
    symbol: V_sand
    section: Proportions
    clause: proportions
    basis: published
    table:
      axes: [{by: mortar}]
      rows: [[M, 3.5], [S, 4.5], [N, 6], [O, 9]]
    report: true
  sand_ratio:
    title: Sand over cement and lime
    symbol: r_sand
    section: Proportions
    clause: proportions
    basis: published
    formula: sand_parts / (cement_parts + lime_parts)
    report: true
    note: Cement and lime should fill the voids, a third of the sand. The slide's Type M is a little richer than that.
  weathering:
    title: Horizontal surfaces
    clause: Table 2-3
    basis: published
    warn_if: building_segment == "paving"
    message: A horizontal masonry surface weathers very badly. Choose its mortar with care.
  special_uses:
    title: Special uses
    clause: Table 2-3
    basis: published
    confirm: The mortar is not for a chimney, reinforced masonry, acid resistance or tuckpointing, which the guide leaves out.
  not_covered:
    title: Beyond the guide
    clause: Table 2-3
    basis: published
    not_checked: The strength that the structure needs, Type K, and mortars of masonry cement or mortar cement.
checks:
  mortar:
    title: Mortar type and proportions
    description: Whether a mortar type suits its place in the building, and its cement, lime and sand by volume.
    uses: [mortar]
    starter: {mortar: N, location: exterior, building_segment: load-bearing-wall}
