# Calculated values come from hand arithmetic, or from plain Python written apart from the engine.
format: 1
document: TMS 402-08
version: 1.3.0
scope: wall
examples:
  - source: "No load, by strength"
    origin: calculated
    from_starter: true
    inputs: {dead_load: none, roof_live_load: none, wind_pressure: none}
    expect: {moment_capacity: 22793 lb-in, axial_capacity: 34094 lb, shear_capacity: 920.70 lb, load_given: false,
      verdict: outside-scope}
  - source: No load on a tall wall
    origin: calculated
    from_starter: true
    inputs: {dead_load: none, roof_live_load: none, wind_pressure: none, height: 20 ft}
    expect: {axial_capacity: 9150.0 lb}
  - source: "No load, by allowable stress, No. 4"
    origin: calculated
    from_starter: true
    inputs: {dead_load: none, roof_live_load: none, wind_pressure: none, design_method: allowable-stress, bar_size: 4,
      steel_spacing: 32 in}
    expect: {moment_capacity: 6393.7 lb-in, axial_capacity: 14798 lb, shear_capacity: 511.50 lb}
  - source: "No load, by allowable stress, No. 8"
    origin: calculated
    from_starter: true
    inputs: {dead_load: none, roof_live_load: none, wind_pressure: none, design_method: allowable-stress, bar_size: 8,
      steel_spacing: 16 in}
    expect: {moment_capacity: 22547 lb-in, axial_capacity: 18342 lb, shear_capacity: 1023.0 lb}
  - source: "Factored forces, with the service forces bounded"
    origin: calculated
    from_starter: true
    inputs: {dead_load: none, roof_live_load: none, wind_pressure: none, design_axial_load: 1800 lb, design_moment: 20000 lb-in,
      design_shear: 400 lb}
    expect: {"M_u[factored forces given]": 22980 lb-in, "delta[service forces given]": 1.6673 in, P_duct: 2000.0 lb,
      "shear[factored forces given]": 0.43445}
  - source: Service forces that are too low are raised
    origin: calculated
    from_starter: true
    inputs: {dead_load: none, roof_live_load: none, wind_pressure: none, design_axial_load: 1800 lb, design_moment: 20000 lb-in,
      design_shear: 400 lb, service_moment: 5000 lb-in, service_axial_load: 100 lb}
    expect: {M_ser: 11765 lb-in, P_ser: 1125.0 lb, "delta[service forces given]": 0.56364 in}
  - source: An unstable wall
    origin: calculated
    from_starter: true
    inputs: {dead_load: none, roof_live_load: none, wind_pressure: none, design_axial_load: 16000 lb, design_moment: 25000 lb-in,
      design_shear: 400 lb, bar_size: 4, steel_spacing: 48 in, grouting: full, height: 19 ft}
    expect: {"stability[factored forces given]": fail, "bending[factored forces given, the section]": skipped, verdict: fail}
  - source: Stable only while it is uncracked
    origin: calculated
    from_starter: true
    inputs: {dead_load: none, roof_live_load: none, wind_pressure: none, design_axial_load: 16000 lb, design_moment: 2000 lb-in,
      design_shear: 400 lb, bar_size: 4, steel_spacing: 48 in, grouting: full, height: 19 ft}
    expect: {"stability[factored forces given]": pass, "stands_only_uncracked[factored forces given]": true}
  - source: More tension than the bars can take
    origin: calculated
    from_starter: true
    inputs: {dead_load: none, roof_live_load: none, wind_pressure: none, design_axial_load: -6500 lb, design_moment: 20000 lb-in,
      design_shear: 400 lb}
    expect: {axial_tension: 1.0354, "M_r[factored forces given, the section]": 0 lb-in, verdict: fail}
  - source: Axial load beyond the method
    origin: calculated
    from_starter: true
    inputs: {dead_load: none, roof_live_load: none, wind_pressure: none, design_axial_load: 36700 lb, design_moment: 20000 lb-in,
      design_shear: 400 lb}
    expect: {"stress_in_range[factored forces given]": false, verdict: outside-scope}
  - source: Tension on the bars alone
    origin: calculated
    from_starter: true
    inputs: {dead_load: none, roof_live_load: none, wind_pressure: none, design_method: allowable-stress,
      design_axial_load: -1000 lb}
    expect: {"f_s[service forces given, the section]": 8602.2 psi, "f_b[service forces given, the section]": 0 psi,
      force_not_given: true}
  - source: One layer off the centre takes its lesser depth under loads
    origin: calculated
    from_starter: true
    inputs: {block_size: 12, effective_depth: 9 in}
    expect: {d: 2.625 in}
  - source: A shallow layer
    origin: calculated
    from_starter: true
    inputs: {dead_load: none, roof_live_load: none, wind_pressure: none, design_method: allowable-stress, block_size: 12,
      grouting: full, effective_depth: 2.625 in, design_axial_load: 900 lb, design_moment: 9000 lb-in}
    expect: {"f_b[service forces given, the section]": 486.85 psi, "f_s[service forces given, the section]": 14953 psi,
      shear_not_given: true}
  - source: "One layer off the centre, with design forces"
    origin: calculated
    from_starter: true
    inputs: {dead_load: none, roof_live_load: none, wind_pressure: none, design_axial_load: -100 lb, design_moment: 20000 lb-in,
      design_shear: 400 lb, effective_depth: 5 in}
    expect: {d: 5.000 in, tension_on_centre: false}
  - source: A jamb carries half of an opening
    origin: calculated
    from_starter: true
    inputs: {grouting: full, width: 24 in, loaded_width: 72 in, steel_spacing: none, bar_count: 2}
    expect: {A_s: 0.6200 in2, b_e: 24.00 in, "w[0.9 D + 1.6 W]": 240.00 plf, "P_f[1.4 D]": 4200.0 lb, base_dead_load: 3023.4 plf,
      carries_own_width: true}
  - source: "Steel given by its area, with grout at a spacing"
    origin: calculated
    from_starter: true
    inputs: {width: 12 in, steel_spacing: none, bar_size: none, steel_area: 0.06 in2, grout_spacing: 64 in}
    expect: {b_e: 9.000 in, c_b: 3.8125 in, spacing_unknown: true, bar_size_unknown: true, cell_unknown: true}
  - source: The width for one bar in stack bond
    origin: calculated
    from_starter: true
    inputs: {bond: stack}
    expect: {b_e: 6.000 in}
  - source: The width for one bar in a thick wall
    origin: calculated
    from_starter: true
    inputs: {block_size: 14, steel_spacing: 96 in}
    expect: {b_e: 9.000 in, t: 13.625 in}
  - source: The largest block
    origin: calculated
    from_starter: true
    inputs: {block_size: 16, bar_size: 10}
    expect: {t: 15.625 in, d_b_max: 1.128 in, largest_bar: fail}
  - source: A bar too large for its cell
    origin: calculated
    from_starter: true
    inputs: {block_size: 6, bar_size: 8}
    expect: {bar_in_cell: fail, largest_bar: fail, masonry_cover: pass}
  - source: Too little cover
    origin: calculated
    from_starter: true
    inputs: {bars_each_face: true, effective_depth: 5.85 in}
    expect: {masonry_cover: fail, steel_inside: true}
  - source: "Too much steel, with both layers in tension"
    origin: calculated
    from_starter: true
    inputs: {grouting: full, bars_each_face: true, effective_depth: 4.5 in, bar_size: 6, steel_spacing: 16 in}
    expect: {T_near: 13315 lb, C_max: 30838 lb, maximum_steel: fail}
  - source: Too much steel
    origin: calculated
    from_starter: true
    inputs: {bar_size: 6, steel_spacing: 8 in, grouting: full}
    expect: {C_max: 26127 lb, maximum_steel: fail}
  - source: A supplied earthquake force keeps the least of the standard
    origin: calculated
    from_starter: true
    inputs: {short_period_acceleration: 1, seismic_pressure: 5 psf, wall_weight: 50 psf}
    expect: {p_E: 20.00 psf, weight_fits_section: false}
  - source: "A supplied modulus of rupture, with no mortar"
    origin: calculated
    from_starter: true
    inputs: {modulus_of_rupture: 200 psi, mortar: none}
    expect: {f_r: 165.0 psi, rupture_presumed: true}
  - source: "A supplied radius of gyration, and a presumed density"
    origin: calculated
    from_starter: true
    inputs: {radius_of_gyration: 3.5 in, block_density: none}
    expect: {r: 2.7483 in, q_w: 48.197 psf}
  - source: Bars with no grout
    origin: calculated
    from_starter: true
    inputs: {grouting: ungrouted}
    expect: {bars_grouted: false}
  - source: Bars with no spacing
    origin: calculated
    from_starter: true
    inputs: {steel_spacing: none}
    expect: {bars_placed: false}
  - source: Bars counted in the width and at a spacing
    origin: calculated
    from_starter: true
    inputs: {width: 48 in, bar_count: 2}
    expect: {bars_counted_once: false, several_bars: true}
  - source: An area that is not that of the bars
    origin: calculated
    from_starter: true
    inputs: {steel_area: 0.20 in2}
    expect: {bars_give_area: false}
  - source: Bars outside the wall
    origin: calculated
    from_starter: true
    inputs: {effective_depth: 8 in}
    expect: {steel_inside: false}
  - source: Grout further apart than the bars
    origin: calculated
    from_starter: true
    inputs: {grout_spacing: 40 in}
    expect: {bars_in_grout: false}
  - source: A nominal size typed as the thickness
    origin: calculated
    from_starter: true
    inputs: {thickness: 8 in}
    expect: {thickness_of_block: false, nominal_given_as_actual: true}
  - source: Face shells that fill the block
    origin: calculated
    from_starter: true
    inputs: {face_shell_thickness: 3.9 in}
    expect: {shells_within_block: false}
  - source: "Solid units, partly grouted"
    origin: calculated
    from_starter: true
    inputs: {unit_type: concrete-brick}
    expect: {solid_units_not_partly_grouted: false}
  - source: A weight far from that of the section
    origin: calculated
    from_starter: true
    inputs: {wall_weight: 20 psf}
    expect: {weight_fits_section: true}
  - source: Loads and forces together
    origin: calculated
    from_starter: true
    inputs: {design_moment: 9000 lb-in, parapet_height: 2 ft}
    expect: {one_kind_of_load: false, parapet_in_forces: true}
  - source: Service forces with loads
    origin: calculated
    from_starter: true
    inputs: {service_moment: 9000 lb-in}
    expect: {service_forces_unused: false}
  - source: A tall parapet
    origin: calculated
    from_starter: true
    inputs: {parapet_height: 9.1 ft}
    expect: {short_parapet: false}
  - source: Wind on no parapet
    origin: calculated
    from_starter: true
    inputs: {parapet_wind_pressure: 50 psf}
    expect: {parapet_exists: false}
  - source: No lateral load
    origin: calculated
    from_starter: true
    inputs: {wind_pressure: none}
    expect: {no_lateral_load: true}
  - source: Point 2 of the diagram
    origin: calculated
    from_starter: true
    expect: {"P_rj[2]": -5708.0 lb, "P_aj[2]": -2786.0 lb, "M_aj[2]": 15.277 lb-in, "M_nj[2]": 2401.8 lb-in}
    tolerance: 0.02 %
  - source: Point 14 of the diagram
    origin: calculated
    from_starter: true
    expect: {"P_rj[14]": 17099 lb, "P_aj[14]": 4356.5 lb, "M_aj[14]": 20274 lb-in, "M_nj[14]": 76689 lb-in}
    tolerance: 0.02 %
  - source: Point 47 of the diagram
    origin: calculated
    from_starter: true
    expect: {"P_rj[47]": 66170 lb, "P_aj[47]": 25516 lb, "M_aj[47]": 10039 lb-in}
    tolerance: 0.02 %
  - source: The plan of a partly grouted wall
    origin: calculated
    from_starter: true
    expect: {l_plan: 40.3 in, x_bar: 4.15 in, x_cell: 8.3 in, l_cell: 23.7 in, "is_worst[0.9 D + 1.6 W, mid-height]": true,
      "is_worst[1.4 D, top]": true, "is_worst[1.4 D, mid-height]": false}
  - source: The worst section by allowable stress
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress}
    expect: {"is_worst[D + W, mid-height]": true, "is_worst[D + W, top]": false}
  - source: A fully grouted wall has no empty cells
    origin: calculated
    from_starter: true
    inputs: {grouting: full}
    expect: {b_w: 12.000 in, b_v: 0.000 in}
  - source: Ten bars in a 16 in jamb leave 1.6 - 0.625 = 0.975 in between them
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress, grouting: full, steel_spacing: none, width: 16 in, bar_count: 10}
    expect: {bars_apart: fail, verdict: fail}
  - source: Two bars in a cell leave 8 / 2 - 0.625 = 3.375 in between them
    origin: calculated
    from_starter: true
    inputs: {bar_count: 2}
    expect: {b_grout: 8.0 in, bars_apart: pass}
  - source: Five bars of 0.31 in2 in a cell leave 8 / 5 - 0.628 = 0.972 in between them
    origin: calculated
    from_starter: true
    inputs: {bar_size: none, bar_count: 5, steel_area: 1.55 in2}
    expect: {d_bar: 0.628 in, bars_apart: fail}
  - source: Bars of unknown size, in stack bond
    origin: calculated
    from_starter: true
    inputs: {bar_size: none, steel_area: 0.31 in2, bond: stack}
    expect: {cover_unknown: true, stack_bond_steel: true}
  - source: A cell of 6.5 x 5.125 in takes 1.33 in2 of steel by strength, and 2.00 in2 by allowable stress
    origin: calculated
    from_starter: true
    grid:
      inputs: [design_method, bar_size, bar_count]
      expect: [steel_in_cells]
      rows:
        - [strength, 7, 2, pass]
        - [strength, 6, 3, pass]
        - [strength, 8, 2, fail]
        - [allowable-stress, 7, 3, pass]
        - [allowable-stress, 8, 4, fail]
  - source: Both layers lie in the one cell
    origin: calculated
    from_starter: true
    inputs: {bar_size: 8, bars_each_face: true, effective_depth: 5.5 in}
    expect: {steel_in_cells: fail}
  - source: Grout in the other cells makes no more room, and 2 x 0.79 in2 is 4.7 % of a cell, where 2 x 0.60 in2 is 3.6 %
    origin: calculated
    from_starter: true
    inputs: {grouting: full, bars_each_face: true, effective_depth: 5.5 in}
    grid:
      inputs: [bar_size]
      expect: [steel_in_cells]
      rows: [[7, pass], [8, fail]]
  - source: An area without a bar number may lie in several cells, which is left to confirm
    origin: calculated
    from_starter: true
    inputs: {grouting: full, bar_size: none, steel_area: 1.5 in2}
    expect: {steel_in_cells: pass, cell_unknown: true}
