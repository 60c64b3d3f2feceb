format: 1
title: Office notes on floors and posts
kind: base
include: [Office/floors.yaml, Office/posts.yaml]
