format: 1
document: Description of the panel
version: 1.0.0
scope: panel
inputs:
  wind_pressure: {title: Characteristic wind pressure, symbol: W_k, group: Loads, unit: kN/m2, min: 0 kN/m2}
  top_edge:
    title: Top edge
    group: Edges
    choices: {free: Not supported, simple: Simply supported, partly-fixed: Resists part of the moment, fixed: Fixed or continuous}
    aliases: {continuous: fixed, pinned: simple}
  bottom_edge:
    title: Bottom edge
    group: Edges
    choices: {free: Not supported, simple: Simply supported, partly-fixed: Resists part of the moment, fixed: Fixed or continuous}
    aliases: {continuous: fixed, pinned: simple}
  left_edge:
    title: Left edge
    group: Edges
    choices: {free: Not supported, simple: Simply supported, partly-fixed: Resists part of the moment, fixed: Fixed or continuous}
    aliases: {continuous: fixed, pinned: simple}
  right_edge:
    title: Right edge
    group: Edges
    choices: {free: Not supported, simple: Simply supported, partly-fixed: Resists part of the moment, fixed: Fixed or continuous}
    aliases: {continuous: fixed, pinned: simple}
