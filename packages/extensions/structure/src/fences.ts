import {nearest, type Run, type Site} from '@snekdown/core'
import type {Metadata} from '@snekdown/metadata/toolkit'
import {typedAt} from '@snekdown/placeholders/toolkit'
import type {Code} from 'mdast'
import type {SnekBlock} from './nodes.ts'
import {rules} from './rules.ts'

/** Put before a fence's brackets, so that the parser reads them as a placeholder's. */
const lead = '[[x]]'

/**
 * A fence's language, and the text from its brackets on. Other tools put brackets there too, as in
 * `[1-3]` and `[config.js]`, so they count only with one of our keys.
 */
export function bracketsOf({lang, meta, data}: Code): [lang: string, rest: string] | undefined {
  if (!meta?.startsWith('[') && !lang?.includes('[')) return undefined
  const [, language = '', rest = ''] =
    /^([^\s[]*)\s*(\[.*)/.exec(`${lang} ${data?.snekMeta ?? meta ?? ''}`) ?? []
  const keys = rest.split(']', 1)[0]?.matchAll(/[[\s,]([\w-]+)(?=\s*(=)|[\s,]|$)/g) ?? []
  const isOurs = [...keys].some(([, key = '', equals]) =>
    nearest(key, equals ? ['id', 'caption', 'short', 'alt', 'line_numbers'] : ['line_numbers'])
  )
  return isOurs ? [language, rest.trimEnd()] : undefined
}

/** Read the brackets of fences, and take them off. Gives the block that is to stand for each. */
export function readFences(run: Run, fences: [Code, Site][]): Map<Code, SnekBlock> {
  const blocks = new Map<Code, SnekBlock>()
  for (const [code, site] of fences) {
    const [language, rest = ''] = bracketsOf(code) ?? []
    const [paragraph] = run.parse({path: undefined, text: lead + rest}).children
    const first = paragraph?.type === 'paragraph' ? paragraph.children[0] : undefined
    const metadata: Metadata | undefined =
      first?.type === 'snekPlaceholder' ? first.metadata : undefined
    const position = firstLine(site)
    if (!metadata) {
      const reason =
        'These brackets cannot be read. Close each quote and the brackets, as in `[id=a caption="Text"]`'
      run.report(rules['fence-metadata-invalid'], reason, {...site, position})
      continue
    }
    code.lang = language || null
    code.meta = rest.slice(metadata.raw.length).trim() || null
    delete code.data?.snekMeta
    blocks.set(code, {
      type: 'snekBlock',
      form: 'fence',
      name: '',
      metadata,
      children: [code],
      position
    })
  }
  return blocks
}

function firstLine(site: Site): Site['position'] {
  const start = site.position?.start
  const length = Math.max(0, typedAt(site).search(/[\r\n]|$/))
  return (
    start && {
      start,
      end: {...start, column: start.column + length, offset: (start.offset ?? 0) + length}
    }
  )
}
