# Tables 1 and 2 of the Murfor manual (2005), by the method of its section 4.3. W_tab is the cell that it prints.
# The walls span horizontally between simple supports. The manual gives no height: 1.5 m keeps the limit on area away.
format: 1
code: murfor-2005
check: panel
inputs:
  height: 1.5 m
  top_edge: free
  bottom_edge: free
  left_edge: simple
  right_edge: simple
  mortar: iii
  exposure: dry
  perforated_units: false
elements:
  - name: Table 1, bricks of 7 N/mm2
    inputs: {unit_type: calcium-silicate-brick, unit_strength: 7 N/mm2}
    table:
      greatest: wind_pressure
      step: 0.01 kN/m2
      rows:
        wall:
          - {thickness: 102.5 mm, product: RND/Z-50}
          - {thickness: 215 mm, product: RND/Z-150}
        steel_spacing: &spacings [225 mm, 450 mm]
      columns: &spans
        length: {from: 3 m, to: 6 m, step: 0.5 m}
      show: [W_tab]
  - name: Table 2, blocks of 3.5 N/mm2
    inputs: {unit_type: concrete-block, unit_strength: 3.5 N/mm2, unit_height: 215 mm}
    table:
      greatest: wind_pressure
      step: 0.01 kN/m2
      rows:
        wall:
          - {thickness: 100 mm, product: RND/Z-50}
          - {thickness: 140 mm, product: RND/Z-100}
          - {thickness: 190 mm, product: RND/Z-150}
          - {thickness: 215 mm, product: RND/Z-150}
        steel_spacing: *spacings
      columns: *spans
      show: [W_tab]
