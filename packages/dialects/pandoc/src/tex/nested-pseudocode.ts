// The package algorithm2e, whose blocks are arguments, as the lines of `algorithmic`.
import {type Piece, piecesOf} from './call.ts'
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
  ForEach: ['\\ForAll{', '}', '\\EndFor'],
  ForAll: ['\\ForAll{', '}', '\\EndFor'],
  While: ['\\While{', '}', '\\EndWhile']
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
export function asAlgorithmic(body: string): string | undefined {
  if (!signs.test(body) || body.includes('{algorithmic}')) return undefined
  return linesOf(body.replace(/(?<!\\)\\;/g, '\\\\').replace(/\}\s+\{/g, '}{'), 0)
}

function linesOf(tex: string, depth: number): string {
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
    const [opener, ...closers] = (Object.hasOwn(blocks, name) && blocks[name]) || []
    if (opener) {
      const parts = closers.map((closer, at) => {
        const group = groups[at] ?? ''
        return (closer === '}' ? group : linesOf(group, depth + 1)) + closer
      })
      end(`${opener}${parts.join('')} `)
    } else if (name === 'Begin') end(linesOf(first, depth + 1))
    else if (name === 'Repeat') end(`\\Repeat ${linesOf(second, depth + 1)}\\Until{${first}}`)
    else if (Object.hasOwn(words, name)) end(`\\State{\\textbf{${words[name]}} ${first}}`)
    else if (/^tc[pc]$/.test(name)) statement += `\\Comment{${first}}`
    else if (piece.type === 'row' || piece.type === 'par') end()
    else if (!/^(?:Set[A-Z]|DontPrint|BlankLine|LinesNum|caption|label)/.test(name))
      statement += typedAs(piece)
  }
  end()
  return lines.join('')
}

function typedAs(piece: Piece): string {
  if (piece.type === 'snekInlineMath') return `$${piece.value}$`
  if (piece.type === 'text') return piece.value.replace(/[&%$#{}]/g, '\\$&')
  return piece.type === 'call' ? piece.value : ''
}
