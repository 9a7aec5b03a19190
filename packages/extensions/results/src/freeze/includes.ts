import {countInclusion, type Edit, MappedText, type Run, type Source} from '@snekdown/core'
import {isOff, readCell, textsOf} from '../cells/cell.ts'
import {blocksOf} from '../cells/scan.ts'
import {readNamedFile} from '../named-file.ts'

const include = /^\{\{<\s+include\s+(?:(["'])(.+)\1|(\S+))\s*>\}\}\s*$/
const frontMatter = /^\s*---\r?\n[\s\S]*?^(?:---|\.\.\.)\r?$/my

/** Whether a cell may name other documents with knitr's option `child`. */
export const mayHaveChildren = (text: string): boolean => /\bchild *[=:]/.test(text)

/**
 * A document with the text of the files that it includes, which Quarto runs as part of it, and of
 * its cells' children. An include that cannot be followed stays, and is reported when it is imported.
 */
export function withIncludes(run: Run, source: Source, chain: Source[] = []): MappedText {
  const text = MappedText.of(source)
  const edits = blocksOf(source.text).flatMap(({start, end, text: line, fenced}): Edit[] => {
    const [, , quoted, bare] = include.exec(line) ?? []
    const name = (quoted ?? bare)?.replace(/^\//, '')
    if (name !== undefined) {
      const included = expanded(name, start)
      return included ? [{start, end, text: included}] : []
    }
    const cell = fenced && mayHaveChildren(line) && readCell(fenced.info, fenced.value, {})
    const names = cell && !isOff(cell.options.eval) ? textsOf(cell.options.child) : []
    const children = names.flatMap((child) => [childText(child, start), '\n\n'])
    return names.length > 0 ? [{start, end, text: MappedText.join(children)}] : []
  })
  return text.edit(edits)

  /** knitr leaves out a child's front matter. One that cannot be read is reported as an include. */
  function childText(name: string, start: number): MappedText | string {
    const child = expanded(name, start)
    if (!child) return `{{< include "${name}" >}}`
    frontMatter.lastIndex = 0
    return child.slice(frontMatter.exec(child.value)?.[0].length ?? 0, child.value.length)
  }

  function expanded(name: string, start: number): MappedText | undefined {
    const file = chain.length > run.limits.depth ? undefined : readNamedFile(run, source, name)
    if (!file || [source, ...chain].some(({path}) => path === file.path)) return undefined
    if (!countInclusion(run, file.text, text.siteAt(start))) return undefined
    return withIncludes(run, {...file, importedAt: text.siteAt(start)}, [...chain, source])
  }
}
