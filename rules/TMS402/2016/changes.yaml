format: 1
document: TMS 402-16
version: 1.2.0
scope: beam
rules:
  f_r_table:
    replaces: true
    clause: Ch. 9, rupture
    basis: secondary
    table:
      axes: [{by: mortar_cement}, {by: mortar}]
      columns: [M, S, N]
      rows:
        - [[cement-lime, mortar-cement], 267, 267, 200]
        - [[masonry-cement, air-entrained], 160, 160, 100]
    note: Tension parallel to the bed joints, fully grouted, in running bond. The 2013 edition raised these by a third.
  thick_bar_by_stress:
    title: Bar size in allowable stress design
    clause: Ch. 9, limits
    basis: unconfirmed
    when: by_stress and bar_known
    warn_if: d_bar > d_bar_max
    message: The bars are thicker than {d_bar_max}, an eighth of the nominal thickness. This edition may hold allowable stress design to that limit too.
  materials.gamma_g_partial: {replaces: true, clause: "Ch. 9, shear", basis: secondary, value: 0.75}
