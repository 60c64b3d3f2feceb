format: 1
title: Eurocode 6 (2005), recommended values
kind: base
description: >-
  EN 1996-1-1:2005 with movement joints to EN 1996-2 and load combinations to EN 1990. It takes the recommended value of
  every nationally determined parameter, so a real design needs its country's annex.
include:
  - Common/masonry-inputs.yaml
  - Common/leaf-inputs.yaml
  - Common/uk-products.yaml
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
  - EC6/2005/EN1990/*.yaml
  - EC6/2005/Part1-1/*.yaml
  - Common/panel-shear.yaml
  - Common/panel-shear-at-openings.yaml
  - Common/panel-rows-of-openings.yaml
  - EC6/2005/Part2/*.yaml
  - EC6/2005/examples/*.yaml
  - EC1/2005/*.yaml
  - BS5628/BS5977/arching.yaml
  - BS5628/BS5977/sketch.yaml
  - EC6/2005/Part3/*.yaml
  - EC6/2005/ancillary/*.yaml
  - Common/*-sketch.yaml
  - EC6/2005/sketch.yaml
  - EC6/2005/wall-sketches.yaml
renumber:
  - from: Panel coefficient table
    to: EN 1996-1-1:2005
    clauses: {coefficients: Annex E}
  - from: Panel shear by statics
    to: EN 1996-1-1:2005
    clauses: {shear: "6.2"}
