# Arching is industry guidance, not a clause of the standard, so it is the same in every edition.
format: 1
document: NCMA TEK 17-1B
version: 1.2.0
scope: beam
section: Actions
rules:
  wall_given:
    title: A wall stands on the beam
    helper: true
    formula: given(h_w) or given(q_w) or arching
  wall_with_loads:
    title: The wall goes with dead and live loads
    clause: lintel loads
    basis: derived
    when: wall_given
    valid_if: not by_forces and not by_design_loads
    message: Design loads and forces must already include the wall. Leave out wall_height, wall_weight and arching, or give dead and live loads.
  load_on_wall:
    title: The loads stand on the wall
    clause: lintel loads
    basis: derived
    when: arching
    valid_if: h_load <= h_w
    message: The loads cannot be higher than the top of the wall.
  h_apex: {title: Height of the 45° triangle, section: Geometry, clause: arching, basis: secondary, unit: ft, formula: L / 2}
  h_arch: {title: Height of wall that arching needs, section: Geometry, clause: arching, basis: secondary, unit: ft, formula: h_apex + 8 in}
  arches:
    title: The wall arches over the lintel
    clause: arching
    basis: secondary
    cases:
      - {if: not arching, label: not asked for, formula: false}
      - if: support != "simple" or bond != "running"
        formula: false
        warning: Arching needs a simple span and running bond. The lintel takes the whole load.
      - if: h_w < h_arch
        formula: false
        warning: Arching needs {h_arch} of wall above the lintel. The lintel takes the whole load.
      - if: l_b < 4 in
        formula: false
        warning: Arching needs 4 in of bearing. The lintel takes the whole load.
      - if: joint_beside_lintel or not thrust_resisted
        formula: false
        warning: Arching needs wall on each side to take the thrust, with no control joint. The lintel takes the whole load.
      - if: (w_D > 0 or w_L > 0 or P_D > 0 or P_L > 0 or has_more_load) and h_load < h_apex
        document: US Army TM 5-809-3
        clause: Ch. 8
        formula: false
        warning: A load acts below the apex of the triangle (see load_height), which rules arching out. The lintel takes the whole load.
      - {label: every condition holds, formula: true}
    probe:
      steps:
        - {inputs: [wall_height], reason: A wall arches only once it is 8 in higher than the triangle.}
  bond_presumed:
    title: Bond of the wall that arches
    clause: arching
    basis: derived
    when: arches
    warn_if: not given(bond)
    message: The wall is presumed to be in running bond, without which it does not arch. Give bond.
  arch_relief:
    title: Loads that the arch carries
    clause: arching
    basis: secondary
    when: arches
    not_checked: >-
      The thrust of the arch and the masonry beside the opening. They take dead_load, imposed_load and the wall
      outside the triangle. The lintel takes its own weight, the triangle and, to be safe, any point load in full.
  W:
    title: Weight of the triangle of wall
    clause: arching
    basis: secondary
    unit: kip
    cases:
      - {if: arches, formula: q_w * L * h_apex / 2}
      - {label: no arching, value: 0 kip}
  w_dead:
    title: Uniform dead load on the beam
    clause: lintel loads
    basis: secondary
    unit: plf
    cases:
      - {if: arches, label: own weight only, formula: w_0}
      - {if: wall_given, label: with the whole wall, formula: w_0 + w_D + q_w * h_w}
      - label: with its own weight
        formula: w_0 + w_D
  w_live:
    title: Uniform live load on the beam
    clause: lintel loads
    basis: secondary
    unit: plf
    cases:
      - {if: arches, label: carried by the arch, value: 0 plf}
      - label: in full
        formula: w_L
