# Expected values are calculated independently of the engine, unless marked as printed.
format: 1
document: BS 5628-1:1992
version: 1.0.0
scope: shear_wall
examples:
  - source: Wind along a blockwork wall
    origin: calculated
    check: shear-wall
    code: [bs5628-1992, bs5628-2005]
    inputs: {length: 3.7 m, height: 2.65 m, thickness: 140 mm, compressive_strength: 15.7 N/mm2, material_factor: 3.1,
      mortar: iii, masonry_density: 19 kN/m3, dead_load: 37 kN/m, wind_force: 23 kN}
    expect: {V: 32.200 kN, f_v: 0.29271 N/mm2, shear: 0.53091, M: 85.330 kNm, M_R: 256.19 kNm, overturning: 0.33307,
      verdict: pass, other_actions: true}
  - source: Shear strength by mortar, and its caps
    origin: calculated
    check: shear-wall
    inputs: {length: 3.7 m, height: 2.65 m, thickness: 140 mm, compressive_strength: 15.7 N/mm2, material_factor: 3.1,
      masonry_density: 19 kN/m3, wind_force: 23 kN}
    grid:
      inputs: [mortar, dead_load]
      expect: [f_v, shear]
      rows:
        - [i, 37 kN/m, 0.49271 N/mm2, 0.31541]
        - [ii, 37 kN/m, 0.49271 N/mm2, 0.31541]
        - [ii, 410 kN/m, 1.750 N/mm2, 0.088803]
        - [i, 410 kN/m, 1.750 N/mm2, 0.088803]
        - [iv, 410 kN/m, 1.400 N/mm2, 0.1110]
  - source: The least horizontal load, without self-weight
    origin: calculated
    check: shear-wall
    inputs: {length: 3.7 m, height: 2.65 m, thickness: 140 mm, compressive_strength: 15.7 N/mm2, material_factor: 3.1,
      mortar: iii, dead_load: 37 kN/m, wind_force: 0 kN}
    expect: {V: 2.0535 kN, overturning: 0.025050}
  - source: Design actions
    origin: calculated
    check: shear-wall
    inputs: {length: 3.7 m, height: 2.65 m, thickness: 140 mm, compressive_strength: 15.7 N/mm2, material_factor: 3.1,
      mortar: iii, masonry_density: 19 kN/m3, dead_load: 37 kN/m, design_shear: 41 kN}
    grid:
      inputs: [design_moment]
      expect: [shear, overturning]
      rows:
        - [0 kNm, 0.67601, skipped]
        - [0.4 kNm, 0.67601, 0.0015613]
        - [173 kNm, 0.67601, 0.67528]
  - source: Loads are given once
    origin: calculated
    check: shear-wall
    grid:
      inputs: [design_shear, wind_force]
      expect: [one_kind_of_load]
      rows:
        - [9 kN, none, true]
        - [9 kN, 1 kN, false]
        - [none, 1 kN, skipped]
