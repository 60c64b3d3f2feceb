format: 1
document: EN 1996-1-1:2005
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
    clause: 5.5.1.3
    basis: derived
    when: has_piers
    valid_if: t_p >= t and w_p <= s_p
    message: The thickness of a pier includes the leaf, and its width cannot exceed the spacing of the piers.
  rho_t:
    title: Stiffness coefficient for piers
    clause: Table 5.1
    basis: unconfirmed
    table:
      axes:
        - {by: s_p / w_p, match: interpolate, below: hold, above: hold}
        - {by: t_p / t, match: interpolate, above: hold}
      columns: [1, 2, 3]
      rows:
        - [6,  1.0, 1.4, 2.0]
        - [10, 1.0, 1.2, 1.4]
        - [20, 1.0, 1.0, 1.0]
  t_2:
    title: Effective thickness of the leaf
    clause: 5.5.1.3
    basis: secondary
    unit: mm
    cases:
      - {if: has_piers, label: stiffened by piers, formula: rho_t * t, basis: unconfirmed}
      - {label: no piers, formula: t}
  t_1:
    title: Thickness of the other leaf
    clause: 5.5.1.3(3)
    basis: secondary
    unit: mm
    formula: sum(leaves, t_2) - t_2
    at_most: t_2
  k_tef:
    title: Factor for the stiffness of the other leaf
    clause: 5.5.1.3(3)
    basis: unconfirmed
    national: true
    replaceable: leaf_stiffness_factor
    group: Geometry
    per: leaves
    min: 0
    formula: (sum(leaves, E) - E) / E
    at_most: 2
    probe:
      - {weaker: lower, typical: [0, 2]}
      - when: not given(k_tef)
        steps:
          - inputs: [unit_strength, unit_height, unit_group, conditioning_factor, shape_factor, normalised_strength, mortar, mortar_strength,
              mortar_density, strength_constant, longitudinal_joint, formed_voids, compressive_strength, modulus_ratio]
            reason: The factor is a ratio of moduli, so a leaf of stronger masonry gains less from the other.
  t_ef:
    title: Effective thickness
    clause: 5.5.1.3
    basis: secondary
    unit: mm
    replaceable: effective_thickness
    group: Geometry
    per: leaves
    cases:
      - {if: count(leaves) == 1, label: single leaf, formula: t_2}
      - {label: cavity wall, formula: (k_tef * t_1^3 + t_2^3)^(1 / 3), clause: 5.5.1.3(3)}
    plausible: [20 mm, 5 m]
    probe: {weaker: lower, typical: [100 mm, 250 mm]}
