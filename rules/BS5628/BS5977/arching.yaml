# What reaches a lintel. The checks of BS 5628 and of Eurocode 6 both add it up.
format: 1
document: BS 5977-1:1981
version: 1.0.0
scope: lintel_load
section: Actions
lists:
  floors:
    title: Floors and roofs bearing along the wall
    item: floor
    min_items: 0
    probe: {weaker: added}
  point_loads:
    title: Point loads on the wall
    item: point load
    min_items: 0
    probe: {weaker: added}
inputs:
  clear_span: {title: Clear span, symbol: L_c, group: Geometry, unit: mm, min: 50 mm, plausible: [100 mm, 30 m], probe: {weaker: higher, when: count(point_loads) == 0}}
  thickness: {title: Thickness of the masonry carried, symbol: t, group: Geometry, per: leaves, unit: mm, plausible: [50 mm, 3 m], probe: {weaker: higher}}
  wall_height:
    title: Height of masonry above the lintel
    symbol: h_w
    group: Geometry
    unit: mm
    help: "The least over the span and the supports. Where the wall does not arch, the greatest."
    plausible: [20 mm, 50 m]
  end_distance:
    title: Width of masonry beside the opening
    symbol: a_1
    group: Geometry
    unit: mm
    help: The lesser of the two sides.
    plausible: [20 mm, 100 m]
    probe: {weaker: lower, typical: [300 mm, 1500 mm]}
  storeys: {title: Storeys in the building, symbol: n_s, group: Geometry, integer: true}
  wall_arches:
    title: The wall arches over the lintel
    group: Geometry
    boolean: true
    help: Leave it out to have the sizes decide. Answer no where an opening or a movement joint enters the 60 degree triangle.
  lintel_weight:
    title: Weight of the lintel
    symbol: g_l
    group: Lintel
    unit: kN/m
    min: 0 kN/m
    help: Give 0 kN/m if the stated capacity allows for it.
    probe: {load: true, weaker: higher}
  lintel_capacity:
    title: Safe working load of the lintel
    symbol: W_safe
    group: Lintel
    unit: kN
    help: The total uniformly distributed load at this span, unfactored, from its maker.
    plausible: [0.2 kN, 1000 kN]
    probe: {weaker: lower}
  floor_level:
    title: Height above the lintel
    symbol: y_f
    field: level
    group: Loads
    per: floors
    unit: mm
    min: 0 mm
    plausible: [5 mm, 50 m]
    probe: {weaker: lower}
  floor_dead_load:
    title: Dead load along the wall
    symbol: G_k
    field: dead_load
    group: Loads
    per: floors
    unit: kN/m
    min: 0 kN/m
    probe: {load: true, weaker: higher}
  floor_imposed_load:
    title: Imposed load along the wall
    symbol: Q_k
    field: imposed_load
    group: Loads
    per: floors
    unit: kN/m
    min: 0 kN/m
    probe: {load: true, weaker: higher}
  point_level:
    title: Height above the lintel
    symbol: y_p
    field: level
    group: Loads
    per: point_loads
    unit: mm
    min: 0 mm
    plausible: [5 mm, 50 m]
  point_offset:
    title: Distance from midspan
    symbol: x_p
    field: offset
    group: Loads
    per: point_loads
    unit: mm
    signed: true
    plausible: [5 mm, 20 m]
  point_dead_load:
    title: Dead point load
    symbol: P_G
    field: dead_point_load
    group: Loads
    per: point_loads
    unit: kN
    min: 0 kN
    probe: {load: true, weaker: higher}
  point_imposed_load:
    title: Imposed point load
    symbol: P_Q
    field: imposed_point_load
    group: Loads
    per: point_loads
    unit: kN
    min: 0 kN
    probe: {load: true, weaker: higher}
