format: 1
document: Corbett and Edgell, bond beam paper
version: 1.0.0
scope: bond_beam_wall
examples:
  - source: Corbett and Edgell, Table 1
    origin: printed
    expect: {f_kx1: 0.220 N/mm2, f_kx2: 0.520 N/mm2}
  - source: Corbett and Edgell, Table 2 and the text below it
    origin: printed
    inputs: {cracking_pressure: 3.0 kN/m2, wind_load_factor: 1.2}
    expect: {q_ult: 4.5 kN/m2, W_k_wall: 2.5 kN/m2}
  - source: A wall without openings needs no yield lines
    origin: calculated
    from_starter: true
    expect: {grids_agree: skipped}
  - source: Corbett and Edgell, limiting dimensions, three edges held
    origin: printed
    from_starter: true
    inputs: {n_sides: 1}
    expect:
      A_max[1]: 26.5 m2
  - source: Corbett and Edgell, limiting dimensions, two edges continuous
    origin: printed
    from_starter: true
    inputs: {n_sides: 1, left_edge: fixed, bottom_edge: fixed}
    expect:
      A_max[1]: 29.4 m2
    misprinted:
      A_max[1]: 29.5 m2
    note: 1500 times the thickness squared is 29.4 m².
  - source: The limits of the guide, each just met and just missed
    origin: calculated
    from_starter: true
    grid:
      inputs: [thickness, unit_type, unit_strength, course_height, mortar, top_edge]
      expect: [guide_thickness, guide_blocks, tested_courses, guide_mortar, guide_head]
      rows:
        - [140 mm, hollow-concrete-block, 7 N/mm2, 225 mm, iii, simple, true, true, true, true, true]
        - [150 mm, concrete-block, 6.9 N/mm2, 225 mm, iv, free, false, false, true, false, false]
        - [100 mm, aac-block, 7.3 N/mm2, 225 mm, ii, fixed, false, false, true, true, true]
        - [140 mm, concrete-block, 7.3 N/mm2, 230 mm, i, simple, true, true, false, true, true]
        - [140 mm, concrete-block, 7.3 N/mm2, 200 mm, i, simple, true, true, true, true, true]
  - source: The bond beams of the guide, and the sizes tested
    origin: calculated
    from_starter: true
    grid:
      inputs: [bar_count, bar_diameter, infill_strength, length, height]
      expect: [guide_beams, tested_span, beyond_tests]
      rows:
        - [2, 16 mm, 40 N/mm2, 11.7 m, 5.1 m, true, true, false]
        - [1, 16 mm, 40 N/mm2, 11.8 m, 5.1 m, false, false, false]
        - [2, 12 mm, 40 N/mm2, 11.7 m, 5.2 m, false, true, true]
        - [2, 16 mm, 35 N/mm2, 6 m, 4.5 m, false, true, false]
        - [3, 20 mm, 45 N/mm2, 6 m, 4.5 m, true, true, false]
  - source: Bond beams of 40 m are no support, though each sub-panel would pass
    origin: calculated
    from_starter: true
    inputs: {length: 40 m, height: 2.7 m, wind_pressure: 0.5 kN/m2, bond_beams: [{level: 600 mm}, {level: 1575 mm}]}
    expect: {verdict: outside-scope}
  - source: Conditions that follow from the supports and the control
    origin: calculated
    from_starter: true
    grid:
      inputs: [construction_control, top_edge, bottom_edge, bond_beam_support]
      expect: [special_control, fixed_head, fixed_base, continuous_beams, beams_built, edges_held, other_limits]
      rows:
        - [special, fixed, fixed, fixed, true, true, true, true, true, true, true]
        - [normal, simple, simple, simple, skipped, false, skipped, skipped, true, true, true]
  - source: Bond beams out of order
    origin: calculated
    from_starter: true
    inputs:
      bond_beams: [{level: 2925 mm}, {level: 1350 mm}]
    expect: {"beams_apart[1]": true, "beams_apart[2]": false, verdict: outside-scope}
  - source: A door that cuts a bond beam, and a window that runs past the wall
    origin: calculated
    from_starter: true
    inputs:
      openings:
        - {left: 1000 mm, sill: 0 mm, width: 900 mm, height: 2100 mm}
        - {left: 5000 mm, sill: 1575 mm, width: 1200 mm, height: 1350 mm}
        - {left: 1000 mm, sill: 3150 mm, width: 1200 mm, height: 1400 mm}
    expect: {"opening_framed[4]": false, "opening_inside[2]": false, "opening_inside[3]": false}
  - source: Windows short of a bond beam or set into one, and two that touch
    origin: calculated
    from_starter: true
    inputs:
      openings:
        - {left: 500 mm, sill: 1900 mm, width: 1000 mm, height: 1025 mm}
        - {left: 1500 mm, sill: 1575 mm, width: 1000 mm, height: 1000 mm}
        - {left: 4000 mm, sill: 1500 mm, width: 1000 mm, height: 1425 mm}
    expect: {"opening_framed[4]": false, "opening_framed[5]": false, "opening_framed[6]": false, "openings_apart[4]": false}
