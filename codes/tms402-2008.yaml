format: 1
title: TMS 402-08 (MSJC 2008), masonry structures
kind: base
description: >-
  Walls, shear walls, columns, beams, bearings and anchor bolts by allowable stress and by strength design, in US units,
  with the load combinations of ASCE 7-05. Read in works that quote the standard, and not checked against its printed text.
include:
  - US/beam-inputs.yaml
  - TMS402/2008/inputs.yaml
  - US/section.yaml
  - TMS402/2008/materials.yaml
  - TMS402/2008/arching.yaml
  - TMS402/2008/forces.yaml
  - TMS402/2008/allowable-stress.yaml
  - TMS402/2008/strength.yaml
  - TMS402/2008/shear.yaml
  - TMS402/2008/member.yaml
  - TMS402/2008/bars.yaml
  - TMS402/2008/anchorage.yaml
  - TMS402/2008/other-loads.yaml
  - TMS402/2008/capacity.yaml
  - TMS402/2008/shared-materials.yaml
  - ASCE7/2005-combinations.yaml
  - TMS402/2008/block.yaml
  - TMS402/2008/block-wall.yaml
  - TMS402/2008/axial.yaml
  - TMS402/2008/upright-*.yaml
  - TMS402/2008/wall-*.yaml
  - TMS402/2008/column*.yaml
  - TMS402/2008/uplift-in-part.yaml
  - TMS402/2008/bearing-inputs.yaml
  - TMS402/2008/bearing.yaml
  - TMS402/2008/bearing-sketch.yaml
  - TMS402/2008/anchor-inputs.yaml
  - TMS402/2008/anchor-areas.yaml
  - TMS402/2008/anchor-strength.yaml
  - TMS402/2008/anchor-sketch.yaml
  - TMS402/2008/shear-wall-inputs.yaml
  - TMS402/2008/shear-wall-forces.yaml
  - TMS402/2008/shear-wall-flexure.yaml
  - TMS402/2008/shear-wall-shear.yaml
  - TMS402/2008/shear-wall-steel.yaml
  - TMS402/2008/shear-wall-unreinforced.yaml
  - TMS402/2008/shear-wall-sketch.yaml
  - TMS402/2008/shear-wall-diagram.yaml
  - TMS402/examples/2008-*.yaml
  - TMS402/2008/sketch.yaml
