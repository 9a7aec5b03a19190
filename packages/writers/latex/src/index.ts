import {type PreparedDocument, type Writer, worksOf} from '@snekdown/prepare'
import {bibtexOf} from './bibtex/database.ts'
import {writeBody} from './body.ts'
import {stateOf} from './context.ts'
import {symbolsIn} from './math/symbols.ts'
import {defineCharacters} from './preamble/characters.ts'
import {setUpPages} from './preamble/pages.ts'
import {environment, paragraphs} from './syntax.ts'

export const latex: Writer = {
  capabilities: {
    lowering: 'pandoc',
    drawings: true,
    images: () => ({
      formats: ['png', 'jpeg', 'pdf'],
      forPrint: true,
      upright: true,
      wholePages: true
    })
  },
  write
}

async function write(document: PreparedDocument): Promise<string> {
  const state = stateOf(document, await symbolsIn(document))
  const {preamble, layout, bibtex} = state
  setUpPages(document, layout, preamble)
  const body = writeBody(state)
  const works = bibtex ? worksOf(document) : []
  const database = works.length > 0 ? bibtexOf(works, document.locale) : ''
  defineCharacters(document, `${preamble}${body}${database}`, preamble)

  const source = `${paragraphs([String(preamble), '\\begin{document}', body, '\\end{document}'])}\n`
  if (!database) return source
  const file = `${bibtex?.file}.bib`
  if (document.alone)
    return `${environment('filecontents*', database, `[overwrite]{${file}}`)}\n${source}`
  document.addFile(file, database)
  return source
}
