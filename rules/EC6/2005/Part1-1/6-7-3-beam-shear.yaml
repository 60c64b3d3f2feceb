format: 1
document: EN 1996-1-1:2005
version: 1.1.1
scope: beams
section: Shear
inputs:
  steel_bedding:
    title: What surrounds the tension steel
    group: Reinforcement
    choices: {mortar: "Mortar, as in a bed joint", concrete: Concrete infill}
    default: mortar
    probe: {order: [concrete, mortar]}
  shear_span:
    title: From the face of the support to the load that causes the shear
    symbol: a_v
    group: Loads
    unit: mm
    help: Give it where the point load stands close to a support. That support takes more shear, and has a higher shear strength.
    plausible: [20 mm, 30 m]
  link_area:
    title: Area of all the legs of one link
    symbol: A_sw
    group: Links
    unit: mm2
    help: Leave it out where there are no links.
    plausible: [5 mm2, 2000 mm2]
    probe: {weaker: lower}
  link_spacing: {title: Spacing of the links, symbol: s, group: Links, unit: mm, plausible: [25 mm, 5 m], probe: {weaker: higher}}
  link_strength:
    title: Characteristic yield strength of the links
    symbol: f_ywk
    group: Links
    unit: N/mm2
    plausible: [100 N/mm2, 1000 N/mm2]
    probe: {weaker: lower}
  link_angle: {title: Angle of the links to the axis of the beam, symbol: alpha, group: Links, unit: deg, min: 45 deg, max: 90 deg, default: 90 deg}
