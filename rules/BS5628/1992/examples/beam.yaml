# Expected values are calculated independently of the engine, unless marked as printed.
format: 1
document: BS 5628-2:1985
version: 1.0.0
scope: beam
examples:
  - source: Bekaert, Murfor manual (2005), 4.4(d)
    origin: printed
    inputs: {clear_span: 1800 mm, width: 102.5 mm, depth: 450 mm, effective_depth: 375 mm, compressive_strength: 6.4 N/mm2,
      masonry_density: 20 kN/m3, steel_area: 25 mm2, steel_strength: 500 N/mm2, dead_load: 0 kN/m, imposed_load: 0 kN/m}
    expect: {w: 1.29 kN/m, L: 2.175 m, M: 0.76 kNm, z: 346 mm, M_d: 3.76 kNm, M_max: 10.54 kNm, v: 0.03 N/mm2,
      v_R: 0.175 N/mm2, verdict: pass}
  - source: Bekaert, Murfor manual (2005), 4.5(b)
    origin: printed
    check: deep-beam
    inputs: {clear_span: 1100 mm, effective_span: 1320 mm, width: 102.5 mm, depth: 1050 mm, wall_height: 1200 mm,
      effective_depth: 937.5 mm, compressive_strength: 6.4 N/mm2, masonry_density: 20 kN/m3, steel_area: 50 mm2,
      steel_strength: 500 N/mm2, dead_load: 0 kN/m, imposed_load: 10 kN/m}
    expect: {w: 19.44 kN/m, M: 4.23 kNm, z: 625 mm, A_s_req: 15.6 mm2, v: 0.11 N/mm2, verdict: pass}
    misprinted: {M_max: 29.3 kNm}
    note: The manual puts the lever arm where the effective depth belongs. With the depth, the moment is 65.9 kNm.
  - source: A simple span
    origin: calculated
    check: beam
    code: [bs5628-1992, bs5628-2005]
    inputs: {clear_span: 2.3 m, width: 215 mm, depth: 440 mm, effective_depth: 365 mm, compressive_strength: 7.3 N/mm2,
      perforated_units: false, masonry_density: 21 kN/m3, steel_area: 157 mm2, steel_strength: 460 N/mm2,
      dead_load: 2.3 kN/m, imposed_load: 1.7 kN/m}
    expect: {L: 2665.0 mm, w: 8.7212 kN/m, M: 7.7425 kNm, V: 10.029 kN, z: 294.98 mm, M_d: 18.525 kNm, bending: 0.41796,
      shear: 0.73031, span_to_depth: 0.36507, lateral_restraint: 0.20659, spacing_of_links: skipped, verdict: pass,
      construction: true, other_limits: true}
  - source: The strength of a blockwork beam follows from its width
    origin: calculated
    check: beam
    inputs: {clear_span: 2.3 m, width: 140 mm, depth: 440 mm, effective_depth: 365 mm, perforated_units: false,
      masonry_density: 21 kN/m3, steel_area: 157 mm2, steel_strength: 460 N/mm2, dead_load: 2.3 kN/m,
      imposed_load: 1.7 kN/m, unit_type: concrete-block, unit_strength: 7.3 N/mm2, unit_height: 215 mm, mortar: ii}
    expect: {f_k_par: 5.5056 N/mm2, bending: 0.58634}
  - source: The caps on the lever arm and on the moment
    origin: calculated
    check: beam
    inputs: {clear_span: 2.3 m, width: 215 mm, depth: 440 mm, effective_depth: 365 mm, compressive_strength: 7.3 N/mm2,
      perforated_units: false, masonry_density: 21 kN/m3, steel_strength: 460 N/mm2, dead_load: 2.3 kN/m,
      imposed_load: 1.7 kN/m}
    grid:
      inputs: [steel_area]
      expect: [z, M_d]
      rows:
        - [25 mm2, 346.75 mm, 3.4675 kNm]
        - [402 mm2, 185.71 mm, 23.897 kNm]
        - [982 mm2, 182.50 mm, 23.897 kNm]
  - source: Supports, bearings and point loads
    origin: calculated
    check: beam
    inputs: {clear_span: 2.3 m, depth: 440 mm, effective_depth: 365 mm, compressive_strength: 7.3 N/mm2,
      perforated_units: false, masonry_density: 21 kN/m3, steel_area: 157 mm2, steel_strength: 460 N/mm2,
      dead_load: 2.3 kN/m, imposed_load: 1.7 kN/m, imposed_point_load: 0.1 kN}
    grid:
      inputs: [support, bearing_length, dead_point_load, width]
      expect: [L, M, V, span_to_depth, L_r_max]
      rows:
        - [simple, 150 mm, 3.1 kN, 215 mm, 2450.0 mm, 9.2999 kNm, 12.279 kN, 0.33562, 12900 mm]
        - [simple, 450 mm, 0 kN, 75 mm, 2665.0 mm, 6.2413 kNm, 8.0267 kN, 0.36507, 3852.7 mm]
        - [cantilever, 150 mm, 3.1 kN, 215 mm, 2665.0 mm, 42.963 kNm, 24.559 kN, 1.0431, 5375.0 mm]
        - [cantilever, 150 mm, 3.1 kN, 75 mm, 2665.0 mm, 36.531 kNm, 20.393 kN, 1.0431, 1541.1 mm]
  - source: A continuous beam takes its actions from an analysis
    origin: calculated
    check: beam
    inputs: {clear_span: 2.3 m, width: 215 mm, depth: 440 mm, effective_depth: 365 mm, compressive_strength: 7.3 N/mm2,
      perforated_units: false, masonry_density: 21 kN/m3, steel_area: 157 mm2, steel_strength: 460 N/mm2,
      dead_load: 2.3 kN/m, imposed_load: 1.7 kN/m, support: continuous}
    expect: {M: missing, V: missing}
  - source: A continuous beam with bars in concrete
    origin: calculated
    check: beam
    inputs: {clear_span: 2.3 m, width: 215 mm, depth: 440 mm, effective_depth: 365 mm, compressive_strength: 7.3 N/mm2,
      perforated_units: false, masonry_density: 21 kN/m3, steel_area: 157 mm2, steel_strength: 460 N/mm2,
      support: continuous, steel_bedding: concrete, design_moment: 9.7 kNm, design_shear: 13 kN, restraint_spacing: 5.1 m}
    expect: {bending: 0.52363, f_v: 0.38501 N/mm2, shear: 0.86054, span_to_depth: 0.28082, lateral_restraint: 0.39535,
      both_actions: false}
  - source: Bars in concrete, by shear span and steel ratio
    origin: calculated
    check: beam
    inputs: {clear_span: 2.3 m, width: 215 mm, depth: 440 mm, effective_depth: 365 mm, compressive_strength: 7.3 N/mm2,
      perforated_units: false, masonry_density: 21 kN/m3, steel_strength: 460 N/mm2, steel_bedding: concrete}
    grid:
      inputs: [M, V, steel_area]
      expect: [f_v]
      rows:
        - [9.7 kNm, 13 kN, 157 mm2, 0.76576 N/mm2]
        - [28.2 kNm, 13 kN, 157 mm2, 0.39049 N/mm2]
        - [28.8 kNm, 13 kN, 157 mm2, 0.38501 N/mm2]
        - [9.7 kNm, 13 kN, 1963 mm2, 1.3923 N/mm2]
        - [0.1 kNm, 0.3 kN, 157 mm2, 0.87463 N/mm2]
        - [9.7 kNm, 0 kN, 157 mm2, 0.38501 N/mm2]
  - source: Links, and the greatest shear stress
    origin: calculated
    check: beam
    inputs: {clear_span: 2.3 m, width: 215 mm, depth: 440 mm, effective_depth: 365 mm, compressive_strength: 7.3 N/mm2,
      perforated_units: false, masonry_density: 21 kN/m3, steel_area: 157 mm2, steel_strength: 460 N/mm2,
      dead_load: 2.3 kN/m, imposed_load: 1.7 kN/m, link_strength: 250 N/mm2, link_area: 57 mm2}
    grid:
      inputs: [link_spacing, design_shear]
      expect: [v_R, shear, spacing_of_links]
      rows:
        - [225 mm, none, 0.43115 N/mm2, 0.29643, skipped]
        - [225 mm, 20 kN, 0.43115 N/mm2, 0.5911, 0.82192]
        - [55 mm, 20 kN, 1.000 N/mm2, 0.2549, 0.20091]
  - source: Links are described whole
    origin: calculated
    check: beam
    inputs: {clear_span: 2.3 m, width: 215 mm, depth: 440 mm, effective_depth: 365 mm, compressive_strength: 7.3 N/mm2,
      perforated_units: false, masonry_density: 21 kN/m3, steel_area: 157 mm2, steel_strength: 460 N/mm2,
      dead_load: 2.3 kN/m, imposed_load: 1.7 kN/m}
    grid:
      inputs: [link_area, link_spacing]
      expect: [v_R]
      rows:
        - [57 mm2, none, missing]
        - [none, 225 mm, missing]
  - source: Compression along the bed joints
    origin: calculated
    check: beam
    inputs: {clear_span: 2.3 m, width: 215 mm, depth: 440 mm, effective_depth: 365 mm, compressive_strength: 7.3 N/mm2,
      masonry_density: 21 kN/m3, steel_area: 157 mm2, steel_strength: 460 N/mm2, dead_load: 2.3 kN/m,
      imposed_load: 1.7 kN/m}
    grid:
      inputs: [perforated_units, unit_type]
      expect: [f_k_par, M_max]
      rows:
        - [true, clay-brick, 2.4333 N/mm2, 7.9656 kNm]
        - [false, clay-brick, 7.300 N/mm2, 23.897 kNm]
        - [none, clay-brick, 7.300 N/mm2, 23.897 kNm]
        - [false, hollow-concrete-block, 2.4333 N/mm2, 7.9656 kNm]
  - source: A design load, with and without self-weight
    origin: calculated
    check: beam
    inputs: {clear_span: 2.3 m, width: 215 mm, depth: 440 mm, effective_depth: 365 mm, compressive_strength: 7.3 N/mm2,
      perforated_units: false, steel_area: 157 mm2, steel_strength: 460 N/mm2, design_load: 5.3 kN/m}
    grid:
      inputs: [masonry_density, wall_height]
      expect: [w]
      rows:
        - [21 kN/m3, none, 8.0812 kN/m]
        - [21 kN/m3, 900 mm, 10.989 kN/m]
        - [none, none, 5.300 kN/m]
  - source: Self-weight needs a density
    origin: calculated
    check: beam
    inputs: {clear_span: 2.3 m, width: 215 mm, depth: 440 mm, effective_depth: 365 mm, compressive_strength: 7.3 N/mm2,
      perforated_units: false, steel_area: 157 mm2, steel_strength: 460 N/mm2, dead_load: 2.3 kN/m, imposed_load: 1.7 kN/m}
    grid:
      inputs: [design_load, wall_height]
      expect: [w]
      rows:
        - [none, none, missing]
        - [5.3 kN/m, 900 mm, missing]
  - source: Geometry
    origin: calculated
    check: beam
    inputs: {clear_span: 500 mm, width: 215 mm, depth: 440 mm, compressive_strength: 7.3 N/mm2, perforated_units: false,
      masonry_density: 21 kN/m3, steel_area: 157 mm2, steel_strength: 460 N/mm2, dead_load: 2.3 kN/m,
      imposed_load: 1.7 kN/m}
    grid:
      inputs: [effective_span, effective_depth, wall_height]
      expect: [span_geometry, not_deep, section_geometry]
      rows:
        - [600 mm, 400 mm, 440 mm, true, true, true]
        - [595 mm, 400 mm, 438 mm, true, false, false]
        - [500 mm, 440 mm, 900 mm, true, false, false]
        - [497 mm, 300 mm, 900 mm, false, true, true]
  - source: Loads are given once
    origin: calculated
    check: beam
    grid:
      inputs: [design_point_load, dead_point_load, imposed_point_load, design_load, dead_load, imposed_load]
      expect: [one_kind_of_load]
      rows:
        - [9 kN, none, none, none, 1 kN/m, 1 kN/m, true]
        - [none, 1 kN, 1 kN, 9 kN/m, none, none, true]
        - [9 kN, 1 kN, none, none, none, none, false]
        - [9 kN, none, 1 kN, none, none, none, false]
        - [none, none, none, 9 kN/m, 1 kN/m, none, false]
        - [none, none, none, 9 kN/m, none, 1 kN/m, false]
  - source: A supplied moment or shear stands for the loads
    origin: calculated
    check: beam
    grid:
      inputs: [design_moment, design_shear, dead_load, design_point_load]
      expect: [both_actions]
      rows:
        - [9 kNm, none, 1 kN/m, none, true]
        - [none, 9 kN, none, 1 kN, true]
        - [none, none, 1 kN/m, 1 kN, false]
  - source: The steel must be described
    origin: calculated
    check: beam
    inputs: {width: 215 mm}
    expect: {A_s: missing, d: missing}
  - source: A deep beam
    origin: calculated
    check: deep-beam
    code: [bs5628-1992, bs5628-2005]
    inputs: {clear_span: 1.3 m, width: 140 mm, depth: 1250 mm, effective_depth: 1130 mm, compressive_strength: 7.3 N/mm2,
      perforated_units: false, masonry_density: 21 kN/m3, steel_area: 57 mm2, steel_strength: 460 N/mm2,
      dead_load: 2.3 kN/m, imposed_load: 11 kN/m, bearing_length: 190 mm}
    expect: {L: 1490.0 mm, M: 7.2056 kNm, z: 753.33 mm, A_s_req: 23.912 mm2, tension_steel: 0.41952, compression: 0.048314,
      shear: 0.60962, lateral_restraint: 0.34361, verdict: pass, least_steel: true}
  - source: The cap on the lever arm, and a long bearing
    origin: calculated
    check: deep-beam
    inputs: {width: 140 mm, depth: 1250 mm, effective_depth: 1130 mm, compressive_strength: 7.3 N/mm2,
      perforated_units: false, masonry_density: 21 kN/m3, steel_area: 57 mm2, steel_strength: 460 N/mm2,
      dead_load: 2.3 kN/m, imposed_load: 11 kN/m}
    grid:
      inputs: [clear_span, bearing_length]
      expect: [L, z]
      rows:
        - [0.7 m, 190 mm, 890.00 mm, 623.00 mm]
        - [0.5 m, 1.2 m, 1630.0 mm, 753.33 mm]
  - source: Scope of a deep beam
    origin: calculated
    check: deep-beam
    inputs: {clear_span: 1.3 m, width: 140 mm, depth: 1250 mm, effective_depth: 1130 mm, compressive_strength: 7.3 N/mm2,
      perforated_units: false, masonry_density: 21 kN/m3, steel_area: 57 mm2, steel_strength: 460 N/mm2,
      dead_load: 2.3 kN/m, imposed_load: 11 kN/m, bearing_length: 190 mm}
    grid:
      inputs: [effective_span, support]
      expect: [is_deep, span_geometry, simply_supported]
      rows:
        - [1690 mm, simple, true, true, true]
        - [1695 mm, cantilever, false, true, false]
        - [1300 mm, cantilever, true, true, false]
        - [1290 mm, cantilever, true, false, false]
  - source: Unusually strong steel
    origin: calculated
    check: beam
    from_starter: true
    grid:
      inputs: [steel_strength]
      expect: [strong_steel]
      rows:
        - [600 N/mm2, false]
        - [601 N/mm2, true]
  - source: Weak mortar
    origin: calculated
    check: beam
    from_starter: true
    grid:
      inputs: [mortar]
      expect: [weak_mortar, mortar_for_beam]
      rows:
        - [ii, false, true]
        - [iii, false, false]
        - [iv, true, false]
  - source: >-
      Supplied actions on a span of 2 m, 2.4 m effective. Under 10 kN/m a simple span has 7.2 kNm and 10 kN, a continuous one
      at least 3.6 kNm, and a cantilever 28.8 kNm and 20 kN. Each 2.88 kNm more adds 2.88 x 2 / 2.4^2 = 1 kN from a load at the
      tip, 2 kN from one at midspan or along a cantilever, and 4 kN from a uniform load
    origin: calculated
    check: beam
    inputs: {clear_span: 2 m, width: 200 mm, depth: 500 mm, effective_depth: 400 mm, design_load: 10 kN/m}
    grid:
      inputs: [support, design_moment, design_shear]
      expect: [M, V, shear_without_moment]
      rows:
        - [simple, 1 kNm, 1 kN, 7.20 kNm, 10.00 kN, skipped]
        - [simple, none, 1 kN, 7.20 kNm, 10.00 kN, false]
        - [simple, none, 12 kN, 7.20 kNm, 12.00 kN, true]
        - [simple, 10.08 kNm, 1 kN, 10.08 kNm, 12.00 kN, skipped]
        - [simple, 10.08 kNm, none, 10.08 kNm, 14.00 kN, skipped]
        - [continuous, 1 kNm, 1 kN, 3.60 kNm, 10.00 kN, skipped]
        - [cantilever, 1 kNm, 1 kN, 28.80 kNm, 20.00 kN, skipped]
        - [cantilever, 31.68 kNm, 1 kN, 31.68 kNm, 21.00 kN, skipped]
        - [cantilever, 31.68 kNm, none, 31.68 kNm, 22.00 kN, skipped]
  - source: Loads stated in part still count. 1.4 x 5 or 1.6 x 5 kN/m, times 2.4^2 / 8
    origin: calculated
    check: beam
    inputs: {clear_span: 2 m, width: 200 mm, depth: 500 mm, effective_depth: 400 mm, design_moment: 1 kNm, design_shear: 1 kN}
    grid:
      inputs: [dead_load, imposed_load]
      expect: [M]
      rows:
        - [5 kN/m, none, 5.04 kNm]
        - [none, 5 kN/m, 5.76 kNm]
        - [none, none, 1.00 kNm]
  - source: The beam resists 0.175 x 200 x 400 = 14 kN of shear, and dense masonry adds 1.4 x 22 x 0.2 x 0.5 = 3.08 kN/m
    origin: calculated
    check: beam
    inputs: {clear_span: 2 m, width: 200 mm, depth: 500 mm, effective_depth: 400 mm, compressive_strength: 10 N/mm2,
      steel_area: 200 mm2, steel_strength: 460 N/mm2}
    grid:
      inputs: [support, design_load]
      expect: [weight_left_out]
      rows:
        - [simple, 10.9 kN/m, false]
        - [simple, 11 kN/m, true]
        - [cantilever, 3.9 kN/m, false]
        - [cantilever, 4 kN/m, true]
  - source: The deep beam resists 0.175 x 102.5 x 937.5 / 550 = 30.57 kN/m in shear, and dense masonry adds 3.31 kN/m
    origin: calculated
    check: deep-beam
    from_starter: true
    inputs: {dead_load: none, imposed_load: none, masonry_density: none}
    grid:
      inputs: [design_load]
      expect: [weight_left_out]
      rows:
        - [27 kN/m, false]
        - [28 kN/m, true]
  - source: A reaction of 10 x 2.1 / 2 kN on 100 x 200 mm, against 1.25 x 3.5 / 3.5 N/mm2
    origin: calculated
    check: beam
    inputs: {clear_span: 2 m, width: 200 mm, depth: 500 mm, effective_depth: 400 mm, compressive_strength: 3.5 N/mm2, design_load: 10 kN/m}
    grid:
      inputs: [bearing_length, restraint_spacing]
      expect: [stress_on_bearing, bearing_left_out, restraints_exist]
      rows:
        - [100 mm, 1 m, 0.420, skipped, true]
        - [none, 3 m, skipped, true, skipped]
  - source: A supplied shear strength is at most 1.75 N/mm2, and blocks with voids have a third of 6 N/mm2 along the bed joints
    origin: calculated
    check: beam
    inputs: {shear_strength: 3 N/mm2, compressive_strength: 6 N/mm2, formed_voids: 10 %}
    expect: {f_v: 1.750 N/mm2, f_k_par: 2.000 N/mm2}
  - source: >-
      A span supplied for a clear span of 1800 mm. With 12 mm2 the beam resists 12 x 500 x 356.25 / 1.15 = 1.859 kNm, and
      3.492 kN/m gives 2.065 kNm over 2175 mm
    origin: calculated
    check: beam
    from_starter: true
    grid:
      inputs: [effective_span, bearing_length, steel_area]
      expect: [L, short_effective_span, verdict]
      rows:
        - [1800 mm, 300 mm, 12 mm2, 2100 mm, skipped, fail]
        - [1800 mm, none, 12 mm2, 1800 mm, true, pass]
        - [1800 mm, none, 25 mm2, 1800 mm, false, pass]
  - source: >-
      A span supplied for a deep beam. 18.61 kN/m needs 18.61 x 1.32^2 / 8 x 1.15 / (500 x 0.625) = 14.9 mm2 over the bearings,
      and 35.5 mm2 over 2037.5 mm
    origin: calculated
    check: deep-beam
    from_starter: true
    inputs: {effective_span: 1100 mm}
    grid:
      inputs: [bearing_length, steel_area]
      expect: [L, short_effective_span, verdict]
      rows:
        - [220 mm, 14 mm2, 1320 mm, skipped, fail]
        - [none, 14 mm2, 1100 mm, true, pass]
        - [none, 50 mm2, 1100 mm, false, pass]
  - source: A longer span supplied does not make an ordinary beam of one whose bearings are 1320 / 937.5 = 1.41 depths apart
    origin: calculated
    check: beam
    from_starter: true
    inputs: {clear_span: 1100 mm, depth: 1050 mm, effective_depth: 937.5 mm, effective_span: 1410 mm, design_moment: 5 kNm}
    grid:
      inputs: [bearing_length, clear_span]
      expect: [not_deep, may_be_deep]
      rows:
        - [220 mm, 1100 mm, false, skipped]
        - [none, 1100 mm, true, true]
        - [none, 1410 mm, true, false]
  - source: >-
      A shear strength supplied. The stress is 3.492 x 0.9 / 38.44 = 0.082 N/mm2, or 0.186 with a point load of 1.6 x 5 kN.
      The code allows 0.175 in mortar, and (0.35 + 17.5 x 100 / 38438) / 2 = 0.198 in concrete
    origin: calculated
    check: beam
    from_starter: true
    inputs: {shear_strength: 1 N/mm2, steel_area: 100 mm2}
    grid:
      inputs: [imposed_point_load, steel_bedding]
      expect: [high_shear_strength, point_load_at_midspan]
      rows:
        - [0 kN, mortar, false, skipped]
        - [5 kN, mortar, true, true]
        - [5 kN, concrete, false, true]
  - source: A reaction of 10 x 2.1 / 2 + 20 / 2 = 20.5 kN on 100 x 200 mm, against 1.25 x 3.5 / 3.5 N/mm2
    origin: calculated
    check: beam
    inputs: {clear_span: 2 m, width: 200 mm, depth: 500 mm, effective_depth: 400 mm, compressive_strength: 3.5 N/mm2,
             design_load: 10 kN/m, design_point_load: 20 kN, bearing_length: 100 mm}
    expect: {stress_on_bearing: 0.820}
