# Expected values are calculated independently of the engine, unless marked as printed.
format: 1
document: EN 1996-1-1:2005
version: 1.0.0
scope: beams
examples:
  - source: Loads and spans
    origin: calculated
    check: beam
    inputs: {compressive_strength_parallel: 6.1 N/mm2, material_factor: 2.2, initial_shear_strength: 0.21 N/mm2,
      normalised_strength: 20 N/mm2, unit_type: clay-brick, unit_group: 1, steel_strength: 500 N/mm2, width: 140 mm,
      steel_area: 101 mm2, clear_span: 2.3 m, depth: 450 mm, effective_depth: 370 mm, masonry_density: 19 kN/m3,
      dead_load: 2.3 kN/m}
    grid:
      inputs: [support, bearing_length, wall_height, imposed_load, dead_point_load, imposed_point_load]
      expect: [l_ef, M_Ed, V_Ed, bending, shear, span_to_depth, lateral_restraint, least_steel]
      rows:
        - [simple, none, none, 1.7 kN/m, none, none, 2670.0 mm, 6.4792 kNm, 8.3616 kN, 0.47074, 1.6911, 0.36081, 0.27381, 0.25644]
        - [simple, 150 mm, 900 mm, 0 kN/m, 3 kN, 0.5 kN, 2450.0 mm, 7.6947 kNm, 9.6874 kN, 0.55904, 1.9592, 0.33108, 0.27381, 0.25644]
        - [simple, 400 mm, none, 0 kN/m, none, none, 2670.0 mm, 4.2069 kNm, 5.4291 kN, 0.30565, 1.0980, 0.36081, 0.27381, 0.25644]
        - [cantilever, 150 mm, none, 0.5 kN/m, 0.7 kN, 0 kN, 2670.0 mm, 22.024 kNm, 13.528 kN, 1.6001, 2.7360, 1.0309, 0.65714, 0.25644]
  - source: Design loads
    origin: calculated
    check: beam
    inputs: {compressive_strength_parallel: 6.1 N/mm2, material_factor: 2.2, initial_shear_strength: 0.21 N/mm2,
      normalised_strength: 20 N/mm2, unit_type: clay-brick, unit_group: 1, steel_strength: 500 N/mm2, width: 140 mm,
      steel_area: 101 mm2, clear_span: 2.3 m, depth: 450 mm, effective_depth: 370 mm, design_load: 6.3 kN/m}
    grid:
      inputs: [masonry_density, design_point_load]
      expect: [M_Ed, V_Ed]
      rows:
        - [none, none, 5.6140 kNm, 7.2450 kN]
        - [19 kN/m3, 4 kN, 9.7240 kNm, 11.103 kN]
  - source: The section
    origin: calculated
    check: beam
    inputs: {compressive_strength_parallel: 6.1 N/mm2, material_factor: 2.2, initial_shear_strength: 0.21 N/mm2,
      normalised_strength: 20 N/mm2, unit_type: clay-brick, unit_group: 1, steel_strength: 500 N/mm2, width: 140 mm,
      steel_area: 101 mm2, clear_span: 2.3 m, depth: 450 mm, effective_depth: 370 mm, design_moment: 11 kNm,
      design_shear: 4 kN}
    grid:
      inputs: [steel_area, unit_type, unit_group, lightweight_aggregate, infill_design_strength]
      expect: [z, bending]
      rows:
        - [20 mm2, clay-brick, 1, none, none, 351.50 mm, 3.5989]
        - [157 mm2, clay-brick, 1, none, 2.1 N/mm2, 253.91 mm, 0.68325]
        - [628 mm2, clay-brick, 1, none, 9 N/mm2, 185.00 mm, 0.51748]
        - [628 mm2, clay-brick, 2, none, none, 185.00 mm, 0.68997]
        - [628 mm2, concrete-block, 1, none, none, 185.00 mm, 0.68997]
        - [628 mm2, concrete-block, 1, false, none, 185.00 mm, 0.51748]
  - source: Lateral restraint of a slender beam
    origin: calculated
    check: beam
    inputs: {compressive_strength_parallel: 6.1 N/mm2, material_factor: 2.2, initial_shear_strength: 0.21 N/mm2,
      normalised_strength: 20 N/mm2, unit_type: clay-brick, unit_group: 1, steel_strength: 500 N/mm2, width: 100 mm,
      steel_area: 101 mm2, clear_span: 2.3 m, depth: 700 mm, effective_depth: 620 mm, restraint_spacing: 1.9 m,
      design_moment: 11 kNm, design_shear: 4 kN}
    grid:
      inputs: [support]
      expect: [lateral_restraint, span_to_depth]
      rows:
        - [continuous, 0.47120, 0.18114]
        - [cantilever, 1.1780, 0.67281]
  - source: Shear strength. The shear is at least 2 x 11 / 2.67, for which the increase in concrete is 2.5 - 0.25 x 1335 / 370
    origin: calculated
    check: beam
    inputs: {compressive_strength_parallel: 6.1 N/mm2, material_factor: 2.2, initial_shear_strength: 0.21 N/mm2,
      normalised_strength: 20 N/mm2, unit_type: clay-brick, unit_group: 1, steel_strength: 500 N/mm2, width: 140 mm,
      steel_area: 101 mm2, clear_span: 2.3 m, depth: 450 mm, effective_depth: 370 mm, design_moment: 11 kNm}
    grid:
      inputs: [steel_bedding, shear_span, steel_area, support, design_shear, initial_shear_strength]
      expect: [V_Rd]
      rows:
        - [mortar, 500 mm, 101 mm2, simple, 9 kN, 0.21 N/mm2, 7.3179 kN]
        - [mortar, 100 mm, 101 mm2, simple, 9 kN, 0.21 N/mm2, 15.540 kN]
        - [mortar, 100 mm, 101 mm2, simple, 9 kN, 0.1 N/mm2, 9.4182 kN]
        - [mortar, 900 mm, 101 mm2, simple, 9 kN, 0.21 N/mm2, 4.9445 kN]
        - [concrete, none, 101 mm2, simple, 9 kN, 0.21 N/mm2, 15.142 kN]
        - [concrete, none, 101 mm2, simple, 4 kN, 0.21 N/mm2, 14.453 kN]
        - [concrete, none, 101 mm2, simple, 0 kN, 0.21 N/mm2, 14.453 kN]
        - [concrete, 1500 mm, 1300 mm2, simple, 9 kN, 0.21 N/mm2, 24.500 kN]
        - [concrete, none, 101 mm2, continuous, 9 kN, 0.21 N/mm2, 9.0443 kN]
  - source: Links
    origin: calculated
    check: beam
    inputs: {compressive_strength_parallel: 6.1 N/mm2, material_factor: 2.2, initial_shear_strength: 0.21 N/mm2,
      normalised_strength: 20 N/mm2, unit_type: clay-brick, unit_group: 1, steel_strength: 500 N/mm2, width: 140 mm,
      steel_area: 101 mm2, clear_span: 2.3 m, depth: 450 mm, effective_depth: 370 mm, design_moment: 11 kNm,
      design_shear: 21 kN, link_strength: 250 N/mm2}
    grid:
      inputs: [link_area, link_spacing, link_angle, effective_depth]
      expect: [shear, least_links, spacing_of_links]
      rows:
        - [39 mm2, 220 mm, none, 370 mm, 1.1813, 0.39487, 0.79279]
        - [39 mm2, 220 mm, 60 deg, 420 mm, 0.82315, 0.39487, 0.73333]
        - [157 mm2, 110 mm, none, 370 mm, 0.58485, 0.049045, 0.39640]
  - source: Scope of an ordinary beam
    origin: calculated
    check: beam
    inputs: {compressive_strength_parallel: 6.1 N/mm2, material_factor: 2.2, initial_shear_strength: 0.21 N/mm2,
      normalised_strength: 20 N/mm2, unit_type: clay-brick, unit_group: 1, steel_strength: 500 N/mm2, width: 140 mm,
      steel_area: 101 mm2, clear_span: 2.3 m, depth: 450 mm, effective_depth: 370 mm, design_load: 0.5 kN/m}
    grid:
      inputs: [support, depth, effective_span, wall_height, link_spacing]
      expect: [verdict]
      rows:
        - [simple, 1140 mm, none, none, none, pass]
        - [simple, 1150 mm, none, none, none, outside-scope]
        - [cantilever, 2300 mm, none, none, none, outside-scope]
        - [cantilever, 1200 mm, 2400 mm, none, none, pass]
        - [simple, 370 mm, none, none, none, outside-scope]
        - [simple, 450 mm, 2.2 m, none, none, outside-scope]
        - [simple, 450 mm, none, 900 mm, none, missing]
        - [simple, 450 mm, none, none, 200 mm, missing]
        - [continuous, 450 mm, none, none, none, missing]
  - source: Design and characteristic loads are not mixed
    origin: calculated
    check: beam
    inputs: {compressive_strength_parallel: 6.1 N/mm2, material_factor: 2.2, initial_shear_strength: 0.21 N/mm2,
      normalised_strength: 20 N/mm2, unit_type: clay-brick, unit_group: 1, steel_strength: 500 N/mm2, width: 140 mm,
      steel_area: 101 mm2, clear_span: 2.3 m, depth: 450 mm, effective_depth: 370 mm}
    grid:
      inputs: [design_load, design_point_load, design_moment, design_situation, dead_load, imposed_point_load]
      expect: [one_kind_of_load, w_applied]
      rows:
        - [5 kN/m, none, none, none, none, none, true, 5.00 kN/m]
        - [none, 5 kN, none, none, 9 kN/m, none, false, missing]
        - [none, none, 9 kNm, none, none, 2 kN, false, missing]
        - [none, none, none, accidental, 1 kN/m, none, false, missing]
  - source: Deep beams
    origin: calculated
    check: deep-beam
    inputs: {compressive_strength_parallel: 6.1 N/mm2, material_factor: 2.2, initial_shear_strength: 0.21 N/mm2,
      normalised_strength: 20 N/mm2, unit_type: clay-brick, unit_group: 1, steel_strength: 500 N/mm2, width: 140 mm,
      steel_area: 101 mm2, masonry_density: 19 kN/m3, dead_load: 9 kN/m, imposed_load: 5 kN/m, clear_span: 2.3 m}
    grid:
      inputs: [depth, steel_area]
      expect: [l_ef, z, d, A_s_req, bending, shear, h_crack, is_deep]
      rows:
        - [1150 mm, 101 mm2, 2645.0 mm, 989.00 mm, 1285.7 mm, 48.361 mm2, 0.47883, 1.5916, 642.85 mm, true]
        - [3600 mm, 101 mm2, 2645.0 mm, 1851.5 mm, 2406.9 mm, 35.390 mm2, 0.35040, 1.1647, 1203.5 mm, true]
        - [1500 mm, 2500 mm2, 2645.0 mm, 1129.0 mm, 1467.7 mm, 44.603 mm2, 0.065458, 1.4679, 733.85 mm, true]
  - source: The wall is no lower than the beam
    origin: calculated
    check: beam
    inputs: {compressive_strength_parallel: 6.1 N/mm2, material_factor: 2.2, initial_shear_strength: 0.21 N/mm2,
      normalised_strength: 20 N/mm2, unit_type: clay-brick, unit_group: 1, steel_strength: 500 N/mm2, width: 140 mm,
      steel_area: 101 mm2, clear_span: 2.3 m, depth: 450 mm, effective_depth: 370 mm}
    grid:
      inputs: [wall_height]
      expect: [geometry]
      rows:
        - [900 mm, true]
        - [400 mm, false]
  - source: Deep beam steel for the worse of 6.10a and 6.10b
    origin: calculated
    check: deep-beam
    inputs: {compressive_strength_parallel: 6.1 N/mm2, material_factor: 2.2, initial_shear_strength: 0.21 N/mm2,
      normalised_strength: 20 N/mm2, unit_type: clay-brick, unit_group: 1, steel_strength: 500 N/mm2, width: 140 mm,
      steel_area: 101 mm2, masonry_density: 0 kN/m3, dead_load: 9 kN/m, clear_span: 2.3 m, depth: 1500 mm,
      load_combination: 6.10ab, imposed_combination_factor: 0.7}
    grid:
      inputs: [imposed_load]
      expect: [A_s_req]
      rows:
        - [9 kN/m, 42.450 mm2]
  - source: Scope of a deep beam
    origin: calculated
    check: deep-beam
    inputs: {clear_span: 2.3 m}
    grid:
      inputs: [depth, support]
      expect: [is_deep]
      rows:
        - [1140 mm, simple, false]
        - [1500 mm, cantilever, false]
  - source: The notices of a deep beam
    origin: calculated
    check: deep-beam
    from_starter: true
    expect: {crack_steel: true, verdict: pass}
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
  - source: >-
      10 kN at 230 mm gives 0.9 of itself to the near support and 0.1 to the far one, with 2 x 1.15 kN to each. Unraised, the
      resistance is 0.21 / 2.2 x 140 x 370 = 4.9445 kN, or 9.0443 kN in concrete, where M / (V d) is over 6
    origin: calculated
    check: beam
    inputs: {compressive_strength_parallel: 6.1 N/mm2, material_factor: 2.2, initial_shear_strength: 0.21 N/mm2,
      normalised_strength: 20 N/mm2, unit_type: clay-brick, unit_group: 1, steel_strength: 500 N/mm2, width: 140 mm,
      steel_area: 101 mm2, clear_span: 2.3 m, depth: 450 mm, effective_depth: 370 mm, design_load: 2 kN/m,
      design_point_load: 10 kN}
    grid:
      inputs: [support, shear_span, steel_bedding]
      expect: [V_Ed, V_Ed_far, shear_away_from_load]
      rows:
        - [simple, 230 mm, mortar, 11.300 kN, 3.3000 kN, 0.66740]
        - [simple, 2070 mm, mortar, 11.300 kN, 3.3000 kN, 0.66740]
        - [simple, 230 mm, concrete, 11.300 kN, 3.3000 kN, 0.36487]
        - [cantilever, 230 mm, mortar, 14.600 kN, 4.1400 kN, 0.83729]
  - source: A uniform load gains nothing from a shear span, 6 x 1.15 / 4.9445
    origin: calculated
    check: beam
    inputs: {compressive_strength_parallel: 6.1 N/mm2, material_factor: 2.2, initial_shear_strength: 0.21 N/mm2,
      normalised_strength: 20 N/mm2, unit_type: clay-brick, unit_group: 1, steel_strength: 500 N/mm2, width: 140 mm,
      steel_area: 101 mm2, clear_span: 2.3 m, depth: 450 mm, effective_depth: 370 mm, design_load: 6 kN/m,
      shear_span: 100 mm}
    expect: {shear_away_from_load: 1.3955, own_weight_included: true, verdict: fail}
  - source: >-
      A supplied moment shows how much shear lies beyond 200 mm: (2 x 11 - 9 x 0.385) / 2.285 on a simple span, and
      (11 - 9 x 0.57) / 2.1 on a cantilever
    origin: calculated
    check: beam
    inputs: {compressive_strength_parallel: 6.1 N/mm2, material_factor: 2.2, initial_shear_strength: 0.21 N/mm2,
      normalised_strength: 20 N/mm2, unit_type: clay-brick, unit_group: 1, steel_strength: 500 N/mm2, width: 140 mm,
      steel_area: 101 mm2, clear_span: 2.3 m, depth: 450 mm, effective_depth: 370 mm, design_moment: 11 kNm,
      design_shear: 9 kN, shear_span: 200 mm}
    grid:
      inputs: [support, steel_bedding]
      expect: [V_Ed_far, shear_away_from_load, shear_span_presumed]
      rows:
        - [simple, mortar, 8.1116 kN, 1.6405, true]
        - [cantilever, mortar, 2.7952 kN, 0.56532, true]
        - [continuous, concrete, 0.000 kN, 0.000, true]
  - source: >-
      Under 6 kN/m and 4 kN the least moment is 6 x 2.67² / 8 + 4 x 2.67 / 4, or 6 x 2.67² / 2 + 4 x 2.67 (or 0.3), or half of
      6 x 2.3² / 8 + 4 x 2.3 / 4. The least shear is 6 x 1.15 + 2, or 6 x 2.3 + 4
    origin: calculated
    check: beam
    inputs: {compressive_strength_parallel: 6.1 N/mm2, material_factor: 2.2, initial_shear_strength: 0.21 N/mm2,
      normalised_strength: 20 N/mm2, unit_type: clay-brick, unit_group: 1, steel_strength: 500 N/mm2, width: 140 mm,
      steel_area: 101 mm2, clear_span: 2.3 m, depth: 450 mm, effective_depth: 370 mm, design_moment: 1 kNm,
      design_shear: 1 kN, design_load: 6 kN/m, design_point_load: 4 kN}
    grid:
      inputs: [support, shear_span]
      expect: [M_Ed, V_Ed, verdict]
      rows:
        - [simple, none, 8.0167 kNm, 8.9000 kN, fail]
        - [cantilever, none, 32.067 kNm, 17.800 kN, fail]
        - [cantilever, 300 mm, 22.587 kNm, 17.800 kN, fail]
        - [continuous, none, 3.1338 kNm, 8.9000 kN, fail]
  - source: Links that the shear does not need, under 4.9445 kN, are held to no detailing
    origin: calculated
    check: beam
    inputs: {compressive_strength_parallel: 6.1 N/mm2, material_factor: 2.2, initial_shear_strength: 0.21 N/mm2,
      normalised_strength: 20 N/mm2, unit_type: clay-brick, unit_group: 1, steel_strength: 500 N/mm2, width: 140 mm,
      steel_area: 101 mm2, clear_span: 2.3 m, depth: 450 mm, effective_depth: 370 mm, design_moment: 3 kNm,
      link_area: 20 mm2, link_spacing: 450 mm, link_strength: 250 N/mm2}
    grid:
      inputs: [design_shear]
      expect: [spacing_of_links, links_unneeded, verdict]
      rows:
        - [4.9 kN, skipped, true, pass]
        - [5 kN, 1.6216, skipped, fail]
  - source: Bearings of 90 mm, and (20 + 4 x l_b) / (140 l_b) against 4.4 / 2.2
    origin: calculated
    check: beam
    inputs: {compressive_strength_parallel: 6.1 N/mm2, material_factor: 2.2, initial_shear_strength: 0.21 N/mm2,
      normalised_strength: 20 N/mm2, unit_type: clay-brick, unit_group: 1, steel_strength: 500 N/mm2, width: 140 mm,
      steel_area: 101 mm2, clear_span: 2.3 m, depth: 450 mm, effective_depth: 370 mm, design_moment: 11 kNm,
      design_shear: 20 kN, design_load: 4 kN/m, compressive_strength: 4.4 N/mm2}
    grid:
      inputs: [bearing_length]
      expect: [least_beam_bearing, beam_bearing, beam_mortar_unknown]
      rows:
        - [90 mm, pass, 0.80794, true]
        - [60 mm, fail, 1.2048, true]
  - source: Mortar of 4 N/mm², by class or by strength
    origin: calculated
    check: beam
    from_starter: true
    grid:
      inputs: [mortar, mortar_strength]
      expect: [beam_mortar]
      rows:
        - [M4, none, true]
        - [M2.5, none, false]
        - [none, 3.9 N/mm2, false]
  - source: Joints that are not filled, though the strength along them is supplied
    origin: calculated
    check: beam
    from_starter: true
    inputs: {compressive_strength_parallel: 6.1 N/mm2}
    grid:
      inputs: [filled_perpends, shell_bedding_width]
      expect: [beam_joints_filled]
      rows:
        - [true, none, true]
        - [false, none, false]
        - [true, 60 mm, false]
  - source: Steel of 4 % of 102.5 x 450 = 1845 mm², and 15 mm below it
    origin: calculated
    check: beam
    from_starter: true
    grid:
      inputs: [steel_area, effective_depth]
      expect: [most_steel_in_beam, cover_in_beam]
      rows:
        - [1845 mm2, 435 mm, pass, pass]
        - [1850 mm2, 436 mm, fail, fail]
  - source: The centres of 150 mm bearings are 1950 mm apart, and a load stands within the 1800 mm span
    origin: calculated
    check: beam
    from_starter: true
    inputs: {bearing_length: 150 mm, dead_point_load: 1 kN}
    grid:
      inputs: [effective_span, shear_span]
      expect: [short_effective_span, shear_span_within_beam, point_load_at_midspan]
      rows:
        - [1940 mm, none, true, skipped, true]
        - [1950 mm, 1810 mm, false, false, skipped]
  - source: A moment that the load given accounts for, 10 x 2.67 / 4, leaves the far support a tenth of that load
    origin: calculated
    check: beam
    inputs: {clear_span: 2.3 m, effective_depth: 370 mm, design_load: 0 kN/m, design_point_load: 10 kN, shear_span: 230 mm,
      design_moment: 6.675 kNm}
    expect: {V_Ed_far: 1.0000 kN}
  - source: A moment of 12 kNm over 2.4 m needs a shear of 2 x 12 / 2.4, or 12 / 2.4 on a cantilever. 2 kN/m gives 1.44 kNm and 2 kN
    origin: calculated
    check: beam
    inputs: {clear_span: 2 m, effective_depth: 400 mm, design_load: 2 kN/m}
    grid:
      inputs: [support, design_moment, design_shear]
      expect: [V_Ed, moment_without_its_shear, shear_without_its_moment]
      rows:
        - [simple, 12 kNm, none, 10.000 kN, true, skipped]
        - [simple, 12 kNm, 3 kN, 10.000 kN, skipped, skipped]
        - [simple, 1.5 kNm, none, 2.000 kN, false, skipped]
        - [cantilever, 12 kNm, none, 5.000 kN, true, skipped]
        - [cantilever, 6 kNm, none, 4.000 kN, false, skipped]
        - [continuous, 12 kNm, 3 kN, 3.000 kN, skipped, skipped]
        - [simple, none, 2.5 kN, 2.500 kN, skipped, false]
        - [simple, none, 2.6 kN, 2.600 kN, skipped, true]
        - [cantilever, none, 5 kN, 5.000 kN, skipped, false]
        - [cantilever, none, 5.1 kN, 5.100 kN, skipped, true]
  - source: Bearings of unknown length are at least 90 mm, and a cantilever has one
    origin: calculated
    check: beam
    inputs: {clear_span: 2 m, effective_depth: 400 mm}
    grid:
      inputs: [support, effective_span]
      expect: [short_effective_span]
      rows:
        - [simple, 2080 mm, true]
        - [simple, 2090 mm, false]
        - [cantilever, 2040 mm, true]
        - [cantilever, 2050 mm, false]
  - source: >-
      At half the span deep, d = 1.3 x (400 + 460) = 1118 mm. The shear resistance is 0.1 x 100 x 1118 = 11.18 kN, and 10 kN on the
      real depth
    origin: calculated
    check: deep-beam
    inputs: {compressive_strength_parallel: 6 N/mm2, material_factor: 2, initial_shear_strength: 0.2 N/mm2, normalised_strength: 20 N/mm2,
      unit_type: clay-brick, unit_group: 1, width: 100 mm, clear_span: 2 m}
    grid:
      inputs: [depth, design_load]
      expect: [depth_beyond_the_beam]
      rows:
        - [1 m, 10.5 kN/m, true]
        - [1 m, 9.5 kN/m, false]
        - [1.3 m, 10.5 kN/m, skipped]
  - source: A long shear span, 2.5 - 0.25 x 2400 / 370, takes nothing from the strength
    origin: calculated
    check: beam
    inputs: {clear_span: 5 m, effective_depth: 370 mm, shear_span: 2400 mm, design_load: 1 kN/m}
    expect: {chi: 1.000}
  - source: The weight that is given counts in the least shear, 2 + 1.35 x 20 x 0.2 x 0.5 = 4.7 kN/m over half of 2 m
    origin: calculated
    check: beam
    inputs: {clear_span: 2 m, width: 200 mm, depth: 500 mm, effective_depth: 400 mm, masonry_density: 20 kN/m3, design_load: 2 kN/m,
      design_moment: 3.4 kNm, design_shear: 3 kN}
    expect: {V_Ed: 4.700 kN}
