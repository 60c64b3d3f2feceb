# A loadbearing wall with a parapet, from Masonry Structural Design (University of Texas). Under 0.9 D + 1.6 W it prints
# 1134 lb and a first-order moment of 16,124 lb-in on each foot at mid-height. It gives no mortar, so Type S is taken.
# `design` finds the widest spacing and then the least bar. `table` gives the greatest height for each wind pressure.
format: 1
code: tms402-2008
check: wall
name: Loadbearing wall with a parapet
inputs:
  design_method: strength
  height: 16.67 ft
  parapet_height: 3.33 ft
  block_size: 8
  grouting: partial
  unit_type: concrete-block
  compressive_strength: 1500 psi
  mortar: S
  mortar_cement: cement-lime
  bar_size: 5
  steel_spacing: 48 in
  steel_strength: 60 ksi
  wall_weight: 48 psf
  dead_load: 700 plf
  load_eccentricity: 2.48 in
  wind_pressure: 25 psf
  parapet_wind_pressure: 25 psf
design:
  choose:
    steel_spacing: options
    bar_size: options
table:
  greatest: height
  from: 10 ft
  to: 22 ft
  step: 1 ft
  rows:
    wind_pressure: [20 psf, 30 psf, 40 psf]
  columns:
    steel_spacing: [48 in, 32 in]
