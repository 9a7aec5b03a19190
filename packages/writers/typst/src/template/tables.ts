export const tables = `
// Tables

// Small text under a table or a figure.
#let notes(body) = block(above: 0.8em, {
  set text(size: 0.9em)
  set par(leading: 0.55em, first-line-indent: 0pt)
  align(start, body)
})

// The widths of a table's columns, and the factor by which its text must shrink.
#let column-widths(room, least, most) = {
  let most = most.zip(least).map(pair => calc.max(..pair))
  if most.sum() <= room { return (most, 1) }
  // Where long words fill the room, a column of sentences would have one word on each line.
  let eased = if most.sum() > 1.4 * room { calc.min(1.35 * least.sum(), room / 0.7) } else { room }
  let total = calc.max(room, least.sum(), eased)
  let share = if most.sum() > least.sum() { (total - least.sum()) / (most.sum() - least.sum()) } else { 0 }
  (least.zip(most).map(((least, most)) => (least + (most - least) * share) * (room / total)), room / total)
}

// Makes the two sides of a decimal mark as wide as the widest in their column. It needs a context.
#let decimal-widths(cells) = {
  let numbers = cells.filter(cell => "fraction" in cell)
  ("body", "fraction").map(side => (measure(stack(..numbers.map(cell => cell.at(side)))).width / text.size + 0.01) * 1em)
}

#let decimal-cell(cell, (before, after)) = {
  set text(dir: ltr)
  box(width: before, align(right, cell.body)) + box(width: after, align(left, cell.fraction))
}

// The first row of a repeated head. It is blank at first, and as high on each page.
#let continued-row(count, body) = table.cell(colspan: count, inset: 0pt, align: center, block(width: 100%, height: 1.7em, {
  let part = counter("snek.table-part")
  part.step()
  context if part.get().first() > 1 { place(center + top, box(width: text-area().width, body)) }
}))

// \`narrowest\` has what each column cannot break. A cell is content, a dictionary if it has more
// than a body, or none where it is spanned. The head may have several rows. \`continued\` stands
// over it on later pages. A table that fits on a page is not split, unless it is \`breakable\`.
#let ruled-table(aligns: (), narrowest: (), shares: none, breakable: false, long: false, whole-rows: false, continued: none, below: none, head: (), ..cells) = {
  set text(size: 0.92em, hyphenate: false, number-width: "tabular")
  set par(justify: false, first-line-indent: 0pt, leading: 0.55em, spacing: 0.9em)
  set table.cell(breakable: false) if whole-rows
  let count = aligns.len()
  let whole-cell(cell) = if cell != none { (colspan: 1, rowspan: 1, align: auto) + if type(cell) == content { (body: cell) } else { cell } }
  let cells = cells.pos().map(whole-cell)
  let head = head.map(whole-cell).map(cell => if cell != none { (..cell, body: strong(cell.body)) })
  let rows = (head + cells).chunks(count)
  let columns = range(count).map(x => rows.map(row => row.at(x)).filter(cell => cell != none))

  block(width: 100%, spacing: 1.5em + extra-leading, layout(area => {
    let decimals = columns.map(decimal-widths)
    let least = narrowest.zip(decimals).map(((words, sides)) => calc.max(measure(words).width, sides.sum().to-absolute()))
    // The space between columns gives way before the text shrinks.
    let inset = calc.clamp((area.width - least.sum()) / (2 * count * text.size) - 0.05, 0.35, 0.6)
    let padding = (2 * inset + 0.1) * text.size
    let least = least.map(width => width + padding)
    let wanted(cells) = measure(stack(..cells.map(cell => cell.body)), width: area.width).width + padding
    let most = if shares != none { shares.map(share => share * area.width) } else {
      let most = columns.zip(least).map(((cells, least)) => calc.max(least, wanted(cells.filter(cell => cell.colspan == 1 and "fraction" not in cell))))
      // A cell that spans columns widens them only by what they lack together.
      for span in range(2, count + 1) {
        for x in range(count - span + 1) {
          let cells = columns.at(x).filter(cell => cell.colspan == span)
          if cells == () { continue }
          let lack = calc.max(0pt, wanted(cells) - most.slice(x, count: span).sum())
          for at in range(x, x + span) { most.at(at) += lack / span }
        }
      }
      most
    }
    let (widths, factor) = column-widths(area.width, least, most)
    let placed(cells, is-head: false) = for (index, cell) in cells.enumerate() {
      if cell == none { continue }
      let (body, colspan, rowspan, align: side) = cell
      if "fraction" in cell { body = decimal-cell(cell, decimals.at(calc.rem(index, count))) }
      // A rule shows which columns a heading stands over.
      if is-head and colspan > 1 and index + rowspan * count < cells.len() {
        body = block(width: 100%, outset: (bottom: 0.45em), stroke: (bottom: 0.4pt), body)
      }
      if is-head { side = if side == auto { bottom } else { side + bottom } }
      (table.cell(colspan: colspan, rowspan: rowspan, align: side, body),)
    } + ()

    let ruled(..parts) = align(center, text(size: factor * 1em, table(
      columns: widths,
      align: aligns.map(side => side + top),
      inset: (x: inset * 1em, y: 0.5em),
      stroke: none,
      ..parts,
    )))
    let top-rows = (table.hline(stroke: 0.8pt), ..if head != () { (..placed(head, is-head: true), table.hline(stroke: 0.4pt)) })
    let page-height = text-area().height
    // A head that repeats cannot break, and would leave little room for the other rows.
    let repeats = measure(ruled(..top-rows)).height < page-height / 2
    let whole(..above) = {
      let has-header = repeats and (head != () or above.pos() != ())
      block(width: 100%, spacing: 0pt, ruled(
        ..if has-header { (table.header(..above, ..top-rows),) } else { top-rows },
        ..placed(cells),
        table.hline(stroke: 0.8pt),
      ))
      if below != none {
        // Notes are as wide as the table, unless that would give them many lines.
        let width = calc.max(widths.sum(), calc.min(measure(below).width / 4, area.width))
        block(width: 100%, above: 0.8em, align(center, block(width: width, inset: (x: inset * 1em), align(start, below))))
      }
    }
    let height = if long { 2 * page-height } else { measure(whole(), width: area.width).height }
    if continued != none and repeats and height > page-height / 2 {
      counter("snek.table-part").update(0)
      v(-1.7em * factor)
      whole(continued-row(count, continued))
    } else { block(width: 100%, breakable: breakable or height > page-height, whole()) }
  }))
}
`
