format: 1
document: TMS 402-11
version: 1.0.0
scope: shear_wall
examples:
  - check: shear-wall
    source: Worked bar by bar, with the neutral axis found by bisection
    origin: calculated
    tolerance: 0.02 %
    inputs: {design_method: allowable-stress, unit_type: concrete-block, compressive_strength: 3000 psi, block_size: 12,
      length: 104 in, height: 280 in, radius_of_gyration: 2.1 in, grouting: full, steel_strength: 40000 psi, bar_size: 7,
      steel_spacing: 32 in, seismic_type: special, horizontal_bar_size: 4, horizontal_steel_spacing: 16 in,
      wall_weight: 72 psf, dead_load: 540 plf, uplift_load: 1572 plf, wind_force: 4160 lb}
    expect: {A_nv: 1209.0 in2, P_cap: 249.92 kip, n_bar: 4, "axial_load[D]": 0.076984,
      "bending_stress[0.6 D + 0.6 W with uplift]": 0.37334, "shear_stress[0.6 D + 0.6 W with uplift]": 0.050203,
      least_vertical_bar: pass, vertical_spacing: pass, horizontal_spacing: pass, least_each_way: pass,
      least_both_ways: pass, verdict: pass}
  - check: shear-wall
    source: Worked bar by bar, with the neutral axis found by bisection
    origin: calculated
    tolerance: 0.02 %
    inputs: {design_method: allowable-stress, unit_type: concrete-block, compressive_strength: 2000 psi, block_size: 8,
      length: 104 in, height: 168 in, radius_of_gyration: 2.1 in, grouting: partial, steel_strength: 60000 psi, bar_size: 7,
      steel_spacing: 16 in, seismic_type: none, design_vertical_force: 52000 lb, design_shear: 41600 lb,
      design_moment: 13977600 lb-in}
    expect: {A_nv: 547.00 in2, "F_v[service forces given]": 74.078 psi, "F_vm[service forces given]": 74.078 psi,
      "M_allow[service forces given]": 401.37 ft-kip, P_cap: 180.66 kip, a_h_req: 0.0077855 in2/ft,
      "f_v[service forces given]": 76.051 psi, n_bar: 7, "axial_load[service forces given]": 0.28784,
      "bending_stress[service forces given]": 2.9021, "shear_stress[service forces given]": 1.0266, verdict: fail}
  - check: shear-wall
    source: Worked bar by bar, with the neutral axis found by bisection
    origin: calculated
    tolerance: 0.02 %
    inputs: {design_method: allowable-stress, unit_type: concrete-block, compressive_strength: 2000 psi, block_size: 8,
      length: 400 in, height: 280 in, radius_of_gyration: 2.1 in, grouting: full, seismic_type: none, mortar: S,
      mortar_cement: cement-lime, design_vertical_force: 200000 lb, design_shear: 160000 lb, design_moment: 44800000 lb-in}
    expect: {"combined_stress[service forces given]": 0.80631, "tension_stress[service forces given]": 1.7995,
      "buckling[service forces given]": 0.23891, "plain_shear_stress[service forces given]": 1.1730, verdict: fail}
  - check: shear-wall
    source: Worked bar by bar, with the neutral axis found by bisection
    origin: calculated
    tolerance: 0.02 %
    inputs: {design_method: allowable-stress, unit_type: concrete-block, compressive_strength: 2000 psi, block_size: 12,
      length: 56 in, height: 168 in, radius_of_gyration: 2.1 in, grouting: none, seismic_type: none, mortar: S,
      mortar_cement: cement-lime, design_vertical_force: -5600 lb, design_shear: 6720 lb, design_moment: 1128960 lb-in}
    expect: {"combined_stress[service forces given]": 1.2960, "tension_stress[service forces given]": 26.182,
      "plain_shear_stress[service forces given]": 1.9459, verdict: fail}
  - check: shear-wall
    source: Worked bar by bar, with the neutral axis found by bisection
    origin: calculated
    tolerance: 0.02 %
    inputs: {design_method: allowable-stress, unit_type: concrete-block, compressive_strength: 2000 psi, block_size: 12,
      length: 400 in, height: 96 in, radius_of_gyration: 2.1 in, grouting: partial, steel_strength: 40000 psi, bar_size: 4,
      steel_spacing: 16 in, seismic_type: intermediate, horizontal_bar_size: 5, horizontal_steel_spacing: 16 in,
      design_vertical_force: 1200000 lb, design_shear: 48000 lb, design_moment: 4608000 lb-in}
    expect: {A_nv: 2898.0 in2, "F_v[service forces given]": 134.16 psi, "F_vm[service forces given]": 183.57 psi,
      "M_allow[service forces given]": 7451.5 ft-kip, P_cap: 1292.5 kip, "f_v[service forces given]": 16.563 psi, n_bar: 26,
      "axial_load[service forces given]": 0.92846, "bending_stress[service forces given]": 0.051533,
      "shear_stress[service forces given]": 0.12345, least_vertical_bar: pass, vertical_spacing: pass,
      horizontal_spacing: pass, verdict: pass}
