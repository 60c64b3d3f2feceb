format: 1
document: Description of the masonry
version: 1.0.0
scope: plausible
examples:
  - source: Each side of each limit
    origin: calculated
    check: wall
    from_starter: true
    grid:
      inputs: [thickness, masonry_density]
      expect: [least_thickness, greatest_weight, slight_weight]
      rows:
        - [50 mm, 35 kN/m3, true, true, false]
        - [49.9 mm, 35.1 kN/m3, false, false, false]
        - [100 mm, 2.5 kN/m3, true, true, false]
        - [100 mm, 2.49 kN/m3, true, true, true]
        - [100 mm, 0.1 kN/m3, true, true, true]
        - [100 mm, 0 kN/m3, true, true, false]
        - [100 mm, none, true, skipped, skipped]
