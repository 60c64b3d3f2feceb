format: 1
document: EN 1996-1-1:2005
version: 1.3.0
scope: wall
section: Analysis
inputs:
  wind_end_coefficient:
    title: Wind moment at the top and the bottom, over the pressure times the height squared
    symbol: alpha_end
    group: Method
    min: 0
    max: 0.125
    default: 0
    help: 0 is a pinned wall, and 0.0625 gives equal moments at the ends and the middle. The rest of 1/8 acts at mid-height.
    probe: {typical: [0, 0.0833]}
  stress_block_at_face:
    title: An eccentricity over 0.45 of the thickness is carried on a block at the face
    group: Method
    boolean: true
    default: false
    help: Only where the moment comes from the fixity of a floor, which can rotate to shed it.
lists:
  ends: {title: Ends of the wall, item: end, items: [top, bottom]}
rules:
  floor_fits:
    title: The floor bears within the leaf
    clause: 6.1.2
    basis: derived
    when: given(b_floor)
    valid_if: b_floor <= t
    message: The floor bearing cannot exceed the thickness of the leaf.
  bears_a_floor:
    title: A floor is known to bear on this leaf
    helper: true
    formula: given(b_floor) and given(G_floor) and G_floor > 0
  bearing_is_short:
    title: The bearing given for this leaf is too short to fix it
    helper: true
    formula: given(b_floor) and b_floor < 2 * t / 3
  short_floor_bearing:
    title: The floor bears on under two thirds of the thickness
    clause: 5.5.1.2
    basis: secondary
    cases:
      - if: restraint == "enhanced" and not (bears_a_floor or bearing_is_short) and any(leaves, bearing_is_short)
        label: of the leaf to which this one is tied
        formula: true
      - formula: bearing_is_short
  e_from_floor:
    title: Eccentricity from the floor
    symbol: e_floor
    clause: 6.1.2
    basis: derived
    unit: mm
    cases:
      - if: given(e_load) and not given(b_floor)
        label: floor bears on the whole leaf
        formula: N_floor * t / 6 / N_top
        warning: The floor is taken to bear on the whole leaf. A shorter bearing puts it further off centre, so give floor_bearing.
      - {label: reaction at a third of the bearing, formula: N_floor * (t / 2 - b_floor / 3) / N_top}
    note: By statics, for a floor that rests on the wall. For the frame analysis of Annex C, use the external-wall check.
  e_load:
    title: Eccentricity of the load at the top
    clause: 6.1.2
    basis: derived
    unit: mm
    replaceable: load_eccentricity
    group: Loads
    per: leaves
    min: 0 mm
    help: Of the whole load, across the leaf. Give 0 mm for an axial load. A floor load that gives more takes its place.
    cases:
      - {if: N_top == 0, label: no load on top, value: 0 mm}
      - {if: has_floor, label: from the floor, formula: e_from_floor}
      - ask: Give the eccentricity of the load (0 mm if it is axial), the floor load and its bearing, or design_moment_top.
    plausible: [0.15 mm, 2 m]
    probe: {weaker: higher, typical: [0 mm, 40 mm], when: not (given(M_top) or given(M_bottom))}
  M_top:
    title: Design moment at the top from vertical load
    clause: 6.1.2
    basis: derived
    unit: kNm/m
    replaceable: design_moment_top
    group: Design loads
    per: leaves
    signed: true
    cases:
      - if: given(e_load) and has_floor and N_top > 0 and e_from_floor > e_load
        label: the floor's eccentricity governs
        formula: N_top * e_from_floor
        warning: The floor load is further off centre than the load_eccentricity given, so the floor's eccentricity is used.
      - formula: N_top * e_load
    probe:
      load: true
      routes:
        - title: the moment for the eccentricity
          when: by_design_loads and given(e_load) and not given(M_top) and count(leaves) == 1
          set: {design_moment_top: "greatest(combinations, N_top * e_load)"}
          drop: [load_eccentricity]
  M_top_understated:
    title: The eccentricity supplied gives more than the moment supplied
    helper: true
    cases:
      - if: given(e_load) and N_top * e_load > abs(M_top)
        formula: true
        warning: The load_eccentricity gives a greater moment than design_moment_top, so it is used. Leave it out to use the moment.
      - formula: false
  M_bottom:
    title: Design moment at the bottom from vertical load
    clause: 6.1.2
    basis: derived
    unit: kNm/m
    replaceable: design_moment_bottom
    group: Design loads
    per: leaves
    signed: true
    help: It has the sign of the moment at the top where both compress the same face.
    value: 0 kNm/m
    note: The wall is taken to stand centrally on its support.
    probe: {load: true}
  M_md:
    title: Design moment at mid-height from vertical load
    clause: 6.1.2
    basis: derived
    unit: kNm/m
    replaceable: design_moment_middle
    group: Design loads
    per: leaves
    signed: true
    cases:
      - {if: top_is_free, label: not reduced below a free top, formula: "greatest(ends, M_id)"}
      - {if: given(M_top) and M_top_understated, label: from the eccentricity, formula: (N_top * e_load + abs(M_bottom)) / 2}
      - formula: (M_top + M_bottom) / 2
    probe: {load: true}
  is_loaded:
    title: The leaf carries load from above
    helper: true
    formula: any(combinations, N_top > 0)
  is_always_loaded:
    title: The leaf carries load from above in every combination
    helper: true
    formula: is_loaded and all(combinations, N_top > 0)
  k_share:
    title: Share of the wind on the leaf
    clause: 6.3.1(6)
    basis: derived
    cases:
      - {if: count(leaves) == 1, label: single leaf, value: 1}
      - {if: "count(leaves, is_always_loaded) != 1", label: by stiffness, formula: "E * t^3 / sum(leaves, E * t^3)"}
      - {if: is_always_loaded, label: the only loaded leaf takes it all, value: 1}
      - {label: the loaded leaf takes it all, value: 0}
    probe:
      when: count(leaves) > 1
      steps:
        - inputs: [thickness, unit_strength, unit_height, unit_group, conditioning_factor, shape_factor, normalised_strength, mortar, mortar_strength,
            mortar_density, strength_constant, longitudinal_joint, formed_voids, compressive_strength, strength_class, unit_form, mortar_group]
          reason: Leaves share the wind by stiffness, so a thicker or stronger leaf draws more of it.
  top_held_against_wind:
    title: The top is held against the wind
    clause: 6.1.2
    basis: derived
    when: has_wind and given(h_ef)
    valid_if: not any(combinations, top_is_free and k_share * W_Ed > 0)
    message: >-
      An effective_height of 1.5 times the height or more means a free top, and this check spans the wind from top to bottom.
      Use the panel check, or leave out the wind and give its effect in design_moment_bottom, with design_load.
  M_wi:
    title: Wind moment at each end
    clause: 6.1.2
    basis: derived
    unit: kNm/m
    cases:
      - {if: has_wind and alpha_end > 0, formula: alpha_end * k_share * W_Ed * h^2, basis: unconfirmed}
      - {label: no wind or pinned ends, value: 0 kNm/m}
  M_wm:
    title: Wind moment at mid-height
    clause: 6.1.2
    basis: derived
    unit: kNm/m
    cases:
      - {if: has_wind, formula: k_share * W_Ed * h^2 / 8 - M_wi}
      - {label: no wind, value: 0 kNm/m}
  N_id:
    title: Design load at the end
    clause: 6.1.2
    basis: secondary
    unit: kN/m
    cases:
      - {if: end == "top", formula: N_top}
      - formula: N_bottom
  M_id:
    title: Design moment at the end, with wind
    clause: 6.1.2
    basis: secondary
    unit: kNm/m
    cases:
      - {if: end == "top" and given(M_top) and M_top_understated, label: from the eccentricity, formula: N_top * e_load + M_wi}
      - {if: end == "top", formula: abs(M_top) + M_wi}
      - formula: abs(M_bottom) + M_wi
  e_0:
    title: Load eccentricity at the end
    section: Vertical load at the end
    clause: 6.1.2
    basis: secondary
    unit: mm
    cases:
      - {if: M_id == 0, label: no moment, value: 0 mm}
      - {if: N_id == 0, outside_scope: An end of the leaf has a moment and no vertical load. The external-wall check takes wind on an unloaded leaf.}
      - formula: M_id / N_id
  e_part_load:
    title: Greatest eccentricity at the top under this wind, with any part of the imposed load
    helper: true
    unit: mm
    formula: greatest(combinations, M_top / N_top) + M_wi / (gamma_G_c * G_top)
  e_head:
    title: Eccentricity that the head of the leaf resists
    helper: true
    unit: mm
    cases:
      # Under the wind's end moment, the restraint can be lost with nearly all of the imposed load on the wall.
      - if: M_wi > 0 and not by_design_loads and min(G_top, gamma_Q_c * Q_top) > 0 and e_part_load > t / 4 >= item(ends, e_0, 1)
        formula: e_part_load
      # Part of the floor's load can be enough to lose the restraint, with little more weight to steady the wall.
      - if: bears_a_floor and not by_design_loads and greatest(combinations, M_top / N_top) > t / 4 >= item(ends, e_0, 1)
        formula: greatest(combinations, M_top / N_top)
      - formula: item(ends, e_0, 1)
  e_top:
    title: Load eccentricity at the top
    clause: 5.5.1.2
    basis: secondary
    unit: mm
    cases:
      - if: count(leaves) > 1 and not bears_a_floor and e_head / t <= 0.25 < greatest(leaves, e_head / t)
        label: in proportion to that of the leaf to which this one is tied
        formula: t * greatest(leaves, e_head / t)
        basis: derived
      - formula: e_head
  e_i:
    title: Eccentricity at the end
    section: Vertical load at the end
    clause: 6.1.2, eq. 6.5
    basis: secondary
    unit: mm
    cases:
      - if: stress_block_at_face and M_wi == 0 and e_0 + e_init > 0.45 * t
        label: stress block t/10 deep
        formula: 0.45 * t
        clause: Annex C
        warning: >-
          The load is carried on a block at the face, and any more of design_moment_top or design_moment_bottom is shed. The floor
          rotates to allow it, and may open a crack on the other face.
      - formula: e_0 + e_init
    at_least: 0.05 * t
  Phi_i:
    title: Reduction factor at the end
    section: Vertical load at the end
    clause: 6.1.2, eq. 6.4
    basis: secondary
    formula: 1 - 2 * e_i / t
    at_least: 0
  N_Rd_i:
    title: Design resistance at the end
    section: Vertical load at the end
    clause: 6.1.2, eq. 6.2
    basis: secondary
    unit: kN/m
    formula: Phi_i * t * k_A * f_d
  vertical_ends:
    title: Vertical load at the end
    section: Vertical load at the end
    clause: 6.1.2, eq. 6.1
    basis: secondary
    verify: N_id <= N_Rd_i
  e_m:
    title: Eccentricity at mid-height
    section: Vertical load at mid-height
    clause: 6.1.2, eq. 6.7
    basis: secondary
    unit: mm
    cases:
      - {if: M_md == 0 and M_wm == 0, label: no moment, formula: e_init}
      - formula: (abs(M_md) + M_wm) / N_md + e_init
  N_least:
    title: Load at the top, floor alone loaded
    symbol: N_min
    section: Vertical load at the end
    clause: 6.1.2
    basis: derived
    unit: kN/m
    formula: gamma_G_c * G_k + N_floor
  e_least:
    title: Eccentricity, floor alone loaded
    symbol: e_max
    section: Vertical load at the end
    clause: 6.1.2
    basis: derived
    unit: mm
    formula: (e_from_floor * N_top + M_wi) / N_least + e_init
  least_load_above:
    title: Vertical load at the top, with imposed load on the floor alone
    section: Vertical load at the end
    clause: 6.1.2
    basis: derived
    when: has_floor and not (by_design_loads or stress_block_at_face) and gamma_Q_c * min(Q_k, Q_floor) > 0 and e_least > t / 4
    verify: N_least <= (t - 2 * e_least) * k_A * f_d
    note: Less axial load leaves the floor's load more eccentric. Up to a quarter of the thickness, that is not the worse case.
    probe: {instead: [vertical_ends]}
  mainly_lateral:
    title: The wind outweighs the vertical load
    clause: 6.3.1
    basis: derived
    when: has_wind
    warn_if: any(combinations, M_wm > N_md * t / 3)
    message: The wind moves the load far from the centre. This check counts no flexural strength, so use the external-wall check, which does.
  other_actions:
    title: Other actions
    clause: 6.1.2
    basis: derived
    not_checked: Concentrated loads, eccentricity along the wall, buckling of a pier along its length, chases, wall ties and fire.
checks:
  wall:
    title: Wall or pier under vertical load
    description: Slenderness, and vertical resistance at the top, the middle and the bottom, with any wind on the face.
    uses: [masonry, plausible, actions, leaves, effective_height, buckling, loadbearing, mid_height, wall]
    starter:
      length: 4 m
      height: 2.7 m
      thickness: 140 mm
      unit_type: clay-block
      unit_group: "1"
      unit_strength: 20 N/mm2
      unit_height: 190 mm
      mortar: M6
      mortar_type: general-purpose
      consequence_class: CC2
      masonry_density: 20 kN/m3
      restraint: enhanced
      dead_load: 60 kN/m
      imposed_load: 20 kN/m
      load_eccentricity: 10 mm
