# The printed value is shown beside the calculation. It never decides the verdict.
format: 1
document: Murfor manual (2005)
version: 1.0.0
scope: panel
section: Maker's table
rules:
  panel_table:
    title: Maker's table for this leaf
    clause: "4.1"
    basis: published
    cases:
      - if: not (given(product) and given(unit_type) and given(f_unit)) or wire == "flat galvanised" or b not in (225 mm, 450 mm)
        label: not round wire at 225 or 450 mm in units of known strength
        value: no table
      - if: unit_type in ("clay-brick", "calcium-silicate-brick") and f_unit >= 7 N/mm2 and t in (102.5 mm, 215 mm)
        label: bricks
        value: Table 1
      - if: is_block and f_unit >= 3.5 N/mm2 and t in (100 mm, 140 mm, 190 mm, 215 mm)
        label: blocks
        value: Table 2
      - {label: other units or thickness, value: no table}
  W_tab_leaf:
    title: Tabulated wind pressure, this leaf
    clause: "4.1"
    basis: published
    unit: kN/m2
    note: >-
      Table 1 follows from 4.3 with a flexural strength of 0.9 N/mm², but for 215 mm at 450 mm centres, which is more than the steel
      allows. Table 2 is 1.7 to 2.4 times what 4.3 gives for 3.5 N/mm² blocks. A span between two columns takes the longer.
    table:
      axes:
        - {by: panel_table}
        - {by: t, unit: mm}
        - {by: b, unit: mm}
        - {by: L, match: band, unit: m}
      columns: [up to 3, over 3 to 3.5, over 3.5 to 4, over 4 to 4.5, over 4.5 to 5, over 5 to 5.5, over 5.5 to 6]
      rows:
        - [Table 1, 102.5, 225, 0.42, 0.31, 0.24, 0.19, 0.15, 0.13, 0.11]
        - [Table 1, 102.5, 450, 0.42, 0.31, 0.24, 0.19, 0.15, 0.13, 0.11]
        - [Table 1, 215,   225, 1.89, 1.38, 1.06, 0.84, 0.68, 0.56, 0.47]
        - [Table 1, 215,   450, 1.68, 1.20, 0.94, 0.73, 0.60, 0.49, 0.42]
        - [Table 2, 100,   225, 0.40, 0.29, 0.22, 0.18, 0.14, 0.12, 0.10]
        - [Table 2, 100,   450, 0.40, 0.29, 0.22, 0.18, 0.14, 0.12, 0.10]
        - [Table 2, 140,   225, 0.61, 0.45, 0.34, 0.27, 0.22, 0.18, 0.15]
        - [Table 2, 140,   450, 0.61, 0.45, 0.34, 0.27, 0.22, 0.18, 0.15]
        - [Table 2, 190,   225, 1.17, 0.86, 0.66, 0.52, 0.42, 0.35, 0.29]
        - [Table 2, 190,   450, 1.03, 0.76, 0.58, 0.46, 0.37, 0.31, 0.26]
        - [Table 2, 215,   225, 1.49, 1.09, 0.83, 0.66, 0.54, 0.44, 0.37]
        - [Table 2, 215,   450, 1.31, 0.96, 0.74, 0.58, 0.47, 0.39, 0.33]
  w_tab:
    title: Width of Murfor in the tables
    clause: "4.1"
    basis: published
    unit: mm
    table:
      axes:
        - {by: t, unit: mm}
      rows:
        - [[100, 102.5],  50]
        - [140,          100]
        - [[190, 215],   150]
  in_tables:
    title: The maker's tables cover this panel
    clause: "4.1"
    basis: published
    formula: >-
      left_edge == "simple" and right_edge == "simple" and reinforced and by_moments and L <= 6 m
      and all(leaves, panel_table != "no table" and w_M == w_tab)
  W_tab:
    title: Wind pressure in the maker's table, for comparison
    clause: "4.1"
    basis: published
    unit: kN/m2
    report: true
    when: in_tables
    formula: sum(leaves, W_tab_leaf)
  table_is_higher:
    title: The maker's table allows more than the method
    clause: "4.1"
    basis: derived
    when: in_tables
    # The tables are rounded to 0.01.
    warn_if: W_tab > W_k_max + count(leaves) * 0.005 kN/m2
    message: The maker's table allows {W_tab}, more than the {W_k_max} of the manual's own method. The method decides the verdict.
