format: 1
document: TMS 402-22
version: 1.0.0
scope: bearing
examples:
  - source: Masonry Designers' Guide 2022, REK-07, as quoted in a published set of calculators
    origin: printed
    inputs: {design_method: allowable-stress, unit_type: concrete-block, thickness: 7.625 in, grouting: full, compressive_strength: 1750 psi,
      bearing_length: 10 in, bearing_width: 5 in, load_eccentricity: 0 in, end_distance: 4 ft, design_point_load: 17378 lb}
    expect: {A_2: 96.4 in2, A_br: 69.4 in2, "f_br[service forces given]": 250 psi, F_br_basic: 577.5 psi, verdict: pass}
    tolerance: 0.25 %
    note: The guide rounds the wall to 7.63 in. Unrounded, the supporting area is 96.27.
  - source: Masonry Designers' Guide 2022, examples 9.3-2 and 9.3-10, as quoted in a published set of calculators
    origin: printed
    check: anchor
    inputs: {design_method: allowable-stress, unit_type: concrete-block, thickness: 7.625 in, grouting: full, compressive_strength: 2000 psi,
      anchor_type: headed, bolt_diameter: 0.5 in, embedment: 4.66 in, anchor_position: top, edge_distance: 3.81 in, end_distance: 4 ft}
    expect: {A_pt: 62.05 in2, B_ab: 3470 lb, A_pv: 22.8 in2, B_vb: 1270 lb}
    tolerance: 0.4 %
    note: The guide prints three figures. Unrounded, the shear breakout is 1275 lb.
  - source: Masonry Designers' Guide 2022, REK-05, as quoted in a published set of calculators
    origin: printed
    check: shear-wall
    inputs: {design_method: allowable-stress, seismic_type: none, unit_type: concrete-block, block_size: 8, grouting: partial,
      length: 21.33 ft, grouted_cells: 8, design_shear: 16100 lb}
    expect: {A_nv: 968 in2, "f_v[service forces given]": 16.6 psi}
