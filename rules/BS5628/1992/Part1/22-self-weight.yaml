# For the checks in which the weight of the masonry is a load.
format: 1
document: BS 5628-1:1992
version: 1.0.0
scope: self_weight
rules:
  no_weight:
    title: The masonry is given no weight
    clause: "22"
    basis: derived
    when: given(rho_m)
    warn_if: rho_m == 0
    message: masonry_density is zero, so the loads that you gave are presumed to include the whole weight of the masonry.
