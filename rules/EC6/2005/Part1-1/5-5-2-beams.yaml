# The beams scope is shared by ordinary and deep beams. Each defines l_ef, d and z.
format: 1
document: EN 1996-1-1:2005
version: 1.0.0
scope: beams
inputs:
  clear_span: {title: Clear span, symbol: L_c, group: Geometry, unit: mm, min: 50 mm, help: "For a cantilever, from the face of the support to the tip."}
  width: {title: Width, symbol: b, group: Geometry, unit: mm}
  depth: {title: Overall depth, symbol: h, group: Geometry, unit: mm}
  support:
    title: Supports
    group: Geometry
    choices: {simple: Simply supported, continuous: Continuous, cantilever: Cantilever}
    default: simple
  dead_load: {title: Permanent load along the beam, symbol: G_k, group: Loads, unit: kN/m, min: 0 kN/m, help: "Characteristic, without self-weight."}
  imposed_load: {title: Imposed load along the beam, symbol: Q_k, group: Loads, unit: kN/m, min: 0 kN/m}
  dead_point_load: {title: Permanent point load, symbol: P_G, group: Loads, unit: kN, min: 0 kN, default: 0 kN, help: "At midspan, or at the tip of a cantilever."}
  imposed_point_load: {title: Imposed point load, symbol: P_Q, group: Loads, unit: kN, min: 0 kN, default: 0 kN}
  steel_area: {title: Area of tension steel, symbol: A_s, group: Reinforcement, unit: mm2}
rules:
  t:
    title: Thickness of the masonry
    clause: 5.5.2
    basis: derived
    unit: mm
    formula: b
  h_w:
    title: Height of masonry whose weight the beam carries
    clause: 5.5.2
    basis: derived
    unit: mm
    replaceable: wall_height
    group: Geometry
    help: Including the beam. Give it where the wall is taller than the depth designed.
    formula: h
  geometry:
    title: The effective span covers the opening, and the beam lies within the wall
    clause: 5.5.2
    basis: derived
    valid_if: l_ef >= L_c and h <= h_w
    message: The effective span cannot be less than the clear span, nor the wall height less than the depth.
  by_design_loads:
    title: The loads are design values
    document: EN 1990
    clause: (6.10)
    basis: derived
    formula: given(w_applied) or given(P_Ed) or given(M_Ed) or given(V_Ed) or accidental
  one_kind_of_load:
    title: Design loads are not mixed with characteristic ones
    document: EN 1990
    clause: (6.10)
    basis: derived
    when: by_design_loads
    valid_if: not (given(G_k) or given(Q_k) or given(P_G) or given(P_Q))
    message: Give design loads or characteristic loads, but not both. An accidental situation needs design loads.
  has_imposed:
    title: There is imposed load
    document: EN 1990
    clause: (6.10)
    basis: derived
    formula: Q_k > 0 or P_Q > 0
  has_wind:
    title: There is wind
    document: EN 1990
    clause: (6.10)
    basis: derived
    formula: false
  weight_helps:
    title: Less load can be worse
    document: EN 1990
    clause: (6.10)
    basis: derived
    formula: false
  w_applied:
    title: Design load applied along the beam
    document: EN 1990
    clause: (6.10)
    basis: secondary
    unit: kN/m
    replaceable: design_load
    group: Design loads
    min: 0 kN/m
    help: Already factored. Self-weight is added only if you give masonry_density.
    cases:
      - {if: by_design_loads, ask: "Give the load as a design value too, or give both design_moment and design_shear."}
      - formula: gamma_G_c * G_k + gamma_Q_c * Q_k
  w_Ed:
    title: Design load
    document: EN 1990
    clause: (6.10)
    basis: secondary
    unit: kN/m
    cases:
      - {if: by_design_loads and not given(rho_m) and not given(h_w), label: the design load includes self-weight, formula: w_applied}
      - {label: with self-weight, formula: w_applied + gamma_G_c * rho_m * b * h_w}
  P_Ed:
    title: Design point load
    document: EN 1990
    clause: (6.10)
    basis: secondary
    unit: kN
    replaceable: design_point_load
    group: Design loads
    min: 0 kN
    cases:
      - {if: by_design_loads, label: none is given, value: 0 kN}
      - formula: gamma_G_c * P_G + gamma_Q_c * P_Q
  M_Ed:
    title: Design moment
    clause: 5.5.2
    basis: derived
    unit: kNm
    replaceable: design_moment
    group: Design loads
    min: 0 kNm
    cases:
      - {if: support == "continuous", ask: Give the design moment of a continuous beam from your analysis.}
      - {if: support == "cantilever", formula: w_Ed * l_ef^2 / 2 + P_Ed * l_ef}
      - formula: w_Ed * l_ef^2 / 8 + P_Ed * l_ef / 4
  V_Ed:
    title: Design shear force at the face of the support
    clause: 5.5.2
    basis: derived
    unit: kN
    replaceable: design_shear
    group: Design loads
    min: 0 kN
    cases:
      - {if: support == "continuous", ask: Give the design shear of a continuous beam from your analysis.}
      - {if: support == "cantilever", formula: w_Ed * L_c + P_Ed}
      - formula: (w_Ed * L_c + P_Ed) / 2
  l_r:
    title: Distance between lateral restraints
    clause: 5.5.2.5
    basis: derived
    unit: mm
    replaceable: restraint_spacing
    group: Geometry
    help: Unless you give it, the beam is held sideways only at its supports.
    formula: L_c
  l_r_max:
    title: Greatest distance between lateral restraints
    clause: 5.5.2.5
    basis: unconfirmed
    unit: mm
    cases:
      - {if: support == "cantilever", formula: "min(25 * b, 100 * b^2 / d)"}
      - formula: min(60 * b, 250 * b^2 / d)
  lateral_restraint:
    title: Lateral restraint
    clause: 5.5.2.5
    basis: unconfirmed
    verify: l_r <= l_r_max
    utilisation: false
  M_Rd:
    title: Moment of resistance
    clause: 6.6.2
    basis: secondary
    unit: kNm
    formula: A_s * f_yd * z
    at_most: M_Rd_max
  bending:
    title: Bending
    clause: 6.6.2
    basis: secondary
    verify: M_Ed <= M_Rd
  least_steel:
    title: Least area of tension steel
    clause: 8.2.3(1)
    basis: secondary
    verify: 0.05 % * b * d <= A_s
    utilisation: false
  detailing:
    title: Detailing
    clause: "8.2"
    basis: unconfirmed
    confirm: Bars are at least 5 mm thick, with 15 mm of mortar cover, anchored beyond the supports, and no more than 4 % of any infill. All joints are filled.
  other_limits:
    title: Other limits
    clause: 6.6.2
    basis: derived
    not_checked: Axial load, flanges, bearing stress, anchorage and laps, durability, fire, and deflection or cracking by calculation.
