// temml's types leave these out. The tests cover each member that is named here.

/** An element, a piece of text, or a fragment that only holds children. */
export interface TemmlNode {
  type?: string
  text?: string
  href?: string
  attributes?: Record<string, unknown>
  classes?: string[]
  style?: Record<string, string>
  children?: TemmlNode[]
}

/** What a macro that is a function is given. */
export interface Expander {
  consumeArgs(...parameters: unknown[]): unknown[][]
  expandNextToken(): {text: string}
  isDefined(name: string): boolean
  pushTokens(tokens: unknown[]): void
  macros: {
    undefStack: unknown[]
    set(name: string, value: unknown, global?: boolean): void
  }
}

export interface Temml {
  ParseError: abstract new (...parameters: never[]) => object
  __renderToMathMLTree(source: string, options: object): TemmlNode
}
