# Warnings of what the wall check presumes, each raised only where it could matter to the design.
format: 1
document: EN 1996-1-1:2005
version: 1.0.0
scope: wall
rules:
  floor_holds_the_top:
    title: The floor bears on too little to hold the top by itself
    clause: 5.5.1.2
    basis: secondary
    when: given(b_floor)
    warn_if: restraint == "simple" and (short_floor_bearing or b_floor < 85 mm)
    message: >-
      A timber floor on one side holds the top only if it bears on two thirds of the thickness and on 85 mm. This one bears
      on {b_floor}, so the top is presumed to be held by ties or straps.
  effective_thickness_presumed:
    title: The effective thickness supplied is more than the leaves give
    clause: 5.5.1.3
    basis: derived
    when: given(t_ef)
    warn_if: t_ef > t_2 and (count(leaves) == 1 or t_ef^3 > t_1^3 + t_2^3)
    message: The effective_thickness of {t_ef} presumes piers, or stiffness from another leaf, beyond what is stated. Confirm that they exist.
  end_fixity_presumed:
    title: The ends take wind moment that the floors may not give
    clause: 6.1.2
    basis: derived
    when: has_wind and given(alpha_end)
    warn_if: alpha_end > 0 and (restraint == "simple" or alpha_end > 1 / 12)
    message: >-
      The wind_end_coefficient presumes that the floors fix the top and the bottom. Floors that hold the wall only in position
      do not, and fixed ends take no more than 1/12.
  middle_moment_presumed:
    title: The moment supplied at mid-height is less than the ends give
    clause: 6.1.2
    basis: derived
    when: given(M_md)
    warn_if: any(combinations, 2 * abs(M_md) < abs(M_top + M_bottom))
    message: >-
      design_moment_middle is less than the mean of the moments at the ends. It presumes an opposite moment at the bottom, which
      is not checked unless you give it as design_moment_bottom.
  least_design_load_presumed:
    title: The design load steadies the leaf
    document: EN 1990
    clause: (6.10)
    basis: derived
    when: by_design_loads and has_wind
    warn_if: any(combinations, M_wm > N_md * t / 12)
    message: >-
      The design_load steadies the leaf against the wind, and is presumed to be the least that acts with it, on favourable factors.
      Check the least and the greatest, or give characteristic loads.
  leaf_weight_left_out:
    title: The weight of the leaf could decide the result
    clause: 6.1.2
    basis: derived
    when: by_design_loads and not (given(rho_m) or given(N_md)) and greatest(combinations, SR) <= SR_loadbearing_max
    warn_if: any(combinations, 0 <= N_Rd_m - N_md < rho_heavy_factored * t * h / 2
      or 0 <= item(ends, N_Rd_i, 2) - N_bottom < rho_heavy_factored * t * h)
    message: The design_load is presumed to include the weight of the leaf, which could make it fail. Give masonry_density to add it.
    if_missing: warn
  leaf_weight_understated:
    title: The loads supplied leave out some of the weight of the leaf
    clause: 6.1.2
    basis: derived
    when: by_design_loads and given(rho_m) and given(N_md)
    warn_if: any(combinations, min(2 * (N_md - N_top), N_bottom - N_top) < gamma_G_stb * rho_m * t * h)
    message: >-
      The design loads rise down the wall by less than the weight that masonry_density gives, and it is not added to them.
      Leave out design_load_middle and design_load_bottom to have it added.
