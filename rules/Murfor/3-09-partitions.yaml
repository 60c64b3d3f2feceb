format: 1
document: Murfor manual (2005)
version: 1.1.0
scope: partition
section: Limiting dimensions
rules:
  deep_only:
    title: Only a deep span may take the method for deep beams
    helper: true
    formula: false
    note: A longer partition keeps the lever arm and the minimum steel of a deep beam, which are safe for an ordinary one.
  span_to_depth:
    title: Span to effective depth
    clause: 4.4(d)
    basis: published
    verify: L / d <= 20
    utilisation: false
  weightless_partition:
    title: The partition is given no weight
    clause: "3.9"
    basis: derived
    when: given(rho_m)
    warn_if: rho_m == 0
    message: masonry_density is zero, so the loads that you gave are presumed to include the whole weight of the partition.
  separation:
    title: Separation from the floor
    clause: "3.9"
    basis: published
    confirm: A bond-breaking layer parts the wall from the floor, a compressible strip lets the structure move, and both ends of the wall are supported.
  unbroken:
    title: Reinforcement over the whole span
    clause: "3.9"
    basis: derived
    confirm: No door or other opening cuts the depth designed. Murfor also lies up the rest of the height.
  other_actions:
    title: Other actions
    clause: "3.9"
    basis: derived
    not_checked: Lateral load on the partition, and the floor under its two ends.
checks:
  partition:
    title: Partition wall as a deep beam
    description: A wall that spans by itself when the floor below deflects. Give the spacing of its head restraints as restraint_spacing.
    uses: [masonry, plausible, reinforced, beams, deep_beam, partition, product_fit, masonry_factor, reinforced_factor]
    starter:
      clear_span: 3 m
      width: 100 mm
      depth: 2700 mm
      restraint_spacing: 900 mm
      unit_type: concrete-block
      unit_strength: 7 N/mm2
      unit_height: 215 mm
      perforated_units: false
      mortar: iii
      masonry_density: 14 kN/m3
      course_height: 225 mm
      bottom_course: stretcher
      product: RND/Z-50
      layers: 5
      exposure: dry
      dead_load: 0 kN/m
      imposed_load: 0 kN/m
