# Characteristic loads at the heavier end. A bearing takes R. A pier takes F, which adds what arches past the lintel.
format: 1
document: BS 5977-1:1981
version: 1.1.0
scope: lintel_load
section: Reactions
inputs:
  pier_length:
    title: Length of the pier
    symbol: l_pier
    group: Geometry
    unit: mm
    help: Along the wall. The wall and the floors over it then count in the load on a pier. Between two openings, give half of it.
    plausible: [50 mm, 20 m]
    probe: {typical: [200 mm, 900 mm]}
rules:
  l_F:
    title: Length of wall that loads a pier
    clause: "4.2"
    basis: derived
    unit: mm
    cases:
      - {if: given(l_pier), formula: "max(L_c / 2 + l_pier, L / 2)"}
      - {label: without the pier's own length, formula: L / 2}
  R_G_leaf:
    title: Permanent reaction, by leaf
    clause: "4.2"
    basis: derived
    unit: kN
    report: true
    cases:
      - {if: count(point_loads) == 0, formula: W_G / 2}
      - {if: takes_arching, formula: "W_G / 2 + abs(sum(point_loads, k_p * P_G * x_p, point_on_leaf)) / L"}
      - {label: "no arching, point loads at one end", formula: "(W_G + sum(point_loads, k_p * P_G, point_on_leaf)) / 2"}
  R_Q_leaf:
    title: Imposed reaction, by leaf
    clause: "4.2"
    basis: derived
    unit: kN
    report: true
    cases:
      - {if: count(point_loads) == 0, formula: W_Q / 2}
      - {if: takes_arching, formula: "W_Q / 2 + abs(sum(point_loads, k_p * P_Q * x_p, point_on_leaf)) / L"}
      - {label: "no arching, point loads at one end", formula: "(W_Q + sum(point_loads, k_p * P_Q, point_on_leaf)) / 2"}
  F_G_leaf:
    title: Permanent pier load, by leaf
    clause: "4.2"
    basis: derived
    unit: kN
    report: true
    formula: rho_m * t * h_w * l_F + W_l / 2 + sum(floors, G_f * l_F, floor_on_leaf) + sum(point_loads, P_G, point_on_leaf)
    note: Half of all that stands over the lintel, whether it arches or not, and the whole of each point load.
  F_Q_leaf:
    title: Imposed pier load, by leaf
    clause: "4.2"
    basis: derived
    unit: kN
    report: true
    formula: sum(floors, Q_f * l_F, floor_on_leaf) + sum(point_loads, P_Q, point_on_leaf)
  R_G: {title: Permanent reaction, clause: "4.2", basis: derived, unit: kN, report: true, formula: "sum(leaves, R_G_leaf)"}
  R_Q: {title: Imposed reaction, clause: "4.2", basis: derived, unit: kN, report: true, formula: "sum(leaves, R_Q_leaf)"}
  F_G: {title: Permanent load on a pier, clause: "4.2", basis: derived, unit: kN, report: true, formula: "sum(leaves, F_G_leaf)"}
  F_Q: {title: Imposed load on a pier, clause: "4.2", basis: derived, unit: kN, report: true, formula: "sum(leaves, F_Q_leaf)"}
  load_on_piers:
    title: Load beside the opening
    clause: "4.2"
    basis: derived
    when: takes_arching
    confirm: >-
      A bearing takes the reaction. A pier also takes what arches past the lintel, and its load holds only if wall_height
      is the full height of the wall and every load on it is listed.
  pier_left_out:
    title: Load over a pier
    clause: "4.2"
    basis: derived
    when: not given(l_pier)
    not_checked: The wall and the floors over a pier itself, which the load on a pier leaves out. Give pier_length.
  floors_not_carried:
    title: Floors above the interaction zone
    clause: "4.2"
    basis: secondary
    when: any(floors, l_c == 0 and G_f + Q_f > 0)
    not_checked: >-
      The floor_dead_load, floor_imposed_load, dead_area_load and imposed_area_load of a floor above the interaction zone,
      which the wall carries to the piers.
  point_loads_not_carried:
    title: Point loads that miss the lintel
    clause: "4.2"
    basis: secondary
    when: any(point_loads, k_p == 0 and P_G + P_Q > 0)
    not_checked: The point_dead_load and point_imposed_load of a load too high or too far aside to reach the lintel, which the wall carries to the piers.
