# A rectangular, fully grouted, tied column: its description and its limits. It bends in the direction of its depth.
format: 1
document: TMS 402-08
version: 1.1.1
scope: column
section: Geometry
inputs:
  width:
    title: Width
    symbol: b
    group: Geometry
    unit: in
    help: The actual side, across the bending. A block is 3/8 in under its nominal size.
    options: &sides [7.625 in, 11.625 in, 15.625 in, 23.625 in]
    plausible: [3 in, 10 ft]
    probe: {weaker: lower, when: by_forces and A_st >= 0.0025 * A_n}
  depth:
    title: Depth
    symbol: t
    group: Geometry
    unit: in
    help: The actual side, in the direction of bending.
    options: *sides
    plausible: [3 in, 10 ft]
  bar_count:
    title: Number of bars
    symbol: n_bar
    group: Steel
    integer: true
    max: 60
    help: All of them. An even number, placed symmetrically.
    options: [4, 6, 8]
    probe: {typical: [4, 8]}
  link_diameter:
    title: Diameter of the ties
    symbol: d_tie
    group: Ties
    unit: in
    options: [0.25 in, 0.375 in, 0.5 in]
    plausible: [0.1 in, 1 in]
    probe: {weaker: lower}
  link_spacing:
    title: Spacing of the ties
    symbol: s_tie
    group: Ties
    unit: in
    options: [16 in, 8 in]
    plausible: [1 in, 10 ft]
    probe: {weaker: higher}
