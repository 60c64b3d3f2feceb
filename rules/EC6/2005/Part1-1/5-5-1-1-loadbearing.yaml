# Each check that uses this scope carries vertical load, and defines L and t.
format: 1
document: EN 1996-1-1:2005
version: 1.0.0
scope: loadbearing
inputs:
  restraint:
    title: Restraint at the top and the bottom
    group: Edges
    choices:
      simple: Held in position, as by timber floors
      enhanced: Concrete floors on both sides, or on one side with a bearing of two thirds of the thickness
    aliases: {timber: simple, concrete: enhanced}
    default: simple
  stiffened_edges: {title: Vertical edges held by stiffening walls, symbol: n_stiff, group: Edges, integer: true, min: 0, max: 2, default: 0}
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
    when: not given(h_ef)
    confirm: The top and the bottom are held as stated. A timber floor on one side bears on two thirds of the thickness, and on at least 85 mm.
  stiffening_walls:
    title: Stiffening walls
    clause: 5.5.1.2
    basis: unconfirmed
    when: n_stiff > 0
    confirm: >-
      Each stiffening wall is at least a fifth of the clear height long, and 0.3 of this wall's effective thickness thick.
      The length given has no opening over a quarter of the height or of the length, or a tenth of the area.
  tiny_section:
    title: Least plan area
    document: EN 1996-1-1:2022
    clause: Scope
    basis: secondary
    warn_if: L * t < 0.04 m2
    message: The plan area is under 0.04 m², where the 2022 edition does not apply. Confirm that this edition does.
  k_A:
    title: Factor for a small plan area
    clause: 6.1.2.1(3)
    basis: secondary
    cases:
      - {if: L * t < 0.1 m2, label: under 0.1 m², formula: 0.7 + 3 * L * t / (1 m2)}
      - {label: 0.1 m² or more, value: 1}
