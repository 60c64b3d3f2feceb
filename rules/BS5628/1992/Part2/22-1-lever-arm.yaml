# Shared by beams and reinforced panels. Each defines b, d and A_s.
format: 1
document: BS 5628-2:1985
version: 1.0.0
scope: lever_arm
rules:
  z:
    title: Lever arm
    clause: "22"
    basis: secondary
    unit: mm
    formula: d * (1 - 0.5 * A_s * f_y * gamma_mm / (b * d * f_k_par * gamma_ms))
    at_most: 0.95 * d
    # Not a limit of the code: crushing governs before this, and the formula would go on to a negative moment.
    at_least: 0.5 * d
