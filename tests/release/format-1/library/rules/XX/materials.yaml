format: 1
document: Example National Annex to EN 1996-1-1
version: 1.0.0
scope: masonry
rules:
  K_E:                          # a value
    replaces: true
    clause: NA.4
    basis: published
    value: 800
  f_vlt:                        # a formula, with its units
    replaces: true
    clause: NA.3
    basis: published
    formula: min(0.06 * f_b, 1.2 N/mm2)
  K:                            # a table
    replaces: true
    clause: Table NA.2
    basis: published
    table:
      axes:
        - {by: material}
        - {by: group}
        - {by: mortar_type}
      missing: ask              # for masonry that has no cell
      columns: [general-purpose, thin-layer]
      rows:
        - [[clay, calcium silicate], Group 1, 0.50, 0.70]
        - [[clay, calcium silicate], Group 2, 0.40, none]
  gamma_M:                      # cases: the first that holds is taken
    replaces: true
    clause: Table NA.1
    basis: published
    cases:
      - {if: accidental, value: 1.2}
      - {if: unit_category == "I", value: 2.0}
      - value: 2.4
