format: 1
document: UK National Annex to EN 1996-2
version: 1.0.0
scope: joints
inputs:
  height: {title: Height of the wall, symbol: h, group: Geometry, unit: m, min: 50 mm, max: 500 m}
rules:
  l_m:
    replaces: true
    clause: 2.3.4.2
    basis: unconfirmed
    cases:
      - {if: material == "clay", value: 15 m}
      - {if: material == "natural stone", value: 20 m}
      - {if: 'material in ("calcium silicate", "aerated concrete")', value: 9 m}
      - {if: L_j > 3 * h, ask: "The annex lowers the spacing for a panel over three times as long as it is high, by an amount that is not held."}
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
