# Shear friction at the base.
format: 1
document: TMS 402-16
version: 1.0.0
scope: shear_wall
section: Shear friction
remove: [sliding_unknown]
rules:
  mu:
    title: Coefficient of friction
    clause: 9.3.6.5
    basis: unconfirmed
    table:
      axes: [{by: base_surface}]
      rows: [[smooth, 0.70], [rough, 1.0]]
  k_f: {title: Share of the form for tall walls, clause: 9.3.6.5, basis: secondary, formula: "max(2 * m - 1, 0)"}
  V_nf_low: {title: "Shear friction, low wall", clause: 9.3.6.5, basis: secondary, unit: kip, formula: mu * (A_s * f_y + P)}
  A_nc:
    title: Net area in compression
    clause: 9.3.6.5
    basis: derived
    unit: in2
    cases:
      - {if: solid_section or c <= l_cell, formula: "t * min(c, L)"}
      - {if: "min(c, L) <= x_g", formula: "2 * t_f * min(c, L) + t_c * l_cell"}
      - formula: t_e * min(c, L)
  V_nf_tall: {title: "Shear friction, tall wall", clause: 9.3.6.5, basis: secondary, unit: kip, formula: 0.42 * f_prime_m * A_nc}
  V_nf:
    title: Nominal shear friction
    clause: 9.3.6.5
    basis: secondary
    unit: kip
    cases:
      - {if: k_f == 0, formula: V_nf_low}
      - {if: k_f == 1, formula: V_nf_tall}
      - formula: (1 - k_f) * V_nf_low + k_f * V_nf_tall
  shear_friction:
    title: Shear friction at the base
    clause: 9.3.6.5
    basis: secondary
    when: not by_stress and V > 0 and takes_axial
    verify: V <= phi_v * V_nf
    probe:
      steps:
        - inputs: [wind_force, wind_moment, seismic_force, seismic_moment, design_shear, design_moment]
          reason: The code gives a tall wall its own form of shear friction, which may be the greater.
        - inputs: [compressive_strength]
          reason: Weaker masonry has more area in compression, on which the shear friction of a tall wall rests.
  F_f:
    title: Allowable shear friction
    clause: Ch. 8, shear
    basis: unconfirmed
    unit: psi
    formula: ((1 - k_f) * mu * (A_s * F_s + P) + k_f * 0.65 * (0.6 * A_s * F_s + P)) / A_nv
  shear_friction_stress:
    title: Shear friction at the base
    clause: Ch. 8, shear
    basis: unconfirmed
    when: by_stress and V > 0 and takes_axial
    verify: V / A_nv <= F_f
