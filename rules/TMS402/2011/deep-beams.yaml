format: 1
document: TMS 402-11
version: 1.3.0
scope: beam
section: Shear
rules:
  L_deep:
    title: Effective span as a deep beam
    section: Geometry
    clause: 1.13.2
    basis: unconfirmed
    unit: ft
    cases:
      - {if: not given(L_ef), formula: "min(L_c + l_b, 1.15 * L_c)"}
      - {if: given(L_c) and given(l_b), formula: "min(L_ef, L_c + l_b, 1.15 * L_c)"}
      - {if: given(L_c), formula: "min(L_ef, 1.15 * L_c)"}
      - {label: as given, formula: L_ef}
  deep:
    title: The beam is a deep beam
    section: Geometry
    clause: 1.13.2
    basis: unconfirmed
    cases:
      - {if: not has_span or support == "cantilever", label: the rule is for spans, formula: false}
      - {if: support == "simple", formula: L_deep < 2 * h}
      - formula: L_deep < 3 * h
    probe:
      steps:
        - inputs: [clear_span, effective_span]
          reason: The code shortens the lever arm of a deep beam, and restores it at once where the span is long enough.
  L:
    replaces: true
    clause: 1.13, span
    basis: secondary
    cases:
      - {if: deep and not given(L_ef), label: deep beam, clause: 1.13.2, basis: unconfirmed, formula: L_deep}
      - label: ordinary beam
        formula: L_span
  z_deep:
    title: Lever arm of a deep beam
    section: Geometry
    clause: 1.13.2
    basis: unconfirmed
    unit: in
    cases:
      - {if: support == "simple" and L_deep < h, formula: 0.6 * L_deep}
      - {if: support == "simple", formula: 0.2 * (L_deep + 2 * h)}
      - {if: L_deep < h, label: continuous, formula: 0.5 * L_deep}
      - {label: continuous, formula: 0.2 * (L_deep + 1.5 * h)}
    note: To be safe, the lever arm used is never more than that of an ordinary beam.
    probe:
      steps:
        - inputs: [clear_span, effective_span]
          reason: The lever arm of a deep beam grows with its span, which shows where the moment is given.
  z:
    replaces: true
    clause: 2.3, flexure
    basis: secondary
    cases:
      - {if: deep, label: deep beam, clause: 1.13.2, basis: unconfirmed, formula: "min(z_deep, j * d)"}
      - label: ordinary beam
        formula: j * d
  z_u:
    replaces: true
    clause: 3.3, flexure
    basis: secondary
    cases:
      - {if: deep, label: deep beam, clause: 1.13.2, basis: unconfirmed, formula: "min(z_deep, d - a / 2)"}
      - label: ordinary beam
        formula: d - a / 2
  A_s_req_u:
    replaces: true
    clause: 3.3, flexure
    basis: derived
    cases:
      - {if: deep, label: deep beam, formula: "M / (phi_t * f_y * min(z_deep, d - a_req / 2))"}
      - label: ordinary beam
        formula: 0.80 * f_prime_m * b * a_req / f_y
  s_max_deep: {title: "Greatest stirrup spacing, deep beam", clause: 1.13.2, basis: unconfirmed, unit: in, formula: h / 5, at_most: 16 in}
  s_allowed:
    replaces: true
    helper: true
    cases:
      - {if: deep, formula: "min(s_either_way, s_max_deep)"}
      - formula: s_either_way
  z_up_most:
    replaces: true
    helper: true
    cases:
      - {if: deep, formula: z_deep}
      - formula: d_up
  deep_stirrup_spacing:
    title: Spacing of the stirrups of a deep beam
    clause: 1.13.2
    basis: unconfirmed
    when: deep and has_stirrups and needs_stirrups
    verify: s <= s_max_deep
    utilisation: false
  deep_stirrup_area:
    title: Area of the stirrups of a deep beam
    clause: 1.13.2
    basis: unconfirmed
    when: deep and has_stirrups and needs_stirrups
    verify: A_v >= A_v_min
    utilisation: false
  A_deep_min: {title: Least total steel of a deep beam, section: Detailing, clause: 1.13.2, basis: unconfirmed, unit: in2, formula: 0.001 * A_n}
  deep_total_steel:
    title: The steel of a deep beam in all
    clause: 1.13.2
    basis: unconfirmed
    when: deep
    warn_if: A_s < A_deep_min and not (has_stirrups and A_s + A_v >= A_deep_min)
    message: A deep beam needs {A_deep_min} of horizontal and vertical steel in all. Distributed steel is presumed to make up what is not described.
  deep_detailing:
    title: Detailing of a deep beam
    clause: 1.13.2
    basis: unconfirmed
    when: deep
    not_checked: The distributed horizontal steel of a deep beam, and the anchorage of its bars at the supports.
  short_cantilever:
    title: Short cantilever
    clause: 1.13.2
    basis: derived
    when: has_span and support == "cantilever"
    warn_if: L < h
    message: The cantilever is shorter than it is deep. No deep beam rule is held for it, and beam theory overstates its lever arm.
