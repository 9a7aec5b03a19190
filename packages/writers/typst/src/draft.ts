import type {Site} from '@snekdown/core'

/** The source from this line and column, both counted from 0, was made from `site`. */
export interface Mark {
  line: number
  column: number
  site: Site
}

/** A line from which the source can go into a file of its own. */
export interface Cut {
  line: number
  /** It stays the same between builds. With none, the source must stay in the main file. */
  name: string | undefined
}

type Gap = (() => string) | Site | Pick<Cut, 'name'>

/** Source with gaps for what is known only at the end, such as whether a label exists. */
export class Draft {
  readonly #gaps: Gap[] = []

  /** A gap that `fill` closes once the whole document has been written. */
  later(fill: () => string): string {
    return this.#gap(fill)
  }

  /** Blames `site` for what Typst says of the source that follows. */
  mark(site: Site): string {
    return this.#gap(site)
  }

  /** Notes a `Cut`. It must start a line, outside any call. */
  cut(name?: string): string {
    return this.#gap({name})
  }

  finish(draft: string): {source: string; marks: Mark[]; cuts: Cut[]} {
    const cuts: Cut[] = []
    const pieces: string[] = []
    const marks: Mark[] = []
    let line = 0
    let column = 0

    const add = (text: string): void => {
      for (const [index, piece] of text.split('\0').entries()) {
        const gap = index % 2 === 1 ? this.#gaps[Number(piece)] : undefined
        if (typeof gap === 'function') add(gap())
        else if (gap && 'name' in gap) cuts.push({line, name: gap.name})
        else if (gap) marks.push({line, column, site: gap})
        else {
          const lines = piece.split('\n')
          line += lines.length - 1
          column = (lines.length > 1 ? 0 : column) + [...(lines.at(-1) ?? '')].length
          pieces.push(piece)
        }
      }
    }

    add(draft)
    return {source: pieces.join(''), marks, cuts}
  }

  /** No text of a document holds a NUL once it is escaped. */
  #gap(content: Gap): string {
    return `\0${this.#gaps.push(content) - 1}\0`
  }
}
