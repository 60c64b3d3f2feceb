format: 1
document: Murfor manual (2005)
version: 1.0.0
scope: reinforced
rules:
  l_unit:
    title: Length of one Murfor unit
    clause: 1.3.4
    basis: published
    unit: mm
    value: 3050 mm
  l_lap_min:
    title: Least lap
    clause: "5.3"
    basis: published
    unit: mm
    value: 250 mm
    note: The model specification in chapter 6 says 150 mm. The longer lap of 5.3 is required.
