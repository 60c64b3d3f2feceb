# The section for shear, nominal shear strength, and the stirrups of both methods.
format: 1
document: TMS 402-08
version: 1.2.0
scope: beam
section: Shear
rules:
  A_nv:
    title: Shear area
    clause: Ch. 2 and 3, shear area
    basis: secondary
    unit: in2
    formula: b * d
    replaceable: shear_area
    group: Method
    note: Practice before 2022 varies between b d and b h. The smaller is used unless shear_area is given.
    plausible: [5 in2, 30000 in2]
    probe: {weaker: lower}
  d_v:
    title: Depth for shear
    clause: Ch. 2 and 3, shear area
    basis: secondary
    unit: in
    formula: d
    replaceable: shear_depth
    group: Method
    note: The effective depth, as Taly takes it. Give shear_depth to use the overall depth.
    plausible: [2 in, 40 ft]
  shear_within_section:
    title: Shear area and depth
    document: Description of the beam
    clause: section
    basis: derived
    valid_if: A_nv <= A_n and d_v <= h
    message: The shear area and the depth for shear cannot exceed those of the section.
  has_stirrups:
    title: The beam has stirrups
    helper: true
    formula: given(s)
  r_v_peak:
    title: Shear span ratio, greatest moment
    clause: Ch. 2 and 3, shear area
    basis: secondary
    cases:
      - {if: M >= V * d_v or lifts, label: at its cap, value: 1}
      - label: under its cap
        formula: M / (V * d_v)
  V_far:
    title: Shear where the ratio reaches 1
    document: Statics
    clause: shear
    basis: derived
    unit: kip
    cases:
      - {if: by_design_loads, label: design loads, formula: sqrt(R^2 + (w_design * d_v)^2) - w_design * d_v}
      - {label: the worst combination, formula: "greatest(combinations, sqrt(R_c^2 + (w_c * d_v)^2) - w_c * d_v)"}
  r_v_least:
    title: Least shear span ratio
    clause: Ch. 2 and 3, shear area
    basis: derived
    cases:
      - {if: given(shear_span_ratio) and (by_all_kinds or not loaded), formula: r_v_peak}
      - {if: not given(shear_span_ratio) or V == 0 or by_forces and support != "cantilever", value: 0}
      - {if: support == "cantilever" or V_far >= V, label: the greatest moment acts with this shear, formula: r_v_peak}
      - label: a section further in governs
        formula: max((4.0 - (4.0 - 1.75 * r_v_peak) * V / V_far) / 1.75, 0)
  shear_span_ratio:
    title: M / (V dv), at most 1
    symbol: r_v
    clause: Ch. 2 and 3, shear area
    basis: secondary
    formula: r_v_peak
    at_least: r_v_least
    replaceable: moment_shear_ratio
    group: Method
    min: 0
    max: 1
    help: At the section for shear. 1 is always safe.
    note: The greatest moment is taken with the design shear, which is safe.
    probe: {weaker: higher}
  other_shear_sections:
    title: Shear at other sections
    clause: Ch. 2 and 3, shear area
    basis: derived
    when: given(shear_span_ratio) and by_forces
    warn_if: shear_span_ratio < r_v_peak
    message: The moment_shear_ratio is presumed to be that of the worst section. Check those further from the support, where it is higher.
  v_0: &v_0
    title: Root of the masonry strength
    clause: Ch. 2 and 3, shear area
    basis: secondary
    unit: psi
    formula: sqrt(f_prime_m)
    holds_in: [psi]
  V_nm:
    title: Nominal shear strength, masonry
    clause: 3.3, shear
    basis: secondary
    unit: kip
    cases:
      - {if: shear_span_ratio == 1 and P == 0, formula: 2.25 * A_nv * v_0}
      - {formula: (4.0 - 1.75 * shear_span_ratio) * A_nv * v_0 + 0.25 * P}
  V_ns:
    title: Nominal shear strength, stirrups
    clause: 3.3, shear
    basis: secondary
    unit: kip
    cases:
      - {if: has_stirrups, formula: 0.5 * A_v / s * f_yv * d_v}
      - {label: no stirrups, value: 0 kip}
  V_n_max:
    title: Greatest nominal shear strength
    clause: 3.3, shear
    basis: secondary
    unit: kip
    cases:
      - {if: shear_span_ratio == 1, formula: 4 * A_nv * v_0}
      - {if: shear_span_ratio <= 0.25, formula: 6 * A_nv * v_0}
      - {label: interpolated, formula: (6 - 2 * (shear_span_ratio - 0.25) / 0.75) * A_nv * v_0}
  V_n: {title: Nominal shear strength, clause: "3.3, shear", basis: secondary, unit: kip, formula: V_nm + V_ns, at_most: V_n_max}
  phi_v: &phi_v {title: "Strength reduction factor, shear", clause: "3.1, strength reduction", basis: secondary, value: 0.80}
  V_r:
    title: Design shear strength
    clause: 3.1, strength reduction
    basis: secondary
    unit: kip
    formula: phi_v * V_n
    report: true
    when: not by_stress
  shear: {title: Shear strength, clause: "3.3, shear", basis: secondary, when: not by_stress and loaded, verify: V <= V_r}

  needs_stirrups:
    title: The shear needs stirrups
    clause: Ch. 2 and 3, stirrups
    basis: secondary
    cases:
      - {if: not loaded, label: if they count in the capacity, formula: has_stirrups}
      - {if: by_stress, formula: f_v > k_w * F_vm}
      - label: strength design
        formula: V > phi_v * V_nm
    report: true
  s_max:
    title: Greatest spacing of the stirrups
    clause: Ch. 2 and 3, stirrups
    basis: secondary
    unit: in
    cases:
      - {if: by_stress, formula: d / 2}
      - {clause: 3.3.4.2.3, formula: d_v / 2}
    at_most: 48 in
  stirrup_spacing:
    title: Spacing of the stirrups
    clause: Ch. 2 and 3, stirrups
    basis: secondary
    when: has_stirrups and needs_stirrups
    verify: s <= s_max
    utilisation: false
  A_v_share: {title: Least stirrup ratio, symbol: rho_v_min, clause: 3.3.4.2.3, basis: secondary, value: 0.0007}
  A_v_min:
    title: Least area of a stirrup
    clause: 3.3.4.2.3
    basis: secondary
    unit: in2
    formula: A_v_share * b * max(d_v, d)
    note: Asked of each stirrup. Taly asks it of each foot of beam.
  stirrup_area:
    title: Area of the stirrups
    clause: 3.3.4.2.3
    basis: secondary
    when: not by_stress and has_stirrups and needs_stirrups
    verify: A_v >= A_v_min
    probe:
      steps: [{inputs: [effective_depth, width], reason: "The least stirrup is a share of the section, so a smaller section meets it."}]
    utilisation: false
  stirrup_area_reading:
    title: Stricter readings of the least stirrup
    clause: 3.3.4.2.3
    basis: derived
    when: not by_stress and has_stirrups and needs_stirrups and A_v >= A_v_min
    warn_if: A_v * min(1, 12 in / s) < A_v_share * A_n
    message: >-
      The least area is asked of each stirrup, on the depth for shear. These stirrups fall short if it is asked of each foot of
      beam, as Taly does, or on the overall depth.
  s_first: {title: Greatest distance to first stirrup, clause: 3.3.4.2.3, basis: secondary, unit: in, formula: d_v / 4}
  stirrup_form:
    title: Form of the stirrups
    clause: 3.3.4.2.3
    basis: secondary
    when: not by_stress and needs_stirrups
    confirm: Each stirrup is a single bar hooked at both ends, and the first lies within {s_first} of the end of the beam.

  # The same, for the other checks.
  materials.v_0: {<<: *v_0, section: Materials}
  materials.phi_v: *phi_v
