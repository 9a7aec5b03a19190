// The environment `algorithmic`, of the packages algorithmic and algpseudocode.
import {text} from '@snekdown/model'
import type {Paragraph, PhrasingContent} from 'mdast'
import {type Call, piecesOf} from './call.ts'
import type {FloatContext} from './content.ts'
import {setCurrent} from './counters.ts'
import {expand} from './macros.ts'

/** The TeX of a line, and what it does to the indent before and after. */
type Line = [tex: string, before?: number, after?: number]

/** The commands that start a line. */
const lines: Record<string, Line> = {
  state: ['#1'],
  statex: ['#1'],
  // For algorithm2e: a line that opens a block, and one that closes it.
  open: ['#1', 0, 1],
  close: ['*end*', -1],
  require: ['*Require:* #1'],
  ensure: ['*Ensure:* #1'],
  input: ['*Input:* #1'],
  output: ['*Output:* #1'],
  if: ['*if* #1 *then*', 0, 1],
  elsif: ['*else if* #1 *then*', -1, 1],
  else: ['*else* #1', -1, 1],
  for: ['*for* #1 *do*', 0, 1],
  forall: ['*for all* #1 *do*', 0, 1],
  foreach: ['*for each* #1 *do*', 0, 1],
  linecomment: ['$\\triangleright$ #1'],
  while: ['*while* #1 *do*', 0, 1],
  loop: ['*loop*', 0, 1],
  repeat: ['*repeat*', 0, 1],
  until: ['*until* #1', -1],
  function: ['*function* \\textsc{#1}(#2)', 0, 1],
  procedure: ['*procedure* \\textsc{#1}(#2)', 0, 1],
  ...Object.fromEntries(
    ['if', 'for', 'while', 'loop', 'function', 'procedure'].map((name) => [
      `end${name}`,
      [`*end ${name}*`, -1]
    ])
  )
}

const inLine: Record<string, string> = {
  return: '*return* #1',
  comment: '\\Comment{#1}',
  kwto: '*to* ',
  ...Object.fromEntries(
    ['and', 'or', 'not', 'to', 'true', 'false', 'print'].map((word) => [word, `*${word}* `])
  )
}

/** These have no number. */
const unnumbered = /^(?:statex|require|ensure|input|output)$/

const isKnown = (name: string): boolean =>
  [lines, inLine].some((table) => Object.hasOwn(table, name.toLowerCase()))

/** An author's own block, such as `\Switch … \EndSwitch`, shows its name. */
function lineFor(name: string, body: string): Line | undefined {
  if (Object.hasOwn(lines, name)) return lines[name]
  if (/^end[a-z]/.test(name)) return [`*end ${name.slice(3)}*`, -1]
  return name && body.includes(`\\end${name}`) ? [`*${name}* #1`, 0, 1] : undefined
}

export function pseudocode(typed: string, context: FloatContext, isNumbered = false): Paragraph {
  const {run, nodesOf, read, place} = context
  // A macro may stand for the start of a line.
  const pieces = piecesOf(typed).flatMap((piece) => {
    const tex = piece.type === 'call' && !isKnown(piece.name) && expand(run, piece, false)
    return tex && /\\(?:State|STATE|item)/.test(tex) ? piecesOf(tex) : piece
  })
  const body = typed.toLowerCase()
  let number = 0
  const children: PhrasingContent[] = []
  let depth = 0
  let isEmpty = false
  const filled = (template: string, {groups}: Call): PhrasingContent[] =>
    read(
      template
        .replace(/\*([^*]+)\*/g, '\\textbf{$1}')
        .replace(/#(\d)/g, (_, number) => groups[number - 1] ?? '')
    )

  for (const piece of pieces) {
    const name = piece.type === 'call' ? piece.name.toLowerCase().replace(/^item$/, 'statex') : ''
    // One package's `\RETURN` starts a line, and the other's follows `\State`.
    const starts = name === 'return' && !isEmpty ? lines.state : undefined
    const [tex, before = 0, after = 0] = starts ?? lineFor(name, body) ?? []
    if (tex !== undefined) {
      depth = Math.max(0, depth + before)
      if (children.length > 0) children.push({type: 'break'})
      if (isNumbered && !unnumbered.test(name)) {
        setCurrent(run, String(++number), place)
        children.push(text(`${String(number).padStart(2, '\u2007')}:\u2002`))
      }
      children.push(text('\u2003'.repeat(Math.min(depth, 12))))
      depth += after
    }
    const template = Object.hasOwn(inLine, name) ? inLine[name] : tex
    const isBlank = piece.type === 'par' || (piece.type === 'text' && piece.value.trim() === '')
    if (piece.type === 'call' && template) children.push(...filled(template, piece))
    else if (children.length > 0 || !isBlank) children.push(...nodesOf([piece]))
    if (!isBlank) isEmpty = name === 'state'
  }
  setCurrent(run, undefined, place)
  return {type: 'paragraph', children, position: place.position}
}
