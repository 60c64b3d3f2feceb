# The least steel of each seismic type, and the greatest steel of strength design.
format: 1
document: TMS 402-08
version: 1.3.0
scope: shear_wall
section: Limits on the steel
rules:
  detailed: {title: The wall has a seismic type, helper: true, formula: reinforced and seismic_type != "none"}
  type_has_steel:
    title: A reinforced type has steel
    clause: Ch. 1, seismic walls
    basis: derived
    valid_if: seismic_type == "none" or reinforced and has_horizontal
    message: This seismic_type needs steel both ways. Give bar_size and steel_spacing, and the horizontal steel with its spacing.
  earthquake_without_type:
    title: Earthquake on a wall without seismic detailing
    clause: Ch. 1, seismic walls
    basis: unconfirmed
    warn_if: has_seismic and seismic_type == "none"
    message: The wall has no seismic detailing. Its earthquake forces and Seismic Design Category are presumed to be those of a plain wall.
  special_without_earthquake:
    title: A special wall without earthquake
    clause: Ch. 1, seismic walls
    basis: derived
    warn_if: special and not by_forces and not has_seismic
    message: No seismic_force is given, so the greater shear that a special wall must take is not checked.
  A_least: {title: Least area of a bar, clause: "Ch. 1, seismic walls", basis: unconfirmed, unit: in2, value: 0.2 in2}
  s_widest: {title: Widest spacing of any type, clause: "Ch. 1, seismic walls", basis: unconfirmed, unit: in, value: 120 in}
  s_v_max:
    title: Greatest spacing for this type
    clause: Ch. 1, seismic walls
    basis: unconfirmed
    unit: in
    cases:
      - {if: seismic_type == "ordinary", formula: s_widest}
      - {if: seismic_type == "intermediate", value: 48 in}
      - {if: bond == "running", formula: "min(L / 3, h / 3, 48 in)"}
      - {label: stack bond, formula: "min(L / 3, h / 3, 24 in)"}
  least_vertical_bar: &limit
    title: Size of the vertical bars
    clause: Ch. 1, seismic walls
    basis: unconfirmed
    when: detailed
    verify: min(A_bar, A_end) >= A_least
    utilisation: false
  s_bars: {title: Spacing that is limited, helper: true, unit: in, cases: [{if: n_bar == 2, formula: s_v}, {formula: s}]}
  vertical_spacing: {<<: *limit, title: Spacing of the vertical bars, verify: s_bars <= s_v_max}
  s_h_type:
    title: Greatest horizontal spacing
    clause: Ch. 1, seismic walls
    basis: unconfirmed
    unit: in
    cases:
      - {if: A_h >= A_least and special, formula: s_v_max}
      - {if: A_h >= A_least, label: bond beams, formula: s_widest}
      - {if: special, label: light steel, formula: "min(s_v_max, 16 in)"}
      - {label: light steel, value: 16 in}
  least_horizontal_steel: {<<: *limit, title: Size of the horizontal steel, when: detailed and has_horizontal and A_h < A_least, verify: A_h >= 0.034 in2}
  horizontal_spacing: {<<: *limit, title: Spacing of the horizontal steel, when: detailed and has_horizontal, verify: s_h <= s_h_type}
  rho_v: {title: Vertical steel ratio, clause: "Ch. 1, seismic walls", basis: derived, formula: A_s / (t * L)}
  rho_h: {title: Horizontal steel ratio, clause: "Ch. 1, seismic walls", basis: derived, formula: A_h / (t * s_h)}
  least_each_way: {<<: *limit, title: Least steel each way, when: detailed and special and has_horizontal, verify: "min(rho_v, rho_h) >= 0.0007"}
  least_both_ways: {<<: *limit, title: Least steel in all, when: detailed and special and has_horizontal, verify: rho_v + rho_h >= 0.002}
  seismic_details:
    title: Other seismic details
    clause: Ch. 1, seismic walls
    basis: unconfirmed
    when: detailed
    confirm: The building code allows this type of wall, and there is {A_least} of steel at ends, corners and openings, and at the top and each floor.
  special_details:
    title: Details of a special wall
    clause: Ch. 1, seismic walls
    basis: unconfirmed
    when: special
    not_checked: A special wall's hooks, mortar, boundary elements and further rules for stack bond.

  size_limited: {title: The size of the bars is limited, helper: true, formula: reinforced and not by_stress}
  # The cells of a block with the least face shells never govern.
  d_b_max:
    title: Greatest diameter of a bar
    helper: true
    unit: in
    cases:
      - {if: given(t_f) and not solid_units, formula: "min(t_nom / 8, t_c / 4, 1.13 in)"}
      - formula: min(t_nom / 8, 1.13 in)
  largest_bar:
    title: Size of the bars
    clause: 3.3, limits
    basis: secondary
    when: size_limited
    verify: d_b <= d_b_max
    utilisation: false
    probe:
      steps: [{inputs: [bar_size], reason: "The size of a bar is limited, so that it can bond and does not split the masonry."}]
  cell_unknown:
    title: Grout space
    clause: 3.3, limits
    basis: secondary
    when: size_limited and (solid_units or clay and not given(t_f))
    confirm: No bar is thicker than a quarter of the least clear dimension of the grout space, and the bars fill no more than 4 % of it.
  # One bar of an allowed size never crowds a cell of an 8 in block or over.
  cell_may_fill: {title: The steel may crowd a cell, helper: true, formula: given(A_end) or given(t_f) or s_v < l_cell or narrow_block}
  # The end steel has most room when it is spread evenly from the end, over twice the distance to its centroid.
  a_cell:
    title: Steel in each length of grouted wall
    helper: true
    unit: in2/ft
    cases:
      - {if: given(A_end), formula: "max(A_end / max(2 * e_s, l_cell), A_bar / min(s_v, l_cell))"}
      - formula: A_bar / min(s_v, l_cell)
  # A thicker wall has room to cover any bar.
  masonry_cover:
    title: Room to cover the bars
    clause: Ch. 1, cover
    basis: unconfirmed
    when: reinforced and t < 4.5 in
    verify: (t - d_b) / 2 >= 1.5 in
    utilisation: false
    probe:
      steps: [{inputs: [bar_size], reason: "A thinner bar has more cover."}]
  bends_mostly: {title: "M / (V dv) reaches 1", helper: true, formula: "any(load_combinations, M > 0 and m >= 1)"}
  maximum_steel_by_stress:
    title: Maximum steel of a special wall
    clause: Ch. 1, seismic walls
    basis: unconfirmed
    when: reinforced and special and by_stress and any(load_combinations, M > 0 and m >= 1 and P > 0.05 * f_prime_m * A_n)
    not_checked: The maximum steel of a special wall by allowable stress, which applies as M / (V dv) reaches 1 and the axial stress is over 0.05 f'm.
  ductility_asked: {title: The edition limits the steel of this type, helper: true, formula: true}
  alpha:
    title: Least strain over yield strain
    clause: 3.3.3.5
    basis: unconfirmed
    cases:
      - {if: bends_mostly and special, value: 4}
      - {if: bends_mostly and seismic_type == "intermediate", value: 3}
      - value: 1.5
  c_max: {title: Neutral axis at that strain, clause: 3.3.3.5, basis: derived, unit: in, formula: d * epsilon_mu / (epsilon_mu + alpha * epsilon_y)}
  P_g:
    title: Axial force for this limit
    clause: 3.3.3.5
    basis: unconfirmed
    unit: kip
    cases:
      - {if: by_forces, label: as given, formula: "max(P_des, 0)"}
      - formula: (w_D_base + 0.75 * w_L) * L
  C_max:
    title: Compression in the masonry
    clause: 3.3.3.5
    basis: derived
    unit: kip
    cases:
      - {if: solid_section or 0.80 * c_max <= l_cell, formula: 0.64 * f_prime_m * t * c_max}
      - {if: 0.80 * c_max <= x_g, formula: 0.80 * f_prime_m * (1.6 * t_f * c_max + t_c * l_cell)}
      - formula: 0.64 * f_prime_m * t_e * c_max
  x_y: {title: From that axis to yield, clause: 3.3.3.5, basis: derived, unit: in, formula: c_max * epsilon_y / epsilon_mu}
  n_yt: {title: Bars that yield in tension, clause: 3.3.3.5, basis: derived, formula: floor((d - c_max - x_y) / s_v) + 1, at_most: n_bar}
  n_yc: {title: Bars that yield in compression, clause: 3.3.3.5, basis: derived, formula: ceil((c_max - x_y - e_s) / s_v), at_least: 0}
  T_even:
    title: Net tension in the even bars
    helper: true
    unit: kip
    formula: A_bar * f_y * (n_yt - n_yc + (n_bar - n_yt - n_yc) * (L / 2 - (n_yt - n_yc) * s_v / 2 - c_max) / x_y)
  T_max:
    title: Net tension in the bars
    clause: 3.3.3.5
    basis: unconfirmed
    unit: kip
    cases:
      - {if: given(A_end), formula: "T_even + A_x * f_y * (1 + max(min((e_s - c_max) / x_y, 1), -1))"}
      - formula: T_even
    note: For this limit alone, bars count in compression without ties.
  maximum_steel:
    title: Maximum steel
    clause: 3.3.3.5
    basis: unconfirmed
    when: reinforced and not by_stress and ductility_asked and (bends_mostly or detailed and (has_seismic or by_forces))
    verify: max(P_g + T_max, 0) <= C_max
    utilisation: false
    probe:
      steps:
        - inputs: [bar_size, end_steel_area, steel_strength]
          reason: The steel is limited, so that it yields well before the masonry crushes.
        - inputs: [wind_force, seismic_force, design_shear]
          reason: The limit is eased where M / (V dv) is under 1, as it is with more shear for the same moment.
