# A two-storey house, 7 m by 6.4 m, from the wind to the padstone. Only the site, the sizes and the loads on the floors are typed.
# The floors span from the front and the rear wall onto a spine wall, and the trusses from front to rear.
# Left out: the gables, the lintels in the outer walls and their bearings, the bearing on the pier, the straps and the foundations.
format: 1
project:
  name: Two-storey house
  reference: "2417"
code: ec6-uk-2013
masonry:
  facing: {like: uk-facing-brick, water_absorption: 9 %, mortar: M4}
  block: {like: uk-dense-block, mortar: M4}
  solid brick: {like: uk-facing-brick, water_absorption: 9 %, mortar: M6, thickness: 215 mm}
inputs:
  consequence_class: CC2
  wind_speed: 21.5 m/s
  altitude: 40 m
  terrain: town
  distance_to_shore: 50 km
  distance_into_town: 5 km
elements:
  - name: Site wind
    check: wind
    inputs: {building_height: 7.5 m, building_length: 7 m, building_width: 6.4 m}

  - name: Front wall
    check: external-wall
    inputs:
      length: 7 m
      height: 2.4 m
      left_edge: fixed
      right_edge: fixed
      wind_pressure: {from: Site wind, take: w_net}
      imposed_category: domestic
      leaves: &cavity_wall
        - {name: outer, masonry: facing}
        - {name: inner, masonry: block, thickness: 140 mm}
      storeys: &two_storeys
        - {name: ground}
        - {name: first, floor_depth: 250 mm}
      floors: &floor_and_roof
        - {name: first floor, storey: 1, construction: timber, span: 3.2 m, bearing: 100 mm, dead_area_load: 0.6 kN/m2, imposed_area_load: 1.5 kN/m2}
        # `wind` covers no roof, so the suction in a wall's zone B stands for the roof's mean uplift.
        - {name: roof, storey: 2, construction: timber, span: 6.4 m, bearing: 100 mm, dead_area_load: 1 kN/m2, imposed_area_load: 0.6 kN/m2,
           uplift: {from: Site wind, take: w_B}}
      openings:
        - {name: door, storey: 1, left: 1200 mm, sill: 0 mm, width: 900 mm, height: 2100 mm, spans: horizontally}
        - {name: W1, storey: 1, left: 4000 mm, sill: 900 mm, width: 1800 mm, height: 1200 mm, spans: both}
        - {name: W2, storey: 2, left: 4000 mm, sill: 900 mm, width: 1800 mm, height: 1200 mm, spans: both}

  - name: Rear wall
    check: external-wall
    inputs:
      length: 7 m
      height: 2.4 m
      left_edge: fixed
      right_edge: fixed
      wind_pressure: {from: Site wind, take: w_net}
      imposed_category: domestic
      leaves: *cavity_wall
      storeys: *two_storeys
      floors: *floor_and_roof
      wind_posts:
        - {position: 3.7 m}
      openings:
        - {name: patio, storey: 1, left: 900 mm, sill: 0 mm, width: 2400 mm, height: 2100 mm, spans: horizontally}
        - {name: W3, storey: 2, left: 4700 mm, sill: 900 mm, width: 1200 mm, height: 1200 mm, spans: both}

  - name: Wind post
    check: wind-post
    inputs:
      height: {from: Rear wall, take: height}
      support: simple
      panels:
        - {name: left, length: 3.7 m, far_edge: held}
        - {name: right, length: 3.3 m, far_edge: held}
      wind_pressure: {from: Site wind, take: w_net}
      steel_strength: 210 N/mm2
      section_modulus: 31.9 cm3            # a 150 x 70 x 6 stainless angle
      second_moment_of_area: 308 cm4
      tie_spacing: 225 mm
      ties_per_level: 2
      tie_strength: 2.2 kN

  - name: Spine wall
    check: external-wall
    inputs:
      length: 3.2 m
      height: 2.4 m
      masonry: block
      floors:
        - {name: front floor, construction: timber, span: 3.2 m, bearing: 90 mm, dead_area_load: 0.6 kN/m2, imposed_area_load: 1.5 kN/m2}
        - {name: rear floor, face: outer, construction: timber, span: 3.2 m, bearing: 90 mm, dead_area_load: 0.6 kN/m2, imposed_area_load: 1.5 kN/m2}

  # The spine wall stops short, and a lintel carries the floors from its end to a pier.
  - name: Lintel
    check: lintel-load
    inputs:
      clear_span: 3 m
      masonry: block
      wall_height: 300 mm
      wall_arches: false
      pier_length: 440 mm
      lintel_weight: 0.2 kN/m
      lintel_capacity: 30 kN
      floors:
        - {name: front floor, level: 300 mm, span: 3.2 m, dead_area_load: 0.6 kN/m2, imposed_area_load: 1.5 kN/m2}
        - {name: rear floor, level: 300 mm, span: 3.2 m, dead_area_load: 0.6 kN/m2, imposed_area_load: 1.5 kN/m2}

  - name: Padstone
    check: bearing
    inputs:
      length: {from: Spine wall, take: length}
      height: {from: Spine wall, take: height}
      load_height: 2.1 m
      masonry: block
      bearing_length: 150 mm
      bearing_width: 100 mm
      end_distance: 50 mm
      padstone_length: 330 mm
      padstone_depth: 140 mm
      padstone_strength: 32 N/mm2
      dead_point_load: {from: Lintel, take: R_G}
      imposed_point_load: {from: Lintel, take: R_Q}
      dead_load: {from: Spine wall, take: G_foot}
      imposed_load: {from: Spine wall, take: Q_foot}

  - name: Pier
    check: column
    inputs:
      length: {from: Lintel, take: pier_length}
      height: 2.1 m
      masonry: solid brick
      load_eccentricity: 10 mm
      load_eccentricity_along: 145 mm     # the lintel bears 150 mm onto one end
      dead_point_load: {from: Lintel, take: F_G}
      imposed_point_load: {from: Lintel, take: F_Q}

  - name: Garden wind
    check: wind
    inputs: {structure: free-standing, height: 1.2 m, length: 6 m, return_length: 1.2 m}

  - name: Garden wall
    check: panel
    inputs:
      length: {from: Garden wind, take: length}
      height: {from: Garden wind, take: height}
      masonry: solid brick
      top_edge: free
      bottom_edge: fixed
      left_edge: free
      right_edge: free
      wind_pressure: {from: Garden wind, take: w_net}
