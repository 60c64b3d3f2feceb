# Bond beams at the sill and the head of a window, which divides the middle of the wall into two sub-panels.
format: 1
code: ceram-2009
check: bond-beam-wall
name: Bond beam wall with a window
inputs:
  length: 6 m
  height: 4.5 m
  thickness: 140 mm
  course_height: 225 mm
  unit_type: concrete-block
  unit_strength: 7.3 N/mm2
  mortar: M4
  masonry_density: 14 kN/m3
  bond_beams:
    - {name: sill, level: 900 mm}
    - {name: head, level: 2700 mm}
  openings:
    - {name: window, left: 2100 mm, sill: 1125 mm, width: 1800 mm, height: 1575 mm, spans: horizontally}
  bar_count: 2
  bar_diameter: 16 mm
  infill_strength: 40 N/mm2
  top_edge: simple
  bottom_edge: simple
  left_edge: simple
  right_edge: simple
  wind_pressure: 0.5 kN/m2
