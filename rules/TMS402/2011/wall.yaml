# The 2011 edition raised the allowable stresses in shear.
format: 1
document: TMS 402-11
version: 1.0.0
scope: wall
section: Materials
rules:
  upright.F_vm:
    replaces: true
    clause: 2.3, shear
    basis: secondary
    cases:
      - {if: pulled, label: with axial tension, formula: gamma_g * (1.125 * v_0 - c_P * P_t / A_n)}
      - formula: gamma_g * 1.125 * v_0
    at_most: none
