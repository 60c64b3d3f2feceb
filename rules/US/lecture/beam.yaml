# The slides have no numbers, so each rule cites the subject of its slide.
format: 1
document: Masonry Beams and Lintels (lecture)
version: 1.2.0
scope: beam
section: Actions
rules:
  M:
    title: Design moment
    clause: brick beam
    basis: published
    unit: ft-kip
    cases:
      - {if: by_forces, label: as given, formula: M_des}
      - if: by_design_loads and support == "cantilever"
        label: design loads on a cantilever
        basis: derived
        formula: P_des * L_ef + w_design * L_ef^2 / 2
      - {if: by_design_loads, label: design loads, formula: P_des * L_ef / 4 + w_design * L_ef^2 / 8}
      - if: by_stress and support == "cantilever"
        label: service loads on a cantilever
        basis: derived
        formula: (P_D + P_L) * L_ef + (w_0 + w_D + w_L) * L_ef^2 / 2
      - {if: by_stress, label: service loads, formula: (P_D + P_L) * L_ef / 4 + (w_0 + w_D + w_L) * L_ef^2 / 8}
      - outside_scope: The slides give no load factors. For strength design, give design_moment or design_load.
    report: true
  gamma_0: {title: Least factor on self-weight, clause: brick beam, basis: derived, value: 1, note: The slides give no load factors.}
  E_s: {title: Modulus of elasticity of the steel, section: Materials, clause: brick beam, basis: published, unit: psi, value: 29000000 psi}
  shear_ignored:
    title: Shear is given but not checked
    clause: considerations
    basis: published
    warn_if: given(V_des)
    message: The slides give no rule for shear, so design_shear is not checked. TMS 402 checks it.
  depth_known:
    title: Depth of the beam, as far as it is given
    symbol: h_known
    helper: true
    unit: in
    cases:
      - {if: given(h), formula: h}
      - formula: d
  short_span:
    title: Deep beam proportions
    clause: assumptions
    basis: derived
    when: given(L_ef)
    warn_if: L_ef < depth_known or support == "simple" and L_ef < 2 * depth_known or support == "continuous" and L_ef < 3 * depth_known
    message: >-
      The slides presume that plane sections stay plane. A beam this deep for its span has a shorter lever arm, and may need
      more steel. TMS 402 has rules for deep beams from 2011.
    note: The proportions are those recalled from TMS 402. A cantilever counts as half of a simple span.
  construction:
    title: Construction
    clause: assumptions
    basis: published
    confirm: The section is rectangular and solidly grouted, and the bars are fully bonded.
  not_covered:
    title: Beyond the slides
    clause: considerations
    basis: published
    not_checked: Shear, anchorage, deflection, cracking, bearing, lateral bracing and deep beam action. The slides give rules for flexure only.
  not_a_code:
    title: Not a building code
    clause: considerations
    basis: derived
    not_checked: Compliance with TMS 402, whose moduli, allowable stresses, stress block and steel limits differ from these.
checks:
  beam:
    title: Reinforced beam or lintel in flexure
    description: Elastic stresses, allowable moment, balanced and required steel, strength design and steel limits.
    uses: [beam]
    starter:
      design_method: allowable-stress
      effective_span: 12 ft
      width: 10 in
      effective_depth: 28 in
      compressive_strength: 3000 psi
      bar_size: "6"
      bar_count: 2
      steel_strength: 40 ksi
      self_weight: 273 plf
      dead_load: 0 plf
      imposed_load: 0 plf
      imposed_point_load: 10 kip
