# Expected values are calculated independently of the engine, unless marked as printed.
format: 1
document: Murfor manual (2005)
version: 1.0.0
scope: panel
examples:
  - source: Bekaert, Murfor manual (2005), Table 1, as looked up
    origin: printed
    inputs: {height: 1.5 m, top_edge: free, bottom_edge: simple, left_edge: simple, right_edge: simple, mortar: iii, unit_type: calcium-silicate-brick, unit_strength: 7 N/mm2}
    grid:
      inputs: [thickness, product, steel_spacing, length]
      expect: [W_tab]
      rows:
        - [102.5 mm, RND/S-50, 225 mm, 3000 mm, 0.42 kN/m2]
        - [102.5 mm, RND/S-50, 225 mm, 3500 mm, 0.31 kN/m2]
        - [102.5 mm, RND/S-50, 225 mm, 4000 mm, 0.24 kN/m2]
        - [102.5 mm, RND/S-50, 225 mm, 4500 mm, 0.19 kN/m2]
        - [102.5 mm, RND/S-50, 225 mm, 5000 mm, 0.15 kN/m2]
        - [102.5 mm, RND/S-50, 225 mm, 5500 mm, 0.13 kN/m2]
        - [102.5 mm, RND/S-50, 225 mm, 6000 mm, 0.11 kN/m2]
        - [102.5 mm, RND/S-50, 450 mm, 3000 mm, 0.42 kN/m2]
        - [102.5 mm, RND/S-50, 450 mm, 3500 mm, 0.31 kN/m2]
        - [102.5 mm, RND/S-50, 450 mm, 4000 mm, 0.24 kN/m2]
        - [102.5 mm, RND/S-50, 450 mm, 4500 mm, 0.19 kN/m2]
        - [102.5 mm, RND/S-50, 450 mm, 5000 mm, 0.15 kN/m2]
        - [102.5 mm, RND/S-50, 450 mm, 5500 mm, 0.13 kN/m2]
        - [102.5 mm, RND/S-50, 450 mm, 6000 mm, 0.11 kN/m2]
        - [215 mm, RND/S-150, 225 mm, 3000 mm, 1.89 kN/m2]
        - [215 mm, RND/S-150, 225 mm, 3500 mm, 1.38 kN/m2]
        - [215 mm, RND/S-150, 225 mm, 4000 mm, 1.06 kN/m2]
        - [215 mm, RND/S-150, 225 mm, 4500 mm, 0.84 kN/m2]
        - [215 mm, RND/S-150, 225 mm, 5000 mm, 0.68 kN/m2]
        - [215 mm, RND/S-150, 225 mm, 5500 mm, 0.56 kN/m2]
        - [215 mm, RND/S-150, 225 mm, 6000 mm, 0.47 kN/m2]
        - [215 mm, RND/S-150, 450 mm, 3000 mm, 1.68 kN/m2]
        - [215 mm, RND/S-150, 450 mm, 3500 mm, 1.20 kN/m2]
        - [215 mm, RND/S-150, 450 mm, 4000 mm, 0.94 kN/m2]
        - [215 mm, RND/S-150, 450 mm, 4500 mm, 0.73 kN/m2]
        - [215 mm, RND/S-150, 450 mm, 5000 mm, 0.60 kN/m2]
        - [215 mm, RND/S-150, 450 mm, 5500 mm, 0.49 kN/m2]
        - [215 mm, RND/S-150, 450 mm, 6000 mm, 0.42 kN/m2]
  - source: Bekaert, Murfor manual (2005), Table 1, by the method of 4.3
    origin: printed
    inputs: {height: 1.5 m, top_edge: free, bottom_edge: simple, left_edge: simple, right_edge: simple, mortar: iii, unit_type: calcium-silicate-brick, unit_strength: 7 N/mm2}
    tolerance: 0.011 kN/m2
    grid:
      inputs: [thickness, product, steel_spacing, length]
      expect: [W_k_max]
      rows:
        - [102.5 mm, RND/S-50, 225 mm, 3000 mm, 0.42 kN/m2]
        - [102.5 mm, RND/S-50, 225 mm, 3500 mm, 0.31 kN/m2]
        - [102.5 mm, RND/S-50, 225 mm, 4000 mm, 0.24 kN/m2]
        - [102.5 mm, RND/S-50, 225 mm, 4500 mm, 0.19 kN/m2]
        - [102.5 mm, RND/S-50, 225 mm, 5000 mm, 0.15 kN/m2]
        - [102.5 mm, RND/S-50, 225 mm, 5500 mm, 0.13 kN/m2]
        - [102.5 mm, RND/S-50, 225 mm, 6000 mm, 0.11 kN/m2]
        - [102.5 mm, RND/S-50, 450 mm, 3000 mm, 0.42 kN/m2]
        - [102.5 mm, RND/S-50, 450 mm, 3500 mm, 0.31 kN/m2]
        - [102.5 mm, RND/S-50, 450 mm, 4000 mm, 0.24 kN/m2]
        - [102.5 mm, RND/S-50, 450 mm, 4500 mm, 0.19 kN/m2]
        - [102.5 mm, RND/S-50, 450 mm, 5000 mm, 0.15 kN/m2]
        - [102.5 mm, RND/S-50, 450 mm, 5500 mm, 0.13 kN/m2]
        - [102.5 mm, RND/S-50, 450 mm, 6000 mm, 0.11 kN/m2]
        - [215 mm, RND/S-150, 225 mm, 3000 mm, 1.89 kN/m2]
        - [215 mm, RND/S-150, 225 mm, 3500 mm, 1.38 kN/m2]
        - [215 mm, RND/S-150, 225 mm, 4000 mm, 1.06 kN/m2]
        - [215 mm, RND/S-150, 225 mm, 4500 mm, 0.84 kN/m2]
        - [215 mm, RND/S-150, 225 mm, 5000 mm, 0.68 kN/m2]
        - [215 mm, RND/S-150, 225 mm, 5500 mm, 0.56 kN/m2]
        - [215 mm, RND/S-150, 225 mm, 6000 mm, 0.47 kN/m2]
  - source: Bekaert, Murfor manual (2005), Table 2, as looked up
    origin: printed
    inputs: {height: 1.5 m, top_edge: free, bottom_edge: simple, left_edge: simple, right_edge: simple, mortar: iii, unit_type: concrete-block, unit_strength: 3.5 N/mm2, unit_height: 215 mm}
    grid:
      inputs: [thickness, product, steel_spacing, length]
      expect: [W_tab]
      rows:
        - [100 mm, RND/S-50, 225 mm, 3000 mm, 0.40 kN/m2]
        - [100 mm, RND/S-50, 225 mm, 3500 mm, 0.29 kN/m2]
        - [100 mm, RND/S-50, 225 mm, 4000 mm, 0.22 kN/m2]
        - [100 mm, RND/S-50, 225 mm, 4500 mm, 0.18 kN/m2]
        - [100 mm, RND/S-50, 225 mm, 5000 mm, 0.14 kN/m2]
        - [100 mm, RND/S-50, 225 mm, 5500 mm, 0.12 kN/m2]
        - [100 mm, RND/S-50, 225 mm, 6000 mm, 0.10 kN/m2]
        - [100 mm, RND/S-50, 450 mm, 3000 mm, 0.40 kN/m2]
        - [100 mm, RND/S-50, 450 mm, 3500 mm, 0.29 kN/m2]
        - [100 mm, RND/S-50, 450 mm, 4000 mm, 0.22 kN/m2]
        - [100 mm, RND/S-50, 450 mm, 4500 mm, 0.18 kN/m2]
        - [100 mm, RND/S-50, 450 mm, 5000 mm, 0.14 kN/m2]
        - [100 mm, RND/S-50, 450 mm, 5500 mm, 0.12 kN/m2]
        - [100 mm, RND/S-50, 450 mm, 6000 mm, 0.10 kN/m2]
        - [140 mm, RND/S-100, 225 mm, 3000 mm, 0.61 kN/m2]
        - [140 mm, RND/S-100, 225 mm, 3500 mm, 0.45 kN/m2]
        - [140 mm, RND/S-100, 225 mm, 4000 mm, 0.34 kN/m2]
        - [140 mm, RND/S-100, 225 mm, 4500 mm, 0.27 kN/m2]
        - [140 mm, RND/S-100, 225 mm, 5000 mm, 0.22 kN/m2]
        - [140 mm, RND/S-100, 225 mm, 5500 mm, 0.18 kN/m2]
        - [140 mm, RND/S-100, 225 mm, 6000 mm, 0.15 kN/m2]
        - [140 mm, RND/S-100, 450 mm, 3000 mm, 0.61 kN/m2]
        - [140 mm, RND/S-100, 450 mm, 3500 mm, 0.45 kN/m2]
        - [140 mm, RND/S-100, 450 mm, 4000 mm, 0.34 kN/m2]
        - [140 mm, RND/S-100, 450 mm, 4500 mm, 0.27 kN/m2]
        - [140 mm, RND/S-100, 450 mm, 5000 mm, 0.22 kN/m2]
        - [140 mm, RND/S-100, 450 mm, 5500 mm, 0.18 kN/m2]
        - [140 mm, RND/S-100, 450 mm, 6000 mm, 0.15 kN/m2]
        - [190 mm, RND/S-150, 225 mm, 3000 mm, 1.17 kN/m2]
        - [190 mm, RND/S-150, 225 mm, 3500 mm, 0.86 kN/m2]
        - [190 mm, RND/S-150, 225 mm, 4000 mm, 0.66 kN/m2]
        - [190 mm, RND/S-150, 225 mm, 4500 mm, 0.52 kN/m2]
        - [190 mm, RND/S-150, 225 mm, 5000 mm, 0.42 kN/m2]
        - [190 mm, RND/S-150, 225 mm, 5500 mm, 0.35 kN/m2]
        - [190 mm, RND/S-150, 225 mm, 6000 mm, 0.29 kN/m2]
        - [190 mm, RND/S-150, 450 mm, 3000 mm, 1.03 kN/m2]
        - [190 mm, RND/S-150, 450 mm, 3500 mm, 0.76 kN/m2]
        - [190 mm, RND/S-150, 450 mm, 4000 mm, 0.58 kN/m2]
        - [190 mm, RND/S-150, 450 mm, 4500 mm, 0.46 kN/m2]
        - [190 mm, RND/S-150, 450 mm, 5000 mm, 0.37 kN/m2]
        - [190 mm, RND/S-150, 450 mm, 5500 mm, 0.31 kN/m2]
        - [190 mm, RND/S-150, 450 mm, 6000 mm, 0.26 kN/m2]
        - [215 mm, RND/S-150, 225 mm, 3000 mm, 1.49 kN/m2]
        - [215 mm, RND/S-150, 225 mm, 3500 mm, 1.09 kN/m2]
        - [215 mm, RND/S-150, 225 mm, 4000 mm, 0.83 kN/m2]
        - [215 mm, RND/S-150, 225 mm, 4500 mm, 0.66 kN/m2]
        - [215 mm, RND/S-150, 225 mm, 5000 mm, 0.54 kN/m2]
        - [215 mm, RND/S-150, 225 mm, 5500 mm, 0.44 kN/m2]
        - [215 mm, RND/S-150, 225 mm, 6000 mm, 0.37 kN/m2]
        - [215 mm, RND/S-150, 450 mm, 3000 mm, 1.31 kN/m2]
        - [215 mm, RND/S-150, 450 mm, 3500 mm, 0.96 kN/m2]
        - [215 mm, RND/S-150, 450 mm, 4000 mm, 0.74 kN/m2]
        - [215 mm, RND/S-150, 450 mm, 4500 mm, 0.58 kN/m2]
        - [215 mm, RND/S-150, 450 mm, 5000 mm, 0.47 kN/m2]
        - [215 mm, RND/S-150, 450 mm, 5500 mm, 0.39 kN/m2]
        - [215 mm, RND/S-150, 450 mm, 6000 mm, 0.33 kN/m2]
  - source: The table is higher only by more than its rounding
    origin: calculated
    inputs: {height: 1.5 m, top_edge: free, bottom_edge: simple, left_edge: simple, right_edge: simple, mortar: iii, unit_type: calcium-silicate-brick, unit_strength: 7 N/mm2, thickness: 102.5 mm, product: RND/S-50, steel_spacing: 450 mm, length: 3 m}
    grid:
      inputs: [W_k_max]
      expect: [table_is_higher]
      rows:
        - [0.4149 kN/m2, true]
        - [0.4151 kN/m2, false]
  - source: Panels that the tables do and do not cover
    origin: calculated
    inputs: {height: 1.5 m, top_edge: free, bottom_edge: simple, left_edge: simple, right_edge: simple, mortar: iii}
    grid:
      inputs: [unit_type, unit_strength, thickness, product, steel_spacing, length, right_edge]
      expect: [W_tab]
      rows:
        - [clay-brick, 20 N/mm2, 102.5 mm, RND/S-50, 450 mm, 3.1 m, simple, 0.31 kN/m2]
        - [aac-block, 7 N/mm2, 100 mm, RND/S-50, 450 mm, 2 m, simple, 0.40 kN/m2]
        - [clay-brick, 20 N/mm2, 102.5 mm, RND/S-50, 450 mm, 6.1 m, simple, skipped]
        - [clay-brick, 20 N/mm2, 102.5 mm, RND/S-50, 450 mm, 3 m, fixed, skipped]
        - [clay-brick, 20 N/mm2, 102.5 mm, RND/S-50, 300 mm, 3 m, simple, skipped]
        - [clay-brick, 20 N/mm2, 102.5 mm, EFS/Z-40, 450 mm, 3 m, simple, skipped]
        - [clay-brick, 20 N/mm2, 102.5 mm, none, none, 3 m, simple, skipped]
        - [clay-brick, 5 N/mm2, 102.5 mm, RND/S-50, 450 mm, 3 m, simple, skipped]
        - [clay-brick, none, 102.5 mm, RND/S-50, 450 mm, 3 m, simple, skipped]
        - [clay-brick, 20 N/mm2, 140 mm, RND/S-100, 450 mm, 3 m, simple, skipped]
        - [concrete-block, 2.8 N/mm2, 140 mm, RND/S-100, 450 mm, 3 m, simple, skipped]
        - [concrete-block, 7 N/mm2, 140 mm, RND/S-50, 450 mm, 3 m, simple, skipped]
        - [concrete-block, 7 N/mm2, 150 mm, RND/S-100, 450 mm, 3 m, simple, skipped]
  - source: A cavity wall takes the sum of its leaves, 0.24 + 0.34
    origin: calculated
    from_starter: true
    inputs: {left_edge: simple, right_edge: simple, W_k_max: 0.571 kN/m2}
    expect: {W_tab: 0.580 kN/m2, table_is_higher: false}
  - source: A cavity wall with one leaf unreinforced is not in the tables
    origin: calculated
    inputs:
      length: 4 m
      height: 2.7 m
      top_edge: free
      bottom_edge: simple
      steel_spacing: 450 mm
      left_edge: simple
      right_edge: simple
      leaves:
        - {thickness: 102.5 mm, unit_type: clay-brick, unit_strength: 20 N/mm2, product: RND/S-50}
        - {thickness: 140 mm, unit_type: concrete-block, unit_strength: 7 N/mm2}
    expect: {W_tab: skipped}
