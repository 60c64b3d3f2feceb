format: 1
document: TMS 402-08
version: 1.0.0
scope: shear_wall
examples:
  - check: shear-wall
    source: Worked bar by bar, with the neutral axis found by bisection
    origin: calculated
    tolerance: 0.02 %
    inputs: {design_method: strength, unit_type: concrete-block, compressive_strength: 2000 psi, block_size: 8,
      length: 192 in, height: 168 in, radius_of_gyration: 2.1 in, bond: stack, grouting: partial, steel_strength: 40000 psi,
      bar_size: 7, steel_spacing: 16 in, seismic_type: special, horizontal_bar_size: 5, horizontal_steel_spacing: 16 in,
      wall_weight: 72 psf, dead_load: 1620 plf, seismic_force: 76800 lb, short_period_acceleration: 0.8}
    expect: {A_nv: 1013.0 in2, C_max: 666.58 kip, P_cap: 768.43 kip, T_max: -21.298 kip,
      "a_h_req[0.9 D - Ev + Eh]": 0.22619 in2/ft, n_bar: 13,
      "axial_load[1.4 D]": 0.076607, "bending[0.9 D - Ev + Eh]": 0.52592, "shear[0.9 D - Ev + Eh]": 0.98959,
      steel_across_shear_steel: pass, least_vertical_bar: pass, vertical_spacing: pass, horizontal_spacing: pass,
      least_each_way: pass, least_both_ways: pass, maximum_steel: pass, verdict: pass}
  - check: shear-wall
    source: Worked bar by bar, with the neutral axis found by bisection
    origin: calculated
    tolerance: 0.02 %
    inputs: {design_method: allowable-stress, unit_type: concrete-block, compressive_strength: 2000 psi, block_size: 12,
      length: 56 in, height: 280 in, radius_of_gyration: 2.1 in, grouting: full, steel_strength: 60000 psi, bar_size: 4,
      steel_spacing: 16 in, seismic_type: intermediate, horizontal_bar_size: 4, horizontal_steel_spacing: 48 in,
      design_vertical_force: -5600 lb, design_shear: 2240 lb, design_moment: 1254400 lb-in}
    expect: {A_nv: 651.00 in2, "F_v[service forces given]": 35.000 psi, "F_vm[service forces given]": 35.000 psi,
      "M_allow[service forces given]": 19.356 ft-kip, P_cap: 89.716 kip, "f_v[service forces given]": 3.7055 psi, n_bar: 4,
      "axial_tension[service forces given]": 0.54167, "bending_stress[service forces given]": 5.4006,
      "shear_stress[service forces given]": 0.10587, least_vertical_bar: pass, vertical_spacing: pass,
      horizontal_spacing: pass, verdict: fail}
  - check: shear-wall
    source: Worked bar by bar, with the neutral axis found by bisection
    origin: calculated
    tolerance: 0.02 %
    inputs: {design_method: strength, unit_type: concrete-block, compressive_strength: 1500 psi, block_size: 8,
      length: 400 in, height: 96 in, radius_of_gyration: 2.1 in, grouting: none, seismic_type: none, mortar: S,
      mortar_cement: cement-lime, wall_weight: 72 psf, dead_load: 1812 plf, imposed_load: 1392 plf, wind_force: 48000 lb}
    expect: {"plain_axial[1.2 D + 1.6 L]": 0.32990, "compression_strength[1.2 D + 1.6 W + L]": 0.35071,
      "tension_strength[0.9 D + 1.6 W]": 1.0305, "plain_shear[0.9 D + 1.6 W]": 1.1931, verdict: fail}
  - check: shear-wall
    source: Worked bar by bar, with the neutral axis found by bisection
    origin: calculated
    tolerance: 0.02 %
    inputs: {design_method: strength, unit_type: concrete-block, compressive_strength: 1500 psi, block_size: 8,
      length: 56 in, height: 280 in, radius_of_gyration: 2.1 in, grouting: full, steel_strength: 40000 psi, bar_size: 5,
      steel_spacing: 16 in, end_steel_area: 1.2 in2, end_bar_distance: 8 in, seismic_type: special, horizontal_bar_size: 5,
      horizontal_steel_spacing: 48 in, wall_weight: 72 psf, dead_load: 504 plf, snow_load: 288 plf, uplift_load: 1764 plf,
      wind_force: 22400 lb, wind_moment: 4480000 lb-in, seismic_force: 22400 lb, short_period_acceleration: 0.3}
    expect: {A_nv: 427.00 in2, C_max: 109.56 kip, P_cap: 101.69 kip, T_max: 29.458 kip,
      "a_h_req[0.9 D + 1.6 W with uplift]": 0.11093 in2/ft, n_bar: 4,
      "axial_load[1.2 D + 1.6 S]": 0.14142, "axial_tension[0.9 D + 1.6 W with uplift]": 0.036777,
      "bending[0.9 D + 1.6 W with uplift]": 7.2994, "shear[0.9 D + 1.6 W with uplift]": 1.0749,
      steel_across_shear_steel: pass, least_vertical_bar: pass, vertical_spacing: pass, horizontal_spacing: fail,
      least_each_way: pass, least_both_ways: pass, maximum_steel: pass, verdict: fail}
  - check: shear-wall
    source: Worked bar by bar, with the neutral axis found by bisection
    origin: calculated
    tolerance: 0.02 %
    inputs: {design_method: allowable-stress, unit_type: concrete-block, compressive_strength: 2000 psi, block_size: 8,
      length: 400 in, height: 280 in, radius_of_gyration: 2.1 in, grouting: full, seismic_type: none, mortar: S,
      mortar_cement: cement-lime, design_vertical_force: 200000 lb, design_shear: 160000 lb, design_moment: 44800000 lb-in}
    expect: {"combined_stress[service forces given]": 0.80631, "tension_stress[service forces given]": 2.3808,
      "buckling[service forces given]": 0.23891, "plain_shear_stress[service forces given]": 1.1730, verdict: fail}
  - check: shear-wall
    source: Worked bar by bar, with the neutral axis found by bisection
    origin: calculated
    tolerance: 0.02 %
    inputs: {design_method: allowable-stress, unit_type: concrete-block, compressive_strength: 3000 psi, block_size: 12,
      length: 400 in, height: 280 in, radius_of_gyration: 2.1 in, grouting: partial, steel_strength: 40000 psi, bar_size: 4,
      steel_spacing: 16 in, end_steel_area: 1.2 in2, end_bar_distance: 8 in, seismic_type: intermediate,
      horizontal_steel_area: 0.034 in2, horizontal_steel_spacing: 48 in, design_vertical_force: 40000 lb,
      design_shear: 160000 lb, design_moment: 44800000 lb-in}
    expect: {A_nv: 2825.0 in2, "F_v[service forces given]": 47.857 psi, "F_vm[service forces given]": 47.857 psi,
      "M_allow[service forces given]": 2152.5 ft-kip, P_cap: 598.13 kip, a_h_req: 0.24490 in2/ft,
      "f_v[service forces given]": 57.793 psi, n_bar: 25, "axial_load[service forces given]": 0.066875,
      "bending_stress[service forces given]": 1.7344, "shear_stress[service forces given]": 1.2076,
      steel_across_shear_steel: pass, least_vertical_bar: pass, vertical_spacing: pass, horizontal_spacing: fail,
      verdict: fail}
  - check: shear-wall
    source: Worked bar by bar, with the neutral axis found by bisection
    origin: calculated
    tolerance: 0.02 %
    inputs: {design_method: strength, unit_type: concrete-block, compressive_strength: 3000 psi, block_size: 8,
      length: 104 in, height: 280 in, radius_of_gyration: 2.1 in, grouting: partial, steel_strength: 40000 psi, bar_size: 4,
      steel_spacing: 32 in, seismic_type: special, horizontal_steel_area: 0.034 in2, horizontal_steel_spacing: 16 in,
      design_vertical_force: 156000 lb, design_shear: 41600 lb, design_moment: 23296000 lb-in}
    expect: {A_nv: 424.00 in2, C_max: 248.08 kip, "M_n[factored forces given]": 786.34 ft-kip,
      "M_r[factored forces given]": 707.71 ft-kip, P_cap: 189.68 kip, T_max: 10.240 kip,
      "V_nm[factored forces given]": 91.253 kip, "V_r[factored forces given]": 74.315 kip,
      "V_u[factored forces given]": 41.600 kip, "c[factored forces given]": 20.611 in, n_bar: 4,
      "axial_load[factored forces given]": 0.82245, "bending[factored forces given]": 2.7431,
      "shear[factored forces given]": 0.55978, least_vertical_bar: pass, vertical_spacing: pass, horizontal_spacing: pass,
      least_each_way: fail, least_both_ways: fail, maximum_steel: pass, verdict: fail}
  - check: shear-wall
    source: Worked bar by bar, with the neutral axis found by bisection
    origin: calculated
    tolerance: 0.02 %
    inputs: {design_method: allowable-stress, unit_type: concrete-block, compressive_strength: 2000 psi, block_size: 12,
      length: 56 in, height: 168 in, radius_of_gyration: 2.1 in, grouting: none, seismic_type: none, mortar: S,
      mortar_cement: cement-lime, design_vertical_force: -5600 lb, design_shear: 6720 lb, design_moment: 1128960 lb-in}
    expect: {"combined_stress[service forces given]": 1.2960, "tension_stress[service forces given]": 34.560,
      "plain_shear_stress[service forces given]": 1.9459, verdict: fail}
  - check: shear-wall
    source: Worked bar by bar, with the neutral axis found by bisection
    origin: calculated
    tolerance: 0.02 %
    inputs: {design_method: strength, unit_type: concrete-block, compressive_strength: 2000 psi, block_size: 8,
      length: 192 in, height: 280 in, radius_of_gyration: 2.1 in, grouting: full, seismic_type: none, mortar: S,
      mortar_cement: cement-lime, design_vertical_force: 19200 lb, design_shear: 76800 lb, design_moment: 43008000 lb-in}
    expect: {"plain_axial[factored forces given]": 0.061956, "compression_strength[factored forces given]": 0.96995,
      "tension_strength[factored forces given]": 9.2527, "plain_shear[factored forces given]": 0.68376, verdict: fail}
  - check: shear-wall
    source: Worked bar by bar, with the neutral axis found by bisection
    origin: calculated
    tolerance: 0.02 %
    inputs: {design_method: allowable-stress, unit_type: concrete-block, compressive_strength: 2000 psi, block_size: 8,
      length: 104 in, height: 168 in, radius_of_gyration: 2.1 in, grouting: partial, steel_strength: 60000 psi, bar_size: 7,
      steel_spacing: 16 in, seismic_type: none, design_vertical_force: 52000 lb, design_shear: 41600 lb,
      design_moment: 13977600 lb-in}
    expect: {A_nv: 547.00 in2, "F_v[service forces given]": 35.000 psi, "F_vm[service forces given]": 35.000 psi,
      "M_allow[service forces given]": 299.33 ft-kip, P_cap: 180.66 kip, a_h_req: 0.20800 in2/ft,
      "f_v[service forces given]": 79.093 psi, n_bar: 7, "axial_load[service forces given]": 0.28784,
      "bending_stress[service forces given]": 3.8913, "shear_stress[service forces given]": 2.2598, verdict: fail}
  - check: shear-wall
    source: Worked bar by bar, with the neutral axis found by bisection
    origin: calculated
    tolerance: 0.02 %
    inputs: {design_method: strength, unit_type: concrete-block, compressive_strength: 1500 psi, block_size: 12,
      length: 400 in, height: 280 in, radius_of_gyration: 2.1 in, bond: stack, grouting: full, seismic_type: none,
      mortar: S, mortar_cement: cement-lime, design_vertical_force: 200000 lb, design_shear: 48000 lb,
      design_moment: 13440000 lb-in}
    expect: {"plain_axial[factored forces given]": 0.27092, "compression_strength[factored forces given]": 0.11995,
      "tension_strength[factored forces given]": 0.0035183, "plain_shear[factored forces given]": 0.56101, verdict: pass}
  - check: shear-wall
    source: Worked bar by bar, with the neutral axis found by bisection
    origin: calculated
    tolerance: 0.02 %
    inputs: {design_method: allowable-stress, unit_type: concrete-block, compressive_strength: 2000 psi, block_size: 8,
      length: 192 in, height: 168 in, radius_of_gyration: 2.1 in, bond: stack, grouting: full, seismic_type: none,
      mortar: S, mortar_cement: cement-lime, design_vertical_force: -19200 lb, design_shear: 23040 lb,
      design_moment: 3870720 lb-in}
    expect: {"combined_stress[service forces given]": 0.12393, "tension_stress[service forces given]": 1.2711,
      "plain_shear_stress[service forces given]": 1.5738, verdict: fail}
  - check: shear-wall
    source: Worked bar by bar, with the neutral axis found by bisection
    origin: calculated
    tolerance: 0.02 %
    inputs: {design_method: strength, unit_type: concrete-block, compressive_strength: 3000 psi, block_size: 8,
      length: 104 in, height: 280 in, radius_of_gyration: 2.1 in, grouting: full, steel_strength: 40000 psi, bar_size: 5,
      steel_spacing: 16 in, seismic_type: none, design_vertical_force: 10400 lb, design_shear: 41600 lb,
      design_moment: 11648000 lb-in}
    expect: {A_nv: 793.00 in2, C_max: 801.06 kip, "M_n[factored forces given]": 405.25 ft-kip,
      "M_r[factored forces given]": 364.73 ft-kip, P_cap: 377.69 kip, T_max: -3.7200 kip,
      "V_nm[factored forces given]": 100.33 kip, "V_r[factored forces given]": 80.262 kip,
      "V_u[factored forces given]": 41.600 kip, "c[factored forces given]": 5.8713 in, n_bar: 7,
      "axial_load[factored forces given]": 0.027536, "bending[factored forces given]": 2.6614,
      "shear[factored forces given]": 0.51830, maximum_steel: pass, verdict: fail}
  - check: shear-wall
    source: Worked bar by bar, with the neutral axis found by bisection
    origin: calculated
    tolerance: 0.02 %
    inputs: {design_method: allowable-stress, unit_type: concrete-block, compressive_strength: 1500 psi, block_size: 8,
      length: 56 in, height: 96 in, radius_of_gyration: 2.1 in, grouting: partial, steel_strength: 40000 psi, bar_size: 7,
      steel_spacing: 48 in, seismic_type: special, horizontal_bar_size: 5, horizontal_steel_spacing: 48 in,
      design_vertical_force: 5600 lb, design_shear: 2240 lb, design_moment: 430080 lb-in}
    expect: {A_nv: 222.00 in2, "F_v[service forces given]": 35.000 psi, "F_vm[service forces given]": 35.000 psi,
      "M_allow[service forces given]": 59.159 ft-kip, P_cap: 63.528 kip, "f_v[service forces given]": 16.299 psi, n_bar: 2,
      "axial_load[service forces given]": 0.088150, "bending_stress[service forces given]": 0.60583,
      "shear_stress[service forces given]": 0.46570, least_vertical_bar: pass, vertical_spacing: fail,
      horizontal_spacing: fail, least_each_way: pass, least_both_ways: pass, verdict: fail}
  - check: shear-wall
    source: Worked bar by bar, with the neutral axis found by bisection
    origin: calculated
    tolerance: 0.02 %
    inputs: {design_method: strength, unit_type: concrete-block, compressive_strength: 3000 psi, block_size: 8,
      length: 104 in, height: 168 in, radius_of_gyration: 2.1 in, grouting: full, steel_strength: 40000 psi, bar_size: 7,
      steel_spacing: 48 in, seismic_type: ordinary, horizontal_bar_size: 5, horizontal_steel_spacing: 48 in,
      design_vertical_force: 312000 lb, design_shear: 12480 lb, design_moment: 2096640 lb-in}
    expect: {A_nv: 793.00 in2, C_max: 801.06 kip, "M_n[factored forces given]": 1451.6 ft-kip,
      "M_r[factored forces given]": 1306.4 ft-kip, P_cap: 922.86 kip, T_max: -2.1600 kip,
      "V_nm[factored forces given]": 175.73 kip, "V_r[factored forces given]": 138.99 kip,
      "V_u[factored forces given]": 12.480 kip, "c[factored forces given]": 26.958 in, n_bar: 3,
      "axial_load[factored forces given]": 0.33808, "bending[factored forces given]": 0.13374,
      "shear[factored forces given]": 0.089791, least_vertical_bar: pass, vertical_spacing: pass, horizontal_spacing: pass,
      maximum_steel: pass, verdict: pass}
  - check: shear-wall
    source: Worked bar by bar, with the neutral axis found by bisection
    origin: calculated
    tolerance: 0.02 %
    inputs: {design_method: allowable-stress, unit_type: concrete-block, compressive_strength: 2000 psi, block_size: 12,
      length: 400 in, height: 96 in, radius_of_gyration: 2.1 in, grouting: partial, steel_strength: 40000 psi, bar_size: 4,
      steel_spacing: 16 in, seismic_type: intermediate, horizontal_bar_size: 5, horizontal_steel_spacing: 16 in,
      design_vertical_force: 1200000 lb, design_shear: 48000 lb, design_moment: 4608000 lb-in}
    expect: {A_nv: 2898.0 in2, "F_v[service forces given]": 56.015 psi, "F_vm[service forces given]": 56.015 psi,
      "M_allow[service forces given]": 3796.3 ft-kip, P_cap: 1292.5 kip, "f_v[service forces given]": 16.730 psi, n_bar: 26,
      "axial_load[service forces given]": 0.92846, "bending_stress[service forces given]": 0.10115,
      "shear_stress[service forces given]": 0.29868, least_vertical_bar: pass, vertical_spacing: pass,
      horizontal_spacing: pass, verdict: pass}
  - check: shear-wall
    source: Worked bar by bar, with the neutral axis found by bisection
    origin: calculated
    tolerance: 0.02 %
    inputs: {design_method: strength, unit_type: concrete-block, compressive_strength: 3000 psi, block_size: 12,
      length: 104 in, height: 280 in, radius_of_gyration: 2.1 in, grouting: full, steel_strength: 40000 psi, bar_size: 7,
      steel_spacing: 48 in, seismic_type: intermediate, horizontal_bar_size: 4, horizontal_steel_spacing: 16 in,
      design_vertical_force: -10400 lb, design_shear: 4160 lb, design_moment: 2329600 lb-in}
    expect: {A_nv: 1209.0 in2, C_max: 840.62 kip, "M_n[factored forces given]": 256.23 ft-kip,
      "M_r[factored forces given]": 230.61 ft-kip, P_cap: 575.82 kip, T_max: 16.560 kip,
      "V_nm[factored forces given]": 146.39 kip, "V_r[factored forces given]": 137.92 kip,
      "V_u[factored forces given]": 4.1600 kip, "c[factored forces given]": 2.6385 in, n_bar: 3,
      "axial_tension[factored forces given]": 0.16049, "bending[factored forces given]": 0.84184,
      "shear[factored forces given]": 0.030163, least_vertical_bar: pass, vertical_spacing: pass, horizontal_spacing: pass,
      maximum_steel: pass, verdict: pass}
