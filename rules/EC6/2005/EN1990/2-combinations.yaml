# Each check says what it carries: by_design_loads, has_imposed, has_wind, and weight_helps where less load can be worse.
format: 1
document: EN 1990
version: 1.1.0
scope: actions
section: Actions
lists:
  combinations:
    title: Load combinations
    item: combination
    items:
      - {name: design loads, when: by_design_loads}
      - {name: design loads with favourable weight, when: by_design_loads and weight_helps}
      - {name: 6.10 imposed leading, when: by_6_10 and has_imposed}
      - {name: 6.10 wind leading, when: by_6_10 and has_imposed and has_wind}
      - {name: 6.10 without imposed, when: by_6_10 and (weight_helps or not has_imposed)}
      - {name: 6.10a, when: by_6_10ab}
      - {name: 6.10a without imposed, when: by_6_10ab and has_imposed and weight_helps}
      - {name: 6.10b imposed leading, when: by_6_10ab and has_imposed}
      - {name: 6.10b wind leading, when: by_6_10ab and has_imposed and has_wind}
      - {name: 6.10b without imposed, when: by_6_10ab and has_wind}
      - {name: favourable permanent and imposed leading, when: with_favourable and has_imposed}
      - {name: favourable permanent and wind leading, when: with_favourable and has_imposed and has_wind}
      - {name: favourable permanent without imposed, when: with_favourable}
rules:
  by_6_10:
    title: Expression 6.10 applies
    helper: true
    formula: not by_design_loads and not two_expressions
  by_6_10ab:
    title: Expressions 6.10a and 6.10b apply
    helper: true
    formula: not by_design_loads and two_expressions
  with_favourable:
    title: Permanent load may be favourable
    helper: true
    formula: not by_design_loads and weight_helps
  gamma_G_c:
    title: Factor on permanent load
    clause: (6.10)
    basis: secondary
    cases:
      - if: combination in ("favourable permanent and imposed leading", "favourable permanent and wind leading",
          "favourable permanent without imposed", "design loads with favourable weight")
        label: favourable
        formula: gamma_G_inf
      - if: combination in ("6.10b imposed leading", "6.10b wind leading", "6.10b without imposed")
        label: reduced
        formula: gamma_G_b
        clause: (6.10b)
      - {label: unfavourable, formula: gamma_G}
  gamma_Q_c:
    title: Factor on imposed load
    clause: (6.10)
    basis: secondary
    cases:
      - if: has_imposed and combination in ("design loads", "6.10 imposed leading", "6.10b imposed leading",
          "favourable permanent and imposed leading")
        label: leading
        formula: gamma_Q
      - if: has_imposed and combination in ("6.10 wind leading", "6.10a", "6.10b wind leading", "favourable permanent and wind leading")
        label: accompanying
        formula: psi_0_Q * gamma_Q
      - {label: absent, value: 0}
  gamma_W_c:
    title: Factor on wind
    clause: (6.10)
    basis: secondary
    cases:
      - if: combination in ("6.10 imposed leading", "6.10a", "6.10a without imposed", "6.10b imposed leading",
          "favourable permanent and imposed leading")
        label: accompanying
        formula: psi_0_W * gamma_W
      - {label: leading, formula: gamma_W}
