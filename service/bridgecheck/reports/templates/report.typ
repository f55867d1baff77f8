// Lays out the Report of model.py, which arrives as JSON.
#import "maths.typ": formula

#let report = json(bytes(sys.inputs.report))
#let (ink, grey, rule, blue) = (rgb("#1b1f24"), rgb("#565e68"), rgb("#b9bfc6"), rgb("#17497a"))
#let tones = (good: rgb("#1d6334"), bad: rgb("#9c1c1c"), open: rgb("#7a4d00"), plain: grey)
#let washes = (good: rgb("#f1f7f2"), bad: rgb("#fbf2f1"), open: rgb("#fcf7ea"), plain: white)

// Gives a long name places at which a line can break. A hash stays whole. An empty box makes the
// break, since a zero-width space would be copied out of the PDF with the name.
#let wrapped(words) = {
  let marked = words.replace(regex("[\n\r\t\v\f\u{85}\u{2028}\u{2029}]+"), " ").replace(regex("\S{24,}"), run => {
    if run.text.contains(regex("^(sha256:)?[0-9a-f-]{24,64}$")) { return run.text }
    let dotted = run.text.replace(regex("\.[a-z]"), found => "\n" + found.text)
    dotted.replace(regex("[^\n]{28,}"), found => found.text.clusters().chunks(10).map(array.join).join("\n"))
  })
  marked.split("\n").join(box())
}
#let shortened(words, most) = {
  let letters = words.split().join(" ", default: "").clusters()
  if letters.len() > most { letters.slice(0, most).join() + "…" } else { words }
}
#let small(body) = text(size: 0.88em, fill: grey, body)
#let code(name) = text(font: "DejaVu Sans Mono", size: 6.6pt, fill: grey, wrapped(name))
#let anchor(name) = if name != "" [#metadata(none)#label(name)]
#let linked(body, target) = if target == "" { body } else {
  context {
    let found = query(label(target))
    if found.len() > 0 { link(found.first().location(), body) } else { body }
  }
}
#let mark(it) = text(fill: tones.at(it.tone), weight: "bold", {
  if it.sign != "" { text(font: "DejaVu Sans Mono", it.sign) + [~] }
  it.text
})
#let drawing(svg, width) = image(bytes(svg), format: "svg", width: width)
#let subtitle(words) = block(above: 11pt, below: 4pt, sticky: true, text(size: 10pt, weight: "bold", words))
#let note(words) = block(above: 4pt, small(wrapped(words)))

#let cell(it) = {
  anchor(it.anchor)
  if it.text != "" { linked(wrapped(it.text), it.link) + [ ] }
  if it.code != "" { code(it.code) }
  formula(it.formula)
  if it.mark != none { mark(it.mark) }
  if it.bar != "" { block(above: 0pt, drawing(it.bar, 100%)) }
  if it.note != "" {
    if it.text != "" { linebreak() }
    small(wrapped(it.note))
  }
}

#let listing(it, size: 8.5pt) = {
  if it.title != "" { subtitle(it.title) }
  set text(size: size)
  let headed = it.columns.first().title != ""
  let titles = it.columns.map(column => text(size: 0.92em, weight: "bold", fill: grey, column.title))
  block(above: 4pt, table(
    columns: it.columns.map(column => column.share * 1fr),
    align: it.columns.map(column => if column.numeric { right } else { left }),
    inset: (left: 0pt, right: 8pt, y: 3pt),
    stroke: (_, y) => (bottom: if headed and y == 0 { 0.6pt + ink } else { 0.3pt + rule }),
    ..if headed { (table.header(..titles),) },
    // A row stays on one page unless it could be longer than one.
    ..it.rows.map(row => {
      let is-long = row.any(one => one.text.len() + one.note.len() > 600)
      row.map(one => table.cell(breakable: is-long, cell(one)))
    }).flatten(),
  ))
  if it.note != "" { note(it.note) }
}

#let picture(it) = block(breakable: false, width: 100%, above: 10pt, align(center, {
  drawing(it.svg, 100%)
  block(above: 3pt, below: 12pt, small(linked(it.caption, it.link)))
}))

#let solver-run(it) = {
  block(above: 5pt, text(size: 8pt, list(indent: 0pt, body-indent: 4pt, ..it.facts.map(wrapped))))
  listing(it.outputs, size: 7.8pt)
  it.figures.filter(one => one.wide).map(picture).join()
  let halves = it.figures.filter(one => not one.wide)
  if halves.len() > 0 { block(above: 4pt, grid(columns: (1fr, 1fr), gutter: 4pt, ..halves.map(picture))) }
}

#let step(it) = {
  if it.case != "" { block(above: 7pt, below: 4pt, sticky: true, emph(upper(it.case.first()) + it.case.slice(1))) }
  if it.run != none { anchor(it.anchor) + solver-run(it.run) } else {
    block(above: 5pt, below: 5pt, {
      set par(leading: 4pt)
      anchor(it.anchor)
      if it.selects { "As" + h(0.45em) }
      wrapped(it.text)
      formula(it.formula)
      if it.result != "" { h(0.9em, weak: true) + box(emph(it.result)) }
      if it.selects { h(0.9em, weak: true) + small(it.note) }
    })
  }
  if it.note != "" and not it.selects { note(it.note) }
}

#let operand(it) = {
  formula(it.symbol)
  if it.means != "" { ", " + it.means }
  " [" + linked(text(fill: blue, it.origin), it.link) + "]"
}

