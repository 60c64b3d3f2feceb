format: 1
document: Murfor manual (2005)
version: 1.1.0
scope: panel
withdrawn:
  has_steel: A panel with a product is verified as reinforced, in place of the unreinforced checks.
rules:
  has_steel:
    replaces: true
    helper: true
    formula: given(product) or given(A_s)
  steel_left_out:
    replaces: true
    title: Reinforcement described without a product
    message: No leaf has a product or an area of steel, so the panel is checked as unreinforced.
  A_s:
    replaces: true
    clause: 4.3(d)
    basis: published
    help: Leave it out to take one wire of the product.
    formula: A_M / 2
    note: Wind bends the leaf sideways, so only one of the two wires is in tension.
  d:
    replaces: true
    clause: 4.3(d)
    basis: derived
    help: Leave it out to work it out from the product.
    cases:
      - {if: given(product), label: from the product, formula: d_M}
      - ask: Name a product, or give the depth from the compression face of the leaf to the wire in tension.
  area_within_product:
    title: The area supplied is within the product's
    clause: 1.3.5
    basis: derived
    when: given(product) and given(A_s)
    valid_if: A_s <= A_M / 2
    message: steel_area is more than one wire of the product. Leave it out.
  depth_within_product:
    title: The wire can lie at the depth supplied
    clause: "5.5"
    basis: derived
    when: given(product) and given(d)
    valid_if: d <= t / 2 + w_M / 2
    message: With the Murfor on the centre line, its wire cannot lie at this effective_depth. Leave the depth out.
  product_not_named:
    title: Product
    clause: "1.3"
    basis: derived
    when: has_steel and not given(product)
    not_checked: The width, finish and wire of the reinforcement, as no product is named.
checks:
  panel:
    replaces: true
    description: A single leaf or cavity wall under wind, with Murfor in either leaf or both.
    uses: [masonry, plausible, leaves, bed_shear, reinforced, lever_arm, panel, product_fit,
      masonry_factor, flexure_factor, wind_factor, reinforced_factor]
    starter:
      length: 4 m
      height: 2.7 m
      top_edge: simple
      bottom_edge: simple
      left_edge: fixed
      right_edge: fixed
      wind_pressure: 0.6 kN/m2
      exposure: external
      mortar: iii
      perforated_units: false
      steel_spacing: 450 mm
      leaves:
        - {name: outer, thickness: 102.5 mm, unit_type: clay-brick, unit_strength: 20 N/mm2, water_absorption: 9 %, product: RND/S-50}
        - {name: inner, thickness: 140 mm, unit_type: concrete-block, unit_strength: 7 N/mm2, unit_height: 215 mm, product: RND/S-100}
