# The stations of an interaction diagram. Each check defines Q_j and I_j.
format: 1
document: Sketch
version: 1.0.0
scope: upright
lists:
  stations: {title: Points of the diagram, item: station, count: 49}
rules:
  xi_j: {title: Share of the way along the diagram, helper: true, formula: (position(stations) - 1) / (count(stations) - 1)}
  c_j:
    title: Neutral axis at a station
    helper: true
    unit: in
    cases:
      - {if: xi_j < 0.9, formula: t * (0.001 + 1.25 * (xi_j / 0.9)^1.5)}
      - formula: t * 1.25 / (1.001 - (xi_j - 0.9) / 0.1)
  u_3: {title: Axis beyond the section, helper: true, unit: in, formula: "max(c_j - t, 0)"}
  a_j: {title: Stress block at a station, helper: true, unit: in, formula: "min(0.80 * c_j, t)"}
  epsilon_j: {title: Steel strain at a station, helper: true, formula: epsilon_mu * (d - c_j) / c_j}
  phi_j: {title: Strength reduction at a station, helper: true, formula: phi_t}
  k_j:
    title: Stress gradient at a station
    helper: true
    unit: psi/in
    cases: [{if: c_j < d, formula: "min(F_b / c_j, F_s / (n * (d - c_j)))"}, {formula: F_b / c_j}]
  P_aj: {title: Allowable axial load at a station, helper: true, unit: lb, formula: k_j * Q_j}
  M_aj: {title: Allowable moment at a station, helper: true, unit: lb-in, formula: k_j * (I_j - Q_j * (c_j - t / 2))}
