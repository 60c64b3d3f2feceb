# The check is `wall` about each axis in turn, so whatever an annex makes of that holds here too.
format: 1
document: EN 1996-1-1:2005
version: 1.0.0
scope: column
section: Geometry
lists:
  axes: {title: Directions of buckling, item: direction, items: [across the thickness, along the length]}
inputs:
  dead_point_load:
    title: Permanent load on the column
    symbol: P_G
    group: Loads
    per: leaves
    unit: kN
    min: 0 kN
    help: Characteristic, and without the weight of the column. In a pier of a cavity wall, give it for each leaf.
    plausible: [0.05 kN, 50000 kN]
    probe: {load: true, weaker: higher, when: e_t + e_L == 0}
  imposed_point_load:
    title: Imposed load on the column
    symbol: P_Q
    group: Loads
    per: leaves
    unit: kN
    min: 0 kN
    plausible: [0.05 kN, 50000 kN]
    probe: {load: true, weaker: higher}
  load_eccentricity:
    title: Eccentricity across the thickness
    symbol: e_t
    group: Loads
    per: leaves
    unit: mm
    min: 0 mm
    help: Of the whole load, at the top. Give 0 mm for an axial load.
    plausible: [0.15 mm, 2 m]
    probe: {weaker: higher, typical: [0 mm, 40 mm]}
  load_eccentricity_along:
    title: Eccentricity along the length
    symbol: e_L
    group: Loads
    per: leaves
    unit: mm
    min: 0 mm
    help: Of the whole load, at the top. Give 0 mm for an axial load.
    plausible: [0.15 mm, 5 m]
    probe: {weaker: higher, typical: [0 mm, 60 mm]}
rules:
  by_design_loads: {title: The loads are design values, helper: true, formula: false}
  has_wind: {title: There is wind on the face, helper: true, formula: false}
  has_imposed: {title: There is imposed load, helper: true, formula: "any(leaves, P_Q > 0)"}
  weight_helps: {title: Less load can give a greater eccentricity, helper: true, formula: "any(leaves, e_t + e_L > 0)"}
  is_across: {title: It buckles across the thickness, helper: true, formula: direction == "across the thickness"}
  persistent_situation:
    title: The design situation is persistent
    document: EN 1990
    clause: (6.10)
    basis: derived
    valid_if: not accidental
    message: No combination is held for an accidental situation. Give design loads to the wall check.
  column_shape:
    title: The thickness is the lesser plan dimension
    clause: 5.5.1
    basis: derived
    valid_if: L >= t
    message: Give the greater plan dimension as the length and the lesser as the thickness.
  load_within_column:
    title: The load stands on the column
    clause: 6.1.2
    basis: derived
    valid_if: e_t < t / 2 and e_L < L / 2
    message: The load lies outside the column. Check load_eccentricity and load_eccentricity_along, which are measured from its centre.
  d_col:
    title: Depth in this direction
    helper: true
    unit: mm
    cases: [{if: is_across, formula: t}, {formula: L}]
  d_ef:
    title: Effective depth in this direction
    helper: true
    unit: mm
    cases: [{if: is_across, formula: t_ef}, {formula: L}]
  b_col:
    title: Breadth in this direction
    helper: true
    unit: mm
    cases: [{if: is_across, formula: L}, {formula: t}]
  e_col:
    title: Eccentricity in this direction
    helper: true
    unit: mm
    cases: [{if: is_across, formula: e_t}, {formula: e_L}]
  b_ef:
    title: Breadth that carries the load
    clause: 6.1.2
    basis: derived
    unit: mm
    cases:
      - {if: e_L == 0, formula: b_col}
      - {if: is_across, label: eccentric along the length, formula: L - 2 * e_L}
      - {label: eccentric both ways, formula: t - 2 * e_t}
    note: A stress block centred under the load, so that the two eccentricities act together. Across the thickness there is always the initial one.
  G_col: {title: Weight of the column, section: Actions, clause: "6.1", basis: derived, unit: kN, formula: rho_m * L * t * h}
  P_Ed:
    title: Design load at the top
    section: Actions
    document: EN 1990
    clause: (6.10)
    basis: secondary
    unit: kN
    formula: gamma_G_c * P_G + gamma_Q_c * P_Q
  N_top: {title: Load on each metre of breadth, section: Actions, clause: 6.1.2, basis: derived, unit: kN/m, formula: P_Ed / b_ef}
  N_self: {title: Weight on each metre of breadth, section: Actions, clause: 6.1.2, basis: derived, unit: kN/m, formula: gamma_G_c * G_col / b_ef}
  P_G_foot:
    title: Permanent load at the foot
    section: Actions
    clause: "6.1"
    basis: derived
    unit: kN
    report: true
    formula: sum(leaves, P_G + G_col)
    probe:
      routes:
        - title: as a wall, with no eccentricity along it
          check: wall
          when: count(leaves) == 1 and e_L == 0 and not given(t_ef)
          set: {dead_load: "sum(leaves, P_G) / L", imposed_load: "sum(leaves, P_Q) / L"}
  P_Q_foot: {title: Imposed load at the foot, section: Actions, clause: "6.1", basis: derived, unit: kN, report: true, formula: "sum(leaves, P_Q)"}
  held_both_ways:
    title: Lateral support
    clause: 5.5.1.2
    basis: derived
    confirm: The top and the bottom are held as stated, both across the thickness and along the length.
  beyond_this_check:
    title: Other actions
    clause: 6.1.2
    basis: derived
    not_checked: Wind and other lateral load, the stress under a bearing smaller than the column, chases, the foundation and fire.
checks:
  column:
    since: 0.2.0
    title: Column or pier under a total load
    description: Slenderness, and vertical resistance at the top, the middle and the bottom, about both axes.
    uses: [masonry, plausible, actions, column]
    sheet: columns
    adapts:
      - {scopes: [leaves], reads: {has_piers: false}}
      - scopes: [effective_height, buckling, loadbearing, mid_height, wall]
        withholds: [N_md, N_bottom, M_top, M_md]
        reads:
          t: d_col
          L: b_col
          t_ef: d_ef
          given(t_ef): given(t_ef) and is_across
          n_stiff: 0
          G_k: P_G / b_ef
          Q_k: P_Q / b_ef
          N_top: N_top
          N_self: N_self
          e_load: e_col
          M_bottom: 0
          M_wi: 0
          M_wm: 0
          has_floor: false
          has_piers: false
          short_floor_bearing: false
          given(b_floor): false
          stress_block_at_face: false
          by_design_loads: false
          has_wind: false
          has_imposed: has_imposed
          weight_helps: weight_helps
        limits:
          characteristic_values_alone: false
          plan_shape: false
          lateral_support: false
          other_actions: false
    starter:
      length: 440 mm
      thickness: 327.5 mm
      height: 2.4 m
      unit_type: clay-brick
      unit_group: "1"
      unit_strength: 20 N/mm2
      unit_height: 65 mm
      unit_width: 102.5 mm
      mortar: M6
      mortar_type: general-purpose
      consequence_class: CC2
      imposed_category: domestic
      masonry_density: 20 kN/m3
      dead_point_load: 45 kN
      imposed_point_load: 25 kN
      load_eccentricity: 20 mm
      load_eccentricity_along: 0 mm
