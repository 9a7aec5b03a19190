import type {Extension} from '@snekdown/core'
import type {Code, RootContent} from 'mdast'

/** A host's highlighter wants plain code, and drops our lines. `mark` asks it for numbers instead. */
export function lineNumbersBy(mark: (plain: Code) => RootContent): Extension {
  const code = ({id, lineNumbers, ...plain}: Code) => (lineNumbers ? [mark(plain)] : undefined)
  return {name: 'host-line-numbers', writers: {html: {code}}}
}

/** For a highlighter that numbers lines if a word follows the language. */
export function lineNumbersByWord(word: string): Extension {
  return lineNumbersBy((code) => ({...code, meta: `${code.meta ?? ''} ${word}`.trim()}))
}
