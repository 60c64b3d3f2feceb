format: 1
document: EN 1996-1-1:2005
version: 1.2.0
scope: shear_wall
section: Shear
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
    title: "Clear height, with the horizontal force at the top"
    symbol: h
    group: Geometry
    unit: mm
    min: 50 mm
    max: 500 m
    plausible: [100 mm, 50 m]
    probe: {weaker: higher, when: (by_design_loads or not given(M_k)) and not given(rho_m)}
  thickness:
    title: Thickness
    symbol: t
    group: Geometry
    unit: mm
    plausible: [20 mm, 3 m]
    probe: {weaker: lower, when: not given(A_sw)}
  dead_load:
    title: Permanent load on top of the wall
    symbol: G_k
    group: Loads
    unit: kN/m
    min: 0 kN/m
    help: Characteristic, even along the wall and axial. Count only what is always there.
    probe: {load: true}
  imposed_load:
    title: Imposed load on top of the wall
    symbol: Q_k
    group: Loads
    unit: kN/m
    min: 0 kN/m
    probe: {load: true, weaker: higher}
  wind_force:
    title: Characteristic wind force in the plane of the wall
    symbol: H_k
    group: Loads
    unit: kN
    min: 0 kN
    probe: {load: true, weaker: higher}
  wind_moment:
    title: Characteristic wind moment at the top, from the storeys above
    symbol: M_k
    group: Loads
    unit: kNm
    min: 0 kNm
    default: 0 kNm
    probe: {load: true, weaker: higher}
  shear_steel_area:
    title: Area of all the horizontal shear reinforcement
    symbol: A_sw
    group: Reinforcement
    unit: mm2
    help: Only for a wall that also has vertical reinforcement.
    plausible: [5 mm2, 50000 mm2]
    probe: {weaker: lower, typical: [50 mm2, 1500 mm2]}
  steel_strength:
    title: Characteristic yield strength of the steel
    symbol: f_yk
    group: Reinforcement
    unit: N/mm2
    plausible: [150 N/mm2, 1000 N/mm2]
    probe: {weaker: lower, typical: [250 N/mm2, 600 N/mm2]}
lists:
  levels:
    title: Levels
    item: level
    items:
      - {name: top, when: not by_design_loads}
      - base
