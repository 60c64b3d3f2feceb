# Sections 4.4 and 4.5, and the modulus of 4.7: the strength and the stiffness of the masonry along the wall.
format: 1
document: Martens (2016)
version: 1.1.0
scope: movement_joints
section: Materials
rules:
  material:
    title: Material of the units
    clause: "3.5"
    basis: published
    cases:
      - {if: unit_type == "clay-brick", formula: '"clay"'}
      - if: unit_type in ("concrete-brick", "concrete-block", "hollow-concrete-block")
        formula: '"concrete"'
      - outside_scope: The method is given for clay bricks and for concrete bricks or blocks. Use EN 1996-2 for other units.
  E_b:
    title: Modulus of elasticity of the units
    clause: Table 4
    basis: published
    unit: N/mm2
    replaceable: unit_modulus
    group: Measured properties
    cases:
      - {if: material == "concrete", ask: Table 4 covers clay bricks only. Give the modulus of the concrete units.}
      - {if: brick_type == "moulded", label: moulded brick, value: 6000 N/mm2}
      - {if: brick_type == "soft-mud", label: soft mud brick, value: 5000 N/mm2}
      - {label: wire-cut brick, value: 15000 N/mm2}
    plausible: [500 N/mm2, 80000 N/mm2]
  f_bt:
    title: Tensile strength of the units
    clause: Table 4
    basis: published
    unit: N/mm2
    replaceable: unit_tensile_strength
    group: Measured properties
    cases:
      - {if: material == "concrete", ask: Table 4 covers clay bricks only. Give the tensile strength of the concrete units.}
      - {if: brick_type == "moulded", label: moulded brick, value: 1.20 N/mm2}
      - {if: brick_type == "soft-mud", label: soft mud brick, value: 0.95 N/mm2}
      - {label: wire-cut brick, value: 1.67 N/mm2}
    plausible: [0.05 N/mm2, 15 N/mm2]
    probe: {weaker: lower}
  f_b:
    title: Compressive strength of the bricks that Table 4 describes
    clause: Table 4
    basis: published
    unit: N/mm2
    table:
      axes: [{by: brick_type}]
      rows: [[moulded, 30], [soft-mud, 20], [wire-cut, 60]]
    report: true
    when: given(brick_type)
  epsilon_cr:
    title: Cracking strain of the bricks
    clause: Table 4
    basis: published
    unit: mm/m
    table:
      axes: [{by: brick_type}]
      rows: [[moulded, 0.10], [soft-mud, 0.10], [wire-cut, 0.20]]
    report: true
    when: given(brick_type)
    note: No equation uses it, and it is not the tensile strength over the modulus of the same table.
  E_j:
    title: Modulus of elasticity of the mortar
    clause: Table 5
    basis: published
    unit: N/mm2
    replaceable: mortar_modulus
    group: Measured properties
    table:
      axes: [{by: mortar_type}]
      rows: [[general-purpose, 12000], [cement-lime, 6000], [lime, 3600], [thin-layer, 15000]]
    plausible: [200 N/mm2, 50000 N/mm2]
    probe: {weaker: higher}
  f_vk0:
    title: Initial shear strength
    clause: Table 5
    basis: derived
    unit: N/mm2
    replaceable: initial_shear_strength
    group: Measured properties
    table:
      axes: [{by: mortar_type}]
      rows: [[general-purpose, 0.30], [cement-lime, 0.20], [lime, 0.15], [thin-layer, 0.50]]
    note: The paper does not say which value equation 3 takes. This is the bond strength of Table 5, not the 0.41 N/mm² of Table 3.
    plausible: [0.01 N/mm2, 3 N/mm2]
    probe: {weaker: lower}
  mu:
    title: Coefficient of friction in the bed joints
    clause: Table 3
    basis: derived
    value: 0.50
    replaceable: friction_coefficient
    group: Measured properties
    note: >-
      The paper does not say which value equation 3 takes. This is the characteristic one without a damp-proof course, since a
      cogged crack runs through ordinary joints.
    plausible: [0.05, 1.5]
    probe: {weaker: lower}
  phi:
    title: Factor for bond in the head joints
    clause: "4.5"
    basis: published
    cases:
      - {if: mortar_type == "thin-layer" or not head_joints_filled, label: thin layer mortar or unfilled joints, value: 0}
      - {label: filled joints, value: 0.5}
  l_j:
    title: Thickness of a head joint
    clause: "4.6"
    basis: derived
    unit: mm
    formula: h_j
    replaceable: head_joint_thickness
    group: Masonry
    note: Taken as that of a bed joint unless it is given.
    plausible: [0.5 mm, 50 mm]
  sigma_d:
    title: Self-weight stress at mid-height
    clause: "4.5"
    basis: published
    unit: N/mm2
    formula: rho_m * h_w / 2
  f_t2_c:
    title: Tensile strength, cogged crack
    clause: 4.5, eq. 3
    basis: published
    unit: N/mm2
    formula: ((f_vk0 + mu * sigma_d) * u + h_unit * f_vk0 * phi) / (h_unit + h_j)
  f_t2_v:
    title: Tensile strength, straight crack
    clause: 4.5, eq. 4 and 5
    basis: published
    unit: N/mm2
    formula: f_bt / 2 * h_unit / (h_unit + h_j)
  f_t:
    title: Mean tensile strength of masonry
    clause: "4.5"
    basis: published
    unit: N/mm2
    formula: 1.30 * min(f_t2_c, f_t2_v)
  E_1_head:
    title: Modulus through the head joints
    clause: 4.7, eq. 17
    basis: published
    unit: N/mm2
    formula: (E_j * (phi * h_unit + 2 * h_j) + E_b * h_unit) / (2 * (h_unit + h_j))
    note: E1 and E2 of equations 17 to 19 are vertical slices. In equations 9 to 12 the same symbols are horizontal layers.
  E_2_unit:
    title: Modulus through the units
    clause: 4.7, eq. 18
    basis: published
    unit: N/mm2
    formula: (E_j * h_j + E_b * h_unit) / (h_unit + h_j)
  E_m:
    title: Modulus along the wall
    clause: 4.7, eq. 19
    basis: derived
    unit: N/mm2
    formula: E_1_head * E_2_unit * (l_b + l_j) / (E_1_head * l_b + E_2_unit * l_j)
    note: The paper prints the product of the two lengths where their sum belongs. As printed, the units do not balance.
