format: 1
title: Masonry Beams and Lintels, US lecture slides
kind: base
description: >-
  Flexure of reinforced beams by allowable stress and by strength, and the choice of mortar, in US units. For teaching:
  the constants are not those of TMS 402, and shear is not covered.
include:
  - US/beam-inputs.yaml
  - US/section.yaml
  - US/lecture/beam.yaml
  - US/lecture/elastic.yaml
  - US/lecture/strength.yaml
  - US/lecture/mortar.yaml
  - US/examples/*.yaml
  - US/lecture/sketch.yaml
