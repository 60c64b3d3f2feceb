# Each check that uses this scope defines L, h, t, rho_2 and n_stiff, the number of stiffened vertical edges.
format: 1
document: EN 1996-1-1:2005
version: 1.1.0
scope: effective_height
section: Geometry
rules:
  edges_held:
    title: Edges that hold the wall
    clause: 5.5.1.2(7)
    basis: secondary
    cases:
      - {if: n_stiff == 2 and L < 30 * t, label: both vertical edges stiffened, value: four}
      - {if: n_stiff == 1 and L < 15 * t, label: one vertical edge stiffened, value: three}
      - {label: no vertical edge counts, value: two}
  rho_n:
    title: Factor for the effective height
    clause: 5.5.1.2
    basis: secondary
    cases:
      - {if: edges_held == "two", label: top and bottom, formula: rho_2}
      - {if: edges_held == "three" and h <= 3.5 * L, clause: "5.5.1.2, eq. 5.6", label: three edges, formula: rho_2 / (1 + (rho_2 * h / (3 * L))^2)}
      - {if: edges_held == "three", clause: "5.5.1.2, eq. 5.7", label: "three edges, tall", formula: "max(1.5 * L / h, 0.3)"}
      - {if: h <= 1.15 * L, clause: "5.5.1.2, eq. 5.8", label: four edges, formula: rho_2 / (1 + (rho_2 * h / L)^2)}
      - {label: "four edges, tall", formula: 0.5 * L / h}
    probe:
      steps:
        - inputs: [length, height, restraint, load_eccentricity, stiffened_edges]
          up_to: 3 %
          reason: Near the proportions at which the formulas for a tall wall take over, those for the effective height cross by about 1 %.
  h_ef:
    title: Effective height
    clause: 5.5.1.2, eq. 5.2
    basis: secondary
    unit: mm
    replaceable: effective_height
    min: 50 mm
    group: Edges
    formula: rho_n * h
    plausible: [100 mm, 100 m]
    probe: {weaker: higher, typical: [1.5 m, 3.5 m]}
  SR_loadbearing_max:
    title: Greatest slenderness ratio
    symbol: SR_max
    clause: 5.5.1.4
    basis: secondary
    value: 27
