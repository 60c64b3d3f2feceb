format: 1
document: EN 1996-1-1:2005
version: 1.2.0
scope: panel
section: Arching
inputs:
  arch_direction:
    title: Direction in which the wall arches
    group: Method
    choices: {horizontal: Between the sides, vertical: Between the top and the bottom}
    help: Only for a wall built solidly between supports that resist the thrust. Leave it out to design in bending.
  thrust_resistance:
    title: Design resistance of the supports to the thrust of a leaf
    symbol: N_a_Rd
    group: Method
    per: leaves
    unit: kN/m
    plausible: [1 kN/m, 10000 kN/m]
    probe: {weaker: lower}
rules:
  arching:
    title: The wall is designed as an arch
    clause: 6.3.2
    basis: derived
    formula: given(arch_direction)
  l_a:
    title: Span of the arch
    clause: 6.3.2
    basis: derived
    unit: mm
    cases:
      - {if: arch_direction == "horizontal" and n_sides == 2, formula: L}
      - {if: arch_direction == "vertical" and n_ends == 2, formula: h}
      - outside_scope: An arch needs both of its ends held.
  arch_slenderness:
    title: Slenderness of the arch
    clause: 6.3.2
    basis: unconfirmed
    when: arching
    valid_if: l_a / t <= 20
    message: Arching needs a span of no more than 20 times the thickness.
  arch_stress:
    title: Vertical stress in an arching wall
    clause: 6.3.2
    basis: unconfirmed
    when: arching
    valid_if: sigma_M >= 0.1 N/mm2
    message: Arching needs a design vertical stress of at least 0.1 N/mm².
  arch_perpends:
    title: The perpends pass on the thrust
    clause: 6.3.2
    basis: derived
    when: arching and arch_direction == "horizontal"
    valid_if: filled_perpends
    message: A wall arches between its sides only if its perpends are filled.
  f_d_a:
    title: Design strength along the arch
    clause: 6.3.2
    basis: unconfirmed
    unit: N/mm2
    cases:
      - {if: arch_direction == "horizontal", label: along the bed joints, formula: f_d_par}
      - {label: across the bed joints, formula: f_d}
  q_lat_d:
    title: Design lateral strength of the arch
    clause: 6.3.2
    basis: unconfirmed
    unit: kN/m2
    formula: f_d_a * (t / l_a)^2
  arch:
    title: Arching
    clause: 6.3.2
    basis: unconfirmed
    when: arching
    verify: W_Ed <= sum(leaves, q_lat_d)
  r_a:
    title: Rise of the arch
    clause: 6.3.2
    basis: unconfirmed
    unit: mm
    report: true
    when: arching
    formula: 0.9 * t
    note: The deflection is taken as zero up to a slenderness of 25, which the limit of 20 ensures.
  N_ad:
    title: Greatest design thrust
    clause: 6.3.2
    basis: unconfirmed
    unit: kN/m
    report: true
    when: arching
    formula: 1.5 * f_d_a * t / 10
  thrust:
    title: Thrust on the supports
    clause: 6.3.2
    basis: derived
    when: arching and given(N_a_Rd)
    verify: N_ad <= N_a_Rd
  arch_supports:
    title: Supports of the arch
    clause: 6.3.2
    basis: derived
    when: arching
    confirm: The leaf is built solidly between supports that resist a thrust of {N_ad} and the edge shear without moving, and no joint or shrinkage gap breaks the arch.
