format: 1
title: TMS 402-16, masonry structures
kind: amendment
extends: tms402-2011
description: >-
  The chapters and the higher modulus of rupture of the 2013 edition, less shear in partly grouted walls, shear friction,
  stronger anchor bolts, and ASCE 7-16. Not checked against the printed standard.
include:
  - TMS402/2016/changes.yaml
  - TMS402/2016/wall.yaml
  - TMS402/2016/anchor.yaml
  - TMS402/2016/shear-wall.yaml
  - TMS402/2016/wall-tension.yaml
  - TMS402/examples/2016-*.yaml
# Where a clause number is not confirmed, the parent clause and the subject stand for it.
renumber:
  - {from: ASCE 7-10, to: ASCE 7-16, others: unchanged}
  - from: TMS 402-11
    to: TMS 402-16
    others: unchanged
    clauses:
      "1.8, moduli": "Ch. 4, moduli"
      "1.13, span": "Ch. 5, span"
      "1.13, bracing": "Ch. 5, bracing"
      "1.13, bearing length": "Ch. 5, bearing length"
      "1.13, deflection": "Ch. 5, deflection"
      "Ch. 1, cover": "Ch. 6, cover"
      "Ch. 1, placing of bars": "Ch. 6, placing of bars"
      "1.13.2": "5.2.2"
      "Ch. 1, columns": "Ch. 5, columns"
      "Ch. 1, stack bond": "Ch. 4, stack bond"
      "Ch. 2, columns": "Ch. 8, columns"
      "Ch. 1, width in compression": "Ch. 5, width in compression"
      "2.2, axial tension": "8.2, axial tension"
      "2.2, flexure": "8.2.4"
      "2.2, shear": "8.2.6"
      "3.2, flexure": "Ch. 9, unreinforced flexure"
      "3.2, shear": "Ch. 9, unreinforced shear"
      "3.3, slender walls": "9.3.5.4"
      "Ch. 1, seismic walls": "Ch. 7, seismic walls"
      "Ch. 1, bearing area": "Ch. 4, bearing area"
      "Ch. 1, concentrated loads": "Ch. 5, concentrated loads"
      "Ch. 1, anchor bolts": "Ch. 6, anchor bolts"
      "Ch. 2, anchor bolts": "Ch. 8, anchor bolts"
      "Ch. 2 and 3, anchor bolts": "Ch. 8 and 9, anchor bolts"
      "3.1, anchor bolts": "Ch. 9, anchor bolts"
      "Ch. 2 and 3, slenderness": "Ch. 8 and 9, slenderness"
      "2.3, axial load": "Ch. 8, axial load"
      "3.3, axial load": "Ch. 9, axial load"
      "Ch. 2, load cases": "Ch. 8, load cases"
      "Ch. 2, bearing": "Ch. 8, bearing"
      "Ch. 2, flexural tension": "Ch. 8, flexural tension"
      "2.3.3.1": "Ch. 8, steel stress"
      "2.3, masonry stress": "Ch. 8, masonry stress"
      "2.3, flexure": "Ch. 8, flexure"
      "2.3, shear": "Ch. 8, shear"
      "Ch. 2 and 3, shear section": "Ch. 8 and 9, shear section"
      "Ch. 2 and 3, shear area": "Ch. 8 and 9, shear area"
      "Ch. 2 and 3, stirrups": "Ch. 8 and 9, stirrups"
      "Ch. 2 and 3, bearing": "Ch. 8 and 9, bearing"
      "3.1, limits": "Ch. 9, materials"
      "3.1, strength reduction": "Ch. 9, strength reduction"
      "3.1, bearing": "Ch. 9, bearing"
      "3.1, rupture": "Ch. 9, rupture"
      "3.3, limits": "Ch. 9, limits"
      "3.3, flexure": "Ch. 9, flexure"
      "3.3, maximum steel": "Ch. 9, maximum steel"
      "3.3, shear": "Ch. 9, shear"
      "3.3, minimum steel": "Ch. 9, minimum steel"
      "3.3, stirrups": "Ch. 9, stirrups"
