format: 1
document: BS 5977-1:1981
version: 1.3.1
scope: lintel_load
section: Actions
rules:
  building:
    title: Span and building
    clause: Scope
    basis: secondary
    valid_if: within_method
    message: The method covers spans to 4.5 m in single-storey buildings, and to 3.6 m in dwellings of two or three storeys.
  W_f:
    title: Load carried from the floor
    clause: "4.2"
    basis: secondary
    unit: kN
    formula: (G_k + Q_k) * l_c
  W_p:
    title: Load carried from the point load
    clause: "4.2"
    basis: secondary
    unit: kN
    cases:
      - if: k_p > 0 and not takes_arching and not (given(P_G) and given(P_Q))
        outside_scope: Without arching this load reaches the lintel. Give its dead_point_load and imposed_point_load.
      - {if: k_p > 0, formula: k_p * (P_G + P_Q)}
      - {label: misses the lintel, value: 0 kN}
  M_p:
    title: Moment from the point load
    section: Analysis
    clause: "4.2"
    basis: derived
    unit: kNm
    formula: W_p * z_p
  W_u:
    title: Uniform loads in all
    clause: "4.2"
    basis: derived
    unit: kN
    formula: g_l * L + sum(floors, W_f)
  W:
    title: Total load on the lintel, unfactored
    clause: "4.2"
    basis: secondary
    unit: kN
    report: true
    formula: W_m + W_u + sum(point_loads, W_p)
  W_M:
    title: Equivalent uniform load, bending
    section: Analysis
    clause: Appendix A
    basis: derived
    unit: kN
    cases:
      - {if: takes_arching, formula: "4 / 3 * W_m + W_u + 8 * sum(point_loads, M_p) / L"}
      - {label: no arching, formula: "W_m + W_u + 8 * sum(point_loads, M_p) / L"}
    note: The factors of Appendix A are not held. This is by statics, adding the greatest moment of each load.
  W_V:
    title: Equivalent uniform load, shear
    section: Analysis
    clause: Appendix A
    basis: derived
    unit: kN
    cases:
      - {if: takes_arching, formula: "W + 2 * abs(sum(point_loads, W_p * x_p)) / L"}
      - {label: "no arching, point loads at one end", formula: "W + sum(point_loads, W_p)"}
  bending:
    title: Lintel in bending
    section: Resistance
    clause: Appendix A
    basis: derived
    verify: W_M <= W_safe
  shear:
    title: Lintel in shear
    section: Resistance
    clause: Appendix A
    basis: derived
    verify: W_V <= W_safe
  floors_not_carried:
    title: Floors above the interaction zone
    clause: "4.2"
    basis: secondary
    when: any(floors, W_f == 0 and G_k + Q_k > 0)
    not_checked: The floor_dead_load and floor_imposed_load of a floor above the interaction zone, which the wall carries past the lintel.
  point_loads_not_carried:
    title: Point loads that miss the lintel
    clause: "4.2"
    basis: secondary
    when: any(point_loads, W_p == 0 and (given(P_G) and P_G > 0 or given(P_Q) and P_Q > 0))
    not_checked: The point_dead_load and point_imposed_load of a load too high or too far aside to reach the lintel, which the wall carries.
  dwelling:
    title: Use of the building
    clause: Scope
    basis: secondary
    when: n_s > 1
    confirm: The building is in domestic use.
checks:
  lintel-load:
    title: Load on a lintel
    description: The load from the masonry, floors and point loads above an opening, against the lintel's safe working load.
    uses: [masonry, plausible, self_weight, lintel_load]
    starter:
      clear_span: 1800 mm
      thickness: 100 mm
      masonry_density: 18 kN/m3
      wall_height: 2400 mm
      end_distance: 900 mm
      storeys: 2
      lintel_weight: 0.15 kN/m
      lintel_capacity: 18 kN
      floors:
        - {name: first floor, level: 300 mm, dead_load: 1.5 kN/m, imposed_load: 3 kN/m}
