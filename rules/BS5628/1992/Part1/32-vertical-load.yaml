format: 1
document: BS 5628-1:1992
version: 1.3.0
scope: wall
section: Resistance
inputs:
  dead_load:
    title: Dead load on top of the leaf
    symbol: G_k
    group: Loads
    per: leaves
    unit: kN/m
    min: 0 kN/m
    help: Characteristic, without the weight of the leaf or any floor load given separately.
    probe: [{load: true}, {weaker: higher, when: not has_floor}]
  imposed_load:
    title: Imposed load on top of the leaf
    symbol: Q_k
    group: Loads
    per: leaves
    unit: kN/m
    min: 0 kN/m
    probe: {load: true, weaker: higher}
  floor_dead_load:
    title: Dead load from a floor bearing on one face
    symbol: G_floor
    group: Loads
    per: leaves
    unit: kN/m
    min: 0 kN/m
    help: With a floor load, the other loads are taken as axial and the eccentricity is worked out.
    probe: {load: true, weaker: higher, typical: [2 kN/m, 25 kN/m]}
  floor_imposed_load:
    title: Imposed load from that floor
    symbol: Q_floor
    group: Loads
    per: leaves
    unit: kN/m
    min: 0 kN/m
    probe: {load: true, weaker: higher, typical: [2 kN/m, 25 kN/m]}
  floor_bearing:
    title: Bearing of that floor on the leaf
    symbol: b_floor
    group: Loads
    per: leaves
    unit: mm
    plausible: [20 mm, 1 m]
    probe: {weaker: lower, typical: [50 mm, 140 mm]}
