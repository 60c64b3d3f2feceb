format: 1
document: TMS 402-11
version: 1.0.0
scope: beam
rules:
  L_deep:
    title: Effective span as a deep beam
    clause: 1.13.2
    basis: unconfirmed
    unit: ft
    cases:
      - {if: not given(L_ef), formula: "min(L_c + l_b, 1.15 * L_c)"}
      - {if: given(L_c), formula: "min(L_ef, 1.15 * L_c)"}
      - {label: as given, formula: L_ef}
  deep:
    title: The beam is a deep beam
    clause: 1.13.2
    basis: unconfirmed
    cases:
      - {if: not has_span or support == "cantilever", label: the rule is for spans, formula: false}
      - {if: support == "simple", formula: L_deep < 2 * h}
      - formula: L_deep < 3 * h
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
    clause: 1.13.2
    basis: unconfirmed
    unit: in
    cases:
      - {if: support == "simple" and L_deep < h, formula: 0.6 * L_deep}
      - {if: support == "simple", formula: 0.2 * (L_deep + 2 * h)}
      - {if: L_deep < h, label: continuous, formula: 0.5 * L_deep}
      - {label: continuous, formula: 0.2 * (L_deep + 1.5 * h)}
    note: To be safe, the lever arm used is never more than that of an ordinary beam.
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
  deep_detailing:
    title: Detailing of a deep beam
    clause: 1.13.2
    basis: unconfirmed
    when: deep
    not_checked: The distributed horizontal and vertical steel of a deep beam, and the anchorage of its bars at the supports.
  short_cantilever:
    title: Short cantilever
    clause: 1.13.2
    basis: derived
    when: has_span and support == "cantilever"
    warn_if: L < h
    message: The cantilever is shorter than it is deep. No deep beam rule is held for it, and beam theory overstates its lever arm.
