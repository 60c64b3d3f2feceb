format: 1
document: BS 5628-1:2005
version: 1.0.0
scope: masonry
rules:
  block_grade:
    replaces: true
    clause: Table 3
    basis: secondary
    note: Between the stronger rows, the lower one is used.
    table:
      axes:
        - {by: f_unit, match: band, unit: N/mm2}
      rows:
        - [under 2.9, too weak]
        - [2.9 to under 10.4, ordinary]
        - [10.4 to under 17.5, strong]
        - [from 17.5, strongest]
  f_kx_perp_block:
    replaces: true
    clause: Table 3
    basis: secondary
    note: One transcription repeats the 100 mm values at 250 mm. The lower values of the UK National Annex to EN 1996-1-1 are used.
    table:
      axes:
        - {by: mortar}
        - {by: f_unit, match: interpolate, unit: N/mm2, above: hold}
        - {by: t, match: interpolate, unit: mm, below: hold}
      columns: [100, 250]
      rows:
        - [[i, ii, iii], 2.9, 0.40, 0.25*]
        - [[i, ii, iii], 3.6, 0.45, 0.25]
        - [[i, ii, iii], 7.3, 0.60, 0.35]
        - [iv,           2.9, 0.4,  0.2]
        - [iv,           3.6, 0.4,  0.2]
        - [iv,           7.3, 0.5,  0.3]
