# Eurocode 6 gives no load on a lintel, so what reaches it comes from BS5628/BS5977/arching.yaml.
format: 1
document: BS 5977-1:1981
version: 1.1.0
scope: lintel_load
section: Actions
lists:
  leaves:
    title: Leaves
    item: leaf
    min_items: 1
    max_items: 2
    item_order: [outer, inner]
    help: One leaf, or the outer and then the inner leaf where one lintel carries both.
inputs:
  floor_span: {field: span, title: Clear span, symbol: l_f, group: Loads, per: floors, unit: mm, plausible: [300 mm, 40 m],
    probe: {weaker: higher, typical: [2 m, 8 m]}}
  dead_area_load: {field: dead_area_load, title: Permanent load on plan, symbol: g_k, group: Loads, per: floors, unit: kN/m2, min: 0 kN/m2,
    help: It adds to any dead_load., plausible: [0.02 kN/m2, 100 kN/m2], probe: {load: true, weaker: higher, typical: [0.5 kN/m2, 4 kN/m2]}}
  imposed_area_load: {field: imposed_area_load, title: Imposed load on plan, symbol: q_k, group: Loads, per: floors, unit: kN/m2, min: 0 kN/m2,
    help: It adds to any imposed_load., plausible: [0.02 kN/m2, 100 kN/m2], probe: {load: true, weaker: higher, typical: [0.5 kN/m2, 4 kN/m2]}}
  floor_leaf: {field: leaf, title: Leaf that carries it, group: Loads, per: floors, choices: [inner, outer], default: inner}
  point_leaf: {field: leaf, title: Leaf that carries it, group: Loads, per: point_loads, choices: [inner, outer], default: inner}
  lintel_resistance:
    title: Design resistance of the lintel
    symbol: W_Rd
    group: Lintel
    unit: kN
    help: The total uniformly distributed design load at this span. Give this, the safe working load, or both.
    plausible: [0.2 kN, 1500 kN]
    probe: {weaker: lower, typical: [10 kN, 60 kN]}
