# The masonry scope holds no limit, notice or reported value, so any check may use it. The check defines t.
format: 1
document: BS 5628-1:1992
version: 1.1.0
scope: masonry
section: Actions
inputs:
  affects_stability:
    title: Losing this wall would affect the stability of the rest
    group: Loads
    boolean: true
    default: true
    help: Answer no only for a free-standing wall or an infill panel that holds nothing else up.
    probe: {order: [false, true]}
rules:
  gamma_f_G:
    title: Partial factor for dead load
    clause: "22"
    basis: secondary
    value: 1.4
  gamma_f_G_min:
    title: Factor for favourable dead load
    clause: "22"
    basis: secondary
    value: 0.9
  gamma_f_Q:
    title: Partial factor for imposed load
    clause: "22"
    basis: secondary
    value: 1.6
  gamma_f_W:
    title: Factor for wind with dead load
    clause: "22"
    basis: secondary
    value: 1.4
  gamma_f_GQW:
    title: Factor for dead, imposed and wind
    clause: "22"
    basis: secondary
    value: 1.2
  gamma_f:
    title: Partial factor for wind load
    clause: "22"
    basis: secondary
    replaceable: wind_load_factor
    group: Loads
    min: 1
    cases:
      - {if: affects_stability, formula: gamma_f_W}
      - label: the rest stands without this wall
        value: 1.2
        basis: unconfirmed
        note: The factor 1.2 is quoted in print. The condition for using it is recalled.
    probe:
      - {typical: [1.2, 1.6]}
      - {weaker: higher, checks: [panel, wall, bond-beam-wall, partition, retaining-wall]}
      - {weaker: higher, checks: [shear-wall], when: not given(M)}
  rho_heavy:
    title: Weight of dense masonry, assumed
    clause: "22"
    basis: derived
    unit: kN/m3
    value: 22 kN/m3
    note: Not a value of the code. It stands in for masonry_density only where weight does harm.
