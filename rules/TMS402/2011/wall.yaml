# The 2011 edition raised the allowable stresses in flexural tension and in shear.
format: 1
document: TMS 402-11
version: 1.0.0
scope: wall
section: Materials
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
  upright.F_vm:
    replaces: true
    clause: 2.3, shear
    basis: secondary
    cases:
      - {if: pulled, label: with axial tension, formula: gamma_g * (1.125 * v_0 - c_P * P_t / A_n)}
      - formula: gamma_g * 1.125 * v_0
    at_most: none
