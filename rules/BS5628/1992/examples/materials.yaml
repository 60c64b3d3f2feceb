# Expected values are calculated independently of the engine, unless marked as printed.
format: 1
document: BS 5628-1:1992
version: 1.0.0
scope: masonry
examples:
  - source: Bekaert, Murfor manual (2005), 4.3(d), outer leaf
    origin: printed
    check: panel
    inputs: {unit_type: clay-brick, unit_strength: 20 N/mm2, mortar: iii, water_absorption: 9 %, thickness: 102.5 mm}
    expect: {f_k: 5.8 N/mm2, f_kx_perp: 1.1 N/mm2, gamma_mm: 3.5}
  - source: Bekaert, Murfor manual (2005), 4.3(d), inner leaf
    origin: printed
    check: panel
    inputs: {unit_type: concrete-block, unit_strength: 3.5 N/mm2, unit_height: 215 mm, mortar: iii, thickness: 140 mm}
    expect: {f_k: 2.9 N/mm2, f_kx_perp: 0.4 N/mm2}
  - source: Table 2, bricks, interpolated on the strength of the unit
    origin: calculated
    check: panel
    inputs: {unit_type: clay-brick}
    grid:
      inputs: [mortar, unit_strength]
      expect: [f_k]
      rows:
        - [i, 7 N/mm2, 3.260 N/mm2]
        - [i, 17 N/mm2, 6.560 N/mm2]
        - [i, 30.5 N/mm2, 10.080 N/mm2]
        - [i, 58 N/mm2, 16.680 N/mm2]
        - [i, 82 N/mm2, 21.120 N/mm2]
        - [ii, 7 N/mm2, 3.180 N/mm2]
        - [ii, 17 N/mm2, 5.740 N/mm2]
        - [ii, 30.5 N/mm2, 8.500 N/mm2]
        - [ii, 58 N/mm2, 13.360 N/mm2]
        - [ii, 82 N/mm2, 16.340 N/mm2]
        - [iii, 7 N/mm2, 3.140 N/mm2]
        - [iii, 17 N/mm2, 5.320 N/mm2]
        - [iii, 30.5 N/mm2, 7.660 N/mm2]
        - [iii, 58 N/mm2, 11.600 N/mm2]
        - [iii, 82 N/mm2, 14.060 N/mm2]
        - [iv, 7 N/mm2, 2.720 N/mm2]
        - [iv, 17 N/mm2, 4.720 N/mm2]
        - [iv, 30.5 N/mm2, 6.640 N/mm2]
        - [iv, 58 N/mm2, 9.720 N/mm2]
        - [iv, 82 N/mm2, 11.560 N/mm2]
        - [i, 105 N/mm2, 24.000 N/mm2]
        - [i, 4.9 N/mm2, outside-scope]
  - source: Table 2, blocks of shape 0.6, interpolated on the strength of the unit
    origin: calculated
    check: panel
    inputs: {unit_type: concrete-block, unit_height: 120 mm, thickness: 200 mm}
    grid:
      inputs: [mortar, unit_strength]
      expect: [f_k]
      rows:
        - [i, 3.08 N/mm2, 1.520 N/mm2]
        - [i, 5.8 N/mm2, 2.860 N/mm2]
        - [i, 12 N/mm2, 5.040 N/mm2]
        - [i, 26 N/mm2, 9.000 N/mm2]
        - [ii, 3.08 N/mm2, 1.520 N/mm2]
        - [ii, 5.8 N/mm2, 2.780 N/mm2]
        - [ii, 12 N/mm2, 4.640 N/mm2]
        - [ii, 26 N/mm2, 7.600 N/mm2]
        - [iii, 3.08 N/mm2, 1.520 N/mm2]
        - [iii, 5.8 N/mm2, 2.780 N/mm2]
        - [iii, 12 N/mm2, 4.460 N/mm2]
        - [iii, 26 N/mm2, 6.880 N/mm2]
        - [iv, 3.08 N/mm2, 1.520 N/mm2]
        - [iv, 5.8 N/mm2, 2.440 N/mm2]
        - [iv, 12 N/mm2, 3.860 N/mm2]
        - [iv, 26 N/mm2, 6.040 N/mm2]
        - [i, 40 N/mm2, 11.400 N/mm2]
        - [i, 2.7 N/mm2, outside-scope]
  - source: Table 2, hollow blocks, interpolated on the strength of the unit
    origin: calculated
    check: panel
    inputs: {unit_type: hollow-concrete-block, unit_height: 215 mm, thickness: 100 mm}
    grid:
      inputs: [mortar, unit_strength]
      expect: [f_k]
      rows:
        - [i, 3.08 N/mm2, 3.080 N/mm2]
        - [i, 5.8 N/mm2, 5.280 N/mm2]
        - [i, 12 N/mm2, 6.380 N/mm2]
        - [i, 26 N/mm2, 9.060 N/mm2]
        - [ii, 3.08 N/mm2, 3.080 N/mm2]
        - [ii, 5.8 N/mm2, 5.200 N/mm2]
        - [ii, 12 N/mm2, 5.860 N/mm2]
        - [ii, 26 N/mm2, 7.660 N/mm2]
        - [iii, 3.08 N/mm2, 3.080 N/mm2]
        - [iii, 5.8 N/mm2, 5.160 N/mm2]
        - [iii, 12 N/mm2, 5.580 N/mm2]
        - [iii, 26 N/mm2, 6.940 N/mm2]
        - [iv, 3.08 N/mm2, 3.080 N/mm2]
        - [iv, 5.8 N/mm2, 4.560 N/mm2]
        - [iv, 12 N/mm2, 4.980 N/mm2]
        - [iv, 26 N/mm2, 6.100 N/mm2]
        - [i, 40 N/mm2, 11.400 N/mm2]
        - [i, 2.7 N/mm2, outside-scope]
  - source: Table 2, solid blocks, interpolated on the strength of the unit
    origin: calculated
    check: panel
    inputs: {unit_type: concrete-block, unit_height: 215 mm, thickness: 100 mm}
    grid:
      inputs: [mortar, unit_strength]
      expect: [f_k]
      rows:
        - [i, 3.08 N/mm2, 3.080 N/mm2]
        - [i, 5.8 N/mm2, 5.720 N/mm2]
        - [i, 12 N/mm2, 10.080 N/mm2]
        - [i, 26 N/mm2, 18.000 N/mm2]
        - [ii, 3.08 N/mm2, 3.080 N/mm2]
        - [ii, 5.8 N/mm2, 5.560 N/mm2]
        - [ii, 12 N/mm2, 9.280 N/mm2]
        - [ii, 26 N/mm2, 15.200 N/mm2]
        - [iii, 3.08 N/mm2, 3.080 N/mm2]
        - [iii, 5.8 N/mm2, 5.560 N/mm2]
        - [iii, 12 N/mm2, 8.920 N/mm2]
        - [iii, 26 N/mm2, 13.760 N/mm2]
        - [iv, 3.08 N/mm2, 3.080 N/mm2]
        - [iv, 5.8 N/mm2, 4.880 N/mm2]
        - [iv, 12 N/mm2, 7.720 N/mm2]
        - [iv, 26 N/mm2, 12.080 N/mm2]
        - [i, 40 N/mm2, 22.800 N/mm2]
        - [i, 2.7 N/mm2, outside-scope]
  - source: Table 2, the shapes and kinds of unit that it covers
    origin: calculated
    check: panel
    inputs: {mortar: ii, unit_strength: 9.1 N/mm2}
    grid:
      inputs: [unit_type, unit_height, thickness]
      expect: [f_k]
      rows:
        - [concrete-block, 59.5 mm, 100 mm, missing]
        - [concrete-block, 60.5 mm, 100 mm, 3.9139 N/mm2]
        - [concrete-block, 215 mm, 140 mm, 6.5066 N/mm2]
        - [concrete-block, 198 mm, 100 mm, 7.7443 N/mm2]
        - [concrete-block, 202 mm, 100 mm, 7.800 N/mm2]
        - [concrete-block, 398 mm, 100 mm, 7.800 N/mm2]
        - [concrete-block, 403 mm, 100 mm, missing]
        - [concrete-block, 448 mm, 100 mm, missing]
        - [concrete-block, 453 mm, 100 mm, missing]
        - [hollow-concrete-block, 215 mm, 190 mm, 4.5607 N/mm2]
        - [hollow-concrete-block, 398 mm, 100 mm, 5.640 N/mm2]
        - [hollow-concrete-block, 403 mm, 100 mm, missing]
        - [aac-block, 215 mm, 100 mm, 7.800 N/mm2]
        - [calcium-silicate-brick, 65 mm, 102.5 mm, 3.8940 N/mm2]
        - [concrete-brick, 65 mm, 102.5 mm, 3.8940 N/mm2]
        - [natural-stone, 215 mm, 100 mm, missing]
  - source: Table 3, bricks
    origin: calculated
    check: panel
    inputs: {thickness: 102.5 mm}
    grid:
      inputs: [unit_type, mortar, water_absorption]
      expect: [f_kx_par, f_kx_perp]
      rows:
        - [clay-brick, i, 6.9 %, 0.700 N/mm2, 2.000 N/mm2]
        - [clay-brick, i, 7 %, 0.500 N/mm2, 1.500 N/mm2]
        - [clay-brick, i, 12 %, 0.500 N/mm2, 1.500 N/mm2]
        - [clay-brick, i, 12.1 %, 0.400 N/mm2, 1.100 N/mm2]
        - [clay-brick, ii, 6.9 %, 0.500 N/mm2, 1.500 N/mm2]
        - [clay-brick, ii, 7 %, 0.400 N/mm2, 1.100 N/mm2]
        - [clay-brick, ii, 12 %, 0.400 N/mm2, 1.100 N/mm2]
        - [clay-brick, ii, 12.1 %, 0.300 N/mm2, 0.900 N/mm2]
        - [clay-brick, iv, 6.9 %, 0.400 N/mm2, 1.200 N/mm2]
        - [clay-brick, iv, 7 %, 0.350 N/mm2, 1.000 N/mm2]
        - [clay-brick, iv, 12 %, 0.350 N/mm2, 1.000 N/mm2]
        - [clay-brick, iv, 12.1 %, 0.250 N/mm2, 0.800 N/mm2]
        - [calcium-silicate-brick, iii, 9 %, 0.300 N/mm2, 0.900 N/mm2]
        - [concrete-brick, iv, 9 %, 0.200 N/mm2, 0.600 N/mm2]
        - [clay-block, iii, 9 %, missing, missing]
  - source: Table 3, blocks, interpolated on strength and thickness
    origin: calculated
    check: panel
    inputs: {unit_type: concrete-block}
    grid:
      inputs: [mortar, unit_strength, thickness]
      expect: [f_kx_par, f_kx_perp]
      rows:
        - [iii, 2.8 N/mm2, 90 mm, 0.250 N/mm2, 0.400 N/mm2]
        - [iii, 3.2 N/mm2, 140 mm, 0.22333 N/mm2, 0.38095 N/mm2]
        - [iii, 5.2 N/mm2, 190 mm, 0.190 N/mm2, 0.38829 N/mm2]
        - [iii, 10.4 N/mm2, 250 mm, 0.150 N/mm2, 0.350 N/mm2]
        - [iii, 10.5 N/mm2, 255 mm, 0.250 N/mm2, 0.750 N/mm2]
        - [iii, 13.9 N/mm2, 100 mm, 0.250 N/mm2, 0.750 N/mm2]
        - [iii, 14 N/mm2, 140 mm, 0.250 N/mm2, 0.900 N/mm2]
        - [iv, 2.8 N/mm2, 90 mm, 0.200 N/mm2, 0.400 N/mm2]
        - [iv, 3.2 N/mm2, 140 mm, 0.17333 N/mm2, 0.34667 N/mm2]
        - [iv, 5.2 N/mm2, 190 mm, 0.140 N/mm2, 0.32857 N/mm2]
        - [iv, 10.4 N/mm2, 250 mm, 0.100 N/mm2, 0.300 N/mm2]
        - [iv, 10.5 N/mm2, 255 mm, 0.200 N/mm2, 0.600 N/mm2]
        - [iv, 13.9 N/mm2, 100 mm, 0.200 N/mm2, 0.600 N/mm2]
        - [iv, 14 N/mm2, 140 mm, 0.200 N/mm2, 0.700 N/mm2]
        - [i, 2.75 N/mm2, 100 mm, missing, missing]
        - [i, 7 N/mm2, 252 mm, missing, missing]
  - source: Table 4, and the factors of Part 2
    origin: calculated
    check: panel
    grid:
      inputs: [unit_category, construction_control]
      expect: [gamma_m, gamma_m_flex, gamma_mm]
      rows:
        - [I, special, 2.500, 2.500, 2.000]
        - [I, normal, 3.100, 3.100, 3.100]
        - [II, special, 2.800, 2.800, 2.300]
        - [II, normal, 3.500, 3.500, 3.500]
  - source: A supplied factor serves for compression, flexure and reinforced masonry
    origin: calculated
    check: panel
    inputs: {material_factor: 3.3, construction_control: special}
    expect: {gamma_m: 3.300, gamma_m_flex: 3.300, gamma_mm: 3.300}
  - source: Blocks of 10 N/mm2 in mortar (iii). Solid 8.2, hollow 5.5, and side by side 0.9 x 8.2. One block of shape 1 has 4.1 + 4.1 x 0.4 / 1.4
    origin: calculated
    check: panel
    inputs: {unit_type: concrete-block, unit_strength: 10 N/mm2, unit_height: 215 mm, mortar: iii}
    grid:
      inputs: [thickness, unit_width, formed_voids]
      expect: [f_k]
      rows:
        - [100 mm, none, 0 %, 8.200 N/mm2]
        - [100 mm, none, 15 %, 5.500 N/mm2]
        - [110 mm, 100 mm, none, 8.200 N/mm2]
        - [215 mm, 100 mm, none, 7.380 N/mm2]
        - [215 mm, none, none, 5.2714 N/mm2]
  - source: A squat block is no stronger than a tall one
    origin: calculated
    check: panel
    inputs: {unit_type: hollow-concrete-block, unit_height: 140 mm, thickness: 140 mm, f_k_squat: 6.5 N/mm2, f_k_tall: 5.7 N/mm2}
    expect: {f_k: 5.70 N/mm2}
