# The size of the bars, and their room in the section.
format: 1
document: TMS 402-08
version: 1.2.0
scope: beam
section: Detailing
rules:
  bar_known:
    title: The size of the bars is known
    helper: true
    formula: steel_type == "bar" and (given(bar_size) or given(n_bar))
  d_bar:
    title: Diameter of the bars
    document: Description of the beam
    clause: section
    basis: derived
    unit: in
    cases:
      - {if: given(bar_size), formula: d_b}
      - {label: from the area and the number of bars, formula: sqrt(4 * A_s / (pi * n_bar))}
  t_nominal:
    title: Least nominal dimension
    clause: 3.3, limits
    basis: unconfirmed
    unit: in
    formula: min(b, h) + 0.5 in
    note: A nominal size includes one joint, of at most 1/2 in.
  d_bar_max: {title: Greatest diameter of a bar, clause: "3.3, limits", basis: secondary, unit: in, formula: t_nominal / 8}
  bar_for_thickness:
    title: Bars no thicker than an eighth of the beam
    clause: 3.3, limits
    basis: secondary
    when: not by_stress and bar_known
    verify: d_bar <= d_bar_max
    utilisation: false
    probe:
      steps:
        - inputs: [bar_size, steel_area]
          reason: The size of a bar is limited, so that it can bond and does not split the masonry.
  largest_bar:
    title: Bars no larger than No. 9
    clause: 3.3, limits
    basis: secondary
    when: not by_stress and (given(bar_size) or bar_known)
    verify: d_bar <= 1.13 in
    utilisation: false
    probe:
      steps:
        - inputs: [bar_size, steel_area]
          reason: The size of a bar is limited, so that it can bond and does not split the masonry.
  bar_size_unknown:
    title: Bar size
    clause: 3.3, limits
    basis: secondary
    when: not by_stress and not given(bar_size)
    confirm: No bar is larger than No. 9, or thicker than {d_bar_max}.
  bar_in_cell:
    title: Grout space
    clause: 3.3, limits
    basis: secondary
    when: not by_stress
    confirm: No bar is thicker than a quarter of the least clear dimension of the grout space.
  c_least:
    title: Least masonry cover
    clause: Ch. 1, cover
    basis: unconfirmed
    unit: in
    value: 1.5 in
    note: For a face that is not exposed to earth or weather.
  c_known:
    title: Cover provided
    symbol: c_prov
    document: Description of the beam
    clause: section
    basis: derived
    unit: in
    cases:
      - {if: given(c_bar), formula: "min(c_bar, c_room)"}
      - {if: bar_known, label: at the nearest face, formula: "min(h - d, b / 2) - d_bar / 2"}
      - {label: to the centre of the bars, formula: "min(h - d, b / 2)"}
  masonry_cover:
    title: Cover to the bars
    clause: Ch. 1, cover
    basis: unconfirmed
    when: steel_type == "bar"
    verify: c_known >= c_least
    utilisation: false
    probe:
      steps:
        - inputs: [effective_depth, bar_size, steel_area]
          reason: Steel that is thinner, or lies further from the face, has more cover.
  s_bar_min: {title: Least clear spacing of the bars, clause: "Ch. 1, placing of bars", basis: unconfirmed, unit: in, formula: "max(d_bar, 1 in)"}
  several_bars:
    title: There are several bars of known size
    helper: true
    formula: bar_known and given(n_bar) and n_bar > 1
  bars_apart:
    title: Clear spacing of the bars
    clause: Ch. 1, placing of bars
    basis: unconfirmed
    when: several_bars and given(s_bar)
    verify: s_bar >= s_bar_min
    utilisation: false
    probe:
      steps:
        - inputs: [bar_size, bar_count, steel_area]
          reason: Thinner bars may lie closer, and one bar needs no spacing.
  b_layer:
    title: Width that the bars need
    document: Description of the beam
    clause: section
    basis: derived
    unit: in
    cases:
      - {if: given(c_bar) and given(s_bar), label: as described, formula: n_bar * d_bar + (n_bar - 1) * s_bar + 2 * c_bar}
      - {label: at the least cover and spacing, formula: n_bar * d_bar + (n_bar - 1) * s_bar_min + 2 * c_least}
  bars_in_layers:
    title: The bars do not fit side by side
    document: Description of the beam
    clause: section
    basis: derived
    when: several_bars
    warn_if: b_layer > b
    message: Side by side the bars need a width of {b_layer}. They are presumed to lie in layers, with the effective depth taken to their centroid.
