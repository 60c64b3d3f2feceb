# Whether the product suits the wall. Each check that uses this scope defines t.
format: 1
document: Murfor manual (2005)
version: 1.1.0
scope: product_fit
section: Choice of product
inputs:
  exposure:
    title: Exposure of the wall
    group: Reinforcement
    choices:
      dry: Dry
      external: An external wall, including both leaves of a cavity wall
      damp: Damp or aggressive conditions
    aliases: {aggressive: damp}
    default: external
    probe: {order: [dry, external, damp]}
  mortar_type:
    title: Kind of bed joint
    group: Masonry
    per: leaves
    choices: {general-purpose: Mortar joints of about 10 mm, thin-layer: Thin joints}
    default: general-purpose
rules:
  t_min:
    title: Thinnest wall for this width
    clause: 1.3.1
    basis: published
    unit: mm
    note: The manual lists the round wire. Flat wire is taken to suit the same walls as the round wire 10 mm wider.
    table:
      axes:
        - {by: w_M, unit: mm}
      rows:
        - [[40, 50],    90]
        - [[90, 100],  140]
        - [[140, 150], 190]
        - [[190, 200], 240]
  t_max:
    title: Thickest wall for this width
    clause: 1.3.1
    basis: published
    unit: mm
    table:
      axes:
        - {by: w_M, unit: mm}
      rows:
        - [[40, 50],   140]
        - [[90, 100],  190]
        - [[140, 150], 240]
  w_M_bounded: {title: Widest Murfor for which the manual gives a greatest wall, helper: true, unit: mm, value: 150 mm}
  product_width:
    title: Width of Murfor suits the wall
    clause: 1.3.1
    basis: published
    when: given(product) and w_M <= w_M_bounded
    verify: t_min <= t <= t_max
    probe:
      - checks: [beam, deep-beam, partition]
        steps: [{inputs: [width], reason: "The manual gives each width of Murfor a greatest wall, which a thinner one meets."}]
      - checks: [panel]
        steps: [{inputs: [thickness], reason: "The manual gives each width of Murfor a greatest wall, which a thinner one meets."}]
  widest_product:
    title: Widest Murfor suits the wall
    clause: 1.3.1
    basis: published
    when: given(product) and w_M > w_M_bounded
    verify: t > t_min
    utilisation: false
  product_finish:
    title: Stainless steel, unless dry
    clause: "5.5"
    basis: published
    when: given(product)
    verify: exposure == "dry" or wire == "stainless"
  round_wire:
    title: Round wire in 10 mm joints
    clause: 1.3.2
    basis: published
    when: given(product) and mortar_type == "general-purpose"
    verify: wire != "flat galvanised"
  flat_wire:
    title: Flat wire in thin joints
    clause: 1.3.2
    basis: published
    when: given(product) and mortar_type == "thin-layer"
    verify: wire == "flat galvanised"
  thin_joints:
    title: Thin joints
    clause: "5.2"
    basis: published
    when: given(product) and mortar_type == "thin-layer"
    confirm: The Murfor lies between two layers of resin mortar. Any masonry strength used suits that mortar, which the code's tables do not cover.
  installation:
    title: Installation
    clause: "5"
    basis: published
    when: given(product)
    confirm: The Murfor lies on the centre line of the leaf with 20 mm of mortar cover. Laps are 250 mm long, side by side, and staggered.
