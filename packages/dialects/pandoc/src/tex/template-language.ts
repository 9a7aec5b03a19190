// The language of Pandoc's templates: `$title$`, `$if(date)$` and `$for(author)$`.
import {isTable, textOf, valueAt} from '@snekdown/core'

type Part = string | {path: string} | Branch
interface Branch {
  keyword: 'if' | 'for'
  path: string
  /** The body, and what follows `$else$` or `$sep$`. */
  sides: [Part[], Part[]]
  /** Whether it is an `$elseif$`, which ends with its `$if$`. */
  isChained?: boolean
}

const tag = /\$\$|\$--.*\n?|\$\{([^{}\n]+)\}|\$([a-zA-Z][^$\n]*)\$/g
const deepest = 32
/** Loops inside loops could make more text than any template is meant to. */
const mostSteps = 200_000

/** Partials are left out, and pipes but `pairs` have no effect. `show` makes a value's text. */
export function fillTemplate(
  template: string,
  lookUp: (path: string) => unknown,
  show: (text: string) => string
): string {
  let steps = 0
  return fill(parse(template), [])

  function fill(parts: Part[], loops: [path: string, item: unknown][]): string {
    const variable = (path: string): unknown => {
      if (path.endsWith('/pairs')) {
        const table = variable(path.slice(0, -'/pairs'.length))
        return Object.entries(isTable(table) ? table : {}).map(([key, value]) => ({key, value}))
      }
      for (const [looped, item] of loops) {
        const name = [looped, 'it'].find((one) => `${path}.`.startsWith(`${one}.`))
        if (name) return valueAt(item, path.slice(name.length).split('.').slice(1))
      }
      return lookUp(path)
    }
    const texts = parts.map((part) => {
      if (++steps > mostSteps || typeof part === 'string') return steps > mostSteps ? '' : part
      const items = [variable(part.path) ?? []]
        .flat()
        .filter((item) => item !== false && item !== '')
      if (!('keyword' in part))
        return items.map((item) => show(textOf(isTable(item) ? item.name : item) ?? '')).join(', ')
      const [body, other] = part.sides
      if (part.keyword === 'if') return fill(items.length > 0 ? body : other, loops)
      return items.map((item) => fill(body, [[part.path, item], ...loops])).join(fill(other, loops))
    })
    return texts.join('')
  }
}

function parse(template: string): Part[] {
  const root: Part[] = []
  const open: {branch: Branch; side: 0 | 1}[] = []
  const add = (part: Part): void => {
    const inner = open.at(-1)
    ;(inner ? inner.branch.sides[inner.side] : root).push(part)
  }
  let from = 0
  for (const {0: typed, 1: braced, 2: bare, index} of template.matchAll(tag)) {
    add(template.slice(from, index) + (typed === '$$' ? '$' : ''))
    from = index + typed.length
    const [, word = '', argument] =
      /^([\w.-]+)(?:\(([\w.-]*(?:\/pairs)?))?/.exec((braced ?? bare ?? '').trim()) ?? []
    const isKeyword = /^(?:(?:else|end)?if|(?:end)?for|else|sep)$/.test(word)
    if (!isKeyword && word && argument === undefined) add({path: word})
    if (!isKeyword) continue
    // A keyword on a line of its own leaves no blank line, which would end a paragraph.
    if (
      template[from] === '\n' &&
      /(?:^|\n)[ \t]*$/.test(template.slice(Math.max(0, index - 80), index))
    )
      from++

    const inner = open.at(-1)
    if (inner && /^(?:else|sep)/.test(word)) inner.side = 1
    if (word.startsWith('end')) while (open.pop()?.branch.isChained);
    else if (argument && open.length < deepest) {
      const keyword = word === 'for' ? 'for' : 'if'
      const branch: Branch = {
        keyword,
        path: argument,
        sides: [[], []],
        isChained: word === 'elseif'
      }
      add(branch)
      open.push({branch, side: 0})
    }
  }
  add(template.slice(from))
  return root
}
