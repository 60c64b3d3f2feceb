# The size of the bars and their room. Calculated independently.
format: 1
document: TMS 402-08
version: 1.0.0
scope: beam
examples:
  - source: An eighth of 5.625 + 0.5 in is 0.766 in. One bar of 1.27 in² is 1.272 in thick
    origin: calculated
    from_starter: true
    inputs: {width: 5.625 in}
    grid:
      inputs: [bar_size, steel_area]
      expect: [bar_for_thickness, largest_bar, bar_in_cell]
      rows:
        - [6, none, 0.9796, pass, true]
        - [7, none, 1.1429, pass, true]
        - [none, 1.27 in2, 1.6609, fail, true]
  - source: A shallow beam limits the bars by its depth, (7.625 + 0.5) / 8
    origin: calculated
    from_starter: true
    inputs: {width: 11.625 in, depth: 7.625 in}
    expect: {d_bar_max: 1.0156 in}
  - source: Cover of 1.5 in, from 24 - d - 0.375 in or as given
    origin: calculated
    from_starter: true
    grid:
      inputs: [effective_depth, bar_cover]
      expect: [masonry_cover]
      rows:
        - [22.125 in, none, pass]
        - [22.2 in, none, fail]
        - [22.2 in, 2 in, fail]
        - [20 in, 1.4 in, fail]
  - source: Clear spacing of 1 in and of one diameter
    origin: calculated
    from_starter: true
    inputs: {bar_count: 2}
    grid:
      inputs: [bar_size, bar_clear_spacing]
      expect: [bars_apart]
      rows:
        - [6, 1 in, pass]
        - [6, 0.95 in, fail]
        - [9, 1.1 in, fail]
  - source: Side by side, n x 0.75 + (n - 1) x spacing + 2 x cover in 7.625 in
    origin: calculated
    from_starter: true
    grid:
      inputs: [bar_count, bar_clear_spacing, bar_cover]
      expect: [b_layer, bars_in_layers]
      rows:
        - [3, none, none, 7.250 in, false]
        - [4, none, none, 9.000 in, true]
        - [2, 3 in, 2 in, 8.500 in, true]
  - source: Bars called wire do not escape the limits on bars in strength design
    origin: calculated
    from_starter: true
    inputs: {steel_type: joint-wire}
    expect: {wire_described: false, verdict: outside-scope}
  - source: Cover at the sides, 1.5 / ((3.625 - 0.75) / 2)
    origin: calculated
    from_starter: true
    inputs: {width: 3.625 in}
    expect: {masonry_cover: 1.0435}
