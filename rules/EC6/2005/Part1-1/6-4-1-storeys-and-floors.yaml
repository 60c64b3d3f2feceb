# Characteristic loads on each metre of a leaf, carried down from storey to storey.
format: 1
document: EN 1996-1-1:2005
version: 1.1.0
scope: external_wall
section: Loads carried down
lists:
  storeys: {title: Storeys, item: storey, group: Geometry, min_items: 1, max_items: 8, help: "From the ground up. The lowest is storey 1."}
  floors: {title: Floors and roofs, item: floor, group: Loads, max_items: 24, help: Each bears on the head of a storey.}
  other_storeys: {title: Storeys, item: storey, count: count(storeys)}
inputs:
  floor_depth:
    title: Depth of the floor under the storey
    symbol: d_floor
    group: Geometry
    per: storeys
    unit: mm
    min: 0 mm
    help: The masonry beside it adds weight. For the lowest storey it may be left out, or be the depth to the foundation.
    plausible: [20 mm, 5 m]
    probe: {typical: [150 mm, 400 mm]}
  dead_load:
    title: Permanent load on top of the leaf
    symbol: G_k
    group: Loads
    per: leaves
    unit: kN/m
    min: 0 kN/m
    default: 0 kN/m
    help: Characteristic, on the highest storey, besides the floors and roofs that are listed.
    plausible: [0.01 kN/m, 5000 kN/m]
    probe: {load: true, typical: [2 kN/m, 80 kN/m]}
  imposed_load:
    title: Imposed load on top of the leaf
    symbol: Q_k
    group: Loads
    per: leaves
    unit: kN/m
    min: 0 kN/m
    default: 0 kN/m
    plausible: [0.01 kN/m, 5000 kN/m]
    # In flexure the wind's eccentricity is capped, which 6.4 does not ask for, and that cap is worst under a part of this load.
    # A supplied factor can also leave 6.10b with less permanent load than the favourable combinations have.
    probe: {load: true, weaker: higher, typical: [1 kN/m, 30 kN/m], when: not (storey_flexes or given(gamma_G))}
  floor_storey:
    field: storey
    title: Storey on whose head it bears
    symbol: n_f
    group: Loads
    per: floors
    integer: true
    help: Counted from 1 at the ground. It may be left out in a wall of one storey.
  floor_face:
    field: face
    title: Face from which it spans
    group: Loads
    per: floors
    choices: {inner: The inner face, outer: The outer face}
    default: inner
    help: It bears on the leaf at that face. In a wall inside a building, call either face the outer one.
  floor_construction:
    field: construction
    title: Construction
    group: Loads
    per: floors
    choices: {timber: Timber or steel joists or trusses, precast: Precast units that rest on the wall, slab: A concrete slab cast on the wall}
  floor_span: {field: span, title: Clear span, symbol: l_f, group: Loads, per: floors, unit: mm, plausible: [300 mm, 40 m],
    help: For a trussed roof it is from wall to wall., probe: {typical: [2 m, 7 m]}}
  floor_loaded_width:
    field: loaded_width
    title: Width that loads the wall
    symbol: b_given
    group: Loads
    per: floors
    unit: mm
    help: Where it is not half the span, as under eaves, or a floor that is continuous or spans two ways.
    plausible: [100 mm, 40 m]
    probe: {typical: [1 m, 4 m]}
  dead_area_load: {field: dead_area_load, title: Permanent load on plan, symbol: g_k, group: Loads, per: floors, unit: kN/m2, min: 0 kN/m2,
    plausible: [0.05 kN/m2, 100 kN/m2], probe: {load: true, typical: [0.4 kN/m2, 6 kN/m2]}}
  # A slab is loaded wholly or not at all, and its moment can offset that of the next.
  imposed_area_load: {field: imposed_area_load, title: Imposed load on plan, symbol: q_k, group: Loads, per: floors, unit: kN/m2, min: 0 kN/m2,
    plausible: [0.05 kN/m2, 100 kN/m2], probe: {load: true, weaker: higher, typical: [0.6 kN/m2, 5 kN/m2],
      when: "not (storey_flexes or any(floors, is_slab) or given(gamma_G))"}}
  roof_uplift:
    field: uplift
    title: Characteristic wind uplift
    symbol: w_up
    group: Loads
    per: floors
    unit: kN/m2
    min: 0 kN/m2
    help: On a roof. It takes away weight that would steady the wall.
    plausible: [0.01 kN/m2, 20 kN/m2]
    probe: {weaker: higher, typical: [0.1 kN/m2, 1 kN/m2]}
  floor_bearing: {field: bearing, title: Bearing on the leaf, symbol: b_floor, group: Loads, per: floors, unit: mm, plausible: [20 mm, 3 m],
    # More eccentricity can offset the moment of a floor opposite, or of a slab below.
    probe: {weaker: lower, typical: [50 mm, 140 mm], when: "not (floors_on_both_faces or any(floors, is_slab))"}}
