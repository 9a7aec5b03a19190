// Writes a document of nested constructs, and notes what must become of each word.
import type {Construct} from './constructs.ts'

/** A number picks among the constructs that can stand at that place. */
export type Plan = [choice: string | number, ...children: Plan[]]

export interface Word {
  text: string
  /** The constructs around it, from the outermost in. */
  path: string[]
  hidden: boolean
  /** Words of one flow keep their order. */
  flow: symbol
}

interface Place extends Omit<Word, 'text'> {
  takesBlocks: boolean
  excluded: RegExp[]
  /** For the end of the current file. */
  definitions: string[]
}

export const wordPattern = /W\d+x/g

const slots = /WORD|MOVABLE|ID|INLINES|BLOCKS/g

/** A plan that names a construct where it cannot stand gets a plain word there. */
export function writeDocument(constructs: Record<string, Construct>, plans: Plan[]) {
  const words: Word[] = []
  const files: Record<string, string> = {}
  let ids = 0

  function newWord({path, hidden, flow}: Place): string {
    const text = `W${words.length}x`
    words.push({text, path, hidden, flow})
    return text
  }

  function writeFile(name: string, writeBody: (definitions: string[]) => string): void {
    const definitions: string[] = []
    const body = writeBody(definitions)
    files[name] = `${[body, ...definitions].join('\n\n')}\n`
  }

  function writeAll(plans: Plan[], place: Place): string {
    const written = plans.map((plan) => write(plan, place))
    return written.join(place.takesBlocks ? '\n\n' : ' ') || newWord(place)
  }

  function write([choice, ...children]: Plan, outer: Place): string {
    const names = Object.keys(constructs).filter((name) => fits(constructs[name], outer))
    const name = typeof choice === 'number' ? names[choice % names.length] : choice
    if (!names.includes(name)) return newWord(outer)
    const {source, isBlock, hidden, moves, definition, file, excludes, finish} = constructs[name]
    const id = `n${ids++}`
    const place = {
      ...outer,
      path: [...outer.path, name],
      hidden: outer.hidden || Boolean(hidden),
      flow: moves ? Symbol() : outer.flow,
      excluded: excludes ? [...outer.excluded, excludes] : outer.excluded
    }
    const fill = (template: string, {definitions} = place): string =>
      template.replace(slots, (slot, offset) => {
        if (slot === 'ID') return id
        if (slot === 'WORD') return newWord(place)
        if (slot === 'MOVABLE') return newWord({...place, flow: Symbol()})
        const content = writeAll(children, {...place, definitions, takesBlocks: slot === 'BLOCKS'})
        const indent = template.slice(0, offset).split('\n').at(-1).replace(/[^>]/g, ' ')
        return content.replaceAll('\n', `\n${indent}`)
      })

    // At the start of a line, an inline construct could be read as a block.
    const start = outer.takesBlocks && !isBlock ? `${newWord(outer)} ` : ''
    const written = fill(source)
    if (file)
      writeFile(`${id}.${constructs[name].extension ?? 'md'}`, (definitions) =>
        fill(file, {...place, definitions})
      )
    if (definition) place.definitions.push(fill(definition))
    return start + (finish?.(written) ?? written)
  }

  const top = {path: [], hidden: false, flow: Symbol(), takesBlocks: true, excluded: []}
  writeFile('main.md', (definitions) => writeAll(plans, {...top, definitions}))
  return {files, words}
}

function fits({source, isBlock}: Construct, {takesBlocks, excluded}: Place): boolean {
  return (takesBlocks || !isBlock) && !excluded.some((pattern) => pattern.test(source))
}

/** Each construct, around all those that it can hold. */
export function allPairs(constructs: Record<string, Construct>): Plan[] {
  const all = Object.entries(constructs)
  return all.map(([outer, {source, definition, file}]): Plan => {
    const holdsBlocks = [source, definition, file].join().includes('BLOCKS')
    const inner = all.filter(([, {isBlock}]) => holdsBlocks || !isBlock)
    return [outer, ...inner.map(([name]): Plan => [name])]
  })
}
