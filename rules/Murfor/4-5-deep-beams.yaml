format: 1
document: Murfor manual (2005)
version: 1.2.0
scope: deep_beam
section: Bending
rules:
  L:
    replaces: true
    clause: 4.5(b)
    basis: published
    note: The code gives no span for a deep beam. The manual's example assumes 1.2 times the clear span.
    cases:
      - if: given(l_b)
        label: at least the bearing centres
        formula: max(1.2 * L_c, L_c + min(d, l_b))
        basis: derived
      - {if: 1.2 * L_c < r_deep * d, label: deep span, formula: 1.2 * L_c}
      - {label: at least an ordinary beam's span, formula: "max(1.2 * L_c, L_c + d)", clause: 4.4(d), basis: derived}
  is_deep:
    replaces: true
    clause: 4.5(a)
    basis: published
    when: deep_only
  z:
    replaces: true
    clause: 4.5(a)
    basis: published
    formula: 2 / 3 * d
    at_most: 0.5 * L
  A_s_min:
    title: Minimum steel
    clause: 4.5(a)
    basis: published
    unit: mm2
    report: true
    note: Only the depth needed to carry the load counts, so a smaller depth under the same wall_height lowers it.
    cases:
      - {if: b >= 100 mm, label: 100 mm wide or more, formula: 0.05 % * b * d}
      - {label: under 100 mm wide, formula: 0.075 % * b * d}
  least_steel:
    replaces: true
    clause: 4.5(a)
    basis: published
    verify: A_s_min <= A_s
    utilisation: false
    probe:
      steps:
        - inputs: [width, effective_depth, course_height, lowest_layer_height]
          reason: The manual's minimum is a share of the section, so a smaller section meets it. Its example reduces the depth to do so.
checks:
  deep-beam:
    replaces: true
    uses: [masonry, plausible, self_weight, reinforced, beams, deep_beam, product_fit, over_opening, masonry_factor, reinforced_factor]
    starter:
      clear_span: 1100 mm
      width: 102.5 mm
      depth: 1050 mm
      unit_type: clay-brick
      unit_strength: 20 N/mm2
      perforated_units: false
      mortar: ii
      masonry_density: 20 kN/m3
      course_height: 75 mm
      bottom_course: stretcher
      product: RND/S-50
      layers: 2
      exposure: external
      dead_load: 2 kN/m
      imposed_load: 8 kN/m
