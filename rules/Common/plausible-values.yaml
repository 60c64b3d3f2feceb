# No standard sets these limits. They catch a slip of the unit or the decimal point. Each check that uses this scope defines t.
format: 1
document: Description of the masonry
version: 1.0.0
scope: plausible
rules:
  least_thickness:
    title: The masonry is thick enough to be built
    clause: plausible values
    basis: derived
    valid_if: t >= 50 mm
    message: Masonry under 50 mm thick is not covered. Check the thickness, {t}, and its unit.
    note: Not a limit of the code. The shape factors of EN 772-1 start at units 50 mm wide.
  greatest_weight:
    title: The masonry is no heavier than stone
    clause: plausible values
    basis: derived
    when: given(rho_m)
    valid_if: rho_m <= 35 kN/m3
    message: No masonry weighs {rho_m}. Check masonry_density and its unit.
    note: Not a limit of the code. Weight adds to the resistance to wind, so too much of it could turn a failure into a pass.
  slight_weight:
    title: The masonry is unusually light
    clause: plausible values
    basis: derived
    when: given(rho_m)
    warn_if: 0 < rho_m < 2.5 kN/m3
    message: A weight of {rho_m} is very low for masonry. Check masonry_density and its unit.
