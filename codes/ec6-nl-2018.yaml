format: 1
title: Eurocode 6 with the Dutch National Annex (2018)
kind: annex
extends: ec6-2012
description: >-
  Dutch factors and strengths, and an extra check at mid-height with a least eccentricity.
include:
  - EC6/NL/*.yaml
  - EC1/NL/*.yaml
national:
  adopt:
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
    - masonry.gamma_M_t
    - masonry.gamma_M_v
  not_held:
    - wind_post.gamma_M0
    - masonry.gamma_M_r
    - masonry.gamma_M_rv
    - masonry.gamma_M_s
    - leaves.k_tef
