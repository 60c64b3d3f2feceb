# Shared by ordinary beams and reinforced panels.
format: 1
document: EN 1996-1-1:2005
version: 1.0.0
scope: lever_arm
rules:
  z:
    title: Lever arm
    clause: 6.6.2
    basis: secondary
    unit: mm
    formula: d * (1 - 0.5 * A_s * f_yd / (b * d * f_d_r))
    at_most: 0.95 * d
    # Not a limit of the code: crushing governs before this, and the formula would go on to a negative moment.
    at_least: 0.5 * d
