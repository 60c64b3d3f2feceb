# Ordinary UK units, for a design to name or to start from. The values are recalled, and are no maker's.
# The mortar, the category of the units and the class of execution are the engineer's to specify.
format: 1
document: Typical UK masonry units
version: 1.0.0
scope: masonry
products:
  uk-facing-brick:
    title: Clay facing brick
    confirm: &typical These are typical values, and not those of any one product. Confirm them with the maker.
    inputs:
      unit_type: clay-brick
      thickness: 102.5 mm
      unit_width: 102.5 mm
      unit_height: 65 mm
      unit_strength: 20 N/mm2
      unit_group: 1
      water_absorption: 15 %     # in the weakest band for flexure, as facing bricks are found in all three
      masonry_density: 19 kN/m3
  uk-engineering-brick:
    title: Class B clay engineering brick
    confirm: *typical
    inputs:
      unit_type: clay-brick
      thickness: 102.5 mm
      unit_width: 102.5 mm
      unit_height: 65 mm
      unit_strength: 75 N/mm2
      unit_group: 2              # most are perforated
      water_absorption: 7 %
      masonry_density: 20 kN/m3
  uk-dense-block:
    title: Solid dense concrete block
    confirm: *typical
    inputs:
      unit_type: concrete-block
      thickness: 100 mm
      unit_height: 215 mm
      unit_strength: 7.3 N/mm2
      unit_group: 1
      formed_voids: 0 %
      lightweight_aggregate: false
      masonry_density: 19 kN/m3
  uk-lightweight-block:
    title: Solid lightweight aggregate block
    confirm: *typical
    inputs:
      unit_type: concrete-block
      thickness: 100 mm
      unit_height: 215 mm
      unit_strength: 3.6 N/mm2
      unit_group: 1
      formed_voids: 0 %
      lightweight_aggregate: true
      masonry_density: 14 kN/m3
  uk-aircrete-block:
    title: Aircrete block
    confirm: *typical
    inputs:
      unit_type: aac-block
      thickness: 100 mm
      unit_height: 215 mm
      unit_strength: 3.6 N/mm2
      unit_group: 1
      masonry_density: 7 kN/m3
