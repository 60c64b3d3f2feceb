# The beams scope is shared by ordinary and deep beams. Each defines l_ef, d and z.
format: 1
document: EN 1996-1-1:2005
version: 1.1.0
scope: beams
section: Actions
# A given moment needs less shear over a longer span. With a shear span too, more load by the support leaves less shear to the rest
# of the beam. The declarations for probe leave those cases out.
inputs:
  clear_span:
    title: Clear span
    symbol: L_c
    group: Geometry
    unit: mm
    min: 50 mm
    help: "For a cantilever, from the face of the support to the tip."
    plausible: [200 mm, 30 m]
    probe: {weaker: higher, when: not given(M_Ed) and (not given(a_v) or a_v <= L_c / 2)}
  width: {title: Width, symbol: b, group: Geometry, unit: mm, plausible: [50 mm, 2 m], probe: {weaker: lower, when: not given(rho_m)}}
  depth: {title: Overall depth, symbol: h, group: Geometry, unit: mm, plausible: [50 mm, 20 m]}
  support:
    title: Supports
    group: Geometry
    choices: {simple: Simply supported, continuous: Continuous, cantilever: Cantilever}
    default: simple
  dead_load:
    title: Permanent load along the beam
    symbol: G_k
    group: Loads
    unit: kN/m
    min: 0 kN/m
    help: "Characteristic, without self-weight."
    probe: {load: true, weaker: higher}
  imposed_load: {title: Imposed load along the beam, symbol: Q_k, group: Loads, unit: kN/m, min: 0 kN/m, probe: {load: true, weaker: higher}}
  dead_point_load:
    title: Permanent point load
    symbol: P_G
    group: Loads
    unit: kN
    min: 0 kN
    default: 0 kN
    help: "At midspan, or at the tip of a cantilever."
    probe: {load: true, weaker: higher}
  imposed_point_load: {title: Imposed point load, symbol: P_Q, group: Loads, unit: kN, min: 0 kN, default: 0 kN, probe: {load: true, weaker: higher}}
  steel_area: {title: Area of tension steel, symbol: A_s, group: Reinforcement, unit: mm2, plausible: [5 mm2, 20000 mm2], probe: {weaker: lower}}
