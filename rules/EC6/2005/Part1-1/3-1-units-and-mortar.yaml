format: 1
document: EN 1996-1-1:2005
version: 1.2.0
scope: masonry
section: Materials
inputs:
  unit_group:
    title: Group of the units
    group: Masonry
    per: leaves
    choices: {"1": Group 1, "2": Group 2, "3": Group 3, "4": Group 4}
    help: As the maker declares it. Aerated concrete and stone count as Group 1.
    probe: {order: ["1", "2", "3"]}
  conditioning_factor:
    title: Air-dry strength over declared strength
    symbol: k_dry
    group: Masonry
    per: leaves
    default: 1
    help: Give the factor of EN 772-1 if the units were not tested air-dry.
    plausible: [0.5, 1.5]
    probe: {weaker: lower, typical: [0.8, 1.2]}
  lightweight_aggregate:
    title: The concrete units are of lightweight aggregate
    group: Masonry
    per: leaves
    boolean: true
    default: true
    help: Yes is the less favourable answer.
    probe: {order: [false, true]}
  mortar:
    title: Mortar class
    group: Masonry
    per: leaves
    choices: [M1, M2, M2.5, M4, M5, M6, M7.5, M10, M12, M15, M20]
    aliases: {i: M12, ii: M6, iii: M4, iv: M2}
    options: [M2, M4, M6, M12]
    help: For any other class, give mortar_strength.
    probe: {order: [M20, M15, M12, M10, M7.5, M6, M5, M4, M2.5, M2, M1]}
  mortar_type:
    title: Type of mortar
    group: Masonry
    per: leaves
    choices: {general-purpose: General purpose, thin-layer: "Thin layer, 0.5 to 3 mm", lightweight: Lightweight}
    default: general-purpose
  mortar_density:
    title: Density of lightweight mortar
    symbol: rho_d
    group: Masonry
    per: leaves
    unit: kg/m3
    plausible: [300 kg/m3, 2500 kg/m3]
    probe: {weaker: lower, typical: [600 kg/m3, 1300 kg/m3]}
  shell_bedding_width:
    title: Total width of the mortar strips
    symbol: g
    group: Masonry
    per: leaves
    unit: mm
    help: Only for shell bedded masonry. Leave it out where the bed joints are full.
    plausible: [20 mm, 1 m]
    probe: {weaker: lower, typical: [60 mm, 100 mm]}
rules:
  material:
    title: Material of the units
    clause: 3.6.1.2
    basis: derived
    table:
      axes:
        - {by: unit_type}
      rows:
        - [[clay-brick, clay-block], clay]
        - [[calcium-silicate-brick, calcium-silicate-block], calcium silicate]
        - [[concrete-brick, concrete-block, hollow-concrete-block], aggregate concrete]
        - [aac-block, aerated concrete]
        - [manufactured-stone, manufactured stone]
        - [natural-stone, natural stone]
  group:
    title: Group
    clause: 3.6.1.2
    basis: secondary
    cases:
      - {if: 'given(unit_type) and material in ("aerated concrete", "manufactured stone", "natural stone")', value: Group 1}
      - if: given(unit_type) and unit_type == "hollow-concrete-block" and unit_group == "1"
        outside_scope: The blocks are described as hollow and as Group 1. Correct unit_type or unit_group.
      - {if: unit_group == "1", value: Group 1}
      - {if: unit_group == "2", value: Group 2}
      - {if: unit_group == "3", value: Group 3}
      - value: Group 4
  hollow_blocks_grouped:
    title: Hollow blocks are not of Group 1
    clause: 3.6.1.2
    basis: secondary
    when: given(unit_type) and given(unit_group)
    valid_if: not (unit_type == "hollow-concrete-block" and unit_group == "1")
    message: The blocks are described as hollow and as Group 1. Correct unit_type or unit_group.
  w_unit:
    title: Width of a unit
    clause: 3.6.1.2
    basis: derived
    unit: mm
    replaceable: unit_width
    group: Masonry
    per: leaves
    help: Across the leaf. Unless you give it, the leaf is one unit thick.
    cases:
      - if: t > 150 mm and unit_type in ("clay-brick", "calcium-silicate-brick", "concrete-brick")
        ask: A brick leaf of this thickness may be more than one unit thick.
      - if: t >= 200 mm
        label: the leaf is one unit thick
        formula: t
        warning: >-
          The leaf is taken as one upright unit {t} thick. Blocks laid flat, or side by side with a joint along the wall, are weaker.
          Give unit_width and unit_height as they are laid.
      - {label: the leaf is one unit thick, formula: t}
    plausible: [30 mm, 2 m]
    probe: {typical: [100 mm, 215 mm]}
  delta:
    title: Shape factor
    document: EN 772-1
    clause: Annex A
    basis: unconfirmed
    replaceable: shape_factor
    group: Masonry
    per: leaves
    table:
      axes:
        - {by: h_unit, match: interpolate, unit: mm, above: hold}
        - {by: w_unit, match: interpolate, unit: mm, above: hold}
      missing: ask
      columns: [50, 100, 150, 200, 250]
      rows:
        - [40,  0.80, 0.70, none, none, none]
        - [50,  0.85, 0.75, 0.70, none, none]
        - [65,  0.95, 0.85, 0.75, 0.70, 0.65]
        - [100, 1.15, 1.00, 0.90, 0.80, 0.75]
        - [150, 1.30, 1.20, 1.10, 1.00, 0.95]
        - [200, 1.45, 1.35, 1.25, 1.15, 1.10]
        - [250, 1.55, 1.45, 1.35, 1.25, 1.15]
    plausible: [0.5, 1.6]
    probe: {weaker: lower, typical: [0.7, 1.5]}
  f_b:
    title: Normalised mean compressive strength of the units
    document: EN 772-1
    clause: Annex A
    basis: unconfirmed
    unit: N/mm2
    replaceable: normalised_strength
    max: 500 N/mm2
    group: Masonry
    per: leaves
    formula: delta * k_dry * f_unit
    plausible: [0.8 N/mm2, 500 N/mm2]
    probe: {weaker: lower}
  f_m:
    title: Compressive strength of the mortar
    clause: 3.6.1.2
    basis: derived
    unit: N/mm2
    replaceable: mortar_strength
    group: Masonry
    per: leaves
    plausible: [0.3 N/mm2, 60 N/mm2]
    probe: {weaker: lower, typical: [2 N/mm2, 15 N/mm2]}
    formula: f_m_class
  f_m_class:
    title: Strength of the mortar class
    clause: 3.6.1.2
    basis: derived
    unit: N/mm2
    table:
      axes:
        - {by: mortar}
      rows:
        - [M1, 1]
        - [M2, 2]
        - [M2.5, 2.5]
        - [M4, 4]
        - [M5, 5]
        - [M6, 6]
        - [M7.5, 7.5]
        - [M10, 10]
        - [M12, 12]
        - [M15, 15]
        - [M20, 20]
  plausible.mortar_as_named:
    title: The mortar is no stronger than its class
    clause: 3.6.1.2
    basis: derived
    when: given(f_m) and given(mortar)
    valid_if: f_m <= f_m_class
    message: mortar_strength is {f_m}, and the mortar is named as {mortar}. Give only one of mortar and mortar_strength for a leaf.
