import type {Document, Task} from '@snekdown/core'
import type {Dialect} from '../dialect.ts'
import {Halt} from '../shared/includes.ts'
import {MappedText} from '../shared/mapped-text.ts'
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
      transform: (document) => ({preprocess: [() => interpret(document), findAssets(document)]})
    }
  ]
}

/** Make the document's tree from its flat text. */
function* interpret(document: Document): Task {
  const marked = mark(document)
  const [tree = document.tree] = yield* document.parse([{source: marked.source}])
  const {origins} = document
  document.tree = tree
  try {
    const tocs = foldBlocks(document, tree, marked)
    for (const node of tree.children) if (!origins.has(node)) origins.set(node, marked.source)
    finishInlines(document, marked)
    nameHeadings(document, tocs)
  } catch (error) {
    if (!(error instanceof Halt)) throw error
    tree.children = []
  }
}
