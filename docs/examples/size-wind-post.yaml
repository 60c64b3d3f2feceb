# The lightest of your own sections that passes. These are plain angles: put your maker's figures in their place.
format: 1
project: {name: Choosing a wind post}
code: ec6-uk-2013
elements:
  - name: Site wind
    check: wind
    inputs:
      building_height: 6 m
      building_length: 30 m
      building_width: 18 m
      wind_speed: 22 m/s
      altitude: 60 m
      terrain: town
      distance_to_shore: 50 km
      distance_into_town: 1 km
  - name: Wind post
    check: wind-post
    inputs:
      height: 3.2 m
      support: simple
      panels:
        - {name: left, length: 3.5 m, far_edge: held}
        - {name: right, length: 3.5 m, far_edge: held}
      wind_pressure: {from: Site wind, take: w_mid}
      consequence_class: CC2
      steel_strength: 210 N/mm2
      section_modulus: 31.9 cm3
      second_moment_of_area: 308 cm4
      tie_spacing: 225 mm
      ties_per_level: 2
      tie_strength: 2.2 kN
    design:
      choose:
        section:
          - {name: 130 x 70 x 6 angle, section_modulus: 24.4 cm3, second_moment_of_area: 208 cm4}
          - {name: 150 x 70 x 6 angle, section_modulus: 31.9 cm3, second_moment_of_area: 308 cm4}
          - {name: 170 x 70 x 6 angle, section_modulus: 40.3 cm3, second_moment_of_area: 433 cm4}
