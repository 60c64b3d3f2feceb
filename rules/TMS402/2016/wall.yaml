# The 2013 edition raised the modulus of rupture, and added the moment magnifier.
format: 1
document: TMS 402-16
version: 1.0.0
scope: wall
section: Analysis
inputs:
  second_order:
    title: Second-order moment in strength design
    group: Method
    choices: {p-delta: P-delta from the deflection, magnifier: Moment magnifier}
    default: p-delta
rules:
  moduli_of_rupture:
    replaces: true
    title: Moduli of rupture
    clause: Ch. 9, rupture
    basis: secondary
    unit: psi
    values:
      f_r_solid: {title: "Modulus of rupture, solid units"}
      f_r_hollow: {title: "Modulus of rupture, ungrouted"}
      f_r_full: {title: "Modulus of rupture, fully grouted"}
    table:
      axes: [{by: mortar_cement}, {by: mortar}]
      rows:
        - [[cement-lime, mortar-cement],    [M, S], [133, 84, 163]]
        - [[cement-lime, mortar-cement],    N,      [100, 64, 158]]
        - [[masonry-cement, air-entrained], [M, S], [80, 51, 153]]
        - [[masonry-cement, air-entrained], N,      [51, 31, 145]]
  F_t_full:
    replaces: true
    clause: Table 8.2.4.2
    basis: unconfirmed
    table:
      axes: [{by: mortar_cement}, {by: mortar}]
      columns: [M, S, N]
      rows:
        - [[cement-lime, mortar-cement], 65, 65, 63]
        - [[masonry-cement, air-entrained], 61, 61, 58]
  magnified: {title: The moment magnifier is used, helper: true, formula: second_order == "magnifier" and loaded and not at_service}
  P_cr_n:
    replaces: true
    clause: 9.3.5.4
    basis: secondary
    cases:
      - {if: magnified, formula: pi^2 * E_m * 0.75 * I_n / h^2}
      - {basis: derived, formula: 48 * E_m * I_n / (5 * h^2)}
  P_cr_c:
    replaces: true
    clause: 9.3.5.4
    basis: derived
    cases:
      - {if: magnified, basis: unconfirmed, formula: "pi^2 * E_m * min(I_cr, 0.75 * I_n) / h^2"}
      - formula: 48 * E_m * I_cr / (5 * h^2)
  M_mid:
    replaces: true
    clause: 9.3.5.4
    basis: secondary
    cases:
      - {if: by_stress, clause: moment, document: Statics, basis: derived, formula: M_0}
      - {if: not reinforced, clause: "Ch. 9, unreinforced flexure", formula: psi_u * M_0}
      - {if: magnified and P_mid > 0, label: magnified, formula: M_0 / (1 - P_mid / P_cr)}
      - formula: M_u
