format: 1
document: Polish National Annex to EN 1996-1-1 (2014, with Ap2)
version: 1.1.0
scope: loadbearing
section: Geometry
rules:
  buckling.lambda_c:
    replaces: true
    clause: 6.1.2
    basis: unconfirmed
    cases:
      - label: creep is always counted
        value: 0
        warning: The national slenderness up to which creep may be ignored is not held, so creep is counted. Give creep_slenderness_limit.
  eta_A:
    title: Divisor for a small plan area
    clause: 6.1.2.1(3)
    basis: secondary
    table:
      axes:
        - {by: L * t, match: interpolate, unit: m2, below: hold, above: hold}
      rows:
        - [0.09, 2.00]
        - [0.12, 1.43]
        - [0.20, 1.25]
        - [0.30, 1.00]
  k_A:
    replaces: true
    clause: 6.1.2.1(3)
    basis: secondary
    formula: 1 / eta_A