rules:
  by_design_loads: {title: The loads are design values, helper: true, formula: false}
  has_wind: {title: There is wind, helper: true, formula: false}
  weight_helps: {title: Less load can be worse, helper: true, formula: false}
  has_imposed: {title: There is imposed load, helper: true, formula: W_Q_all > 0}
  two_leaves: {title: The lintel carries two leaves, helper: true, formula: count(leaves) == 2}
  floor_on_leaf:
    title: The floor bears on this leaf
    helper: true
    formula: not two_leaves or (floor_leaf == "outer") == (position(leaves) == 1)
  point_on_leaf:
    title: The point load bears on this leaf
    helper: true
    formula: not two_leaves or (point_leaf == "outer") == (position(leaves) == 1)
  arching_as_stated:
    title: Span and building
    clause: Scope
    basis: secondary
    when: takes_arching
    valid_if: within_method
    message: Arching is not covered at this span or number of storeys. Leave wall_arches out, and the lintel takes the whole load.
    probe: {instead: [whole_load]}
  masonry_has_weight:
    title: The masonry has weight
    clause: "4.2"
    basis: derived
    valid_if: all(leaves, rho_m > 0)
    message: The lintel carries the weight of the wall, so give a masonry_density above zero.
  b_f:
    title: Width of floor carried
    clause: "4.2"
    basis: derived
    unit: mm
    replaceable: loaded_width
    group: Loads
    per: floors
    help: Where it is not half the span, as under eaves, or a floor that is continuous or spans two ways.
    formula: l_f / 2
    plausible: [100 mm, 40 m]
    probe: {weaker: higher, typical: [1 m, 4 m]}
  G_f:
    title: Permanent load from the floor
    clause: "4.2"
    basis: derived
    unit: kN/m
    cases:
      - {if: not given(g_k), formula: G_k}
      - {if: given(G_k), formula: G_k + g_k * b_f}
      - formula: g_k * b_f
  Q_f:
    title: Imposed load from the floor
    clause: "4.2"
    basis: derived
    unit: kN/m
    cases:
      - {if: not given(q_k), formula: Q_k}
      - {if: given(Q_k), formula: Q_k + q_k * b_f}
      - formula: q_k * b_f
  W_l:
    title: Lintel's own weight, for each leaf
    clause: "4.2"
    basis: derived
    unit: kN
    formula: g_l * L / count(leaves)
  W_G:
    title: Permanent load from the leaf
    clause: "4.2"
    basis: secondary
    unit: kN
    formula: W_m + W_l + sum(floors, G_f * l_c, floor_on_leaf) + sum(point_loads, k_p * P_G, point_on_leaf)
  W_Q:
    title: Imposed load from the leaf
    clause: "4.2"
    basis: secondary
    unit: kN
    formula: sum(floors, Q_f * l_c, floor_on_leaf) + sum(point_loads, k_p * P_Q, point_on_leaf)
  W_G_all: {title: Permanent load in all, helper: true, unit: kN, formula: "sum(leaves, W_G)"}
  W_Q_all: {title: Imposed load in all, helper: true, unit: kN, formula: "sum(leaves, W_Q)"}
  W_leaf:
    title: Load from the leaf, unfactored
    clause: "4.2"
    basis: derived
    unit: kN
    report: true
    when: two_leaves
    formula: W_G + W_Q
  W:
    title: Total load on the lintel, unfactored
    clause: "4.2"
    basis: secondary
    unit: kN
    report: true
    formula: W_G_all + W_Q_all
  M_G:
    title: Moment from permanent load
    section: Analysis
    clause: Appendix A
    basis: derived
    unit: kNm
    cases:
      - if: takes_arching
        formula: sum(leaves, 4 / 3 * W_m + W_l) * L / 8 + sum(floors, G_f * l_c * L / 8) + sum(point_loads, k_p * P_G * z_p)
      - label: no arching
        formula: sum(leaves, W_m + W_l) * L / 8 + sum(floors, G_f * l_c * L / 8) + sum(point_loads, k_p * P_G * z_p)
    note: The factors of Appendix A are not held. This is by statics, adding the greatest moment of each load.
  M_Q:
    title: Moment from imposed load
    section: Analysis
    clause: Appendix A
    basis: derived
    unit: kNm
    formula: sum(floors, Q_f * l_c * L / 8) + sum(point_loads, k_p * P_Q * z_p)
  W_M:
    title: Equivalent uniform load, bending
    section: Analysis
    clause: Appendix A
    basis: derived
    unit: kN
    formula: 8 * (M_G + M_Q) / L
  W_V:
    title: Equivalent uniform load, shear
    section: Analysis
    clause: Appendix A
    basis: derived
    unit: kN
    formula: 2 * sum(leaves, R_G_leaf + R_Q_leaf)
  M_Ed:
    title: Design moment
    section: Analysis
    document: EN 1990
    clause: (6.10)
    basis: secondary
    unit: kNm
    report: true
    formula: greatest(combinations, gamma_G_c * M_G + gamma_Q_c * M_Q)
  V_Ed:
    title: Design reaction
    section: Analysis
    document: EN 1990
    clause: (6.10)
    basis: secondary
    unit: kN
    report: true
    formula: greatest(combinations, gamma_G_c * R_G + gamma_Q_c * R_Q)
  W_Ed:
    title: Equivalent uniform design load
    section: Analysis
    clause: Appendix A
    basis: derived
    unit: kN
    report: true
    formula: max(8 * M_Ed / L, 2 * V_Ed)
  by_working_load: {title: The lintel has a safe working load, helper: true, formula: given(W_safe) or not given(W_Rd)}
  bending:
    title: Lintel in bending
    section: Resistance
    clause: Appendix A
    basis: derived
    when: by_working_load
    verify: W_M <= W_safe
  shear:
    title: Lintel in shear
    section: Resistance
    clause: Appendix A
    basis: derived
    when: by_working_load
    verify: W_V <= W_safe
  design_resistance:
    title: Lintel under design load
    section: Resistance
    document: EN 1990
    clause: (6.10)
    basis: derived
    when: given(W_Rd)
    verify: W_Ed <= W_Rd
  working_load_presumed:
    title: A safe working load has no consequence factor
    document: EN 1990
    clause: (6.10)
    basis: derived
    when: given(consequence_class) and not given(W_Rd)
    warn_if: consequence_class == "CC3"
    message: The higher load factors of class CC3 do not reach a safe working load. Give lintel_resistance.
  share_of_the_leaves:
    title: Share of each leaf
    clause: "4.2"
    basis: derived
    when: two_leaves
    confirm: The maker's capacity holds where the leaves share the load as they do here.
  dwelling:
    title: Use of the building
    clause: Scope
    basis: secondary
    when: takes_arching and n_s > 1
    confirm: The building is in domestic use. Otherwise answer no to wall_arches.
  lintel_deflection:
    title: Deflection
    clause: "4.2"
    basis: derived
    when: not by_working_load
    not_checked: The deflection of the lintel, which a design resistance does not limit.
checks:
  lintel-load:
    since: 0.2.0
    title: Load on a lintel
    description: The load from each leaf, its floors and point loads, against the lintel's capacity, and the reactions for a bearing or a pier.
    uses: [masonry, plausible, actions, lintel_load]
    starter:
      clear_span: 1800 mm
      wall_height: 2900 mm
      end_distance: 900 mm
      storeys: 2
      consequence_class: CC2
      imposed_category: domestic
      lintel_weight: 0.15 kN/m
      lintel_capacity: 20 kN
      leaves:
        - {name: outer, thickness: 102.5 mm, masonry_density: 20 kN/m3}
        - {name: inner, thickness: 100 mm, masonry_density: 14 kN/m3}
      floors:
        - {name: first floor, level: 300 mm, span: 4 m, dead_area_load: 0.8 kN/m2, imposed_area_load: 1.5 kN/m2}
