// The environment `algorithmic`, of the packages algorithmic and algpseudocode.
import {text} from '@snekdown/model'
import type {Paragraph, PhrasingContent} from 'mdast'
import {type Call, piecesOf} from './call.ts'
import type {FloatContext} from './content.ts'

/** For each command that starts a line: its TeX, and what it does to the indent before and after. */
const lines: Record<string, [tex: string, before?: number, after?: number]> = {
  state: ['#1'],
  statex: ['#1'],
  require: ['*Require:* #1'],
  ensure: ['*Ensure:* #1'],
  input: ['*Input:* #1'],
  output: ['*Output:* #1'],
  if: ['*if* #1 *then*', 0, 1],
  elsif: ['*else if* #1 *then*', -1, 1],
  else: ['*else* #1', -1, 1],
  for: ['*for* #1 *do*', 0, 1],
  forall: ['*for all* #1 *do*', 0, 1],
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
  comment: '\\quad $\\triangleright$ #1',
  kwto: '*to* ',
  call: '\\textsc{#1}(#2)',
  ...Object.fromEntries(
    ['and', 'or', 'not', 'to', 'true', 'false', 'print'].map((word) => [word, `*${word}* `])
  )
}

export function pseudocode(body: string, {nodesOf, read, place}: FloatContext): Paragraph {
  const children: PhrasingContent[] = []
  let depth = 0
  let isEmpty = false
  const filled = (template: string, {groups}: Call): PhrasingContent[] =>
    read(
      template
        .replace(/\*([^*]+)\*/g, '\\textbf{$1}')
        .replace(/#(\d)/g, (_, number) => groups[number - 1] ?? '')
    )

  for (const piece of piecesOf(body)) {
    const name = piece.type === 'call' ? piece.name.toLowerCase() : ''
    // One package's `\RETURN` starts a line, and the other's follows `\State`.
    const starts = name === 'return' && !isEmpty ? lines.state : undefined
    const [tex, before = 0, after = 0] =
      starts ?? (Object.hasOwn(lines, name) ? lines[name] : []) ?? []
    if (tex !== undefined) {
      depth = Math.max(0, depth + before)
      if (children.length > 0) children.push({type: 'break'})
      children.push(text('\u2003'.repeat(Math.min(depth, 12))))
      depth += after
    }
    const template = Object.hasOwn(inLine, name) ? inLine[name] : tex
    const isBlank = piece.type === 'par' || (piece.type === 'text' && piece.value.trim() === '')
    if (piece.type === 'call' && template) children.push(...filled(template, piece))
    else if (children.length > 0 || !isBlank) children.push(...nodesOf([piece]))
    if (!isBlank) isEmpty = name === 'state'
  }
  return {type: 'paragraph', children, position: place.position}
}
