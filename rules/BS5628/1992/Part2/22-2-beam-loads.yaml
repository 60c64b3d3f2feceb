# The beams scope is shared by ordinary and deep beams. Each defines L, the effective span.
format: 1
document: BS 5628-2:1985
version: 1.2.0
scope: beams
section: Actions
inputs:
  clear_span:
    title: Clear span
    symbol: L_c
    group: Geometry
    unit: mm
    min: 50 mm
    help: "For a cantilever, from the face of the support to the tip."
    plausible: [100 mm, 30 m]
    probe: {weaker: higher, when: not given(M) and not given(V)}
  width:
    title: Width
    symbol: b
    group: Geometry
    unit: mm
    options: [100 mm, 140 mm, 190 mm, 215 mm]
    options_by:
      unit_type: {clay-brick: &bricks [102.5 mm, 215 mm, 327.5 mm], calcium-silicate-brick: *bricks, concrete-brick: *bricks}
    plausible: [50 mm, 3 m]
    probe: {weaker: lower, when: not given(rho_m)}
  depth: {title: Overall depth, symbol: D, group: Geometry, unit: mm, plausible: [50 mm, 15 m]}
  bearing_length:
    title: Length of each bearing
    symbol: l_b
    group: Geometry
    unit: mm
    plausible: [20 mm, 5 m]
    probe: {typical: [100 mm, 400 mm]}
  support:
    title: Supports
    group: Geometry
    choices: {simple: Simply supported, continuous: Continuous, cantilever: Cantilever}
    default: simple
  dead_load:
    title: Dead load along the beam
    symbol: G_k
    group: Loads
    unit: kN/m
    min: 0 kN/m
    help: "Characteristic, without self-weight."
    probe: {load: true, weaker: higher}
  imposed_load: {title: Imposed load along the beam, symbol: Q_k, group: Loads, unit: kN/m, min: 0 kN/m, probe: {load: true, weaker: higher}}
  dead_point_load:
    title: Dead point load
    symbol: P_G
    group: Loads
    unit: kN
    min: 0 kN
    default: 0 kN
    help: "At midspan, or at the tip of a cantilever."
    probe: [{load: true, typical: [0 kN, 8 kN]}, {weaker: higher, when: not given(M) and not given(V)}]
  imposed_point_load:
    title: Imposed point load
    symbol: P_Q
    group: Loads
    unit: kN
    min: 0 kN
    default: 0 kN
    probe: [{load: true, typical: [0 kN, 8 kN]}, {weaker: higher, when: not given(M) and not given(V)}]
