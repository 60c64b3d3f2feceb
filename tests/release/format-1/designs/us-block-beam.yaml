# The grouted concrete block beam of the lecture "Masonry Beams and Lintels": k 0.324, j 0.892, allowable moments of
# 31.2 ft-kip (masonry) and 23.5 ft-kip (steel), and balanced steel of 1.26 in².
format: 1
code: us-lecture
check: beam
name: Grouted block beam, three courses
inputs:
  design_method: allowable-stress
  width: 7.625 in
  effective_depth: 20 in
  bar_size: 8
  bar_count: 1
  modular_ratio: 15
  allowable_masonry_stress: 850 psi
  allowable_steel_stress: 20 ksi
  # The slides do not state these. The strengths serve the steel limits only.
  depth: 24 in
  design_moment: 20 ft-kip
  compressive_strength: 2550 psi
  steel_strength: 40 ksi
