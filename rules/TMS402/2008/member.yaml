# Bracing, bearing, deflection and anchorage, for both methods.
format: 1
document: TMS 402-08
version: 1.3.0
scope: beam
section: Deflection
inputs:
  bearing_strength:
    title: Nominal bearing strength
    symbol: f_br_n
    unit: psi
    group: Masonry
    help: For strength design, where the masonry under the bearing is weaker than the beam. No more is used than the code's.
    plausible: [100 psi, 15000 psi]
    probe: {weaker: lower}
rules:
  small_axial_load:
    title: Axial load
    clause: 3.3, limits
    basis: unconfirmed
    when: P > 0
    valid_if: P <= 0.05 * A_n * f_prime_m
    message: With an axial stress over 0.05 f'm the member is not a beam. Design it for combined axial load and flexure.
    note: This limit of strength design bounds both methods here. The axial load is not counted in favour of flexure.
  short_span:
    title: Deep beam proportions
    clause: 1.13.1
    basis: derived
    when: has_span
    warn_if: L < 2 * h
    message: The span is under twice the depth. This edition has no rules for deep beams, and later ones shorten the lever arm.
  l_u:
    title: Spacing of braces to the compression face
    section: Detailing
    clause: 1.13, bracing
    basis: derived
    unit: ft
    formula: L
    replaceable: restraint_spacing
    group: Geometry
    min: 0 ft
    note: The beam is taken as braced at its ends only, unless restraint_spacing is given.
    plausible: [4 in, 100 ft]
    probe: {weaker: higher}
  l_u_max: {title: Greatest spacing of braces, section: Detailing, clause: "1.13, bracing", basis: unconfirmed, unit: ft, formula: 32 * b}
  lateral_bracing:
    title: Bracing of the compression face
    section: Detailing
    clause: 1.13, bracing
    basis: secondary
    when: has_span or given(l_u)
    verify: l_u <= l_u_max
    utilisation: false
  braces_presumed:
    title: The result needs braces within the span
    clause: 1.13, bracing
    basis: derived
    when: has_span and given(l_u)
    warn_if: l_u <= l_u_max < L
    message: The span is too long to go unbraced. The compression face is presumed to be held sideways as restraint_spacing says.
  on_end_bearings:
    title: The beam rests on end bearings
    helper: true
    formula: (has_span or given(l_b)) and support == "simple"
  l_b_min: {title: Least bearing length, section: Bearing, clause: 2.3.3.3, basis: secondary, unit: in, value: 4 in}
  least_bearing:
    title: Bearing length
    section: Bearing
    clause: 2.3.3.3
    basis: secondary
    when: on_end_bearings
    verify: l_b >= l_b_min
    utilisation: false
  f_br: {title: Bearing stress, section: Bearing, clause: "Ch. 2 and 3, bearing", basis: derived, unit: psi, formula: R / (b * l_b)}
  F_br_basic: &F_br_basic
    title: Allowable bearing stress
    symbol: F_br0
    section: Bearing
    clause: Ch. 2, bearing
    basis: unconfirmed
    unit: psi
    formula: 0.25 * f_prime_m
    note: From US Army TM 5-809-3, which follows older rules. That it held in 2008 is not confirmed.
  F_br: {title: "Allowable bearing stress, this case", section: Bearing, clause: "Ch. 2, bearing", basis: secondary, unit: psi, formula: k_w * F_br_basic}
  f_br_code: &f_br_code {title: Nominal bearing strength, symbol: f_br_nom, section: Bearing, clause: "3.1, bearing", basis: unconfirmed, unit: psi, formula: 0.60 * f_prime_m}
  f_br_r:
    title: Design bearing strength
    section: Bearing
    clause: 3.1, bearing
    basis: derived
    unit: psi
    cases:
      - {if: not given(f_br_n), formula: phi_br * f_br_code}
      - {if: f_br_n <= f_br_code, label: as given, formula: phi_br * f_br_n}
      - formula: phi_br * f_br_code
        warning: The bearing_strength is above the {f_br_code} of the code, which is used instead.
  phi_br: &phi_br {title: "Strength reduction factor, bearing", section: Bearing, clause: "3.1, strength reduction", basis: unconfirmed, value: 0.60}
  bearing_stress: {title: Bearing, section: Bearing, clause: "Ch. 2, bearing", basis: secondary, when: by_stress and loaded and on_end_bearings, verify: f_br <= F_br}
  bearing: {title: Bearing, section: Bearing, clause: "3.1, bearing", basis: derived, when: not by_stress and loaded and on_end_bearings, verify: f_br <= f_br_r}
  bearing_masonry:
    title: Masonry under the bearings
    clause: Ch. 2 and 3, bearing
    basis: derived
    when: on_end_bearings
    confirm: The masonry under each bearing is solid or grouted, and as wide and as strong as the beam. A design shear that is given is the whole reaction.
  other_supports:
    title: Supports of a continuous beam or a cantilever
    clause: Ch. 2 and 3, bearing
    basis: derived
    when: support != "simple"
    not_checked: The bearings and the fixing of the beam, and any section but the one described. Check sagging and hogging steel separately.

  deflection_limited:
    title: Deflection must be checked
    clause: 1.13, deflection
    basis: secondary
    formula: loaded and has_span and supports_unreinforced_masonry and (L > 8 * d or support == "cantilever")
    report: true
    note: A span of up to 8 d needs no check. To be safe, a cantilever is always checked.
  by_service_loads:
    title: The unfactored loads are known
    helper: true
    formula: not by_forces and not by_design_loads
  w_a:
    title: Uniform service load
    clause: 1.13, deflection
    basis: unconfirmed
    unit: plf
    cases:
      - {if: (has_roof_live or has_snow) and not arches, label: with the roof, formula: "w_dead + w_live + max(w_Lr, factor_S_alone * w_S)"}
      - formula: w_dead + w_live
  P_a:
    title: Service point load
    clause: 1.13, deflection
    basis: unconfirmed
    unit: kip
    cases:
      - {if: has_roof_live or has_snow, label: with the roof, formula: "P_D + P_L + max(P_Lr, factor_S_alone * P_S)"}
      - formula: P_D + P_L
  M_a_loads:
    title: Moment from dead and live load
    clause: 1.13, deflection
    basis: derived
    unit: ft-kip
    cases:
      - {if: support == "cantilever", label: cantilever, formula: w_a * L^2 / 2 + P_a * L}
      - label: simple span
        formula: w_a * L^2 / 8 + P_a * L / 4 + W * L / 6
  M_a_least:
    title: Least service moment
    clause: 1.13, deflection
    basis: derived
    unit: ft-kip
    cases:
      - {if: not given(M_a) or not loaded, value: 0 ft-kip}
      - {if: by_service_loads, label: from the loads that are given, formula: M_a_loads}
      - {if: wind_or_seismic or support == "continuous", label: design moment is of another case, value: 0 ft-kip}
      - {label: design moment over greatest load factor, formula: "M / greatest(combinations, gamma_L)"}
  M_a:
    title: Moment under unfactored dead and live load
    clause: 1.13, deflection
    basis: derived
    unit: ft-kip
    cases:
      - {if: by_stress and not by_all_kinds, formula: M}
      - {if: not by_service_loads, ask: Deflection needs the moment under unfactored dead and live load.}
      - formula: M_a_loads
    at_least: M_a_least
    replaceable: service_moment
    group: Design forces, instead of loads
    min: 0 ft-kip
    probe: {weaker: higher}
  I_n: {title: "Moment of inertia, uncracked", clause: "1.13, deflection", basis: derived, unit: in4, formula: b * h^3 / 12}
  I_cr:
    title: Moment of inertia, cracked
    clause: 1.13, deflection
    basis: unconfirmed
    unit: in4
    formula: b * (k * d)^3 / 3 + n * A_s * (d - k * d)^2
  I_eff:
    title: Effective moment of inertia
    clause: 1.13, deflection
    basis: unconfirmed
    unit: in4
    cases:
      - {if: M_a <= M_cr, label: uncracked, formula: I_n}
      - {label: cracked, formula: I_n * (M_cr / M_a)^3 + I_cr * (1 - (M_cr / M_a)^3)}
    at_most: I_n
  rupture_known:
    title: The modulus of rupture is known
    helper: true
    formula: given(f_r) or (given(mortar) and given(mortar_cement) and bond == "running")
  shape_known:
    title: The loads that deflect the beam are known
    helper: true
    formula: by_service_loads and (not given(M_a) or M_a <= 1.001 * M_a_loads)
    note: A service moment that only repeats that of the loads, to 0.1 %, keeps their deflected shape.
  E_d:
    title: Masonry modulus for deflection
    clause: 1.13, deflection
    basis: derived
    unit: psi
    cases:
      - {if: given(n), label: limited by the modular ratio, formula: "min(E_m, E_s / n)"}
      - formula: E_m
  delta:
    title: Deflection
    document: Statics
    clause: deflection
    basis: derived
    unit: in
    cases:
      - if: shape_known and support == "cantilever"
        label: cantilever
        formula: (w_a * L^4 / 8 + P_a * L^3 / 3) / (E_d * I_eff)
      - if: shape_known
        label: simple span
        formula: (5 * w_a * L^4 / 384 + P_a * L^3 / 48 + W * L^3 / 60) / (E_d * I_eff)
      - if: support == "cantilever"
        label: as for a load at the tip
        formula: M_a * L^2 / (3 * E_d * I_eff)
      - label: as for a uniform load on a simple span
        formula: 5 * M_a * L^2 / (48 * E_d * I_eff)
    report: true
    when: deflection_limited or (loaded and has_span and (by_service_loads or given(M_a)) and rupture_known)
  delta_max: {title: Deflection limit, clause: "1.13, deflection", basis: secondary, unit: in, formula: L / 600}
  deflection: {title: Deflection, clause: "1.13, deflection", basis: secondary, when: deflection_limited, verify: delta <= delta_max}
  f_r_code: {title: Modulus of rupture that the mortar would give, helper: true, unit: psi, formula: f_r_table}
  rupture_not_of_code:
    title: The modulus of rupture supplied is more favourable than the code's
    clause: 1.13, deflection
    basis: derived
    when: loaded and given(f_r) and given(mortar) and given(mortar_cement) and bond == "running"
    warn_if: >-
      f_r > f_r_code and deflection_limited and M_a > M_cr * f_r_code / f_r
      or f_r < f_r_code and not by_stress and M_n < M_n_min * f_r_code / f_r
    message: >-
      The code gives this mortar a modulus of rupture of {f_r_code}. The modulus_of_rupture supplied lowers the deflection or the
      minimum steel, and the result may rest on it.
  older_deflection_cap:
    title: Deflection cap of older editions
    clause: 1.13, deflection
    basis: unconfirmed
    when: deflection_limited
    warn_if: delta > 0.3 in
    message: The deflection of {delta} is over 0.3 in, a cap in older editions. Whether the 2008 edition keeps it is not confirmed.
  grouted:
    title: Construction
    clause: 3.3, limits
    basis: derived
    confirm: The beam is rectangular and fully grouted over the depth given, and its ends are held against twisting.
  not_covered:
    title: Beyond this check
    document: Description of the beam
    clause: section
    basis: derived
    not_checked: Compression steel, creep, the rotation of supports, cover against weather or earth, splices, and fire.

  # The same, for the other checks.
  bearing.F_br_basic: *F_br_basic
  bearing.f_br_code: *f_br_code
  bearing.phi_br: *phi_br
