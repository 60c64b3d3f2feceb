format: 1
document: Description of the wall
version: 1.1.0
scope: shear_wall
inputs:
  length: {title: Length of the wall, symbol: L, group: Geometry, unit: ft, help: Between movement joints or openings., plausible: [1 ft, 200 ft]}
  height:
    title: Height, with the horizontal force at the top
    symbol: h
    group: Geometry
    unit: ft
    help: Of one storey, held out of plane at its top and its base.
    plausible: [1 ft, 100 ft]
  seismic_type:
    title: Seismic type of the wall
    group: Method
    choices:
      none: No seismic detailing
      ordinary: Ordinary reinforced
      intermediate: Intermediate reinforced
      special: Special reinforced
    help: That for which the earthquake forces were found.
  base_surface:
    title: Surface under the wall
    group: Geometry
    choices: {smooth: Finished concrete or any other, rough: Rough or unfinished concrete}
    default: smooth
    help: For shear friction, from the 2016 edition.
    probe: {order: [rough, smooth]}
  end_bar_distance:
    title: From each end to its end steel
    symbol: e_s
    group: Steel
    unit: in
    default: 4 in
    help: To the centroid of that steel.
    plausible: [2 in, 48 in]
  horizontal_bar_size:
    title: Number of the horizontal bars
    symbol: bar_h
    group: Horizontal steel
    help: Or give horizontal_steel_area.
    choices: ["3", "4", "5", "6", "7", "8"]
    aliases: {"#3": "3", "#4": "4", "#5": "5", "#6": "6", "#7": "7", "#8": "8", No. 3: "3", No. 4: "4", No. 5: "5", No. 6: "6", No. 7: "7", No. 8: "8"}
    options: ["4", "5", "6"]
    probe: {order: ["8", "7", "6", "5", "4", "3"]}
  horizontal_bar_count: {title: Horizontal bars at each level, symbol: n_h, group: Horizontal steel, integer: true, max: 4, default: 1, probe: {weaker: lower}}
  horizontal_steel_spacing:
    title: Spacing of the horizontal steel
    symbol: s_h
    group: Horizontal steel
    unit: in
    options: [120 in, 48 in, 40 in, 32 in, 24 in, 16 in, 8 in]
    plausible: [4 in, 20 ft]
    probe: {weaker: higher}
  dead_load:
    title: Dead load on top of the wall
    symbol: w_D
    group: Loads
    unit: plf
    min: 0 plf
    help: Without the wall's own weight. It helps against overturning, so give what is sure to be there.
    plausible: &line_load [5 plf, 200 klf]
    probe: {load: true}
  imposed_load: &line {title: Live load on top of the wall, symbol: w_L, group: Loads, unit: plf, min: 0 plf, default: 0 plf, plausible: *line_load,
    probe: {load: true, weaker: higher}}
  roof_live_load: {<<: *line, title: Roof live load, symbol: w_Lr}
  snow_load: {<<: *line, title: Snow load, symbol: w_S}
  uplift_load: {<<: *line, title: Wind uplift, symbol: w_U, probe: {load: true, weaker: higher, when: not (by_stress and has_wind)}}
  wind_force: &force {title: Wind force in the plane of the wall, symbol: V_W, group: Loads, unit: kip, min: 0 kip, default: 0 kip,
    plausible: &shear [0.1 kip, 20000 kip], probe: {load: true, weaker: higher}}
  wind_moment: &moment
    title: Wind moment from the storeys above
    symbol: M_W
    group: Loads
    unit: ft-kip
    min: 0 ft-kip
    default: 0 ft-kip
    plausible: &overturning [0.5 ft-kip, 1000000 ft-kip]
    probe: {load: true, weaker: higher}
  seismic_force: {<<: *force, title: Earthquake force in the plane of the wall, symbol: V_E, help: With the wall's own inertia and the redundancy factor.}
  seismic_moment: {<<: *moment, title: "Earthquake moment from above", symbol: M_E}
  design_vertical_force:
    title: Design axial force at the base
    symbol: P_des
    group: &design Design forces, instead of loads
    unit: kip
    signed: true
    help: With the wall's weight; negative for tension. Factored for strength design. Check the least and the greatest.
  design_shear: {title: Design shear, symbol: V_des, group: *design, unit: kip, min: 0 kip, plausible: *shear, probe: {load: true, weaker: higher}}
  design_moment: {title: Design moment at the base, symbol: M_des, group: *design, unit: ft-kip, min: 0 ft-kip, plausible: *overturning,
    probe: {load: true, weaker: higher}}
checks:
  shear-wall:
    since: 0.2.0
    title: Shear wall, in its plane
    description: >-
      One storey of a rectangular wall: shear with and without horizontal steel, flexure with axial load over all the
      vertical bars, shear friction, and the steel of each seismic type. With no vertical bars it is unreinforced.
    uses: [materials, steel, block, block_wall, axial, asce7, wall_tension, shear_wall]
    sheet: compact
    starter:
      design_method: strength
      seismic_type: ordinary
      length: 16 ft
      height: 14 ft
      unit_type: concrete-block
      block_size: "8"
      grouting: partial
      block_density: 125 pcf
      compressive_strength: 2000 psi
      steel_strength: 60 ksi
      bar_size: "5"
      steel_spacing: 48 in
      horizontal_bar_size: "4"
      horizontal_steel_spacing: 48 in
      dead_load: 600 plf
      roof_live_load: 400 plf
      uplift_load: 300 plf
      wind_force: 22 kip