rules:
  shear_span_within_beam:
    title: The load stands on the beam
    clause: 6.7.3
    basis: derived
    when: given(a_v)
    valid_if: a_v <= L_c
    message: The shear span cannot be more than the clear span.
  sigma_v:
    title: Compressive stress on the section
    clause: 6.7.3
    basis: derived
    unit: N/mm2
    value: 0 N/mm2
  f_vd_J:
    title: Shear strength, bars in concrete
    clause: Annex J
    basis: unconfirmed
    unit: N/mm2
    formula: (0.35 N/mm2 + 17.5 N/mm2 * A_s / (b * d)) / gamma_M_rv
    at_most: 0.7 N/mm2 / gamma_M_rv
  chi:
    title: Increase for a short shear span
    clause: Annex J
    basis: unconfirmed
    # The limit of 1.75 N/mm2 on the strength is 2.5 times 0.7, so this never passes it.
    cases:
      - {if: given(a_v), formula: 2.5 - 0.25 * a_v / d}
      - {if: support == "continuous" or V_Ed == 0, label: none is claimed, value: 1}
      - {label: shear span taken as M / V, formula: 2.5 - 0.25 * M_Ed / (V_Ed * d)}
    at_least: 1
  f_vd_0:
    title: Design shear strength of masonry
    clause: 6.7.3
    basis: secondary
    unit: N/mm2
    formula: f_vk / gamma_M_rv
  f_vd_b:
    title: Design shear strength of the beam
    clause: 6.7.3
    basis: secondary
    unit: N/mm2
    cases:
      - {if: steel_bedding == "concrete" and not given(f_vk), label: bars in concrete, formula: chi * f_vd_J, clause: Annex J, basis: unconfirmed}
      - if: given(a_v)
        label: near a support
        formula: max(f_vd_0, min(f_vd_0 * min(2 * d / a_v, 4), 0.3 N/mm2))
        basis: unconfirmed
      - formula: f_vd_0
  V_Rd1:
    title: Shear resistance of the masonry
    clause: 6.7.3
    basis: secondary
    unit: kN
    formula: f_vd_b * b * d
  has_links:
    title: The beam has links
    helper: true
    formula: given(A_sw) or given(s)
  V_Rd2:
    title: Shear resistance of the links
    clause: 6.7.3
    basis: secondary
    unit: kN
    cases:
      - {if: not has_links, label: no links, value: 0 kN}
      - {if: alpha == 90 deg, label: vertical links, formula: 0.9 * d * A_sw / s * f_ywk / gamma_M_s}
      - label: inclined links
        formula: 0.9 * d * A_sw / s * f_ywk / gamma_M_s * (1 + 1 / tan(alpha)) * sin(alpha)
        basis: unconfirmed
  V_Rd:
    title: Design shear resistance
    clause: 6.7.3
    basis: secondary
    unit: kN
    formula: V_Rd1 + V_Rd2
    at_most: 0.25 * f_d_r * b * d
  shear:
    title: Shear
    clause: 6.7.3
    basis: secondary
    verify: V_Ed <= V_Rd
  V_Ed_implied:
    title: Least shear for the moment given
    clause: 6.7.3
    basis: derived
    unit: kN
    cases:
      - {if: not given(M_Ed) or support == "continuous" or 2 * a_v > L_c, value: 0 kN}
      - if: M_Ed <= 1.001 * (w_known * l_ef^2 / 8 + P_Ed * l_ef / 4)
          or support == "cantilever" and M_Ed <= 1.001 * (w_known * l_ef^2 / 2 + P_Ed * l_ef)
        label: the loads account for the moment
        value: 0 kN
      - {if: support == "cantilever", formula: (M_Ed - V_Ed * (a_v + l_ef - L_c)) / (L_c - a_v)}
      - formula: (2 * M_Ed - V_Ed * (a_v + (l_ef - L_c) / 2)) / ((l_ef + L_c) / 2 - a_v)
  V_Ed_far:
    title: Design shear away from the load
    clause: 6.7.3
    basis: derived
    unit: kN
    cases:
      - {if: support == "cantilever", label: beyond the point load, formula: w_known * (L_c - a_v)}
      - {label: at the other support, formula: w_known * L_c / 2 + (1 - k_P) * P_Ed}
    at_least: V_Ed_implied
  f_vd_far:
    title: Shear strength away from the load
    clause: 6.7.3
    basis: derived
    unit: N/mm2
    cases:
      - {if: steel_bedding != "concrete" or given(f_vk), formula: f_vd_0}
      - {if: support == "continuous" or V_Ed_far == 0, label: bars in concrete, formula: f_vd_J}
      - label: bars in concrete, shear span M / V
        clause: Annex J
        basis: unconfirmed
        formula: max(2.5 - 0.25 * M_Ed / (V_Ed_far * d), 1) * f_vd_J
  shear_away_from_load:
    title: Shear away from the load
    clause: 6.7.3
    basis: derived
    when: given(a_v)
    verify: V_Ed_far <= f_vd_far * b * d + V_Rd2
    if_missing: outside-scope
  shear_span_presumed:
    title: Shear span with a shear that is supplied
    clause: 6.7.3
    basis: derived
    when: given(a_v) and given(V_Ed)
    confirm: The design shear comes from a load within {a_v} of the support. The rest of the beam resists its own shear without the increase.
  links_needed:
    title: The shear needs the links
    clause: 6.7.3
    basis: derived
    formula: has_links and any(combinations, V_Ed > V_Rd1 or given(a_v) and V_Ed_far > f_vd_far * b * d)
  least_links:
    title: Least area of links
    section: Detailing
    clause: "8.2"
    basis: unconfirmed
    when: links_needed
    verify: 0.05 % * b * s <= A_sw
    utilisation: false
    probe:
      instead: [links_unneeded]
      steps:
        - {inputs: [width], reason: "The least area of links is a share of the section, so a narrower beam needs less."}
  spacing_of_links:
    title: Spacing of links
    section: Detailing
    clause: "8.2"
    basis: unconfirmed
    when: links_needed
    verify: s <= min(0.75 * d, 300 mm)
    utilisation: false
    probe: {instead: [links_unneeded]}
  links_unneeded:
    title: Links
    clause: "8.2"
    basis: derived
    when: has_links and not links_needed
    not_checked: The area and the spacing of the links, as the masonry carries the shear without them.
