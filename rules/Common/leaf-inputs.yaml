format: 1
document: Description of the wall
version: 1.0.0
scope: leaves
lists:
  leaves:
    title: Leaves
    item: leaf
    min_items: 1
    max_items: 2
    help: One leaf, or the outer and then the inner leaf of a cavity wall.
inputs:
  length: {title: Length, symbol: L, group: Geometry, unit: mm, min: 50 mm, max: 500 m, help: Between the vertical edges.}
  height: {title: Height, symbol: h, group: Geometry, unit: mm, min: 50 mm, max: 500 m, help: Clear height between the top and the bottom edge.}
  thickness:
    title: Thickness
    symbol: t
    group: Geometry
    per: leaves
    unit: mm
    options: [100 mm, 140 mm, 190 mm, 215 mm]
  pier_spacing: {title: Spacing of piers, symbol: s_p, group: Piers, per: leaves, unit: mm, help: Centre to centre. Leave it out where there are none.}
  pier_width: {title: Width of a pier, symbol: w_p, group: Piers, per: leaves, unit: mm, help: Along the wall.}
  pier_thickness: {title: Thickness of a pier, symbol: t_p, group: Piers, per: leaves, unit: mm, help: Including the leaf.}
