format: 1
title: Murfor manual (2005), on BS 5628:1992
kind: overlay
extends: bs5628-1992
description: >-
  Bekaert's Murfor bed joint reinforcement: the product range, panels, beams, partitions and retaining walls, the maker's
  tables, joint spacing, detailing and quantities.
include:
  - Murfor/*.yaml
  - Murfor/examples/*.yaml
