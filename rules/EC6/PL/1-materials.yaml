format: 1
document: Polish National Annex to EN 1996-1-1 (2014, with Ap2)
version: 1.3.0
scope: masonry
inputs:
  execution_class:
    replaces: true
    choices: {A: Class A, B: Class B}
    default: B
    probe: {order: [A, B]}
rules:
  gamma_M_table:
    replaces: true
    clause: Table NA.1
    basis: secondary
    table:
      axes:
        - {by: unit_category}
        - {by: mortar_specification}
        - {by: execution_class}
      columns: [A, B]
      rows:
        - [I,  designed,               1.7, 2.0]
        - [I,  prescribed,             2.0, 2.2]
        - [II, [designed, prescribed], 2.2, 2.5]
  t_gamma_min: {title: Least thickness for which a factor is held, helper: true, unit: mm, value: 100 mm}
  gamma_M:
    replaces: true
    clause: Table NA.1
    basis: secondary
    cases:
      - {if: accidental, label: accidental, value: 1.3}
      - {if: t > 150 mm, formula: gamma_M_table}
      - {if: t < t_gamma_min, ask: No national factor is held for a wall under 100 mm thick.}
      - if: unit_category == "I" and mortar_specification == "designed" and execution_class == "A"
        label: 100 to 150 mm thick, with the closest control
        value: 2.5
      - {label: 100 to 150 mm thick, value: 2.7}
  # Not held. It is replaced, since the recommended table is by classes that Poland does not use.
  gamma_M_tie:
    replaces: true
    clause: 2.4.3
    basis: secondary
    cases:
      - ask: The national value is not held here.
  K:
    replaces: true
    clause: Table NA.5
    basis: secondary
    note: Before the corrigendum Ap2, the value for thin layer mortar was 0.55.
    table:
      axes:
        - {by: material}
        - {by: group}
        - {by: mortar_type}
      missing: ask
      columns: [general-purpose, thin-layer]
      rows:
        - [calcium silicate, Group 1, 0.45, 0.60]
  alpha_b:
    replaces: true
    clause: 3.6.1.2
    basis: secondary
    cases:
      - {if: material != "calcium silicate" or mortar_type == "lightweight", ask: It is not held for this masonry. You may give compressive_strength instead.}
      - {if: mortar_type == "thin-layer", label: thin layer, value: 0.85}
      - {value: 0.7, basis: unconfirmed, note: "The source gives only K, and the recommended exponents are taken to go with it."}
  beta_m:
    replaces: true
    clause: 3.6.1.2
    basis: secondary
    cases:
      - {if: material != "calcium silicate" or mortar_type == "lightweight", ask: It is not held for this masonry. You may give compressive_strength instead.}
      - {if: mortar_type == "thin-layer", label: thin layer, value: 0}
      - {value: 0.3, basis: unconfirmed}
  K_E:
    replaces: true
    clause: 3.7.2
    basis: unconfirmed
    cases:
      - {if: material == "aerated concrete", label: aerated concrete, value: 600}
      - {if: f_m >= 5 N/mm2, label: M5 or better, value: 1000}
      - {label: mortar under M5, value: 600}
  phi_inf:
    replaces: true
    clause: "3.7"
    basis: unconfirmed
    cases:
      - {if: 'material in ("manufactured stone", "natural stone")', ask: No creep coefficient is held for stone.}
      - if: material == "aggregate concrete" and lightweight_aggregate
        label: upper value for lightweight concrete
        value: 3.0
        warning: The national creep coefficient is not held, so the greatest for any masonry is taken. Give creep_coefficient.
      - label: upper value for other masonry
        value: 2.0
        warning: The national creep coefficient is not held, so the greatest for dense masonry is taken. Give creep_coefficient.
