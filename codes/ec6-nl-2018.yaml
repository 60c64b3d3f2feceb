format: 1
title: Eurocode 6 with the Dutch National Annex (2018)
kind: annex
extends: ec6-2012
description: >-
  Dutch factors and strengths, and an extra check at mid-height with a least eccentricity.
include:
  - EC6/NL/*.yaml
national:
  adopt:
    - masonry.gamma_M_t
    - masonry.gamma_M_v
  not_held:
    - masonry.gamma_M_r
    - masonry.gamma_M_rv
    - masonry.gamma_M_s
    - leaves.k_tef
