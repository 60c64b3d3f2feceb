format: 1
document: UK National Annex to EN 1996-1-1
version: 1.0.0
scope: buckling
rules:
  leaves.k_tef:
    replaces: true
    clause: 5.5.1.3(3)
    basis: secondary
    value: 1
    at_most: none
  lambda_c:
    replaces: true
    clause: 6.1.2
    basis: secondary
    value: 27
