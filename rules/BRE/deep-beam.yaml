# Section 4 and the span tables. The report prints no chord strengths, so they are worked back from its tables.
format: 1
document: BRE report 214151
version: 1.1.0
scope: deep_beam
section: Horizontal shear
inputs:
  clear_span:
    title: Span
    symbol: L
    group: Geometry
    unit: m
    min: 50 mm
    help: Between stable supports. The tables run from 0.8 to 3.6 m.
    plausible: [200 mm, 30 m]
    probe: {weaker: higher}
  effective_depth:
    title: Depth between the chords
    symbol: d
    group: Geometry
    unit: m
    help: Between the top and the bottom wires, or between the centres of chords that have wires in two beds.
    options: [0.15 m, 0.30 m, 0.45 m, 0.60 m, 0.75 m, 0.90 m]
    plausible: [50 mm, 10 m]
    probe: {weaker: lower}
  width:
    title: Wall thickness
    symbol: t
    group: Geometry
    unit: mm
    options: [102 mm, 215 mm]
    help: 102 mm (or 102.5 mm) or 215 mm.
    plausible: [50 mm, 2 m]
    probe: {weaker: lower}
  design_load:
    title: Design load
    symbol: w
    group: Loads
    unit: kN/m
    min: 0 kN/m
    help: Uniform, with the weight of the brickwork and your load factors. The report gives neither.
    probe: {load: true, weaker: higher}
rules:
  span_range:
    title: Span within the tables
    clause: Tables 1 and 2
    basis: published
    valid_if: 0.8 m <= L <= 3.6 m
    message: The tables cover spans from 0.8 to 3.6 m.
  depth_range:
    title: Depth within the tables
    clause: Tables 1 and 2
    basis: published
    valid_if: 0.15 m <= d <= 0.9 m
    message: The tables cover depths from 0.15 to 0.90 m.
  wall:
    title: Wall
    clause: Tables 1 and 2
    basis: published
    cases:
      - {if: 102 mm <= t <= 102.5 mm, label: Table 1, formula: '"half-brick"'}
      - {if: t == 215 mm, label: Table 2, formula: '"one-brick"'}
      - outside_scope: The tables cover 102 mm and 215 mm brickwork only.
  gamma_mm: {title: Partial factor for masonry in compression, section: Materials, clause: "4.1", basis: published, value: 1.5}
  gamma_mv: {title: Partial factor for masonry in vertical shear, section: Materials, clause: "4.1", basis: published, value: 1.5}
  gamma_ms: {title: Partial factor for steel, section: Materials, clause: "4.1", basis: published, value: 1.0}
  serviceability_factors:
    title: Partial factors in the tables
    clause: "4.1"
    basis: published
    confirm: >-
      The work repairs cracking, and does not keep the building from collapse. The tables hold the serviceability factors of
      BS 5628-2: {gamma_mm} on masonry in compression, {gamma_mv} in vertical shear and {gamma_ms} on steel, and none in
      horizontal shear, which is tested on site.
  T:
    title: Design tensile capacity of a chord
    section: Bending
    clause: "4.3"
    basis: derived
    unit: kN
    value: 15.5 kN
    note: Not printed. It is worked back from the bending rows of the tables, and includes the partial factors of 4.1.
  M_R:
    title: Moment of resistance
    section: Bending
    clause: "4.6"
    basis: derived
    unit: kNm
    formula: T * d
  w_b:
    title: Limiting load in bending
    section: Bending
    clause: "4.7"
    basis: published
    unit: kN/m
    formula: 12 * M_R / L^2
    report: true
    note: The report takes both ends as encastré.
  q:
    title: Horizontal shear resistance
    clause: "4.8"
    basis: derived
    unit: kN/m
    table:
      axes: [{by: wall}]
      rows:
        - [half-brick, 75.81]
        - [one-brick, 160]
    note: >-
      Not printed. It is worked back from the horizontal shear rows of the tables. Table 2 reads "40.0 60.0" at a span of
      0.80 m and a depth of 0.15 m; the value is 60.0.
  w_h:
    title: Limiting load in horizontal shear
    clause: "4.8"
    basis: derived
    unit: kN/m
    formula: 2 * q * d / L
    report: true
  V_R:
    title: Shear capacity of the upper chord
    section: Vertical shear
    clause: "4.9"
    basis: derived
    unit: kN
    value: 13.1 kN
    note: Not printed. It is worked back from the vertical shear rows of the tables, and includes the partial factors of 4.1.
  w_v:
    title: Limiting load in vertical shear
    section: Vertical shear
    clause: "4.9"
    basis: derived
    unit: kN/m
    formula: 2 * V_R / L
    report: true
  span_ratio:
    title: Span to depth ratio
    symbol: lambda
    section: Deflection
    clause: "4.10"
    basis: published
    formula: L / d
  span_ratio_limit:
    title: Limiting span to depth ratio
    symbol: lambda_max
    section: Deflection
    clause: "4.10"
    basis: published
    value: 10
  w_lim:
    title: Limiting load, the least of the three
    section: Limiting load
    clause: "7"
    basis: published
    unit: kN/m
    formula: min(w_b, w_h, w_v)
    report: true
    when: span_ratio <= span_ratio_limit
    note: The tables hold no load factor. Compare this with a factored load.
    probe: {capacity_for: design_load}
  tau_lim:
    title: Limiting shear stress in the text
    clause: "4.8"
    basis: published
    unit: N/mm2
    value: 0.070 N/mm2
  tau_tables:
    title: Shear stress that the tables imply
    clause: "4.8"
    basis: derived
    unit: N/mm2
    formula: q / t
  w_h_text:
    title: Load that the shear stress in the text would allow
    clause: "4.8"
    basis: derived
    unit: kN/m
    formula: 2 * tau_lim * t * d / L
    report: true
    note: For comparison only. The tables are the output of the method, so they decide the verdict.
  tables_exceed_text:
    title: The tables and the text disagree on horizontal shear
    clause: "4.8"
    basis: derived
    warn_if: tau_tables > tau_lim
    message: >-
      The tables imply a horizontal shear stress of {tau_tables}, about ten times the {tau_lim} that 4.8 states and the
      proof test shows. The verdict follows the tables. The stated stress would allow only {w_h_text}.
  bending: {title: Bending, section: Bending, clause: "4.7", basis: published, verify: w <= w_b}
  horizontal_shear: {title: Horizontal shear, clause: "4.8", basis: published, verify: w <= w_h}
  vertical_shear: {title: Vertical shear, section: Vertical shear, clause: "4.9", basis: published, verify: w <= w_v}
  span_to_depth:
    title: Deflection, by the span to depth ratio
    section: Deflection
    clause: "4.10"
    basis: published
    verify: span_ratio <= span_ratio_limit
    utilisation: false
checks:
  deep-beam:
    title: Deep beam of retrofitted helical wire
    description: Bending, horizontal shear, vertical shear and span to depth ratio of a repair in cracked brickwork.
    uses: [deep_beam]
    starter:
      clear_span: 2.4 m
      effective_depth: 0.45 m
      width: 102 mm
      design_load: 9 kN/m
      anchorage_length: 500 mm
      damp_proof_membrane: false
