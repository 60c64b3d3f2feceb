# Expected values are calculated independently of the engine, unless marked as printed.
format: 1
document: BS 5628-2:1985
version: 1.0.0
scope: panel
examples:
  - source: Bekaert, Murfor manual (2005), 4.3(d)
    origin: printed
    inputs:
      length: 4.5 m
      height: 3 m
      top_edge: free
      bottom_edge: simple
      left_edge: fixed
      right_edge: fixed
      wind_pressure: 0.5 kN/m2
      mortar: iii
      material_factor: 3.5
      steel_area: 12.5 mm2
      steel_strength: 500 N/mm2
      steel_spacing: 450 mm
      leaves:
        - {name: outer, thickness: 102.5 mm, effective_depth: 72 mm, compressive_strength: 5.8 N/mm2, flexural_strength_perpendicular: 1.1 N/mm2}
        - {name: inner, thickness: 140 mm, effective_depth: 118 mm, compressive_strength: 2.9 N/mm2, flexural_strength_perpendicular: 0.4 N/mm2}
    expect:
      t_ef: 161.7 mm
      z[outer]: 68.4 mm
      z[inner]: 110.7 mm
      M_d[outer]: 0.83 kNm/m
      M_d[inner]: 1.34 kNm/m
      M_perp[outer]: 0.55 kNm/m
      M_perp[inner]: 0.37 kNm/m
      M_horiz[outer]: 0.83 kNm/m
      M_horiz[inner]: 0.56 kNm/m
      alpha: 0.083
      M: 1.18 kNm/m
      verdict: pass
    misprinted: {A_max: 47.1 m2, M_R: 1.39 kNm/m}
    note: Both come from rounded steps. Unrounded, they are 47.05 m² and 1.385 kNm/m.
  - source: Method 1, with the steel, the 50 % cap and crushing each governing
    origin: calculated
    check: panel
    inputs: {flexural_strength_parallel: 0.37 N/mm2, flexural_strength_perpendicular: 1.13 N/mm2, material_factor: 3.3,
      mortar: iii, length: 4.3 m, height: 2.9 m, thickness: 140 mm, wind_pressure: 0.63 kN/m2, steel_strength: 485 N/mm2,
      effective_depth: 113 mm, perforated_units: false, top_edge: free, bottom_edge: simple, left_edge: simple,
      right_edge: simple, reinforcement_method: horizontal-span}
    grid:
      inputs: [steel_area, steel_spacing, compressive_strength]
      expect: [z, M_d, M_horiz, bending, steel_too_light]
      rows:
        - [9.7 mm2, 450 mm, 5.7 N/mm2, 107.35 mm, 0.97590 kNm/m, 0.97590 kNm/m, 2.0889, true]
        - [14.3 mm2, 450 mm, 3.7 N/mm2, 107.02 mm, 1.4343 kNm/m, 1.4343 kNm/m, 1.4212, false]
        - [19.6 mm2, 225 mm, 5.7 N/mm2, 102.37 mm, 3.7607 kNm/m, 1.6779 kNm/m, 1.2149, false]
        - [19.6 mm2, 150 mm, 1.1 N/mm2, 56.500 mm, 1.7025 kNm/m, 1.6779 kNm/m, 1.2149, false]
  - source: Limiting dimensions with reinforcement
    origin: calculated
    check: panel
    inputs: {flexural_strength_parallel: 0.37 N/mm2, flexural_strength_perpendicular: 1.13 N/mm2,
      compressive_strength: 5.7 N/mm2, material_factor: 3.3, mortar: iii, length: 4.3 m, height: 2.9 m, thickness: 140 mm,
      wind_pressure: 0.63 kN/m2, steel_area: 14.3 mm2, steel_strength: 485 N/mm2, steel_spacing: 450 mm,
      effective_depth: 113 mm, perforated_units: false}
    grid:
      inputs: [top_edge, bottom_edge, left_edge, right_edge]
      expect: [A_max, L_max, spanning]
      rows:
        - [free, simple, fixed, fixed, 35.280 m2, 8400.0 mm, horizontal]
        - [free, simple, simple, simple, 31.360 m2, 8400.0 mm, horizontal]
        - [simple, fixed, fixed, fixed, 52.920 m2, 8400.0 mm, horizontal]
        - [simple, fixed, simple, simple, 47.040 m2, 8400.0 mm, horizontal]
  - source: Methods 2 to 4
    origin: calculated
    check: panel
    inputs: {flexural_strength_parallel: 0.37 N/mm2, flexural_strength_perpendicular: 1.13 N/mm2,
      compressive_strength: 5.7 N/mm2, material_factor: 3.3, mortar: iii, length: 4.3 m, height: 2.9 m, thickness: 140 mm,
      wind_pressure: 0.63 kN/m2, steel_strength: 485 N/mm2, steel_spacing: 450 mm, effective_depth: 113 mm,
      perforated_units: false, top_edge: simple, bottom_edge: simple, left_edge: simple, right_edge: fixed,
      masonry_density: 19 kN/m3}
    grid:
      inputs: [reinforcement_method, steel_area]
      expect: [q_R, lateral_load, cracking, deflection, bending]
      rows:
        - [extra-load, 14.3 mm2, 2.2230 kN/m2, 0.39676, skipped, skipped, skipped]
        - [extra-load, 3.1 mm2, 1.7100 kN/m2, 0.5158, skipped, skipped, skipped]
        - [two-way, 14.3 mm2, 1.9707 kN/m2, 0.44755, skipped, skipped, skipped]
        - [two-way, 31 mm2, 2.5650 kN/m2, 0.34386, skipped, skipped, skipped]
        - [cracking-load, 31 mm2, 3.2886 kN/m2, 0.26820, 0.17706, 0.042638, skipped]
  - source: Methods 2 to 4 with other edges
    origin: calculated
    check: panel
    inputs: {flexural_strength_parallel: 0.37 N/mm2, flexural_strength_perpendicular: 1.13 N/mm2,
      compressive_strength: 5.7 N/mm2, material_factor: 3.3, mortar: iii, length: 4.3 m, thickness: 140 mm,
      wind_pressure: 0.63 kN/m2, steel_area: 19.6 mm2, steel_strength: 485 N/mm2, steel_spacing: 450 mm,
      effective_depth: 113 mm, perforated_units: false}
    grid:
      inputs: [reinforcement_method, top_edge, bottom_edge, left_edge, right_edge, height]
      expect: [lateral_load, cracking, deflection]
      rows:
        - [extra-load, free, free, simple, fixed, 2.9 m, 1.4019, skipped, skipped]
        - [cracking-load, free, free, fixed, fixed, 2.9 m, 0.68918, 0.39446, 0.1390]
        - [cracking-load, free, simple, simple, simple, 2.9 m, 0.71119, 0.36070, 0.1390]
        - [cracking-load, simple, simple, free, fixed, 2.9 m, 0.78992, 0.32575, 0.042638]
        - [cracking-load, simple, simple, free, fixed, 4.7 m, 1.2588, 0.5550, 0.18151]
        - [cracking-load, simple, simple, simple, simple, 4.7 m, 0.66495, 0.32831, 0.1390]
  - source: Method 4 on a panel told to span horizontally
    origin: calculated
    check: panel
    inputs: {flexural_strength_parallel: 0.37 N/mm2, flexural_strength_perpendicular: 1.13 N/mm2,
      compressive_strength: 5.7 N/mm2, material_factor: 3.3, mortar: iii, length: 4.3 m, height: 2.9 m, thickness: 140 mm,
      wind_pressure: 0.63 kN/m2, steel_area: 14.3 mm2, steel_strength: 485 N/mm2, steel_spacing: 450 mm,
      effective_depth: 113 mm, perforated_units: false, top_edge: simple, bottom_edge: simple, left_edge: simple,
      right_edge: simple, reinforcement_method: cracking-load, span_direction: horizontal}
    expect: {lateral_load: 1.4169, cracking: 0.59169, deflection: 0.1390}
  - source: Method 4, with more steel than the table can use
    origin: calculated
    check: panel
    inputs: {flexural_strength_parallel: 0.17 N/mm2, flexural_strength_perpendicular: 1.13 N/mm2,
      compressive_strength: 5.7 N/mm2, material_factor: 3.3, mortar: iii, length: 4.3 m, height: 2.9 m, thickness: 140 mm,
      wind_pressure: 0.63 kN/m2, steel_area: 39 mm2, steel_strength: 485 N/mm2, steel_spacing: 150 mm,
      effective_depth: 113 mm, perforated_units: false, top_edge: simple, bottom_edge: simple, left_edge: simple,
      right_edge: simple, reinforcement_method: cracking-load}
    expect: {M_d: 8.8222 kNm/m, M_two_way: 3.3657 kNm/m, q_2: 2.1223 kN/m2}
  - source: Method 3, with one leaf reinforced
    origin: calculated
    check: panel
    inputs: {flexural_strength_parallel: 0.37 N/mm2, flexural_strength_perpendicular: 1.13 N/mm2,
      compressive_strength: 5.7 N/mm2, material_factor: 3.3, mortar: iii, top_edge: free, bottom_edge: simple,
      left_edge: fixed, right_edge: fixed, length: 5.3 m, height: 2.9 m, wind_pressure: 0.63 kN/m2,
      reinforcement_method: two-way, leaves: [{name: outer, thickness: 102.5 mm}, {name: inner, thickness: 140 mm,
      steel_area: 14.3 mm2, steel_strength: 485 N/mm2, steel_spacing: 450 mm, effective_depth: 113 mm}]}
    expect: {"q_R[outer]": 0.52597 kN/m2, "q_R[inner]": 1.1925 kN/m2, lateral_load: 0.51324, A_max: 47.045 m2,
      "M_two_way[outer]": 0.59960 kNm/m, steel_detailing: true, steel_left_out: false}
  - source: Method 4 on a cavity wall. The thicker leaf resists more without its steel, and that counts
    origin: calculated
    check: panel
    inputs: {flexural_strength_parallel: 0.37 N/mm2, flexural_strength_perpendicular: 1.13 N/mm2,
      compressive_strength: 5.7 N/mm2, material_factor: 3.3, mortar: iii, length: 4.3 m, height: 2.9 m,
      wind_pressure: 0.63 kN/m2, steel_area: 14.3 mm2, steel_strength: 485 N/mm2, steel_spacing: 450 mm,
      effective_depth: 73 mm, perforated_units: false, top_edge: simple, bottom_edge: simple, left_edge: simple,
      right_edge: simple, reinforcement_method: cracking-load, leaves: [{thickness: 102.5 mm}, {thickness: 140 mm}]}
    expect: {lateral_load: 0.41467, cracking: 0.14858, deflection: 0.030621}
  - source: One leaf has a spacing but no area of steel
    origin: calculated
    check: panel
    inputs: {leaves: [{steel_spacing: 450 mm}, {thickness: 100 mm}]}
    expect: {steel_left_out: true}
  - source: Each method needs suitable edges
    origin: calculated
    check: panel
    inputs: {flexural_strength_parallel: 0.37 N/mm2, flexural_strength_perpendicular: 1.13 N/mm2,
      compressive_strength: 5.7 N/mm2, material_factor: 3.3, mortar: iii, length: 4.3 m, height: 2.9 m, thickness: 140 mm,
      wind_pressure: 0.63 kN/m2, steel_area: 14.3 mm2, steel_strength: 485 N/mm2, steel_spacing: 450 mm,
      effective_depth: 113 mm, perforated_units: false}
    grid:
      inputs: [reinforcement_method, top_edge, bottom_edge, left_edge, right_edge, moment_coefficient]
      expect: [method_applies]
      rows:
        - [two-way, simple, simple, simple, simple, none, true]
        - [two-way, free, free, simple, simple, none, false]
        - [extra-load, free, free, simple, simple, none, true]
        - [extra-load, simple, simple, free, free, none, false]
        - [extra-load, simple, simple, simple, simple, 0.04, false]
        - [horizontal-span, simple, simple, simple, simple, none, skipped]
  - source: Reinforcement does not help a vertical span
    origin: calculated
    check: panel
    inputs: {flexural_strength_parallel: 0.37 N/mm2, flexural_strength_perpendicular: 1.13 N/mm2,
      compressive_strength: 5.7 N/mm2, material_factor: 3.3, mortar: iii, length: 4.3 m, height: 2.9 m, thickness: 140 mm,
      wind_pressure: 0.63 kN/m2, steel_area: 14.3 mm2, steel_strength: 485 N/mm2, steel_spacing: 450 mm,
      effective_depth: 113 mm, perforated_units: false, top_edge: simple, bottom_edge: simple, left_edge: simple,
      right_edge: simple, span_direction: vertical}
    expect: {bending: outside-scope}
  - source: Conditions on the reinforcement
    origin: calculated
    check: panel
    inputs: {flexural_strength_parallel: 0.37 N/mm2, flexural_strength_perpendicular: 1.13 N/mm2,
      compressive_strength: 5.7 N/mm2, material_factor: 3.3, length: 4.3 m, height: 2.9 m, thickness: 140 mm,
      wind_pressure: 0.63 kN/m2, steel_strength: 485 N/mm2, perforated_units: false}
    grid:
      inputs: [steel_area, steel_spacing, effective_depth, mortar]
      expect: [least_steel, spacing_of_steel, steel_within_leaf, mortar_for_steel]
      rows:
        - [14 mm2, 450 mm, 139 mm, iii, false, pass, true, true]
        - [13.9 mm2, 453 mm, 140 mm, iv, true, fail, false, false]
        - [none, 450 mm, 113 mm, iv, skipped, skipped, skipped, skipped]
  - source: Reinforcement described without an area
    origin: calculated
    check: panel
    inputs: {thickness: 100 mm}
    grid:
      inputs: [steel_spacing, reinforcement_method]
      expect: [steel_left_out]
      rows:
        - [450 mm, none, true]
        - [none, two-way, true]
        - [none, none, false]
  - source: The steel must be described
    origin: calculated
    check: panel
    inputs: {thickness: 100 mm}
    expect: {A_s: missing, d: missing, f_y: missing}
  - source: Blocks 215 mm high have a bed joint every 225 mm
    origin: calculated
    check: panel
    inputs: {steel_area: 12.5 mm2, unit_height: 215 mm}
    grid:
      inputs: [steel_spacing]
      expect: [steel_in_bed_joints]
      rows:
        - [225 mm, true]
        - [150 mm, false]
  - source: A horizontal span needs a support at each end
    origin: calculated
    check: panel
    inputs: {steel_area: 12.5 mm2, left_edge: simple}
    grid:
      inputs: [right_edge, reinforcement_method]
      expect: [method_1_has_sides]
      rows:
        - [simple, horizontal-span, true]
        - [free, horizontal-span, false]
        - [free, two-way, skipped]
