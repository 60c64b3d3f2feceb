# Piers that carry a vertical span carry its shear too, so a deep pier may not reach its moment of resistance.
format: 1
document: BS 5628-1:1992
version: 1.0.0
scope: panel
section: Shear in the piers
rules:
  h_pier_load:
    title: Height of wall whose load reaches one end of a pier
    helper: true
    unit: mm
    cases:
      # The shear at the base, over the pressure that would give the same moment.
      - if: top_edge == "free" and given(Q_h) and Q_h > 0 and given(h_L)
        formula: (W_d * h + gamma_f_Q * Q_h) / (W_d + 2 * gamma_f_Q * Q_h * h_L / h^2)
      - {if: top_edge == "free", formula: h}
      - formula: 5 / 8 * h_bay
  q_pier_shear:
    title: Capacity in shear of the piers
    symbol: q_V_p
    clause: "33"
    basis: derived
    unit: kN/m2
    formula: f_v * w_p * t_p / (gamma_mv * s_p * h_pier_load)
    note: The leaf is no web to the piers. A span takes 5/8 of its load at one end whatever its fixity, so that fixing an edge never weakens it.
  Z_piers:
    title: Section modulus that wind and shear leave to the piers
    symbol: Z_p
    helper: true
    unit: mm3/m
    cases:
      # A design with no strength in bed shear spans horizontally, or is asked for it at the edges.
      - if: has_piers and Z_wind > Z and (given(mortar) or given(f_v0) or given(f_v)) and q_strip_v * Z_wind / Z > q_pier_shear
        formula: Z * max(1, q_pier_shear / q_strip_v)
      - formula: Z_wind
