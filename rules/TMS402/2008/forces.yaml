# The span, the load combinations, and the moment and shear that follow by statics.
format: 1
document: Statics
version: 1.2.0
scope: beam
section: Analysis
lists:
  combinations:
    title: Load combinations
    item: combination
    items:
      - {name: D + L, when: by_stress}
      - {name: 1.4 D, when: not by_stress}
      - {name: 1.2 D + 1.6 L, when: not by_stress}
rules:
  has_span:
    title: The whole member is checked
    helper: true
    formula: given(L_c) or given(L_ef) or loaded and not by_forces
  section_only:
    title: Only the section is checked
    clause: span
    basis: derived
    warn_if: not has_span
    message: No span is given, so deflection, bracing, bearing and deep beam action are not checked. Give clear_span to check them.
  span_covers_opening:
    title: Effective span
    clause: span
    basis: derived
    when: given(L_c) and given(L_ef)
    valid_if: L_ef >= L_c
    message: The effective span cannot be less than the clear span.
  short_effective_span:
    title: Effective span under the code's
    clause: span
    basis: derived
    when: support == "simple" and given(L_c) and given(L_ef) and given(l_b)
    warn_if: L_ef < L_c + min(d, l_b)
    message: The effective span of {L_ef} ends short of the centres of the bearings. Leave out effective_span to take the span of the code.
  L_span:
    title: Span of an ordinary beam
    section: Geometry
    document: TMS 402-08
    clause: 1.13.1
    basis: secondary
    unit: ft
    cases:
      - {if: given(L_ef) or support != "simple", label: as given, formula: L_ef}
      - label: simple span
        formula: min(L_c + h, L_c + l_b)
    note: NCMA TEK 17-1B adds the effective depth rather than the overall depth. Give effective_span to follow it.
  L: {title: Span, section: Geometry, document: TMS 402-08, clause: 1.13.1, basis: secondary, unit: ft, formula: L_span}
  gamma_D:
    title: Factor on dead load
    section: Actions
    document: Taly, Design of Reinforced Masonry Structures
    clause: Ch. 4
    basis: secondary
    table:
      axes: [{by: combination}]
      rows: [[D + L, 1.0], [1.4 D, 1.4], [1.2 D + 1.6 L, 1.2]]
  gamma_L:
    title: Factor on live load
    section: Actions
    document: Taly, Design of Reinforced Masonry Structures
    clause: Ch. 4
    basis: secondary
    table:
      axes: [{by: combination}]
      rows: [[D + L, 1.0], [1.4 D, 0], [1.2 D + 1.6 L, 1.6]]
  gamma_0: {title: Least factor on self-weight, section: Actions, clause: loads, basis: derived, formula: "least(combinations, gamma_D)"}
  w_c: {title: Combined uniform load, section: Actions, clause: loads, basis: derived, unit: plf, formula: gamma_D * w_dead + gamma_L * w_live}
  P_c: {title: Combined point load, section: Actions, clause: loads, basis: derived, unit: kip, formula: gamma_D * P_D + gamma_L * P_L}
  M_c:
    title: Moment
    clause: moment
    basis: derived
    unit: ft-kip
    cases:
      - {if: support == "cantilever", label: cantilever, formula: w_c * L^2 / 2 + P_c * L}
      - {if: arches, label: with the triangle of wall, formula: w_c * L^2 / 8 + P_c * L / 4 + gamma_D * W * L / 6}
      - label: simple span
        formula: w_c * L^2 / 8 + P_c * L / 4
  R_c:
    title: Reaction
    clause: shear
    basis: derived
    unit: kip
    cases:
      - {if: support == "cantilever", label: cantilever, formula: w_c * L + P_c}
      - {if: arches, label: with the triangle of wall, formula: (w_c * L + P_c + gamma_D * W) / 2}
      - label: simple span
        formula: (w_c * L + P_c) / 2
  M:
    title: Design moment
    clause: moment
    basis: derived
    unit: ft-kip
    cases:
      - {if: by_forces, label: as given, formula: M_des}
      - {if: not loaded, label: no load, value: 0 ft-kip}
      - {if: by_all_kinds, label: the worst combination, formula: "max(greatest(load_combinations, M_x), greatest(combinations, M_c))"}
      - {if: not by_design_loads, label: the worst combination, formula: "greatest(combinations, M_c)"}
      - {if: support == "cantilever", label: design loads on a cantilever, formula: w_design * L^2 / 2 + P_des * L}
      - {label: design loads, formula: w_design * L^2 / 8 + P_des * L / 4}
    report: true
    when: loaded
    probe:
      routes:
        - title: design forces for loads
          when: loads_given and by_service_loads and not more_kinds and not wall_given and shear_section == "support" and not given(shear_span_ratio) and not wind_or_seismic
          set: {design_moment: M, design_shear: V, service_moment: M_a}
          drop: [dead_load, imposed_load, dead_point_load, imposed_point_load]
          expect: no-better
        - title: a design load for uniform loads
          when: loads_given and by_service_loads and not more_kinds and not wall_given and P_D + P_L == 0 and not wind_or_seismic
          set: {design_load: "greatest(combinations, w_c)", service_moment: M_a}
          drop: [dead_load, imposed_load, dead_point_load, imposed_point_load]
          expect: no-better
  V_moment:
    title: Least shear for the moment given
    symbol: V_M
    clause: shear
    basis: derived
    unit: kip
    cases:
      - {if: support == "cantilever", label: a load at the tip, formula: M_des / L}
      - {label: a load at midspan, formula: 2 * M_des / L}
  V_given:
    title: Design shear, with the moment given
    symbol: V_g
    clause: shear
    basis: derived
    unit: kip
    cases:
      - {if: not has_span or support == "continuous" or V_des >= V_moment, formula: V_des}
      - {if: V_des >= 0.98 * V_moment, label: the same but for rounding, formula: V_moment}
      - formula: V_moment
        warning: No load gives this design_moment over the span with so little design_shear. The {V_moment} of statics is used.
  R:
    title: Design reaction
    clause: shear
    basis: derived
    unit: kip
    cases:
      - {if: by_forces, label: the design shear, formula: V_given}
      - {if: by_all_kinds, label: the worst combination, formula: "max(greatest(load_combinations, R_x), greatest(combinations, R_c))"}
      - {if: not by_design_loads, label: the worst combination, formula: "greatest(combinations, R_c)"}
      - {if: support == "cantilever", label: design loads on a cantilever, formula: w_design * L + P_des}
      - {label: design loads, formula: (w_design * L + P_des) / 2}
  x_v:
    title: Distance to the section for shear
    document: TMS 402-08
    clause: Ch. 2 and 3, shear section
    basis: secondary
    unit: in
    cases:
      - if: support == "cantilever"
        basis: unconfirmed
        value: 0 in
        warning: A cantilever takes its greatest shear, so it is taken at the support and not at d/2.
      - if: L_c < 2 * d
        basis: derived
        formula: (L - L_c) / 2 + L_c / 4
        warning: The span is so short that d/2 lies near its middle. The shear is taken at a quarter of the clear span.
      - label: simple span
        formula: (L - L_c) / 2 + d / 2
    note: Only the uniform load is relieved. Point loads and the triangle of wall count in full.
  V:
    title: Design shear
    clause: shear
    basis: derived
    unit: kip
    cases:
      - {if: by_forces, label: from the forces given, formula: V_given}
      - {if: not loaded, label: no load, value: 0 kip}
      - {if: lifts, label: "at the support, down or up", formula: "max(R, V_up)"}
      - {if: shear_section == "support", label: at the support, formula: R}
      - if: by_all_kinds
        label: at d/2 from the face
        formula: max(greatest(load_combinations, R_x - w_x * x_v), greatest(combinations, R_c - w_c * x_v))
      - {if: by_design_loads, label: at d/2 from the face, formula: R - w_design * x_v}
      - {label: at d/2 from the face, formula: "greatest(combinations, R_c - w_c * x_v)"}
    report: true
    when: loaded
  shear_section_clear:
    title: Shear taken at d/2
    document: TMS 402-08
    clause: Ch. 2 and 3, shear section
    basis: unconfirmed
    when: shear_section == "half-depth" and support != "cantilever"
    confirm: The beam is loaded on top and bears on its supports, and no point load lies within d/2 of the face of a support.
  other_loads:
    title: Other loads
    clause: loads
    basis: derived
    not_checked: >-
      Loads of a kind that is not given, bending out of plane, torsion, axial tension and seismic detailing.
      For other combinations or load positions, give the design moment and shear.
