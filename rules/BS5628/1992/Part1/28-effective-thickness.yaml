format: 1
document: BS 5628-1:1992
version: 1.1.0
scope: leaves
section: Geometry
rules:
  has_piers:
    title: The leaf has piers
    helper: true
    formula: given(s_p) or given(w_p) or given(t_p)
  pier_geometry:
    title: Piers stand out from the leaf and apart from each other
    clause: "28"
    basis: derived
    when: has_piers
    valid_if: t_p >= t and w_p <= s_p
    message: The thickness of a pier includes the leaf, and its width cannot exceed the spacing of the piers.
  K:
    title: Stiffness coefficient for piers
    clause: "28"
    basis: secondary
    table:
      axes:
        - {by: s_p / w_p, match: interpolate, below: hold, above: hold}
        - {by: t_p / t, match: interpolate, above: hold}
      columns: [1, 2, 3]
      rows:
        - [6,  1.0, 1.4, 2.0]
        - [10, 1.0, 1.2, 1.4]
        - [20, 1.0, 1.0, 1.0]
  t_leaf:
    title: Effective thickness of the leaf
    clause: "28"
    basis: secondary
    unit: mm
    cases:
      - {if: has_piers, label: stiffened by piers, formula: K * t}
      - {label: no piers, formula: t}
  t_ef:
    title: Effective thickness
    clause: "28"
    basis: secondary
    unit: mm
    report: true
    cases:
      - {if: count(leaves) == 1, label: single leaf, formula: "sum(leaves, t_leaf)"}
      - label: cavity wall
        formula: max(2 / 3 * sum(leaves, t_leaf), greatest(leaves, t_leaf))
  cavity_leaf_thickness:
    title: Thickness of a leaf of a cavity wall
    clause: "29"
    basis: unconfirmed
    when: count(leaves) == 2
    verify: t >= 75 mm
    utilisation: false
