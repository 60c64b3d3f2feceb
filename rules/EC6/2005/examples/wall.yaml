# Expected values are calculated independently of the engine, unless marked as printed.
format: 1
document: EN 1996-1-1:2005
version: 1.0.0
scope: wall
examples:
  - source: Effective height, slenderness and small areas
    origin: calculated
    check: wall
    inputs: {compressive_strength: 5.3 N/mm2, material_factor: 2.2, creep_coefficient: 1.3, length: 4 m, height: 2.9 m,
      thickness: 140 mm, design_load: 95 kN/m, masonry_density: 18 kN/m3}
    grid:
      inputs: [restraint, stiffened_edges, length, load_eccentricity]
      expect: [h_ef, "Phi_i[top]", "Phi_m[design loads]", "vertical_ends[design loads, bottom]", "vertical_middle[design loads]"]
      rows:
        - [simple, 0, 4 m, 0 mm, 2900.0 mm, 0.90000, 0.59362, 0.34547, 0.49914]
        - [enhanced, 0, 4 m, 35 mm, 2175.0 mm, 0.43095, 0.47856, 0.34547, 0.61914]
        - [enhanced, 0, 4 m, 36 mm, 2900.0 mm, 0.39365, 0.31343, 0.34547, 0.94534]
        - [enhanced, 1, 2.05 m, 12 mm, 1933.2 mm, 0.76720, 0.72527, 0.34547, 0.40854]
        - [enhanced, 1, 2.1 m, 12 mm, 2175.0 mm, 0.75952, 0.65612, 0.34547, 0.45159]
        - [enhanced, 1, 830 mm, 0 mm, 1233.7 mm, 0.90000, 0.85476, 0.34547, 0.34664]
        - [enhanced, 1, 820 mm, 0 mm, 1230.0 mm, 0.90000, 0.85510, 0.34547, 0.34651]
        - [simple, 1, 500 mm, 0 mm, 870.00 mm, 0.90000, 0.88239, 0.37964, 0.36900]
        - [enhanced, 2, 4.1 m, 12 mm, 1697.3 mm, 0.77469, 0.76596, 0.34547, 0.38683]
        - [enhanced, 2, 4.2 m, 12 mm, 2175.0 mm, 0.75952, 0.65612, 0.34547, 0.45159]
        - [enhanced, 2, 2.53 m, 12 mm, 1250.7 mm, 0.78887, 0.83141, 0.34547, 0.35638]
        - [enhanced, 2, 2.5 m, 12 mm, 1250.0 mm, 0.78889, 0.83149, 0.34547, 0.35634]
        - [simple, 0, 700 mm, 12 mm, 2900.0 mm, 0.73651, 0.49614, 0.34756, 0.60081]
        - [simple, 0, 730 mm, 12 mm, 2900.0 mm, 0.73651, 0.49614, 0.34547, 0.59720]
  - source: Creep counts above a slenderness of 15
    origin: calculated
    check: wall
    inputs: {compressive_strength: 5.3 N/mm2, material_factor: 2.2, creep_coefficient: 1.3, length: 4 m, height: 2.9 m,
      thickness: 140 mm, design_load: 95 kN/m, load_eccentricity: 20 mm}
    grid:
      inputs: [height]
      expect: [Phi_m, slenderness]
      rows:
        - [2.1 m, 0.62851, 0.55556]
        - [2.15 m, 0.59097, 0.56878]
        - [3.78 m, 0.24082, 1.0000]
  - source: Beyond a slenderness of 27
    origin: calculated
    check: wall
    inputs: {compressive_strength: 5.3 N/mm2, material_factor: 2.2, creep_coefficient: 1.3, length: 4 m, height: 2.9 m,
      thickness: 140 mm, design_load: 15 kN/m, load_eccentricity: 0 mm}
    grid:
      inputs: [height]
      expect: [vertical_middle, vertical_middle_too_slender, verdict]
      rows:
        - [3.78 m, pass, skipped, pass]
        - [3.8 m, skipped, pass, fail]
  - source: Slenderness takes the worst combination, where the floor is over a quarter of the thickness off centre, 2900 / 140 / 27
    origin: calculated
    check: wall
    inputs: {compressive_strength: 5.3 N/mm2, material_factor: 2.2, creep_coefficient: 1.3, length: 4 m, height: 2.9 m,
      thickness: 140 mm, restraint: enhanced, dead_load: 5 kN/m, imposed_load: 30 kN/m, floor_dead_load: 90 kN/m,
      floor_imposed_load: 0 kN/m}
    grid:
      inputs: [floor_bearing]
      expect: [slenderness]
      rows:
        - [95 mm, 0.76720]
  - source: Design loads and moments at each level
    origin: calculated
    check: wall
    inputs: {compressive_strength: 5.3 N/mm2, material_factor: 2.2, creep_coefficient: 1.3, length: 4 m, height: 2.9 m,
      thickness: 140 mm, design_load: 95 kN/m, restraint: enhanced}
    grid:
      inputs: [design_load_middle, design_load_bottom, design_moment_top, design_moment_middle, design_moment_bottom, design_wind_pressure, wind_end_coefficient]
      expect: ["vertical_ends[top]", "vertical_ends[bottom]", vertical_middle]
      rows:
        - [none, none, 2.1 kNm/m, none, -1.3 kNm/m, none, none, 0.45788, 0.38298, 0.41371]
        - [99 kN/m, none, -2.1 kNm/m, none, -1.3 kNm/m, none, none, 0.45788, 0.40684, 0.62452]
        - [99 kN/m, 106 kN/m, 2.1 kNm/m, -0.9 kNm/m, none, none, none, 0.45788, 0.34921, 0.48879]
        - [none, none, 1.1 kNm/m, none, none, 0.9 kN/m2, none, 0.36794, 0.31297, 0.57161]
        - [none, none, -1.1 kNm/m, none, 0.6 kNm/m, 0.9 kN/m2, 0.0625, 0.40563, 0.36600, 0.45086]
  - source: A block at the face
    origin: calculated
    check: wall
    inputs: {compressive_strength: 5.3 N/mm2, material_factor: 2.2, creep_coefficient: 1.3, length: 4 m, height: 2.9 m,
      thickness: 140 mm, design_load: 20 kN/m, stress_block_at_face: true}
    grid:
      inputs: [design_moment_top, design_wind_pressure, wind_end_coefficient]
      expect: ["Phi_i[top]", Phi_m]
      rows:
        - [1.6 kNm/m, none, none, 0.10000, 0.042005]
        - [1.16 kNm/m, none, none, 0.10000, 0.14863]
        - [1.1 kNm/m, none, none, 0.12222, 0.16725]
        - [1.16 kNm/m, 0.1 kN/m2, 0.05, 0.049329, 0.11225]
  - source: A load outside the wall leaves no resistance
    origin: calculated
    check: wall
    inputs: {compressive_strength: 5.3 N/mm2, material_factor: 2.2, creep_coefficient: 1.3, length: 4 m, height: 2.9 m,
      thickness: 140 mm, design_load: 20 kN/m}
    grid:
      inputs: [design_moment_top, design_moment_middle]
      expect: ["Phi_i[top]", Phi_m, verdict]
      rows:
        - [1.6 kNm/m, 1.6 kNm/m, 0.0000, 0.0000, fail]
  - source: The combination that governs
    origin: calculated
    check: wall
    inputs: {compressive_strength: 5.3 N/mm2, material_factor: 2.2, creep_coefficient: 1.3, length: 4 m, height: 2.9 m,
      thickness: 140 mm, masonry_density: 18 kN/m3, restraint: enhanced, imposed_combination_factor: 0.7}
    grid:
      inputs: [load_combination, dead_load, imposed_load, load_eccentricity, wind_pressure]
      expect: [combinations, utilisation, governing]
      rows:
        - [none, 60 kN/m, 25 kN/m, 10 mm, none, 1, 0.54537, "vertical_middle[6.10 imposed leading]"]
        - [none, 60 kN/m, 0 kN/m, 10 mm, none, 1, 0.37886, "vertical_middle[6.10 without imposed]"]
        - [6.10ab, 60 kN/m, 25 kN/m, 10 mm, none, 2, 0.49542, "vertical_middle[6.10a]"]
        - [6.10ab, 30 kN/m, 45 kN/m, 10 mm, none, 5, 0.46889, "vertical_middle[6.10b imposed leading]"]
        - [6.10ab, 60 kN/m, 0 kN/m, 10 mm, none, 1, 0.37886, "vertical_middle[6.10a]"]
        - [none, 60 kN/m, 0.5 kN/m, 10 mm, 0.7 kN/m2, 6, 0.55120, "vertical_middle[6.10 wind leading]"]
        - [none, 22 kN/m, 9 kN/m, 10 mm, 0.7 kN/m2, 6, 1.3602, "vertical_middle[favourable permanent without imposed]"]
        - [6.10ab, 60 kN/m, 25 kN/m, 10 mm, 0.7 kN/m2, 8, 0.60050, "vertical_middle[6.10b wind leading]"]
        - [6.10ab, 60 kN/m, 0 kN/m, 10 mm, 0.7 kN/m2, 3, 0.50616, "vertical_middle[6.10b without imposed]"]
        - [none, 60 kN/m, 0 kN/m, 10 mm, 0.7 kN/m2, 2, 0.54929, "vertical_middle[6.10 without imposed]"]
  - source: Every combination under 6.10
    origin: calculated
    check: wall
    inputs: {compressive_strength: 5.3 N/mm2, material_factor: 2.2, creep_coefficient: 1.3, length: 4 m, height: 2.9 m,
      thickness: 140 mm, masonry_density: 18 kN/m3, restraint: enhanced, imposed_combination_factor: 0.7,
      load_combination: 6.10, dead_load: 60 kN/m, imposed_load: 25 kN/m, load_eccentricity: 10 mm, wind_pressure: 0.7 kN/m2}
    expect: {"vertical_middle[6.10 imposed leading]": 0.62775, "vertical_middle[6.10 wind leading]": 0.65104,
      "vertical_middle[6.10 without imposed]": 0.54929, "vertical_middle[favourable permanent and imposed leading]": 0.53227,
      "vertical_middle[favourable permanent and wind leading]": 0.56528,
      "vertical_middle[favourable permanent without imposed]": 0.48047}
  - source: Every combination under 6.10ab
    origin: calculated
    check: wall
    inputs: {compressive_strength: 5.3 N/mm2, material_factor: 2.2, creep_coefficient: 1.3, length: 4 m, height: 2.9 m,
      thickness: 140 mm, masonry_density: 18 kN/m3, restraint: enhanced, imposed_combination_factor: 0.7,
      load_combination: 6.10ab, dead_load: 60 kN/m, imposed_load: 25 kN/m, load_eccentricity: 10 mm,
      wind_pressure: 0.7 kN/m2}
    expect: {"vertical_middle[6.10a]": 0.57890, "vertical_middle[6.10a without imposed]": 0.46631,
      "vertical_middle[6.10b imposed leading]": 0.57235, "vertical_middle[6.10b wind leading]": 0.60050,
      "vertical_middle[6.10b without imposed]": 0.50616,
      "vertical_middle[favourable permanent and imposed leading]": 0.53227,
      "vertical_middle[favourable permanent and wind leading]": 0.56528,
      "vertical_middle[favourable permanent without imposed]": 0.48047}
  - source: A floor on one face
    origin: calculated
    check: wall
    inputs: {compressive_strength: 5.3 N/mm2, material_factor: 2.2, creep_coefficient: 1.3, length: 4 m, height: 2.9 m,
      thickness: 140 mm, masonry_density: 18 kN/m3, restraint: enhanced, imposed_combination_factor: 0.7,
      dead_load: 30 kN/m}
    grid:
      inputs: [imposed_load, floor_dead_load, floor_imposed_load, floor_bearing]
      expect: [combinations, utilisation, governing]
      rows:
        - [20 kN/m, 11 kN/m, 7 kN/m, 100 mm, 4, 0.44323, "vertical_middle[6.10 imposed leading]"]
        - [0 kN/m, 11 kN/m, 7 kN/m, 92 mm, 4, 0.44291, "vertical_middle[6.10 imposed leading]"]
        - [0 kN/m, 11 kN/m, 7 kN/m, 94 mm, 4, 0.32997, "vertical_middle[6.10 imposed leading]"]
        - [20 kN/m, 11 kN/m, 0 kN/m, 140 mm, 4, 0.37226, "vertical_middle[6.10 imposed leading]"]
  - source: Two loaded leaves
    origin: calculated
    check: wall
    inputs: {compressive_strength: 5.3 N/mm2, material_factor: 2.2, creep_coefficient: 1.3, length: 4 m, height: 2.9 m,
      design_wind_pressure: 0.8 kN/m2, masonry_density: 18 kN/m3, leaves: [{name: outer, thickness: 102.5 mm,
      compressive_strength: 12 N/mm2, design_load: 25 kN/m, load_eccentricity: 0 mm}, {name: inner, thickness: 140 mm,
      design_load: 90 kN/m, load_eccentricity: 8 mm}]}
    expect: {"t_ef[outer]": 115.79 mm, "t_ef[inner]": 169.82 mm, "k_share[outer]": 0.47050, "k_share[inner]": 0.52950,
      "vertical_middle[outer, design loads]": 0.32053, "vertical_middle[inner, design loads]": 0.51603}
  - source: An outer leaf that carries only itself
    origin: calculated
    check: wall
    inputs: {compressive_strength: 5.3 N/mm2, material_factor: 2.2, creep_coefficient: 1.3, length: 4 m, height: 2.9 m,
      design_wind_pressure: 0.8 kN/m2, masonry_density: 18 kN/m3, leaves: [{name: outer, thickness: 102.5 mm,
      compressive_strength: 7 N/mm2, design_load: 0 kN/m}, {name: inner, thickness: 140 mm, design_load: 90 kN/m,
      load_eccentricity: 8 mm}]}
    expect: {"t_ef[outer]": 123.69 mm, "t_ef[inner]": 160.91 mm, "k_share[outer]": 0.0000, "k_share[inner]": 1.0000,
      "vertical_middle[outer, design loads]": 0.023080, "vertical_middle[inner, design loads]": 0.62131}
  - source: Table 5.1, interpolated
    origin: calculated
    check: wall
    inputs: {thickness: 100 mm}
    grid:
      inputs: [pier_spacing, pier_width, pier_thickness]
      expect: [t_ef, pier_geometry]
      rows:
        - [2.4 m, 300 mm, 250 mm, 150.00 mm, true]
        - [1.2 m, 300 mm, 400 mm, 200.00 mm, true]
        - [2.4 m, 300 mm, 90 mm, outside-scope, false]
        - [0.2 m, 300 mm, 200 mm, 140.00 mm, false]
        - [none, none, 200 mm, missing, missing]
        - [2 m, none, none, missing, missing]
        - [none, 300 mm, none, missing, missing]
  - source: Design and characteristic values are not mixed
    origin: calculated
    check: wall
    inputs: {compressive_strength: 5.3 N/mm2, material_factor: 2.2, creep_coefficient: 1.3, length: 4 m, height: 2.9 m,
      thickness: 140 mm, design_load: 50 kN/m}
    grid:
      inputs: [dead_load, imposed_load, floor_dead_load, floor_imposed_load, wind_pressure]
      expect: [design_values_alone]
      rows:
        - [none, none, none, none, none, true]
        - [5 kN/m, none, none, none, none, false]
        - [none, 5 kN/m, none, none, none, false]
        - [none, none, 5 kN/m, none, none, false]
        - [none, none, none, 5 kN/m, none, false]
        - [none, none, none, none, 1 kN/m2, false]
  - source: Nor the other way round
    origin: calculated
    check: wall
    inputs: {compressive_strength: 5.3 N/mm2, material_factor: 2.2, creep_coefficient: 1.3, length: 4 m, height: 2.9 m,
      thickness: 140 mm, dead_load: 50 kN/m}
    grid:
      inputs: [design_situation, design_moment_top, design_wind_pressure]
      expect: [characteristic_values_alone]
      rows:
        - [none, none, none, true]
        - [accidental, none, none, false]
        - [none, 1 kNm/m, none, false]
        - [none, none, 1 kN/m2, false]
  - source: What is asked for, warned of or out of scope
    origin: calculated
    check: wall
    inputs: {compressive_strength: 5.3 N/mm2, material_factor: 2.2, creep_coefficient: 1.3, length: 4 m, height: 2.9 m,
      thickness: 140 mm, design_load: 10 kN/m, load_eccentricity: 0 mm}
    grid:
      inputs: [design_load, load_eccentricity, design_load_bottom, design_moment_top, design_wind_pressure, floor_bearing, length, stiffened_edges]
      expect: [verdict]
      rows:
        - [10 kN/m, none, none, none, none, none, 4 m, none, missing]
        - [10 kN/m, 0 mm, 12 kN/m, none, none, none, 4 m, none, missing]
        - [0 kN/m, none, none, 1 kNm/m, none, none, 4 m, none, outside-scope]
        - [10 kN/m, 0 mm, none, none, none, 145 mm, 4 m, none, outside-scope]
        - [10 kN/m, 0 mm, none, none, none, none, 130 mm, none, outside-scope]
        - [10 kN/m, 0 mm, none, none, none, 140 mm, 4 m, 1, pass]
  - source: The wind moment against a third of the thickness, 0.4667 kNm/m
    origin: calculated
    check: wall
    inputs: {compressive_strength: 5.3 N/mm2, material_factor: 2.2, creep_coefficient: 1.3, length: 4 m, height: 2.9 m,
      thickness: 140 mm, design_load: 10 kN/m}
    grid:
      inputs: [design_wind_pressure, stiffened_edges, effective_height]
      expect: [mainly_lateral, stiffening_walls, lateral_support]
      rows:
        - [0.45 kN/m2, 1, none, true, true, true]
        - [0.44 kN/m2, 0, 3 m, false, skipped, true]
  - source: A leaf with imposed load alone takes no wind. The moment on the other, 0.788 kNm/m, is over 15.65 kN/m x 140 mm / 3
    origin: calculated
    check: wall
    inputs: {compressive_strength: 5.3 N/mm2, material_factor: 2.2, creep_coefficient: 1.3, length: 4 m, height: 2.9 m,
      masonry_density: 18 kN/m3, imposed_combination_factor: 0.7, wind_pressure: 0.5 kN/m2, leaves: [{name: outer,
      thickness: 140 mm, dead_load: 0 kN/m, imposed_load: 0.5 kN/m, load_eccentricity: 0 mm}, {name: inner,
      thickness: 140 mm, dead_load: 12 kN/m, imposed_load: 0 kN/m, load_eccentricity: 0 mm}]}
    expect: {combinations: 6, "k_share[outer]": 0.0000, "k_share[inner]": 1.0000, "mainly_lateral[outer]": false, "mainly_lateral[inner]": true}
  - source: A floor on one leaf brings in the favourable permanent load
    origin: calculated
    check: wall
    inputs: {compressive_strength: 5.3 N/mm2, material_factor: 2.2, creep_coefficient: 1.3, length: 4 m, height: 2.9 m,
      thickness: 140 mm, leaves: [{name: outer, dead_load: 0 kN/m, imposed_load: 0 kN/m}, {name: inner, dead_load: 12 kN/m,
      imposed_load: 0 kN/m, floor_dead_load: 5 kN/m, floor_imposed_load: 0 kN/m}]}
    expect: {combinations: 2, "e_load[outer, 6.10 without imposed]": 0.0000 mm}
  - source: A design load on one leaf only
    origin: calculated
    check: wall
    inputs: {compressive_strength: 5.3 N/mm2, material_factor: 2.2, creep_coefficient: 1.3, length: 4 m, height: 2.9 m,
      thickness: 140 mm, leaves: [{name: outer, dead_load: 5 kN/m}, {name: inner, design_load: 12 kN/m}]}
    expect: {"design_values_alone[outer]": false}
  - source: The wind against a third of the thickness, with the least and the greatest load
    origin: calculated
    check: wall
    inputs: {compressive_strength: 5.3 N/mm2, material_factor: 2.2, creep_coefficient: 1.3, length: 4 m, height: 2.9 m,
      thickness: 140 mm, masonry_density: 18 kN/m3, dead_load: 10 kN/m, imposed_load: 0 kN/m}
    grid:
      inputs: [wind_pressure]
      expect: [mainly_lateral]
      rows:
        - [0.45 kN/m2, true]
        - [0.35 kN/m2, false]
  - source: Very small loads
    origin: calculated
    check: wall
    inputs: {compressive_strength: 5.3 N/mm2, material_factor: 2.2, creep_coefficient: 1.3, length: 4 m, height: 2.9 m,
      thickness: 140 mm}
    grid:
      inputs: [design_load, design_moment_top]
      expect: [e_top, e_m]
      rows:
        - [1 kN/m, 0.001 kNm/m, 1.0000 mm, 6.9444 mm]
        - [0 kN/m, 0 kNm/m, 0.0000 mm, 6.4444 mm]
  - source: A floor on a short bearing, with no imposed load from above
    origin: calculated
    check: wall
    inputs: {height: 2.6 m, thickness: 215 mm, compressive_strength: 4.5 N/mm2, material_factor: 2.7,
      masonry_density: 20 kN/m3, imposed_load: 30 kN/m, floor_dead_load: 20 kN/m, floor_imposed_load: 20 kN/m}
    grid:
      inputs: [dead_load, floor_bearing, length]
      expect: ["least_load_above[6.10 imposed leading]"]
      rows:
        - [2 kN/m, 60 mm, 4000 mm, 0.9852]
        - [9 kN/m, 45 mm, 400 mm, 0.8500]
        - [60 kN/m, 60 mm, 4000 mm, skipped]
  - source: A small pier, and the consequence class left out
    origin: calculated
    check: wall
    from_starter: true
    inputs: {thickness: 200 mm}
    grid:
      inputs: [length, consequence_class]
      expect: [tiny_section, class_assumed]
      rows:
        - [200 mm, CC2, false, skipped]
        - [199 mm, none, true, true]
  - source: An outer leaf with no floor has 0.75 x 3000 only where the floor bears on two thirds of the inner
    origin: calculated
    check: wall
    inputs:
      <<: &tied {compressive_strength: 5 N/mm2, material_factor: 2.5, creep_coefficient: 1.5, length: 6 m, height: 3 m, thickness: 100 mm,
        masonry_density: 18 kN/m3, restraint: enhanced, dead_load: 80 kN/m, imposed_load: 0 kN/m}
      leaves:
        - &tied_outer {name: outer, load_eccentricity: 0 mm}
        - &tied_inner {name: inner, dead_load: 20 kN/m, floor_dead_load: 4.5 kN/m, floor_imposed_load: 0 kN/m, floor_bearing: 60 mm}
    expect: {"h_ef[6.10 without imposed, outer]": 3000 mm, verdict: fail}
  - source: The same on a bearing of 70 mm
    origin: calculated
    check: wall
    inputs: {<<: *tied, leaves: [*tied_outer, {<<: *tied_inner, floor_bearing: 70 mm}]}
    expect: {"h_ef[6.10 without imposed, outer]": 2250 mm, verdict: pass}
  - source: With no load above it, that floor is 50 - 70 / 3 off centre, over t/4, and fixes neither leaf
    origin: calculated
    check: wall
    inputs: {<<: *tied, leaves: [*tied_outer, {<<: *tied_inner, dead_load: 0 kN/m, floor_bearing: 70 mm}]}
    expect: {"e_top[6.10 without imposed, outer]": 26.67 mm, "h_ef[6.10 without imposed, outer]": 3000 mm, verdict: fail}
  - source: The floor alone is 26.67 x 10 / 11 off centre, within t/4, but part of its imposed load takes it beyond
    origin: calculated
    check: wall
    inputs: {<<: *tied, dead_load: 1 kN/m, floor_dead_load: 10 kN/m, floor_imposed_load: 5 kN/m, floor_bearing: 70 mm}
    expect: {"h_ef[favourable permanent without imposed]": 3000 mm}
  - source: A bearing of 90 mm, given for both leaves, is short on the 140 mm leaf that has the floor
    origin: calculated
    check: wall
    inputs: {<<: *tied, floor_bearing: 90 mm, leaves: [*tied_outer, {<<: *tied_inner, thickness: 140 mm, floor_bearing: 90 mm}]}
    expect: {"h_ef[6.10 without imposed, outer]": 3000 mm, verdict: fail}
  - source: >-
      The wind's end moment is 0.0625 x 1.5 x 0.6 x 3² = 0.506 kNm/m. With 20 mm of eccentricity, the load is 20 + 506 / (1.35 x 60) off
      centre before any imposed load, over t/4, and is so up to 101 kN/m. With half the wind it never is
    origin: calculated
    check: wall
    inputs: {<<: *tied, dead_load: 60 kN/m, imposed_load: 25 kN/m, imposed_combination_factor: 0.7, load_eccentricity: 20 mm,
      wind_pressure: 0.6 kN/m2, wind_end_coefficient: 0.0625, wind_combination_factor: 0.5}
    expect: {"e_top[6.10 wind leading]": 26.25 mm, "h_ef[6.10 wind leading]": 3000 mm, "h_ef[6.10 imposed leading]": 2250 mm}
