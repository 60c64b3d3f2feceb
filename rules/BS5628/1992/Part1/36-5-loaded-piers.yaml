# A load on top of the leaf is off the centre of the leaf and its piers together, so it bends the piers as wind does.
format: 1
document: BS 5628-1:1992
version: 1.1.0
scope: panel
section: Load on a leaf with piers
lists:
  top_loads: {title: Loads on top of the leaf, item: top_load, items: [least load, greatest load]}
rules:
  t_rib:
    title: Projection of the piers, spread along the wall
    clause: "36.4"
    basis: derived
    unit: mm
    formula: (t_p - t) * w_p / s_p
  e_rib:
    title: From the centre of the leaf to that of the whole section
    clause: "36.4"
    basis: derived
    unit: mm
    formula: t_rib * t_p / (2 * (t + t_rib))
    note: The piers are taken to stand out from one face.
  Z_rib:
    title: Modulus of the whole section, at the face of the piers
    clause: "36.4"
    basis: derived
    unit: mm3/m
    formula: (t^3 / 12 + t * e_rib^2 + t_rib * ((t_p - t)^2 / 12 + (t_p / 2 - e_rib)^2)) / (t_p - t / 2 - e_rib)
  modulus_presumed:
    title: The section modulus supplied is more than the leaf and its piers give
    clause: "36.5"
    basis: derived
    when: given(Z_v) and has_piers and Z_v > Z and t_p >= t
    warn_if: Z_v > k_reading * Z_rib
    message: >-
      The section_modulus is above the {Z_rib} of the whole leaf and its piers, with their face in tension. It is taken for each
      metre of wall, and for wind on either face.
  k_rib:
    title: Bending over direct stress at their face
    clause: "36.4"
    basis: derived
    formula: e_rib * (t + t_rib) / Z_rib
  g_rib:
    title: Direct stress from the load on the leaf
    clause: "22"
    basis: derived
    unit: N/mm2
    cases:
      - {if: top_load == "least load", formula: g_top}
      - {if: given(Q_h) and Q_h > 0, label: with a line load, formula: (gamma_f_G * G_k + gamma_f_Q * Q_k) / (t + t_rib)}
      - formula: max(gamma_f_G * G_k, gamma_f_GQW * (G_k + Q_k)) / (t + t_rib)
  f_rib:
    title: Design strength with no load on top
    clause: "36.4"
    basis: derived
    unit: N/mm2
    cases:
      - {if: top_edge == "free", label: at the base, formula: f_kx_par / gamma_m_flex + g_self}
      - formula: f_kx_par / gamma_m_flex
  f_wind:
    title: Stress left for wind at their face
    clause: "36.4"
    basis: derived
    unit: N/mm2
    cases:
      - {if: k_rib * g_rib >= f_kx_par / gamma_m_flex + g_rib, label: the load alone cracks them at the top, value: 0 N/mm2}
      - if: top_edge == "free" and k_rib * g_rib >= i_base * (f_rib + g_rib)
        label: the load alone takes all the fixity of the base
        value: 0 N/mm2
      - {if: top_edge == "free", label: cantilever, formula: f_rib + (1 - k_rib / i_base) * g_rib}
      - label: where the two moments together are greatest
        formula: (f_rib + g_rib) * (1 + sqrt(1 - k_rib * g_rib / (f_rib + g_rib)))^2 / 4
        note: The moment from the load falls from the top to nothing at the base, and that from wind is a parabola.
  Z_wind:
    title: Section modulus left for wind
    symbol: Z_w
    helper: true
    unit: mm3/m
    cases:
      - {if: not has_piers or G_k + Q_k == 0 or Z_v <= Z or f_rib + g_top == 0, formula: Z_v}
      - formula: max(Z, Z_v * min(1, least(top_loads, f_wind) / (f_rib + g_top)))
