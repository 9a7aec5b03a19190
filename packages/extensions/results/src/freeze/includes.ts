import {countCopy, type Edit, MappedText, Problem, type Run, type Source} from '@snekdown/core'
import {blocksOf} from '../cells/scan.ts'

const include = /^\{\{<\s+include\s+(?:(["'])(.+)\1|(\S+))\s*>\}\}\s*$/

/**
 * A document with the text of the files that it includes, which Quarto runs as part of it. An
 * include that cannot be followed stays, and is reported when it is imported.
 */
export function withIncludes(run: Run, source: Source, chain: Source[] = []): MappedText {
  const text = MappedText.of(source)
  const edits = blocksOf(source.text).flatMap(({start, end, text: line}): Edit[] => {
    const [, , quoted, bare] = include.exec(line) ?? []
    const name = (quoted ?? bare)?.replace(/^\//, '')
    const file = name === undefined || chain.length > run.limits.depth ? undefined : read(name)
    if (!file || [source, ...chain].some(({path}) => path === file.path)) return []
    // Count each use as some text, so that empty files cannot be included without end.
    if (!countCopy(run, file.text.length + 1000, text.siteAt(start))) return []
    const included = {...file, importedAt: text.siteAt(start)}
    return [{start, end, text: withIncludes(run, included, [...chain, source])}]
  })
  return text.edit(edits)

  function read(name: string): Source | undefined {
    try {
      return run.loader.readText(run.loader.locate(name, run.foldersFor(source)))
    } catch (error) {
      if (error instanceof Problem) return undefined
      throw error
    }
  }
}
