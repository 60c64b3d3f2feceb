# The masonry scope holds no limit, notice or reported value, so any check may use it. The check defines t.
format: 1
document: EN 1996-1-1:2005
version: 1.1.0
scope: masonry
section: Materials
inputs:
  unit_category:
    title: Category of the units
    group: Partial factors
    per: leaves
    choices: {I: Category I, II: Category II}
    aliases: {"1": I, "2": II}
    default: II
    probe: {order: [I, II]}
  mortar_specification:
    title: How the mortar is specified
    group: Partial factors
    per: leaves
    choices: {designed: By its performance, prescribed: By its mix}
    default: prescribed
    probe: {order: [designed, prescribed]}
  execution_class:
    title: Class of execution control
    group: Partial factors
    choices: {"1": The closest control, "2": Class 2, "3": Class 3, "4": Class 4, "5": The least control}
    default: "5"
    probe: {order: ["1", "2", "3", "4", "5"]}
  design_situation:
    title: Design situation
    group: Partial factors
    choices: {persistent: Persistent or transient, accidental: "Accidental, with design loads that you give"}
    default: persistent
rules:
  accidental:
    title: The design situation is accidental
    helper: true
    formula: design_situation == "accidental"
  gamma_M_table:
    title: Partial factor, persistent situation
    symbol: gamma_M_tab
    clause: 2.4.3
    basis: secondary
    table:
      axes:
        - {by: unit_category}
        - {by: mortar_specification}
        - {by: execution_class}
      columns: ["1", "2", "3", "4", "5"]
      rows:
        - [I,  designed,               1.5, 1.7,  2.0,  2.2,  2.5]
        - [I,  prescribed,             1.7, 2.0*, 2.2*, 2.5*, 2.7]
        - [II, [designed, prescribed], 2.0, 2.2*, 2.5*, 2.7*, 3.0]
  gamma_M:
    title: Partial factor for masonry
    clause: 2.4.3
    basis: secondary
    national: true
    replaceable: material_factor
    group: Partial factors
    per: leaves
    min: 1
    cases:
      - {if: accidental, ask: No recommended factor is held for an accidental situation.}
      - formula: gamma_M_table
    probe: {weaker: higher, typical: [1.5, 3.5]}
  gamma_M_t:
    title: Partial factor for masonry in flexural tension
    clause: 2.4.3
    basis: secondary
    national: true
    replaceable: material_factor_flexure
    group: Partial factors
    per: leaves
    min: 1
    formula: gamma_M
    probe: {weaker: higher, typical: [1.5, 3.5]}
  gamma_M_v:
    title: Partial factor for masonry in shear
    clause: 2.4.3
    basis: secondary
    national: true
    replaceable: material_factor_shear
    group: Partial factors
    per: leaves
    min: 1
    formula: gamma_M
    probe: {weaker: higher, typical: [1.5, 3.5]}
  gamma_M_r:
    title: Partial factor for reinforced masonry in compression
    clause: 2.4.3
    basis: secondary
    national: true
    replaceable: material_factor_reinforced
    group: Partial factors
    per: leaves
    min: 1
    formula: gamma_M
    probe: {weaker: higher, typical: [1.5, 3.5]}
  gamma_M_rv:
    title: Partial factor for reinforced masonry in shear
    clause: 2.4.3
    basis: secondary
    national: true
    replaceable: material_factor_reinforced_shear
    group: Partial factors
    min: 1
    formula: gamma_M_v
    probe: {weaker: higher, typical: [1.5, 3.5]}
  gamma_M_s:
    title: Partial factor for reinforcing steel
    clause: 2.4.3
    basis: unconfirmed
    national: true
    replaceable: material_factor_steel
    group: Partial factors
    min: 1
    value: 1.15
    probe: {weaker: higher, typical: [1, 1.3]}
  gamma_M_tie:
    title: Partial factor for wall ties
    clause: 2.4.3
    basis: unconfirmed
    national: true
    replaceable: material_factor_ties
    group: Partial factors
    min: 1
    table:
      axes:
        - {by: execution_class}
      rows:
        - ["1", 1.7]
        - ["2", 2.0]
        - ["3", 2.2]
        - ["4", 2.5]
        - ["5", 2.7]
    probe: {weaker: higher, typical: [1.5, 3.5]}
