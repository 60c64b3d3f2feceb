# Shared by walls, bearings and shear walls. Each defines L, h, t, t_ef and e_x.
format: 1
document: BS 5628-1:1992
version: 1.1.1
scope: slenderness
inputs:
  restraint:
    title: Lateral restraint at the top and the bottom
    group: Edges
    choices: {simple: Held in position, enhanced: Held in position and against rotation}
    default: simple
    probe: {order: [enhanced, simple]}
  effective_length:
    title: Effective length between vertical supports
    symbol: l_ef
    group: Edges
    unit: mm
    min: 50 mm
    help: Give it only where returns or buttresses hold the wall. It is used where it is less than the effective height.
    plausible: [200 mm, 100 m]
    probe: {weaker: higher, typical: [1 m, 5 m]}
  over_two_storeys:
    title: The building has more than two storeys
    group: Geometry
    boolean: true
    default: true
    help: It matters only for a leaf under 90 mm thick.
    probe: {order: [false, true]}
  reduction_method:
    title: Source of the capacity reduction factor
    group: Method
    choices: {table: Table 7, formula: The formulas behind Table 7}
    default: table
rules:
  plan_shape:
    title: The thickness is the lesser plan dimension
    clause: "28"
    basis: derived
    valid_if: L >= t
    message: Give the greater plan dimension as the length and the lesser as the thickness.
    if_missing: outside-scope
  is_column:
    title: The wall is a column
    helper: true
    formula: L <= 4 * t
  h_ef_enhanced:
    title: Effective height, enhanced restraint
    section: Geometry
    clause: "28"
    basis: secondary
    unit: mm
    formula: 0.75 * h
  h_ef:
    title: Effective height
    section: Geometry
    clause: "28"
    basis: secondary
    unit: mm
    replaceable: effective_height
    min: 50 mm
    group: Edges
    cases:
      - {if: restraint == "simple", label: simple restraint, formula: h}
      - {if: is_column, label: "column, so simple restraint", formula: h, basis: unconfirmed}
      - {label: enhanced restraint, formula: h_ef_enhanced}
    plausible: [100 mm, 50 m]
    probe:
      weaker: higher
      typical: [1.8 m, 4 m]
      steps:
        - {inputs: [thickness, length], reason: "A wall no longer than four times its thickness is a column, which gains nothing from enhanced restraint."}
  SR:
    title: Slenderness ratio
    section: Geometry
    clause: "28"
    basis: secondary
    report: true
    cases:
      - {if: given(l_ef), formula: "min(h_ef, l_ef) / t_ef", basis: unconfirmed}
      - formula: h_ef / t_ef
    if_missing: outside-scope
  masonry.SR_general_max:
    title: General limit on slenderness
    symbol: SR_lim
    section: Geometry
    clause: "28"
    basis: secondary
    value: 27
  masonry.SR_thin_max:
    title: Limit for a thin wall
    symbol: SR_thin
    clause: "28"
    basis: unconfirmed
    value: 20
  SR_max:
    title: Greatest slenderness ratio
    section: Geometry
    clause: "28"
    basis: secondary
    cases:
      - {if: t < 90 mm and over_two_storeys, label: thin wall in a tall building, formula: SR_thin_max, basis: unconfirmed}
      - {label: general limit, formula: SR_general_max}
  slenderness:
    title: Slenderness
    section: Geometry
    clause: "28"
    basis: secondary
    verify: SR <= SR_max
    utilisation: false
    if_missing: outside-scope
  held_by_returns:
    title: The slenderness rests on vertical supports
    clause: "28"
    basis: derived
    when: given(l_ef)
    warn_if: l_ef < h_ef
    message: >-
      The slenderness is taken on the effective_length of {l_ef}, not on the height. That presumes returns or buttresses
      of the full height, bonded or tied to the wall, all along it at the spacing that gives this length.
  column_shortened:
    title: A column is given less than its height
    clause: "28"
    basis: derived
    when: given(h_ef) and given(h)
    warn_if: is_column and h_ef < h
    message: So short a wall is a column, which gains nothing from enhanced restraint. The effective_height of {h_ef} presumes other support.
  collar_jointed_limits:
    title: Collar-jointed blockwork may be designed as one leaf
    clause: "29"
    basis: unconfirmed
    when: given(w_unit) and given(unit_type) and is_block
    valid_if: not blocks_side_by_side or w_unit >= 90 mm and e_x <= 0.2 * t
    message: >-
      Blocks side by side act as one leaf only if each is 90 mm wide or more, and the eccentricity is at most a fifth of the
      thickness. Check them as the two leaves of a cavity wall.
    if_missing: outside-scope
  lateral_support:
    title: Lateral support
    clause: "28"
    basis: secondary
    confirm: The top and the bottom are held as stated, and a column is held in both directions. Otherwise give the effective_height.
  beta_table:
    title: Reduction factor from the table
    symbol: beta_tab
    clause: Table 7
    basis: secondary
    table:
      axes:
        - {by: SR, match: interpolate}
        - {by: e_x / t, match: interpolate, below: hold}
      columns: [0.05, 0.1, 0.2, 0.3]
      rows:
        - [0,  1.00, 0.88, 0.66, 0.44]
        - [6,  1.00, 0.88, 0.66, 0.44]
        - [8,  1.00, 0.88, 0.66, 0.44]
        - [10, 0.97, 0.88, 0.66, 0.44]
        - [12, 0.93, 0.87, 0.66, 0.44]
        - [14, 0.89, 0.83, 0.66, 0.44]
        - [16, 0.83, 0.77, 0.64, 0.44]
        - [18, 0.77, 0.70, 0.57, 0.44]
        - [20, 0.70, 0.64, 0.51, 0.37]
        - [22, 0.62, 0.56, 0.43, 0.30]
        - [24, 0.53, 0.47, 0.34, none]
        - [26, 0.45, 0.38, none, none]
        - [27, 0.40, 0.33, none, none]
  e_top:
    title: Eccentricity used at the top
    section: Analysis
    clause: Appendix B
    basis: derived
    unit: mm
    formula: max(e_x, 0.05 * t)
    note: The formulas match the first column of Table 7 only at 0.05 t. With less they would give up to 0.08 more.
  e_a:
    title: Eccentricity from slenderness
    section: Analysis
    clause: Appendix B
    basis: unconfirmed
    unit: mm
    formula: t * (SR^2 / 2400 - 0.015)
  e_m:
    title: Design eccentricity
    section: Analysis
    clause: Appendix B
    basis: unconfirmed
    unit: mm
    formula: max(e_top, 0.6 * e_top + e_a)
  beta:
    title: Capacity reduction factor
    clause: "32.2"
    basis: secondary
    cases:
      - {if: reduction_method == "table", formula: beta_table}
      - {formula: 1.1 * (1 - 2 * e_m / t), clause: Appendix B, basis: unconfirmed}
  k_A:
    title: Factor for a small plan area
    section: Geometry
    clause: "23"
    basis: secondary
    cases:
      - {if: L * t < 0.2 m2, label: under 0.2 m², formula: 0.7 + 1.5 * L * t / (1 m2)}
      - {label: 0.2 m² or more, value: 1}
