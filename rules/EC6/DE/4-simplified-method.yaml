format: 1
document: DIN EN 1996-3/NA
version: 1.3.0
scope: simplified
section: Resistance
inputs:
  length:
    title: Length
    symbol: L
    group: Geometry
    unit: mm
    min: 50 mm
    max: 500 m
    plausible: [100 mm, 200 m]
    probe: {weaker: lower, when: n_stiff == 0}
  height:
    title: Clear height
    symbol: h
    group: Geometry
    unit: mm
    min: 50 mm
    max: 500 m
    plausible: [100 mm, 50 m]
    probe: {weaker: higher}
  thickness: {title: Thickness, symbol: t, group: Geometry, unit: mm, plausible: [20 mm, 3 m], probe: {weaker: lower, when: not given(a)}}
  wall_position:
    title: Where the wall stands
    group: Floors
    choices:
      end-support: At the end of a floor slab
      under-roof: At the end of a roof slab
      inner: Under a slab that runs on over it
    probe: {order: [inner, end-support, under-roof]}
  floor_span:
    title: Span of the slab
    symbol: l_f
    group: Floors
    unit: m
    min: 50 mm
    help: The longer of two.
    plausible: [500 mm, 50 m]
    probe: {weaker: higher, typical: [2 m, 6 m]}
  two_way_slab: {title: The roof slab spans two ways, group: Floors, boolean: true, default: false, probe: {order: [true, false]}}
  dead_load:
    title: Permanent load on top of the wall
    symbol: G_k
    group: Loads
    unit: kN/m
    min: 0 kN/m
    help: Characteristic, with the slab and without the weight of the wall.
    probe: {load: true, weaker: higher, when: not given(W_k)}
  imposed_load:
    title: Imposed load on top of the wall
    symbol: Q_k
    group: Loads
    unit: kN/m
    min: 0 kN/m
    probe: {load: true, weaker: higher}
  wind_pressure:
    title: Characteristic wind pressure on the face
    symbol: W_k
    group: Loads
    unit: kN/m2
    min: 0 kN/m2
    help: For an end wall, which then needs a least permanent load.
    plausible: [0.01 kN/m2, 50 kN/m2]
    probe: {load: true, weaker: higher, typical: [0.3 kN/m2, 1.5 kN/m2]}
