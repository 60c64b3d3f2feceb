format: 1
title: Martens (2016), spacing of movement joints in unreinforced veneer walls
kind: base
description: >-
  The spacing of vertical movement joints from the expansion and the restrained contraction of a veneer wall without
  openings, in clay brick or concrete units.
include:
  - Common/masonry-inputs.yaml
  - Martens/inputs.yaml
  - Martens/materials.yaml
  - Martens/deformation.yaml
  - Martens/spacing.yaml
  - Martens/examples/*.yaml
  - Martens/sketch.yaml
