format: 1
document: Dutch National Annex to EN 1996-2
version: 1.0.0
scope: joints
section: Spacing of joints
inputs:
  north_facing: {title: The wall faces north, group: Joints, boolean: true, default: false, probe: {order: [true, false]}}
rules:
  l_m:
    replaces: true
    clause: 2.3.4.2
    basis: unconfirmed
    cases:
      - {if: unit_type != "clay-brick", ask: The national value is held only for clay facing brick.}
      - {if: north_facing, label: a north face, value: 14 m}
      - {label: any other face, value: 12 m}
  corner_joint:
    title: A joint at each corner
    clause: 2.3.4.2
    basis: secondary
    when: given(unit_type) and material == "aggregate concrete"
    confirm: In concrete units, a joint lies within three headers of each corner.