rules:
  floor_level:
    title: Storey of the floor
    symbol: i_f
    helper: true
    cases:
      - {if: count(storeys) == 1 and not given(n_f), value: 1}
      - formula: n_f
  floor_has_a_storey:
    title: The floor bears on a storey of the wall
    clause: "6.1"
    basis: derived
    valid_if: floor_level <= count(storeys)
    message: It is put on storey {floor_level}, which the wall lacks. List the storeys, and count them from 1 at the ground.
  on_leaf:
    title: The floor bears on this leaf
    helper: true
    formula: floor_face == "inner" and position(leaves) == count(leaves) or floor_face == "outer" and position(leaves) == 1
  bears_here:
    title: The floor bears on this leaf of this storey
    helper: true
    formula: floor_level == position(storeys) and on_leaf
  bears_above:
    title: The floor bears on this leaf of a higher storey
    helper: true
    formula: floor_level > position(storeys) and on_leaf
  bearing_fits:
    title: The floor bears within the leaf
    clause: 6.1.2
    basis: derived
    valid_if: all(leaves, not on_leaf or b_floor <= t)
    message: The bearing of a floor cannot exceed the thickness of its leaf.
  b_f:
    title: Width of floor carried
    clause: "6.1"
    basis: derived
    unit: mm
    cases:
      - {if: given(b_given), formula: b_given}
      - formula: l_f / 2
  G_f: {title: Permanent load from the floor, clause: "6.1", basis: derived, unit: kN/m, formula: g_k * b_f}
  Q_f: {title: Imposed load from the floor, clause: "6.1", basis: derived, unit: kN/m, formula: q_k * b_f}
  G_floors: {title: Permanent load from floors, helper: true, unit: kN/m, formula: "sum(floors, G_f, bears_here)"}
  Q_floors: {title: Imposed load from floors, helper: true, unit: kN/m, formula: "sum(floors, Q_f, bears_here)"}
  h_wall:
    title: Mean height of masonry
    clause: "6.1"
    basis: derived
    unit: mm
    cases:
      - {if: position(storeys) == 1 and not given(d_floor), formula: "h - sum(openings, b_o * h_o / L, in_storey)"}
      - formula: h + d_floor - sum(openings, b_o * h_o / L, in_storey)
  G_wall: {title: Weight of the storey, clause: "6.1", basis: derived, unit: kN/m, formula: rho_m * t * h_wall}
  masonry_has_weight:
    title: The masonry has weight
    clause: "6.1"
    basis: derived
    valid_if: rho_m > 0
    message: The weight of the wall is carried down, so give a masonry_density above zero.
  G_above:
    title: Permanent load from above
    clause: "6.1"
    basis: derived
    unit: kN/m
    formula: >-
      G_k + sum(floors, G_f, bears_above)
      + sum(other_storeys, item(storeys, G_wall, position(other_storeys)), position(other_storeys) > position(storeys))
  Q_above: {title: Imposed load from above, clause: "6.1", basis: derived, unit: kN/m, formula: "Q_k + sum(floors, Q_f, bears_above)"}
  G_head: {title: Permanent load on the storey, clause: "6.1", basis: derived, unit: kN/m, formula: G_above + G_floors}
  G_ribs:
    title: Weight of the piers that stand out from the leaf
    clause: "6.1"
    basis: derived
    unit: kN/m
    formula: >-
      rho_m * t_rib
      * sum(other_storeys, item(storeys, h_wall, position(other_storeys)), position(other_storeys) >= position(storeys))
  G_base:
    title: Permanent load at its base
    clause: "6.1"
    basis: derived
    unit: kN/m
    report: true
    cases:
      - {if: has_piers, formula: G_head + G_wall + G_ribs}
      - formula: G_head + G_wall
  Q_base: {title: Imposed load at its base, clause: "6.1", basis: derived, unit: kN/m, report: true, formula: Q_above + Q_floors}
  G_foot:
    title: Permanent load at the foot
    clause: "6.1"
    basis: derived
    unit: kN/m
    report: true
    formula: sum(leaves, item(storeys, G_base, 1))
    note: Characteristic, of all the leaves, and a mean along the wall.
    probe:
      when: count(storeys) == 1 and not any(floors, given(w_up))
      routes:
        - title: as a wall, with no wind
          check: wall
          when: not has_wind and count(leaves) == 1 and count(openings) + count(floors) == 0
          set: &loads {height: "sum(storeys, h)", dead_load: "sum(leaves, G_k)", imposed_load: "sum(leaves, Q_k)"}
          drop: [wind_pressure]
        - title: as a wall with a floor, with no wind
          check: wall
          when: not has_wind and count(leaves) == 1 and count(openings) == 0 and count(floors) == 1 and not slab_on_top
          set:
            <<: *loads
            floor_dead_load: sum(floors, G_f)
            floor_imposed_load: sum(floors, Q_f)
            floor_bearing: sum(floors, b_floor)
          drop: [wind_pressure]
        - title: as a panel, with no load
          check: panel
          when: may_use_flexure and not storey_is_loaded
          set: {height: "sum(storeys, h)", top_edge: '"simple"', bottom_edge: '"simple"'}
  Q_foot:
    title: Imposed load at the foot
    clause: "6.1"
    basis: derived
    unit: kN/m
    report: true
    formula: sum(leaves, item(storeys, Q_base, 1))
  storey_is_loaded:
    title: The storey carries more than its own weight
    helper: true
    formula: any(leaves, G_head + Q_base > 0)
  carries_floors:
    title: The leaf always carries more than masonry
    helper: true
    formula: G_k > 0 or any(floors, (bears_here or bears_above) and g_k > 0)
  same_load_on_both_leaves:
    title: Both leaves have the same load on top
    clause: "6.1"
    basis: derived
    when: count(leaves) == 2
    warn_if: 0 < least(leaves, G_k) == greatest(leaves, G_k)
    message: The whole dead_load is taken on each leaf, and steadies both. If one leaf alone carries it, give it on that leaf.
  spans_are_simple:
    title: Width of floor carried
    clause: "6.1"
    basis: derived
    when: any(floors, not given(b_given))
    confirm: Each floor and roof puts half its span on the wall. For one that is continuous over the wall or overhangs it, give its loaded_width.
