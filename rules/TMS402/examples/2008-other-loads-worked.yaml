format: 1
document: TMS 402-08
version: 1.0.0
scope: beam
examples:
  - source: Moments found at 2001 places along the beam, in every combination
    origin: calculated
    tolerance: 0.02 %
    inputs: {design_method: strength, unit_type: concrete-block, compressive_strength: 1500 psi, support: simple,
      effective_span: 120 in, bearing_length: 8 in, width: 7.625 in, depth: 24 in, effective_depth: 20 in, mortar: S,
      mortar_cement: cement-lime, self_weight: 144 plf, bar_size: 6, bar_count: 1, steel_strength: 60000 psi,
      imposed_load: 60 plf, dead_load: 312 plf, roof_live_load: 276 plf, uplift_load: 1080 plf, dead_point_load: 1713 lb}
    expect: {M: 18.249 ft-kip, M_up: 12.841 ft-kip, R: 6.2718 kip, R_up: 5.8171 kip, w_a: 792.00 plf, verdict: fail}
  - source: Moments found at 2001 places along the beam, in every combination
    origin: calculated
    tolerance: 0.02 %
    inputs: {design_method: strength, unit_type: concrete-block, compressive_strength: 3000 psi, support: cantilever,
      effective_span: 120 in, bearing_length: 8 in, width: 7.625 in, depth: 24 in, effective_depth: 20 in, mortar: S,
      mortar_cement: cement-lime, self_weight: 144 plf, bar_size: 6, bar_count: 1, steel_strength: 60000 psi,
      imposed_load: 336 plf, dead_load: 168 plf, wind_load: 192 plf, uplift_load: 480 plf, uplift_steel_area: 0.2 in2,
      uplift_effective_depth: 18 in}
    expect: {M: 50.880 ft-kip, M_r_up: 15.905 ft-kip, M_up: 24.360 ft-kip, R: 10.176 kip, R_up: 4.8720 kip, w_a: 648.00 plf,
      uplift_bending: 1.5316, verdict: fail}
  - source: Moments found at 2001 places along the beam, in every combination
    origin: calculated
    tolerance: 0.02 %
    inputs: {design_method: allowable-stress, unit_type: concrete-block, compressive_strength: 2000 psi, support: simple,
      effective_span: 120 in, bearing_length: 8 in, width: 7.625 in, depth: 24 in, effective_depth: 20 in, mortar: S,
      mortar_cement: cement-lime, self_weight: 144 plf, bar_size: 6, bar_count: 1, steel_strength: 60000 psi,
      imposed_load: 0 plf, dead_load: 48 plf, roof_live_load: 60 plf, snow_load: 168 plf, wind_load: 324 plf,
      seismic_load: 324 plf, uplift_load: 1080 plf, dead_point_load: 1563 lb, imposed_point_load: 1142 lb,
      roof_live_point_load: 2259 lb, snow_point_load: 2566 lb, wind_point_load: 2959 lb, uplift_steel_area: 0.2 in2,
      uplift_effective_depth: 18 in, short_period_acceleration: 0.3}
    expect: {M: 23.421 ft-kip, M_r_up: 6.7332 ft-kip, M_up: 9.8294 ft-kip, R: 6.0866 kip, R_up: 4.3551 kip, w_a: 360.00 plf,
      uplift_bending: 1.4598, verdict: fail}
  - source: Moments found at 2001 places along the beam, in every combination
    origin: calculated
    tolerance: 0.02 %
    inputs: {design_method: strength, unit_type: concrete-block, compressive_strength: 3000 psi, support: simple,
      effective_span: 120 in, bearing_length: 8 in, width: 7.625 in, depth: 24 in, effective_depth: 20 in, mortar: S,
      mortar_cement: cement-lime, self_weight: 144 plf, bar_size: 6, bar_count: 1, steel_strength: 60000 psi,
      imposed_load: 0 plf, dead_load: 240 plf, snow_load: 312 plf, uplift_load: 1080 plf}
    expect: {M: 12.000 ft-kip, M_up: 17.280 ft-kip, R: 4.8000 kip, R_up: 6.9120 kip, w_a: 696.00 plf, verdict: fail}
  - source: Moments found at 2001 places along the beam, in every combination
    origin: calculated
    tolerance: 0.02 %
    inputs: {design_method: strength, unit_type: concrete-block, compressive_strength: 3000 psi, support: cantilever,
      effective_span: 120 in, bearing_length: 8 in, width: 7.625 in, depth: 24 in, effective_depth: 20 in, mortar: S,
      mortar_cement: cement-lime, self_weight: 144 plf, bar_size: 6, bar_count: 1, steel_strength: 60000 psi,
      imposed_load: 0 plf, dead_load: 288 plf, snow_load: 144 plf, uplift_load: 480 plf, dead_point_load: 1797 lb,
      roof_live_point_load: 1396 lb, wind_point_load: 1850 lb, seismic_point_load: 1376 lb, short_period_acceleration: 0.8}
    expect: {M: 84.620 ft-kip, M_up: 2.7870 ft-kip, R: 11.124 kip, R_up: 2.1747 kip, w_a: 576.00 plf, verdict: fail}
