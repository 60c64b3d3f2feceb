# Wind with vertical load. Either method of 6.4 may be used, and each storey takes the better in each combination.
format: 1
document: EN 1996-1-1:2005
version: 1.2.0
scope: external_wall
inputs:
  wind_method:
    title: How the wind is resisted
    group: Method
    choices:
      automatic: By the better method in each combination
      eccentricity: As an eccentricity, with no flexural strength in the piers
    default: automatic
    help: As an eccentricity, the wall spans from floor to floor, and needs no side edges. Only the masonry under and over openings needs flexural and shear strengths.
    probe: {order: [automatic, eccentricity], when: storey_is_steadied}
rules:
  has_wind: {title: There is wind on the face, helper: true, formula: given(W_k) and W_k > 0}
  flexure_allowed: {title: The flexural strength may be counted, helper: true, formula: true}
  may_use_flexure:
    title: The wind may be resisted in flexure
    helper: true
    formula: has_wind and wind_method == "automatic" and flexure_allowed
  M_span:
    title: Wind moment on a vertical span
    clause: "6.4"
    basis: derived
    unit: kNm/m
    formula: k_p * k_share * W_Ed * h^2 / 8
  reserve_by_eccentricity:
    title: Resistance over load, with the wind as an eccentricity
    symbol: r_ecc
    helper: true
    formula: least(leaves, least(wall_piers, least(arrangements, N_Rd_m_ecc / N_md)))
  storey_is_steadied: {title: The storey always carries load, helper: true, formula: "any(leaves, G_head > 0)"}
  # The panel is verified once, for the whole wind on its least load. That covers a combination with less wind too.
  storey_flexes:
    title: Flexure is the better method for the whole wind
    helper: true
    formula: >-
      may_use_flexure
      and (not storey_is_steadied or any(combinations, W_Ed > 0 and q_wall / W_lat > reserve_by_eccentricity) or panel_helps_aprons)
  by_flexure:
    title: The wind is resisted in flexure
    helper: true
    formula: storey_flexes and (not storey_is_steadied or W_Ed > 0 and q_wall / W_Ed > reserve_by_eccentricity)
  method:
    title: Method
    clause: "6.4"
    basis: derived
    report: true
    when: has_wind and storey_is_checked
    cases:
      - {if: by_flexure, value: flexure}
      - value: eccentricity
  M_wm:
    title: Wind moment at mid-height
    clause: "6.4"
    basis: derived
    unit: kNm/m
    cases:
      - {if: not has_wind, label: no wind, value: 0 kNm/m}
      - if: by_flexure
        label: wind in flexure
        formula: min(M_span, N_md * t / 6)
        note: As much as the vertical load carries without tension. The flexural strength carries the rest, and is verified apart.
      - {label: wind as an eccentricity, formula: M_span}
  floors_only_steady:
    title: More load on a floor leaves more stress on both faces
    helper: true
    formula: >-
      not (slab_on_top or slab_below or floors_on_both_faces or given(e_load) and e_load > 0) and all(floors, not bears_here or 2 * b_floor >= t)
  n_net:
    title: Least load, less its own bending
    section: Wind in flexure
    clause: 6.3.1
    basis: derived
    unit: kN/m
    cases:
      - if: floors_only_steady
        formula: >-
          gamma_G_inf * (G_above + sum(floors, G_f * (b_floor / t - 0.5), bears_here))
          - sum(floors, U_f, bears_above and given(w_up)) - sum(floors, U_f * (b_floor / t - 0.5), bears_here and given(w_up))
      - formula: least(combinations, least(arrangements, n_top - 6 * m_mid / t))
    note: An eccentric load leaves less stress on one face at mid-height, and the wind may act either way.
  G_steady:
    title: Load that steadies the leaf
    section: Wind in flexure
    clause: 6.3.1
    basis: derived
    unit: kN/m
    formula: n_net / gamma_G_inf
    at_least: 0
  sigma_p_head:
    title: Stress at the face of the piers, from the load on the leaf
    section: Wind in flexure
    clause: 6.3.1
    basis: derived
    unit: N/mm2
    cases:
      - {if: k_face_lat >= 0, formula: k_face_lat * sigma_top}
      - {label: tension under the greatest load, formula: "k_face_lat * greatest(combinations, greatest(arrangements, n_top)) / (t + t_rib)"}
  W_lat:
    title: Design wind in flexure
    section: Wind in flexure
    document: EN 1990
    clause: (6.10)
    basis: secondary
    unit: kN/m2
    cases:
      - {if: "all(leaves, n_net >= 0)", formula: gamma_W * W_k}
      - label: with the tension from an eccentric load
        formula: gamma_W * W_k - sum(leaves, n_net * t / 6, n_net < 0) * 8 / h^2
        document: EN 1996-1-1:2005
        clause: 6.3.1
        basis: derived
  h_ef_lat:
    title: Effective height, for the limit on vertical stress
    helper: true
    unit: mm
    cases:
      - {if: storey_is_loaded or given(h_ef), formula: "greatest(wall_piers, greatest(combinations, greatest(arrangements, h_ef)))"}
      - formula: rho_n_lat * h
  held_at_every_floor:
    title: The wall is held at every floor
    clause: 5.5.1.2
    basis: derived
    when: given(h_ef)
    valid_if: not top_is_free
    message: An effective_height of 1.5 times the height or more means a free top, and this check holds the wall at the head of every storey.
  stiffened_edges_are_held:
    title: A stiffened edge is not a free one
    clause: 5.5.1.2
    basis: derived
    when: n_stiff > 0 and given(left_edge) and given(right_edge)
    valid_if: n_stiff <= n_sides
    message: More edges are counted in stiffened_edges than left_edge and right_edge hold. Correct one or the other.
  posts_in_every_storey:
    title: Wind posts
    clause: "6.4"
    basis: derived
    when: count(wind_posts) > 0 and count(storeys) > 1 and any(storeys, storey_flexes)
    confirm: Each wind post stands in every storey that resists the wind in flexure.
  wind_left_out:
    title: Wind
    clause: "6.4"
    basis: derived
    when: not has_wind
    not_checked: Wind on the face, as no wind_pressure is given.
  size_left_out:
    title: Limits on height and length
    clause: Annex F
    basis: derived
    when: has_wind and not all(storeys, may_use_flexure)
    not_checked: The serviceability limits on height and length of a wall under wind. Read them in Annex F of the standard.
  beyond_this_check:
    title: Other actions
    clause: "6.4"
    basis: derived
    not_checked: >-
      Lintels and their bearings, uneven load along a pier, beams that bear on the wall, load in its plane, chases, the fixings to floors
      and cross walls, the foundation and fire. The weight of doors, windows and finishes counts only as far as masonry_density allows for it.
