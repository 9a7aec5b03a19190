// One document as two trees in Pandoc's format: Pandoc's own, and ours.
import {execFileSync} from 'node:child_process'
import {existsSync, readFileSync} from 'node:fs'
import {dirname, join, parse, relative} from 'node:path'
import {render} from '@snekdown/build'
import {isTable} from '@snekdown/core'
import type {Block, PandocDocument} from '@snekdown/writer-pandoc/toolkit'
import {load} from 'js-yaml'

const markdownFile = /\.(?:[qr]?md|markdown)$/i
const quartoFile = /\.qmd$|_quarto\.ya?ml$/

export async function ourReading(files: string[]): Promise<Block[]> {
  const [first = '', second] = files
  const imports = files.map((file) => `<[${relative('.', file)}]`).join('\n\n')
  const entry = second
    ? {value: imports, dialects: ['pandoc' as const, 'snekdown' as const]}
    : {input: first, dialects: [quartoFile.test(first) ? ('quarto' as const) : ('pandoc' as const)]}
  const root = parse(process.cwd()).root
  const {value, messages} = await render({...entry, root, format: 'pandoc', cache: false})
  if (value === undefined) throw new Error(messages.filter(({fatal}) => fatal).join('\n'))
  return (JSON.parse(String(value)) as PandocDocument).blocks
}

export function pandocsReading(files: string[], program: string): Block[] {
  const read = (input: string): PandocDocument =>
    JSON.parse(
      execFileSync(program, ['--quiet', '-f', 'markdown', '-t', 'json'], {
        input,
        encoding: 'utf8',
        maxBuffer: 2 ** 30
      })
    )
  const [first = ''] = files
  if (!quartoFile.test(first)) {
    const texts = files.filter((file) => markdownFile.test(file)).map(textOf)
    return read(texts.join('\n\n')).blocks
  }
  if (markdownFile.test(first)) return read(asQuartoPassesOn(first)).blocks

  return chaptersOf(first).flatMap((name): Block[] => {
    if (!markdownFile.test(name)) return read(`# ${name}`).blocks
    const {meta, blocks} = read(asQuartoPassesOn(join(dirname(first), name)))
    if (meta.title?.t !== 'MetaInlines') return blocks
    return [{t: 'Header', c: [1, ['', [], []], meta.title.c]}, ...blocks]
  })
}

const textOf = (file: string): string => readFileSync(file, 'utf8')

/** The names of a book's files, and the titles of its parts. */
function chaptersOf(config: string): string[] {
  const {book} = load(textOf(config), {json: true}) as {book: Record<string, unknown>}
  const namesIn = (value: unknown): string[] => {
    if (Array.isArray(value)) return value.flatMap(namesIn)
    if (!isTable(value)) return typeof value === 'string' && /[^-]/.test(value) ? [value] : []
    return namesIn([value.part ?? value.file ?? value.href, value.chapters])
  }
  return namesIn([book.chapters, book.references, book.appendices])
}

/** Quarto fills in includes, and makes plain code blocks of cells, before Pandoc reads a file. */
function asQuartoPassesOn(file: string, folder = dirname(file)): string {
  return textOf(file)
    .replace(/^\{\{< include +"?(.+?)"? *>\}\}/gm, (_, name: string) =>
      existsSync(join(folder, name)) ? asQuartoPassesOn(join(folder, name), folder) : ''
    )
    .replace(/^([ \t>]*)(`{3,}) *\{+([a-z]\w*)[ ,]*(.*)\}[ \t\r]*$/gim, '$1$2$3\n$1#| label: $4')
}
