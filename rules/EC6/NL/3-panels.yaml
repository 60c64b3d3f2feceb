format: 1
document: Dutch National Annex to EN 1996-1-1 (NB:2018)
version: 1.3.0
scope: panel
inputs:
  inner_leaf_support:
    title: How the inner leaf is held, for the ties
    group: Wall ties
    choices:
      stiff: Supported, and at least twice as stiff as the outer leaf
      other: Neither of the other two
      free-at-top: Not loadbearing and free at the top, with the outer leaf not tied to the floor
    probe: {order: [stiff, other, free-at-top]}
rules:
  n_t_min:
    replaces: true
    clause: "6.5"
    basis: secondary
    value: 2
  size_limits:
    replaces: true
    clause: Annex F
    basis: secondary
    not_checked: The limits on height and length of Annex F, which are normative in the Netherlands. Its curves are not held, so read them and give height_thickness_limit.
  e_m:
    replaces: true
    clause: 6.1.2
    basis: secondary
    formula: max(e_init, 10 mm, h_ef / 300)
    note: The least eccentricity of the annex. One source applies it to the limit on vertical stress, which is the safer reading.
  buckling_known:
    replaces: true
    helper: true
    formula: >-
      (count(leaves) == 1 or given(t_ef) or given(k_tef))
      and (given(phi_inf) or given(unit_type) and unit_type not in ("manufactured-stone", "natural-stone") and mortar_type != "lightweight")
  load_may_help:
    title: Vertical load that adds to the flexural strength
    clause: 6.3.1
    basis: secondary
    when: any(leaves, G_k > 0 or given(rho_m))
    confirm: Failure of this wall would cause no disproportionate damage. Only then may vertical load add to its flexural strength.
  c_a:
    title: Factor on the pressure that the ties carry
    section: Ties
    document: NPR 9096
    clause: Ties
    basis: secondary
    cases:
      - {if: given(inner_leaf_support) and inner_leaf_support == "stiff", label: a stiff inner leaf, value: 1.5}
      - {if: given(inner_leaf_support) and inner_leaf_support == "other", value: 2.0}
      - {label: an inner leaf that may be free at the top, value: 3.0}
  q_ties:
    replaces: true
    helper: true
    cases:
      - {if: given(inner_leaf_support), formula: n_t * F_d / (c_a * 1 m2)}
      - formula: n_t * F_d / (1 m2)
  ties_by_guideline:
    title: Wall ties, by the national guideline
    section: Ties
    document: NPR 9096
    clause: Ties
    basis: secondary
    when: has_ties and given(inner_leaf_support)
    verify: c_a * n_t_req <= n_t
  guideline_on_ties_left_out:
    title: The national guideline could need more ties
    document: NPR 9096
    clause: Ties
    basis: derived
    when: has_ties and not given(inner_leaf_support)
    warn_if: c_a * n_t_req > n_t
    message: The guideline multiplies the pressure on the ties by up to {c_a}, which they could not carry. Give inner_leaf_support to check it.
