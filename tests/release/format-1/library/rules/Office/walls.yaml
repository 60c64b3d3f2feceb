format: 1
document: Office notes
version: 1.0.0
scope: masonry
rules:
  gamma_m: {replaces: true, clause: "1", basis: published, value: 4.0}
  panel.alpha_h: {replaces: true, clause: "2", basis: published, formula: 1 / 8}
  panel.office_height:
    title: Office limit on height
    clause: "3"
    basis: published
    verify: h <= 30 * t
    utilisation: false
