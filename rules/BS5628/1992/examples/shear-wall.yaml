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
  - source: >-
      Crushing at 400 kN/m, with beta = 0.97 and 800 kN of dead load. (1.4 x 200 + 1.6 x 60) / 388 = 0.9691.
      N is 720, 1120 and 1248 kN, and M 280, 280 and 240 kNm, against N / 2 (4 - N / 400). Halfway up, half of M
      against N / 2 (4 - N / 388), where the least N is 705.6 kN. With no density the dead load that harms is 803.2 kN, and that
      which helps 768 kN
    origin: calculated
    check: shear-wall
    code: [bs5628-1992, bs5628-2005]
    inputs: {length: 4 m, height: 2 m, thickness: 200 mm, compressive_strength: 7 N/mm2, mortar: ii, dead_load: 192 kN/m,
      imposed_load: 60 kN/m, wind_force: 100 kN}
    grid:
      inputs: [masonry_density]
      expect: [vertical_load, "toe_crushing[least dead and wind]", "end_buckling[least dead and wind]", "toe_crushing[dead and wind]",
        "end_buckling[dead and wind]", "toe_crushing[dead and imposed and wind]", "end_buckling[dead and imposed and wind]"]
      rows:
        - [20 kN/m3, 0.9691, skipped, 0.1819, 0.4167, 0.2245, 0.4371, 0.2454]
        - [none, 0.9720, skipped, 0.1826, 0.4189, 0.2260, 0.4405, 0.2478]
  - source: The same wall with no imposed load. 1.4 x 138 is under half of 388 kN/m, and 1.4 x 278 is over all of it
    origin: calculated
    check: shear-wall
    inputs: {length: 4 m, height: 2 m, thickness: 200 mm, compressive_strength: 7 N/mm2, mortar: ii, masonry_density: 20 kN/m3, wind_force: 1 kN}
    grid:
      inputs: [dead_load]
      expect: [imposed_left_out, verdict]
      rows:
        - [130 kN/m, false, pass]
        - [131 kN/m, true, pass]
        - [270 kN/m, false, fail]
  - source: >-
      A supplied moment, with 50 kN at 2 m. The base resists 100.8 / 2 x (4 - 0.252) = 188.90 kNm, so 100 kNm gives 0.5294.
      The top resists 72 / 2 x (4 - 0.18) = 137.52 kNm, so 150 - 100 gives 0.3636
    origin: calculated
    check: shear-wall
    inputs: {length: 4 m, height: 2 m, thickness: 200 mm, compressive_strength: 7 N/mm2, mortar: ii, masonry_density: 20 kN/m3,
      dead_load: 20 kN/m, design_shear: 50 kN}
    grid:
      inputs: [design_moment]
      expect: [moment_covers_shear, "toe_crushing[least dead and wind]", overturning_at_top]
      rows:
        - [0 kNm, true, 0.5294, skipped]
        - [150 kNm, false, skipped, 0.3636]
  - source: A shear wall takes 1.4 x 25 kN whatever is said of stability, and a supplied shear is at least 0.015 x 147.216 kN
    origin: calculated
    check: shear-wall
    from_starter: true
    grid:
      inputs: [affects_stability, wind_force, design_shear]
      expect: [V]
      rows:
        - [false, 25 kN, none, 35.00 kN]
        - [true, none, 1 kN, 2.208 kN]
  - source: Two storeys of 140 mm. 5400 / 140 / 27 = 1.4286, and with a floor between them 0.7143
    origin: calculated
    check: shear-wall
    from_starter: true
    inputs: {height: 5.4 m}
    grid:
      inputs: [effective_height]
      expect: [slenderness, several_storeys]
      rows:
        - [none, 1.4286, true]
        - [2.7 m, 0.7143, skipped]
  - source: Cellular blocks would resist 0.70 x 100 x 5.5 / 3.5 = 110 kN/m, against 1.4 x 54 or 1.4 x 84
    origin: calculated
    check: shear-wall
    inputs: {length: 4 m, height: 2 m, thickness: 100 mm, unit_type: concrete-block, unit_strength: 10 N/mm2, unit_height: 215 mm,
      mortar: iii, masonry_density: 20 kN/m3, wind_force: 5 kN}
    grid:
      inputs: [dead_load]
      expect: [cellular_blocks]
      rows:
        - [50 kN/m, false]
        - [80 kN/m, true]
  - source: A design with no height or strength cannot be checked for crushing
    origin: calculated
    check: shear-wall
    inputs: {length: 4 m, thickness: 200 mm, mortar: ii, dead_load: 20 kN/m}
    grid:
      inputs: [height, design_shear, design_moment]
      expect: [verdict]
      rows:
        - [none, 10 kN, 0 kNm, outside-scope]
        - [2 m, 0 kN, none, outside-scope]
  - source: No restraint at the ends alone gives less than 0.75 x 2.7 = 2.025 m
    origin: calculated
    check: shear-wall
    from_starter: true
    grid:
      inputs: [effective_height]
      expect: [held_between]
      rows:
        - [2 m, true]
        - [2.1 m, false]
  - source: >-
      A top that can sway. N = 1.4 x 170 x 4 = 952 kN and M = 196 x 2 = 392 kNm. With beta = 0.97, 0.86 and 0.70 the end resists
      476 (4 - 952 / (400 beta)) = 736.08, 586.70 and 285.60 kNm, against the moment 1 m up, 0.5 m up and at the base
    origin: calculated
    check: shear-wall
    code: [bs5628-1992, bs5628-2005]
    inputs: {length: 4 m, height: 2 m, thickness: 200 mm, compressive_strength: 7 N/mm2, mortar: ii, masonry_density: 20 kN/m3,
      dead_load: 162 kN/m, wind_force: 140 kN}
    grid:
      inputs: [effective_height]
      expect: ["end_buckling[dead and wind]", verdict]
      rows:
        - [2 m, 0.2663, pass]
        - [3 m, 0.50111, pass]
        - [4 m, 1.3725, fail]
  - source: >-
      A wall that is held at its ends buckles over that length, whatever its height. With V = 1.4 x 140 = 196 kN and M = 392 kNm, the
      moment half of 1 m up is 392 - 196 x 0.5 = 294 kNm
    origin: calculated
    check: shear-wall
    code: [bs5628-1992, bs5628-2005]
    inputs: {length: 4 m, height: 2 m, thickness: 200 mm, compressive_strength: 7 N/mm2, mortar: ii, masonry_density: 20 kN/m3,
      dead_load: 162 kN/m, wind_force: 140 kN, effective_length: 1 m}
    grid:
      inputs: [effective_height]
      expect: ["M_mid[dead and wind]"]
      rows:
        - [1.5 m, 294.0 kNm]
        - [2.5 m, 294.0 kNm]
  - source: >-
      Half way up, the wall has 0.9 x 4 x (18 + 2.2 x 1.325) = 75.29 kN on it. With beta = 0.425 that resists
      37.65 (4 - 75.29 / 68) = 108.9 kNm, against 113 - 2 x 1.325
    origin: calculated
    check: shear-wall
    code: [bs5628-1992, bs5628-2005]
    inputs: {length: 4 m, height: 2.65 m, thickness: 100 mm, compressive_strength: 5.6 N/mm2, mortar: iii, masonry_density: 22 kN/m3,
      dead_load: 18 kN/m, design_shear: 2 kN, design_moment: 113 kNm}
    expect: {"N_mid[least dead and wind]": 75.29 kN, "end_buckling[least dead and wind]": 1.013, verdict: fail}
