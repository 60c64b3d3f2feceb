format: 1
document: TMS 402-22
version: 1.0.0
scope: anchor
examples:
  - source: Areas by numerical integration, and each mode in turn
    origin: calculated
    tolerance: 0.02 %
    inputs: {design_method: strength, unit_type: concrete-block, compressive_strength: 1500 psi, block_size: 12,
      grouting: full, bolt_diameter: 0.5 in, embedment: 2.5 in, steel_strength: 30000 psi,
      steel_tensile_strength: 60000 psi, anchor_type: headed, anchor_position: top, edge_distance: 5 in,
      end_distance: 40 in, dead_tension: 286 lb, roof_live_tension: 1406 lb, dead_shear: 613 lb, imposed_shear: 186 lb,
      snow_shear: 92 lb, wind_shear: 83 lb}
    expect: {A_b: 0.14190 in2, A_pt: 19.635 in2, A_pv: 39.270 in2, B_anb: 3041.8 lb, B_ans: 8088.2 lb, B_vnb: 6083.7 lb,
      B_vnc: 6684.3 lb, B_vnpry: 6083.7 lb, B_vns: 4852.9 lb, T_cap: 1520.9 lb, V_cap: 3041.8 lb, least_embedment: pass,
      "tension[1.2 D + 1.6 Lr]": 1.7048, "shear[1.2 D + 1.6 L + 0.3 S]": 0.34874, "interaction[1.2 D + 1.6 Lr + L]": 2.5695,
      verdict: fail}
  - source: Areas by numerical integration, and each mode in turn
    origin: calculated
    tolerance: 0.02 %
    inputs: {design_method: allowable-stress, unit_type: concrete-block, compressive_strength: 1500 psi, block_size: 12,
      grouting: full, bolt_diameter: 0.5 in, embedment: 2.5 in, steel_strength: 36000 psi,
      steel_tensile_strength: 60000 psi, anchor_type: headed, anchor_position: top, edge_distance: 5 in,
      end_distance: 12 in, design_tension: 1800 lb, design_shear: 700 lb}
    expect: {A_b: 0.14190 in2, A_pt: 19.635 in2, A_pv: 39.270 in2, B_ab: 950.57 lb, B_as: 4257.0 lb, B_vb: 1901.1 lb,
      B_vc: 2215.4 lb, B_vpry: 1901.1 lb, B_vs: 2128.5 lb, T_cap: 950.57 lb, V_cap: 1901.1 lb, least_embedment: pass,
      "tension[service forces given]": 1.8936, "shear[service forces given]": 0.36820,
      "interaction[service forces given]": 3.0875, verdict: fail}
