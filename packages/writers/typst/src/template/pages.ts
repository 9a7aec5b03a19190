import {builtInFonts} from '../fonts.ts'
import {string} from '../syntax.ts'

export const pages = `
// Pages

// Starts a page, which is a right-hand one if both sides are printed. A page between stays blank.
#let new-chapter() = context {
  set page(header: none, footer: none)
  pagebreak(weak: true, to: if is-two-sided() { "odd" })
}

// Follows each heading of the first two levels, with its text for the head of the page.
// It is measured here, since measuring in the head would cost one more pass over the document.
#let running-head(level: 1, number: none, body) = context {
  let text = if number == none { body } else [#number#h(0.6em)#body]
  let mark = metadata((title: body, text: text, width: measure(text).width))
  if level == 1 [#mark<snek.chapter>] else [#mark<snek.section>]
}

// The first of the marks on this page, or else the last one before it.
#let current-mark(marks) = {
  let next = query(marks.after(here())).at(0, default: none)
  if next != none and next.location().page() == here().page() { return next }
  query(marks.before(here())).at(-1, default: none)
}

// Only this chapter's sections are asked for, so an edit elsewhere leaves its pages as they are.
#let current-section(chapter) = {
  let marks = selector(<snek.section>).after(chapter.location())
  let next = selector(<snek.chapter>).after(chapter.location(), inclusive: false)
  current-mark(marks.before(next))
}

#let page-head(class, title, two-sided) = context {
  let chapter = current-mark(selector(<snek.chapter>))
  if here().page() == 1 or chapter == none { return }
  if class == "book" and chapter.location().page() == here().page() { return }
  let (major, minor) = if class == "book" or title == none or chapter.value.title == [#title] {
    let section = current-section(chapter)
    (chapter.value, if section != none { section.value })
  } else { ((text: title, width: measure(title).width), chapter.value) }
  let is-left = calc.even(here().page())
  set text(size: 0.85em, fill: quiet-color, hyphenate: false)
  set par(justify: false, first-line-indent: 0pt, leading: 0.7em)
  block(width: 100%, stroke: (bottom: hairline), inset: (bottom: 0.7em), if two-sided {
    if is-left { major.text } else { align(end, if minor == none { major.text } else { minor.text }) }
  } else {
    layout(area => {
      major.text
      if minor != none and 0.9 * (major.width + minor.width) < area.width { h(1fr); minor.text }
    })
  })
}

#let count-pages-anew() = [#counter(page).update(1)#metadata(none)<snek.first-page>]

// The head of a page comes before its text, in which the count may start again.
#let shown-page-number() = {
  let is-first = query(<snek.first-page>).any(mark => mark.location().page() == here().page())
  if is-first { "1" } else { counter(page).display() }
}

// The head or the foot of a page: its content, and the page's number if that belongs on this edge.
#let page-edge(edge, page-number, two-sided, body) = context {
  let (wanted, ..side) = page-number.split("-")
  if wanted != edge { return body }
  let is-left = two-sided and calc.even(here().page()) != (text.dir == rtl)
  let side = (left: left, center: center, right: right, outside: if is-left { left } else { right }).at(side.first())
  let number = block(inset: (bottom: if edge == "top" { 0.6em } else { 0em }), text(size: 0.9em, shown-page-number()))
  if body == none { return align(side, number) }
  if side == center { return stack(spacing: 0.3em, body, align(center, number)) }
  let is-first = (side == left) != (text.dir == rtl)
  grid(columns: if is-first { (auto, 1fr) } else { (1fr, auto) }, column-gutter: 1.5em, align: bottom, ..if is-first { (number, body) } else { (body, number) })
}

// The top of a turned page is where the book is bound, so the margins turn with it. Its head and
// its number stay where they are on the other pages.
#let landscape(body) = context {
  let (width, height, header, footer) = (page.width, page.height, page.header, page.footer)
  let (top: head, bottom: foot, left: before, right: after) = page-margins()
  // Which side is bound depends on the page.
  if is-two-sided() { (before, after) = (calc.max(before, after),) * 2 }
  let edge(side, room, body) = if body != auto { place(side, block(width: 100%, height: 0.7 * room, align(side.inv(), body))) }
  let upright = block(width: width, height: height, inset: (left: before, right: after), edge(top, head, header) + edge(bottom, foot, footer))
  page(
    flipped: true,
    columns: 1,
    margin: (top: before, bottom: after, left: foot, right: head),
    header: if header == auto { auto },
    footer: if footer == auto { auto },
    foreground: page.foreground + place(center + horizon, rotate(90deg, upright)),
    body,
  )
}

// A page of another PDF. It has margins of its own, so it may reach into those at the sides.
#let included-page(body) = context {
  let size = measure(body)
  let on-page = if size.width > size.height { landscape } else { page.with(columns: 1) }
  on-page(layout(area => {
    let factor = calc.min(1, 1.15 * area.width / size.width, area.height / size.height)
    let shown = scale(factor * 100%, reflow: true, block(..size, body))
    block(width: 100%, height: area.height, place(center + horizon, shown))
  }))
}

// A title above the columns of a page.
#let across-columns(body) = place(top, float: true, scope: "parent", clearance: 2.4em, block(width: 100%, {
  set columns(1)
  body
}))

// The size of a heading that is usually so many times as large as the text.
#let heading-scale(factor) = calc.min(1 + (factor - 1) * headings.growth, headings.limit) * 1em

#let heading-number(it) = if it.numbering != none { numbering(it.numbering, 1) }

#let chapter-heading(it) = block(width: 100%, inset: (top: 3.2em), below: 2.8em + extra-leading, {
  if it.numbering != none {
    let name = if it.supplement == [] { heading-number(it) } else { it.supplement }
    block(below: 1.5em, text(size: heading-scale(1.2), weight: "regular", fill: main-color, tracking: 0.06em, smallcaps(name)))
  }
  text(size: heading-scale(2.15), it.body)
})

#let section-heading(it) = block(if it.numbering == none { it.body } else {
  grid(columns: 2, column-gutter: 0.75em, text(fill: main-color, heading-number(it)), it.body)
})

#let part-page(body) = page(header: none, footer: none, columns: 1, {
  show heading: set align(center)
  v(1fr)
  body
  v(2fr)
})

#let author-card(author) = {
  text(size: 1.2em, author.name)
  set text(size: 0.9em)
  if author.affiliation != none { linebreak(); author.affiliation }
  if author.email != none { linebreak(); link("mailto:" + author.email, author.email) }
  if author.orcid != none { linebreak(); link("https://orcid.org/" + author.orcid, "ORCID " + author.orcid) }
}

// Where authors share an affiliation, each has \`marks\`, such as "1,2".
#let numbered-authors(authors) = {
  block(spacing: 1.1em, text(size: 1.2em, authors.map(author => box(author.name + super(author.marks))).join(", ")))
  set text(size: 0.9em)
  let places = authors.map(author => author.affiliation).filter(place => place != none).join("; ").split("; ").dedup()
  block(spacing: 1.1em, places.enumerate(start: 1).map(((number, place)) => [#super(str(number)) #place]).join(linebreak()))
  let contacts = for author in authors {
    let links = if author.email != none { (link("mailto:" + author.email, author.email),) } + if author.orcid != none {
      (link("https://orcid.org/" + author.orcid, "ORCID " + author.orcid),)
    }
    if links != none { ([#author.name: #links.join(", ")],) }
  }
  if contacts != none { block(spacing: 1.1em, contacts.join(linebreak())) }
}

#let author-cards(authors) = {
  if authors.any(author => author.at("marks", default: none) != none) { return numbered-authors(authors) }
  for row in authors.chunks(if authors.len() == 4 { 2 } else { 3 }) {
    block(spacing: 1.4em, grid(columns: row.len(), column-gutter: 2.5em, ..row.map(author-card)))
  }
}

#let title-page(above: (), title: none, subtitle: none, authors: (), lines: (), date: none, logo: none) = new-chapter() + page(header: none, footer: none, columns: 1, {
  set par.line(numbering: none)
  set align(center)
  set par(justify: false, first-line-indent: 0pt, leading: 0.55em)
  set text(hyphenate: false)
  let crowded = above.len() + lines.len() > 12
  let show-lines(all) = for line in all { block(spacing: if crowded { 0.7em } else { 1.1em }, text(size: 1.1em, line)) }
  v(if above == () { 2fr } else { 0.5fr })
  if logo != none { block(below: if above == () { 4em } else { 2em }, width: 45%, context {
    // A tall logo would push the last lines off the page.
    let height = measure(logo, width: 16em).height
    box(width: 100% * calc.min(1, 10em.to-absolute() / calc.max(height, 1pt)), logo)
  }) }
  if above != () { show-lines(above); v(1.5fr) }
  // A long title is smaller, so that the page holds all of its lines.
  if title != none { context {
    let length = measure(title).width / text.size
    block(text(size: heading-scale(if length > 45 { 1.7 } else if length > 30 { 2.2 } else { 2.7 }), weight: "semibold", title))
  } }
  if subtitle != none { block(above: 2em, width: 85%, text(size: heading-scale(1.4), style: "italic", subtitle)) }
  block(spacing: 3em, line(length: 20%, stroke: 0.8pt + main-color))
  author-cards(authors)
  v(1.5fr)
  show-lines(lines)
  v(1.5fr)
  if date != none { block(text(size: 1.1em, date)) }
  v(0.5fr)
}) + new-chapter()

// The title of an article, at the top of its first page.
#let title-block(above: (), title: none, subtitle: none, authors: (), lines: (), date: none, logo: none) = block(width: 100%, below: 2.6em, {
  set par.line(numbering: none)
  set align(center)
  set par(justify: false, first-line-indent: 0pt, leading: 0.55em)
  set text(hyphenate: false)
  if logo != none { block(below: 2em, width: 30%, logo) }
  for line in above { block(spacing: 0.9em, line) }
  if title != none { block(below: 1.6em, text(size: heading-scale(1.9), weight: "semibold", title)) }
  if subtitle != none { block(above: 1.1em, below: 1.6em, text(size: 1.2em, style: "italic", subtitle)) }
  author-cards(authors)
  for line in lines { block(spacing: 0.9em, line) }
  if date != none { block(above: 1.4em, date) }
})

// The place for set and show rules of your own. They win over those below.
#let extra-rules(body) = body

// The whole document passes through this function. Its arguments are the settings and the metadata.
#let template(
  class: none,
  title: none,
  authors: (),
  description: none,
  keywords: (),
  lang: "en",
  region: none,
  dir: ltr,
  width: 210mm,
  height: 297mm,
  margin: auto,
  two-sided: false,
  column-count: 1,
  heads-and-numbers: true,
  running-heads: true,
  page-number: "bottom-center",
  line-numbers: false,
  justify: true,
  indent: true,
  overhang: true,
  font: (),
  heading-font: (),
  code-font: (),
  math-font: (),
  other-fonts: (),
  font-size: 11pt,
  note-size: none,
  line-spacing: 1,
  ..others,
  body,
) = {
  // Typst's own search for a font misses symbols that these have.
  let built-in = (${builtInFonts.map(string).join(', ')})
  let fonts = (..font, "Libertinus Serif", ..other-fonts, ..built-in)
  let leading = 1.3em * line-spacing - 0.7em

  set document(title: title, author: authors, description: description, keywords: keywords)
  set page(
    width: width,
    height: height,
    margin: margin,
    numbering: "1",
    columns: column-count,
    header: if heads-and-numbers { page-edge("top", page-number, two-sided, if running-heads { page-head(class, title, two-sided) }) },
    footer: if heads-and-numbers { page-edge("bottom", page-number, two-sided, none) },
  )
  set columns(column-count, gutter: 1.6 * font-size)
  set par.line(numbering: number => text(size: 0.7 * font-size, fill: quiet-color, style: "normal", weight: "regular", str(number))) if line-numbers
  show selector.or(figure, table, footnote.entry): set par.line(numbering: none)
  set text(font: fonts, size: font-size, lang: lang, region: region, dir: dir, top-edge: 0.7em, overhang: overhang)
  set par(justify: justify, leading: leading, justification-limits: (spacing: (min: 80%, max: 150%)))
  // With a class, paragraphs are indented. Without, there is space between them.
  set par(spacing: leading + 0.6em) if class == none or not indent
  set par(spacing: leading, first-line-indent: 1.4em) if class != none and indent
  set block(spacing: leading + 0.6em)

  let sizes = if class == "book" { (1, 1.35, 1.15, 1, 1, 1) } else { (1.45, 1.2, 1.08, 1, 1, 1) }
  set heading(supplement: [])
  show heading: set text(font: heading-font + fonts, size: font-size, weight: "semibold", hyphenate: false)
  show heading: set par(justify: false, first-line-indent: 0pt, leading: 0.5em)
  show heading: it => {
    set text(size: heading-scale(sizes.at(it.level - 1)))
    set text(weight: "regular", style: "italic") if it.level > 4
    set block(above: 1.7em + extra-leading, below: 0.9em + extra-leading, sticky: true, breakable: is-tall(it.body))
    if it.level == 1 and (class == "book" or it.supplement != []) { chapter-heading(it) } else { section-heading(it) }
  }

  show link: it => if type(it.dest) == str { text(fill: main-color, it) } else { it }
  set list(indent: 0.6em, body-indent: 0.6em)
  set enum(indent: 0.4em, body-indent: 0.6em)
  set terms(hanging-indent: 1.4em, separator: h(0.7em, weak: true))
  show selector.or(list, enum, terms): set par(spacing: leading + 0.4em, first-line-indent: 0pt)
  show quote.where(block: true): set block(spacing: leading + 0.7em)
  show quote.where(block: true): it => block(width: 100%, inset: (x: 1.2em, y: 0.3em), stroke: side-bar(1.5pt + luma(205)), {
    set par(leading: leading - extra-leading, spacing: leading + 0.4em, first-line-indent: 0pt)
    it.body
    if it.attribution != none { align(end, block(text(size: 0.92em)[--- #it.attribution])) }
  })

  show raw: set text(font: (..code-font, "DejaVu Sans Mono", ..other-fonts, ..built-in), dir: ltr)
  // Code is smaller than text, but a line of it is as tall, so that cells share a baseline.
  show raw.where(block: false): set text(top-edge: 0.875em)
  show raw.where(block: true): set text(size: 0.75 * font-size, style: "normal")
  show raw.where(block: true): set par(justify: false, leading: 0.65em)
  show raw.where(block: true): set block(width: 100%, fill: luma(247), inset: (x: 0.9em, y: 1em), radius: 2pt, spacing: 1.4em + extra-leading)
  show raw.where(block: true): set align(left)

  show math.equation: set text(font: (..math-font, "New Computer Modern Math", ..fonts), weight: 400)

  set figure(numbering: none, gap: 1em)
  set place(clearance: 1.8em + extra-leading / 2)
  show figure: set block(spacing: 1.7em)
  show figure.where(placement: none): set block(breakable: true)
  show selector.or(figure.where(kind: table), figure.where(kind: raw)): set figure.caption(position: top)
  show figure.caption: it => block(sticky: it.position == top, breakable: is-tall(it.body), inset: (x: if column-count > 1 { 0em } else { 1.4em }), {
    set text(size: if note-size == none { 0.9em } else { note-size })
    set par(leading: 0.55em, first-line-indent: 0pt)
    align(start, it.body)
  })

  set super(typographic: false, size: 0.68em)
  set sub(typographic: false, size: 0.68em)
  set footnote.entry(separator: line(length: 30%, stroke: hairline), clearance: 1.5em, gap: 0.7em, indent: 0pt)
  show footnote.entry: note-entry
  show footnote.entry: set text(size: if note-size == none { 0.85 * font-size } else { note-size })
  show footnote.entry: set par(leading: 0.55em, spacing: 0.7em, first-line-indent: 0pt)

  extra-rules(body)
}
`
