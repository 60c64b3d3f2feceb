format: 1
document: Murfor manual (2005)
version: 1.1.0
scope: joints
section: Spacing of joints
inputs:
  thickness: {title: Thickness of the wall, symbol: t, group: Geometry, unit: mm, help: Of one leaf., plausible: [50 mm, 3 m]}
  steel_spacing:
    title: Vertical spacing of the reinforced bed joints
    symbol: s_M
    group: Reinforcement
    unit: mm
    min: 25 mm
    options: [450 mm, 225 mm]
    help: Leave it out for a wall without Murfor.
    plausible: [50 mm, 5 m]
    probe: {weaker: higher, typical: [200 mm, 600 mm]}
  # The code allows lightweight blocks the longer spacing and the manual the shorter, so neither answer is a safe default.
  lightweight_aggregate: {replaces: true, default: none}
  joint_width: {replaces: true, options: [10 mm, 13 mm, 16 mm, 20 mm, 23 mm, 26 mm]}
remove: [spacing_class]
rules:
  table_row:
    title: Row of the table
    clause: "3.1"
    basis: published
    cases:
      - {if: unit_type == "clay-brick", value: clay bricks}
      - {if: unit_type == "calcium-silicate-brick", value: calcium silicate or dense}
      - {if: unit_type == "aac-block", value: lightweight or aerated}
      - if: unit_type not in ("concrete-block", "hollow-concrete-block")
        outside_scope: The manual gives no spacing for these units. Check the wall as unreinforced, with the code bs5628-1992.
      - {if: lightweight_aggregate, value: lightweight or aerated}
      - value: calcium silicate or dense
  table_column:
    title: Column of the table
    clause: "3.1"
    basis: published
    cases:
      - {if: not given(s_M) and not given(product), label: no Murfor, value: not reinforced}
      - {if: s_M <= 225 mm, value: every 225 mm}
      - {if: s_M <= 450 mm, value: every 450 mm}
      - label: Murfor too far apart
        value: not reinforced
        warning: The Murfor is more than 450 mm apart, so the wall counts as not reinforced.
  L_j_max:
    replaces: true
    clause: "3.1"
    basis: published
    note: For clay bricks reinforced every 225 mm the manual prints "over 20 m" with no figure, so 20 m is used.
    table:
      axes:
        - {by: table_row}
        - {by: t, match: band, unit: mm}
        - {by: table_column}
      columns: [not reinforced, every 450 mm, every 225 mm]
      rows:
        - [clay bricks,               up to 140, 15, 20, 20]
        - [clay bricks,               over 140,  15, 20, 20]
        - [calcium silicate or dense, up to 140,  8, 12, 14]
        - [calcium silicate or dense, over 140,   8, 14, 16]
        - [lightweight or aerated,    up to 140,  6, 10, 12]
        - [lightweight or aerated,    over 140,   6, 12, 14]
  wide_spacing:
    replaces: true
    document: BS 5628-3:1985
    clause: "20"
    basis: secondary
    when: table_column == "not reinforced"
  far_from_corner:
    replaces: true
    document: BS 5628-3:1985
    clause: "20"
    basis: secondary
    when: given(L_corner) and material != "clay" and table_column == "not reinforced"
  joint_conditions:
    title: Conditions for the longer spacing
    clause: "3.1"
    basis: published
    when: table_column != "not reinforced"
    confirm: The masonry is properly bonded and restrained, the Murfor is lapped and anchored, and the joints are wide enough for the longer spacing.
  w_j_scaled:
    title: Width for the same joint strain
    section: Width of joints
    clause: "3.1"
    basis: derived
    unit: mm
    note: The least width of the code, raised in proportion to the spacing over that of the unreinforced wall.
    cases:
      - {if: table_row == "lightweight or aerated", formula: w_j_min * L_j / 6 m}
      - {label: calcium silicate or dense, formula: w_j_min * L_j / 8 m}
  narrow_joints:
    title: Joints not widened for the longer spacing
    clause: "3.1"
    basis: derived
    when: table_column != "not reinforced" and table_row != "clay bricks"
    warn_if: w_j < w_j_scaled
    message: The manual requires wider joints at a longer spacing, but gives no width. In proportion to the spacing they would be {w_j_scaled}.
  product_not_named:
    title: Product
    clause: "1.3"
    basis: derived
    when: given(s_M) and not given(product)
    not_checked: The width, finish and wire of the reinforcement, as no product is named.
checks:
  movement-joints:
    replaces: true
    description: Spacing and width of vertical joints, with or without Murfor.
    uses: [masonry, reinforced, joints, product_fit]
    starter:
      unit_type: concrete-block
      lightweight_aggregate: false
      thickness: 140 mm
      height: 4 m
      joint_spacing: 11 m
      joint_width: 16 mm
      product: RND/Z-100
      steel_spacing: 450 mm
      exposure: dry
