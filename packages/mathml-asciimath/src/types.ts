import type {Font} from './alphabets.ts'

/** What a leaf is to its neighbours, which decides its element and the space around it. */
export type Role =
  | 'variable' // x, alpha
  | 'constant' // oo, RR, Delta: upright, with no space
  | 'number'
  | 'operator' // =, xx, int
  | 'sign' // +, -: an operator that may also be a prefix
  | 'tight' // //, !: an operator with no space
  | 'prime'
  | 'word' // sin, lim
  | 'conjunction' // and, if
  | 'differential' // dx
  | 'text'
  | 'space' // the value is a width
  | 'bar' // a `|` without a partner
  | 'delimiter' // a bracket that groups nothing

export interface Atom {
  type: 'atom'
  role: Role
  value: string
  /** Scripts go under and over it. */
  limits?: boolean
  /** It takes an argument: always (`sin x`), or only one in brackets (`f(x)`). */
  applies?: 'always' | 'bracketed'
}

export interface Bracket {
  type: 'open' | 'close'
  /** What is drawn; empty for `{:` and `:}`. */
  value: string
}

export interface Infix {
  type: 'infix'
  value: '_' | '^' | '/'
}

export type Accent = 'hat' | 'tilde' | 'bar' | 'vec' | 'dot' | 'ddot' | 'arc' | 'underline'
export type Attribute = 'color' | 'class' | 'id'

export type UnaryCommand = {type: 'unary'} & (
  | {kind: 'sqrt' | 'cancel' | 'overbrace' | 'underbrace'}
  | {kind: 'accent'; accent: Accent}
  | {kind: 'fence'; open: string; close: string}
  | {kind: 'font'; font: Font}
  | {kind: 'attribute'; name: Attribute; value: string}
)

export interface BinaryCommand {
  type: 'binary'
  kind: 'frac' | 'root' | 'overset' | 'underset'
}

export type Token = Atom | Bracket | Infix | UnaryCommand | BinaryCommand

/** A command whose first argument is read as written, not as math. */
export interface VerbatimCommand {
  type: 'verbatim'
  name: Attribute | 'text'
}

export interface Group {
  type: 'group'
  open: string
  close: string
  children: Expression[]
}

export interface Matrix {
  type: 'matrix'
  open: string
  close: string
  /** Rows of cells, each a list of expressions. */
  rows: Expression[][][]
  /** For each column, whether a rule follows it. */
  rules: boolean[]
}

export interface Scripts {
  type: 'scripts'
  base: Expression
  sub: Expression | undefined
  sup: Expression | undefined
}

export interface Unary {
  type: 'unary'
  command: UnaryCommand
  argument: Expression
}

export interface Binary {
  type: 'binary'
  kind: BinaryCommand['kind']
  first: Expression
  second: Expression
}

/** A function with its argument, or a minus sign with its operand. */
export interface Application {
  type: 'application'
  head: Expression
  argument: Expression
}

export type Expression = Atom | Group | Matrix | Scripts | Unary | Binary | Application