rules:
  within_method:
    title: The span and the building suit the method
    section: Geometry
    clause: Scope
    basis: secondary
    formula: n_s == 1 and L_c <= 4.5 m or n_s <= 3 and L_c <= 3.6 m
  a_1_min:
    title: Width needed each side for arching
    section: Geometry
    clause: "5"
    basis: secondary
    unit: mm
    formula: max(600 mm, 0.2 * L_c)
  h_w_min:
    title: Height needed for arching
    section: Geometry
    clause: "5"
    basis: unconfirmed
    unit: mm
    formula: max(600 mm, 0.6 * L_c)
  takes_arching:
    title: The wall is taken to arch
    section: Geometry
    clause: "5"
    basis: derived
    cases:
      - {if: given(wall_arches), label: as stated, formula: wall_arches}
      - if: not within_method
        label: beyond the method
        formula: false
        warning: >-
          Arching is not counted at this span or number of storeys, so the lintel takes the whole load. wall_height must be the
          full height of the wall, and every floor and point load on it must be listed.
      - {if: a_1 >= a_1_min and h_w >= h_w_min, label: enough masonry beside and above, formula: true}
      - label: too little masonry beside or above
        formula: false
        warning: >-
          Arching needs {a_1_min} of masonry on each side and {h_w_min} above, so the lintel takes the whole load.
          wall_height must be the full height of the wall, and every floor and point load on it must be listed.
  masonry_beside:
    title: Masonry beside the opening
    clause: "5"
    basis: secondary
    when: takes_arching
    valid_if: a_1 >= a_1_min
    message: Arching needs masonry at least {a_1_min} wide on each side. Leave wall_arches out, and the lintel takes the whole load.
    probe: {instead: [whole_load]}
  masonry_above:
    title: Masonry above the lintel
    clause: "5"
    basis: unconfirmed
    when: takes_arching
    valid_if: h_w >= h_w_min
    message: Arching needs masonry at least {h_w_min} high above the lintel. Leave wall_arches out, and the lintel takes the whole load.
    probe: {instead: [whole_load]}
  loads_on_wall:
    title: The loads act on the wall
    clause: "4.2"
    basis: derived
    valid_if: all(floors, y_f <= h_w) and all(point_loads, y_p <= h_w)
    message: A load lies above the top of the wall. Check its level and wall_height.
  L:
    title: Base of the load triangle
    section: Geometry
    clause: "4"
    basis: secondary
    unit: mm
    formula: 1.1 * L_c
  W_m:
    title: Weight of the masonry carried
    clause: "4.2"
    basis: secondary
    unit: kN
    cases:
      - {if: takes_arching, label: the 45 degree load triangle, formula: rho_m * t * L^2 / 4}
      - {label: the whole height, formula: rho_m * t * L * h_w, basis: derived}
  l_45:
    title: Floor length in the load triangle
    clause: "4.2"
    basis: secondary
    unit: mm
    formula: max(L - 2 * y_f, 0)
  l_60:
    title: Floor length in the interaction zone
    clause: "4.2"
    basis: secondary
    unit: mm
    formula: max(L - 2 * y_f / tan(60 deg), 0) - l_45
  l_c:
    title: Floor length carried
    clause: "4.2"
    basis: secondary
    unit: mm
    cases:
      - {if: takes_arching, formula: l_45 + l_60 / 2}
      - {label: no arching, formula: L, basis: derived}
    note: It is spread evenly over the lintel, with nothing taken off for what spreads beyond the ends.
  a_p:
    title: Point load from the nearer end
    clause: "4.2"
    basis: derived
    unit: mm
    formula: L / 2 - abs(x_p)
  k_p:
    title: Share of the point load carried
    clause: "4.2"
    basis: secondary
    cases:
      - {if: not takes_arching and a_p + y_p >= 0, label: no arching, value: 1, basis: derived}
      - {if: y_p <= a_p, label: in the load triangle, value: 1}
      - {if: y_p <= a_p * tan(60 deg), label: in the interaction zone, value: 0.5}
      - {label: outside both, value: 0}
  a_spread:
    title: Reach of its spread from the end
    section: Analysis
    clause: "4.2"
    basis: derived
    unit: mm
    formula: min(max(a_p + y_p, 0), L / 2)
  z_p:
    title: Moment for a unit point load
    section: Analysis
    clause: "4.2"
    basis: derived
    unit: mm
    cases:
      - {if: takes_arching, formula: "a_p * (L - a_p) / L * (1 - min(y_p, a_p) / L)"}
      - {label: "no arching, at its worst position", formula: a_spread * (L - a_spread) / L}
  arching:
    title: Arching
    clause: "7"
    basis: secondary
    when: takes_arching
    confirm: The masonry is bonded, and no opening or movement joint enters the 60 degree triangle over the lintel.
  whole_load:
    title: No arching
    clause: "5"
    basis: derived
    when: not takes_arching
    confirm: The wall_height is the full height of the wall, every load on it is listed, and the masonry at each side can carry the reaction.
  other_cases:
    title: Other cases
    clause: "8"
    basis: secondary
    not_checked: Openings in the interaction zone, the bearings of the lintel, and loads on it before the masonry has hardened.
