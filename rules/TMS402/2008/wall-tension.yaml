# Flexural tension normal to the bed joints. Each cell is for solid units, hollow ungrouted and hollow fully grouted.
format: 1
document: TMS 402-08
version: 1.0.0
scope: wall_tension
section: Materials
rules:
  moduli_of_rupture:
    title: Moduli of rupture
    clause: 3.1, rupture
    basis: unconfirmed
    unit: psi
    values:
      f_r_solid: {title: "Modulus of rupture, solid units"}
      f_r_hollow: {title: "Modulus of rupture, ungrouted"}
      f_r_full: {title: "Modulus of rupture, fully grouted"}
    table:
      axes: [{by: mortar_cement}, {by: mortar}]
      rows:
        - [[cement-lime, mortar-cement],    [M, S], [100, 63, 163]]
        - [[cement-lime, mortar-cement],    N,      [75, 48, 158]]
        - [[masonry-cement, air-entrained], [M, S], [60, 38, 153]]
        - [[masonry-cement, air-entrained], N,      [38, 23, 145]]
  f_r_code:
    title: Modulus of rupture
    symbol: f_r_tab
    clause: 3.1, rupture
    basis: secondary
    unit: psi
    cases:
      - {if: solid_units, formula: f_r_solid}
      - {if: grouting == "none", formula: f_r_hollow}
      - {if: grouting == "full", formula: f_r_full}
      - {basis: unconfirmed, formula: f_r_hollow + grouted_share * (f_r_full - f_r_hollow)}
  mortar_known: {title: The mortar is given, helper: true, formula: given(mortar) and given(mortar_cement)}
  f_r_most:
    title: Greatest modulus that may be supplied
    helper: true
    unit: psi
    cases:
      - {if: mortar_known, formula: 1.01 * f_r_code}
      - value: 165 psi
  f_r:
    title: Modulus of rupture
    clause: 3.1, rupture
    basis: secondary
    unit: psi
    formula: f_r_code
    at_most: f_r_most
    replaceable: modulus_of_rupture
    group: Masonry
    help: For tension normal to the bed joints.
    plausible: [10 psi, 1500 psi]
    probe: {weaker: lower}
  rupture_presumed:
    title: The modulus of rupture is not compared
    clause: 3.1, rupture
    basis: derived
    warn_if: given(f_r) and not by_stress and not mortar_known
    message: The modulus_of_rupture is presumed to suit the mortar and the grouting. Give mortar and mortar_cement to have it compared.
  allowable_tensions:
    title: Allowable flexural tension
    clause: Ch. 2, flexural tension
    basis: unconfirmed
    unit: psi
    values:
      F_t_solid: {title: "Allowable tension, solid units"}
      F_t_hollow: {title: "Allowable tension, ungrouted"}
      F_t_full: {title: "Allowable tension, fully grouted"}
    table:
      axes: [{by: mortar_cement}, {by: mortar}]
      rows:
        - [[cement-lime, mortar-cement],    [M, S], [40, 25, 65]]
        - [[cement-lime, mortar-cement],    N,      [30, 19, 63]]
        - [[masonry-cement, air-entrained], [M, S], [24, 15, 61]]
        - [[masonry-cement, air-entrained], N,      [15, 9, 58]]
  F_t:
    title: Allowable flexural tension
    clause: Ch. 2, flexural tension
    basis: secondary
    unit: psi
    cases:
      - {if: solid_units, formula: F_t_solid}
      - {if: grouting == "none", formula: F_t_hollow}
      - {if: grouting == "full", formula: F_t_full}
      - {basis: unconfirmed, formula: F_t_hollow + grouted_share * (F_t_full - F_t_hollow)}
