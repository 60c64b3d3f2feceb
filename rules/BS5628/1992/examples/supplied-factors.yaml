format: 1
document: BS 5628-1:1992
version: 1.0.0
scope: masonry_factor
examples:
  - source: Each side of 2.5, in compression and in shear
    origin: calculated
    check: shear-wall
    code: [bs5628-1992, bs5628-2005]
    from_starter: true
    grid:
      inputs: [material_factor, material_factor_shear]
      expect: [low_material_factor, low_shear_factor]
      rows:
        - [2.49, 2.5, true, false]
        - [2.5, 2.49, false, true]
        - [none, none, skipped, skipped]
  - source: Each side of 2.5 in flexure, and of 1.2 on wind
    origin: calculated
    check: panel
    code: [bs5628-1992, bs5628-2005]
    inputs: {length: 4 m, height: 2.6 m, thickness: 102.5 mm, top_edge: simple, bottom_edge: simple, left_edge: simple,
      right_edge: simple, unit_type: clay-brick, water_absorption: 9 %, mortar: iii, wind_pressure: 0.5 kN/m2}
    grid:
      inputs: [material_factor_flexure, wind_load_factor]
      expect: [low_flexure_factor, low_wind_factor]
      rows:
        - [2.49, 1.2, true, false]
        - [2.5, 1.19, false, true]
  - source: Each side of 2.0 in a reinforced beam
    origin: calculated
    check: beam
    code: [bs5628-1992, bs5628-2005]
    from_starter: true
    grid:
      inputs: [material_factor_reinforced, material_factor_shear]
      expect: [low_reinforced_factor, low_shear_factor]
      rows:
        - [1.99, 2, true, false]
        - [2, 1.99, false, true]
