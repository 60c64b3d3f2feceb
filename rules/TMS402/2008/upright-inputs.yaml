# What a wall and a column share: an upright member, held at its top and its foot.
# Each check defines b, has_loads and P_f, the factored load that acts at the eccentricity.
format: 1
document: Description of the member
version: 1.0.0
scope: upright
section: Actions
inputs:
  height:
    title: Height
    symbol: h
    group: Geometry
    unit: ft
    help: Between the supports at the top and the foot. With design forces, the effective height.
    plausible: [1 ft, 150 ft]
    # A taller member takes a moment on top with less shear.
    probe: {weaker: higher, when: "by_forces or has_wind and p_W > 15 psf and all(load_combinations, M_e == 0)", typical: [8 ft, 30 ft]}
  load_eccentricity:
    title: Eccentricity of the load on top
    symbol: e
    group: Loads
    unit: in
    min: 0 in
    help: From the centre of the section. A joist on a plate acts a third of the plate in from its inner edge.
    plausible: [0.05 in, 48 in]
    probe: {weaker: higher, typical: [0.5 in, 6 in]}
  wind_pressure:
    title: Wind pressure
    symbol: p_W
    group: Loads
    unit: psf
    min: 0 psf
    default: 0 psf
    help: The greater of pressure and suction, as the edition's ASCE 7 gives it. That is at strength level from 2011.
    plausible: [1 psf, 500 psf]
    probe: {load: true, weaker: higher, typical: [10 psf, 60 psf]}
  importance_factor:
    title: Seismic importance factor
    symbol: I_e
    group: Loads
    min: 1
    max: 1.5
    probe: {weaker: higher}
  design_axial_load:
    title: Design axial load
    symbol: P_des
    group: Design forces, instead of loads
    unit: lb
    signed: true
    default: 0 lb
    help: On the whole width, with self-weight; negative in tension. Factored for strength design. Check the least and the greatest.
    plausible: [10 lb, 20000 kip]
    probe: {load: true}
  design_moment:
    title: Design moment
    symbol: M_des
    group: Design forces, instead of loads
    unit: lb-in
    min: 0 lb-in
    default: 0 lb-in
    help: On the whole width, without P-delta. Factored for strength design.
    plausible: [100 lb-in, 20000 ft-kip]
    probe: {load: true, weaker: higher}
  design_shear:
    title: Design shear
    symbol: V_des
    group: Design forces, instead of loads
    unit: lb
    min: 0 lb
    help: On the whole width. Factored for strength design.
    plausible: [5 lb, 2000 kip]
    probe: {load: true, weaker: higher}
rules:
  has_forces: {title: Design forces are given, helper: true, formula: given(P_des) or given(M_des) or given(V_des)}
  loaded: {title: A load or a force is given, helper: true, formula: has_loads or has_forces}
  by_forces: {title: No loads are combined, helper: true, formula: has_forces or not has_loads}
  has_wind: {title: There is wind, helper: true, formula: not by_forces and wind_acts}
  for_strength: {title: The combination tests the section, helper: true, formula: loaded and (by_stress or not at_service)}
  one_kind_of_load:
    title: Loads given in one way
    clause: loads
    basis: derived
    valid_if: not (has_loads and has_forces)
    message: Give loads by kind, or the design forces. With a mixture, some would be left out.
  load_given:
    title: A load is given
    clause: loads
    basis: derived
    valid_if: loaded
    message: No load is given, so nothing is verified. The results are the capacities of the section, each acting alone.
  force_not_given:
    title: A force is taken as nil
    clause: loads
    basis: derived
    warn_if: has_forces and not (given(P_des) and given(M_des))
    message: Only one of design_axial_load and design_moment is given, or neither. What is left out is taken as nil.
  shear_not_given:
    title: No shear is given
    clause: loads
    basis: derived
    warn_if: has_forces and not given(V_des) and M_des > 0
    message: Shear is not checked. Give design_shear.
  k_E:
    title: Earthquake force over weight
    document: ASCE 7-05
    clause: "12.11"
    basis: secondary
    formula: 0.4 * S_DS * I_e
    at_least: 0.1
  M_e:
    title: Moment of the load on top
    section: Analysis
    document: Statics
    clause: moment
    basis: derived
    unit: lb-in
    cases:
      - {if: P_f == 0, value: 0 lb-in}
      - formula: abs(P_f) * e
