import {existsSync, readFileSync} from 'node:fs'
import {withDiagrams} from '@snekdown/host-shared'
import remarkSnekdown, {type Options} from '@snekdown/remark'
import type {Root} from 'mdast'
import type {Preset, Processor, Transformer} from 'unified'
import type {VFile} from 'vfile'

export type {Options}

/** Snekdown for the `remarkPlugins` of Velite's `markdown` and `mdx`: `[snekdown(options)]`. */
export default function snekdown(options: Options = {}): Preset {
  return {
    plugins: [
      [remarkSnekdown, withDiagrams({log: true, ...options})],
      remarkWholePage,
      remarkCopyImported
    ]
  }
}

/** Velite cuts the front matter off, which holds settings and counts in the lines of messages. */
function remarkWholePage(this: Processor): undefined {
  // Last, since Snekdown looks at the front matter as it starts to parse.
  this.use(function () {
    const {parser} = this
    if (!parser) return
    this.parser = (text, file) => {
      const parse = (value: string) => parser(value, Object.assign(file, {value})) as Root
      const page = pageEndingIn(text, file)
      const tree = page ? parse(page) : undefined
      // Some dialects have no front matter, and would show it.
      return tree?.children[0]?.type === 'yaml' ? tree : parse(text)
    }
  })
}

/** Nothing for other Markdown, such as that in a field of the front matter. */
function pageEndingIn(body: string, {path}: VFile): string | undefined {
  const page = path && existsSync(path) ? readFileSync(path, 'utf8').trim() : ''
  const before = page.slice(0, -body.length)
  return page.endsWith(body) && /^---\s.*\n---\s+$/s.test(before) ? page : undefined
}

/** In MDX, Velite copies linked files before imports have brought theirs, so it gets another turn. */
function remarkCopyImported(this: Processor): Transformer | undefined {
  const [copy, ...settings] =
    this.attachers.find(([{name}]) => name === 'remarkCopyLinkedFiles') ?? []
  return copy?.call(this, ...settings) as Transformer | undefined
}
