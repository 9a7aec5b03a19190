// The packages and definitions that a document's raw TeX needs.
import {definitionsFor, type PreparedDocument, setsUp, type TexHeader} from '@snekdown/prepare'
import {dirname, relative} from 'pathe'
import {loadCommands} from '../math/standard.ts'
import {commands as mathCommands} from '../math/vocabulary.ts'
import type {Preamble} from './preamble.ts'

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
  parallel: 'Parallel',
  pdflscape: 'landscape',
  pdfpages: 'includepdf',
  placeins: 'FloatBarrier',
  rotating: 'sidewaystable sidewaysfigure',
  setspace: 'singlespacing onehalfspacing doublespacing setstretch spacing singlespace doublespace',
  siunitx: 'SI si qty num unit',
  subcaption: 'subfigure subcaption',
  tabularx: 'tabularx',
  titling: 'thetitle theauthor thedate',
  tikz: 'tikzpicture tikz',
  ulem: 'uline sout',
  wrapfig: 'wrapfigure'
})

const packageOf = new Map(
  providers.flatMap(([name, commands]) => commands.split(' ').map((command) => [command, name]))
)

/** The usual commands and environments that need no package, besides those of math. */
const builtIn = new Set(
  `addcontentsline addtocounter appendix arraystretch baselineskip bfseries bigskip caption center
  centering chapter cleardoublepage clearpage cline def description enumerate figure fill flushleft
  flushright fontsize footnote hfill href hrule includegraphics index item itemize itshape label linebreak
  linewidth markboth maketitle mbox medskip minipage multicolumn newcommand newenvironment newline
  newpage noindent normalfont pagebreak pagenumbering pageref pagestyle par paragraph parindent
  parskip part providecommand quotation quote raggedleft raggedright ref renewcommand section
  selectfont setcounter setlength smallskip subsection subsubsection table tabular textheight textsubscript
  textsuperscript textwidth thispagestyle titlepage today url verb verbatim vfill vspace`.split(
    /\s+/
  )
)

/** These need a certain engine, or clash with the packages that do their work here. */
const replaced =
  /^(?:(?:font|math)spec|unicode-math|xe.*|xltxtra|xunicode|lua.*|ctex|polyglossia|(?:input|font)enc|babel|biblatex|natbib|cite|geometry|hyperref|subfig(?:ure)?)$/

/** The settings choose the fonts, and few installations have all of these. */
const fonts =
  /^(?:math(?:pazo|ptmx|design)|new[pt]x.*|[ptk][xp]fonts|source.*pro|libertin.*|tg.*|[Ff]ira.*|roboto.*|noto.*|plex.*|(?:eb)?garamond.*|crimson.*|[Aa]legreya.*|stix2?|bera.*|[Dd]eja[Vv]u.*|X?[Cc]harter|inconsolata|fourier|eulervm|times|palatino|helvet|courier|bookman|lato|opensans|cochineal|erewhon)$/

const ownDefinition =
  /\\(?:(?:new|provide)(?:command|environment)\*?|DeclareRobustCommand|[gex]?def)\s*\{?\\?([a-zA-Z]+)/g
const readsFile = /\\(?:include|(?:lst|verbatim)?input)/

const bare = (name: string): string => name.replace('\\', '')

export function provideForRawTex(
  {presentation, output, folder}: PreparedDocument,
  rawTex: string,
  preamble: Preamble
): void {
  // The whole of such a header would not compile: it counts on Pandoc's template.
  const header = preamble.own === undefined ? presentation.texHeader : []
  const ours = String(preamble)
  const settings = settingsFor(rawTex, header)
  const definitions = definitionsFor([rawTex, ...settings].join('\n'), header).filter(
    ({subject}) => !ours.includes(`\\newtheorem{${subject}}`)
  )
  const defined = new Set([
    ...definitions.map(({subject}) => bare(subject)),
    ...Array.from(rawTex.matchAll(ownDefinition), ([, name]) => name)
  ])
  const used = [rawTex, ...definitions.map(({source}) => source)].join('\n')

  let hasUnknown = false
  for (const [, name = ''] of used.matchAll(/\\(?:begin\{)?([a-zA-Z]+)/g)) {
    if (defined.has(name) || builtIn.has(name)) continue
    const needed = packageOf.get(name)
    if (needed) preamble.use(needed, ...(needed === 'ulem' ? ['normalem'] : []))
    else hasUnknown ||= !mathCommands.has(name)
  }
  loadCommands(used, preamble)
  if (hasUnknown) loadPackages(header, preamble)
  for (const {source, command, subject} of definitions) {
    // Only the author's class may have had what it replaces.
    if (command.startsWith('renew')) preamble.add(`\\providecommand{\\${bare(subject)}}{}`)
    preamble.add(source.includes('@') ? `\\makeatletter\n${source}\n\\makeatother` : source)
  }
  for (const setting of settings) preamble.add(setting)

  const sources = relative(dirname(output), folder)
  if (sources && readsFile.test(used) && !/[\\{}%#]/.test(sources)) {
    const path = `{{${sources}/}}`
    preamble.add(`\\graphicspath${path}\\makeatletter\\def\\input@path${path}\\makeatother`)
  }
}

/** Calls such as `\School{Leeds}`, by which a header sets the macros that some TeX uses. */
function settingsFor(tex: string, header: TexHeader): string[] {
  const used = definitionsFor(tex, header).map(({subject}) => subject)
  const setters = header.filter(({source}) =>
    Array.from(source.matchAll(/.\\(?:renewcommand|[gex]?def)\s*\{?(\\[a-z@]+)/gi)).some(
      ([, name = '']) => used.includes(name)
    )
  )
  return header
    .filter(({command}) => setters.some(({subject}) => subject === `\\${command}`))
    .map(({source}) => source)
}

function loadPackages(header: TexHeader, preamble: Preamble): void {
  for (const {source, command, subject, options} of header) {
    if (setsUp(command)) preamble.add(source)
    if (command !== 'usepackage') continue
    for (const name of subject.split(/\s*,\s*/))
      if (!replaced.test(name) && !fonts.test(name)) preamble.use(name, ...options.slice(0, 1))
  }
}
