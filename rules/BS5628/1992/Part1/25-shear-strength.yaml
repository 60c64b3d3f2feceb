# Each check that uses this scope defines g_A, the design vertical stress on the bed joint.
format: 1
document: BS 5628-1:1992
version: 1.1.0
scope: bed_shear
section: Materials
rules:
  f_v0:
    title: Shear strength along the bed joints with no vertical load
    clause: "25"
    basis: unconfirmed
    unit: N/mm2
    replaceable: initial_shear_strength
    group: Masonry
    per: leaves
    min: 0 N/mm2
    cases:
      - {if: 'mortar in ("i", "ii")', value: 0.35 N/mm2}
      - label: mortar (iii) or (iv)
        value: 0.15 N/mm2
        note: Mortar (iii) had the higher value in 1978 and the lower by 2005. The lower is used, as the date of the change is not known.
    plausible: [0.01 N/mm2, 2 N/mm2]
    probe: {weaker: lower, typical: [0.1 N/mm2, 0.4 N/mm2]}
  f_v_max:
    title: Limit on the shear strength
    clause: "25"
    basis: unconfirmed
    unit: N/mm2
    cases:
      - {if: 'given(mortar) and mortar in ("i", "ii")', value: 1.75 N/mm2}
      - {label: any other mortar, value: 1.4 N/mm2}
  f_v:
    title: Characteristic shear strength along the bed joints
    clause: "25"
    basis: unconfirmed
    unit: N/mm2
    replaceable: shear_strength
    group: Masonry
    per: leaves
    formula: f_v0 + 0.6 * g_A
    at_most: f_v_max
    plausible: [0.01 N/mm2, 5 N/mm2]
    probe: {weaker: lower, typical: [0.1 N/mm2, 2 N/mm2]}
  gamma_mv:
    title: Partial factor for masonry in shear
    clause: "27"
    basis: unconfirmed
    replaceable: material_factor_shear
    group: Partial factors
    min: 1
    value: 2.5
    probe: {weaker: higher, typical: [2, 3]}
