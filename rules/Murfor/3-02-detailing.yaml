format: 1
document: Murfor manual (2005)
version: 1.1.0
scope: detailing
section: Detailing
inputs:
  application:
    title: What the Murfor is for
    group: Application
    choices:
      opening: Crack control around a door or a window (3.2)
      bonded-junction: A corner, T or cross junction that is bonded (3.3)
      unbonded-junction: A junction where the Murfor joins the walls (3.3)
      change-of-height: Crack control in an irregular elevation (3.4)
      settlement: Differential settlement (3.5)
      panel: A laterally loaded panel (3.6)
      lintel: A lintel or beam (3.7)
      retaining-wall: A retaining wall (3.8)
      partition: A partition on a floor that deflects (3.9)
      gable: The gable of an ordinary house (3.10)
      large-gable: A larger gable (3.10)
      collar-joint-cavity: A collar-jointed wall designed as a cavity wall (3.11)
      collar-joint-solid: A collar-jointed wall designed as a single leaf (3.11)
      stack-bond: Stack bonded masonry (3.12)
      banding: Bands of differing units (3.12)
      beam-bearing: Below the bearing of a beam (3.13)
  thickness:
    title: Thickness of the wall
    symbol: t
    group: Geometry
    unit: mm
    help: "Of one leaf, or across both leaves of a collar-jointed wall."
    plausible: [50 mm, 3 m]
  course_height: {title: Height of a course with its joint, symbol: h_c, group: Geometry, unit: mm, min: 25 mm, plausible: [40 mm, 1 m]}
  collar_joint_width: {title: Width of the collar joint, symbol: w_c, group: Geometry, unit: mm, plausible: [2 mm, 300 mm], probe: {weaker: higher}}
  steel_spacing:
    title: Vertical spacing of the reinforced bed joints
    symbol: s_M
    group: Reinforcement
    unit: mm
    min: 25 mm
    options: [450 mm, 300 mm, 225 mm, 150 mm, 75 mm]
    plausible: [50 mm, 5 m]
    probe: {weaker: higher}
  lap_length:
    title: Length of a lap
    symbol: l_lap
    group: Reinforcement
    unit: mm
    help: Also where a corner unit meets a straight one.
    plausible: [20 mm, 5 m]
    probe: {weaker: lower}
