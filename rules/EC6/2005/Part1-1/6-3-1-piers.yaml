# Piers that carry a vertical span, as in a free-standing wall. The leaf spans between them, and is no flange to them.
format: 1
document: EN 1996-1-1:2005
version: 1.4.0
scope: panel
section: Piers
rules:
  Z_p:
    title: Section modulus of the piers, for each metre
    clause: 6.3.1
    basis: derived
    unit: mm3/m
    formula: w_p * t_p^2 / (6 * s_p)
  t_rib:
    title: Projection of the piers, spread along the wall
    clause: 6.3.1
    basis: derived
    unit: mm
    formula: (t_p - t) * w_p / s_p
  e_rib:
    title: From the centre of the leaf to that of the whole section
    clause: 6.3.1
    basis: derived
    unit: mm
    formula: t_rib * t_p / (2 * (t + t_rib))
    note: The piers are taken to stand out from one face.
  k_rib:
    title: Bending over direct stress at their face, from a load on the leaf
    clause: 6.3.1
    basis: derived
    formula: >-
      e_rib * (t + t_rib) * (t_p - t / 2 - e_rib)
      / (t^3 / 12 + t * e_rib^2 + t_rib * ((t_p - t)^2 / 12 + (t_p / 2 - e_rib)^2))
  k_face:
    title: Stress at their face over the mean, with all the moment of that load
    clause: 6.3.1
    basis: derived
    formula: 1 - k_rib
  sigma_p_top:
    title: Stress at their face from the load on the leaf
    clause: 6.3.1
    basis: derived
    unit: N/mm2
    cases:
      - {if: G_k + Q_k == 0, label: no load on the leaf, value: 0 N/mm2}
      - {if: k_face >= 0, formula: k_face * sigma_top}
      - {label: tension, formula: k_face * (gamma_G * G_k + gamma_Q * Q_k) / (t + t_rib)}
  sigma_p:
    title: Least stress at the face of the piers
    clause: 6.3.1
    basis: derived
    unit: N/mm2
    cases:
      - {if: top_edge == "free", label: at the base, formula: sigma_p_top + sigma_self}
      - {if: has_line_load and h / 2 < h_L <= h, label: at the line load, formula: sigma_p_top + sigma_self * (h - h_L) / h}
      - {label: at mid-span, formula: sigma_p_top + sigma_self * h_bay / (2 * h)}
  sigma_p_axial:
    title: The same with none of the moment, as at the foot of a span
    symbol: sigma_p_0
    clause: 6.3.1
    basis: derived
    unit: N/mm2
    formula: sigma_top + sigma_self / 2
  f_xd1_p:
    title: Design flexural strength of the piers
    helper: true
    unit: N/mm2
    formula: f_xd1
  f_p_span:
    title: Apparent strength of the piers
    symbol: f_xd1_app_p
    clause: 6.3.1
    basis: derived
    unit: N/mm2
    cases:
      - {if: f_xd1_p + sigma_p_top < 0, label: the load on the leaf cracks their top, value: 0 N/mm2}
      - if: G_k + Q_k > 0 and top_edge == "free" and i_base < 1
        label: a partly fixed base may not hold the moment of the load on the leaf
        value: 0 N/mm2
      - if: G_k + Q_k > 0 and f_xd1_p + sigma_p > 0 and not (top_edge == "free" or has_line_load or count(bond_beams) > 0)
        label: the moment of the load dies away down the span
        formula: min(sqrt((f_xd1_p + sigma_p) * (f_xd1_p + sigma_p_axial)), f_xd1_p + sigma_d_max)
        note: >-
          A strength that runs straight from a to b carries a parabola of moment as a uniform (√a + √b)² / 4 would. The geometric
          mean is never more, and falls to nothing as the load cracks the top of the piers.
      - {if: sigma_p <= 0, formula: f_xd1_p + sigma_p}
      - formula: f_xd1_p + min(sigma_p, sigma_d_max)
    at_least: 0 N/mm2
  M_Rd_p:
    title: Moment of resistance of the piers
    clause: 6.3.1
    basis: derived
    unit: kNm/m
    cases:
      - if: top_edge != "free" and ends_restrain
        label: at the fixed top, or as a simple span if stronger
        formula: max(min(f_xd1_p, f_p_span), f_p_span / (1 + i_span_v)) * Z_p
      - formula: f_p_span * Z_p
  q_piers:
    title: Capacity of the piers
    clause: 6.3.1
    basis: derived
    unit: kN/m2
    cases:
      - {if: top_edge == "free", label: cantilever, formula: 2 * i_base * M_Rd_p / h^2}
      - {if: ends_restrain, label: restrained at both ends, formula: 8 * (1 + i_span_v) * M_Rd_p / h^2}
      - {label: simply supported, formula: 8 * M_Rd_p / h_bay^2}
  M_Rd_across:
    title: Moment of resistance of the whole height between the piers
    symbol: M_Rd2_h
    helper: true
    unit: kNm/m
    cases:
      - {if: has_steel and s_p > k_span_simple * t, formula: f_xd2 * Z}
      - formula: M_Rd2
  b_fan:
    title: Height of leaf that yield lines engage on one side of a rail
    helper: true
    unit: mm
    formula: s_p * sqrt(2 * f_xd1 * Z / M_Rd_across)
  b_rail:
    title: Height of leaf that carries the line load to the piers
    clause: 5.5.5
    basis: derived
    unit: mm
    formula: b_fan + min(b_fan, max(h - h_L, 0 mm))
    note: Yield lines run from the rail at each pier to mid-span, and engage s_p √(2 μ) below it. No more than that counts above it.
  M_Rd_between:
    title: Moment of resistance of the leaf between the piers
    symbol: M_Rd2_p
    clause: 6.3.1
    basis: derived
    unit: kNm/m
    cases:
      - if: has_line_load and M_Rd_across > 0 and W_Qd * b_rail < gamma_Q * Q_h
        label: only the courses near the rail carry it
        formula: M_Rd_across * b_rail * W_Qd / (gamma_Q * Q_h)
      - {if: has_steel and s_p > k_span_simple * t, label: too long a span for the steel to count, formula: M_Rd_across}
      - formula: M_Rd2
  q_between_piers:
    title: Capacity of the leaf between the piers
    symbol: q_p
    clause: 5.5.5
    basis: derived
    unit: kN/m2
    formula: 8 * M_Rd_between / s_p^2
  piers_are_stronger:
    title: The piers resist more moment than the leaf
    helper: true
    formula: has_piers and Z_p > Z and q_strip_v > 0 and q_piers > q_strip_v
  span_to_piers_known:
    title: The design gives the strength that spans to the piers
    helper: true
    formula: >-
      (not (by_tables and spanning == "vertical") or (given(f_xk2) or not given(f_xk1)) and (not has_steel or given(f_yk)))
      and (shear_at_sides or given(f_vk0) or not given(f_vk))
  pier_strengths_given:
    title: The strengths that span to the piers are known
    clause: 6.3.1
    basis: derived
    when: not arching and spanning == "vertical" and piers_are_stronger
    valid_if: span_to_piers_known
    message: >-
      The leaf spans between its piers. Give flexural_strength_perpendicular, the steel_strength of any reinforcement, and
      initial_shear_strength with any shear_strength.
  piers_bend:
    title: The piers carry the vertical span
    helper: true
    formula: piers_are_stronger and span_to_piers_known and q_between_piers > q_strip_v
  q_span_v:
    title: Capacity as a vertical span
    helper: true
    unit: kN/m2
    cases:
      - {if: piers_bend, formula: q_with_piers}
      - formula: q_strip_v
  h_pier_load:
    title: Height of wall whose load reaches one end of a pier
    helper: true
    unit: mm
    cases:
      - {if: top_edge == "free", formula: h}
      - formula: 5 / 8 * h_bay
  q_pier_shear:
    title: Capacity in shear of the piers, and of the leaf beside them
    symbol: q_V_p
    clause: "6.2"
    basis: derived
    unit: kN/m2
    formula: min(f_vd * w_p * t_p / h_pier_load, 2 * V_Rd_side) / s_p
    at_least: q_strip_v
    note: What the leaf carries alone needs no shear in the piers.
  q_with_piers:
    title: Capacity with the piers
    symbol: q_v_piers
    clause: 6.3.1
    basis: derived
    unit: kN/m2
    formula: min(q_piers, q_between_piers, q_pier_shear)
  between_piers:
    title: Bending between the piers
    section: Bending
    clause: 6.3.1
    basis: derived
    unit: kNm/m
    when: by_tables and spanning == "vertical" and piers_bend
    verify: W_leaf * s_p^2 / 8 <= M_Rd_between
    # A wall that does not rely on its piers spans as the leaf alone.
    probe: &without_piers {instead: [bending_parallel, bending_perpendicular, yield_lines]}
  pier_shear:
    title: Shear in and beside the piers
    section: Shear
    clause: "6.2"
    basis: derived
    when: by_tables and spanning == "vertical" and piers_bend
    verify: W_leaf <= q_pier_shear
    probe: *without_piers
  piers_bonded:
    title: Piers
    clause: 6.3.1
    basis: derived
    when: not arching and any(leaves, piers_bend)
    confirm: The piers are solid, bonded to the leaf, as high as the wall and held as it is. One stands at each free end.
