format: 1
document: Wind post design
version: 1.1.0
scope: wind_post
section: Analysis
lists:
  panels:
    title: Panels beside the post
    item: panel
    min_items: 1
    max_items: 2
    help: One on each side, or one only for a post at the end of a wall.
inputs:
  height:
    title: Height of the post
    symbol: h
    group: Geometry
    unit: mm
    help: Between its fixings, or from its base to the top of a parapet.
    plausible: [200 mm, 20 m]
    probe: {weaker: higher}
  support:
    title: Supports
    group: Geometry
    choices:
      simple: Pinned at the top and the base
      propped: Fixed at the base and held at the top
      cantilever: A parapet post, fixed at the base only
    aliases: {parapet: cantilever}
  panel_length:
    field: length
    title: Length of the panel
    symbol: L
    group: Geometry
    per: panels
    unit: mm
    help: From the post to the next vertical support or free end, across any opening.
    plausible: [200 mm, 50 m]
    probe: {weaker: higher, when: not runs_past, typical: [1 m, 6 m]}
  far_edge:
    title: Far edge of the panel
    group: Geometry
    per: panels
    choices: {held: Held by a wall or another post, free: "Free, as at an untied joint"}
    aliases: {simple: held, fixed: held}
    help: A held edge is taken as pinned or as fixed, whichever gives the post more load.
    probe: {order: [held, free], when: not runs_past}
  continuous:
    title: A leaf runs on past the post
    group: Geometry
    boolean: true
    default: true
    help: Yes gives the post more load. Answer no only where every leaf is jointed at the post.
    probe: {order: [false, true]}
  loaded_width:
    title: Width of wall carried
    symbol: b_given
    group: Geometry
    unit: mm
    help: From your own analysis of the panels. Leave it out to work it out from their lengths.
    plausible: [200 mm, 50 m]
    probe: {weaker: higher, typical: [1 m, 5 m]}
  wind_pressure: {title: Characteristic wind pressure, symbol: W_k, group: Loads, unit: kN/m2, min: 0 kN/m2,
    plausible: [0.01 kN/m2, 50 kN/m2], probe: {load: true, weaker: higher}}
  steel_type:
    title: Steel
    group: Post
    choices: {stainless: Stainless steel, carbon: Carbon steel}
    default: stainless
    probe: {order: [carbon, stainless]}
  steel_strength: {title: Yield or proof strength, symbol: f_y, group: Post, unit: N/mm2, plausible: [150 N/mm2, 700 N/mm2], probe: {weaker: lower}}
  section_modulus:
    title: Elastic section modulus
    symbol: W_el
    group: Post
    unit: cm3
    help: The lesser one, for bending out of the wall's plane. Of the effective section where the plates are slender.
    plausible: [1 cm3, 3000 cm3]
    probe: {weaker: lower}
  second_moment_of_area: {title: Second moment of area, symbol: I, group: Post, unit: cm4, plausible: [3 cm4, 50000 cm4], probe: {weaker: lower}}
  shear_resistance: {title: Design shear resistance of the post, symbol: V_Rd, group: Post, unit: kN, plausible: [0.5 kN, 2000 kN],
    probe: {weaker: lower, typical: [3 kN, 60 kN]}}
  top_fixing_resistance: {title: Design resistance of the top fixing, symbol: R_Rd_top, group: Ties and fixings, unit: kN,
    plausible: [0.5 kN, 400 kN], probe: {weaker: lower, typical: [3 kN, 20 kN]}}
  base_fixing_resistance: {title: Design resistance of the base fixing, symbol: R_Rd_base, group: Ties and fixings, unit: kN,
    help: To horizontal force., plausible: [0.5 kN, 400 kN], probe: {weaker: lower, typical: [3 kN, 20 kN]}}
  tie_spacing: {title: Spacing of ties up the post, symbol: s_t, group: Ties and fixings, unit: mm, options: [450 mm, 300 mm, 225 mm],
    plausible: [50 mm, 1500 mm], probe: {weaker: higher}}
  ties_per_level:
    title: Ties at each level
    symbol: n_t
    group: Ties and fixings
    integer: true
    max: 4
    default: 1
    help: Count only those that share the load equally.
    probe: {weaker: lower, typical: [1, 2]}
  tie_strength:
    title: Declared resistance of one tie
    symbol: F_tie
    group: Ties and fixings
    unit: kN
    help: From its maker, for a force at right angles to the wall, in the weaker direction.
    plausible: [0.05 kN, 50 kN]
    probe: {weaker: lower}
