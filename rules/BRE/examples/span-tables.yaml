# Every load cell of the two span tables.
format: 1
document: BRE report 214151
version: 1.0.0
scope: deep_beam
examples:
  - source: BRE client report 214151 (2003), Table 1
    origin: printed
    inputs: {width: 102 mm}
    tolerance: 0.06 kN/m
    grid:
      inputs: [clear_span, effective_depth]
      expect: [w_b, w_h, w_v]
      rows:
        - [0.8 m, 0.15 m, 43.6 kN/m, 28.4 kN/m, 32.8 kN/m]
        - [0.8 m, 0.30 m, 87.2 kN/m, 56.9 kN/m, 32.8 kN/m]
        - [0.8 m, 0.45 m, 130.8 kN/m, 85.3 kN/m, 32.8 kN/m]
        - [0.8 m, 0.60 m, 174.4 kN/m, 113.7 kN/m, 32.8 kN/m]
        - [0.8 m, 0.75 m, 218.0 kN/m, 142.1 kN/m, 32.8 kN/m]
        - [0.8 m, 0.90 m, 261.6 kN/m, 170.6 kN/m, 32.8 kN/m]
        - [1.2 m, 0.15 m, 19.4 kN/m, 19.0 kN/m, 21.8 kN/m]
        - [1.2 m, 0.30 m, 38.8 kN/m, 37.9 kN/m, 21.8 kN/m]
        - [1.2 m, 0.45 m, 58.1 kN/m, 56.9 kN/m, 21.8 kN/m]
        - [1.2 m, 0.60 m, 77.5 kN/m, 75.8 kN/m, 21.8 kN/m]
        - [1.2 m, 0.75 m, 96.9 kN/m, 94.8 kN/m, 21.8 kN/m]
        - [1.2 m, 0.90 m, 116.3 kN/m, 113.7 kN/m, 21.8 kN/m]
        - [1.6 m, 0.30 m, 21.8 kN/m, 28.4 kN/m, 16.4 kN/m]
        - [1.6 m, 0.45 m, 32.7 kN/m, 42.6 kN/m, 16.4 kN/m]
        - [1.6 m, 0.60 m, 43.6 kN/m, 56.9 kN/m, 16.4 kN/m]
        - [1.6 m, 0.75 m, 54.5 kN/m, 71.1 kN/m, 16.4 kN/m]
        - [1.6 m, 0.90 m, 65.4 kN/m, 85.3 kN/m, 16.4 kN/m]
        - [2.0 m, 0.30 m, 14.0 kN/m, 22.7 kN/m, 13.1 kN/m]
        - [2.0 m, 0.45 m, 20.9 kN/m, 34.1 kN/m, 13.1 kN/m]
        - [2.0 m, 0.60 m, 27.9 kN/m, 45.5 kN/m, 13.1 kN/m]
        - [2.0 m, 0.75 m, 34.9 kN/m, 56.9 kN/m, 13.1 kN/m]
        - [2.0 m, 0.90 m, 41.9 kN/m, 68.2 kN/m, 13.1 kN/m]
        - [2.4 m, 0.30 m, 9.7 kN/m, 19.0 kN/m, 10.9 kN/m]
        - [2.4 m, 0.45 m, 14.5 kN/m, 28.4 kN/m, 10.9 kN/m]
        - [2.4 m, 0.60 m, 19.4 kN/m, 37.9 kN/m, 10.9 kN/m]
        - [2.4 m, 0.75 m, 24.2 kN/m, 47.4 kN/m, 10.9 kN/m]
        - [2.4 m, 0.90 m, 29.1 kN/m, 56.9 kN/m, 10.9 kN/m]
        - [2.8 m, 0.30 m, 7.1 kN/m, 16.2 kN/m, 9.4 kN/m]
        - [2.8 m, 0.45 m, 10.7 kN/m, 24.4 kN/m, 9.4 kN/m]
        - [2.8 m, 0.60 m, 14.2 kN/m, 32.5 kN/m, 9.4 kN/m]
        - [2.8 m, 0.75 m, 17.8 kN/m, 40.6 kN/m, 9.4 kN/m]
        - [2.8 m, 0.90 m, 21.4 kN/m, 48.7 kN/m, 9.4 kN/m]
        - [3.2 m, 0.45 m, 8.2 kN/m, 21.3 kN/m, 8.2 kN/m]
        - [3.2 m, 0.60 m, 10.9 kN/m, 28.4 kN/m, 8.2 kN/m]
        - [3.2 m, 0.75 m, 13.6 kN/m, 35.5 kN/m, 8.2 kN/m]
        - [3.2 m, 0.90 m, 16.3 kN/m, 42.6 kN/m, 8.2 kN/m]
        - [3.6 m, 0.45 m, 6.5 kN/m, 19.0 kN/m, 7.3 kN/m]
        - [3.6 m, 0.60 m, 8.6 kN/m, 25.3 kN/m, 7.3 kN/m]
        - [3.6 m, 0.75 m, 10.8 kN/m, 31.6 kN/m, 7.3 kN/m]
        - [3.6 m, 0.90 m, 12.9 kN/m, 37.9 kN/m, 7.3 kN/m]
  - source: BRE client report 214151 (2003), Table 2
    origin: printed
    inputs: {width: 215 mm}
    tolerance: 0.06 kN/m
    note: The horizontal shear cell at 0.80 m by 0.15 m is printed "40.0 60.0". It is 60.0.
    grid:
      inputs: [clear_span, effective_depth]
      expect: [w_b, w_h, w_v]
      rows:
        - [0.8 m, 0.15 m, 43.6 kN/m, 60.0 kN/m, 32.8 kN/m]
        - [0.8 m, 0.30 m, 87.2 kN/m, 120.0 kN/m, 32.8 kN/m]
        - [0.8 m, 0.45 m, 130.8 kN/m, 180.0 kN/m, 32.8 kN/m]
        - [0.8 m, 0.60 m, 174.4 kN/m, 240.0 kN/m, 32.8 kN/m]
        - [0.8 m, 0.75 m, 218.0 kN/m, 300.0 kN/m, 32.8 kN/m]
        - [0.8 m, 0.90 m, 261.6 kN/m, 360.0 kN/m, 32.8 kN/m]
        - [1.2 m, 0.15 m, 19.4 kN/m, 40.0 kN/m, 21.8 kN/m]
        - [1.2 m, 0.30 m, 38.8 kN/m, 80.0 kN/m, 21.8 kN/m]
        - [1.2 m, 0.45 m, 58.1 kN/m, 120.0 kN/m, 21.8 kN/m]
        - [1.2 m, 0.60 m, 77.5 kN/m, 160.0 kN/m, 21.8 kN/m]
        - [1.2 m, 0.75 m, 96.9 kN/m, 200.0 kN/m, 21.8 kN/m]
        - [1.2 m, 0.90 m, 116.3 kN/m, 240.0 kN/m, 21.8 kN/m]
        - [1.6 m, 0.30 m, 21.8 kN/m, 60.0 kN/m, 16.4 kN/m]
        - [1.6 m, 0.45 m, 32.7 kN/m, 90.0 kN/m, 16.4 kN/m]
        - [1.6 m, 0.60 m, 43.6 kN/m, 120.0 kN/m, 16.4 kN/m]
        - [1.6 m, 0.75 m, 54.5 kN/m, 150.0 kN/m, 16.4 kN/m]
        - [1.6 m, 0.90 m, 65.4 kN/m, 180.0 kN/m, 16.4 kN/m]
        - [2.0 m, 0.30 m, 14.0 kN/m, 48.0 kN/m, 13.1 kN/m]
        - [2.0 m, 0.45 m, 20.9 kN/m, 72.0 kN/m, 13.1 kN/m]
        - [2.0 m, 0.60 m, 27.9 kN/m, 96.0 kN/m, 13.1 kN/m]
        - [2.0 m, 0.75 m, 34.9 kN/m, 120.0 kN/m, 13.1 kN/m]
        - [2.0 m, 0.90 m, 41.9 kN/m, 144.0 kN/m, 13.1 kN/m]
        - [2.4 m, 0.30 m, 9.7 kN/m, 40.0 kN/m, 10.9 kN/m]
        - [2.4 m, 0.45 m, 14.5 kN/m, 60.0 kN/m, 10.9 kN/m]
        - [2.4 m, 0.60 m, 19.4 kN/m, 80.0 kN/m, 10.9 kN/m]
        - [2.4 m, 0.75 m, 24.2 kN/m, 100.0 kN/m, 10.9 kN/m]
        - [2.4 m, 0.90 m, 29.1 kN/m, 120.0 kN/m, 10.9 kN/m]
        - [2.8 m, 0.30 m, 7.1 kN/m, 34.3 kN/m, 9.4 kN/m]
        - [2.8 m, 0.45 m, 10.7 kN/m, 51.4 kN/m, 9.4 kN/m]
        - [2.8 m, 0.60 m, 14.2 kN/m, 68.6 kN/m, 9.4 kN/m]
        - [2.8 m, 0.75 m, 17.8 kN/m, 85.7 kN/m, 9.4 kN/m]
        - [2.8 m, 0.90 m, 21.4 kN/m, 102.9 kN/m, 9.4 kN/m]
        - [3.2 m, 0.45 m, 8.2 kN/m, 45.0 kN/m, 8.2 kN/m]
        - [3.2 m, 0.60 m, 10.9 kN/m, 60.0 kN/m, 8.2 kN/m]
        - [3.2 m, 0.75 m, 13.6 kN/m, 75.0 kN/m, 8.2 kN/m]
        - [3.2 m, 0.90 m, 16.3 kN/m, 90.0 kN/m, 8.2 kN/m]
        - [3.6 m, 0.45 m, 6.5 kN/m, 40.0 kN/m, 7.3 kN/m]
        - [3.6 m, 0.60 m, 8.6 kN/m, 53.3 kN/m, 7.3 kN/m]
        - [3.6 m, 0.75 m, 10.8 kN/m, 66.7 kN/m, 7.3 kN/m]
        - [3.6 m, 0.90 m, 12.9 kN/m, 80.0 kN/m, 7.3 kN/m]
  - source: BRE client report 214151 (2003), Tables 1 and 2, span to depth ratios
    origin: printed
    grid:
      inputs: [clear_span, effective_depth]
      expect: [span_ratio, span_to_depth]
      rows:
        - [0.8 m, 0.15 m, 5.3, pass]
        - [1.2 m, 0.15 m, 8.0, pass]
        - [2.4 m, 0.45 m, 5.3, pass]
        - [2.8 m, 0.30 m, 9.3, pass]
        - [3.2 m, 0.45 m, 7.1, pass]
        - [3.6 m, 0.90 m, 4.0, pass]
  - source: BRE client report 214151 (2003), Tables 1 and 2, cells marked over 10
    origin: printed
    inputs: {width: 102 mm}
    grid:
      inputs: [clear_span, effective_depth]
      expect: [span_to_depth, w_lim]
      rows:
        - [1.6 m, 0.15 m, fail, skipped]
        - [2.0 m, 0.15 m, fail, skipped]
        - [2.4 m, 0.15 m, fail, skipped]
        - [2.8 m, 0.15 m, fail, skipped]
        - [3.2 m, 0.15 m, fail, skipped]
        - [3.2 m, 0.30 m, fail, skipped]
        - [3.6 m, 0.15 m, fail, skipped]
        - [3.6 m, 0.30 m, fail, skipped]
  - source: BRE client report 214151 (2003), section 5, 102 mm wall
    origin: printed
    inputs: {width: 102 mm}
    expect: {F_proof: 3070 N}
  - source: BRE client report 214151 (2003), section 5, 215 mm wall
    origin: printed
    inputs: {width: 215 mm}
    expect: {F_proof: 4050 N}
