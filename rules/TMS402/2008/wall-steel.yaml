# The bars of a wall, and the masonry that works with them.
format: 1
document: Description of the wall
version: 1.3.0
scope: wall
section: Geometry
rules:
  reinforced:
    title: The wall is reinforced
    helper: true
    formula: given(bar_size) or given(A_1) or given(s) or given(n_bar) or given(d_given) or bars_each_face
  A_st: {title: Area of tied steel, helper: true, unit: in2, value: 0 in2}
  t_least: {title: Least nominal dimension, helper: true, unit: in, formula: t_nom}
  bars_grouted:
    title: The bars are grouted
    clause: section
    basis: derived
    when: reinforced
    valid_if: grouting != "none"
    message: Bars need grout. Correct grouting, or leave out the bars.
  bars_placed:
    title: The spacing of the bars is known
    clause: section
    basis: derived
    when: reinforced
    valid_if: given(s) or given(b)
    message: Give steel_spacing, or the width that holds the steel described.
  bars_counted_once:
    title: The bars are described in one way
    clause: section
    basis: derived
    when: reinforced and given(s) and given(b)
    valid_if: b <= s or n_bar == 1 and not given(A_1)
    message: With steel_spacing, the bar_count or steel_area stands at each spacing. For the steel in the width, leave out steel_spacing.
  A_1:
    title: Steel at each spacing
    section: Materials
    clause: section
    basis: derived
    unit: in2
    cases:
      - {if: n_bar > 1, formula: n_bar * A_bar}
      - formula: A_bar
    replaceable: steel_area
    group: Steel
    help: Of one layer, at each steel_spacing. With no spacing, in the width.
    plausible: [0.01 in2, 30 in2]
    probe: {weaker: lower}
  bars_give_area:
    title: The bars have the area that is given
    clause: section
    basis: derived
    when: given(A_1) and given(bar_size) and (given(s) or given(n_bar))
    valid_if: 0.98 <= A_1 / (n_bar * A_bar) <= 1.02
    message: The steel area of {A_1} is not that of the bars. Correct it, or leave out steel_area.
  several_bars:
    title: Several bars stand at each spacing
    clause: section
    basis: derived
    warn_if: given(s) and n_bar > 1
    message: All {n_bar} bars at each spacing are taken to lie side by side, at the effective depth. For one at each face, give a bar_count of 1 and bars_each_face.
  A_s:
    title: Tension steel in the width
    clause: section
    basis: derived
    unit: in2
    cases:
      - {if: given(s), formula: A_1 * b / s}
      - formula: A_1
    probe:
      routes:
        - title: the width of one bar for a foot of wall
          when: given(s) and not given(b) and not by_forces
          set: {width: s}
  steel_inside:
    title: The steel is within the section
    clause: section
    basis: derived
    when: given(d_given)
    valid_if: d_given < t and (d_given > t / 2 or not bars_each_face)
    message: The effective depth must be less than the thickness, and more than half of it with bars at each face.
  one_sided: {title: One layer lies off the centre, helper: true, formula: given(d_given) and not bars_each_face and d_given > t / 2 + 0.01 in}
  d:
    title: Effective depth
    clause: section
    basis: derived
    unit: in
    cases:
      - if: one_sided and not by_forces
        label: bending the other way
        formula: t - d_given
        warning: The loads bend the wall either way, so the lesser depth of the one layer is used. Give bars_each_face, or the design forces of each direction.
      - if: one_sided
        formula: d_given
        warning: The one layer of bars is presumed to lie towards the face in tension. Check bending the other way too.
      - {if: given(d_given) or bars_each_face, formula: d_given}
      - {label: central bars, formula: t / 2}
  tension_on_centre:
    title: Axial tension on bars off the centre
    clause: section
    basis: derived
    when: has_forces and one_sided
    valid_if: P_des >= 0
    message: Axial tension bends a wall whose one layer of bars lies off the centre, which is not covered.
  s_e:
    title: Greatest width for one bar
    document: TMS 402-08
    clause: Ch. 1, width in compression
    basis: secondary
    unit: in
    cases:
      - {if: bond == "stack", label: "stack bond, one unit", basis: unconfirmed, value: 16 in}
      - {if: t_nom > 12 in, basis: unconfirmed, value: 72 in}
      - formula: 6 * t_nom
  s_bar:
    title: Distance between the bars
    helper: true
    unit: in
    cases:
      - {if: given(s), formula: s}
      - {if: grouting == "partial", formula: "max(b / n_bar, s_g)"}
      - formula: b / n_bar
  b_e:
    title: Width in compression
    document: TMS 402-08
    clause: Ch. 1, width in compression
    basis: secondary
    unit: in
    cases:
      - {if: s_bar > s_e, formula: b * s_e / s_bar}
      - formula: b
  spacing_unknown:
    title: Spacing of the bars
    clause: section
    basis: derived
    when: given(A_1) and not given(s) and not given(n_bar)
    confirm: The bars are no further apart than {s_e}.
  b_v:
    title: Width of the empty cells
    clause: section
    basis: derived
    unit: in
    formula: b_e * (1 - b_w / b)
  A_e:
    title: Area that works with the bars
    helper: true
    unit: in2
    formula: A_n * b_e / b
  bar_known: {title: The size of the bars is known, helper: true, formula: given(bar_size) or given(n_bar)}
  d_bar:
    title: Diameter of the bars
    helper: true
    unit: in
    cases: [{if: given(bar_size), formula: d_b}, {formula: sqrt(4 * A_1 / (pi * n_bar))}]
  b_bars: {title: Width of wall for the bars counted, helper: true, unit: in, cases: [{if: given(s), formula: s}, {formula: b}]}
  b_grout:
    title: Width of grout for the bars counted
    helper: true
    unit: in
    cases:
      - {if: grouting == "partial", formula: "min(b_bars, 8 in * ceil(b_bars / s_g - 0.001))"}
      - formula: b_bars
  cell_may_fill: {title: The steel may crowd a cell, helper: true, formula: true}
  b_cells:
    title: Width of the cells that hold the bars counted
    helper: true
    unit: in
    cases: [{if: given(n_bar) or given(bar_size) and (given(s) or not given(A_1)), formula: "min(b_grout, n_bar * 8 in)"}, {formula: b_grout}]
  a_cell:
    title: Steel in each length of grouted wall
    helper: true
    unit: in2/ft
    cases: [{if: bars_each_face, formula: 2 * A_1 / b_cells}, {formula: A_1 / b_cells}]
  bars_apart:
    title: Clear spacing of the bars
    section: Detailing
    document: TMS 402-08
    clause: Ch. 1, placing of bars
    basis: unconfirmed
    when: reinforced and n_bar > 1
    verify: b_grout / n_bar - d_bar >= max(d_bar, 1 in)
    utilisation: false
    note: The bars are spread evenly over the grouted width. Bundles are not covered.
    probe:
      steps: [{inputs: [bar_size, steel_area, steel_spacing], reason: "Bars that are thinner, or have more width, leave more room for grout."}]
  bar_in_cell:
    title: Bars in the cells
    section: Detailing
    document: TMS 402-08
    clause: 3.3, limits
    basis: secondary
    when: size_limited and cell_known
    verify: d_b <= t_c / 4
    utilisation: false
    probe:
      instead: [cell_unknown]
      steps: [{inputs: [bar_size], reason: "The size of a bar is limited, so that grout can surround it."}]
  cell_known: {title: The bar and the cell are known, helper: true, formula: given(bar_size) and (unit_type == "concrete-block" or given(t_f))}
  cell_unknown:
    title: Grout space
    document: TMS 402-08
    clause: 3.3, limits
    basis: secondary
    when: size_limited and not cell_known
    confirm: No bar is thicker than a quarter of the least clear dimension of the grout space, and the bars fill no more than 4 % of it.
