format: 1
document: EN 1991-1-4:2005+A1:2010
version: 1.0.0
scope: wind
section: Pressure coefficients
inputs:
  height:
    title: Height of the wall or parapet
    symbol: h
    group: Free-standing wall or parapet
    unit: m
    help: A parapet's own height, without the building.
    plausible: [100 mm, 50 m]
    probe: {typical: [0.6 m, 3 m]}
  length:
    title: Length of the wall or parapet
    symbol: L
    group: Free-standing wall or parapet
    unit: m
    help: The whole run between ends or corners, across any movement joints.
    plausible: [200 mm, 900 m]
    probe: {weaker: higher, typical: [2 m, 30 m]}
  return_length:
    title: Length of the returns
    symbol: l_r
    group: Free-standing wall or parapet
    unit: m
    min: 0 m
    default: 0 m
    help: Where both ends turn a corner, the shorter return. Work out a wall with one free end both ways.
    plausible: [100 mm, 90 m]
    probe: {typical: [0 m, 3 m]}
  solidity:
    title: Solid share of the face
    symbol: phi
    group: Free-standing wall or parapet
    max: 1
    default: 1
    help: The pressures act on the gross area.
    probe: {weaker: higher, typical: [0.8, 1]}
rules:
  solid_enough:
    title: Solidity of the wall
    clause: Table 7.9
    basis: secondary
    when: not is_building
    valid_if: phi >= 0.8
    message: The table covers a solidity of 0.8 or more. A more open wall is a lattice, which is not covered.
  net_coefficients:
    title: Net pressure coefficients
    clause: Table 7.9
    basis: secondary
    national: true
    group: Pressure coefficients
    plausible: [0.5, 5]
    values:
      c_p_A: {title: "Net coefficient, zone A", replaceable: net_coefficient_a}
      c_p_B: {title: "Net coefficient, zone B", replaceable: net_coefficient_b}
      c_p_C: {title: "Net coefficient, zone C", replaceable: net_coefficient_c}
      c_p_D: {title: "Net coefficient, zone D", replaceable: net_coefficient_d}
    table:
      axes:
        - {by: phi, match: interpolate}
        - {by: l_r / h, match: interpolate, above: hold}
        - {by: L / h, match: interpolate, below: hold, above: hold}
      rows:
        - [1,   0,      3,          [2.3, 1.4, 1.2, 1.2]]
        - [1,   0,      5,          [2.9, 1.8, 1.4, 1.2]]
        - [1,   0,      10,         [3.4, 2.1, 1.7, 1.2]]
        - [1,   1,      [3, 5, 10], [2.1, 1.8, 1.4, 1.2]]
        - [0.8, [0, 1], [3, 5, 10], [1.2, 1.2, 1.2, 1.2]]
