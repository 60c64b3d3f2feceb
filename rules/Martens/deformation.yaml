# Sections 4.1 and 4.6: how far the wall would expand and contract if it were free. Each is positive in its own sense.
format: 1
document: Martens (2016)
version: 1.1.0
scope: movement_joints
section: Movement
rules:
  Delta_theta:
    title: Rise from colour and orientation
    clause: Table 2
    basis: published
    unit: K
    table:
      axes: [{by: unit_colour}, {by: orientation}]
      columns: [south-west, north-east]
      rows:
        - [light, 18, 0]
        - [medium, 30, 2]
        - [dark, 42, 4]
  theta_wall_max:
    title: Highest wall temperature
    clause: 4.1, eq. 1
    basis: published
    unit: degC
    formula: theta_air_max + Delta_theta
  rho_t:
    title: Reduction for thermal inertia
    clause: 4.1, eq. 2
    basis: published
    formula: 1 - (w_b - 65 mm) / 45 mm * 0.1
    at_least: 0.9
    at_most: 1.0
  epsilon_moist:
    title: Moisture expansion of the units
    clause: Table 4
    basis: published
    unit: mm/m
    replaceable: moisture_expansion
    group: Measured properties
    min: 0 mm/m
    cases:
      - {if: material == "clay", label: clay bricks, value: 0.30 mm/m}
      - {label: concrete units shrink, clause: "4.1", value: 0 mm/m}
    plausible: [0.01 mm/m, 5 mm/m]
    probe: {weaker: higher}
  k_age:
    title: Reduction for the age of the bricks
    clause: "4.4"
    basis: published
    cases:
      - {if: t_b <= 28 day, label: young bricks, value: 0.90}
      - {label: over 28 days old, value: 0.70}
  k_point:
    title: Reduction for late pointing
    clause: "4.4"
    basis: published
    cases:
      - {if: t_p > 6 month, label: pointed after 6 months, value: 0.70}
      - {label: pointed within 6 months, value: 1.0}
  epsilon_hygr:
    title: Moisture expansion of the wall
    clause: "4.4"
    basis: published
    unit: mm/m
    cases:
      - {if: material == "clay", formula: k_age * k_point * epsilon_moist}
      - {label: the reductions are for clay only, formula: epsilon_moist}
  epsilon_th_exp:
    title: Thermal expansion
    clause: 4.6, eq. 6
    basis: published
    unit: mm/m
    formula: alpha_th * (theta_wall_max - theta_exec) * rho_t
  epsilon_exp:
    title: Greatest expansion
    clause: 4.6, eq. 7
    basis: published
    unit: mm/m
    formula: epsilon_hygr + epsilon_th_exp
  epsilon_b:
    title: Shrinkage of the units
    clause: "3.4"
    basis: published
    unit: mm/m
    replaceable: unit_shrinkage
    group: Measured properties
    min: 0 mm/m
    cases:
      - {if: material == "clay", label: clay bricks do not shrink, value: 0 mm/m}
      - ask: The paper gives no figure for concrete units. Give their shrinkage after laying.
    plausible: [0.01 mm/m, 5 mm/m]
    probe: {weaker: higher}
  epsilon_mortar:
    title: Free shrinkage of the mortar
    clause: Table 5
    basis: published
    unit: mm/m
    replaceable: mortar_shrinkage
    group: Measured properties
    min: 0 mm/m
    table:
      axes: [{by: mortar_type}]
      rows: [[general-purpose, 0.80], [cement-lime, 0.70], [lime, 0.70], [thin-layer, 2.00]]
    plausible: [0.01 mm/m, 10 mm/m]
    probe: {weaker: higher}
  k_shr:
    title: Reduction for early shrinkage
    clause: Table 5
    basis: published
    table:
      axes: [{by: mortar_type}]
      rows: [[[general-purpose, cement-lime, lime], 0.50], [thin-layer, 0.60]]
  epsilon_j:
    title: Shrinkage of the joints
    clause: "4.4"
    basis: published
    unit: mm/m
    formula: k_shr * epsilon_mortar
    note: The paper also allows for late pointing in mortar shrinkage, but gives no factor. None is taken, which is safe.
  epsilon_1:
    title: Shrinkage of a course
    clause: 4.6, eq. 8
    basis: published
    unit: mm/m
    formula: (epsilon_b * l_b + epsilon_j * l_j) / (l_b + l_j)
  E_1:
    title: Modulus of a course
    clause: 4.6, eq. 9
    basis: derived
    unit: N/mm2
    formula: E_b * E_j * (l_b + l_j) / (E_j * l_b + E_b * l_j)
    note: >-
      This is the modulus of unit and joint in series. The paper prints the product of the two lengths for their sum, and
      the mortar's modulus for the unit's below the line. As printed, the units do not balance.
  epsilon_2: {title: Shrinkage of a bed joint, clause: "4.6, eq. 10", basis: published, unit: mm/m, formula: epsilon_j}
  E_2: {title: Modulus of a bed joint, clause: "4.6, eq. 11", basis: published, unit: N/mm2, formula: E_j}
  epsilon_shr:
    title: Shrinkage of the masonry
    clause: 4.6, eq. 12
    basis: published
    unit: mm/m
    formula: epsilon_1 - (epsilon_1 - epsilon_2) / (1 + E_1 * h_unit / (E_2 * h_j))
    note: The paper prints E without a subscript. It is E2.
  epsilon_th_con:
    title: Thermal contraction
    clause: 4.6, eq. 13
    basis: derived
    unit: mm/m
    formula: alpha_th * (theta_exec - theta_air_min) * rho_t
    note: The paper prints the highest wall temperature. Contraction needs the lowest, taken as that of the air.
  epsilon_con:
    title: Greatest contraction
    clause: 4.6, eq. 14
    basis: published
    unit: mm/m
    formula: epsilon_shr + epsilon_th_con
