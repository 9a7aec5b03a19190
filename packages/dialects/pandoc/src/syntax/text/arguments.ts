// What follows the name of a command that we know.

const namesByCount = [
  `hline toprule midrule bottomrule hdashline addlinespace hfill vfill hfil vfil par quad qquad null
  smallskip medskip bigskip newline newpage clearpage cleardoublepage relax strut leavevmode
  begingroup endgroup bgroup egroup phantomsection arraybackslash hrulefill dotfill`,
  `emph textit textbf textsc texttt textsl textsf textrm underline textsuperscript textsubscript
  footnote url label ref eqref autoref cref Cref pageref cite citep citet parencite textcite autocite
  caption subcaption includegraphics input part chapter section subsection subsubsection paragraph
  centerline mbox fbox hspace vspace cline cmidrule rowcolor cellcolor color pagestyle thispagestyle
  stepcounter refstepcounter bibitem`,
  `href textcolor colorbox epigraph captionof subcaptionbox parbox scalebox rotatebox raisebox rule
  setcounter addtocounter fontsize texorpdfstring nomenclature`,
  'multicolumn multirow resizebox addcontentsline ifthenelse IfFileExists'
]

const counts = new Map(
  namesByCount.flatMap((names, count) => names.split(/\s+/).map((name) => [name, count]))
)

/** How many groups a command takes. Spaces and a line's end may stand between them. */
export const groupCountOf = (name: string): number | undefined => counts.get(name)

/** Such a name is a variable of TeX's layout, and the value that it gets may follow. */
export const register =
  /^(?:[a-z]*(?:skip|penalty|badness|tolerance|indent|sep|fuzz)|kern|emergencystretch|looseness|[hv]size)(?<!(?:small|med|big|un)skip|^(?:no)?indent|^sep)$/

const length = String.raw`-?(?:[\d.]+ ?(?:pt|pc|in|cm|mm|em|ex|bp|sp|fill?)\b|[\d.]*\\[a-z]*(?:skip|width|height|indent)\b)`

/** `width 1pt height 2cm`, after `\hrule` or `\vrule`. */
export const ruleSize = new RegExp(`(?: *(?:width|height|depth) *${length}){0,3}`, 'y')

/** `=2pt`, `10000` or `1em plus 1fil`. */
export const registerValue = new RegExp(
  String.raw` *=? *(?:${length}|-?\d+\b)(?: *(?:plus|minus) *${length}){0,2}`,
  'y'
)
