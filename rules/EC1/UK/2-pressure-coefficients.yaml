format: 1
document: UK National Annex to EN 1991-1-4
version: 1.0.0
scope: wind
section: Pressure coefficients
remove: [loaded_area]
inputs:
  neighbour_gap:
    title: Gap to the next building
    symbol: g
    group: Building
    unit: m
    help: Where a wall faces another building, so that wind is funnelled between them. Of several, the nearest to half the zone scale.
    plausible: [100 mm, 900 m]
    probe: {typical: [1 m, 12 m]}
rules:
  k_area:
    replaces: true
    clause: Table NA.4
    basis: secondary
    cases:
      - {label: the value for 10 m² serves any area, value: 1}
  k_f:
    title: Share of full funnelling
    clause: NA.2.27
    basis: secondary
    formula: max(min(4 * g / e_1 - 1, 2 - 2 * g / e_1), min(4 * g / e_2 - 1, 2 - 2 * g / e_2), 0)
    note: It is 1 at a gap of e/2, and 0 at e/4 and at e. The worse of the two directions is taken.
  c_pe_A:
    replaces: true
    clause: Table NA.4
    basis: secondary
    cases:
      - {if: given(g), label: with funnelling, formula: -1.2 - (1.6 - 1.2) * k_f, clause: NA.2.27}
      - value: -1.2
  c_pe_B:
    replaces: true
    clause: Table NA.4
    basis: secondary
    cases:
      - {if: given(g), label: with funnelling, formula: -0.8 - (0.9 - 0.8) * k_f, clause: NA.2.27}
      - value: -0.8
  c_pe_C:
    replaces: true
    clause: Table NA.4
    basis: secondary
    cases:
      - {if: given(g), label: with funnelling, formula: -0.5 - (0.9 - 0.5) * k_f, clause: NA.2.27}
      - value: -0.5
  no_funnelling:
    title: Funnelling
    clause: NA.2.27
    basis: secondary
    when: is_building and not given(g)
    confirm: No wall faces another building across a gap between e/4 and e, where e is the zone scale. Otherwise give neighbour_gap.
  # The annex is recalled to keep Table 7.9.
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
      wind_speed: 22 m/s
      altitude: 60 m
      terrain: III
      distance_to_shore: 50 km
      distance_into_town: 1 km
