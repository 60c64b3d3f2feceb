format: 1
document: UK National Annex to EN 1996-1-1
version: 1.3.0
scope: buckling
section: Detailing
rules:
  leaves.k_tef:
    replaces: true
    clause: 5.5.1.3(3)
    basis: secondary
    value: 1
  lambda_c:
    replaces: true
    clause: 6.1.2
    basis: secondary
    value: 27
  masonry.t_plainly_enough: {title: Thickness from which the least need not be shown, helper: true, unit: mm, value: 100 mm}
  wall.national_least_thickness:
    title: Least thickness of a loadbearing leaf
    clause: "8.1"
    basis: unconfirmed
    when: t < t_plainly_enough and is_loaded
    verify: t >= 90 mm or t >= 75 mm and (count(leaves) > 1 or given(t_ef) and t_ef > t and not has_piers)
    message: A loadbearing wall is at least 90 mm thick, and a leaf of a cavity wall at least 75 mm.
  bearing.national_least_thickness:
    title: Least thickness of a loadbearing leaf
    clause: "8.1"
    basis: unconfirmed
    when: t < t_plainly_enough
    verify: t >= 90 mm or t >= 75 mm and t_ef > t
    message: A loadbearing wall is at least 90 mm thick, and a leaf of a cavity wall at least 75 mm. For such a leaf, give effective_thickness.
  shear_wall.national_least_thickness:
    title: Least thickness of a loadbearing leaf
    clause: "8.1"
    basis: unconfirmed
    when: t < t_plainly_enough
    verify: t >= 90 mm or t >= 75 mm and t_ef > t
    message: A loadbearing wall is at least 90 mm thick, and a leaf of a cavity wall at least 75 mm. For such a leaf, give effective_thickness.
