# The two-wythe brick beam of the lecture "Masonry Beams and Lintels": M 34.9 ft-kip, k 0.247, fm 471 psi.
format: 1
code: us-lecture
check: beam
name: Two-wythe grouted brick beam
inputs:
  design_method: allowable-stress
  effective_span: 12 ft
  width: 10 in
  effective_depth: 28 in
  compressive_strength: 3000 psi
  bar_size: 6
  bar_count: 2
  steel_strength: 40 ksi
  self_weight: 273 plf
  dead_load: 0 plf
  imposed_load: 0 plf
  imposed_point_load: 10 kip
