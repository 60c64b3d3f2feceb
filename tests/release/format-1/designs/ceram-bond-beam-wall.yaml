# The wall that CERAM tested: bond beams in block courses 7 and 15, above one course of bricks.
# The paper gives no weight for its medium density blocks, so 14 kN/m3 is assumed. It takes the sides as partly
# fixed, without saying how much. They are fixed here; design with simple sides unless you can show their fixity.
format: 1
code: ceram-2009
check: bond-beam-wall
name: Tested wall, 8.1 m by 5.1 m
inputs:
  length: 8.1 m
  height: 5.1 m
  thickness: 140 mm
  course_height: 225 mm
  unit_type: concrete-block
  unit_strength: 7 N/mm2
  mortar: M4
  masonry_density: 14 kN/m3
  construction_control: special
  bond_beams:
    - level: 1425 mm
    - level: 3225 mm
  bar_count: 2
  bar_diameter: 16 mm
  infill_strength: 40 N/mm2
  top_edge: simple
  bottom_edge: simple
  left_edge: fixed
  right_edge: fixed
  wind_pressure: 0.8 kN/m2
  wind_load_factor: 1.2
