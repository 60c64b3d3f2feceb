format: 1
document: TMS 402-16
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
      "a_h_req[0.9 D - Ev + Eh]": 0.42619 in2/ft, n_bar: 13,
      "axial_load[1.4 D]": 0.076607, "bending[0.9 D - Ev + Eh]": 0.52592, "shear[0.9 D - Ev + Eh]": 1.3195,
      steel_across_shear_steel: pass, least_vertical_bar: pass, vertical_spacing: pass, horizontal_spacing: pass,
      least_each_way: pass, least_both_ways: pass, maximum_steel: pass, "shear_friction[0.9 D - Ev + Eh]": 0.50919,
      verdict: fail}
  - check: shear-wall
    source: Worked bar by bar, with the neutral axis found by bisection
    origin: calculated
    tolerance: 0.02 %
    inputs: {design_method: strength, unit_type: concrete-block, compressive_strength: 2000 psi, block_size: 12,
      length: 104 in, height: 168 in, radius_of_gyration: 2.1 in, grouting: full, steel_strength: 40000 psi, bar_size: 5,
      steel_spacing: 16 in, seismic_type: none, wall_weight: 72 psf, dead_load: 1428 plf, imposed_load: 912 plf,
      wind_force: 12480 lb}
    expect: {A_nv: 1209.0 in2, C_max: 814.19 kip, P_cap: 937.99 kip, T_max: -3.7200 kip, n_bar: 7,
      "axial_load[1.2 D + 1.6 L]": 0.040492, "bending[0.9 D + W]": 0.43818, "shear[0.9 D + W]": 0.12415,
      maximum_steel: pass, "shear_friction[0.9 D + W]": 0.24888, verdict: pass}
  - check: shear-wall
    source: Worked bar by bar, with the neutral axis found by bisection
    origin: calculated
    tolerance: 0.02 %
    inputs: {design_method: allowable-stress, unit_type: concrete-block, compressive_strength: 2000 psi, block_size: 8,
      length: 104 in, height: 168 in, radius_of_gyration: 2.1 in, grouting: partial, steel_strength: 60000 psi, bar_size: 7,
      steel_spacing: 16 in, seismic_type: none, base_surface: rough, design_vertical_force: 52000 lb,
      design_shear: 41600 lb, design_moment: 13977600 lb-in}
    expect: {A_nv: 547.00 in2, "F_v[service forces given]": 55.558 psi, "F_vm[service forces given]": 74.078 psi,
      "M_allow[service forces given]": 401.37 ft-kip, P_cap: 180.66 kip, a_h_req: 0.10779 in2/ft,
      "f_v[service forces given]": 76.051 psi, n_bar: 7, "axial_load[service forces given]": 0.28784,
      "bending_stress[service forces given]": 2.9021, "shear_stress[service forces given]": 1.3689,
      "shear_friction_stress[service forces given]": 0.48251, verdict: fail}
  - check: shear-wall
    source: Worked bar by bar, with the neutral axis found by bisection
    origin: calculated
    tolerance: 0.02 %
    inputs: {design_method: strength, unit_type: concrete-block, compressive_strength: 3000 psi, block_size: 12,
      length: 104 in, height: 96 in, radius_of_gyration: 2.1 in, grouting: none, seismic_type: none, mortar: S,
      mortar_cement: cement-lime, design_vertical_force: 10400 lb, design_shear: 4160 lb, design_moment: 399360 lb-in}
    expect: {"plain_axial[factored forces given]": 0.038866, "compression_strength[factored forces given]": 0.089316,
      "tension_strength[factored forces given]": 0.96459, "plain_shear[factored forces given]": 0.27027, verdict: pass}
  - check: shear-wall
    source: Worked bar by bar, with the neutral axis found by bisection
    origin: calculated
    tolerance: 0.02 %
    inputs: {design_method: allowable-stress, unit_type: concrete-block, compressive_strength: 1500 psi, block_size: 8,
      length: 104 in, height: 280 in, radius_of_gyration: 2.1 in, grouting: full, seismic_type: none, mortar: S,
      mortar_cement: cement-lime, design_vertical_force: -10400 lb, design_shear: 4160 lb, design_moment: 1164800 lb-in}
    expect: {"combined_stress[service forces given]": 0.16948, "tension_stress[service forces given]": 1.3037,
      "plain_shear_stress[service forces given]": 0.13545, verdict: fail}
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
    inputs: {design_method: strength, unit_type: concrete-block, compressive_strength: 3000 psi, block_size: 12,
      length: 400 in, height: 96 in, radius_of_gyration: 2.1 in, bond: stack, grouting: full, steel_strength: 60000 psi,
      bar_size: 7, steel_spacing: 16 in, seismic_type: none, horizontal_bar_size: 5, horizontal_steel_spacing: 16 in,
      design_vertical_force: 40000 lb, design_shear: 16000 lb, design_moment: 3072000 lb-in}
    expect: {A_nv: 4650.0 in2, "M_n[factored forces given]": 14982 ft-kip, "M_r[factored forces given]": 13484 ft-kip,
      P_cap: 7178.5 kip, "V_nf[factored forces given]": 683.20 kip, "V_nm[factored forces given]": 814.82 kip,
      "V_r[factored forces given]": 837.86 kip, "V_u[factored forces given]": 16.000 kip,
      "c[factored forces given]": 38.003 in, n_bar: 26, "axial_load[factored forces given]": 0.0055722,
      "bending[factored forces given]": 0.018986, "shear[factored forces given]": 0.019096,
      "shear_friction[factored forces given]": 0.029274, verdict: pass}
  - check: shear-wall
    source: Face shells for 20 in, and the end cell, 2 x 1.25 x 20 + 5.125 x 8
    origin: calculated
    inputs: {design_method: strength, unit_type: concrete-block, block_size: 8, grouting: partial, length: 192 in, steel_spacing: 48 in, bar_size: 5, c: 20 in}
    expect: {A_nc: 91.00 in2}
