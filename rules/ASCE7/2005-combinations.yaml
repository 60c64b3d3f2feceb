# Each combination is listed with and without its companion loads, since a load that helps may be absent. Uplift relieves
# compression, so it acts with the least dead load, and with the greater only where it also bends the member.
# A check that uses this scope defines by_stress, by_forces, needs_service_loads, has_live, has_roof_live, has_snow, has_wind,
# has_uplift, has_seismic, has_two_live_loads and uplift_bends.
format: 1
document: ASCE 7-05
version: 1.1.0
scope: asce7
section: Actions
inputs:
  short_period_acceleration:
    title: Design spectral acceleration at short periods, in g
    symbol: S_DS
    group: Loads
    min: 0
    max: 3
    help: Needed with earthquake, whose vertical effect is 0.2 SDS times the dead load.
    probe:
      - {typical: [0.1, 1.5]}
      - {weaker: higher, checks: [beam, bearing, wall, column, shear-wall]}
      - {weaker: higher, checks: [anchor], when: T_D >= 0}
rules:
  k_Ev: {title: Vertical earthquake over dead load, clause: Ch. 12, basis: secondary, formula: 0.2 * S_DS}
  at_service_too: {title: The allowable stress combinations are needed, helper: true, formula: by_stress or needs_service_loads}
  at_service: {title: The combination is one of service loads, helper: true, formula: load_level == "service"}
  factor_S_alone: {title: Factor on snow at service level, symbol: gamma_S, clause: "2.4", basis: unconfirmed, value: 1.0}
