format: 1
document: Description of the wall
version: 1.1.0
scope: wall
inputs:
  parapet_height:
    title: Height of the parapet
    symbol: h_p
    group: Geometry
    unit: ft
    min: 0 ft
    default: 0 ft
    help: Above the top support.
    plausible: [4 in, 30 ft]
    probe: {typical: [1 ft, 4 ft]}
  width:
    title: Width of wall that is checked
    symbol: b
    group: Geometry
    unit: in
    default: 12 in
    help: One foot, or the width of a jamb or pier. Design forces and results are for this width.
    plausible: [4 in, 50 ft]
  loaded_width:
    title: Width of wall whose loads it carries
    symbol: b_trib
    group: Geometry
    unit: in
    help: For a jamb or pier, its own width and half of each opening. Put the wall above the openings in concentric_dead_load.
    plausible: [4 in, 100 ft]
    probe: {typical: [3 ft, 10 ft]}
  bar_count:
    title: Number of bars at each spacing
    symbol: n_bar
    group: Steel
    integer: true
    default: 1
    max: 50
    help: In one layer. In a jamb, give no spacing, and count the bars in its width.
  bars_each_face:
    title: There is a layer of bars at each face
    group: Steel
    boolean: true
    default: false
    help: Describe one layer, and give its effective_depth.
  effective_depth:
    title: Effective depth
    symbol: d_given
    group: Steel
    unit: in
    help: From the compression face to the bars. Leave it out for central bars.
    plausible: [1 in, 48 in]
    probe: {weaker: lower, when: bars_each_face and by_stress, typical: [3 in, 9 in]}
  dead_load:
    title: Dead load from the roof or floor
    symbol: w_D
    group: Loads
    unit: plf
    min: 0 plf
    default: 0 plf
    help: Unfactored, at the eccentricity, without the wall and its parapet. Count only what is always there.
    plausible: &line_load [5 plf, 200 klf]
    probe: {load: true, typical: [200 plf, 3000 plf]}
  imposed_load: &variable_load
    title: Floor live load
    symbol: w_L
    group: Loads
    unit: plf
    min: 0 plf
    help: Unfactored, at the eccentricity.
    plausible: *line_load
    probe: {load: true, weaker: higher, typical: [200 plf, 2000 plf]}
  roof_live_load: {<<: *variable_load, title: Roof live load, symbol: w_Lr}
  snow_load: {<<: *variable_load, title: Snow load, symbol: w_S, help: "At the eccentricity, as the edition's ASCE 7 gives it. That is at strength level in 2022."}
  uplift_load: {<<: *variable_load, title: Wind uplift, symbol: w_U, help: "Upwards, at the eccentricity, at the same level as wind_pressure.",
    probe: {load: true, weaker: higher, when: not (by_stress and has_wind), typical: [200 plf, 2000 plf]}}
  concentric_dead_load: {<<: *variable_load, title: Dead load from the wall above, symbol: w_Dc, help: "Unfactored, on the centre of the wall.",
    probe: {load: true, typical: [200 plf, 3000 plf]}}
  concentric_imposed_load: {<<: *variable_load, title: Live load from the wall above, symbol: w_Lc,
    probe: {load: true, weaker: higher},
    help: "Unfactored, on the centre of the wall. Add snow and roof live load from above to snow_load and roof_live_load."}
  parapet_wind_pressure:
    title: Wind pressure on the parapet
    symbol: p_Wp
    group: Loads
    unit: psf
    min: 0 psf
    help: Give it only if it acts together with wind_pressure, as it then relieves the span.
    plausible: [1 psf, 500 psf]
    probe: {typical: [10 psf, 90 psf]}
  parapet_seismic_pressure:
    title: Earthquake force on the parapet
    symbol: p_Ep
    group: Loads
    unit: psf
    min: 0 psf
    help: For each unit of face area. Give it only if it acts together with that on the wall, as it then relieves the span.
    plausible: [1 psf, 500 psf]
    probe: {typical: [10 psf, 90 psf]}
  cracking_with_axial_load:
    title: Axial compression raises the cracking moment
    group: Method
    boolean: true
    default: false
    help: As the commentary allows, in the slender wall method.
    probe: {order: [true, false]}
checks:
  wall:
    since: 0.2.0
    title: Wall loaded out of plane
    description: >-
      A wall that spans between its top and its foot, with axial load, wind, earthquake and a parapet. Unreinforced, or
      reinforced and fully or partly grouted, by allowable stress or by strength.
    uses: [materials, steel, block, block_wall, wall_tension, asce7, axial, wall, upright]
    sheet: compact
    starter:
      design_method: strength
      height: 18 ft
      block_size: "8"
      grouting: partial
      unit_type: concrete-block
      block_density: 125 pcf
      compressive_strength: 2000 psi
      mortar: S
      mortar_cement: cement-lime
      bar_size: "5"
      steel_spacing: 32 in
      steel_strength: 60 ksi
      dead_load: 500 plf
      roof_live_load: 400 plf
      load_eccentricity: 2 in
      wind_pressure: 25 psf
