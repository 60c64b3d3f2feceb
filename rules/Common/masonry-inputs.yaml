# The units and the mortar, in words that the British and European codes share.
format: 1
document: Description of the masonry
version: 1.1.0
scope: masonry
inputs:
  unit_type:
    title: Masonry unit
    group: Masonry
    per: leaves
    choices:
      clay-brick: Clay brick
      clay-block: Clay block
      calcium-silicate-brick: Calcium silicate brick
      calcium-silicate-block: Calcium silicate block or element
      concrete-brick: Concrete brick
      concrete-block: Aggregate concrete block, solid or with up to 25 % voids (with none in BS 5628:1992)
      hollow-concrete-block: Aggregate concrete block with over 25 % voids (with any in BS 5628:1992)
      aac-block: Autoclaved aerated concrete block
      manufactured-stone: Manufactured stone
      natural-stone: Dimensioned natural stone
  unit_strength:
    title: Declared compressive strength of the units
    symbol: f_unit
    group: Masonry
    per: leaves
    unit: N/mm2
    max: 300 N/mm2
    help: Use the strength declared by the test method of the edition that you check to.
    # Strengths that are commonly sold, as recalled. They are only tried, and change no result.
    options: [5 N/mm2, 7.3 N/mm2, 10 N/mm2, 15 N/mm2, 20 N/mm2, 30 N/mm2, 40 N/mm2]
    options_by:
      unit_type:
        clay-brick: [10 N/mm2, 15 N/mm2, 20 N/mm2, 30 N/mm2, 40 N/mm2, 50 N/mm2, 75 N/mm2]
        clay-block: [7.5 N/mm2, 10 N/mm2, 15 N/mm2, 20 N/mm2]
        calcium-silicate-brick: [15 N/mm2, 20 N/mm2, 30 N/mm2, 40 N/mm2]
        calcium-silicate-block: [12 N/mm2, 20 N/mm2, 28 N/mm2]
        concrete-brick: [20 N/mm2, 30 N/mm2, 40 N/mm2]
        concrete-block: [3.6 N/mm2, 7.3 N/mm2, 10.4 N/mm2, 17.5 N/mm2, 22.5 N/mm2, 30 N/mm2]
        hollow-concrete-block: [3.6 N/mm2, 7.3 N/mm2, 10.4 N/mm2]
        aac-block: [2.9 N/mm2, 3.6 N/mm2, 7.3 N/mm2, 8.7 N/mm2]
    plausible: [1 N/mm2, 300 N/mm2]
    probe: {weaker: lower}
  unit_height:
    title: Height of a unit
    symbol: h_unit
    group: Masonry
    per: leaves
    unit: mm
    min: 10 mm
    max: 5 m
    help: Without the joint, such as 65 mm for a brick or 215 mm for a block.
    plausible: [20 mm, 4 m]
    # A low unit weakens a wall of some thickness in compression, but not a veneer in tension along its length.
    probe: [{typical: [65 mm, 250 mm]}, {weaker: lower, when: t > 0}]
  water_absorption:
    title: Water absorption of clay units
    symbol: w_abs
    group: Masonry
    per: leaves
    unit: "%"
    min: 0.5 %
    max: 100 %
    probe: {weaker: higher, typical: [4 %, 20 %]}
  masonry_density:
    title: Weight of the masonry
    symbol: rho_m
    group: Masonry
    per: leaves
    unit: kN/m3
    min: 0 kN/m3
    plausible: [1 kN/m3, 100 kN/m3]
    probe: {typical: [6 kN/m3, 22 kN/m3]}
