format: 1
document: BS 5628-2:1985
version: 1.2.0
scope: deep_beam
section: Bending
rules:
  L:
    title: Effective span
    section: Geometry
    clause: "22"
    basis: unconfirmed
    unit: mm
    replaceable: effective_span
    group: Geometry
    formula: L_c + min(d, l_b)
    at_least: L_least
    note: The code gives no span for a deep beam. This is the rule for an ordinary beam.
    plausible: [100 mm, 30 m]
    probe: {weaker: higher, when: not given(M)}
  span_geometry:
    title: The effective span covers the opening
    clause: "22"
    basis: derived
    valid_if: L >= L_c
    message: The effective span cannot be less than the clear span.
  is_deep:
    title: The beam is a deep beam
    clause: "22"
    basis: secondary
    valid_if: L / d < r_deep
    message: The span is {r_deep} times the effective depth or more. Use the beam check.
  simply_supported:
    title: The beam is simply supported
    clause: "22"
    basis: secondary
    valid_if: support == "simple"
    message: The lever arm of a deep beam is held only for a simple span.
  z:
    title: Lever arm
    clause: "22"
    basis: unconfirmed
    unit: mm
    formula: 2 / 3 * d
    at_most: 0.7 * L
    note: Two thirds of the depth is quoted in the Murfor manual. The cap is recalled.
  A_s_req:
    title: Tension steel needed
    clause: "22"
    basis: secondary
    unit: mm2
    report: true
    formula: M * gamma_ms / (f_y * z)
  tension_steel:
    title: Tension steel
    clause: "22"
    basis: secondary
    verify: A_s_req <= A_s
  compression:
    title: Compression in the masonry
    clause: "22"
    basis: secondary
    verify: M <= M_max
    note: The Murfor manual's example puts the lever arm where the effective depth belongs, and prints 29.3 kNm for 65.9.
  weight_left_out:
    title: The result needs the design load to include the beam
    clause: "20"
    basis: derived
    when: given(w_applied) and not given(rho_m) and not given(h_w) and not (given(M) and given(V))
    warn_if: M + M_heavy > min(A_s * f_y * z / gamma_ms, M_max) or V + V_heavy > v_R * b * d
    message: The design_load is taken to include the weight of the beam, which might not be carried on top of it. Give masonry_density to add it.
  short_effective_span:
    title: The result needs the span supplied
    clause: "22"
    basis: derived
    when: span_shortened
    warn_if: not given(M) and (L_ordinary / L)^2 * max(A_s_req / A_s, M / M_max) > 1
    message: The effective_span of {L} presumes supports that close to the opening. Over {L_ordinary} the beam might fail.
  least_steel:
    title: Minimum steel
    clause: "22"
    basis: derived
    not_checked: A minimum area of steel, as none is held from this code. The Murfor manual has the one that its maker recommends.
checks:
  deep-beam:
    title: Reinforced masonry deep beam
    description: A simple span under 1.5 times its effective depth, with the steel taking all the tension.
    uses: [masonry, plausible, self_weight, reinforced, beams, deep_beam, masonry_factor, reinforced_factor]
    starter:
      clear_span: 1100 mm
      bearing_length: 220 mm
      width: 102.5 mm
      depth: 1050 mm
      effective_depth: 937.5 mm
      unit_type: clay-brick
      unit_strength: 20 N/mm2
      perforated_units: false
      mortar: ii
      masonry_density: 20 kN/m3
      steel_area: 50 mm2
      steel_strength: 500 N/mm2
      dead_load: 2 kN/m
      imposed_load: 8 kN/m
