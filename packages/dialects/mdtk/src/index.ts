import type {Run} from '@snekdown/core'
import type {Dialect} from '@snekdown/dialect-shared'
import {Halt, MappedText} from '@snekdown/dialect-shared'
import {findAssets} from './assets.ts'
import {foldBlocks} from './blocks.ts'
import {flatten} from './flatten.ts'
import {nameHeadings} from './headings.ts'
import {finishInlines} from './inlines.ts'
import {mark} from './marks.ts'
import {setUp} from './setup.ts'

export type {MdtkOptions} from './options.ts'

export const mdtk: Dialect = {
  *expand(text, context) {
    const input = yield* setUp(context)
    return yield* flatten(input ? MappedText.of(input) : text, context)
  },
  parsesItself: true,
  extensions: () => [
    // `---` on the first line is a rule like any other.
    {name: 'front-matter'},
    {
      name: 'included-urls',
      transform: (run) => ({preprocess: [() => interpret(run), findAssets(run)]})
    }
  ]
}

/** Make the document's tree from its flat text. */
function interpret(run: Run): void {
  const marked = mark(run)
  const tree = run.parse(marked.source)
  const {origins} = run
  run.tree = tree
  try {
    const tocs = foldBlocks(run, tree, marked)
    for (const node of tree.children) if (!origins.has(node)) origins.set(node, marked.source)
    finishInlines(run, marked)
    nameHeadings(run, tocs)
  } catch (error) {
    if (!(error instanceof Halt)) throw error
    tree.children = []
  }
}
