# What the shared table of coefficients reads: once for each sub-panel, and once for the whole wall.
format: 1
document: BS 5628-1:2005
version: 1.0.0
scope: bond_beam_wall
lists:
  extents: {title: What the table is read for, item: extent, items: [sub-panel, whole wall]}
rules:
  edge_case:
    title: Support case
    clause: Table 8
    basis: secondary
    cases:
      - {if: extent == "whole wall", formula: case_w}
      - {label: sub-panel, formula: case_s}
  mu:
    title: Orthogonal ratio
    clause: "32.4"
    basis: secondary
    cases:
      - {if: extent == "whole wall", formula: (f_kx1 + g_w) / f_kx2}
      - {label: sub-panel, formula: f_kx1_app / f_kx2}
    at_most: 1
  h:
    title: Height
    clause: Table 8
    basis: secondary
    unit: mm
    cases:
      - {if: extent == "whole wall", formula: h_w}
      - {label: sub-panel, formula: h_s}
  L:
    title: Length
    clause: Table 8
    basis: secondary
    unit: mm
    cases:
      - {if: extent == "whole wall", formula: L_w}
      - {label: sub-panel, formula: L_s}
