# Sizes between the cells of the tables, and each limit from both sides. Calculated independently.
format: 1
document: BRE report 214151
version: 1.0.0
scope: deep_beam
examples:
  - source: Each of the three limits governing, between the cells
    origin: calculated
    from_starter: true
    grid:
      inputs: [width, clear_span, effective_depth, design_load]
      expect: [w_lim, bending, horizontal_shear, vertical_shear, verdict]
      rows:
        - [102 mm, 2.65 m, 0.31 m, 8.1 kN/m, 8.2108 kN/m, 0.98651, 0.45668, 0.81927, pass]
        - [102.5 mm, 0.87 m, 0.16 m, 28.3 kN/m, 27.884 kN/m, 0.71977, 1.0149, 0.93973, fail]
        - [215 mm, 1.73 m, 0.52 m, 14.9 kN/m, 15.145 kN/m, 0.46107, 0.15491, 0.98385, pass]
  - source: The shear stress of 4.8 against that of the tables
    origin: calculated
    from_starter: true
    expect: {w_h_text: 2.6775 kN/m, tau_tables: 0.74324 N/mm2, tables_exceed_text: true, proof_test_needed: true,
      brick_test_needed: true}
  - source: Range of the spans
    origin: calculated
    from_starter: true
    grid:
      inputs: [clear_span]
      expect: [span_range]
      rows:
        - [0.795 m, false]
        - [0.8 m, true]
        - [3.6 m, true]
        - [3.61 m, false]
  - source: Range of the depths
    origin: calculated
    from_starter: true
    grid:
      inputs: [effective_depth]
      expect: [depth_range]
      rows:
        - [0.149 m, false]
        - [0.15 m, true]
        - [0.9 m, true]
        - [0.905 m, false]
  - source: The two thicknesses
    origin: calculated
    from_starter: true
    grid:
      inputs: [width]
      expect: [wall]
      rows:
        - [101.5 mm, outside-scope]
        - [102 mm, half-brick]
        - [102.5 mm, half-brick]
        - [103 mm, outside-scope]
        - [214 mm, outside-scope]
        - [216 mm, outside-scope]
  - source: Span to depth ratio of 10
    origin: calculated
    from_starter: true
    inputs: {effective_depth: 0.3 m}
    grid:
      inputs: [clear_span]
      expect: [span_to_depth, w_lim]
      rows:
        - [3 m, pass, 6.200 kN/m]
        - [3.01 m, fail, skipped]
  - source: Proof load
    origin: calculated
    from_starter: true
    grid:
      inputs: [proof_load]
      expect: [proof_test_passed, proof_test_needed]
      rows:
        - [3060 N, false, skipped]
        - [3070 N, true, skipped]
  - source: Brick strength
    origin: calculated
    from_starter: true
    grid:
      inputs: [unit_strength]
      expect: [bricks_strong_enough, brick_test_needed]
      rows:
        - [8.5 N/mm2, false, skipped]
        - [8.55 N/mm2, true, skipped]
  - source: Anchorage of 400 mm
    origin: calculated
    from_starter: true
    grid:
      inputs: [anchorage_length]
      expect: [anchorage, verdict]
      rows:
        - [398 mm, fail, fail]
        - [400 mm, pass, pass]
  - source: A membrane between the chords
    origin: calculated
    from_starter: true
    inputs: {damp_proof_membrane: true}
    expect: {no_membrane: false, verdict: outside-scope}
  - source: BRE report 214151, 4.1
    origin: printed
    from_starter: true
    expect: {gamma_mm: 1.50, gamma_mv: 1.50, gamma_ms: 1.00, serviceability_factors: true}
