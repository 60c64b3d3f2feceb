# Pressure towards a surface is positive.
format: 1
document: EN 1991-1-4:2005+A1:2010
version: 1.0.0
scope: wind
section: Pressure coefficients
inputs:
  building_height:
    title: Height of the building
    symbol: H
    group: Building
    unit: m
    help: From the ground to the ridge. Under a parapet, to the foot of the parapet.
    plausible: [1 m, 500 m]
    probe: {typical: [3 m, 30 m]}
  building_length: {title: Length of the building, symbol: b_1, group: Building, unit: m, plausible: [1 m, 900 m]}
  building_width: {title: Width of the building, symbol: b_2, group: Building, unit: m, plausible: [1 m, 900 m]}
  loaded_area:
    title: Area of the smallest panel
    symbol: A
    group: Building
    unit: m2
    default: 1 m2
    help: Local suction is greatest on 1 m² or less, and least on 10 m² or more.
    plausible: [0.1 m2, 5000 m2]
    probe: {weaker: lower, typical: [1 m2, 15 m2]}
  dominant_opening_ratio:
    title: Openings in one face over all others
    symbol: r_o
    group: Building
    min: 0
    help: By area, of those that may stand open in a storm, as a large door may. At 2 or more the face is dominant.
    probe: {weaker: higher, typical: [1, 4]}
rules:
  e_1:
    title: Zone scale along the length
    section: Geometry
    clause: 7.2.2
    basis: secondary
    unit: m
    formula: min(b_2, 2 * H)
  e_2:
    title: Zone scale along the width
    section: Geometry
    clause: 7.2.2
    basis: secondary
    unit: m
    formula: min(b_1, 2 * H)
  l_A:
    title: Reach of zone A
    section: Geometry
    clause: "7"
    basis: secondary
    unit: m
    report: true
    cases:
      - {if: is_building, formula: "max(e_1, e_2) / 5", clause: 7.2.2, basis: unconfirmed}
      - {formula: 0.3 * h, clause: 7.4.1}
  r_hd:
    title: Height over the least depth
    section: Geometry
    clause: Table 7.1
    basis: secondary
    formula: H / min(b_1, b_2)
  proportions:
    title: Proportions of the building
    clause: Table 7.1
    basis: secondary
    when: is_building
    valid_if: r_hd <= 5
    message: The table covers buildings up to five times as high as they are deep. Check building_height, building_length and building_width.
  k_area:
    title: Factor for the loaded area
    note: It is 0 at 1 m², where c_pe,1 applies, and 1 at 10 m², where c_pe,10 does.
    symbol: k_A
    clause: "7.2"
    basis: secondary
    cases:
      - {if: A <= 1 m2, label: 1 m² or less, value: 0}
      - {if: A >= 10 m2, label: 10 m² or more, value: 1}
      - {formula: log10(A / (1 m2)), basis: unconfirmed}
  external_coefficients:
    title: External pressure coefficients
    clause: Table 7.1
    basis: secondary
    national: true
    group: Pressure coefficients
    signed: true
    values:
      c_pe_A: {title: "Coefficient, side zone A", replaceable: external_coefficient_a, min: -3, max: -0.1, probe: {typical: [-1.4, -1.2]}}
      c_pe_B: {title: "Coefficient, side zone B", replaceable: external_coefficient_b, min: -3, max: -0.1, probe: {typical: [-1.1, -0.8]}}
      c_pe_C: {title: "Coefficient, side zone C", replaceable: external_coefficient_c, min: -3, max: -0.1, probe: {typical: [-0.7, -0.5]}}
      c_pe_D: {title: "Coefficient, windward zone D", replaceable: external_coefficient_d, min: 0.1, max: 2, probe: {typical: [0.7, 1]}}
      c_pe_E: {title: "Coefficient, leeward zone E", replaceable: external_coefficient_e, min: -3, max: -0.1, probe: {typical: [-0.7, -0.3]}}
    table:
      axes:
        - {by: r_hd, match: interpolate, below: hold}
        - {by: k_area, match: interpolate}
      # The columns are c_pe,1 and c_pe,10.
      columns: [0, 1]
      rows:
        - [0.25, [-1.4, -1.1, -0.5, 1.0, -0.3], [-1.2, -0.8, -0.5, 0.7, -0.3]]
        - [1,    [-1.4, -1.1, -0.5, 1.0, -0.5], [-1.2, -0.8, -0.5, 0.8, -0.5]]
        - [5,    [-1.4, -1.1, -0.5, 1.0, -0.7], [-1.2, -0.8, -0.5, 0.8, -0.7]]
  has_dominant_face:
    title: One face is dominant
    clause: 7.2.9
    basis: unconfirmed
    formula: r_o >= 2
  k_dom:
    title: Share of the outside pressure let in
    clause: 7.2.9
    basis: unconfirmed
    table:
      axes: [{by: r_o, match: interpolate, above: hold}]
      rows:
        - [2, 0.75]
        - [3, 0.90]
  c_pi_max:
    title: Internal pressure coefficient
    clause: 7.2.9
    basis: secondary
    cases:
      - {if: given(r_o) and has_dominant_face, label: the opening faces the wind, formula: "max(k_dom * c_pe_D, 0.2)"}
      - {label: no dominant face, value: 0.2, clause: 7.2.9(6)}
  c_pi_min:
    title: Internal suction coefficient
    clause: 7.2.9
    basis: secondary
    cases:
      - {if: given(r_o) and has_dominant_face, label: the opening is in zone A, formula: "min(k_dom * c_pe_A, -0.3)"}
      - {label: no dominant face, value: -0.3, clause: 7.2.9(6)}
  closed_building:
    title: Openings
    clause: 7.2.9
    basis: unconfirmed
    when: is_building and not given(r_o)
    confirm: In a storm no face has twice the openings of all the others. Otherwise give dominant_opening_ratio.
  stiff_panels:
    title: Dynamic response
    clause: "6.2"
    basis: unconfirmed
    when: z_e >= 15 m
    confirm: Each wall has a natural frequency over 5 Hz, so that the structural factor is 1.
