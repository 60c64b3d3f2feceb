format: 1
document: UK National Annex to EN 1996-1-1 (2013)
version: 1.0.0
scope: masonry
section: Materials
rules:
  K_block:
    title: Constant for concrete blocks
    clause: Table NA.4
    basis: secondary
    note: Two sets of values are in print. This higher one is from The Concrete Centre's guide, Revision 2, which follows the 2013 annex.
    table:
      axes:
        - {by: material}
        - {by: group}
        - {by: mortar_column}
      columns: [general, thin]
      rows:
        - [[aggregate concrete, aerated concrete], Group 1, 0.75, 0.90*]
        - [aggregate concrete,                     Group 2, 0.70, 0.76]
