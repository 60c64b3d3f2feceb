format: 1
document: EN 1996-1-1:2005
version: 1.3.0
scope: panel
section: Ties
inputs:
  ties_per_square_metre: {title: Wall ties in each square metre, symbol: n_t, group: Wall ties,
    plausible: [0.1, 50], probe: {weaker: lower}}
  tie_strength:
    title: Declared resistance of one tie
    symbol: F_tie
    group: Wall ties
    unit: kN
    help: The lesser of tension and compression, at this width of cavity.
    plausible: [0.05 kN, 50 kN]
    probe: {weaker: lower}
rules:
  has_ties:
    title: The ties are described
    helper: true
    formula: given(n_t) or given(F_tie)
  F_d:
    title: Design resistance of one tie
    clause: "6.5"
    basis: secondary
    unit: kN
    formula: F_tie / gamma_M_tie
  n_t_req:
    title: Ties needed per square metre
    clause: "6.5"
    basis: secondary
    formula: W_carried * 1 m2 / F_d
    note: The ties are given the whole lateral load, as either leaf may receive it.
  q_ties:
    title: Design pressure that the ties carry
    helper: true
    unit: kN/m2
    formula: n_t * F_d / (1 m2)
  ties:
    title: Wall ties
    clause: "6.5"
    basis: secondary
    when: has_ties
    verify: n_t_req <= n_t
  n_t_min:
    title: Least number of ties in each square metre
    clause: "6.5"
    basis: unconfirmed
    national: true
    replaceable: least_ties_per_square_metre
    group: Wall ties
    value: 2
  least_ties:
    title: Least number of ties
    clause: "6.5"
    basis: secondary
    when: has_ties
    verify: n_t_min <= n_t
    utilisation: false
  ties_left_out:
    title: Wall ties
    clause: "6.5"
    basis: derived
    when: count(leaves) == 2 and not has_ties
    not_checked: The ties, on which the sharing of load between the leaves depends. Give ties_per_square_metre and tie_strength.
