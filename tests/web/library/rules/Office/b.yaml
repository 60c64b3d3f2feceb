format: 1
document: Office notes B
version: 1.0.0
scope: lintel
rules:
  gamma: {title: Load factor, clause: "5", basis: unconfirmed, value: 1.8}
