export const blocks = `
// Blocks

#let separator() = block(width: 100%, spacing: 1.5em, align(center, line(length: 30%, stroke: hairline)))

// Makes an image smaller if the page has no room for it.
#let fitted(body) = layout(area => {
  // Measured within the area, an image that is too wide would seem to fit.
  let size = measure(body)
  if size.width <= area.width { size = measure(body, width: area.width) }
  if size.width == 0pt or size.height == 0pt { return body }
  let factor = calc.min(area.width / size.width, 0.8 * calc.min(area.height, text-area().height) / size.height)
  if factor >= 1 { body } else { scale(factor * 100%, reflow: true, box(width: size.width, body)) }
})

#let absent-image(body) = box(stroke: hairline, inset: (x: 0.4em), outset: (y: 0.3em), text(fill: quiet-color, body))

// Pictures and their caption stay on one page. If no page has room for them, they run on.
#let whole-figure(placement: none, ..parts) = {
  let plain = figure(..parts)
  let in-place = block(width: 100%, spacing: 1.4em + extra-leading, layout(area => {
    block(width: 100%, breakable: measure(plain, width: area.width).height > text-area().height, plain)
  }))
  if placement == none { return in-place }
  context {
    let (width, height) = text-area()
    if measure(plain, width: width).height > height { in-place } else { figure(placement: placement, ..parts) }
  }
}

// A figure or a table that is set "here", or at the "top" or "bottom" of a page, or on a "page" of
// its own. A wide one spans all columns. One that is taller than a page runs on where it is.
#let placed(where: "top", wide: false, body) = {
  set columns(1) if wide
  context {
    let (width, height) = text-area()
    let float = place.with(float: true, scope: if wide { "parent" } else { "column" })
    if where == "here" and not wide { place.flush() + body }
    else if measure(body, width: width).height > height { if wide { page(columns: 1, body) } else { body } }
    else if where == "page" { float(top, clearance: 0pt, block(width: 100%, height: height, align(start + horizon, body))) }
    else { float(if where == "bottom" { bottom } else { top }, block(width: 100%, align(start, body))) }
  }
}

// One row of a layout. A row that is not full stands in the middle.
#let side-by-side(shares, alignment, ..parts) = align(center, block(width: shares.sum() * 100%, grid(
  columns: shares.map(share => share * 1fr), gutter: 1.2em, align: alignment, ..parts,
)))

#let subfigures(rows) = {
  show figure.caption: it => align(center, block(text(size: 0.9em, it.body)))
  rows
}

// For the languages that Typst does not highlight itself.
#let code-colors = (
  keyword: rgb("#d73948"),
  name: rgb("#4b69c6"),
  string: rgb("#198810"),
  number: rgb("#b60157"),
  comment: rgb("#74747c"),
)

#let colored(line, pieces) = {
  let at = 0
  for (start, end, color) in pieces {
    line.slice(at, start)
    text(fill: code-colors.at(color), line.slice(start, end))
    at = end
  }
  line.slice(at)
}

// What a program has printed stands under its code, beside a rule.
#let code-output(body) = {
  show raw.where(block: true): set block(fill: none, stroke: (left: 1pt + luma(210)), radius: 0pt, inset: (x: 0.9em, y: 0.4em))
  body
}

// Code with line numbers, with lines that wrap, or with the colours of each line's pieces.
#let code-lines(numbered: false, wraps: false, colors: none, body) = {
  show raw.line: it => {
    let gutter = if numbered { str(it.count).len() * 0.602em + 1em } else { 0em }
    let line = {
      if numbered { pdf.artifact(box(width: gutter, inset: (right: 1em), align(right, text(fill: luma(110), str(it.number))))) }
      if colors == none { it.body } else { [#colored(it.text, colors.at(it.number - 1, default: ()))] }
    }
    // A box cannot go on to the next page, so a very long line gets none.
    if not wraps or it.text.len() < 30 or it.text.len() > 600 { return line }
    let indent = gutter + (calc.min(it.text.len() - it.text.trim(at: start).len(), 16) + 4) * 0.602em
    // Highlighting cuts a long word into short pieces, which \`breaking-anywhere\` does not see.
    let line = if it.text.contains(regex("[!-~]{40}")) { show regex("[,;(=]"): sign => sign + box(); line } else { line }
    box(width: 100%, inset: (left: indent), h(-indent) + line)
  }
  body
}

// Short code stays on one page.
#let unbroken(body) = block(width: 100%, breakable: false, spacing: 1.4em + extra-leading, body)

// For text or code with a word that is longer than a line.
#let breaking-anywhere(body) = {
  show regex("[!-\\u{58f}\\u{2190}-\\u{27ff}]{30,}"): it => context {
    let letters = it.text.clusters().map(box).join()
    // Boxes have no direction of their own, so they are isolated in right-to-left text.
    if text.dir == rtl { "\\u{2066}" + letters + "\\u{2069}" } else { letters }
  }
  body
}

// A footnote. It and its mark move to the next page unless this much room is left on this one.
#let note(room: 0pt, body) = footnote(metadata(room) + h(0.2em) + body)

#let note-entry(it) = {
  let first = it.note.body.at("children", default: ()).at(0, default: [])
  if first.func() != metadata or first.value == 0pt { return it }
  block(breakable: false, inset: (bottom: first.value), spacing: 0pt, it)
  v(-first.value)
}

// Only a block that cannot break moves to the page of its footnotes. A tall one must break.
#let with-its-notes(body) = context block(width: 100%, breakable: is-tall(body), body)

// A list whose items are blocks of their own, so that one can move to the page of its footnote.
#let split-list(tight: true, ..items) = context {
  let items = items.pos()
  let (inner, outer) = (par.leading + if tight { 0em } else { 0.4em }, par.leading + 0.6em)
  for (index, (has-notes, body)) in items.enumerate() {
    let (above, below) = (0, items.len() - 1).map(end => if index == end { outer } else { inner })
    block(width: 100%, above: above, below: below, breakable: not has-notes or is-tall(body), body)
  }
}

// A block inside so many lists or quotes that it is set after them, with an indent of its own.
#let deep-block(indent: 0%, marker: none, quoted: false, body) = context pad(..if text.dir == rtl { (right: indent) } else { (left: indent) }, block(
  width: 100%,
  stroke: if quoted { side-bar(1.5pt + luma(205)) },
  {
    set par(justify: false, first-line-indent: 0pt)
    grid(columns: (1.2em, 1fr), column-gutter: 0.5em, grid.cell(align: end, marker), body)
  },
))

// The parts of an inline formula that stay on one line. Typst breaks it after operators and relations.
#let unbreakable-parts(body) = {
  let atoms(it) = if it.has("children") { it.children.map(atoms).flatten() } else if it.func() == math.lr { atoms(it.body) } else { (it,) }
  let parts = ([],)
  for atom in atoms(body) {
    parts.last() += atom
    let is-sign = type(atom.at("text", default: none)) == str and atom.text.contains(regex("^[+=<>−±×⋅∈∉∧∨∩∪∼-⊇←-↔⇒⇔↦]$"))
    if is-sign or atom.at("class", default: none) in ("binary", "relation") { parts.push([]) }
  }
  parts
}

#let formula(body, alt) = math.equation(body.body, alt: alt)

// It gets smaller if a part is wider than its room, which is a share of the line.
#let long-formula(body, alt, room) = context {
  let widest = calc.max(1pt, ..unbreakable-parts(body.body).map(part => measure(math.equation(part)).width))
  set text(size: calc.min(1, room * text-area().width / widest) * 1em)
  formula(body, alt)
}

// Each of the rows is a label in the formula, and the number that stands level with it.
#let display-formula(body, alt, number: none, rows: ()) = block(width: 100%, spacing: 1.2em + extra-leading, layout(area => {
  let plain = math.equation(block: true, body.body, alt: alt)
  let size = measure(plain)
  let numbers = (number, ..rows.map(row => row.last())).filter(one => one != none)
  let side = calc.max(0pt, ..numbers.map(one => measure(one).width + text.size))
  let room = area.width - side
  let most = 0.95 * text-area().height
  // Only a formula of several lines can run on to the next page.
  let has-lines = body.body.at("children", default: ()).any(part => part.func() == linebreak)
  if numbers == () and size.width <= room and (has-lines or size.height <= most) {
    return {
      show math.equation: set block(breakable: size.height > area.height / 3)
      plain
    }
  }

  // Typst sets a number on the formula's baseline, but only if the formula can stay centred.
  if rows == () and size.width + 2 * side <= area.width and size.height <= most {
    let shown = text(font: text.font, style: "normal", number)
    return math.equation(block: true, body.body, alt: alt + " " + number, numbering: shown-as(shown))
  }

  let factor = calc.min(1, room / calc.max(size.width, 1pt), most / calc.max(size.height, 1pt))
  let shown = if factor == 1 { plain } else { scale(factor * 100%, reflow: true, box(width: size.width, plain)) }
  block(width: 100%, breakable: false, {
    for (target, number) in rows {
      place(top + end, context move(
        dy: locate(target).position().y - here().position().y,
        text(top-edge: "baseline", bottom-edge: "baseline", style: "normal", number),
      ))
    }
    if number != none { place(horizon + end, text(style: "normal", number)) }
    // It moves aside for its number only if it must.
    pad(right: if size.width + 2 * side > area.width { side } else { 0pt }, align(center, shown))
  })
}))

// The body of a proof ends with metadata if its last formula has the mark already.
#let statement(kind, head, body, apart: false) = block(width: 100%, spacing: 1.3em + extra-leading, {
  let title = if kind == "proof" {
    show strong: it => it.body
    emph[#head.]
  } else [#head.]
  if apart { block(sticky: true, title) } else { title + h(0.5em) }
  set text(style: "italic") if kind in ("theorem", "lemma", "corollary", "proposition")
  body
  let is-marked = body.at("children", default: ()).at(-1, default: []) == metadata("qed")
  if kind == "proof" and not is-marked { h(1fr); sym.wj; sym.space.nobreak; sym.qed }
})

#let callout(variant, head, body) = context {
  let color = rgb((note: "#1f5fa8", tip: "#1d7339", important: "#6b42b8", warning: "#8f5f00", caution: "#b3261e").at(variant))
  block(width: 100%, spacing: 1.3em + extra-leading, inset: (x: 1em, y: 0.9em), fill: color.lighten(95%), stroke: side-bar(2pt + color), {
    set par(first-line-indent: 0pt, spacing: 1em + extra-leading)
    block(sticky: true, below: 0.75em + extra-leading, text(fill: color, weight: "bold", head))
    body
  })
}

#let keyword-line(body) = block(width: 100%, spacing: 1.2em + extra-leading, body)

#let abstract(head, body) = context block(width: 100%, spacing: 2em + extra-leading, inset: (x: if page.columns > 1 { 0em } else { 2.5em }), {
  align(center, block(sticky: true, below: 1em + extra-leading, strong(head)))
  set text(size: 0.95em)
  body
})
`
