format: 1
title: BS 5628:2005 with office rules
kind: overlay
extends: bs5628-2005
include: [Office/*.yaml]
