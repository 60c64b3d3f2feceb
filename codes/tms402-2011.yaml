format: 1
title: TMS 402-11 (MSJC 2011), masonry structures
kind: amendment
extends: tms402-2008
description: >-
  Higher allowable stresses with no one-third increase, shear shared by masonry and steel, a second bracing limit, deep
  beams, and ASCE 7-10. Not checked against the printed standard.
include:
  - TMS402/2011/changes.yaml
  - TMS402/2011/deep-beams.yaml
  - TMS402/2011/wall.yaml
  - TMS402/2011/column.yaml
  - TMS402/2011/shared-materials.yaml
  - ASCE7/2010-combinations.yaml
  - TMS402/2011/shear-wall.yaml
  - TMS402/2011/wall-tension.yaml
  - TMS402/examples/2011-*.yaml
# Where a clause number is not confirmed, the parent clause and the subject stand for it.
renumber:
  - {from: ASCE 7-05, to: ASCE 7-10, others: unchanged}
  - from: TMS 402-08
    to: TMS 402-11
    others: unchanged
    clauses:
      "1.8": "1.8, moduli"
      "1.13.1": "1.13, span"
      "3.2.2": "3.2, flexure"
      "3.2.4": "3.2, shear"
      "3.3.5": "3.3, slender walls"
      "2.3.3.3": "1.13, bearing length"
      "2.3, steel stress": "2.3.3.1"
      "3.1.8.2": "3.1, rupture"
      "3.3.2": "3.3, flexure"
      "3.3.3.5": "3.3, maximum steel"
      "3.3.4.2.2.2": "3.3, minimum steel"
      "3.3.4.2.3": "3.3, stirrups"
