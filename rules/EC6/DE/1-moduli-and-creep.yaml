format: 1
document: German National Annex to EN 1996-1-1 (2019)
version: 1.0.0
scope: masonry
section: Materials
rules:
  deformation_row:
    title: Masonry, for the table of deformation
    helper: true
    cases:
      - {if: material == "clay" and mortar_type == "lightweight", value: clay in lightweight mortar}
      - {if: material == "clay" and mortar_type == "thin-layer", value: clay in thin layer mortar}
      - {if: material == "aggregate concrete" and lightweight_aggregate, value: lightweight concrete}
      - formula: material
  K_E:
    replaces: true
    clause: 3.7.2
    basis: unconfirmed
    table:
      axes:
        - {by: deformation_row}
      missing: ask
      rows:
        - [clay,                       1100]
        - [clay in lightweight mortar, 1100]
        - [calcium silicate,           950]
        - [aggregate concrete,         2400]
        - [lightweight concrete,       950]
        - [aerated concrete,           550]
  phi_inf:
    replaces: true
    clause: "3.7"
    basis: unconfirmed
    table:
      axes:
        - {by: deformation_row}
      missing: ask
      rows:
        - [clay,                       1.0]
        - [clay in lightweight mortar, 2.0]
        - [calcium silicate,           1.5]
        - [aggregate concrete,         1.0]
        - [lightweight concrete,       2.0]
        - [aerated concrete,           0.5]
  buckling.lambda_c:
    replaces: true
    clause: 6.1.2
    basis: unconfirmed
    table:
      axes:
        - {by: deformation_row}
      missing: ask
      rows:
        - [clay,                       15]
        - [clay in lightweight mortar, 10]
        - [calcium silicate,           12]
        - [aggregate concrete,         15]
        - [lightweight concrete,       10]
        - [aerated concrete,           20]
  leaves.k_tef:
    replaces: true
    clause: 5.5.1.3(3)
    basis: unconfirmed
    value: 0
    note: Only the inner leaf of a cavity wall counts.
