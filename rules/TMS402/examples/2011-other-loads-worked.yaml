format: 1
document: TMS 402-11
version: 1.0.0
scope: beam
examples:
  - source: Moments found at 2001 places along the beam, in every combination
    origin: calculated
    tolerance: 0.02 %
    inputs: {design_method: strength, unit_type: concrete-block, compressive_strength: 1500 psi, support: cantilever,
      effective_span: 120 in, bearing_length: 8 in, width: 7.625 in, depth: 24 in, effective_depth: 20 in, mortar: S,
      mortar_cement: cement-lime, self_weight: 144 plf, bar_size: 6, bar_count: 1, steel_strength: 60000 psi,
      imposed_load: 324 plf, dead_load: 264 plf, roof_live_load: 168 plf, uplift_load: 480 plf}
    expect: {M: 54.600 ft-kip, M_up: 5.6400 ft-kip, R: 10.920 kip, R_up: 1.1280 kip, w_a: 900.00 plf, verdict: fail}
