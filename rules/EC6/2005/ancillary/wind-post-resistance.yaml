format: 1
document: Wind post design
version: 1.0.0
scope: wind_post
section: Resistance
rules:
  gamma_M0:
    title: Partial factor for the steel section
    section: Materials
    document: EN 1993
    clause: steel
    basis: unconfirmed
    national: true
    replaceable: material_factor_post
    group: Partial factors
    min: 1
    cases:
      - {if: steel_type == "stainless", value: 1.1}
      - value: 1.0
    probe: {weaker: higher, typical: [1, 1.25]}
  M_Rd:
    title: Moment of resistance
    document: EN 1993
    clause: steel
    basis: unconfirmed
    unit: kNm
    replaceable: moment_resistance
    group: Post
    help: The design value from the maker or your own calculation, in place of section_modulus and steel_strength.
    formula: W_el * f_y / gamma_M0
    plausible: [0.1 kNm, 1000 kNm]
    probe: {weaker: lower, typical: [2 kNm, 12 kNm]}
  bending:
    title: Post in bending
    clause: statics
    basis: derived
    verify: M_Ed <= M_Rd
  shear:
    title: Post in shear
    clause: statics
    basis: derived
    when: given(V_Rd)
    verify: R_Ed_base <= V_Rd
  u_max:
    title: Limit on deflection
    clause: practice
    basis: unconfirmed
    unit: mm
    replaceable: deflection_limit
    group: Post
    formula: u_usual
    plausible: [0.5 mm, 200 mm]
    probe: {weaker: lower, typical: [3 mm, 10 mm]}
  u_usual:
    title: Usual limit on deflection
    symbol: u_lim
    clause: practice
    basis: unconfirmed
    unit: mm
    note: The practice of the makers of posts, and no rule of a code.
    cases:
      - {if: is_parapet, formula: h / 180}
      - formula: h / 360
  deflection:
    title: Deflection
    clause: practice
    basis: derived
    verify: u <= u_max
  limit_presumed:
    title: The limit supplied is above the usual one
    clause: practice
    basis: unconfirmed
    when: given(u_max)
    warn_if: u_max > u_usual
    message: The deflection_limit is above the usual {u_usual}. So flexible a post may not hold the masonry as a rigid support.
  F_Ed:
    title: Design force on one tie
    document: EN 1996-1-1:2005
    clause: "6.5"
    basis: derived
    unit: kN
    formula: w_Ed * s_t / n_t
  F_d:
    title: Design resistance of one tie
    document: EN 1996-1-1:2005
    clause: "6.5"
    basis: secondary
    unit: kN
    formula: F_tie / gamma_M_tie
  ties:
    title: Ties to the post
    document: EN 1996-1-1:2005
    clause: "6.5"
    basis: derived
    verify: F_Ed <= F_d
  persistent_situation:
    title: The wind is not an accidental action
    document: EN 1990
    clause: (6.10)
    basis: derived
    when: given(design_situation)
    valid_if: not accidental
    message: The check covers wind in a persistent situation only. Leave out design_situation.
  top_fixing:
    title: Fixing at the top
    clause: statics
    basis: derived
    when: given(R_Rd_top) and not is_parapet
    verify: R_Ed_top <= R_Rd_top
  base_fixing:
    title: Fixing at the base
    clause: statics
    basis: derived
    when: given(R_Rd_base)
    verify: R_Ed_base <= R_Rd_base
  restrained:
    title: Restraint
    clause: practice
    basis: unconfirmed
    confirm: The post carries no vertical load, and the masonry or the section itself keeps it from twisting and buckling in both directions of the wind.
  top_slides:
    title: Top fixing
    clause: practice
    basis: secondary
    when: not is_parapet
    confirm: The top fixing lets the structure above move vertically.
  base_is_fixed:
    title: Fixed base
    clause: statics
    basis: derived
    when: support != "simple"
    confirm: The base and the structure under it resist {M_Ed} without turning.
  shear_left_out:
    title: Shear
    clause: statics
    basis: derived
    when: not given(V_Rd)
    not_checked: Shear in the post. Give shear_resistance.
  fixings_left_out:
    title: Fixings
    clause: statics
    basis: derived
    when: not (given(R_Rd_base) and (is_parapet or given(R_Rd_top)))
    not_checked: The fixings. Give base_fixing_resistance and, where the top is held, top_fixing_resistance.
  panels_left_out:
    title: Other checks
    clause: practice
    basis: derived
    not_checked: The panels themselves, and any load on a barrier.
