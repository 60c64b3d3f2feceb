format: 1
title: Eurocode 6 with the UK National Annex (2013)
kind: annex
extends: ec6-2012
description: The UK annex on the amended text. As held here, it differs from that of 2007 only in K for concrete blocks.
include:
  - EC6/UK/*.yaml
  - EC6/UK/2013/*.yaml
national:
  adopt:
    - masonry.alpha_b
    - masonry.beta_m
    - masonry.K_E
    - masonry.gamma_M_s
    - actions.two_expressions
    - actions.gamma_G
    - actions.gamma_G_inf
    - actions.gamma_Q
  not_held: [actions.K_FI_class]
