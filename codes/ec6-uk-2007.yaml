format: 1
title: Eurocode 6 with the UK National Annex (2007)
kind: annex
extends: ec6-2005
description: The first UK annex, on the 2005 text.
include:
  - EC6/UK/*.yaml
  - EC6/UK/2007/*.yaml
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
