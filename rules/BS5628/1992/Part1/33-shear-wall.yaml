format: 1
document: BS 5628-1:1992
version: 1.2.0
scope: shear_wall
section: Actions
inputs:
  length:
    title: Length
    symbol: L
    group: Geometry
    unit: mm
    min: 50 mm
    max: 500 m
    plausible: [100 mm, 200 m]
    probe: {weaker: lower, when: V > H_min}
  height:
    title: Height of the horizontal force above the base
    symbol: h
    group: Geometry
    unit: mm
    min: 50 mm
    max: 500 m
    plausible: [100 mm, 100 m]
    probe: {weaker: higher, when: not given(rho_m) and not given(M)}
  thickness:
    title: Thickness
    symbol: t
    group: Geometry
    unit: mm
    options: [100 mm, 140 mm, 190 mm, 215 mm]
    options_by:
      unit_type: {clay-brick: &bricks [102.5 mm, 215 mm, 327.5 mm], calcium-silicate-brick: *bricks, concrete-brick: *bricks}
    plausible: [50 mm, 3 m]
    probe: {weaker: lower, when: given(f_k)}
  dead_load:
    title: Dead load on top of the wall
    symbol: G_k
    group: Loads
    unit: kN/m
    min: 0 kN/m
    help: Characteristic. Count only what is always there. The weight of the wall is added if you give masonry_density.
    probe: {load: true}
  wind_force:
    title: Characteristic wind force in the plane of the wall
    symbol: H_k
    group: Loads
    unit: kN
    min: 0 kN
    probe: [{load: true}, {weaker: higher, when: not given(M)}]
rules:
  G_base:
    title: Dead load at the base
    clause: "22"
    basis: derived
    unit: kN
    cases:
      - {if: given(rho_m), formula: (G_k + rho_m * t * h) * L}
      - {label: self-weight ignored, formula: G_k * L}
  one_kind_of_load:
    title: Loads are given once
    clause: "22"
    basis: derived
    when: given(V)
    valid_if: not given(H_k)
    message: Give either design_shear or wind_force, but not both.
  gamma_f_H:
    title: Partial factor for the wind force
    clause: "22"
    basis: secondary
    cases:
      - if: gamma_f < gamma_f_W
        label: the wall gives stability
        formula: gamma_f_W
        warning: A shear wall steadies the building, so it takes {gamma_f_W} on wind, whatever affects_stability or wind_load_factor says.
      - formula: gamma_f
  H_min:
    title: Least horizontal design load
    clause: "22"
    basis: secondary
    unit: kN
    formula: 0.015 * G_base
  V:
    title: Design shear force
    clause: "22"
    basis: secondary
    unit: kN
    replaceable: design_shear
    group: Loads
    min: 0 kN
    help: With dead and wind load alone. It is scaled for the combination with imposed load.
    formula: gamma_f_H * H_k
    at_least: H_min
    probe:
      - {weaker: higher, when: not given(M)}
      - load: true
        routes:
          - title: a design shear for the wind force
            when: not given(V) and not given(gamma_f)
            set: {design_shear: 1.4 * H_k}
            drop: [wind_force]
  g_A:
    title: Vertical stress on the top bed joint
    section: Shear
    clause: "25"
    basis: derived
    unit: N/mm2
    formula: gamma_f_G_min * G_k / t
  v_h:
    title: Design shear stress
    section: Shear
    clause: "33"
    basis: unconfirmed
    unit: N/mm2
    formula: V / (L * t)
  shear:
    title: Shear along the bed joints
    section: Shear
    clause: "33"
    basis: unconfirmed
    verify: v_h <= f_v / gamma_mv
  M:
    title: Design moment in the plane of the wall
    clause: "33"
    basis: derived
    unit: kNm
    replaceable: design_moment
    group: Loads
    min: 0 kNm
    help: At the base. Give it where the storeys above add to it.
    formula: V * h
    probe: {load: true, weaker: higher}
  N_min:
    title: Least design load at the base
    clause: "22"
    basis: secondary
    unit: kN
    formula: gamma_f_G_min * G_base
  M_R:
    title: Moment that the dead load resists
    section: Overturning
    clause: "33"
    basis: derived
    unit: kNm
    formula: N_min / 2 * (L - N_min * gamma_m / (f_k * t))
    note: By statics, with no tension and a rectangular stress block at the toe.
  overturning:
    title: Overturning
    section: Overturning
    clause: "33"
    basis: derived
    # A design with no shear of its own may lack a strength. `vertical_load` then puts it outside scope.
    when: M > 0 and (V > H_min or not given(V) or given(f_k) or given(f_unit))
    verify: M <= M_R
  other_actions:
    title: Other actions
    clause: "33"
    basis: derived
    not_checked: Sliding on a damp-proof course, flanges, openings, eccentric floor loads, and wind on the face.
checks:
  shear-wall:
    title: Shear wall
    description: Shear along the bed joints, overturning, crushing and slenderness of a single leaf loaded in its own plane.
    uses: [masonry, plausible, self_weight, bed_shear, shear_wall, slenderness, shear_wall_compression, masonry_factor]
    starter:
      length: 4 m
      height: 2.7 m
      thickness: 140 mm
      unit_type: concrete-block
      unit_strength: 7 N/mm2
      unit_height: 215 mm
      mortar: iii
      masonry_density: 18 kN/m3
      dead_load: 30 kN/m
      imposed_load: 10 kN/m
      wind_force: 25 kN
