# Thirty formulas in the shape of a reinforced beam check. They are for timing only, and follow no design code.
format: 1
document: Speed workload
version: 1.0.0
scope: beam
inputs:
  width: {title: Width, symbol: b, unit: mm}
  depth: {title: Depth, symbol: h, unit: mm}
  cover: {title: Cover, symbol: c, unit: mm}
  clear_span: {title: Clear span, symbol: L, unit: mm}
  dead_load: {title: Dead load, symbol: G, unit: kN/m}
  imposed_load: {title: Imposed load, symbol: Q, unit: kN/m}
  unit_strength: {title: Unit strength, symbol: f_b, unit: N/mm2}
  mortar_strength: {title: Mortar strength, symbol: f_m, unit: N/mm2}
  steel_strength: {title: Steel strength, symbol: f_y, unit: N/mm2}
  bar_size: {title: Bar size, symbol: phi, unit: mm}
  bar_count: {title: Bars, symbol: n, integer: true}
  material_factor: {title: Material factor, symbol: gamma}
rules:
  d: {title: Step, clause: "1", basis: derived, unit: mm, formula: "h - c - phi / 2"}
  A_s: {title: Step, clause: "1", basis: derived, unit: mm2, formula: "n * pi * phi^2 / 4"}
  L_ef: {title: Step, clause: "1", basis: derived, unit: mm, formula: "L + min(d, 250 mm)"}
  G_self: {title: Step, clause: "1", basis: derived, unit: kN/m, formula: "19 kN/m3 * b * h"}
  w: {title: Step, clause: "1", basis: derived, unit: kN/m, formula: "1.4 * (G + G_self) + 1.6 * Q"}
  M: {title: Step, clause: "1", basis: derived, unit: kNm, formula: "w * L_ef^2 / 8"}
  V: {title: Step, clause: "1", basis: derived, unit: kN, formula: "w * L_ef / 2"}
  f_m_ef: {title: Step, clause: "1", basis: derived, unit: N/mm2, formula: "min(f_m, 1.5 * f_b, 16 N/mm2)"}
  f_k: {title: Step, clause: "1", basis: derived, unit: N/mm2, formula: "0.55 * f_b^0.65 * f_m_ef^0.25", holds_in: [N/mm2]}
  f_d: {title: Step, clause: "1", basis: derived, unit: N/mm2, formula: "f_k / gamma"}
  f_yd: {title: Step, clause: "1", basis: derived, unit: N/mm2, formula: "f_y / 1.1"}
  A: {title: Step, clause: "1", basis: derived, unit: mm2, formula: "b * d"}
  rho: {title: Step, clause: "1", basis: derived, formula: "A_s / A"}
  z_0: {title: Step, clause: "1", basis: derived, unit: mm, formula: "d * (1 - 0.55 * rho * f_yd / f_d)"}
  z: {title: Step, clause: "1", basis: derived, unit: mm, formula: "max(min(z_0, 0.9 * d), 0.6 * d)"}
  M_s: {title: Step, clause: "1", basis: derived, unit: kNm, formula: "A_s * f_yd * z"}
  k: {title: Step, clause: "1", basis: derived, cases: [{if: f_b > 25 N/mm2, formula: 0.42}, {formula: 0.32}]}
  M_m: {title: Step, clause: "1", basis: derived, unit: kNm, formula: "k * f_d * A * d"}
  M_R: {title: Step, clause: "1", basis: derived, unit: kNm, formula: "min(M_s, M_m)"}
  f_v0: {title: Step, clause: "1", basis: derived, unit: N/mm2, formula: "min(0.3 N/mm2 + 18 N/mm2 * rho, 0.75 N/mm2)"}
  a: {title: Step, clause: "1", basis: derived, formula: "M / (V * d)"}
  chi: {title: Step, clause: "1", basis: derived, cases: [{if: a < 2, formula: 2.2 - 0.6 * a}, {formula: 1}]}
  f_v: {title: Step, clause: "1", basis: derived, unit: N/mm2, formula: "min(chi * f_v0, 1.2 N/mm2)"}
  f_vd: {title: Step, clause: "1", basis: derived, unit: N/mm2, formula: "f_v / gamma"}
  V_R: {title: Step, clause: "1", basis: derived, unit: kN, formula: "f_vd * A"}
  L_max: {title: Step, clause: "1", basis: derived, unit: mm, formula: "min(50 * b, 220 * b^2 / d)"}
  bending: {title: Limit, clause: "2", basis: derived, verify: M <= M_R}
  deflection: {title: Limit, clause: "2", basis: derived, verify: L_ef <= 18 * d}
  shear: {title: Limit, clause: "2", basis: derived, verify: V <= V_R}
  stability: {title: Limit, clause: "2", basis: derived, verify: L <= L_max}
checks:
  beam: {title: Beam, uses: [beam]}
