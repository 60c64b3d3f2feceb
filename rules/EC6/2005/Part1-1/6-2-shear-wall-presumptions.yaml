# Warnings of what the shear wall check presumes, each raised only where it could matter to the design.
format: 1
document: EN 1996-1-1:2005
version: 1.1.0
scope: shear_wall
rules:
  least_force_presumed:
    title: The design vertical force is close to the least that holds the wall down
    document: EN 1990
    clause: Annex A1
    basis: derived
    when: by_design_loads
    warn_if: any(combinations, any(levels, stands and e_L > L / 3))
    message: >-
      The design_vertical_force holds the wall against overturning. It is presumed to be the least: no imposed load, and permanent
      load on the factor for static equilibrium.
  single_storey_presumed:
    title: A moment from the storeys above could decide the result
    clause: "6.2"
    basis: derived
    when: not (by_design_loads or given(M_k))
    warn_if: any(combinations, any(levels, stands and e_L > L / 6))
    message: The base lifts at one end, and no moment is presumed from storeys above. Give wind_moment (0 kNm if there are none).
  top_restraint_presumed:
    title: The design moment is less than that of a cantilever
    clause: "6.2"
    basis: derived
    when: given(M_Ed)
    warn_if: any(combinations, any(levels, 1.05 * M_Ed < V_Ed * h and V_Ed * h > N_Ed * L / 6))
    message: >-
      The design_moment is less than the shear times the height, under which the base would lift. At the base, it presumes that the
      top is held against rotation in the plane of the wall. Leave it out to check a cantilever.
    if_missing: warn
  axial_load_presumed:
    title: An eccentricity across the wall could decide the result
    clause: 6.1.2
    basis: derived
    when: not given(e_top) and greatest(combinations, SR) <= SR_loadbearing_max
    warn_if: any(combinations, N_md > N_Rd_m / 2)
    message: >-
      The vertical load is presumed axial across the wall, and a floor on one face could halve the resistance.
      Give load_eccentricity (0 mm if it is axial).
  filled_perpends_presumed:
    title: Unfilled perpends could decide the result
    clause: 3.6.2
    basis: derived
    when: not (given(filled_perpends) or given(f_vk) or given(g))
    warn_if: any(combinations, any(levels, stands and V_Ed > V_Rd * min(1 - f_vk_i / (2 * f_vk), 2 / 3)))
    message: The perpends are presumed filled, and the wall could fail in shear if they are not. Give filled_perpends.
  strong_shear_steel:
    title: The steel is unusually strong
    clause: "3.4"
    basis: derived
    when: given(A_sw) and given(f_yk)
    warn_if: f_yk > 600 N/mm2
    message: A yield strength of {f_yk} is above that of ordinary reinforcing steel. Check steel_strength.
