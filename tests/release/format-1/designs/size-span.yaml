# The greatest span of a repair that carries 9 kN/m. The site results are illustrative.
format: 1
code: bre-214151
check: deep-beam
name: Repair over a cracked opening
inputs:
  width: 102 mm
  effective_depth: 0.45 m
  design_load: 9 kN/m
  anchorage_length: 500 mm
  damp_proof_membrane: false
design:
  greatest: clear_span
  step: 0.05 m
