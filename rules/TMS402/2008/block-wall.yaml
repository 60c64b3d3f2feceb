# The section and weight of a length b of wall. Each check defines b, a_cell and cell_may_fill. It goes with the scope `block`.
format: 1
document: Description of the wall
version: 1.2.0
scope: block_wall
section: Geometry
inputs:
  steel_spacing:
    title: Spacing of the vertical bars
    symbol: s
    group: Steel
    unit: in
    options: [48 in, 40 in, 32 in, 24 in, 16 in, 8 in]
    plausible: [4 in, 20 ft]
    probe: {checks: [wall], weaker: higher, when: by_stress and (by_forces or given(q_w)), typical: [8 in, 96 in]}
  block_density:
    title: Density of the concrete of the block
    symbol: gamma_b
    group: Masonry
    unit: pcf
    default: 125 pcf
    help: From about 105 pcf for lightweight to 135 pcf for normal weight. Or give wall_weight.
    plausible: [60 pcf, 170 pcf]
rules:
  s_g:
    title: Spacing of the grouted cells
    clause: section
    basis: derived
    unit: in
    formula: s
    replaceable: grout_spacing
    group: Geometry
    help: In a partly grouted wall. By default, only the cells with bars are grouted.
    plausible: [4 in, 20 ft]
  bars_in_grout:
    title: Every bar is in grout
    clause: section
    basis: derived
    when: grouting == "partial" and given(s_g) and given(s)
    valid_if: s_g <= s
    message: The grouted cells cannot be further apart than the bars. Correct grout_spacing or steel_spacing.
  grouted_share:
    title: Share of the cells that are grouted
    symbol: eta_g
    clause: section
    basis: derived
    cases:
      - {if: grouting == "full", value: 1}
      - {if: grouting == "none", value: 0}
      - formula: min(8 in / s_g, 1)
  b_w:
    title: Length of grouted cells and webs
    clause: section
    basis: secondary
    unit: in
    cases:
      - {if: solid_section, formula: b}
      - {if: grouting == "none", value: 0 in}
      - formula: b * min(8.3 in / s_g, 1)
  t_c: {title: Width of the cells, clause: section, basis: derived, unit: in, formula: t - 2 * t_f}
  A_n:
    title: Net area
    clause: section
    basis: derived
    unit: in2
    cases:
      - {if: solid_section, formula: b * t}
      - {if: grouting == "none", label: face shells bedded, formula: 2 * b * t_f}
      - formula: 2 * b * t_f + b_w * t_c
  I_n:
    title: Net moment of inertia
    clause: section
    basis: derived
    unit: in4
    cases:
      - {if: solid_section, formula: b * t^3 / 12}
      - formula: (b * t^3 - (b - b_w) * t_c^3) / 12
  S_n: {title: Net section modulus, clause: section, basis: derived, unit: in3, formula: 2 * I_n / t}
  web_share:
    title: Share of a block's length in webs
    symbol: eta_w
    document: ASTM C90
    clause: webs
    basis: unconfirmed
    cases:
      - {if: t_nom < 5.75 in, label: three of 3/4 in, formula: 3 * 0.75 / 16}
      - {if: t_nom < 9.75 in, label: three of 1 in, formula: 3 / 16}
      - {label: three of 1 1/8 in, formula: 3 * 1.125 / 16}
  void_share: {title: Share of the length that is void, symbol: eta_v, clause: section, basis: derived, formula: (1 - web_share) * (1 - grouted_share)}
  r:
    title: Radius of gyration
    clause: section
    basis: derived
    unit: in
    cases:
      - {if: solid_section, formula: t / sqrt(12)}
      - formula: sqrt((t^3 - void_share * t_c^3) / (12 * (t - void_share * t_c)))
    at_most: r_most
    replaceable: radius_of_gyration
    group: Geometry
    note: The average section, with all its webs, has a lower radius than the net section.
    plausible: [0.5 in, 20 in]
  r_most:
    title: Greatest radius that may be supplied
    helper: true
    unit: in
    cases:
      - {if: given(r), formula: 1.005 * sqrt(I_n / A_n)}
      - formula: t
  q_block:
    title: Weight of blocks and grout
    helper: true
    unit: psf
    cases:
      - {if: grouting == "none", formula: gamma_b * (2 * t_f + web_share * t_c)}
      - formula: gamma_b * (2 * t_f + web_share * t_c) + 140 pcf * grouted_share * (1 - web_share) * t_c
  q_w:
    title: Weight of the wall
    section: Materials
    clause: weight
    basis: secondary
    unit: psf
    cases:
      - {if: unit_type != "concrete-block", ask: The weight is worked out for hollow concrete block only.}
      - {if: given(gamma_b), formula: q_block}
      - formula: q_block
        warning: The blocks are presumed to weigh {gamma_b}. Weight can help or harm, so give block_density or wall_weight.
    replaceable: wall_weight
    group: Masonry
    help: For each unit of face area.
    plausible: [10 psf, 600 psf]
  weight_fits_section:
    title: The weight given suits the section
    clause: weight
    basis: derived
    when: given(q_w)
    warn_if: not (75 pcf * A_n / b <= q_w <= 150 pcf * t)
    message: A wall_weight of {q_w} is far from what this section weighs. Weight can help or harm, so check it.
  stack_bond_steel:
    title: Horizontal steel in stack bond
    document: TMS 402-08
    clause: Ch. 1, stack bond
    basis: unconfirmed
    when: bond == "stack"
    confirm: The wall, being in stack bond, has horizontal steel of at least 0.00028 of its gross vertical section, no more than 48 in apart.
  rho_cell_max:
    title: Greatest share of a cell in steel
    helper: true
    cases: [{if: size_limited, value: 0.04}, {value: 0.06}]
  steel_in_cells:
    title: Share of a cell in steel
    section: Detailing
    document: TMS 402-08
    clause: Ch. 1, placing of bars
    basis: unconfirmed
    when: reinforced and cell_may_fill and not solid_units and (unit_type == "concrete-block" or given(t_f))
    verify: a_cell / ((1 - web_share) * t_c) <= rho_cell_max
    utilisation: false
    probe:
      steps:
        - inputs: [bar_size, steel_area, end_steel_area, steel_spacing]
          reason: The steel in a cell is limited, so that grout can surround it.
