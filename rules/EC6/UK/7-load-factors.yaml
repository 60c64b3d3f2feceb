format: 1
document: UK National Annex to EN 1990
version: 1.2.0
scope: actions
remove: [psi_0_table]
inputs:
  storage_load: {title: The imposed load is from storage, group: Loads, boolean: true, probe: {order: [false, true]}}
rules:
  xi:
    replaces: true
    clause: (6.10b)
    basis: secondary
    value: 0.925
  psi_0_Q:
    replaces: true
    clause: (6.10)
    basis: secondary
    cases:
      - {if: given(imposed_category) and imposed_category == "storage", label: storage, value: 1.0}
      - {if: (given(storage_load) or not given(imposed_category)) and storage_load, label: storage, value: 1.0}
      - {label: other imposed load, value: 0.7}
  psi_0_W:
    replaces: true
    clause: (6.10)
    basis: secondary
    value: 0.5
