# The masonry between the openings of a storey, from the left. A storey with no opening is one pier.
format: 1
document: EN 1996-1-1:2005
version: 1.3.0
scope: external_wall
lists:
  wall_piers: {title: Piers, item: pier, count: "greatest(storeys, count(openings, in_storey)) + 1"}
  jambs: {title: Jambs, item: jamb, items: [left, right]}
  sills: {title: Levels of the sills, item: sill level, count: count(openings)}
inputs:
  opening_storey:
    field: storey
    title: Storey of the opening
    symbol: n_o
    group: Openings
    per: openings
    integer: true
    help: Counted from 1 at the ground. It may be left out in a wall of one storey.
rules:
  opening_level:
    title: Storey of the opening
    symbol: i_o
    helper: true
    cases:
      - {if: count(storeys) == 1 and not given(n_o), value: 1}
      - formula: n_o
  in_storey: {title: The opening is in this storey, helper: true, formula: opening_level == position(storeys)}
  sill_in_storey: {title: The sill is in this storey, helper: true, formula: "item(openings, in_storey, position(sills))"}
  in_higher_storey: {title: The opening is in a higher storey, helper: true, formula: opening_level > position(storeys)}
  opening_fits:
    title: The opening lies within a storey
    clause: "6.1"
    basis: derived
    valid_if: x_o + b_o <= L and any(storeys, in_storey and y_o + h_o <= h)
    message: It does not lie within storey {opening_level}. Count the storeys from 1 at the ground, and measure its sill from the floor of its own.
  pier_exists: {title: The storey has this pier, helper: true, formula: "position(wall_piers) <= count(openings, in_storey) + 1"}
  # Where a storey has fewer piers than another, its last one stands for the rest.
  x_start: {title: Left side of the pier, symbol: x_1, helper: true, unit: mm, formula: "previous(wall_piers, x_next, 0)"}
  x_end:
    title: Right side of the pier
    symbol: x_2
    helper: true
    unit: mm
    cases:
      - {if: "any(openings, in_storey and x_o >= x_start)", formula: "least(openings, x_o, in_storey and x_o >= x_start)"}
      - formula: L
  on_left: {title: The opening is left of the pier, helper: true, formula: in_storey and x_o + b_o == x_start}
  on_right: {title: The opening is right of the pier, helper: true, formula: in_storey and x_o == x_end}
  x_next:
    title: Left side of the next pier
    helper: true
    unit: mm
    cases:
      - {if: "any(openings, on_right)", formula: "greatest(openings, x_o + b_o, on_right)"}
      - formula: x_start
  b_pier: {title: Length of the pier, clause: 6.1.2, basis: derived, unit: mm, formula: x_end - x_start}
  piers_stand:
    title: A pier stands on each side of every opening
    clause: 6.1.2
    basis: derived
    when: storey_is_checked
    valid_if: all(wall_piers, x_end > x_start) and sum(wall_piers, b_pier, pier_exists) + sum(openings, b_o, in_storey) == L
    message: >-
      Each lintel needs a pier at both ends. Give openings that touch, or lie one over another in a storey, as one opening, and
      include in the length any return that carries a lintel.
  lintels_lack_piers:
    title: Openings touch, or lie one over another
    clause: "6.1"
    basis: derived
    when: not storey_is_checked and count(openings, in_storey) > 1
    warn_if: >-
      any(wall_piers, x_end == x_start and any(openings, on_left) and any(openings, on_right))
      or sum(wall_piers, b_pier, pier_exists) + sum(openings, b_o, in_storey) > L
    message: >-
      Each lintel is taken to stand on a pier at both ends, so R_G and the loads on any piers below can be too low. Give openings
      that share a lintel as one, and add the reaction of a lintel to any that it stands on.
  storey_is_checked:
    title: The storey is checked under vertical load
    helper: true
    formula: storey_is_loaded or any(leaves, slab_below) or not may_use_flexure
  pier_is_checked: {title: The pier is checked under vertical load, helper: true, formula: storey_is_checked and pier_exists}
  pier_buckles_across:
    title: The pier buckles across the wall
    clause: 5.5.1
    basis: derived
    when: pier_is_checked and t <= b_pier < t_ef
    valid_if: b_pier >= t_ef
    message: A pier that is shorter than its effective thickness buckles along the wall. Lengthen it, or use the column check.
  edges_beside_openings:
    title: Nothing is counted as stiffening the masonry between openings
    clause: 5.5.1.2
    basis: derived
    when: count(openings) > 0
    valid_if: n_stiff == 0 and not any(leaves, has_piers)
    message: The masonry between openings is checked with free edges and no buttress. Leave out stiffened_edges and any pier_spacing and pier sizes.
  k_p:
    title: Length carried over length of pier
    clause: 6.1.2
    basis: derived
    formula: 1 + sum(openings, b_o / (2 * b_pier), on_left or on_right)
    note: Each lintel puts half of its load on the pier at either end, and the wind on an opening goes the same way.
  # The pier takes all of a load that stands on it, and a share of one on a lintel beside it that falls to nothing at the far end.
  x_lintel_start: {title: Far end of the lintel on the left, helper: true, unit: mm, formula: "x_start - sum(openings, b_o, on_left)"}
  x_lintel_end: {title: Far end of the lintel, helper: true, unit: mm, formula: "x_end + sum(openings, b_o, on_right)"}
  x_jamb:
    title: Side of the opening
    helper: true
    unit: mm
    cases: [{if: jamb == "left", formula: x_o}, {formula: x_o + b_o}]
  k_jamb:
    title: Share of a load at the jamb that reaches the pier
    helper: true
    cases:
      - {if: x_start <= x_jamb <= x_end, value: 1}
      - {if: x_lintel_start < x_jamb < x_start, formula: (x_jamb - x_lintel_start) / (x_start - x_lintel_start)}
      - {if: x_end < x_jamb < x_lintel_end, formula: (x_lintel_end - x_jamb) / (x_lintel_end - x_end)}
      - value: 0
  b_to_jamb:
    title: Length left of the jamb that the pier carries
    helper: true
    unit: mm
    cases:
      - {if: x_jamb < x_start, formula: k_jamb * (x_jamb - x_lintel_start) / 2}
      - {if: x_jamb <= x_end, formula: x_jamb - (x_start + x_lintel_start) / 2}
      - formula: k_p * b_pier - k_jamb * (x_lintel_end - x_jamb) / 2
  b_under:
    title: Length carried under a higher opening
    helper: true
    unit: mm
    formula: item(jambs, b_to_jamb, 2) - item(jambs, b_to_jamb, 1)
  b_moved:
    title: Length that a higher lintel brings to the pier
    helper: true
    unit: mm
    formula: sum(jambs, k_jamb) * b_o / 2 - b_under
  b_up:
    title: Further length, from lintels above
    clause: 6.1.2
    basis: derived
    unit: mm
    cases:
      - if: any(openings, in_higher_storey and b_lintel > 0)
        label: with lintels that stand on those
        formula: sum(openings, max(b_moved, 0 mm) + greatest(jambs, k_jamb) * b_lintel, in_higher_storey)
      - formula: sum(openings, b_moved, in_higher_storey and b_moved > 0)
    note: By statics, with each higher lintel's reactions on the pier or on a lintel beside it. No spread is counted.
  hands_load_away:
    title: The lintel carries a higher one, and can pass its load away from the pier
    helper: true
    formula: >-
      in_higher_storey and b_lintel > 0
      and (x_o < x_start < x_o + b_o or x_o < x_end < x_o + b_o or x_o < x_lintel_start < x_o + b_o or x_o < x_lintel_end < x_o + b_o)
  b_down:
    title: Length lost to lintels above
    clause: 6.1.2
    basis: derived
    unit: mm
    cases:
      - if: any(openings, hands_load_away)
        label: with lintels that stand on those
        formula: sum(openings, 0 mm - b_moved, in_higher_storey and b_moved < 0) + sum(openings, b_lintel, hands_load_away)
      - formula: sum(openings, 0 mm - b_moved, in_higher_storey and b_moved < 0)
  A_less:
    title: Higher openings over the pier, beyond their mean
    clause: 6.1.2
    basis: derived
    unit: m2
    formula: sum(openings, h_o * (b_under - k_p * b_pier * b_o / L), in_higher_storey)
    at_least: 0
  G_open:
    title: Weight left out for higher openings
    section: Loads carried down
    clause: "6.1"
    basis: derived
    unit: kN/m
    formula: rho_m * t * sum(openings, b_o * h_o, in_higher_storey) / L
    note: It is put back where weight does harm, as the masonry between those openings weighs more than the mean.
  F_up:
    title: Load moved by higher openings
    clause: 6.1.2
    basis: derived
    unit: kN
    cases:
      - if: weight_is_least
        label: least
        formula: -min(b_down * n_above + gamma_G_c * rho_m * t * A_less, k_p * b_pier * n_above)
      - {label: greatest, formula: b_up * n_above + gamma_G_c * G_open * k_p * b_pier}
  uneven_under_opening:
    title: A wide opening stands over the pier
    clause: 6.1.2
    basis: derived
    when: pier_is_checked and any(openings, in_higher_storey)
    warn_if: any(openings, in_higher_storey and b_under > h * tan(30 deg)) or storey_flexes and b_down > k_p * b_pier / 2
    message: >-
      The load from above is taken as even, but a higher opening leaves less under it to steady the wall, and more under its jambs.
      Check the masonry under the opening for wind without that load, and under the jambs as a bearing.
  A_over:
    title: Masonry over the lintels
    clause: 6.1.2
    basis: derived
    unit: m2
    formula: sum(openings, b_o / 2 * (h - y_o - h_o), on_left or on_right)
  A_low:
    title: Masonry over the lintels and below mid-height
    clause: 6.1.2
    basis: derived
    unit: m2
    formula: sum(openings, b_o / 2 * max(h / 2 - y_o - h_o, 0 mm), on_left or on_right)
  N_top:
    title: Design load at the top of the pier
    clause: 6.1.2
    basis: derived
    unit: kN/m
    cases:
      - if: weight_is_least and any(openings, (on_left or on_right) and y_o + h_o < h / 2)
        label: steadied only by what is above mid-height
        formula: k_p * n_top + (F_up + gamma_G_c * rho_m * t * (A_over - A_low)) / b_pier
      - {if: "any(openings, in_higher_storey)", formula: k_p * n_top + (F_up + gamma_G_c * rho_m * t * A_over) / b_pier}
      - {if: "any(openings, in_storey)", formula: k_p * n_top + gamma_G_c * rho_m * t * A_over / b_pier}
      - formula: n_top
  e_band:
    title: Eccentricity above the lintels
    section: Vertical load at the end
    clause: 6.1.2, eq. 6.5
    basis: secondary
    unit: mm
    cases:
      - {if: top_may_hinge, formula: "min(e_wall + e_init, e_hinge)", clause: Annex C}
      - formula: e_wall + e_init
  band_may_govern:
    title: The top of the wall is more stressed than that of the pier
    helper: true
    formula: n_top * (t - 2 * item(ends, e_i, 1)) > N_top * (t - 2 * e_band)
  above_lintels:
    title: Vertical load at the top, above the lintels
    section: Vertical load at the end
    clause: 6.1.2
    basis: derived
    when: pier_is_checked and count(openings) > 0 and n_top > 0 and band_may_govern
    verify: n_top <= (t - 2 * e_band) * f_d
    note: The masonry over the lintels steadies the pier, but not the joint under the floor.
    probe: {instead: [vertical_ends]}
  b_reach: {title: Length that a reaction reaches at mid-height, helper: true, unit: mm, formula: h / 2 * tan(30 deg)}
  n_jamb:
    title: Load at mid-height beside the widest opening
    helper: true
    unit: kN/m
    formula: n_top * (1 + greatest(openings, b_o, on_left or on_right) / (2 * b_reach)) + N_self / 2
  uneven_beside_opening:
    title: A lintel's reaction could overload the end of the pier
    clause: 6.1.3
    basis: derived
    when: pier_is_checked and any(openings, on_left or on_right) and b_pier > b_reach
    # The greatest resistance, as one that the wind reduces under the mean load says little of the greater load here.
    warn_if: >-
      all(combinations, all(arrangements, N_md <= N_Rd_m))
      and greatest(combinations, greatest(arrangements, n_jamb)) > greatest(combinations, greatest(arrangements, N_Rd_m))
    message: >-
      The pier passes with a lintel's reaction spread along its whole length. At 60° the reaction reaches only the part beside the
      opening, which could not carry it at mid-height. Check the reactions R_G and R_Q as a bearing.
  M_top: {title: Moment at the top of the pier, helper: true, unit: kNm/m, formula: k_p * m_top}
  M_md: {title: Moment at the middle of the pier, helper: true, unit: kNm/m, formula: k_p * m_mid}
  M_bottom: {title: Moment at the bottom of the pier, helper: true, unit: kNm/m, formula: k_p * m_base}
  b_jambs:
    title: Length brought by higher lintels
    helper: true
    unit: mm
    formula: >-
      sum(openings, (x_o + b_o - x_lintel_end) / 2, in_higher_storey and x_end < x_o < x_lintel_end < x_o + b_o)
      + sum(openings, (x_end - x_o) / 2, in_higher_storey and x_o < x_end < x_o + b_o < x_lintel_end)
  b_direct:
    title: Length brought to this lintel directly
    helper: true
    unit: mm
    formula: item(storeys, sum(wall_piers, b_jambs, pier_exists and on_right), opening_level)
  b_passed:
    title: Length that higher lintels pass on from those above them
    helper: true
    unit: mm
    formula: sum(openings, b_direct, in_higher_storey and any(jambs, x_end < x_jamb < x_lintel_end))
  b_lintel:
    title: Further length, from lintels above
    section: Lintel reactions
    clause: "6.1"
    basis: derived
    unit: mm
    cases:
      - if: count(storeys) > 2
        formula: item(storeys, sum(wall_piers, b_jambs + b_passed, pier_exists and on_right), opening_level)
      - formula: b_direct
    note: A higher lintel with one end over this one brings it at most half the load from beyond it.
  R_G:
    title: Permanent reaction
    section: Lintel reactions
    clause: "6.1"
    basis: derived
    unit: kN
    report: true
    formula: item(storeys, (G_head + G_open + rho_m * t * (h - y_o - h_o)) * b_o / 2 + G_above * b_lintel, opening_level)
    note: Characteristic, at each end, with no arching and without the lintel's own weight.
  R_Q:
    title: Imposed reaction
    section: Lintel reactions
    clause: "6.1"
    basis: derived
    unit: kN
    report: true
    formula: item(storeys, Q_base * b_o / 2 + Q_above * b_lintel, opening_level)
