# Expected values are calculated independently of the engine, unless marked as printed.
format: 1
document: EN 1996-1-1:2005
version: 1.0.0
scope: shear_wall
examples:
  - source: Design forces. A moment of 0 is raised to 31 x 2.9 / 2 = 44.95 kNm
    origin: calculated
    check: shear-wall
    inputs: {compressive_strength: 5.3 N/mm2, material_factor: 2.2, creep_coefficient: 1.3,
      initial_shear_strength: 0.17 N/mm2, normalised_strength: 11 N/mm2, length: 3.7 m, height: 2.9 m, thickness: 140 mm,
      design_shear: 31 kN}
    grid:
      inputs: [design_vertical_force, design_moment, load_eccentricity, restraint]
      expect: [l_c, overturning, shear, vertical_middle]
      rows:
        - [210 kN, none, none, none, 3700.0 mm, 0.23140, 0.39637, 0.36883]
        - [210 kN, 0 kNm, 15 mm, enhanced, 3700.0 mm, 0.11570, 0.39637, 0.37699]
        - [210 kN, 127 kNm, none, none, 3700.0 mm, 0.32690, 0.39637, 0.42116]
        - [210 kN, 260 kNm, none, none, 1835.7 mm, 0.66924, 0.53411, 0.85707]
        - [900 kN, none, none, none, 3700.0 mm, 0.053994, 0.18414, 1.2843]
  - source: Shear reinforcement
    origin: calculated
    check: shear-wall
    inputs: {compressive_strength: 5.3 N/mm2, material_factor: 2.2, creep_coefficient: 1.3,
      initial_shear_strength: 0.17 N/mm2, normalised_strength: 11 N/mm2, length: 3.7 m, height: 2.9 m, thickness: 140 mm,
      design_shear: 131 kN, design_vertical_force: 310 kN, steel_strength: 500 N/mm2}
    grid:
      inputs: [shear_steel_area]
      expect: [shear, vertical_steel]
      rows:
        - [290 mm2, 0.62420, true]
        - [3000 mm2, 0.12645, true]
  - source: Characteristic loads
    origin: calculated
    check: shear-wall
    inputs: {compressive_strength: 5.3 N/mm2, material_factor: 2.2, creep_coefficient: 1.3,
      initial_shear_strength: 0.17 N/mm2, normalised_strength: 11 N/mm2, length: 3.7 m, height: 2.9 m, thickness: 140 mm,
      masonry_density: 18 kN/m3, imposed_combination_factor: 0.7, wind_force: 19 kN}
    grid:
      inputs: [dead_load, imposed_load, wind_moment, load_combination]
      expect: [utilisation, governing, "shear[favourable permanent without imposed, top]",
        "shear[favourable permanent without imposed, base]", "vertical_middle[favourable permanent without imposed]"]
      rows:
        - [35 kN/m, 0 kN/m, none, none, 0.44831, "shear[favourable permanent without imposed, top]", 0.44831, 0.41613, 0.29571]
        - [35 kN/m, 0.5 kN/m, 60 kNm, none, 0.66241, "overturning[favourable permanent without imposed, base]", 0.46698, 0.54071, 0.52328]
        - [70 kN/m, 45 kN/m, 20 kNm, none, 0.91075, "vertical_middle[6.10 imposed leading]", 0.32714, 0.30967, 0.49056]
        - [70 kN/m, 45 kN/m, 20 kNm, 6.10ab, 0.83288, "vertical_middle[6.10b imposed leading]", 0.32714, 0.30967, 0.49056]
  - source: Overturning, at 100 x 3.7 / 2 = 185 kNm
    origin: calculated
    check: shear-wall
    inputs: {compressive_strength: 5.3 N/mm2, material_factor: 2.2, creep_coefficient: 1.3,
      initial_shear_strength: 0.17 N/mm2, normalised_strength: 11 N/mm2, length: 3.7 m, height: 2.9 m, thickness: 140 mm,
      design_shear: 5 kN, design_vertical_force: 100 kN}
    grid:
      inputs: [design_moment]
      expect: [overturning, shear, N_md, verdict]
      rows:
        - [190 kNm, 1.0270, skipped, 27.027 kN/m, fail]
        - [180 kNm, 0.97297, pass, 1000.0 kN/m, fail]
  - source: Overturning at the base alone, where 0.9 x (35 + 7.308) x 3.7 x 1.85 = 260.6 kNm is under 1.5 x 70 x 2.9
    origin: calculated
    check: shear-wall
    inputs: {compressive_strength: 5.3 N/mm2, material_factor: 2.2, creep_coefficient: 1.3,
      initial_shear_strength: 0.17 N/mm2, normalised_strength: 11 N/mm2, length: 3.7 m, height: 2.9 m, thickness: 140 mm,
      masonry_density: 18 kN/m3, dead_load: 35 kN/m, imposed_load: 0 kN/m}
    grid:
      inputs: [wind_force]
      expect: ["overturning[favourable permanent without imposed, base]", "N_md[favourable permanent without imposed]"]
      rows:
        - [70 kN, 1.1683, 42.308 kN/m]
  - source: The combinations
    origin: calculated
    check: shear-wall
    inputs: {compressive_strength: 5.3 N/mm2, material_factor: 2.2, creep_coefficient: 1.3,
      initial_shear_strength: 0.17 N/mm2, normalised_strength: 11 N/mm2, length: 3.7 m, height: 2.9 m, thickness: 140 mm,
      dead_load: 35 kN/m}
    grid:
      inputs: [imposed_load]
      expect: [combinations]
      rows:
        - [0.5 kN/m, 6]
        - [0 kN/m, 2]
  - source: Design and characteristic loads are not mixed
    origin: calculated
    check: shear-wall
    inputs: {compressive_strength: 5.3 N/mm2, material_factor: 2.2, creep_coefficient: 1.3,
      initial_shear_strength: 0.17 N/mm2, normalised_strength: 11 N/mm2, length: 3.7 m, height: 2.9 m, thickness: 140 mm}
    grid:
      inputs: [design_vertical_force, design_shear, design_moment, design_situation, dead_load, wind_force]
      expect: [one_kind_of_load, N_Ed, V_Ed]
      rows:
        - [80 kN, none, none, none, none, none, true, 80.0 kN, missing]
        - [none, 5 kN, none, none, 9 kN/m, none, false, missing, 5.00 kN]
        - [none, none, 9 kNm, none, none, 2 kN, false, missing, missing]
        - [none, none, none, accidental, none, 2 kN, false, missing, missing]
  - source: >-
      Steel counts from 0.05 % x 140 x 2900 = 203 mm2, in M4 or better. Without it, (0.17 x 140 x 3700 + 0.4 x 310000) / 2.2 =
      96.39 kN, and the steel adds 0.9 x 203 x 500 / 1.15 = 79.43 kN
    origin: calculated
    check: shear-wall
    inputs: {compressive_strength: 5.3 N/mm2, material_factor: 2.2, creep_coefficient: 1.3,
      initial_shear_strength: 0.17 N/mm2, normalised_strength: 11 N/mm2, length: 3.7 m, height: 2.9 m, thickness: 140 mm,
      design_shear: 50 kN, design_vertical_force: 310 kN, steel_strength: 500 N/mm2}
    grid:
      inputs: [shear_steel_area, mortar, mortar_strength]
      expect: [V_Rd]
      rows:
        - [203 mm2, M4, none, 175.83 kN]
        - [202 mm2, M4, none, 96.39 kN]
        - [203 mm2, M2.5, none, 96.39 kN]
        - [203 mm2, none, 3.9 N/mm2, 96.39 kN]
  - source: Values that are supplied
    origin: calculated
    check: shear-wall
    inputs: {thickness: 140 mm, shear_steel_area: 300 mm2}
    grid:
      inputs: [effective_thickness, steel_strength]
      expect: [effective_thickness_presumed, strong_shear_steel]
      rows:
        - [141 mm, 601 N/mm2, true, true]
        - [140 mm, 600 N/mm2, false, false]
  - source: The resultant against a third of the length, at 100 x 3.7 / 3 = 123.3 kNm
    origin: calculated
    check: shear-wall
    inputs: {compressive_strength: 5.3 N/mm2, material_factor: 2.2, creep_coefficient: 1.3,
      initial_shear_strength: 0.17 N/mm2, normalised_strength: 11 N/mm2, length: 3.7 m, height: 2.9 m, thickness: 140 mm,
      design_shear: 5 kN, design_vertical_force: 100 kN}
    grid:
      inputs: [design_moment]
      expect: [least_force_presumed]
      rows:
        - [123 kNm, false]
        - [124 kNm, true]
  - source: The base lifts at 1.5 H x 2.9 = 42.308 x 3.7^2 / 6, or H = 22.19 kN
    origin: calculated
    check: shear-wall
    inputs: {compressive_strength: 5.3 N/mm2, material_factor: 2.2, creep_coefficient: 1.3,
      initial_shear_strength: 0.17 N/mm2, normalised_strength: 11 N/mm2, length: 3.7 m, height: 2.9 m, thickness: 140 mm,
      masonry_density: 18 kN/m3, dead_load: 35 kN/m, imposed_load: 0 kN/m}
    grid:
      inputs: [wind_force, wind_moment]
      expect: [single_storey_presumed]
      rows:
        - [22 kN, none, false]
        - [22.4 kN, none, true]
        - [22.4 kN, 0 kNm, skipped]
  - source: Half the resistance at mid-height is 200.2 / 2 kN/m, or 370.4 kN on 3.7 m
    origin: calculated
    check: shear-wall
    inputs: {compressive_strength: 5.3 N/mm2, material_factor: 2.2, creep_coefficient: 1.3,
      initial_shear_strength: 0.17 N/mm2, normalised_strength: 11 N/mm2, length: 3.7 m, height: 2.9 m, thickness: 140 mm,
      design_shear: 0 kN, restraint: simple}
    grid:
      inputs: [design_vertical_force]
      expect: [axial_load_presumed]
      rows:
        - [368 kN, false]
        - [372 kN, true]
  - source: Unfilled perpends could leave two thirds of 96.39 kN, which is 64.26 kN
    origin: calculated
    check: shear-wall
    inputs: {compressive_strength: 5.3 N/mm2, material_factor: 2.2, creep_coefficient: 1.3,
      initial_shear_strength: 0.17 N/mm2, normalised_strength: 11 N/mm2, length: 3.7 m, height: 2.9 m, thickness: 140 mm,
      design_vertical_force: 310 kN, design_moment: 100 kNm}
    grid:
      inputs: [design_shear, filled_perpends]
      expect: [filled_perpends_presumed]
      rows:
        - [64 kN, none, false]
        - [64.5 kN, none, true]
        - [64.5 kN, true, skipped]
  - source: Concrete floors, 0.75 x 2900
    origin: calculated
    check: shear-wall
    inputs: {compressive_strength: 5.3 N/mm2, material_factor: 2.2, creep_coefficient: 1.3,
      initial_shear_strength: 0.17 N/mm2, normalised_strength: 11 N/mm2, length: 3.7 m, height: 2.9 m, thickness: 140 mm, design_shear: 5 kN, design_vertical_force: 100 kN}
    grid:
      inputs: [restraint]
      expect: [h_ef]
      rows:
        - [enhanced, 2175 mm]
  - source: A cantilever has 40 x 2.7 = 108 kNm, which lifts the base under less than 6 x 108 / 4 = 162 kN
    origin: calculated
    check: shear-wall
    inputs: {length: 4 m, height: 2.7 m, design_shear: 40 kN}
    grid:
      inputs: [design_vertical_force, design_moment]
      expect: [top_restraint_presumed]
      rows:
        - [80 kN, 54 kNm, true]
        - [80 kN, 108 kNm, false]
        - [170 kN, 54 kNm, false]
        - [80 kN, none, skipped]
  - source: A supplied factor stands as it is, and the others take the consequence factor, as 1.35 x 1.1
    origin: calculated
    check: shear-wall
    inputs: {consequence_class: CC3, consequence_factor: 1.1, wind_load_factor: 1.5}
    expect: {K_FI: 1.100, gamma_G: 1.485, gamma_W: 1.500}
