format: 1
document: EN 1996-1-1:2005
version: 1.3.0
scope: panel
section: Actions
inputs:
  dead_load:
    title: Permanent load on top of the leaf
    symbol: G_k
    group: Loads
    per: leaves
    unit: kN/m
    min: 0 kN/m
    default: 0 kN/m
    help: Characteristic. It adds to the resistance, so count only what is always there, net of wind uplift.
    plausible: [0.01 kN/m, 5000 kN/m]
  imposed_load:
    title: Imposed load on top of the leaf
    symbol: Q_k
    group: Loads
    per: leaves
    unit: kN/m
    min: 0 kN/m
    default: 0 kN/m
    help: Characteristic. It never adds to the resistance.
    plausible: [0.01 kN/m, 5000 kN/m]
    probe: {weaker: higher}
rules:
  W_Ed:
    title: Design lateral load
    document: EN 1990
    clause: (6.10)
    basis: secondary
    unit: kN/m2
    replaceable: design_wind_pressure
    group: Loads
    min: 0 kN/m2
    cases:
      - {if: accidental, ask: No combination is held for an accidental situation.}
      - {label: "wind leading, permanent load favourable", formula: gamma_W * W_k}
    plausible: [0.01 kN/m2, 200 kN/m2]
    probe:
      load: true
      weaker: higher
      routes:
        - title: a design pressure for the characteristic one
          when: not given(W_Ed) and not has_line_load
          set: {design_wind_pressure: gamma_W * W_k}
          drop: [wind_pressure]
  one_kind_of_load:
    title: The wind is given once
    document: EN 1990
    clause: (6.10)
    basis: derived
    when: given(W_Ed)
    valid_if: not given(W_k)
    message: Give either design_wind_pressure or wind_pressure, but not both.
  lateral_load_is_variable:
    title: The design pressure is not permanent
    clause: 6.3.4
    basis: derived
    when: given(W_Ed) and not given(permanent_lateral_load) and not arching
    confirm: No part of design_wind_pressure is permanent, as earth pressure is. Otherwise state permanent_lateral_load.
  sigma_top:
    title: Least vertical stress at the top
    clause: 6.3.1
    basis: secondary
    unit: N/mm2
    cases:
      - {if: G_k == 0 or bottom_edge == "free", label: no load on the leaf, value: 0 N/mm2}
      - if: weight_is_optional and not stress_limit_known
        label: not counted, its limit being unknown
        value: 0 N/mm2
        basis: derived
      - {if: has_piers, label: shared with the piers, formula: gamma_G_inf * G_k / (t + (t_p - t) * w_p / s_p)}
      - {label: from the permanent load, formula: gamma_G_inf * G_k / t}
  sigma_self:
    title: Self-weight stress at the base
    clause: 6.3.1
    basis: secondary
    unit: N/mm2
    cases:
      - if: given(rho_m) and weight_is_optional and not stress_limit_known
        label: self-weight ignored, its limit being unknown
        value: 0 N/mm2
        basis: derived
      - {if: given(rho_m) and bottom_edge != "free", formula: gamma_G_inf * rho_m * h}
      - {label: self-weight ignored, value: 0 N/mm2}
  sigma_M:
    title: Least stress at the design section
    clause: 6.3.1
    basis: secondary
    unit: N/mm2
    cases:
      - if: by_tables and spanning == "vertical" and top_edge == "free"
        label: at the base of a cantilever
        formula: sigma_top + sigma_self
        basis: derived
      - if: by_tables and spanning == "vertical" and top_edge == "fixed" and bottom_edge == "fixed" and ends_restrain
        label: at the fixed top
        formula: sigma_top
        basis: derived
      - if: has_line_load and h / 2 < h_L <= h
        label: at the line load
        formula: sigma_top + sigma_self * (h - h_L) / h
        basis: derived
      - {label: at mid-height, formula: sigma_top + sigma_self / 2}
  by_design_loads:
    title: The vertical loads are design values
    helper: true
    formula: false
  has_imposed:
    title: There is imposed load
    helper: true
    formula: any(leaves, Q_k > 0)
  has_wind:
    title: Wind enters the check on crushing
    helper: true
    formula: false
  weight_helps:
    title: Less load can be worse for crushing
    helper: true
    formula: false
  N_Ed:
    title: Design vertical load at the base
    document: EN 1990
    clause: (6.10)
    basis: secondary
    unit: kN/m
    cases:
      - {if: given(rho_m), formula: gamma_G_c * (G_k + rho_m * t * h) + gamma_Q_c * Q_k}
      - {label: self-weight ignored, formula: gamma_G_c * G_k + gamma_Q_c * Q_k}
  crushing:
    title: Crushing under vertical load, with no allowance for slenderness
    section: Vertical load
    clause: 6.1.2
    basis: derived
    when: G_k + Q_k > 0
    verify: N_Ed <= t * f_d
  loadbearing:
    title: The leaf carries vertical load
    clause: 6.1.2
    basis: derived
    warn_if: G_k + Q_k > 0
    message: The leaf carries vertical load, taken as axial. The external-wall check takes its eccentricity and the wind together.
