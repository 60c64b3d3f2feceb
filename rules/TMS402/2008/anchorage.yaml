format: 1
document: TMS 402-08
version: 1.1.0
scope: beam
section: Development of the bars
rules:
  gamma_bar:
    title: Bar size factor
    clause: Development length
    basis: secondary
    table:
      axes: [{by: bar_size}]
      rows: [[["3", "4", "5"], 1.0], [["6", "7"], 1.3], [["8", "9", "10", "11"], 1.5]]
  n_K_code: {title: "Greatest cover, in bar diameters", clause: Development length, basis: unconfirmed, value: 5}
  n_K:
    title: Greatest cover or spacing that counts, in bar diameters
    clause: Development length
    basis: secondary
    formula: n_K_code
    replaceable: cover_limit
    group: Anchorage
    help: No more is used than the code allows.
  n_K_used:
    title: Bar diameters that are counted
    clause: Development length
    basis: derived
    cases:
      - if: given(n_K) and n_K > n_K_code
        formula: n_K_code
        warning: The cover_limit is above the {n_K_code} bar diameters of this edition, which is used instead.
      - formula: n_K
  c_room:
    title: Greatest cover that fits
    document: Description of the beam
    clause: section
    basis: derived
    unit: in
    formula: min(b / 2, h - d) - d_b / 2
  cover_overstated:
    title: The cover does not fit in the section
    document: Description of the beam
    clause: section
    basis: derived
    when: given(c_bar)
    warn_if: c_bar > c_room
    message: The section leaves no more than {c_room} of cover, which is used in place of bar_cover.
  K:
    title: Least of cover and clear spacing
    clause: Development length
    basis: secondary
    unit: in
    cases:
      - {if: n_bar > 1, formula: "min(c_bar, s_bar)"}
      - {label: one bar, formula: c_bar}
    at_most: min(n_K_used * d_b, c_room)
  l_d:
    title: Development length
    clause: Development length
    basis: secondary
    unit: in
    formula: 0.13 * d_b^2 * f_y * gamma_bar / (K * v_0)
    at_least: 12 in
    report: true
    when: given(c_bar) or given(l_a)
    note: Read for the 2022 edition, for straight uncoated bars.
  anchorage:
    title: Development of the bars
    clause: Development length
    basis: secondary
    when: given(l_a)
    verify: l_a >= l_d
    utilisation: false
    probe:
      steps:
        - inputs: [bar_size, bar_count, steel_strength, effective_depth]
          reason: A bar is developed for its yield strength, so one that is thinner, weaker or better covered needs less length.
  anchorage_unknown:
    title: Anchorage
    clause: Development length
    basis: secondary
    when: not given(l_a)
    not_checked: Development of the bars. Give anchorage_length and bar_cover to check it.
