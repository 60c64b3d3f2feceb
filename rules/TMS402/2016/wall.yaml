# The 2013 edition added the moment magnifier.
format: 1
document: TMS 402-16
version: 1.0.0
scope: wall
section: Analysis
inputs:
  second_order:
    title: Second-order moment
    help: Of a reinforced wall, in strength design.
    group: Method
    choices: {p-delta: P-delta from the deflection, magnifier: Moment magnifier}
    default: p-delta
rules:
  magnified: {title: The moment magnifier is used, helper: true, formula: second_order == "magnifier" and loaded and not at_service}
  P_cr_n:
    replaces: true
    clause: 9.3.5.4
    basis: secondary
    cases:
      - {if: magnified, formula: pi^2 * E_m * 0.75 * I_n / h^2}
      - {basis: derived, formula: 48 * E_m * I_n / (5 * h^2)}
  P_cr_c:
    replaces: true
    clause: 9.3.5.4
    basis: derived
    cases:
      - {if: magnified, basis: unconfirmed, formula: "pi^2 * E_m * min(I_cr, 0.75 * I_n) / h^2"}
      - formula: 48 * E_m * I_cr / (5 * h^2)
  M_mid:
    replaces: true
    clause: 9.3.5.4
    basis: secondary
    cases:
      - {if: by_stress, clause: moment, document: Statics, basis: derived, formula: M_0}
      - {if: not reinforced, clause: "Ch. 9, unreinforced flexure", formula: psi_u * M_0}
      - {if: magnified and P_mid > 0, label: magnified, formula: M_0 / (1 - P_mid / P_cr)}
      - formula: M_u
