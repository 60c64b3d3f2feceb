# Design loads and moments on each metre of a leaf. A moment is positive where it compresses the inner face.
format: 1
document: EN 1996-1-1:2005
version: 1.4.0
scope: external_wall
lists:
  arrangements:
    title: Arrangements of imposed load
    item: arrangement
    items:
      - all floors loaded
      - {name: inner face loaded, when: floors_on_both_faces}
      - {name: outer face loaded, when: floors_on_both_faces}
      - {name: odd floors loaded, when: "any(floors, is_slab) and (count(storeys) > 1 or any(leaves, Q_k > 0))"}
      - {name: even floors loaded, when: "any(floors, is_slab) and count(storeys) > 1"}
      - {name: odd floors and part above, when: "any(floors, is_slab) and (count(storeys) > 1 or any(leaves, Q_k > 0)) and has_imposed"}
      - {name: even floors and part above, when: "any(floors, is_slab) and count(storeys) > 1 and has_imposed"}
      - {name: odd floors and all above, when: "any(floors, is_slab) and count(storeys) > 1 and has_imposed"}
      - {name: even floors and all above, when: "any(floors, is_slab) and count(storeys) > 1 and has_imposed"}
      - {name: short inner bearings loaded, when: "any(storeys, inner_bearings_differ)"}
      - {name: short outer bearings loaded, when: "any(storeys, outer_bearings_differ)"}
inputs:
  load_eccentricity:
    title: Eccentricity of the load at the top
    symbol: e_load
    group: Loads
    per: leaves
    unit: mm
    min: 0 mm
    help: Of the whole load on the highest storey, across the leaf. It is needed for a dead_load or imposed_load with no floor beside it.
    plausible: [0.15 mm, 2 m]
    probe: {weaker: higher, typical: [0 mm, 40 mm]}
