format: 1
title: BS 5628, Part 1:1992 with Part 2:1985
kind: base
description: >-
  Unreinforced and reinforced masonry to the withdrawn British code, with movement joints to Part 3 and lintel loads to
  BS 5977-1. Unit strengths are those of the British test methods that came before EN 771.
include:
  - Common/masonry-inputs.yaml
  - Common/leaf-inputs.yaml
  - Common/plausible-values.yaml
  - Common/panel-inputs.yaml
  - Common/panel-coefficients.yaml
  - Common/panel-openings.yaml
  - Common/panel-methods.yaml
  - Common/panel-yield-lines.yaml
  - Common/examples/plausible-values.yaml
  - Common/examples/panel-methods.yaml
  - Common/examples/yield-lines.yaml
  - Common/examples/rows-of-openings.yaml
  - BS5628/1992/Part1/*.yaml
  - Common/panel-shear.yaml
  - Common/panel-shear-at-openings.yaml
  - Common/panel-rows-of-openings.yaml
  - BS5628/1992/Part2/*.yaml
  - BS5628/1992/Part3/*.yaml
  - BS5628/BS5977/*.yaml
  - BS5628/1992/examples/*.yaml
  - Common/*-sketch.yaml
  - BS5628/sketch.yaml
renumber:
  - from: Panel coefficient table
    to: BS 5628-1:1992
    clauses: {coefficients: Table 9}
  - from: Panel shear by statics
    to: BS 5628-1:1992
    clauses: {shear: "33"}
