format: 1
document: Dutch National Annex to EN 1996-1-1 (NB:2018)
version: 1.1.0
scope: mid_height
section: Least eccentricity
rules:
  buckling.lambda_c:
    replaces: true
    clause: 6.1.2
    basis: secondary
    value: 27
  h_ef_min:
    title: Effective height, ends pinned
    clause: 6.1.2
    basis: secondary
    unit: mm
    cases:
      - {if: edges_held == "two", label: top and bottom, formula: h}
      - {if: edges_held == "three" and h <= 3.5 * L, label: three edges, formula: h / (1 + (h / (3 * L))^2)}
      - {if: edges_held == "four" and h <= 1.15 * L, label: four edges, formula: h / (1 + (h / L)^2)}
      - {label: "a tall wall, held by its sides", formula: rho_n * h}
    at_least: h_ef
  e_min:
    title: Least eccentricity
    clause: 6.1.2
    basis: secondary
    unit: mm
    formula: max(10 mm, h_ef_min / 300)
  e_min_creep:
    title: Least eccentricity, with creep
    symbol: e_mk_min
    clause: 6.1.2
    basis: secondary
    unit: mm
    cases:
      - {if: h_ef_min / t_ef <= lambda_c, label: creep is ignored, formula: e_min}
      - formula: e_min + 0.002 * phi_inf * h_ef_min / t_ef * sqrt(t * e_min)
  u_min:
    title: Exponent for slenderness
    clause: 6.1.2
    basis: secondary
    formula: (h_ef_min / t_ef * sqrt(f_k / E) - 0.063) / (0.73 - 1.17 * e_min_creep / t)
  Phi_m_min:
    title: Reduction factor
    clause: 6.1.2
    basis: secondary
    formula: (1 - 2 * e_min_creep / t) * exp(-(u_min^2) / 2)
    at_least: 0
  N_Rd_min:
    title: Design vertical resistance
    clause: 6.1.2
    basis: secondary
    unit: kN/m
    formula: Phi_m_min * t * k_A * f_d
  wall.N_peak:
    title: Greatest load in the combination
    clause: 6.1.2
    basis: derived
    unit: kN/m
    formula: max(N_top, N_md, N_bottom)
  bearing.N_peak:
    title: Greatest load in the combination
    clause: 6.1.2
    basis: derived
    unit: kN/m
    formula: N_md
  shear_wall.N_peak:
    title: Greatest load in the combination
    clause: 6.1.2
    basis: derived
    unit: kN/m
    formula: N_md
  N_Ed_max:
    title: Greatest design load
    clause: 6.1.2
    basis: secondary
    unit: kN/m
    formula: greatest(combinations, N_peak)
  minimum_eccentricity:
    title: Greatest vertical load at the least eccentricity
    clause: 6.1.2
    basis: secondary
    verify: N_Ed_max <= N_Rd_min
    if_missing: outside-scope
