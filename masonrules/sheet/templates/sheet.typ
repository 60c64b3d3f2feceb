// The job: its pages, its contents and its elements.
#import "common.typ": *
#import "calculation.typ": calculation, sections
#import "record.typ": record

#set document(title: sheet.title, date: none)
#set text(font: "Libertinus Serif", size: 9.5pt, fill: ink, lang: "en", hyphenate: false)
#set par(leading: 0.5em, spacing: 0.6em)
#set list(spacing: 0.6em)
// Figures and upright letters in a formula match those of the text around it.
#show math.equation: set text(font: ((name: "Libertinus Serif", covers: regex("[0-9A-Za-z.,=×+−/]")), "New Computer Modern Math"))
#set sub(typographic: false, size: 0.74em, baseline: 0.2em)
#set super(typographic: false, size: 0.74em, baseline: -0.38em)
#show raw: set text(size: 8pt)
#show heading.where(level: 1): set text(size: 15pt)
#show heading.where(level: 2): it => block(
  width: 100%, sticky: true, above: 1.25em, below: 0.45em, inset: (bottom: 3pt), stroke: (bottom: 0.5pt + ink),
  text(size: 11pt, it.body),
)
#show heading.where(level: 3): it => block(
  width: 100%, sticky: true, above: 0.8em, below: 0.3em, inset: 4pt, fill: wash, text(size: 9.5pt, it.body),
)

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
    inset: 3.5pt,
    align: top,
    ..if logo != none { (logo,) },
    grid.cell(colspan: 3, field("Project", strong(words(sheet.header.Project)))),
    ..("Reference", "By", "Checked", "Date").map(given),
    field("Page", page-number),
  )
}

#let footer(title) = text(size: 8pt, fill: quiet, grid(columns: (1fr, auto), gutter: 1em, words(title), sheet.program))
#let notices = for notice in sheet.warnings + sheet.notices {
  block(width: 100%, inset: 5pt, stroke: 0.5pt + colours.outside-scope, words(notice))
}

#let contents() = {
  heading(level: 1)[Contents]
  let row((number, it)) = {
    let target = label("element-" + str(number))
    let (title, ..others) = rated(it.rating)
    (link(target, title), ..others, link(target, context locate(target).page()))
  }
  let header = ("Element", "Code", "Check", "Utilisation", "", "Verdict", "Page")
  ruled(header, sheet.elements.enumerate().map(row), (1fr, 1fr, 1fr, ..(auto,) * 4), (3, 6))
  sections(sheet.notes)
}

#context {
  set page(
    paper: paper.first(),
    margin: (left: 20mm, right: 14mm, bottom: 16mm, top: 15mm + measure(job[1], width: body-width).height),
    header-ascent: 4.5mm,
    header: context job[#here().page() of #counter(page).final().first()],
  )
  let several = sheet.elements.len() != 1
  if several { page(footer: footer(""), notices + contents()) }
  for (number, it) in sheet.elements.enumerate() {
    page(footer: footer(it.title), {
      if not several { notices }
      head(it, number)
      if "working" in it { calculation(it) } else { record(it) }
    })
  }
}
