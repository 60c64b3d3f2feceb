format: 1
document: UK National Annex to EN 1996-1-1 (2007)
version: 1.0.0
scope: masonry
section: Materials
rules:
  K_block:
    title: Constant for concrete blocks
    clause: Table NA.4
    basis: secondary
    note: Two sets of values are in print. That this lower one is the 2007 annex's is recalled.
    table:
      axes:
        - {by: material}
        - {by: group}
        - {by: mortar_column}
      columns: [general, thin]
      rows:
        - [[aggregate concrete, aerated concrete], Group 1, 0.55, 0.80]
        - [aggregate concrete,                     Group 2, 0.52, 0.76]
