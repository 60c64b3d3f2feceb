# The axial capacity of a reinforced member. A check that uses this scope defines h, r, A_n, and A_st, its tied steel.
format: 1
document: TMS 402-08
version: 1.0.0
scope: axial
section: Axial load
rules:
  h_r: {title: Slenderness h / r, symbol: lambda, section: Geometry, clause: "Ch. 2 and 3, slenderness", basis: secondary, formula: h / r}
  R:
    title: Slenderness factor
    clause: Ch. 2 and 3, slenderness
    basis: secondary
    cases:
      - {if: h_r <= 99, formula: 1 - (h_r / 140)^2}
      - formula: (70 / h_r)^2
  k_a: {title: Share of the strength in axial load, clause: "2.3, axial load", basis: secondary, value: 0.25}
  P_a:
    title: Allowable axial load
    clause: 2.3, axial load
    basis: secondary
    unit: lb
    cases:
      - {if: A_st > 0, formula: (k_a * f_prime_m * A_n + 0.65 * A_st * F_s) * R}
      - formula: k_a * f_prime_m * A_n * R
  P_n:
    title: Nominal axial strength
    clause: 3.3, axial load
    basis: secondary
    unit: lb
    cases:
      - {if: A_st > 0, formula: 0.80 * (0.80 * f_prime_m * (A_n - A_st) + f_y * A_st) * R}
      - formula: 0.80 * 0.80 * f_prime_m * A_n * R
  phi_c: {title: "Strength reduction, compression", clause: "3.1, strength reduction", basis: secondary, formula: phi_t}
