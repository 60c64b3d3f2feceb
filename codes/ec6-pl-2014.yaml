format: 1
title: Eurocode 6 with the Polish National Annex (2014)
kind: annex
extends: ec6-2012
description: >-
  Polish factors, the strength of calcium silicate masonry, and the reduction for small sections.
include:
  - EC6/PL/*.yaml
national:
  adopt:
    - masonry.gamma_M_t
    - masonry.gamma_M_v
    - actions.gamma_G
    - actions.gamma_Q
  not_held:
    - wind_post.gamma_M0
    - wind.q_p
    - wind.c_pe_A
    - wind.c_pe_B
    - wind.c_pe_C
    - wind.c_pe_D
    - wind.c_pe_E
    - wind.c_p_A
    - wind.c_p_B
    - wind.c_p_C
    - wind.c_p_D
    - masonry.gamma_M_r
    - masonry.gamma_M_rv
    - masonry.gamma_M_s
    - masonry.f_vk0
    - masonry.f_vlt
    - masonry.f_xk1
    - masonry.f_xk2
    - leaves.k_tef
    - panel.n_t_min
    - joints.l_m
    - actions.K_FI_class
