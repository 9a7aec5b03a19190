import {
  consumeAs,
  factoryLineEnd,
  factoryMarker,
  factoryRun,
  isBlank,
  isWordCharacter
} from '@snekdown/syntax-kit'
import {frontmatterFromMarkdown, frontmatterToMarkdown} from 'mdast-util-frontmatter'
import {frontmatter} from 'micromark-extension-frontmatter'
import {markdownLineEnding} from 'micromark-util-character'
import {codes} from 'micromark-util-symbol'
import type {Code, Construct, Effects, State} from 'micromark-util-types'
import type {Extension} from '../extension.ts'

const fenced = frontmatter().flow?.[codes.dash] ?? []
const firstKey: Construct = {partial: true, tokenize: tokenizeFirstKey}

/** YAML front matter that starts with a key. Any other `---` at the top is still a rule. */
export const frontMatter: Extension = {
  name: 'front-matter',
  syntax: {
    flow: {
      [codes.dash]: {
        name: 'snekFrontMatter',
        tokenize(effects, ok, nok) {
          const {line, column} = this.now()
          if (line !== 1 || column !== 1) return nok
          return effects.check(firstKey, effects.attempt(fenced, ok, nok), nok)
        }
      }
    }
  },
  fromMarkdown: frontmatterFromMarkdown(),
  toMarkdown: frontmatterToMarkdown(),
  reuse: {prose: {}}
}

function tokenizeFirstKey(effects: Effects, ok: State, nok: State): State {
  return factoryMarker(effects, factoryLineEnd(effects, lineEnding, nok), nok, '---')

  function lineEnding(code: Code): State | undefined {
    if (!markdownLineEnding(code)) return nok(code)
    consumeAs(effects, 'lineEnding', code)
    const colon = factoryMarker(effects, (next) => (isBlank(next) ? ok : nok)(next), nok, ':')
    return factoryRun(effects, () => colon, nok, 'data', isKeyCharacter)
  }
}

function isKeyCharacter(code: Code): boolean {
  return isWordCharacter(code) || (code !== null && '_-.$"\''.includes(String.fromCharCode(code)))
}
