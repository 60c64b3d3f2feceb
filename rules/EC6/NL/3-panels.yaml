format: 1
document: Dutch National Annex to EN 1996-1-1 (NB:2018)
version: 1.1.0
scope: panel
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
    not_checked: The limits on height and length of Annex F, which are normative in the Netherlands. Its curves are not held, so read them in the standard.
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
