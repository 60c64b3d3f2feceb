format: 1
title: BS 5628:2005
kind: amendment
extends: bs5628-1992
description: >-
  The last edition, with its own clause numbers, tables of strength and factor for flexure. Unit strengths are those
  declared to EN 771.
include:
  - Common/uk-products.yaml
  - BS5628/2005/*.yaml
  - BS5628/2005/examples/*.yaml
renumber:
  - from: BS 5628-1:1992
    to: BS 5628-1:2005
    clauses:
      "22": "18"
      "23": "19"
      "24": "20"
      "25": "21"
      "27": "23"
      "28": "24"
      "29": "25"
      "31": "27"
      "32.2": "28.2"
      "33": "29"
      "34": "30"
      "36": "32"
      "36.3": "32.3"
      "36.4": "32.4"
      "36.5": "32.5"
      "36.5.3": "32.5"
      Table 2: Table 2
      Table 3: Table 3
      Table 4: Table 4
      Table 7: Table 7
      Table 9: Table 8
      Appendix B: Annex B
  - from: BS 5628-2:1985
    to: BS 5628-2:2005
    clauses:
      "19": "7"
      "20": "7.5"
      "22": "8"
      Table 9: Table 10
      Appendix A: Annex A
      A.2.3: Annex A
      A.3: Annex A
      A.4: Annex A
      A.5: Annex A
      A.6: Annex A
  - from: BS 5628-3:1985
    to: BS 5628-3:2005
    clauses: {"20": "5.4"}