rules:
  by_design_loads: {title: The loads are design values, helper: true, formula: false}
  runs_past: {title: Masonry is continuous over the post, helper: true, formula: count(panels) == 2 and continuous}
  is_parapet: {title: The top is free, helper: true, formula: support == "cantilever"}
  m_c:
    title: Wall moment per unit pressure
    section: Actions
    clause: statics
    basis: derived
    unit: m2
    cases:
      - if: all(panels, far_edge == "held")
        label: two continuous spans
        formula: sum(panels, L^3) / (8 * sum(panels, L))
      - {label: one panel overhangs, formula: "sum(panels, L^2 / 2, far_edge == \"free\")"}
  draws_more_if_fixed:
    title: The moment at the post would bend the far edge back
    helper: true
    formula: runs_past and far_edge == "held" and m_c > L^2 / 4
  b_fixed:
    title: Width added if the far edge is fixed
    symbol: b_f
    section: Actions
    clause: statics
    basis: derived
    unit: mm
    cases:
      - if: all(panels, far_edge == "held")
        label: two continuous spans
        formula: (m_c - L^2 / 4) / (2 - L / (2 * L_both)) * (1 / L + 1 / (2 * (L_both - L)))
      - {label: the other panel overhangs, formula: (m_c - L^2 / 4) / (2 * L)}
    note: A bonded return, or masonry that runs on, may fix the far edge. That adds load only beside a much longer panel, or a long overhang.
  L_both:
    title: Length of both panels
    symbol: L_sum
    section: Actions
    clause: statics
    basis: derived
    unit: mm
    formula: sum(panels, L)
  b_panel:
    title: Width carried from the panel
    symbol: b_p
    section: Actions
    clause: statics
    basis: derived
    unit: mm
    cases:
      - {if: far_edge == "free", label: its far edge is free, formula: L}
      - {if: draws_more_if_fixed, label: "continuous, with its far edge fixed", formula: L / 2 + m_c / L + b_fixed}
      - {if: runs_past, label: continuous past the post, formula: L / 2 + m_c / L}
      - {label: simply supported, formula: L / 2}
    note: The panels are taken to span horizontally, with no help from their top and bottom edges.
  b_spanning:
    title: Width carried from the panels
    symbol: b_sum
    section: Actions
    clause: statics
    basis: derived
    unit: mm
    formula: sum(panels, b_panel)
  b:
    title: Width of wall carried
    helper: true
    unit: mm
    cases:
      - {if: given(b_given), formula: b_given}
      - formula: b_spanning
  width_presumed:
    title: The width supplied is less than the panels give
    clause: statics
    basis: derived
    when: given(b_given) and any(panels, given(L))
    warn_if: b_given < b_spanning
    message: The loaded_width is less than the {b_spanning} that the panels give. It presumes that their top and bottom edges take the rest.
  w_k:
    title: Wind load along the post
    section: Actions
    clause: statics
    basis: derived
    unit: kN/m
    report: true
    formula: W_k * b
  w_Ed:
    title: Design load along the post
    section: Actions
    document: EN 1990
    clause: (6.10)
    basis: secondary
    unit: kN/m
    formula: gamma_W * w_k
  M_Ed:
    title: Design moment
    clause: statics
    basis: derived
    unit: kNm
    report: true
    cases:
      - {if: is_parapet, label: at the base, formula: w_Ed * h^2 / 2}
      - {if: support == "propped", label: at the base, formula: w_Ed * h^2 / 8}
      - {label: at mid-height, formula: w_Ed * h^2 / 8}
  R_Ed_top:
    title: Design reaction at the top
    clause: statics
    basis: derived
    unit: kN
    report: true
    when: not is_parapet
    cases:
      - {if: support == "propped", formula: 3 / 8 * w_Ed * h}
      - formula: w_Ed * h / 2
  R_Ed_base:
    title: Design reaction at the base
    clause: statics
    basis: derived
    unit: kN
    report: true
    cases:
      - {if: is_parapet, formula: w_Ed * h}
      - {if: support == "propped", formula: 5 / 8 * w_Ed * h}
      - formula: w_Ed * h / 2
  E_s:
    title: Modulus of the steel
    section: Materials
    document: EN 1993
    clause: steel
    basis: unconfirmed
    unit: N/mm2
    replaceable: steel_modulus
    group: Post
    cases:
      - {if: steel_type == "stainless", value: 200000 N/mm2}
      - value: 210000 N/mm2
    plausible: [150000 N/mm2, 220000 N/mm2]
    probe: {weaker: lower, typical: [190000 N/mm2, 210000 N/mm2]}
  u:
    title: Deflection under characteristic wind
    clause: statics
    basis: derived
    unit: mm
    report: true
    cases:
      - {if: is_parapet, formula: w_k * h^4 / (8 * E_s * I)}
      - {if: support == "propped", formula: w_k * h^4 / (184.6 * E_s * I)}
      - formula: 5 * w_k * h^4 / (384 * E_s * I)
checks:
  wind-post:
    since: 0.2.0
    title: Wind post or parapet post
    description: The load from the panels on each side, and the moment, deflection, end reactions and ties of a steel post that you describe.
    uses: [masonry, actions, wind_post]
    # The section is a plain 130 x 70 x 6 mm angle.
    starter:
      height: 2.6 m
      support: simple
      panels:
        - {name: left, length: 3 m, far_edge: held}
        - {name: right, length: 3 m, far_edge: held}
      wind_pressure: 0.6 kN/m2
      consequence_class: CC2
      steel_strength: 210 N/mm2
      section_modulus: 24.4 cm3
      second_moment_of_area: 208 cm4
      tie_spacing: 225 mm
      ties_per_level: 2
      tie_strength: 1.8 kN
