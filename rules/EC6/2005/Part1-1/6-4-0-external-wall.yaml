# The check is `wall` on every pier and `panel` on every storey, so whatever an annex makes of those holds here too.
format: 1
document: EN 1996-1-1:2005
version: 1.6.0
scope: external_wall
checks:
  external-wall:
    since: 0.2.0
    title: Wall of a building, with floors, wind and openings
    description: >-
      A solid or cavity wall of one or more storeys, outside or inside a building. Roof and floor loads are carried down, and each
      pier is checked under them and the wind together.
    uses: [masonry, plausible, actions, external_wall]
    sheet: columns
    adapts:
      - {scopes: [leaves], per: {h: storeys}}
      - scopes: [effective_height, buckling, loadbearing, mid_height, wall]
        per: {restraint: storeys}
        withholds: [N_md, N_bottom, W_Ed]
        reads: &as_a_wall
          L: b_pier
          G_k: k_p * G_above
          Q_k: k_p * Q_above
          G_floor: k_p * G_floors
          Q_floor: k_p * Q_floors
          b_floor: b_held
          given(b_floor): any(floors, bears_here) or short_below or tied_to_short_bearing
          bears_a_floor: any(floors, bears_here)
          e_head: e_storey
          e_load: e_load
          N_top: N_top
          M_top: M_top
          M_md: M_md
          M_bottom: M_bottom
          M_wm: M_wm
          M_wi: 0
          alpha_end: 0
          stress_block_at_face: end_may_hinge
          is_always_loaded: carries_floors
          by_design_loads: false
          has_imposed: has_imposed
          has_wind: has_wind
          weight_helps: true
        when: pier_is_checked
        limits:
          characteristic_values_alone: false
          lateral_support: any(storeys, storey_is_checked)
          stiffening_walls: true
          floor_fits: false
          least_load_above: false
          mainly_lateral: false
          other_actions: false
          top_held_against_wind: false
      # The same at mid-height with all the wind as an eccentricity, by which the method is chosen.
      - scopes: [buckling, mid_height, wall]
        suffix: ecc
        withholds: [N_md, N_bottom, W_Ed]
        reads: {<<: *as_a_wall, M_wm: M_span}
        when: false
      - scopes: [effective_height, buckling, reinforced, lever_arm, panel]
        suffix: lat
        section: Wind in flexure
        withholds: [alpha_2]
        only: {openings: in_storey, sills: sill_in_storey, bond_beams: false}
        reads:
          W_Ed: W_lat
          G_k: G_steady
          Q_k: 0 kN/m
          sigma_p_top: sigma_p_head
          h_ef: h_ef_lat
          L_plan: L
          sills: sills  # of every storey, as a list cannot vary from one to another
          top_edge: '"simple"'
          bottom_edge: '"simple"'
          i_top: 0
          i_base: 0
          i_span_v: 0
          k_hinge_v: 1
          span_direction: '"by-edges"'
          permanent_lateral_load: false
          arching: false
          has_steel: false
          reinforced: false
          has_line_load: false
          W_carried: W_lat
          Q_h: 0
          h_L: h
        when: storey_flexes
        instead: [vertical_middle]
        limits:
          ties: has_wind
          least_ties: has_wind
          ties_left_out: has_wind
          ties_by_guideline: has_wind
          guideline_on_ties_left_out: has_wind
          size_limits: may_use_flexure
          thin_leaf: may_use_flexure
          large_panel: may_use_flexure
          panel_height: may_use_flexure or has_wind and given(left_edge) and given(right_edge)
          height_by_curve: has_wind
          curve_read: may_use_flexure
          full_bed_presumed: storey_flexes or has_wind and any(openings, in_storey)
          # The piers are verified under vertical load in place of these.
          crushing: false
          loadbearing: false
          loaded_slenderness: false
          axial_load: false
          load_beside_openings: false
          loaded_plan_area: false
          loaded_plan_shape: false
          own_weight_left_out: false
          sides_stiffen: false
          national_least_thickness: false
          stiffness_presumed: false
          load_given_once: false
          load_on_piers: false
          other_actions: false
          steel_unused: false
          strong_steel: false
          q_y: false
          W_k_max: false
    starter:
      length: 5 m
      height: 2.4 m
      left_edge: fixed
      right_edge: fixed
      wind_pressure: 0.6 kN/m2
      mortar: M6
      mortar_type: general-purpose
      unit_group: "1"
      consequence_class: CC2
      imposed_category: domestic
      leaves:
        - {name: outer, thickness: 102.5 mm, unit_type: concrete-brick, unit_strength: 20 N/mm2, unit_height: 65 mm, masonry_density: 20 kN/m3}
        - {name: inner, thickness: 140 mm, unit_type: concrete-block, unit_strength: 7.3 N/mm2, unit_height: 215 mm, masonry_density: 14 kN/m3}
      storeys:
        - {name: ground}
        - {name: first, floor_depth: 250 mm}
      floors:
        - {name: first floor, storey: 1, construction: timber, span: 4 m, bearing: 100 mm, dead_area_load: 0.6 kN/m2, imposed_area_load: 1.5 kN/m2}
        - {name: roof, storey: 2, construction: timber, span: 7 m, bearing: 100 mm, dead_area_load: 1 kN/m2, imposed_area_load: 0.6 kN/m2}
