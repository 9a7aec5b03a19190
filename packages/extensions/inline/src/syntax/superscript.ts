import {consumeAs, isBlank} from '@snekdown/syntax-kit'
import {resolveAll} from 'micromark-util-resolve-all'
import {codes} from 'micromark-util-symbol'
import type {Code, Construct, Event, Token, TokenizeContext} from 'micromark-util-types'

/** Each `^` is a token at first. They are paired once the whole text is known. */
export const superscript: Construct = {
  name: 'snekSuperscript',
  previous,
  resolveAll: pairCarets,
  tokenize(effects, ok, nok) {
    const before = this.previous
    if (!previous(before)) return nok

    return (code) => {
      const caret = consumeAs(effects, 'snekCaret', code)
      return (after) => {
        if (after === codes.caret) return nok(after)
        caret._open = !isBlank(after)
        caret._close = !isBlank(before)
        caret._snekAfterBlank = isBlank(before)
        return ok(after)
      }
    }
  }
}

/** `^^` is a smile, and `[^` starts a footnote or a citation. */
function previous(code: Code): boolean {
  return code !== codes.caret && code !== codes.leftSquareBracket
}

function pairCarets(events: Event[], context: TokenizeContext): Event[] {
  if (!events.some(([, token]) => token.type === 'snekCaret')) return events
  const paired: Event[] = []
  let opener: {token: Token; index: number} | undefined

  for (const event of events) {
    const [kind, token] = event
    paired.push(event)
    if (kind !== 'exit' || token.type !== 'snekCaret') continue
    token.type = 'data'

    if (opener && !opener.token._snekAfterBlank) {
      const between = context.sliceSerialize({start: opener.token.end, end: token.start})
      if (/\s/.test(between)) opener = undefined
    }

    if (opener && token._close) {
      wrap(paired, opener.index, opener.token, token, context)
      opener = undefined
    } else if (token._open) opener = {token, index: paired.length - 2}
  }

  // The tokenizer keeps using the array that it handed over.
  events.length = 0
  for (const event of paired) events.push(event)
  return events
}

/** Turn the events from `index` on, which start and end with a caret, into a superscript. */
function wrap(
  events: Event[],
  index: number,
  opener: Token,
  closer: Token,
  context: TokenizeContext
): void {
  const whole: Token = {type: 'snekSuperscript', start: {...opener.start}, end: {...closer.end}}
  const inside = events.splice(index).slice(2, -2)
  const spans = (context.parser.constructs.insideSpan.null ?? []).filter(
    (span) => span !== superscript
  )

  events.push(['enter', whole, context])
  for (const event of resolveAll(spans, inside, context)) events.push(event)
  events.push(['exit', whole, context])
}
