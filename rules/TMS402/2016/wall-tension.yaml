# The 2013 edition raised the modulus of rupture.
format: 1
document: TMS 402-16
version: 1.0.0
scope: wall_tension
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
