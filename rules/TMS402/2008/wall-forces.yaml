# The first-order forces in a wall that is simply supported at its top and its foot. Wind and earthquake act either way,
# so they are taken in the direction that adds to the moment of the load on top.
format: 1
document: Statics
version: 1.1.0
scope: wall
section: Analysis
lists:
  levels:
    title: Sections of the wall
    item: level
    items:
      - {name: mid-height, when: not by_forces}
      - {name: peak moment, when: not by_forces}
      - {name: top, when: not by_forces}
      - {name: parapet, when: not by_forces and h_p > 0}
      - {name: the section, when: by_forces}
rules:
  P_mid:
    title: Axial load at mid-height
    clause: loads
    basis: derived
    unit: lb
    cases:
      - {if: not by_forces, formula: P_top + g_w * h / 2}
      - {if: at_service and not by_stress, formula: P_ser}
      - formula: P_des
  P_base:
    title: Axial load at the foot
    clause: loads
    basis: derived
    unit: lb
    cases:
      - {if: by_forces, formula: P_mid}
      - formula: P_top + g_w * h
  M_p:
    title: Moment of the parapet
    clause: moment
    basis: derived
    unit: lb-in
    formula: w_p * h_p^2 / 2
  M_t:
    title: Top moment that acts on the span
    clause: moment
    basis: derived
    unit: lb-in
    cases:
      - {if: factor_E > 0 and given(p_Ep), label: relieved, formula: "M_e - min(factor_E * p_Ep * b_l, w) * h_p^2 / 2"}
      - {if: factor_E == 0 and given(p_Wp), label: relieved, formula: "M_e - min(factor_W * p_Wp * b_l, w) * h_p^2 / 2"}
      - formula: M_e
    note: The parapet relieves the span with no more than the pressure on the wall.
  M_0:
    title: First-order moment at mid-height
    clause: moment
    basis: derived
    unit: lb-in
    cases:
      - {if: not by_forces, formula: w * h^2 / 8 + M_t / 2}
      - {if: at_service and not by_stress, formula: M_ser}
      - formula: M_des
  peaks_elsewhere:
    title: The moment peaks away from mid-height
    helper: true
    cases:
      - {if: peaks_at_top, formula: stands and w * h^2 / 2 + M_mid - M_0 > M_t}
      - formula: abs(M_t) < w * h^2 / 2 and M_t^2 / (2 * w * h^2) > 0.005 * M_0
  peaks_at_top:
    title: The first-order moment is greatest at the top
    helper: true
    formula: w > 0 and M_t >= w * h^2 / 2
  section_tested:
    title: The section is tested in this combination
    helper: true
    formula: for_strength and (level != "peak moment" or peaks_elsewhere) and (level in ("top", "parapet") or stands)
  P:
    title: Axial load
    clause: loads
    basis: derived
    unit: lb
    cases:
      - {if: level == "top" or level == "peak moment" and peaks_at_top, formula: P_top}
      - {if: level == "parapet", formula: g_w * h_p}
      - {if: level == "peak moment", formula: P_mid - g_w * M_t / (w * h)}
      - formula: P_mid
  M:
    title: Moment
    clause: moment
    basis: derived
    unit: lb-in
    cases:
      - {if: level == "top" and h_p > 0, formula: M_e + M_p}
      - {if: level == "top", formula: M_e}
      - {if: level == "parapet", formula: M_p}
      - if: level == "peak moment" and peaks_at_top
        label: just under the top
        formula: w * h^2 / 2 + M_mid - M_0
        note: The moment as the peak reaches the top, with the whole second-order part. More eccentricity never lowers it.
      - {if: level == "peak moment", formula: M_mid + M_t^2 / (2 * w * h^2)}
      - formula: M_mid
  V:
    title: Shear
    clause: shear
    basis: derived
    unit: lb
    cases:
      - {if: by_forces, formula: V_des}
      - {if: h_p > 0, formula: w * h / 2 + (M_e + M_p) / h}
      - formula: w * h / 2 + M_e / h
    at_least: V_p
  V_p: {title: Shear of the parapet, helper: true, unit: lb, cases: [{if: h_p > 0 and not by_forces, formula: w_p * h_p}, {formula: 0}]}
  P_v:
    title: Axial load with the shear
    section: Actions
    clause: shear
    basis: derived
    unit: lb
    cases:
      - {if: by_forces, formula: P_mid}
      - {if: h_p > 0, formula: "min(P_top, g_w * h_p)"}
      - formula: P_top
