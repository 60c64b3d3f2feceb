// One element's calculation (calculation/model.py).
#import "common.typ": *
#let (title-width, clause-width) = (48mm, 24mm)
#let hairline = 0.3pt + rgb("#dde1e5")

#let cited(it, compact: false) = text(size: if compact { 7.5pt } else { 8.5pt }, fill: quiet, {
  set par(leading: 0.35em)
  words(it.clause)
  if it.unconfirmed { text(fill: colours.outside-scope, weight: "bold", "\u{a0}" + sheet.dagger) }
})

// A part stays in one piece where a line can hold it. A longer one must flow with the paragraph: as a box of several
// lines, it would have the next part beside its first line, in the middle of the expression.
#let part-of(part) = {
  let whole = line-of(part)
  if part.len() < 3 { return box(whole) }
  let room = body-width - title-width - clause-width - 6mm
  context if measure(whole).width < room - 1.2em.to-absolute() { box(whole) } else { whole }
}

#let row-of(it, compact) = par(hanging-indent: 1.2em, leading: if compact { 0.48em } else { 0.6em }, {
  if it.item != "" { emph(text(fill: quiet, words(it.item) + ":")) + h(0.4em) }
  it.parts.map(part-of).join("\u{200b}")
  if it.reason != () { [ #h(0.4em)] + text(size: if compact { 8pt } else { 9pt }, fill: quiet, [(#sym.wj#line-of(it.reason)#sym.wj)]) }
  if it.conclusion != "" { at-right(text(weight: "bold", fill: colours.at(it.verdict), it.conclusion)) }
})

#let is-check(it) = it.kind == "working" and it.rows.any(row => row.verdict != "")

// A verification never starts a page without the line before it.
#let working(it, following, compact) = {
  let checks = is-check(it)
  let sticky = not checks and following != none and (following.kind == "figure" or is-check(following))
  let cells = it.rows.enumerate().map(((n, row)) => {
    let above = it.rows.at(n - 1)
    let again = n > 0 and (above.clause, above.unconfirmed) == (row.clause, row.unconfirmed)
    (row-of(row, compact), if not again { cited(row, compact: compact) })
  })
  if it.beside { cells = ((grid(columns: (1fr, 1fr), column-gutter: 2mm, align: horizon, ..cells.map(array.first)), cells.first().last()),) }
  block(spacing: 0pt, width: 100%, sticky: sticky, breakable: it.rows.len() > 6, inset: (y: if compact { 1.8pt } else { 3.6pt }), stroke: (bottom: hairline), grid(
    columns: if compact { (title-width - 2mm, 1fr, clause-width + 3mm) } else { (title-width, 1fr, clause-width) },
    column-gutter: if compact { 1.5mm } else { 3mm },
    row-gutter: 5.5pt,
    align: horizon,
    grid.cell(rowspan: cells.len(), {
      set par(leading: 0.35em)
      text(size: 9pt, weight: if checks { "bold" } else { "regular" }, words(it.title))
    }),
    ..cells.flatten(),
  ))
}

#let statement(it) = block(spacing: 0pt, width: 100%, inset: (y: 3.6pt), stroke: (bottom: hairline), grid(
  columns: (1fr, clause-width), column-gutter: 3mm, text(size: 9pt, line-of(it.line)), cited(it),
))

#let values(it, compact) = {
  set text(size: 9pt)
  set par(leading: 0.35em)
  let cell(each) = {
    let symbol = if each.symbol != () { box(line-of(each.symbol)) + [~=~] }
    let long = each.value.map(it => it.at(1).len()).sum(default: 0) > 26
    block(breakable: false, grid(
      columns: (1fr, if long { 1.2fr } else { auto }), column-gutter: 3mm, align: (horizon, end + horizon),
      words(each.title), symbol + line-of(each.value),
    ))
  }
  let half = calc.ceil(it.values.len() / 2)
  let columns = if it.values.len() == 1 { 1 } else { 2 }
  let pairs = range(half).map(n => range(columns).map(side => it.values.at(n + side * half, default: none)))
  block(spacing: 0.4em, breakable: half > 8, grid(
    columns: (1fr,) * columns, column-gutter: 7mm, inset: (y: if compact { 1.8pt } else { 2.8pt }), stroke: (bottom: hairline), align: horizon,
    ..pairs.flatten().map(each => if each == none { grid.cell(stroke: none)[] } else { cell(each) }),
  ))
}

