# Scopes `materials` and `steel`, for every check but the beam. A rule that the beam has too is written once, in the beam's
# file, and named again at the foot of that file.
format: 1
document: TMS 402-08
version: 1.0.0
scope: materials
section: Materials
inputs:
  design_method:
    title: Design method
    group: Method
    choices: {allowable-stress: Allowable stress design, strength: Strength design}
    aliases: {asd: allowable-stress, sd: strength, lrfd: strength}
  compressive_strength:
    title: Specified compressive strength of the masonry
    symbol: f_prime_m
    group: Masonry
    unit: psi
    options: [1500 psi, 2000 psi, 2500 psi, 3000 psi, 4000 psi]
    plausible: [300 psi, 15000 psi]
    probe: {weaker: lower}
  steel.bar_size:
    title: Bar number
    group: Steel
    choices: &bars ["3", "4", "5", "6", "7", "8", "9", "10", "11"]
    aliases: {
      "#3": "3", "#4": "4", "#5": "5", "#6": "6", "#7": "7", "#8": "8", "#9": "9", "#10": "10", "#11": "11",
      No. 3: "3", No. 4: "4", No. 5: "5", No. 6: "6", No. 7: "7", No. 8: "8", No. 9: "9", No. 10: "10", No. 11: "11"}
    options: ["4", "5", "6", "7", "8", "9"]
    probe: {order: ["11", "10", "9", "8", "7", "6", "5", "4", "3"]}
  steel.steel_strength:
    title: Yield strength of the steel
    symbol: f_y
    group: Steel
    unit: psi
    help: 60 ksi for Grade 60.
    plausible: [20 ksi, 150 ksi]
    probe: {weaker: lower}
rules:
  by_stress: {title: Allowable stress design is used, helper: true, formula: design_method == "allowable-stress"}
  F_b:
    title: Allowable compression in flexure
    clause: 2.3, masonry stress
    basis: secondary
    unit: psi
    formula: F_b_code
    note: For reinforced masonry. No one-third increase is taken with the combinations of ASCE 7.
  gamma_g_partial: {title: Factor on shear for partial grouting, symbol: gamma_g, section: Shear, clause: "3.3, shear", basis: unconfirmed, value: 1.0}
  steel.A_bar:
    title: Area of one bar
    document: US standard bar sizes
    clause: areas
    basis: secondary
    unit: in2
    table:
      axes: [{by: bar_size}]
      columns: *bars
      rows:
        - [0.11, 0.20, 0.31, 0.44, 0.60*, 0.79, 1.00, 1.27, 1.56]
  steel.n: {title: Modular ratio, clause: "1.8", basis: secondary, formula: E_s / E_m}
  steel.F_s:
    title: Allowable tension in the steel
    clause: 2.3, steel stress
    basis: unconfirmed
    unit: psi
    cases:
      - {if: f_y >= 60 ksi, label: Grade 60, value: 24000 psi}
      - {if: f_y >= 40 ksi, label: Grade 40 or 50, value: 20000 psi}
      - outside_scope: No allowable stress is held for steel below Grade 40.
  steel.f_y_max: {title: Greatest yield strength in strength design, clause: "3.1, limits", basis: unconfirmed, unit: ksi, value: 60 ksi}
  steel.steel_in_range:
    title: Steel strength
    clause: 3.1, limits
    basis: unconfirmed
    when: not by_stress and given(f_y)
    valid_if: f_y <= f_y_max
    message: Strength design takes bars with a yield strength of up to {f_y_max}.
