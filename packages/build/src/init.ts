import {readdirSync, writeFileSync} from 'node:fs'
import {makeFolder} from '@snekdown/compiler'
import {resolve} from '@snekdown/core'
import {template as typstTemplate} from '@snekdown/writer-typst/toolkit'
import {basename, dirname, join} from 'pathe'
import {guardAgainstPrettier} from './prettier-guard.ts'
import {article} from './starters/article.ts'
import {book, thesis} from './starters/book.ts'
import {plain} from './starters/plain.ts'

export interface InitOptions {
  /** Starts with a class, and with text that shows its features. */
  template?: keyof typeof templates | undefined
  /** Writes the look of typeset PDFs as `template.typ`; with no `template`, nothing else. */
  typst?: boolean | undefined
}

export interface InitResult {
  /** The absolute paths of the new files. */
  created: string[]
  /** The absolute paths of those that were there already. */
  kept: string[]
  /** The absolute paths of Prettier's own files that were there, and now keep it off Markdown. */
  changed: string[]
}

const templates = {article, book, thesis}

export const templateNames = Object.keys(templates) as (keyof typeof templates)[]

/** Start a project in a folder. No file is overwritten, in whatever letter case its name is. */
export function init(folder = '.', {template, typst}: InitOptions = {}): InitResult {
  if (template !== undefined && !templateNames.includes(template)) {
    throw new TypeError(`Unknown template \`${template}\`. Use one of ${templateNames.join(', ')}`)
  }
  const result: InitResult = {created: [], kept: [], changed: []}
  const look = typst ? {'template.typ': `${typstTemplate}\n`} : undefined
  const files = template ? {...templates[template], ...look} : (look ?? plain)

  for (const [name, content] of Object.entries(files)) {
    const path = resolve(folder, name)
    makeFolder(dirname(path))
    const wanted = basename(path).toLowerCase()
    const existing = readdirSync(dirname(path)).find((other) => other.toLowerCase() === wanted)
    if (existing === undefined) {
      writeFileSync(path, content, {flag: 'wx'})
      result.created.push(path)
    } else result.kept.push(join(dirname(path), existing))
  }
  const guard = files === look ? undefined : guardAgainstPrettier(resolve(folder))
  if (guard) result[guard.outcome].push(guard.path)
  return result
}
