format: 1
document: TMS 402-08
version: 1.0.0
scope: anchor
examples:
  - source: Areas by numerical integration, and each mode in turn
    origin: calculated
    tolerance: 0.02 %
    inputs: {design_method: strength, unit_type: concrete-block, compressive_strength: 3000 psi, block_size: 12,
      grouting: full, bolt_diameter: 0.75 in, embedment: 2.5 in, steel_strength: 30000 psi,
      steel_tensile_strength: 60000 psi, anchor_type: bent, hook_length: 2 in, anchor_position: top, edge_distance: 6.5 in,
      end_distance: 3.5 in, dead_tension: -366 lb, seismic_tension: 753 lb, dead_shear: 265 lb,
      short_period_acceleration: 0.3}
    expect: {A_b: 0.33446 in2, A_pt: 19.635 in2, A_pv: 19.242 in2, B_anb: 4301.8 lb, B_anp: 10461 lb, B_ans: 10034 lb,
      B_vnb: 4215.8 lb, B_vnc: 5909.6 lb, B_vnpry: 8603.6 lb, B_vns: 6020.3 lb, T_cap: 2150.9 lb, V_cap: 2107.9 lb,
      least_embedment: fail, "tension[0.9 D - Ev + Eh]": 0.20715, "shear[1.4 D]": 0.17601,
      "interaction[0.9 D - Ev + Eh]": 0.31275, verdict: fail}
  - source: Areas by numerical integration, and each mode in turn
    origin: calculated
    tolerance: 0.02 %
    inputs: {design_method: allowable-stress, unit_type: concrete-block, compressive_strength: 2000 psi, block_size: 12,
      grouting: full, bolt_diameter: 0.75 in, embedment: 2.5 in, steel_strength: 36000 psi,
      steel_tensile_strength: 60000 psi, anchor_type: bent, hook_length: 2 in, anchor_position: face, edge_distance: 20 in,
      end_distance: 12 in, anchor_spacing: 6 in, row_spacing: 3 in, anchor_count: 4, shear_direction: along,
      design_tension: 1800 lb, design_shear: 700 lb}
    expect: {A_b: 0.33446 in2, A_pt: 16.839 in2, A_pv: 32.447 in2, B_ab: 941.35 lb, B_ap: 3284.4 lb, B_as: 7224.3 lb,
      B_vb: 1813.8 lb, B_vc: 1780.0 lb, B_vpry: 1882.7 lb, B_vs: 4334.6 lb, T_cap: 941.35 lb, V_cap: 1780.0 lb,
      least_embedment: fail, "tension[service forces given]": 1.9121, "shear[service forces given]": 0.39327,
      "interaction[service forces given]": 2.3054, verdict: fail}
  - source: Areas by numerical integration, and each mode in turn
    origin: calculated
    tolerance: 0.02 %
    inputs: {design_method: strength, unit_type: concrete-block, compressive_strength: 3000 psi, block_size: 12,
      grouting: full, bolt_diameter: 0.5 in, embedment: 8 in, steel_strength: 36000 psi, steel_tensile_strength: 60000 psi,
      anchor_type: headed, anchor_position: top, edge_distance: 3 in, end_distance: 3.5 in, far_end_distance: 4 in,
      anchor_spacing: 24 in, row_spacing: 3 in, design_tension: 1800 lb, design_shear: 700 lb}
    expect: {A_b: 0.14190 in2, A_pt: 33.750 in2, A_pv: 7.0686 in2, B_anb: 7394.3 lb, B_ans: 5108.3 lb, B_vnb: 1548.6 lb,
      B_vnc: 4769.4 lb, B_vnpry: 14789 lb, B_vns: 3065.0 lb, T_cap: 3697.1 lb, V_cap: 774.32 lb, least_embedment: pass,
      "tension[factored forces given]": 0.48686, "shear[factored forces given]": 0.90401,
      "interaction[factored forces given]": 1.3909, verdict: fail}
  - source: Areas by numerical integration, and each mode in turn
    origin: calculated
    tolerance: 0.02 %
    inputs: {design_method: allowable-stress, unit_type: concrete-block, compressive_strength: 3000 psi, block_size: 12,
      grouting: full, bolt_diameter: 0.5 in, embedment: 2.5 in, steel_strength: 30000 psi,
      steel_tensile_strength: 60000 psi, anchor_type: headed, anchor_position: face, edge_distance: 20 in,
      end_distance: 12 in, anchor_spacing: 24 in, anchor_count: 2, shear_direction: away, dead_tension: 1235 lb,
      imposed_tension: 815 lb, dead_shear: 103 lb, snow_shear: 364 lb, seismic_shear: 567 lb,
      short_period_acceleration: 1.2}
    expect: {A_b: 0.14190 in2, A_pt: 19.635 in2, B_ab: 1344.3 lb, B_as: 2554.2 lb, B_vc: 1589.8 lb, B_vpry: 2688.6 lb,
      B_vs: 1532.5 lb, T_cap: 1344.3 lb, V_cap: 1532.5 lb, least_embedment: pass, "tension[D + L]": 1.5249,
      "shear[D + 0.525 Ev + 0.525 Eh + 0.75 S]": 0.44806, "interaction[D + 0.525 Ev + 0.525 Eh + 0.75 L + 0.75 S]": 1.9372,
      verdict: fail}
  - source: Areas by numerical integration, and each mode in turn
    origin: calculated
    tolerance: 0.02 %
    inputs: {design_method: strength, unit_type: concrete-block, compressive_strength: 1500 psi, block_size: 12,
      grouting: full, bolt_diameter: 0.75 in, embedment: 4 in, steel_strength: 30000 psi, steel_tensile_strength: 60000 psi,
      anchor_type: bent, hook_length: 2 in, anchor_position: face, edge_distance: 3 in, end_distance: 12 in,
      anchor_spacing: 6 in, far_edge_distance: 12 in, anchor_count: 4, shear_direction: away, dead_tension: 1117 lb,
      imposed_tension: 494 lb, snow_tension: 737 lb, dead_shear: 250 lb, roof_live_shear: 97 lb, snow_shear: 608 lb}
    expect: {A_b: 0.33446 in2, A_pt: 39.386 in2, A_pv: 14.137 in2, B_anb: 6101.7 lb, B_anp: 8146.3 lb, B_ans: 10034 lb,
      B_vnb: 2190.1 lb, B_vnc: 4969.3 lb, B_vnpry: 12203 lb, B_vns: 6020.3 lb, T_cap: 3050.8 lb, V_cap: 1095.1 lb,
      least_embedment: pass, "tension[1.2 D + 1.6 S + L]": 0.98780, "shear[1.2 D + 1.6 S]": 1.1623,
      "interaction[1.2 D + 1.6 S + L]": 2.1501, verdict: fail}
  - source: Areas by numerical integration, and each mode in turn
    origin: calculated
    tolerance: 0.02 %
    inputs: {design_method: strength, unit_type: concrete-block, compressive_strength: 2000 psi, block_size: 12,
      grouting: full, bolt_diameter: 0.75 in, embedment: 4 in, steel_strength: 36000 psi, steel_tensile_strength: 60000 psi,
      anchor_type: headed, anchor_position: face, edge_distance: 7 in, end_distance: 12 in, far_end_distance: 30 in,
      row_spacing: 3 in, design_tension: 1800 lb, design_shear: 700 lb}
    expect: {A_b: 0.33446 in2, A_pt: 36.845 in2, A_pv: 38.485 in2, B_anb: 6591.1 lb, B_ans: 12041 lb, B_vnb: 6884.3 lb,
      B_vnc: 5339.9 lb, B_vnpry: 13182 lb, B_vns: 7224.3 lb, T_cap: 3295.5 lb, V_cap: 2669.9 lb, least_embedment: pass,
      "tension[factored forces given]": 0.54619, "shear[factored forces given]": 0.26218,
      "interaction[factored forces given]": 0.80837, verdict: pass}
  - source: Areas by numerical integration, and each mode in turn
    origin: calculated
    tolerance: 0.02 %
    inputs: {design_method: strength, unit_type: concrete-block, compressive_strength: 3000 psi, block_size: 12,
      grouting: full, bolt_diameter: 0.5 in, embedment: 2.5 in, steel_strength: 30000 psi,
      steel_tensile_strength: 60000 psi, anchor_type: headed, anchor_position: face, edge_distance: 7 in,
      end_distance: 12 in, row_spacing: 3 in, shear_direction: away, dead_tension: -1025 lb, dead_shear: 145 lb,
      imposed_shear: 667 lb}
    expect: {A_b: 0.14190 in2, A_pt: 16.839 in2, B_anb: 3689.3 lb, B_ans: 4257.0 lb, B_vnc: 4769.4 lb, B_vnpry: 7378.6 lb,
      B_vns: 2554.2 lb, T_cap: 1844.7 lb, V_cap: 2298.8 lb, least_embedment: pass, "shear[1.2 D + 1.6 L]": 0.53994,
      verdict: pass}
