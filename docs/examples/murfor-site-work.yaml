# One brick outer leaf: its movement joints, a lintel from the maker's table with its details, and what to order.
format: 1
project: {name: Brick outer leaf with Murfor}
code: murfor-2005
inputs:
  product: RND/S-50
  exposure: external
elements:
  - name: Movement joints
    check: movement-joints
    inputs: {unit_type: clay-brick, thickness: 102.5 mm, joint_spacing: 18 m, joint_width: 26 mm, corner_distance: 5 m, steel_spacing: 450 mm}
  - name: Lintel
    check: lintel-table
    inputs:
      clear_span: 1500 mm
      width: 102.5 mm
      depth: 525 mm
      unit_type: clay-brick
      unit_strength: 20 N/mm2
      mortar: iii
      masonry_density: 20 kN/m3
      dead_load: 1.5 kN/m
      imposed_load: 0.5 kN/m
      layers: 1
  - name: Lintel details
    check: detailing
    inputs:
      application: lintel
      thickness: 102.5 mm
      clear_span: 1500 mm
      steel_spacing: 450 mm
      anchorage_length: 500 mm
      bottom_course: stretcher
      perpend_spacing: 225 mm
      hanger_spacing: 225 mm
  - name: Order
    check: quantities
    inputs: {length: 18 m, height: 2.7 m, thickness: 102.5 mm, steel_spacing: 450 mm, corners: 1}
