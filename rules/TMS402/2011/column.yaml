format: 1
document: TMS 402-11
version: 1.0.0
scope: column
remove: [h_t_max]
rules:
  slenderness: {replaces: true, clause: "Ch. 1, columns", basis: unconfirmed, verify: h_r <= 99}
