format: 1
document: TMS 402-11
version: 1.0.0
scope: anchor
examples:
  - source: Areas by numerical integration, and each mode in turn
    origin: calculated
    tolerance: 0.02 %
    inputs: {design_method: strength, unit_type: concrete-block, compressive_strength: 3000 psi, block_size: 12,
      grouting: full, bolt_diameter: 0.75 in, embedment: 8 in, steel_strength: 30000 psi, steel_tensile_strength: 60000 psi,
      anchor_type: headed, anchor_position: face, edge_distance: 3 in, end_distance: 3.5 in, far_end_distance: 30 in,
      dead_tension: -1469 lb, imposed_tension: 272 lb, dead_shear: 204 lb, wind_shear: 120 lb}
    expect: {A_b: 0.33446 in2, A_pt: 111.27 in2, A_pv: 14.137 in2, B_anb: 24378 lb, B_ans: 10034 lb, B_vnb: 3097.3 lb,
      B_vnc: 5909.6 lb, B_vnpry: 48756 lb, B_vns: 6020.3 lb, T_cap: 9030.4 lb, V_cap: 1548.6 lb, least_embedment: pass,
      "shear[1.2 D + W]": 0.23556, verdict: pass}
