format: 1
document: EN 1996-1-1:2005
version: 1.1.0
scope: masonry
section: Materials
inputs:
  unit_strength_parallel:
    title: Declared compressive strength of the units along the bed joints
    symbol: f_unit_par
    group: Masonry
    per: leaves
    unit: N/mm2
    help: Tested on the header face. Perforated units are much weaker this way.
    plausible: [0.3 N/mm2, 300 N/mm2]
    probe: {weaker: lower}
rules:
  mortar_column:
    title: Mortar, for the table of K
    clause: Table 3.3
    basis: secondary
    cases:
      - {if: mortar_type == "general-purpose", value: general}
      - {if: mortar_type == "thin-layer", value: thin}
      - {if: 600 kg/m3 <= rho_d <= 800 kg/m3, label: 600 to 800 kg/m³, value: lighter}
      - {if: 800 kg/m3 < rho_d <= 1300 kg/m3, label: over 800 to 1300 kg/m³, value: denser}
      - outside_scope: K covers lightweight mortar of 600 to 1300 kg/m³. Give strength_constant, compressive_strength or compressive_strength_parallel.
  K:
    title: Constant for the compressive strength
    clause: Table 3.3
    basis: secondary
    national: true
    replaceable: strength_constant
    group: Masonry
    per: leaves
    help: K, before any reduction for a joint along the wall.
    table:
      axes:
        - {by: material}
        - {by: group}
        - {by: mortar_column}
      missing: ask
      columns: [general, thin, lighter, denser]
      rows:
        - [clay,               Group 1, 0.55,  0.75,  0.30*, 0.40*]
        - [clay,               Group 2, 0.45,  0.70,  0.25*, 0.30*]
        - [clay,               Group 3, 0.35,  0.50,  0.20*, 0.25*]
        - [clay,               Group 4, 0.35,  0.35,  0.20*, 0.25*]
        - [calcium silicate,   Group 1, 0.55*, 0.80,  none,  none]
        - [calcium silicate,   Group 2, 0.45*, 0.65,  none,  none]
        - [aggregate concrete, Group 1, 0.55*, 0.80*, 0.45*, 0.45*]
        - [aggregate concrete, Group 2, 0.45*, 0.65*, 0.45*, 0.45*]
        - [aggregate concrete, Group 3, 0.40*, 0.50*, none,  none]
        - [aggregate concrete, Group 4, 0.35*, none,  none,  none]
        - [aerated concrete,   Group 1, 0.55*, 0.80*, 0.45*, 0.45*]
        - [manufactured stone, Group 1, 0.45*, 0.75*, none,  none]
        - [natural stone,      Group 1, 0.45*, none,  none,  none]
    plausible: [0.1, 1.2]
    probe: {weaker: lower, typical: [0.3, 0.8]}
  has_longitudinal_joint:
    title: A mortar joint runs parallel to the face of the wall
    clause: 3.6.1.2(6)
    basis: derived
    replaceable: longitudinal_joint
    group: Masonry
    per: leaves
    formula: w_unit < t
    probe:
      order: [false, true]
      steps:
        - {inputs: [thickness], reason: "The code takes a fifth from a leaf that is thicker than its units, and nothing from one that they fill."}
  joint_denied:
    title: Two units fit across a leaf that is said to have no joint along it
    helper: true
    cases:
      - if: 2 * w_unit <= t
        formula: true
        warning: >-
          longitudinal_joint is false, but units {w_unit} wide do not fill a leaf {t} thick, so a joint along the wall is counted.
          For a wall of headers, give their length as unit_width.
      - formula: false
    probe:
      steps:
        - {inputs: [thickness], reason: "The code takes a fifth from a leaf that is two units thick, and nothing from a thinner one without a joint."}
  K_w:
    title: Constant for this wall
    clause: 3.6.1.2(6)
    basis: secondary
    cases:
      - {if: not (has_longitudinal_joint or given(w_unit) and joint_denied), label: no joint along the wall, formula: K}
      - {if: mortar_type == "general-purpose", label: a joint along the wall, formula: 0.8 * K}
      - outside_scope: A joint along the wall is covered only in general purpose mortar. Give compressive_strength or compressive_strength_parallel.
  alpha_b:
    title: Exponent on the unit strength
    clause: 3.6.1.2
    basis: secondary
    national: true
    replaceable: unit_exponent
    group: Masonry
    per: leaves
    max: 1
    cases:
      - {if: mortar_type != "thin-layer", value: 0.7}
      - {if: 'material == "clay" and group in ("Group 2", "Group 3")', label: "thin layer, clay of Group 2 or 3", value: 0.7}
      - {label: thin layer, value: 0.85}
    probe: {typical: [0.65, 0.85]}
  beta_m:
    title: Exponent on the mortar strength
    clause: 3.6.1.2
    basis: secondary
    national: true
    replaceable: mortar_exponent
    group: Masonry
    per: leaves
    min: 0
    max: 1
    cases:
      - {if: mortar_type != "thin-layer", value: 0.3}
      - {label: thin layer, value: 0}
    probe: {typical: [0, 0.3]}
  f_b_max:
    title: Limit on the strength of the units
    clause: 3.6.1.2
    basis: secondary
    unit: N/mm2
    cases:
      - {if: mortar_type == "thin-layer", label: thin layer, value: 50 N/mm2}
      - value: 75 N/mm2
  f_m_max:
    title: Limit on the strength of the mortar
    clause: 3.6.1.2
    basis: secondary
    unit: N/mm2
    cases:
      - {if: mortar_type == "lightweight", label: lightweight, value: 10 N/mm2, basis: unconfirmed}
      - value: 20 N/mm2
  f_k:
    title: Characteristic compressive strength of the masonry
    clause: 3.6.1.2, eq. 3.1
    basis: secondary
    unit: N/mm2
    replaceable: compressive_strength
    max: 100 N/mm2
    group: Masonry
    per: leaves
    help: From tests. Leave it out to work it out from the units and the mortar.
    holds_in: [N/mm2]
    cases:
      - {if: given(g), ask: No compressive strength is held for shell bedded masonry.}
      - {if: beta_m == 0, label: the mortar does not count, formula: "K_w * min(f_b, f_b_max)^alpha_b"}
      - formula: K_w * min(f_b, f_b_max)^alpha_b * min(f_m, f_m_max, 2 * f_b)^beta_m
    plausible: [0.3 N/mm2, 100 N/mm2]
    probe: {weaker: lower, when: not given(E), typical: [2 N/mm2, 12 N/mm2]}
  f_d:
    title: Design compressive strength
    clause: "2.4"
    basis: secondary
    unit: N/mm2
    formula: f_k / gamma_M
  f_b_par:
    title: Normalised strength of the units along the bed joints
    clause: 3.6.1.2
    basis: unconfirmed
    unit: N/mm2
    replaceable: normalised_strength_parallel
    group: Masonry
    per: leaves
    formula: k_dry * f_unit_par
    note: The shape factor is 1.0, its limit in this direction. Any unit at least 200 mm long reaches it.
    plausible: [0.3 N/mm2, 300 N/mm2]
    probe: {weaker: lower}
  K_par:
    title: Constant along the bed joints
    clause: 3.6.1.2
    basis: unconfirmed
    cases:
      - {if: 'group in ("Group 2", "Group 3")', label: Group 2 or 3, formula: 0.5 * K_w}
      - formula: K_w
  f_k_par:
    title: Characteristic compressive strength along the bed joints
    clause: 3.6.1.2
    basis: unconfirmed
    unit: N/mm2
    replaceable: compressive_strength_parallel
    group: Masonry
    per: leaves
    help: From tests in that direction.
    holds_in: [N/mm2]
    cases:
      - if: given(g) or not filled_perpends
        ask: No strength along the bed joints is held for shell bedding or unfilled perpends.
      - {if: given(f_k), ask: "You gave compressive_strength, which holds only across the bed joints."}
      - {if: beta_m == 0, label: the mortar does not count, formula: "K_par * min(f_b_par, f_b_max)^alpha_b"}
      - formula: K_par * min(f_b_par, f_b_max)^alpha_b * min(f_m, f_m_max, 2 * f_b_par)^beta_m
    plausible: [0.15 N/mm2, 100 N/mm2]
    probe: {weaker: lower}
  f_d_par:
    title: Design strength along the bed joints
    clause: "2.4"
    basis: secondary
    unit: N/mm2
    formula: f_k_par / gamma_M
