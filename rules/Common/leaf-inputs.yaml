format: 1
document: Description of the wall
version: 1.1.1
scope: leaves
lists:
  leaves:
    title: Leaves
    item: leaf
    min_items: 1
    max_items: 2
    item_order: [outer, inner]
    help: One leaf, or the outer and then the inner leaf of a cavity wall.
inputs:
  length:
    title: Length
    symbol: L
    group: Geometry
    unit: mm
    min: 50 mm
    max: 500 m
    help: Between the vertical edges.
    plausible: [100 mm, 200 m]
    probe:
      - {checks: [panel], weaker: higher, when: not (has_openings or divided or given(Q_h))}
      - {checks: [wall], weaker: lower, when: n_stiff == 0}
      - {checks: [column], weaker: lower}
  height:
    title: Height
    symbol: h
    group: Geometry
    unit: mm
    min: 50 mm
    max: 500 m
    help: Clear height between the top and the bottom edge.
    plausible: [100 mm, 50 m]
    probe:
      - {checks: [panel], weaker: higher, when: not (has_openings or divided or given(Q_h))}
      - {checks: [wall], weaker: higher}
      - {checks: [column], weaker: higher}
      - {checks: [external-wall], typical: [2.2 m, 3.2 m]}
  thickness:
    title: Thickness
    symbol: t
    group: Geometry
    per: leaves
    unit: mm
    options: [100 mm, 140 mm, 190 mm, 215 mm]
    options_by:
      unit_type: {clay-brick: &bricks [102.5 mm, 215 mm, 327.5 mm], calcium-silicate-brick: *bricks, concrete-brick: *bricks}
    plausible: [20 mm, 3 m]
    # A floor on a given bearing is further off the centre of a thicker leaf, and a thicker leaf of two draws more of the wind.
    probe:
      - {checks: [panel], weaker: lower, when: not has_piers or G_k + Q_k == 0}
      - {checks: [wall], weaker: lower, when: count(leaves) == 1 and not given(b_floor)}
      - {checks: [column], weaker: lower}
  # In a panel, a load on top is shared with the piers, so more of either leaves less stress to help the other.
  pier_spacing:
    title: Spacing of piers
    symbol: s_p
    group: Piers
    per: leaves
    unit: mm
    help: Centre to centre. Leave it out where there are none.
    plausible: [200 mm, 50 m]
    probe:
      - {checks: [wall], weaker: higher, typical: [1.5 m, 6 m]}
      - {checks: [panel], weaker: higher, typical: [1.5 m, 6 m], when: "all(leaves, G_k + Q_k == 0)"}
  pier_width:
    title: Width of a pier
    symbol: w_p
    group: Piers
    per: leaves
    unit: mm
    help: Along the wall.
    plausible: [50 mm, 10 m]
    probe:
      - {checks: [wall], weaker: lower, typical: [200 mm, 600 mm]}
      - {checks: [panel], weaker: lower, typical: [200 mm, 600 mm], when: "all(leaves, G_k + Q_k == 0)"}
  pier_thickness:
    title: Thickness of a pier
    symbol: t_p
    group: Piers
    per: leaves
    unit: mm
    help: Including the leaf.
    plausible: [50 mm, 5 m]
    probe:
      - {checks: [wall], weaker: lower, typical: [215 mm, 500 mm]}
      - {checks: [panel], weaker: lower, typical: [215 mm, 500 mm], when: "all(leaves, G_k + Q_k == 0)"}
