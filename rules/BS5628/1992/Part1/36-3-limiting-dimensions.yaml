format: 1
document: BS 5628-1:1992
version: 1.0.0
scope: panel
rules:
  edge_class:
    title: Edges, for the limiting dimensions
    clause: "36.3"
    basis: secondary
    cases:
      - {if: n_sides + n_ends == 4 and n_sides_fixed + n_ends_fixed >= 3, value: four-continuous, label: "four edges held, three or more continuous"}
      - {if: n_sides + n_ends == 4, value: four, label: four edges held}
      - {if: n_sides_fixed + n_ends_fixed >= 2, value: three-continuous, label: "up to three edges held, two or more continuous"}
      - {value: three, label: up to three edges held}
    note: The code gives no area for a panel held on two edges that include a side. The area for three edges is applied.
  k_plain:
    title: Limit on area, as a multiple of the effective thickness squared
    clause: "36.3"
    basis: secondary
    table:
      axes:
        - {by: edge_class}
      rows:
        - [three-continuous, 1500]
        - [three,            1350]
        - [four-continuous,  2250]
        - [four,             2025]
  A_max:
    title: Greatest area of the panel
    clause: "36.3"
    basis: secondary
    unit: m2
    cases:
      - {if: reinforced, formula: k_reinforced * t_ef^2, document: "BS 5628-2:1985", clause: A.2.3}
      - formula: k_plain * t_ef^2
  panel_area:
    title: Limit on area
    clause: "36.3"
    basis: secondary
    when: n_sides > 0
    verify: h * L <= A_max
    utilisation: false
  L_max:
    title: Greatest height or length
    clause: "36.3"
    basis: secondary
    unit: mm
    cases:
      - {if: reinforced, formula: 60 * t_ef, document: "BS 5628-2:1985", clause: A.2.3, basis: unconfirmed}
      - formula: 50 * t_ef
  panel_dimensions:
    title: Limit on height and length
    clause: "36.3"
    basis: secondary
    when: n_sides > 0
    verify: max(h, L) <= L_max
    utilisation: false
  h_max:
    title: Greatest height with both sides free
    clause: "36.3"
    basis: secondary
    unit: mm
    cases:
      - {if: n_ends == 2, label: held top and bottom, formula: 40 * t_ef}
      - {label: free-standing, formula: 12 * t_ef, basis: unconfirmed}
  panel_height:
    title: Limit on height
    clause: "36.3"
    basis: secondary
    when: n_sides == 0
    verify: h <= h_max
    utilisation: false
