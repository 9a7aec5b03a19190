export const shared = `
// The look of a Snekdown document. Snekdown works out all numbers except those of pages and notes.
// In a template of your own, each definition replaces Snekdown's of the same name. Delete those
// that you do not change. \`meta\` has the document's metadata, \`link-color\` is the setting,
// \`headings\` follows from \`heading_size\`, and \`extra-leading\` is what \`line_spacing\` adds between lines.

#let main-color = link-color
#let quiet-color = luma(85)
#let hairline = 0.4pt + luma(160)

// A place that links can lead to.
#let anchor(name) = [#metadata(none)#name]

// Typst's first pass knows no labels, and would leave a link's text out. Since that moves all later
// lines, it would cost one more pass over the whole document.
#let link-to(target, body) = context if query(target) == () { body } else { link(target, body) }

#let reference(target, body) = link-to(target, text(fill: main-color, body))

// A bar on the side where lines start.
#let side-bar(bar) = if text.dir == rtl { (right: bar) } else { (left: bar) }

// A numbering that gives this number, whatever Typst has counted.
#let shown-as(number) = (..) => number

// The number that is printed on the page of a label.
#let page-of(target) = context {
  let place = locate(target)
  numbering(place.page-numbering(), ..counter(page).at(place))
}

// This and the next three need a context.
#let is-two-sided() = type(page.margin) == dictionary and "inside" in page.margin

#let page-size() = {
  let sizes = (page.width, page.height).map(size => if size == auto { 1000in } else { size })
  if page.flipped { sizes.rev() } else { sizes }
}

#let page-margins() = {
  let (width, height) = page-size()
  let margin(whole, ..names) = {
    let sides = if type(page.margin) == dictionary { names.pos().map(name => page.margin.at(name, default: none)) } else { (page.margin,) }
    let side = sides.find(side => side not in (none, auto))
    if side == none { return calc.min(width, height) * 2.5 / 21 }
    (side + 0% + 0pt).length.to-absolute() + (side + 0% + 0pt).ratio * whole
  }
  (top: margin(height, "top"), bottom: margin(height, "bottom"), left: margin(width, "left", "inside"), right: margin(width, "right", "outside"))
}

// The size of a column, which is usually a page without its margins.
#let text-area() = {
  let ((width, height), margin) = (page-size(), page-margins())
  let count = calc.min(page.columns, columns.count)
  let gutters = (count - 1) * columns.gutter.length.to-absolute()
  (width: (width - margin.left - margin.right - gutters) / count, height: height - margin.top - margin.bottom)
}

// Whether something may be too tall to keep on one page. It needs a context.
#let is-tall(body) = measure(body, width: 0.85 * text-area().width).height > 0.6 * text-area().height

#let centered(body) = align(center, block({
  set par(justify: false, first-line-indent: 0pt)
  body
}))

#let unslanted(body) = context if text.style == "normal" { body } else { text(style: "normal", body) }

#let tick(checked) = text(font: "DejaVu Sans Mono", if checked { "\\u{2611}" } else { "\\u{2610}" })
`
