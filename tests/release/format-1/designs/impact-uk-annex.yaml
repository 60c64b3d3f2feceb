# Block walls and panels over a grid of inputs, to show what the 2013 edition changes:
#   masonrules diff ec6-uk-2007 ec6-uk-2013 --impact docs/examples/impact-uk-annex.yaml -o impact.html
# `masonrules check` takes no notice of `vary`, and checks the two designs as they stand under `inputs`.
format: 1
code: ec6-uk-2007
inputs:
  unit_type: concrete-block
  unit_strength: 7.3 N/mm2
  unit_height: 215 mm
  unit_group: 1
  masonry_density: 14 kN/m3
  mortar: M4
  thickness: 140 mm
  length: 4 m
  height: 2.7 m
elements:
  - name: Wall
    check: wall
    inputs:
      dead_load: 40 kN/m
      imposed_load: 15 kN/m
      load_eccentricity: 10 mm
      restraint: enhanced
    vary:
      thickness: [100 mm, 140 mm, 190 mm]
      unit_strength: [3.6 N/mm2, 7.3 N/mm2, 10.4 N/mm2]
      height: {from: 2.4 m, to: 3.6 m, step: 0.3 m}
      dead_load: {from: 10 kN/m, to: 80 kN/m, step: 10 kN/m}
  - name: Panel
    check: panel
    inputs:
      wind_pressure: 0.5 kN/m2
      dead_load: 20 kN/m
      top_edge: simple
      bottom_edge: simple
      left_edge: simple
      right_edge: simple
    vary:
      thickness: [100 mm, 140 mm]
      unit_strength: [3.6 N/mm2, 7.3 N/mm2]
      dead_load: [0 kN/m, 10 kN/m, 20 kN/m, 30 kN/m]
      wind_pressure: {from: 0.3 kN/m2, to: 1 kN/m2, step: 0.05 kN/m2}
      sides:
        - {name: held, left_edge: simple, right_edge: simple}
        - {name: free, left_edge: free, right_edge: free}