lists:
  load_combinations:
    title: Load combinations
    item: load_combination
    clause: 2.3, 2.4
    basis: secondary
    values:
      factor_D: {title: Factor on dead load, symbol: gamma_D}
      factor_L: {title: Factor on live load, symbol: gamma_L}
      factor_Lr: {title: Factor on roof live load, symbol: gamma_Lr}
      factor_S: {title: Factor on snow, symbol: gamma_S}
      factor_W: {title: Factor on wind, symbol: gamma_W}
      factor_U: {title: Factor on wind uplift, symbol: gamma_U}
      factor_E: {title: Factor on earthquake, symbol: gamma_E}
      load_level: {title: Level of the loads}
      live_part: {title: Live load that acts}
    items:
      # Strength design
      - {name: 1.4 D,                                                 values: [1.4, 0, 0, 0, 0, 0, 0, strength, all],                            when: not by_stress and not by_forces}
      - {name: 1.2 D + 1.6 L,                                         values: [1.2, 1.6, 0, 0, 0, 0, 0, strength, all],                          when: not by_stress and has_live}
      - {name: 1.2 D + 1.6 L + 0.5 Lr,                                values: [1.2, 1.6, 0.5, 0, 0, 0, 0, strength, all],                        when: not by_stress and has_live and has_roof_live}
      - {name: 1.2 D + 1.6 L + 0.5 S,                                 values: [1.2, 1.6, 0, 0.5, 0, 0, 0, strength, all],                        when: not by_stress and has_live and has_snow}
      - {name: 1.2 D + 1.6 Lr,                                        values: [1.2, 0, 1.6, 0, 0, 0, 0, strength, all],                          when: not by_stress and has_roof_live}
      - {name: 1.2 D + 1.6 Lr + L,                                    values: [1.2, 1, 1.6, 0, 0, 0, 0, strength, all],                          when: not by_stress and has_roof_live and has_live}
      - {name: 1.2 D + 1.6 Lr + 0.8 W,                                values: [1.2, 0, 1.6, 0, 0.8*, 0, 0, strength, all],                       when: not by_stress and has_roof_live and has_wind}
      - {name: 1.2 D + 1.6 S,                                         values: [1.2, 0, 0, 1.6, 0, 0, 0, strength, all],                          when: not by_stress and has_snow}
      - {name: 1.2 D + 1.6 S + L,                                     values: [1.2, 1, 0, 1.6, 0, 0, 0, strength, all],                          when: not by_stress and has_snow and has_live}
      - {name: 1.2 D + 1.6 S + 0.8 W,                                 values: [1.2, 0, 0, 1.6, 0.8*, 0, 0, strength, all],                       when: not by_stress and has_snow and has_wind}
      - {name: 1.2 D + 1.6 W,                                         values: [1.2, 0, 0, 0, 1.6, 0, 0, strength, all],                          when: not by_stress and has_wind}
      - {name: 1.2 D + 1.6 W + L,                                     values: [1.2, 1, 0, 0, 1.6, 0, 0, strength, all],                          when: not by_stress and has_wind and has_live}
      - {name: 1.2 D + 1.6 W + 0.5 Lr,                                values: [1.2, 0, 0.5, 0, 1.6, 0, 0, strength, all],                        when: not by_stress and has_wind and has_roof_live}
      - {name: 1.2 D + 1.6 W + 0.5 S,                                 values: [1.2, 0, 0, 0.5, 1.6, 0, 0, strength, all],                        when: not by_stress and has_wind and has_snow}
      - {name: 1.2 D + 1.6 W + L + 0.5 Lr,                            values: [1.2, 1, 0.5, 0, 1.6, 0, 0, strength, all],                        when: not by_stress and has_wind and has_live and has_roof_live}
      - {name: 1.2 D + 1.6 W + L + 0.5 S,                             values: [1.2, 1, 0, 0.5, 1.6, 0, 0, strength, all],                        when: not by_stress and has_wind and has_live and has_snow}
      - {name: 0.9 D + 1.6 W,                                         values: [0.9, 0, 0, 0, 1.6, 0, 0, strength, all],                          when: not by_stress and has_wind}
      - {name: 0.9 D + 1.6 W with uplift,                             values: [0.9, 0, 0, 0, 1.6, 1.6, 0, strength, all],                        when: not by_stress and has_uplift}
      - {name: 1.2 D + Ev + Eh,                                       values: [= 1.2 + k_Ev, 0, 0, 0, 0, 0, 1, strength, all],                   when: not by_stress and has_seismic}
      - {name: 1.2 D + Ev + Eh + L,                                   values: [= 1.2 + k_Ev, 1, 0, 0, 0, 0, 1, strength, all],                   when: not by_stress and has_seismic and has_live}
      - {name: 1.2 D + Ev + Eh + 0.2 S,                               values: [= 1.2 + k_Ev, 0, 0, 0.2, 0, 0, 1, strength, all],                 when: not by_stress and has_seismic and has_snow}
      - {name: 1.2 D + Ev + Eh + L + 0.2 S,                           values: [= 1.2 + k_Ev, 1, 0, 0.2, 0, 0, 1, strength, all],                 when: not by_stress and has_seismic and has_live and has_snow}
      - {name: 0.9 D - Ev + Eh,                                       values: [= 0.9 - k_Ev, 0, 0, 0, 0, 0, 1, strength, all],                   when: not by_stress and has_seismic}
      # Allowable stress design, and service loads
      - {name: D,                                                     values: [1, 0, 0, 0, 0, 0, 0, service, all],                               when: at_service_too and not by_forces}
      - {name: D + L,                                                 values: [1, 1, 0, 0, 0, 0, 0, service, all],                               when: at_service_too and has_live}
      - {name: D + Lr,                                                values: [1, 0, 1, 0, 0, 0, 0, service, all],                               when: at_service_too and has_roof_live}
      - {name: D + S,                                                 values: [1, 0, 0, 1*, 0, 0, 0, service, all],                              when: at_service_too and has_snow}
      - {name: D + 0.75 L + 0.75 Lr,                                  values: [1, 0.75, 0.75, 0, 0, 0, 0, service, all],                         when: at_service_too and has_live and has_roof_live}
      - {name: D + 0.75 L + 0.75 S,                                   values: [1, 0.75, 0, 0.75*, 0, 0, 0, service, all],                        when: at_service_too and has_live and has_snow}
      - {name: D + W,                                                 values: [1, 0, 0, 0, 1*, 0, 0, service, all],                              when: at_service_too and has_wind}
      - {name: D + 0.75 W + 0.75 L,                                   values: [1, 0.75, 0, 0, 0.75*, 0, 0, service, all],                        when: at_service_too and has_wind and has_live}
      - {name: D + 0.75 W + 0.75 Lr,                                  values: [1, 0, 0.75, 0, 0.75*, 0, 0, service, all],                        when: at_service_too and has_wind and has_roof_live}
      - {name: D + 0.75 W + 0.75 S,                                   values: [1, 0, 0, 0.75*, 0.75*, 0, 0, service, all],                       when: at_service_too and has_wind and has_snow}
      - {name: D + 0.75 W + 0.75 L + 0.75 Lr,                         values: [1, 0.75, 0.75, 0, 0.75*, 0, 0, service, all],                     when: at_service_too and has_wind and has_live and has_roof_live}
      - {name: D + 0.75 W + 0.75 L + 0.75 S,                          values: [1, 0.75, 0, 0.75*, 0.75*, 0, 0, service, all],                    when: at_service_too and has_wind and has_live and has_snow}
      - {name: 0.6 D + W,                                             values: [0.6, 0, 0, 0, 1*, 0, 0, service, all],                            when: at_service_too and has_wind}
      - {name: 0.6 D + W with uplift,                                 values: [0.6, 0, 0, 0, 1*, 1*, 0, service, all],                           when: at_service_too and has_uplift}
      - {name: D + 0.7 Ev + 0.7 Eh,                                   values: [= 1 + 0.7 * k_Ev, 0, 0, 0, 0, 0, 0.7, service, all],              when: at_service_too and has_seismic}
      - {name: D + 0.525 Ev + 0.525 Eh + 0.75 L,                      values: [= 1 + 0.525 * k_Ev, 0.75, 0, 0, 0, 0, 0.525, service, all],       when: at_service_too and has_seismic and has_live}
      - {name: D + 0.525 Ev + 0.525 Eh + 0.75 S,                      values: [= 1 + 0.525 * k_Ev, 0, 0, 0.75*, 0, 0, 0.525, service, all],      when: at_service_too and has_seismic and has_snow}
      - {name: D + 0.525 Ev + 0.525 Eh + 0.75 L + 0.75 S,             values: [= 1 + 0.525 * k_Ev, 0.75, 0, 0.75*, 0, 0, 0.525, service, all],   when: at_service_too and has_seismic and has_live and has_snow}
      - {name: D + 0.525 Ev + 0.525 Eh + 0.75 Lr,                     values: [= 1 + 0.525 * k_Ev, 0, 0.75*, 0, 0, 0, 0.525, service, all],      when: at_service_too and has_seismic and has_roof_live}
      - {name: D + 0.525 Ev + 0.525 Eh + 0.75 L + 0.75 Lr,            values: [= 1 + 0.525 * k_Ev, 0.75, 0.75*, 0, 0, 0, 0.525, service, all],   when: at_service_too and has_seismic and has_live and has_roof_live}
      - {name: 0.6 D - 0.7 Ev + 0.7 Eh,                               values: [= 0.6 - 0.7 * k_Ev, 0, 0, 0, 0, 0, 0.7, service, all],            when: at_service_too and has_seismic}
      # Uplift that bends the member, with the greater loads that press on it
      - {name: 1.2 D + 1.6 W with uplift,                             values: [1.2, 0, 0, 0, 1.6, 1.6, 0, strength, all],                        when: not by_stress and uplift_bends}
      - {name: 1.2 D + 1.6 W + L with uplift,                         values: [1.2, 1, 0, 0, 1.6, 1.6, 0, strength, all],                        when: not by_stress and uplift_bends and has_live}
      - {name: D + W with uplift,                                     values: [1, 0, 0, 0, 1*, 1*, 0, service, all],                             when: at_service_too and uplift_bends}
      - {name: D + 0.75 W + 0.75 L with uplift,                       values: [1, 0.75, 0, 0, 0.75*, 0.75*, 0, service, all],                    when: at_service_too and uplift_bends and has_live}
      # Live load on the member's own floor, and none from above
      - {name: 1.2 D + 1.6 L(floor),                                  values: [1.2, 1.6, 0, 0, 0, 0, 0, strength, floor],                        when: not by_stress and has_two_live_loads}
      - {name: 1.2 D + 1.6 L(floor) + 0.5 Lr,                         values: [1.2, 1.6, 0.5, 0, 0, 0, 0, strength, floor],                      when: not by_stress and has_two_live_loads and has_roof_live}
      - {name: 1.2 D + 1.6 L(floor) + 0.5 S,                          values: [1.2, 1.6, 0, 0.5, 0, 0, 0, strength, floor],                      when: not by_stress and has_two_live_loads and has_snow}
      - {name: 1.2 D + 1.6 Lr + L(floor),                             values: [1.2, 1, 1.6, 0, 0, 0, 0, strength, floor],                        when: not by_stress and has_roof_live and has_two_live_loads}
      - {name: 1.2 D + 1.6 S + L(floor),                              values: [1.2, 1, 0, 1.6, 0, 0, 0, strength, floor],                        when: not by_stress and has_snow and has_two_live_loads}
      - {name: 1.2 D + 1.6 W + L(floor),                              values: [1.2, 1, 0, 0, 1.6, 0, 0, strength, floor],                        when: not by_stress and has_wind and has_two_live_loads}
      - {name: 1.2 D + 1.6 W + L(floor) + 0.5 Lr,                     values: [1.2, 1, 0.5, 0, 1.6, 0, 0, strength, floor],                      when: not by_stress and has_wind and has_two_live_loads and has_roof_live}
      - {name: 1.2 D + 1.6 W + L(floor) + 0.5 S,                      values: [1.2, 1, 0, 0.5, 1.6, 0, 0, strength, floor],                      when: not by_stress and has_wind and has_two_live_loads and has_snow}
      - {name: 1.2 D + Ev + Eh + L(floor),                            values: [= 1.2 + k_Ev, 1, 0, 0, 0, 0, 1, strength, floor],                 when: not by_stress and has_seismic and has_two_live_loads}
      - {name: 1.2 D + Ev + Eh + L(floor) + 0.2 S,                    values: [= 1.2 + k_Ev, 1, 0, 0.2, 0, 0, 1, strength, floor],               when: not by_stress and has_seismic and has_two_live_loads and has_snow}
      - {name: D + L(floor),                                          values: [1, 1, 0, 0, 0, 0, 0, service, floor],                             when: at_service_too and has_two_live_loads}
      - {name: D + 0.75 L(floor) + 0.75 Lr,                           values: [1, 0.75, 0.75, 0, 0, 0, 0, service, floor],                       when: at_service_too and has_two_live_loads and has_roof_live}
      - {name: D + 0.75 L(floor) + 0.75 S,                            values: [1, 0.75, 0, 0.75*, 0, 0, 0, service, floor],                      when: at_service_too and has_two_live_loads and has_snow}
      - {name: D + 0.75 W + 0.75 L(floor),                            values: [1, 0.75, 0, 0, 0.75*, 0, 0, service, floor],                      when: at_service_too and has_wind and has_two_live_loads}
      - {name: D + 0.75 W + 0.75 L(floor) + 0.75 Lr,                  values: [1, 0.75, 0.75, 0, 0.75*, 0, 0, service, floor],                   when: at_service_too and has_wind and has_two_live_loads and has_roof_live}
      - {name: D + 0.75 W + 0.75 L(floor) + 0.75 S,                   values: [1, 0.75, 0, 0.75*, 0.75*, 0, 0, service, floor],                  when: at_service_too and has_wind and has_two_live_loads and has_snow}
      - {name: D + 0.525 Ev + 0.525 Eh + 0.75 L(floor),               values: [= 1 + 0.525 * k_Ev, 0.75, 0, 0, 0, 0, 0.525, service, floor],     when: at_service_too and has_seismic and has_two_live_loads}
      - {name: D + 0.525 Ev + 0.525 Eh + 0.75 L(floor) + 0.75 S,      values: [= 1 + 0.525 * k_Ev, 0.75, 0, 0.75*, 0, 0, 0.525, service, floor], when: at_service_too and has_seismic and has_two_live_loads and has_snow}
      - {name: D + 0.525 Ev + 0.525 Eh + 0.75 L(floor) + 0.75 Lr,     values: [= 1 + 0.525 * k_Ev, 0.75, 0.75*, 0, 0, 0, 0.525, service, floor], when: at_service_too and has_seismic and has_two_live_loads and has_roof_live}
      # Live load from above, and none on its own floor
      - {name: 1.2 D + 1.6 L(above),                                  values: [1.2, 1.6, 0, 0, 0, 0, 0, strength, above],                        when: not by_stress and has_two_live_loads}
      - {name: 1.2 D + 1.6 L(above) + 0.5 Lr,                         values: [1.2, 1.6, 0.5, 0, 0, 0, 0, strength, above],                      when: not by_stress and has_two_live_loads and has_roof_live}
      - {name: 1.2 D + 1.6 L(above) + 0.5 S,                          values: [1.2, 1.6, 0, 0.5, 0, 0, 0, strength, above],                      when: not by_stress and has_two_live_loads and has_snow}
      - {name: 1.2 D + 1.6 Lr + L(above),                             values: [1.2, 1, 1.6, 0, 0, 0, 0, strength, above],                        when: not by_stress and has_roof_live and has_two_live_loads}
      - {name: 1.2 D + 1.6 S + L(above),                              values: [1.2, 1, 0, 1.6, 0, 0, 0, strength, above],                        when: not by_stress and has_snow and has_two_live_loads}
      - {name: 1.2 D + 1.6 W + L(above),                              values: [1.2, 1, 0, 0, 1.6, 0, 0, strength, above],                        when: not by_stress and has_wind and has_two_live_loads}
      - {name: 1.2 D + 1.6 W + L(above) + 0.5 Lr,                     values: [1.2, 1, 0.5, 0, 1.6, 0, 0, strength, above],                      when: not by_stress and has_wind and has_two_live_loads and has_roof_live}
      - {name: 1.2 D + 1.6 W + L(above) + 0.5 S,                      values: [1.2, 1, 0, 0.5, 1.6, 0, 0, strength, above],                      when: not by_stress and has_wind and has_two_live_loads and has_snow}
      - {name: 1.2 D + Ev + Eh + L(above),                            values: [= 1.2 + k_Ev, 1, 0, 0, 0, 0, 1, strength, above],                 when: not by_stress and has_seismic and has_two_live_loads}
      - {name: 1.2 D + Ev + Eh + L(above) + 0.2 S,                    values: [= 1.2 + k_Ev, 1, 0, 0.2, 0, 0, 1, strength, above],               when: not by_stress and has_seismic and has_two_live_loads and has_snow}
      - {name: D + L(above),                                          values: [1, 1, 0, 0, 0, 0, 0, service, above],                             when: at_service_too and has_two_live_loads}
      - {name: D + 0.75 L(above) + 0.75 Lr,                           values: [1, 0.75, 0.75, 0, 0, 0, 0, service, above],                       when: at_service_too and has_two_live_loads and has_roof_live}
      - {name: D + 0.75 L(above) + 0.75 S,                            values: [1, 0.75, 0, 0.75*, 0, 0, 0, service, above],                      when: at_service_too and has_two_live_loads and has_snow}
      - {name: D + 0.75 W + 0.75 L(above),                            values: [1, 0.75, 0, 0, 0.75*, 0, 0, service, above],                      when: at_service_too and has_wind and has_two_live_loads}
      - {name: D + 0.75 W + 0.75 L(above) + 0.75 Lr,                  values: [1, 0.75, 0.75, 0, 0.75*, 0, 0, service, above],                   when: at_service_too and has_wind and has_two_live_loads and has_roof_live}
      - {name: D + 0.75 W + 0.75 L(above) + 0.75 S,                   values: [1, 0.75, 0, 0.75*, 0.75*, 0, 0, service, above],                  when: at_service_too and has_wind and has_two_live_loads and has_snow}
      - {name: D + 0.525 Ev + 0.525 Eh + 0.75 L(above),               values: [= 1 + 0.525 * k_Ev, 0.75, 0, 0, 0, 0, 0.525, service, above],     when: at_service_too and has_seismic and has_two_live_loads}
      - {name: D + 0.525 Ev + 0.525 Eh + 0.75 L(above) + 0.75 S,      values: [= 1 + 0.525 * k_Ev, 0.75, 0, 0.75*, 0, 0, 0.525, service, above], when: at_service_too and has_seismic and has_two_live_loads and has_snow}
      - {name: D + 0.525 Ev + 0.525 Eh + 0.75 L(above) + 0.75 Lr,     values: [= 1 + 0.525 * k_Ev, 0.75, 0.75*, 0, 0, 0, 0.525, service, above], when: at_service_too and has_seismic and has_two_live_loads and has_roof_live}
      - {name: 1.2 D + 1.6 W + L(above) with uplift,                  values: [1.2, 1, 0, 0, 1.6, 1.6, 0, strength, above],                      when: not by_stress and uplift_bends and has_two_live_loads}
      - {name: D + 0.75 W + 0.75 L(above) with uplift,                values: [1, 0.75, 0, 0, 0.75*, 0.75*, 0, service, above],                  when: at_service_too and uplift_bends and has_two_live_loads}
      # Forces that the engineer has combined
      - {name: factored forces given, values: [0, 0, 0, 0, 0, 0, 0, strength, all], when: by_forces and not by_stress}
      - {name: service forces given,  values: [0, 0, 0, 0, 0, 0, 0, service, all],  when: by_forces and at_service_too}
