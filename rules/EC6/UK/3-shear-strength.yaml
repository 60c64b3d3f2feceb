format: 1
document: UK National Annex to EN 1996-1-1
version: 1.0.0
scope: masonry
section: Materials
remove: [shear_column]
rules:
  mortar_class:
    title: Mortar class in the national tables
    clause: Table NA.5
    basis: secondary
    cases:
      - {if: mortar_type != "general-purpose" or f_m < 2 N/mm2, value: untabulated}
      - {if: f_m < 4 N/mm2, value: M2}
      - {if: f_m < 12 N/mm2, value: M4 or M6}
      - value: M12
  f_vk0:
    replaces: true
    clause: Table NA.5
    basis: secondary
    table:
      axes:
        - {by: material}
        - {by: mortar_class}
      missing: ask
      columns: [M12, M4 or M6, M2]
      rows:
        - [clay, 0.30, 0.20, 0.10]
        - [[calcium silicate, aggregate concrete, aerated concrete, manufactured stone, natural stone], 0.20, 0.15, 0.10]
  f_vlt:
    replaces: true
    clause: 3.6.2
    basis: secondary
    cases:
      - {if: filled_perpends and not given(g), label: filled perpends, formula: 0.065 * f_b}
      - ask: The national limit for unfilled perpends and shell bedding is not held.