rules:
  reinforced: {title: The column is reinforced, helper: true, formula: true}
  t_min: {title: Least side, helper: true, unit: in, formula: "min(b, t)"}
  t_least: {title: Least nominal side, symbol: t_nom, document: &own Description of the member, clause: section, basis: secondary, unit: in, formula: t_min + 0.375 in}
  nominal_given_as_actual:
    title: A side looks nominal
    document: *own
    clause: section
    basis: derived
    warn_if: not clay and min(abs(b / 4 in - round(b / 4 in)), abs(t / 4 in - round(t / 4 in))) < 0.005
    message: The sides of {b} and {t} are taken as actual. A block is 3/8 in under its nominal size.
  proportions:
    title: Proportions of a column
    clause: Ch. 1, columns
    basis: secondary
    valid_if: max(b, t) + 0.375 in <= 3 * t_least
    message: One side of a column is at most three times the other. Check a longer section as a wall, with its width.
  A_n: {title: Area, document: *own, clause: section, basis: derived, unit: in2, formula: b * t}
  r: {title: Least radius of gyration, document: *own, clause: section, basis: secondary, unit: in, formula: t_min / sqrt(12)}
  A_st:
    title: Area of all the bars
    document: *own
    clause: section
    basis: derived
    unit: in2
    formula: n_bar * A_bar
    replaceable: steel_area
    group: Steel
    help: Of all the bars.
    plausible: [0.1 in2, 200 in2]
  bars_give_area:
    title: The bars have the area that is given
    document: *own
    clause: section
    basis: derived
    when: given(A_st) and given(bar_size)
    valid_if: 0.98 <= A_st / (n_bar * A_bar) <= 1.02
    message: The steel area of {A_st} is not that of the bars. Correct it, or leave out steel_area.
  d:
    title: Effective depth
    document: *own
    clause: section
    basis: derived
    unit: in
    cases:
      - {if: t_min >= 11.5 in, label: bars in the middle of 8 in cells, formula: t - 3.8125 in}
      - {label: bars a third of the least side in, formula: t - t_min / 3}
    replaceable: effective_depth
    group: Steel
    help: From the compression face to the furthest bars. The bars lie as far from every face.
    plausible: [2 in, 10 ft]
  bars_presumed:
    title: Place of the bars
    document: *own
    clause: section
    basis: derived
    warn_if: not given(d)
    message: The bars are presumed to lie {y_1} from each face. Give effective_depth.
  y_1: {title: Face to the centre of the bars, document: *own, clause: section, basis: derived, unit: in, formula: t - d}
  steel_inside:
    title: The steel is within the section
    document: *own
    clause: section
    basis: derived
    valid_if: 0 < y_1 < t_min / 2
    message: The effective depth must be less than the depth, and leave the bars nearer to each face than to the centre.
  n_face:
    title: Bars along each face in bending
    document: *own
    clause: section
    basis: derived
    formula: max(floor(n_bar / 4) + 1, 2)
    replaceable: bars_per_face
    group: Steel
    integer: true
    min: 2
    help: With the corners, in the face in tension. The rest lie evenly along the other two sides. By default the bars are spread round the sides.
  layout_presumed:
    title: Arrangement of the bars
    document: *own
    clause: section
    basis: derived
    warn_if: not given(n_face) and n_face > 2
    message: "{n_face} bars are presumed to lie along each face in bending. Fewer are weaker, so give bars_per_face."
  n_side: {title: Bars between the two faces, helper: true, formula: n_bar - 2 * n_face}
  symmetric:
    title: The bars are symmetric
    document: *own
    clause: section
    basis: derived
    valid_if: n_side >= 0 and n_bar == 2 * round(n_bar / 2)
    message: A column needs an even number of bars, at least four, and no fewer than two faces of bars_per_face.
  A_s: {title: Steel at each face, document: *own, clause: section, basis: derived, unit: in2, formula: A_st * n_face / n_bar}
  A_sm:
    title: Steel between the two faces
    document: *own
    clause: section
    basis: derived
    unit: in2
    formula: A_st - 2 * A_s
  s_face: {title: Spacing of the bars in a face, helper: true, unit: in, formula: (b - 2 * y_1) / (n_face - 1)}
  s_side: {title: Spacing of the bars in a side, helper: true, unit: in, formula: "(d - y_1) / (max(n_side, 0) / 2 + 1)"}
  bar_known: {title: The size of the bars is known, helper: true, formula: true}
  d_bar:
    title: Diameter of the bars
    section: Detailing
    document: *own
    clause: section
    basis: derived
    unit: in
    cases:
      - {if: given(bar_size), formula: d_b}
      - {label: from their area, formula: sqrt(4 * A_st / (pi * n_bar))}

  least_side: {title: Least nominal side, section: Detailing, clause: "Ch. 1, columns", basis: secondary, verify: t_least >= 8 in, utilisation: false}
  slenderness:
    title: Slenderness
    section: Detailing
    clause: Ch. 1, columns
    basis: secondary
    verify: h / t_least <= lambda_max
    utilisation: false
  lambda_max:
    title: Greatest ratio of height to side
    section: Detailing
    clause: Ch. 1, columns
    basis: secondary
    cases:
      - {if: by_stress, label: allowable stress design, basis: unconfirmed, value: 25}
      - value: 30
  minimum_steel:
    title: Minimum steel
    section: Detailing
    clause: Ch. 1, columns
    basis: secondary
    verify: A_st >= 0.0025 * A_n
    utilisation: false
  maximum_steel:
    title: Maximum steel
    section: Detailing
    clause: Ch. 1, columns
    basis: secondary
    verify: A_st <= 0.04 * A_n
    utilisation: false
    probe:
      steps: [{inputs: [bar_size], reason: "The steel is limited, so that it can be placed and grouted."}]
  bars_apart:
    title: Clear spacing of the bars
    section: Detailing
    clause: Ch. 1, columns
    basis: unconfirmed
    verify: min(s_face, s_side) - d_bar >= 1.5 * max(d_bar, 1 in)
    utilisation: false
    note: A column's bars lie further apart than a beam's. Bundles are not covered.
    probe:
      steps: [{inputs: [bar_size, steel_area], reason: "Thinner bars may lie closer."}]
  s_tie_max:
    title: Greatest spacing of the ties
    section: Detailing
    clause: Ch. 1, columns
    basis: secondary
    unit: in
    formula: min(16 * d_bar, 48 * d_tie, t_least)
    note: The least side is taken as nominal, so that ties can lie in every course.
  tie_spacing: {title: Spacing of the ties, section: Detailing, clause: "Ch. 1, columns", basis: secondary, verify: s_tie <= s_tie_max, utilisation: false}
  tie_size: {title: Size of the ties, section: Detailing, clause: "Ch. 1, columns", basis: unconfirmed, verify: d_tie >= 0.25 in, utilisation: false}
  seismic_ties:
    title: Ties under earthquake
    clause: Ch. 1, columns
    basis: unconfirmed
    warn_if: shaken and d_tie < 0.375 in
    message: In Seismic Design Category D and above, ties are at least 3/8 in thick.
  ties_placed:
    title: Grout and ties
    clause: Ch. 1, columns
    basis: secondary
    confirm: The column is fully grouted, the ties enclose and hold the bars and have their own cover, and the end ties lie within half a spacing of the ends.
checks:
  column:
    since: 0.2.0
    title: Reinforced column
    description: A tied, fully grouted column under axial load and bending about one axis, by allowable stress or by strength.
    uses: [materials, steel, asce7, axial, column, upright]
    sheet: compact
    starter:
      design_method: strength
      height: 16 ft
      width: 15.625 in
      depth: 15.625 in
      effective_depth: 11.8 in
      unit_type: concrete-block
      compressive_strength: 2000 psi
      masonry_density: 130 pcf
      bar_size: "6"
      bar_count: 4
      steel_strength: 60 ksi
      link_diameter: 0.25 in
      link_spacing: 8 in
      dead_point_load: 45 kip
      imposed_point_load: 40 kip
      load_eccentricity: 2 in
