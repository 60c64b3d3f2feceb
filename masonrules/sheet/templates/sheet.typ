// The data is a Sheet (sheet.py). A box of notation is (kind, text, parts).
#let sheet = json("sheet.json")
#let (ink, quiet, rule, wash) = (rgb("#1a1d21"), rgb("#4d545d"), rgb("#c9ced4"), rgb("#f2f4f6"))
#let colours = (pass: rgb("#1c6b3a"), fail: rgb("#b3261e"), outside-scope: rgb("#8a5200"))
#let (body-width, clause-width, count-width) = (176mm, 32mm, 7mm)

#set document(title: sheet.title, date: none)
#set text(font: "Libertinus Serif", size: 10pt, fill: ink, lang: "en", hyphenate: false)
#set par(leading: 0.5em, spacing: 0.6em)
#set list(spacing: 0.65em)
#show raw: set text(size: 8pt)
#show heading.where(level: 1): set text(size: 16pt)
#show heading.where(level: 2): it => block(
  width: 100%, sticky: true, above: 1.4em, below: 0.5em, inset: (bottom: 3pt), stroke: (bottom: 0.5pt + ink),
  text(size: 11.5pt, it.body),
)

// A word with no end must still break, and a number must not break from its unit.
#let (endless, measure-of) = (regex("[^ ]{28,}"), regex("([0-9]) (mm|m |kN|N/|%)"))
#let with-breaks(found) = found.text.clusters().chunks(8).map(array.join).join("\u{200b}")
#let glued(found) = found.captures.join("\u{a0}")
#let words(it) = it.replace(endless, with-breaks).replace(measure-of, glued)

#let is-nothing(it) = it == ("row", "", ())
#let is-tall((kind, _, parts)) = kind in ("fraction", "root") or parts.any(is-tall)
#let plain(it) = math.class("normal", if it.clusters().len() == 1 { symbol(it) } else { it })
#let maths((kind, it, parts)) = {
  let inner = parts.map(maths)
  if kind == "letter" {
    symbol(it)
  } else if kind == "sign" {
    h(0.25em) + plain(it) + h(0.25em)
  } else if kind == "times" {
    h(0.14em)
  } else if kind == "mark" {
    plain(it.trim()) + if it == ", " { h(0.3em) }
  } else if kind == "unit" {
    if it != "°" { h(0.2em) }
    math.upright(text(font: ("Libertinus Serif", "New Computer Modern Math"), box(it)))
  } else if kind == "fraction" {
    math.frac(..inner.zip(parts).map(((side, part)) => if is-tall(part) { math.display(side) } else { side }))
  } else if kind == "root" {
    math.sqrt(inner.join())
  } else if kind == "fence" {
    let (open, close) = it.clusters()
    math.lr([#math.class("opening", symbol(open))#inner.join()#math.class("closing", symbol(close))])
  } else if kind == "script" {
    let (below, above) = range(1, 3).map(n => if not is-nothing(parts.at(n)) { inner.at(n) })
    math.attach(inner.at(0), br: below, tr: above)
  } else if kind == "row" {
    inner.join(default: [])
  } else {
    math.upright(it)
  }
}

#let line-of(boxes) = for it in boxes {
  let (kind, said, _) = it
  if kind == "words" {
    words(said)
  } else if kind == "value" {
    box(said)
  } else if kind == "strong" {
    box(strong(said))
  } else if kind == "aside" {
    text(fill: quiet, words(said))
  } else if kind == "code" {
    raw(said)
  } else {
    // Its own bounds set the height of the line, so that fractions never touch.
    box({
      set text(top-edge: "bounds", bottom-edge: "bounds") if is-tall(it)
      set par(leading: if is-tall(it) { 0pt } else { 0.5em })
      math.equation(math.display(maths(it)))
    })
  }
}

#let ruled(header, rows, columns, right) = table(
  columns: columns,
  stroke: (_, y) => (bottom: 0.4pt + rule),
  inset: (left: 0pt, right: 7pt, y: 3.5pt),
  align: (x, _) => if x in right { end } else { start },
  table.header(..header.map(it => text(size: 8.5pt, weight: "bold", fill: quiet, words(it)))),
  ..rows.flatten().map(table.cell.with(breakable: false)),
)

#let values(tables) = for it in tables {
  let across = it.header.len() - 2
  let columns = (if across > 3 { 32% } else { 44% }, 10%, ..(1fr,) * across)
  block(above: 0.9em, breakable: it.rows.len() > 12, ruled(it.header, it.rows.map(row => row.map(line-of)), columns, it.right))
}

