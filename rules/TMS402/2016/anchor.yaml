# Higher crushing strengths, and a curved interaction. Both were read for 2022; that they date from 2016 is recalled.
format: 1
document: TMS 402-16
version: 1.0.0
scope: anchor
rules:
  B_vc: {replaces: true, clause: "Ch. 8, anchor bolts", basis: unconfirmed, formula: 580 * (f_prime_m * A_b)^0.25, holds_in: [psi, in2, lb]}
  B_vnc: {replaces: true, clause: "Ch. 9, anchor bolts", basis: unconfirmed, formula: 1750 * (f_prime_m * A_b)^0.25, holds_in: [psi, in2, lb]}
  interaction:
    replaces: true
    clause: Ch. 8 and 9, anchor bolts
    basis: unconfirmed
    verify: (T / T_cap)^(5 / 3) + (V / V_cap)^(5 / 3) <= 1
