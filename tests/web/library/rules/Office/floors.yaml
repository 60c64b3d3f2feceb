format: 1
document: Office notes on floors
version: 1.0.0
scope: floor
inputs:
  area: {title: Area, unit: m2}
rules:
  small: {title: Size, clause: "1", basis: published, valid_if: area <= 50 m2, message: The floor is too large.}
  R: {title: Reaction, clause: "2", basis: published, unit: kN, formula: area * 5 kN/m2, report: true}
checks:
  floor: {title: Floor load, uses: [floor], verifies: false, starter: {area: 10 m2}}
