format: 1
title: Eurocode 6 with the German National Annex (2019)
kind: annex
extends: ec6-2012
description: >-
  German factors and strengths, and the simplified method and the table of infill walls of Part 3.
include:
  - EC6/DE/*.yaml
national:
  adopt:
    - masonry.gamma_M_t
    - masonry.gamma_M_v
    - joints.l_m
    - actions.gamma_G
    - actions.gamma_G_inf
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
    - masonry.gamma_M_tie
    - masonry.f_xk1
    - masonry.f_xk2
    - panel.n_t_min
    - actions.K_FI_class
    - actions.xi
