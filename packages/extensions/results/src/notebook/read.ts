// A notebook as a document: its text, with a fenced cell for each cell of code.
import {
  countCopy,
  decodeUrl,
  type Edit,
  isTable,
  MappedText,
  type Run,
  reasonOf,
  type Source,
  sitesIn,
  splitLines,
  type Table,
  textOf,
  valueAt
} from '@snekdown/core'
import {printsMarkdown, readCell} from '../cells/cell.ts'
import {fenced} from '../cells/scan.ts'
import type {CellSource, Result} from '../outputs/output.ts'
import {rules} from '../rules.ts'
import {markdownEdits} from './markdown.ts'
import {imageIn, joined, readOutputs, tablesIn} from './outputs.ts'

export interface Notebook extends CellSource {
  /** The name of the kernel that it was run with. */
  kernel?: string | undefined
}

/** The tags by which Jupyter Book and nbconvert hide parts of a cell. */
const hidingTags = {
  include: /^remove[-_]cell$/,
  echo: /^remove[-_]input$/,
  output: /^remove[-_]output$/
}

export function readNotebook(run: Run, file: Source): Notebook {
  const data = parse(run, file)
  const metadata = (path: string): string | undefined =>
    textOf(valueAt(data.metadata, path.split('.')))
  const named = metadata('kernelspec.language') ?? metadata('language_info.name') ?? ''
  const language = /^[a-z][\w+-]*/.exec(named.toLowerCase())?.[0] ?? 'python'
  const json = MappedText.of(file)
  const starts = sourceOffsets(file.text)
  const results = new Map<number, Result>()
  let line = 1

  const parts = tablesIn(data.cells).map((cell, index) => {
    const typed = splitLines(joined(cell.source)).join('\n')
    const start = starts[index] ?? 0
    const text =
      cell.cell_type === 'code'
        ? codeCell(cell, typed, start)
        : textCell(cell, typed, start, line === 1)
    const part = text.value.trim() ? MappedText.join([text, '\n\n']) : MappedText.empty
    line += splitLines(part.value).length - 1
    return part
  })
  return {...MappedText.join(parts).toSource(file), results, kernel: metadata('kernelspec.name')}

  function codeCell(cell: Table, typed: string, start: number): MappedText {
    const own = readCell(`{${language}}`, typed, {})
    const outputs = readOutputs(run, cell.outputs, own !== undefined && printsMarkdown(own))
    if (!own || (!typed.trim() && outputs.length === 0)) return MappedText.empty
    const tags = [valueAt(cell.metadata, ['tags'])].flat().map(joined)
    const hidden = Object.entries(hidingTags).filter(([, tag]) =>
      tags.some((name) => tag.test(name))
    )
    const hasRun = outputs.length > 0 || typeof cell.execution_count === 'number'
    results.set(line, {
      outputs: hasRun ? [{type: 'code', value: own.code}, ...outputs] : undefined,
      stored: Object.fromEntries(hidden.map(([option]) => [option, false])),
      names: [...tags, joined(cell.id ?? valueAt(cell.metadata, ['id']))]
    })
    return json.writtenAt(start, fenced(`{${language}}`, typed))
  }

  function textCell(cell: Table, typed: string, start: number, isFirst: boolean): MappedText {
    const text = linesFrom(typed, start)
    const frontMatter = isFirst
      ? (/^\s*---\n[\w-]+:[\s\S]*?\n---[ \t]*(?:\n|$)/.exec(typed)?.[0] ?? '')
      : ''
    const format = valueAt(cell.metadata, ['raw_mimetype']) ?? valueAt(cell.metadata, ['format'])
    // A raw cell for LaTeX or reStructuredText is not Markdown.
    if (cell.cell_type === 'raw' && format && !/html|markdown/i.test(joined(format)))
      return MappedText.empty
    const body = text.slice(frontMatter.length)
    const edits = [...markdownEdits(run, body.value), ...attachments(cell, body)]
    return MappedText.join(
      [text.slice(typed.search(/\S|$/), frontMatter.length), body.edit(edits)].slice(
        frontMatter ? 0 : 1
      )
    )
  }

  /** Jupyter saves each line of a cell on a line of its own. */
  function linesFrom(typed: string, start: number): MappedText {
    const next = /,\r?\n\s*(?=")|\]|$/g
    let offset = start
    const lines = typed.split(/(?<=\n)/).map((text) => {
      const part = json.writtenAt(offset, text)
      next.lastIndex = offset + text.length
      const found =
        file.text.startsWith('"', offset) &&
        /\s/.test(file.text[offset - 1] ?? '') &&
        next.exec(file.text)
      if (found) offset = found.index + found[0].length
      return part
    })
    return MappedText.join(lines)
  }

  function attachments({attachments: files}: Table, text: MappedText): Edit[] {
    return [...text.value.matchAll(/(?<=[("' <])attachment:([^"')>\n]*[^"')>\s])/g)].flatMap(
      ({0: typed, 1: name = '', index}) => {
        const data = valueAt(files, [name]) ?? valueAt(files, [decodeUrl(name)])
        const url = isTable(data) && imageIn(data)?.url
        const fits = url && countCopy(run, url.length, text.siteAt(index))
        return fits ? {start: index, end: index + typed.length, text: url} : []
      }
    )
  }
}

function parse(run: Run, source: Source): Table {
  const refuse = (reason: string, offset = 0): Table => {
    run.report(rules['notebook-invalid'], reason, sitesIn(source)(offset))
    return {}
  }
  try {
    const data: unknown = JSON.parse(source.text)
    if (isTable(data) && Array.isArray(data.cells)) return data
    return refuse(
      'This is no notebook of format 4: it has no `cells`. Save it with a current Jupyter'
    )
  } catch (error) {
    const conflict = source.text.search(/^<{7} /m)
    if (conflict >= 0) return refuse('This notebook has a merge conflict. Resolve it', conflict)
    const [reason = '', offset] = reasonOf(error).split(
      /(?: in JSON)? at position (\d+)|, (?:\.\.\.)?"/
    )
    return refuse(`This notebook is not valid JSON: ${reason}`, Number(offset ?? 0))
  }
}

/** Where the text of each cell starts in a notebook's JSON. */
function sourceOffsets(json: string): number[] {
  const offsets: number[] = []
  let isInCell = false
  for (const {0: key, index} of json.matchAll(/(?<!\\)"(?:cell_type|source)"\s*:[\s[]*/g)) {
    const isSource = key.startsWith('"source')
    if (!isSource) offsets.push(index)
    else if (isInCell) offsets[offsets.length - 1] = index + key.length
    isInCell = !isSource
  }
  return offsets
}
