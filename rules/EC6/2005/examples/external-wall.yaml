# Expected values are calculated independently of the engine. The masonry has f_d = 5 / 2.5 = 2 N/mm², and E = 5000 N/mm².
format: 1
document: EN 1996-1-1:2005
version: 1.0.0
scope: external_wall
examples:
  - source: Two storeys under timber floors. Loads by statics; each pier takes half of the openings beside it, and 6.1.2 follows
    origin: calculated
    inputs: &house
      <<: &masonry {length: 6 m, height: 2.5 m, thickness: 200 mm, compressive_strength: 5 N/mm2, material_factor: 2.5, masonry_density: 18 kN/m3}
      storeys: &storeys [{name: low}, {name: high, floor_depth: 250 mm}]
      floors:
        - {name: floor, storey: 1, construction: timber, span: 4 m, bearing: 90 mm, dead_area_load: 0.5 kN/m2, imposed_area_load: 1.5 kN/m2}
        - {name: roof, storey: 2, construction: timber, span: 7 m, loaded_width: 4 m, bearing: 150 mm, dead_area_load: 1 kN/m2,
           imposed_area_load: 0.6 kN/m2}
      openings:
        - {name: window, storey: 1, left: 3.5 m, sill: 0.9 m, width: 1.5 m, height: 1.2 m}
        - {name: door, storey: 1, left: 1 m, sill: 0 m, width: 1 m, height: 2 m}
        - {name: upper, storey: 2, left: 1.8 m, sill: 0.9 m, width: 2 m, height: 1.2 m}
    expect:
      h_wall[high]: 2350 mm
      G_wall[low]: 6.720 kN/m
      G_above[low]: 12.46 kN/m
      G_base[high]: 12.46 kN/m
      G_foot: 20.18 kN/m
      Q_foot: 5.400 kN/m
      n_above[6.10 imposed leading, low, all floors loaded]: 20.421 kN/m
      n_above[favourable permanent and imposed leading, low, all floors loaded]: 12.46 kN/m
      n_top[6.10 imposed leading, low, all floors loaded]: 26.271 kN/m
      m_top[6.10 imposed leading, low, all floors loaded]: 0.4095 kNm/m
      b_pier[low, 2]: 1500 mm
      k_p[low, 2]: 1.8333
      A_over[low, 2]: 0.550 m2
      N_top[6.10 imposed leading, low, all floors loaded, 1]: 47.21 kN/m
      N_top[6.10 imposed leading, low, all floors loaded, 3]: 54.31 kN/m
      vertical_middle[6.10 imposed leading, low, all floors loaded, 2]: 0.1918
      vertical_ends[6.10 imposed leading, low, all floors loaded, 2, top]: 0.1664
      G_open[low]: 1.440 kN/m
      b_up[low, 1]: 180 mm
      b_up[low, 3]: 170 mm
      b_down[low, 2]: 350 mm
      A_less[low, 2]: 1.240 m2
      N_top[favourable permanent without imposed, low, all floors loaded, 2]: 20.11 kN/m
      uneven_under_opening[low, 1]: false
      uneven_under_opening[low, 2]: true
      R_G[door]: 19.564 kN
      R_Q[door]: 4.860 kN
      R_G[window]: 22.846 kN
      R_G[upper]: 5.440 kN
      y_storey[high]: 2750 mm
      spans_are_simple: true
      wind_left_out: true
      verdict: pass
  - source: A narrow pier under wider windows takes the load from above as far as their middles, 550 + 750 mm beyond its own
    origin: calculated
    inputs:
      <<: *house
      openings:
        - {storey: 1, left: 1.6 m, sill: 0 m, width: 0.9 m, height: 2 m}
        - {storey: 1, left: 3.1 m, sill: 0 m, width: 0.9 m, height: 2 m}
        - {storey: 2, left: 0.5 m, sill: 0.9 m, width: 2 m, height: 1.2 m}
        - {storey: 2, left: 3.1 m, sill: 0.9 m, width: 2.4 m, height: 1.2 m}
    expect: {"b_up[low, 2]": 1300 mm, "N_top[6.10 imposed leading, low, all floors loaded, 2]": 113.37 kN/m}
  - source: A pier under the middle of a higher lintel is steadied by its floor and its own lintels alone, (2.5 x 1 + 3.6 x 0.45 / 0.6)
    origin: calculated
    inputs:
      <<: *house
      wind_pressure: 1 kN/m2
      wind_method: eccentricity
      flexural_strength_parallel: 0.4 N/mm2
      flexural_strength_perpendicular: 1.1 N/mm2
      initial_shear_strength: 0.2 N/mm2
      shear_strength_limit: 1 N/mm2
      imposed_combination_factor: 0.7
      openings:
        - {storey: 1, left: 1.8 m, sill: 0 m, width: 0.9 m, height: 2 m}
        - {storey: 1, left: 3.3 m, sill: 0 m, width: 0.9 m, height: 2 m}
        - {storey: 2, left: 1.5 m, sill: 0.9 m, width: 3 m, height: 1.2 m}
    expect: {"b_down[low, 2]": 1500 mm, "N_top[favourable permanent without imposed, low, all floors loaded, 2]": 5.20 kN/m, verdict: fail}
  - source: Lintels on lintels. The second storey's moves 1300 - 550 mm onto the pier, and passes on at most half of the 2 m beyond it
    origin: calculated
    inputs: &staggered
      <<: *masonry
      length: 9 m
      dead_load: 42 kN/m
      load_eccentricity: 0 mm
      storeys: [{name: low}, {name: middle, floor_depth: 150 mm}, {name: high, floor_depth: 150 mm}]
      openings:
        - &door {storey: 1, left: 1 m, sill: 0 m, width: 0.9 m, height: 2.2 m}
        - {<<: *door, left: 2.5 m}
        - {<<: *door, storey: 2, left: 2.4 m, width: 2.6 m}
        - &highest {<<: *door, storey: 3, left: 3.5 m, width: 3.5 m}
    expect: {"b_up[low, 2]": 1750 mm, verdict: fail}
  - source: The lowest of three staggered lintels takes at most (5 - 3) / 2 from the next, and (7 - 5) / 2 through it
    origin: calculated
    inputs:
      <<: *staggered
      openings: [{<<: *door, name: a, width: 2 m}, {<<: *door, name: b, storey: 2, left: 2 m, width: 3 m}, *highest]
    expect: {"b_lintel[a]": 2000 mm, "b_lintel[b]": 1000 mm}
  - source: By statics the pier loses 1275 mm through two lintels. The bound is 1275 - 562.5 by the lower, and (8.7 - 5.7) / 2 that it carries
    origin: calculated
    inputs:
      <<: *staggered
      openings:
        - {<<: *door, left: 4.2 m, width: 0.3 m}
        - {<<: *door, left: 5.1 m, width: 2.4 m}
        - {<<: *door, storey: 2, left: 4.2 m, width: 1.5 m}
        - {<<: *highest, left: 4.8 m, width: 3.9 m}
    expect: {"b_down[low, 2]": 2212.5 mm}
  - source: A long pier carries 263 kN/m of its 324, but 189 x (1 + 1.5 / 0.722) stands beside the opening. Under 30 kN/m it is 131
    origin: calculated
    inputs: {<<: *masonry, length: 12 m, load_eccentricity: 0 mm, openings: [{<<: *door, left: 4.5 m, width: 3 m}]}
    grid:
      inputs: [dead_load]
      expect: ["uneven_beside_opening[1]", verdict]
      rows: [[140 kN/m, true, pass], [30 kN/m, false, pass]]
  - source: A floor on 75 mm of 200 fixes neither the storey under it nor the one above
    origin: calculated
    inputs: &fixed
      <<: *masonry
      restraint: enhanced
      storeys: *storeys
      floors:
        - &plank {storey: 2, construction: precast, span: 4 m, bearing: 200 mm, dead_area_load: 4 kN/m2, imposed_area_load: 0 kN/m2}
        - {<<: *plank, storey: 1, bearing: 75 mm}
    expect: {"h_ef[6.10 without imposed, high, all floors loaded, 1]": 2500 mm}
  - source: On 150 mm it fixes the storey above, 0.75 x 2500
    origin: calculated
    inputs: {<<: *fixed, floors: [*plank, {<<: *plank, storey: 1, bearing: 150 mm}]}
    expect: {"h_ef[6.10 without imposed, high, all floors loaded, 1]": 1875 mm}
  - source: The outer leaf is only tied to the inner, which the floor on 75 mm fixes in neither storey
    origin: calculated
    inputs: {<<: *fixed, leaves: &two_leaves [{name: outer}, {name: inner}]}
    expect:
      h_ef[6.10 without imposed, low, all floors loaded, 1, outer]: 2500 mm
      h_ef[6.10 without imposed, high, all floors loaded, 1, outer]: 2500 mm
  - source: On 150 mm the outer leaf keeps 0.75 x 2500
    origin: calculated
    inputs: {<<: *fixed, leaves: *two_leaves, floors: [*plank, {<<: *plank, storey: 1, bearing: 150 mm}]}
    expect: {"h_ef[6.10 without imposed, high, all floors loaded, 1, outer]": 1875 mm}
  - source: On 140 mm the roof is 100 - 140 / 3 off centre, over t/4. Neither the tied leaf nor a pier under heavy lintels is fixed
    origin: calculated
    inputs:
      <<: *masonry
      restraint: enhanced
      leaves: *two_leaves
      floors: [{<<: *plank, storey: 1, bearing: 140 mm}]
      openings: [&low_window {left: 1.5 m, sill: 0.3 m, width: 3 m, height: 1 m}]
    expect:
      h_ef[6.10 without imposed, all floors loaded, 1, outer]: 2500 mm
      h_ef[6.10 without imposed, all floors loaded, 1, inner]: 2500 mm
  - source: The masonry over a lintel does not steady the joint above it, 13.5 / ((200 - 2 x (92 + 5.56)) x 2)
    origin: calculated
    inputs: {<<: *masonry, dead_load: 10 kN/m, load_eccentricity: 92 mm, openings: [*low_window]}
    expect: {"above_lintels[6.10 without imposed, all floors loaded, 1]": 1.381, verdict: fail}
  - source: Over a low opening only the 1.25 m above mid-height steadies the pier, 3.6 x 1.5 x 1.25 / 1.5
    origin: calculated
    inputs: {<<: *masonry, wind_pressure: 0.35 kN/m2, wind_method: eccentricity, openings: [{<<: *low_window, sill: 0 m, height: 0.2 m}],
      flexural_strength_parallel: 0.4 N/mm2, flexural_strength_perpendicular: 1.1 N/mm2, initial_shear_strength: 0.2 N/mm2, shear_strength_limit: 1 N/mm2}
    expect: {"N_top[favourable permanent without imposed, all floors loaded, 1]": 4.500 kN/m, verdict: fail}
  - source: A pier 220 mm long is shorter than the 252 mm that two leaves give it across the wall
    origin: calculated
    inputs: {<<: *masonry, length: 220 mm, leaves: *two_leaves, dead_load: 10 kN/m, load_eccentricity: 0 mm}
    expect: {"pier_buckles_across[1, inner]": false}
  - source: Piers add 200 x 600 / 3000 to the thickness that bears on the foot, 18 x 0.24 x (2.5 + 2.75)
    origin: calculated
    inputs: {<<: *masonry, storeys: *storeys, pier_spacing: 3 m, pier_width: 600 mm, pier_thickness: 400 mm}
    expect: {G_foot: 22.68 kN/m, "G_base[high]": 11.88 kN/m}
  - source: The roof lifts by 1.5 x 0.4 x 4 while the floor is loaded, and by 0.6 of that where the wind accompanies
    origin: calculated
    inputs:
      <<: *house
      wind_pressure: 0.3 kN/m2
      wind_method: eccentricity
      imposed_combination_factor: 0.7
      floors:
        - {storey: 1, construction: timber, span: 4 m, bearing: 90 mm, dead_area_load: 0.5 kN/m2, imposed_area_load: 1.5 kN/m2}
        - {storey: 2, construction: timber, span: 8 m, bearing: 150 mm, dead_area_load: 1 kN/m2, imposed_area_load: 0.6 kN/m2, uplift: 0.4 kN/m2}
    expect:
      n_above[favourable permanent and wind leading, low, all floors loaded]: 10.06 kN/m
      n_above[favourable permanent and imposed leading, low, all floors loaded]: 11.02 kN/m
  - source: With no wind on the face, the whole uplift acts with the loaded floor, 4 + 3.6 x 2.75 - 1.5 x 0.4 x 4
    origin: calculated
    inputs:
      <<: *masonry
      storeys: *storeys
      floors: [{<<: *plank, storey: 1, imposed_area_load: 2 kN/m2}, {<<: *plank, span: 8 m, dead_area_load: 1 kN/m2, uplift: 0.4 kN/m2}]
    expect: {"n_above[favourable permanent and imposed leading, low, all floors loaded]": 11.50 kN/m}
  - source: The floor alone is 53.3 x 8 / 9 off centre, within t/4, but part of its imposed load takes it beyond
    origin: calculated
    inputs: {<<: *masonry, restraint: enhanced, dead_load: 1 kN/m, floors: [{<<: *plank, storey: 1, bearing: 140 mm, imposed_area_load: 3 kN/m2}]}
    expect: {"h_ef[favourable permanent without imposed, all floors loaded, 1]": 2500 mm}
  - source: On the whole leaf it is t/6 off centre, and the piers beside an opening keep 0.75 x 2500
    origin: calculated
    inputs: {<<: *masonry, restraint: enhanced, floors: [{<<: *plank, storey: 1}], openings: [*low_window]}
    expect: {"h_ef[6.10 without imposed, all floors loaded, 1]": 1875 mm}
  - source: Floors on both faces, each 66.7 mm off centre. The greatest moment has imposed load on one of them
    origin: calculated
    inputs: &inner
      <<: *masonry
      dead_load: 10 kN/m
      restraint: enhanced
      floors:
        - {name: a, construction: precast, span: 5 m, bearing: 100 mm, dead_area_load: 3 kN/m2, imposed_area_load: 2 kN/m2}
        - {name: b, face: outer, construction: precast, span: 4 m, bearing: 100 mm, dead_area_load: 3 kN/m2, imposed_area_load: 2 kN/m2}
    expect:
      m_top[6.10 imposed leading, all floors loaded]: 0.2350 kNm/m
      m_top[favourable permanent and imposed leading, inner face loaded]: 0.7750 kNm/m
      n_top[favourable permanent and imposed leading, inner face loaded]: 33.625 kN/m
      m_top[favourable permanent and imposed leading, outer face loaded]: 0.4400 kNm/m
      h_ef[6.10 imposed leading, all floors loaded, 1]: 1875 mm
      verdict: pass
  - source: Under 6.10b the loaded floor has 0.85 x 1.35 x 7.5 + 1.5 x 5
    origin: calculated
    inputs: {<<: *inner, load_combination: 6.10ab, imposed_combination_factor: 0.7}
    expect: {"n_fl[favourable permanent and imposed leading, a, all floors loaded]": 16.106 kN/m}
  - source: Under a heavy floor 6.10a gives more, 1.35 x 15 + 0.7 x 1.5 x 2.5
    origin: calculated
    inputs:
      <<: *masonry
      load_combination: 6.10ab
      imposed_combination_factor: 0.7
      floors: [{construction: precast, span: 5 m, bearing: 100 mm, dead_area_load: 6 kN/m2, imposed_area_load: 1 kN/m2}]
    expect: {"n_fl[favourable permanent and imposed leading, all floors loaded]": 22.875 kN/m}
  - source: Annex C for two slabs, with k = 5333 kNm/m for each wall. The roof passes 0.45 t, and rests on a strip t/10 wide
    origin: calculated
    inputs: &slabs
      <<: *masonry
      storeys: [{name: low}, {name: high, floor_depth: 150 mm}]
      floors:
        - &slab {name: floor, storey: 1, construction: slab, span: 4 m, bearing: 200 mm, slab_thickness: 150 mm, slab_modulus: 30000 N/mm2,
                 far_end: simple, dead_area_load: 5 kN/m2, imposed_area_load: 2 kN/m2}
        - &roof {<<: *slab, name: roof, storey: 2, imposed_area_load: 1 kN/m2}
    expect:
      k_wall[low]: 5333.3 kNm/m
      k_slab[floor]: 6328.1 kNm/m
      k_m[low]: 0.5933
      n_top[6.10 imposed leading, low, all floors loaded]: 48.879 kN/m
      n_top[6.10 imposed leading, low, odd floors loaded]: 45.879 kN/m
      n_top[6.10 imposed leading, low, even floors loaded]: 39.879 kN/m
      n_top[6.10 imposed leading, high, odd floors loaded]: 13.500 kN/m
      n_top[6.10 imposed leading, high, even floors loaded]: 16.500 kN/m
      m_top[6.10 imposed leading, low, all floors loaded]: 5.212 kNm/m
      m_base[6.10 imposed leading, high, all floors loaded]: 5.212 kNm/m
      m_top[6.10 imposed leading, high, all floors loaded]: 5.308 kNm/m
      m_top_held[6.10 imposed leading, high, all floors loaded]: 1.485 kNm/m
      m_mid[6.10 imposed leading, high, all floors loaded]: 0.5468 kNm/m
      vertical_ends[6.10 imposed leading, high, all floors loaded, 1, top]: 0.4125
  - source: The floor below is unloaded under all the load from above, (5.308 - 5.212 x 6.75 / 9.75) / 2
    origin: calculated
    inputs: {<<: *slabs, imposed_load: 40 kN/m}
    expect:
      n_top[6.10 imposed leading, high, even floors and all above]: 76.50 kN/m
      m_mid[6.10 imposed leading, high, even floors and all above]: 0.850 kNm/m
  - source: A slab that spans two ways has less moment than is worked out, so it offsets none of the roof's 5.308
    origin: calculated
    inputs: {<<: *slabs, dead_load: 60 kN/m, floors: [{<<: *slab, loaded_width: 1.5 m}, *roof]}
    expect: {"m_mid[6.10 imposed leading, high, all floors loaded]": 2.654 kNm/m}
  - source: The roof's 5.308 is within t/4 under 97.5 + 60 kN/m, but not under part of the imposed load
    origin: calculated
    inputs: {<<: *slabs, restraint: enhanced, dead_load: 60 kN/m, imposed_load: 40 kN/m}
    expect: {"h_ef[6.10 imposed leading, high, all floors loaded, 1]": 2500 mm}
  - source: The foot of the upper storey is a hinge under part of its roof's load, 5.515 x 0.75 / (0.09 - 0.00556) on a strip that carries 40 kN/m
    origin: calculated
    inputs: {<<: *slabs, floors: [*slab, {<<: *plank, dead_area_load: 1 kN/m2, imposed_area_load: 20 kN/m2}]}
    expect: {"hinge_under_part_load[6.10 imposed leading, high, all floors loaded, 1, bottom]": 1.225}
  - source: A hinge does not bring a load that is given 120 mm off centre back onto the wall
    origin: calculated
    inputs: {<<: *masonry, dead_load: 2 kN/m, load_eccentricity: 120 mm, floors: [*slab]}
    expect: {verdict: fail}
  - source: Above the lintels a hinge stands on its strip too, 0.45 x 200
    origin: calculated
    inputs: {<<: *masonry, floors: [*slab], openings: [*low_window]}
    expect: {"e_band[6.10 imposed leading, all floors loaded, 1]": 90.0 mm}
  - source: The same with the far ends fixed, so w l² / 12
    origin: calculated
    inputs: {<<: *slabs, floors: [{<<: *slab, far_end: fixed}, {<<: *roof, far_end: fixed}]}
    expect:
      m_top[6.10 imposed leading, low, all floors loaded]: 2.912 kNm/m
      m_top[6.10 imposed leading, high, all floors loaded]: 2.575 kNm/m
  - source: With the roof on the other face both ends bend the wall one way, (1.485 + 2.5785) / 2
    origin: calculated
    inputs: {<<: *slabs, floors: [*slab, {<<: *roof, face: outer}]}
    expect: {"m_mid[6.10 imposed leading, high, all floors loaded]": 2.032 kNm/m}
  - source: A floor on one face is loaded together with a roof on the other, (5.308 + 5.212) / 2
    origin: calculated
    inputs: {<<: *slabs, dead_load: 60 kN/m, floors: [*slab, {<<: *roof, face: outer}]}
    expect: {"m_mid[6.10 imposed leading, high, outer face loaded]": 5.260 kNm/m}
  - source: An eccentricity that is given may be to either face, (97.5 x 0.06 + 5.212) / 2
    origin: calculated
    inputs: {<<: *slabs, dead_load: 60 kN/m, load_eccentricity: 60 mm}
    expect: {"m_mid[6.10 imposed leading, high, all floors loaded]": 5.531 kNm/m}
  - source: Under a timber roof the upper wall has 3 E I / h, so 5333 / 15661 x 0.8305 x 19.5 falls on the lower
    origin: calculated
    inputs:
      <<: *slabs
      floors: [*slab, {storey: 2, construction: timber, span: 6 m, bearing: 150 mm, dead_area_load: 1 kN/m2, imposed_area_load: 0 kN/m2}]
    expect: {"k_wall[high]": 4000 kNm/m, "m_top[6.10 imposed leading, low, all floors loaded]": 5.515 kNm/m}
  - source: The storey above is 0.4 solid, so 5333 / (6933 + 6027) x 0.8386 x 6.75 x 4.2² / 8 falls on the lower, with η of solid walls
    origin: calculated
    inputs: &glazed
      <<: *slabs
      dead_load: 40 kN/m
      floors: [{<<: *slab, span: 4.2 m, imposed_area_load: 0 kN/m2}, {<<: *plank, span: 1.5 m}]
      openings: [{<<: *door, storey: 2, left: 1.2 m, width: 3.6 m}]
    expect: {"k_walls[low]": 6933 kNm/m, "m_top[6.10 without imposed, low, all floors loaded]": 5.136 kNm/m}
  - source: An open storey may draw little moment at its foot, so half of the 2.43 at its head remains
    origin: calculated
    inputs:
      <<: *glazed
      floors:
        - {<<: *slab, span: 4.2 m, slab_thickness: 200 mm, slab_modulus: 30000 N/mm2, imposed_area_load: 0 kN/m2}
        - {<<: *plank, bearing: 75 mm, dead_area_load: 12 kN/m2}
    expect: {"m_mid[6.10 without imposed, high, all floors loaded]": 1.215 kNm/m}
  - source: With the opening in the storey below, 0.4 x 5333 + 4000
    origin: calculated
    inputs: {<<: *glazed, openings: [{<<: *door, left: 1.2 m, width: 3.6 m}]}
    expect: {"k_walls[low]": 6133 kNm/m}
  - source: The solid storey over an open one has no offset either, half of 0.8517 x 19.5 x 5333 / (7467 + 6328) at its foot
    origin: calculated
    inputs: {<<: *slabs, dead_load: 60 kN/m, openings: [{<<: *door, left: 1.2 m, width: 3.6 m}]}
    expect: {"m_mid[6.10 imposed leading, high, all floors loaded]": 3.210 kNm/m}
  - source: None or all of the load from above passes. Under part of it, 6.808 / (0.09 - 0.00556) stands on a strip that carries 40 kN/m
    origin: calculated
    inputs: {<<: *masonry, dead_load: 5 kN/m, imposed_load: 60 kN/m, floors: [{<<: *slab, span: 5 m, slab_thickness: 180 mm}]}
    expect:
      vertical_ends[6.10 imposed leading, odd floors loaded, 1, top]: 0.778
      hinge_under_part_load[6.10 imposed leading, odd floors loaded, 1, top]: 2.016
      hinge_under_part_load[6.10 imposed leading, all floors loaded, 1, top]: 2.016
      n_top[6.10 imposed leading, odd floors and part above]: 75.64 kN/m
      m_mid[6.10 imposed leading, odd floors and part above]: 3.404 kNm/m
      verdict: fail
  - source: A slab 250 mm thick has k_m over 2
    origin: calculated
    inputs: {<<: *masonry, floors: [{<<: *slab, slab_thickness: 250 mm}]}
    expect: {eta: 0.500}
  - source: A line load alone, (81 + 30 + 12.15) / (0.9 x 200 x 2) at the bottom
    origin: calculated
    inputs: {<<: *masonry, dead_load: 60 kN/m, imposed_load: 20 kN/m, load_eccentricity: 10 mm}
    expect: {"vertical_ends[6.10 imposed leading, all floors loaded, 1, bottom]": 0.3421, verdict: pass}
  - source: Wind as an eccentricity on a heavily loaded wall, 1.5 x 0.8 x 2.5² / 8
    origin: calculated
    inputs: {<<: *masonry, dead_load: 60 kN/m, load_eccentricity: 10 mm, wind_pressure: 0.8 kN/m2, wind_method: eccentricity}
    expect:
      M_wm[6.10 without imposed, all floors loaded, 1]: 0.9375 kNm/m
      vertical_middle[6.10 without imposed, all floors loaded, 1]: 0.3199
      method[6.10 without imposed]: eccentricity
      size_left_out: true
      verdict: pass
  - source: With free sides the height is limited to 30 t by either method, and 3300 / 3000 fails
    origin: calculated
    inputs: {<<: *masonry, thickness: 100 mm, height: 3.3 m, restraint: enhanced, creep_coefficient: 1.5, dead_load: 20 kN/m,
      load_eccentricity: 0 mm, wind_pressure: 0.1 kN/m2, wind_method: eccentricity, left_edge: free, right_edge: free}
    expect: {utilisation: 1.100, verdict: fail}
  - source: Of two leaves, the one that carries a load takes all the wind as an eccentricity
    origin: calculated
    inputs:
      <<: *masonry
      wind_pressure: 0.8 kN/m2
      leaves: [{name: outer}, {name: inner, dead_load: 60 kN/m, load_eccentricity: 0 mm}]
    expect: {"M_span[6.10 without imposed, 1, inner]": 0.9375 kNm/m, "M_span[6.10 without imposed, 1, outer]": 0.0000 kNm/m}
  - source: A light roof 50 mm off centre leaves 0.75 kN/m to steady a vertical span. The wind's eccentricity stops at t/6
    origin: calculated
    inputs: &light
      <<: *masonry
      left_edge: free
      right_edge: free
      wind_pressure: 0.9 kN/m2
      flexural_strength_parallel: 0.4 N/mm2
      flexural_strength_perpendicular: 1.1 N/mm2
      initial_shear_strength: 0.2 N/mm2
      shear_strength_limit: 1 N/mm2
      floors: [&truss {construction: timber, span: 6 m, bearing: 150 mm, dead_area_load: 1 kN/m2, imposed_area_load: 0 kN/m2}]
    expect:
      n_net: 0.750 kN/m
      M_Rd1: 1.2417 kNm/m
      bending_parallel: 0.8494
      method[favourable permanent without imposed]: flexure
      M_wm[favourable permanent without imposed, all floors loaded, 1]: 0.2500 kNm/m
      vertical_middle[favourable permanent without imposed, all floors loaded, 1]: 0.0485
      no_uplift: true
      verdict: pass
  - source: Uplift of 1.5 x 0.4 x 3 leaves 1.2 kN/m of the roof
    origin: calculated
    inputs: {<<: *light, floors: [{<<: *truss, uplift: 0.4 kN/m2}]}
    expect: {n_net: 0.300 kN/m, "n_top[favourable permanent without imposed, all floors loaded]": 1.200 kN/m, roof_is_held_down: false}
  - source: Uplift takes no more than the whole roof
    origin: calculated
    inputs: {<<: *light, floors: [{<<: *truss, uplift: 0.8 kN/m2}]}
    expect: {U_f: 3.000 kN/m, roof_is_held_down: true}
  - source: 5 kN/m at 80 mm leaves tension at mid-height, which adds 1.35 x 0.2 / 6 x 8 / 2.5² to the wind
    origin: calculated
    inputs: {<<: *light, floors: [], dead_load: 5 kN/m, load_eccentricity: 80 mm}
    expect: {n_net: -1.350 kN/m, G_steady: 0.000 kN/m, W_lat: 1.4076 kN/m2}
  - source: With no load it is a panel, 1.35 x 2.5² / 8 against (0.16 + 0.0225) x 200² / 6
    origin: calculated
    inputs: {<<: *light, floors: []}
    expect: {utilisation: 0.8669, "vertical_middle[6.10 without imposed, all floors loaded, 1]": skipped}
  - source: An unloaded storey on a slab keeps the moment of its hinge under wind, 1.35 x 9 x 0.09 / 2
    origin: calculated
    inputs: {<<: *light, storeys: *storeys, floors: [*slab], imposed_combination_factor: 0.7}
    expect: {"M_md[6.10 imposed leading, high, all floors loaded, 1]": 0.5468 kNm/m, "storey_is_checked[high]": true}
  - source: Deep, wide piers are put in tension by the greatest load on the leaf, 62.7 kN/m. N / A - M y / I of the tee, at the top
    origin: calculated
    inputs: &piered {<<: *light, floors: [], dead_load: 2 kN/m, imposed_load: 40 kN/m, load_eccentricity: 0 mm, imposed_combination_factor: 0.7,
      pier_spacing: 3 m, pier_width: 2400 mm, pier_thickness: 800 mm}
    expect: {sigma_p_head: -0.10415 N/mm2}
  - source: Shallow piers keep some of the least load, 2 kN/m. N / A - M y / I of the tee, at the top
    origin: calculated
    inputs: {<<: *piered, pier_width: 500 mm, pier_thickness: 400 mm}
    expect: {sigma_p_head: 0.000496 N/mm2}
  - source: A wind post is counted in the storey above too
    origin: calculated
    inputs: {<<: *light, floors: [], storeys: *storeys, wind_posts: [{position: 3 m}], storey_flexes: true}
    expect: {posts_in_every_storey: true}
  - source: With no load and four edges held, h_ef = 2500 / (1 + (2.5 / 5)²)
    origin: calculated
    inputs: {<<: *light, floors: [], length: 5 m, left_edge: simple, right_edge: simple}
    code: ec6-2012
    expect: {h_ef_lat: 2000 mm}
  - source: With load, the limit on vertical stress takes the effective height of the piers
    origin: calculated
    inputs: *light
    code: ec6-2012
    expect: {h_ef_lat: 2500 mm}
  - source: What the check refuses
    origin: calculated
    inputs:
      <<: *light
      design_situation: accidental
      effective_height: 5 m
      masonry_density: 0 kN/m3
      restraint: enhanced
      stiffened_edges: 1
      floors: [{<<: *truss, bearing: 250 mm}]
      openings: [{left: 0 m, sill: 1 m, width: 1 m, height: 2 m}]
    expect:
      persistent_situation: false
      masonry_has_weight: false
      restraint_suits_floors: false
      bearing_fits: false
      opening_fits: false
      piers_stand: false
      edges_beside_openings: false
      stiffened_edges_are_held: false
      held_at_every_floor: false
  - source: A floor on no storey, a slab on part of a leaf, and openings one over another
    origin: calculated
    inputs:
      <<: *masonry
      dead_load: 5 kN/m
      floors: [{<<: *roof, bearing: 150 mm}]
      openings: [{left: 1 m, sill: 0.2 m, width: 1 m, height: 0.5 m}, {left: 1.5 m, sill: 1 m, width: 1 m, height: 1 m}]
    expect: {floor_has_a_storey: false, slab_covers_leaf: false, piers_stand: false}
  - source: A load given once is taken on each leaf, 2 x (5 + 18 x 0.2 x 2.5)
    origin: calculated
    inputs: {<<: *masonry, dead_load: 5 kN/m, load_eccentricity: 0 mm, leaves: [{name: outer}, {name: inner}]}
    expect: {same_load_on_both_leaves: true, G_foot: 28.00 kN/m, "x_leaf[inner]": 275 mm}
  - source: >-
      The piers pass, but the masonry under a wide window carries 4 x 6.667 x (0.44 x 1.7 / 5.5 + 0.2198) / (5.5 x 1.15) = 1.50 kN/m².
      Yield lines from its corners give 1.63
    origin: calculated
    inputs: &windowed
      <<: *light
      length: 9 m
      floors: []
      dead_load: 50 kN/m
      load_eccentricity: 0 mm
      wind_pressure: 1.2 kN/m2
      wind_method: eccentricity
      openings: [&strip_window {left: 1.75 m, sill: 1.7 m, width: 5.5 m, height: 0.6 m}]
    expect: {"apron_bending[under]": 1.200, "apron_bending[over]": 0.5316, frames_reach_piers: true, utilisation: 1.200, verdict: fail}
  - source: With weak joints it slides at the piers, under 0.05 / 2.5 x 200 x 1.7 / (5.5 x 1.15) = 1.075 kN/m²
    origin: calculated
    inputs: {<<: *windowed, initial_shear_strength: 0.05 N/mm2, wind_pressure: 0.6 kN/m2}
    expect: {"apron_bending[under]": 0.8371, "apron_perpends_presumed[under]": true}
  - source: Joints with no shear strength fail
    origin: calculated
    inputs: {<<: *windowed, initial_shear_strength: 0 N/mm2, wind_pressure: 0.6 kN/m2}
    expect: {"apron_perpends_presumed[under]": false, verdict: fail}
  - source: Weak bed joints spread the frame's load over 1800 x √0.05, which leaves 4 x 6.667 x (0.08 + 0.0286) / (1.8 x 2.239) = 0.719 kN/m²
    origin: calculated
    inputs: &weak_beds
      <<: *windowed
      wind_pressure: 0.55 kN/m2
      flexural_strength_parallel: 0.02 N/mm2
      flexural_strength_perpendicular: 0.4 N/mm2
      openings: [{left: 2 m, sill: 0.9 m, width: 1.8 m, height: 1.6 m, spans: vertically}]
    expect: {d_reach: 402.5 mm, "apron_bending[under]": 1.148}
  - source: With no strength across the bed joints the top course breaks away. Even with its weight, yield lines give 0.55 kN/m² for 75 mm
    origin: calculated
    inputs: {<<: *weak_beds, flexural_strength_parallel: 0 N/mm2}
    expect: {"q_apron_bent[under]": 0.000 kN/m2, verdict: fail}
  - source: Ordinary openings pass. Their frames pass on 600 x (1 - 4 / 27), 600 / 3 and nothing, and the narrow one's counts 1800 / 600 times
    origin: calculated
    inputs:
      <<: *windowed
      openings:
        - {name: wide, left: 1 m, sill: 0.9 m, width: 1.8 m, height: 1.2 m, spans: both}
        - {name: narrow, left: 4 m, sill: 0.9 m, width: 0.6 m, height: 1.2 m, spans: both}
        - {name: door, left: 6 m, sill: 0 m, width: 0.9 m, height: 2.1 m, spans: horizontally}
    expect:
      h_frame[wide, under]: 511.1 mm
      h_edge[narrow, under]: 1050 mm
      h_edge[door, over]: 200 mm
      apron_bending[door, under]: skipped
      verdict: pass
  - source: A leaf half as thick adds a quarter to the 1.50 kN/m², or an eighth where the leaves share by stiffness
    origin: calculated
    inputs: {<<: *windowed, leaves: [{name: outer, thickness: 100 mm}, {name: inner}]}
    grid:
      inputs: [load_sharing]
      expect: ["apron_bending[under]"]
      rows: [[resistance, 0.960], [stiffness, 1.067]]
  - source: Where the whole storey as a panel is stronger than that masonry alone, the panel is verified in its place
    origin: calculated
    inputs: {<<: *windowed, wind_method: automatic, length: 13 m, wind_pressure: 1.05 kN/m2,
      openings: [{<<: *strip_window, left: 3.75 m, spans: vertically}]}
    expect: {panel_helps_aprons: true, storey_flexes: true, "apron_bending[under]": skipped, verdict: pass}
  - source: With no tension across the bed joints, the masonry over a lintel spans between the piers, 1.8 x 5.5² / 8 against 0.44 x 6.667
    origin: calculated
    inputs: {<<: *windowed, flexure_allowed: false}
    expect: {"apron_bending[over]": 2.320, lintels_take_wind: true}
  - source: An opening from floor to floor has no masonry under or over it
    origin: calculated
    inputs: {<<: *windowed, openings: [{left: 1 m, sill: 0 m, width: 3 m, height: 2.5 m}]}
    expect: {"apron_bending[under]": skipped, "apron_bending[over]": skipped}
  - source: >-
      Two floors on one face, one with no imposed load. With none from above, N = 1.35 x (33.6 + 16.8) + 1.5 x 8.6 = 80.94 kN/m acts
      76.8 mm off centre, against 46.3 x 5 / 3 = 77.2 kN/m. Imposed load from above must not steady it.
    origin: calculated
    check: external-wall
    inputs: {length: 6 m, height: 2.5 m, thickness: 200 mm, compressive_strength: 5 N/mm2, masonry_density: 18 kN/m3,
      imposed_load: 1.4 kN/m, load_eccentricity: 4 mm, floors: [
      {construction: precast, span: 4 m, bearing: 80.8 mm, dead_area_load: 16.8 kN/m2, imposed_area_load: 4.3 kN/m2},
      {construction: precast, span: 8 m, bearing: 100 mm, dead_area_load: 4.2 kN/m2, imposed_area_load: 0 kN/m2}]}
    expect: {verdict: fail}
  - source: >-
      A vent over one of two windows leaves them a row, whose strips slide at four ends under 4 x 4 x 0.7² / 2 / (3.8 x 0.7 x 2.3)
      = 0.6407 kN/m²
    origin: calculated
    inputs:
      <<: &unloaded {<<: *light, floors: [], length: 5 m, height: 3 m, initial_shear_strength: 0.05 N/mm2, wind_pressure: 0.6 kN/m2,
        flexural_strength_perpendicular: 0.9 N/mm2, left_edge: fixed, right_edge: fixed}
      openings:
        - &first_window {left: 0.5 m, sill: 0.7 m, width: 1.9 m, height: 1.6 m, spans: vertically}
        - &second_window {<<: *first_window, left: 2.4 m}
        - {left: 0.3 m, sill: 2.6 m, width: 0.45 m, height: 0.15 m, spans: vertically}
    expect: {shear_at_jambs: 1.405, stacked_openings: true, lintels_lack_piers: true, verdict: fail}
  - source: Openings that touch share a lintel
    origin: calculated
    inputs: {<<: *unloaded, openings: [*first_window, *second_window]}
    expect: {shear_at_jambs: 1.405, lintels_lack_piers: true}
  - source: An opening at the end of an unloaded wall leaves the other lintels their piers
    origin: calculated
    inputs: {<<: *unloaded, openings: [{<<: *first_window, left: 0 m}, *second_window]}
    expect: {lintels_lack_piers: false}
  - source: Openings in different storeys make no row, so the strips of one window slide under 4 x 0.7² / (0.95 x 0.7 x 2.3) = 1.2815 kN/m²
    origin: calculated
    inputs: {<<: *unloaded, storeys: *storeys, openings: [{<<: *first_window, storey: 1}, {<<: *second_window, storey: 2}]}
    expect: {"shear_at_jambs[high]": 0.7023}
  - source: >-
      A floor on a long bearing steadies one on a short bearing. With 1.0 G and the first alone loaded, N = 28.5 + 4.5 = 33.0 kN/m acts
      76.5 + 6 mm off centre, against 34.97 x 2.5 / 2.7 = 32.4 kN/m. Imposed load on the second floor must not rescue it.
    origin: calculated
    check: external-wall
    inputs: {length: 6 m, height: 2.7 m, thickness: 200 mm, compressive_strength: 2.5 N/mm2, material_factor: 2.7, masonry_density: 8 kN/m3,
      unit_type: aac-block, floors: [
      {construction: precast, span: 6 m, bearing: 50 mm, dead_area_load: 2 kN/m2, imposed_area_load: 5 kN/m2},
      {construction: precast, span: 3 m, bearing: 200 mm, dead_area_load: 3 kN/m2, imposed_area_load: 5 kN/m2}]}
    expect: {verdict: fail}
  - source: >-
      The same from the outer face, where the second floor has no imposed load. With 1.0 G, N = 24 + 3 = 27.0 kN/m acts 80.7 + 6 mm
      off centre, against 26.5 x 2.6 / 2.7 = 25.5 kN/m.
    origin: calculated
    check: external-wall
    inputs: {length: 6 m, height: 2.7 m, thickness: 200 mm, compressive_strength: 2.6 N/mm2, material_factor: 2.7, masonry_density: 8 kN/m3,
      unit_type: aac-block, floors: [
      {face: outer, construction: timber, span: 6 m, bearing: 40 mm, dead_area_load: 0.5 kN/m2, imposed_area_load: 5 kN/m2},
      {face: outer, construction: precast, span: 3 m, bearing: 200 mm, dead_area_load: 2 kN/m2, imposed_area_load: 0 kN/m2}]}
    expect: {verdict: fail}
  - source: Two lengths of bearing on one face
    origin: calculated
    check: external-wall
    inputs: {length: 6 m, height: 2.5 m, thickness: 200 mm, compressive_strength: 5 N/mm2, masonry_density: 18 kN/m3, floors: [
      {construction: precast, span: 4 m, bearing: 100 mm, dead_area_load: 2 kN/m2, imposed_area_load: 2 kN/m2},
      {construction: precast, span: 4 m, bearing: 150 mm, dead_area_load: 2 kN/m2, imposed_area_load: 2 kN/m2},
      {construction: precast, span: 4 m, bearing: 150 mm, dead_area_load: 2 kN/m2, imposed_area_load: 2 kN/m2}]}
    expect: {two_bearings_at_most: true}
  - source: Three lengths of bearing on one face
    origin: calculated
    check: external-wall
    inputs: {length: 6 m, height: 2.5 m, thickness: 200 mm, compressive_strength: 5 N/mm2, masonry_density: 18 kN/m3, floors: [
      {construction: precast, face: outer, span: 4 m, bearing: 100 mm, dead_area_load: 2 kN/m2, imposed_area_load: 2 kN/m2},
      {construction: precast, face: outer, span: 4 m, bearing: 150 mm, dead_area_load: 2 kN/m2, imposed_area_load: 2 kN/m2},
      {construction: precast, face: outer, span: 4 m, bearing: 200 mm, dead_area_load: 2 kN/m2, imposed_area_load: 2 kN/m2}]}
    expect: {two_bearings_at_most: false}
  - source: >-
      A door and a high window, corner to corner, are a row. Two jambs slide and the pier hinges, by virtual work under
      (2 x 4 x 0.75 + 0.15) / (4 x 1.9 x 0.75 + 0.15) = 1.05 kN/m², against a design wind of 1.8
    origin: calculated
    inputs:
      <<: *unloaded
      wind_pressure: 1.2 kN/m2
      openings:
        - {left: 0.5 m, sill: 0 m, width: 1.9 m, height: 1.5 m, spans: vertically}
        - {left: 2.5 m, sill: 1.5 m, width: 1.9 m, height: 1.5 m, spans: vertically}
    expect: {verdict: fail}
  - source: Floors on both faces, with two bearings on one. At 1.35 G on the first alone, 34.4 kN/m acts against 30.9
    origin: calculated
    check: external-wall
    inputs: {length: 6 m, height: 2.5 m, thickness: 200 mm, compressive_strength: 2.8 N/mm2, material_factor: 2.5, masonry_density: 18 kN/m3,
      floors: [{construction: precast, span: 4 m, bearing: 40 mm, dead_area_load: 12 kN/m2, imposed_area_load: 0 kN/m2},
      {construction: precast, span: 4 m, bearing: 150 mm, dead_area_load: 0.5 kN/m2, imposed_area_load: 3 kN/m2},
      {construction: precast, face: outer, span: 4 m, bearing: 50 mm, dead_area_load: 0.5 kN/m2, imposed_area_load: 1.5 kN/m2}]}
    expect: {bearings_differ_on_one_face: false}