rules:
  has_floor:
    title: A floor bears on one face
    helper: true
    formula: given(G_floor) or given(Q_floor) or given(b_floor)
  floor_fits:
    title: The floor bears within the leaf
    clause: "31"
    basis: derived
    when: has_floor
    valid_if: b_floor <= t
    message: The floor bearing cannot exceed the thickness of the leaf.
  floor_fixes_head:
    title: The design relies on enhanced restraint at a floor
    helper: true
    formula: has_floor and (restraint == "enhanced" or given(h_ef) and given(h) and h_ef < h)
  floor_restrains:
    title: The floor bears far enough to give enhanced restraint
    clause: "28"
    basis: unconfirmed
    when: floor_fixes_head
    valid_if: b_floor >= 90 mm
    message: A floor on one face with under 90 mm of bearing gives no enhanced restraint. Set restraint to simple, and give no effective_height under the height.
  floor_covers_half:
    title: The floor bears on under half the leaf
    clause: "28"
    basis: unconfirmed
    when: floor_fixes_head
    warn_if: b_floor < t / 2
    message: Enhanced restraint is taken from a floor that bears on under half the leaf. A concrete floor needs half to give it.

  least_effective_height:
    title: A supplied effective height is one that the code can give
    clause: "28"
    basis: derived
    when: given(h_ef) and given(h)
    valid_if: h_ef >= h_ef_enhanced
    message: No restraint gives an effective_height under {h_ef_enhanced}. Give the clear height between supports as height, or effective_length for returns.
  one_kind_of_load:
    title: Loads are given once
    clause: "22"
    basis: derived
    when: given(n_above)
    valid_if: not (given(G_k) or given(Q_k))
    message: Give either design_load, or dead_load and imposed_load, but not both.
  n_above:
    title: Design load on top of the leaf
    section: Actions
    clause: "22"
    basis: secondary
    unit: kN/m
    replaceable: design_load
    group: Loads
    per: leaves
    min: 0 kN/m
    help: Already factored. The weight of the leaf is added only if you give masonry_density.
    formula: gamma_f_G * G_k + gamma_f_Q * Q_k
    probe:
      - {load: true, weaker: higher}
      - routes:
          - title: a design load for characteristic ones
            when: not given(n_above) and not has_floor
            set: {design_load: 1.4 * G_k + 1.6 * Q_k}
            drop: [dead_load, imposed_load]
          - title: a design load above a floor
            when: not given(n_above) and has_floor
            set: {design_load: 1.4 * G_k + 1.6 * Q_k}
            drop: [dead_load, imposed_load]
            expect: no-better
          - title: the same wall as a shear wall with no wind
            when: count(leaves) == 1 and not (given(n_above) or has_floor or has_piers) and e_x == 0
            check: shear-wall
            set: {wind_force: 0 kN}
            expect: no-better
  n_floor:
    title: Design load from the floor
    section: Actions
    clause: "22"
    basis: secondary
    unit: kN/m
    formula: gamma_f_G * G_floor + gamma_f_Q * Q_floor
  n_top:
    title: Design load at the top
    section: Actions
    clause: "22"
    basis: secondary
    unit: kN/m
    cases:
      - {if: has_floor, formula: n_above + n_floor}
      - formula: n_above
  n_w:
    title: Design vertical load
    section: Actions
    clause: "22"
    basis: secondary
    unit: kN/m
    cases:
      - if: given(n_above) and not given(rho_m)
        label: weight of the leaf included
        formula: n_top
      - {label: with the leaf's whole weight, formula: n_top + gamma_f_G * rho_m * t * h}
  e_floor:
    title: Eccentricity from the floor
    section: Analysis
    clause: "31"
    basis: secondary
    unit: mm
    cases:
      - if: has_floor and n_top > 0
        label: reaction at a third of the bearing
        formula: n_floor * (t / 2 - b_floor / 3) / n_top
      - {label: no floor load, value: 0 mm}
  e_x:
    title: Eccentricity of the load at the top
    section: Analysis
    clause: "31"
    basis: secondary
    unit: mm
    replaceable: load_eccentricity
    group: Loads
    per: leaves
    min: 0 mm
    help: Of the whole load, across the leaf. Give 0 mm for an axial load. It is never taken as less than a floor gives.
    cases:
      - {if: n_top == 0, label: no load on top, value: 0 mm}
      - {if: has_floor, label: from the floor, formula: e_floor}
      - ask: Give the eccentricity of the load (0 mm if it is axial), or the floor load and its bearing.
    at_least: e_floor
    plausible: [0.25 mm, 1 m]
    probe: {weaker: higher, typical: [0 mm, 30 mm]}
  k_n:
    title: Factor for a narrow brick wall
    clause: "23"
    basis: secondary
    cases:
      - if: not given(f_k) and given(unit_type) and is_brick and 100 mm <= t <= 105 mm
          and (count(leaves) == 1 or position(leaves) == 2 and item(leaves, n_top, 1) == 0)
        label: one brick wide
        value: 1.15
        note: A leaf 100 to 105 mm thick is taken as one standard brick wide. The factor is for the table of bricks, not for a tested strength.
      - value: 1
    probe:
      steps:
        - {inputs: [thickness], up_to: 15 %, reason: The code gives the factor to walls one brick thick and to no others.}
        - {inputs: [compressive_strength], up_to: 15 %, reason: "The code gives the factor to strengths from its table of bricks, and not to tested ones."}
  n_R:
    title: Design vertical resistance
    clause: "32.2"
    basis: secondary
    unit: kN/m
    formula: beta * t * k_A * k_n * f_k / gamma_m
  f_k_req:
    title: Compressive strength needed
    clause: "32.2"
    basis: derived
    unit: N/mm2
    report: true
    when: SR <= SR_max and beta > 0 and (not least_load_matters or beta_least > 0)
    cases:
      - if: least_load_matters
        label: worse of greatest and least load
        formula: max(n_w / beta, n_w_least / beta_least) * gamma_m / (t * k_A * k_n)
      - formula: n_w * gamma_m / (beta * t * k_A * k_n)
  vertical_load:
    title: Vertical resistance
    clause: "32.2"
    basis: secondary
    when: SR <= SR_max
    verify: n_w <= n_R
    probe: {instead: [slenderness]}
  weight_left_out:
    title: The result needs the design load to include the leaf
    clause: "22"
    basis: derived
    when: given(n_above) and not given(rho_m) and given(h) and SR <= SR_max
    warn_if: >-
      n_w <= n_R < n_w + gamma_f_G * rho_heavy * t * h
      or least_load_matters and n_w_least <= n_R_least < n_w_least + gamma_f_G_min * rho_heavy * t * h
    message: The design_load is taken to include the weight of the leaf, which might not be carried on top of it. Give masonry_density to add it.

  cellular_blocks:
    title: The result needs solid blocks
    clause: Table 2
    basis: derived
    when: blocks_presumed_solid and SR <= SR_max
    warn_if: k_cellular * n_R < n_w <= n_R or least_load_matters and k_cellular * n_R_least < n_w_least <= n_R_least
    message: The blocks are taken to have no cavities, and cellular blocks might not do. Give formed_voids, 0 % if they are solid.
  n_least:
    title: Design load at the top
    symbol: n_min
    section: Least load from above
    clause: "22"
    basis: unconfirmed
    unit: kN/m
    cases:
      - if: given(n_above)
        label: no load known to be permanent
        formula: n_floor
        note: Give dead_load and imposed_load in place of design_load to count the dead load from above.
      - formula: gamma_f_G_min * G_k + n_floor
  n_w_least:
    title: Design load with self-weight
    symbol: n_w_min
    section: Least load from above
    clause: "22"
    basis: derived
    unit: kN/m
    cases:
      - {if: given(n_above) and not given(rho_m), label: no weight given, formula: n_least}
      - formula: n_least + gamma_f_G_min * rho_m * t * h
  e_least:
    title: Eccentricity at the top
    symbol: e_max
    section: Least load from above
    clause: "31"
    basis: derived
    unit: mm
    formula: n_floor * (t / 2 - b_floor / 3) / n_least
  beta_least:
    title: Capacity reduction factor
    symbol: beta_min
    section: Least load from above
    clause: Appendix B
    basis: unconfirmed
    formula: 1.1 * (1 - 2 * max(e_least, 0.6 * e_least + e_a) / t)
    note: The formula is used, as this eccentricity often lies beyond Table 7.
  least_load_matters:
    title: The least load from above may be the worse case
    helper: true
    formula: has_floor and SR <= SR_max and b_floor < t and n_floor > 0 and e_least > t / 6
  n_R_least:
    title: Design resistance with the least load from above
    helper: true
    unit: kN/m
    formula: beta_least * t * k_A * k_n * f_k / gamma_m
  least_load_above:
    title: Vertical resistance with the least load from above
    section: Least load from above
    clause: "32.2"
    basis: derived
    when: least_load_matters
    verify: n_w_least <= n_R_least
    note: Less axial load leaves the floor's load more eccentric. Up to a sixth of the thickness, that is never the worse case.
    probe: {instead: [vertical_load, slenderness]}
  piers_beyond_wall:
    title: The piers are further apart than the wall is long
    clause: "28"
    basis: derived
    when: has_piers
    warn_if: s_p > L and K > 1
    message: The pier_spacing is more than the length of the wall. Piers stiffen it only if it runs on to them in full bond.
  leaves_tied:
    title: Wall ties
    clause: "29"
    basis: derived
    when: count(leaves) == 2
    confirm: The leaves are tied as the code requires for the width of the cavity, since each stiffens the other.
  other_actions:
    title: Other actions
    clause: "32.2"
    basis: secondary
    not_checked: Wind on the face, concentrated loads, eccentricity along the wall, chases and accidental damage.
checks:
  wall:
    title: Wall or pier under vertical load
    description: Slenderness and vertical resistance of a single leaf, a cavity wall or a column.
    uses: [masonry, plausible, self_weight, leaves, slenderness, wall, masonry_factor]
    starter:
      length: 4 m
      height: 2.8 m
      thickness: 102.5 mm
      unit_type: clay-brick
      unit_strength: 30 N/mm2
      mortar: iii
      masonry_density: 20 kN/m3
      restraint: enhanced
      dead_load: 40 kN/m
      imposed_load: 15 kN/m
      load_eccentricity: 0 mm
