# The bond beams cut the wall into bands, numbered from the bottom. The first sub-panels are the left ends of the bands.
# Each opening adds one more, on its right. Last comes the band of each opening as if it were solid, so that no opening makes
# the wall stronger.
format: 1
document: Corbett and Edgell, bond beam paper
version: 1.1.0
scope: bond_beam_wall
section: Geometry
lists:
  sub_panels: {title: Sub-panels, item: sub-panel, count: count(bond_beams) + 1 + 2 * count(openings)}
inputs:
  opening_width: {field: width, title: Width of the opening, symbol: b_o, per: openings, unit: mm, plausible: [50 mm, 50 m]}
  opening_height: {field: height, title: Height of the opening, symbol: h_o, per: openings, unit: mm, plausible: [50 mm, 50 m]}
  left: {title: Distance from the left edge to the opening, symbol: x_o, per: openings, unit: mm, min: 0 mm, plausible: [20 mm, 100 m]}
  sill: {title: Height of the sill above the base, symbol: y_o, per: openings, unit: mm, min: 0 mm, plausible: [20 mm, 50 m]}
  spans:
    title: How the door or window passes on its wind
    per: openings
    choices: {horizontally: To the masonry at its sides, vertically: To its head and its sill, both: To all four edges}
rules:
  opening_inside:
    title: The opening lies within the wall
    clause: Division into sub-panels
    basis: derived
    valid_if: x_o + b_o <= L_w and y_o + h_o <= h_w
    message: The opening runs past an edge of the wall.
  band_o:
    title: Band that holds the opening
    helper: true
    symbol: i_o
    formula: count(bond_beams, y_b < y_o) + 1
  j_solid:
    title: Opening whose band is taken as solid, or 0
    helper: true
    formula: max(position(sub_panels) - count(bond_beams) - 1 - count(openings), 0)
  j:
    title: Opening on the left of the sub-panel, or 0
    helper: true
    cases:
      - {if: j_solid > 0, label: the band as if solid, value: 0}
      - formula: max(position(sub_panels) - count(bond_beams) - 1, 0)
  band:
    title: Band between the bond beams, from the bottom
    symbol: i
    clause: Division into sub-panels
    basis: derived
    cases:
      - {if: j_solid > 0, label: the band of an opening as if solid, formula: "item(openings, band_o, j_solid)"}
      - {if: j == 0, label: at the left edge of the wall, formula: position(sub_panels)}
      - {label: on the right of an opening, formula: "item(openings, band_o, j)"}
  y_0:
    title: Bottom of the sub-panel
    clause: Division into sub-panels
    basis: published
    unit: mm
    cases:
      - {if: band == 1, label: the base of the wall, value: 0 mm}
      - {label: a course above the bond beam, formula: "item(bond_beams, y_b, band - 1) + 2 * h_c"}
  y_1:
    title: Top of the sub-panel
    clause: Division into sub-panels
    basis: published
    unit: mm
    cases:
      - {if: band > count(bond_beams), label: the head of the wall, formula: h_w}
      - {label: a course below the bond beam, formula: "item(bond_beams, y_b, band) - h_c"}
  beams_apart:
    title: The bond beams are in order and apart
    clause: Division into sub-panels
    basis: derived
    when: j == 0
    valid_if: y_0 < y_1
    message: List the bond beams from the lowest up. Each is three courses deep, and needs masonry above and below it.
  opening_framed:
    title: The opening runs from one bond beam or edge to the next
    clause: Introduction
    basis: published
    when: j > 0
    valid_if: y_0 - h_c <= item(openings, y_o, j) <= y_0 and y_1 <= item(openings, y_o + h_o, j) <= y_1 + h_c
    message: An opening needs a reinforced course within one course of its head and its sill, unless it meets an edge, and may not cut one.
  x_0:
    title: Left end of the sub-panel
    clause: Division into sub-panels
    basis: derived
    unit: mm
    cases:
      - {if: j == 0, label: the edge of the wall, value: 0 mm}
      - {label: the side of the opening, formula: "item(openings, x_o + b_o, j)"}
  openings_apart:
    title: Masonry stands between the openings
    clause: Division into sub-panels
    basis: derived
    when: j > 0
    valid_if: count(openings, band_o == band and x_o <= x_0 <= x_o + b_o) == 1
    message: Two openings touch or overlap. Move one, or give them as one opening.
  free_right:
    title: An opening lies on the right of the sub-panel
    helper: true
    formula: j_solid == 0 and any(openings, band_o == band and x_o >= x_0)
  x_1:
    title: Right end of the sub-panel
    clause: Division into sub-panels
    basis: derived
    unit: mm
    cases:
      - {if: free_right, label: the side of the next opening, formula: "least(openings, x_o, band_o == band and x_o >= x_0)"}
      - {label: the edge of the wall, formula: L_w}
  exists:
    title: The sub-panel holds masonry
    helper: true
    formula: x_0 < x_1 and y_0 < y_1
  h_s:
    title: Height of the sub-panel
    clause: Division into sub-panels
    basis: published
    unit: mm
    formula: y_1 - y_0
  L_s:
    title: Length of the sub-panel
    clause: Division into sub-panels
    basis: published
    unit: mm
    formula: x_1 - x_0
  top:
    title: Support at the top
    clause: Division into sub-panels
    basis: published
    cases:
      - {if: band > count(bond_beams), label: the head of the wall, formula: top_edge}
      - {label: a bond beam, formula: bond_beam_support}
  bottom:
    title: Support at the bottom
    clause: Division into sub-panels
    basis: published
    cases:
      - {if: band == 1, label: the base of the wall, formula: bottom_edge}
      - {label: a bond beam, formula: bond_beam_support}
  n_sides:
    title: Sides held
    clause: Division into sub-panels
    basis: derived
    cases:
      - {if: j > 0 and free_right, label: between two openings, value: 0}
      - {if: j > 0 or free_right, label: beside an opening, value: 1}
      - {label: both, value: 2}
  n_sides_fixed:
    title: Sides of the sub-panel that are fixed
    helper: true
    cases:
      - {if: n_sides == 2 and left_edge == "fixed" and right_edge == "fixed", label: both, value: 2}
      - {if: j == 0 and left_edge == "fixed" or not free_right and right_edge == "fixed", label: one, value: 1}
      - {label: neither, value: 0}
  n_ends_fixed:
    title: Horizontal edges of the sub-panel that are fixed
    helper: true
    cases:
      - {if: top == "fixed" and bottom == "fixed", label: both, value: 2}
      - {if: top == "fixed" or bottom == "fixed", label: one, value: 1}
      - {label: neither, value: 0}
