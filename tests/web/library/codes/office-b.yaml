format: 1
title: Office notes, edition B
kind: base
include: [Office/lintel.yaml, Office/b.yaml]
