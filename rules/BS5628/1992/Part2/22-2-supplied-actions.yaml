# A supplied span, moment or shear is never taken as less than statics gives from whatever else the design states.
format: 1
document: BS 5628-2:1985
version: 1.1.0
scope: beams
section: Analysis
rules:
  L_least:
    title: Least effective span that may be supplied
    helper: true
    unit: mm
    cases:
      - {if: given(L) and given(l_b) and support != "cantilever", formula: L_ordinary}
      - value: 0 mm
  span_shortened:
    title: A span is supplied, shorter than the rules take with no bearing known
    helper: true
    formula: given(L) and L < L_ordinary
  w_applied_stated:
    title: Design load from the loads stated
    clause: "20"
    basis: derived
    unit: kN/m
    cases:
      - {if: given(w_applied) or given(G_k) and given(Q_k), formula: w_applied}
      - {if: given(G_k), formula: gamma_f_G * G_k}
      - {if: given(Q_k), formula: gamma_f_Q * Q_k}
      - {label: none stated, value: 0 kN/m}
  w_stated:
    title: Design load with self-weight
    clause: "20"
    basis: derived
    unit: kN/m
    cases:
      - {if: given(rho_m), formula: gamma_f_G * rho_m * b * h_w + w_applied_stated}
      - {label: no weight stated, formula: w_applied_stated}
  M_least:
    title: Least moment for these loads
    clause: "22"
    basis: derived
    unit: kNm
    cases:
      - {if: not given(M), label: none is supplied, value: 0 kNm}
      - {if: support == "cantilever", formula: w_stated * L^2 / 2 + P * L}
      - {if: support == "continuous", label: equal moments at midspan and supports, formula: w_stated * L^2 / 16 + P * L / 8}
      - formula: w_stated * L^2 / 8 + P * L / 4
  V_stated:
    title: Shear from the loads stated
    clause: "22"
    basis: derived
    unit: kN
    cases:
      - {if: support == "cantilever", formula: w_stated * L_c + P}
      - formula: (w_stated * L_c + P) / 2
  V_least:
    title: Least shear for these actions
    clause: "22"
    basis: derived
    unit: kN
    cases:
      - {if: not (given(M) or given(V)), label: none is supplied, value: 0 kN}
      - {if: not given(M) or support == "continuous", formula: V_stated}
      - if: given(V) and support == "cantilever"
        label: remaining moment from a tip load
        formula: V_stated + (M - M_least) * L_c / L^2
      - if: given(V) or support == "cantilever"
        label: remainder from a midspan or cantilever load
        formula: V_stated + 2 * (M - M_least) * L_c / L^2
      - {label: remaining moment from a uniform load, formula: V_stated + 4 * (M - M_least) * L_c / L^2}
  shear_without_moment:
    title: A supplied shear has no moment to go with it
    clause: "22"
    basis: derived
    when: given(V) and not given(M)
    warn_if: V > 1.1 * V_stated
    message: The design_shear is more than the loads give, but the moment is theirs alone. If another load acts, give design_moment too.
