format: 1
document: DIN EN 1996-3/NA
version: 1.0.0
scope: simplified
inputs:
  length: {title: Length, symbol: L, group: Geometry, unit: mm, min: 50 mm, max: 500 m}
  height: {title: Clear height, symbol: h, group: Geometry, unit: mm, min: 50 mm, max: 500 m}
  thickness: {title: Thickness, symbol: t, group: Geometry, unit: mm}
  wall_position:
    title: Where the wall stands
    group: Floors
    choices:
      end-support: At the end of a floor slab
      under-roof: At the end of a roof slab
      inner: Under a slab that runs on over it
  floor_span: {title: Span of the slab, symbol: l_f, group: Floors, unit: m, min: 50 mm, help: The longer of two.}
  dead_load:
    title: Permanent load on top of the wall
    symbol: G_k
    group: Loads
    unit: kN/m
    min: 0 kN/m
    help: Characteristic, with the slab and without the weight of the wall.
  imposed_load: {title: Imposed load on top of the wall, symbol: Q_k, group: Loads, unit: kN/m, min: 0 kN/m}
rules:
  a:
    title: Bearing of the slab on the wall
    clause: Simplified method
    basis: derived
    unit: mm
    replaceable: floor_bearing
    group: Floors
    cases:
      - {if: wall_position == "inner", label: the slab runs over the wall, formula: t}
      - ask: Give the depth of the slab's bearing.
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
  by_design_loads:
    title: The load is a design value
    document: EN 1990
    clause: (6.10)
    basis: derived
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
    document: EN 1990
    clause: (6.10)
    basis: derived
    formula: Q_k > 0
  has_wind:
    title: Wind enters the calculation
    document: EN 1990
    clause: (6.10)
    basis: derived
    formula: false
  weight_helps:
    title: Less load can be worse
    document: EN 1990
    clause: (6.10)
    basis: derived
    formula: false
  N_top:
    title: Design load at the top
    document: EN 1990
    clause: (6.10)
    basis: secondary
    unit: kN/m
    replaceable: design_load
    group: Loads
    min: 0 kN/m
    help: Already factored. The weight of the wall is added only if you give masonry_density.
    formula: gamma_G_c * G_k + gamma_Q_c * Q_k
  N_Ed:
    title: Design load at the bottom
    clause: Simplified method
    basis: derived
    unit: kN/m
    cases:
      - {if: by_design_loads and not given(rho_m), label: the design load includes the weight of the wall, formula: N_top}
      - formula: N_top + gamma_G_c * rho_m * t * h
  rho_2:
    title: Reduction factor for the top and the bottom
    clause: Simplified method
    basis: secondary
    cases:
      - if: restraint == "simple" or a < 2 * t / 3
        label: no concrete slab on two thirds of the thickness
        value: 1.0
        document: EN 1996-1-1:2005+A1:2012
        clause: 5.5.1.2
      - {if: t <= 175 mm, value: 0.75}
      - {if: t <= 250 mm, value: 0.90}
      - value: 1.0
  slenderness:
    title: Slenderness
    document: EN 1996-1-1:2005+A1:2012
    clause: 5.5.1.4
    basis: secondary
    verify: h_ef / t <= 27
    utilisation: false
  Phi_1:
    title: Reduction factor for the rotation of the slab
    clause: Simplified method
    basis: secondary
    cases:
      - {if: wall_position == "inner", label: inner wall, value: 0.9}
      - {if: wall_position == "under-roof", label: under a roof slab, value: 0.333}
      - {if: f_k < 1.8 N/mm2, label: weak masonry, formula: 1.6 - l_f / (5 m)}
      - formula: 1.6 - l_f / (6 m)
    at_most: 0.9 * a / t
  Phi_2:
    title: Reduction factor for buckling
    clause: Simplified method
    basis: secondary
    formula: 0.85 * a / t - 0.0011 * (h_ef / t)^2
    at_least: 0
  N_Rd:
    title: Design vertical resistance
    clause: Simplified method
    basis: secondary
    unit: kN/m
    formula: min(Phi_1, Phi_2) * t * k_A * f_d
  vertical_load:
    title: Vertical resistance
    clause: Simplified method
    basis: secondary
    verify: N_Ed <= N_Rd
  conditions:
    title: Conditions of the method
    clause: Simplified method
    basis: derived
    not_checked: >-
      The conditions for using the method, other than the span: only that one is held. Read the standard's limits on the
      building, the wall, the imposed load and the bearing before you rely on this result.
  other_actions:
    title: Other actions
    clause: Simplified method
    basis: derived
    not_checked: Wind on the face and the least vertical load that it needs, concentrated loads, and the bracing of the building.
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
