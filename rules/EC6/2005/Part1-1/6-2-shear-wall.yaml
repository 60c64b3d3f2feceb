format: 1
document: EN 1996-1-1:2005
version: 1.0.0
scope: shear_wall
inputs:
  length: {title: Length, symbol: L, group: Geometry, unit: mm, min: 50 mm, max: 500 m}
  height: {title: "Clear height, with the horizontal force at the top", symbol: h, group: Geometry, unit: mm, min: 50 mm, max: 500 m}
  thickness: {title: Thickness, symbol: t, group: Geometry, unit: mm}
  dead_load:
    title: Permanent load on top of the wall
    symbol: G_k
    group: Loads
    unit: kN/m
    min: 0 kN/m
    help: Characteristic, even along the wall and axial. Count only what is always there.
  imposed_load: {title: Imposed load on top of the wall, symbol: Q_k, group: Loads, unit: kN/m, min: 0 kN/m}
  wind_force: {title: Characteristic wind force in the plane of the wall, symbol: H_k, group: Loads, unit: kN, min: 0 kN}
  wind_moment:
    title: Characteristic wind moment at the top, from the storeys above
    symbol: M_k
    group: Loads
    unit: kNm
    min: 0 kNm
    default: 0 kNm
  shear_steel_area:
    title: Area of all the horizontal shear reinforcement
    symbol: A_sw
    group: Reinforcement
    unit: mm2
    help: Only for a wall that also has vertical reinforcement.
  steel_strength: {title: Characteristic yield strength of the steel, symbol: f_yk, group: Reinforcement, unit: N/mm2}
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
    document: EN 1990
    clause: (6.10)
    basis: derived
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
    document: EN 1990
    clause: (6.10)
    basis: derived
    formula: Q_k > 0
  has_wind:
    title: There is wind
    document: EN 1990
    clause: (6.10)
    basis: derived
    formula: true
  weight_helps:
    title: Less load gives less resistance
    document: EN 1990
    clause: (6.10)
    basis: derived
    formula: true
  N_Ed:
    title: Design vertical force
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
  V_Ed:
    title: Design shear force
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
  M_Ed:
    title: Design moment in the plane of the wall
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
  e_L:
    title: Eccentricity along the wall
    clause: "6.2"
    basis: secondary
    unit: mm
    cases:
      - {if: M_Ed == 0, label: no moment, value: 0 mm}
      - formula: M_Ed / N_Ed
  overturning:
    title: Overturning
    clause: "6.2"
    basis: derived
    when: M_Ed > 0
    verify: M_Ed < N_Ed * L / 2
  stands:
    title: The resultant lies within the wall
    clause: "6.2"
    basis: derived
    formula: M_Ed == 0 or M_Ed < N_Ed * L / 2
  l_c:
    title: Compressed length
    clause: "6.2"
    basis: secondary
    unit: mm
    cases:
      - {if: e_L <= L / 6, label: the whole length, formula: L}
      - {label: a linear stress block, formula: 3 * (L / 2 - e_L)}
  sigma_v:
    title: Design compressive stress on the compressed length
    symbol: sigma_d
    clause: "6.2"
    basis: secondary
    unit: N/mm2
    cases:
      - {if: given(A_sw), label: on the whole length of a reinforced wall, formula: N_Ed / (t * L), clause: 6.7.2, basis: unconfirmed}
      - formula: N_Ed / (t * l_c)
  V_Rd:
    title: Design shear resistance
    clause: "6.2"
    basis: secondary
    unit: kN
    cases:
      - if: given(A_sw)
        label: masonry and steel, up to the greatest stress allowed
        formula: min(f_vk / gamma_M_rv * t * L + 0.9 * A_sw * f_yk / gamma_M_s, 2.0 N/mm2 * t * L)
        clause: 6.7.2
        basis: unconfirmed
      - formula: f_vd * t * l_c
  shear:
    title: Shear
    clause: "6.2"
    basis: secondary
    when: stands
    verify: V_Ed <= V_Rd
  N_md:
    title: Design load on the compressed end
    clause: 6.2(5)
    basis: derived
    unit: kN/m
    cases:
      - {if: "all(levels, stands)", formula: "greatest(levels, N_Ed / (L - 2 * e_L))"}
      - {label: "the wall overturns, so the mean load is shown", formula: "greatest(levels, N_Ed / L)"}
    note: A rectangular stress block at the worse level is checked against the resistance at mid-height, which is the least.
  t_ef:
    title: Effective thickness
    clause: 5.5.1.3
    basis: secondary
    unit: mm
    replaceable: effective_thickness
    group: Geometry
    help: Give it for a cavity wall or a wall with piers.
    formula: t
  short_floor_bearing:
    title: The floor bears on under two thirds of the thickness
    clause: 5.5.1.2
    basis: derived
    formula: false
  e_top:
    title: Eccentricity across the wall at the top
    clause: 6.1.2
    basis: derived
    unit: mm
    replaceable: load_eccentricity
    group: Loads
    min: 0 mm
    value: 0 mm
    note: The vertical load is taken as axial across the wall.
  e_m:
    title: Eccentricity across the wall at mid-height
    clause: 6.1.2
    basis: derived
    unit: mm
    formula: e_top + e_init
    note: The eccentricity at the top is kept over the whole height, so that this check covers the ends too.
  vertical_steel:
    title: Vertical reinforcement
    clause: 6.7.2
    basis: unconfirmed
    when: given(A_sw)
    confirm: The wall has vertical reinforcement, and the horizontal steel is anchored and at least 0.05 % of the section. No steel is counted against overturning.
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