rules:
  t:
    title: Thickness of the masonry
    section: Geometry
    clause: 5.5.2
    basis: derived
    unit: mm
    formula: b
  h_w:
    title: Height of masonry whose weight the beam carries
    section: Geometry
    clause: 5.5.2
    basis: derived
    unit: mm
    replaceable: wall_height
    group: Geometry
    help: Including the beam. Give it where the wall is taller than the depth designed.
    formula: h
    plausible: [50 mm, 50 m]
    probe: {weaker: higher}
  geometry:
    title: The effective span covers the opening, and the beam lies within the wall
    clause: 5.5.2
    basis: derived
    valid_if: l_ef >= L_c and h <= h_w
    message: The effective span cannot be less than the clear span, nor the wall height less than the depth.
  by_design_loads:
    title: The loads are design values
    helper: true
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
    helper: true
    formula: Q_k > 0 or P_Q > 0
  has_wind:
    title: There is wind
    helper: true
    formula: false
  weight_helps:
    title: Less load can be worse
    helper: true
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
    probe: [{load: true}, {weaker: higher, when: not (given(M_Ed) and given(a_v))}]
  w_Ed:
    title: Design load
    document: EN 1990
    clause: (6.10)
    basis: secondary
    unit: kN/m
    cases:
      - {if: by_design_loads and not given(rho_m) and not given(h_w), label: self-weight included, formula: w_applied}
      - {label: with self-weight, formula: w_applied + gamma_G_c * rho_m * b * h_w}
    probe:
      routes:
        - title: design loads for characteristic ones
          when: not (by_design_loads or given(gamma_G)) and (not two_expressions or P_G + P_Q == 0)
          set: {design_load: "greatest(combinations, w_Ed)", design_point_load: "greatest(combinations, P_Ed)"}
          drop: [dead_load, imposed_load, dead_point_load, imposed_point_load, masonry_density, wall_height]
        - title: design forces for loads
          when: not by_design_loads and (not two_expressions or steel_bedding == "mortar") and not given(a_v) and l_ef <= 2 * L_c
          set: {design_moment: "greatest(combinations, M_Ed)", design_shear: "greatest(combinations, V_Ed)"}
          drop: [dead_load, imposed_load, dead_point_load, imposed_point_load]
  own_weight_included:
    title: Weight of the beam
    document: EN 1990
    clause: (6.10)
    basis: derived
    when: given(w_applied) and not given(rho_m)
    confirm: The design load includes the weight of the beam. Give masonry_density to have it added.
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
    probe: [{load: true}, {weaker: higher, when: not (given(M_Ed) and given(a_v))}]
  k_P:
    title: Share of the point load at a support
    section: Analysis
    clause: 5.5.2
    basis: derived
    cases:
      - {if: given(a_v), label: at the shear span from the support, formula: "max(a_v, L_c - a_v) / L_c"}
      - {label: at midspan, value: 0.5}
  M_Ed:
    title: Design moment
    section: Analysis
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
    at_least: M_Ed_least
    probe: {load: true, weaker: higher}
  V_Ed:
    title: Design shear force at the face of the support
    section: Analysis
    clause: 5.5.2
    basis: derived
    unit: kN
    replaceable: design_shear
    group: Design loads
    min: 0 kN
    cases:
      - {if: support == "continuous", ask: Give the design shear of a continuous beam from your analysis.}
      - {if: support == "cantilever", formula: w_Ed * L_c + P_Ed}
      - formula: w_Ed * L_c / 2 + k_P * P_Ed
    at_least: max(V_Ed_least, V_Ed_for_moment)
    probe: [{load: true}, {weaker: higher, when: not (given(M_Ed) and given(a_v))}]
  point_load_at_midspan:
    title: Place of the point load
    clause: 5.5.2
    basis: derived
    when: support == "simple" and not given(a_v) and not given(V_Ed) and (given(P_Ed) or P_G + P_Q > 0)
    confirm: The point load stands at midspan. Nearer a support it gives more shear, so give shear_span.
  l_r:
    title: Distance between lateral restraints
    section: Limiting dimensions
    clause: 5.5.2.5
    basis: derived
    unit: mm
    replaceable: restraint_spacing
    group: Geometry
    help: Unless you give it, the beam is held sideways only at its supports.
    formula: L_c
    plausible: [100 mm, 30 m]
    probe: {weaker: higher}
  l_r_max:
    title: Greatest spacing of restraints
    section: Limiting dimensions
    clause: 5.5.2.5
    basis: unconfirmed
    unit: mm
    cases:
      - {if: support == "cantilever", formula: "min(25 * b, 100 * b^2 / d)"}
      - formula: min(60 * b, 250 * b^2 / d)
    probe:
      steps:
        - {inputs: [effective_depth, depth], reason: "A deeper beam buckles sideways sooner, so the code wants its restraints closer."}
  lateral_restraint:
    title: Lateral restraint
    section: Limiting dimensions
    clause: 5.5.2.5
    basis: unconfirmed
    verify: l_r <= l_r_max
    utilisation: false
  M_Rd:
    title: Moment of resistance
    section: Bending
    clause: 6.6.2
    basis: secondary
    unit: kNm
    formula: A_s * f_yd * z
    at_most: M_Rd_max
  bending:
    title: Bending
    section: Bending
    clause: 6.6.2
    basis: secondary
    verify: M_Ed <= M_Rd
  least_steel:
    title: Least area of tension steel
    section: Detailing
    clause: 8.2.3(1)
    basis: secondary
    verify: 0.05 % * b * d <= A_s
    utilisation: false
    probe:
      steps:
        - inputs: [width, effective_depth]
          reason: The least steel is a share of the section, so a smaller section needs less.
  most_steel_in_beam:
    title: Greatest area of tension steel
    section: Detailing
    clause: "8.2"
    basis: unconfirmed
    verify: A_s <= 4 % * b * h
    utilisation: false
    note: The limit is on the area of the infill, which cannot be more than that of the beam.
    probe:
      steps:
        - inputs: [steel_area]
          reason: The steel is limited, so that it can be placed and bonded.
  beam_mortar_known:
    title: The strength of the mortar is known
    helper: true
    formula: given(mortar) or given(f_m)
  f_m_beam_min: {title: Least strength of the mortar in a reinforced beam, section: Materials, clause: "3.2", basis: unconfirmed, unit: N/mm2, value: 4 N/mm2}
  beam_mortar:
    title: Mortar for reinforced masonry
    clause: "3.2"
    basis: unconfirmed
    when: beam_mortar_known
    valid_if: f_m >= f_m_beam_min
    message: A reinforced beam needs mortar of {f_m_beam_min} or stronger.
  beam_mortar_unknown:
    title: Mortar
    clause: "3.2"
    basis: unconfirmed
    when: not beam_mortar_known
    confirm: The mortar has a strength of {f_m_beam_min} or more.
  beam_joints_filled:
    title: The joints are filled
    clause: "8.1"
    basis: unconfirmed
    valid_if: filled_perpends and not given(g)
    message: Bending and shear act across the joints of a reinforced beam, so the perpends and the bed joints must be filled.
  detailing:
    title: Detailing
    clause: "8.2"
    basis: unconfirmed
    confirm: Bars are at least 5 mm thick, with 15 mm of mortar cover, anchored beyond the supports, and no more than 4 % of any infill. All joints are filled.
  other_limits:
    title: Other limits
    clause: 6.6.2
    basis: derived
    not_checked: Axial load, flanges, the masonry under the bearings, anchorage and laps, durability, fire, and deflection or cracking by calculation.
