# A cell of Table 1 of BRE client report 214151: 14.5 kN/m in bending, 28.4 in horizontal and 10.9 in vertical shear.
# The load and the site results are illustrative.
format: 1
code: bre-214151
check: deep-beam
name: Repair over a cracked opening
inputs:
  width: 102 mm
  clear_span: 2.4 m
  effective_depth: 0.45 m
  design_load: 9 kN/m
  anchorage_length: 500 mm
  damp_proof_membrane: false
  proof_load: 3200 N
  unit_strength: 15 N/mm2
