# Each lacks an input that a later rule reads, and none was an input error in the first release.
format: 1
elements:
- name: shear-wall 1
  code: bs5628-1992
  check: shear-wall
  inputs: {design_shear: 9 kN, thickness: 140 mm}
- name: lintel-load 2
  code: ceram-2009
  check: lintel-load
  inputs:
    clear_span: 1800 mm
    thickness: 100 mm
    masonry_density: 9.52 kN/m3
    wall_height: 2840 mm
    end_distance: 394 mm
    lintel_weight: 0.15 kN/m
    storeys: '3'
    lintel_capacity: 43 kN
    floors:
    - {level: 300 mm, dead_load: 1.5 kN/m, imposed_load: 3 kN/m}
    point_loads:
    - {level: 683 mm, offset: -256 mm, dead_point_load: 3.7 kN, imposed_point_load: 1 kN}
    - {level: 2720 mm, offset: 0 mm}
- name: wall 3
  code: ec6-2005
  check: wall
  inputs: {length: 3520 mm, height: 1590 mm, thickness: 102.5 mm, unit_type: clay-brick, unit_group: '1', unit_strength: 35
      N/mm2, unit_height: 65 mm, mortar: M6, mortar_type: general-purpose, consequence_class: CC2, masonry_density: 20 kN/m3,
    restraint: enhanced, dead_load: 60 kN/m, imposed_load: 20 kN/m, load_eccentricity: 10 mm, normalised_strength: 23.1
      N/mm2, mortar_strength: 2.31 N/mm2, compressive_strength: 5.3 N/mm2, material_factor: '2.2', creep_coefficient: '1.3',
    design_load: 10 kN/m, floor_dead_load: 81.9 kN/m}
- name: wall 4
  code: ec6-2012
  check: wall
  inputs:
    compressive_strength: 5.3 N/mm2
    material_factor: '2.2'
    length: 4000 mm
    height: 2900 mm
    design_load: 113 kN/m
    masonry_density: 18 kN/m3
    restraint: simple
    load_eccentricity: 0 mm
    shell_bedding_width: 96.2 mm
    unit_type: hollow-concrete-block
    unit_group: '1'
    leaves:
    - {thickness: 102.5 mm, floor_dead_load: 11 kN/m}
    - {thickness: 215 mm, floor_dead_load: 11 kN/m}
- name: panel 5
  code: ec6-de-2019
  check: panel
  inputs: {flexural_strength_parallel: 0.27 N/mm2, flexural_strength_perpendicular: 0.83 N/mm2, compressive_strength: 7.76
      N/mm2, initial_shear_strength: 0.17 N/mm2, normalised_strength: 30 N/mm2, material_factor: '2.3', length: 11500 mm,
    height: 2900 mm, thickness: 140 mm, wind_pressure: 0.63 kN/m2, top_edge: free, bottom_edge: simple, left_edge: simple,
    right_edge: simple, unit_form: solid, strength_class: '12', dead_load: 1 kN/m}
- name: beam 6
  code: ec6-de-2019
  check: beam
  inputs: {compressive_strength_parallel: 6.1 N/mm2, material_factor: '2.2', initial_shear_strength: 0.21 N/mm2, unit_type: aac-block,
    unit_group: '1', steel_strength: 500 N/mm2, width: 140 mm, steel_area: 101 mm2, clear_span: 2300 mm, depth: 1140 mm,
    effective_depth: 370 mm, design_load: 0.5 kN/m, support: simple, material_factor_steel: '1.3', material_factor_reinforced: '2.57',
    unit_form: xl-element, strength_class: '12', material_factor_reinforced_shear: '1.62', masonry_density: 8.52 kN/m3,
    shear_span: 875 mm, design_moment: 11 kNm, design_shear: 21 kN, link_strength: 250 N/mm2, link_area: 39 mm2, link_spacing: 220
      mm, consequence_class: CC1}
- name: bearing 7
  code: ec6-uk-2007
  check: bearing
  inputs: {compressive_strength: 8.86 N/mm2, material_factor: '2.2', creep_coefficient: '1.3', length: 4000 mm, height: 2900
      mm, thickness: 190 mm, unit_group: '2', bearing_length: 230 mm, bearing_width: 170 mm, end_distance: 400 mm, design_load: 21
      kN/m, design_point_load: 83 kN, load_height: 2900 mm, mortar_density: 1180 kg/m3, unit_strength: 5 N/mm2, beam_direction: along,
    spreader_depth: 185 mm}
