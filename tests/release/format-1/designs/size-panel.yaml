# The thinnest inner leaf of a cavity wall, and then its weakest block. The outer leaf stays as it is.
format: 1
code: bs5628-2005
check: panel
name: Cavity wall panel
inputs:
  length: 5 m
  height: 3 m
  top_edge: simple
  bottom_edge: simple
  left_edge: simple
  right_edge: simple
  wind_pressure: 1.1 kN/m2
  mortar: M4
  leaves:
    - {name: outer, thickness: 102.5 mm, unit_type: clay-brick, water_absorption: 9 %}
    - {name: inner, unit_type: concrete-block}
design:
  choose:
    leaves.inner.thickness: options
    leaves.inner.unit_strength: [3.6 N/mm2, 7.3 N/mm2, 10.4 N/mm2]
