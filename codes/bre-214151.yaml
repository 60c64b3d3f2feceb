format: 1
title: BRE client report 214151 (2003), deep beams of retrofitted helical wire
kind: base
description: >-
  Repair of cracked brickwork by two chords, each a pair of 6 mm Thor Helical wires grouted into a bed joint.
  Formulas give the report's span tables for any span and depth within their range.
include:
  - BRE/deep-beam.yaml
  - BRE/site.yaml
  - BRE/examples/*.yaml
  - BRE/sketch.yaml
