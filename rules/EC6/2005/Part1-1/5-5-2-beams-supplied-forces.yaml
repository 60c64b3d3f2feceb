# A moment or a shear that is supplied is never less than statics requires of the loads given with it.
format: 1
document: EN 1996-1-1:2005
version: 1.1.0
scope: beams
section: Analysis
rules:
  w_known:
    title: Design load, as far as it is given
    clause: 5.5.2
    basis: derived
    unit: kN/m
    cases:
      - {if: not (given(M_Ed) and given(V_Ed)) or given(w_applied) and given(rho_m), formula: w_Ed}
      - {if: given(w_applied), formula: w_applied}
      - {label: none is given, value: 0 kN/m}
  M_Ed_least:
    title: Least design moment for these loads
    symbol: M_Ed_min
    clause: 5.5.2
    basis: derived
    unit: kNm
    cases:
      - {if: not given(M_Ed), value: 0 kNm}
      - {if: support == "cantilever" and given(a_v), label: with the point load at the shear span, formula: w_known * l_ef^2 / 2 + P_Ed * a_v}
      - {if: support == "cantilever", formula: w_known * l_ef^2 / 2 + P_Ed * l_ef}
      - {if: support == "continuous", label: half the free moment at midspan, formula: (w_known * L_c^2 / 8 + (1 - k_P) * P_Ed * L_c / 2) / 2}
      - {label: at midspan, formula: w_known * l_ef^2 / 8 + (1 - k_P) * P_Ed * l_ef / 2}
  V_Ed_least:
    title: Least design shear for these loads
    symbol: V_Ed_min
    clause: 5.5.2
    basis: derived
    unit: kN
    cases:
      - {if: not given(V_Ed), value: 0 kN}
      - {if: support == "cantilever", formula: w_known * L_c + P_Ed}
      - formula: w_known * L_c / 2 + k_P * P_Ed
  V_Ed_for_moment:
    title: Least shear for the moment supplied
    symbol: V_M
    clause: 5.5.2
    basis: derived
    unit: kN
    cases:
      - {if: not given(M_Ed) or support == "continuous", value: 0 kN}
      - {if: support == "cantilever", label: from a load at the tip, formula: M_Ed / l_ef}
      - {label: from a load at midspan, formula: 2 * M_Ed / l_ef}
  moment_without_its_shear:
    title: The moment supplied comes from loads that are not given
    clause: 5.5.2
    basis: derived
    when: given(M_Ed) and not given(V_Ed) and support != "continuous"
    warn_if: any(combinations, support == "simple" and M_Ed > 1.05 * (w_Ed * l_ef^2 / 8 + P_Ed * l_ef / 4)
      or M_Ed > 1.05 * (w_Ed * l_ef^2 / 2 + P_Ed * l_ef))
    message: The design_moment is more than the loads give, and the shear is presumed to be the least that goes with it. Give design_shear.
  shear_without_its_moment:
    title: The shear supplied comes from loads that are not given
    clause: 5.5.2
    basis: derived
    when: given(V_Ed) and not given(M_Ed) and support != "continuous"
    warn_if: any(combinations, support == "simple" and V_Ed > 1.05 * (w_Ed * l_ef / 2 + P_Ed) or V_Ed > 1.05 * (w_Ed * l_ef + P_Ed))
    message: The design_shear is more than the loads give, and the rest is presumed to cause no moment. Give design_moment.
