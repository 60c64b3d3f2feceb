# The 2011 edition raised the allowable stresses in flexural tension.
format: 1
document: TMS 402-11
version: 1.0.0
scope: wall_tension
rules:
  allowable_tensions:
    replaces: true
    title: Allowable flexural tension
    clause: Ch. 2, flexural tension
    basis: secondary
    unit: psi
    values:
      F_t_solid: {title: "Allowable tension, solid units"}
      F_t_hollow: {title: "Allowable tension, ungrouted"}
      F_t_full: {title: "Allowable tension, fully grouted"}
    table:
      axes: [{by: mortar_cement}, {by: mortar}]
      rows:
        - [[cement-lime, mortar-cement],    [M, S], [53, 33, 86*]]
        - [[cement-lime, mortar-cement],    N,      [40, 25, 84*]]
        - [[masonry-cement, air-entrained], [M, S], [32*, 20*, 81*]]
        - [[masonry-cement, air-entrained], N,      [20*, 12*, 77*]]
