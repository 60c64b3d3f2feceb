format: 1
document: Description of the panel
version: 1.1.0
scope: panel
inputs:
  wind_pressure: {title: Characteristic wind pressure, symbol: W_k, group: Loads, unit: kN/m2, min: 0 kN/m2,
    plausible: [0.01 kN/m2, 100 kN/m2], probe: {load: true, weaker: higher}}
  top_edge:
    title: Top edge
    group: Edges
    choices: {free: Not supported, simple: Simply supported, partly-fixed: Resists part of the moment, fixed: Fixed or continuous}
    aliases: {continuous: fixed, pinned: simple}
    # A supplied coefficient suits one set of edges. Each code has its own name for it.
    probe: &weaker_edge
      - {order: [fixed, partly-fixed, simple, free], when: not given(alpha)}
      - {order: [fixed, partly-fixed, simple, free], when: not given(alpha_2)}
  bottom_edge:
    title: Bottom edge
    group: Edges
    choices: {free: Not supported, simple: Simply supported, partly-fixed: Resists part of the moment, fixed: Fixed or continuous}
    aliases: {continuous: fixed, pinned: simple}
    probe: *weaker_edge
  left_edge:
    title: Left edge
    group: Edges
    choices: {free: Not supported, simple: Simply supported, partly-fixed: Resists part of the moment, fixed: Fixed or continuous}
    aliases: {continuous: fixed, pinned: simple}
    probe: *weaker_edge
  right_edge:
    title: Right edge
    group: Edges
    choices: {free: Not supported, simple: Simply supported, partly-fixed: Resists part of the moment, fixed: Fixed or continuous}
    aliases: {continuous: fixed, pinned: simple}
    probe: *weaker_edge
