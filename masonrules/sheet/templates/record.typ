// The full record of one element.
#import "common.typ": *
#let (clause-width, count-width) = (32mm, 7mm)

#let values(tables) = for it in tables {
  let across = it.header.len() - 2
  let columns = (if across > 3 { 32% } else { 44% }, 10%, ..(1fr,) * across)
  block(above: 0.9em, breakable: it.rows.len() > 12, ruled(it.header, it.rows.map(row => row.map(line-of)), columns, it.right))
}

#let remark(it) = par(text(size: 9pt, fill: quiet, line-of(it)))

#let equation(it, ending) = for (index, each) in it.lines.enumerate() {
  let left = line-of(it.left)
  par(hanging-indent: if it.left == () { 0pt } else { 4.5em }, leading: 0.6em, spacing: 0.75em, {
    if index == 0 { left } else { hide(left) }
    line-of(each)
    if index + 1 == it.lines.len() { ending }
  })
}

#let step(it) = {
  let routes = it.answer != ""
  let title = {
    text(weight: if routes { "regular" } else { "bold" }, words(it.title))
    if it.item != "" { emph(words(" [" + it.item + "]")) }
    if routes { ": " + text(fill: ink, weight: "bold", words(it.answer)) }
  }
  let basis = if it.basis == "unconfirmed" { (fill: colours.outside-scope, weight: "bold") } else { (fill: quiet) }
  let (gap, drop) = if routes { (2.8pt, 1.2pt) } else { (5pt, 1.8pt) }
  let small(body, ..style) = grid.cell(
    inset: (top: gap + drop, bottom: gap, right: 3pt), ..style, text(size: 7.2pt, fill: quiet, body),
  )
  let clause = {
    set par(leading: 0.35em)
    if it.document != "" { words(it.document) + ", " }
    box(text(fill: ink, weight: "bold", words(it.clause)))
  }
  let working = {
    par(if routes { text(size: 9pt, fill: quiet, title) } else { title } + at-right(text(size: 7.2pt, ..basis, it.basis)))
    if it.case != () { remark(it.case) }
    figures(it.pictures)
    for each in it.tables {
      set text(size: 8.5pt)
      let rows = each.rows.map(row => row.map(line-of))
      block(breakable: rows.len() > 30, ruled(each.header, rows, each.header.len(), each.right))
    }
    let ending = if it.conclusion != "" { at-right(text(weight: "bold", fill: colours.at(it.verdict), it.conclusion)) }
    for each in it.equations { equation(each, ending) }
    it.remarks.map(remark).join()
  }
  (small(clause), small(str(it.number), align: end), grid.cell(inset: (left: 2pt, y: gap), breakable: it.long, working))
}

#let record(it) = {
  if it.verifications != () {
    let header = ("Verification", "Clause", "Demand", "Limit", "Utilisation", "", "Verdict")
    let narrow(row) = row.enumerate().map(((n, cell)) => if n == 1 { text(size: 8.5pt, cell) } else { cell })
    ruled(header, it.verifications.map(rated).map(narrow), (1fr, 22mm, ..(auto,) * 5), (2, 3, 4))
  }
  values(it.reported)
  figures(it.pictures)
  heading(level: 2)[Inputs]
  values(it.inputs)
  if it.entries != () { heading(level: 2)[Calculation] }
  grid(
    columns: (clause-width, count-width, body-width - clause-width - count-width),
    grid.vline(x: 1, stroke: 0.5pt + rule),
    ..it.entries.map(step).flatten(),
  )
  for (title, lines) in it.closing {
    heading(level: 2, title)
    if lines == () { text(fill: quiet)[None.] } else { list(..lines.map(line-of)) }
  }
}
