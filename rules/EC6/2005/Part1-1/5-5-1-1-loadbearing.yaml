# Each check that uses this scope carries vertical load, and defines L and t.
format: 1
document: EN 1996-1-1:2005
version: 1.1.0
scope: loadbearing
section: Geometry
inputs:
  restraint:
    title: Restraint at the top and the bottom
    group: Edges
    choices:
      simple: Held in position, as by timber floors
      enhanced: Concrete floors on both sides, or on one side with a bearing of two thirds of the thickness
    aliases: {timber: simple, concrete: enhanced}
    default: simple
    probe: {order: [enhanced, simple]}
  stiffened_edges:
    title: Vertical edges held by stiffening walls
    symbol: n_stiff
    group: Edges
    integer: true
    min: 0
    max: 2
    default: 0
    probe: {weaker: lower, typical: [0, 2]}
rules:
  plan_shape:
    title: The thickness is the lesser plan dimension
    clause: 5.5.1
    basis: derived
    valid_if: L >= t
    message: Give the greater plan dimension as the length and the lesser as the thickness.
  lateral_support:
    title: Lateral support
    clause: 5.5.1.2
    basis: secondary
    confirm: The top and the bottom are held as stated. A timber floor on one side bears on two thirds of the thickness, and on at least 85 mm.
  effective_height_presumed:
    title: The effective height supplied is less than the edges give
    clause: 5.5.1.2
    basis: derived
    when: given(h_ef)
    warn_if: any(combinations, h_ef < rho_n * h)
    message: >-
      The effective_height supplied is less than restraint and stiffened_edges give. It presumes more restraint from floors or
      cross walls than is stated, so confirm that they exist.
    if_missing: warn
  top_is_free:
    title: The effective height supplied is that of a wall with a free top
    helper: true
    formula: given(h_ef) and h_ef >= 1.5 * h
    probe:
      steps:
        - inputs: [height]
          reason: An effective height that is supplied tells of a free top only by its ratio to the clear height.
  rho_heavy_factored:
    title: Design weight of heavy masonry
    symbol: rho_heavy
    clause: plausible values
    basis: derived
    unit: kN/m3
    value: 32 kN/m3
    note: Not a value of the code. It is 1.35 times 24 kN/m³, and serves only to tell whether a weight left out could matter.
  stiffening_walls:
    title: Stiffening walls
    clause: 5.5.1.2
    basis: unconfirmed
    when: n_stiff > 0
    confirm: >-
      Each stiffening wall is at least a fifth of the clear height long, and 0.3 of this wall's effective thickness thick.
      The length given has no opening over a quarter of the height or of the length, or a tenth of the area.
  is_tiny_section:
    title: The plan area is under 0.04 m²
    document: EN 1996-1-1:2022
    clause: Scope
    basis: secondary
    formula: L * t < 0.04 m2
  tiny_section:
    title: Least plan area
    document: EN 1996-1-1:2022
    clause: Scope
    basis: secondary
    warn_if: is_tiny_section
    message: The plan area is under 0.04 m², where the 2022 edition does not apply.
  loadbearing_plan_area:
    title: The plan area is enough for a loadbearing wall
    clause: "8.1"
    basis: unconfirmed
    when: is_tiny_section
    valid_if: not is_tiny_section
    message: The standard does not cover a loadbearing wall or pier of so small a plan area. Increase the length or the thickness.
  k_A:
    title: Factor for a small plan area
    clause: 6.1.2.1(3)
    basis: secondary
    cases:
      - {if: L * t < 0.1 m2, label: under 0.1 m², formula: 0.7 + 3 * L * t / (1 m2)}
      - {label: 0.1 m² or more, value: 1}
