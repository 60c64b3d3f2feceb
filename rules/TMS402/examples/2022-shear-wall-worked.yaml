format: 1
document: TMS 402-22
version: 1.1.0
scope: shear_wall
examples:
  - check: shear-wall
    source: Worked bar by bar, with the neutral axis found by bisection
    origin: calculated
    tolerance: 0.02 %
    inputs: {design_method: strength, unit_type: concrete-block, compressive_strength: 3000 psi, block_size: 12,
      length: 104 in, height: 168 in, radius_of_gyration: 2.1 in, grouting: partial, steel_strength: 60000 psi, bar_size: 5,
      steel_spacing: 16 in, seismic_type: ordinary, horizontal_steel_area: 0.034 in2, horizontal_steel_spacing: 48 in,
      wall_weight: 72 psf, dead_load: 1872 plf, imposed_load: 564 plf, snow_load: 1296 plf, wind_force: 12480 lb,
      friction_steel_factor: 0.75}
    expect: {A_nv: 771.00 in2, P_cap: 632.30 kip, n_bar: 7, "axial_load[1.2 D + S + L]": 0.072865,
      "bending[0.9 D + W]": 0.30414, "shear[0.9 D + W]": 0.21829, least_vertical_bar: pass, vertical_spacing: pass,
      horizontal_spacing: fail, "shear_friction[0.9 D + W]": 0.19981, verdict: fail}
  - check: shear-wall
    source: Worked bar by bar, with the neutral axis found by bisection
    origin: calculated
    tolerance: 0.02 %
    inputs: {design_method: allowable-stress, unit_type: concrete-block, compressive_strength: 2000 psi, block_size: 8,
      length: 104 in, height: 168 in, radius_of_gyration: 2.1 in, grouting: partial, steel_strength: 60000 psi, bar_size: 7,
      steel_spacing: 16 in, seismic_type: none, base_surface: rough, design_vertical_force: 52000 lb,
      design_shear: 41600 lb, design_moment: 13977600 lb-in}
    expect: {A_nv: 547.00 in2, "F_v[service forces given]": 48.527 psi, "F_vm[service forces given]": 69.324 psi,
      "M_allow[service forces given]": 401.37 ft-kip, P_cap: 216.79 kip, a_h_req: 0.15511 in2/ft,
      "f_v[service forces given]": 76.051 psi, n_bar: 7, "axial_load[service forces given]": 0.23987,
      "bending_stress[service forces given]": 2.9021, "shear_stress[service forces given]": 1.5672,
      "shear_friction_stress[service forces given]": 0.48251, verdict: fail}
  - check: shear-wall
    source: Worked bar by bar, with the neutral axis found by bisection
    origin: calculated
    tolerance: 0.02 %
    inputs: {design_method: strength, unit_type: concrete-block, compressive_strength: 3000 psi, block_size: 12,
      length: 56 in, height: 168 in, radius_of_gyration: 2.1 in, grouting: partial, steel_strength: 60000 psi, bar_size: 7,
      steel_spacing: 16 in, end_steel_area: 1.2 in2, end_bar_distance: 8 in, seismic_type: none,
      horizontal_steel_area: 0.034 in2, horizontal_steel_spacing: 16 in, base_surface: rough,
      design_vertical_force: 168000 lb, design_shear: 22400 lb, design_moment: 7526400 lb-in}
    expect: {A_nv: 432.00 in2, "M_n[factored forces given]": 696.89 ft-kip, "M_r[factored forces given]": 465.46 ft-kip,
      P_cap: 340.47 kip, "V_nf[factored forces given]": 193.44 kip, "V_nm[factored forces given]": 95.239 kip,
      "V_r[factored forces given]": 53.002 kip, "V_u[factored forces given]": 22.400 kip,
      "c[factored forces given]": 25.085 in, n_bar: 4, "axial_load[factored forces given]": 0.49344,
      "bending[factored forces given]": 1.3475, "shear[factored forces given]": 0.42263,
      "shear_friction[factored forces given]": 0.14475, verdict: fail}
  - source: By allowable stress too, a No. 9 bar is over an eighth of an 8 in block
    origin: calculated
    from_starter: true
    inputs: {design_method: allowable-stress, bar_size: "9"}
    expect: {largest_bar: fail, verdict: fail}
