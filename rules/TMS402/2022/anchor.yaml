# The steel of a bolt is rated by its tensile strength.
format: 1
document: TMS 402-22
version: 1.0.0
scope: anchor
rules:
  f_u:
    title: Tensile strength that counts
    section: Materials
    clause: "6.3"
    basis: secondary
    unit: psi
    formula: f_ut
    at_most: min(1.9 * f_y, 125000 psi)
  B_as: {replaces: true, clause: 8.1.4.3, basis: secondary, formula: 0.5 * A_b * f_u}
  B_vs: {replaces: true, clause: 8.1.4.3, basis: secondary, formula: 0.25 * A_b * f_u}
  B_ans: {replaces: true, clause: "Ch. 9, anchor bolts", basis: secondary, formula: A_b * f_u}
  B_vns: {replaces: true, clause: "Ch. 9, anchor bolts", basis: secondary, formula: 0.6 * A_b * f_u}
  phi_st: {replaces: true, clause: Table 9.1.4, basis: secondary, value: 0.75}
  phi_sv: {replaces: true, clause: Table 9.1.4, basis: secondary, value: 0.65}
  B_vc: {replaces: true, basis: secondary}
  B_vnc: {replaces: true, basis: secondary}
  interaction: {replaces: true, basis: secondary}
