// The constructs that are nested in each other. A new one is a line in one of the tables below.
//
// In its source, `WORD` becomes a word of its own and `ID` a name of its own. `MOVABLE` is a word
// that a format may put before or after the rest. Other constructs go in `INLINES` or `BLOCKS`.

export interface Traits {
  /** No reader may see its words, or those of the constructs in it. */
  hidden?: true
  /** Its words keep their order, but may stand elsewhere, as a note's or a float's do. */
  moves?: true
  /** A format may leave it out, with a message that has one of these rule ids. */
  lostWith?: string[]
  /** More source, for the end of the document. */
  definition?: string
  /** The source of the file `ID.md`. */
  file?: string
  /** What that file's name ends in instead of `md`. */
  extension?: string
  /** Matches the source of constructs that its syntax cannot hold, at any depth. */
  excludes?: RegExp
  /** Changes its source once that is filled in. */
  finish?: (source: string) => string
}

export interface Construct extends Traits {
  source: string
  isBlock: boolean
}

const inline = (source: string, traits?: Traits): Construct => ({source, isBlock: false, ...traits})
const block = (source: string, traits?: Traits): Construct => ({source, isBlock: true, ...traits})

const hidden = true
const moves = true
const links = /\]\(https|<a |\]\[ID\]/
const changes = /\{(?:\+\+|~~)/
/** In `caption="…"`, HTML is text, and a quote ends the value. */
const notInValue = /["<]/

const outputs = [
  {output_type: 'stream', name: 'stdout', text: 'WORD'},
  {output_type: 'display_data', data: {'text/markdown': 'WORD'}},
  {output_type: 'display_data', data: {'text/html': '<table><tr><th>WORD<tr><td>WORD</table>'}}
]
const cells = [
  {cell_type: 'markdown', source: 'WORD'},
  {cell_type: 'code', source: 'WORD', outputs}
]
const notebook = {file: JSON.stringify({cells}), extension: 'ipynb'}

const markdown = {
  emphasis: inline('*WORD INLINES WORD*', {excludes: /^\*W/}),
  strong: inline('**WORD INLINES WORD**', {excludes: /^\*\*/}),
  strikethrough: inline('~~WORD INLINES WORD~~'),
  code: inline('`WORD`'),
  link: inline('[WORD INLINES WORD](https://example.org/)', {excludes: links}),
  referenceLink: inline('[WORD INLINES WORD][ID]', {excludes: links, definition: '[ID]: #top'}),
  image: inline('WORD ![](a.svg) WORD'),
  footnote: inline('[^ID]', {moves, definition: '[^ID]: WORD\n\n    BLOCKS'}),
  added: inline('{++WORD INLINES WORD++}', {excludes: changes}),
  replaced: inline('{~~WORD~>WORD INLINES WORD~~}', {excludes: changes}),
  reviewComment: inline('{==WORD==}{>>MOVABLE<<}'),
  addedBlocks: block('WORD {++WORD\n\nBLOCKS\n\nWORD++} WORD', {excludes: changes}),
  paragraph: block('WORD INLINES\nWORD'),
  chapter: block('# WORD INLINES WORD'),
  section: block('### WORD INLINES WORD'),
  rule: block('WORD\n\n---\n\nWORD'),
  quote: block('> WORD\n>\n> BLOCKS'),
  bareQuote: block('> BLOCKS'),
  list: block('- WORD\n\n  BLOCKS\n\n- WORD'),
  tightList: block('+ WORD INLINES\n+ WORD'),
  numberedList: block('3. BLOCKS\n\n4. WORD'),
  taskList: block('- [x] WORD INLINES\n- [ ] WORD'),
  codeBlock: block('```js\nWORD\n```'),
  tableHead: block('| WORD INLINES | WORD |\n| - | - |\n| WORD | WORD |'),
  tableCell: block('| WORD | WORD |\n| - | - |\n| WORD INLINES | WORD |')
}

const html = {
  span: inline('<span>WORD INLINES WORD</span>'),
  bold: inline('<b>WORD INLINES WORD</b>'),
  colored: inline('<span style="color:red">WORD INLINES WORD</span>'),
  unknownTag: inline('<my-tag>WORD INLINES WORD</my-tag>'),
  anchor: inline('<a href="https://example.org/">WORD INLINES WORD</a>', {excludes: links}),
  keys: inline('<kbd>WORD</kbd>'),
  lineBreak: inline('WORD<br>WORD'),
  inlineComment: inline('<!-- WORD -->', {hidden}),
  hiddenSpan: inline('<span hidden>WORD INLINES WORD</span>', {hidden}),
  undisplayedSpan: inline('<span style="display: none">WORD INLINES WORD</span>', {hidden}),
  div: block('<div>\n\nWORD\n\nBLOCKS\n\n</div>'),
  centeredDiv: block('<div align="center">WORD\n\nBLOCKS\n\n</div>'),
  linkedBlocks: block('<a href="https://example.org/">\n\nBLOCKS\n\n</a>', {excludes: links}),
  boldBlocks: block('<b>\n\nBLOCKS\n\n</b>'),
  details: block('<details open><summary>WORD</summary>\n\nBLOCKS\n\n</details>'),
  htmlQuote: block('<blockquote>\n\nBLOCKS\n\n</blockquote>'),
  htmlList: block('<ol type="a"><li>WORD<li>\n\nBLOCKS\n\n</ol>'),
  htmlTerms: block('<dl><dt>WORD<dd>\n\nBLOCKS\n\n</dl>'),
  htmlTable: block('<table><tr><th colspan="2">WORD<tr><td>WORD<td>\n\nBLOCKS\n\n</table>'),
  htmlCaption: block(
    '<table><caption>MOVABLE</caption><tr><td rowspan="2">MOVABLE<td>WORD<tr><td>WORD</table>',
    {moves}
  ),
  htmlFigure: block('<figure>\n\nBLOCKS\n\n<figcaption>MOVABLE</figcaption></figure>', {moves}),
  preformatted: block('<pre>WORD\n  WORD</pre>'),
  video: block('<div><video src="https://example.org/a.mp4">WORD</video></div>', {
    lostWith: ['html-lost', 'epub-element-dropped']
  }),
  comment: block('<!--\nWORD\n-->', {hidden}),
  style: block('<style>/* WORD */</style>', {hidden}),
  template: block('<template>\n\nWORD\n\nBLOCKS\n\n</template>', {hidden}),
  hiddenDiv: block('<div hidden>\n\nWORD\n\nBLOCKS\n\n</div>', {hidden})
}

const snekdown = {
  underline: inline('_WORD INLINES WORD_'),
  superscript: inline('^WORD INLINES WORD^', {excludes: /^\^/}),
  color: inline('§[red]WORD INLINES WORD§[]'),
  size: inline('§[size=small]WORD INLINES WORD§[]'),
  formula: inline('$$text(WORD)$$'),
  citation: inline('WORD [^work] WORD'),
  target: inline('[?ID]WORD'),
  indexMark: inline('[[index]][term=WORD]', {hidden}),
  inlineImport: inline('<[ID.md]', {file: 'WORD INLINES WORD'}),
  centered: block('|| WORD INLINES\n|| WORD'),
  quoteWithSource: block('[author=MOVABLE]> WORD\n>\n> BLOCKS'),
  equation: block('$$$[id=ID]\ntext(WORD)\n$$$'),
  figureCaption: block('![WORD INLINES WORD](a.svg)[id=ID]', {moves}),
  tableNotes: block('[notes="WORD INLINES WORD"]\n| a | b |\n| - | - |\n| c | d |', {
    moves,
    excludes: notInValue
  }),
  figureNotes: block('![WORD](a.svg)[notes="WORD INLINES WORD"]', {moves, excludes: notInValue}),
  mergedCell: block(
    '[head=2 merge]\n| WORD | < |\n| - | - |\n| WORD INLINES | WORD |\n| WORD | < |'
  ),
  subscript: inline('WORD x~WORD~ WORD'),
  decimalCell: block('[align="l d"]\n| a | b |\n| - | - |\n| WORD | 1.5 WORD INLINES |'),
  keyedHtmlTable: block('[head=0]\n<table><tr><td>*WORD*<td>WORD</table>'),
  tableBlock: block('[[begin:table]][id=ID caption=MOVABLE]\n\nWORD\n\nBLOCKS\n\n[[end:table]]', {
    moves
  }),
  tableCaption: block('[id=ID caption="WORD INLINES WORD"]\n| a | b |\n| - | - |\n| c | d |', {
    moves,
    excludes: notInValue
  }),
  listing: block('```js [id=ID caption="MOVABLE"]\nWORD\n```'),
  figure: block('[[begin:figure]][id=ID caption="MOVABLE"]\nBLOCKS\n\n[[end:figure]]', {moves}),
  subfigures: block(
    '[[begin:figure]][id=ID caption="MOVABLE"]\n![WORD INLINES](a.svg)\n![WORD](a.svg)\n[[end:figure]]',
    {moves}
  ),
  theorem: block('[[begin:theorem]][title="WORD"]\nBLOCKS\n\n[[end:theorem]]'),
  theoremTitle: block('[[begin:lemma]][title="WORD INLINES WORD"]\nWORD\n[[end:lemma]]', {
    excludes: notInValue
  }),
  proof: block('[[begin:proof]]\nBLOCKS\n\n[[end:proof]]'),
  callout: block('[[begin:note]][title="WORD"]\nBLOCKS\n\n[[end:note]]'),
  alert: block('> [!TIP]\n> WORD\n>\n> BLOCKS'),
  abstract: block('[[begin:abstract]]\nBLOCKS\n\n[[end:abstract]]'),
  landscape: block('[[begin:landscape]]\nBLOCKS\n\n[[end:landscape]]'),
  language: block('[[begin:lang]][tag=de]\nWORD\n\nBLOCKS\n\n[[end:lang]]'),
  placedFigure: block(
    '[[begin:figure]][id=ID caption="MOVABLE" place=top]\nBLOCKS\n\n[[end:figure]]',
    {moves}
  ),
  otherFormat: block('```{=rtf}\nWORD\n```', {hidden}),
  pageBreak: block('WORD\n\n[[pagebreak]]\n\nWORD'),
  templateUse: block('[[begin:ID]]\nBLOCKS\n\n[[end:ID]]\n\n<[ID.md][type=template]', {
    file: '> [[content]]'
  }),
  notebook: block('<[ID.ipynb]', notebook),
  dataValue: block('<[ID.yml][type=data]\n\n[[ID.a]]', {file: 'a: WORD', extension: 'yml'}),
  import: block('<[ID.md]', {file: 'WORD\n\nBLOCKS'})
}

const pandoc = {
  subscript: inline('WORD ~WORD~ WORD'),
  formula: inline('$\\text{WORD}$'),
  displayFormula: inline('$$\\text{WORD}$$'),
  bracketedSpan: inline('[WORD INLINES WORD]{#ID .a}'),
  underline: inline('[WORD INLINES WORD]{.underline}'),
  inlineNote: inline('^[WORD INLINES WORD]', {moves}),
  citation: inline('[WORD @work, WORD]'),
  texEmphasis: inline('\\emph{WORD}'),
  texNote: inline('\\footnote{WORD}', {moves}),
  unknownTex: inline('\\unknown{WORD}', {lostWith: ['tex-left-out']}),
  otherFormat: inline('`WORD`{=rtf}', {hidden}),
  hiddenContentSpan: inline('[WORD INLINES WORD]{.content-hidden}', {hidden}),
  fencedDiv: block('::: {.a}\nBLOCKS\n\nWORD\n:::'),
  landscape: block('::: {.landscape lang=de}\nBLOCKS\n\nWORD\n:::'),
  language: inline('[WORD INLINES WORD]{lang=fr}'),
  definitionList: block('WORD\n\n:   WORD\n\n    BLOCKS'),
  definedTerm: block('WORD INLINES\n\n:   WORD'),
  lineBlock: block('| WORD INLINES\n|   WORD'),
  letteredList: block('a)  WORD\n\n    BLOCKS\n\nb)  WORD'),
  example: block('(@) WORD INLINES'),
  gridTable: block('WORD\n\nBLOCKS', {finish: inGridTable}),
  tableCaption: block('| a | b |\n| - | - |\n| c | d |\n\n: WORD INLINES WORD {#tbl-ID}', {moves}),
  equation: block('$$\\text{WORD}$$ {#eq-ID}'),
  figureCaption: block('![WORD INLINES WORD](a.svg){#fig-ID}', {moves}),
  figure: block('::: {#fig-ID}\nBLOCKS\n\nMOVABLE\n:::', {moves}),
  subfigures: block(
    '::: {#fig-ID}\n![WORD INLINES](a.svg){#fig-IDa}\n\n![WORD](a.svg){#fig-IDb}\n\nMOVABLE\n:::',
    {moves}
  ),
  theorem: block('::: {#thm-ID}\n## WORD\n\nBLOCKS\n\n:::'),
  proof: block('::: {.proof}\nWORD\n\nBLOCKS\n\n:::'),
  callout: block('::: {.callout-note title="WORD"}\nBLOCKS\n\n:::'),
  calloutTitle: block('::: {.callout-tip}\n## WORD INLINES WORD\n\nWORD\n:::'),
  texTable: block('\\begin{tabular}{ll}\nWORD & WORD \\\\\n\\end{tabular}'),
  pageBreak: block('WORD\n\n\\newpage\n\nWORD'),
  notebook: block('{{< include ID.ipynb >}}', notebook),
  cell: block('```{r}\n#| eval: false\nWORD\n```'),
  include: block('{{< include ID.md >}}', {file: 'WORD\n\nBLOCKS'}),
  visibleContent: block('::: {.content-visible}\nWORD\n\nBLOCKS\n\n:::'),
  hiddenContent: block('::: {.content-hidden}\nWORD\n\nBLOCKS\n\n:::', {hidden}),
  texFalse: block('\\iffalse\n\nWORD\n\nBLOCKS\n\n\\fi', {hidden})
}

function inGridTable(source: string): string {
  const lines = source.split('\n')
  const width = Math.max(...lines.map(({length}) => length))
  const border = `+${'-'.repeat(width + 2)}+`
  return [border, ...lines.map((line) => `| ${line.padEnd(width)} |`), border].join('\n')
}

/** By the name of the dialect. Quarto's Markdown includes Pandoc's. */
export const constructs: Record<string, Record<string, Construct>> = {
  snekdown: {...markdown, ...html, ...snekdown},
  quarto: {...markdown, ...html, ...pandoc}
}
