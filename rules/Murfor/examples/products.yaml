# Expected values are calculated independently of the engine, unless marked as printed.
format: 1
document: Murfor manual (2005)
version: 1.0.0
scope: quantities
examples:
  - source: Bekaert, Murfor manual (2005), 1.3.5, sizes
    origin: printed
    check: panel
    grid:
      inputs: [product]
      expect: [w_M, phi, A_M]
      rows:
        - [RND/Z-50, 50 mm, 4 mm, 25.0 mm2]
        - [RND/Z-100, 100 mm, 4 mm, 25.0 mm2]
        - [RND/Z-150, 150 mm, 4 mm, 25.0 mm2]
        - [RND/Z-200, 200 mm, 5 mm, 40.0 mm2]
        - [RND/E-50, 50 mm, 4 mm, 25.0 mm2]
        - [RND/E-100, 100 mm, 4 mm, 25.0 mm2]
        - [RND/E-150, 150 mm, 4 mm, 25.0 mm2]
        - [RND/E-200, 200 mm, 5 mm, 40.0 mm2]
        - [RND/S-50, 50 mm, 4 mm, 25.0 mm2]
        - [RND/S-100, 100 mm, 4 mm, 25.0 mm2]
        - [RND/S-150, 150 mm, 4 mm, 25.0 mm2]
        - [RND/S-200, 200 mm, 5 mm, 40.0 mm2]
        - [EFS/Z-40, 40 mm, 8 mm, 25.0 mm2]
        - [EFS/Z-90, 90 mm, 8 mm, 25.0 mm2]
        - [EFS/Z-140, 140 mm, 8 mm, 25.0 mm2]
        - [EFS/Z-190, 190 mm, 8 mm, 25.0 mm2]
  - source: Bekaert, Murfor manual (2005), 1.3.5, packing
    origin: printed
    check: quantities
    grid:
      inputs: [product]
      expect: [m_unit, l_unit, n_pallet]
      rows:
        - [RND/Z-50, 0.875 kg, 3.05 m, 1000]
        - [RND/Z-100, 0.897 kg, 3.05 m, 1000]
        - [RND/Z-150, 0.931 kg, 3.05 m, 1000]
        - [RND/Z-200, 1.310 kg, 3.05 m, 1000]
        - [RND/E-50, 0.885 kg, 3.05 m, 1000]
        - [RND/E-100, 0.907 kg, 3.05 m, 1000]
        - [RND/E-150, 0.942 kg, 3.05 m, 1000]
        - [RND/E-200, 1.323 kg, 3.05 m, 750]
        - [RND/S-50, 0.887 kg, 3.05 m, 1000]
        - [RND/S-100, 0.908 kg, 3.05 m, 1000]
        - [RND/S-150, 0.942 kg, 3.05 m, 1000]
        - [RND/S-200, 1.334 kg, 3.05 m, 1000]
        - [EFS/Z-40, 0.620 kg, 3.05 m, 1000]
        - [EFS/Z-90, 0.632 kg, 3.05 m, 1000]
        - [EFS/Z-140, 0.650 kg, 3.05 m, 1000]
        - [EFS/Z-190, 0.664 kg, 3.05 m, 750]
  - source: Bekaert, Murfor manual (2005), 1.3.5, pallets and diagonals
    origin: printed
    check: quantities
    grid:
      inputs: [product]
      expect: [m_pallet, phi_diag]
      rows:
        - [RND/Z-50, 891 kg, 3.75 mm]
        - [RND/Z-100, 913 kg, 3.75 mm]
        - [RND/Z-150, 950 kg, 3.75 mm]
        - [RND/Z-200, 1321 kg, 3.75 mm]
        - [RND/E-50, 901 kg, 3.75 mm]
        - [RND/E-100, 923 kg, 3.75 mm]
        - [RND/E-150, 958 kg, 3.75 mm]
        - [RND/E-200, 1053 kg, 3.75 mm]
        - [RND/S-50, 899 kg, 3.75 mm]
        - [RND/S-100, 920 kg, 3.75 mm]
        - [RND/S-150, 954 kg, 3.75 mm]
        - [RND/S-200, 1346 kg, 3.75 mm]
        - [EFS/Z-40, 650 kg, 1.50 mm]
        - [EFS/Z-90, 670 kg, 1.50 mm]
        - [EFS/Z-140, 682 kg, 1.50 mm]
        - [EFS/Z-190, 696 kg, 1.50 mm]
  - source: Width by wall thickness, at each bound of 1.3.1
    origin: calculated
    check: quantities
    from_starter: true
    grid:
      inputs: [product, thickness]
      expect: [product_width, widest_product]
      rows:
        - [RND/Z-50, 89 mm, fail, skipped]
        - [RND/Z-50, 90 mm, pass, skipped]
        - [EFS/Z-40, 140 mm, pass, skipped]
        - [RND/Z-50, 141 mm, fail, skipped]
        - [RND/S-100, 139 mm, fail, skipped]
        - [EFS/Z-90, 190 mm, pass, skipped]
        - [RND/S-100, 191 mm, fail, skipped]
        - [RND/E-150, 189 mm, fail, skipped]
        - [RND/E-150, 240 mm, pass, skipped]
        - [EFS/Z-140, 241 mm, fail, skipped]
        - [RND/S-200, 240 mm, skipped, fail]
        - [EFS/Z-190, 241 mm, skipped, pass]
  - source: Finish by exposure, and wire by joint
    origin: calculated
    check: quantities
    from_starter: true
    grid:
      inputs: [product, exposure, mortar_type]
      expect: [product_finish, round_wire, flat_wire, thin_joints, installation]
      rows:
        - [RND/Z-50, dry, general-purpose, pass, pass, skipped, skipped, true]
        - [RND/E-50, damp, general-purpose, fail, pass, skipped, skipped, true]
        - [RND/Z-50, none, general-purpose, fail, pass, skipped, skipped, true]
        - [RND/S-50, damp, thin-layer, pass, skipped, fail, true, true]
        - [EFS/Z-40, dry, thin-layer, pass, skipped, pass, true, true]
        - [EFS/Z-40, external, general-purpose, fail, fail, skipped, skipped, true]
        - [none, dry, thin-layer, skipped, skipped, skipped, skipped, skipped]
  - source: Units laid end to end until the wall is covered
    origin: calculated
    check: quantities
    from_starter: true
    grid:
      inputs: [length, height, steel_spacing, lap_length, corners]
      expect: [n, L_total, n_units, n_bundles, n_pallets, m_total, n_corner_units]
      rows:
        - [12 m, 2.7 m, 450 mm, none, 0, 6, 78.00 m, 30, 2, 1, 26.61 kg, skipped]
        - [3.05 m, 3.0 m, 450 mm, none, 1, 7, 21.35 m, 7, 1, 1, 6.209 kg, 7]
        - [3.06 m, 3.0 m, 225 mm, none, 4, 14, 46.34 m, 28, 2, 1, 24.84 kg, 56]
        - [5.85 m, 2.7 m, 225 mm, none, 0, 12, 73.20 m, 24, 1, 1, 21.29 kg, skipped]
        - [0.2 m, 0.9 m, 450 mm, none, 0, 2, 0.4000 m, 2, 1, 1, 1.774 kg, skipped]
        - [100 m, 6.1 m, 225 mm, 400 mm, 2, 28, 3214 m, 1064, 43, 2, 943.8 kg, 56]
        - [14.2 m, 2.25 m, 450 mm, none, 0, 5, 76.00 m, 25, 1, 1, 22.18 kg, skipped]
        - [36.6 m, 0.9 m, 450 mm, none, 0, 2, 79.20 m, 26, 2, 1, 23.06 kg, skipped]
  - source: Laps in the quantities
    origin: calculated
    check: quantities
    from_starter: true
    grid:
      inputs: [lap_length]
      expect: [laps, lap_possible, extras]
      rows:
        - [150 mm, 1.667, true, true]
        - [3050 mm, pass, false, true]
  - source: Coatings and accessories, from 1.2, 1.3.3, 1.3.6, 5.4 and 6
    origin: calculated
    check: quantities
    grid:
      inputs: [product]
      expect: [coating, accessories, specification]
      rows:
        - - RND/S-50
          - austenitic stainless steel of grade 304
          - RNC/S at corners, and no other, as the rest are only galvanised
          - true
        - - RND/E-50
          - galvanised with 70 g/m² of zinc, under 80 microns of epoxy
          - RNC/E at corners, and no other, as the rest are only galvanised
          - true
        - - RND/Z-50
          - hot-dip galvanised with at least 70 g/m² of zinc
          - RNC/Z at corners (LNC/Z round vertical bars), LNT/Z at T-junctions, URC/Z at doors and windows, and LNS/Z in seismic work
          - true
        - - EFS/Z-40
          - hot-dip galvanised with at least 70 g/m² of zinc
          - SFC/Z at corners, SFT/Z at T-junctions, SFL/Z at laps and UFC/Z at doors and windows
          - true
