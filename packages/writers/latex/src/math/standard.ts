// Formulas in the commands that LaTeX knows.
import type {SnekFormula} from '@snekdown/model'
import {bareTex, texOf} from '@snekdown/portable'
import {opaqueHexOf} from '@snekdown/prepare'
import type {Preamble} from '../preamble/preamble.ts'
import {columnCounts, group, strictTex} from './strict.ts'
import {commands, environments, packageOf, symbolNames} from './vocabulary.ts'

/**
 * What the author typed, with each symbol by a name that LaTeX knows. If it still has another command,
 * TeX is made from the formula's MathML, so a formula can never run a command of its own choice.
 */
export function standardTex(
  node: SnekFormula,
  symbols: ReadonlyMap<string, string>,
  onUnknown: (command: string) => void
): string {
  if (node.tex !== undefined) {
    const named = node.tex.replace(commandPattern, (command) => symbols.get(command) ?? command)
    const typed = withCommands(bareTex(named))
    const unknown = unknownIn(typed)
    if (!unknown) return strictTex(typed) || '{}'
    onUnknown(unknown)
  }
  return withCommands(bareTex(texOf({...node, tex: undefined}))) || '{}'
}

/** Load the packages and the definitions that some math needs. */
export function loadCommands(tex: string, preamble: Preamble): void {
  const columns = tex.includes('matrix') ? Math.max(...columnCounts(tex)) : 0
  // amsmath allows ten.
  if (columns > 10)
    preamble.add(
      `\\ifnum\\value{MaxMatrixCols}<${columns} \\setcounter{MaxMatrixCols}{${columns}}\\fi`
    )
  for (const [, name = ''] of tex.matchAll(/\\(?:begin\{)?([a-zA-Z]+(?:\*(?=\}))?)/g)) {
    const needed = packageOf.get(name)
    if (needed) preamble.use(needed, ...(needed === 'mhchem' ? ['version=4'] : []))
    else if (name === 'doublestruck' || name === 'chancery') preamble.define(name)
  }
}

export const commandPattern = /\\(?:[a-zA-Z]+|.)/g

/** The first command or environment that LaTeX lacks, or that a formula may not run. */
export function unknownIn(tex: string): string | undefined {
  const tokens =
    /\\(?:begin|end)\s*\{([^{}]*)\}|\\([a-zA-Z]+)|\\[\\,;:!> \n{}|#$%&_'`^"~=./]|(\\.?|\^\^|#)/g
  return [...tex.matchAll(tokens)].find(([, environment, name, forbidden]) => {
    if (environment !== undefined) return !environments.test(environment)
    return name === undefined ? forbidden : !commands.has(name)
  })?.[0]
}

const spelled = new Map([
  ['\\lt', '<'],
  ['\\gt', '>'],
  ['\\hdashline', '\\hline'],
  ['\\mathsfit', '\\mathsf'],
  ['\\widecheck', '\\check'],
  ['\\overparen', '\\overset{\\frown}'],
  ['\\wideparen', '\\overset{\\frown}'],
  ['\\underparen', '\\underset{\\smile}'],
  ['\\utilde', '\\underset{\\sim}'],
  ['\\Overrightarrow', '\\overset{\\Longrightarrow}'],
  ['\\overleftharpoon', '\\overset{\\leftharpoonup}'],
  ['\\overrightharpoon', '\\overset{\\rightharpoonup}'],
  ['\\overgroup', '\\overset{\\frown}'],
  ['\\undergroup', '\\underset{\\smile}'],
  ['≝', '\\overset{\\mathrm{def}}{=}'],
  ['≟', '\\overset{?}{=}'],
  ['≙', '\\overset{\\wedge}{=}'],
  ['∷', '::'],
  ['∯', '\\oint\\mkern-13mu\\oint '],
  ['⋰', '\\reflectbox{$\\ddots$}'],
  ['⏜', '\\frown '],
  ['‴', "'''"],
  ['−', '-'],
  ['″', "''"],
  ['°', '{}^\\circ '],
  ['\u00A0', '~']
])

/** The alphabets of 52 letters that Unicode has from U+1D400 on. */
const alphabets = [
  'mathbf',
  'mathit',
  'boldsymbol',
  'mathcal',
  'mathcal',
  'mathfrak',
  'mathbb',
  'mathfrak',
  'mathsf',
  'mathsf',
  'mathsf',
  'mathsf',
  'mathtt'
]

const colour = /\\((?:text)?color(?:box)?)\s*\{([^{}]*)\}/g
const parts = new RegExp(
  String.raw`\\(?:text(?!color|style)[a-z]*|[fhm]box|emph)\s*${group}|\\[a-zA-Z]+|\\.|[_^]?[^\0-\x7f]`,
  'gu'
)

/** Symbols and colours by the names that LaTeX has for them. Text stays as it is. */
function withCommands(tex: string): string {
  return withWholeAlphabets(tex)
    .replace(colour, (_, command, name) => `\\${command}[HTML]{${opaqueHexOf(name) ?? '000000'}}`)
    .replace(parts, (part) => {
      if (part.startsWith('\\')) return spelled.get(part) ?? part
      return /^[_^]/.test(part) ? `${part[0]}{${symbolOf(part.slice(1)).trim()}}` : symbolOf(part)
    })
}

function symbolOf(character: string): string {
  const name = symbolNames.get(character)
  const known = spelled.get(character) ?? (name ? `\\${name} ` : letterOf(character))
  const [base = '', stroke] = character.normalize('NFD')
  return known ?? (stroke === '\u0338' ? `\\not${symbolOf(base)}` : `\\text{${character}}`)
}

/** In place of small letters and digits, the fonts of these alphabets have other symbols. */
function withWholeAlphabets(tex: string): string {
  const alphabet = /\\math(bb|cal|scr)\s*(?:\{\s*([A-Za-z\d]+)\s*\}|(?<=\s)([a-z])|(\d))/g
  return tex.replace(alphabet, (whole, font: string, ...forms: (string | undefined)[]) => {
    const letters = forms[0] ?? forms[1] ?? forms[2] ?? ''
    if (!/[a-z\d]/.test(letters)) return whole
    if (font !== 'bb') return `\\chancery{${letters}}`
    return letters.replace(
      /./g,
      (one) => `\\${/[A-Z]/.test(one) ? 'mathbb' : 'doublestruck'}{${one}}`
    )
  })
}

/** The commands for a letter of a mathematical alphabet. */
export function letterOf(character: string): string | undefined {
  const letter = character.normalize('NFKC')
  const base = symbolNames.has(letter) ? `\\${symbolNames.get(letter)}` : letter
  const place = (character.codePointAt(0) ?? 0) - 0x1d400
  if (place >= 0 && place < 0x400) {
    const isDouble = /[𝟘-𝟡]/u.test(character)
    const font = isDouble ? 'mathbb' : (alphabets[Math.floor(place / 52)] ?? 'boldsymbol')
    return withWholeAlphabets(`\\${font}{${base}}`)
  }
  const lookalike = 'ABEZHIKMNOPTXo'['ΑΒΕΖΗΙΚΜΝΟΡΤΧο'.indexOf(character)]
  if (lookalike) return `\\mathrm{${lookalike}}`
  if ('ℂℍℕℙℚℝℤ'.includes(character)) return `\\mathbb{${letter}}`
  if ('ℬℰℱℋℐℒℳℛ'.includes(character)) return `\\mathcal{${letter}}`
  if ('ℭℌℨ'.includes(character)) return `\\mathfrak{${letter}}`
  return character === 'ℎ' ? 'h' : undefined
}
