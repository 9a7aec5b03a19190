/**
 * The definitions that converted formulas use. They draw beside their content and never put it
 * in a box, where it would lose its baseline and need an alternative text of its own. `attach`
 * with no scripts makes one unit of its content, as braces do in TeX.
 */
export const mathPreamble = `#let math-size(body, bottom-edge: "bounds") = measure({
  set par(leading: 1000em)
  text(top-edge: "bounds", bottom-edge: bottom-edge, math.equation(body))
})

#let framed(body, fill: none, stroke: 0.05em, radius: 0pt) = context {
  let gap = 0.3em
  let shown = math.display(body, cramped: false)
  let (width, height) = math-size(shown)
  let depth = height - math-size(shown, bottom-edge: "baseline").height
  let frame = rect(width: width + 2 * gap, height: 100%, fill: fill, stroke: stroke, radius: radius)
  box(width: gap, height: height + 2 * gap, baseline: depth + gap, place(top + left, frame))
  math.attach(shown)
  box(width: gap)
}

#let padded(body) = context {
  let (side, gap) = (0.45em, 0.3em)
  let (height, above) = (math-size(body).height, math-size(body, bottom-edge: "baseline").height)
  let depth = calc.max(height - above, 0.1 * text.size)
  box(width: side, height: calc.max(above, 0.65 * text.size) + depth + 2 * gap, baseline: depth + gap)
  math.attach(body)
  box(width: side)
}

// Takes no width. \`overhang\` is the share of it that stands to the left.
#let lapped(body, overhang) = context {
  let width = math-size(body).width / math-size(box(width: 1em)).width * 1em
  math.attach(h(-overhang * width) + body + h((overhang - 1) * width))
}

#let raised(body, by) = text(baseline: -by, body)
`
