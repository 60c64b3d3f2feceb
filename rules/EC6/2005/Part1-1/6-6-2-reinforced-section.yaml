# Shared by beams and reinforced panels. Each defines b, d and A_s.
format: 1
document: EN 1996-1-1:2005
version: 1.1.0
scope: reinforced
section: Materials
inputs:
  steel_strength:
    title: Characteristic yield strength of the steel
    symbol: f_yk
    group: Reinforcement
    per: leaves
    unit: N/mm2
    plausible: [100 N/mm2, 2500 N/mm2]
    probe: {weaker: lower}
  infill_design_strength:
    title: Design compressive strength of concrete infill
    symbol: f_cd
    group: Reinforcement
    per: leaves
    unit: N/mm2
    help: Give it where the compression zone holds infill. The weaker of the infill and the masonry is used.
    plausible: [1 N/mm2, 100 N/mm2]
    probe: {weaker: lower}
rules:
  f_yd:
    title: Design strength of the steel
    clause: "2.4"
    basis: secondary
    unit: N/mm2
    formula: f_yk / gamma_M_s
  strong_steel:
    title: The steel is unusually strong
    clause: 6.6.2
    basis: derived
    when: given(f_yk)
    warn_if: f_yk > 600 N/mm2
    message: A strength of {f_yk} is above that of ordinary reinforcement. Check steel_strength, and that the steel can reach it before the masonry crushes.
  f_d_r:
    title: Design strength in compression
    clause: 6.6.2
    basis: unconfirmed
    unit: N/mm2
    cases:
      - {if: given(f_cd), label: the weaker of masonry and infill, formula: "min(f_k_par / gamma_M_r, f_cd)"}
      - {label: along the bed joints, formula: f_k_par / gamma_M_r}
  M_Rd_max:
    title: Moment at which the masonry crushes
    clause: 6.6.2
    basis: unconfirmed
    unit: kNm
    cases:
      - if: group == "Group 1" and not (material == "aggregate concrete" and lightweight_aggregate)
        label: Group 1, not lightweight aggregate
        formula: 0.4 * f_d_r * b * d^2
      - {label: Groups 2 to 4 or lightweight aggregate, formula: 0.3 * f_d_r * b * d^2}
