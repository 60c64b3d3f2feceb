format: 1
title: TMS 402-22, masonry structures
kind: amendment
extends: tms402-2016
description: >-
  A strength reduction factor that follows the steel strain, a higher allowable axial load, a defined shear area, bolts
  rated by their tensile strength, and ASCE 7-22. Not checked against the printed standard.
include:
  - TMS402/2022/changes.yaml
  - ASCE7/2022-combinations.yaml
  - TMS402/2022/axial.yaml
  - TMS402/2022/upright.yaml
  - TMS402/2022/anchor.yaml
  - TMS402/2022/shear-wall.yaml
  - TMS402/examples/2022-*.yaml
# Where a clause number is not confirmed, the parent clause and the subject stand for it.
renumber:
  - {from: ASCE 7-16, to: ASCE 7-22, others: unchanged}
  - from: TMS 402-16
    to: TMS 402-22
    others: unchanged
    clauses:
      "Ch. 5, span": "5.3.1.1"
      "Ch. 5, bracing": "5.3.1.3"
      "Ch. 5, bearing length": "5.3.1.4"
      "Ch. 5, deflection": "4.6, 5.3.1.6"
      "5.2.2": "5.3.2"
      "9.3.5.4": "9.3, slender walls"
      "9.3.6.5": "Ch. 9, shear walls"
      "Ch. 4, bearing area": "Eqs. 4-1, 4-2"
      "Ch. 6, anchor bolts": "6.3"
      "Ch. 8, anchor bolts": "8.1.4.3"
      "Ch. 8, steel stress": "8.3.3.1"
      "Ch. 8, masonry stress": "8.3.4.2.2"
      "Ch. 8, flexure": "8.3, flexure"
      "Ch. 8, shear": "8.3.5"
      "Ch. 9, strength reduction": "Table 9.1.4"
