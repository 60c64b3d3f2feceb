format: 1
document: TMS 402-22
version: 1.0.0
scope: axial
rules:
  k_a: {replaces: true, clause: 8.3.4.2.1, basis: secondary, value: 0.30}
  phi_c: {replaces: true, clause: Table 9.1.4, basis: secondary, value: 0.65}
