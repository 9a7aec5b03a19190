import type {Handlers} from '../context.ts'
import {holdNote} from './footnotes.ts'

/** By package, the commands and environments for which authors usually load it. */
const providers = Object.entries({
  array: 'newcolumntype arraybackslash',
  booktabs: 'toprule midrule bottomrule',
  calc: 'real widthof',
  caption: 'captionof captionsetup',
  colortbl: 'cellcolor rowcolor arrayrulecolor',
  csquotes: 'enquote blockquote',
  fancyhdr: 'fancyhead fancyfoot fancyhf',
  geometry: 'newgeometry',
  listings: 'lstlisting lstinline lstset',
  longtable: 'longtable',
  multicol: 'multicols',
  multirow: 'multirow',
  pdflscape: 'landscape',
  pdfpages: 'includepdf',
  placeins: 'FloatBarrier',
  rotating: 'sidewaystable sidewaysfigure',
  setspace: 'singlespacing onehalfspacing doublespacing setstretch spacing singlespace doublespace',
  siunitx: 'SI si qty num unit',
  subcaption: 'subfigure subcaption',
  tabularx: 'tabularx',
  tikz: 'tikzpicture tikz',
  ulem: 'uline sout',
  wrapfig: 'wrapfigure'
})

const packageOf = new Map(
  providers.flatMap(([name, commands]) => commands.split(' ').map((command) => [command, name]))
)

export const raw = {
  /** The TeX that an author wrote for LaTeX. Its usual packages are loaded. */
  snekRaw({format, value}, context) {
    const {preamble, labels, copy, heldNotes} = context
    if (format !== 'latex' && format !== 'tex') return ''
    if (copy && /^\\(?:footnote|label|index)\b/.test(value)) return ''
    for (const [, command = ''] of value.matchAll(/\\(?:begin\{)?([a-zA-Z]+)/g)) {
      const needed = packageOf.get(command)
      if (needed) preamble.use(needed, ...(needed === 'ulem' ? ['normalem'] : []))
    }
    const note = heldNotes && /^\\footnote\{(.*)\}$/s.exec(value)?.[1]
    if (note) return holdNote(labels.forNote(), note, context)
    // A comment in its last line would swallow what follows.
    return /(?<!\\)%.*$/.test(value) ? `${value}\n{}` : value
  }
} satisfies Handlers