#let tabled(it, wide: true, compact: false) = {
  set text(size: if it.is_working { 8.5pt } else { 9pt })
  set par(leading: 0.35em)
  let named(cell) = cell.map(each => if each.first() == "aside" { linebreak() + line-of((each,)) } else { line-of((each,)) })
  let count = it.header.len()
  let stretched = if it.right == () { 0 } else { calc.max(it.right.first() - 1, 0) }
  let is-titled(cell) = cell == () or cell.first().first() == "words" and cell.all(each => each.first() != "aside")
  let wordy = it.header.all(is-titled)
  let number = calc.min(if wordy { 38mm } else { 20mm }, 118mm / calc.max(it.right.len(), 1))
  let longest(n) = calc.max(0, ..it.rows.map(row => row.at(n).map(each => each.at(1).split(" ").first().len()).sum(default: 0)))
  let columns = range(count).map(n => if not wide { auto } else if n == stretched { 1fr } else if n in it.right { calc.max(number, longest(n) * 1.6mm + 2.6mm) } else { auto })
  let starts = range(1, it.groups.len()).map(n => it.groups.slice(0, n).map(array.last).sum())
  if it.right == () and count > 2 { columns = (if count > 4 { auto } else { 47% }, auto, ..(1fr,) * (count - 2)) }
  if it.is_working {
    let across = count - 4
    columns = (if across > 4 { 22mm } else { 45mm }, 1fr, ..(11.5mm,) * across, auto, if across > 4 { auto } else { 23mm })
  }
  table(
    columns: columns,
    stroke: (_, _) => (bottom: hairline),
    inset: (x, _) => (left: if x == 0 { 0pt } else { 2.5pt }, right: if x + 1 == count { 0pt } else { 3.5pt }, y: if wide and not (compact or it.is_working) { 2.8pt } else if compact { 1.8pt } else { 2.2pt }),
    align: (x, _) => if x in it.right { end } else { start },
    ..starts.map(x => table.vline(x: x, stroke: hairline)),
    table.header(
      ..it.groups.map(((title, span)) => table.cell(colspan: span, align: center + bottom, strong[#words(title)])),
      ..it.header.map(cell => table.cell(stroke: (bottom: 0.5pt + quiet), if is-titled(cell) {
        strong[#line-of(cell)]
      } else { named(cell).join() })),
    ),
    ..it.rows.map(row => row.map(cell => table.cell(breakable: false, line-of(cell)))).flatten(),
  )
}

#let drawn(drawings) = figures(drawings.map(it => (it.title, it.svg, it.width)))

// On a close-set sheet, drawings that nearly fit in one row shrink until they do.
#let in-one-row(drawings) = layout(room => {
  let needed = drawings.map(it => it.width * picture-scale).sum(default: 1pt)
  let share = (room.width - drawings.len() * 4mm) / needed
  drawn(if 0.7 <= share and share < 1 { drawings.map(it => it + (width: it.width * share)) } else { drawings })
})

#let solved(it) = block(spacing: 0.6em, width: 100%, breakable: it.table != none and it.table.rows.len() > 30, {
  if it.table == none {
    drawn(it.drawings)
  } else if it.drawings.len() == 1 {
    let (drawing,) = it.drawings
    let picture = image(bytes(drawing.svg), format: "svg", width: 100%, alt: drawing.title)
    grid(columns: (1fr, auto), column-gutter: 3mm, align: horizon, picture, tabled(it.table, wide: false))
  } else {
    drawn(it.drawings)
    tabled(it.table, wide: false)
  }
})

#let close-set(body) = {
  set text(size: 9pt)
  show heading.where(level: 2): it => block(
    width: 100%, sticky: true, above: 6pt, below: 1.5pt, inset: (bottom: 2.5pt), stroke: (bottom: 0.5pt + ink), text(size: 10pt, it.body),
  )
  show heading.where(level: 3): it => block(
    width: 100%, sticky: true, above: 2pt, below: 1pt, inset: 2pt, fill: wash, text(size: 9pt, it.body),
  )
  body
}

#let sections(all, compact: false) = for section in all {
  show: if compact { close-set } else { body => body }
  heading(level: 2, words(section.title))
  for (n, it) in section.blocks.enumerate() {
    if it.kind == "working" { working(it, section.blocks.at(n + 1, default: none), compact) }
    else if it.kind == "statement" { statement(it) }
    else if it.kind == "subheading" { heading(level: 3, words(it.text)) }
    else if it.kind == "paragraph" and compact { block(spacing: 0pt, width: 100%, inset: (y: 2.2pt), stroke: (bottom: hairline), line-of(it.line)) }
    else if it.kind == "paragraph" { par(spacing: 0.75em, hanging-indent: 1.2em, text(size: 9pt, line-of(it.line))) }
    else if it.kind == "bullets" {
      set par(leading: 0.45em) if compact
      text(size: if compact { 8pt } else { 9pt }, list(..it.lines.map(line-of)))
    }
    else if it.kind == "values" { values(it, compact) }
    else if it.kind == "table" { block(above: if compact { 2pt } else { 0.9em }, breakable: compact or it.is_working or it.rows.len() > 14, tabled(it, compact: compact)) }
    else if it.kind == "figure" { solved(it) }
    else { panic("no such block", it.kind) }
  }
}

#let calculation(it) = {
  if it.close_set { in-one-row(it.drawings) } else { drawn(it.drawings) }
  if it.verifications != () {
    set text(size: 9pt)
    set par(leading: 0.35em)
    let cases = it.verifications.any(row => row.cells.at(1) != "")
    let kept(row) = if cases { row } else { row.slice(0, 1) + row.slice(2) }
    let header = (..sheet.verification_header, "Utilisation", "", "Verdict")
    let long = it.verifications.any(row => row.cells.at(1).len() > 24)
    let columns = (1fr, if long { 1fr } else { auto }, ..(auto,) * 5)
    ruled(kept(header), it.verifications.map(rated).map(kept), kept(columns), (2, 3, 4).map(n => n - int(not cases)), padding: if it.close_set { 2pt } else { 3pt })
  }
  sections(it.opening, compact: it.close_set)
  if it.key != () { block(above: if it.close_set { 8pt } else { 1.3em }, sticky: true, text(size: 9pt, style: "italic", line-of(it.key))) }
  sections(it.working, compact: it.close_set)
  // A few closing notes stay together, so that none stands alone on a last page.
  let notes = it.closing.map(section => section.blocks.first().lines.len()).sum(default: 0)
  if notes > 0 { block(above: if it.close_set { 8pt } else { 1.4em }, width: 100%, breakable: notes > 8 or it.close_set, sections(it.closing, compact: it.close_set)) }
}
