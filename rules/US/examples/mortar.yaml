# The two mortar tables of the slides.
format: 1
document: Masonry Beams and Lintels (lecture)
version: 1.0.0
scope: mortar
examples:
  - source: Masonry Beams and Lintels (lecture), Table 2-3
    origin: printed
    grid:
      inputs: [location, building_segment, severe_exposure]
      expect: [recommended, alternative]
      rows:
        - [exterior, load-bearing-wall, true, N, S or M]
        - [exterior, non-load-bearing-wall, false, O, N or S]
        - [exterior, non-load-bearing-wall, true, N, S]
        - [exterior, parapet, true, N, S]
        - [below-grade, foundation, true, S, M or N]
        - [below-grade, paving, true, S, M or N]
        - [interior, load-bearing-wall, true, N, S or M]
        - [interior, non-load-bearing-wall, true, O, N]
  - source: Masonry Beams and Lintels (lecture), cement-lime mortars
    origin: printed
    grid:
      inputs: [mortar]
      expect: [cement_parts, lime_parts, sand_parts]
      rows:
        - [M, 1.00, 0.250, 3.50]
        - [S, 1.00, 0.500, 4.50]
        - [N, 1.00, 1.00, 6.00]
        - [O, 1.00, 2.00, 9.00]
  - source: Each mortar against each row of Table 2-3
    origin: calculated
    from_starter: true
    grid:
      inputs: [location, building_segment, severe_exposure, mortar]
      expect: [standing, verdict]
      rows:
        - [exterior, load-bearing-wall, true, M, alternative, pass]
        - [exterior, load-bearing-wall, true, S, alternative, pass]
        - [exterior, load-bearing-wall, true, N, recommended, pass]
        - [exterior, load-bearing-wall, true, O, not listed, fail]
        - [exterior, non-load-bearing-wall, false, M, not listed, fail]
        - [exterior, non-load-bearing-wall, false, S, alternative, pass]
        - [exterior, non-load-bearing-wall, false, N, alternative, pass]
        - [exterior, non-load-bearing-wall, false, O, recommended, pass]
        - [exterior, non-load-bearing-wall, true, M, not listed, fail]
        - [exterior, non-load-bearing-wall, true, S, alternative, pass]
        - [exterior, non-load-bearing-wall, true, N, recommended, pass]
        - [exterior, non-load-bearing-wall, true, O, not listed, fail]
        - [exterior, parapet, true, M, not listed, fail]
        - [exterior, parapet, true, S, alternative, pass]
        - [exterior, parapet, true, N, recommended, pass]
        - [exterior, parapet, true, O, not listed, fail]
        - [below-grade, foundation, true, M, alternative, pass]
        - [below-grade, foundation, true, S, recommended, pass]
        - [below-grade, foundation, true, N, alternative, pass]
        - [below-grade, foundation, true, O, not listed, fail]
        - [interior, non-load-bearing-wall, true, M, not listed, fail]
        - [interior, non-load-bearing-wall, true, S, not listed, fail]
        - [interior, non-load-bearing-wall, true, N, alternative, pass]
        - [interior, non-load-bearing-wall, true, O, recommended, pass]
  - source: Uses that the guide does not list
    origin: calculated
    from_starter: true
    grid:
      inputs: [location, building_segment]
      expect: [use, weathering]
      rows:
        - [below-grade, parapet, outside-scope, false]
        - [exterior, paving, outside-scope, true]
        - [interior, foundation, outside-scope, false]
        - [interior, parapet, outside-scope, false]
  - source: Sand over cement and lime
    origin: calculated
    from_starter: true
    grid:
      inputs: [mortar]
      expect: [sand_ratio]
      rows:
        - [M, 2.800]
        - [S, 3.000]
        - [O, 3.000]