rules:
  by_design_loads:
    title: The loads are design values
    helper: true
    formula: given(N_Ed) or given(V_Ed) or given(M_Ed) or accidental
  one_kind_of_load:
    title: Design loads are not mixed with characteristic ones
    document: EN 1990
    clause: (6.10)
    basis: derived
    when: by_design_loads
    valid_if: not (given(G_k) or given(Q_k) or given(H_k) or given(M_k))
    message: Give design_vertical_force and design_shear, or the characteristic loads. An accidental situation needs design loads.
  has_imposed:
    title: There is imposed load
    helper: true
    formula: Q_k > 0
  has_wind:
    title: There is wind
    helper: true
    formula: true
  weight_helps:
    title: Less load gives less resistance
    helper: true
    formula: not by_design_loads
  N_Ed:
    title: Design vertical force
    section: Actions
    document: EN 1990
    clause: (6.10)
    basis: secondary
    unit: kN
    replaceable: design_vertical_force
    group: Design loads
    help: On the whole wall at the section checked, with its own weight. Check the least and the greatest.
    cases:
      - {if: by_design_loads, ask: Give the vertical force and the shear both as design values.}
      - {if: level == "top", formula: (gamma_G_c * G_k + gamma_Q_c * Q_k) * L}
      - formula: (gamma_G_c * (G_k + rho_m * t * h) + gamma_Q_c * Q_k) * L
    probe:
      load: true
      routes:
        - title: the least design forces at the base for the characteristic loads
          # Where the last combination, favourable permanent load with wind alone, fails in shear at the base.
          when: not by_design_loads and item(combinations, item(levels, V_Ed - V_Rd, 2), count(combinations)) > 0
          set:
            design_vertical_force: gamma_G_inf * (G_k + rho_m * t * h) * L
            design_shear: gamma_W * H_k
            design_moment: gamma_W * (M_k + H_k * h)
          drop: [dead_load, imposed_load, wind_force, wind_moment]
          expect: no-better
  V_Ed:
    title: Design shear force
    section: Actions
    document: EN 1990
    clause: (6.10)
    basis: secondary
    unit: kN
    replaceable: design_shear
    group: Design loads
    min: 0 kN
    cases:
      - {if: by_design_loads, ask: Give the vertical force and the shear both as design values.}
      - formula: gamma_W_c * H_k
    probe: {load: true, weaker: higher}
  M_Ed_least:
    title: Least moment from the shear
    symbol: M_min
    section: Actions
    clause: "6.2"
    basis: derived
    unit: kNm
    cases:
      - {if: given(M_Ed), label: by statics with both ends fixed, formula: V_Ed * h / 2}
      - {label: no moment is supplied, value: 0 kNm}
  M_Ed:
    title: Design moment in the plane of the wall
    section: Actions
    clause: "6.2"
    basis: derived
    unit: kNm
    replaceable: design_moment
    group: Design loads
    min: 0 kNm
    cases:
      - {if: by_design_loads, formula: V_Ed * h}
      - {if: level == "top", formula: gamma_W_c * M_k}
      - formula: gamma_W_c * M_k + V_Ed * h
    at_least: M_Ed_least
    probe: {load: true, weaker: higher}
  e_L:
    title: Eccentricity along the wall
    section: Analysis
    clause: "6.2"
    basis: secondary
    unit: mm
    cases:
      - {if: M_Ed == 0, label: no moment, value: 0 mm}
      - formula: M_Ed / N_Ed
  N_stb:
    title: Stabilising vertical force
    section: Overturning
    document: EN 1990
    clause: Annex A1
    basis: secondary
    unit: kN
    cases:
      - {if: by_design_loads or combination != "favourable permanent without imposed", formula: N_Ed}
      - {label: static equilibrium, formula: N_Ed * gamma_G_stb / gamma_G_inf}
  overturning:
    title: Overturning
    section: Overturning
    clause: "6.2"
    basis: derived
    when: M_Ed > 0
    verify: M_Ed < N_stb * L / 2
  stands:
    title: The resultant lies within the wall
    clause: "6.2"
    basis: derived
    formula: M_Ed == 0 or M_Ed < N_Ed * L / 2
  l_c:
    title: Compressed length
    section: Analysis
    clause: "6.2"
    basis: secondary
    unit: mm
    cases:
      - {if: e_L <= L / 6, label: the whole length, formula: L}
      - {label: a linear stress block, formula: 3 * (L / 2 - e_L)}
  f_m_bars_min: {title: Least strength of the mortar in a wall with bars, section: Materials, clause: "3.2", basis: unconfirmed, unit: N/mm2, value: 4 N/mm2}
  mortar_too_weak_for_bars:
    title: The mortar is too weak for reinforced masonry
    clause: "3.2"
    basis: unconfirmed
    formula: (given(mortar) or given(f_m)) and f_m < f_m_bars_min
  shear_steel_counts:
    title: The shear reinforcement may be counted
    clause: "8.2"
    basis: unconfirmed
    cases:
      - if: A_sw < 0.05 % * t * h
        formula: false
        warning: The shear steel is under 0.05 % of the vertical section, which is the least that counts. The wall is checked as unreinforced.
      - if: mortar_too_weak_for_bars
        formula: false
        warning: Reinforced masonry needs mortar of M4 or better. The wall is checked as unreinforced.
      - formula: true
    probe:
      steps:
        - {inputs: [thickness, height], reason: "The least steel is a share of the section, so a larger wall needs more before any counts."}
  sigma_v:
    title: Stress on the compressed length
    symbol: sigma_d
    clause: "6.2"
    basis: secondary
    unit: N/mm2
    cases:
      - if: given(A_sw) and shear_steel_counts
        label: whole length, as it is reinforced
        formula: N_Ed / (t * L)
        clause: 6.7.2
        basis: unconfirmed
      - formula: N_Ed / (t * l_c)
  V_Rd_reinforced:
    title: Resistance of masonry and steel
    symbol: V_Rd_r
    clause: 6.7.2
    basis: unconfirmed
    unit: kN
    formula: f_vk / gamma_M_rv * t * L + 0.9 * A_sw * f_yk / gamma_M_s
    at_most: 2.0 N/mm2 * t * L
  V_Rd:
    title: Design shear resistance
    clause: "6.2"
    basis: secondary
    unit: kN
    cases:
      - {if: given(A_sw) and shear_steel_counts, label: reinforced, formula: V_Rd_reinforced, clause: 6.7.2, basis: unconfirmed}
      - clause: 6.2, eq. 6.13
        formula: f_vd * t * l_c
    probe:
      routes:
        - title: token steel for none
          when: not given(A_sw)
          set: {shear_steel_area: 10 mm2, steel_strength: 500 N/mm2}
  shear:
    title: Shear
    clause: "6.2"
    basis: secondary
    when: stands
    verify: V_Ed <= V_Rd
    probe: {instead: [overturning]}
  N_md:
    title: Design load on the compressed end
    section: Vertical load at mid-height
    clause: 6.2(5)
    basis: derived
    unit: kN/m
    cases:
      - {if: "all(levels, stands)", formula: "greatest(levels, N_Ed / (L - 2 * e_L))"}
      - {label: "mean load, as the wall overturns", formula: "greatest(levels, N_Ed / L)"}
    note: A rectangular stress block at the worse level is checked against the resistance at mid-height, which is the least.
  t_ef:
    title: Effective thickness
    section: Geometry
    clause: 5.5.1.3
    basis: secondary
    unit: mm
    replaceable: effective_thickness
    group: Geometry
    help: Give it for a cavity wall or a wall with piers.
    formula: t
    plausible: [20 mm, 5 m]
    probe: {weaker: lower, typical: [100 mm, 250 mm]}
  effective_thickness_presumed:
    title: The effective thickness supplied is more than the leaf gives
    clause: 5.5.1.3
    basis: derived
    when: given(t_ef)
    warn_if: t_ef > t
    message: The effective_thickness of {t_ef} presumes piers, or a second leaf tied to this one. Confirm that they exist.
  short_floor_bearing:
    title: The floor bears on under two thirds of the thickness
    helper: true
    formula: false
  e_top:
    title: Eccentricity across the wall at the top
    section: Analysis
    clause: 6.1.2
    basis: derived
    unit: mm
    replaceable: load_eccentricity
    group: Loads
    min: 0 mm
    value: 0 mm
    note: The vertical load is taken as axial across the wall.
    plausible: [0.15 mm, 2 m]
    probe: {weaker: higher, typical: [0 mm, 40 mm]}
  e_m:
    title: Eccentricity at mid-height
    section: Vertical load at mid-height
    clause: 6.1.2
    basis: derived
    unit: mm
    formula: e_top + e_init
    note: The eccentricity at the top is kept over the whole height, so that this check covers the ends too.
  vertical_steel:
    title: Vertical reinforcement
    clause: 6.7.2
    basis: unconfirmed
    when: given(A_sw) and given(h) and shear_steel_counts
    confirm: The wall has vertical reinforcement and mortar of M4 or better, and the horizontal steel is anchored. No steel is counted against overturning.
  other_actions:
    title: Other actions
    clause: 6.2(4)
    basis: secondary
    not_checked: Flanges and the vertical shear at their junctions, sliding on a damp-proof course, openings, and wind on the face.
checks:
  shear-wall:
    title: Shear wall
    description: Shear on the compressed length, overturning, and the compressed end of a single leaf loaded in its own plane.
    uses: [masonry, plausible, actions, effective_height, buckling, loadbearing, shear_wall, mid_height]
    starter:
      length: 4 m
      height: 2.7 m
      thickness: 190 mm
      unit_type: clay-block
      unit_group: "1"
      unit_strength: 20 N/mm2
      unit_height: 190 mm
      mortar: M6
      mortar_type: general-purpose
      consequence_class: CC2
      masonry_density: 18 kN/m3
      dead_load: 40 kN/m
      imposed_load: 0 kN/m
      wind_force: 25 kN
