format: 1
document: UK National Annex to EN 1991-1-4
version: 1.0.0
scope: wind
section: Peak pressure
# The exposure comes from charts, so the formulas for the wind profile go.
remove: [z_0, z_min, k_r, c_r, I_v, smoother_terrain, orography_counted]
withdrawn: {wind.orography_counted: The annex applies orography apart from the exposure factor.}
inputs:
  altitude:
    title: Altitude of the site
    symbol: A_site
    group: Site
    unit: m
    min: 0 m
    help: Above sea level. Give 0 m for a site below it.
    plausible: [0.5 m, 1400 m]
    probe: {weaker: higher, typical: [5 m, 400 m]}
  distance_to_shore:
    title: Distance to the shore
    symbol: x_shore
    group: Site
    unit: km
    min: 0 km
    help: The least in any direction. Give 0 km within 100 m of it.
    plausible: [0.1 km, 500 km]
    probe: {weaker: lower, typical: [0.1 km, 100 km]}
  distance_into_town:
    title: Distance inside the town
    symbol: x_town
    group: Site
    unit: km
    min: 0 km
    help: The least to its edge in any direction, for terrain III or IV.
    plausible: [0.01 km, 50 km]
    probe: {weaker: lower, typical: [0.1 km, 20 km]}
  wind_sector:
    title: Direction that the wind comes from
    group: Wind factors
    choices: ["0", "30", "60", "90", "120", "150", "180", "210", "240", "270", "300", "330"]
    help: In degrees east of north, to work out one sector with its own terrain and distances. Leave it out to cover them all.
  season_factor:
    replaces: true
    help: 1 for the whole year, or 0.84 for April to September.
