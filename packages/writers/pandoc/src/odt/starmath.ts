// MathML as StarMath, the notation of LibreOffice Math. LibreOffice's own translation turns a bar,
// a lone bracket or an operator without operands into an error mark, and drops some symbols.
import {
  alignmentOf,
  attribute,
  multiScriptsOf,
  partsOf,
  styleOf,
  visibleText
} from '@snekdown/mathml'
import {opaqueHexOf} from '@snekdown/prepare'
import type {Element} from 'hast'

/** By character, its keyword. The table has pairs of the form `CHARACTERS keyword`. */
function keywords(table: string): Map<string, string> {
  return new Map(
    Array.from(table.matchAll(/(\S+) (\S+)/g)).flatMap(([, characters = '', keyword = '']) =>
      Array.from(characters, (character): [string, string] => [character, keyword])
    )
  )
}

const largeOperators = keywords('∑ sum  ∏ prod  ∐ coprod  ∫ int  ∬ iint  ∭ iiint  ∮ lint')
const openers = keywords('( (  [ [  { lbrace  ⟨〈 langle  |∣ lline  ‖∥ ldline  ⌊ lfloor  ⌈ lceil')
const closers = keywords(') )  ] ]  } rbrace  ⟩〉 rangle  |∣ rline  ‖∥ rdline  ⌋ rfloor  ⌉ rceil')
const accents = keywords(
  '^ˆ\u0302 hat  ~˜\u0303 tilde  ¯‾ˉ\u0304 bar  →\u20D7 vec  .˙ dot  ¨ ddot  … dddot  ˇ check  ˘ breve  ´ˊ acute  `ˋ grave  ˚ circle'
)
const wideAccents = new Map([
  ['hat', 'widehat'],
  ['tilde', 'widetilde'],
  ['bar', 'overline'],
  ['vec', 'widevec']
])

/** Relations and binary operators, which get space at both sides. */
const spaced = /^(?:[=<>+−±∓×÷⋅∗∘∧-∪∈-∍∝∣∼-⊵←-⇿⟵-⟿⩽⩾⪯⪰]|:=)$/

export function starMathOf(math: Element): string {
  return convert(math, false)
}

/** The result is always one operand, so that it can stand anywhere. */
function convert(node: Element | undefined, isScript: boolean): string {
  if (!node || styleOf(node, 'display') === 'none') return '{}'
  const color = opaqueHexOf(attribute(node, 'mathcolor') ?? styleOf(node, 'color'))
  const source = content(node, isScript)
  return color ? `{color hex ${color} ${source}}` : source
}

function content(node: Element, isScript: boolean): string {
  const parts = partsOf(node)
  const part = (index: number): string => convert(parts[index], isScript)
  switch (node.tagName) {
    case 'mi':
    case 'mn':
    case 'mo':
    case 'ms':
    case 'mtext':
      return token(node)
    case 'mspace':
      return space(Number.parseFloat(attribute(node, 'width') ?? ''))
    case 'mfrac':
      return Number.parseFloat(attribute(node, 'linethickness') ?? '') === 0
        ? `{binom ${part(0)} ${part(1)}}`
        : `{alignc ${part(0)} over ${part(1)}}`
    case 'msqrt':
      return `{sqrt ${row(parts, isScript)}}`
    case 'mroot':
      return `{nroot ${part(1)} ${part(0)}}`
    case 'msub':
    case 'msubsup':
      return scripted(parts, ['_', '^'])
    case 'msup':
      return scripted(parts, ['^'])
    case 'munder':
      return marked(node) ?? scripted(parts, ['csub'])
    case 'mover':
      return marked(node) ?? scripted(parts, ['csup'])
    case 'munderover':
      return scripted(parts, ['csub', 'csup'])
    case 'mmultiscripts':
      return multiScripts(node)
    case 'mtable':
      return matrix(node)
    case 'mphantom':
      return `{phantom ${row(parts, isScript)}}`
    case 'menclose':
      return enclosed(attribute(node, 'notation') ?? '', row(parts, isScript))
    case 'semantics':
      return part(0)
    default:
      return row(parts, isScript)
  }
}

/** Anything but a letter or a number is quoted, so that it is never read as a keyword. */
function token(node: Element): string {
  const value = visibleText(node)
  const operator = node.tagName === 'mo' && largeOperators.get(value)
  if (operator) return `{${operator} {}}`
  if (value === '') return '{}'
  if (/^\d+$/.test(value)) return value
  // Few fonts have Unicode's bold letters.
  const isBold = /^[𝐀-𝐳𝑨-𝒛𝚨-𝛡𝜜-𝝕𝟎-𝟗]+$/u.test(value)
  const text = isBold || /^[𝐴-𝑧𝛢-𝜛]+$/u.test(value) ? value.normalize('NFKC') : value
  const isItalic =
    node.tagName === 'mi' &&
    /^[A-Za-zα-ϵ]$/.test(text) &&
    attribute(node, 'mathvariant') !== 'normal' &&
    !/[𝐀-𝐳]/u.test(value)
  if (isItalic && !isBold && /[a-z]/i.test(text)) return text
  // StarMath has no escape for a backslash in quotes.
  const quoted = `"${text.replaceAll('\\', '⧵').replaceAll('"', '\\"').replace(/\s/g, ' ')}"`
  return isBold || isItalic
    ? `{${isBold ? 'bold ' : ''}${isItalic ? 'ital ' : ''}${quoted}}`
    : quoted
}

