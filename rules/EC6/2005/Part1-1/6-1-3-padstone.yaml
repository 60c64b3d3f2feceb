# The spread of a concentrated load through a padstone or a spreader beam, which is as wide as the leaf.
format: 1
document: EN 1996-1-1:2005
version: 1.0.1
scope: bearing
section: Padstone
inputs:
  padstone_length:
    title: Length of a padstone as wide as the leaf
    symbol: l_pad
    group: Padstone
    unit: mm
    help: It is centred under the bearing, as far as the end of the wall allows.
    options: [215 mm, 330 mm, 440 mm, 550 mm, 660 mm, 900 mm]
    plausible: [50 mm, 20 m]
    probe: {weaker: lower, typical: [200 mm, 900 mm]}
  padstone_depth:
    title: Depth of the padstone
    symbol: h_pad
    group: Padstone
    unit: mm
    options: [65 mm, 140 mm, 215 mm, 290 mm, 440 mm]
    plausible: [20 mm, 5 m]
    probe: {weaker: lower, typical: [65 mm, 440 mm]}
  padstone_strength:
    title: Characteristic cylinder strength of its concrete
    symbol: f_ck
    group: Padstone
    unit: N/mm2
    help: The first number of the class, so 32 N/mm2 for C32/40.
    plausible: [5 N/mm2, 120 N/mm2]
    probe: {weaker: lower, typical: [12 N/mm2, 50 N/mm2]}
rules:
  has_padstone:
    title: The load acts through a padstone
    helper: true
    formula: given(l_pad) or given(h_pad) or given(f_ck) or given(f_pad)
  padstone_fits:
    title: The padstone lies under the bearing and within the wall
    clause: 6.1.3
    basis: derived
    when: has_padstone
    valid_if: l_b <= l_pad <= L and h_pad <= h_c / 2 and not has_spreader
    message: >-
      A padstone is at least as long as the bearing, within the wall, and no deeper than half the load_height. Give a padstone
      or a spreader beam, but not both.
  theta_code: {title: Angle of spread in the code, symbol: theta_0, clause: 6.1.3, basis: secondary, unit: deg, value: 60 deg}
  theta:
    title: Angle of spread, from the horizontal
    clause: 6.1.3
    basis: secondary
    unit: deg
    replaceable: spread_angle
    group: Padstone
    min: 45 deg
    max: 89 deg
    help: Through a padstone or a spreader beam. A flatter spread than the code's needs reinforcement.
    formula: theta_code
    probe: {weaker: higher, typical: [45 deg, 70 deg]}
  spread_presumed:
    title: The spread is flatter than the code's
    clause: 6.1.3
    basis: derived
    when: given(theta) and (has_padstone or has_spreader)
    warn_if: theta < theta_code
    message: A spread_angle of {theta} bends the padstone or spreader. It presumes reinforcement or tensile strength, which is not checked.
  l_block:
    title: Length of the padstone or spreader
    helper: true
    unit: mm
    cases:
      - {if: has_padstone, formula: l_pad}
      - formula: l_sp
  h_block:
    title: Depth of the padstone or spreader
    helper: true
    unit: mm
    cases:
      - {if: has_padstone, formula: h_pad}
      - formula: h_sp
  x_spread:
    title: Spread to each side
    symbol: x_s
    clause: 6.1.3
    basis: derived
    unit: mm
    formula: min(h_block / tan(theta), (l_block - l_b) / 2, a_near)
    at_least: 0 mm
    note: Only what is centred under the load counts, so that the stress is uniform.
  A_under:
    title: Loaded area underneath
    symbol: A_u
    clause: 6.1.3
    basis: derived
    unit: mm2
    cases:
      - {if: t - 2 * e_P <= b_b, formula: (l_b + 2 * x_spread) * b_b}
      - label: spread across the leaf too
        formula: (l_b + 2 * x_spread) * min(b_b + 2 * h_block / tan(theta), t - 2 * e_P)
  f_pad:
    title: Design strength of the padstone
    document: EN 1992-1-1
    clause: Plain concrete
    basis: unconfirmed
    unit: N/mm2
    replaceable: padstone_design_strength
    group: Padstone
    help: Give it for a padstone of stone or of engineering bricks.
    formula: 0.6 * f_ck / 1.5
    note: The lower of the usual factors for plain concrete, with no gain from confinement.
    plausible: [1 N/mm2, 300 N/mm2]
    probe: {weaker: lower}
  padstone_stress:
    title: Stress in the padstone
    clause: 6.1.3
    basis: derived
    unit: N/mm2
    when: has_padstone
    verify: N_Edc / (l_b * b_b) <= f_pad
  sigma_under:
    title: Design stress under the padstone
    symbol: sigma_u
    clause: 6.1.3
    basis: derived
    unit: N/mm2
    report: true
    when: has_padstone
    formula: greatest(combinations, N_Edc) / A_under
  padstone_bedded:
    title: Bedding of the padstone
    clause: 6.1.3
    basis: derived
    when: has_padstone
    confirm: The padstone is one solid piece, as wide as the leaf, fully bedded, and centred under the bearing as far as the end of the wall allows.
