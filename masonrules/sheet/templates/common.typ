// What every form of the sheet shares. The data is a Sheet (formats.py), and a box of notation is (kind, text, parts).
#let sheet = json("sheet.json")
#let (ink, quiet, rule, wash) = (rgb("#1a1d21"), rgb("#4d545d"), rgb("#c9ced4"), rgb("#f2f4f6"))
#let colours = (pass: rgb("#1c6b3a"), fail: rgb("#b3261e"), outside-scope: rgb("#8a5200"))
#let paper = (a4: ("a4", 210mm), letter: ("us-letter", 8.5in)).at(sheet.paper)
#let body-width = paper.last() - 34mm

// A word with no end must still break, and a number must not break from its unit.
#let (endless, measure-of) = (regex("[^ ]{28,}"), regex("([0-9]) (mm|m |kN|N/|%)"))
#let with-breaks(found) = found.text.clusters().chunks(8).map(array.join).join("\u{200b}")
#let glued(found) = found.captures.join("\u{a0}")
#let words(it) = it.replace(endless, with-breaks).replace(measure-of, glued)

#let is-nothing(it) = it == ("row", "", ())
#let is-tall((kind, _, parts)) = kind in ("fraction", "root") or parts.any(is-tall)
#let plain(it) = math.class("normal", if it.clusters().len() == 1 { symbol(it) } else { it })
#let letter(it) = text(font: "Libertinus Serif", style: if "Α" <= it and it <= "Ω" { "normal" } else { "italic" }, it)
#let maths((kind, it, parts)) = {
  let inner = parts.map(maths)
  if kind == "letter" {
    math.class("normal", box(letter(it)))
  } else if kind == "sign" {
    h(0.25em) + plain(it) + h(0.25em)
  } else if kind == "times" {
    h(0.22em)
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
    math.attach(inner.at(0), br: below, tr: if above != none { h(0.12em) + above })
  } else if kind == "row" {
    inner.join(default: [])
  } else {
    math.upright(it)
  }
}

// What needs no building up is set as text, which is quicker, and can be searched and copied.
#let is-flat((kind, it, parts)) = {
  if kind == "script" { parts.slice(1).any(is-nothing) and parts.all(is-flat) }
  else { kind not in ("fraction", "root") and it not in ("⌊⌋", "⌈⌉", "√") and parts.all(is-flat) }
}
#let flat((kind, it, parts)) = {
  if kind == "letter" {
    letter(it)
  } else if kind == "sign" {
    "\u{a0}" + it + "\u{a0}"
  } else if kind == "times" {
    h(0.22em)
  } else if kind == "unit" {
    if it == "°" { it } else { "\u{a0}" + it }
  } else if kind == "fence" {
    it.first() + parts.map(flat).join() + it.last()
  } else if kind == "script" {
    let (base, below, above) = parts
    flat(base) + if above.at(1) == "′" { "′" } else if is-nothing(below) { super(flat(above)) } else { sub(flat(below)) }
  } else if kind == "row" {
    parts.map(flat).join()
  } else {
    it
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
  } else if is-flat(it) {
    box(flat(it))
  } else {
    // Its own bounds set the height of the line, so that fractions never touch.
    box({
      set text(top-edge: "bounds", bottom-edge: "bounds") if is-tall(it)
      set par(leading: if is-tall(it) { 0pt } else { 0.5em })
      math.equation(math.display(maths(it)))
    })
  }
}

#let ruled(header, rows, columns, right, padding: 3pt) = table(
  columns: columns,
  stroke: (_, y) => (bottom: 0.4pt + rule),
  inset: (left: 0pt, right: 7pt, y: padding),
  align: (x, _) => if x in right { end } else { start },
  table.header(..header.map(it => text(size: 8.5pt, weight: "bold", fill: quiet, words(it)))),
  ..rows.flatten().map(table.cell.with(breakable: false)),
)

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

#let picture-scale = 0.68pt
#let figures(pictures) = if pictures != () {
  block(above: 0.9em, below: 0.6em, width: 100%, align(center, pictures.map(((title, svg, width)) => box(
    baseline: 100%,
    inset: (bottom: 4pt),
    stack(
      spacing: 3pt,
      text(size: 9pt, weight: "bold", words(title)),
      image(bytes(svg), format: "svg", width: width * picture-scale, alt: title),
    ),
  )).join([ #h(3mm, weak: true) ])))
}

#let at-right(body) = [ #box(width: 1fr)#sym.wj#box(inset: (left: 1em), body)]

#let head(it, number) = {
  [#heading(level: 1, words(it.title))#label("element-" + str(number))]
  block(text(size: 9pt, fill: quiet, words(it.subtitle)))
  let colour = colours.at(it.rating.verdict)
  block(width: 100%, spacing: 0.9em, inset: 7pt, fill: wash, stroke: (left: 3pt + colour), {
    par(text(size: 11.5pt, weight: "bold", fill: colour, tracking: 0.4pt, it.rating.word) + h(0.8em) + words(it.verdict_line))
    for reason in it.reasons { par(line-of(reason)) }
  })
}