#let working(it) = {
  let tone = if it.mark == none { "plain" } else { it.mark.tone }
  let basis = if it.basis == "unverified" { text(fill: tones.open, weight: "bold", upper(it.basis)) } else { it.basis }
  let is-long = it.message.len() > 600 or it.lines.len() > 4 or it.lines.any(line => line.run != none or line.note.len() > 600)
  block(breakable: is-long, spacing: 0pt, grid(
    columns: (13%, 75%, 12%),
    inset: (x, _) => (left: if x == 0 { 0pt } else { 5pt }, right: if x == 2 { 2pt } else { 5pt }, y: 4.5pt),
    stroke: (x, _) => (y: 0.4pt + rule, x: if x == 1 { 0.4pt + rule }) + if x == 2 { (left: 0.4pt + rule) },
    fill: (x, _) => if x == 2 and tone in ("bad", "open") { washes.at(tone) },
    text(size: 7.8pt, it.ref + linebreak() + small(linked(it.source, it.source_link) + ", " + basis)),
    {
      block(sticky: it.lines.len() > 0, anchor(it.anchor) + strong(it.title) + h(0.6em, weak: true) + box(code(it.id)))
      if it.message != "" { block(above: 5pt, wrapped(it.message)) }
      it.lines.map(step).join()
      for warning in it.warnings { block(above: 5pt, strong[Warning. ] + wrapped(warning)) }
      if it.where.len() > 0 { block(above: 5.5pt, text(size: 7.3pt, fill: grey, it.where.map(operand).join("; "))) }
    },
    align(right, text(size: 8.5pt, weight: "bold", {
      (..if it.mark != none { (mark(it.mark),) }, ..it.result).join(linebreak())
    })),
  ))
}

#let signatures(it) = block(breakable: false, above: 8pt, table(
  columns: (2fr, 4fr, 4fr, 2fr),
  rows: (auto, 34pt),
  align: horizon,
  stroke: (_, y) => if y > 0 { 0.5pt + ink },
  [], ..it.fields.map(small),
  ..it.roles.map(role => (strong(role), ..it.fields.map(_ => []))).flatten(),
))

#let blocks(items, level: 1) = for it in items {
  if it.kind == "section" {
    let body = {
      [#heading(level: level, it.title)#label(it.anchor)]
      if it.note != "" { block(sticky: true, below: 5pt, if it.mark != none { mark(it.mark) + " · " } + small(it.note)) }
      blocks(it.blocks, level: level + 1)
    }
    // Signatures stay on the page that says what they are under.
    let is-whole = it.blocks.len() == 2 and it.blocks.last().kind == "signatures"
    if is-whole { block(breakable: false, above: 18pt, body) } else { body }
  } else if it.kind == "note" { block(above: 7pt, it.text) } else {
    (table: listing, figure: picture, working: working, signatures: signatures).at(it.kind)(it)
  }
}

#set document(title: report.title + ": " + report.banner.mark.text, date: none)
#set text(font: "Libertinus Serif", size: 9pt, fill: ink, lang: "en")
#set par(leading: 0.5em, spacing: 0.7em)
#set heading(numbering: "1.1")
#show math.equation: set text(size: 0.96em, top-edge: "bounds", bottom-edge: "bounds")
#show heading.where(level: 1): it => block(
  width: 100%, above: 18pt, below: 6pt, inset: (bottom: 4pt), stroke: (bottom: 1pt + ink), sticky: true,
  text(size: 12pt, it),
)
#show heading.where(level: 2): it => block(above: 13pt, below: 5pt, sticky: true, text(size: 10pt, it))
#set page(
  paper: report.paper,
  margin: (left: 20mm, right: 15mm, top: 20mm, bottom: 18mm),
  header: context if counter(page).get().first() > 1 {
    set text(size: 8pt)
    grid(columns: (1fr, auto), shortened(report.title, 48), mark(report.banner.mark))
  },
  footer: context small(grid(
    columns: (1fr, auto),
    report.footer, [Sheet #counter(page).display() of #counter(page).final().first()],
  )),
)

#let label-text(words) = text(size: 7pt, tracking: 0.07em, fill: grey, upper(words))
#block(width: 100%, inset: (bottom: 7pt), stroke: (bottom: 1.2pt + ink), {
  label-text("Calculation report")
  block(above: 7pt, below: 10pt, text(size: if report.title.len() > 120 { 12pt } else { 19pt }, weight: "bold", wrapped(report.title)))
  grid(
    columns: report.particulars.len(), column-gutter: 22pt, row-gutter: 4pt,
    ..report.particulars.map(one => label-text(one.first())),
    ..report.particulars.map(one => wrapped(one.last())),
  )
})

#let tone = report.banner.mark.tone
#block(
  width: 100%, above: 10pt, inset: (x: 11pt, y: 9pt), fill: washes.at(tone),
  stroke: (left: 4pt + tones.at(tone), rest: 0.6pt + tones.at(tone)),
  {
    text(size: 15pt, mark(report.banner.mark))
    block(above: 7pt, below: 8pt, report.banner.meaning)
    grid(
      columns: (auto, 1fr), column-gutter: 12pt, row-gutter: 5pt,
      ..report.banner.facts.map(((name, words)) => (strong(name), wrapped(words))).flatten(),
    )
  },
)
#if sys.inputs.lacks-glyphs != "" {
  note("Some characters print as boxes, because no font on the machine that made this PDF has them. The HTML report shows them.")
}
#blocks(report.leading)
#blocks(report.summary)
#block(breakable: false, above: 11pt, {
  subtitle("Contents")
  text(size: 8.5pt, outline(title: none, depth: 1))
})
#blocks(report.sections)
