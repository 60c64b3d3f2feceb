format: 1
document: Office notes on posts
version: 1.0.0
scope: post
lists:
  leaves: {title: Leaves, item: leaf, min_items: 1, max_items: 2}
  holes: {title: Holes, item: hole, min_items: 0, max_items: 2}
inputs:
  length: {title: Length, unit: mm, group: Geometry}
  thickness: {title: Thickness, unit: mm, per: leaves, group: Geometry}
  unit_strength: {title: Unit strength, unit: N/mm2, per: leaves, group: Masonry, options: [1 N/mm2, 4 N/mm2]}
  load: {title: Load, unit: kN, per: leaves, group: Loads}
  hole_width: {title: Width, unit: mm, per: holes, field: width}
rules:
  crushing:
    title: Crushing
    clause: "1"
    basis: published
    verify: load <= unit_strength * thickness * (length - sum(holes, hole_width))
products:
  soft-block: {title: Soft block, confirm: Ask the maker., inputs: {thickness: 100 mm, unit_strength: 1 N/mm2}}
checks:
  post:
    title: Post
    uses: [post]
    starter: {length: 1 m, thickness: 100 mm, unit_strength: 2 N/mm2, load: 20 kN}
