# Each pressure is characteristic, and is reported as a size, so that a wall can take it as its wind_pressure.
format: 1
document: EN 1991-1-4:2005+A1:2010
version: 1.0.0
scope: wind
section: Net pressures
inputs:
  structure:
    title: What the wind acts on
    group: Structure
    choices:
      building: A rectangular building
      parapet: A parapet on a building
      free-standing: A free-standing wall
    default: building
rules:
  is_building:
    title: The walls enclose a building
    helper: true
    formula: structure == "building"
  described_once:
    title: One structure is described
    clause: "7"
    basis: derived
    when: is_building
    valid_if: not (given(h) or given(L))
    message: height and length describe a parapet or a free-standing wall. Give that as the structure, or leave them out.
  z_e:
    title: Reference height
    section: Geometry
    clause: "7"
    basis: secondary
    unit: m
    cases:
      - {if: is_building, label: the top of the building, formula: H, clause: 7.2.2}
      - {if: structure == "parapet", label: the top of the parapet, formula: H + h, clause: 7.4.1}
      - {label: the top of the wall, formula: h, clause: 7.4.1}
    note: The lower part of the windward face of a building higher than it is wide may take less. That is not counted.
  on_the_ground:
    title: A free-standing wall stands on the ground
    clause: 7.4.1
    basis: derived
    when: structure == "free-standing"
    valid_if: not given(H)
    message: A wall on a building is a parapet. Give that as the structure, or leave out building_height.
  w_A:
    title: Net wind pressure, zone A
    clause: "5.2"
    basis: unconfirmed
    unit: kN/m2
    report: true
    cases:
      - {if: is_building, formula: q_p * (c_pi_max - c_pe_A)}
      - {formula: q_p * c_p_A, clause: 7.4.1, basis: secondary}
  w_B:
    title: Net wind pressure, zone B
    clause: "5.2"
    basis: unconfirmed
    unit: kN/m2
    report: true
    cases:
      - {if: is_building, formula: q_p * (c_pi_max - c_pe_B)}
      - {formula: q_p * c_p_B, clause: 7.4.1, basis: secondary}
  w_C:
    title: Net wind pressure, zone C
    clause: "5.2"
    basis: unconfirmed
    unit: kN/m2
    report: true
    cases:
      - {if: is_building, formula: q_p * (c_pi_max - c_pe_C)}
      - {formula: q_p * c_p_C, clause: 7.4.1, basis: secondary}
  w_D:
    title: Net wind pressure, zone D
    clause: "5.2"
    basis: unconfirmed
    unit: kN/m2
    report: true
    cases:
      - {if: is_building, formula: q_p * (c_pe_D - c_pi_min)}
      - {formula: q_p * c_p_D, clause: 7.4.1, basis: secondary}
  w_E:
    title: Net wind pressure, zone E
    clause: "5.2"
    basis: unconfirmed
    unit: kN/m2
    report: true
    when: is_building
    formula: q_p * (c_pi_max - c_pe_E)
  w_mid:
    title: Worst net wind pressure clear of zone A
    clause: "7"
    basis: derived
    unit: kN/m2
    report: true
    cases:
      - {if: is_building, formula: "max(w_B, w_C, w_D, w_E)"}
      - formula: max(w_B, w_C, w_D)
  w_net:
    title: Worst net wind pressure
    clause: "7"
    basis: derived
    unit: kN/m2
    report: true
    formula: max(w_A, w_mid)
  any_direction:
    title: Use of the zones
    clause: "7"
    basis: derived
    confirm: >-
      The wind may come from any side, so a wall lies in several zones in turn. Each wall is designed for {w_net}, or for
      {w_mid} if none of it is within {l_A} of a corner or an end.
  other_effects:
    title: Other effects
    clause: "7"
    basis: derived
    not_checked: Wind on roofs, the overall force on the building, and faster wind beside a much taller neighbour.
checks:
  wind:
    since: 0.2.0
    title: Wind pressure on walls
    description: The peak pressure at the site, and the net pressure in each zone of a building's walls, a parapet or a free-standing wall.
    uses: [wind]
    verifies: false
    starter:
      structure: building
      building_height: 8 m
      building_length: 10 m
      building_width: 7 m
      wind_speed: 24 m/s
      terrain: III
      loaded_area: 10 m2
