import {
  isTable,
  loadYaml,
  type Run,
  type Source,
  siteAt,
  sitesIn,
  type Table,
  withPlainSpaces
} from '@snekdown/core'
import {keepCase} from '../rich-text.ts'
import {rules} from '../rules.ts'
import type {Work} from '../work.ts'
import {cslWork} from './read.ts'

/** The entries of a CSL YAML file: a list, which may stand under `references`. */
export function readCslYaml(run: Run, source: Source): Work[] {
  const yaml = loadYaml()
  let documents: unknown[]
  try {
    // Every value is text, so that the volume 1.10 does not become 1.1.
    documents = yaml.loadAll(withPlainSpaces(source.text), undefined, {
      schema: yaml.FAILSAFE_SCHEMA
    })
  } catch (error) {
    if (!(error instanceof yaml.YAMLException)) throw error
    const site = siteAt(source, (error.mark?.line ?? 0) + 1, (error.mark?.column ?? 0) + 1)
    run.report(
      rules['entry-invalid'],
      `This file is left out: it is not YAML (${error.reason})`,
      site
    )
    return []
  }

  const siteOf = sitesIn(source)
  const starts = startsOfItems(source.text)
  const lists = documents.filter(Boolean).map((data) => (isTable(data) ? data.references : data))
  if (!lists.every(Array.isArray)) {
    const reason = 'This is not CSL YAML, which is a list of entries under `references:`'
    run.report(rules['entry-invalid'], reason, siteOf(0))
  }
  return lists
    .filter(Array.isArray)
    .flat()
    .flatMap((data: unknown, index) => {
      const fields = isTable(data) ? withTags(data) : {}
      return cslWork(run, fields, siteOf(starts[index] ?? 0)) ?? []
    })
}

/** The offsets of the dashes of the list of entries. */
function startsOfItems(text: string): number[] {
  const from = Math.max(0, text.search(/^references:/m))
  const dashes = [...text.slice(from).matchAll(/^(\p{Zs}*)-\s/gmu)]
  const indent = dashes[0]?.[1] ?? ''
  return dashes.filter((dash) => dash[1] === indent).map(({index}) => from + index + indent.length)
}

/** Pandoc writes the titles in these files as Markdown. */
function withTags(data: Table): Table {
  const convert = (title: string): string =>
    title
      .replace(/\[([^[\]]*)\]\{\.nocase\}/g, `${keepCase[0]}$1${keepCase[1]}`)
      .replace(/(?<![\\*\w])\*([^\s*][^*]*)(?<![\s\\])\*/g, '<i>$1</i>')
      .replace(/\\([^\w\s])/g, '$1')
      .replace(/\s+/g, ' ')
  return Object.fromEntries(
    Object.entries(data).map(([name, value]) => [
      name,
      name.includes('title') && typeof value === 'string' ? convert(value) : value
    ])
  )
}
