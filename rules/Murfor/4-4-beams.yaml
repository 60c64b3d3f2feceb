format: 1
document: Murfor manual (2005)
version: 1.2.0
scope: beams
section: Geometry
inputs:
  layers:
    title: Layers of Murfor in tension
    symbol: n
    group: Reinforcement
    integer: true
    options: [1, 2, 3, 4, 5, 6]
    help: One in each bed joint, from the lowest up.
  course_height:
    title: Height of a course with its joint
    symbol: h_c
    group: Masonry
    unit: mm
    min: 25 mm
    help: Such as 75 mm for bricks or 225 mm for blocks.
    plausible: [40 mm, 1 m]
    probe: {weaker: higher, when: d < L_c and L_r <= L_r_max and not given(M)}
  bottom_course:
    title: Bottom course
    group: Masonry
    choices: {stretcher: Laid like the other courses, soldier: Units on end}
withdrawn:
  beams.mortar_for_beam: The manual allows designation (iii) with Murfor, and has its own limit.
rules:
  A_s:
    replaces: true
    clause: 4.4(d)
    basis: published
    help: Leave it out to take it from the product and the layers.
    formula: n * A_M
    note: Both wires of each layer are in tension.
  h_1:
    title: Height of the lowest layer above the soffit
    clause: 4.4(d)
    basis: derived
    unit: mm
    replaceable: lowest_layer_height
    group: Reinforcement
    help: Leave it out where the lowest layer lies on a stretcher course.
    cases:
      - {if: bottom_course == "stretcher", label: on the first course, formula: h_c}
      - ask: Give the height of the bed joint above the soldier course.
    plausible: [30 mm, 2 m]
    probe: {weaker: higher, when: d < L_c and L_r <= L_r_max and not given(M)}
  lowest_layer_on_course:
    title: The lowest layer lies on the bottom course
    clause: 4.4(d)
    basis: derived
    # A partition may have a layer in the bed on its floor. Over an opening there is always a course below.
    when: given(h_1) and (given(h_c) or given(h_unit)) and (deep_only or given(bottom_course))
    valid_if: h_1 >= h_c_least - 10 mm
    message: lowest_layer_height is less than one course, so no bed joint lies there.
  course_holds_unit:
    title: A course is as high as its units
    clause: 4.4(d)
    basis: derived
    when: given(h_c) and given(h_unit)
    valid_if: h_c >= h_unit
    message: course_height is less than unit_height. Give it as the unit with its joint.
  d:
    replaces: true
    clause: 4.4(b)
    basis: derived
    help: Leave it out to work it out from the layers and the courses.
    cases:
      - {if: support != "simple", ask: The steel of a cantilever or a continuous beam is not all at the bottom. Give its effective depth.}
      - {label: to the middle of the layers, formula: D - h_1 - (n - 1) * h_c / 2}
  layers_placed:
    title: The courses say where the layers lie
    helper: true
    formula: support == "simple" and given(n) and given(h_c) and (given(h_1) or given(bottom_course) and bottom_course == "stretcher")
  depth_within_layers:
    title: The layers can lie at the depth supplied
    clause: 4.4(b)
    basis: derived
    when: given(d) and layers_placed
    # A wire lies half a joint below the top of its course.
    valid_if: d <= D - h_1 - (n - 1) * h_c / 2 + 5 mm
    message: effective_depth is more than the depth to the middle of these layers. Each layer added lowers it, so leave it out.
  h_c_least:
    title: Least height of a course
    clause: 4.4(b)
    basis: derived
    unit: mm
    cases:
      - {if: given(h_c), formula: h_c}
      - {if: given(h_unit), label: a unit with no joint, formula: h_unit}
      - {label: a course of standard bricks, value: 75 mm}
  h_1_least:
    title: Least height of the first layer
    clause: 4.4(b)
    basis: derived
    unit: mm
    cases:
      - {if: support != "simple", label: it may lie on the top course, value: 0 mm}
      - {if: given(h_1), formula: h_1}
      - {label: on the first course, formula: h_c_least}
  layers_can_fit:
    title: The layers can lie at the depth supplied, however they are laid
    clause: 4.4(b)
    basis: derived
    when: given(d) and given(n) and not layers_placed
    valid_if: d <= D - h_1_least - (n - 1) * h_c_least / 2 + 5 mm and h_1_least + (n - 1) * h_c_least <= D / 2
    message: >-
      In courses of {h_c_least}, these layers cannot all lie in the half that is in tension with their middle at this
      effective_depth. Give course_height and bottom_course, and less depth or fewer layers.
    probe: {instead: [depth_within_layers, layers_in_tension]}
  low_soldiers:
    title: The soldier course is no higher than the others
    clause: 4.4(d)
    basis: derived
    when: support == "simple" and given(n) and given(bottom_course) and bottom_course == "soldier"
    warn_if: D - d - (n - 1) * h_c_least / 2 < 1.5 * h_c_least
    message: >-
      The effective depth of {d} leaves too little room for whole units on end below the lowest layer, so they are presumed cut.
      Check lowest_layer_height or effective_depth.
  depth_of_layers:
    title: Effective depth supplied
    clause: 4.4(b)
    basis: derived
    when: given(d) and not layers_placed
    confirm: The effective depth is to the middle of all the layers counted, and each of them lies in the half of the beam that is in tension.
  layers_in_tension:
    title: Every layer lies in the lower half of the beam
    clause: 4.4(b)
    basis: derived
    when: not given(d) or layers_placed
    valid_if: h_1 + (n - 1) * h_c <= D / 2
    message: A layer above mid-depth cannot be counted as yielding. Count fewer layers, or deepen the beam.
  area_within_product:
    title: The area supplied is within the product's
    clause: 1.3.5
    basis: derived
    when: given(product) and given(A_s)
    valid_if: A_s <= n * A_M
    message: steel_area is more than these layers of the product hold. Leave it out.
  steel_in_mortar:
    title: Murfor lies in mortar
    clause: 4.4(c)
    basis: published
    when: given(product) and given(steel_bedding)
    valid_if: steel_bedding == "mortar"
    message: Murfor lies in a bed joint, so the shear strength for bars in concrete does not apply.
  mortar_for_steel:
    title: Mortar for bed joint reinforcement
    clause: "4.2"
    basis: derived
    valid_if: mortar != "iv"
    message: Murfor needs mortar of designation (iii) or stronger.
    note: The manual sets this for its lintel tables, which rest on the same design.
  mortar_for_beam:
    replaces: true
    document: BS 5628-2:1985
    clause: "19"
    basis: unconfirmed
    when: not given(product)
    note: The manual allows designation (iii) with Murfor.
  soldier_wire:
    title: Stainless round wire over soldiers
    section: Detailing
    clause: "5.6"
    basis: published
    when: given(product) and given(bottom_course) and bottom_course == "soldier"
    verify: wire == "stainless"
  product_not_named:
    title: Product
    clause: "1.3"
    basis: derived
    when: not given(product)
    not_checked: The width, finish and wire of the reinforcement, as no product is named.
checks:
  beam:
    replaces: true
    uses: [masonry, plausible, self_weight, reinforced, lever_arm, beams, beam, product_fit, over_opening, masonry_factor, reinforced_factor]
    starter:
      clear_span: 1800 mm
      width: 102.5 mm
      depth: 450 mm
      unit_type: clay-brick
      unit_strength: 20 N/mm2
      perforated_units: false
      mortar: ii
      masonry_density: 20 kN/m3
      course_height: 75 mm
      bottom_course: stretcher
      product: RND/S-50
      layers: 1
      exposure: external
      dead_load: 1 kN/m
      imposed_load: 0.5 kN/m
