import {
  coreRules,
  type ParseRequest,
  Problem,
  platform,
  type Run,
  type Source
} from '@snekdown/core'
import {clone} from '@snekdown/model'
import {hostParser, mdxPlugin, readsMdx} from '@snekdown/plugin'
import type {Root, RootContent} from 'mdast'
import {type Plugin, type Processor, unified} from 'unified'

/** The trees of a book's files, kept so that an edit costs the parsing of one file. */
export type ParsedFiles = Map<string, {text: string; tree: Root}>

/** Parses the files of a book with the host's syntax: as MDX or as Markdown, as each page is. */
export class BookParser {
  /** Each file's `import` and `export` statements. Every page is a module, so the book has none. */
  readonly statements = new Map<string | undefined, RootContent[]>()
  readonly parsed: ParsedFiles = new Map()
  readonly #earlier: ParsedFiles | undefined
  readonly #host: Processor
  readonly #isMdx: (source: Source) => boolean
  #other: Processor | undefined

  constructor(host: Processor, isMdx: (source: Source) => boolean, earlier?: ParsedFiles) {
    this.#host = host
    this.#isMdx = isMdx
    this.#earlier = earlier
  }

  parse(run: Run, request: ParseRequest): Root {
    const tree = this.#parseOrRecall(run, request)
    const statements = tree.children.filter(isStatement)
    if (statements.length > 0) this.statements.set(request.source.path, statements)
    return {...tree, children: tree.children.filter((node) => !isStatement(node))}
  }

  #parseOrRecall(run: Run, request: ParseRequest): Root {
    const {source, labels = []} = request
    const isMdx = this.#isMdx(source)
    const switches = (['math.dollars', 'features.at_citations', 'style.class'] as const).map(
      (key) => run.settings.get(key)
    )
    const key = JSON.stringify([source.path, isMdx, labels, ...switches])
    let known = this.#earlier?.get(key)
    if (known?.text !== source.text) {
      const processor = run.attempt({source}, () => this.#processorFor(isMdx)) ?? this.#host
      const tree = hostParser(processor)(run, request)
      // A file that cannot be parsed comes back empty, and has to be reported again.
      if (tree.children.length === 0 || this.parsed.has(key)) return tree
      known = {text: source.text, tree}
    }
    this.parsed.set(key, known)
    return clone(known.tree)
  }

  #processorFor(isMdx: boolean): Processor {
    if (isMdx === readsMdx(this.#host)) return this.#host
    this.#other ??= unified()
      .use(isMdx ? [loadMdx()] : [])
      .use(this.#host.attachers.filter(([plugin]) => plugin.name !== mdxPlugin))
      .freeze()
    return this.#other
  }
}

function isStatement({type}: {type: string}): boolean {
  return type === 'mdxjsEsm'
}

/** There is no `import()` to fall back on, since bundlers fail on one of an absent package. */
function loadMdx(): Plugin {
  const library = platform.load<{default: Plugin}>('remark-mdx', () => {
    const reason = `To read the book's MDX pages, run \`${platform.installCommand('remark-mdx')}\``
    throw new Problem(coreRules['package-missing'], reason)
  })
  return (library as {default: Plugin}).default
}
