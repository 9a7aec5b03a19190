// Fields: an instruction, and the result that shows until the reader updates it.
import {element, text, w, type Xml} from '../xml.ts'
import {type RunFormat, run} from './runs.ts'

function mark(type: string, format: RunFormat): Xml {
  return run([w('fldChar', {fldCharType: type})], format)
}

export function instruction(code: string, format: RunFormat = {}, padding = ' '): Xml {
  return run(
    [element('w:instrText', {'xml:space': 'preserve'}, [text(padding + code + padding)])],
    format
  )
}

/** What stands before a result, and after it. A result may be several paragraphs. */
export function fieldEnds(code: string | Xml[], format: RunFormat = {}): [Xml[], Xml] {
  const runs = typeof code === 'string' ? [instruction(code, format)] : code
  return [[mark('begin', format), ...runs, mark('separate', format)], mark('end', format)]
}

export function field(code: string | Xml[], result: Xml[], format: RunFormat = {}): Xml[] {
  const [start, end] = fieldEnds(code, format)
  return [...start, ...result, end]
}

/** A field that shows nothing. */
export function markerField(code: string): Xml[] {
  return [mark('begin', {}), instruction(code), mark('end', {})]
}

/** Text within the quotes of an argument. Word takes curly quotes for straight ones. */
export function escaped(value: string): string {
  return value.replace(/\s+/g, ' ').replace(/[\\"“”„:;]/g, '\\$&')
}
