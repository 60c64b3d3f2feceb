# Spans, loads and arching. Calculated independently.
format: 1
document: TMS 402-08
version: 1.0.0
scope: beam
examples:
  - source: The lesser of the depth and the bearing is added to the span
    origin: calculated
    from_starter: true
    grid:
      inputs: [bearing_length]
      expect: [L]
      rows:
        - [8 in, 128.00 in]
        - [27 in, 144.00 in]
  - source: Continuous beam
    origin: calculated
    from_starter: true
    inputs: {dead_load: none, imposed_load: none, design_moment: 21.7 ft-kip, design_shear: 9.3 kip,
      support: continuous, effective_span: 147 in}
    expect: {L: 147.00 in, M: 21.700 ft-kip, V: 9.3000 kip, least_bearing: skipped, bearing: skipped,
      loads_on_known_span: true, other_supports: true}
  - source: A continuous beam needs its forces
    origin: calculated
    from_starter: true
    inputs: {support: continuous, effective_span: 147 in}
    expect: {verdict: outside-scope}
  - source: A cantilever needs its span
    origin: calculated
    from_starter: true
    inputs: {support: cantilever}
    expect: {L: missing}
  - source: Effective span against clear span
    origin: calculated
    from_starter: true
    grid:
      inputs: [effective_span]
      expect: [span_covers_opening, L]
      rows:
        - [9.95 ft, false, 9.950 ft]
        - [10 ft, true, 10.00 ft]
  - source: Effective span alone
    origin: calculated
    from_starter: true
    inputs: {dead_load: none, imposed_load: none, design_moment: 21.7 ft-kip, design_shear: 9.3 kip, clear_span: none,
      effective_span: 11 ft}
    expect: {span_covers_opening: skipped, has_span: true}
  - source: Clear span alone
    origin: calculated
    from_starter: true
    inputs: {dead_load: none, imposed_load: none, design_moment: 21.7 ft-kip, design_shear: 9.3 kip}
    expect: {span_covers_opening: skipped, section_only: false}
  - source: The section alone
    origin: calculated
    from_starter: true
    inputs: {dead_load: none, imposed_load: none, design_moment: 21.7 ft-kip, design_shear: 9.3 kip, clear_span: none,
      bearing_length: none}
    expect: {bending: 0.57932, shear: 0.75757, section_only: true, verdict: pass, lateral_bracing: skipped,
      least_bearing: skipped, bearing: skipped, deflection: skipped, delta: skipped, short_span: skipped}
  - source: Loads need a span
    origin: calculated
    from_starter: true
    inputs: {clear_span: none}
    expect: {has_span: true, M: missing}
  - source: Each combination governing
    origin: calculated
    from_starter: true
    inputs: {dead_point_load: 1.7 kip, imposed_point_load: 2.3 kip, shear_section: half-depth}
    grid:
      inputs: [design_method, dead_load, imposed_load, imposed_point_load]
      expect: [M, R, V]
      rows:
        - [strength, 450 plf, 400 plf, 2.3 kip, 34.855 ft-kip, 10.211 kip, 8.6027 kip]
        - [strength, 930 plf, 20 plf, 0.1 kip, 28.153 ft-kip, 9.3676 kip, 7.5787 kip]
        - [allowable-stress, 450 plf, 400 plf, 2.3 kip, 25.105 ft-kip, 7.4144 kip, 6.2300 kip]
  - source: Cantilever
    origin: calculated
    from_starter: true
    inputs: {support: cantilever, clear_span: 4.1 ft, effective_span: 4.6 ft, shear_section: half-depth,
      dead_point_load: 1.7 kip, imposed_point_load: 2.3 kip}
    expect: {M: 40.894 ft-kip, R: 12.060 kip, V: 12.060 kip, M_a: 29.141 ft-kip, I_eff: 2414.5 in4, delta: 0.074193 in,
      deflection: 0.80645, shear_section_clear: skipped}
  - source: Design loads
    origin: calculated
    from_starter: true
    inputs: {dead_load: none, imposed_load: none, design_load: 1370 plf, design_point_load: 2.9 kip,
      shear_section: half-depth}
    expect: {M: 27.218 ft-kip, R: 8.7567 kip, V: 7.1583 kip, shear_section_clear: true}
  - source: Design loads on a cantilever
    origin: calculated
    from_starter: true
    inputs: {dead_load: none, imposed_load: none, design_load: 1370 plf, design_point_load: 2.9 kip,
      shear_section: half-depth, support: cantilever, clear_span: 4.1 ft, effective_span: 4.6 ft,
      service_moment: 19 ft-kip}
    expect: {M: 27.835 ft-kip, R: 9.2020 kip, V: 9.2020 kip, delta: 0.034493 in}
  - source: Under a span of 2 d the shear is 1378.25 plf x L / 4, and above it 1378.25 plf x (L - d) / 2
    origin: calculated
    from_starter: true
    inputs: {shear_section: half-depth}
    grid:
      inputs: [clear_span]
      expect: [V]
      rows:
        - [39.8 in, 1.1428 kip]
        - [40.2 in, 1.1600 kip]
  - source: The whole wall, without arching
    origin: calculated
    from_starter: true
    inputs: {wall_height: 7.3 ft, wall_weight: 63 psf}
    expect: {arches: false, w_dead: 1075.1 plf, w_live: 400.00 plf, M: 27.451 ft-kip, V: 10.294 kip,
      arch_relief: skipped, load_on_wall: skipped, shear_section_clear: skipped, wall_with_loads: true}
  - source: Arching, with point loads above the apex
    origin: calculated
    from_starter: true
    inputs: {arching: true, wall_height: 7.3 ft, wall_weight: 63 psf, load_height: 6.5 ft, joint_beside_lintel: false,
      thrust_resisted: true, dead_point_load: 1.7 kip, imposed_point_load: 2.3 kip}
    expect: {arches: true, W: 1.7920 kip, w_dead: 165.21 plf, w_live: 0.0000 plf, M: 21.896 ft-kip, V: 4.9925 kip,
      M_a: 16.202 ft-kip, delta: 0.032740 in, arch_relief: true, bond_presumed: true, point_load_at_midspan: true, verdict: pass}
  - source: Heights that arching needs
    origin: calculated
    from_starter: true
    inputs: {arching: true, wall_weight: 63 psf, joint_beside_lintel: false, thrust_resisted: true}
    grid:
      inputs: [wall_height, load_height]
      expect: [arches, M]
      rows:
        - [72 in, 64 in, true, 7.7496 ft-kip]
        - [71.9 in, 64 in, false, 26.044 ft-kip]
        - [72 in, 63.9 in, false, 26.053 ft-kip]
  - source: The other conditions of arching
    origin: calculated
    from_starter: true
    inputs: {arching: true, wall_height: 7.3 ft, wall_weight: 63 psf, load_height: 6.5 ft}
    grid:
      inputs: [bond, bearing_length, joint_beside_lintel, thrust_resisted]
      expect: [arches]
      rows:
        - [running, 4 in, false, true, true]
        - [running, 3.98 in, false, true, false]
        - [stack, 8 in, false, true, false]
        - [running, 8 in, true, true, false]
        - [running, 8 in, false, false, false]
  - source: No arching over a cantilever
    origin: calculated
    from_starter: true
    inputs: {arching: true, wall_height: 7.3 ft, wall_weight: 63 psf, load_height: 6.5 ft, joint_beside_lintel: false,
      thrust_resisted: true, support: cantilever, clear_span: 4.1 ft, effective_span: 4.6 ft}
    expect: {arches: false}
  - source: Any load below the apex rules arching out
    origin: calculated
    from_starter: true
    inputs: {arching: true, wall_height: 7.3 ft, wall_weight: 63 psf, joint_beside_lintel: false, thrust_resisted: true}
    grid:
      inputs: [dead_load, imposed_load, dead_point_load, imposed_point_load]
      expect: [arches]
      rows:
        - [0 plf, 0 plf, 0 kip, 0 kip, true]
        - [5 plf, 0 plf, 0 kip, 0 kip, false]
        - [0 plf, 5 plf, 0 kip, 0 kip, false]
        - [0 plf, 0 plf, 0.1 kip, 0 kip, false]
        - [0 plf, 0 plf, 0 kip, 0.1 kip, false]
  - source: Loads above the top of the wall
    origin: calculated
    from_starter: true
    inputs: {arching: true, wall_height: 7.3 ft, wall_weight: 63 psf, joint_beside_lintel: false, thrust_resisted: true}
    grid:
      inputs: [load_height]
      expect: [load_on_wall]
      rows:
        - [7.3 ft, true]
        - [7.35 ft, false]
  - source: A wall height beside design forces
    origin: calculated
    from_starter: true
    inputs: {dead_load: none, imposed_load: none, design_moment: 21.7 ft-kip, design_shear: 9.3 kip, wall_height: 3 ft}
    expect: {wall_with_loads: false}
  - source: A wall weight beside design loads
    origin: calculated
    from_starter: true
    inputs: {dead_load: none, imposed_load: none, design_load: 1370 plf, design_point_load: 2.9 kip,
      shear_section: half-depth, wall_weight: 60 psf}
    expect: {wall_with_loads: false}
  - source: Arching beside design forces
    origin: calculated
    from_starter: true
    inputs: {dead_load: none, imposed_load: none, design_moment: 21.7 ft-kip, design_shear: 9.3 kip, arching: true}
    expect: {wall_with_loads: false}
  - source: The centres of 8 in bearings are 128 in apart
    origin: calculated
    from_starter: true
    grid:
      inputs: [effective_span]
      expect: [short_effective_span]
      rows:
        - [127.5 in, true]
        - [128 in, false]
  - source: A design load includes the beam, 1.2 x 165.21 plf, so M = 198.25 x 10.667² / 8 + 4 x 10.667 / 4 at least
    origin: calculated
    from_starter: true
    inputs: {dead_load: none, imposed_load: none, design_point_load: 4 kip}
    grid:
      inputs: [design_load]
      expect: [M]
      rows:
        - [0 plf, 13.486 ft-kip]
        - [225 plf, 13.867 ft-kip]
  - source: A weight that is supplied is at least 130 x 7.625 x 24 / 144
    origin: calculated
    from_starter: true
    inputs: {self_weight: 0 plf}
    expect: {w_0: 165.21 plf}
  - source: A moment of 60 ft-kip over 10 ft needs a shear of 2 x 60 / 10 = 12 kip, or 6 kip in a cantilever
    origin: calculated
    inputs: {design_method: strength, effective_span: 10 ft, design_moment: 60 ft-kip, shear_section: support,
      depth: 24 in, effective_depth: 20 in}
    grid:
      inputs: [support, design_shear]
      expect: [V, R]
      rows:
        - [simple, 1 kip, 12.00 kip, 12.00 kip]
        - [simple, 11.9 kip, 12.00 kip, 12.00 kip]
        - [simple, 24 kip, 24.00 kip, 24.00 kip]
        - [cantilever, 1 kip, 6.00 kip, 6.00 kip]
        - [continuous, 1 kip, 1.00 kip, 1.00 kip]
