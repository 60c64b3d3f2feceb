# A shear wall under each load combination. It needs the scopes shear_wall and slenderness.
format: 1
document: BS 5628-1:1992
version: 1.5.0
scope: shear_wall_compression
section: Compression with wind
inputs:
  imposed_load:
    title: Imposed load on top of the wall
    symbol: Q_k
    group: Loads
    unit: kN/m
    min: 0 kN/m
    default: 0 kN/m
    help: Characteristic. It never adds to the resistance.
    probe: {load: true, weaker: higher}
lists:
  wind_combinations:
    title: Load combinations with wind
    item: wind_combination
    items:
      - least dead and wind
      - dead and wind
      - {name: dead and imposed and wind, when: Q_k > 0}
rules:
  t_ef:
    title: Effective thickness
    section: Geometry
    clause: "28"
    basis: secondary
    unit: mm
    formula: t
  e_x:
    title: Eccentricity across the wall
    section: Analysis
    clause: "31"
    basis: derived
    unit: mm
    value: 0 mm
    note: The vertical load is taken as axial. Check a floor on one face with the wall check.
  several_storeys:
    title: The height is taken as one storey
    clause: "28"
    basis: derived
    when: not given(h_ef) and given(h)
    warn_if: SR > SR_max
    message: The wall is taken as held sideways only at its base and at the force. If floors hold it between them, give effective_height.
  held_between:
    title: The effective height rests on floors
    clause: "28"
    basis: derived
    when: given(h_ef) and given(h)
    warn_if: h_ef < h_ef_enhanced
    message: The effective_height of {h_ef} presumes floors that hold the wall sideways, at the spacing that gives it, between its base and the force.
  G_max:
    title: Greatest dead load at the base
    section: Actions
    clause: "22"
    basis: derived
    unit: kN
    cases:
      - {if: given(rho_m), formula: G_base}
      - {label: with the weight of dense masonry, formula: G_base + rho_heavy * t * h * L}
  n_w:
    title: Design load, dead and imposed
    section: Actions
    clause: "22"
    basis: secondary
    unit: kN/m
    formula: gamma_f_G * G_max / L + gamma_f_Q * Q_k
  n_crush:
    title: Design load that crushes the wall
    symbol: n_c
    section: Resistance
    clause: "32.2"
    basis: derived
    unit: kN/m
    formula: t * k_A * f_k / gamma_m
  n_R:
    title: Design vertical resistance
    section: Resistance
    clause: "32.2"
    basis: secondary
    unit: kN/m
    formula: beta * n_crush
  vertical_load:
    title: Vertical resistance
    section: Resistance
    clause: "32.2"
    basis: secondary
    when: SR <= SR_max
    verify: n_w <= n_R
    if_missing: outside-scope
    probe: {instead: [slenderness]}
  N_c:
    title: Design vertical load at the base
    clause: "22"
    basis: secondary
    unit: kN
    cases:
      - {if: wind_combination == "least dead and wind", formula: N_min}
      - {if: wind_combination == "dead and wind", formula: gamma_f_G * G_max}
      - formula: gamma_f_GQW * (G_max + Q_k * L)
  k_wind:
    title: Share of the design wind load
    clause: "22"
    basis: secondary
    cases:
      - {if: wind_combination == "dead and imposed and wind", formula: gamma_f_GQW / gamma_f_W}
      - value: 1
  V_c:
    title: Design shear force
    clause: "22"
    basis: secondary
    unit: kN
    formula: k_wind * V
    at_least: H_min
  M_c:
    title: Design moment at the base
    clause: "33"
    basis: derived
    unit: kNm
    formula: max(k_wind * M, V_c * h)
  moment_covers_shear:
    title: A supplied moment is less than the shear force gives
    clause: "33"
    basis: derived
    when: given(M) and given(h)
    warn_if: M < V * h
    message: The design_moment is less than the shear force times its height, so that is used too. Give the height of the resultant force as height.
  toe_crushing:
    title: Crushing at the toe
    clause: "33"
    basis: derived
    # With the least dead load it mostly repeats `overturning`.
    when: M_c > 0 and (wind_combination != "least dead and wind" or k_A < 1 or M_c > M)
    verify: M_c <= N_c / 2 * (L - N_c / n_crush)
    note: By statics, with no tension and a rectangular stress block.
    if_missing: outside-scope
    probe: {instead: [overturning]}
  has_moment_from_above:
    title: The moment supplied is more than the shear gives, beyond rounding
    helper: true
    formula: given(M) and M > 1.001 * V * h
  M_mid:
    title: Moment where the wall would buckle
    clause: "33"
    basis: derived
    unit: kNm
    cases:
      - if: has_moment_from_above and V_c <= H_min and M_c > V_c * h
        label: "as at the base, since the shear is only notional"
        formula: M_c
      - {if: h_ef <= h, label: half the buckling length up, formula: M_c - V_c * SR * t_ef / 2}
      - label: "lower, as the top can sway"
        formula: M_c - V_c * min(max(h - h_ef / 2, 0), SR * t_ef / 2)
        note: The buckle peaks half the effective height below the top, so at the base of a wall with a free top.
  N_mid:
    title: Vertical load where the wall would buckle
    clause: "33"
    basis: derived
    unit: kN
    cases:
      - if: wind_combination != "least dead and wind" or not given(rho_m)
        label: as at the base
        formula: N_c
      - label: less the weight below that level
        formula: N_c - gamma_f_G_min * rho_m * t * L * min(max(h - h_ef / 2, 0), SR * t_ef / 2)
  end_buckling:
    title: Buckling of the compressed end
    clause: "32.2"
    basis: derived
    when: M_c > 0 and SR <= SR_max
    verify: M_mid <= N_mid / 2 * (L - N_mid / n_R)
    note: The same stress block, reduced for slenderness.
    if_missing: outside-scope
    probe: {instead: [slenderness]}
  N_top:
    title: Least design load at the top
    section: Overturning
    clause: "22"
    basis: secondary
    unit: kN
    formula: gamma_f_G_min * G_k * L
  M_top:
    title: Moment from above
    helper: true
    unit: kNm
    cases:
      # The least horizontal load is notional, and explains no part of a supplied moment.
      - {if: V <= H_min, formula: M}
      - formula: M - V * h
  overturning_at_top:
    title: Overturning at the top, under the moment from above
    section: Overturning
    clause: "33"
    basis: derived
    when: has_moment_from_above
    verify: M_top <= N_top / 2 * (L - N_top / n_crush)
    if_missing: outside-scope
    probe: {instead: [overturning]}
  imposed_left_out:
    title: No imposed load is given
    clause: "22"
    basis: derived
    when: not given(Q_k) and SR <= SR_max
    warn_if: n_R / 2 < n_w <= n_R
    message: The wall is taken to carry no imposed load, and its dead load uses over half of its resistance. Give imposed_load.
    if_missing: outside-scope
  cellular_blocks:
    title: The result needs solid blocks
    clause: Table 2
    basis: derived
    when: blocks_presumed_solid and SR <= SR_max
    warn_if: >-
      n_w > k_cellular * n_R or any(wind_combinations,
      M_c > N_c / 2 * (L - N_c / (k_cellular * n_crush)) or M_mid > N_mid / 2 * (L - N_mid / (k_cellular * n_R)))
    message: The blocks are taken to have no cavities, and cellular blocks might not do. Give formed_voids, 0 % if they are solid.
    if_missing: outside-scope
