# Piers that carry a vertical span, as in a free-standing wall. The leaf spans between them, and is no flange to them.
format: 1
document: EN 1996-1-1:2005
version: 1.0.0
scope: panel
section: Piers
rules:
  Z_p:
    title: Section modulus of the piers, for each metre
    clause: 6.3.1
    basis: derived
    unit: mm3/m
    formula: w_p * t_p^2 / (6 * s_p)
  q_between_piers:
    title: Capacity of the leaf between the piers
    symbol: q_p
    clause: 5.5.5
    basis: derived
    unit: kN/m2
    formula: 8 * M_Rd2 / s_p^2
  piers_are_stronger:
    title: The piers resist more moment than the leaf
    helper: true
    formula: has_piers and Z_p > Z and q_strip_v > 0
  span_to_piers_known:
    title: The design gives the strength that spans to the piers
    helper: true
    formula: >-
      not (by_tables and spanning == "vertical")
      or (given(f_xk2) or not given(f_xk1)) and (not has_steel or given(f_yk))
  pier_strengths_given:
    title: Both flexural strengths are known, for a wall with piers
    clause: 6.3.1
    basis: derived
    when: by_tables and spanning == "vertical" and piers_are_stronger
    valid_if: span_to_piers_known
    message: The leaf spans between its piers. Give flexural_strength_perpendicular, and the steel_strength of any reinforcement.
  piers_bend:
    title: The piers carry the vertical span
    helper: true
    formula: piers_are_stronger and span_to_piers_known and q_between_piers > q_strip_v
  q_span_v:
    title: Capacity as a vertical span
    helper: true
    unit: kN/m2
    cases:
      - {if: piers_bend, formula: q_with_piers}
      - formula: q_strip_v
  q_with_piers:
    title: Capacity with the piers
    symbol: q_v_piers
    clause: 6.3.1
    basis: derived
    unit: kN/m2
    formula: min(q_strip_v * Z_p / Z, q_between_piers)
  between_piers:
    title: Bending between the piers
    section: Bending
    clause: 6.3.1
    basis: derived
    unit: kNm/m
    when: by_tables and spanning == "vertical" and piers_bend
    verify: W_leaf * s_p^2 / 8 <= M_Rd2
    # A wall that does not rely on its piers spans as the leaf alone.
    probe: {instead: [bending_parallel, bending_perpendicular, yield_lines]}
  piers_bonded:
    title: Piers
    clause: 6.3.1
    basis: derived
    when: not arching and any(leaves, piers_bend)
    confirm: The piers are solid, bonded to the leaf, as high as the wall and held as it is. One stands at each free end.
