# What the solid panel resists by each method that needs no yield lines. They bound the yield lines and each other.
format: 1
document: BS 5628-1:1992
version: 1.3.0
scope: panel
section: Analysis
rules:
  leaf_in_table:
    title: The table covers the orthogonal ratio of the leaf
    helper: true
    formula: greatest(states, mu, state == "unreinforced") >= mu_min
  q_table:
    title: Unreinforced capacity by the table
    symbol: q_tab
    clause: "36.4"
    basis: derived
    unit: kN/m2
    cases:
      - {if: weaker_case == "untabulated" or not leaf_in_table, label: the table has no such panel, value: 0 kN/m2}
      - formula: M_perp / (greatest(states, alpha_two_way, state == "unreinforced") * L^2)
  table_bounds_leaf:
    title: The table gives the resistance of a stronger panel
    helper: true
    # Where method 1 lacks two sides to span between, its steel lifts the leaf no higher than the table.
    formula: (not has_steel or n_sides < 2 and reinforcement_method == "horizontal-span" or not has_least_steel) and leaf_in_table
  q_table_max:
    title: Capacity of a stronger panel
    symbol: q_tab_max
    clause: "36.4"
    basis: derived
    unit: kN/m2
    formula: M_perp / (greatest(states, alpha_stronger, state == "unreinforced") * L^2)
  q_span_h:
    title: Unreinforced capacity, horizontal
    symbol: q_h
    clause: "36.4"
    basis: derived
    unit: kN/m2
    cases:
      - {if: n_sides < 2, label: no horizontal span, value: 0 kN/m2}
      - formula: 8 * M_perp / L_simple^2
  vertical_span_governs:
    title: Piers or weight make a vertical span stronger than a two-way one
    helper: true
    formula: >-
      (weight_can_hold or any(leaves, has_piers or greatest(states, mu, state == "unreinforced") >= 1))
      and all(leaves, q_span_v > 0) and sum(leaves, q_span_v) > sum(leaves, q_table)
  q_unreinforced:
    title: Capacity of the unreinforced leaf
    symbol: q_un
    clause: "36.4"
    basis: derived
    unit: kN/m2
    cases:
      # Openings cap each leaf by its share. That of a vertical span would leave next to nothing to the leaf without the piers or the load.
      - if: >-
          has_openings and count(leaves) == 2 and by_plain_method and all(leaves, q_table > 0)
          and sum(leaves, q_span_v) > sum(leaves, max(q_table, q_span_h))
        label: its share of the vertical span
        formula: max(q_table, q_span_h) * sum(leaves, q_span_v) / sum(leaves, max(q_table, q_span_h))
      - if: sum(leaves, q_span_v) > sum(leaves, max(q_table, q_span_h))
        label: spanning vertically
        formula: q_span_v
      - {label: spanning both ways or horizontally, formula: "max(q_table, q_span_h)"}
  steel_method_fits:
    title: Method 2, 3 or 4 suits the solid panel
    helper: true
    formula: >-
      reinforced and reinforcement_method != "horizontal-span" and (not jointed_at_posts or n_sides_fixed < 2)
      and (plain_span == "two-way" and weaker_case != "untabulated" and all(leaves, leaf_in_table)
      and (n_sides == 2 or reinforcement_method != "extra-load")
      or plain_span == "horizontal" and n_sides == 2 and reinforcement_method != "two-way")
  q_plain:
    title: Solid leaf, without yield lines
    symbol: q_0
    clause: "36.4"
    basis: derived
    unit: kN/m2
    cases:
      - {if: sides_ignored, label: too large to count on its sides, formula: q_span_v}
      - {if: steel_ignored, label: without the reinforcement, formula: q_unreinforced}
      - {if: along_steel, label: along the reinforcement, formula: q_along_steel}
      - {if: steel_method_fits, label: by the method for the reinforcement, formula: "min(q_R, k_steel_gain * q_u)"}
      - formula: q_unreinforced
  by_plain_method:
    title: The solid panel takes its resistance from the table or a one-way span alone
    helper: true
    formula: >-
      sides_ignored or analysis == "automatic" and not divided and (one_way or along_steel and not too_long_for_method_1
      or not solid_by_yield_lines and leaf_in_table and (not reinforced or steel_method_fits))
