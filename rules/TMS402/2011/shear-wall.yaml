# Masonry and steel share the shear of allowable stress design.
format: 1
document: TMS 402-11
version: 1.0.0
scope: shear_wall
remove: [m_d]
rules:
  f_v: {replaces: true, clause: "2.3, shear", basis: secondary, formula: V_a / A_nv}
  F_vm:
    replaces: true
    clause: 2.3, shear
    basis: secondary
    cases:
      - {if: special, label: special wall, basis: unconfirmed, formula: 0.25 * (4.0 - 1.75 * m) * v_0 + c_P * P_v / A_nv}
      - formula: 0.5 * (4.0 - 1.75 * m) * v_0 + c_P * P_v / A_nv
    at_least: 0 psi
  F_vs: {replaces: true, clause: "2.3, shear", basis: secondary, formula: 0.5 * A_h * F_s_h * L / (A_nv * s_h)}
  F_v_max:
    replaces: true
    clause: 2.3, shear
    basis: secondary
    cases:
      - {if: m <= 0.25, formula: 3 * v_0}
      - {label: from 3 at a ratio of 0.25 to 2 at 1, formula: (3 - (m - 0.25) / 0.75) * v_0}
  F_v:
    replaces: true
    clause: 2.3, shear
    basis: secondary
    cases:
      - {if: has_horizontal, label: masonry and steel, formula: "gamma_g * min(F_vm + F_vs, F_v_max)"}
      - {label: the masonry alone, formula: "gamma_g * min(F_vm, F_v_max)"}
  a_h_by_stress: {replaces: true, helper: true, formula: "max(f_v / gamma_g - F_vm, 0) * A_nv / (0.5 * F_s_h * L)"}
