format: 1
document: Dutch National Annex to EN 1991-1-4
version: 1.0.0
scope: wind
section: Peak pressure
inputs:
  wind_area:
    title: Wind area
    group: Site
    choices: {I: Area I, II: Area II, III: Area III}
    help: From the annex's map. It gives the wind speed.
    probe: {order: [III, II, I]}
  terrain:
    replaces: true
    choices:
      "0": "0: sea or coast"
      I: "I: taken as coast"
      II: "II: open country"
      III: "III: built up"
      IV: "IV: taken as built up"
rules:
  v_area:
    title: Wind speed of the area
    clause: "4.2"
    basis: secondary
    unit: m/s
    table:
      axes: [{by: wind_area}]
      rows:
        - [I,   29.5]
        - [II,  27.0]
        - [III, 24.5]
  v_b0:
    replaces: true
    clause: "4.2"
    basis: secondary
    cases:
      - {if: not given(v_map), formula: v_area}
      - {if: given(wind_area), label: the greater, formula: "max(v_map, v_area)"}
      - if: v_map < 24.5 m/sec
        formula: v_map
        warning: The wind_speed is below that of every Dutch wind area. Give wind_area.
      - formula: v_map
  # The annex has no categories I and IV. Each takes the next smoother one.
  terrain_parameters:
    replaces: true
    clause: Table 4.1
    basis: secondary
    unit: m
    values:
      z_0: {title: Roughness length}
      z_min: {title: Least height}
    as_printed: {"0.005": The sea is far smoother than any land.}
    table:
      axes: [{by: terrain}]
      rows:
        - [["0", I],  [0.005, 1]]
        - [II,        [0.2,   4]]
        - [[III, IV], [0.5,   7]]
  displaced:
    replaces: true
    clause: Annex A
    basis: derived
    formula: false
    note: Whether the annex allows a displacement height is not known, so none is counted.
  # The annex is recalled to keep Table 7.9, and Table 7.1 without its row for h/d under 1.
  r_hd: {replaces: true, clause: Table 7.1, basis: unconfirmed, at_least: 1}
  c_pe_A: {replaces: true, clause: Table 7.1, basis: unconfirmed}
  c_pe_B: {replaces: true, clause: Table 7.1, basis: unconfirmed}
  c_pe_C: {replaces: true, clause: Table 7.1, basis: unconfirmed}
  c_pe_D: {replaces: true, clause: Table 7.1, basis: unconfirmed}
  c_pe_E: {replaces: true, clause: Table 7.1, basis: unconfirmed}
  c_p_A: {replaces: true, clause: Table 7.9, basis: unconfirmed}
  c_p_B: {replaces: true, clause: Table 7.9, basis: unconfirmed}
  c_p_C: {replaces: true, clause: Table 7.9, basis: unconfirmed}
  c_p_D: {replaces: true, clause: Table 7.9, basis: unconfirmed}
checks:
  wind:
    replaces: true
    starter:
      structure: building
      building_height: 8 m
      building_length: 10 m
      building_width: 7 m
      wind_area: II
      terrain: III
      loaded_area: 10 m2
