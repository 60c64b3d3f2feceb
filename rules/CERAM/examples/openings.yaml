# Expected values are calculated independently of the engine.
format: 1
document: Corbett and Edgell, bond beam paper
version: 1.0.0
scope: bond_beam_wall
examples:
  - source: A window between two bond beams
    origin: calculated
    inputs:
      length: 8100 mm
      height: 5100 mm
      top_edge: simple
      bottom_edge: simple
      left_edge: fixed
      right_edge: simple
      thickness: 140 mm
      course_height: 225 mm
      wind_pressure: 0.6 kN/m2
      masonry_density: 14 kN/m3
      bond_beams: [{level: 900 mm}, {level: 3150 mm}]
      openings:
        - {left: 2700 mm, sill: 1125 mm, width: 1800 mm, height: 2025 mm, spans: horizontally}
    expect:
      sub_panel_bending[1]: 0.1888
      sub_panel_height[1]: 0.1205
      sub_panel_bending[2]: 0.6716
      sub_panel_area[2]: 0.1607
      sub_panel_size[2]: 0.3857
      sub_panel_bending[3]: 0.8736
      sub_panel_height[3]: 0.2679
      sub_panel_bending[4]: 0.8502
      sub_panel_area[4]: 0.2143
      sub_panel_size[4]: 0.5143
      W_k_sub: 0.6868 kN/m2
      weakest: 3
      opening_inside[1]: true
      opening_framed[4]: true
      openings_apart[4]: true
  - source: A door that spans vertically, by a fixed side and base
    origin: calculated
    inputs:
      length: 6000 mm
      height: 4500 mm
      top_edge: simple
      bottom_edge: fixed
      left_edge: simple
      right_edge: fixed
      thickness: 140 mm
      course_height: 225 mm
      wind_pressure: 0.6 kN/m2
      masonry_density: 14 kN/m3
      bond_beams: [{level: 2700 mm}]
      openings:
        - {left: 1200 mm, sill: 0 mm, width: 1000 mm, height: 2475 mm, spans: vertically}
    expect:
      sub_panel_bending[1]: 1.720
      sub_panel_height[1]: 0.4420
      sub_panel_bending[2]: 0.7158
      sub_panel_height[2]: 0.2411
      sub_panel_bending[3]: 0.6976
      sub_panel_area[3]: 0.3199
      sub_panel_size[3]: 0.5429
      W_k_sub: 0.3487 kN/m2
      weakest: 1
      weakest_place: on the left of an opening
      opening_inside[1]: true
      opening_framed[3]: true
      openings_apart[3]: true
  - source: Two windows, listed from the right, with a pier between
    origin: calculated
    inputs:
      length: 9000 mm
      height: 4500 mm
      top_edge: simple
      bottom_edge: simple
      left_edge: simple
      right_edge: fixed
      thickness: 140 mm
      course_height: 225 mm
      wind_pressure: 0.6 kN/m2
      masonry_density: 14 kN/m3
      bond_beams: [{level: 900 mm}, {level: 2925 mm}]
      openings:
        - {left: 3300 mm, sill: 1350 mm, width: 1200 mm, height: 1350 mm, spans: horizontally}
        - {left: 700 mm, sill: 1125 mm, width: 1500 mm, height: 1800 mm, spans: horizontally}
    expect:
      sub_panel_bending[1]: 0.1888
      sub_panel_height[1]: 0.1205
      sub_panel_bending[2]: 1.161
      sub_panel_height[2]: 0.2411
      sub_panel_bending[3]: 0.5058
      sub_panel_height[3]: 0.2009
      sub_panel_bending[4]: 0.6049
      sub_panel_area[4]: 0.2296
      sub_panel_size[4]: 0.6429
      sub_panel_bending[5]: 1.248
      sub_panel_area[5]: skipped
      sub_panel_height[5]: 0.2411
      W_k_sub: 0.4806 kN/m2
      weakest: 5
      weakest_place: on the right of an opening
      opening_inside[1]: true
      opening_inside[2]: true
      opening_framed[4]: true
      openings_apart[4]: true
      opening_framed[5]: true
      openings_apart[5]: true
  - source: A narrow pier on the right of the first window
    origin: calculated
    inputs:
      length: 9000 mm
      height: 4500 mm
      top_edge: simple
      bottom_edge: simple
      left_edge: simple
      right_edge: simple
      thickness: 140 mm
      course_height: 225 mm
      wind_pressure: 0.6 kN/m2
      masonry_density: 14 kN/m3
      bond_beams: [{level: 900 mm}, {level: 2925 mm}]
      openings:
        - {left: 3300 mm, sill: 1350 mm, width: 1200 mm, height: 1350 mm, spans: horizontally}
        - {left: 4900 mm, sill: 1125 mm, width: 1500 mm, height: 1800 mm, spans: horizontally}
    expect:
      sub_panel_bending[1]: 0.1888
      sub_panel_height[1]: 0.1205
      sub_panel_bending[2]: 0.6152
      sub_panel_area[2]: 0.1684
      sub_panel_size[2]: 0.4714
      sub_panel_bending[3]: 0.5058
      sub_panel_height[3]: 0.2009
      sub_panel_bending[4]: 2.452
      sub_panel_area[4]: skipped
      sub_panel_height[4]: 0.2411
      sub_panel_bending[5]: 0.6050
      sub_panel_area[5]: 0.1327
      sub_panel_size[5]: 0.3714
      W_k_sub: 0.2447 kN/m2
      weakest: 4
      weakest_place: on the right of an opening
      opening_inside[1]: true
      opening_inside[2]: true
      opening_framed[4]: true
      openings_apart[4]: true
      opening_framed[5]: true
      openings_apart[5]: true
  - source: Openings at the edges and the head of the wall
    origin: calculated
    inputs:
      length: 6000 mm
      height: 4500 mm
      top_edge: simple
      bottom_edge: simple
      left_edge: fixed
      right_edge: simple
      bond_beam_support: fixed
      thickness: 140 mm
      course_height: 225 mm
      wind_pressure: 0.6 kN/m2
      masonry_density: 14 kN/m3
      bond_beams: [{level: 2250 mm}]
      openings:
        - {left: 0 mm, sill: 0 mm, width: 1000 mm, height: 2250 mm, spans: horizontally}
        - {left: 4500 mm, sill: 2475 mm, width: 1500 mm, height: 2025 mm, spans: horizontally}
    expect:
      sub_panel_bending[1]: skipped
      sub_panel_area[1]: skipped
      sub_panel_size[1]: skipped
      sub_panel_height[1]: skipped
      sub_panel_bending[2]: 0.8470
      sub_panel_area[2]: 0.2755
      sub_panel_size[2]: 0.6429
      sub_panel_bending[3]: 1.424
      sub_panel_area[3]: 0.3827
      sub_panel_size[3]: 0.7143
      sub_panel_bending[4]: skipped
      sub_panel_area[4]: skipped
      sub_panel_size[4]: skipped
      sub_panel_height[4]: skipped
      W_k_sub: 0.4214 kN/m2
      weakest: 3
      opening_inside[1]: true
      opening_inside[2]: true
      opening_framed[3]: true
      openings_apart[3]: true
      opening_framed[4]: true
      openings_apart[4]: true
  - source: A window along the whole head leaves a panel of 4 m by 2 m with a free top, case A of the table of coefficients less 5 %
    origin: calculated
    from_starter: true
    inputs:
      length: 4 m
      height: 3 m
      openings: [{left: 0 mm, sill: 2000 mm, width: 4000 mm, height: 1000 mm, spans: horizontally}]
    expect: {q_crack: 1.744 kN/m2, grids_agree: true}
    tolerance: 5 %
    note: >-
      The search finds patterns up to 4 % weaker than the straight lines behind the table, and the allowance also takes off the
      change between its two grids, about 1 %.
  - source: >-
      A slit does not make the band stronger than it is solid, spanning its 1800 mm: 1.4 x 0.6e-3 x 1800² / 8 against
      0.22 / 3 x 140² / 6
    origin: calculated
    from_starter: true
    inputs:
      length: 6.5 m
      masonry_density: none
      cracking_pressure: 2 kN/m2
      bond_beams: [{level: 900 mm}, {level: 3375 mm}]
      openings: [{left: 3200 mm, sill: 1350 mm, width: 100 mm, height: 1800 mm, spans: vertically}]
    expect: {"sub_panel_bending[5]": 1.4201, weakest_place: in the band of an opening taken as solid, verdict: fail}
  - source: A door of 1.5 m leaves three quarters of the wall to carry the load, and a sub-panel above it keeps the load
    origin: calculated
    from_starter: true
    inputs:
      dead_load: 7 kN/m
      bond_beams: [{level: 2250 mm}, {level: 3375 mm}]
      openings: [{left: 2000 mm, sill: 0 mm, width: 1500 mm, height: 2100 mm, spans: horizontally}]
    expect: {SR_wall: 32.14, k_solid: 0.7500, "g_load[2]": 0.045000 N/mm2}
