# Calculated values come from hand arithmetic, or from plain Python written apart from the engine.
format: 1
document: TMS 402-11
version: 1.0.0
scope: column
examples:
  - source: The greatest slenderness
    origin: calculated
    from_starter: true
    inputs: {height: 37.2 ft}
    expect: {slenderness: pass}
  - source: Past the greatest slenderness
    origin: calculated
    from_starter: true
    inputs: {height: 37.3 ft}
    expect: {slenderness: fail}
