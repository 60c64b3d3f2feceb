# A cavity wall that runs on past its columns, with Murfor in both leaves.
# It is the worked example of the Murfor manual (2005), 4.3(d).
format: 1
code: murfor-2005
check: panel
name: Cavity wall with Murfor at 450 mm centres
inputs:
  length: 4.5 m
  height: 3 m
  top_edge: free
  bottom_edge: simple
  left_edge: fixed
  right_edge: fixed
  wind_pressure: 0.5 kN/m2
  exposure: external
  mortar: iii
  unit_category: normal
  construction_control: normal
  perforated_units: false
  steel_spacing: 450 mm
  leaves:
    - name: outer
      thickness: 102.5 mm
      unit_type: clay-brick
      compressive_strength: 5.8 N/mm2
      flexural_strength_perpendicular: 1.1 N/mm2
      product: RND/S-50
      effective_depth: 72 mm      # as in the manual; leave it out to have it worked out
    - name: inner
      thickness: 140 mm
      unit_type: concrete-block
      compressive_strength: 2.9 N/mm2
      flexural_strength_perpendicular: 0.4 N/mm2
      product: RND/S-100
      effective_depth: 118 mm
