format: 1
document: Dutch National Annex to EN 1996-1-1 (NB:2018)
version: 1.0.0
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
