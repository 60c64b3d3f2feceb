format: 1
document: BS 5628-2:1985
version: 1.1.0
scope: beams
section: Shear
inputs:
  steel_bedding:
    title: What surrounds the tension steel
    group: Reinforcement
    choices: {mortar: "Mortar, as in a bed joint", concrete: Concrete infill}
    default: mortar
    probe: {order: [concrete, mortar]}
  link_area:
    title: Area of all the legs of one link
    symbol: A_sv
    group: Links
    unit: mm2
    help: Leave it out where there are no links.
    plausible: [5 mm2, 2000 mm2]
    probe: {weaker: lower, typical: [20 mm2, 100 mm2]}
  link_spacing:
    title: Spacing of the links
    symbol: s_v
    group: Links
    unit: mm
    options: [300 mm, 225 mm, 150 mm, 100 mm]
    plausible: [25 mm, 3 m]
    probe: {weaker: higher}
  link_strength:
    title: Characteristic strength of the links
    symbol: f_yv
    group: Links
    unit: N/mm2
    plausible: [100 N/mm2, 1000 N/mm2]
    probe: {weaker: lower, typical: [250 N/mm2, 500 N/mm2]}
rules:
  v:
    title: Design shear stress
    clause: "22"
    basis: secondary
    unit: N/mm2
    formula: V / (b * d)
  f_v_mortar:
    title: Shear strength, bars in mortar
    clause: "19"
    basis: secondary
    unit: N/mm2
    value: 0.35 N/mm2
  f_v_infill:
    title: Shear strength, bars in concrete
    clause: "19"
    basis: unconfirmed
    unit: N/mm2
    formula: 0.35 N/mm2 + 17.5 N/mm2 * A_s / (b * d)
    at_most: 0.7 N/mm2
  f_v:
    title: Characteristic shear strength
    clause: "19"
    basis: secondary
    unit: N/mm2
    replaceable: shear_strength
    group: Masonry
    cases:
      - {if: steel_bedding == "mortar", label: bars in mortar, formula: f_v_mortar}
      - if: support == "simple" and V > 0 and M / (V * d) < 6
        label: bars in concrete, short shear span
        formula: f_v_infill * (2.5 - 0.25 * M / (V * d))
        basis: unconfirmed
      - {label: bars in concrete, formula: f_v_infill}
    at_most: 1.75 N/mm2
    plausible: [0.01 N/mm2, 5 N/mm2]
    probe: {weaker: lower, typical: [0.2 N/mm2, 2 N/mm2]}
  gamma_mv:
    title: Partial factor for reinforced masonry in shear
    section: Materials
    clause: "20"
    basis: secondary
    replaceable: material_factor_shear
    group: Partial factors
    min: 1
    value: 2.0
    probe: {weaker: higher, typical: [1.5, 2.5]}
  has_links:
    title: The beam has links
    helper: true
    formula: given(A_sv) or given(s_v)
  v_R:
    title: Design shear strength
    clause: "22"
    basis: secondary
    unit: N/mm2
    cases:
      - if: has_links
        label: masonry and links
        formula: min(f_v / gamma_mv + A_sv * f_yv / (gamma_ms * b * s_v), 2.0 N/mm2 / gamma_mv)
        basis: unconfirmed
      - formula: f_v / gamma_mv
  shear:
    title: Shear
    clause: "22"
    basis: secondary
    verify: v <= v_R
  f_v_basic:
    title: Shear strength of the code, before any increase for a short shear span
    helper: true
    unit: N/mm2
    cases:
      - {if: steel_bedding == "mortar", formula: f_v_mortar}
      - formula: f_v_infill
  high_shear_strength:
    title: The result rests on the shear strength supplied
    clause: "19"
    basis: derived
    when: given(f_v)
    warn_if: f_v > f_v_basic and f_v_basic / gamma_mv < v <= v_R
    message: The shear_strength is above the {f_v_basic} of the code for these bars, and the shear relies on it. It is presumed to come from tests of such beams.
  spacing_of_links:
    title: Spacing of links
    clause: "22"
    basis: unconfirmed
    when: has_links and v > f_v / gamma_mv
    verify: s_v <= 0.75 * d
    utilisation: false
    note: Links that the shear does not need may be further apart.
