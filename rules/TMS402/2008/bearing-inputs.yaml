format: 1
document: Description of the wall
version: 1.0.0
scope: bearing
inputs:
  bearing_length:
    title: Length of the plate, along the wall
    symbol: l_b
    group: Bearing
    unit: in
    options: [4 in, 6 in, 8 in, 10 in, 12 in, 16 in, 20 in, 24 in]
    plausible: [1 in, 10 ft]
    probe: {weaker: lower, when: not given(L) and not given(s_b)}
  bearing_width:
    title: Width of the plate, across the wall
    symbol: b_b
    group: Bearing
    unit: in
    options: [3 in, 4 in, 5 in, 6 in, 7 in]
    plausible: [1 in, 48 in]
  load_eccentricity:
    title: From the centre of the wall to that of the plate
    symbol: e
    group: Bearing
    unit: in
    min: 0 in
    help: Across the wall. 0 for a central plate.
    plausible: [0.02 in, 24 in]
    probe: {weaker: higher, typical: [0 in, 1.5 in]}
  end_distance:
    title: From the end of the wall to the edge of the plate
    symbol: a_end
    group: Bearing
    unit: in
    min: 0 in
    help: An opening or a movement joint is an end.
    plausible: [0.1 in, 300 ft]
    probe: {weaker: lower, when: not given(L)}
  head_joint_distance:
    title: From the edge of the plate to the nearer head joint
    symbol: a_joint
    group: Bearing
    unit: in
    min: 0 in
    default: 0 in
    help: In stack bond, where the load spreads no further.
    plausible: [0.1 in, 12 in]
    probe: {weaker: lower, typical: [0 in, 4 in]}
  length:
    title: Length of the wall
    symbol: L
    group: Geometry
    unit: ft
    help: Without it, the wall is taken to reach end_distance on both sides of the plate.
    plausible: [4 in, 600 ft]
  height:
    title: Height of the wall below the plate
    symbol: h
    group: Geometry
    unit: ft
    help: Give it to get the loads on each foot of wall at mid-height.
    plausible: [8 in, 100 ft]
  bearing_spacing:
    title: Distance to the centre of the next bearing
    symbol: s_b
    group: Bearing
    unit: in
    plausible: [4 in, 100 ft]
    probe: {weaker: lower, typical: [16 in, 96 in]}
  dead_point_load: &load {title: Dead load on the plate, symbol: P_D, group: Loads, unit: lb, min: 0 lb, probe: {load: true, weaker: higher}}
  imposed_point_load: {<<: *load, title: Live load on the plate, symbol: P_L, default: 0 lb}
  roof_live_point_load: {<<: *load, title: Roof live load on the plate, symbol: P_Lr, default: 0 lb}
  snow_point_load: {<<: *load, title: Snow load on the plate, symbol: P_S, default: 0 lb}
  wind_point_load: {<<: *load, title: Downward wind load on the plate, symbol: P_W, default: 0 lb}
  seismic_point_load: {<<: *load, title: "Earthquake load on the plate, up or down", symbol: P_E, default: 0 lb}
  uplift_point_load: {<<: *load, title: Wind uplift on the plate, symbol: P_U, default: 0 lb, probe: {weaker: higher}}
  design_point_load:
    <<: *load
    title: Design load on the plate
    symbol: P_des
    group: Design load, instead of loads
    help: Factored for strength design; at service level for allowable stress design.
checks:
  bearing:
    since: 0.2.0
    title: Bearing plate on a wall
    description: The masonry under a plate, at an edge or not, in running or stack bond, and the spread of its load into the wall.
    uses: [materials, block, asce7, bearing]
    sheet: compact
    starter:
      design_method: allowable-stress
      unit_type: concrete-block
      block_size: "8"
      grouting: partial
      compressive_strength: 2000 psi
      bearing_length: 10 in
      bearing_width: 6 in
      load_eccentricity: 0 in
      end_distance: 4 ft
      height: 14 ft
      dead_point_load: 9000 lb
      roof_live_point_load: 8000 lb
      snow_point_load: 10000 lb
