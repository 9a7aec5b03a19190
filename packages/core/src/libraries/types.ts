import type {Root} from 'mdast'
import type {RunOptions} from '../options.ts'

export type Emoji = Pick<typeof import('gemoji'), 'nameToEmoji'>
export type HtmlTokenizer = Pick<typeof import('parse5'), 'Tokenizer' | 'TokenizerMode'>

/** What a run reads. */
export interface Input {
  tree: Root
  options: RunOptions
}
