import {type Run, type Source, sitesIn} from '@snekdown/core'
import {rules} from '../rules.ts'
import {importedWork, type Work} from '../work.ts'
import {type Tags, toItem} from './to-item.ts'

const taggedLine = /^\s*([A-Z][A-Z\d])\s{1,3}[-–](?:\s+(.*))?$/

/** The entries of a RIS file. One that has no `ID` gets a key such as `knuth1984`. */
export function readRis(run: Run, source: Source): Work[] {
  const siteOf = sitesIn(source)
  const records: {tags: Tags; offset: number}[] = []
  let tags: Map<string, string[]> | undefined
  let values: string[] = []
  let isSkipping = false

  for (const {0: line, index} of source.text.matchAll(/[^\r\n]+/g)) {
    const [, tag, value = ''] = taggedLine.exec(line.trimEnd()) ?? []
    if (tag === 'TY') {
      tags = new Map()
      records.push({tags, offset: index})
      isSkipping = false
    }
    if (tag === 'ER') tags = undefined
    else if (tags && tag) {
      values = tags.get(tag) ?? []
      values.push(value)
      tags.set(tag, values)
    } else if (tags) values.push(`${values.pop()} ${line.trim()}`.trim())
    else if (tag && !isSkipping) {
      isSkipping = true
      const reason = 'This entry is left out: it must start with a line such as `TY  - BOOK`'
      run.report(rules['entry-invalid'], reason, siteOf(index))
    }
  }
  if (records.length === 0 && !isSkipping && source.text.trim()) {
    const reason = 'This is not RIS, whose entries start with a line such as `TY  - BOOK`'
    run.report(rules['entry-invalid'], reason, siteOf(0))
  }

  const uses = new Map<string, number>()
  return records.map(({tags, offset}) =>
    importedWork(run, tags.get('ID')?.[0] || keyFor(tags, uses), siteOf(offset), () => toItem(tags))
  )
}

/** The second work with the same author and year is `knuth1984-2`. */
function keyFor(tags: Tags, uses: Map<string, number>): string {
  const first = (...names: string[]): string =>
    names.map((name) => tags.get(name)?.[0]).find(Boolean) ?? ''
  const author = first('AU', 'A1', 'ED', 'A2').split(',')[0]
  const name = (author || first('TI', 'T1').split(' ')[0] || 'work').replace(/[^\p{L}\p{N}]/gu, '')
  const key = name.toLowerCase() + (/\d{4}/.exec(first('PY', 'Y1', 'DA'))?.[0] ?? '')
  const count = (uses.get(key) ?? 0) + 1
  uses.set(key, count)
  return count > 1 ? `${key}-${count}` : key
}
