# The two span tables of BRE client report 214151, by its method. The report prints the three limits that `show`
# names; the table itself is the least of them. The site results are illustrative.
format: 1
code: bre-214151
check: deep-beam
inputs:
  anchorage_length: 500 mm
  damp_proof_membrane: false
table:
  greatest: design_load
  step: 0.1 kN/m
  rows:
    clear_span: {from: 0.8 m, to: 3.6 m, step: 0.4 m}
  columns:
    effective_depth: options
  show: [w_b, w_h, w_v]
elements:
  - name: Table 1, 102 mm brickwork
    inputs: {width: 102 mm}
  - name: Table 2, 215 mm brickwork
    inputs: {width: 215 mm}
