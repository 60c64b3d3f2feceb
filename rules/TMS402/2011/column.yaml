format: 1
document: TMS 402-11
version: 1.0.0
scope: column
rules:
  lambda_max: {replaces: true, title: Greatest slenderness, clause: "Ch. 1, columns", basis: unconfirmed, value: 99}
  slenderness: {replaces: true, clause: "Ch. 1, columns", basis: unconfirmed, verify: h_r <= lambda_max}
