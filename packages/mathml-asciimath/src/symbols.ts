import type {Font} from './alphabets.ts'
import * as characters from './characters.ts'
import type {Accent, Atom, Role, Token, VerbatimCommand} from './types.ts'

type Meaning = Token | VerbatimCommand
type Entry = [spellings: string, meaning: Meaning]

export interface NamedSymbol {
  spelling: string
  meaning: Meaning
}

let byInitial: Map<string, NamedSymbol[]> | undefined

/** The longest symbol that is spelled at `offset`. */
export function symbolAt(source: string, offset: number): NamedSymbol | undefined {
  byInitial ??= indexSymbols()
  return byInitial
    .get(source.charAt(offset))
    ?.find(({spelling}) => source.startsWith(spelling, offset))
}

export function atom(role: Role, value: string): Atom {
  return {type: 'atom', role, value}
}

function indexSymbols(): Map<string, NamedSymbol[]> {
  const symbols = [...leaves(), ...punctuation(), ...commands()].flatMap(([spellings, meaning]) =>
    spellings.split(' ').map((spelling) => ({spelling, meaning}))
  )
  symbols.push({spelling: '\\ ', meaning: atom('text', '\u00A0')})
  symbols.sort((left, right) => right.spelling.length - left.spelling.length)

  const index = new Map<string, NamedSymbol[]>()
  for (const symbol of symbols) {
    const initial = symbol.spelling.charAt(0)
    index.set(initial, [...(index.get(initial) ?? []), symbol])
  }
  return index
}

function entries(table: characters.Spellings, meaning: (value: string) => Meaning): Entry[] {
  return Object.entries(table).map(([value, spellings]) => [spellings, meaning(value)])
}

/** Symbols that are drawn as they are spelled. */
function literals(names: string, meaning: (value: string) => Meaning): Entry[] {
  return names.split(' ').map((name) => [name, meaning(name)])
}

function leaves(): Entry[] {
  return [
    ...entries(characters.variables, (value) => atom('variable', value)),
    ...entries(characters.constants, (value) => atom('constant', value)),
    ...entries(characters.operators, (value) => atom('operator', value)),
    ...entries(characters.largeOperators, (value) => ({...atom('operator', value), limits: true})),
    ...entries(characters.delimiters, (value) => atom('delimiter', value)),
    ...entries(characters.signs, (value) => atom('sign', value)),
    ...entries(characters.spaces, (value) => atom('space', value)),
    ...literals(characters.functionNames, (name) => ({...atom('word', name), applies: 'always'})),
    ...literals('f g', (name) => ({...atom('variable', name), applies: 'bracketed'})),
    ...literals('lim Lim min max', (name) => ({...atom('word', name), limits: true})),
    ...literals('dim lub glb', (name) => atom('word', name)),
    ...literals('and or if', (name) => atom('conjunction', name)),
    ...literals('dx dy dz dt', (name) => atom('differential', name)),
    ...literals('! % .', (name) => atom('tight', name)),
    ['//', atom('tight', '/')],
    ["' prime", atom('prime', '′')]
  ]
}

function punctuation(): Entry[] {
  return [
    ...entries(characters.openingBrackets, (value) => ({type: 'open', value})),
    ...entries(characters.closingBrackets, (value) => ({type: 'close', value})),
    ['|', atom('bar', '∣')],
    ['_', {type: 'infix', value: '_'}],
    ['^', {type: 'infix', value: '^'}],
    ['/', {type: 'infix', value: '/'}]
  ]
}

function commands(): Entry[] {
  const accent = (accent: Accent): Meaning => ({type: 'unary', kind: 'accent', accent})
  const font = (font: Font): Meaning => ({type: 'unary', kind: 'font', font})
  const fence = (open: string, close: string): Meaning => ({
    type: 'unary',
    kind: 'fence',
    open,
    close
  })

  return [
    ['sqrt', {type: 'unary', kind: 'sqrt'}],
    ['cancel', {type: 'unary', kind: 'cancel'}],
    ['obrace overbrace', {type: 'unary', kind: 'overbrace'}],
    ['ubrace underbrace', {type: 'unary', kind: 'underbrace'}],
    ['abs Abs', fence('|', '|')],
    ['norm', fence('∥', '∥')],
    ['floor', fence('⌊', '⌋')],
    ['ceil', fence('⌈', '⌉')],
    ['hat', accent('hat')],
    ['tilde', accent('tilde')],
    ['bar overline', accent('bar')],
    ['vec', accent('vec')],
    ['dot', accent('dot')],
    ['ddot', accent('ddot')],
    ['overarc overparen', accent('arc')],
    ['ul underline', accent('underline')],
    ['bb bold mathbf', font('bold')],
    ['italic mathit', font('italic')],
    ['bbit', font('boldItalic')],
    ['bbb mathbb', font('doubleStruck')],
    ['cc mathcal', font('script')],
    ['bbcc', font('boldScript')],
    ['fr mathfrak', font('fraktur')],
    ['bbfr', font('boldFraktur')],
    ['sf mathsf', font('sans')],
    ['sfit', font('sansItalic')],
    ['bbsf', font('boldSans')],
    ['bbsfit', font('boldSansItalic')],
    ['tt mathtt', font('monospace')],
    ['frac', {type: 'binary', kind: 'frac'}],
    ['root', {type: 'binary', kind: 'root'}],
    ['overset stackrel', {type: 'binary', kind: 'overset'}],
    ['underset', {type: 'binary', kind: 'underset'}],
    ['text mbox', {type: 'verbatim', name: 'text'}],
    ['color', {type: 'verbatim', name: 'color'}],
    ['class', {type: 'verbatim', name: 'class'}],
    ['id', {type: 'verbatim', name: 'id'}]
  ]
}
