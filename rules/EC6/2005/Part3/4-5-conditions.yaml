# A condition is tested where its input is given, and is otherwise for the engineer to confirm.
format: 1
document: EN 1996-3:2006
version: 1.0.0
scope: basement
section: Geometry
rules:
  basement_height:
    title: Height of the wall
    clause: "4.5"
    basis: secondary
    valid_if: h <= 2.6 m
    message: The method covers a clear height up to 2.6 m.
  t_basement_min: {title: Least thickness that the method covers, clause: "4.5", basis: secondary, unit: mm, value: 200 mm}
  basement_thickness:
    title: Thickness of the wall
    clause: "4.5"
    basis: secondary
    valid_if: t >= t_basement_min
    message: The method covers walls of {t_basement_min} and more.
  fill_depth:
    title: Depth of the fill
    clause: "4.5"
    basis: secondary
    valid_if: h_e <= h
    message: The method covers fill no deeper than the clear height of the wall.
  ground_load:
    title: Load on the ground
    clause: "4.5"
    basis: secondary
    valid_if: q_k <= 5 kN/m2
    message: The method covers a surcharge up to 5 kN/m².
  P_max:
    title: Greatest point load allowed
    clause: "4.5"
    basis: secondary
    unit: kN
    value: 15 kN
  point_load_condition:
    title: Point load on the ground
    clause: "4.5"
    basis: secondary
    when: given(P_k)
    valid_if: P_k <= P_max
    message: The method covers no point load over {P_max} within 1.5 m of the wall.
    probe: {instead: [point_load_presumed]}
  point_load_presumed:
    title: Point load on the ground
    clause: "4.5"
    basis: secondary
    when: not given(P_k)
    confirm: No point load over {P_max} stands within 1.5 m of the wall.
  water_condition:
    title: Ground water
    clause: "4.5"
    basis: secondary
    when: given(h_w)
    valid_if: h_w == 0
    message: The method covers no water pressure on the wall.
    probe: {instead: [water_presumed]}
  water_presumed:
    title: Ground water
    clause: "4.5"
    basis: secondary
    when: not given(h_w)
    confirm: No water presses on the wall.
  slope_condition:
    title: Slope of the ground
    clause: "4.5"
    basis: secondary
    when: given(ground_rises)
    valid_if: not ground_rises
    message: The method covers ground that is level or falls away from the wall.
    probe: {instead: [slope_presumed]}
  slope_presumed:
    title: Slope of the ground
    clause: "4.5"
    basis: secondary
    when: not given(ground_rises)
    confirm: The ground is level, or falls away from the wall.
  diaphragm_condition:
    title: Floor above
    clause: "4.5"
    basis: secondary
    when: given(floor_is_diaphragm)
    valid_if: floor_is_diaphragm
    message: The method needs a floor above that acts as a diaphragm.
    probe: {instead: [diaphragm_presumed]}
  diaphragm_presumed:
    title: Floor above
    clause: "4.5"
    basis: secondary
    when: not given(floor_is_diaphragm)
    confirm: The floor above acts as a diaphragm, and carries the thrust of the soil.
  sliding_condition:
    title: Slip plane
    clause: "4.5"
    basis: secondary
    when: given(slip_plane)
    valid_if: not slip_plane
    message: The method covers no slip plane, unless the shear across it is provided for.
    probe: {instead: [sliding_presumed]}
  sliding_presumed:
    title: Slip plane
    clause: "4.5"
    basis: secondary
    when: not given(slip_plane)
    confirm: There is no slip plane, such as a damp-proof course, unless the shear across it is provided for.
  load_in_place:
    title: Backfilling
    clause: "4.5"
    basis: derived
    confirm: The floor is in place, and the wall carries at least {N_req} at half the depth of the fill, before it is backfilled and ever after.
  cross_walls:
    title: Cross walls
    clause: "4.5"
    basis: derived
    when: cross_walls_help
    confirm: The cross walls hold both ends over the whole height, and no opening or joint breaks the span between them.
  earth_pressure:
    title: Earth pressure
    clause: "4.5"
    basis: unconfirmed
    confirm: The fill is free-draining and lightly compacted, so that it gives no more than active pressure.
  other_effects:
    title: Other effects
    clause: "4.5"
    basis: derived
    not_checked: Openings, concentrated or eccentric loads, wind above the ground, the foundation and waterproofing.
