# An ordinary small job, as the web page saved it.
format: 1
project:
  name: House extension and warehouse wall
  reference: "1001"
code: ec6-uk-2013
elements:
  - check: panel
    name: 1 Rear wall with window
    inputs:
      length: 5 m
      height: 2.6 m
      top_edge: simple
      bottom_edge: simple
      left_edge: simple
      right_edge: fixed
      wind_pressure: 0.75 kN/m2
      mortar: M4
      mortar_type: general-purpose
      consequence_class: CC2
      leaves:
        - name: outer
          thickness: 102.5 mm
          unit_type: clay-brick
          unit_strength: 20 N/mm2
          unit_height: 65 mm
          water_absorption: 9 %
        - name: inner
          thickness: 140 mm
          unit_type: concrete-block
          unit_strength: 2.9 N/mm2
          unit_height: 215 mm
      openings:
        - name: W1
          height: 1200 mm
          width: 1800 mm
          left: 1600 mm
          sill: 900 mm
          spans: both
    design:
      choose:
        leaves.inner.thickness: options
        # Written out, so that the release has the same work to do.
        leaves.inner.unit_strength: &strengths [2.9 N/mm2, 3.6 N/mm2, 5 N/mm2, 5.2 N/mm2, 7.3 N/mm2, 10 N/mm2, 10.4 N/mm2, 15 N/mm2, 17.5 N/mm2,
          20 N/mm2, 22.5 N/mm2, 30 N/mm2, 40 N/mm2, 50 N/mm2, 75 N/mm2, 100 N/mm2, 125 N/mm2, 150 N/mm2]
  - code: ec6-uk-2013
    check: wall
    name: 2 Inner leaf
    inputs:
      length: 5 m
      height: 2.6 m
      thickness: 102.5 mm
      unit_type: clay-brick
      unit_group: 1
      unit_strength: 20 N/mm2
      unit_height: 65 mm
      mortar: M4
      mortar_type: general-purpose
      consequence_class: CC2
      masonry_density: 20 kN/m3
      restraint: simple
      dead_load: 5.5 kN/m
      imposed_load: 0 kN/m
      leaves:
        - name: outer
          load_eccentricity: 0 mm
        - name: inner
          thickness: 100 mm
          unit_type: concrete-block
          unit_strength: 3.6 N/mm2
          unit_height: 215 mm
          masonry_density: 14 kN/m3
          dead_load: 9 kN/m
          imposed_load: 1.5 kN/m
          floor_dead_load: 1.6 kN/m
          floor_imposed_load: 3.0 kN/m
          floor_bearing: 90 mm
          formed_voids: 0 %
      storage_load: false
  - code: ec6-uk-2013
    check: wall
    name: 3 Pier
    inputs:
      length: 0.44 m
      height: 2.1 m
      thickness: 102.5 mm
      unit_type: clay-brick
      unit_group: 1
      unit_strength: 20 N/mm2
      unit_height: 65 mm
      mortar: M4
      mortar_type: general-purpose
      consequence_class: CC2
      masonry_density: 20 kN/m3
      restraint: simple
      dead_load: 31.8 kN/m
      imposed_load: 0 kN/m
      leaves:
        - name: outer
          load_eccentricity: 0 mm
        - name: inner
          thickness: 100 mm
          unit_type: concrete-block
          unit_strength: 10.4 N/mm2
          unit_height: 215 mm
          masonry_density: 14 kN/m3
          dead_load: 52 kN/m
          imposed_load: 8.7 kN/m
          floor_dead_load: 9.2 kN/m
          floor_imposed_load: 17.3 kN/m
          floor_bearing: 90 mm
          formed_voids: 0 %
      storage_load: false
    design:
      choose:
        leaves.inner.unit_strength: [3.6 N/mm2, 7.3 N/mm2, 10.4 N/mm2, 17.5 N/mm2]
  - code: ec6-uk-2013
    check: bearing
    name: 4 Padstone
    inputs:
      length: 5 m
      height: 2.6 m
      thickness: 100 mm
      unit_type: concrete-block
      unit_group: 1
      unit_strength: 3.6 N/mm2
      unit_height: 215 mm
      mortar: M4
      mortar_type: general-purpose
      consequence_class: CC2
      masonry_density: 14 kN/m3
      bearing_length: 440 mm
      bearing_width: 100 mm
      end_distance: 600 mm
      dead_point_load: 18 kN
      imposed_point_load: 10 kN
      dead_load: 9 kN/m
      imposed_load: 1.5 kN/m
      formed_voids: 0 %
  - code: bs5628-2005
    check: lintel-load
    name: 5 Lintel
    inputs:
      clear_span: 1800 mm
      thickness: 202.5 mm
      masonry_density: 17 kN/m3
      wall_height: 2400 mm
      end_distance: 1600 mm
      storeys: 2
      lintel_weight: 0.15 kN/m
      lintel_capacity: 20 kN
      floors:
        - name: first floor
          level: 300 mm
          dead_load: 1.6 kN/m
          imposed_load: 3 kN/m
  - code: ec6-uk-2013
    check: panel
    name: 6 Garden wall
    inputs:
      length: 6 m
      height: 1.2 m
      top_edge: free
      bottom_edge: fixed
      left_edge: free
      right_edge: free
      wind_pressure: 0.9 kN/m2
      mortar: M6
      mortar_type: general-purpose
      consequence_class: CC2
      leaves:
        - name: outer
          thickness: 215 mm
          unit_type: clay-brick
          unit_strength: 20 N/mm2
          unit_height: 65 mm
          water_absorption: 9 %
          masonry_density: 20 kN/m3
          unit_group: 1
          unit_width: 102.5 mm
  - check: panel
    name: 7 Warehouse wall
    inputs:
      length: 9 m
      height: 4.0 m
      top_edge: simple
      bottom_edge: simple
      left_edge: simple
      right_edge: simple
      wind_pressure: 0.7 kN/m2
      mortar: M4
      mortar_type: general-purpose
      consequence_class: CC2
      leaves:
        - name: outer
          thickness: 102.5 mm
          unit_type: clay-brick
          unit_strength: 20 N/mm2
          unit_height: 65 mm
          water_absorption: 9 %
        - name: inner
          thickness: 140 mm
          unit_type: concrete-block
          unit_strength: 7.3 N/mm2
          unit_height: 215 mm
      wind_posts:
        - position: 4500 mm
    design:
      choose:
        leaves.inner.thickness: options
        leaves.inner.unit_strength: *strengths
  - code: ec6-uk-2013
    check: movement-joints
    name: 8 Movement joints
    inputs:
      unit_type: clay-brick
      joint_spacing: 12 m
      corner_distance: 6 m
