format: 1
document: Office notes
version: 1.0.0
scope: lintel
lists:
  loads: {title: Loads, item: load, min_items: 1, max_items: 3}
inputs:
  clear_span: {title: Clear span, symbol: L, unit: mm, group: Geometry, help: Between the faces of the supports.}
  depth: {title: Depth, symbol: h, unit: mm, group: Geometry, options: [100 mm, 150 mm, 200 mm, 300 mm]}
  ends: {title: Ends, choices: [simple, fixed], default: simple, group: Geometry}
  fixity: {title: Fixity, max: 1, group: Geometry}
  notch: {title: Notch, unit: mm, group: Geometry}
  line_load: {title: Line load, symbol: w, unit: kN/m, per: loads}
rules:
  f: {title: Strength, clause: "1", basis: secondary, unit: N/mm2, value: 6 N/mm2, replaceable: strength}
  M:
    title: Design moment
    clause: "2"
    basis: published
    unit: kNm
    cases:
      - {if: 'ends == "fixed"', formula: "sum(loads, gamma * w) * L^2 / (8 + 4 * fixity)"}
      - {formula: "sum(loads, gamma * w) * L^2 / 8"}
  d:
    title: Net depth
    clause: "3"
    basis: published
    unit: mm
    cases:
      - {if: given(notch), formula: h - notch}
      - {formula: h}
  M_d: {title: Resistance, clause: "3", basis: published, unit: kNm, formula: f * 100 mm * d^2 / 6}
  short: {title: Span, clause: "4", basis: published, valid_if: L <= 6 m, message: The span is over 6 m.}
  bending: {title: Bending, clause: "4", basis: published, verify: M <= M_d}
checks:
  lintel:
    title: Plain lintel
    uses: [lintel]
    starter: {clear_span: 2 m, depth: 200 mm, loads: [{name: wall, line_load: 4 kN/m}]}
