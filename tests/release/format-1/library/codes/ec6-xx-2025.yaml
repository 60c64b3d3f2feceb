format: 1
title: Eurocode 6 with an example National Annex (2025)
kind: annex
extends: ec6-2012
description: Made-up values, to show how an annex is written.
include:
  - XX/*.yaml
national:
  adopt: [masonry.alpha_b, masonry.beta_m, masonry.f_vk0, masonry.f_xk1, masonry.f_xk2, masonry.phi_inf,
    masonry.gamma_M_t, masonry.gamma_M_v, masonry.gamma_M_r, masonry.gamma_M_rv, masonry.gamma_M_s, leaves.k_tef,
    actions.two_expressions, actions.gamma_G, actions.gamma_G_inf, actions.gamma_Q, actions.xi, actions.psi_0_W]
  not_held: [masonry.gamma_M_tie, panel.n_t_min, joints.l_m, actions.K_FI_class, actions.psi_0_Q]
