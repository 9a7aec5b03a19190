// The package algorithm2e, whose blocks are arguments, as the lines of `algorithmic`.
import {callsIn, type Piece, piecesOf} from './call.ts'
import {deepest} from './content.ts'

const signs = /\\(?:Kw[A-Z]|SetKw|SetAlgo|DontPrintSemicolon|eIf\b)|\\;\s*$/m

/** For each command, what stands before its first argument, and after each. */
const blocks: Record<string, string[]> = {
  If: ['\\If{', '}', '\\EndIf'],
  uIf: ['\\If{', '}', ''],
  eIf: ['\\If{', '}', '\\Else ', '\\EndIf'],
  ElseIf: ['\\ElsIf{', '}', '\\EndIf'],
  uElseIf: ['\\ElsIf{', '}', ''],
  Else: ['\\Else ', '\\EndIf'],
  For: ['\\For{', '}', '\\EndFor'],
  ForEach: ['\\ForEach{', '}', '\\EndFor'],
  ForAll: ['\\ForAll{', '}', '\\EndFor'],
  Switch: ['\\Open{\\textbf{switch} ', '}', '\\Close'],
  Case: ['\\Open{\\textbf{case} ', '}', '\\Close'],
  Other: ['\\Open{\\textbf{otherwise}}', '\\Close'],
  While: ['\\While{', '}', '\\EndWhile']
}

/** What the document's `\SetKw…` declare, by name: blocks as above, words, and TeX in a line. */
interface Keywords {
  blocks: Record<string, string[]>
  words: Record<string, string>
  inLine: Record<string, (argument: string | undefined) => string>
}

const words: Record<string, string> = {
  KwIn: 'Input:',
  KwOut: 'Output:',
  KwData: 'Data:',
  KwResult: 'Result:',
  Input: 'Input:',
  Output: 'Output:',
  KwRet: 'return',
  Return: 'return'
}

/** Nothing for the body of an `algorithm` that is written in another way. */
export function asAlgorithmic(body: string, header: string): string | undefined {
  if (!signs.test(body) || body.includes('{algorithmic}')) return undefined
  return linesOf(
    body.replace(/(?<!\\)\\;/g, '\\\\').replace(/\}\s+\{/g, '}{'),
    keywordsIn(header + body),
    0
  )
}

function keywordsIn(tex: string): Keywords {
  const known: Keywords = {blocks: {...blocks}, words: {...words}, inLine: {}}
  for (const {name: setter, groups} of callsIn(tex, /\\SetKw[a-zA-Z]*/g)) {
    const [name = '', word = '', after = ''] = groups
    const kind = setter.slice('SetKw'.length)
    const bold = `\\textbf{${word}}`
    if (!/^[a-z]+$/i.test(name)) continue
    if (kind === 'InOut' || kind === 'Input') known.words[name] = `${word}:`
    else if (kind === 'Prog' || kind === 'For')
      known.blocks[name] = [`\\Open{${bold} `, ` \\textbf{${after}}}`, '\\Close']
    else if (kind === 'Block') known.blocks[name] = [`\\Open{${bold}}`, '\\Close']
    else if (kind === 'Comment') known.inLine[name] = (text = '') => `\\Comment{${text}}`
    else if (kind === 'Function')
      known.inLine[name] = (list) => `\\texttt{${word}}${list === undefined ? '' : `(${list})`}`
    else known.inLine[name] = (text = '') => `${kind ? `{${word}}` : bold} ${text}`
  }
  return known
}

function linesOf(tex: string, known: Keywords, depth: number): string {
  const lines: string[] = []
  let statement = ''
  const end = (...more: string[]): void => {
    if (statement.trim()) lines.push(`\\State{${statement.trim()}}`)
    lines.push(...more)
    statement = ''
  }
  for (const piece of depth > deepest ? [] : piecesOf(tex)) {
    const {name = '', groups = []} = piece.type === 'call' ? piece : {}
    const [first = '', second = ''] = groups
    const [opener, ...closers] = blockFor(name, known) ?? []
    if (opener) {
      const parts = closers.map((closer, at) => {
        const group = groups[at] ?? ''
        return (
          (closer.endsWith('}') ? inLine(group, known, depth) : linesOf(group, known, depth + 1)) +
          closer
        )
      })
      end(`${opener}${parts.join('')} `)
    } else if (name === 'Begin') end(linesOf(first, known, depth + 1))
    else if (name === 'Repeat')
      end(`\\Repeat ${linesOf(second, known, depth + 1)}\\Until{${first}}`)
    else if (Object.hasOwn(known.words, name))
      end(`\\State{\\textbf{${known.words[name]}} ${inLine(first, known, depth)}}`)
    else if (/^tc[pc]$/.test(name)) statement += `\\Comment{${first}}`
    else if (piece.type === 'row' || piece.type === 'par') end()
    else if (!/^(?:Set[A-Z]|DontPrint|BlankLine|LinesNum|caption|label)/.test(name))
      statement += typedAs(piece, known, depth)
  }
  end()
  return lines.join('')
}

/** `\lIf` and `\uCase` differ from `\If` and `\Case` only in their layout. */
function blockFor(name: string, {blocks}: Keywords): string[] | undefined {
  const key = [name, name.replace(/^[lu](?=[A-Z]|eIf)/, '')].find((each) =>
    Object.hasOwn(blocks, each)
  )
  return key === undefined ? undefined : blocks[key]
}

function inLine(tex: string, known: Keywords, depth: number): string {
  const pieces = depth > deepest ? [] : piecesOf(tex)
  return pieces.map((piece) => typedAs(piece, known, depth + 1)).join('')
}

function typedAs(piece: Piece, known: Keywords, depth: number): string {
  if (piece.type === 'snekInlineMath') return `$${piece.value}$`
  if (piece.type === 'text') return piece.value.replace(/[&%$#{}]/g, '\\$&')
  if (piece.type !== 'call') return piece.type === 'row' ? '\\\\' : ''
  const {
    name,
    groups: [first],
    value
  } = piece
  if (name === 'KwTo') return '\\textbf{to} '
  const shown = Object.hasOwn(known.inLine, name) ? known.inLine[name] : undefined
  return shown ? shown(first && inLine(first, known, depth)) : value
}
