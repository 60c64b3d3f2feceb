# A1 moved the numbers of some equations for lateral load. Those of the 2005 text are not confirmed, so the base cites none.
format: 1
document: EN 1996-1-1:2005+A1:2012
version: 1.0.0
scope: panel
rules:
  M_Ed2: {replaces: true, clause: "5.5.5, eq. 5.18"}
  bending_parallel: {replaces: true, clause: "6.3.1, eq. 6.15"}
  bending_perpendicular: {replaces: true, clause: "6.3.1, eq. 6.15"}
  M_Rd1: {replaces: true, clause: "6.3.1, eq. 6.16"}
  M_Rd2: {replaces: true, clause: "6.3.1, eq. 6.16"}
  f_xd1_app: {replaces: true, clause: "6.3.1, eq. 6.17"}
  ties: {replaces: true, clause: "6.5, eq. 6.21"}
