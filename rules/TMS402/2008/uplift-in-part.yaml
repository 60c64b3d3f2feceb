# Under a given moment, a lightly reinforced section has its greatest masonry stress near no axial force. The combinations
# take none of the uplift or all of it, and so can step over that.
format: 1
document: Statics
version: 1.0.0
scope: column
section: Bending
rules:
  uplift_in_part: &warning
    title: Part of the uplift may stress the masonry more
    clause: loads
    basis: derived
    when: by_stress and has_uplift and has_wind
    warn_if: any(load_combinations, P_f < 0)
    message: >-
      The uplift outweighs the dead load, and that tension relieves the masonry. Less uplift with the same wind can stress it more,
      so also check with only the uplift that cancels the dead load.
  wall.uplift_in_part:
    <<: *warning
    when: by_stress and has_uplift and has_wind and reinforced
    warn_if: any(load_combinations, P_mid < 0)
  shear_wall.uplift_in_part:
    <<: *warning
    when: by_stress and has_uplift and has_wind and reinforced
    warn_if: any(load_combinations, P < 0)
examples:
  - source: "0.6 x 8 kip of dead load, against 14 kip of uplift, and then 4 kip"
    origin: calculated
    check: column
    from_starter: true
    inputs: {design_method: allowable-stress, wind_pressure: 30 psf, loaded_width: 120 in, dead_point_load: 8 kip}
    grid:
      inputs: [uplift_point_load]
      expect: [uplift_in_part]
      rows:
        - [14 kip, true]
        - [4 kip, false]
  - source: "0.6 x (500 + 48.2 x 9) = 560 plf at mid-height, against 700 plf of uplift"
    origin: calculated
    check: wall
    from_starter: true
    inputs: {design_method: allowable-stress, uplift_load: 700 plf}
    expect: {uplift_in_part: true}
  - source: Far more uplift than a shear wall and its load weigh
    origin: calculated
    check: shear-wall
    from_starter: true
    inputs: {design_method: allowable-stress, uplift_load: 10 klf}
    expect: {uplift_in_part: true}
