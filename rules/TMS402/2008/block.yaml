# The size of the units and their grout. A check that uses this scope also defines unit_type and clay.
format: 1
document: Description of the wall
version: 1.0.1
scope: block
section: Geometry
inputs:
  block_size:
    title: Nominal thickness of the block, in inches
    group: Geometry
    help: Or give the actual thickness.
    choices: ["4", "6", "8", "10", "12", "14", "16"]
    aliases: {4 in: "4", 6 in: "6", 8 in: "8", 10 in: "10", 12 in: "12", 14 in: "14", 16 in: "16"}
    options: ["6", "8", "10", "12"]
    probe: {checks: [wall], order: ["16", "14", "12", "10", "8", "6", "4"], when: not given(d_given) and (by_forces or given(q_w))}
  grouting:
    title: Grouting
    group: Geometry
    choices: {full: Fully grouted, partial: Partly grouted, none: Not grouted}
    aliases: {fully: full, solid: full, partly: partial, ungrouted: none, hollow: none}
    probe: {checks: [wall], order: [full, partial, none], when: by_stress and (by_forces or given(q_w))}
rules:
  solid_units: {title: The units are solid, helper: true, formula: 'unit_type in ("clay-brick", "concrete-brick")'}
  solid_section: {title: The section has no voids, helper: true, formula: grouting == "full" or solid_units}
  t_block:
    title: Nominal size of the block
    helper: true
    unit: in
    cases:
      - {if: block_size == "4", value: 4 in}
      - {if: block_size == "6", value: 6 in}
      - {if: block_size == "8", value: 8 in}
      - {if: block_size == "10", value: 10 in}
      - {if: block_size == "12", value: 12 in}
      - {if: block_size == "14", value: 14 in}
      - value: 16 in
  t_nom:
    title: Nominal thickness
    clause: section
    basis: secondary
    unit: in
    cases:
      - {if: given(t) and not given(block_size), formula: t + 0.375 in}
      - formula: t_block
  t:
    title: Actual thickness
    clause: section
    basis: secondary
    unit: in
    formula: t_block - 0.375 in
    replaceable: thickness
    group: Geometry
    help: A block is 3/8 in under its nominal size.
    plausible: [2 in, 48 in]
    probe:
      checks: [wall]
      routes: [{title: the actual thickness for the block size, when: given(block_size) and not given(t), set: {thickness: t}, drop: [block_size]}]
  thickness_of_block:
    title: The thickness is that of the block
    clause: section
    basis: derived
    when: given(t) and given(block_size)
    valid_if: t_block - 0.625 in <= t <= t_block - 0.25 in
    message: A thickness of {t} is not that of a nominal {t_block} block. Leave out thickness or block_size.
  nominal_given_as_actual:
    title: The thickness looks nominal
    clause: section
    basis: derived
    when: given(t) and not solid_units
    warn_if: abs(t / 2 in - round(t / 2 in)) < 0.01
    message: The thickness of {t} is taken as actual. If it is nominal, give block_size instead.
  narrow_block: {title: The block is narrower than 8 in, helper: true, formula: t_nom < 7.75 in}
  t_f:
    title: Thickness of a face shell
    document: ASTM C90
    clause: face shell
    basis: secondary
    unit: in
    cases:
      - {if: clay, ask: Face shells are held for concrete block only.}
      - {if: t_nom < 5.75 in, label: 4 in block, value: 0.75 in}
      - {if: narrow_block, label: 6 in block, value: 1.0 in}
      - {label: 8 in block and over, value: 1.25 in}
    replaceable: face_shell_thickness
    group: Geometry
    plausible: [0.5 in, 4 in]
  shells_within_block:
    title: The face shells leave a cell
    clause: section
    basis: derived
    when: given(t_f)
    valid_if: 2 * t_f < t
    message: Two face shells of {t_f} fill the thickness. For solid units, give a unit_type of brick.
  solid_units_not_partly_grouted:
    title: Solid units have no cells
    clause: section
    basis: derived
    when: solid_units
    valid_if: grouting != "partial"
    message: Solid units cannot be partly grouted. Correct unit_type or grouting.
