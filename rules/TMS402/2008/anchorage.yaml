format: 1
document: TMS 402-08
version: 1.0.0
scope: beam
rules:
  gamma_bar:
    title: Bar size factor
    clause: Development length
    basis: secondary
    table:
      axes: [{by: bar_size}]
      rows: [[["3", "4", "5"], 1.0], [["6", "7"], 1.3], [["8", "9", "10", "11"], 1.5]]
  n_K:
    title: Greatest cover or spacing that counts, in bar diameters
    clause: Development length
    basis: secondary
    cases:
      - ask: The limit in the 2008 edition is not held. The 2022 edition allows 9.
    replaceable: cover_limit
    group: Anchorage
  K:
    title: Least of cover and clear spacing
    clause: Development length
    basis: secondary
    unit: in
    cases:
      - {if: n_bar > 1, formula: "min(c_bar, s_bar)"}
      - {label: one bar, formula: c_bar}
    at_most: n_K * d_b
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
  anchorage_unknown:
    title: Anchorage
    clause: Development length
    basis: secondary
    when: not given(l_a)
    not_checked: Development of the bars. Give anchorage_length and bar_cover to check it.
