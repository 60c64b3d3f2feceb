format: 1
title: CERAM guide to walls with bond beams (2009), on BS 5628:2005
kind: overlay
extends: bs5628-2005
description: >-
  Blockwork of 140 mm with reinforced bond beams, under wind, as Corbett and Edgell's paper sets out the guide. The checks
  of BS 5628:2005 are unchanged, but its panel takes no bond beams.
include:
  - CERAM/*.yaml
  - CERAM/examples/*.yaml
