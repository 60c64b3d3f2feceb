format: 1
document: EN 1996-1-1:2005
version: 1.3.0
scope: panel
section: Limiting dimensions
inputs:
  height_thickness_limit:
    title: Greatest height over thickness, read from Annex F
    symbol: k_F_curve
    group: Geometry
    help: From the figure for these edges, at the panel's length over thickness. For a cavity wall, use the effective thickness.
    plausible: [5, 100]
    probe: {weaker: lower, typical: [15, 80]}
rules:
  held_top_and_bottom_only:
    title: The wall is held at the top but not at its ends
    clause: F(2)
    basis: secondary
    formula: n_ends == 2 and n_sides + count(wind_posts) <= count(openings, h_o >= h)
    # Openings of the full height can leave a part of the wall with both ends free.
  height_ratio_max:
    title: Greatest height over thickness
    symbol: k_F
    clause: F(2)
    basis: secondary
    value: 30
  panel_height:
    title: Limit on height
    clause: F(2)
    basis: secondary
    when: held_top_and_bottom_only
    verify: h_bay <= height_ratio_max * greatest(leaves, t_ef)
    utilisation: false
    probe: {instead: [size_limits, height_by_curve]}
  free_standing_height:
    title: Limit on height with the top free
    clause: F(2)
    basis: derived
    when: n_sides + count(wind_posts) == 0 and n_ends < 2 and h_bay > height_ratio_max * greatest(leaves, t)
    verify: h_bay <= height_ratio_max * greatest(leaves, t_ef)
    utilisation: false
    if_missing: outside-scope
    note: The limit is for a wall that is held at the top. One that is not can be no higher.
  t_F_min: {title: Least thickness that Annex F covers, clause: F(3), basis: secondary, unit: mm, value: 100 mm}
  thin_leaf:
    title: Least thickness for the limits on size
    clause: F(3)
    basis: secondary
    warn_if: all(leaves, t < t_F_min)
    message: The limits on size of Annex F hold only for a wall at least {t_F_min} thick.
  large_panel:
    title: The panel is large for its thickness
    clause: Annex F
    basis: derived
    when: not given(k_F_curve)
    warn_if: max(h_bay, L_bay) > 50 * sum(leaves, t)
    message: A side is over 50 times the thickness of the masonry, which BS 5628 would not allow without reinforcement. Read the curves of Annex F before you rely on this result.
  size_limits:
    title: Limits on height and length
    clause: Annex F
    basis: secondary
    when: not given(k_F_curve) and (not held_top_and_bottom_only or n_sides + count(wind_posts) > 0)
    not_checked: The serviceability limits on height and length. The curves of Annex F are not held, so read them and give height_thickness_limit.
  t_F:
    title: Thickness for the limits on size
    helper: true
    unit: mm
    formula: greatest(leaves, t_ef)
  height_by_curve:
    title: Limit on height, as read from the curve
    clause: Annex F
    basis: secondary
    when: given(k_F_curve)
    verify: h_bay / t_F <= k_F_curve
    utilisation: false
  length_ratio:
    title: Length over thickness
    symbol: r_F
    clause: Annex F
    basis: secondary
    formula: L_bay / t_F
  curve_read:
    title: Reading of the curve
    clause: Annex F
    basis: derived
    when: given(k_F_curve)
    confirm: The height_thickness_limit of {k_F_curve} is read for these edges at a length over thickness of {length_ratio}.
