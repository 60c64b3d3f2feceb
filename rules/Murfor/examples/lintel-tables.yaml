# Expected values are calculated independently of the engine, unless marked as printed.
format: 1
document: Murfor manual (2005)
version: 1.0.0
scope: lintel_table
examples:
  - source: Bekaert, Murfor manual (2005), Table 3, the last load for each number of layers
    origin: printed
    from_starter: true
    inputs: {unit_strength: 7 N/mm2}
    grid:
      inputs: [clear_span, depth, width, layers, m]
      expect: [n_req, m_R]
      rows:
        - [600 mm, 300 mm, 102.5 mm, 1, 800 kg/m, 1, 800 kg/m]
        - [600 mm, 300 mm, 215 mm, 1, 1000 kg/m, 1, 1000 kg/m]
        - [1200 mm, 300 mm, 102.5 mm, 1, 300 kg/m, 1, 300 kg/m]
        - [1200 mm, 300 mm, 215 mm, 1, 400 kg/m, 1, 400 kg/m]
        - [1200 mm, 450 mm, 102.5 mm, 1, 600 kg/m, 1, 600 kg/m]
        - [1200 mm, 450 mm, 215 mm, 1, 800 kg/m, 1, 800 kg/m]
        - [1200 mm, 450 mm, 215 mm, 2, 900 kg/m, 2, 900 kg/m]
        - [1800 mm, 450 mm, 102.5 mm, 1, 300 kg/m, 1, 300 kg/m]
        - [1800 mm, 450 mm, 215 mm, 1, 300 kg/m, 1, 300 kg/m]
        - [1800 mm, 450 mm, 215 mm, 2, 600 kg/m, 2, 600 kg/m]
        - [1800 mm, 525 mm, 102.5 mm, 1, 400 kg/m, 1, 400 kg/m]
        - [1800 mm, 525 mm, 215 mm, 1, 400 kg/m, 1, 400 kg/m]
        - [1800 mm, 525 mm, 215 mm, 2, 1000 kg/m, 2, 1000 kg/m]
        - [2400 mm, 525 mm, 102.5 mm, 1, 200 kg/m, 1, 200 kg/m]
        - [2400 mm, 525 mm, 102.5 mm, 2, 300 kg/m, 2, 300 kg/m]
        - [2400 mm, 525 mm, 215 mm, 1, 200 kg/m, 1, 200 kg/m]
        - [2400 mm, 525 mm, 215 mm, 2, 400 kg/m, 2, 400 kg/m]
        - [2400 mm, 525 mm, 215 mm, 3, 500 kg/m, 3, 500 kg/m]
        - [2400 mm, 675 mm, 102.5 mm, 1, 300 kg/m, 1, 300 kg/m]
        - [2400 mm, 675 mm, 102.5 mm, 2, 400 kg/m, 2, 400 kg/m]
        - [2400 mm, 675 mm, 215 mm, 1, 300 kg/m, 1, 300 kg/m]
        - [2400 mm, 675 mm, 215 mm, 2, 800 kg/m, 2, 800 kg/m]
        - [2400 mm, 675 mm, 215 mm, 3, 1000 kg/m, 3, 1000 kg/m]
        - [2400 mm, 750 mm, 102.5 mm, 1, 300 kg/m, 1, 300 kg/m]
        - [2400 mm, 750 mm, 102.5 mm, 2, 500 kg/m, 2, 500 kg/m]
        - [2400 mm, 750 mm, 215 mm, 1, 400 kg/m, 1, 400 kg/m]
        - [2400 mm, 750 mm, 215 mm, 2, 900 kg/m, 2, 900 kg/m]
        - [2400 mm, 750 mm, 215 mm, 3, 1000 kg/m, 3, 1000 kg/m]
  - source: Bekaert, Murfor manual (2005), Table 4, the last load marked
    origin: printed
    from_starter: true
    inputs: {unit_type: aac-block, unit_strength: 3.5 N/mm2}
    grid:
      inputs: [clear_span, depth, width]
      expect: [m_R]
      rows:
        - [600 mm, 300 mm, 100 mm, 300 kg/m]
        - [600 mm, 300 mm, 140 mm, 500 kg/m]
        - [600 mm, 300 mm, 190 mm, 700 kg/m]
        - [600 mm, 450 mm, 100 mm, 700 kg/m]
        - [600 mm, 450 mm, 140 mm, 700 kg/m]
        - [600 mm, 450 mm, 190 mm, 700 kg/m]
        - [1200 mm, 450 mm, 100 mm, 300 kg/m]
        - [1200 mm, 450 mm, 140 mm, 400 kg/m]
        - [1200 mm, 450 mm, 190 mm, 600 kg/m]
        - [1200 mm, 525 mm, 100 mm, 500 kg/m]
        - [1200 mm, 525 mm, 140 mm, 700 kg/m]
        - [1200 mm, 525 mm, 190 mm, 700 kg/m]
        - [1800 mm, 525 mm, 100 mm, 200 kg/m]
        - [1800 mm, 525 mm, 140 mm, 300 kg/m]
        - [1800 mm, 525 mm, 190 mm, 400 kg/m]
        - [1800 mm, 675 mm, 100 mm, 500 kg/m]
        - [1800 mm, 675 mm, 140 mm, 500 kg/m]
        - [1800 mm, 675 mm, 190 mm, 600 kg/m]
        - [1800 mm, 750 mm, 100 mm, 500 kg/m]
        - [1800 mm, 750 mm, 140 mm, 600 kg/m]
        - [1800 mm, 750 mm, 190 mm, 700 kg/m]
        - [2400 mm, 675 mm, 100 mm, 200 kg/m]
        - [2400 mm, 675 mm, 140 mm, 300 kg/m]
        - [2400 mm, 675 mm, 190 mm, 400 kg/m]
        - [2400 mm, 750 mm, 100 mm, 300 kg/m]
        - [2400 mm, 750 mm, 140 mm, 400 kg/m]
        - [2400 mm, 750 mm, 190 mm, 500 kg/m]
  - source: Between the rows, 1.5 + 20 x 0.215 x 0.7 + 0.5 kN/m
    origin: calculated
    from_starter: true
    inputs: {clear_span: 2 m, depth: 700 mm, width: 215 mm, product: RND/S-150}
    grid:
      inputs: [layers]
      expect: [m, safe_load, n_req, from_tests, table_conditions, steel_above]
      rows:
        - [1, 510.7 kg/m, 1.702, 2, true, true, true]
        - [2, 510.7 kg/m, 0.6384, 2, true, true, true]
        - [4, 510.7 kg/m, 0.5107, 2, true, true, true]
  - source: The limits of the tables
    origin: calculated
    from_starter: true
    grid:
      inputs: [unit_type, unit_strength, clear_span, depth, dead_load]
      expect: [safe_load, n_req]
      rows:
        - [clay-brick, 6.9 N/mm2, 1.5 m, 525 mm, 1 kN/m, outside-scope, outside-scope]
        - [aac-block, 3.4 N/mm2, 1.5 m, 525 mm, 1 kN/m, outside-scope, outside-scope]
        - [clay-brick, 20 N/mm2, 2.5 m, 750 mm, 1 kN/m, outside-scope, outside-scope]
        - [clay-brick, 20 N/mm2, 1.5 m, 300 mm, 1 kN/m, outside-scope, outside-scope]
        - [clay-brick, 20 N/mm2, 1.5 m, 525 mm, 3 kN/m, fail, skipped]
        - [concrete-block, 7 N/mm2, 1.5 m, 750 mm, 1 kN/m, pass, skipped]
  - source: Mortar, wire and imposed load, against a dead load of 2.576 kN/m
    origin: calculated
    from_starter: true
    grid:
      inputs: [mortar, product, imposed_load]
      expect: [table_mortar, mostly_dead]
      rows:
        - [iii, RND/S-50, 2.57 kN/m, true, true]
        - [iv, RND/S-50, 2.58 kN/m, false, false]
        - [ii, EFS/Z-40, 0 kN/m, false, true]
  - source: Blocks with voids are not those of Table 4, however they are described
    origin: calculated
    from_starter: true
    inputs: {unit_type: concrete-block}
    grid:
      inputs: [perforated_units, formed_voids]
      expect: [solid_blocks]
      rows:
        - [true, none, false]
        - [none, 40 %, false]
        - [false, 0 %, true]
