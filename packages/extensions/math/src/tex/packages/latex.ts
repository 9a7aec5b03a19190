// LaTeX's and amsmath's own commands, where the renderer lacks them or reads them otherwise.
import {type Command, type Commands, ignoring, itself, named} from '../expand/command.ts'
import type {Input} from '../input.ts'
import {invalid} from '../problem.ts'
import {atCall, fixed, type Token, type Tokens, tex, textOf} from '../tokens.ts'

const {raw} = String

/** `\begin{name}` becomes one token, unless the document defines that environment. */
const environment: Command = (input, context) => {
  const {text: command, at} = input.caller
  const text = `${command}{${textOf(context.expand(input.argument()))}}`
  if (context.scope.get(text)) return [{text, at}]
  // A common change to amsmath lets a matrix name its columns.
  const namesColumns = /^\\begin\{.?matrix\}$/.test(text) && context.scope.get('\\env@matrix')
  const option = namesColumns && input.optional()
  // Another common change to amsmath makes the option the spacing of rows.
  const argument = option && !(Number(textOf(option)) > 0) && option
  return [{text, at, final: true, ...(argument && {argument})}]
}

/** Plain TeX's `\pmatrix{a & b \cr c & d}`. */
const plainEnvironment: Command = (input) => {
  const name = input.caller.text.slice(1).replace('eqalign', 'aligned').replace('cases', 'cases*')
  const mark = (command: string): Token => ({
    text: `\\${command}{${name}}`,
    at: atCall,
    final: true
  })
  return [mark('begin'), ...input.argument(), mark('end')]
}

/** A box holds text, whose size and place on the page we leave to the renderer. */
function box(skip: (input: Input) => unknown): Command {
  return (input) => {
    skip(input)
    return tex`\text{${input.argument()}}`
  }
}

function options(input: Input): void {
  while (input.optional());
}

/** A length, in units that the renderer knows. Those of the page become those of a usual one. */
function length(tokens: Tokens): string {
  const typed = textOf(tokens)
    .replace(/\s*(?:plus|minus).*/, '')
    .replace(',', '.')
  const [, factor, name = ''] = /^([-+]?[\d.]*)\s*\\([a-z]+)$/.exec(typed) ?? []
  if (factor === undefined) return /^[-+\s\d.]+[a-z]{2}$/.test(typed) ? typed : '0pt'
  const ems = /width|size/.test(name) ? 32 : /skip|indent/.test(name) ? 1.2 : 0.5
  return `${(ems * Number(/\d/.test(factor) ? factor : `${factor}1`)).toFixed(3)}em`
}

const switches = {
  bfseries: 'bf',
  itshape: 'it',
  em: 'it',
  slshape: 'it',
  sl: 'it',
  upshape: 'rm',
  normalfont: 'rm',
  rmfamily: 'rm',
  sffamily: 'sf',
  ttfamily: 'tt'
}

export const latex = (): Commands => ({
  ...named('begin end', environment),
  ...named('matrix pmatrix cases eqalign', plainEnvironment),
  ...named('cr tabularnewline newline', raw`\\ `),
  '\\'(input) {
    // The star forbids a page break. After a space, a star or a bracket is the next row's.
    const next = input.next()
    if (next && next.text !== '*') input.push([next])
    return itself(input)
  },
  bgroup: '{',
  egroup: '}',
  ensuremath: (input, {inText}) => (inText ? tex`$${input.argument()}$` : input.argument()),
  boldmath(input, context) {
    // LaTeX ignores it in math. In text, it holds for the formulas up to the end of the group.
    if (!context.inText) return []
    let isOpen = false
    const bold = context.expand(input.until(['}']), true).flatMap((token) => {
      if (token.text !== '$') return token
      isOpen = !isOpen
      return fixed(isOpen ? raw`$\boldsymbol{` : '}$')
    })
    return tex`${bold}}`
  },
  mbox: raw`\text{#1}`,
  makebox: box(options),
  parbox: box((input) => [options(input), input.argument()]),
  scalebox: box((input) => [input.argument(), options(input)]),
  resizebox: box((input) => [input.accept('*'), input.argument(), input.argument()]),
  framebox(input) {
    options(input)
    return tex`\fbox{${input.argument()}}`
  },
  ...named('marginpar marginnote', (input) => {
    options(input)
    const note = input.argument()
    options(input)
    return tex`\qquad\text{\footnotesize ${note}}`
  }),
  ...named('llap rlap clap', (input) => {
    const name = input.caller.text.slice(1)
    const content = input.argument()
    // These hold text in LaTeX and math in MathJax. A formula inside shows which is meant.
    const isText = content.some(({text}) => text === '$' || text === '\\(')
    return isText ? tex`${`\\math${name}`}{\text{${content}}}` : tex`${`\\${name}`}{${content}}`
  }),
  mathpalette: `\\mathchoice${['display', 'text', 'script', 'scriptscript'].map((size) => `{#1\\${size}style{#2}}`).join('')}`,
  textsl: raw`\textit{#1}`,
  textsuperscript: (input, {inText}) => script('^', input, inText),
  textsubscript: (input, {inText}) => script('_', input, inText),
  ...Object.fromEntries(Object.entries(switches).map(([name, old]) => [name, `\\${old}`])),
  ...Object.fromEntries(
    ['big', 'Big', 'bigg', 'Bigg'].map((size) => [`${size}m`, `\\;\\${size}#1\\;`])
  ),
  lefteqn: raw`\mathrlap{\displaystyle #1}`,
  ...named('shoveleft shoveright mathlarger mathsmaller', '{#1}'),
  ...named('intertext shortintertext', raw`\intertext{\text{#1}}`),
  hspace(input, context) {
    input.accept('*')
    return tex`\hspace{${length(context.expand(input.argument()))}}`
  },
  mspace: raw`\mkern#1\relax`,
  ...named('hfill hfil', raw`\quad`),
  multicolumn(input) {
    const [span] = [textOf(input.argument()), input.argument()]
    if (span === '1') return input.argument()
    throw invalid('A cell cannot span several columns', input.caller.at)
  },
  hdotsfor(input, context) {
    input.optional()
    const count = Math.max(1, Number.parseInt(textOf(input.argument()), 10) || 1)
    context.charge(count)
    return fixed(Array(count).fill(raw`\cdots`).join('&'))
  },
  ...named('toprule midrule bottomrule', raw`\hline`),
  ...named(
    'displaybreak allowdisplaybreaks pagebreak nopagebreak linebreak nolinebreak',
    (input) => {
      const option = input.optional()
      return !option || /^\d$/.test(textOf(option)) ? [] : tex`[${option}]`
    }
  ),
  ...named(
    'vspace index noalign leftroot uproot stepcounter refstepcounter raisetag pushQED',
    ignoring(1)
  ),
  ...named('setlength addtolength setcounter addtocounter', ignoring(2)),
  ...named(
    `qedhere protect xspace long makeatletter makeatother centering raggedleft raggedright noindent par ignorespaces unskip
    leavevmode smallskip medskip bigskip newpage nonscript displaylimits IEEEyesnumber - / @ m@th
    @empty unboldmath hidewidth popQED`,
    ignoring(0)
  ),
  futurelet({caller}) {
    throw invalid('`\\futurelet` is not supported', caller.at)
  }
})

function script(mark: string, input: Input, inText: boolean): Token[] {
  const shown = tex`{}${mark}{\text{${input.argument()}}}`
  return inText ? tex`$${shown}$` : shown
}
