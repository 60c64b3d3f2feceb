format: 1
document: Office notes A
version: 1.0.0
scope: lintel
inputs:
  control: {title: Control, default: 1, group: Factors}
  share: {title: Share, default: 1, per: loads}
rules:
  gamma: {title: Load factor, clause: "5", basis: published, formula: 1.5 * control * share, national: true, replaceable: load_factor}
