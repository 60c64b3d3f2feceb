# Shared by walls, bearings and shear walls. Each defines N_md, the load at mid-height, and e_top, the eccentricity at the top.
format: 1
document: EN 1996-1-1:2005
version: 1.1.0
scope: mid_height
rules:
  rho_2:
    title: Reduction factor for the top and the bottom
    clause: 5.5.1.2
    basis: secondary
    cases:
      - {if: restraint == "simple", label: held in position, value: 1.0}
      - {if: short_floor_bearing, label: the floor bears on under two thirds of the thickness, value: 1.0}
      - {if: e_top > 0.25 * t, label: the eccentricity at the top is over a quarter of the thickness, value: 1.0}
      - {label: concrete floors, value: 0.75}
  slenderness:
    title: Slenderness
    clause: 5.5.1.4
    basis: secondary
    verify: greatest(combinations, SR) <= SR_loadbearing_max
    utilisation: false
  N_Rd_m:
    title: Design vertical resistance at mid-height
    clause: 6.1.2
    basis: secondary
    unit: kN/m
    formula: Phi_m * t * k_A * f_d
  vertical_middle:
    title: Vertical load at mid-height
    clause: 6.1.2
    basis: secondary
    when: SR <= SR_loadbearing_max
    verify: N_md <= N_Rd_m
    probe: {instead: [vertical_middle_too_slender]}
  # So that the wall is checked whatever an amendment makes of the limit. It may lack a creep coefficient, as it has failed already.
  vertical_middle_too_slender:
    title: Vertical load at mid-height, beyond the limit on slenderness
    clause: 6.1.2
    basis: derived
    when: SR > SR_loadbearing_max
    verify: N_md <= N_Rd_m
    if_missing: outside-scope
    probe: {instead: [vertical_middle]}
