format: 1
document: Example National Annex to EN 1996-1-1
version: 1.0.0
scope: mid_height
rules:
  buckling.lambda_c:            # a rule in another scope than the file's
    replaces: true
    clause: NA.5
    basis: published
    value: 20
  national_slenderness:
    title: National limit on slenderness
    clause: NA.6
    basis: published
    verify: SR <= 24
    utilisation: false
