format: 1
document: TMS 402-11
version: 1.0.0
scope: steel
rules:
  F_s:
    replaces: true
    clause: 2.3.3.1
    basis: secondary
    cases:
      - {if: f_y >= 60 ksi, label: Grade 60, value: 32000 psi}
      - {if: f_y >= 40 ksi, label: Grade 40 or 50, value: 20000 psi}
      - outside_scope: No allowable stress is held for steel below Grade 40.
