format: 1
document: EN 1996-1-1:2005
version: 1.1.0
scope: masonry
section: Materials
rules:
  K_E:
    title: Ratio of the modulus of elasticity to the compressive strength
    clause: 3.7.2
    basis: secondary
    national: true
    replaceable: modulus_ratio
    group: Masonry
    per: leaves
    value: 1000
    plausible: [100, 4000]
    probe: {weaker: lower, when: count(leaves) == 1, typical: [500, 1100]}
  E:
    title: Short-term modulus of elasticity
    clause: 3.7.2
    basis: secondary
    unit: N/mm2
    replaceable: elastic_modulus
    group: Masonry
    per: leaves
    formula: K_E * f_k
    plausible: [200 N/mm2, 100000 N/mm2]
    probe:
      - {weaker: lower, when: count(leaves) == 1, typical: [2000 N/mm2, 10000 N/mm2]}
      - checks: [external-wall, panel]
        steps:
          - inputs: [unit_strength, unit_height, normalised_strength, compressive_strength, mortar, mortar_strength,
                     elastic_modulus, strength_constant, shape_factor, conditioning_factor, formed_voids, unit_group, longitudinal_joint]
            reason: Where two leaves share the wind by stiffness, a weaker leaf is softer and takes less of it.
  phi_inf:
    title: Final creep coefficient
    clause: "3.7"
    basis: unconfirmed
    national: true
    replaceable: creep_coefficient
    group: Masonry
    per: leaves
    min: 0
    help: It is needed only for a wall slender enough for creep to count.
    note: The standard gives a range. Its upper end is used.
    cases:
      - {if: 'material in ("clay", "aerated concrete")', value: 1.5}
      - {if: 'material in ("manufactured stone", "natural stone")', ask: No creep coefficient is held for stone.}
      - {if: material == "aggregate concrete" and lightweight_aggregate, label: lightweight aggregate concrete, value: 3.0}
      - {label: calcium silicate or dense concrete, value: 2.0}
    plausible: [0.1, 10]
    probe: {weaker: higher, typical: [0.5, 3]}
