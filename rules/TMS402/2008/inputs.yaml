# What TMS 402 needs beyond the inputs that the US codes share.
format: 1
document: TMS 402-08
version: 1.2.0
scope: beam
inputs:
  clear_span:
    title: Clear span
    symbol: L_c
    group: Geometry
    unit: ft
    min: 2 in
    help: Between the faces of the supports. With the design forces given and no span, only the section is checked.
    plausible: [1 ft, 100 ft]
    probe: {weaker: higher, when: not by_forces}
  bearing_length:
    title: Bearing length at each end
    symbol: l_b
    group: Geometry
    unit: in
    options: [4 in, 8 in, 12 in, 16 in]
    plausible: [1 in, 47 in]
  unit_type: &unit_type
    title: Masonry unit
    group: Masonry
    choices:
      clay-brick: Clay brick
      clay-block: Hollow clay unit
      concrete-brick: Concrete brick
      concrete-block: Concrete masonry unit
    aliases: {clay: clay-brick, concrete: concrete-block, cmu: concrete-block, hollow-concrete-block: concrete-block}
  mortar: &mortar {title: Mortar type, group: Masonry, choices: [M, S, N], options: [N, S, M], help: For the modulus of rupture.}
  mortar_cement: &mortar_cement
    title: Cement in the mortar
    group: Masonry
    choices:
      cement-lime: Portland cement and lime
      mortar-cement: Mortar cement
      masonry-cement: Masonry cement
      air-entrained: Air-entrained portland cement and lime
  bond: &bond {title: Bond, group: Masonry, choices: {running: Running bond, stack: Stack or any other bond}, default: running}
  steel_type: {title: Kind of tension steel, group: Steel, choices: {bar: Deformed bars, joint-wire: Wire joint reinforcement}, default: bar}
  bar_cover:
    title: Least cover to the bars
    symbol: c_bar
    group: Anchorage
    unit: in
    help: Give it to get the development length.
    plausible: [0.25 in, 24 in]
    probe: {weaker: lower}
  bar_clear_spacing:
    title: Clear spacing of the bars
    symbol: s_bar
    group: Anchorage
    unit: in
    plausible: [0.25 in, 48 in]
    probe: {weaker: lower}
  anchorage_length:
    title: Length of bar beyond the point of greatest stress
    symbol: l_a
    group: Anchorage
    unit: in
    plausible: [2 in, 50 ft]
    probe: {weaker: lower}
  link_area:
    title: Area of one stirrup
    symbol: A_v
    group: Stirrups
    unit: in2
    help: All legs.
    options: [0.11 in2, 0.20 in2, 0.31 in2]
    plausible: [0.01 in2, 5 in2]
    probe: {weaker: lower}
  link_spacing:
    title: Spacing of the stirrups
    symbol: s
    group: Stirrups
    unit: in
    options: [24 in, 16 in, 8 in]
    plausible: [2 in, 10 ft]
    probe: {weaker: higher}
  link_strength:
    title: Yield strength of the stirrups
    symbol: f_yv
    group: Stirrups
    unit: psi
    plausible: [20 ksi, 150 ksi]
    probe: {weaker: lower}
  shear_section:
    title: Section for shear
    group: Method
    choices: {support: At the support, half-depth: At half the effective depth from the face of the support}
    default: support
    probe: {order: [half-depth, support]}
  supports_unreinforced_masonry:
    title: The beam carries unreinforced masonry
    group: Method
    boolean: true
    default: true
    help: The deflection limit applies only then.
    probe: {order: [false, true]}
  wind_or_seismic:
    title: The design loads or forces include wind or earthquake
    group: Method
    boolean: true
    default: false
    help: The 2008 edition then raises the allowable stresses by a third. Later editions do not.
  design_axial_load:
    title: Axial compression
    symbol: P
    group: Loads
    unit: kip
    min: 0 kip
    default: 0 kip
    help: Along the beam, and sure to act with the shear. Factored for strength design.
  wall_height:
    title: Height of the wall above the beam
    symbol: h_w
    group: Wall above
    unit: ft
    min: 0 ft
    help: Leave it out if dead_load includes the wall.
    plausible: [4 in, 200 ft]
    probe: {weaker: higher, when: not (has_wind or has_uplift or has_seismic)}
  wall_weight:
    title: Weight of the wall per unit of face area
    symbol: q_w
    group: Wall above
    unit: psf
    plausible: [5 psf, 1000 psf]
    probe: {weaker: higher, when: not (has_wind or has_uplift or has_seismic)}
  arching: {title: Allow for arching where its conditions hold, group: Wall above, boolean: true, default: false}
  load_height:
    title: Height above the beam of the lowest dead or live load
    symbol: h_load
    group: Wall above
    unit: ft
    min: 0 ft
    default: 0 ft
    plausible: [4 in, 200 ft]
    probe: {weaker: lower}
  joint_beside_lintel: {title: A control joint lies beside the lintel, group: Wall above, boolean: true, probe: {order: [false, true]}}
  thrust_resisted: {title: The wall on each side can take the thrust of the arch, group: Wall above, boolean: true, probe: {order: [true, false]}}
  # The same, for the other checks.
  materials.unit_type: *unit_type
  materials.mortar: *mortar
  materials.mortar_cement: *mortar_cement
  materials.bond: *bond
checks:
  beam:
    title: Reinforced beam or lintel
    description: >-
      Flexure and shear by allowable stress or by strength, with stirrups, steel limits, deflection, bracing, bearing,
      arching and uplift. With no load, it gives the capacity.
    uses: [beam, asce7]
    starter:
      design_method: strength
      clear_span: 10 ft
      bearing_length: 8 in
      width: 7.625 in
      depth: 24 in
      effective_depth: 20 in
      unit_type: concrete-block
      compressive_strength: 2000 psi
      mortar: S
      mortar_cement: cement-lime
      masonry_density: 130 pcf
      bar_size: "6"
      bar_count: 1
      steel_strength: 60 ksi
      dead_load: 450 plf
      imposed_load: 400 plf
