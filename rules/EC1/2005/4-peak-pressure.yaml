# An annex that adopts q_p adopts every value that leads to it.
format: 1
document: EN 1991-1-4:2005+A1:2010
version: 1.0.0
scope: wind
section: Peak pressure
inputs:
  wind_speed:
    title: Wind speed from the national map
    symbol: v_map
    group: Site
    unit: m/s
    help: The ten-minute mean with a return period of 50 years, before any factor. It is not a gust speed.
    plausible: [15 m/s, 60 m/s]
    probe: {weaker: higher}
  terrain:
    title: Terrain upwind
    group: Site
    choices:
      "0": "0: sea or coast"
      I: "I: lakes, or flat and bare country"
      II: "II: country with fields and hedges"
      III: "III: town, suburb or forest"
      IV: "IV: city"
    aliases: {sea: "0", coast: "0", country: II, town: III, city: IV}
    help: The smoothest in any direction.
    probe: {order: [IV, III, II, I, "0"]}
  orography_factor:
    title: Orography factor
    symbol: c_o
    group: Site
    min: 1
    max: 2
    default: 1
    help: From Annex A.3, on a hill, ridge or escarpment whose upwind slope is over 1 in 20.
    probe: {weaker: higher, typical: [1, 1.6]}
  neighbour_height:
    title: Mean height of the buildings upwind
    symbol: h_ave
    group: Site
    unit: m
    help: Only where close buildings shelter the site on every side.
    plausible: [1 m, 200 m]
    probe: {typical: [5 m, 25 m]}
  neighbour_distance:
    title: Distance to those buildings
    symbol: x
    group: Site
    unit: m
    plausible: [1 m, 1000 m]
    probe: {typical: [5 m, 100 m]}
  season_factor:
    title: Season factor
    symbol: c_season
    group: Wind factors
    min: 0.5
    max: 1
    default: 1
    probe: {weaker: higher}
  return_period:
    title: Return period in years
    symbol: T
    group: Wind factors
    min: 2
    max: 10000
    default: 50
    probe: {weaker: higher, typical: [5, 100]}
rules:
  v_b0:
    title: Fundamental wind speed
    clause: "4.2"
    basis: secondary
    unit: m/s
    formula: v_map
  c_dir:
    title: Direction factor
    clause: (4.1)
    basis: secondary
    replaceable: direction_factor
    group: Wind factors
    min: 0.5
    max: 1
    value: 1
    probe: {weaker: higher}
  c_prob:
    title: Probability factor
    clause: (4.2)
    basis: secondary
    cases:
      - {if: T == 50, label: 50 years, value: 1}
      - formula: sqrt((1 - 0.2 * ln(-ln(1 - 1 / T))) / (1 - 0.2 * ln(-ln(0.98))))
  v_b:
    title: Basic wind speed
    clause: (4.1)
    basis: secondary
    unit: m/s
    formula: c_dir * c_season * c_prob * v_b0
  reduced_speed:
    title: The speed is reduced
    clause: (4.1)
    basis: derived
    when: not given(q_p)
    warn_if: c_dir * c_season * min(c_prob, 1) < 1
    message: >-
      The wind is lowered for its direction, the season or the return period. The pressures hold only for those directions,
      months and years.
  rho:
    title: Density of air
    clause: "4.5"
    basis: secondary
    unit: kg/m3
    value: 1.25 kg/m3
  q_b:
    title: Basic velocity pressure
    clause: (4.10)
    basis: secondary
    unit: kN/m2
    holds_in: [kg/m3, m/s, Pa]
    formula: rho * v_b^2 / 2
  terrain_parameters:
    title: Terrain parameters
    clause: Table 4.1
    basis: secondary
    unit: m
    values:
      z_0: {title: Roughness length}
      z_min: {title: Least height}
    table:
      axes: [{by: terrain}]
      rows:
        - ["0", [0.003, 1]]
        - [I,   [0.01,  1]]
        - [II,  [0.05,  2]]
        - [III, [0.3,   5]]
        - [IV,  [1.0,   10]]
  displaced:
    title: Close buildings lift the wind
    clause: Annex A
    basis: unconfirmed
    formula: terrain == "IV"
  h_dis:
    title: Displacement height
    clause: (A.15)
    basis: secondary
    unit: m
    cases:
      - {if: not (given(h_ave) or given(x)), label: no shelter is counted, value: 0 m}
      - {if: not displaced, label: not counted in this terrain, value: 0 m}
      - {if: x <= 2 * h_ave, formula: "min(0.8 * h_ave, 0.6 * z_e)"}
      - {if: x < 6 * h_ave, formula: "min(1.2 * h_ave - 0.2 * x, 0.6 * z_e)"}
      - {label: too far to shelter, value: 0 m}
  z:
    title: Height on the wind profile
    clause: "4.3"
    basis: secondary
    unit: m
    formula: z_e - h_dis
    at_least: z_min
  greatest_height:
    title: Height of the structure
    clause: "4.3"
    basis: secondary
    valid_if: z_e <= 200 m
    message: The standard covers structures up to 200 m high.
  k_r:
    title: Terrain factor
    clause: (4.5)
    basis: secondary
    formula: 0.19 * (z_0 / (0.05 m))^0.07
  c_r:
    title: Roughness factor
    clause: "4.3"
    basis: secondary
    formula: k_r * ln(z / z_0)
  I_v:
    title: Turbulence intensity
    clause: "4.4"
    basis: secondary
    formula: 1 / (c_o * ln(z / z_0))
  c_e:
    title: Exposure factor
    clause: "4.5"
    basis: secondary
    replaceable: exposure_factor
    group: Wind factors
    formula: (1 + 7 * I_v) * (c_r * c_o)^2
    plausible: [0.8, 12]
    probe: {weaker: higher, typical: [1.4, 3.5]}
  q_p:
    title: Peak velocity pressure
    clause: "4.5"
    basis: secondary
    unit: kN/m2
    national: true
    report: true
    replaceable: peak_pressure
    group: Wind factors
    help: At the top of the structure. It takes the place of the wind speed and of all that describes the site.
    formula: c_e * q_b
    plausible: [0.1 kN/m2, 15 kN/m2]
    probe: {weaker: higher, typical: [0.4 kN/m2, 1.5 kN/m2]}
  orography_counted:
    title: The orography factor is not lost
    clause: "4.5"
    basis: derived
    when: given(c_e) and not given(q_p)
    valid_if: c_o == 1
    message: An exposure_factor takes the place of the wind profile, with its orography. Leave out either it or orography_factor.
  smoother_terrain:
    title: Terrain
    clause: Annex A
    basis: secondary
    when: not given(q_p) and not given(c_e) and terrain != "0"
    confirm: No sea lies within 2 km in any direction, and no other terrain smoother than that stated within 1 km.
  level_ground:
    title: Orography
    clause: A.3
    basis: secondary
    when: not given(q_p) and c_o == 1
    confirm: The ground upwind slopes at under 1 in 20. On a hill, ridge or escarpment, give orography_factor.
