format: 1
document: UK National Annex to EN 1996-2
version: 1.1.0
scope: joints
section: Spacing of joints
inputs:
  height:
    title: Height of the wall
    symbol: h
    group: Geometry
    unit: m
    min: 50 mm
    max: 500 m
    plausible: [150 mm, 100 m]
    probe: {weaker: lower}
rules:
  L_long: {title: "Length of a long, low panel", clause: 2.3.4.2, basis: secondary, unit: m, formula: 3 * h}
  l_m:
    replaces: true
    clause: 2.3.4.2
    basis: unconfirmed
    cases:
      - {if: material == "clay", value: 15 m}
      - {if: material == "natural stone", value: 20 m}
      - {if: 'material in ("calcium silicate", "aerated concrete")', value: 9 m}
      - {if: L_j > L_long, ask: "The annex lowers the spacing for a panel over three times as long as it is high, by an amount that is not held."}
      - {label: aggregate concrete or manufactured stone, value: 9 m, basis: secondary}
  l_usual:
    title: Greatest distance in usual practice
    clause: 2.3.4.2
    basis: secondary
    unit: m
    note: From UK building control guidance, not from the annex.
    cases:
      - {if: material == "clay", value: 12 m}
      - {label: aerated concrete, value: 6 m}
  wide_spacing:
    title: Spacing above the usual
    clause: 2.3.4.2
    basis: secondary
    when: material in ("clay", "aerated concrete")
    warn_if: L_j > l_usual
    message: The spacing is above the {l_usual} of usual practice. Confirm it with the maker of the units.
  far_first_joint:
    title: First joint beyond the usual
    clause: 2.3.4.2
    basis: derived
    when: given(L_corner) and material in ("clay", "aerated concrete")
    warn_if: L_corner > l_usual / 2
    message: The first joint is further from the corner than half the {l_usual} of usual practice. Confirm it with the maker of the units.
  units_shrink:
    title: The units shrink
    helper: true
    formula: material not in ("clay", "natural stone")
  long_low_panel:
    title: Long, low panel of units that shrink
    clause: 2.3.4.2
    basis: unconfirmed
    when: units_shrink and given(h)
    warn_if: L_j > L_long
    message: The panel is over three times as long as it is high, so it may crack as it shrinks. Keep the joints within {L_long}, or reinforce the bed joints.
  panel_shape_unknown:
    title: Shape of the panel
    clause: 2.3.4.2
    basis: unconfirmed
    when: units_shrink and not given(h)
    confirm: No panel is over three times as long as it is high. Give height to check it.
examples:
  - source: Against three times the height
    origin: calculated
    check: movement-joints
    inputs: {joint_spacing: 7.5 m}
    grid:
      inputs: [unit_type, height]
      expect: [long_low_panel, panel_shape_unknown]
      rows:
        - [calcium-silicate-brick, 2.4 m, true, skipped]
        - [calcium-silicate-brick, 2.5 m, false, skipped]
        - [aac-block, none, skipped, true]
        - [clay-brick, 1 m, skipped, skipped]
  - source: Against half of the usual 6 m
    origin: calculated
    check: movement-joints
    inputs: {unit_type: aac-block, joint_spacing: 6 m}
    grid:
      inputs: [corner_distance]
      expect: [far_first_joint, verdict]
      rows:
        - [3 m, false, pass]
        - [3.1 m, true, pass]
        - [6 m, true, fail]
