# Calculated values come from hand arithmetic, or from plain Python written apart from the engine.
format: 1
document: TMS 402-08
version: 1.1.0
scope: column
examples:
  - source: "Taly, Design of Reinforced Masonry Structures, figure E5.6"
    origin: printed
    from_starter: true
    inputs: {dead_point_load: none, imposed_point_load: none, width: 23.625 in, depth: 23.625 in, effective_depth: none,
      height: 20 ft, compressive_strength: 1800 psi, bar_size: 7, design_axial_load: 620 kip}
    expect: {R: 0.937, A_st_req: 1.97 in2, verdict: pass}
  - source: "Taly, Design of Reinforced Masonry Structures, figure E5.6, slenderness"
    origin: printed
    from_starter: true
    inputs: {width: 23.625 in, depth: 23.625 in, height: 20 ft}
    expect: {h_r: 35.14}
    tolerance: 0.2 %
    note: "Taly rounds the radius of gyration to 6.83 in. Unrounded, the ratio is 35.19."
  - source: The starter
    origin: calculated
    from_starter: true
    expect: {"shear[1.2 D + 1.6 L]": 0.082817, "axial_strength[1.2 D + 1.6 L]": 0.37912, "bending[1.2 D + 1.6 L]": 0.26518,
      base_dead_load: 48.526 kip, s_tie_max: 12.000 in, verdict: pass}
    tolerance: 0.02 %
  - source: "Heavy load, where slenderness lowers the moment"
    origin: calculated
    from_starter: true
    inputs: {dead_point_load: 150000 lb, load_eccentricity: 2.5 in, height: 300 in}
    expect: {"shear[1.2 D + 1.6 L]": 0.13700, "axial_strength[1.2 D + 1.6 L]": 0.91107, "bending[1.2 D + 1.6 L]": 0.95485,
      "sways[1.4 D]": true}
    tolerance: 0.02 %
  - source: Wind and uplift on eight bars
    origin: calculated
    from_starter: true
    inputs: {wind_pressure: 30 psf, loaded_width: 120 in, dead_point_load: 8000 lb, roof_live_point_load: 6000 lb,
      snow_point_load: 7000 lb, uplift_point_load: 14000 lb, bar_count: 8, depth: 23.625 in, effective_depth: 20 in,
      imposed_point_load: none}
    expect: {"shear[0.9 D + 1.6 W with uplift]": 0.18079, "axial_strength[1.2 D + 1.6 S]": 0.052278,
      "bending[0.9 D + 1.6 W with uplift]": 0.12652, axial_tension: 0.079966, layout_presumed: true}
    tolerance: 0.02 %
  - source: Earthquake with a wall
    origin: calculated
    from_starter: true
    inputs: {short_period_acceleration: 1, importance_factor: 1.25, loaded_width: 96 in, seismic_pressure: 40 psf}
    expect: {"shear[1.2 D + Ev + Eh + L]": 0.30418, "axial_strength[1.2 D + 1.6 L]": 0.37912,
      "bending[1.2 D + Ev + Eh + L]": 0.31968, seismic_ties: true}
    tolerance: 0.02 %
  - source: Earthquake on its own weight
    origin: calculated
    from_starter: true
    inputs: {short_period_acceleration: 1, importance_factor: 1.25, loaded_width: 96 in, load_eccentricity: 0 in}
    expect: {"shear[1.2 D + Ev + Eh]": 0.059401, "axial_strength[1.2 D + 1.6 L]": 0.37912, "bending[0.9 D - Ev + Eh]": 0.063013,
      wall_not_shaken: true}
    tolerance: 0.02 %
  - source: Allowable stress
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress}
    expect: {"shear_stress[D + L]": 0.10738, "axial_allowable[D + L]": 0.65235, "masonry_stress[D + L]": 0.84055,
      "other_axis[D + L]": 0.79122, lambda_max: 25.000}
    tolerance: 0.02 %
  - source: Allowable stress at the least eccentricity
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress, load_eccentricity: 0 in, width: 11.625 in}
    expect: {"axial_allowable[D + L]": 0.88937, "masonry_stress[D + L]": 1.0208, "other_axis[D + L]": 1.0441}
    tolerance: 0.02 %
  - source: Allowable stress with wind and uplift
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress, wind_pressure: 30 psf, loaded_width: 120 in, dead_point_load: 8000 lb,
      roof_live_point_load: 6000 lb, snow_point_load: 7000 lb, uplift_point_load: 14000 lb, bar_count: 8, depth: 23.625 in,
      effective_depth: 20 in, imposed_point_load: none}
    expect: {"shear_stress[0.6 D + W with uplift]": 0.17859, "axial_allowable[D + S]": 0.093548, "masonry_stress[D + W]": 0.19420,
      "steel_stress[0.6 D + W with uplift]": 0.31718, "other_axis[D + S]": 0.11756}
    tolerance: 0.02 %
  - source: "Allowable stress, all in tension"
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress, uplift_point_load: 50000 lb, load_eccentricity: 1 in}
    expect: {"shear_stress[D + L]": 0.053691, "axial_allowable[D + L]": 0.65235, "masonry_stress[D + L]": 0.79122,
      "steel_stress[0.6 D + W with uplift]": 0.68106, "other_axis[D + L]": 0.79122}
    tolerance: 0.02 %
  - source: Uplift is greatest at the top, where the column's weight does not help
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress, width: 23.625 in, depth: 23.625 in, effective_depth: 19.8 in, height: 24 ft,
      dead_point_load: 0 kip, imposed_point_load: none, uplift_point_load: 43 kip, load_eccentricity: 0 in, wind_pressure: 5 psf,
      loaded_width: 2 ft}
    expect: {"steel_stress[0.6 D + W with uplift]": 1.0436, verdict: fail}
    tolerance: 0.02 %
  - source: The least eccentricity at the foot is worse than the moment at the top
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress, width: 23.625 in, depth: 11.625 in, effective_depth: 7.8 in, height: 20 ft, bar_size: 9,
      compressive_strength: 1800 psi, dead_point_load: 117 kip, imposed_point_load: none, load_eccentricity: 1.25 in}
    expect: {"masonry_stress[D]": 0.99144, "other_axis[D]": 1.0027, verdict: fail}
    tolerance: 0.02 %
  - source: Too much load for the bars to yield in flexure
    origin: calculated
    from_starter: true
    inputs: {dead_point_load: 110 kip, imposed_point_load: 20 kip, load_eccentricity: 3 in}
    expect: {c_duct: 5.2646 in, P_duct: 126763 lb, P_duct_max: 69473 lb, ductility: fail, ductility_not_tested: skipped}
  - source: "The same load within the kern, on six bars"
    origin: calculated
    from_starter: true
    inputs: {dead_point_load: 110 kip, imposed_point_load: none, load_eccentricity: 2.6 in, bar_count: 6}
    expect: {P_duct: 111763 lb, P_duct_max: 38596 lb, ductility: skipped, ductility_not_tested: true, layout_presumed: false, verdict: pass}
  - source: Design forces
    origin: calculated
    from_starter: true
    inputs: {dead_point_load: none, imposed_point_load: none, design_axial_load: 50 kip, design_moment: 600000 lb-in,
      design_shear: 5 kip}
    expect: {"bending[factored forces given]": 0.80760, "shear[factored forces given]": 0.33688, verdict: pass}
  - source: An axial load alone
    origin: calculated
    from_starter: true
    inputs: {load_eccentricity: 0 in}
    expect: {"P[1.4 D]": 67937 lb, "bending[1.4 D]": skipped}
  - source: "No load, by strength"
    origin: calculated
    from_starter: true
    inputs: {dead_point_load: none, imposed_point_load: none}
    expect: {axial_capacity: 322413 lb, verdict: outside-scope}
  - source: "No load, by allowable stress"
    origin: calculated
    from_starter: true
    inputs: {dead_point_load: none, imposed_point_load: none, design_method: allowable-stress}
    expect: {axial_capacity: 111887 lb}
  - source: "A thin, tall column with a presumed depth"
    origin: calculated
    from_starter: true
    inputs: {width: 5.625 in, effective_depth: none, link_diameter: 0.2 in}
    expect: {d: 13.750 in, bars_presumed: true, least_side: fail, slenderness: fail, tie_size: fail, tie_spacing: fail,
      proportions: true, R: 0.35048}
  - source: "Too little steel, given by its area"
    origin: calculated
    from_starter: true
    inputs: {bar_size: none, steel_area: 0.6 in2}
    expect: {minimum_steel: fail, maximum_steel: pass, d_bar: 0.43702 in, tie_spacing: fail}
  - source: Too much steel
    origin: calculated
    from_starter: true
    inputs: {bar_size: 9, bar_count: 10}
    expect: {maximum_steel: fail, minimum_steel: pass, n_face: 3.0, A_sm: 4.00 in2}
  - source: Descriptions that are not those of a column
    origin: calculated
    from_starter: true
    inputs: {width: 52 in, bar_count: 5, steel_area: 3 in2, effective_depth: 7 in}
    expect: {proportions: false, symmetric: false, bars_give_area: false, steel_inside: false, nominal_given_as_actual: true}
  - source: Point 8 of the diagram
    origin: calculated
    from_starter: true
    expect: {"P_rj[8]": -71828 lb, "M_rj[8]": 169373 lb-in, "P_aj[8]": -24373 lb, "M_aj[8]": 77495 lb-in}
    tolerance: 0.02 %
  - source: Point 30 of the diagram
    origin: calculated
    from_starter: true
    expect: {"P_rj[30]": 224101 lb, "M_rj[30]": 845351 lb-in, "P_aj[30]": 60829 lb, "M_aj[30]": 263248 lb-in}
    tolerance: 0.02 %
  - source: Twelve bars, each at its own strain. With those of the sides at mid-depth the strength would be 4129746 lb-in
    origin: calculated
    from_starter: true
    inputs: &twelve_bars {dead_point_load: none, imposed_point_load: none, width: 23.625 in, depth: 23.625 in, effective_depth: 19.825 in,
      bar_size: 9, bar_count: 12, design_axial_load: -160 kip, design_moment: 4050000 lb-in}
    expect: {"M_r_least[factored forces given]": 3982987 lb-in, bars_apart: pass, few_side_bars: true, verdict: fail}
    tolerance: 0.02 %
  - source: The same with three bars in each face, and three rows between
    origin: calculated
    from_starter: true
    inputs: {<<: *twelve_bars, bars_per_face: 3}
    expect: {"M_r_least[factored forces given]": 3817790 lb-in, few_side_bars: true}
    tolerance: 0.02 %
  - source: The same with four rows between
    origin: calculated
    from_starter: true
    inputs: {<<: *twelve_bars, bars_per_face: 2}
    expect: {few_side_bars: false, verdict: outside-scope}
  - source: Forty bars leave 7.975 / 10 - 0.5 = 0.30 in between them
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress, bar_size: 4, bar_count: 40}
    expect: {s_face: 0.7975 in, bars_apart: fail, verdict: fail}
  - source: Bars that crowd the sides alone, with 7.975 / 4 - 0.625 = 1.37 in between them
    origin: calculated
    from_starter: true
    inputs: {bar_size: 5, bar_count: 10, bars_per_face: 2}
    expect: {s_side: 1.994 in, bars_apart: fail}
  - source: Bars given by their area have a cover of 1.525 - 1.003 / 2
    origin: calculated
    from_starter: true
    inputs: {bar_size: none, steel_area: 3.16 in2, effective_depth: 14.1 in}
    expect: {c_b: 1.024 in, masonry_cover: fail, cover_unknown: skipped}
