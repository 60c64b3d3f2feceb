format: 1
document: EN 1996-1-1:2005
version: 1.1.0
scope: beams
rules:
  beam_mortar_group:
    title: Mortar group for reinforced masonry
    clause: "3.2"
    basis: unconfirmed
    when: given(mortar_group)
    valid_if: mortar_group != "NM II"
    message: A reinforced beam needs mortar of {f_m_beam_min} or stronger, which NM II is not.
examples:
  - source: NM II is of 2.5 N/mm², and NM IIa of 5 N/mm²
    origin: calculated
    check: beam
    grid:
      inputs: [mortar_group]
      expect: [beam_mortar_group]
      rows:
        - [NM II, false]
        - [NM IIa, true]
