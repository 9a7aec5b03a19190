import {piecesOf} from './call.ts'
import {isCall} from './content.ts'

const hook = /^(?:pre|post)(?:title|author|date)$/

/** The package titling has hooks that add lines and a logo. A `\maketitle` that shows them, if any. */
export function titleFromHooks(header: string): string {
  if (!/\\p(?:re|ost)(?:title|author|date)\{/.test(header)) return ''
  const hooks = piecesOf(header.replace(/(?<!\\)%.*/g, '')).filter((piece) => isCall(piece, hook))
  return `\\def\\maketitle{${hooks.map(({groups}) => groups[0]).join('\\par ')}}`
}