function space(ems: number): string {
  if (!(ems > 0)) return '{}'
  return `{${ems < 0.5 ? '`' : '~'.repeat(Math.min(Math.round(ems * 2), 20))}}`
}

function row(parts: readonly Element[], isScript: boolean): string {
  const [left, right] = [openers, closers].map((brackets, end) => {
    const part = parts.length > 1 ? parts.at(-end) : undefined
    return part && grows(part) ? brackets.get(visibleText(part)) : undefined
  })
  const inner = parts.slice(left ? 1 : 0, right ? -1 : undefined)
  const pieces = inner.map((part, index) => {
    const source = convert(part, isScript)
    const sign = part.tagName === 'mo' && !isScript ? visibleText(part) : ''
    const isPrefix = /[+−±∓]/.test(sign) && (index === 0 || endsNoOperand(inner[index - 1]))
    if (spaced.test(sign) && !isPrefix) return `\` ${source} \``
    return sign === ',' || sign === ';' ? `${source} \`` : source
  })
  const group = `{${pieces.join(' ')}}`
  return left || right ? `{left ${left ?? 'none'} ${group} right ${right ?? 'none'}}` : group
}

/** Whether an element is a bracket that grows with what it encloses. */
function grows(node: Element): boolean {
  const stretchy = attribute(node, 'stretchy') ?? attribute(node, 'fence')
  return node.tagName === 'mo' && stretchy === 'true' && !attribute(node, 'minsize')
}

function endsNoOperand(node: Element | undefined): boolean {
  return node?.tagName === 'mo' && !/[\p{Pe}|!′]/u.test(visibleText(node))
}

/** `places` are StarMath's keywords for the scripts, in their order. */
function scripted([base, ...scripts]: readonly Element[], places: readonly string[]): string {
  let source = convert(base, false)
  let attached = ''
  for (const [index, place] of places.entries()) {
    const script = scripts[index]
    // A prime is raised by its font.
    if (place === '^' && /^[′″‴]+$/.test(visibleText(script)))
      source = `{${source} ${convert(script, true)}}`
    else attached += ` ${place} {${convert(script, true)}}`
  }
  const operator = largeOperators.get(visibleText(base))
  return operator ? `{${operator}${attached} {}}` : `{${source}${attached}}`
}

/** Scripts before and after a base. Only the first pair of each side has a place of its own. */
function multiScripts(node: Element): string {
  const {base, before, after} = multiScriptsOf(node)
  const corners = {lsub: before.below, lsup: before.above, _: after.below, '^': after.above}
  const scripts = Object.entries(corners).map(([place, parts]) => `${place} ${row(parts, true)}`)
  return `{${convert(base, false)} ${scripts.join(' ')}}`
}

/** An accent, a line or a brace above or below something. */
function marked(node: Element): string | undefined {
  const [base, mark] = partsOf(node)
  if (!base || mark?.tagName !== 'mo') return undefined
  const sign = visibleText(mark)
  const source = (): string => convert(base, false)
  if (sign === '⏞' || sign === '⏟') {
    return `{${source()} ${sign === '⏞' ? 'overbrace' : 'underbrace'} {}}`
  }
  if (node.tagName === 'munder')
    return /^(?:[_‾¯]|\u0332)$/.test(sign) ? `{underline ${source()}}` : undefined
  const accent = accents.get(sign)
  const isWide = [...visibleText(base)].length > 1
  return accent && `{${(isWide && wideAccents.get(accent)) || accent} ${source()}}`
}

function enclosed(notation: string, source: string): string {
  if (notation.includes('strike')) return `{overstrike ${source}}`
  if (notation === 'bottom') return `{underline ${source}}`
  if (!notation.includes('box')) return `{overline ${source}}`
  return `{left lline {overline {underline ${source}}} right rline}`
}

function matrix(table: Element): string {
  const rows = partsOf(table).map(partsOf)
  const width = rows.reduce((most, {length}) => Math.max(most, length), 1)
  const lines = rows.map((cells) =>
    Array.from({length: width}, (_, column) => {
      const cell = cells[column]
      const side = cell && alignmentOf(table, cell, column)
      return `align${side?.[0] ?? 'c'} ${convert(cell, false)}`
    }).join(' # ')
  )
  return `{matrix {${lines.join(' ## ') || '{}'}}}`
}
