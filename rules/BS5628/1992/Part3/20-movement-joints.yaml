format: 1
document: BS 5628-3:1985
version: 1.1.0
scope: joints
section: Spacing of joints
inputs:
  joint_spacing:
    title: Distance between movement joints
    symbol: L_j
    group: Joints
    unit: m
    min: 50 mm
    plausible: [0.5 m, 200 m]
    probe: {weaker: higher}
  joint_width:
    title: Width of a joint
    symbol: w_j
    group: Joints
    unit: mm
    options: [10 mm, 13 mm, 16 mm, 20 mm]
    plausible: [2 mm, 200 mm]
    probe: {weaker: lower}
  corner_distance:
    title: Distance from a corner to the first joint
    symbol: L_corner
    group: Joints
    unit: m
    help: Leave it out for a wall with no corner.
    plausible: [0.1 m, 200 m]
    probe: {weaker: higher}
  height: {title: Height of the wall, symbol: h, group: Geometry, unit: m, min: 50 mm, max: 500 m, plausible: [0.1 m, 100 m]}
  lightweight_aggregate: {title: The blocks are of lightweight aggregate, group: Masonry, boolean: true, default: false}
rules:
  material:
    title: Kind of masonry, for movement
    clause: "20"
    basis: secondary
    cases:
      - {if: 'unit_type in ("clay-brick", "clay-block")', value: clay}
      - {if: 'unit_type in ("calcium-silicate-brick", "calcium-silicate-block")', value: calcium silicate}
      - if: unit_type in ("manufactured-stone", "natural-stone")
        outside_scope: No joint spacing is held for stone.
      - {if: 'unit_type in ("concrete-block", "hollow-concrete-block") and lightweight_aggregate', value: lightweight concrete}
      - value: concrete
  spacing_class:
    title: Kind of masonry, for the greatest spacing
    helper: true
    cases:
      - {if: 'material == "concrete" and unit_type in ("concrete-block", "hollow-concrete-block")', value: dense blockwork}
      - formula: material
  L_j_max:
    title: Greatest distance between joints
    clause: "20"
    basis: secondary
    unit: m
    note: The spacings are those that guidance based on the code quotes. Makers of aggregate blocks give 6 to 9 m.
    table:
      axes:
        - {by: spacing_class}
      rows:
        - [clay, 15]
        - [calcium silicate, 9]
        - [lightweight concrete, 9]
        - [dense blockwork, 9]
        - [concrete, 6]
  spacing:
    title: Spacing of joints
    clause: "20"
    basis: secondary
    verify: L_j <= L_j_max
  L_j_usual:
    title: Usual distance between joints
    clause: "20"
    basis: secondary
    unit: m
    table:
      axes:
        - {by: material}
      rows:
        - [clay, 12]
        - [calcium silicate, 7.5]
        - [[lightweight concrete, concrete], 6]
  wide_spacing:
    title: Spacing above the usual
    clause: "20"
    basis: secondary
    warn_if: L_j_usual < L_j <= L_j_max
    message: The spacing is above the usual {L_j_usual}. Confirm it with the maker of the units.
  w_j_min:
    title: Least width of a joint
    section: Width of joints
    clause: "20"
    basis: secondary
    unit: mm
    cases:
      - {if: material == "clay", label: 1.3 mm for each metre, formula: 1.3 mm/m * L_j}
      - value: 10 mm
  width_of_joints:
    title: Width of joints
    section: Width of joints
    clause: "20"
    basis: secondary
    verify: w_j_min <= w_j
    utilisation: false
  first_joint:
    title: First joint from a corner
    clause: "20"
    basis: secondary
    when: given(L_corner) and material == "clay"
    verify: L_corner <= 6 m
  corner_length:
    title: First joint from a corner, in units that shrink
    clause: "20"
    basis: secondary
    when: given(L_corner) and material != "clay"
    verify: L_corner <= L_j_max / 2
    note: Half the spacing of joints, as a maker's summary of the code gives it.
  far_from_corner:
    title: First joint further from a corner than usual
    clause: "20"
    basis: secondary
    when: given(L_corner) and material != "clay"
    warn_if: L_j_usual < 2 * L_corner <= L_j_max
    message: The first joint is further from the corner than half the usual spacing of {L_j_usual}. Confirm it with the maker of the units.
  corners:
    title: Corners
    clause: "20"
    basis: secondary
    when: not given(L_corner)
    not_checked: The distance from a corner to the first joint, as none is given.
  r_panel_max:
    title: Greatest length over height
    clause: "20"
    basis: secondary
    value: 3
  long_panel:
    title: Long, low panel of concrete units
    clause: "20"
    basis: secondary
    when: material in ("concrete", "lightweight concrete")
    warn_if: L_j > r_panel_max * h
    message: The panel is over {r_panel_max} times as long as it is high, and may need another joint.
  long_calcium_silicate_panel:
    title: Long, low panel of calcium silicate
    clause: "20"
    basis: unconfirmed
    when: material == "calcium silicate"
    warn_if: L_j > r_panel_max * h
    message: The panel is over {r_panel_max} times as long as it is high, and may need another joint.
    if_missing: warn
  other_joints:
    title: Other joints
    clause: "20"
    basis: derived
    not_checked: Horizontal joints, parapets, short returns, and joints at openings or at changes of height or thickness.
checks:
  movement-joints:
    title: Movement joints
    description: Spacing and width of vertical joints in unreinforced masonry.
    uses: [masonry, joints]
    starter: {unit_type: clay-brick, height: 3 m, joint_spacing: 11 m, joint_width: 16 mm, corner_distance: 5 m}