rules:
  has_spacing:
    title: The manual gives a spacing for this application
    helper: true
    formula: application not in ("opening", "change-of-height", "banding", "beam-bearing")
  s_max:
    title: Greatest vertical spacing
    clause: "3"
    basis: published
    unit: mm
    report: true
    when: has_spacing
    cases:
      - {if: application == "bonded-junction", value: 450 mm, clause: "3.3"}
      - {if: application == "unbonded-junction", value: 225 mm, clause: "3.3"}
      - {if: application == "settlement", value: 450 mm, clause: "3.5"}
      - {if: application == "lintel", value: 450 mm, clause: "4.2"}
      - {if: application == "gable", value: 450 mm, clause: "3.10"}
      - {if: application == "large-gable", value: 225 mm, clause: "3.10"}
      - {if: application == "collar-joint-cavity", value: 450 mm, clause: "3.11"}
      - {if: application == "collar-joint-solid", value: 225 mm, clause: "3.11"}
      - {if: application == "stack-bond", label: every joint, formula: h_c, clause: "3.12"}
      - {label: widest in the manual's tables, value: 450 mm, clause: "4.1", basis: derived}
  spacing:
    title: Spacing of the reinforcement
    clause: "3"
    basis: published
    when: has_spacing
    verify: s_M <= s_max
  no_spacing:
    title: Extent of local reinforcement
    clause: "3"
    basis: derived
    when: not has_spacing
    not_checked: The number of layers and their length, for which the text of the manual gives no figure.
  at_openings:
    title: Openings
    clause: "3.2"
    basis: published
    when: application == "opening"
    confirm: Murfor crosses the corners of the opening, above a door and above and below a window. Where possible it runs on as a continuous band.
  at_junctions:
    title: Junctions
    clause: "3.3"
    basis: published
    when: application in ("bonded-junction", "unbonded-junction")
    confirm: Murfor runs through the junction over the whole height of the wall, with made-up corner or T units.
  at_steps:
    title: Irregular elevations
    clause: "3.4"
    basis: published
    when: application == "change-of-height"
    confirm: Murfor crosses the junction where the height of the wall changes.
  on_soft_ground:
    title: Settlement
    clause: "3.5"
    basis: published
    when: application == "settlement"
    confirm: Murfor lies in the bottom courses, and evenly up the whole height of the wall.
  under_partitions:
    title: Partitions
    clause: "3.9"
    basis: published
    when: application == "partition"
    confirm: A bond-breaking layer parts the wall from the floor, a compressible strip lets the structure move, and the bottom courses have extra layers.
  at_gables:
    title: Gables
    clause: "3.10"
    basis: published
    when: application in ("gable", "large-gable")
    confirm: Ties restrain the sloping edges, as BS 5628-1 requires.
  has_collar_joint:
    title: The wall is collar-jointed
    helper: true
    formula: application in ("collar-joint-cavity", "collar-joint-solid")
  collar_joint:
    title: Width of the collar joint
    clause: "3.11"
    basis: published
    when: has_collar_joint
    verify: w_c <= 25 mm
    utilisation: false
  collar_wire:
    title: Round wire joins the leaves
    clause: "3.11"
    basis: published
    when: has_collar_joint
    verify: wire != "flat galvanised"
  collar_filled:
    title: Collar joint
    clause: "3.11"
    basis: published
    when: has_collar_joint
    confirm: The collar joint is filled with mortar, and one wire of the Murfor lies in each leaf.
  as_one_leaf:
    title: Collar-jointed wall as a single leaf
    clause: "3.11"
    basis: published
    when: application == "collar-joint-solid"
    confirm: The wall meets every requirement of BS 5628-1:1992, 29.5(b).
  at_bands:
    title: Banded masonry
    clause: "3.12"
    basis: published
    when: application == "banding"
    confirm: Murfor lies in the bed joints between the units that move differently.
  at_bearings:
    title: Beam bearings
    clause: "3.13"
    basis: published
    when: application == "beam-bearing"
    confirm: Murfor lies in the courses just below the bearing. A padstone is left out only if the bearing check passes without it.
  laps:
    title: Length of laps
    clause: "5.3"
    basis: published
    when: application != "lintel" or given(l_lap)
    verify: l_lap_min <= l_lap
    utilisation: false
  c_M:
    title: Mortar cover from the face
    clause: "5.5"
    basis: derived
    unit: mm
    replaceable: cover
    group: Reinforcement
    min: 0 mm
    help: Give it where raked joints leave less than the Murfor on the centre line would have.
    formula: (t - w_M) / 2
    plausible: [2 mm, 1 m]
    probe: {weaker: lower}
  cover_possible:
    title: The cover supplied fits the wall
    clause: "5.5"
    basis: derived
    when: given(c_M)
    valid_if: 2 * c_M + w_M <= t
    message: The wall is too thin for this product with this cover on both faces.
  mortar_cover:
    title: Cover
    clause: "5.5"
    basis: published
    verify: c_M >= 20 mm
    utilisation: false
  corner_units:
    title: Corners
    clause: "5.4"
    basis: published
    when: application != "lintel"
    confirm: The Murfor is continuous round corners, with RNC units for round wire or SFC units for flat wire.
  specification:
    title: Coating and accessories
    clause: "1.3"
    basis: published
    when: given(product)
    confirm: "The wire is {coating}. The manual's accessories for it are {accessories}."
  dry_wall:
    title: A wall against earth is rarely dry
    clause: "5.5"
    basis: derived
    when: application == "retaining-wall"
    warn_if: exposure == "dry"
    message: The wall is taken as dry. One that touches the ground needs stainless steel.
  strength:
    title: Strength
    clause: "4"
    basis: derived
    not_checked: The strength of the wall, which has its own checks for a panel, beam, deep beam, partition, retaining wall or bearing.
checks:
  detailing:
    title: Detailing of Murfor
    description: Product, spacing, laps and cover for each application, with anchorage and hangers for a lintel.
    uses: [masonry, reinforced, detailing, lintel_details, product_fit]
    starter:
      application: bonded-junction
      thickness: 102.5 mm
      product: RND/S-50
      exposure: external
      steel_spacing: 450 mm
      lap_length: 250 mm
