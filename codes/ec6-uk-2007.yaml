format: 1
title: Eurocode 6 with the UK National Annex (2007)
kind: annex
extends: ec6-2005
description: The first UK annex, on the 2005 text.
include:
  - EC6/UK/*.yaml
  - EC6/UK/2007/*.yaml
  - EC1/UK/*.yaml
national:
  adopt:
    - wind_post.gamma_M0
    - wind.c_pe_D
    - wind.c_pe_E
    - wind.c_p_A
    - wind.c_p_B
    - wind.c_p_C
    - wind.c_p_D
    - masonry.alpha_b
    - masonry.beta_m
    - masonry.K_E
    - masonry.gamma_M_s
    - actions.two_expressions
    - actions.gamma_G
    - actions.gamma_G_inf
    - actions.gamma_Q
  not_held: [actions.K_FI_class]
