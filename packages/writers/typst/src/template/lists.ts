export const lists = `
// Lists that Snekdown makes

// A table of contents, or a list of figures or tables. A part has the level 0.
#let contents(kind, ..entries) = context {
  let entries = entries.pos()
  let is-nested = entries.any(entry => entry.level > 1)
  let gutters = range(7).map(level => calc.max(0pt, ..entries
    .filter(entry => entry.level == level and entry.number != "")
    .map(entry => measure(strong(entry.number)).width + 0.8 * text.size)))
  let indents = range(7).map(level => range(1, level).map(outer => calc.max(gutters.at(outer), 1.2 * text.size)).sum(default: 0pt))
  let leader = box(width: 1fr, inset: (x: 0.5em), line(length: 100%, stroke: (thickness: 0.7pt, paint: luma(130), cap: "round", dash: (0pt, 4.5pt))))
  set par(justify: false, first-line-indent: 0pt, leading: 0.6em)
  set text(hyphenate: false)

  for (index, (level, number, target, body)) in entries.enumerate() {
    let is-major = level == 0 or (level == 1 and is-nested)
    let gutter = if number == "" { 0pt } else { gutters.at(level) }
    let line = {
      if number != "" { h(-gutter); box(width: gutter, number) }
      body
      if target != none {
        if is-major { h(1fr) } else { leader }
        sym.wj
        box(width: 0pt, box(width: 2em, align(end, page-of(target))))
      }
    }
    let (near, far) = (indents.at(level) + gutter, 2em)
    set text(weight: "semibold") if is-major
    set text(size: 1.1em, fill: main-color) if level == 0
    let row = block(
      width: 100%,
      above: if is-major { 1.4em } else if kind == "section" { 0.65em } else { 0.85em } + extra-leading,
      below: 0.65em,
      inset: if text.dir == rtl { (right: near, left: far) } else { (left: near, right: far) },
      breakable: is-tall(body),
      sticky: is-major and entries.at(index + 1, default: (level: 0)).level > level,
      line,
    )
    if target == none { row } else { link-to(target, row) }
  }
  v(1.4em + extra-leading, weak: true)
}

// Each work is its marker, or none, and its text.
#let works(..entries) = {
  let entries = entries.pos()
  set par(first-line-indent: 0pt, justify: false)
  if entries.all(((marker, _)) => marker == none) {
    set par(hanging-indent: 1.6em, spacing: 1.05em + extra-leading)
    block(for (_, body) in entries { par(body) })
  } else {
    enum(indent: 0pt, spacing: 1.05em + extra-leading, numbering: number => entries.at(number - 1).first(), ..entries.map(array.last))
  }
}

#let glossary(..entries) = {
  set par(first-line-indent: 0pt, justify: false)
  grid(columns: (auto, 1fr), column-gutter: 1.4em, row-gutter: 1em + extra-leading, ..entries.pos().map(((term, long, description)) => (
    strong(term),
    if description == none { long } else [#emph(long): #description],
  )).flatten())
}

#let index-entry(term, targets, is-sub: false, see: none) = (
  letter: if not is-sub { upper(term.normalize(form: "nfd").codepoints().at(0, default: "")) },
  line: context {
    let pages = targets.map(target => (locate(target).page(), target)).dedup(key: array.first).sorted(key: array.first)
    let places = pages.map(((_, target)) => link(target, page-of(target)))
    if is-sub { h(1em) }
    (term, ..places, ..if see != none { (emph(see),) }).join(", ")
  },
)

#let index(..entries) = context columns(if page.columns > 1 { 1 } else { 2 }, gutter: 2em, {
  set text(size: 0.95em)
  set par(justify: false, first-line-indent: 0pt, hanging-indent: 2em, leading: 0.55em, spacing: 0.55em)
  let previous = none
  for (letter, line) in entries.pos() {
    if letter != none and letter != previous {
      v(1.3em, weak: true)
      previous = letter
    }
    par(line)
  }
})
`
