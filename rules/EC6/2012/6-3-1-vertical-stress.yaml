format: 1
document: EN 1996-1-1:2005+A1:2012
version: 1.0.0
scope: panel
rules:
  sigma_d_max:
    replaces: true
    clause: 6.3.1
    basis: secondary
    formula: 0.15 * Phi_m * f_d
    note: The limit is 0.15 of the vertical resistance at mid-height, here for an axial load. The wind is carried in bending, so it adds no eccentricity.
  rho_2:
    title: Reduction factor for the top and the bottom
    clause: 5.5.1.2
    basis: derived
    cases:
      - {if: top_edge == "free", label: a cantilever buckles over twice its height, value: 2}
      - {label: no restraint against rotation is counted, value: 1}
  n_stiff:
    title: Vertical edges that stiffen the wall
    clause: 5.5.1.2
    basis: derived
    cases:
      - {if: top_edge == "free", label: the sides count only where the top is held, value: 0}
      - {if: has_openings, label: openings cut the wall off from its sides, value: 0}
      - formula: n_sides
  e_m:
    title: Eccentricity at mid-height
    clause: 6.1.2
    basis: secondary
    unit: mm
    formula: e_init
