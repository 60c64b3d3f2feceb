format: 1
document: BS 5628-1:1992
version: 1.0.0
scope: panel
examples:
  - source: >-
      The T section by parts, with the load at the centre of the leaf. The stress left for wind is the least found at 5000
      levels of the span. Under 40 kN/m the load alone cracks the piers, and the leaf spans alone.
    origin: calculated
    check: panel
    inputs: &piers
      {length: 10 m, height: 4 m, thickness: 102.5 mm, pier_spacing: 2.5 m, pier_width: 440 mm, pier_thickness: 440 mm,
       flexural_strength_parallel: 0.4 N/mm2, flexural_strength_perpendicular: 1.1 N/mm2, compressive_strength: 5.8 N/mm2,
       material_factor: 3.5, mortar: iii, wind_pressure: 0.45 kN/m2, top_edge: simple, bottom_edge: simple, left_edge: free, right_edge: free}
    grid:
      inputs: [dead_load, imposed_load]
      expect: [k_rib, "f_wind[least load]", "f_wind[greatest load]", Z_span, bending]
      rows:
        - [5 kN/m, 0 kN/m, 1.6272, 0.11839 N/mm2, 0.11976 N/mm2, 4731900 mm3/m, 1.8741]
        - [15 kN/m, 0 kN/m, 1.6272, 0.12026 N/mm2, 0.11405 N/mm2, 3276400 mm3/m, 1.9455]
        - [15 kN/m, 10 kN/m, 1.6272, 0.12026 N/mm2, 0 N/mm2, 1751042 mm3/m, 3.6403]
        - [40 kN/m, 0 kN/m, 1.6272, 0 N/mm2, 0 N/mm2, 1751042 mm3/m, 2.1375]
    tolerance: 0.02 %
  - source: The same section as a cantilever, which keeps the whole moment from the load at its base
    origin: calculated
    check: panel
    inputs: {<<: *piers, height: 1.5 m, top_edge: free, bottom_edge: fixed, dead_load: 5 kN/m, masonry_density: 20 kN/m3, wind_pressure: 0.6 kN/m2}
    expect: {"f_wind[least load]": 0.12385 N/mm2, "f_wind[greatest load]": 0.11417 N/mm2, Z_span: 3834500 mm3/m, bending: 1.4576}
    tolerance: 0.02 %
  - source: >-
      The cantilever has 161.9 mm2/mm, 0.1143 N/mm2 in flexure, and 0.027 from its weight at the base. Under 1.4 x 22 kN/m its top has
      a tension of 0.6272 x 0.1902 = 0.1193. A base of fixity i leaves 0.1413 + g - 1.6272 g / i. A line load goes with 1.6 on imposed load
    origin: calculated
    check: panel
    inputs: {<<: *piers, height: 1.5 m, top_edge: free, masonry_density: 20 kN/m3}
    grid:
      inputs: [dead_load, imposed_load, bottom_edge, bottom_fixity, line_load]
      expect: ["f_wind[greatest load]"]
      rows:
        - [20 kN/m, 0 kN/m, fixed, none, none, 0.0328 N/mm2]
        - [22 kN/m, 0 kN/m, fixed, none, none, 0.0000 N/mm2]
        - [5 kN/m, 0 kN/m, partly-fixed, 0.5, none, 0.0438 N/mm2]
        - [5 kN/m, 0 kN/m, partly-fixed, 0.3, none, 0.0000 N/mm2]
        - [0 kN/m, 5 kN/m, fixed, none, none, 0.1180 N/mm2]
        - [0 kN/m, 5 kN/m, fixed, none, 0.5 kN/m, 0.1103 N/mm2]
  - source: The T section has its centroid 308.03 mm from the face of the piers, and I = 2473800 mm4/mm
    origin: calculated
    check: panel
    inputs: *piers
    grid:
      inputs: [section_modulus]
      expect: [Z_rib, modulus_presumed]
      rows:
        - [8400000 mm3/m, 8031000 mm3/m, false]
        - [8500000 mm3/m, 8031000 mm3/m, true]
    tolerance: 0.02 %
