# Expected values are calculated independently of the engine, unless marked as printed.
format: 1
document: BS 5628-1:2005
version: 1.0.0
scope: masonry
examples:
  - source: Corbett and Edgell, Design guide for walls containing bond beams, Table 1 and partial factors
    origin: printed
    check: panel
    inputs: {unit_type: concrete-block, unit_strength: 7.3 N/mm2, mortar: M4, thickness: 140 mm, construction_control: special}
    expect: {f_kx_par: 0.22 N/mm2, gamma_m_flex: 2.5}
    misprinted: {f_kx_perp: 0.52 N/mm2}
    note: Interpolating Table 3 on thickness gives 0.533 N/mm².
  - source: Table 2, bricks, interpolated on the strength of the unit
    origin: calculated
    check: panel
    inputs: {unit_type: clay-brick}
    grid:
      inputs: [mortar, unit_strength]
      expect: [f_k]
      rows:
        - [i, 7 N/mm2, 3.100 N/mm2]
        - [i, 17 N/mm2, 5.740 N/mm2]
        - [i, 34 N/mm2, 8.980 N/mm2]
        - [i, 60 N/mm2, 13.040 N/mm2]
        - [i, 110 N/mm2, 19.460 N/mm2]
        - [i, 135 N/mm2, 22.280 N/mm2]
        - [ii, 7 N/mm2, 3.020 N/mm2]
        - [ii, 17 N/mm2, 5.120 N/mm2]
        - [ii, 34 N/mm2, 7.620 N/mm2]
        - [ii, 60 N/mm2, 10.500 N/mm2]
        - [ii, 110 N/mm2, 14.960 N/mm2]
        - [ii, 135 N/mm2, 16.820 N/mm2]
        - [iii, 7 N/mm2, 2.860 N/mm2]
        - [iii, 17 N/mm2, 4.580 N/mm2]
        - [iii, 34 N/mm2, 6.740 N/mm2]
        - [iii, 60 N/mm2, 9.240 N/mm2]
        - [iii, 110 N/mm2, 12.980 N/mm2]
        - [iii, 135 N/mm2, 14.560 N/mm2]
        - [iv, 7 N/mm2, 2.440 N/mm2]
        - [iv, 17 N/mm2, 3.800 N/mm2]
        - [iv, 34 N/mm2, 5.500 N/mm2]
        - [iv, 60 N/mm2, 7.860 N/mm2]
        - [iv, 110 N/mm2, 10.940 N/mm2]
        - [iv, 135 N/mm2, 12.040 N/mm2]
        - [i, 155 N/mm2, 23.900 N/mm2]
        - [i, 4.9 N/mm2, outside-scope]
  - source: Table 2, blocks of shape 0.6, interpolated on the strength of the unit
    origin: calculated
    check: panel
    inputs: {unit_type: concrete-block, unit_height: 120 mm, thickness: 200 mm}
    grid:
      inputs: [mortar, unit_strength]
      expect: [f_k]
      rows:
        - [i, 3.18 N/mm2, 1.520 N/mm2]
        - [i, 6.04 N/mm2, 2.860 N/mm2]
        - [i, 13.24 N/mm2, 5.160 N/mm2]
        - [i, 25.5 N/mm2, 8.300 N/mm2]
        - [i, 34 N/mm2, 10.180 N/mm2]
        - [ii, 3.18 N/mm2, 1.520 N/mm2]
        - [ii, 6.04 N/mm2, 2.780 N/mm2]
        - [ii, 13.24 N/mm2, 4.720 N/mm2]
        - [ii, 25.5 N/mm2, 7.060 N/mm2]
        - [ii, 34 N/mm2, 8.460 N/mm2]
        - [iii, 3.18 N/mm2, 1.520 N/mm2]
        - [iii, 6.04 N/mm2, 2.780 N/mm2]
        - [iii, 13.24 N/mm2, 4.500 N/mm2]
        - [iii, 25.5 N/mm2, 6.480 N/mm2]
        - [iii, 34 N/mm2, 7.600 N/mm2]
        - [iv, 3.18 N/mm2, 1.520 N/mm2]
        - [iv, 6.04 N/mm2, 2.440 N/mm2]
        - [iv, 13.24 N/mm2, 3.940 N/mm2]
        - [iv, 25.5 N/mm2, 5.660 N/mm2]
        - [iv, 34 N/mm2, 6.560 N/mm2]
        - [i, 45 N/mm2, 11.200 N/mm2]
        - [i, 2.8 N/mm2, outside-scope]
  - source: Table 2, hollow blocks, interpolated on the strength of the unit
    origin: calculated
    check: panel
    inputs: {unit_type: hollow-concrete-block, unit_height: 215 mm, thickness: 100 mm}
    grid:
      inputs: [mortar, unit_strength]
      expect: [f_k]
      rows:
        - [i, 3.18 N/mm2, 3.080 N/mm2]
        - [i, 6.04 N/mm2, 5.280 N/mm2]
        - [i, 8.54 N/mm2, 5.860 N/mm2]
        - [ii, 3.18 N/mm2, 3.080 N/mm2]
        - [ii, 6.04 N/mm2, 5.200 N/mm2]
        - [ii, 8.54 N/mm2, 5.580 N/mm2]
        - [iii, 3.18 N/mm2, 3.080 N/mm2]
        - [iii, 6.04 N/mm2, 5.160 N/mm2]
        - [iii, 8.54 N/mm2, 5.440 N/mm2]
        - [iv, 3.18 N/mm2, 3.080 N/mm2]
        - [iv, 6.04 N/mm2, 4.560 N/mm2]
        - [iv, 8.54 N/mm2, 4.840 N/mm2]
        - [i, 15.4 N/mm2, 6.100 N/mm2]
        - [i, 2.8 N/mm2, outside-scope]
  - source: Table 2, solid blocks, interpolated on the strength of the unit
    origin: calculated
    check: panel
    inputs: {unit_type: concrete-block, unit_height: 215 mm, thickness: 100 mm}
    grid:
      inputs: [mortar, unit_strength]
      expect: [f_k]
      rows:
        - [i, 3.18 N/mm2, 3.080 N/mm2]
        - [i, 6.04 N/mm2, 5.720 N/mm2]
        - [i, 13.24 N/mm2, 10.280 N/mm2]
        - [i, 25.5 N/mm2, 16.480 N/mm2]
        - [i, 34 N/mm2, 20.060 N/mm2]
        - [ii, 3.18 N/mm2, 3.080 N/mm2]
        - [ii, 6.04 N/mm2, 5.560 N/mm2]
        - [ii, 13.24 N/mm2, 9.480 N/mm2]
        - [ii, 25.5 N/mm2, 14.160 N/mm2]
        - [ii, 34 N/mm2, 17.020 N/mm2]
        - [iii, 3.18 N/mm2, 3.080 N/mm2]
        - [iii, 6.04 N/mm2, 5.560 N/mm2]
        - [iii, 13.24 N/mm2, 8.960 N/mm2]
        - [iii, 25.5 N/mm2, 13.000 N/mm2]
        - [iii, 34 N/mm2, 15.420 N/mm2]
        - [iv, 3.18 N/mm2, 3.080 N/mm2]
        - [iv, 6.04 N/mm2, 4.880 N/mm2]
        - [iv, 13.24 N/mm2, 7.840 N/mm2]
        - [iv, 25.5 N/mm2, 11.300 N/mm2]
        - [iv, 34 N/mm2, 13.300 N/mm2]
        - [i, 45 N/mm2, 22.100 N/mm2]
        - [i, 2.8 N/mm2, outside-scope]
  - source: Table 2, the shapes and kinds of unit that it covers
    origin: calculated
    check: panel
    inputs: {mortar: ii, unit_strength: 9.1 N/mm2}
    grid:
      inputs: [unit_type, unit_height, thickness]
      expect: [f_k]
      rows:
        - [concrete-block, 59.5 mm, 100 mm, missing]
        - [concrete-block, 60.5 mm, 100 mm, 3.7941 N/mm2]
        - [concrete-block, 215 mm, 140 mm, 6.3075 N/mm2]
        - [concrete-block, 198 mm, 100 mm, 7.5073 N/mm2]
        - [concrete-block, 202 mm, 100 mm, 7.5613 N/mm2]
        - [concrete-block, 398 mm, 100 mm, 7.5613 N/mm2]
        - [concrete-block, 403 mm, 100 mm, 7.5613 N/mm2]
        - [concrete-block, 448 mm, 100 mm, 7.5613 N/mm2]
        - [concrete-block, 453 mm, 100 mm, missing]
        - [hollow-concrete-block, 215 mm, 190 mm, 4.4776 N/mm2]
        - [hollow-concrete-block, 398 mm, 100 mm, 5.6161 N/mm2]
        - [hollow-concrete-block, 403 mm, 100 mm, missing]
        - [aac-block, 215 mm, 100 mm, missing]
        - [calcium-silicate-brick, 65 mm, 102.5 mm, 3.5660 N/mm2]
        - [concrete-brick, 65 mm, 102.5 mm, missing]
        - [natural-stone, 215 mm, 100 mm, missing]
  - source: Table 3, blocks, interpolated on strength and thickness
    origin: calculated
    check: panel
    inputs: {unit_type: concrete-block}
    grid:
      inputs: [mortar, unit_strength, thickness]
      expect: [f_kx_par, f_kx_perp]
      rows:
        - [iii, 2.9 N/mm2, 90 mm, 0.250 N/mm2, 0.400 N/mm2]
        - [iii, 3.2 N/mm2, 140 mm, 0.22333 N/mm2, 0.37571 N/mm2]
        - [iii, 5.2 N/mm2, 190 mm, 0.190 N/mm2, 0.38189 N/mm2]
        - [iii, 10.3 N/mm2, 250 mm, 0.150 N/mm2, 0.350 N/mm2]
        - [iii, 10.4 N/mm2, 255 mm, 0.250 N/mm2, 0.750 N/mm2]
        - [iii, 17.4 N/mm2, 100 mm, 0.250 N/mm2, 0.750 N/mm2]
        - [iii, 17.5 N/mm2, 140 mm, 0.250 N/mm2, 0.900 N/mm2]
        - [iv, 2.9 N/mm2, 90 mm, 0.200 N/mm2, 0.400 N/mm2]
        - [iv, 3.2 N/mm2, 140 mm, 0.17333 N/mm2, 0.34667 N/mm2]
        - [iv, 5.2 N/mm2, 190 mm, 0.140 N/mm2, 0.32324 N/mm2]
        - [iv, 10.3 N/mm2, 250 mm, 0.100 N/mm2, 0.300 N/mm2]
        - [iv, 10.4 N/mm2, 255 mm, 0.200 N/mm2, 0.600 N/mm2]
        - [iv, 17.4 N/mm2, 100 mm, 0.200 N/mm2, 0.600 N/mm2]
        - [iv, 17.5 N/mm2, 140 mm, 0.200 N/mm2, 0.700 N/mm2]
        - [i, 2.85 N/mm2, 100 mm, missing, missing]
        - [i, 7.3 N/mm2, 252 mm, missing, missing]
  - source: Table 4, and the factors of Part 2
    origin: calculated
    check: panel
    grid:
      inputs: [unit_category, construction_control]
      expect: [gamma_m, gamma_m_flex, gamma_mm]
      rows:
        - [I, special, 2.500, 2.500, 2.000]
        - [I, normal, 3.100, 3.000, 3.100]
        - [II, special, 2.800, 2.500, 2.300]
        - [II, normal, 3.500, 3.000, 3.500]
  - source: A supplied factor serves for compression, flexure and reinforced masonry
    origin: calculated
    check: panel
    inputs: {material_factor: 3.3, construction_control: special}
    expect: {gamma_m: 3.300, gamma_m_flex: 3.300, gamma_mm: 3.300}
  - source: Blocks of 10.4 N/mm2 in mortar (iii). Up to 25 % of voids 8.2, and over that 5.5. No table is held for blocks side by side
    origin: calculated
    check: panel
    inputs: {unit_type: concrete-block, unit_strength: 10.4 N/mm2, unit_height: 215 mm, mortar: iii}
    grid:
      inputs: [thickness, unit_width, formed_voids]
      expect: [f_k]
      rows:
        - [100 mm, none, 25 %, 8.200 N/mm2]
        - [100 mm, none, 26 %, 5.500 N/mm2]
        - [215 mm, 100 mm, none, outside-scope]
  - source: Hollow blocks gain nothing above the 5.7 N/mm2 of 10.4 N/mm2 units, whatever their shape
    origin: calculated
    check: panel
    inputs: {unit_type: hollow-concrete-block, unit_strength: 22.5 N/mm2, unit_height: 140 mm, thickness: 140 mm, mortar: ii}
    expect: {f_k: 5.70 N/mm2}
