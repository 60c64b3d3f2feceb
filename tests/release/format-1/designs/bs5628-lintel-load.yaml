# A lintel under blockwork, a floor and one end of a trimmer beam. Levels are measured from the top of the lintel.
format: 1
code: bs5628-2005
check: lintel-load
name: Lintel over a patio door
inputs:
  clear_span: 2100 mm
  thickness: 100 mm
  masonry_density: 14 kN/m3
  wall_height: 2900 mm
  end_distance: 900 mm
  storeys: 2
  lintel_weight: 0.15 kN/m
  lintel_capacity: 22 kN
  floors:
    - {name: first floor, level: 300 mm, dead_load: 1.2 kN/m, imposed_load: 3 kN/m}
  point_loads:
    - {name: trimmer, level: 300 mm, offset: 450 mm, dead_point_load: 1.5 kN, imposed_point_load: 2.5 kN}
