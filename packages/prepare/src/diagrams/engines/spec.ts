import {type ParseError, parse, printParseErrorCode} from 'jsonc-parser'
import {DiagramError} from '../protocol.ts'

/** A chart's JSON. */
export function parseSpec(text: string): object {
  let spec: unknown
  try {
    spec = JSON.parse(text)
  } catch {
    // `JSON.parse` does not always say where.
    const errors: ParseError[] = []
    parse(text, errors, {disallowComments: true})
    const [first] = errors
    const what = first ? printParseErrorCode(first.error).replace(/\B(?=[A-Z])/g, ' ') : 'invalid'
    const line = text.slice(0, first?.offset).split('\n').length
    throw new DiagramError(`this is not JSON (${what.toLowerCase()})`, line)
  }
  if (typeof spec === 'object' && spec !== null && !Array.isArray(spec)) return spec
  throw new DiagramError('expected a JSON object', 1)
}
