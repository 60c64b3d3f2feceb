# The section of a shear wall, its bars, and the forces at its base.
format: 1
document: Description of the wall
version: 1.1.0
scope: shear_wall
section: Geometry
rules:
  b: {title: Length of the section, helper: true, unit: in, formula: L}
  A_st: {title: Tied steel, helper: true, unit: in2, value: 0 in2}
  reinforced: {title: The wall has vertical bars, helper: true, formula: given(bar_size) or given(s) or given(A_end)}
  ends_only: {title: The vertical steel is all at the ends, helper: true, formula: given(A_end) and not given(s)}
  has_horizontal: {title: The wall has horizontal steel, helper: true, formula: given(bar_h) or given(A_h) or given(s_h)}
  is_a_wall:
    title: Proportions of a wall
    clause: section
    basis: derived
    valid_if: L > 3 * t and (not reinforced or L >= 2 * e_s + 8 in)
    message: The wall is no longer than three times its thickness, or leaves no room between its end bars. Check it as a column.
  bars_grouted:
    title: The bars are grouted
    clause: section
    basis: derived
    when: reinforced
    valid_if: grouting != "none"
    message: Vertical bars need grout. Give a grouting of partial or full.
  n_bar:
    title: Number of bar positions
    clause: section
    basis: derived
    cases:
      - {if: ends_only, label: at the ends only, value: 2}
      - formula: ceil((L - 2 * e_s) / s - 0.001) + 1
    at_least: 2
    note: The 0.001 keeps a rounded length from gaining a bar.
    report: true
    when: reinforced
  d: {title: Depth to the end steel, clause: section, basis: derived, unit: in, formula: L - e_s}
  s_v: {title: Even spacing of the bars, clause: section, basis: derived, unit: in, formula: (L - 2 * e_s) / (n_bar - 1)}
  A_end:
    title: Steel at each end
    clause: section
    basis: derived
    unit: in2
    formula: A_bar
    replaceable: end_steel_area
    group: Steel
    help: By default, one bar like the others. Without steel_spacing, there is no other vertical steel.
    plausible: [0.05 in2, 12 in2]
    probe: {weaker: lower}
  A_x: {title: Further steel at each end, symbol: Delta_A, clause: section, basis: derived, unit: in2, formula: A_end - A_bar}
  A_s: {title: All the vertical steel, clause: section, basis: derived, unit: in2, formula: 2 * A_end + (n_bar - 2) * A_bar}
  A_h_bars:
    title: Area of a horizontal bar
    helper: true
    unit: in2
    cases:
      - {if: bar_h == "3", value: 0.11 in2}
      - {if: bar_h == "4", value: 0.20 in2}
      - {if: bar_h == "5", value: 0.31 in2}
      - {if: bar_h == "6", value: 0.44 in2}
      - {if: bar_h == "7", value: 0.60 in2}
      - {if: bar_h == "8", value: 0.79 in2}
  A_h_most:
    title: Most horizontal steel that may be supplied
    helper: true
    unit: in2
    cases:
      - {if: given(bar_h), formula: n_h * A_h_bars}
      - formula: t^2
  A_h:
    title: Horizontal steel at each level
    clause: section
    basis: derived
    unit: in2
    formula: n_h * A_h_bars
    at_most: A_h_most
    replaceable: horizontal_steel_area
    group: Horizontal steel
    help: Without a bar number it is taken as joint reinforcement. Two W1.7 wires have 0.034 in2.
    plausible: [0.01 in2, 4 in2]
    probe: {weaker: lower}
  n_g:
    title: Number of grouted cells
    clause: section
    basis: derived
    cases:
      - {if: reinforced and not given(s_g), label: those with bars, formula: n_bar}
      - formula: max(ceil((L - 2 * e_s) / s_g - 0.001), 1) + 1
    replaceable: grouted_cells
    group: Geometry
    integer: true
    min: 2
    help: In a partly grouted wall, for its shear area.
    probe: {weaker: lower, typical: [2, 12]}
  cells_hold_bars:
    title: Each bar has a grouted cell
    clause: section
    basis: derived
    when: given(n_g) and reinforced and not solid_section
    valid_if: n_g >= n_bar
    message: The {n_bar} bars need more grouted cells than grouted_cells gives.
  l_cell: {title: Length of a cell with its webs, helper: true, unit: in, value: 8 in}
  A_nv:
    title: Net shear area
    document: TMS 402-08
    clause: Ch. 2 and 3, shear area
    basis: secondary
    unit: in2
    cases:
      - {if: solid_section, formula: t * L}
      - {if: grouting == "none", label: face shells, formula: 2 * t_f * L}
      - {if: n_g * l_cell >= L, label: every cell grouted, formula: t * L}
      - formula: 2 * t_f * L + n_g * l_cell * t_c
    report: true

  by_forces: {title: The design forces are given, helper: true, formula: given(P_des) or given(V_des) or given(M_des)}
  needs_service_loads: {title: Service loads are needed too, helper: true, formula: false}
  has_two_live_loads: {title: Two live loads act at different places, helper: true, formula: false}
  uplift_bends: {title: Uplift bends a member in compression, helper: true, formula: false}
  has_live: {title: There is live load, helper: true, formula: not by_forces and w_L > 0}
  has_roof_live: {title: There is roof live load, helper: true, formula: not by_forces and w_Lr > 0}
  has_snow: {title: There is snow, helper: true, formula: not by_forces and w_S > 0}
  has_wind: {title: There is wind, helper: true, formula: not by_forces and (V_W > 0 or M_W > 0)}
  has_uplift: {title: There is uplift, helper: true, formula: not by_forces and w_U > 0}
  has_seismic: {title: There is earthquake, helper: true, formula: not by_forces and (V_E > 0 or M_E > 0)}
  one_kind_of_load:
    title: Loads given in one way
    document: Statics
    clause: loads
    basis: derived
    when: by_forces
    valid_if: >-
      not (given(w_D) or given(w_L) or given(w_Lr) or given(w_S) or given(w_U) or given(V_W) or given(M_W) or given(V_E) or given(M_E))
    message: Give loads by kind, or the three design forces. With both, some would be left out.
  is_loaded:
    title: A horizontal force is given
    document: Statics
    clause: loads
    basis: derived
    valid_if: by_forces or given(V_W) or given(V_E) or given(M_W) or given(M_E)
    message: No force in the plane of the wall is given. Give wind_force or seismic_force.
  w_D_base:
    title: Dead load at the base
    section: Actions
    document: Statics
    clause: loads
    basis: derived
    unit: plf
    formula: w_D + q_w * h
    report: true
    when: not by_forces
  # A load that is absent leaves no term on the sheet.
  w_Lx: {title: Factored live load, helper: true, unit: plf, cases: [{if: has_live, formula: factor_L * w_L}, {formula: 0}]}
  w_Lrx: {title: Factored roof live load, helper: true, unit: plf, cases: [{if: has_roof_live, formula: factor_Lr * w_Lr}, {formula: 0}]}
  w_Sx: {title: Factored snow load, helper: true, unit: plf, cases: [{if: has_snow, formula: factor_S * w_S}, {formula: 0}]}
  w_Ux: {title: Factored uplift load, helper: true, unit: plf, cases: [{if: has_uplift, formula: factor_U * w_U}, {formula: 0}]}
  V_Wx: {title: Factored wind force, helper: true, unit: kip, cases: [{if: has_wind, formula: factor_W * V_W}, {formula: 0}]}
  V_Ex: {title: Factored seismic force, helper: true, unit: kip, cases: [{if: has_seismic, formula: factor_E * V_E}, {formula: 0}]}
  M_Wx: {title: Factored wind moment, helper: true, unit: ft-kip, cases: [{if: M_W > 0, formula: factor_W * M_W}, {formula: 0}]}
  M_Ex: {title: Factored seismic moment, helper: true, unit: ft-kip, cases: [{if: M_E > 0, formula: factor_E * M_E}, {formula: 0}]}
  P:
    title: Axial force at the base
    section: Actions
    document: Statics
    clause: loads
    basis: derived
    unit: kip
    cases:
      - {if: by_forces, label: as given, formula: P_des}
      - formula: (factor_D * w_D_base + w_Lx + w_Lrx + w_Sx - w_Ux) * L
  P_top:
    title: Axial force at the top
    document: Statics
    clause: loads
    basis: derived
    unit: kip
    cases:
      - {if: by_forces, label: as given, formula: P}
      - formula: (factor_D * w_D + w_Lx + w_Lrx + w_Sx - w_Ux) * L
  V:
    title: Shear
    section: Actions
    document: Statics
    clause: loads
    basis: derived
    unit: kip
    cases:
      - {if: by_forces, label: as given, formula: V_des}
      - formula: V_Wx + V_Ex
  M:
    title: Moment at the base
    section: Actions
    document: Statics
    clause: loads
    basis: derived
    unit: ft-kip
    cases:
      - {if: by_forces, label: as given, formula: M_des}
      - formula: V * h + M_Wx + M_Ex
  moment_with_shear:
    title: The moment suits the shear
    document: Statics
    clause: loads
    basis: derived
    when: by_forces
    warn_if: M_des < 0.98 * V_des * h
    message: The design_moment is less than design_shear times the height. The top of the wall is presumed to be held against turning.
  not_covered:
    title: Beyond this check
    clause: section
    basis: derived
    not_checked: Bending out of plane (see `wall`), flanges, openings, drift, the foundation, cover and laps.
