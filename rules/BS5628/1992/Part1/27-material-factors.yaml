format: 1
document: BS 5628-1:1992
version: 1.0.0
scope: masonry
section: Materials
inputs:
  unit_category:
    title: Manufacturing control of the units
    group: Partial factors
    per: leaves
    choices: {I: Special control (category I), II: Normal control (category II)}
    aliases: {special: I, normal: II}
    default: II
    probe: {order: [I, II]}
  construction_control:
    title: Construction control
    group: Partial factors
    choices: {special: Special, normal: Normal}
    default: normal
    probe: {order: [special, normal]}
rules:
  gamma_m:
    title: Partial factor for masonry
    clause: Table 4
    basis: secondary
    replaceable: material_factor
    group: Partial factors
    per: leaves
    min: 1
    table:
      axes:
        - {by: unit_category}
        - {by: construction_control}
      columns: [special, normal]
      rows:
        - [I,  2.5, 3.1]
        - [II, 2.8, 3.5]
    probe: {weaker: higher, typical: [2.5, 3.5]}
  gamma_m_flex:
    title: Partial factor for masonry in flexure
    clause: Table 4
    basis: secondary
    replaceable: material_factor_flexure
    group: Partial factors
    per: leaves
    min: 1
    formula: gamma_m
    note: One table serves compression and flexure. Whether the 2002 reissue had a row for flexure is not confirmed.
    probe: {weaker: higher, typical: [2.5, 3.5]}
