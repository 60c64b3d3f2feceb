format: 1
document: TMS 402-16
version: 1.0.0
scope: anchor
examples:
  - source: Areas by numerical integration, and each mode in turn
    origin: calculated
    tolerance: 0.02 %
    inputs: {design_method: strength, unit_type: concrete-block, compressive_strength: 1500 psi, block_size: 12,
      grouting: full, bolt_diameter: 0.5 in, embedment: 4 in, steel_strength: 36000 psi, steel_tensile_strength: 60000 psi,
      anchor_type: headed, anchor_position: top, edge_distance: 3 in, end_distance: 40 in, design_tension: 1800 lb,
      design_shear: 700 lb}
    expect: {A_b: 0.14190 in2, A_pt: 46.639 in2, A_pv: 14.137 in2, B_anb: 7225.3 lb, B_ans: 5108.3 lb, B_vnb: 2190.1 lb,
      B_vnc: 6684.3 lb, B_vnpry: 14451 lb, B_vns: 3065.0 lb, T_cap: 3612.6 lb, V_cap: 1095.1 lb, least_embedment: pass,
      "tension[factored forces given]": 0.49825, "shear[factored forces given]": 0.63923,
      "interaction[factored forces given]": 0.78750, verdict: pass}
  - source: Areas by numerical integration, and each mode in turn
    origin: calculated
    tolerance: 0.02 %
    inputs: {design_method: allowable-stress, unit_type: concrete-block, compressive_strength: 1500 psi, block_size: 12,
      grouting: full, bolt_diameter: 0.5 in, embedment: 2.5 in, steel_strength: 36000 psi,
      steel_tensile_strength: 60000 psi, anchor_type: headed, anchor_position: top, edge_distance: 5 in,
      end_distance: 12 in, design_tension: 1800 lb, design_shear: 700 lb}
    expect: {A_b: 0.14190 in2, A_pt: 19.635 in2, A_pv: 39.270 in2, B_ab: 950.57 lb, B_as: 3065.0 lb, B_vb: 1901.1 lb,
      B_vc: 2215.4 lb, B_vpry: 1901.1 lb, B_vs: 1839.0 lb, T_cap: 950.57 lb, V_cap: 1839.0 lb, least_embedment: pass,
      "tension[service forces given]": 1.8936, "shear[service forces given]": 0.38064,
      "interaction[service forces given]": 3.0982, verdict: fail}
