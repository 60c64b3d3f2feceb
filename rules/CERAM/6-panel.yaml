# The panel check of BS 5628 takes a bond beam as a rigid support, which the guide allows only with its own checks.
format: 1
document: Corbett and Edgell, bond beam paper
version: 1.1.0
scope: panel
rules:
  bond_beams_by_guide:
    title: The panel has no bond beams
    clause: Design of whole wall panels
    basis: derived
    valid_if: count(bond_beams) == 0
    message: >-
      The guide also checks the whole wall for cracking, so use the bond-beam-wall check. If the bond beams are designed as
      supports in their own right, check this panel under bs5628-2005.
examples:
  - source: A panel with no bond beams is as in BS 5628
    origin: calculated
    check: panel
    from_starter: true
    expect: {bond_beams_by_guide: true, verdict: pass}
  - source: A bond beam is not taken as a support without the check of the whole wall
    origin: calculated
    check: panel
    from_starter: true
    inputs: {bond_beams: [{level: 1350 mm}]}
    expect: {bond_beams_by_guide: false}
