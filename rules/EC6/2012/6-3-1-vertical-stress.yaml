format: 1
document: EN 1996-1-1:2005+A1:2012
version: 1.2.0
scope: panel
rules:
  sigma_d_max:
    replaces: true
    clause: 6.3.1
    basis: secondary
    cases:
      - {if: k_A < 1, label: small plan area, formula: 0.15 * Phi_m * k_A * f_d}
      - formula: 0.15 * Phi_m * f_d
    note: The limit is 0.15 of the vertical resistance at mid-height, here for an axial load. The wind is carried in bending, so it adds no eccentricity.
  buckling_known:
    replaces: true
    helper: true
    formula: >-
      (given(phi_inf) or given(unit_type) and unit_type not in ("manufactured-stone", "natural-stone"))
      and all(leaves, given(E) or f_k_known)
