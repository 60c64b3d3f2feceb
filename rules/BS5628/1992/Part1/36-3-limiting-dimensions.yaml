format: 1
document: BS 5628-1:1992
version: 1.1.0
scope: panel
section: Limiting dimensions
rules:
  edge_class:
    title: Class of support for the limit on area
    clause: "36.3"
    basis: secondary
    cases:
      - if: any(openings, x_o == 0 or x_o + b_o >= L or y_o + h_o >= h)
        label: three edges, as an opening breaks one
        value: three
        basis: derived
      - {if: (jointed_at_posts or jointed_at_beams) and n_sides + n_ends == 4, value: four, label: "bays held on four edges, taken as simple", basis: derived}
      - {if: jointed_at_posts or jointed_at_beams, value: three, label: "bays held on up to three edges, taken as simple", basis: derived}
      - {if: n_sides + n_ends == 4 and n_sides_fixed + n_ends_fixed >= 3, value: four-continuous, label: "four edges held, three or more continuous"}
      - {if: n_sides + n_ends == 4, value: four, label: four edges held}
      - {if: n_sides_fixed + n_ends_fixed >= 2, value: three-continuous, label: "up to three edges held, two or more continuous"}
      - {value: three, label: up to three edges held}
    note: The code gives no area for a panel held on two edges that include a side. The area for three edges is applied.
  k_plain:
    title: Factor for the limit on area
    clause: "36.3"
    basis: secondary
    table:
      axes:
        - {by: edge_class}
      rows:
        - [three-continuous, 1500]
        - [three,            1350]
        - [four-continuous,  2250]
        - [four,             2025]
  A_max:
    title: Greatest area of the panel
    clause: "36.3"
    basis: secondary
    unit: m2
    cases:
      - {if: steel_lifts_limits, formula: k_reinforced * t_ef^2, document: "BS 5628-2:1985", clause: A.2.3}
      - formula: k_plain * t_ef^2
  panel_area:
    title: Limit on area
    clause: "36.3"
    basis: secondary
    when: n_sides + count(wind_posts) > 0 and not sides_ignored
    verify: h_bay * L_bay <= A_max
    utilisation: false
    probe: {instead: [panel_height]}
  L_max:
    title: Greatest height or length
    clause: "36.3"
    basis: secondary
    unit: mm
    cases:
      - {if: steel_lifts_limits, formula: 60 * t_ef, document: "BS 5628-2:1985", clause: A.2.3, basis: unconfirmed}
      - formula: 50 * t_ef
  panel_dimensions:
    title: Limit on height and length
    clause: "36.3"
    basis: secondary
    when: n_sides + count(wind_posts) > 0 and not sides_ignored
    verify: max(h_bay, L_bay) <= L_max
    utilisation: false
    probe: {instead: [panel_height]}
  h_max:
    title: Greatest height, both sides free
    clause: "36.3"
    basis: secondary
    unit: mm
    cases:
      - {if: n_ends == 2, label: held top and bottom, formula: 40 * t_ef}
      - {label: free-standing, formula: 12 * t_ef, basis: unconfirmed}
  panel_height:
    title: Limit on height
    clause: "36.3"
    basis: secondary
    # Openings of the full height can leave a part of the wall with both sides free.
    when: n_sides + count(wind_posts) <= count(openings, h_o >= h) or sides_ignored
    verify: h_bay <= h_max
    utilisation: false
    probe: {instead: [panel_dimensions]}
  too_large_for_sides:
    title: The panel is beyond the limits for one held at its sides, but within the limit on height
    helper: true
    formula: >-
      not has_openings and n_sides + count(wind_posts) > 0 and (h_bay * L_bay > A_max or max(h_bay, L_bay) > L_max)
      and h_bay <= h_max and bottom_edge != "free" and span_direction == "by-edges"
      and not (reinforced and given(reinforcement_method)) and (flexure_known or all(leaves, given(f_kx_par))) and sum(leaves, q_span_v) > 0
    probe:
      when: given(alpha)
      steps:
        - inputs: [length, height, thickness, top_edge, bottom_edge, left_edge, right_edge]
          reason: Beyond the code's limits the wall spans vertically, and a supplied coefficient for its sides no longer holds it back.
  sides_ignored:
    title: The wall is designed to span vertically, with a limit on height alone
    clause: "36.3"
    basis: derived
    # The margin keeps this route for a pressure copied from W_k_max. Bending is verified without it.
    formula: span_direction == "vertical" or too_large_for_sides and W_d <= 1.005 * sum(leaves, q_span_v)
