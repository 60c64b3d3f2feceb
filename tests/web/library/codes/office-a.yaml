format: 1
title: Office notes, edition A
kind: base
include: [Office/lintel.yaml, Office/a.yaml]
