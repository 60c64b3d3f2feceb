# Shared by walls, bearings and shear walls. Each defines N_md, the load at mid-height, and e_top, the eccentricity at the top.
format: 1
document: EN 1996-1-1:2005
version: 1.1.0
scope: mid_height
section: Vertical load at mid-height
rules:
  rho_2:
    title: Factor for restraint, top and bottom
    section: Geometry
    clause: 5.5.1.2
    basis: secondary
    cases:
      - {if: restraint == "simple", label: held in position, value: 1.0}
      - {if: short_floor_bearing, label: floor bearing under 2t/3, value: 1.0}
      - {if: e_top > 0.25 * t, label: top eccentricity over t/4, value: 1.0}
      - {label: concrete floors, value: 0.75}
  slenderness:
    title: Slenderness
    section: Geometry
    clause: 5.5.1.4
    basis: secondary
    verify: greatest(combinations, SR) <= SR_loadbearing_max
    utilisation: false
  N_Rd_m:
    title: Design resistance at mid-height
    clause: 6.1.2, eq. 6.2
    basis: secondary
    unit: kN/m
    formula: Phi_m * t * k_A * f_d
  vertical_middle:
    title: Vertical load at mid-height
    clause: 6.1.2, eq. 6.1
    basis: secondary
    when: SR <= SR_loadbearing_max
    verify: N_md <= N_Rd_m
    probe: {instead: [vertical_middle_too_slender]}
  # So that the wall is checked whatever an amendment makes of the limit. It may lack a creep coefficient, as it has failed already.
  vertical_middle_too_slender:
    title: Vertical load at mid-height, beyond the limit on slenderness
    clause: 6.1.2, eq. 6.1
    basis: derived
    when: SR > SR_loadbearing_max
    verify: N_md <= N_Rd_m
    if_missing: outside-scope
    probe: {instead: [vertical_middle]}
