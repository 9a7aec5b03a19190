import type {SnekEquation, SnekFormula} from '@snekdown/model'
import {bareTex, environmentOf, linesOf, texOf} from '@snekdown/portable'
import {opaqueHexOf} from '@snekdown/prepare'
import type {Block} from '../ast.ts'
import type {Converter} from '../convert/converter.ts'
import {escapeTex, texBlock} from './escape.ts'
import type {Preamble} from './preamble.ts'
import {commands, environments, packageOf, symbolNames} from './vocabulary.ts'

/**
 * What the author typed, if LaTeX knows all of its commands. Otherwise TeX is made from the
 * formula's MathML, so a formula can never run a command of its own choice.
 */
export function standardTex(node: SnekFormula, preamble: Preamble): string {
  if (!node.mathml) return `\\text{\\ttfamily ${escapeTex(node.value)}}`
  const typed = node.tex === undefined ? undefined : withCommands(bareTex(node.tex))
  const tex =
    typed && isStandard(typed)
      ? typed
      : withCommands(bareTex(texOf({...node, tex: undefined}, false)))
  for (const [name] of tex.matchAll(/(?<=\\|\\begin\{)[a-zA-Z]+/g)) {
    const needed = packageOf.get(name)
    if (needed) preamble.use(needed)
  }
  return tex || '{}'
}

export function isStandard(tex: string): boolean {
  const tokens =
    /\\(?:begin|end)\s*\{([^{}]*)\}|\\([a-zA-Z]+)|\\[\\,;:!> \n{}|#$%&_'`^"~=.]|(\\|\^\^|#)/g
  return [...tex.matchAll(tokens)].every(([, environment, name, forbidden]) => {
    if (environment !== undefined) return environments.test(environment)
    return name === undefined ? !forbidden : commands.has(name)
  })
}

const spelled = new Map([
  ['\\lt', '<'],
  ['\\gt', '>'],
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

/** Symbols and colours by the names that LaTeX has for them. Text stays as it is. */
function withCommands(tex: string): string {
  const parts =
    /\\text[a-z]{0,2}\{[^{}]*\}|\\((?:text)?color)\{([^{}]*)\}|\\[a-zA-Z]+|\\.|[^\0-\x7f]/gu
  return tex.replace(parts, (part, colorCommand?: string, color?: string) => {
    if (colorCommand) return `\\${colorCommand}[HTML]{${opaqueHexOf(color) ?? '000000'}}`
    if (part.startsWith('\\')) return spelled.get(part) ?? part
    const name = symbolNames.get(part)
    return spelled.get(part) ?? (name ? `\\${name} ` : (letterOf(part) ?? `\\text{${part}}`))
  })
}

/** The commands for a letter of a mathematical alphabet, if LaTeX's standard fonts have it. */
export function letterOf(character: string): string | undefined {
  const letter = character.normalize('NFKC')
  const base = symbolNames.has(letter) ? `\\${symbolNames.get(letter)}` : letter
  const place = (character.codePointAt(0) ?? 0) - 0x1d400
  if (place >= 0 && place < 0x400) {
    const isDouble = /[𝟘-𝟡]/u.test(character)
    const font = isDouble ? 'mathbb' : (alphabets[Math.floor(place / 52)] ?? 'boldsymbol')
    // In place of small letters and digits, these two fonts have other symbols.
    return /bb|cal/.test(font) && !/[A-Z]/.test(letter) ? undefined : `\\${font}{${base}}`
  }
  if ('ℂℍℕℙℚℝℤ'.includes(character)) return `\\mathbb{${letter}}`
  if ('ℬℰℱℋℐℒℳℛ'.includes(character)) return `\\mathcal{${letter}}`
  if ('ℭℌℨ'.includes(character)) return `\\mathfrak{${letter}}`
  return character === 'ℎ' ? 'h' : undefined
}

const outerForms = new Map([
  ['gathered', 'gather'],
  ['alignedat', 'alignat']
])

export function equation(node: SnekEquation, converter: Converter, preamble: Preamble): Block[] {
  const tex = standardTex(node.children[0], preamble)
  const own = converter.takeId(node)
  const label = (name: string): string => (name ? `\\label{${name}}` : '')
  const tag = (number: string, bare = false): string =>
    !bare && preamble.comesNext('equation', number)
      ? ''
      : `\\tag${bare ? '*' : ''}{${escapeTex(number)}}`
  const {rows = [], number} = node

  if (rows.some((row) => row.number)) {
    const lines = linesOf(tex) ?? {name: 'gathered', argument: '', rows: [tex]}
    const numbered = Array.from({length: Math.max(rows.length, lines.rows.length)}, (_, at) => {
      const {id, number, bare} = rows[at] ?? {}
      const end = number ? tag(number, bare) + label(id ? converter.nameOf(id) : '') : '\\notag'
      const isFirst = rows[at] === rows.find((row) => row.number)
      return `${lines.rows[at] ?? ''} ${end}${isFirst && !rows.some((row) => row.id === node.id) ? label(own) : ''}`
    })
    const name = outerForms.get(lines.name) ?? 'align'
    return [
      texBlock(
        environmentOf({name, argument: name === 'alignat' ? lines.argument : '', rows: numbered})
      )
    ]
  }
  if (number === undefined) return converter.anchored(own, [texBlock(`\\[\n${tex}\n\\]`)])
  return [
    texBlock(`\\begin{equation}${tag(number, node.bare)}${label(own)}\n${tex}\n\\end{equation}`)
  ]
}
