format: 1
title: Eurocode 6 (2005+A1:2012), recommended values
kind: amendment
extends: ec6-2005
description: Amendment A1, which lowers the vertical stress that may add to the flexural strength and moves that strength to 3.6.4.
include:
  - EC6/2012/*.yaml
renumber:
  - from: EN 1996-1-1:2005
    to: EN 1996-1-1:2005+A1:2012
    clauses: {3.6.3: 3.6.4}
    others: unchanged
