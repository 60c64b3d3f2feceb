format: 1
document: BS 5628-1:1992
version: 1.2.0
scope: panel
inputs:
  dead_load:
    title: Dead load on top of the leaf
    symbol: G_k
    group: Loads
    per: leaves
    unit: kN/m
    min: 0 kN/m
    default: 0 kN/m
    help: Characteristic, on each leaf. It adds to the resistance, so count only what is always there, net of wind uplift.
    plausible: [0.01 kN/m, 5000 kN/m]
  imposed_load:
    title: Imposed load on top of the leaf
    symbol: Q_k
    group: Loads
    per: leaves
    unit: kN/m
    min: 0 kN/m
    default: 0 kN/m
    help: It never adds to the resistance.
    plausible: [0.01 kN/m, 5000 kN/m]
    probe: {weaker: higher}
rules:
  W_d:
    title: Design wind pressure
    section: Actions
    clause: "22"
    basis: secondary
    unit: kN/m2
    replaceable: design_wind_pressure
    group: Loads
    min: 0 kN/m2
    formula: gamma_f * W_k
    plausible: [0.01 kN/m2, 200 kN/m2]
    probe:
      load: true
      weaker: higher
      routes:
        - title: a design pressure for the characteristic one
          when: not given(W_d)
          set: {design_wind_pressure: gamma_f * W_k}
          drop: [wind_pressure]
  design_wind_covers:
    title: A supplied design pressure covers the characteristic one
    clause: "22"
    basis: derived
    when: given(W_d) and given(W_k)
    valid_if: W_d >= gamma_f * W_k
    message: design_wind_pressure is less than the factored wind_pressure. Give only one of them.
  g_spare:
    title: Compressive strength left over
    clause: "36.4"
    basis: derived
    unit: N/mm2
    formula: max(k_voids * f_k / gamma_m - n_max / t, 0)
    note: Not a limit of the code. It stops a leaf that is close to crushing from gaining by its load.
  g_top:
    title: Design vertical stress at the top
    section: Actions
    clause: "36.4"
    basis: secondary
    unit: N/mm2
    cases:
      - {if: G_k == 0 or bottom_edge == "free", label: no load on the leaf, value: 0 N/mm2}
      - if: has_piers
        label: shared with the piers
        formula: min(gamma_f_G_min * G_k / (t + (t_p - t) * w_p / s_p), g_spare)
      - {label: from the dead load, formula: "min(gamma_f_G_min * G_k / t, g_spare)"}
  g_self:
    title: Self-weight stress at the base
    section: Actions
    clause: "36.4"
    basis: secondary
    unit: N/mm2
    cases:
      - {if: given(rho_m) and bottom_edge != "free", formula: gamma_f_G_min * rho_m * h}
      - {label: self-weight ignored, value: 0 N/mm2}
  g_d:
    title: Design vertical stress, mid-height
    section: Actions
    clause: "36.4"
    basis: secondary
    unit: N/mm2
    formula: g_top + g_self / 2
  Z:
    title: Section modulus
    section: Geometry
    clause: "36.4"
    basis: secondary
    unit: mm3/m
    formula: t^2 / 6
  M_par:
    title: Moment of resistance, vertical span
    clause: "36.4"
    basis: secondary
    unit: kNm/m
    formula: (f_kx_par / gamma_m_flex + g_d) * Z
  M_perp:
    title: Moment of resistance, unreinforced
    clause: "36.4"
    basis: secondary
    unit: kNm/m
    formula: f_kx_perp * Z / gamma_m_flex
    note: The Murfor manual's example prints a width of 100 mm here, but its results use 1000 mm.
  M_horiz:
    title: Moment of resistance, horizontal
    clause: "36.4"
    basis: secondary
    unit: kNm/m
    cases:
      - if: has_steel
        label: reinforced, gain at most 50 %
        formula: min(M_d, k_steel_gain * M_perp)
        document: BS 5628-2:1985
        clause: A.3
      - {label: unreinforced, formula: M_perp}
  n_max:
    title: Greatest design vertical load
    section: Actions
    clause: "22"
    basis: secondary
    unit: kN/m
    cases:
      - {if: given(rho_m), formula: gamma_f_G * (G_k + rho_m * t * h) + gamma_f_Q * Q_k}
      - {label: self-weight ignored, formula: gamma_f_G * G_k + gamma_f_Q * Q_k}
  crushing:
    title: Crushing under vertical load, with no allowance for slenderness
    section: Vertical load
    clause: "32.2"
    basis: derived
    when: G_k + Q_k > 0
    verify: n_max <= t * k_voids * f_k / gamma_m
  loadbearing:
    title: The leaf carries vertical load
    clause: "32.2"
    basis: derived
    warn_if: G_k + Q_k > 0
    message: The leaf carries vertical load, taken as axial, and its slenderness is checked apart from the wind. Check its eccentricity with the wall check as well.
