format: 1
document: BS 5628-2:1985
version: 1.3.0
scope: panel
inputs:
  steel_spacing:
    title: Vertical spacing of the reinforced bed joints
    symbol: b
    group: Reinforcement
    per: leaves
    unit: mm
    min: 25 mm
    options: [450 mm, 300 mm, 225 mm, 150 mm]
    plausible: [50 mm, 5 m]
    probe: {weaker: higher}
  reinforcement_method:
    title: Design method for bed joint reinforcement
    group: Reinforcement
    choices:
      horizontal-span: Method 1, the reinforced section spans horizontally
      extra-load: Method 2, the steel carries load beyond the unreinforced panel's
      two-way: Method 3, a modified orthogonal ratio
      cracking-load: Method 4, limited by the cracking load
    aliases: {"1": horizontal-span, "2": extra-load, "3": two-way, "4": cracking-load}
    default: horizontal-span
rules:
  has_steel:
    title: The leaf has bed joint reinforcement
    helper: true
    formula: given(A_s)
  reinforced:
    title: The panel has bed joint reinforcement
    helper: true
    formula: any(leaves, has_steel)
    probe:
      routes:
        - title: token steel for none
          when: not reinforced and not given(reinforcement_method)
          set: {steel_area: 0.1 mm2, steel_spacing: 450 mm, effective_depth: 0.7 * t, steel_strength: 500 N/mm2, reinforcement_method: '"extra-load"'}
          expect: no-better
  steel_left_out:
    title: Reinforcement described without an area
    clause: Appendix A
    basis: derived
    warn_if: not reinforced and (given(reinforcement_method) or any(leaves, given(b)))
    message: No leaf has an area of steel, so the panel is checked as unreinforced.
  A_s:
    title: Area of tension steel in a bed joint
    section: Geometry
    clause: Appendix A
    basis: secondary
    unit: mm2
    replaceable: steel_area
    group: Reinforcement
    per: leaves
    help: One wire of a two-wire ladder or truss. Leave it out for an unreinforced leaf.
    cases:
      - ask: Give the area of the steel in tension in one bed joint.
    plausible: [0.05 mm2, 500 mm2]
    probe: {weaker: lower, typical: [5 mm2, 40 mm2]}
  d:
    title: Effective depth
    section: Geometry
    clause: Appendix A
    basis: secondary
    unit: mm
    replaceable: effective_depth
    group: Reinforcement
    per: leaves
    cases:
      - ask: Give the depth from the compression face of the leaf to the wire in tension.
    plausible: [15 mm, 2 m]
    probe: {weaker: lower}
  steel_in_bed_joints:
    title: The reinforced joints are at least a course apart
    clause: Appendix A
    basis: derived
    when: has_steel and given(b) and given(h_unit)
    valid_if: b >= h_unit
    message: steel_spacing is less than unit_height, so there are not that many bed joints. Give a whole number of courses.
  steel_within_leaf:
    title: The steel lies within the leaf
    clause: Appendix A
    basis: derived
    when: has_steel
    valid_if: d < t
    message: The effective depth must be less than the thickness of the leaf.
  mortar_for_steel:
    title: Mortar for bed joint reinforcement
    clause: Appendix A
    basis: unconfirmed
    when: has_steel
    valid_if: mortar != "iv"
    message: Bed joint reinforcement needs mortar of designation (iii) or stronger.
  spacing_of_steel:
    title: Spacing of the reinforcement
    section: Limiting dimensions
    clause: Appendix A
    basis: unconfirmed
    when: has_steel
    verify: b <= 450 mm
    utilisation: false
  A_s_least:
    title: Least area of steel in a joint
    symbol: A_s_min
    clause: Appendix A
    basis: unconfirmed
    unit: mm2
    value: 14 mm2
  has_least_steel:
    title: The two wires of a bed joint make up the least area
    clause: Appendix A
    basis: derived
    formula: 2 * A_s >= A_s_least
  steel_lifts_limits:
    title: There is enough steel for the limiting dimensions of a reinforced panel
    helper: true
    formula: any(leaves, has_steel and has_least_steel)
  least_steel:
    title: Least area of reinforcement
    clause: Appendix A
    basis: unconfirmed
    when: has_steel
    warn_if: A_s < A_s_least
    message: A joint has {A_s} of steel in tension, and the recalled minimum is {A_s_least}. Steel of at least half the minimum is still counted. With less, the limits on size are those of a plain wall, and methods 2 to 4 and yield lines ignore the steel.
    note: This warns and does not fail, as the Murfor manual's own example has one wire of 12.5 mm² in tension.
  k_reinforced:
    title: Factor for the limit on area
    section: Limiting dimensions
    clause: A.2.3
    basis: secondary
    table:
      axes:
        - {by: edge_class}
      rows:
        - [three-continuous, 1800]
        - [three,            1600*]
        - [four-continuous,  2700*]
        - [four,             2400*]
  M_d:
    title: Moment of resistance, reinforced
    clause: A.3
    basis: secondary
    unit: kNm/m
    formula: A_s * f_y * z / (gamma_ms * b)
    at_most: 0.4 * f_k_par * d^2 / gamma_mm
    note: The Murfor manual misprints the cap for panels, with the strength and factor of the steel. Its cap for beams is used.
    probe:
      steps:
        - inputs: [thickness]
          reason: The tables make a thinner block stronger in compression, by its shape. At one effective depth, its section resists more.
  k_steel_gain:
    title: Greatest gain from the steel
    symbol: k_s
    clause: A.3
    basis: secondary
    value: 1.5
  along_steel:
    title: The solid panel spans between its sides, by method 1
    helper: true
    formula: reinforced and n_sides == 2 and reinforcement_method == "horizontal-span"
  method_1_has_sides:
    title: Method 1 has two sides to span between
    clause: A.3
    basis: derived
    when: reinforced and given(reinforcement_method) and reinforcement_method == "horizontal-span" and not divided
    valid_if: n_sides == 2
    message: Method 1 spans between the sides, and needs both held. With one side held, set reinforcement_method to two-way. With none, leave the steel out.
  q_along_steel:
    title: Capacity by method 1
    symbol: q_1
    clause: A.3
    basis: derived
    unit: kN/m2
    formula: 8 * M_horiz / L_simple^2
  steel_ignored:
    title: No method is chosen, method 1 fails, and the unreinforced panel resists more
    helper: true
    formula: >-
      along_steel and not given(reinforcement_method) and span_direction == "by-edges" and not sides_ignored and flexure_known
      and (given(W_k) or given(W_d)) and (not given(alpha) or alpha <= alpha_least)
      and sum(leaves, q_along_steel) < min(W_d, sum(leaves, q_unreinforced))
  too_long_for_method_1:
    title: No method is chosen, method 1 fails, and the panel is longer than any in the table
    helper: true
    formula: >-
      along_steel and not given(reinforcement_method) and n_ends > 0 and h / L < shape_min and not other_method and flexure_known
      and (given(W_k) or given(W_d)) and sum(leaves, q_along_steel) < W_d
  unreinforced_bending:
    title: Bending, with the reinforcement left out
    section: Bending
    document: BS 5628-1:1992
    clause: "36.4"
    basis: derived
    when: by_moments and steel_ignored
    verify: W_d <= sum(leaves, q_unreinforced)
    note: Method 1 ignores the top and the bottom, and does not suffice. The panel resists more as unreinforced masonry.
    probe: {instead: [bending, yield_lines]}
  other_methods_untried:
    title: Neither method 1 nor the unreinforced panel suffices
    clause: A.3
    basis: derived
    when: by_moments and steel_ignored
    warn_if: W_d > sum(leaves, q_unreinforced)
    message: The steel may count for more where the panel spans both ways. To try that, name a reinforcement_method, or set analysis to yield-line.
  only_method_1_tried:
    title: Method 1 fails, and the design lacks the strengths for any other
    clause: A.3
    basis: derived
    when: by_moments and along_steel and n_ends > 0 and not given(reinforcement_method) and span_direction == "by-edges" and not flexure_known
    warn_if: M > M_R
    message: >-
      Method 1 ignores the top and the bottom, and the panel may resist more by spanning both ways. To try that, give both flexural
      strengths of each leaf, or its units and mortar.
  steel_too_light:
    title: The reinforced section is weaker than the masonry
    clause: A.3
    basis: derived
    when: has_steel and reinforcement_method != "extra-load"
    warn_if: M_d < M_perp
    message: The reinforced section resists less than the uncracked leaf. The panel may do better checked as unreinforced.
  steel_detailing:
    title: Detailing of the reinforcement
    clause: Appendix A
    basis: secondary
    when: reinforced
    confirm: The reinforcement is lapped, anchored and protected against corrosion, and has the effective depth stated for wind on either face.