rules:
  t:
    title: Thickness of the masonry
    section: Geometry
    clause: "22"
    basis: derived
    unit: mm
    formula: b
  d:
    title: Effective depth
    section: Geometry
    clause: "22"
    basis: secondary
    unit: mm
    replaceable: effective_depth
    group: Geometry
    cases:
      - ask: Give the depth from the compression face to the centre of the tension steel.
    plausible: [30 mm, 15 m]
    probe: {weaker: lower, when: d < L_c and L_r <= L_r_max and not given(M)}
  A_s:
    title: Area of tension steel
    section: Geometry
    clause: "22"
    basis: secondary
    unit: mm2
    replaceable: steel_area
    group: Reinforcement
    options: [25 mm2, 50 mm2, 75 mm2, 101 mm2, 157 mm2, 226 mm2, 402 mm2, 628 mm2]
    cases:
      - ask: Give the area of all the steel in tension.
    plausible: [5 mm2, 20000 mm2]
    probe: {weaker: lower}
  h_w:
    title: Height of masonry whose weight the beam carries
    section: Geometry
    clause: "22"
    basis: derived
    unit: mm
    replaceable: wall_height
    group: Geometry
    help: Including the beam. Give it where the wall is taller than the depth designed.
    formula: D
    plausible: [50 mm, 30 m]
    probe: {weaker: higher}
  L_ordinary:
    title: Effective span over the opening
    section: Geometry
    symbol: L_ef
    clause: "22"
    basis: secondary
    unit: mm
    cases:
      - if: given(l_b) and support != "cantilever"
        label: limited to the bearing centres
        formula: L_c + min(d, l_b)
        basis: unconfirmed
      - formula: L_c + d
  r_deep:
    title: Span over depth of a deep beam
    section: Geometry
    clause: "22"
    basis: secondary
    value: 1.5
  section_geometry:
    title: The steel lies within the beam, and the beam within the wall
    clause: "22"
    basis: derived
    valid_if: d < D <= h_w
    message: The effective depth must be less than the overall depth, and the wall height no less than it.
  one_kind_of_load:
    title: Loads are given once
    clause: "20"
    basis: derived
    valid_if: not (given(w_applied) and (given(G_k) or given(Q_k))) and not (given(P) and (given(P_G) or given(P_Q)))
    message: Give each load either as a design value or as dead and imposed loads, but not both.
  both_actions:
    title: A supplied moment or shear stands for all the loads
    clause: "20"
    basis: derived
    warn_if: (given(M) or given(V)) and (given(G_k) or given(Q_k) or given(w_applied) or given(P) or given(P_G) or given(P_Q))
    message: >-
      The design moment or shear that you gave must stand for all the loads. Any dead_load, imposed_load, design_load,
      dead_point_load, imposed_point_load or design_point_load is not added to it, and only sets its least value.
  w_applied:
    title: Design load applied along the beam
    clause: "20"
    basis: secondary
    unit: kN/m
    replaceable: design_load
    group: Loads
    min: 0 kN/m
    help: Already factored. Self-weight is added only if you give masonry_density.
    formula: gamma_f_G * G_k + gamma_f_Q * Q_k
    probe:
      load: true
      weaker: higher
      routes:
        - title: design loads for characteristic ones
          when: not given(w_applied) and not given(P) and not given(M) and not given(V)
          set: {design_load: 1.4 * G_k + 1.6 * Q_k, design_point_load: 1.4 * P_G + 1.6 * P_Q}
          drop: [dead_load, imposed_load, dead_point_load, imposed_point_load]
  w:
    title: Design load
    clause: "20"
    basis: secondary
    unit: kN/m
    cases:
      - if: given(w_applied) and not given(rho_m) and not given(h_w)
        label: self-weight included
        formula: w_applied
      - {label: with self-weight, formula: gamma_f_G * rho_m * b * h_w + w_applied}
  P:
    title: Design point load
    clause: "20"
    basis: secondary
    unit: kN
    replaceable: design_point_load
    group: Loads
    min: 0 kN
    formula: gamma_f_G * P_G + gamma_f_Q * P_Q
    probe: [{load: true, typical: [0 kN, 8 kN]}, {weaker: higher, when: not given(M) and not given(V)}]
  M:
    title: Design moment
    section: Analysis
    clause: "22"
    basis: secondary
    unit: kNm
    replaceable: design_moment
    group: Loads
    min: 0 kNm
    cases:
      - {if: support == "continuous", ask: Give the design moment of a continuous beam from your analysis.}
      - {if: support == "cantilever", formula: w * L^2 / 2 + P * L, basis: derived}
      - {if: P > 0, formula: w * L^2 / 8 + P * L / 4, basis: derived}
      - formula: w * L^2 / 8
    at_least: M_least
    probe: {load: true, weaker: higher}
  V:
    title: Design shear force at the face of the support
    section: Analysis
    clause: "22"
    basis: secondary
    unit: kN
    replaceable: design_shear
    group: Loads
    min: 0 kN
    cases:
      - {if: support == "continuous", ask: Give the design shear of a continuous beam from your analysis.}
      - {if: support == "cantilever", formula: w * L_c + P, basis: derived}
      - {if: P > 0, formula: (w * L_c + P) / 2, basis: derived}
      - formula: w * L_c / 2
    at_least: V_least
    probe: {load: true, weaker: higher}
  M_heavy:
    title: Self-weight moment, dense masonry
    section: Analysis
    clause: "20"
    basis: derived
    unit: kNm
    cases:
      - {if: support == "cantilever", formula: gamma_f_G * rho_heavy * b * D * L^2 / 2}
      - formula: gamma_f_G * rho_heavy * b * D * L^2 / 8
  V_heavy:
    title: Self-weight shear, dense masonry
    section: Analysis
    clause: "20"
    basis: derived
    unit: kN
    cases:
      - {if: support == "cantilever", formula: gamma_f_G * rho_heavy * b * D * L_c}
      - formula: gamma_f_G * rho_heavy * b * D * L_c / 2
  M_max:
    title: Moment that crushes the masonry
    section: Bending
    clause: "22"
    basis: secondary
    unit: kNm
    report: true
    formula: 0.4 * f_k_par * b * d^2 / gamma_mm
  L_r:
    title: Distance between lateral restraints
    section: Limiting dimensions
    clause: "22"
    basis: derived
    unit: mm
    replaceable: restraint_spacing
    group: Geometry
    help: Unless you give it, the beam is held sideways only at its supports.
    formula: L
    plausible: [100 mm, 50 m]
    probe: {weaker: higher}
  L_r_max:
    title: Greatest spacing of restraints
    section: Limiting dimensions
    clause: "22"
    basis: secondary
    unit: mm
    cases:
      - {if: support == "cantilever", formula: "min(25 * b, 100 * b^2 / d)", basis: unconfirmed}
      - formula: min(60 * b, 250 * b^2 / d)
  lateral_restraint:
    title: Lateral restraint
    section: Limiting dimensions
    clause: "22"
    basis: secondary
    verify: L_r <= L_r_max
    utilisation: false
  restraints_exist:
    title: Lateral restraints
    clause: "22"
    basis: derived
    when: given(L_r) and L_r < L
    confirm: The compression edge is held sideways at least every {L_r}.
  mortar_for_beam:
    title: Mortar for reinforced masonry
    clause: "19"
    basis: unconfirmed
    valid_if: mortar in ("i", "ii")
    message: A reinforced beam needs mortar of designation (i) or (ii), class M6 or stronger.
    if_missing: warn
  weak_mortar:
    title: Mortar for a reinforced beam
    clause: "22"
    basis: derived
    when: given(mortar)
    warn_if: mortar == "iv"
    message: Mortar (iv) is too weak for any reinforced masonry.
  f_support:
    title: Design stress on each bearing
    helper: true
    unit: N/mm2
    formula: ((V - P / 2) * L / L_c + P / 2) / (l_b * b)
  f_support_R:
    title: Design strength under each bearing
    helper: true
    unit: N/mm2
    formula: k_b_least * k_voids * f_k / gamma_m
  stress_on_bearing:
    title: Stress on each bearing
    section: Bearing
    document: BS 5628-1:1992
    clause: "34"
    basis: derived
    when: given(l_b) and support == "simple"
    verify: f_support <= f_support_R
    note: As a bearing of type 1, in the masonry of the beam. The shear from uniform load is scaled from the face to the effective span.
    if_missing: warn
  weight_on_bearing:
    title: The bearings need the design load to include the beam
    clause: "20"
    basis: derived
    when: >-
      given(l_b) and support == "simple" and (given(f_k) or given(f_unit))
      and given(w_applied) and not given(rho_m) and not given(h_w) and not given(V)
    warn_if: f_support <= f_support_R < f_support + V_heavy * L / (L_c * l_b * b)
    message: The design_load is taken to include the weight of the beam, which the bearings might not carry on top of it. Give masonry_density to add it.
    if_missing: warn
  bearing_left_out:
    title: Bearings
    clause: "22"
    basis: derived
    when: not given(l_b) or support != "simple"
    not_checked: Bearing stress, which is checked on a simple span whose bearing_length is given.
  point_load_at_midspan:
    title: Place of the point load
    clause: "22"
    basis: derived
    when: support == "simple" and P > 0 and not given(V)
    confirm: The point load stands at midspan. Nearer a support it gives more shear, so give design_shear.
  construction:
    title: Construction
    clause: "22"
    basis: secondary
    confirm: All joints are filled, the steel is anchored beyond the supports, no movement joint crosses the beam, and it is propped until strong.
  other_limits:
    title: Other limits
    clause: "22"
    basis: derived
    not_checked: The supports, anchorage and laps, cover and durability, fire, and deflection or cracking by calculation.
