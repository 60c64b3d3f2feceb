format: 1
document: BS 5628-2:1985
version: 1.2.0
scope: beam
section: Bending
rules:
  L:
    title: Effective span
    section: Geometry
    clause: "22"
    basis: secondary
    unit: mm
    replaceable: effective_span
    group: Geometry
    formula: L_ordinary
    at_least: L_least
    plausible: [100 mm, 30 m]
    probe: {weaker: higher, when: not given(M)}
  span_geometry:
    title: The effective span covers the opening
    clause: "22"
    basis: derived
    valid_if: L >= L_c
    message: The effective span cannot be less than the clear span.
  not_deep:
    title: The beam is not a deep beam
    clause: "22"
    basis: secondary
    valid_if: min(L, L_ordinary) / d >= r_deep
    message: The span is under {r_deep} times the effective depth. Use the deep-beam check, with no longer effective_span than the bearings give.
  may_be_deep:
    title: Short bearings would make the beam deep
    clause: "22"
    basis: derived
    when: given(M) and not given(l_b) and support != "cantilever"
    warn_if: L_c / d < r_deep
    message: On short bearings this would be a deep beam, with a shorter lever arm for the design_moment. Give bearing_length.
  M_d:
    title: Moment of resistance
    clause: "22"
    basis: secondary
    unit: kNm
    formula: A_s * f_y * z / gamma_ms
    at_most: M_max
  bending:
    title: Bending
    clause: "22"
    basis: secondary
    verify: M <= M_d
  weight_left_out:
    title: The result needs the design load to include the beam
    clause: "20"
    basis: derived
    when: given(w_applied) and not given(rho_m) and not given(h_w) and not (given(M) and given(V))
    warn_if: M + M_heavy > M_d or V + V_heavy > v_R * b * d
    message: The design_load is taken to include the weight of the beam, which might not be carried on top of it. Give masonry_density to add it.
  short_effective_span:
    title: The result needs the span supplied
    clause: "22"
    basis: derived
    when: span_shortened
    warn_if: not given(M) and M * (L_ordinary / L)^2 > M_d or L_ordinary / d > r_max
    message: The effective_span of {L} presumes supports that close to the opening. Over {L_ordinary} the beam might fail.
  r_max:
    title: Greatest span over effective depth
    section: Limiting dimensions
    clause: Table 9
    basis: secondary
    table:
      axes:
        - {by: support}
      rows:
        - [simple,     20]
        - [continuous, 26*]
        - [cantilever, 7*]
  span_to_depth:
    title: Span to effective depth
    section: Limiting dimensions
    clause: Table 9
    basis: secondary
    verify: L / d <= r_max
    utilisation: false
checks:
  beam:
    title: Reinforced masonry beam
    description: Bending, shear with or without links, span to depth and lateral restraint.
    uses: [masonry, plausible, self_weight, reinforced, lever_arm, beams, beam, masonry_factor, reinforced_factor]
    starter:
      clear_span: 1800 mm
      width: 102.5 mm
      depth: 450 mm
      effective_depth: 375 mm
      unit_type: clay-brick
      unit_strength: 20 N/mm2
      perforated_units: false
      mortar: ii
      masonry_density: 20 kN/m3
      steel_area: 25 mm2
      steel_strength: 500 N/mm2
      dead_load: 1 kN/m
      imposed_load: 0.5 kN/m
