// Symbols and alphabets of small packages, in amsmath's words where it has some.
import {type Commands, named} from '../expand/command.ts'
import {Input} from '../input.ts'
import {invalid} from '../problem.ts'
import {type Token, type Tokens, tex} from '../tokens.ts'

const {raw} = String

const each = (names: string, body: (name: string) => string): Commands =>
  Object.fromEntries(names.split(' ').map((name) => [name, body(name)]))

const spacedArrows = new Map([
  [raw`\implies`, raw`\Longrightarrow`],
  [raw`\impliedby`, raw`\Longleftarrow`],
  [raw`\iff`, raw`\Longleftrightarrow`]
])

/** The tensor package's `^a_{bc}^d`, in which each index has a column of its own. */
function staggered(indices: Tokens, isStarred: boolean): Token[] {
  const input = new Input(indices)
  const result: Token[] = []
  let last = ''
  while (input.peek()) {
    const {text, at} = input.token()
    if (text === '*') continue
    if (text !== '^' && text !== '_') throw invalid('An index starts with `^` or `_`', at)
    const isStacked = isStarred && last !== '' && last !== text
    result.push(...tex`${isStacked ? '' : '{}'}${text}{${input.argument()}}`)
    last = isStacked ? '' : text
  }
  return result
}

export const symbols = (): Commands => ({
  ...named('bm mathbold symbfit mathbfit', raw`\boldsymbol{#1}`),
  ...named('mathds mathbbm mathbbold symbb Bbb', raw`\mathbb{#1}`),
  ...named('mathup symup symrm', raw`\mathrm{#1}`),
  ...named('symbf symbfup mathbfup', raw`\mathbf{#1}`),
  ...named('symcal EuScript mathpzc', raw`\mathcal{#1}`),
  ...each('symit symsf symtt symscr symfrak', (name) => `\\math${name.slice(3)}{#1}`),
  symsfup: raw`\mathsf{#1}`,
  textemdash: raw`\text{—}`,
  textendash: raw`\text{–}`,
  lBrack: raw`\llbracket`,
  rBrack: raw`\rrbracket`,
  Bbbone: raw`\mathbb{1}`,
  lambdabar: 'ƛ',
  ...each('R N Z Q C', (name) => raw`\mathbb{${name}}`),
  sgn: raw`\operatorname{sgn}`,
  ...each('argmax argmin', (name) => raw`\operatorname*{arg\,${name.slice(3)}}`),
  ...each(
    'Hat Tilde Bar Vec Dot Ddot Check Breve Acute Grave',
    (name) => `\\${name.toLowerCase()}`
  ),
  ...each(
    'Upgamma Updelta Uptheta Uplambda Upxi Uppi Upsigma Upupsilon Upphi Uppsi Upomega',
    (name) => `\\${name.charAt(2).toUpperCase()}${name.slice(3)}`
  ),
  ...each('upvarepsilon upvartheta upvarphi', (name) => raw`\mathrm{${`\\${name.slice(2)}`}}`),
  ...named('nicefrac sfrac faktor', '{}^{#1}\\!/_{#2}'),
  ...named('widebar overbar', raw`\overline{#1}`),
  uline: raw`\underline{#1}`,
  vv: raw`\overrightarrow{#1}`,
  accentset: raw`\overset{#1}{#2}`,
  underaccent: raw`\underset{#1}{#2}`,
  slashed: raw`\cancel{#1}`,
  mleft: raw`\left`,
  mright: raw`\right`,
  numprint: raw`\num{#1}`,
  hdots: raw`\ldots`,
  ...named('not centernot', (input) => {
    // These arrows are padded with spaces, so put the stroke on the arrow itself.
    for (const [name, arrow] of spacedArrows) if (input.accept(name)) return tex`\;\not${arrow}\;`
    return tex`\not`
  }),
  coloneq: raw`\coloneqq`,
  ...named('qed qedsymbol', raw`\square`),
  mathellipsis: raw`\ldots`,
  celsius: raw`{}^\circ\mathrm{C}`,
  ...named('textmu micro', raw`\text{µ}`),
  ohm: raw`\Omega`,
  slash: '/',
  indices(input) {
    const isStarred = input.accept('*')
    return staggered(input.argument(), isStarred).slice(2)
  },
  tensor(input) {
    const isStarred = input.accept('*')
    const before = staggered(input.optional() ?? [], isStarred)
    return tex`${before}{${input.argument()}}${staggered(input.argument(), isStarred).slice(2)}`
  }
})