rules:
  by_design_loads: {title: The loads are design values, helper: true, formula: false}
  weight_helps: {title: Less load can be worse, helper: true, formula: true}
  has_imposed: {title: There is imposed load, helper: true, formula: "any(leaves, Q_k > 0) or any(floors, q_k > 0)"}
  persistent_situation:
    title: The design situation is persistent
    document: EN 1990
    clause: (6.10)
    basis: derived
    valid_if: not accidental
    message: No combination is held for an accidental situation. Give design loads to the wall check or the panel check.
  floors_on_both_faces:
    title: One leaf carries floors from both faces
    helper: true
    formula: count(leaves) == 1 and any(floors, floor_face == "inner") and any(floors, floor_face == "outer")
  bears_below: {title: The floor bears under this leaf of this storey, helper: true, formula: floor_level == position(storeys) - 1 and on_leaf}
  short_below:
    title: The floor below is to fix the leaf, from one face and on under two thirds of it
    helper: true
    formula: >-
      restraint == "enhanced" and any(floors, bears_below and b_floor < 2 * t / 3)
      and not (any(floors, bears_below and floor_face == "inner") and any(floors, bears_below and floor_face == "outer"))
  short_above:
    title: The floor above is to fix the leaf of a cavity wall, on under two thirds of it
    helper: true
    formula: restraint == "enhanced" and any(floors, bears_here and b_floor < 2 * t / 3)
  tied_to_short_bearing:
    title: At one end the leaf is held only by its ties to a leaf that the floor does not fix
    helper: true
    formula: >-
      count(leaves) == 2
      and (not any(floors, bears_here) and any(leaves, short_above) or not any(floors, bears_below) and any(leaves, short_below))
  b_held:
    title: Bearing that holds the storey
    helper: true
    unit: mm
    cases:
      - {if: short_below, formula: "least(floors, b_floor, bears_below)"}
      - {if: tied_to_short_bearing, value: 0 mm}
      - {if: 'any(floors, bears_here and floor_face == "inner") and any(floors, bears_here and floor_face == "outer")', formula: t}
      - formula: least(floors, b_floor, bears_here)
  restraint_suits_floors:
    title: Enhanced restraint comes from concrete floors
    clause: 5.5.1.2
    basis: secondary
    when: restraint == "enhanced"
    valid_if: not any(floors, floor_construction == "timber" and position(storeys) - 1 <= floor_level <= position(storeys))
    message: A timber floor or roof holds the storey in position only. Give it simple restraint, which each storey may have of its own.
  least_above:
    title: The floors are fully loaded, and the wall above is at its lightest
    helper: true
    formula: combination in ("favourable permanent and imposed leading", "favourable permanent and wind leading")
  alternate_floors:
    title: Every other floor is loaded, and steadied by no imposed load from above
    helper: true
    formula: arrangement in ("odd floors loaded", "even floors loaded")
  part_above:
    title: Every other floor is loaded, with as much imposed load from above as leaves the joint a hinge
    helper: true
    formula: arrangement in ("odd floors and part above", "even floors and part above")
  none_above:
    title: No imposed load comes from above
    helper: true
    formula: least_above and Q_floors > 0 or alternate_floors and gamma_Q_c > 0
  rests_inside: {title: The floor rests on this storey from the inner face, helper: true,
    formula: floor_level == position(storeys) and floor_face == "inner" and not is_slab}
  rests_outside: {title: The floor rests on this storey from the outer face, helper: true,
    formula: floor_level == position(storeys) and floor_face == "outer" and not is_slab}
  b_inner: {title: Shortest bearing from the inner face, helper: true, unit: mm,
    formula: "least(floors, b_floor, rests_inside)"}
  b_outer: {title: Shortest bearing from the outer face, helper: true, unit: mm,
    formula: "least(floors, b_floor, rests_outside)"}
  # A floor on a longer bearing draws the load towards the centre, so its least load can be the worst.
  inner_bearings_differ: {title: Floors from the inner face differ in bearing, helper: true, formula: "any(floors, rests_inside and b_floor > b_inner)"}
  outer_bearings_differ: {title: Floors from the outer face differ in bearing, helper: true, formula: "any(floors, rests_outside and b_floor > b_outer)"}
  two_bearings_at_most:
    title: The floors on one face have at most two lengths of bearing
    clause: 6.1.2
    basis: derived
    when: inner_bearings_differ or outer_bearings_differ
    valid_if: >-
      not (inner_bearings_differ and least(floors, b_floor, rests_inside and b_floor > b_inner) < greatest(floors, b_floor, rests_inside)
      or outer_bearings_differ and least(floors, b_floor, rests_outside and b_floor > b_outer) < greatest(floors, b_floor, rests_outside))
    message: Not every pattern of load is tried for three or more bearings on one face. Check each pattern as a `wall`.
  bearings_differ_on_one_face:
    title: Floors that differ in bearing on one face have none opposite
    clause: 6.1.2
    basis: derived
    when: inner_bearings_differ or outer_bearings_differ
    valid_if: not floors_on_both_faces
    message: Not every pattern of load is tried for floors on both faces, where those on one face differ in bearing. Check each pattern as a `wall`.
  is_unloaded:
    title: The floor has no imposed load in this arrangement
    helper: true
    cases:
      - if: arrangement in ("odd floors loaded", "odd floors and part above", "odd floors and all above")
        formula: floor(floor_level / 2) == floor_level / 2
      - if: arrangement in ("even floors loaded", "even floors and part above", "even floors and all above")
        formula: floor(floor_level / 2) < floor_level / 2
      - {if: arrangement == "short inner bearings loaded", formula: floor_face == "outer" or rests_inside and b_floor > b_inner}
      - {if: arrangement == "short outer bearings loaded", formula: floor_face == "inner" or rests_outside and b_floor > b_outer}
      - formula: arrangement == "inner face loaded" and floor_face == "outer" or arrangement == "outer face loaded" and floor_face == "inner"
  weight_is_least:
    title: The wall above is at its lightest
    helper: true
    formula: least_above or combination == "favourable permanent without imposed"
  is_lifted:
    title: The wind lifts the roof in this combination
    helper: true
    formula: given(w_up) and weight_is_least
  U_f:
    title: Design uplift on the roof
    document: EN 1990
    clause: (6.10)
    basis: derived
    unit: kN/m
    formula: gamma_W * w_up * b_f
    at_most: gamma_G_inf * G_f
  # With no wind on the face, no combination has the wind leading an imposed load, so the whole uplift acts in each.
  U_c:
    title: Uplift in this combination
    helper: true
    unit: kN/m
    cases: [{if: has_wind, formula: "min(gamma_W_c * w_up * b_f, U_f)"}, {formula: U_f}]
  roof_is_held_down:
    title: The uplift exceeds the weight of the roof
    document: EN 1990
    clause: (6.10)
    basis: derived
    when: given(w_up)
    warn_if: gamma_W * w_up > gamma_G_inf * g_k
    message: The wind lifts the roof. Its straps are not checked, and are presumed to take none of the weight that steadies this wall.
  no_uplift:
    title: Uplift
    document: EN 1990
    clause: (6.10)
    basis: derived
    when: has_wind and count(floors) > 0 and not any(floors, given(w_up))
    confirm: The wind lifts none of the permanent load of the roof, which steadies the wall. Otherwise give the roof's uplift.
  beside_loaded_floor:
    title: A floor with imposed load bears on the same face, and the two bend the leaf together
    helper: true
    formula: Q_floors > 0 and (not floors_on_both_faces or arrangement in ("inner face loaded", "outer face loaded"))
  n_fl:
    title: Design load from the floor
    symbol: n_floor
    document: EN 1990
    clause: (6.10)
    basis: secondary
    unit: kN/m
    cases:
      - {if: is_lifted and (is_unloaded or gamma_Q_c * Q_f == 0), label: less the uplift, formula: gamma_G_c * G_f - U_c}
      - {if: is_unloaded, label: without imposed load, formula: gamma_G_c * G_f}
      - {if: not least_above or Q_f == 0 and not beside_loaded_floor, formula: gamma_G_c * G_f + gamma_Q_c * Q_f}
      - if: two_expressions and combination == "favourable permanent and imposed leading"
          and (gamma_G - gamma_G_b) * G_f > (1 - psi_0_Q) * gamma_Q * Q_f
        label: unfavourable
        formula: gamma_G * G_f + psi_0_Q * gamma_Q * Q_f
        clause: (6.10a)
      - {if: two_expressions, label: unfavourable, formula: gamma_G_b * G_f + gamma_Q_c * Q_f, clause: (6.10b)}
      - {label: unfavourable, formula: gamma_G * G_f + gamma_Q_c * Q_f}
  n_above:
    title: Design load from above
    document: EN 1990
    clause: (6.10)
    basis: secondary
    unit: kN/m
    cases:
      - if: part_above
        label: with part of the imposed load
        formula: min(max(n_hinge - sum(floors, n_fl, bears_here), gamma_G_c * G_above), gamma_G_c * G_above + gamma_Q_c * Q_above)
      - {if: none_above, label: without imposed load, formula: "gamma_G_c * G_above - sum(floors, U_c, bears_above and is_lifted)"}
      - formula: gamma_G_c * G_above + gamma_Q_c * Q_above - sum(floors, U_c, bears_above and is_lifted)
    at_least: 0
  n_top: {title: Design load on the storey, clause: 6.1.2, basis: derived, unit: kN/m, formula: "n_above + sum(floors, n_fl, bears_here)"}
  k_face:
    title: Sign of the floor's moment
    section: Loads carried down
    helper: true
    cases:
      - {if: floor_face == "inner", value: 1}
      - value: -1
  m_rest:
    title: Moment from floors that rest
    clause: 6.1.2
    basis: derived
    unit: kNm/m
    formula: sum(floors, k_face * n_fl * (t / 2 - b_floor / 3), bears_here and not is_slab)
    note: By statics, with each reaction a third of its bearing in from the face.
  m_floors:
    title: Moment from the floors
    clause: 6.1.2
    basis: derived
    unit: kNm/m
    cases:
      - {if: slab_on_top, formula: m_rest + k_wall * theta_joint, clause: Annex C, basis: unconfirmed}
      - formula: m_rest
  by_eccentricity_given:
    title: The eccentricity given sets the moment at the top
    helper: true
    cases:
      - {if: position(storeys) < count(storeys), formula: false}
      - if: any(floors, bears_here)
        formula: given(e_load) and (n_top * e_load > abs(m_floors) or slab_on_top and e_load >= e_hinge)
      - formula: G_k + Q_k > 0
  m_top:
    title: Moment at the top
    clause: 6.1.2
    basis: derived
    unit: kNm/m
    cases:
      - {if: by_eccentricity_given, formula: n_top * e_load}
      - formula: abs(m_floors)
  e_wall:
    title: Eccentricity at the top, above any lintels
    helper: true
    unit: mm
    cases: [{if: m_top == 0, value: 0 mm}, {formula: m_top / n_top}]
  # Part of an imposed load can put the eccentricity over the limit for restraint, and be worse than none or all of it.
  e_storey:
    title: Eccentricity that decides the restraint
    helper: true
    unit: mm
    cases:
      - if: slab_on_top and n_above > gamma_G_c * G_above and m_floors != 0
        formula: max(item(ends, e_0, 1), e_wall, abs(m_floors) / (n_top - n_above + gamma_G_c * G_above))
      - if: not slab_on_top and greatest(combinations, e_wall) > t / 4 >= item(ends, e_0, 1)
        formula: greatest(combinations, e_wall)
      - {if: count(openings) > 0, formula: "max(item(ends, e_0, 1), e_wall)"}
      - formula: item(ends, e_0, 1)
  m_base:
    title: Moment at the bottom
    clause: 6.1.2
    basis: derived
    unit: kNm/m
    cases:
      - {if: slab_below, formula: "k_wall * abs(previous(storeys, theta_joint, 0))", clause: Annex C, basis: unconfirmed}
      - {label: it stands centrally, value: 0 kNm/m}
  # Where an end moment is only an upper bound, it may not offset the other.
  m_mid:
    title: Moment at mid-height
    clause: 6.1.2
    basis: derived
    unit: kNm/m
    cases:
      - {if: not slab_below, formula: m_top_held / 2}
      - if: floors_on_both_faces
        label: the floor below may be loaded on either face
        formula: (m_top_held + min(greatest(arrangements, m_base), (n_top + N_self) * e_hinge)) / 2
      - {if: by_eccentricity_given, label: the ends may bend it one way, formula: (m_top_held + m_base_held) / 2}
      - if: any(openings, abs(opening_level - position(storeys)) <= 1)
        label: the greater end alone, as openings soften a joint
        formula: max(m_top_held, m_base_held) / 2
      - if: any(floors, (bears_here or bears_below) and is_slab and (not given(slab_far_end) or b_f < l_f / 2))
        label: the greater end alone, as a slab has no far_end given or spans two ways
        formula: max(m_top_held, m_base_held) / 2
      - {label: the ends bend it opposite ways, formula: abs(m_top_held - m_base_held) / 2}
