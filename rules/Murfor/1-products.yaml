format: 1
document: Murfor manual (2005)
version: 1.1.0
scope: reinforced
section: Materials
inputs:
  product:
    title: Murfor product
    group: Reinforcement
    per: leaves
    help: RND is round wire for 10 mm joints, and EFS flat wire for thin joints. The number is the width in mm.
    choices:
      RND/Z-50: Galvanised, for walls of 90 to 140 mm
      RND/Z-100: Galvanised, for walls of 140 to 190 mm
      RND/Z-150: Galvanised, for walls of 190 to 240 mm
      RND/Z-200: Galvanised, for walls over 240 mm
      RND/E-50: Epoxy-coated, for walls of 90 to 140 mm
      RND/E-100: Epoxy-coated, for walls of 140 to 190 mm
      RND/E-150: Epoxy-coated, for walls of 190 to 240 mm
      RND/E-200: Epoxy-coated, for walls over 240 mm
      RND/S-50: Stainless, for walls of 90 to 140 mm
      RND/S-100: Stainless, for walls of 140 to 190 mm
      RND/S-150: Stainless, for walls of 190 to 240 mm
      RND/S-200: Stainless, for walls over 240 mm
      EFS/Z-40: Flat and galvanised, for thin joints in walls of 90 to 140 mm
      EFS/Z-90: Flat and galvanised, for thin joints in walls of 140 to 190 mm
      EFS/Z-140: Flat and galvanised, for thin joints in walls of 190 to 240 mm
      EFS/Z-190: Flat and galvanised, for thin joints in walls over 240 mm
    # Lightest first.
    options: [EFS/Z-40, EFS/Z-90, EFS/Z-140, EFS/Z-190, RND/Z-50, RND/E-50, RND/S-50, RND/Z-100, RND/E-100, RND/S-100,
              RND/Z-150, RND/E-150, RND/S-150, RND/Z-200, RND/E-200, RND/S-200]
rules:
  f_y_M:
    title: Characteristic strength of Murfor
    clause: "1.2"
    basis: published
    unit: N/mm2
    value: 500 N/mm2
  f_y:
    replaces: true
    clause: "1.2"
    basis: published
    formula: f_y_M
  strength_within_product:
    title: The strength supplied is within the product's
    clause: "1.2"
    basis: derived
    when: given(product) and given(f_y)
    valid_if: f_y <= f_y_M
    message: steel_strength is more than the {f_y_M} of the product. Leave it out.
  w_M:
    title: Width of the Murfor
    section: Choice of product
    clause: 1.3.5
    basis: published
    unit: mm
    table:
      axes:
        - {by: product}
      rows:
        - [[RND/Z-50, RND/E-50, RND/S-50],     50]
        - [[RND/Z-100, RND/E-100, RND/S-100], 100]
        - [[RND/Z-150, RND/E-150, RND/S-150], 150]
        - [[RND/Z-200, RND/E-200, RND/S-200], 200]
        - [EFS/Z-40,   40]
        - [EFS/Z-90,   90]
        - [EFS/Z-140, 140]
        - [EFS/Z-190, 190]
  wire:
    title: Kind of wire
    clause: 1.3.5
    basis: published
    table:
      axes:
        - {by: product}
      rows:
        - [[RND/Z-50, RND/Z-100, RND/Z-150, RND/Z-200], galvanised]
        - [[RND/E-50, RND/E-100, RND/E-150, RND/E-200], epoxy-coated]
        - [[RND/S-50, RND/S-100, RND/S-150, RND/S-200], stainless]
        - [[EFS/Z-40, EFS/Z-90, EFS/Z-140, EFS/Z-190],  flat galvanised]
  coating:
    title: Protection of the wire
    clause: "6"
    basis: published
    cases:
      - {if: wire == "stainless", value: "austenitic stainless steel of grade 304", clause: "1.2"}
      - {if: wire == "epoxy-coated", value: "galvanised with 70 g/m² of zinc, under 80 microns of epoxy"}
      - {value: "hot-dip galvanised with at least 70 g/m² of zinc", clause: 1.3.3}
  accessories:
    title: Accessories for this wire
    clause: 1.3.6
    basis: published
    cases:
      - if: wire == "flat galvanised"
        value: SFC/Z at corners, SFT/Z at T-junctions, SFL/Z at laps and UFC/Z at doors and windows
      - if: wire == "galvanised"
        value: RNC/Z at corners (LNC/Z round vertical bars), LNT/Z at T-junctions, URC/Z at doors and windows, and LNS/Z in seismic work
      - {if: wire == "epoxy-coated", value: "RNC/E at corners, and no other, as the rest are only galvanised", clause: "5.4"}
      - {value: "RNC/S at corners, and no other, as the rest are only galvanised", clause: "5.4"}
  phi:
    title: Diameter or breadth of a wire
    section: Geometry
    clause: 1.3.5
    basis: published
    unit: mm
    table:
      axes:
        - {by: w_M, unit: mm}
      rows:
        - [[50, 100, 150],     4]
        - [200,                5]
        - [[40, 90, 140, 190], 8]
  A_M:
    title: Area of the two longitudinal wires
    section: Geometry
    clause: 1.3.5
    basis: published
    unit: mm2
    cases:
      - if: wire == "flat galvanised"
        label: flat wires
        value: 25 mm2
        note: This is the printed area. Two wires of 1.5 by 8 mm have 24 mm².
      - {if: w_M == 200 mm, label: 5 mm wires, value: 40 mm2}
      - {label: 4 mm wires, value: 25 mm2}
  d_M:
    title: Depth to the far wire
    section: Geometry
    clause: 4.3(d)
    basis: derived
    unit: mm
    formula: t / 2 + w_M / 2 - phi
    note: The manual's example uses 72 and 118 mm, which follow no single rule. This gives 72.25 and 116 mm.