rules:
  a:
    title: Bearing of the slab on the wall
    section: Geometry
    clause: Simplified method
    basis: derived
    unit: mm
    replaceable: floor_bearing
    group: Floors
    cases:
      - {if: wall_position == "inner", label: the slab runs over the wall, formula: t}
      - ask: Give the depth of the slab's bearing.
    plausible: [20 mm, 3 m]
    probe: {weaker: lower}
  slab_fits:
    title: The slab bears within the wall
    clause: Simplified method
    basis: derived
    valid_if: a <= t
    message: The floor bearing cannot exceed the thickness of the wall.
  slab_span:
    title: Span of the slab
    clause: Simplified method
    basis: secondary
    valid_if: l_f <= 6 m
    message: The simplified method covers slabs that span up to 6 m. Use the wall check.
  simplified_thickness:
    title: Thickness of the wall
    clause: Table NA.2
    basis: secondary
    valid_if: t >= t_loadbearing_min
    message: The simplified method covers walls of {t_loadbearing_min} and more.
  h_simplified_max:
    title: Greatest clear height
    symbol: h_max
    section: Geometry
    clause: Table NA.2
    basis: secondary
    unit: mm
    cases:
      - {if: t < 240 mm, label: under 240 mm thick, value: 2750 mm}
      - {if: wall_position == "inner", label: no limit for a thick inner wall, formula: h, basis: unconfirmed}
      - {label: a thick outer wall, formula: 12 * t, basis: unconfirmed}
    note: The 2019 edition allows up to 3.60 m under further conditions, which are not held.
  simplified_height:
    title: Height of the wall
    clause: Table NA.2
    basis: secondary
    valid_if: h <= h_simplified_max
    message: The simplified method, as held here, covers this wall up to a clear height of {h_simplified_max}. Use the wall check.
    if_missing: outside-scope
  simplified_bearing:
    title: Bearing of the slab
    clause: Simplified method
    basis: unconfirmed
    when: a < t
    valid_if: a >= 100 mm and (a >= t / 2 or t == 365 mm and a >= 0.45 * t)
    message: The simplified method needs a floor_bearing of 100 mm and half the thickness (0.45 of it in a 365 mm wall). Use the wall check.
  t_outer_min: {title: Least thickness of an outer wall in any use, clause: Table NA.2, basis: secondary, unit: mm, value: 175 mm}
  thin_outer_wall:
    title: A thin wall at the end of a slab
    clause: Table NA.2
    basis: secondary
    when: wall_position != "inner"
    warn_if: t < t_outer_min
    message: >-
      The simplified method allows an outer wall this thin only in restricted uses, which are presumed. At 115 mm the imposed
      load on the slab is at most 3 kN/m².
  by_design_loads:
    title: The load is a design value
    helper: true
    formula: given(N_top) or accidental
  one_kind_of_load:
    title: A design load is not mixed with characteristic ones
    document: EN 1990
    clause: (6.10)
    basis: derived
    when: by_design_loads
    valid_if: not (given(G_k) or given(Q_k))
    message: Give design_load, or dead_load and imposed_load. An accidental situation needs design_load.
  has_imposed:
    title: There is imposed load
    helper: true
    formula: Q_k > 0
  has_wind:
    title: Wind enters the calculation
    helper: true
    formula: false
  weight_helps:
    title: Less load can be worse
    helper: true
    formula: false
  N_top:
    title: Design load at the top
    section: Actions
    document: EN 1990
    clause: (6.10)
    basis: secondary
    unit: kN/m
    replaceable: design_load
    group: Loads
    min: 0 kN/m
    help: Already factored. The weight of the wall is added only if you give masonry_density.
    formula: gamma_G_c * G_k + gamma_Q_c * Q_k
    probe:
      load: true
      weaker: higher
      routes:
        - title: the design load for the characteristic ones
          when: not by_design_loads and not two_expressions
          set: {design_load: gamma_G * G_k + gamma_Q * Q_k}
          drop: [dead_load, imposed_load]
  N_Ed:
    title: Design load at the bottom
    section: Actions
    clause: Simplified method
    basis: derived
    unit: kN/m
    cases:
      - {if: by_design_loads and not given(rho_m), label: weight of the wall included, formula: N_top}
      - formula: N_top + gamma_G_c * rho_m * t * h
  rho_2:
    title: Factor for restraint, top and bottom
    section: Geometry
    clause: Simplified method
    basis: secondary
    cases:
      - {if: restraint == "simple", label: no concrete slab, value: 1.0}
      - {if: a < t and (t < 240 mm or a < 175 mm), label: short slab bearing, value: 1.0}
      - {if: t <= 175 mm, value: 0.75}
      - {if: t <= 250 mm, value: 0.90}
      - value: 1.0
    probe:
      steps:
        - {inputs: [thickness], reason: The annex lets a slab restrain a wall less above 175 mm and above 250 mm.}
  slenderness:
    title: Slenderness
    section: Geometry
    document: EN 1996-1-1:2005+A1:2012
    clause: 5.5.1.4
    basis: secondary
    verify: h_ef / t <= SR_loadbearing_max
    utilisation: false
  Phi_1:
    title: Reduction for rotation of the slab
    clause: Simplified method
    basis: secondary
    cases:
      - {if: wall_position == "inner", label: inner wall, value: 0.9}
      - {if: wall_position == "under-roof" and two_way_slab, label: under a roof slab that spans two ways, formula: 0.4 * a / t}
      - {if: wall_position == "under-roof", label: under a roof slab, formula: 0.333 * a / t}
      - {if: f_k < 1.8 N/mm2, label: weak masonry, formula: (1.6 - l_f / (5 m)) * a / t}
      - formula: (1.6 - l_f / (6 m)) * a / t
    at_most: 0.9 * a / t
  Phi_2:
    title: Reduction factor for buckling
    clause: Simplified method
    basis: secondary
    formula: 0.85 * a / t - 0.0011 * (h_ef / t)^2
    at_least: 0
  k_A_simplified:
    title: Factor for a small plan area
    symbol: k_0
    clause: Simplified method
    basis: secondary
    cases:
      - {if: k_A < 1, label: a small plan area, formula: "min(k_A, 0.8)"}
      - value: 1
  N_Rd:
    title: Design vertical resistance
    clause: Simplified method
    basis: secondary
    unit: kN/m
    formula: min(Phi_1, Phi_2) * t * k_A_simplified * f_d
  vertical_load:
    title: Vertical resistance
    clause: Simplified method
    basis: secondary
    verify: N_Ed <= N_Rd
  wind_on_an_end_wall:
    title: Wind is given for an end wall under characteristic loads
    clause: Simplified method
    basis: derived
    when: given(W_k)
    valid_if: wall_position != "inner" and not by_design_loads and a > h / 300
    message: The least load against wind_pressure is checked only at the end of a slab, and needs dead_load. Use the wall check.
  N_wind:
    title: Least load that the wind needs
    symbol: N_req
    section: Wind
    clause: Simplified method
    basis: unconfirmed
    unit: kN/m
    formula: 3 * gamma_W * W_k * h^2 / (16 * (a - h / 300))
  N_Ed_min:
    title: Least design load at mid-height
    section: Wind
    clause: Simplified method
    basis: derived
    unit: kN/m
    formula: gamma_G_inf * (G_k + rho_m * t * h / 2)
  least_load:
    title: Least load under wind
    section: Wind
    clause: Simplified method
    basis: secondary
    when: given(W_k) and wall_position != "inner" and not by_design_loads
    verify: N_wind <= N_Ed_min
  wind_left_out:
    title: Wind
    clause: Simplified method
    basis: derived
    when: not given(W_k)
    not_checked: Wind on the face, and the least vertical load that it needs. For an end wall, give wind_pressure.
  wall_weight_left_out:
    title: The weight of the wall could decide the result
    clause: Simplified method
    basis: derived
    when: by_design_loads and not given(rho_m)
    warn_if: any(combinations, 0 <= N_Rd - N_Ed < rho_heavy_factored * t * h)
    message: The design_load is presumed to include the weight of the wall, which could make it fail. Give masonry_density to add it.
    if_missing: warn
  conditions:
    title: Conditions of the method
    clause: Simplified method
    basis: derived
    not_checked: >-
      The limits of the method on the height of the building (20 m) and on the imposed load on the slabs (5 kN/m²). Both are
      recalled, so read them in the standard.
  other_actions:
    title: Other actions
    clause: Simplified method
    basis: derived
    not_checked: Concentrated loads, and the bracing of the building.
checks:
  wall-simplified:
    title: Wall under vertical load, simplified method
    description: The method of Part 3 for a single leaf under concrete slabs, which needs no moments.
    uses: [masonry, plausible, actions, effective_height, loadbearing, simplified]
    starter:
      length: 4 m
      height: 2.625 m
      thickness: 175 mm
      unit_type: calcium-silicate-block
      unit_form: solid
      strength_class: 12
      mortar_type: general-purpose
      mortar_group: NM IIa
      masonry_density: 18 kN/m3
      restraint: enhanced
      wall_position: end-support
      floor_span: 4.5 m
      floor_bearing: 175 mm
      dead_load: 120 kN/m
      imposed_load: 40 kN/m
