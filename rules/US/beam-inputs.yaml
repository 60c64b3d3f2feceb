# The inputs that the US codes share, so that one design runs under any of them.
format: 1
document: Description of the beam
version: 1.1.0
scope: beam
inputs:
  design_method:
    title: Design method
    group: Method
    choices: {allowable-stress: Allowable stress design, strength: Strength design}
    aliases: {asd: allowable-stress, sd: strength, lrfd: strength}
  effective_span:
    title: Effective span
    symbol: L_ef
    group: Geometry
    unit: ft
    min: 2 in
    help: The span for the bending moment.
    plausible: [1 ft, 100 ft]
    probe: {weaker: higher}
  support:
    title: Support
    group: Geometry
    choices:
      simple: Simply supported
      continuous: Continuous; give the design moment and shear
      cantilever: Cantilever; give the effective span
    default: simple
  width:
    title: Width
    symbol: b
    group: Geometry
    unit: in
    help: The actual width. A block is 3/8 in under its nominal size.
    options: [5.625 in, 7.625 in, 9.625 in, 11.625 in]
    plausible: [2 in, 60 in]
    probe: {weaker: lower, when: not given(gamma_m)}
  depth: {title: Overall depth, symbol: h, group: Geometry, unit: in, help: Of the grouted section., plausible: [3 in, 40 ft]}
  effective_depth:
    title: Effective depth
    symbol: d
    group: Geometry
    unit: in
    help: From the compression face to the centroid of the tension steel.
    plausible: [2 in, 40 ft]
    probe: {weaker: lower}
  compressive_strength:
    title: Specified compressive strength of the masonry
    symbol: f_prime_m
    group: Masonry
    unit: psi
    options: [1500 psi, 2000 psi, 2500 psi, 3000 psi, 4000 psi]
    plausible: [300 psi, 15000 psi]
    probe: {weaker: lower}
  masonry_density:
    title: Weight of the grouted masonry
    symbol: gamma_m
    group: Masonry
    unit: pcf
    min: 0 pcf
    help: Or give self_weight.
    plausible: [20 pcf, 220 pcf]
  bar_size:
    title: Bar number
    group: Steel
    help: Or give steel_area.
    choices: ["3", "4", "5", "6", "7", "8", "9", "10", "11"]
    aliases: {
      "#3": "3", "#4": "4", "#5": "5", "#6": "6", "#7": "7", "#8": "8", "#9": "9", "#10": "10", "#11": "11",
      No. 3: "3", No. 4: "4", No. 5: "5", No. 6: "6", No. 7: "7", No. 8: "8", No. 9: "9", No. 10: "10", No. 11: "11"}
    options: ["3", "4", "5", "6", "7", "8", "9"]
    probe: {order: ["11", "10", "9", "8", "7", "6", "5", "4", "3"]}
  bar_count: {title: Number of tension bars, symbol: n_bar, group: Steel, integer: true, options: [1, 2, 3, 4], probe: {weaker: lower}}
  steel_strength:
    title: Yield strength of the tension steel
    symbol: f_y
    group: Steel
    unit: psi
    help: 60 ksi for Grade 60.
    plausible: [20 ksi, 150 ksi]
    probe: {weaker: lower}
  dead_load:
    title: Dead load
    symbol: w_D
    group: Loads
    unit: plf
    min: 0 plf
    help: "Uniform and unfactored, without the beam's own weight."
    probe: [{load: true}, {weaker: higher, when: not (has_wind or has_uplift or has_seismic)}]
  imposed_load:
    title: Live load
    symbol: w_L
    group: Loads
    unit: plf
    min: 0 plf
    help: Uniform and unfactored.
    probe: {load: true, weaker: higher}
  dead_point_load:
    title: Dead point load
    symbol: P_D
    group: Loads
    unit: kip
    min: 0 kip
    default: 0 kip
    help: "At midspan, or at the tip of a cantilever."
    probe: [{load: true}, {weaker: higher, when: not (has_wind or has_uplift or has_seismic)}]
  imposed_point_load:
    title: Live point load
    symbol: P_L
    group: Loads
    unit: kip
    min: 0 kip
    default: 0 kip
    help: "At midspan, or at the tip of a cantilever."
    probe: {load: true, weaker: higher}
  design_load:
    title: Design load
    symbol: w_des
    group: Design loads, instead of loads
    unit: plf
    min: 0 plf
    help: Uniform, with the beam's own weight. Factored for strength design; at service level for allowable stress design.
    probe: {load: true, weaker: higher}
  design_point_load:
    title: Design point load
    symbol: P_des
    group: "Design loads, instead of loads"
    unit: kip
    min: 0 kip
    default: 0 kip
    probe: {load: true, weaker: higher}
  design_moment:
    title: Design moment
    symbol: M_des
    group: Design forces, instead of loads
    unit: ft-kip
    min: 0 ft-kip
    help: The greatest in the beam. Factored for strength design; at service level for allowable stress design.
    probe: {load: true, weaker: higher}
  design_shear:
    title: Design shear
    symbol: V_des
    group: "Design forces, instead of loads"
    unit: kip
    min: 0 kip
    probe: {load: true, weaker: higher}
