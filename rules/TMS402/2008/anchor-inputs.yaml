format: 1
document: Description of the anchor
version: 1.0.0
scope: anchor
inputs:
  anchor_type: {title: Kind of bolt, group: Bolt, choices: {headed: Headed bolt, bent: "Bent bar, J or L"}, aliases: {j: bent, l: bent, bent-bar: bent}, probe: {order: [headed, bent]}}
  bolt_diameter:
    title: Diameter of the bolt
    symbol: d_b
    group: Bolt
    unit: in
    options: [0.5 in, 0.625 in, 0.75 in, 0.875 in, 1 in]
    plausible: [0.2 in, 2 in]
  embedment:
    title: Effective embedment
    symbol: l_b
    group: Bolt
    unit: in
    help: From the face of the masonry to the bearing side of the head. For a bent bar, to the inside of the hook, less one diameter.
    options: [4 in, 5 in, 6 in, 8 in, 10 in, 12 in]
    plausible: [0.5 in, 6 ft]
    probe: {weaker: lower}
  hook_length:
    title: Projection of the hook
    symbol: e_b
    group: Bolt
    unit: in
    help: From the inside of the shank to the tip.
    plausible: [0.25 in, 12 in]
    probe: {weaker: lower, typical: [1 in, 4 in]}
  steel_strength:
    title: Yield strength of the bolt
    symbol: f_y
    group: Bolt
    unit: psi
    plausible: [20 ksi, 150 ksi]
    probe: {weaker: lower}
  steel_tensile_strength:
    title: Tensile strength of the bolt
    symbol: f_ut
    group: Bolt
    unit: psi
    help: The 2022 edition needs it.
    plausible: [30 ksi, 200 ksi]
    probe: {weaker: lower}
  anchor_position: {title: Where the bolt is set, group: Geometry, choices: {top: In the top of the wall, face: In the face of the wall}}
  edge_distance: &distance
    title: From the bolt to the edge
    symbol: c_e
    group: Geometry
    unit: in
    help: In the top of a wall, to either face. In its face, up or down to the nearest edge, opening or ungrouted course.
    plausible: [0.5 in, 100 ft]
    probe: {weaker: lower, when: anchor_position == "face"}
  end_distance:
    <<: *distance
    title: From the bolt to the end of the wall
    symbol: c_a
    help: Along the wall, to the nearest end, opening, movement joint or ungrouted cell. In a row, from the last bolt.
    probe: {weaker: lower}
  far_edge_distance:
    <<: *distance
    title: From the bolt to the opposite edge
    symbol: c_e2
    help: In the face of a wall, where the grouted masonry stops on the other side too, as in a bond beam.
    probe: {weaker: lower, typical: [3 in, 24 in]}
  far_end_distance:
    <<: *distance
    title: From the bolt to the other end
    symbol: c_a2
    help: Where the grouted masonry stops on the other side too, as in a pier or a single cell.
    probe: {weaker: lower, typical: [3 in, 24 in]}
  anchor_spacing:
    <<: *distance
    title: Spacing of the bolts along the wall
    symbol: s
    help: Leave it out for a single bolt.
    options: [48 in, 32 in, 24 in, 16 in, 8 in]
    probe: {weaker: lower, typical: [4 in, 48 in]}
  anchor_count:
    title: Number of bolts in the row
    symbol: n_a
    group: Geometry
    integer: true
    min: 2
    help: With anchor_spacing. Without it, the row is taken to be long.
    probe: {weaker: higher, typical: [2, 6]}
  row_spacing:
    <<: *distance
    title: Distance between two rows of bolts
    symbol: s_r
    help: Measure each edge distance from the row nearer to that edge.
    probe: {weaker: lower, when: anchor_position == "face", typical: [2 in, 12 in]}
  shear_direction:
    title: Direction of the shear
    group: Loads
    choices:
      any: In any direction
      across: Towards the edge, or back
      along: Along the wall, towards an end
      away: Always away from the edge
    default: any
    help: Away suits a ledger in the face of a wall, with unbroken masonry below it.
  dead_tension:
    title: Dead load tension on one bolt
    symbol: T_D
    group: Loads
    unit: lb
    signed: true
    default: 0 lb
    help: Negative for a weight that holds the fixture down.
    probe: {weaker: higher}
  imposed_tension: &load {title: Live load tension, symbol: T_L, group: Loads, unit: lb, min: 0 lb, default: 0 lb, probe: {load: true, weaker: higher}}
  roof_live_tension: {<<: *load, title: Roof live load tension, symbol: T_Lr}
  snow_tension: {<<: *load, title: Snow tension, symbol: T_S}
  wind_tension: {<<: *load, title: "Wind tension, or uplift", symbol: T_W}
  seismic_tension: {<<: *load, title: Earthquake tension, symbol: T_E}
  dead_shear: {<<: *load, title: Dead load shear on one bolt, symbol: V_D}
  imposed_shear: {<<: *load, title: Live load shear, symbol: V_L}
  roof_live_shear: {<<: *load, title: Roof live load shear, symbol: V_Lr}
  snow_shear: {<<: *load, title: Snow shear, symbol: V_S}
  wind_shear: {<<: *load, title: Wind shear, symbol: V_W}
  seismic_shear: {<<: *load, title: Earthquake shear, symbol: V_E}
  design_tension: &design
    <<: *load
    title: Design tension on one bolt
    symbol: T_des
    group: Design forces, instead of loads
    help: Factored for strength design; at service level for allowable stress design.
  design_shear: {<<: *design, title: Design shear on one bolt, symbol: V_des}
checks:
  anchor:
    since: 0.2.0
    title: Anchor bolt in grout
    description: A headed or bent bolt in the top or the face of a wall, in tension, shear and both, with its edges and neighbours.
    uses: [materials, block, asce7, anchor]
    sheet: compact
    starter:
      design_method: strength
      unit_type: concrete-block
      block_size: "8"
      grouting: full
      compressive_strength: 2000 psi
      anchor_type: headed
      bolt_diameter: 0.625 in
      embedment: 6 in
      steel_strength: 36 ksi
      steel_tensile_strength: 58 ksi
      anchor_position: top
      edge_distance: 3.8 in
      end_distance: 12 in
      anchor_spacing: 32 in
      dead_tension: -400 lb
      wind_tension: 1500 lb
      wind_shear: 600 lb