#let bar(it) = if it.bar != none {
  box(width: 22mm, height: 6pt, {
    place(rect(width: sheet.unity * 100%, height: 100%, fill: rgb("#e2e5e9")))
    place(rect(width: it.bar * 100%, height: 100%, fill: colours.at(it.verdict)))
    place(dx: sheet.unity * 100%, dy: -1.5pt, line(angle: 90deg, length: 9pt, stroke: 0.9pt))
  })
}

#let rated(it) = (
  ..(..it.cells, it.ratio).map(said => text(weight: if it.governs { "bold" } else { "regular" }, words(said))),
  bar(it),
  text(size: 8.5pt, weight: "bold", fill: colours.at(it.verdict), it.word),
)

#let figures(pictures) = if pictures != () {
  block(above: 1.2em, below: 0.8em, width: 100%, align(center, pictures.map(((title, svg, width)) => box(
    baseline: 100%,
    inset: (bottom: 4pt),
    stack(
      spacing: 3pt,
      text(size: 9pt, weight: "bold", words(title)),
      image(bytes(svg), format: "svg", width: width * 0.68pt, alt: title),
    ),
  )).join([ #h(3mm, weak: true) ])))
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

#let at-right(body) = [ #box(width: 1fr)#sym.wj#box(inset: (left: 1em), body)]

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

#let element(it, number) = {
  [#heading(level: 1, words(it.title))#label("element-" + str(number))]
  block(text(size: 9pt, fill: quiet, words(it.subtitle)))
  let colour = colours.at(it.rating.verdict)
  block(width: 100%, spacing: 1em, inset: 7pt, fill: wash, stroke: (left: 3pt + colour), {
    par(text(size: 11.5pt, weight: "bold", fill: colour, tracking: 0.4pt, it.rating.word) + h(0.8em) + words(it.verdict_line))
    for reason in it.reasons { par(line-of(reason)) }
  })
  if it.verifications != () {
    let header = ("Verification", "Clause", "Demand", "Limit", "Utilisation", "", "Verdict")
    let narrow(row) = row.enumerate().map(((n, cell)) => if n == 1 { text(size: 8.5pt, cell) } else { cell })
    ruled(header, it.verifications.map(rated).map(narrow), (1fr, 22mm, ..(auto,) * 5), (2, 3, 4))
  }
  values(it.reported)
  figures(it.pictures)
  heading(level: 2)[Inputs]
  values(it.inputs)
  if it.entries != () { heading(level: 2, it.heading) }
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

#let job(page-number) = {
  let field(name, said) = stack(
    spacing: 3pt, text(size: 7pt, fill: quiet, name), if said == "" { hide[X] } else { said },
  )
  let given(name) = field(name, words(sheet.header.at(name)))
  let logo = if sheet.logo != none {
    grid.cell(rowspan: 2, align: horizon, image(sheet.logo, width: 30mm, height: 13mm, fit: "contain"))
  }
  grid(
    columns: (..if logo != none { (auto,) }, 1fr, 1fr, 1fr, 1fr),
    stroke: 0.5pt + ink,
    inset: 4pt,
    align: top,
    ..if logo != none { (logo,) },
    grid.cell(colspan: 3, field("Project", strong(words(sheet.header.Project)))),
    ..("Reference", "By", "Checked", "Date").map(given),
    field("Page", page-number),
  )
}

#context {
  set page(
    paper: "a4",
    margin: (left: 20mm, right: 14mm, bottom: 16mm, top: 17mm + measure(job[1], width: body-width).height),
    header-ascent: 5mm,
    header: context job[#here().page() of #counter(page).final().first()],
    footer: context {
      let begun = query(heading.where(level: 1)).filter(it => it.location().page() <= here().page())
      if begun != () { text(size: 8pt, fill: quiet, begun.last().body) }
    },
  )
  for notice in sheet.notices { block(width: 100%, inset: 5pt, stroke: 0.5pt + colours.outside-scope, words(notice)) }
  let several = sheet.elements.len() > 1
  if several {
    heading(level: 1)[Summary]
    let row((number, it)) = {
      let target = label("element-" + str(number))
      (..rated(it.rating), link(target, context locate(target).page()))
    }
    let header = ("Element", "Code", "Check", "Utilisation", "", "Verdict", "Page")
    ruled(header, sheet.elements.enumerate().map(row), (1fr, auto, 1fr, ..(auto,) * 4), (3, 6))
  }
  for (number, it) in sheet.elements.enumerate() {
    if several { pagebreak() }
    element(it, number)
  }
}
