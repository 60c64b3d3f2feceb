# The section of Taly, Design of Reinforced Masonry Structures (2nd edition), examples 4.5 and 4.10:
# a 2.96 in; Mn 73.14, design strength 65.83 and Mcr 12.8 ft-kip.
format: 1
code: tms402-2008
check: beam
name: Clay masonry lintel
inputs:
  design_method: strength
  unit_type: clay-brick
  compressive_strength: 2500 psi
  mortar: S
  mortar_cement: cement-lime      # a modulus of rupture of 200 psi
  width: 8 in
  depth: 24 in
  effective_depth: 20 in
  bar_size: 8
  bar_count: 1
  steel_strength: 60 ksi
  # The span and the loads are illustrative.
  clear_span: 14 ft
  bearing_length: 8 in
  masonry_density: 120 pcf
  dead_load: 600 plf
  imposed_load: 500 plf