rules:
  c_sector:
    title: Direction factor of the sector
    clause: Table NA.1
    basis: secondary
    table:
      axes: [{by: wind_sector}]
      columns: ["0", "30", "60", "90", "120", "150", "180", "210", "240", "270", "300", "330"]
      rows:
        - [0.78, 0.73, 0.73, 0.74, 0.73, 0.80, 0.85, 0.93, 1.00, 0.99, 0.91, 0.82]
  c_dir:
    replaces: true
    clause: Table NA.1
    basis: secondary
    cases:
      - if: given(wind_sector)
        formula: c_sector
        warning: The pressures are for wind from one sector. A face takes the worst of the sectors within 45 degrees of each direction that loads it.
      - {label: any direction, value: 1}
  c_alt:
    title: Altitude factor
    clause: NA.2.5
    basis: secondary
    cases:
      - {if: z_e <= 10 m, formula: 1 + 0.001 * A_site / (1 m)}
      - formula: 1 + 0.001 * A_site / (1 m) * (10 m / z_e)^0.2
  v_b0:
    replaces: true
    clause: NA.2.4
    basis: secondary
    formula: v_map * c_alt
  rho:
    replaces: true
    clause: NA.2.18
    basis: secondary
    value: 1.226 kg/m3
  in_town:
    title: The site counts as town
    clause: NA.2.11
    basis: secondary
    formula: terrain in ("III", "IV") and x_town >= 0.1 km
  displaced:
    replaces: true
    clause: NA.2.11
    basis: secondary
    formula: in_town
  z:
    replaces: true
    clause: NA.2.17
    basis: secondary
    formula: z_e - h_dis
    at_least: none
  x_sea:
    title: Distance upwind to the sea
    clause: NA.2.11
    basis: secondary
    unit: km
    cases:
      - {if: terrain == "0", label: at the coast, value: 0.1 km}
      - formula: x_shore
  c_e:
    replaces: true
    clause: Figure NA.7
    basis: derived
    help: Your own reading of Figure NA.7, at the height less any displacement height.
    note: Read from one tracing of the chart's contours. The chart goes on to 200 m.
    table:
      axes:
        - {by: z, match: interpolate, scale: log, unit: m, below: hold}
        - {by: x_sea, match: interpolate, scale: log, unit: km, below: hold, above: hold}
      missing: ask
      columns: [0.1, 0.3, 1, 2, 5, 10, 30, 100]
      rows:
        - [2,   1.90,  1.79*, 1.67*, 1.60*, 1.55*, 1.51,  1.45*, 1.40*]
        - [3,   2.15,  2.03,  1.90,  1.84,  1.77,  1.73,  1.67,  1.61]
        - [5,   2.43,  2.40,  2.24,  2.17,  2.09,  2.04,  1.96,  1.90]
        - [7,   2.61,  2.61,  2.47,  2.40,  2.31,  2.25,  2.17,  2.10]
        - [10,  2.81,  2.81,  2.73,  2.65,  2.55,  2.48,  2.40,  2.32]
        - [15,  3.04,  3.04,  3.04,  2.95,  2.84,  2.77,  2.67,  2.58]
        - [20,  3.20,  3.20,  3.20,  3.16,  3.04,  2.97,  2.86,  2.77]
        - [30,  3.43,  3.43,  3.43,  3.43,  3.34,  3.26,  3.14,  3.03]
        - [50,  3.68,  3.68,  3.68,  3.68,  3.68,  3.63,  3.50,  3.38]
        - [100, 3.98,  3.98,  3.98,  3.98,  3.98,  3.98,  3.93,  3.80]
  c_e_T:
    title: Exposure correction for town
    clause: Figure NA.8
    basis: derived
    replaceable: town_correction_factor
    group: Wind factors
    help: Your own reading of Figure NA.8.
    min: 0.5
    max: 1
    note: Read from one tracing of the chart's contours. The chart goes on to 200 m.
    table:
      axes:
        - {by: z, match: interpolate, scale: log, unit: m, below: hold}
        - {by: x_town, match: interpolate, scale: log, unit: km, above: hold}
      missing: ask
      columns: [0.1, 0.3, 1, 2, 5, 10, 20]
      rows:
        - [2,   0.88*, 0.78*, 0.70*, 0.67*, 0.63*, 0.61*, 0.59*]
        - [3,   0.96,  0.84,  0.76,  0.72,  0.68,  0.66,  0.64]
        - [5,   1.00,  0.92,  0.83,  0.79,  0.75,  0.72,  0.70]
        - [7,   1.00,  0.97,  0.88,  0.83,  0.79,  0.76,  0.73]
        - [10,  1.00,  1.00,  0.92,  0.87,  0.83,  0.80,  0.77]
        - [15,  1.00,  1.00,  0.97,  0.92,  0.87,  0.84,  0.81]
        - [20,  1.00,  1.00,  1.00,  0.95,  0.90,  0.87,  0.84]
        - [30,  1.00,  1.00,  1.00,  0.99,  0.94,  0.90,  0.87]
        - [50,  1.00,  1.00,  1.00,  1.00,  0.99,  0.95,  0.92]
        - [100, 1.00,  1.00,  1.00,  1.00,  1.00,  1.00,  0.98]
    probe: {weaker: higher}
  k_chart:
    title: Allowance for reading the charts
    clause: NA.2.17
    basis: derived
    note: Not a value of the annex.
    cases:
      - {if: given(c_e) and (given(c_e_T) or not in_town), label: your own readings, value: 1}
      - value: 1.03
        warning: >-
          The exposure is a reading of Figures NA.7 and NA.8, not a printed value, so 3 % is added. To use your own readings,
          give exposure_factor and, in town, town_correction_factor.
  k_o:
    title: Factor for orography
    clause: NA.2.17
    basis: secondary
    cases:
      - {if: c_o == 1, label: level ground, value: 1}
      - {if: z_e <= 50 m, formula: ((c_o + 0.6) / 1.6)^2}
      - outside_scope: The charts for orography above 50 m are not held. Give peak_pressure.
  q_p:
    replaces: true
    clause: NA.2.17
    basis: secondary
    cases:
      - {if: in_town, label: town, formula: k_chart * c_e * c_e_T * k_o * q_b, clause: (NA.3b)}
      - {label: country, formula: k_chart * c_e * k_o * q_b, clause: (NA.3a)}
