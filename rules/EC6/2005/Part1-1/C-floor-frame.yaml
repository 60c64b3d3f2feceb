# Each joint of a leaf with a concrete slab, as a frame of the members that meet there.
format: 1
document: EN 1996-1-1:2005
version: 1.1.0
scope: external_wall
section: Moments from slabs
inputs:
  slab_thickness: {field: slab_thickness, title: Thickness of the slab, symbol: h_slab, group: Loads, per: floors, unit: mm,
    plausible: [50 mm, 1 m], probe: {typical: [120 mm, 250 mm]}}
  slab_modulus: {field: slab_modulus, title: Modulus of elasticity of the slab, symbol: E_slab, group: Loads, per: floors, unit: N/mm2,
    plausible: [2000 N/mm2, 60000 N/mm2], probe: {typical: [25000 N/mm2, 35000 N/mm2]}}
  slab_far_end:
    field: far_end
    title: Far end of the slab
    group: Loads
    per: floors
    choices: {simple: Simply supported, fixed: Fixed or continuous}
    aliases: {continuous: fixed, pinned: simple}
    default: simple
    help: Until it is given, the slab's moment is an upper bound, and offsets no other at mid-height.
rules:
  is_slab: {title: The floor is a slab, helper: true, formula: floor_construction == "slab"}
  slab_on_top: {title: A slab is cast on the leaf, helper: true, formula: "any(floors, bears_here and is_slab)"}
  slab_below:
    title: The leaf stands on a slab
    helper: true
    formula: any(floors, bears_below and is_slab)
  slab_covers_leaf:
    title: The slab bears on the whole leaf
    clause: Annex C
    basis: derived
    when: is_slab
    valid_if: all(leaves, not on_leaf or b_floor >= t)
    message: The frame of Annex C is held for a slab that bears on the whole leaf. Give the moments from a shorter bearing to the wall check.
  n_slab:
    title: Stiffness factor of the slab
    clause: Annex C
    basis: unconfirmed
    cases:
      - {if: slab_far_end == "fixed", label: far end fixed, value: 4}
      - {label: far end simple, value: 3}
  k_slab: {title: Stiffness of the slab, clause: Annex C, basis: unconfirmed, unit: kNm/m, formula: n_slab * E_slab * h_slab^3 / (12 * l_f)}
  k_wall:
    title: Stiffness of the leaf
    clause: Annex C
    basis: unconfirmed
    unit: kNm/m
    cases:
      - {if: slab_on_top, formula: 4 * E * t^3 / (12 * h)}
      - {label: no slab fixes its top, formula: 3 * E * t^3 / (12 * h)}
    probe:
      steps:
        - inputs: [unit_strength, unit_height, unit_group, conditioning_factor, shape_factor, normalised_strength, mortar, mortar_strength,
            mortar_density, strength_constant, longitudinal_joint, formed_voids, compressive_strength, strength_class, unit_form, mortar_group,
            elastic_modulus, modulus_ratio]
          reason: Weaker masonry is softer, and draws less moment from a slab.
  k_slabs: {title: Stiffness of the slabs at the joint, helper: true, unit: kNm/m, formula: "sum(floors, k_slab, bears_here and is_slab)"}
  b_solid: {title: Length of masonry in the storey, helper: true, unit: mm, formula: "L - sum(openings, b_o, in_storey)"}
  k_solid:
    title: Length of masonry above the joint, over that below
    clause: Annex C
    basis: derived
    formula: item(storeys, b_solid, position(storeys) + 1) / b_solid
    note: Openings soften a storey, so the more solid one at a joint draws more of the slab's moment.
  k_walls:
    title: Stiffness of the walls at the joint
    clause: Annex C
    basis: unconfirmed
    unit: kNm/m
    cases:
      - {if: position(storeys) == count(storeys), formula: k_wall}
      - if: count(openings) > 0 and k_solid < 1
        label: with a more open storey above
        formula: k_wall + k_solid * item(storeys, k_wall, position(storeys) + 1)
      - if: count(openings) > 0 and k_solid > 1
        label: with a more solid storey above
        formula: k_wall / k_solid + item(storeys, k_wall, position(storeys) + 1)
      - {label: with the storey above, formula: "k_wall + item(storeys, k_wall, position(storeys) + 1)"}
  k_m:
    title: Ratio of the stiffnesses
    clause: Annex C
    basis: unconfirmed
    cases:
      - if: count(openings) > 0 and position(storeys) < count(storeys)
        label: of solid walls, so that no opening lessens a moment
        formula: k_slabs / (k_wall + item(storeys, k_wall, position(storeys) + 1))
      - formula: k_slabs / k_walls
    at_most: 2
  eta: {title: Reduction for the joint, clause: Annex C, basis: unconfirmed, formula: 1 - k_m / 4}
  m_fixed:
    title: Fixed end moment out of balance
    clause: Annex C
    basis: unconfirmed
    unit: kNm/m
    formula: sum(floors, k_face * n_fl / b_f * l_f^2 / (4 * (n_slab - 1)), bears_here and is_slab)
  theta_joint:
    title: Moment over stiffness at the joint
    clause: Annex C
    basis: unconfirmed
    formula: eta * m_fixed / (k_walls + k_slabs)
  top_may_hinge: {title: The moment at the top is the fixity of a slab, helper: true, formula: slab_on_top and not by_eccentricity_given}
  end_may_hinge:
    title: The moment at the end is the fixity of a slab
    helper: true
    formula: end == "top" and top_may_hinge or end == "bottom" and slab_below
  e_hinge: {title: Eccentricity at a hinge, clause: Annex C, basis: secondary, unit: mm, formula: 0.45 * t}
  n_hinge:
    title: Greatest load on the storey that leaves a hinge
    clause: Annex C
    basis: derived
    unit: kN/m
    formula: max(abs(m_floors) / e_hinge, m_base / e_hinge - N_self)
  N_hinge:
    title: Greatest load on a hinge at the end
    clause: Annex C
    basis: derived
    unit: kN/m
    formula: M_id / (e_hinge - e_init)
  N_imposed:
    title: Imposed load from above on the pier
    helper: true
    unit: kN/m
    formula: (k_p + b_up / b_pier) * gamma_Q_c * Q_above
  N_floors_off:
    title: Imposed load of the storey's own floors, which adds no moment at the bottom
    helper: true
    unit: kN/m
    cases:
      - {if: end == "bottom", formula: "k_p * gamma_Q_c * sum(floors, Q_f, bears_here and not is_unloaded)"}
      - value: 0 kN/m
  hinge_under_part_load:
    title: Vertical load at the end, with part of the imposed load from above
    section: Vertical load at the end
    clause: Annex C
    basis: derived
    when: >-
      pier_is_checked and end_may_hinge and not part_above and e_init < e_hinge
      and (none_above and N_id - N_floors_off < N_hinge < N_id + N_imposed
      or not none_above and N_id - N_floors_off - N_imposed < N_hinge < N_id)
    verify: N_hinge <= (t - 2 * e_hinge) * k_A * f_d
    note: The strip at the face is most stressed under the greatest load that still leaves the joint a hinge.
    probe: {instead: [vertical_ends]}
  m_top_held:
    title: Moment that the top holds
    clause: Annex C
    basis: derived
    unit: kNm/m
    cases:
      - {if: top_may_hinge, formula: "min(m_top, n_top * e_hinge)"}
      - formula: m_top
  m_base_held:
    title: Moment that the bottom holds
    clause: Annex C
    basis: derived
    unit: kNm/m
    formula: min(m_base, (n_top + N_self) * e_hinge)
