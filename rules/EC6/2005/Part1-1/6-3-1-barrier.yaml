# A barrier's line load, as the uniform pressure that gives no less moment and no less shear in a vertical span.
format: 1
document: EN 1996-1-1:2005
version: 1.3.0
scope: panel
section: Actions
inputs:
  line_load:
    title: Horizontal imposed line load, as on a barrier
    symbol: Q_h
    group: Loads
    unit: kN/m
    min: 0 kN/m
    help: Characteristic. It is combined with the wind, each leading in turn. Indoors, give a wind_pressure of 0 kN/m2.
    plausible: [0.01 kN/m, 100 kN/m]
    probe: {load: true, weaker: higher, typical: [0.2 kN/m, 3 kN/m]}
  line_load_height:
    title: Height of the line load above the base
    symbol: h_L
    group: Loads
    unit: mm
    plausible: [50 mm, 20 m]
    probe: {weaker: higher, when: top_edge == "free" and h_L >= h / 2, typical: [600 mm, 1200 mm]}
rules:
  has_line_load:
    title: There is a line load
    helper: true
    formula: given(Q_h)
  line_load_applies:
    title: A line load acts on a vertical span
    clause: 5.5.5
    basis: derived
    when: has_line_load
    valid_if: by_tables and spanning == "vertical" and h_L <= h
    message: >-
      A line load is covered on a solid, unreinforced wall that stands free or spans vertically, and no higher than its top. Where
      the sides are held, set span_direction to vertical.
  k_L:
    title: Share of the span on the longer side of the line load
    clause: 5.5.5
    basis: derived
    formula: max(h_L, h - h_L) / h
  W_Qd:
    title: Design pressure equivalent to the line load
    clause: 5.5.5
    basis: derived
    unit: kN/m2
    cases:
      - {if: top_edge == "free", label: cantilever, formula: "gamma_Q * Q_h * max(2 * h_L / h^2, 1 / h)"}
      - label: held at the top
        formula: gamma_Q * Q_h / h * max(8 * k_L * (1 - k_L), 12 * k_L^2 * (1 - k_L), 2 * k_L^2 * (3 - 2 * k_L))
    note: >-
      The last term gives its shear, and the others its moment. A span takes the worst of simple and fixed ends, so that fixing an
      edge never raises the load.
  psi_0_h:
    title: Combination factor for the line load
    document: EN 1990
    clause: Annex A1
    basis: derived
    cases:
      - if: given(imposed_category) and imposed_category in ("roof", "snow") or given(psi_0_Q) and psi_0_Q == 0
        label: people, whatever loads the roof
        formula: max(0.7, psi_0_Q)
        basis: unconfirmed
      - formula: psi_0_Q
  W_lateral:
    title: Design lateral load with the line load
    symbol: W_Ed_tot
    document: EN 1990
    clause: (6.10)
    basis: secondary
    unit: kN/m2
    cases:
      - {if: W_Ed == 0, label: no wind, formula: W_Qd}
      - {if: given(W_Ed), label: the design pressure is not reduced, formula: W_Ed + W_Qd}
      - {if: permanent_lateral_load, label: a permanent pressure is not reduced, formula: W_Ed + W_Qd}
      - {label: each leading in turn, formula: "max(W_Ed + psi_0_h * W_Qd, psi_0_W * W_Ed + W_Qd)"}
  W_carried:
    title: Design lateral load on the wall
    helper: true
    unit: kN/m2
    cases:
      - {if: has_line_load, formula: W_lateral}
      - formula: W_Ed
  q_wind:
    title: Capacity left for the wind
    symbol: W_Rd_wind
    section: Wind capacity
    document: EN 1990
    clause: (6.10)
    basis: derived
    unit: kN/m2
    cases:
      - {if: q_carried < W_Qd, label: the line load takes it all, value: 0 kN/m2}
      - {if: permanent_lateral_load, label: a permanent pressure is not reduced, formula: q_carried - W_Qd}
      - {if: psi_0_W == 0, formula: q_carried - psi_0_h * W_Qd}
      - formula: min(q_carried - psi_0_h * W_Qd, (q_carried - W_Qd) / psi_0_W)
  q_carried:
    title: Capacity of the wall and its ties
    helper: true
    unit: kN/m2
    cases:
      - {if: has_ties, formula: "min(q_wall, q_ties)"}
      - formula: q_wall
  barrier_fixings:
    title: The barrier
    clause: 5.5.5
    basis: derived
    when: has_line_load
    not_checked: The fixings and ties near the rail, point and infill loads on the barrier, impact and deflection.
