format: 1
document: EN 1996-1-1:2005
version: 1.1.0
scope: deep_beam
section: Geometry
rules:
  is_deep:
    title: The beam is a deep beam
    clause: 5.5.2.3
    basis: unconfirmed
    valid_if: h >= 0.5 * L_c and support == "simple"
    message: A deep beam is simply supported, with a depth of at least half its clear span. Use the beam check.
  l_ef:
    title: Effective span
    clause: 5.5.2.3
    basis: unconfirmed
    unit: mm
    formula: 1.15 * L_c
  z:
    title: Lever arm
    clause: 6.6.4
    basis: unconfirmed
    unit: mm
    formula: min(0.7 * l_ef, 0.4 * h + 0.2 * l_ef)
  d:
    title: Effective depth
    clause: 6.6.4
    basis: unconfirmed
    unit: mm
    formula: 1.3 * z
    probe:
      steps:
        - inputs: [clear_span]
          reason: The method takes the effective depth from the span, so a longer beam resists more shear from a point load.
  depth_beyond_the_beam:
    title: The effective depth is more than the beam has
    clause: 6.6.4
    basis: derived
    when: d > h
    warn_if: any(combinations, V_Ed > V_Rd * h / d or M_Ed > M_Rd_max * (h / d)^2)
    message: The method gives an effective depth of {d}, more than the depth of the beam. On its real depth the beam would fail.
  A_s_req:
    title: Tension steel needed
    section: Bending
    clause: 6.6.4
    basis: unconfirmed
    unit: mm2
    report: true
    formula: greatest(combinations, M_Ed) / (f_yd * z)
  h_crack:
    title: Height that needs crack steel
    section: Detailing
    clause: 6.6.4
    basis: unconfirmed
    unit: mm
    formula: 0.5 * min(l_ef, d)
  crack_steel:
    title: Steel against cracking
    clause: 6.6.4
    basis: unconfirmed
    confirm: The main steel is at the soffit and runs the whole span. The bed joints above it are reinforced up to {h_crack} from the soffit.
checks:
  deep-beam:
    title: Reinforced masonry deep beam
    description: A wall over an opening, at least half as deep as its clear span.
    uses: [masonry, plausible, actions, reinforced, beams, deep_beam]
    starter:
      clear_span: 1800 mm
      width: 102.5 mm
      depth: 1200 mm
      unit_type: clay-brick
      unit_group: "1"
      unit_strength: 30 N/mm2
      unit_strength_parallel: 15 N/mm2
      unit_height: 65 mm
      mortar: M12
      mortar_type: general-purpose
      masonry_density: 20 kN/m3
      consequence_class: CC2
      steel_area: 80 mm2
      steel_strength: 500 N/mm2
      dead_load: 3 kN/m
      imposed_load: 2 kN/m
